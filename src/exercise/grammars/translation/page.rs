//! The statement, the key and the forms.

use super::wording::{letter, word};
use super::{KIND, Problem, Run};
use crate::document::{Align, Block, Equation, Table, Text, say};
use crate::exercise::grammars::show::barred;
use crate::exercise::{Conventions, OldStatement};
use crate::formula::{Math, math};
use crate::theory::translation::{BOTTOM, Configuration, END, Element, Move, Scheme, Transducer};

const MOVE_COLUMNS: [&str; 6] = ["state", "read", "pop", "next", "push", "write"];
const RUN_COLUMNS: [&str; 4] = ["state", "input", "stack", "output"];

fn end(conventions: &Conventions) -> Math {
    letter(conventions.end_marker)
}

fn symbols<'a>(names: impl IntoIterator<Item = &'a str>) -> Math {
    Math::string(names.into_iter().map(|name| Math::name(if name == BOTTOM { "Z0" } else { name })))
}

pub fn statement(problem: &Problem, conventions: &Conventions) -> OldStatement {
    let examples = problem.examples();
    let mut table = Table::new([KIND.say("source"), KIND.say("target")]);
    examples.iter().for_each(|(source, target)| table.row([word(source), word(target)]));
    let strangers = problem.strangers(&examples);
    let series = Text::series(strangers.iter().map(|own| word(own)));
    let shown = match strangers.len() {
        0 => KIND.say("examples"),
        n => say!("translation.examples_and_strangers", n = n, words = series),
    };
    let given = vec![problem.given().into(), shown.into(), table.into()];
    let ask =
        if problem.is_total() { "translation.ask_total" } else { "translation.ask_transducer" };
    let questions = [say!(ask, end = end(conventions)), KIND.say("ask_scheme")];
    let run = problem.run.iter().map(|run| say!("translation.ask_run", word = word(&run.word)));
    OldStatement::new(given, questions.into_iter().chain(run))
}

pub fn solution(problem: &Problem, conventions: &Conventions) -> Vec<Block> {
    let Problem { scheme, transducer, .. } = problem;
    let mut results = results(problem, conventions).into_iter().map(Block::Result);
    let legend = [
        problem.legend("state", transducer.states()),
        problem.legend("stack", transducer.stack_symbols()),
    ];
    let determinism = match transducer.conflict() {
        None => KIND.say("deterministic"),
        Some((i, j)) => say!("translation.nondeterministic", first = i + 1, second = j + 1),
    };
    let mut blocks = vec![
        Block::Heading(KIND.say("heading_transducer")),
        problem.say("idea").into(),
        Block::bullets(legend.concat()),
        say!("translation.reading", end = end(conventions)).then(determinism).into(),
    ];
    blocks.extend(results.next());
    blocks.extend([
        Block::Heading(KIND.say("heading_scheme")),
        KIND.say("braces").then(problem.say("scheme")).into(),
        Block::bullets(problem.legend("rule", scheme.nonterminals())),
    ]);
    blocks.extend(results.next());
    if let Some(run) = &problem.run {
        let table = trace(transducer, run, conventions).into();
        blocks.extend([Block::Heading(KIND.say("heading_run")), KIND.say("trace").into(), table]);
    }
    blocks.extend(results);
    blocks
}

/// For each question.
pub fn results(problem: &Problem, conventions: &Conventions) -> Vec<Vec<Block>> {
    let Problem { scheme, transducer, run, .. } = problem;
    let ends = say!("translation.transducer", start = Math::name(&transducer.start));
    let axiom = say!("translation.scheme", axiom = Math::name(scheme.axiom()));
    let output = run
        .iter()
        .map(|run| vec![Block::Display(math!("τ({}) = {}", word(&run.word), word(&run.output)))]);
    [vec![ends.into(), moves(transducer, conventions).into()], vec![axiom.into(), rules(scheme)]]
        .into_iter()
        .chain(output)
        .collect()
}

fn numbered(columns: &[&str]) -> Table {
    Table::new(["move"].iter().chain(columns).map(|key| KIND.say(key)))
}

fn moves(transducer: &Transducer, conventions: &Conventions) -> Table {
    let mut table = numbered(&MOVE_COLUMNS);
    for (index, Move { from, read, pop, to, push, write }) in transducer.moves.iter().enumerate() {
        let read = read.map(|own| if own == END { end(conventions) } else { letter(own) });
        table.row([
            math!("{}", index + 1),
            Math::name(from),
            read.unwrap_or_else(Math::epsilon),
            symbols(pop.as_deref()),
            Math::name(to),
            symbols(push.iter().map(String::as_str)),
            word(write),
        ]);
    }
    table
}

fn rules(scheme: &Scheme) -> Block {
    let element = |element: &Element| match element {
        Element::Read(own) => letter(*own),
        Element::Write(own) => Math::set([word(own)]),
        Element::Nonterminal(name) => Math::name(name),
    };
    let line = |head| {
        let bodies = scheme.alternatives(head).map(|body| Math::string(body.iter().map(element)));
        Equation::new(Math::name(head), '→', barred(bodies))
    };
    Block::Aligned(scheme.nonterminals().into_iter().map(line).collect())
}

fn trace(transducer: &Transducer, run: &Run, conventions: &Conventions) -> Table {
    let tape = Vec::from_iter(run.word.chars().map(letter).chain([end(conventions)]));
    let mut table = numbered(&RUN_COLUMNS);
    for (index, now) in transducer.computations(&run.word).into_iter().flatten().flatten() {
        let Configuration { state, position, stack, output } = now;
        table.row([
            index.map(|index| math!("{}", index + 1)).unwrap_or_default(),
            Math::name(state),
            Math::string(tape[position..].iter().cloned()),
            symbols(stack),
            word(&output),
        ]);
    }
    table.aligned(Align::Right, [2]).aligned(Align::Left, [3, 4])
}

/// The rows are counted roughly and generously, since other solutions have other moves.
pub fn form(problem: &Problem, question: &str) -> Vec<Block> {
    let (columns, rows, width) = match (question, &problem.run) {
        ("transducer", _) => (&MOVE_COLUMNS[..], problem.transducer.moves.len(), 4),
        ("run", Some(run)) => (&RUN_COLUMNS[..], run.steps, 8),
        _ => return Vec::new(),
    };
    let mut table = numbered(columns);
    table.groups = vec![(KIND.say(&format!("heading_{question}")), table.header.len())];
    for _ in 0..(rows + 2).next_multiple_of(4) {
        table.row([Text::gap(2, 1)].into_iter().chain(columns.iter().map(|_| Text::gap(width, 1))));
    }
    vec![table.into()]
}
