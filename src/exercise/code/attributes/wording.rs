//! The preamble, the table of attributes, and what is said of each family.

use super::KIND;
use super::given::Given;
use super::show;
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::code::show::dash;
use crate::formula::Math;
use crate::generate::attributes::{Class, Member, instructions_inherit};
use crate::notation::Fragment;
use crate::notation::attributes::read_word;
use crate::theory::attributes::{Attribute, Role, Type};

/// One of a family's sentences.
fn of_family(member: &Member, key: &str) -> String {
    format!("attributes.{}_{key}", member.name().split('-').next().unwrap_or_default())
}

/// The sentence for the value of a parameter.
fn of_parameter(member: &Member, parameter: &str) -> String {
    of_family(member, &format!("{parameter}_{}", member.get(parameter)))
}

/// What the words of a family are, and what is computed on them.
fn description(member: &Member) -> (Text, Text) {
    let (own, chosen) =
        (|key| say!(of_family(member, key)), |name| say!(of_parameter(member, name)));
    match member.name() {
        "numeral" => {
            let key = if member.get("sign") == "yes" { "signed_words" } else { "words" };
            (say!(of_family(member, key), k = Text::plain(member.get("base"))), own("goal"))
        }
        "expression" => {
            let goal = match member.get("x") {
                "derivative" => own("goal_derivative"),
                "interval" => own("goal_interval"),
                _ => own("goal"),
            };
            (chosen("notation").then(chosen("x")), goal)
        }
        "postfix" if member.get("form") == "infix" => {
            let [weak, strong] = member.operators().map(Math::terminal);
            let key = of_family(member, &format!("infix_{}", member.get("associativity")));
            (own("infix_words").then(say!(key, weak = weak, strong = strong)), chosen("form"))
        }
        "postfix" => (chosen("associativity"), chosen("form")),
        "depth" => (own("words"), chosen("sum")),
        "lists" => {
            let thresholds = say!(of_parameter(member, "threshold"), measure = chosen("measure"));
            let beyond = own(if member.get("measure") == "max" { "below" } else { "above" });
            (own("words").then(thresholds), say!(of_parameter(member, "total"), beyond = beyond))
        }
        _ => (chosen("instructions").then(own("words")).then(chosen("exit")), chosen("result")),
    }
}

/// How the model solution of a family works.
pub fn idea(member: &Member) -> Text {
    let own = |key: &str| say!(of_family(member, key));
    let idea = |parameter| own(&format!("idea_{}", member.get(parameter).replace('-', "_")));
    match (member.name(), member.class()) {
        ("numeral", _) if member.get("sign") == "yes" => {
            say!(of_parameter(member, "method")).then(own("idea_sign"))
        }
        ("numeral", _) => say!(of_parameter(member, "method")),
        ("postfix", _) if member.get("form") == "infix" => {
            own(&format!("idea_infix_{}", member.get("method").replace('-', "_")))
        }
        ("postfix" | "lists", Class::SAttributed) | ("postfix", Class::TwoSweeps) => idea("method"),
        ("expression", Class::SAttributed) => idea("x"),
        ("depth", Class::SAttributed) => own("idea_synthesised").then(idea("sum")),
        ("live-variables", Class::SAttributed) => idea("recursion"),
        ("live-variables", Class::TwoSweeps) => own("idea_list").then(own("twice")),
        ("live-variables", _) if !instructions_inherit(member) => own("idea_list"),
        (_, Class::TwoSweeps) => own("idea").then(own("twice")),
        _ => own("idea"),
    }
}

fn task(given: &Given) -> Option<Text> {
    let Some(member) = &given.member else { return given.goal.as_ref().map(Text::plain) };
    let (words, goal) = description(member);
    if !given.is_design {
        return Some(words.then(say!("attributes.computes", goal = goal)));
    }
    let example = member.example();
    let word = given.show().word(&read_word(Fragment::new(&example), &given.grammar).ok()?);
    let value = show::value(&member.value(&example));
    Some(words.then(say!("attributes.wanted", goal = goal, word = word, value = value)))
}

pub fn preamble(given: &Given) -> Vec<Block> {
    let (show, grammar) = (given.show(), &given.grammar);
    let start = show.syntax().symbol(grammar.syntax.start);
    let (opening, rules) = match given.is_design {
        true => ("attributes.given_syntax", show.syntax().grammar()),
        false => ("attributes.given", show.rules().into()),
    };
    let lexical = grammar.syntax.terminals().flat_map(|t| grammar.of(t.into())).map(|a| {
        let terminal = show.syntax().symbol(grammar.attributes[a].symbol);
        let key = if given.types[a] == Some(Type::Text) { "lexical_name" } else { "lexical" };
        say!(format!("attributes.{key}"), terminal = terminal, attribute = show.qualified(a))
    });
    let shows = |text: &str| !given.is_design && given.writer().grammar().contains(text);
    let joins = shows(" || ").then(|| KIND.say("joins"));
    // In a professor's own grammar, `size` may be the length of a string.
    let counts = (given.member.is_some() && shows("size(")).then(|| KIND.say("counts"));
    let remarks = task(given).into_iter().chain(lexical).chain(joins).chain(counts);
    let remarks = remarks.reduce(Text::then).map(Block::from);
    [say!(opening, start = start).into(), rules].into_iter().chain(remarks).collect()
}

/// The attributes that `is_listed` takes. Those alike in all but their symbols share a row.
pub fn attributes(given: &Given, is_listed: fn(Role) -> bool) -> Table {
    let (show, all) = (given.show(), &given.grammar.attributes);
    let has_meaning = given.member.is_some() || !is_listed(Role::Synthesised);
    let keys = &["role", "name", "symbols", "domain", "meaning"][..4 + usize::from(has_meaning)];
    let mut table =
        Table::new(keys.iter().map(|key| KIND.say(key))).aligned(Align::Left, 4..keys.len());
    let row_of = |&a: &usize| (all[a].role, &all[a].name, given.types[a]);
    let mut listed = Vec::from_iter((0..all.len()).filter(|&a| is_listed(all[a].role)));
    listed.sort_by_key(|a| (row_of(a), all[*a].symbol));
    for row in listed.chunk_by(|a, b| row_of(a) == row_of(b)) {
        let (Attribute { name, role, .. }, domain) = (&all[row[0]], given.types[row[0]]);
        let meaning = match &given.member {
            Some(member) if *role != Role::Lexical => {
                say!(of_family(member, &format!("of_{name}")))
            }
            _ => KIND.say(if domain == Some(Type::Text) { "its_name" } else { "its_value" }),
        };
        let cells = [
            KIND.say(["role_lexical", "role_inherited", "role_synthesised"][*role as usize]),
            show.attribute(row[0]).into(),
            Math::list(row.iter().map(|&a| show.syntax().symbol(all[a].symbol))).into(),
            domain
                .map_or_else(dash, |t| KIND.say(["number", "boolean", "text", "set"][t as usize])),
            meaning,
        ];
        table.row(cells.into_iter().take(keys.len()));
    }
    table
}
