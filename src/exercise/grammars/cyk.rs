//! Membership by the algorithm of Cocke, Younger and Kasami.

use super::chomsky;
use super::show::Show;
use super::words::{self, Given};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Align, Block, Cell, Table, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::formula::{Math, math};
use crate::generate::Stream;
use crate::generate::grammar::{binary, sample, worded};
use crate::notation::Source;
use crate::notation::grammar::write_string;
use crate::theory::Shape;
use crate::theory::grammar::chomsky::{Conversion, convert, is_normal};
use crate::theory::grammar::cyk::{Cyk, Reading, Reason, spans};
use crate::theory::grammar::{Grammar, Terminal};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "cyk",
    topic: Topic::Grammars,
    settings: &["terminals", "start", "word"],
    metrics: &[
        OldMetric::new("length", [4..=4, 5..=6, 7..=8]),
        OldMetric::new("productions", [6..=7, 7..=9, 9..=11]),
        OldMetric::new("filled", [50..=85, 50..=85, 50..=85]),
        OldMetric::new("conversion", [0..=0, 0..=0, 0..=0]),
        OldMetric::free("accepted"),
    ],
    verdict: Some("accepted"),
    room: 25,
    questions: &[OldQuestion::new("table"), OldQuestion::new("verdict").follows("table")],
    chain: Chaining {
        word: Some(word),
        unbounded: &["productions", "filled"],
        ..Chaining::ON_GRAMMAR
    },
    example: "word: b a a b a\nS -> A B | B C\nA -> B A | a\nB -> C C | b\nC -> A B | a\n",
    generators: &[Generator::first(draft)],
    read,
};

/// How many words a draft tries on its grammar.
const WORDS: usize = 8;

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (productions, length) =
        (constraints.size("productions", stream), constraints.size("length", stream));
    let grammar = if constraints.flag("conversion") == Some(true) {
        worded::grammar(stream, productions / 2)?
    } else {
        let nonterminals = (productions + stream.below(2)) / 2;
        binary::draw(stream, nonterminals.min(productions / 3 + 2), productions)?
    };
    let conversion = conversion(&grammar).ok()?;
    let normal = conversion.as_ref().map_or(&grammar, |conversion| &conversion.grammar);
    let letters: Vec<Terminal> = grammar.terminals().collect();
    let is_good = |word: &Vec<Terminal>| {
        words::is_varied(word)
            && Cyk::run(normal, word).is_ok_and(|cyk| {
                // A letter at either end that combines with nothing would give the verdict away.
                let is_used = |(i, j): (usize, usize)| !cyk.cells[i][j].members.is_empty();
                spans(length).filter(|span| span.0 == 0).any(is_used)
                    && spans(length).filter(|span| span.1 + 1 == length).any(is_used)
                    && constraints.range("filled").contains(&cyk.filled())
                    && constraints.range("accepted").contains(&cyk.accepted.into())
            })
    };
    let mut words = (0..WORDS).map(|_| (0..length).map(|_| *stream.pick(&letters)).collect());
    let word = words.find(is_good)?;
    Some(Given { grammar, word }.write())
}

/// A word of the grammar of `text`, with one letter changed if it must be rejected.
fn word(stream: &mut Stream, constraints: &Constraints, text: &str) -> Option<String> {
    let grammar = words::grammar_of(text)?;
    let length = constraints.size("length", stream);
    let mut word = sample::word(stream, &grammar, &(length..=length))?;
    if constraints.flag("accepted") == Some(false) {
        let place = stream.below(word.len());
        *word.get_mut(place)? = Terminal(stream.below(grammar.terminals().len()));
    }
    Some(write_string(&grammar, &words::symbols(&word)))
}

fn conversion(grammar: &Grammar) -> Result<Option<Conversion>> {
    Ok((!is_normal(grammar)).then(|| convert(grammar)).transpose()?)
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = Given::read(source)?;
    let conversion = conversion(&given.grammar)?;
    let normal = conversion.as_ref().map_or(&given.grammar, |done| &done.grammar).clone();
    let cyk = Cyk::run(&normal, &given.word)?;
    let reading = cyk.reading(normal.start, &given.word);
    Ok(Box::new(Membership { given, conversion, normal, cyk, reading }))
}

struct Membership {
    given: Given,
    conversion: Option<Conversion>,
    normal: Grammar,
    cyk: Cyk,
    reading: Option<Reading>,
}

fn cell_name(i: usize, j: usize) -> Math {
    math!("V_[{},{}]", i + 1, j + 1)
}

impl Membership {
    fn set(&self, i: usize, j: usize) -> Math {
        Math::set(self.cyk.cells[i][j].members.iter().map(|&n| Show(&self.normal).symbol(n)))
    }

    fn names(&self, i: usize, j: usize) -> Vec<&str> {
        self.cyk.cells[i][j].members.iter().map(|&member| self.normal.name(member)).collect()
    }

    fn table(&self) -> Block {
        let (show, word) = (Show(&self.normal), &self.given.word);
        if word.is_empty() {
            return say!("cyk.no_table").into();
        }
        let columns = (1..=word.len()).map(|j| math!("j = {}", j));
        let mut table = Table::new([math!("i")].into_iter().chain(columns));
        let letters = word.iter().map(|&letter| show.symbol(letter).into());
        table.groups = [Text::default()].into_iter().chain(letters).map(|text| (text, 1)).collect();
        for i in 0..word.len() {
            let cells = (0..word.len()).map(|j| {
                let is_used = self.reading.iter().any(|reading| reading.cells.contains(&(i, j)));
                Cell::marked_if(is_used, if j < i { Math::default() } else { self.set(i, j) })
            });
            table.row([Cell::from(i + 1)].into_iter().chain(cells));
        }
        table.into()
    }

    /// A row for each cell above the diagonal that is not empty, with a line for each split.
    fn reasons(&self) -> Table {
        let show = Show(&self.normal);
        let header = ["cell", "substring", "reasons", "members"].map(|key| KIND.say(key));
        let mut table = Table::new(header).aligned(Align::Left, [2]);
        for (i, j) in spans(self.given.word.len()) {
            let reasons = &self.cyk.cells[i][j].reasons;
            let lines = reasons.chunk_by(|a, b| a.split == b.split).map(|same| {
                let production = |&Reason { head, left, right, .. }: &Reason| {
                    show.productions(head, &[vec![left.into(), right.into()]])
                };
                say!(
                    "cyk.split",
                    left = cell_name(i, same[0].split),
                    right = cell_name(same[0].split + 1, j),
                    productions = Text::join(same.iter().map(production), ", "),
                )
            });
            if !reasons.is_empty() {
                let substring = show.string(&words::symbols(&self.given.word[i..=j]));
                let [name, substring, set] =
                    [cell_name(i, j), substring, self.set(i, j)].map(Text::from);
                table.row([name, substring, Text::lines(lines), set]);
            }
        }
        table
    }

    fn verdict(&self) -> Vec<Block> {
        let show = Show(&self.normal);
        let key = match (self.given.word.is_empty(), self.cyk.accepted) {
            (false, true) => "cyk.accepted",
            (false, false) => "cyk.rejected",
            (true, true) => "cyk.empty_accepted",
            (true, false) => "cyk.empty_rejected",
        };
        let cell = cell_name(0, self.given.word.len().saturating_sub(1));
        let text = say!(key, start = show.symbol(self.normal.start), cell = cell);
        let Some(Reading { tree, is_unique, .. }) = &self.reading else { return vec![text.into()] };
        let text = text.then(KIND.say(if *is_unique { "only_tree" } else { "some_tree" }));
        vec![text.into(), words::figure(show, tree)]
    }
}

impl OldExercise for Membership {
    fn input(&self) -> String {
        self.given.write()
    }

    fn metrics(&self) -> Metrics {
        let Given { grammar, word } = &self.given;
        // The tree is left out: only one verdict has it, and both must meet the same target.
        let members: usize = self.cyk.cells.iter().flatten().map(|cell| cell.members.len()).sum();
        let converting = self.conversion.as_ref().map_or(0, |done| chomsky::work(grammar, done));
        vec![
            ("work", converting + word.len() * (word.len() + 1) / 2 + members),
            ("length", word.len()),
            ("productions", grammar.productions().count()),
            ("filled", self.cyk.filled()),
            ("conversion", self.conversion.is_some().into()),
            ("accepted", self.cyk.accepted.into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        let places = || 0..self.given.word.len();
        let row = |i| places().map(|j| self.names(i, j)).collect();
        let table: Vec<Vec<Vec<&str>>> = places().map(row).collect();
        let mut answer = json!({"table": table, "accepted": self.cyk.accepted});
        if self.conversion.is_some() {
            answer["grammar"] = Show(&self.normal).json();
        }
        answer
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let n = self.given.word.len();
        let cell = |(i, j): (usize, usize)| {
            let (key, label) = (format!("V({},{})", i + 1, j + 1), cell_name(i, j));
            let all = self.normal.nonterminals().map(|head| self.normal.name(head));
            let field =
                Field::set(key, label, self.names(i, j), all).empty_if_omitted().of(&["table"]);
            field.at("table", math!("i = {}", i + 1), math!("j = {}", j + 1))
        };
        let verdict =
            Field::flag("accepted", say!("check.accepted"), self.cyk.accepted).of(&["verdict"]);
        (0..n).map(|i| (i, i)).chain(spans(n)).map(cell).chain([verdict.weighing(2)]).collect()
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let grammar = &self.given.grammar;
        let steps = |_| [say!("cyk.ask_conversion").into(), chomsky::tasks(grammar)];
        let table = say!("cyk.ask_table", word = self.given.shown());
        OldStatement::new(Show(grammar).given(), [table, say!("cyk.ask_verdict")])
            .with_premises(self.conversion.iter().flat_map(steps))
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        let mut blocks = match &self.conversion {
            Some(conversion) => {
                let steps = chomsky::solution(&self.given.grammar, conversion);
                [vec![say!("cyk.not_normal").into()], steps].concat()
            }
            None => Vec::from_iter(Show(&self.normal).oddities()),
        };
        blocks.push(Block::Heading(say!("cyk.heading_table")));
        let reasons = self.reasons();
        if !reasons.rows.is_empty() {
            blocks.extend([say!("cyk.method").then(say!("cyk.listed")).into(), reasons.into()]);
        } else if !self.given.word.is_empty() {
            blocks.push(say!("cyk.method").into());
        }
        blocks.push(Block::Result(vec![self.table()]));
        blocks.push(Block::Heading(say!("cyk.heading_verdict")));
        if self.cyk.accepted && self.given.word.len() > 1 {
            blocks.push(say!("cyk.reading").into());
        }
        blocks.push(Block::Result(self.verdict()));
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let normal = self.conversion.iter().map(|_| Show(&self.normal).grammar());
        normal.chain([self.table()]).chain(self.verdict()).collect()
    }

    fn marking(&self) -> Vec<OldMark> {
        let conversion = self.conversion.iter().map(|_| (6, "mark_conversion"));
        let table = conversion.chain([(1, "mark_diagonal"), (6, "mark_table")]);
        let verdict = KIND.mark(3, if self.cyk.accepted { "mark_tree" } else { "mark_verdict" });
        table
            .map(|(weight, key)| KIND.mark(weight, key).of("table"))
            .chain([verdict.of("verdict")])
            .collect()
    }
}
