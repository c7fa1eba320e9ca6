//! The subset construction, state by state and letter by letter.

use crate::document::{Align, Block, Equation, Item, Table, Text, say};
use crate::exercise::automata::show::{self, closure};
use crate::formula::{Math, math};
use crate::theory::regular::{Automaton, Dfa, Letter, Move, State, States, Subsets};

/// Closures of single states are listed first if there are no more than this.
const MOST_CLOSURES: usize = 12;

/// The steps, and the table as their result.
pub fn construction(nfa: &Automaton, subsets: &Subsets) -> Vec<Block> {
    let mut blocks = preliminaries(nfa, &subsets.dfa);
    let mut start = show::set(nfa, &subsets.sets[0]);
    if nfa.epsilon_arcs() > 0 {
        start = math!("{} = {}", closure(show::set(nfa, &nfa.start)), start);
    }
    let first = Item::from(say!("subset.start", state = show::state(&subsets.dfa, 0), set = start));
    let rows = (0..subsets.sets.len()).map(|from| row(nfa, subsets, from));
    blocks.push(Block::steps([first].into_iter().chain(rows)));
    blocks.push(say!("subset.done").into());
    blocks.push(Block::Result(vec![table(nfa, subsets).into()]));
    blocks
}

/// The method, what is odd about this NFA, and the closures that the steps will need.
fn preliminaries(nfa: &Automaton, dfa: &Dfa) -> Vec<Block> {
    let has_epsilon = nfa.epsilon_arcs() > 0;
    let mut text = if has_epsilon { say!("subset.method") } else { say!("subset.method_plain") };
    if Dfa::new(nfa).is_some() {
        text = text.then(say!("subset.already_deterministic"));
    }
    let unreachable = nfa.unreachable();
    if !unreachable.is_empty() {
        let states = show::series(nfa, &unreachable);
        text = text.then(say!("subset.unreachable", n = unreachable.len(), states = states));
    }
    if dfa.states.iter().any(|name| nfa.states.contains(name)) {
        text = text.then(say!("subset.same_names"));
    }

    let targets = nfa.lettered_arcs().map(|arc| arc.to);
    let mut seeds: States = targets.chain(nfa.start.iter().copied()).collect();
    seeds.retain(|&seed| {
        !unreachable.contains(&seed) && nfa.targets(seed, None).any(|to| to != seed)
    });
    if !(1..=MOST_CLOSURES).contains(&seeds.len()) {
        return vec![text.into()];
    }
    let equation = |&seed: &State| {
        let members = show::set(nfa, &nfa.closure(&[seed].into()));
        Equation::new(closure(show::state(nfa, seed)), '=', members)
    };
    let text = text.then(say!("subset.closures", n = seeds.len()));
    vec![text.into(), Block::Aligned(seeds.iter().map(equation).collect())]
}

fn row(nfa: &Automaton, subsets: &Subsets, from: State) -> Item {
    let (name, set) = (show::state(&subsets.dfa, from), &subsets.sets[from]);
    if set.is_empty() {
        return say!("subset.sink_row", state = name).into();
    }
    if nfa.alphabet.is_empty() {
        return say!("subset.no_letters", state = name).into();
    }
    let moves = subsets.moves[from].iter().enumerate();
    let lines = moves.map(|(letter, step)| line(nfa, subsets, (from, letter), step));
    Item::new(
        say!("subset.row", state = name, set = show::set(nfa, set)),
        vec![Block::bullets(lines)],
    )
}

fn line(nfa: &Automaton, subsets: &Subsets, (from, letter): (State, Letter), step: &Move) -> Text {
    let cell = math!("({}, {})", show::state(&subsets.dfa, from), show::label(nfa, Some(letter)));
    let Some(target) = step.target else { return say!("subset.no_move", cell = cell) };
    let mut chain = vec![math!("δ_M {}", cell)];
    if nfa.epsilon_arcs() > 0 {
        chain.extend([math!("move {}", cell), show::set(nfa, &step.reached)].map(closure));
    } else {
        chain.push(math!("move {}", cell));
    }
    chain.extend([show::set(nfa, &subsets.sets[target]), show::state(&subsets.dfa, target)]);
    let chain = Math::join(chain, &math!("="));
    if step.is_new { say!("subset.new_state", chain = chain) } else { chain.into() }
}

pub fn header(nfa: &Automaton) -> Vec<Text> {
    let titles = [say!("subset.nfa_states"), say!("subset.dfa_state")];
    titles.into_iter().chain(show::letters(nfa).map(Text::from)).collect()
}

pub fn table(nfa: &Automaton, subsets: &Subsets) -> Table {
    let mut table = show::table(&subsets.dfa);
    for (row, set) in table.rows.iter_mut().zip(&subsets.sets) {
        row.insert(0, show::set(nfa, set).into());
    }
    table.align.insert(0, Align::Left);
    Table { header: header(nfa), ..table }
}

/// Says which states accept, and why.
pub fn acceptance(nfa: &Automaton, subsets: &Subsets) -> Text {
    let dfa = &subsets.dfa;
    if dfa.accept.is_empty() {
        return say!("subset.none_accepts").then(say!("automaton.empty_language"));
    }
    let reason = say!(
        "subset.holds",
        n = nfa.accept.len(),
        states = Text::join(nfa.accept.iter().map(|&s| show::state(nfa, s)), ", ")
    );
    say!(
        "subset.accepts",
        n = dfa.accept.len(),
        states = show::series(dfa, &dfa.accept),
        reason = reason
    )
}
