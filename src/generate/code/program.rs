//! Programs in which every value is used. They are written from the last line to the first, so that
//! the live variables are known at each step and their number can be steered.

use super::{constant, letter, operator};
use crate::generate::Stream;
use crate::theory::code::{
    Instruction, Line, Operand, Operator, Program, Relation, Value, Variable,
};

#[derive(Debug, Clone, Copy)]
pub struct ProgramPlan {
    pub lines: usize,
    /// How many variables to aim at. Further values take the name of one that is dead.
    pub variables: usize,
    /// How many variables to keep live at once.
    pub pressure: usize,
    /// How many jumps. The first closes a loop with a counter, and each other skips a line.
    pub jumps: usize,
}

/// What a line is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Role {
    Compute,
    /// Jumps over the next line.
    Skip,
    /// Steps the counter of the loop.
    Step,
    /// Jumps back to this line.
    Repeat(Line),
    Return,
}

pub fn program(stream: &mut Stream, plan: ProgramPlan) -> Option<Program> {
    let roles = roles(stream, plan)?;
    let inputs = (*stream.weighted(&[(5, 0), (4, 2), (1, 3)])).min(plan.pressure);
    let mut writer = Writer { stream, plan, inputs, count: 0, live: vec![], counter: None };
    if roles.last()? != &Role::Return {
        (0..plan.pressure.min(2)).for_each(|_| _ = writer.revive(plan.lines));
    }
    let live_out = writer.live.clone();

    let mut instructions = Vec::new();
    for (line, &role) in roles.iter().enumerate().rev() {
        let instruction = match role {
            Role::Compute => writer.compute(line, line > 0 && roles[line - 1] == Role::Skip)?,
            Role::Skip => writer.skip(line)?,
            Role::Step => writer.step()?,
            Role::Repeat(head) => writer.repeat(head),
            Role::Return => Instruction::Return(Some(writer.revive(line))),
        };
        if instructions.iter().any(|later| is_silly(&instruction, later)) {
            return None;
        }
        instructions.push(instruction);
        if writer.counter.is_some_and(|c| c.head == line) && !writer.carries(&instructions, &roles)
        {
            return None;
        }
    }
    if writer.live.len() > inputs {
        return None;
    }
    instructions.reverse();
    let names = writer.names(&instructions)?;
    Some(Program::new(&names, instructions, &live_out))
}

fn roles(stream: &mut Stream, plan: ProgramPlan) -> Option<Vec<Role>> {
    let last = plan.lines.checked_sub(1)?;
    let mut roles = vec![Role::Compute; plan.lines];
    if stream.chance(60) {
        roles[last] = Role::Return;
    }
    if plan.jumps == 0 {
        return Some(roles);
    }
    let head = stream.within(2..=4);
    let end = last.checked_sub(stream.within(1..=2)).filter(|&end| end >= head + 3)?;
    (roles[end - 1], roles[end]) = (Role::Step, Role::Repeat(head));
    for _ in 1..plan.jumps {
        let is_free = |&line: &Line| roles[line - 1..=line + 1] == [Role::Compute; 3];
        let free: Vec<Line> = (head + 1..end).filter(is_free).collect();
        roles[*free.get(stream.below(free.len()))?] = Role::Skip;
    }
    Some(roles)
}

/// Whether `later` repeats the operation of `earlier`, or combines a copy with its source.
fn is_silly(earlier: &Instruction, later: &Instruction) -> bool {
    let Instruction::Assign(_, Value::Binary(x, operator, y)) = later else { return false };
    let takes = |u, v| [[u, v], [v, u]].contains(&[x.variable(), y.variable()]);
    match earlier {
        Instruction::Assign(_, Value::Binary(u, same, v)) => {
            same == operator && takes(u.variable(), v.variable())
        }
        Instruction::Assign(copy, Value::Copy(Operand::Variable(source))) => {
            takes(Some(*copy), Some(*source))
        }
        _ => false,
    }
}

struct Writer<'a> {
    stream: &'a mut Stream,
    plan: ProgramPlan,
    /// How many variables may be live on entry.
    inputs: usize,
    /// How many variables there are so far.
    count: usize,
    /// The variables that the lines written so far need.
    live: Vec<Variable>,
    counter: Option<Counter>,
}

#[derive(Debug, Clone, Copy)]
struct Counter {
    variable: Variable,
    step: Operator,
    /// The first line of the loop.
    head: Line,
}

impl Writer<'_> {
    /// A line that defines a live variable.
    fn compute(&mut self, line: Line, may_be_skipped: bool) -> Option<Instruction> {
        if let Some(counter) = self.counter.filter(|counter| line + 1 == counter.head) {
            return Some(self.start(counter));
        }
        let counter = self.counter.filter(|counter| line >= counter.head).map(|c| c.variable);
        let targets: Vec<_> = self.live.iter().copied().filter(|&v| Some(v) != counter).collect();
        // Of two random variables, take the one that has been live longer, so that live ranges overlap.
        let pick = self.stream.below(targets.len()).min(self.stream.below(targets.len()));
        let target = *targets.get(pick)?;
        // An update leaves its variable live, and carries a value round the loop.
        if may_be_skipped || (counter.is_some() && self.stream.chance(25)) {
            let value = self.operation(vec![Operand::Variable(target)]);
            return Some(Instruction::Assign(target, value));
        }
        self.live.retain(|&variable| variable != target);

        // Each earlier line can define one variable, and the rest must be inputs.
        let dip = usize::from(self.plan.pressure > 2 && self.stream.chance(25));
        let wanted = (self.plan.pressure - dip).min(line + self.inputs);
        let revived = wanted.saturating_sub(self.live.len()).min(2);
        let operands: Vec<Operand> = (0..revived).map(|_| self.revive(line)).collect();
        let may_open = line < 3 && self.inputs == 0 && counter.is_none();
        let value = if !operands.is_empty() {
            self.operation(operands)
        } else if self.live.is_empty() || (may_open && self.stream.chance(60)) {
            if self.stream.chance(55) {
                return Some(Instruction::Read(target));
            }
            Value::Copy(constant(self.stream.within(2..=15)))
        } else {
            let source = self.other_than(None)?;
            if self.stream.chance(12) { Value::Copy(source) } else { self.operation(vec![source]) }
        };
        Some(Instruction::Assign(target, value))
    }

    /// Whether a turn of the loop leaves the next one some value besides the counter. `written` has
    /// the lines from the last back to the head of the loop.
    fn carries(&self, written: &[Instruction], roles: &[Role]) -> bool {
        let lines = roles.iter().rev().zip(written);
        let body = lines.skip_while(|(role, _)| **role != Role::Step).skip(1);
        body.filter_map(|(_, line)| line.defined()).any(|variable| self.live.contains(&variable))
    }

    /// Gives the counter its first value.
    fn start(&mut self, Counter { variable, step, .. }: Counter) -> Instruction {
        self.live.retain(|&live| live != variable);
        let first = if step == Operator::Add { 0 } else { *self.stream.pick(&[8, 10, 20]) };
        Instruction::Assign(variable, Value::Copy(constant(first)))
    }

    /// An operation on one or two given operands, and if need be on a live variable or a constant.
    fn operation(&mut self, mut operands: Vec<Operand>) -> Value {
        if operands.len() == 1 && self.stream.chance(70) {
            operands.extend(self.other_than(operands[0].variable()));
        }
        self.stream.shuffle(&mut operands);
        let operator = operator(self.stream);
        let least = if matches!(operator, Operator::Add | Operator::Subtract) { 1 } else { 2 };
        let right =
            operands.get(1).cloned().unwrap_or_else(|| constant(self.stream.within(least..=9)));
        Value::Binary(operands.swap_remove(0), operator, right)
    }

    fn skip(&mut self, line: Line) -> Option<Instruction> {
        // Compared with 0, the counter would decide the jump once and for all.
        let left = self.other_than(self.counter.map(|counter| counter.variable))?;
        let right = self.other_than(left.variable()).filter(|_| self.stream.chance(60));
        let relation = *self.stream.pick(&[Relation::Less, Relation::Greater, Relation::Equal]);
        Some(Instruction::If(left, relation, right.unwrap_or(constant(0)), line + 2))
    }

    fn repeat(&mut self, head: Line) -> Instruction {
        let variable = self.fresh();
        let (step, relation, bound) = if self.stream.chance(50) {
            (Operator::Add, Relation::Less, *self.stream.pick(&[10, 20, 50, 100]))
        } else {
            (Operator::Subtract, Relation::Greater, 0)
        };
        self.counter = Some(Counter { variable, step, head });
        Instruction::If(Operand::Variable(variable), relation, constant(bound), head)
    }

    fn step(&self) -> Option<Instruction> {
        let Counter { variable, step, .. } = self.counter?;
        let value = Value::Binary(Operand::Variable(variable), step, constant(1));
        Some(Instruction::Assign(variable, value))
    }

    /// A live variable, if there is another.
    fn other_than(&mut self, excluded: Option<Variable>) -> Option<Operand> {
        let others: Vec<_> = self.live.iter().filter(|&&v| Some(v) != excluded).collect();
        others.get(self.stream.below(others.len())).map(|&&variable| Operand::Variable(variable))
    }

    /// Makes one more variable live: a dead one, or a new one about as often as the plan needs.
    fn revive(&mut self, line: Line) -> Operand {
        let counter = self.counter.map(|counter| counter.variable);
        let is_dead = |v: &Variable| !self.live.contains(v) && Some(*v) != counter;
        let dead: Vec<Variable> = (0..self.count).filter(is_dead).collect();
        let to_come = (line + self.inputs).saturating_sub(self.live.len());
        if dead.is_empty() || self.stream.below(to_come) + self.count < self.plan.variables {
            return Operand::Variable(self.fresh());
        }
        let variable = *self.stream.pick(&dead);
        self.live.push(variable);
        Operand::Variable(variable)
    }

    fn fresh(&mut self) -> Variable {
        self.live.push(self.count);
        self.count += 1;
        self.count - 1
    }

    /// Calls the counter i, and the others a, b, c: first the inputs, then as they appear.
    fn names(&self, instructions: &[Instruction]) -> Option<Vec<String>> {
        let counter = self.counter.map(|counter| counter.variable);
        let mut order = Vec::new();
        for variable in instructions.iter().flat_map(|i| i.used().chain(i.defined())) {
            if !order.contains(&variable) && Some(variable) != counter {
                order.push(variable);
            }
        }
        order.sort_by_key(|variable| !self.live.contains(variable));
        let name = |variable| match order.iter().position(|&v| v == variable) {
            Some(index) => Some(letter(index)),
            None => (Some(variable) == counter).then(|| "i".to_owned()),
        };
        (0..self.count).map(name).collect()
    }
}
