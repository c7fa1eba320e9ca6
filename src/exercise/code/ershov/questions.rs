//! The numbered tree, its code, and its code with few registers.

use super::{CodeGeneration, KIND};
use crate::answer::CodeForm;
use crate::document::{Align, Cell, Figure, Table};
use crate::exercise::code::show::{about_lines, dash, paragraph};
use crate::exercise::prelude::*;
use crate::figure;
use crate::formula::{Class, Math, math};
use crate::notation::code::{write_machine, write_operand};
use crate::theory::code::{Call, Form, Machine, Operator, Tree};

/// Code longer than this is set in columns, of which there are at most `COLUMNS`.
const COLUMN_HEIGHT: usize = 7;
const COLUMNS: usize = 3;

pub const ALL: &[Question<CodeGeneration>] = &[TREE, CODE, LIMITED];

const TREE: Question<CodeGeneration> = Question {
    work: |it| it.count(|_| true),
    prompt: |it, _| KIND.say(if it.negations() > 0 { "ask_tree_unary" } else { "ask_tree" }).into(),
    heading: |_, _| say!("ershov.heading_tree"),
    solution: |it, _| {
        let text = paragraph([
            Some(say!("ershov.tree")),
            about_lines("ershov.copies", &it.expression.copies),
            about_lines("ershov.unused", &it.expression.unused),
            it.has_namesakes().then(|| say!("ershov.namesakes")),
            Some(say!("ershov.numbers")),
            (it.negations() > 0).then(|| say!("ershov.unary")),
        ]);
        vec![text, Block::Result(it.numbered_tree())]
    },
    marks: |_| KIND.marks(&[(1, "mark_tree"), (2, "mark_numbers")]),
    fields: |it, _| {
        vec![Field::count("number", KIND.say("typed_number"), it.tree().number).with_weight(2)]
    },
    ..Question::named("tree")
};

const CODE: Question<CodeGeneration> = Question {
    work: |it| it.count(|_| true),
    prompt: |_, _| say!("ershov.ask_code").into(),
    heading: |_, _| say!("ershov.heading_code"),
    solution: |it, _| {
        let call = it.unlimited();
        let result = Block::Result(vec![it.columns(&call)]);
        match call.calls.is_empty() {
            true => vec![say!("ershov.only_leaf").into(), result],
            false => vec![say!("ershov.calls").into(), it.calls(&call).into(), result],
        }
    },
    marks: |_| KIND.marks(&[(3, "mark_code")]),
    fields: |it, _| {
        let form = CodeForm::Machine { registers: it.tree().number.max(2) };
        let field =
            |key| Field::code(key, KIND.say("heading_code"), it.code(&it.unlimited()), form);
        // The key `code` belongs to the last question that the instance has.
        vec![if it.registers.is_some() { field("unlimited").intermediate() } else { field("code") }]
    },
    ..Question::named("code").needs(&["tree"])
};

const LIMITED: Question<CodeGeneration> = Question {
    applies: |it| it.registers.is_some(),
    work: |it| it.limited().code().len(),
    prompt: |it, _| {
        say!("ershov.ask_limited", r = it.available(), previous = it.available() - 1).into()
    },
    heading: |it, _| it.limited_heading(),
    solution: |it, _| {
        let (r, call, result) =
            (it.available(), it.limited(), Block::Result(vec![it.limited_code()]));
        if r >= it.tree().number {
            return vec![result];
        }
        let rule = say!("ershov.spills", n = r - 1, r = r, previous = r - 1, next = r + 1);
        let is_wasteful = call.preorder().into_iter().any(Call::stores_needlessly);
        let remark = is_wasteful.then(|| say!("ershov.needless", r = r));
        vec![paragraph([Some(rule), remark]), it.calls(&call).into(), result]
    },
    marks: |it| vec![Mark::new(4, say!("ershov.mark_limited", r = it.available()))],
    fields: |it, _| {
        let form = CodeForm::Machine { registers: it.available() };
        vec![Field::code("code", it.limited_heading(), it.code(&it.limited()), form)]
    },
    ..Question::named("limited").follows("code")
};

impl CodeGeneration {
    /// The variable that an inner node defines, or what a leaf holds.
    fn plain_name<'a>(&'a self, node: &'a Tree) -> &'a str {
        let (names, instructions) = (&self.program.names, &self.program.instructions);
        match &node.form {
            Form::Leaf(operand) => write_operand(operand, names),
            Form::Negation(line, _) | Form::Binary(line, ..) => {
                instructions[*line].defined().map_or("", |variable| &names[variable])
            }
        }
    }

    /// Whether `node` is an inner node that shares its name with another node.
    fn has_namesake(&self, node: &Tree) -> bool {
        let is_namesake = |other: &&Tree| self.plain_name(other) == self.plain_name(node);
        node.line().is_some() && self.tree().postorder().into_iter().filter(is_namesake).count() > 1
    }

    pub(super) fn has_namesakes(&self) -> bool {
        self.tree().postorder().into_iter().any(|node| self.has_namesake(node))
    }

    fn name(&self, node: &Tree) -> Math {
        let name = Math::name(&self.plain_name(node).replace('-', "−"));
        match node.line().filter(|_| self.has_namesake(node)) {
            Some(line) => name.sup(math!("({})", line + 1)),
            None => name,
        }
    }

    fn drawing(&self, node: &Tree) -> figure::Tree {
        let sign = match node.form {
            Form::Leaf(_) => None,
            Form::Binary(_, Operator::Add, _) => Some('+'),
            Form::Binary(_, Operator::Subtract, _) | Form::Negation(..) => Some('−'),
            Form::Binary(_, Operator::Multiply, _) => Some('∗'),
            Form::Binary(_, Operator::Divide, _) => Some('/'),
            Form::Binary(_, Operator::Remainder, _) => Some('%'),
        };
        let [colon, sign] =
            [sign.map(|_| ':'), sign].map(|c| c.map(|c| Math::sign(c, Class::Ordinary)));
        let label =
            Math::string([self.name(node).then(colon.unwrap_or_default())].into_iter().chain(sign));
        let children = node.children().iter().map(|child| self.drawing(child)).collect();
        figure::Tree { label, note: Some(math!("{}", node.number)), children }
    }

    pub(super) fn numbered_tree(&self) -> Vec<Block> {
        let figure = Figure::tree(self.drawing(self.tree()), Some(say!("ershov.number")));
        vec![
            figure.with_legend(say!("ershov.legend")).into(),
            say!("ershov.root", n = self.tree().number).into(),
        ]
    }

    pub(super) fn limited_heading(&self) -> Text {
        say!("ershov.heading_limited", r = self.available())
    }

    pub(super) fn limited_code(&self) -> Block {
        match self.available() {
            r if r >= self.tree().number => say!("ershov.enough", r = r).into(),
            _ => self.columns(&self.limited()),
        }
    }

    /// A row for each call on an inner node, with what it does from left to right.
    fn calls(&self, root: &Call) -> Table {
        let titles =
            ["ershov.call", "ershov.children", "ershov.first", "ershov.second", "ershov.last"];
        let mut table = Table::new(titles.map(|key| say!(key))).aligned(Align::Left, [0, 2, 3, 4]);
        let code = |line: &Machine| Text::code(write_machine(line, &self.program.names));
        let name =
            |call: &Call| Text::from(math!("Ershov({}, {})", self.name(call.node), call.base));
        for call in root.preorder().into_iter().filter(|call| !call.calls.is_empty()) {
            let numbers: Vec<usize> =
                call.node.children().iter().map(|child| child.number).collect();
            let numbers = match numbers[..] {
                [left, right] if left < right => math!("{} < {}", left, right),
                [left, right] if left > right => math!("{} > {}", left, right),
                [left, right] => math!("{} = {}", left, right),
                _ => math!("{}", call.node.number),
            };
            let child = |index: usize| match call.calls.get(index) {
                Some(leaf) if leaf.calls.is_empty() => code(&leaf.last),
                Some(inner) => name(inner),
                None => dash(),
            };
            let [store, reload] = [0, 1].map(|i| call.spill.as_ref().map(|spill| code(&spill[i])));
            let cells = [
                name(call),
                numbers.into(),
                Text::lines([child(0)].into_iter().chain(store)),
                Text::lines([child(1)].into_iter().chain(reload)),
                code(&call.last),
            ];
            let is_marked = |column| column == 0 && call.spill.is_some();
            table.row(
                cells.into_iter().enumerate().map(|(i, text)| Cell::marked_if(is_marked(i), text)),
            );
        }
        table
    }

    /// The code, numbered so that its columns are read in the right order.
    pub(super) fn columns(&self, call: &Call) -> Block {
        let code = self.code(call);
        let width = code.len().to_string().len();
        let lines: Vec<_> =
            code.iter().zip(1..).map(|(line, n)| format!("{n:>width$}  {line}")).collect();
        let columns = lines.len().div_ceil(COLUMN_HEIGHT).min(COLUMNS);
        let column = |lines: &[String]| Block::Code { lines: lines.to_vec(), numbered: false };
        Block::Row(lines.chunks(lines.len().div_ceil(columns)).map(column).collect())
    }
}
