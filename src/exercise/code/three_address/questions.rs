//! The tokens, the syntax tree with its postfix form, and the code.

use super::{KIND, Translation, sentences};
use crate::answer::{CodeForm, Observed};
use crate::document::{Align, Equation, Figure, Table};
use crate::exercise::prelude::*;
use crate::figure::Tree;
use crate::formula::{Class, Math, math};
use crate::notation::code::assignment::{lexemes, write_infix, write_label, write_quadruple};
use crate::theory::code::assignment::{Array, Emitted, Purpose, Syntax};

pub const ALL: &[Question<Translation>] = &[TOKENS, TREE, CODE];

const TOKENS: Question<Translation> = Question {
    work: |it| lexemes(&it.tree).len() / 2,
    prompt: |_, _| {
        let [id, num] = ["id", "num"].map(Math::terminal);
        say!("three-address.ask_tokens", id = id, num = num).into()
    },
    heading: |_, _| KIND.say("heading_tokens"),
    solution: |it, _| {
        let text = say!("three-address.tokens", count = lexemes(&it.tree).len());
        vec![text.into(), Block::Result(vec![it.tokens().into()])]
    },
    marks: |_| KIND.marks(&[(1, "mark_tokens")]),
    fields: |it, _| {
        let tokens = lexemes(&it.tree).into_iter().map(str::to_owned).collect();
        let ignored = &["id,", "num,", "⟨", "⟩", "<", ">"];
        vec![Field::tokens("tokens", KIND.say("heading_tokens"), tokens, ignored).intermediate()]
    },
    ..Question::named("tokens")
};

const TREE: Question<Translation> = Question {
    work: |it| it.count(|_| true),
    prompt: |it, _| {
        Item::from(sentences([
            (true, "ask_tree"),
            (it.count(|node| matches!(node, Syntax::Negation(_))) > 0, "ask_minus"),
            (it.dimensions() == 1, "ask_index"),
            (it.dimensions() > 1, "ask_indices"),
        ]))
    },
    heading: |_, _| KIND.say("heading_tree"),
    solution: |it, _| {
        let has_groups = lexemes(&it.tree).contains(&"(");
        let text = sentences([(true, "tree"), (has_groups, "groups"), (true, "postorder")]);
        vec![text.into(), Block::Result(vec![it.figure(), it.postfix_line().into()])]
    },
    marks: |_| KIND.marks(&[(2, "mark_tree"), (1, "mark_postfix")]),
    fields: |it, _| {
        let postfix = it.postfix().split(' ').map(str::to_owned).collect();
        vec![Field::tokens("postfix", KIND.say("typed_postfix"), postfix, &[]).with_weight(3)]
    },
    ..Question::named("tree")
};

const CODE: Question<Translation> = Question {
    work: |it| 2 * it.tree.translate().len(),
    prompt: |it, _| {
        Item::from(sentences([
            (true, "ask_code"),
            ((1..=it.code().len()).any(|n| it.tree.mentions(&format!("t{n}"))), "ask_skip"),
            (it.dimensions() == 1, "ask_offset"),
            (it.dimensions() > 1, "ask_offsets"),
            (it.stores(), "ask_store"),
            (it.assigns() && !it.stores(), "ask_copy"),
        ]))
    },
    heading: |_, _| KIND.say("heading_code"),
    solution: |it, _| it.code_steps(),
    marks: |it| match it.dimensions() {
        0 => KIND.marks(&[(3, "mark_code")]),
        _ => KIND.marks(&[(3, "mark_code"), (3, "mark_offsets")]),
    },
    fields: |it, _| {
        let observed = if it.assigns() { Observed::Effect } else { Observed::Value };
        vec![Field::code("code", say!("check.code"), it.code(), CodeForm::ThreeAddress(observed))]
    },
    ..Question::named("code").needs(&["tree"])
};

impl Translation {
    fn code_steps(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if !self.arrays.is_empty() {
            blocks.push(KIND.say(if self.dimensions() > 1 { "strides" } else { "stride" }).into());
            blocks.push(Block::Aligned(self.arrays.iter().map(offset).collect()));
        }
        let header = [say!("program.line"), say!("program.instruction"), KIND.say("purpose")];
        let mut table = Table::new(header).aligned(Align::Left, 1..3);
        for (index, line) in self.tree.translate().iter().enumerate() {
            let instruction = Text::code(write_quadruple(&line.instruction));
            table.row([(index + 1).into(), instruction, purpose(line)]);
        }
        blocks.push(sentences([(true, "visit"), (self.stores(), "no_load")]).into());
        blocks.push(Block::Result(vec![table.into()]));
        blocks
    }

    pub(super) fn tokens(&self) -> Text {
        let token = |lexeme: &str| {
            let class = match lexeme.chars().next() {
                Some('0'..='9') => "num",
                Some(first) if first.is_alphabetic() || first == '_' => "id",
                _ => return math!("⟨~{}~⟩", symbol(lexeme)),
            };
            let comma = Math::sign(',', Class::Punctuation);
            math!("⟨{}{}{}⟩", Math::terminal(class), comma, symbol(lexeme))
        };
        Text::join(lexemes(&self.tree).into_iter().map(token), " ")
    }

    pub(super) fn postfix_line(&self) -> Text {
        let postfix = self.postfix();
        say!(
            "three-address.postfix",
            postfix = Text::join(postfix.split(' ').map(Text::code), "\u{a0} ")
        )
    }

    pub(super) fn figure(&self) -> Block {
        Figure::tree(drawn(&self.tree), None).into()
    }
}

fn symbol(text: &str) -> Math {
    match text {
        "minus" => Math::upright(text),
        "[]" => math!("[~]"),
        _ => Math::name(text),
    }
}

fn drawn(node: &Syntax) -> Tree {
    if let Syntax::Group(inner) = node {
        return drawn(inner);
    }
    let children = node.children().iter().map(drawn).collect();
    Tree { label: symbol(write_label(node)), note: None, children }
}

/// `offset(a[i₁][i₂]) = i₁ × (20 × 4) + i₂ × 4 = 80 i₁ + 4 i₂`
fn offset(array: &Array) -> Equation {
    let places = || 0..array.dimensions.len();
    let is_vector = array.dimensions.len() == 1;
    let index = |place: usize| if is_vector { math!("i") } else { math!("i_{}", place + 1) };
    let product = |place: usize| {
        let factors = array.dimensions[place + 1..].iter().chain([&array.width]);
        factors.fold(index(place), |product, factor| math!("{} × {}", product, factor))
    };
    let term =
        |place| math!("{} × {}", index(place), Math::upright(&array.stride(place).to_string()));
    let element = places().fold(Math::name(&array.name), |row, p| math!("{}[{}]", row, index(p)));
    let [products, terms] =
        [places().map(product).collect::<Vec<_>>(), places().map(term).collect()]
            .map(|parts| Math::join(parts, &math!("+")));
    let right = if is_vector { terms } else { math!("{} = {}", products, terms) };
    Equation::new(math!("offset({})", element), '=', right)
}

fn purpose(line: &Emitted) -> Text {
    let code = |node: &Syntax| Text::code(write_infix(node));
    let node = code(line.node);
    match line.purpose {
        Purpose::Value if line.node.reference().is_some() => {
            say!("three-address.load", node = node)
        }
        Purpose::Value => say!("three-address.value", node = node),
        Purpose::Term => say!("three-address.term", index = code(&line.node.children()[1])),
        Purpose::Offset => say!("three-address.offset", node = node),
        Purpose::Assignment => say!("three-address.assignment", node = node),
    }
}
