//! The key's answer rewritten so that it means the same, or so that it does not.

use crate::answer::{Entry, Field, Notation, Typed};
use crate::generate::Stream;
use crate::notation::grammar::{self, Purpose};
use crate::notation::net::parse_ebnf;
use crate::notation::regular::{Expression, automaton};
use crate::theory::grammar::derivation::first_trees;
use crate::theory::grammar::{Grammar, NamedRule, Symbol, Terminal, tests::language};
use crate::theory::regular::{Automaton, States};

/// Says whether a word, its symbols spaced, is a true counterexample. It knows nothing of the checker.
pub type Oracle = Box<dyn Fn(&str) -> bool>;

pub struct Mutation {
    pub text: String,
    pub oracle: Option<Oracle>,
    /// How the cell at fault must begin.
    pub cell: Option<String>,
}

fn automaton_of(text: &str) -> Automaton {
    Typed::whole(text).unwrap().automaton().unwrap()
}

fn grammar_of(text: &str) -> Grammar {
    let typed = Typed::whole(text).unwrap();
    typed
        .read(&["terminals", "start"], &[], |source| grammar::read(source, Purpose::Rewriting))
        .unwrap()
}

fn nfa_of_regex(text: &str) -> Automaton {
    Typed::whole(text).unwrap().read(&["union"], &[], Expression::read).unwrap().thompson.nfa
}

fn accepts(nfa: &Automaton, word: &str) -> bool {
    let step =
        |states: States, name: &str| match nfa.alphabet.iter().position(|letter| letter == name) {
            Some(letter) => nfa.closure(&nfa.step(&states, letter)),
            None => States::new(),
        };
    !word.split_whitespace().fold(nfa.closure(&nfa.start), step).is_disjoint(&nfa.accept)
}

fn generates(grammar: &Grammar, word: &str) -> bool {
    let terminal = |name| match grammar.symbol(name) {
        Some(Symbol::Terminal(terminal)) => Some(terminal),
        _ => None,
    };
    let word: Option<Vec<Terminal>> = word.split_whitespace().map(terminal).collect();
    word.is_some_and(|word| !first_trees(grammar, &word).unwrap().is_empty())
}

/// All words of up to `longest` symbols, shortest first.
fn words(alphabet: &[String], longest: usize) -> impl Iterator<Item = String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|w| alphabet.iter().map(move |a| format!("{w} {a}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten()
}

/// The same meaning under other names, in another order or in another spelling.
pub fn disguise(field: &Field) -> String {
    let model = field.model.as_str();
    let reversed = |text: &str, separator| {
        Vec::from_iter(text.split(separator).collect::<Vec<_>>().into_iter().rev()).join(separator)
    };
    match field.entry {
        Entry::Choice(_) => model.replace("yes", "Sì").to_uppercase(),
        Entry::Set => reversed(&model[1..model.len() - 1], ", "),
        Entry::Phrases if model.contains(" ;") => model.replace("->", "→"),
        Entry::Phrases => reversed(model, "; ").replace("->", "→"),
        Entry::Line => model.replace("=>", "⇒"),
        Entry::Block(Notation::Automaton) => {
            let mut renamed = automaton_of(model);
            let count = renamed.states.len();
            renamed.states = (0..count).map(|state| format!("n{}", count - state)).collect();
            reversed(automaton::write(&renamed).trim(), "\n")
        }
        Entry::Block(Notation::Regex) => {
            model.rsplit('\n').next().map(|regex| format!("({regex}) ∪ ({regex})")).unwrap()
        }
        Entry::Block(Notation::Grammar) => {
            let given = grammar_of(model);
            let names = Vec::from_iter((0..100).map(|index| format!("N{index}")));
            let name = |symbol: Symbol| {
                symbol.nonterminal().map_or(given.name(symbol), |head| &names[head.0])
            };
            let bodies = |head| {
                given
                    .alternatives(head)
                    .iter()
                    .rev()
                    .map(|body| body.iter().map(|&s| name(s)).collect())
                    .collect()
            };
            let mut heads = Vec::from_iter(given.nonterminals());
            heads.sort_by_key(|&head| (head != given.start, std::cmp::Reverse(head)));
            let rules: Vec<NamedRule> =
                heads.into_iter().map(|head| (name(head.into()), bodies(head))).collect();
            grammar::write(&Grammar::new(&rules, &[])).split_once('\n').unwrap().1.to_owned()
        }
        Entry::Block(Notation::States | Notation::Pilot) => {
            let other = |number: &str| 90 - number.parse::<usize>().unwrap();
            let line = |line: &str| match (
                line.strip_prefix('I'),
                line.strip_prefix("action("),
                &Vec::from_iter(line.split(' '))[..],
            ) {
                (Some(number), ..) => format!("J{}:\n", other(number.trim_end_matches(':'))),
                (_, Some(cell), _) => cell
                    .split_once(',')
                    .map(|(state, rest)| format!("ACTION({},{rest}\n", other(state)))
                    .unwrap(),
                (.., [from, symbol, to]) if !from.is_empty() => {
                    format!("GOTO(J{}, {symbol}) = J{}\n", other(from), other(to))
                }
                _ => line.replace("->", "→") + "\n",
            };
            model.lines().map(line).collect()
        }
        Entry::Block(Notation::Items | Notation::Derivations) => reversed(model, "\n"),
        Entry::Block(Notation::MachineCode) => {
            model.replace("LD R", "ld r").replace(" s", " cell_")
        }
        Entry::Block(Notation::ThreeAddress) => (1..10)
            .fold(model.replace(" = ", " := "), |code, n| {
                code.replace(&format!("t{n}"), &format!("tmp{n}"))
            }),
        Entry::Block(Notation::Net) => model.replace("machine", "macchina"),
        Entry::Number | Entry::Block(_) => model.replace("->", "→"),
    }
}

/// Another meaning.
pub fn mutate(field: &Field, stream: &mut Stream) -> Mutation {
    let model = field.model.as_str();
    let plain = |text: String| Mutation { text, oracle: None, cell: None };
    let without = |pieces: Vec<&str>, place: usize, separator: &str| {
        [&pieces[..place], &pieces[place + 1..]].concat().join(separator)
    };
    let lines = Vec::from_iter(model.lines());
    match field.entry {
        Entry::Choice(options) => {
            plain((*options.iter().find(|option| **option != model).unwrap()).to_owned())
        }
        Entry::Number => plain((model.parse::<i64>().unwrap() + 1).to_string()),
        Entry::Set if model == "{}" => plain("zz".to_owned()),
        Entry::Set => plain(format!("{{{}", model.split_once(", ").map_or("}", |rest| rest.1))),
        Entry::Phrases => plain(model.split_once("; ").map_or("∅", |rest| rest.1).to_owned()),
        Entry::Line if field.key == "language" => plain("{ a^n | n <= 1 }".to_owned()),
        Entry::Line if model.contains("^") && field.key == "word" => plain("a".to_owned()),
        Entry::Line if model.contains("} {") => plain(model.split_once("} ").unwrap().1.to_owned()),
        Entry::Line => plain(
            [" => ", "; ", " "]
                .iter()
                .find_map(|joint| model.rsplit_once(joint))
                .map_or("77777", |cut| cut.0)
                .to_owned(),
        ),
        Entry::Block(Notation::Automaton) => mutate_automaton(automaton_of(model), stream),
        Entry::Block(Notation::Regex) => {
            let (setting, regex) = model
                .rsplit_once('\n')
                .map_or((String::new(), model), |(first, regex)| (format!("{first}\n"), regex));
            let text = format!("{setting}({regex}){}", nfa_of_regex(model).alphabet[0]);
            let [own, key] = [text.as_str(), model].map(nfa_of_regex);
            Mutation {
                oracle: Some(Box::new(move |word| accepts(&own, word) != accepts(&key, word))),
                ..plain(text)
            }
        }
        Entry::Block(Notation::Grammar) => mutate_grammar(grammar_of(model), stream),
        Entry::Block(Notation::Ebnf) => {
            let key = parse_ebnf(model).unwrap().net().unwrap();
            let letter = key
                .symbols
                .terminals()
                .map(|t| key.symbols.name(t))
                .find(|name| name.starts_with(char::is_alphabetic))
                .unwrap();
            let word = (0..)
                .map(|count| vec![letter; count])
                .find(|word| !key.accepts(word))
                .unwrap()
                .join(" ");
            let text = format!(
                "{model}{} -> {}\n",
                key.symbols.name(key.axiom()),
                if word.is_empty() { "ε" } else { &word }
            );
            let own = parse_ebnf(&text).unwrap().net().unwrap();
            let differs = move |word: &str| {
                [&own, &key].map(|net| net.accepts(&Vec::from_iter(word.split_whitespace())))
                    == [true, false]
            };
            Mutation { oracle: Some(Box::new(differs)), ..plain(text) }
        }
        Entry::Block(Notation::States | Notation::Pilot) => {
            let is_told = |&place: &usize| !lines[place].starts_with('I');
            let place = *stream.pick(&Vec::from_iter((0..lines.len()).filter(is_told)));
            let state = lines[..place]
                .iter()
                .rev()
                .find_map(|line| line.strip_prefix('I'))
                .unwrap()
                .trim_end_matches(':');
            let mut changed = Vec::from_iter(lines.iter().map(|line| (*line).to_owned()));
            changed[place] = match lines[place].split_once(": ") {
                Some((cell, action)) if cell.starts_with("action") => {
                    format!("{cell}: {}", if action == "accept" { "shift" } else { "accept" })
                }
                _ if lines[place].starts_with(' ') => {
                    format!("{}Q", lines[place].replacen(' ', " Q", 2))
                }
                _ => format!(
                    "{} {state}\n{state} zz {state}",
                    lines[place].rsplit_once(' ').unwrap().0
                ),
            };
            Mutation { cell: Some(state.to_owned()), ..plain(changed.join("\n")) }
        }
        Entry::Block(Notation::Items) if lines.len() == 1 => plain("Q -> •".to_owned()),
        Entry::Block(Notation::Items | Notation::Derivations) => {
            plain(without(lines.clone(), stream.below(lines.len()), "\n"))
        }
        Entry::Block(Notation::MachineCode | Notation::ThreeAddress) => {
            let swaps = [
                ("ADD", "SUB"),
                ("SUB", "ADD"),
                ("MUL", "ADD"),
                ("DIV", "ADD"),
                (" + ", " - "),
                (" * ", " + "),
                (" - ", " + "),
                (" / ", " + "),
            ];
            let last = swaps
                .iter()
                .filter_map(|(old, new)| {
                    Some((model.rfind(old).filter(|&at| !model[..at].ends_with('='))?, old, new))
                })
                .max()
                .unwrap();
            plain(format!("{}{}{}", &model[..last.0], last.2, &model[last.0 + last.1.len()..]))
        }
        Entry::Block(Notation::Net) => {
            let (before, after) = model.rsplit_once("accept: ").unwrap();
            plain(format!("{before}accept: 0\n{}", after.split_once('\n').unwrap().1))
        }
        Entry::Block(Notation::Transducer | Notation::Scheme) => plain(model.replace('{', "{q")),
        Entry::Block(Notation::Attributes) => unreachable!("drawn only on request"),
    }
}

fn mutate_automaton(key: Automaton, stream: &mut Stream) -> Mutation {
    loop {
        let mut own = key.clone();
        let arcs = Vec::from_iter(own.transitions.iter().copied());
        let state = stream.below(own.states.len());
        if stream.chance(40) {
            own.accept = &own.accept ^ &[state].into();
        } else {
            let arc = *stream.pick(&arcs);
            own.transitions.remove(&arc);
            own.connect(arc.from, arc.label, state);
        }
        let shortest =
            words(&key.alphabet, 6).find(|word| accepts(&own, word) != accepts(&key, word));
        if let Some(length) = shortest.map(|word| word.split_whitespace().count()) {
            let text = automaton::write(&own);
            let oracle = move |word: &str| {
                accepts(&own, word) != accepts(&key, word)
                    && word.split_whitespace().count() == length
            };
            return Mutation { text, oracle: Some(Box::new(oracle)), cell: None };
        }
    }
}

/// Without a production if that shows in its short words, and otherwise with one word more.
fn mutate_grammar(key: Grammar, stream: &mut Stream) -> Mutation {
    let mut own = key.clone();
    let head = *stream.pick(&Vec::from_iter(key.nonterminals()));
    let mut bodies = key.alternatives(head).to_vec();
    if bodies.len() > 1 {
        bodies.remove(stream.below(bodies.len()));
    }
    own.set_alternatives(head, bodies);
    if key.terminals().len() > 4 || language(&own) == language(&key) {
        let names = Vec::from_iter(key.terminals().map(|terminal| key.name(terminal).to_owned()));
        let word = words(&names, 4).find(|word| !generates(&key, word)).unwrap();
        let body = word.split_whitespace().map(|name| key.symbol(name).unwrap()).collect();
        own = key.clone();
        own.set_alternatives(key.start, [key.alternatives(key.start), &[body]].concat());
    }
    let text = grammar::write(&own);
    Mutation {
        text,
        oracle: Some(Box::new(move |word| generates(&own, word) != generates(&key, word))),
        cell: None,
    }
}
