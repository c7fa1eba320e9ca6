//! The canonical text of programs and of machine code.

use crate::theory::code::{Instruction, Machine, Operand, Operator, Program, Relation, Value};

/// Each operator with its sign and its machine instruction, in the order of [`Operator`].
pub(super) const OPERATORS: [(Operator, &str, &str); 5] = [
    (Operator::Add, "+", "ADD"),
    (Operator::Subtract, "-", "SUB"),
    (Operator::Multiply, "*", "MUL"),
    (Operator::Divide, "/", "DIV"),
    (Operator::Remainder, "%", "MOD"),
];

/// In the order of [`Relation`].
pub(super) const RELATIONS: [(Relation, &str); 6] = [
    (Relation::Less, "<"),
    (Relation::AtMost, "<="),
    (Relation::Equal, "=="),
    (Relation::Unequal, "!="),
    (Relation::AtLeast, ">="),
    (Relation::Greater, ">"),
];

pub fn write_program(program: &Program, registers: Option<usize>) -> String {
    let mut lines: Vec<String> = registers.iter().map(|k| format!("registers: {k}")).collect();
    if !program.live_out.is_empty() {
        let names: Vec<&str> = program.live_out.iter().map(|&v| &*program.names[v]).collect();
        lines.push(format!("live-out: {}", names.join(" ")));
    }
    lines.extend(program.instructions.iter().map(|i| write_instruction(i, &program.names)));
    lines.join("\n") + "\n"
}

pub fn write_operand<'a>(operand: &'a Operand, names: &'a [String]) -> &'a str {
    match operand {
        Operand::Variable(variable) => &names[*variable],
        Operand::Constant(number) => number,
    }
}

pub fn write_instruction(instruction: &Instruction, names: &[String]) -> String {
    let text = |operand| write_operand(operand, names);
    match instruction {
        Instruction::Assign(variable, value) => {
            let value = match value {
                Value::Copy(only) => text(only).to_owned(),
                Value::Negation(only) => format!("- {}", text(only)),
                Value::Binary(left, operator, right) => {
                    format!("{} {} {}", text(left), OPERATORS[*operator as usize].1, text(right))
                }
            };
            format!("{} = {value}", names[*variable])
        }
        Instruction::Read(variable) => format!("read {}", names[*variable]),
        Instruction::Print(operand) => format!("print {}", text(operand)),
        Instruction::If(left, relation, right, target) => {
            let relation = RELATIONS[*relation as usize].1;
            format!("if {} {relation} {} goto {}", text(left), text(right), target + 1)
        }
        Instruction::Goto(target) => format!("goto {}", target + 1),
        Instruction::Return(Some(operand)) => format!("return {}", text(operand)),
        Instruction::Return(None) => "return".to_owned(),
    }
}

pub fn write_machine(instruction: &Machine, names: &[String]) -> String {
    match instruction {
        Machine::Load { register, source } => {
            format!("LD R{register}, {}", write_operand(source, names))
        }
        Machine::Negate { register } => format!("NEG R{register}, R{register}"),
        Machine::Operate { operator, result, left, right } => {
            format!("{} R{result}, R{left}, R{right}", OPERATORS[*operator as usize].2)
        }
        Machine::Store { cell, register } => format!("ST s{cell}, R{register}"),
        Machine::Reload { register, cell } => format!("LD R{register}, s{cell}"),
    }
}
