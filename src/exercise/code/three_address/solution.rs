//! The worked translation.

use super::{KIND, Solved, sentences};
use crate::document::{Align, Block, Equation, Figure, Table, Text, say};
use crate::figure::Tree;
use crate::formula::{Class, Math, math};
use crate::notation::code::assignment::{lexemes, write_infix, write_label, write_quadruple};
use crate::theory::code::assignment::{Array, Emitted, Purpose, Syntax};

impl Solved {
    pub(super) fn steps(&self) -> Vec<Block> {
        let tokens = say!("three-address.tokens", count = lexemes(&self.tree).len());
        let has_groups = lexemes(&self.tree).contains(&"(");
        let tree = sentences([(true, "tree"), (has_groups, "groups"), (true, "postorder")]);
        let mut blocks = vec![
            Block::Heading(KIND.say("heading_tokens")),
            tokens.into(),
            Block::Result(vec![self.tokens().into()]),
            Block::Heading(KIND.say("heading_tree")),
            tree.into(),
            Block::Result(vec![self.figure(), self.postfix_line().into()]),
            Block::Heading(KIND.say("heading_code")),
        ];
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
