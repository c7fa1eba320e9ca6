//! The new labels and the automaton that is left, state by state.

use super::Conversion;
use crate::document::{Block, Equation, Figure, Item, Table, say};
use crate::exercise::Conventions;
use crate::exercise::automata::show;
use crate::figure::{Arrangement, Edge, Graph, Node};
use crate::formula::{Class, Math, math};
use crate::notation::regular::regex::Syntax;
use crate::theory::regular::{Elimination, Labels, Regex, State};

/// With more of its own states left than this, the automaton of a step is not shown.
const MOST_STATES_DRAWN: usize = 8;

pub fn working(conversion: &Conversion, conventions: &Conventions) -> Vec<Block> {
    let Elimination { first, removals, regex, .. } = &conversion.elimination;
    let nfa = conversion.nfa();
    let (entry, exit) = conversion.ends();
    let starts = show::series(nfa, &nfa.start);
    let mut ends = say!("state-elimination.entry", entry = &entry, states = starts);
    ends = ends.then(match nfa.accept.len() {
        0 => say!("state-elimination.lone_exit", exit = &exit),
        _ => say!("state-elimination.exit", exit = &exit, states = show::series(nfa, &nfa.accept)),
    });
    if first.len() < nfa.transitions.len() + nfa.start.len() + nfa.accept.len() {
        ends = ends.then(say!("state-elimination.parallel"));
    }
    let union = Math::sign(conventions.union, Class::Binary);
    let end = if *regex == Regex::Empty { "no_arc" } else { "last_arc" };

    let mut blocks = Vec::from_iter(show::oddities(nfa));
    blocks.push(ends.into());
    blocks.extend(figure(conversion, 0, first, conventions));
    blocks.extend([
        say!("state-elimination.method", union = union).into(),
        Block::steps((0..removals.len()).map(|index| step(conversion, index, conventions))),
        say!(format!("state-elimination.{end}"), entry = entry, exit = exit).into(),
    ]);
    blocks
}

pub fn result(conversion: &Conversion, conventions: &Conventions) -> Vec<Block> {
    let regex = label(&conversion.elimination.regex, conventions);
    vec![say!("state-elimination.result", regex = regex).into()]
}

fn label(regex: &Regex, conventions: &Conventions) -> Math {
    show::regex(regex, Syntax::default(), conventions)
}

fn step(conversion: &Conversion, index: usize, conventions: &Conventions) -> Item {
    let removal = &conversion.elimination.removals[index];
    let (state, n) = (conversion.state(removal.state), removal.bypasses.len());
    let text = match &removal.cycle {
        _ if n == 0 => say!("state-elimination.no_path", state = state),
        Some(cycle) => {
            say!(
                "state-elimination.looped",
                n = n,
                state = state,
                label = label(cycle, conventions)
            )
        }
        None => say!("state-elimination.plain", n = n, state = state),
    };
    let equation = |(ends, written): (&(State, State), &Regex)| {
        let mut forms =
            vec![label(written, conventions), label(&removal.labels[ends], conventions)];
        forms.dedup();
        let arc = math!("R({}, {})", conversion.state(ends.0), conversion.state(ends.1));
        Equation::new(arc, '=', Math::join(forms, &math!("=")))
    };
    let mut bypasses = Vec::from_iter(&removal.bypasses);
    bypasses.sort_by_key(|(ends, _)| ends.0 != conversion.elimination.entry);
    let equations = (n > 0).then(|| Block::Aligned(bypasses.into_iter().map(equation).collect()));
    let figure = figure(conversion, index + 1, &removal.labels, conventions);
    Item::new(text, equations.into_iter().chain(figure).collect())
}

/// The automaton once the first `removed` states of the order are gone.
fn figure(
    conversion: &Conversion,
    removed: usize,
    labels: &Labels,
    conventions: &Conventions,
) -> Option<Block> {
    if !conversion.has_figures {
        return None;
    }
    let Elimination { entry, exit, .. } = conversion.elimination;
    let mut own = conversion.order[removed..].to_vec();
    if own.len() > MOST_STATES_DRAWN || labels.is_empty() {
        return None;
    }
    own.sort();
    let states = [&[entry], &own[..], &[exit]].concat();
    let place = |state: State| states.iter().take_while(|&&other| other != state).count();
    let node = |&state: &State| Node {
        start: state == entry,
        accepting: state == exit,
        ..Node::new(conversion.state(state))
    };
    let nodes: Vec<Node> = states.iter().map(node).collect();
    let edge = |(&(from, to), regex): (&(State, State), &Regex)| {
        Edge::new(place(from), place(to), Some(label(regex, conventions)))
    };
    let mut edges: Vec<Edge> = labels.iter().map(edge).collect();
    edges.sort_by_key(|edge| (edge.from, edge.to));
    let header = ["from", "to", "label"].map(|key| super::KIND.say(key));
    let mut table = Table::new(header);
    for Edge { from, to, label, .. } in &edges {
        table.row([&nodes[*from].label, &nodes[*to].label].into_iter().chain(label));
    }
    Some(Figure::graph(Graph { arrangement: Arrangement::Automaton, nodes, edges }, table).into())
}
