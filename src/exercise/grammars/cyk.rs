//! Membership by the algorithm of Cocke, Younger and Kasami.

use super::chomsky;
use super::show::Show;
use super::words::{self, Given};
use crate::document::{Align, Cell, Table};
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::generate::grammar::{binary, sample, worded};
use crate::notation::grammar::write_string;
use crate::theory::grammar::chomsky::{Conversion, convert, is_normal};
use crate::theory::grammar::cyk::{Cyk, Reading, Reason, spans};
use crate::theory::grammar::{Grammar, Terminal};

pub const KIND: Kind = Kind {
    name: "cyk",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["terminals", "start", "word"],
    verdict: Some("accepted"),
    room: 25,
    chain: Chaining {
        word: Some(word),
        unbounded: &["productions", "filled"],
        ..Chaining::ON_GRAMMAR
    },
    example: "word: b a a b a\nS -> A B | B C\nA -> B A | a\nB -> C C | b\nC -> A B | a\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[TABLE, VERDICT] },
};

const METRICS: &[Metric<Membership>] = &[
    Metric::new("length", [4..=4, 5..=6, 7..=8], |it| it.given.word.len()),
    Metric::new("productions", [6..=7, 7..=9, 9..=11], |it| it.given.grammar.productions().count()),
    Metric::new("filled", [50..=85, 50..=85, 50..=85], |it| it.cyk.filled()),
    Metric::new("conversion", [0..=0, 0..=0, 0..=0], |it| it.conversion.is_some().into()),
    Metric::free("accepted", |it| it.cyk.accepted.into()),
];

const TABLE: Question<Membership> = Question {
    work: |it| {
        let Given { grammar, word } = &it.given;
        let members: usize = it.cyk.cells.iter().flatten().map(|cell| cell.members.len()).sum();
        let converting = it.conversion.as_ref().map_or(0, |done| chomsky::work(grammar, done));
        converting + word.len() * (word.len() + 1) / 2 + members
    },
    prompt: |it, _| say!("cyk.ask_table", word = it.given.shown()).into(),
    heading: |_, _| say!("cyk.heading_table"),
    solution: |it, _| [it.method(), vec![Block::Result(vec![it.table()])]].concat(),
    marks: |it| {
        let conversion = it.conversion.iter().map(|_| (6, "mark_conversion"));
        KIND.marks(&Vec::from_iter(conversion.chain([(1, "mark_diagonal"), (6, "mark_table")])))
    },
    fields: |it, _| {
        let n = it.given.word.len();
        (0..n).map(|i| (i, i)).chain(spans(n)).map(|(i, j)| it.field(i, j)).collect()
    },
    ..Question::named("table")
};

/// It counts for no work: only one verdict has a tree, and both must meet a class's one target.
const VERDICT: Question<Membership> = Question {
    prompt: |_, _| say!("cyk.ask_verdict").into(),
    heading: |_, _| say!("cyk.heading_verdict"),
    solution: |it, _| {
        let has_splits = it.cyk.accepted && it.given.word.len() > 1;
        let reading = has_splits.then(|| say!("cyk.reading").into());
        reading.into_iter().chain([Block::Result(it.verdict())]).collect()
    },
    marks: |it| KIND.marks(&[(3, if it.cyk.accepted { "mark_tree" } else { "mark_verdict" })]),
    fields: |it, _| {
        vec![Field::flag("accepted", say!("check.accepted"), it.cyk.accepted).with_weight(2)]
    },
    ..Question::named("verdict").follows("table")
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

fn read(source: &Source) -> Result<Membership> {
    let given = Given::read(source)?;
    let conversion = conversion(&given.grammar)?;
    let normal = conversion.as_ref().map_or(&given.grammar, |done| &done.grammar).clone();
    let cyk = Cyk::run(&normal, &given.word)?;
    let reading = cyk.reading(normal.start, &given.word);
    Ok(Membership { given, conversion, normal, cyk, reading })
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

    fn field(&self, i: usize, j: usize) -> Field<'_> {
        let all = self.normal.nonterminals().map(|head| self.normal.name(head));
        Field::set(format!("V({},{})", i + 1, j + 1), cell_name(i, j), self.names(i, j), all)
            .empty_if_omitted()
            .at("table", math!("i = {}", i + 1), math!("j = {}", j + 1))
    }

    fn method(&self) -> Vec<Block> {
        let reasons = self.reasons();
        if reasons.rows.is_empty() {
            return Vec::from_iter(self.given.word.first().map(|_| say!("cyk.method").into()));
        }
        vec![say!("cyk.method").then(say!("cyk.listed")).into(), reasons.into()]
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

impl Exercise for Membership {
    fn input(&self) -> String {
        self.given.write()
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        let grammar = &self.given.grammar;
        let steps = |_| [say!("cyk.ask_conversion").into(), chomsky::tasks(grammar)];
        Preamble::new(Show(grammar).given()).with_premises(self.conversion.iter().flat_map(steps))
    }

    fn remarks(&self, _: &Conventions) -> Vec<Block> {
        let Some(conversion) = &self.conversion else {
            return Vec::from_iter(Show(&self.normal).oddities());
        };
        let steps = chomsky::solution(&self.given.grammar, conversion);
        [vec![say!("cyk.not_normal").into()], steps].concat()
    }

    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        let normal = self.conversion.iter().map(|_| Show(&self.normal).grammar());
        Some(normal.chain([self.table()]).chain(self.verdict()).collect())
    }
}
