//! A net as text: for each nonterminal a line `machine S`, and then an automaton.

use crate::diagnostic::{Diagnostic, Result};
use crate::notation::grammar::extended::{read_terminals, write_terminals};
use crate::notation::line_starts::{MACHINE_KEYS, machine_header};
use crate::notation::regular::automaton as automata;
use crate::notation::{Fragment, Source};
use crate::theory::grammar::{Grammar, NamedRule, Nonterminal, Symbol};
use crate::theory::net::{Machine, Net};
use crate::theory::regular::{Automaton, Transition};
use crate::theory::{Limit, natural_order};

const MACHINES: Limit = Limit { max: 60, what: "machines in a net" };
const TERMINALS: Limit = Limit { max: 100, what: "terminals" };
const ARCS: Limit = Limit { max: 5_000, what: "arcs in a net" };

/// One machine as it was typed.
struct TypedMachine<'a> {
    name: String,
    lines: &'a [Fragment<'a>],
    automaton: Automaton,
}

pub fn read_net(source: &Source) -> Result<Net> {
    let mut typed = read_machines(source)?;
    let listed = read_terminals(source)?;
    let mut heads: Vec<String> = typed.iter().map(|machine| machine.name.clone()).collect();
    let mut terminals = listed.clone().unwrap_or_default();
    if let Some(machine) = typed.iter().find(|machine| terminals.contains(&machine.name)) {
        let message = format!("`{}` is listed as a terminal, but it has a machine", machine.name);
        return Err(machine.lines[0].error(message).hint("take it out of `terminals:`"));
    }
    for machine in &typed {
        for label in &machine.automaton.alphabet {
            if heads.contains(label) || terminals.contains(label) {
                continue;
            } else if listed.is_some() || label.contains(char::is_whitespace) {
                let message = format!("`{label}` is neither a terminal nor the name of a machine");
                let hint = "correct it, add it to `terminals:`, or give it a machine";
                return Err(machine.place(&[label]).error(message).hint(hint));
            } else if matches!(label.as_bytes(), [b'A'..=b'Z']) {
                source.note(format!("`{label}` is read as a nonterminal that has no machine"));
                heads.push(label.clone());
            } else {
                terminals.push(label.clone());
            }
            TERMINALS.check(terminals.len())?;
        }
    }
    MACHINES.check(heads.len())?;
    let rules: Vec<NamedRule> = heads.iter().map(|head| (head.as_str(), Vec::new())).collect();
    let symbols = Grammar::new(&rules, &Vec::from_iter(terminals.iter().map(String::as_str)));
    let machines = typed.iter_mut().map(|machine| machine.convert(&symbols, source));
    let mut machines = machines.collect::<Result<Vec<Machine>>>()?;
    let empty_machine =
        Machine { names: vec!["0".into()], is_final: vec![false], arcs: vec![vec![]] };
    machines.resize(heads.len(), empty_machine);
    Net::STATES.check(machines.iter().map(|machine| machine.names.len()).sum())?;
    Ok(Net::new(symbols, machines))
}

/// The machines, with that of the axiom first.
fn read_machines<'a>(source: &'a Source) -> Result<Vec<TypedMachine<'a>>> {
    let first = source.body().iter().take_while(|&&line| machine_header(line).is_none()).count();
    let (before, body) = source.body().split_at(first);
    let mut typed: Vec<TypedMachine> = Vec::new();
    for lines in body.chunk_by(|_, &next| machine_header(next).is_none()) {
        let place = machine_header(lines[0]).unwrap_or(lines[0]);
        let name = place.replace(['’', '′'], "'");
        if typed.iter().any(|other| other.name == name) {
            let error = place.error(format!("`{name}` has two machines"));
            return Err(error.hint("give each nonterminal one machine"));
        }
        let section = source.section(&lines[1..], MACHINE_KEYS)?;
        let automaton = automata::read(&section).map_err(|error| match error.origin() {
            origin if origin == source.missing("").origin() => error.unplaced().at(place.origin()),
            _ => error,
        })?;
        // In a net, labels of several letters are usual and need no note.
        for note in section.into_notes().iter().filter(|n| !n.message().contains("as one letter")) {
            source.note(format!("machine {name}: {}", note.message()));
        }
        typed.push(TypedMachine { name, lines, automaton });
        MACHINES.check(typed.len())?;
        ARCS.check(typed.iter().map(|machine| machine.automaton.transitions.len()).sum())?;
    }
    let opening = source.section(before, &["start"])?;
    if let Some(line) = opening.body().first() {
        let error = line.error("this line belongs to no machine");
        return Err(error.hint("begin each machine with a line such as `machine S`"));
    }
    if let Some(axiom) = source.setting("start").or(opening.setting("start")) {
        let names = || typed.iter().map(|machine| &machine.name);
        let unknown = || Diagnostic::unknown("axiom", &axiom, names()).at(axiom.origin());
        let at = names().position(|name| **name == *axiom).ok_or_else(unknown)?;
        typed[..=at].rotate_right(1);
    }
    Ok(typed)
}

impl TypedMachine<'_> {
    /// The last line that has all the `names`, or else the first line.
    fn place(&self, names: &[&str]) -> Fragment<'_> {
        let has = |line: &Fragment, name: &str| {
            line.split(|c: char| c.is_whitespace() || ",\"".contains(c)).any(|word| word == name)
        };
        let found = self.lines.iter().rfind(|line| names.iter().all(|name| has(line, name)));
        *found.unwrap_or(&self.lines[0])
    }

    /// Checks that the automaton is deterministic and converts it. Arcs into its initial state are
    /// redirected to a copy of that state.
    fn convert(&mut self, symbols: &Grammar, source: &Source) -> Result<Machine> {
        let Self { name, automaton, .. } = &*self;
        let hint = "make it deterministic, or give the grammar and let compito build the net";
        if let Some(arc) =
            automaton.transitions.iter().find(|a| a.label.is_none() || automaton.forks(a))
        {
            let from = &automaton.states[arc.from];
            let label = arc.label.map_or("ε", |letter| &automaton.alphabet[letter]);
            let message =
                format!("machine `{name}` is not deterministic: see `{label}` from state `{from}`");
            return Err(self.place(&[from, label]).error(message).hint(hint));
        }
        let (1, Some(&initial)) = (automaton.start.len(), automaton.start.first()) else {
            let message = format!("machine `{name}` has several initial states");
            return Err(self.lines[0].error(message).hint(hint));
        };

        let Self { name, automaton, .. } = self;
        // Pages add the machine's name to each state, so `0S` or `0_S` is stored as `0`.
        let number = |state: &String| {
            let number = state.strip_suffix(name.as_str())?.trim_end_matches('_');
            number.parse::<usize>().is_ok().then(|| number.to_owned())
        };
        let numbers: Option<Vec<String>> = automaton.states.iter().map(number).collect();
        let is_distinct =
            |all: &Vec<String>| (0..all.len()).all(|at| !all[..at].contains(&all[at]));
        if let Some(numbers) = numbers.filter(is_distinct) {
            automaton.states = numbers;
        }
        let mut entered = initial;
        if automaton.transitions.iter().any(|arc| arc.to == initial) {
            let copy = automaton.unused_name(&automaton.states[initial]);
            source.note(format!("no arc may enter the initial state of machine `{name}`; those that do go to its copy `{copy}`"));
            entered = automaton.add_state(copy);
        }
        let mut order: Vec<usize> = (0..automaton.states.len()).collect();
        order.sort_by(|&a, &b| natural_order(&automaton.states[a], &automaton.states[b]));
        order.sort_by_key(|&state| state != initial);
        let original = |state: usize| if state == entered { initial } else { state };
        let arc = |arc: &Transition| {
            let to = if arc.to == initial { entered } else { arc.to };
            Some((
                symbols.symbol(&automaton.alphabet[arc.label?])?,
                order.iter().position(|&s| s == to)?,
            ))
        };
        Ok(Machine {
            names: order.iter().map(|&state| automaton.states[state].clone()).collect(),
            is_final: order.iter().map(|&s| automaton.accept.contains(&original(s))).collect(),
            arcs: order
                .iter()
                .map(|&s| automaton.leaving(original(s)).filter_map(arc).collect())
                .collect(),
        })
    }
}

/// One machine as an automaton over the symbols on its arcs.
pub fn automaton(net: &Net, machine: Nonterminal) -> Automaton {
    let states = net.states_of(machine);
    let mut labels: Vec<Symbol> = states.clone().flat_map(|s| net.arcs(s)).map(|a| a.0).collect();
    labels.sort_by_key(|&label| (label.nonterminal().is_some(), label));
    labels.dedup();
    let alphabet = labels.iter().map(|&label| net.symbols.name(label).to_owned()).collect();
    let mut automaton = Automaton { alphabet, start: [0].into(), ..Automaton::default() };
    for state in states.clone() {
        let from = automaton.add_state(net.name(state).to_owned());
        automaton.accept.extend(net.is_final(state).then_some(from));
        for &(symbol, to) in net.arcs(state) {
            automaton.connect(from, labels.iter().position(|&l| l == symbol), to - states.start);
        }
    }
    automaton
}

/// The canonical text, with further settings. It has a `terminals:` line only if some terminal
/// begins with a capital or is on no arc.
pub fn write_net(net: &Net, settings: &[(&str, String)]) -> String {
    let symbols = &net.symbols;
    let is_plain = |terminal| {
        !symbols.name(terminal).starts_with(char::is_uppercase)
            && net.all_arcs().any(|arc| arc.1 == Symbol::Terminal(terminal))
    };
    let mut text = String::new();
    if !symbols.terminals().all(is_plain) {
        text = write_terminals(symbols) + "\n";
    }
    text.extend(settings.iter().map(|(key, value)| format!("{key}: {value}\n")));
    for machine in symbols.nonterminals() {
        let arcs = automata::write(&automaton(net, machine));
        text += &format!("machine {}\n{arcs}", symbols.name(machine));
    }
    text
}
