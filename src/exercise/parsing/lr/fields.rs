//! What a student types for an LR exercise or its probe.

use super::record::{self, Path};
use crate::answer::{self, Field, Notation, Numbered, NumberedState, Offer};
use crate::document::{Text, say};
use crate::exercise::parsing::show::Parser;
use crate::theory::grammar::Terminal;
use crate::theory::parsing::lr::Lr;
use crate::theory::parsing::table::Action;

/// The terminals, and then the end of the input.
fn columns(lr: &Lr) -> impl Iterator<Item = Terminal> + use<> {
    (0..=lr.augmented.grammar.end().0).map(Terminal)
}

fn action(action: Action) -> answer::Action {
    match action {
        Action::Shift(_) => answer::Action::Shift,
        Action::Accept => answer::Action::Accept,
        Action::Reduce(number) => answer::Action::Reduce(number),
    }
}

/// The automaton with its items and its ACTION table, with each symbol given by its name.
pub fn numbered(lr: &Lr) -> Numbered {
    let name = |terminal: Terminal| lr.augmented.grammar.name(terminal).to_owned();
    let state = |number: usize| NumberedState {
        arcs: lr
            .automaton
            .leaving(number)
            .iter()
            .map(|arc| (lr.augmented.grammar.name(arc.symbol).to_owned(), arc.to))
            .collect(),
        items: record::items(lr, number).collect(),
        actions: record::cells(lr, number)
            .map(|(terminal, cell)| (name(terminal), cell.iter().copied().map(action).collect()))
            .collect(),
    };
    Numbered {
        states: (0..lr.automaton.states.len()).map(state).collect(),
        productions: (0..lr.augmented.productions.len())
            .map(|number| record::production(lr, number))
            .collect(),
        lookaheads: columns(lr).map(name).collect(),
    }
}

/// A cell for each column of one row of the table, with the actions that `kept` leaves in it.
pub fn row<'a>(
    lr: &Lr,
    parser: Parser,
    path: &Path,
    kept: fn(&[Action]) -> Vec<Action>,
) -> Vec<Field<'a>> {
    let productions = Numbered { states: Vec::new(), ..numbered(lr) };
    let reductions = (1..lr.augmented.productions.len()).map(Action::Reduce);
    let all = [Action::Shift(0)].into_iter().chain(reductions).chain([Action::Accept]);
    let pool = record::actions(lr, &Vec::from_iter(all.flat_map(|action| kept(&[action]))));
    let cell = |terminal: Terminal| {
        let (names, column) = (productions.clone(), parser.lookahead(terminal));
        let actions = record::actions(lr, &kept(&lr.actions.row(path.state)[terminal.0]));
        let key = format!("action({})", lr.augmented.grammar.name(terminal));
        let label = say!("lr.actions_on", symbol = &column);
        Field::phrases(key, label, actions, move |text| names.action(text))
            .offering(Offer::Several(pool.clone()))
            .empty_if_omitted()
            .at("row", column, say!("lr.actions"))
    };
    columns(lr).map(cell).collect()
}

pub fn state_count<'a>(lr: &Lr) -> Field<'a> {
    Field::count("states", say!("check.states"), lr.automaton.states.len()).intermediate()
}

/// The states, with their items, transitions and actions.
pub fn automaton<'a>(lr: &Lr) -> Field<'a> {
    let label = say!("lr.typed_automaton", method = Text::plain(lr.method.name()));
    Field::states("automaton", label, numbered(lr), Notation::States)
}

pub fn reductions<'a>(lr: &Lr, expected: Vec<String>) -> Field<'a> {
    let productions = Numbered { states: Vec::new(), ..numbered(lr) };
    let spelling = move |text: &str| productions.action(text);
    Field::sequence("reductions", say!("lr.typed_reductions"), expected, spelling).intermediate()
}
