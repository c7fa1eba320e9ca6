//! The key: what must be remembered, what each state stands for, and the model that is asked for.

use super::{KIND, Model, Problem, wording};
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::automata::{show, state_elimination};
use crate::exercise::grammars::show::Show;
use crate::notation::regular::regex::Syntax;
use crate::theory::conditions::Literal;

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
    blocks.extend(oddity(problem).map(Block::from));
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

fn oddity(Problem { language, design, .. }: &Problem) -> Option<Text> {
    if design.dfa.accept.is_empty() {
        return Some(KIND.say("empty"));
    }
    if design.situations.iter().all(|situation| language.contains(&situation.word)) {
        return Some(KIND.say("universal"));
    }
    let idle = design.idle(language);
    idle.first().map(|literal| say!("automaton-design.idle", condition = wording::literal(literal)))
}

/// The transition table, with the meaning and the first word of each state.
fn states(Problem { language, design, .. }: &Problem) -> Table {
    let case = |literals: &Vec<Literal>| match literals.is_empty() {
        true => KIND.say("anything"),
        false => Text::series(literals.iter().map(wording::literal)),
    };
    let meanings = design.meanings(language);
    let mut table = show::table(&design.dfa);
    table.header.splice(1..1, [KIND.say("meaning"), KIND.say("example")]);
    table.align.splice(1..1, [Align::Left, Align::Centre]);
    for (state, row) in table.rows.iter_mut().enumerate() {
        let either =
            |first, second| say!("automaton-design.either", first = first, second = second);
        let meaning = meanings.get(state).and_then(|cases| cases.iter().map(case).reduce(either));
        let first = design.situations.iter().find(|situation| situation.state == Some(state));
        let example = first.map(|situation| wording::word(&situation.word)).unwrap_or_default();
        row.splice(1..1, [meaning.unwrap_or_else(|| KIND.say("sink")).into(), example.into()]);
    }
    table
}
