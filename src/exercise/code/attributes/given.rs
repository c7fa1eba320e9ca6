//! An instance: a professor's own grammar or a member of a family, and perhaps a word.

use super::show::Show;
use crate::diagnostic::{Diagnostic, Result};
use crate::generate::attributes::{FAMILIES, Family, Member};
use crate::notation::attributes::{self as notation, Indexing, Reading, Writer};
use crate::notation::{Fragment, Source};
use crate::theory::attributes::decoration::Decoration;
use crate::theory::attributes::{AttributeGrammar, Role, Token, Type, Value};
use crate::theory::grammar::derivation::first_trees;

const MODES: [(&str, bool); 4] =
    [("given", false), ("design", true), ("analisi", false), ("progetto", true)];
const INDICES: [(&str, Indexing); 2] = [("position", Indexing::Position), ("name", Indexing::Name)];

pub struct Given {
    pub grammar: AttributeGrammar,
    indexing: Indexing,
    pub types: Vec<Option<Type>>,
    pub member: Option<Member>,
    /// What a professor's own grammar computes, in the professor's words.
    pub goal: Option<String>,
    /// Whether the student writes the semantic rules.
    pub is_design: bool,
    pub run: Option<Run>,
}

/// A word and its decorated tree.
pub struct Run {
    pub word: Vec<Token>,
    pub decoration: Decoration,
    /// Whether the word has other trees.
    pub is_ambiguous: bool,
}

impl Given {
    pub fn read(source: &Source) -> Result<Self> {
        let member = source.setting("family").map(|name| read_member(name, source)).transpose()?;
        let family_text = member.as_ref().map(Member::grammar);
        let reading = match &family_text {
            Some(text) => {
                let lines = Vec::from_iter(Fragment::new(text).pieces(|c| c == '\n'));
                notation::read(&lines, &Source::parse("", &[])?)?
            }
            None => notation::read(source.body(), source)?,
        };
        for key in ["goal", "start"].into_iter().filter(|_| member.is_some()) {
            if source.setting(key).is_some() {
                source.note(format!("`{key}:` is ignored, since a family has its own"));
            }
        }
        let goal = source.setting("goal").filter(|goal| member.is_none() && !goal.is_empty());
        let mode = source.setting("mode");
        let is_design = mode.map_or(Ok(false), |mode| mode.choice("mode", &MODES))?;
        if let Some(mode) = mode.filter(|_| is_design && member.is_none() && goal.is_none()) {
            return Err((mode.error("the student is not told what the rules must compute"))
                .hint("say it in a line `goal: ...`, or choose a `family:`"));
        }
        let indices = source.setting("indices").map(|value| value.choice("indices", &INDICES));
        let indexing = indices.unwrap_or(Ok(reading.indexing))?.fit_for(&reading.grammar);
        let (types, run) = match source.setting("word") {
            None => (reading.grammar.types(&[]).map_err(|fault| reading.explain(fault))?, None),
            // The rules of a family are not in the text, so an error in them points at the word.
            Some(word) => match decorate(&reading, word, source) {
                Err(error) if member.is_some() => return Err(error.at(word.origin())),
                decorated => decorated.map(|(types, run)| (types, Some(run)))?,
            },
        };
        let goal = goal.map(|goal| Vec::from_iter(goal.split_whitespace()).join(" "));
        let given =
            Self { grammar: reading.grammar, indexing, types, member, goal, is_design, run };
        given.note_fractions(source);
        Ok(given)
    }

    /// Warns a professor who writes `7 / 2` and may expect 3.
    fn note_fractions(&self, source: &Source) {
        let nodes = self.run.iter().flat_map(|run| &run.decoration.nodes);
        let is_fraction = |value: &Value| matches!(value, Value::Number(n) if n.whole().is_none());
        let divides = || self.writer().grammar().contains(" / ");
        if self.member.is_none()
            && nodes.flat_map(|n| n.values.values()).any(is_fraction)
            && divides()
        {
            source.note("`/` divides exactly; to round down, write `div`");
        }
    }

    pub fn write(&self) -> String {
        let mut text = String::new();
        if self.is_design {
            text += "mode: design\n";
        }
        if let Some(goal) = &self.goal {
            text += &format!("goal: {goal}\n");
        }
        if let Some(run) = &self.run {
            text += &format!("word: {}\n", notation::write_word(&run.word, &self.grammar));
        }
        match (&self.member, self.indexing) {
            (None, _) => text + &self.writer().grammar(),
            (Some(member), Indexing::Name) => text + "indices: name\n" + &write_member(member),
            (Some(member), Indexing::Position) => text + &write_member(member),
        }
    }

    pub fn writer(&self) -> Writer<'_> {
        Writer { grammar: &self.grammar, indexing: self.indexing }
    }

    pub fn show(&self) -> Show<'_> {
        Show(self.writer())
    }

    /// How many semantic rules the grammar has.
    pub fn rules(&self) -> usize {
        self.grammar.productions.iter().map(|production| production.definitions.len()).sum()
    }

    /// How many attribute values the tree has.
    pub fn values(&self) -> usize {
        self.run.as_ref().map_or(0, |run| run.decoration.steps.len())
    }

    /// The names and values of the result attributes, if there is a word.
    pub fn results(&self) -> Vec<(&str, &Value)> {
        let Some(run) = &self.run else { return Vec::new() };
        let named =
            |a: usize| (&*self.grammar.attributes[a].name, &run.decoration.nodes[0].values[&a]);
        self.result_attributes().into_iter().map(named).collect()
    }

    /// The attributes of the root that hold the result: one for a family, and otherwise all.
    pub fn result_attributes(&self) -> Vec<usize> {
        match (&self.member, self.grammar.productions[0].definitions.last()) {
            (Some(_), Some(rule)) => vec![rule.target.attribute],
            _ => self.grammar.with_role(self.grammar.syntax.start.into(), Role::Synthesised),
        }
    }
}

pub fn is_design_mode(mode: &str) -> bool {
    MODES.iter().any(|&(name, is_design)| is_design && name.eq_ignore_ascii_case(mode))
}

fn decorate(
    reading: &Reading,
    text: Fragment,
    source: &Source,
) -> Result<(Vec<Option<Type>>, Run)> {
    let grammar = &reading.grammar;
    let word = notation::read_word(text, grammar)?;
    let types = grammar.types(&word).map_err(|fault| reading.explain(fault))?;
    let terminals = Vec::from_iter(word.iter().map(|token| token.terminal));
    let trees = first_trees(&grammar.syntax, &terminals)?;
    let Some(tree) = trees.first() else {
        let names = Vec::from_iter(terminals.iter().map(|&t| grammar.syntax.name(t))).join(" ");
        return Err((text.error("the grammar does not generate this word, so it has no tree"))
            .hint(format!("it is read as `{}`", if word.is_empty() { "ε" } else { &names })));
    };
    let is_ambiguous = trees.len() > 1;
    if is_ambiguous {
        source.note(
            "the word has several trees: the smallest is decorated, and the statement shows it",
        );
    }
    let decoration =
        Decoration::new(grammar, tree, &word).map_err(|fault| reading.explain(fault))?;
    Ok((types, Run { word, decoration, is_ambiguous }))
}

/// A family, and the lines `parameter = value` of the body.
fn read_member(name: Fragment, source: &Source) -> Result<Member> {
    let family = Family::called(&name).ok_or_else(|| {
        Diagnostic::unknown("family", &name, FAMILIES.iter().map(|f| f.names[0])).at(name.origin())
    })?;
    let (parameters, names) =
        (family.parameters, Vec::from_iter(family.parameters.iter().map(|p| p.0)));
    let mut chosen = vec![None; parameters.len()];
    for line in source.body().iter().flat_map(|line| line.pieces(|c| c == ',')) {
        let (key, value) =
            line.around("=").filter(|_| !line.contains(['>', '→'])).ok_or_else(|| {
                (line.error("with `family:`, the other lines are its parameters")).hint(format!(
                    "write `{} = {}`, or remove `family:`",
                    names[0], parameters[0].1[0]
                ))
            })?;
        let index = key.choice("parameter", &Vec::from_iter(names.iter().copied().zip(0..)))?;
        let options = Vec::from_iter(parameters[index].1.iter().map(|&option| (option, option)));
        if chosen[index].replace(value.choice(&format!("`{key}`"), &options)?).is_some() {
            return Err(key.error(format!("`{key}` is set twice")).hint("keep one of the lines"));
        }
    }
    let values = chosen.iter().zip(parameters).map(|(value, p)| value.unwrap_or(p.1[0])).collect();
    let member = Member { family, values };
    match member.conflict() {
        Some(hint) => Err(name.error("these parameters do not go together").hint(hint)),
        None => Ok(member),
    }
}

pub fn write_member(member: &Member) -> String {
    let Member { family, values } = member;
    let lines = family.parameters.iter().zip(values).filter_map(|(&(parameter, all), &value)| {
        let is_left_out = value == all[0] && family.optional.contains(&parameter);
        (!is_left_out).then(|| format!("{parameter} = {value}\n"))
    });
    format!("family: {}\n{}", member.name(), String::from_iter(lines))
}
