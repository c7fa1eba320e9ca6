//! Prospect sets and guide sets on the page. Nothing here refers to the pilot's m-states.

use super::{KIND, Parser, class_field};
use crate::document::{Align, Cell, Equation, Table};
use crate::exercise::parsing::net::{Shown, branch_name};
use crate::exercise::parsing::show::union;
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::theory::grammar::{Nonterminal, Symbol};
use crate::theory::net::analysis::Terminals;
use crate::theory::net::{Branch, State};

pub const ELL1: Question<Parser> = Question {
    work: |it| 1 + it.asked_guides().map(|(_, _, set)| 1 + set.len()).sum::<usize>(),
    prompt: |it, conventions| say!("elr1.ask_ell1", end = it.shown(conventions).end()).into(),
    heading: |_, _| KIND.say("heading_ell1"),
    solution: |it, conventions| it.guide_sets(it.shown(conventions)),
    marks: |_| KIND.marks(&[(6, "mark_ell1")]),
    fields: |it, _| {
        let sets = it.asked_guides().map(|(state, branch, set)| {
            let key = if branch == Branch::Exit { "prospect" } else { "guide" };
            let place = branch_name(&it.given.net, state, branch);
            let label = say!(format!("elr1.typed_{key}"), place = Text::code(&place));
            Field::set(format!("{key}({place})"), label, it.typed(set), it.lookaheads())
        });
        sets.map(Field::intermediate).chain([class_field("ell1", "ELL(1)", it.is_ell1)]).collect()
    },
    room: |it, conventions| Room::Form(vec![it.guide_form(it.shown(conventions)).into()]),
    ..Question::named("ell1")
};

fn initials(shown: Shown, state: State) -> Math {
    math!("Ini({})", shown.state(state))
}

/// All the states of a machine that can be reached have the prospect set of the initial one.
fn prospect(shown: Shown, state: State) -> Math {
    math!("π({})", shown.state(shown.net.initial(shown.net.owner(state))))
}

impl Parser {
    /// The calls and the exits, whose guide sets take some work.
    fn asked_guides(&self) -> impl Iterator<Item = (State, Branch, Terminals)> {
        let of =
            |state: State| self.guides.branches[state].iter().map(move |&(b, set)| (state, b, set));
        let all = self.given.net.states().flat_map(of);
        all.filter(|guide| !matches!(guide.1, Branch::Arc(Symbol::Terminal(_), _)))
    }

    fn guide_sets(&self, shown: Shown) -> Vec<Block> {
        let net = shown.net;
        let called: Vec<Nonterminal> =
            net.symbols.nonterminals().filter(|&a| self.calls_of(a).next().is_some()).collect();
        let is_needed = |&state: &State| {
            called
                .iter()
                .any(|&a| net.initial(a) == state || self.calls_of(a).any(|to| to == state))
        };
        let needed: Vec<State> = net.states().filter(is_needed).collect();
        let mut blocks = Vec::new();
        if !needed.is_empty() {
            let mut table = Table::new(
                [math!("q"), math!("Ini(q)")]
                    .map(Text::from)
                    .into_iter()
                    .chain([KIND.say("nullable_state")]),
            );
            for state in needed {
                let nullable =
                    if self.analysis.nullable[state] { "is_nullable" } else { "not_nullable" };
                let set = shown.terminals(self.analysis.initials[state]);
                table.row([shown.state(state).into(), set.into(), KIND.say(nullable)]);
            }
            blocks.extend([KIND.say("initials_first").into(), table.into()]);
        }
        let equations =
            net.symbols.nonterminals().map(|machine| self.prospect_equation(shown, machine));
        blocks.extend([
            say!("elr1.prospects", end = shown.end()).into(),
            Block::Aligned(equations.collect()),
        ]);
        blocks.push(KIND.say("guides").into());
        blocks.push(Block::Result(vec![
            self.guide_table(shown, true).into(),
            self.guide_verdict(shown).into(),
        ]));
        blocks
    }

    /// The states to which the calls of a machine return.
    fn calls_of(&self, machine: Nonterminal) -> impl Iterator<Item = State> {
        self.given.net.all_arcs().filter(move |arc| arc.1 == machine.into()).map(|arc| arc.2)
    }

    /// The terms for what can be read once a call has returned to a state.
    fn after(&self, shown: Shown, state: State) -> impl Iterator<Item = Math> + use<> {
        let own = (!self.analysis.initials[state].is_empty()).then(|| initials(shown, state));
        own.into_iter().chain(self.analysis.nullable[state].then(|| prospect(shown, state)))
    }

    fn prospect_equation(&self, shown: Shown, machine: Nonterminal) -> Equation {
        let initial = shown.net.initial(machine);
        let (left, value) =
            (prospect(shown, initial), shown.terminals(self.guides.prospects[initial]));
        let end = (machine == shown.net.axiom()).then(|| Math::set([shown.end()]));
        let terms =
            end.into_iter().chain(self.calls_of(machine).flat_map(|to| self.after(shown, to)));
        let sum = union(terms.filter(|term| *term != left));
        Equation::new(left, '=', if sum == value { value } else { math!("{} = {}", sum, value) })
    }

    /// The guide set of a branch, as a union of other sets.
    fn guide_formula(&self, shown: Shown, state: State, branch: Branch) -> Math {
        let net = shown.net;
        let (called, to) = match branch {
            Branch::Exit if self.guides.prospects[state].is_empty() => return Math::default(),
            Branch::Exit => return prospect(shown, state),
            Branch::Arc(Symbol::Terminal(_), _) => return Math::default(),
            Branch::Arc(Symbol::Nonterminal(called), to) => (net.initial(called), to),
        };
        let mut terms = vec![initials(shown, called)];
        if self.analysis.nullable[called] {
            terms.extend(self.after(shown, to));
        }
        for (inner, after) in net.calls(called).filter(|call| self.adds(called, call.0)) {
            terms.push(math!("Gui({})", shown.arc(called, inner, after)));
        }
        union(terms)
    }

    /// Whether the guide set of a call from a state has more than the initials of that state.
    fn adds(&self, state: State, called: Nonterminal) -> bool {
        let initials = self.analysis.initials[state];
        let mut branches = self.guides.branches[state].iter();
        branches.any(|&(b, set)| b.symbol() == Some(called.into()) && set | initials != initials)
    }

    /// Each state with its guide sets, except those whose only branch is on a terminal.
    fn listed_states(&self) -> impl Iterator<Item = (State, &[(Branch, Terminals)])> {
        let all = self.guides.branches.iter().map(Vec::as_slice).enumerate();
        all.filter(|own| !matches!(own.1, [(Branch::Arc(Symbol::Terminal(_), _), _)]))
    }

    pub(super) fn guide_table(&self, shown: Shown, is_worked: bool) -> Table {
        let header =
            [say!("net.state"), say!("net.branch"), KIND.say("guide_set"), KIND.say("makings")];
        let columns = 3 + usize::from(is_worked);
        let mut table =
            Table::new(header.into_iter().take(columns)).aligned(Align::Left, 2..columns);
        for (state, branches) in self.listed_states() {
            for (at, &(branch, set)) in branches.iter().enumerate() {
                let name = if at == 0 { shown.state(state) } else { Math::default() };
                let guide = Cell::marked_if(
                    !(set & self.guides.shared(state)).is_empty(),
                    shown.terminals(set),
                );
                let cells = [
                    name.into(),
                    shown.branch(branch).into(),
                    guide,
                    self.guide_formula(shown, state, branch).into(),
                ];
                table.row(cells.into_iter().take(columns));
            }
        }
        table
    }

    fn guide_verdict(&self, shown: Shown) -> Text {
        let overlap = |state: State| {
            let shared = self.guides.shared(state).iter().map(|terminal| shown.symbol(terminal));
            say!("elr1.overlap", state = shown.state(state), shared = Text::series(shared))
        };
        let overlaps: Vec<Text> = self.guides.overlaps().map(overlap).collect();
        let key = match (overlaps.is_empty(), self.is_ell1) {
            (true, true) => "elr1.disjoint",
            (true, false) => "elr1.disjoint_in_vain",
            (false, true) => "elr1.too_large",
            (false, false) => "elr1.overlapping",
        };
        say!(key, cases = Text::join(overlaps, "; "))
    }

    fn guide_form(&self, shown: Shown) -> Table {
        let mut table =
            Table::new([say!("net.state"), say!("net.branch"), KIND.say("guide_or_prospect")]);
        for (state, branches) in self.listed_states() {
            for &(branch, set) in branches {
                // A terminal arc takes no work, but a clash may lie on it.
                let guide = match branch {
                    Branch::Arc(Symbol::Terminal(_), _) => shown.terminals(set).into(),
                    _ => Text::gap(16, 1),
                };
                table.row([shown.state(state).into(), shown.branch(branch), guide]);
            }
        }
        table
    }
}
