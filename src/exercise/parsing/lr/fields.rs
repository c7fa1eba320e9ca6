//! What a student types for an LR exercise or its probe.

use super::record::{self, Path};
use super::{Construction, KINDS};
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

/// The automaton with its items and its ACTION table, by names.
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

impl Construction {
    pub(super) fn typed_fields(&self, parser: Parser) -> Vec<Field<'_>> {
        let (lr, cells) = (&self.lr, self.lr.conflict_cells());
        let class = say!("check.in_class", class = Text::plain(lr.method.name()));
        let mut fields = vec![
            Field::count("states", say!("check.states"), lr.automaton.states.len())
                .of(&["automaton", "merge"])
                .supplementary(),
            Field::states(
                "automaton",
                say!("lr.typed_automaton", method = Text::plain(lr.method.name())),
                numbered(lr),
                Notation::States,
            )
            .of(&["automaton", "merge", "table"]),
            Field::flag(KINDS[lr.method as usize].name, class, cells == 0)
                .of(&["verdict"])
                .weighing(2),
            Field::count("conflict_cells", say!("lr.conflict_cells"), cells)
                .of(&["verdict"])
                .supplementary(),
        ];
        let row = self.path.iter().flat_map(|path| row(lr, parser, path, <[Action]>::to_vec));
        fields.extend(row.map(|field| field.of(&["path"])));
        if self.word.is_some() {
            let (parse, names) =
                (self.parse.as_ref(), Numbered { states: Vec::new(), ..numbered(lr) });
            let reductions = parse.map(|parse| self.reductions(parse)).unwrap_or_default();
            let run = [
                Field::flag(
                    "accepted",
                    say!("check.accepted_if"),
                    parse.is_some_and(|parse| parse.is_accepted()),
                ),
                Field::sequence(
                    "reductions",
                    say!("lr.typed_reductions"),
                    reductions,
                    move |text| names.action(text),
                )
                .supplementary(),
            ];
            fields.extend(run.map(|field| field.of(&["parse"]).inapplicable_if(parse.is_none())));
        }
        fields
    }
}
