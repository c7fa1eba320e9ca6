//! The question that asks to decorate the tree of a word.

use super::given::{Given, Run};
use super::{KIND, show};
use crate::answer::{Entry, Offer, Verdict, canonical_spelling};
use crate::document::{Align, Table};
use crate::exercise::prelude::*;
use crate::formula::{Atom, Class, Math, math};
use crate::notation::attributes::write_value;
use crate::theory::attributes::{Expression, Operator, Type, Value};
use std::collections::BTreeSet;

pub const QUESTION: Question<Given> = Question {
    applies: |it| it.run.is_some(),
    work: Given::values,
    prompt: |it, _| it.run.as_ref().map_or(Text::default().into(), |run| prompt(it, run)),
    heading: |_, _| say!("attributes.heading_tree"),
    solution: |it, _| it.run.iter().flat_map(|run| solution(it, run)).collect(),
    marks: |_| KIND.marks(&[(3, "mark_tree")]),
    fields: |it, _| it.run.iter().flat_map(|run| fields(it, run)).collect(),
    room: |it, _| Room::Form(it.run.iter().map(|run| tree_to_fill(it, run)).collect()),
    ..Question::named("tree").follows("rules")
};

/// If the word has several trees, the prompt shows the one that is meant.
fn prompt(given: &Given, run: &Run) -> Item {
    let word = given.show().word(&run.word);
    if !run.is_ambiguous {
        return say!("attributes.ask_tree", word = word).into();
    }
    let tree = given.show().tree(&run.decoration, &|_| Default::default());
    Item::new(say!("attributes.ask_this_tree", word = word), vec![tree.into()])
}

fn solution(given: &Given, run: &Run) -> Vec<Block> {
    let (show, decoration) = (given.show(), &run.decoration);
    let header = ["applied", "substring", "calculation"].map(|key| KIND.say(key));
    let mut table = Table::new(header).aligned(Align::Left, 0..3);
    for step in &decoration.steps {
        let production = &given.grammar.productions[step.site.0];
        let rule = &production.definitions[step.site.1];
        if matches!(rule.value, Expression::Apply(operator, _) if operator != Operator::Set) {
            let worked = show::substituted(&rule.value, &|used| decoration.value(step.node, used));
            let value = show::value(decoration.value(step.node, rule.target));
            if worked.to_string() != value.to_string() {
                let target = show.occurrence(production, rule.target);
                let has_relation =
                    worked.0.iter().any(|a| matches!(a, Atom::Sign(_, Class::Relation)));
                let worked = if has_relation { math!("({})", worked) } else { worked };
                let calculation = math!("{} = {} = {}", target, worked, value);
                let part = show.word(&run.word[decoration.nodes[step.node].span.clone()]);
                table.row([show.production(production), part, calculation]);
            }
        }
    }
    let mut blocks = match table.rows.is_empty() {
        true => vec![KIND.say("only_copies").into()],
        false => vec![KIND.say("calculations").into(), table.into()],
    };
    let figure = show
        .tree(decoration, &|node| show.lines(node, show::value))
        .with_legend(KIND.say("legend"));
    let results = given.results().into_iter();
    let values =
        Vec::from_iter(results.map(|(name, v)| math!("{} = {}", Math::name(name), show::value(v))));
    let root =
        (!values.is_empty()).then(|| say!("attributes.root", values = Text::series(values)).into());
    blocks.push(Block::Result(root.into_iter().chain([figure.into()]).collect()));
    blocks
}

/// In design mode every node has the same room, whatever attributes the solution gives it.
fn tree_to_fill(given: &Given, run: &Run) -> Block {
    let show = given.show();
    let is_long = given.types.iter().any(|t| matches!(t, Some(Type::Set | Type::Text)));
    let tree = |(ems, lines): (usize, usize)| {
        show.tree(&run.decoration, &|node| match given.is_design {
            true => [vec![show::blank(ems); lines], Vec::new()],
            false => show.lines(node, |_| show::blank(ems - if is_long { 2 } else { 4 })),
        })
    };
    // The roomiest boxes with which the tree fits a page.
    let mut trees = [(7, 2), (6, 2), (5, 2), (7, 1), (5, 1)].into_iter().map(tree);
    trees.find(|tree| tree.drawing().is_some()).unwrap_or_else(|| tree((7, 2))).into()
}

fn fields<'a>(given: &'a Given, run: &Run) -> Vec<Field<'a>> {
    let results = given.results();
    let lexemes = BTreeSet::from_iter(run.word.iter().filter_map(|token| token.lexeme.as_ref()));
    let field = |&(name, value): &(&str, &'a Value)| {
        let (key, label) = match results.len() {
            1 => ("value".to_owned(), KIND.say("typed_value")),
            _ => (
                format!("value({name})"),
                say!("attributes.typed_value_of", name = Text::code(name)),
            ),
        };
        value_field(key, label, value, &lexemes).with_weight(3)
    };
    results.iter().map(field).collect()
}

/// A number written whole, with a point or a comma, or as a fraction.
fn number(text: &str) -> Option<f64> {
    let (over, under) = text.split_once('/').unwrap_or((text, "1"));
    let read = |text: &str| canonical_spelling(text).replace(',', ".").parse::<f64>().ok();
    Some(read(over)? / read(under)?)
}

/// A set is chosen among the `lexemes` of the word.
fn value_field<'a>(
    key: String,
    label: Text,
    value: &'a Value,
    lexemes: &BTreeSet<&Value>,
) -> Field<'a> {
    let model = write_value(value);
    if let Value::Set(members) = value {
        let name = |member: &Value| write_value(member).trim_matches('"').to_owned();
        let offered = Vec::from_iter(lexemes.iter().copied().map(name));
        let known = members.iter().map(name).chain(offered.clone());
        return Field::set(key, label, members.iter().map(name), known)
            .offering(Offer::Several(offered));
    }
    Field::new(key, label, Entry::Line, model.clone(), move |typed| {
        let line = typed.line()?;
        let is_right = match value {
            Value::Number(_) => number(&line)
                .zip(number(&model))
                .is_some_and(|(own, right)| (own - right).abs() <= 1e-12 * right.abs()),
            Value::Boolean(truth) => crate::notation::yes_or_no(&line) == Some(*truth),
            _ => canonical_spelling(line.trim_matches('\'')) == canonical_spelling(&model),
        };
        Ok(Verdict::unless(is_right, say!("check.recount")))
    })
}
