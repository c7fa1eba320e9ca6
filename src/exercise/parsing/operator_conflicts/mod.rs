//! The SLR(1) conflicts of an ambiguous grammar of operators, and how precedence resolves them.

mod draft;
mod fields;
mod solution;
#[cfg(test)]
mod tests;

use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::grammars::show::Show;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric, OldQuestion,
    OldStatement, Topic,
};
use crate::formula::Math;
use crate::notation::grammar::{self as notation, Purpose};
use crate::notation::operators::{
    read_lexemes, read_precedence, write_levels, write_lexemes, write_sides,
};
use crate::notation::{Fragment, Source};
use crate::theory::grammar::{Grammar, Symbol, Terminal};
use crate::theory::parsing::lr::{Lr, Method};
use crate::theory::parsing::precedence::{Lexeme, Phrase, Precedence, Resolution, Roles};
use crate::theory::parsing::shift_reduce::Parse;
use crate::theory::{Limit, Shape, Term};
use serde_json::Value;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "operator-conflicts",
    topic: Topic::Parsing,
    settings: &["terminals", "start", "precedence", "associativity", "word"],
    metrics: &[
        OldMetric::new("operators", [2..=2, 2..=3, 3..=4]),
        OldMetric::free("levels"),
        OldMetric::new("operations", [3..=3, 4..=5, 6..=7]),
        OldMetric::new("parentheses", [0..=0, 0..=1, 1..=1]),
        OldMetric::free("usual"),
        OldMetric::new("precedence_matters", [1..=1, 1..=1, 1..=1]),
        OldMetric::new("associativity_matters", [0..=1, 1..=1, 1..=1]),
    ],
    verdict: None,
    room: 20,
    questions: &[
        OldQuestion::new("conflicts"),
        OldQuestion::new("resolutions").follows("conflicts"),
        OldQuestion::new("value").follows("resolutions"),
    ],
    chain: Chaining::NONE,
    example: "precedence: - > *\nassociativity: - right, * left\nword: 2 * 7 - 4 - 1\n\
        E -> E - E | E * E | ( E ) | n\n",
    generators: &[Generator::first(draft::draft)],
    read,
};

const OPERATORS: Limit = Limit { max: 12, what: "operators" };
const FORM: &str = "this kind takes one nonterminal with binary operators, brackets and operands, \
    as in `E -> E + E | E * E | ( E ) | n`; `slr1` takes any grammar";

struct Solved {
    given: Grammar,
    precedence: Precedence,
    /// With its conflicts.
    lr: Lr,
    resolutions: Vec<Resolution>,
    word: Option<Parsed>,
}

struct Parsed {
    lexemes: Vec<Lexeme>,
    parse: Parse,
    tree: Phrase,
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    Ok(Box::new(Solved::read(source)?))
}

/// The parse of a word that is short enough, and its tree if it is in the language.
fn run(resolved: &Lr, word: &[Lexeme]) -> Result<(Parse, Option<Phrase>)> {
    let terminals: Vec<Terminal> = word.iter().map(|lexeme| lexeme.terminal).collect();
    let parse = Parse::new(resolved, &terminals)?;
    let tree = Phrase::of(resolved, &parse, word);
    Ok((parse, tree))
}

fn value(resolved: &Lr, word: &[Lexeme]) -> Option<i64> {
    run(resolved, word).ok()?.1?.value
}

impl Solved {
    fn read(source: &Source) -> Result<Self> {
        let given = notation::read(source, Purpose::Lr)?;
        let refusal = |message: String| source.body()[0].error(message).hint(FORM);
        let roles = Roles::of(&given).map_err(|body| {
            let body = notation::write_string(&given, body);
            refusal(format!("the right side `{body}` does not fit a grammar of operators"))
        })?;
        if roles.operators.is_empty() || roles.operands.is_empty() {
            return Err(refusal("the grammar needs an operator and an operand".to_owned()));
        }
        OPERATORS.check(roles.operators.len())?;
        let precedence = read_precedence(source, &given, &roles)?;
        let lr = Lr::new(&given, Method::Slr1)?;
        let resolutions = precedence.resolutions(&lr);
        let mut solved = Self { given, precedence, lr, resolutions, word: None };
        solved.word =
            source.setting("word").map(|w| solved.parse(w, &roles, source)).transpose()?;
        Ok(solved)
    }

    fn parse(&self, word: Fragment, roles: &Roles, source: &Source) -> Result<Parsed> {
        let (lexemes, places): (Vec<_>, Vec<_>) =
            read_lexemes(word, &self.given, roles)?.into_iter().unzip();
        let (parse, tree) = run(&self.precedence.resolve(&self.lr), &lexemes)?;
        let Some(tree) = tree else {
            let error = match parse.moves.last().and_then(|last| places.get(last.read)) {
                Some(place) => place.error(format!("the word cannot go on with `{place}`")),
                None => word.error("the word ends too soon"),
            };
            return Err(error.hint("write a word of the grammar, such as `2 + 3 * 4`"));
        };
        if tree.value.is_none() && lexemes.iter().any(|l| l.text.parse::<i64>().is_ok()) {
            source.note("the word has no value in whole numbers, so only its tree is asked for");
        }
        Ok(Parsed { lexemes, parse, tree })
    }

    fn value(&self) -> Option<i64> {
        self.word.as_ref()?.tree.value
    }

    /// Whether the word has another value, or none, under `other`.
    fn differs(&self, other: &Precedence) -> bool {
        let under = |word: &Parsed| value(&other.resolve(&self.lr), &word.lexemes);
        self.value().is_some() && self.word.as_ref().and_then(under) != self.value()
    }

    fn operators(&self) -> Vec<Terminal> {
        let mut all: Vec<_> = self.precedence.0.iter().flat_map(|l| l.operators.clone()).collect();
        all.sort();
        all
    }

    fn usual(&self) -> Option<Precedence> {
        Precedence::usual(&self.given, &self.operators())
    }
}

impl OldExercise for Solved {
    fn input(&self) -> String {
        let mut settings = vec![
            ("precedence", write_levels(&self.given, &self.precedence)),
            ("associativity", write_sides(&self.given, &self.precedence)),
        ];
        settings.extend(self.word.iter().map(|w| ("word", write_lexemes(&self.given, &w.lexemes))));
        notation::write_with(&self.given, &settings)
    }

    fn metrics(&self) -> Metrics {
        let items: usize = self.lr.automaton.states.iter().map(|set| set.items().count()).sum();
        let nodes: Vec<&Phrase> = self.word.iter().flat_map(|word| word.tree.postorder()).collect();
        let operations = nodes.iter().filter(|node| node.operation().is_some()).count();
        vec![
            ("work", items + 2 * self.resolutions.len() + nodes.len()),
            ("operators", self.operators().len()),
            ("levels", self.precedence.0.len()),
            ("operations", operations),
            ("parentheses", nodes.iter().filter(|n| n.children.len() == 3).count() - operations),
            ("usual", (self.usual().as_ref() == Some(&self.precedence)).into()),
            ("precedence_matters", self.differs(&self.precedence.reversed()).into()),
            ("associativity_matters", self.differs(&self.precedence.mirrored()).into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        let term = |terminal: Terminal| Symbol::from(terminal).term();
        self.given.shape(shape);
        for operator in self.operators() {
            let level = self.precedence.level(operator);
            let sign = self.given.name(operator).bytes().map(usize::from).sum();
            let values = [level, self.precedence.0[level].side as usize, sign].map(Term::Fixed);
            shape.fact("operator", values.into_iter().chain([term(operator)]));
        }
        for (place, lexeme) in self.word.iter().flat_map(|word| &word.lexemes).enumerate() {
            let number = lexeme.text.parse().map_or(term(lexeme.terminal), Term::Fixed);
            shape.fact("lexeme", [Term::Fixed(place), number]);
        }
    }

    fn answer(&self) -> Value {
        self.record()
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        self.typed_fields(conventions)
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let parser = self.parser(conventions);
        let order = self.lr.augmented.symbols().map(|symbol| parser.show().symbol(symbol));
        let order = Math::list(order);
        let mut questions = vec![
            say!(
                "operator-conflicts.ask_conflicts",
                production = parser.production(0),
                order = order
            ),
            KIND.say("ask_resolutions"),
        ];
        questions.extend(self.word.as_ref().map(|word| self.ask_word(word)));
        OldStatement::new(Show(&self.given).given(), questions).with_premises(self.rules())
    }

    fn has(&self, question: &str) -> bool {
        question != "value" || self.word.is_some()
    }

    fn work_on(&self, question: &str) -> usize {
        match question {
            "resolutions" => self.resolutions.len(),
            "value" => self.word.as_ref().map_or(0, |word| word.tree.postorder().len()),
            _ => 0,
        }
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let parser = self.parser(conventions);
        let word = self.word.iter().flat_map(|word| self.word_steps(word, parser));
        self.conflict_steps(parser).into_iter().chain(word).collect()
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let word = self.word.iter().flat_map(|word| self.word_results(word));
        [self.resolution_table(self.parser(conventions)).into()].into_iter().chain(word).collect()
    }

    fn marking(&self) -> Vec<OldMark> {
        let last = if self.value().is_some() { "mark_value" } else { "mark_tree" };
        let mut marks = vec![
            KIND.mark(3, "mark_states").of("conflicts"),
            KIND.mark(2, "mark_conflicts").of("conflicts"),
            KIND.mark(3, "mark_resolutions").of("resolutions"),
        ];
        marks.extend(self.word.as_ref().map(|_| KIND.mark(2, last).of("value")));
        marks
    }
}
