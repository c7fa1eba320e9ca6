//! Regular expressions and automata on the page, for the kinds of any topic.

use crate::document::{Align, Block, Equation, Figure, Table, Text, say};
use crate::exercise::{AutomatonShown, Conventions};
use crate::figure::{Arrangement, Edge, Graph, Node, Part};
use crate::formula::{Class, Math, math};
use crate::notation::regular::regex::{Associativity, Syntax, Token, spell};
use crate::notation::regular::{Expression, Given};
use crate::theory::regular::{
    Automaton, Letter, Operator, Piece, Regex, State, States, Thompson, Transition,
};

/// A sign of a regex, as it is written in the regex or in a node of its tree.
pub fn token(token: Token, conventions: &Conventions) -> Math {
    match token {
        // A letter that looks like an operator keeps its quotes.
        Token::Letter(letter) if "|∣∪*+?()∘∅".contains(letter) => {
            Math::terminal(&token.text())
        }
        Token::Letter(letter) => Math::terminal(&letter.to_string()),
        Token::Union => Math::sign(conventions.union, Class::Binary),
        _ => Math::sign(token.sign(), Class::Ordinary),
    }
}

pub fn regex(regex: &Regex, syntax: Syntax, conventions: &Conventions) -> Math {
    numbered(regex, None, syntax, conventions)
}

/// A regex with its letters numbered from `first`, or not numbered if that is None.
pub fn numbered(
    regex: &Regex,
    first: Option<usize>,
    syntax: Syntax,
    conventions: &Conventions,
) -> Math {
    let mut numbers = first.into_iter().flat_map(|first| first..);
    let rank = |operator| syntax.precedence.iter().position(|other| *other == operator);
    spell(regex, syntax).into_iter().fold(Math::default(), |math, next| match next {
        Token::Letter(_) if first.is_some() => {
            math.then(token(next, conventions)).sub(math!("{}", numbers.next().unwrap_or(0)))
        }
        Token::Repeat(_) => math.sup(token(next, conventions)),
        // Space around a union would suggest that it binds more loosely than a concatenation.
        Token::Union if rank(Operator::Union) < rank(Operator::Concat) => {
            math.then(Math::sign(conventions.union, Class::Ordinary))
        }
        _ => math.then(token(next, conventions)),
    })
}

/// States the precedence and the associativity.
pub fn syntax(syntax: Syntax) -> Text {
    let operator = |operator| match operator {
        Operator::Star => say!("automaton.star"),
        Operator::Concat => say!("automaton.concat"),
        Operator::Union => say!("automaton.union"),
    };
    let side = |side| match side {
        Associativity::Left => say!("automaton.left"),
        Associativity::Right => say!("automaton.right"),
    };
    let sides = if syntax.concat == syntax.union {
        say!("automaton.same_side", side = side(syntax.union))
    } else {
        say!("automaton.two_sides", concat = side(syntax.concat), union = side(syntax.union))
    };
    say!(
        "automaton.syntax",
        operators = Text::series(syntax.precedence.map(operator)),
        sides = sides
    )
}

pub fn state(automaton: &Automaton, state: State) -> Math {
    let name = &automaton.states[state];
    match name.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        Some(members) => {
            math!("[{}]", Math::join(members.split(' ').map(Math::name), &Math::upright("\u{a0}")))
        }
        None => Math::name(name),
    }
}

pub fn set(automaton: &Automaton, states: &States) -> Math {
    Math::set(states.iter().map(|&member| state(automaton, member)))
}

/// "A, B and C"
pub fn series(automaton: &Automaton, states: &States) -> Text {
    Text::series(states.iter().map(|&member| state(automaton, member)))
}

pub fn label(automaton: &Automaton, label: Option<Letter>) -> Math {
    label.map_or_else(Math::epsilon, |letter| Math::terminal(&automaton.alphabet[letter]))
}

pub fn letters(automaton: &Automaton) -> impl Iterator<Item = Math> {
    automaton.alphabet.iter().map(|letter| Math::terminal(letter))
}

pub fn closure(of: Math) -> Math {
    math!("ε-closure({})", of)
}

/// The states along some arcs, with each label within its arrow.
pub fn path(automaton: &Automaton, start: State, arcs: &[Transition]) -> Math {
    let [tail, head] = ['−', '→'].map(|sign| Math::sign(sign, Class::Ordinary));
    let step = |arc: &Transition| {
        [math!("{}{}{}", tail, label(automaton, arc.label), head), state(automaton, arc.to)]
    };
    Math::string([state(automaton, start)].into_iter().chain(arcs.iter().flat_map(step)))
}

/// The name of a state, after `→` if it is a start and `*` if it accepts.
pub fn marked(automaton: &Automaton, member: State) -> Math {
    let marks = [('→', &automaton.start), ('∗', &automaton.accept)];
    let marks = marks.into_iter().filter(|(_, states)| states.contains(&member));
    let marks = marks.map(|(mark, _)| Math::sign(mark, Class::Ordinary));
    Math::string(marks.chain([state(automaton, member)]))
}

/// The cell of a transition table with no target.
pub fn blank() -> Text {
    Text::plain("–")
}

/// The letters, then ε if some arc has it.
fn labels(automaton: &Automaton) -> Vec<Option<Letter>> {
    let epsilon = (automaton.epsilon_arcs() > 0).then_some(None);
    (0..automaton.alphabet.len()).map(Some).chain(epsilon).collect()
}

fn has_forks(automaton: &Automaton) -> bool {
    automaton.transitions.iter().any(|arc| automaton.forks(arc))
}

fn share_cell(a: &Transition, b: &Transition) -> bool {
    (a.from, a.label) == (b.from, b.label)
}

/// The values of δ that are not empty, in a few columns. They are sets unless it is a DFA.
fn transitions(automaton: &Automaton) -> Block {
    let has_sets = has_forks(automaton) || automaton.epsilon_arcs() > 0;
    let arcs = Vec::from_iter(&automaton.transitions);
    let equation = |cell: &[&Transition]| {
        let targets = cell.iter().map(|arc| state(automaton, arc.to));
        let left =
            math!("δ({}, {})", state(automaton, cell[0].from), label(automaton, cell[0].label));
        Equation::new(left, '=', if has_sets { Math::set(targets) } else { Math::list(targets) })
    };
    let cells = arcs.chunk_by(|a, b| share_cell(a, b));
    let lines: Vec<Equation> = cells.map(equation).collect();
    let columns = lines.chunks(lines.len().div_ceil(if has_sets { 3 } else { 4 }).max(1));
    Block::Row(columns.map(|column| Block::Aligned(column.to_vec())).collect())
}

/// The transition table. Its cells are sets only if some cell needs to be.
pub fn table(automaton: &Automaton) -> Table {
    let labels = labels(automaton);
    let header = labels.iter().map(|&column| label(automaton, column).into());
    let mut table = Table::new([say!("automaton.state")].into_iter().chain(header));
    let has_sets = has_forks(automaton);
    for from in 0..automaton.states.len() {
        let cell = |&column: &Option<Letter>| {
            let targets: States = automaton.targets(from, column).collect();
            match targets.first() {
                None => blank(),
                Some(_) if has_sets => set(automaton, &targets).into(),
                Some(&to) => state(automaton, to).into(),
            }
        };
        table.row([marked(automaton, from).into()].into_iter().chain(labels.iter().map(cell)));
    }
    table.aligned(Align::Right, [0])
}

pub fn figure(automaton: &Automaton) -> Block {
    arranged(automaton, Arrangement::Automaton)
}

/// The partial NFA of one node of a regex.
pub fn piece(thompson: &Thompson, piece: &Piece) -> Block {
    let whole = part(thompson, thompson.root(), thompson.root().entry).steps();
    let arrangement = Arrangement::Thompson { part: part(thompson, piece, piece.entry), whole };
    arranged(&thompson.partial(piece), arrangement)
}

fn arranged(automaton: &Automaton, arrangement: Arrangement) -> Block {
    let graph = graph(automaton, arrangement, &|arc| label(automaton, arc.label));
    Figure::graph(graph, table(automaton)).into()
}

/// A figure with other labels on its arcs than their letters. Its table has them beside the targets.
pub fn labelled(automaton: &Automaton, label: &dyn Fn(&Transition) -> Math) -> Block {
    let mut table = table(automaton);
    for cell in Vec::from_iter(automaton.lettered_arcs()).chunk_by(|a, b| share_cell(a, b)) {
        let targets = cell.iter().map(|arc| math!("{}~({})", state(automaton, arc.to), label(arc)));
        let column = cell[0].label.map_or(0, |letter| letter + 1);
        table.rows[cell[0].from][column] = Math::list(targets).into();
    }
    Figure::graph(graph(automaton, Arrangement::Automaton, label), table).into()
}

fn graph(
    automaton: &Automaton,
    arrangement: Arrangement,
    label: &dyn Fn(&Transition) -> Math,
) -> Graph {
    let node = |index| Node {
        start: automaton.start.contains(&index),
        accepting: automaton.accept.contains(&index),
        ..Node::new(state(automaton, index))
    };
    let nodes = (0..automaton.states.len()).map(node).collect();
    let arcs = automaton.transitions.iter();
    let edges = arcs.map(|t| Edge::new(t.from, t.to, Some(label(t)))).collect();
    Graph { arrangement, nodes, edges }
}

/// `first` is the state that is node 0 of the figure.
fn part(thompson: &Thompson, piece: &Piece, first: State) -> Part {
    let (entry, exit) = (piece.entry - first, piece.exit - first);
    let operand = |at: usize| Box::new(part(thompson, &thompson.pieces[piece.operands[at]], first));
    match piece.regex.operator() {
        None => Part::Leaf { entry, exit },
        Some(Operator::Concat) => Part::Sequence(operand(0), operand(1)),
        Some(Operator::Union) => Part::Choice { entry, exit, top: operand(0), bottom: operand(1) },
        Some(Operator::Star) => Part::Repeat { entry, exit, inner: operand(0) },
    }
}

/// Opens a statement: "Consider the NFA N...", and the automaton. `noun` names it.
pub fn given(given: &Given, noun: Text, conventions: &Conventions) -> Vec<Block> {
    let automaton = given.automaton();
    let text = match given {
        Given::Automaton(_) => say!("automaton.given", noun = noun, alphabet = alphabet(automaton)),
        Given::Regex(expression) => {
            introduce("automaton.given_regex", noun, expression, conventions)
        }
    };
    match (conventions.automaton, given) {
        (AutomatonShown::Transitions, _) if !automaton.transitions.is_empty() => {
            let parts = say!(
                "automaton.by_transitions",
                n = automaton.start.len(),
                states = set(automaton, &(0..automaton.states.len()).collect()),
                start = series(automaton, &automaton.start),
                accept = set(automaton, &automaton.accept)
            );
            vec![text.then(parts).into(), transitions(automaton)]
        }
        (AutomatonShown::Table | AutomatonShown::Transitions, _) => {
            let legend = say!("automaton.by_table", n = automaton.start.len());
            vec![text.then(legend).into(), table(automaton).into()]
        }
        (AutomatonShown::Figure, Given::Automaton(_)) => vec![text.into(), figure(automaton)],
        (AutomatonShown::Figure, Given::Regex(Expression { thompson, .. })) => {
            vec![text.into(), piece(thompson, thompson.root())]
        }
    }
}

/// Opens a statement that gives a regex and no automaton.
pub fn expression(expression: &Expression, conventions: &Conventions) -> Text {
    introduce("automaton.given_expression", Text::default(), expression, conventions)
}

pub fn alphabet(automaton: &Automaton) -> Math {
    math!("Σ = {}", Math::set(letters(automaton)))
}

/// The sentence `key` about a regex, and its syntax if that is not the usual one.
fn introduce(key: &'static str, noun: Text, given: &Expression, conventions: &Conventions) -> Text {
    let regex = regex(given.regex(), given.syntax, conventions);
    let text = say!(key, noun = noun, alphabet = alphabet(&given.thompson.nfa), regex = regex);
    if given.syntax == Syntax::default() { text } else { text.then(syntax(given.syntax)) }
}

/// A paragraph on the states that no accepted word passes through, if there are any.
pub fn oddities(automaton: &Automaton) -> Option<Block> {
    let those = |key: &'static str, states: States| {
        (!states.is_empty())
            .then(|| say!(key, n = states.len(), states = series(automaton, &states)))
    };
    let dead = match automaton.accepts_nothing() {
        true => Some(say!("automaton.empty_language")),
        false => those("automaton.dead", &automaton.reachable() - &automaton.live()),
    };
    let unreachable = those("automaton.unreachable", automaton.unreachable());
    unreachable.into_iter().chain(dead).reduce(Text::then).map(Block::from)
}
