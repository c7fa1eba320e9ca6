//! The SLR(1) conflicts of an ambiguous grammar of operators, and how precedence resolves them.

mod abstract_signs;
mod draft;
mod fields;
mod rules;
mod solution;
#[cfg(test)]
mod tests;

use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::show::Parser;
use crate::exercise::prelude::*;
use crate::formula::Math;
use crate::notation::Fragment;
use crate::notation::grammar::{self as notation, Purpose};
use crate::notation::operators::{
    Meaning, read_lexemes, read_meanings, read_precedence, write_levels, write_lexemes,
    write_meanings, write_sides,
};
use crate::theory::grammar::{Grammar, Symbol, Terminal};
use crate::theory::parsing::lr::{Lr, Method};
use crate::theory::parsing::precedence::{Lexeme, Phrase, Precedence, Resolution, Roles};
use crate::theory::parsing::shift_reduce::Parse;
use crate::theory::{Limit, Term};

pub const KIND: Kind = Kind {
    name: "operator-conflicts",
    topic: Topic::Parsing,
    variant: Variant::Full,
    settings: &["terminals", "start", "precedence", "associativity", "meaning", "word"],
    verdict: None,
    room: 20,
    chain: Chaining::NONE,
    example: "precedence: - > *\nassociativity: - right, * left\nword: 2 * 7 - 4 - 1\n\
        E -> E - E | E * E | ( E ) | n\n",
    generators: &[
        Generator::first(draft::draft),
        Generator::since(Edition::Two, abstract_signs::draft),
    ],
    solver: &Solver {
        read: Solved::read,
        metrics: METRICS,
        questions: &[CONFLICTS, RESOLUTIONS, VALUE],
    },
};

const METRICS: &[Metric<Solved>] = &[
    Metric::new("operators", [2..=2, 2..=3, 3..=4], |it| it.operators().len()),
    Metric::free("levels", |it| it.precedence.0.len()),
    Metric::new("operations", [3..=3, 4..=5, 6..=7], |it| {
        it.nodes(|node| node.operation().is_some())
    }),
    Metric::new("parentheses", [0..=0, 0..=1, 1..=1], |it| {
        it.nodes(|node| node.children.len() == 3 && node.operation().is_none())
    }),
    Metric::free("usual", |it| (it.usual().as_ref() == Some(&it.precedence)).into()),
    Metric::new("precedence_matters", [1..=1, 1..=1, 1..=1], |it| {
        it.differs(&it.precedence.reversed()).into()
    }),
    Metric::new("associativity_matters", [0..=1, 1..=1, 1..=1], |it| {
        it.differs(&it.precedence.mirrored()).into()
    }),
];

const CONFLICTS: Question<Solved> = Question {
    work: |it| {
        let items = it.lr.automaton.states.iter().map(|set| set.items().count());
        items.sum::<usize>() + it.resolutions.len()
    },
    prompt: |it, c| {
        let parser = Parser::new(&it.lr, c);
        let order = Math::list(it.lr.augmented.symbols().map(|s| parser.show().symbol(s)));
        let production = parser.production(0);
        say!("operator-conflicts.ask_conflicts", production = production, order = order).into()
    },
    heading: |_, _| KIND.say("heading_conflicts"),
    solution: |it, c| it.conflict_steps(Parser::new(&it.lr, c)),
    marks: |_| KIND.marks(&[(3, "mark_states"), (2, "mark_conflicts")]),
    fields: Solved::action_fields,
    ..Question::named("conflicts")
};

const RESOLUTIONS: Question<Solved> = Question {
    work: |it| it.resolutions.len(),
    prompt: |_, _| KIND.say("ask_resolutions").into(),
    heading: |_, _| KIND.say("heading_resolutions"),
    solution: |it, c| {
        let table = it.resolution_table(Parser::new(&it.lr, c));
        vec![KIND.say("method").into(), Block::Result(vec![table.into()])]
    },
    marks: |_| KIND.marks(&[(3, "mark_resolutions")]),
    fields: Solved::action_fields,
    ..Question::named("resolutions").follows("conflicts")
};

const VALUE: Question<Solved> = Question {
    applies: |it| it.word.is_some(),
    work: |it| it.nodes(|_| true),
    prompt: |it, _| it.word.as_ref().map(|word| it.ask_word(word)).unwrap_or_default().into(),
    heading: |it, _| KIND.say(if it.value().is_some() { "heading_value" } else { "heading_tree" }),
    solution: |it, c| {
        it.word.iter().flat_map(|word| it.word_steps(word, Parser::new(&it.lr, c))).collect()
    },
    marks: |it| KIND.marks(&[(2, if it.value().is_some() { "mark_value" } else { "mark_tree" })]),
    fields: |it, _| it.word_fields(),
    ..Question::named("value").follows("resolutions")
};

const OPERATORS: Limit = Limit { max: 12, what: "operators" };
const FORM: &str = "this kind takes one nonterminal with binary operators, brackets and operands, \
    as in `E -> E + E | E * E | ( E ) | n`; `slr1` takes any grammar";

struct Solved {
    given: Grammar,
    precedence: Precedence,
    meanings: Vec<Meaning>,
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

/// The parse of a word, and its tree if the word is in the language.
fn run(resolved: &Lr, word: &[Lexeme]) -> Result<(Parse, Option<Phrase>)> {
    let terminals: Vec<Terminal> = word.iter().map(|lexeme| lexeme.terminal).collect();
    let parse = Parse::new(resolved, &terminals)?;
    let tree = Phrase::of(resolved, &parse, word);
    Ok((parse, tree))
}

fn value(resolved: &Lr, word: &[Lexeme]) -> Option<i64> {
    run(resolved, word).ok()?.1?.value
}

/// Writes the lexemes of a word on the leaves of its tree, from the left.
fn label_leaves(tree: &mut Phrase, word: &mut std::slice::Iter<Lexeme>) {
    if tree.text.is_some() {
        tree.text = word.next().map(|lexeme| lexeme.text.clone());
    }
    tree.children.iter_mut().for_each(|child| label_leaves(child, word));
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
        let meanings = read_meanings(source, &given, &roles)?;
        let lr = Lr::new(&given, Method::Slr1)?;
        let resolutions = precedence.resolutions(&lr);
        let mut solved = Self { given, precedence, meanings, lr, resolutions, word: None };
        solved.word =
            source.setting("word").map(|w| solved.parse(w, &roles, source)).transpose()?;
        Ok(solved)
    }

    fn parse(&self, word: Fragment, roles: &Roles, source: &Source) -> Result<Parsed> {
        let (lexemes, places): (Vec<_>, Vec<_>) =
            read_lexemes(word, &self.given, roles)?.into_iter().unzip();
        let (parse, tree) = self.run_under(&self.precedence, &lexemes)?;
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

    /// Like [`run`], with each operator computing what `meaning:` says.
    fn run_under(&self, rules: &Precedence, word: &[Lexeme]) -> Result<(Parse, Option<Phrase>)> {
        let arithmetic = word.iter().map(|Lexeme { terminal, text }| Lexeme {
            terminal: *terminal,
            text: self.meaning(*terminal).unwrap_or(text).to_owned(),
        });
        let (parse, mut tree) = run(&rules.resolve(&self.lr), &Vec::from_iter(arithmetic))?;
        tree.iter_mut().for_each(|tree| label_leaves(tree, &mut word.iter()));
        Ok((parse, tree))
    }

    fn meaning(&self, operator: Terminal) -> Option<&'static str> {
        self.meanings.iter().find(|meaning| meaning.0 == operator).map(|meaning| meaning.1)
    }

    fn value(&self) -> Option<i64> {
        self.word.as_ref()?.tree.value
    }

    /// How many nodes of the word's tree pass `test`.
    fn nodes(&self, test: fn(&Phrase) -> bool) -> usize {
        self.word.iter().flat_map(|word| word.tree.postorder()).filter(|node| test(node)).count()
    }

    /// Whether the word has another value, or none, under `other`.
    fn differs(&self, other: &Precedence) -> bool {
        let under = |word: &Parsed| self.run_under(other, &word.lexemes).ok()?.1?.value;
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

impl Exercise for Solved {
    fn input(&self) -> String {
        let mut settings = vec![
            ("precedence", write_levels(&self.given, &self.precedence)),
            ("associativity", write_sides(&self.given, &self.precedence)),
        ];
        if !self.meanings.is_empty() {
            settings.push(("meaning", write_meanings(&self.given, &self.meanings)));
        }
        settings.extend(self.word.iter().map(|w| ("word", write_lexemes(&self.given, &w.lexemes))));
        notation::write_with(&self.given, &settings)
    }

    fn shape(&self, shape: &mut Shape) {
        let term = |terminal: Terminal| Symbol::from(terminal).term();
        self.given.shape(shape);
        for operator in self.operators() {
            let level = self.precedence.level(operator);
            let sign = self.meaning(operator).unwrap_or(self.given.name(operator));
            let sign = sign.bytes().map(usize::from).sum();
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given()).with_premises(self.rules())
    }

    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        let table = self.resolution_table(Parser::new(&self.lr, conventions));
        let word = self.word.iter().flat_map(|word| self.word_results(word));
        Some([table.into()].into_iter().chain(word).collect())
    }
}
