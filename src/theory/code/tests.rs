//! Liveness by path search, colourings against their graph, and machine code by running it.

use super::*;
use crate::generate::Stream;
use crate::generate::code::{ExpressionPlan, expression};
use crate::testing::{Seed, check};
use std::collections::BTreeMap;

const OPERATORS: [Operator; 3] = [Operator::Subtract, Operator::Divide, Operator::Add];

fn wild_operand(stream: &mut Stream, variables: usize) -> Operand {
    if stream.chance(20) {
        Operand::Constant(stream.pick(&["0", "7", "-3", "2.5"]).to_string())
    } else {
        Operand::Variable(stream.below(variables))
    }
}

fn wild_assignment(stream: &mut Stream, variables: usize) -> Instruction {
    let [x, y] = [(); 2].map(|()| wild_operand(stream, variables));
    let value = match stream.below(6) {
        0 => Value::Copy(x),
        1 => Value::Negation(x),
        _ => Value::Binary(x, *stream.pick(&OPERATORS), y),
    };
    Instruction::Assign(stream.below(variables), value)
}

fn named(instructions: Vec<Instruction>, variables: usize, live_out: &[Variable]) -> Program {
    let names: Vec<String> = (0..variables).map(|index| format!("v{index}")).collect();
    Program::new(&names, instructions, live_out)
}

/// Any instruction anywhere: dead code, dead definitions, endless loops, jumps to the exit.
pub fn wild_program(seed: Seed) -> Program {
    let stream = &mut seed.stream();
    let (lines, variables) = (stream.within(1..=14), stream.within(1..=7));
    let mut instruction = |_| {
        let [x, y] = [(); 2].map(|()| wild_operand(stream, variables));
        match stream.below(20) {
            0 => Instruction::Read(stream.below(variables)),
            1 => Instruction::Print(x),
            2 => Instruction::Return(stream.chance(70).then_some(x)),
            3 => Instruction::Goto(stream.within(0..=lines)),
            4..=6 => Instruction::If(x, Relation::AtMost, y, stream.within(0..=lines)),
            _ => wild_assignment(stream, variables),
        }
    };
    let instructions = (0..lines).map(&mut instruction).collect();
    let live_out: Vec<Variable> = (0..variables).filter(|_| stream.chance(25)).collect();
    named(instructions, variables, &live_out)
}

fn next_lines(program: &Program, line: Line) -> Vec<Line> {
    let instruction = &program.instructions[line];
    let falls = !matches!(instruction, Instruction::Goto(_) | Instruction::Return(_));
    instruction.target().into_iter().chain(falls.then_some(line + 1)).collect()
}

/// Whether a path from one of `lines` meets a use of `variable` before any definition of it.
fn is_needed(program: &Program, variable: Variable, mut lines: Vec<Line>) -> bool {
    let mut seen = vec![false; program.exit() + 1];
    while let Some(line) = lines.pop() {
        match program.instructions.get(line) {
            _ if std::mem::replace(&mut seen[line], true) => {}
            None if program.live_out.contains(&variable) => return true,
            Some(i) if i.used().any(|used| used == variable) => return true,
            Some(i) if i.defined() != Some(variable) => lines.extend(next_lines(program, line)),
            _ => {}
        }
    }
    false
}

#[test]
fn liveness_and_interference_agree_with_a_search_for_paths() {
    fn property(seed: Seed) {
        let program = &wild_program(seed);
        let liveness = Liveness::of(program).unwrap();
        let needed = |lines: Vec<Line>| -> Variables {
            program.variables().filter(|&v| is_needed(program, v, lines.clone())).collect()
        };
        let after: Vec<_> = program.lines().map(|line| needed(next_lines(program, line))).collect();
        let before: Vec<_> = program.lines().map(|line| needed(vec![line])).collect();
        assert_eq!((&liveness.live_in, &liveness.live_out), (&before, &after), "{program:?}");

        let graph = Interference::of(program, &liveness);
        let clobbers = |u, v| {
            let mut lines = program.instructions.iter().zip(&after);
            lines.any(|(i, live)| i.defined() == Some(u) && live.contains(&v))
                || before[0].contains(&u) && before[0].contains(&v)
        };
        let pairs =
            program.variables().flat_map(|u| (u + 1..program.names.len()).map(move |v| (u, v)));
        let expected: Vec<_> = pairs.filter(|&(u, v)| clobbers(u, v) || clobbers(v, u)).collect();
        assert_eq!(graph.edges().collect::<Vec<_>>(), expected, "{program:?}");
        let mut shown = [graph.on_entry.clone(), graph.by_line.concat()].concat();
        shown.sort_unstable();
        assert_eq!(shown, expected, "each edge is shown once");
        if let Some(nodes) = graph.live_clique(&liveness, 3) {
            assert!(
                [(0, 1), (0, 2), (1, 2)]
                    .iter()
                    .all(|&(i, j)| expected.contains(&(nodes[i], nodes[j])))
            );
        }
    }
    check(1500, property as fn(Seed));
}

#[test]
fn a_colouring_is_proper_and_follows_the_tie_rules() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let (count, k, density) = (stream.below(10), stream.within(1..=4), stream.below(100));
        let mut graph = vec![Variables::new(); count];
        for (u, v) in (0..count).flat_map(|u| (0..u).map(move |v| (u, v))) {
            if stream.chance(density) {
                graph[u].insert(v);
                graph[v].insert(u);
            }
        }
        let Colouring { removals, colours } = Colouring::of(&graph, k);
        let mut left: Variables = (0..count).collect();
        for removal in &removals {
            let degree = |v: Variable| graph[v].intersection(&left).count();
            let is_stuck = left.iter().all(|&v| degree(v) >= k);
            let rank = |v| (if is_stuck { count - degree(v) } else { degree(v) }, v);
            assert!(left.iter().all(|&v| rank(removal.node) <= rank(v)), "{graph:?}");
            assert_eq!(removal.spilled, is_stuck);
            let taken: Vec<_> =
                graph[removal.node].intersection(&left).map(|&v| colours[v]).collect();
            match colours[removal.node] {
                Some(own) => {
                    assert!(!is_stuck && own <= k && (1..own).all(|c| taken.contains(&Some(c))))
                }
                None => assert!(is_stuck),
            }
            assert!(left.remove(&removal.node));
        }
        assert!(left.is_empty());
        let differs = |u: Variable| {
            colours[u].is_none() || graph[u].iter().all(|&v| colours[v] != colours[u])
        };
        assert!((0..count).all(differs));
    }
    check(1000, property as fn(Seed));
}

/// The value of the last assignment as a formula, by running the program forwards.
fn value_of(program: &Program) -> String {
    let (mut memory, mut last) = (program.names.clone(), String::new());
    for instruction in &program.instructions {
        let Instruction::Assign(target, value) = instruction else { unreachable!() };
        let get = |operand| crate::notation::code::write_operand(operand, &memory);
        last = match value {
            Value::Copy(x) => get(x).to_owned(),
            Value::Negation(x) => format!("(neg {})", get(x)),
            Value::Binary(x, operator, y) => format!("({operator:?} {} {})", get(x), get(y)),
        };
        memory[*target].clone_from(&last);
    }
    last
}

/// Runs code on formulas, and gives what is left in the last register. Each value is used once,
/// so writing over one that is still held is a fault.
fn run(code: &[Machine], names: &[String], registers: usize) -> String {
    let mut held: BTreeMap<(char, usize), String> = BTreeMap::new();
    for instruction in code {
        let mut take = |bank, index| held.remove(&(bank, index)).expect("a value to read");
        let (place, value) = match *instruction {
            Machine::Load { register, ref source } => {
                (('R', register), crate::notation::code::write_operand(source, names).to_owned())
            }
            Machine::Negate { register } => {
                (('R', register), format!("(neg {})", take('R', register)))
            }
            Machine::Operate { operator, result, left, right } => {
                (('R', result), format!("({operator:?} {} {})", take('R', left), take('R', right)))
            }
            Machine::Store { cell, register } => (('s', cell), take('R', register)),
            Machine::Reload { register, cell } => (('R', register), take('s', cell)),
        };
        assert!(place.0 == 's' || (1..=registers).contains(&place.1), "{code:?}");
        assert_eq!(held.insert(place, value), None, "{code:?}");
    }
    assert_eq!(held.len(), 1);
    held.remove(&('R', registers)).unwrap()
}

/// The registers that the better order of evaluation needs.
fn fewest_registers(tree: &Tree) -> usize {
    match tree.children().iter().map(fewest_registers).collect::<Vec<_>>()[..] {
        [x, y] => x.max(y + 1).min(y.max(x + 1)),
        [x] => x,
        _ => 1,
    }
}

fn assert_code_computes(program: &Program, tree: &Tree) {
    assert_eq!(tree.number, fewest_registers(tree));
    for registers in 2..=tree.number + 1 {
        let code = Call::generate(tree, registers).code();
        assert_eq!(run(&code, &program.names, registers.min(tree.number)), value_of(program));
        let stores = code.iter().any(|line| matches!(line, Machine::Store { .. }));
        assert_eq!(stores, registers < tree.number);
    }
}

#[test]
fn code_for_large_trees_computes_the_value_within_its_registers() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let number = stream.within(2..=6);
        let binary = (1 << (number - 1)) - 1 + stream.below(20);
        let plan = ExpressionPlan { number, binary, negations: stream.below(8) };
        let program = expression(stream, plan).unwrap();
        let tree = Expression::of(&program).unwrap().tree;
        assert_eq!(tree.number, number);
        assert_code_computes(&program, &tree);
    }
    check(300, property as fn(Seed));
}

#[test]
fn copies_redefinitions_and_dead_lines_keep_the_value() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let variables = stream.within(2..=8);
        let lines = (0..stream.within(1..=10)).map(|_| wild_assignment(stream, variables));
        let program = named(lines.collect(), variables, &[]);
        match Expression::of(&program) {
            Ok(Expression { tree, unused, .. }) => {
                assert_code_computes(&program, &tree);
                let mut pruned = program.clone();
                unused.iter().rev().for_each(|&line| _ = pruned.instructions.remove(line));
                assert_eq!(value_of(&pruned), value_of(&program));
            }
            Err(why) => {
                let NoTree::Shared { computed, .. } = why else { panic!("{why:?}") };
                let mut marked = program.clone();
                let Instruction::Assign(_, value) = &mut marked.instructions[computed] else {
                    unreachable!()
                };
                *value = Value::Copy(Operand::Constant("@".to_owned()));
                assert!(value_of(&marked).matches('@').count() > 1, "{program:?}");
            }
        }
    }
    check(1500, property as fn(Seed));
}

#[test]
fn each_pass_of_liveness_sees_the_paths_with_one_more_backward_jump() {
    /// Whether a path from `line` with at most `jumps` backward jumps meets a use before a definition.
    fn is_seen(program: &Program, variable: Variable, line: Line, jumps: usize) -> bool {
        let mut stack = vec![(line, jumps)];
        let mut seen = std::collections::BTreeSet::new();
        while let Some((line, jumps)) = stack.pop() {
            match program.instructions.get(line) {
                _ if !seen.insert((line, jumps)) => {}
                None if program.live_out.contains(&variable) => return true,
                Some(i) if i.used().any(|used| used == variable) => return true,
                Some(i) if i.defined() != Some(variable) => {
                    let step = |next| Some((next, jumps.checked_sub(usize::from(next <= line))?));
                    stack.extend(next_lines(program, line).into_iter().filter_map(step));
                }
                _ => {}
            }
        }
        false
    }
    fn property(seed: Seed) {
        let program = &wild_program(seed);
        let liveness = Liveness::of(program).unwrap();
        for (pass, updates) in liveness.iterations().into_iter().enumerate() {
            for (line, update) in updates.into_iter().enumerate() {
                let seen = program.variables().filter(|&v| is_seen(program, v, line, pass));
                assert_eq!(update.live_in, seen.collect(), "{program:?}");
            }
        }
    }
    check(300, property as fn(Seed));
}
