//! The key: what must be remembered, what each state stands for, and the model that is asked for.

use super::{KIND, Model, Problem, meaning, wording};
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::automata::{show, state_elimination};
use crate::exercise::grammars::show::Show;
use crate::notation::regular::regex::Syntax;

pub fn solution(problem: &Problem, conventions: &Conventions) -> Vec<Block> {
    let Problem { language, design, .. } = problem;
    let literals = language.condition.literals();
    let memories = literals.iter().map(|literal| wording::memory(&literal.property));
    let opening = say!("automaton-design.remember", n = literals.len());
    let mut blocks = match problem.model {
        Model::Dfa => vec![opening.into()],
        _ => vec![KIND.say("through_dfa").then(opening).into()],
    };
    blocks.push(Block::bullets(memories));
    blocks.extend(remark(problem).map(Block::from));
    blocks.extend([KIND.say("states").into(), states(problem).into()]);
    let mut arcs = KIND.say("arcs");
    if !design.dfa.missing().is_empty() {
        arcs = arcs.then(KIND.say("omitted"));
    }
    blocks.push(arcs.into());
    match &problem.model {
        Model::Dfa => {}
        Model::Regex(elimination) => {
            blocks.extend([show::figure(&design.dfa), KIND.say("to_regex").into()]);
            blocks.extend(state_elimination::outline(&design.trimmed(), elimination, conventions));
        }
        Model::Grammar(_) => blocks.push(KIND.say("to_grammar").into()),
    }
    blocks.push(Block::Result(result(problem, conventions)));
    blocks
}

pub fn result(problem: &Problem, conventions: &Conventions) -> Vec<Block> {
    let dfa = &problem.design.dfa;
    match &problem.model {
        Model::Dfa => {
            vec![say!("automaton-design.dfa", n = dfa.states.len()).into(), show::figure(dfa)]
        }
        Model::Regex(elimination) => {
            let regex = show::regex(&elimination.regex, Syntax::default(), conventions);
            vec![say!("automaton-design.regex", regex = regex).into()]
        }
        Model::Grammar(grammar) => {
            let show = Show(grammar);
            let axiom = show.symbol(grammar.start);
            vec![say!("automaton-design.grammar", axiom = axiom).into(), show.grammar()]
        }
    }
}

/// Says so if the language is empty or has every word, or if one of its conditions is redundant.
fn remark(Problem { language, design, .. }: &Problem) -> Option<Text> {
    if design.dfa.accept.is_empty() {
        return Some(KIND.say("empty"));
    }
    if design.product_states.iter().all(|product_state| language.contains(&product_state.word)) {
        return Some(KIND.say("universal"));
    }
    let redundant = design.redundant_literals(language);
    redundant
        .first()
        .map(|literal| say!("automaton-design.idle", condition = wording::literal(literal)))
}

/// The transition table, with the meaning and the first word of each state. A long meaning goes on
/// in the rows below.
pub fn states(Problem { language, design, .. }: &Problem) -> Table {
    let meanings = design.meanings(language);
    let mut table = show::table(&design.dfa);
    table.header.splice(1..1, [KIND.say("meaning"), KIND.say("example")]);
    table.align.splice(1..1, [Align::Left, Align::Centre]);
    for (state, mut row) in std::mem::take(&mut table.rows).into_iter().enumerate() {
        let lines = meanings.get(state).map(|cases| meaning::lines(cases));
        let mut lines = lines.into_iter().flatten();
        let first =
            design.product_states.iter().find(|product_state| product_state.state == Some(state));
        let example = first.map(|first| wording::example(&first.word)).unwrap_or_default();
        row.splice(1..1, [lines.next().unwrap_or_else(|| KIND.say("sink")).into(), example.into()]);
        table.row(row);
        for line in lines {
            let mut row = vec![Text::default(); table.header.len()];
            row[1] = line;
            table.row(row);
        }
    }
    table
}
