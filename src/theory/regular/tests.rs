use super::*;
use crate::generate::regular::wild;
use crate::testing::{Seed, check};
use crate::theory::grammar::{Grammar, NamedRule, Symbol};
use std::collections::BTreeSet;

/// Every word over a and b of up to `length` letters, by length and then alphabetically.
pub(super) fn words(length: usize) -> Vec<String> {
    let word =
        |length: usize, bits: usize| (0..length).rev().map(move |at| ['a', 'b'][bits >> at & 1]);
    (0..=length).flat_map(|n| (0..1 << n).map(move |bits| word(n, bits).collect())).collect()
}

/// Matches by the definition of each operator, with no automaton.
pub(super) fn matches(regex: &Regex, word: &str) -> bool {
    let cuts = |first: usize| (first..=word.len()).map(|at| word.split_at(at));
    match regex {
        Regex::Empty => false,
        Regex::Epsilon => word.is_empty(),
        Regex::Letter(letter) => word.chars().eq([*letter]),
        Regex::Union(left, right) => matches(left, word) || matches(right, word),
        Regex::Concat(left, right) => cuts(0).any(|(u, v)| matches(left, u) && matches(right, v)),
        Regex::Repeat(repetition, inner) => {
            let repeats =
                |(u, v): (&str, &str)| !v.is_empty() && matches(inner, u) && matches(regex, v);
            matches(inner, word)
                || (word.is_empty() && *repetition != Repetition::Plus)
                || (*repetition != Repetition::Optional && cuts(1).any(repeats))
        }
    }
}

/// Where `word` can lead from `from`, by a search of paths and not by sets of states.
fn ends(automaton: &Automaton, from: &States, word: &str) -> States {
    let mut stack: Vec<(State, usize)> = from.iter().map(|&state| (state, 0)).collect();
    let mut seen: BTreeSet<_> = stack.iter().copied().collect();
    while let Some((state, at)) = stack.pop() {
        for arc in automaton.transitions.iter().filter(|arc| arc.from == state) {
            let text = arc.label.map_or("", |letter| &automaton.alphabet[letter]);
            let next = (arc.to, at + text.len());
            if word[at..].starts_with(text) && seen.insert(next) {
                stack.push(next);
            }
        }
    }
    seen.into_iter().filter(|&(_, at)| at == word.len()).map(|(state, _)| state).collect()
}

pub(super) fn language(automaton: &Automaton, from: &States, words: &[String]) -> Vec<bool> {
    words.iter().map(|word| !ends(automaton, from, word).is_disjoint(&automaton.accept)).collect()
}

#[test]
fn every_automaton_built_from_a_regex_accepts_what_it_matches() {
    fn property(seed: Seed, by_arc: bool, keep_sink: bool) {
        let regex = wild::regex(&mut seed.stream(), 4, &['a', 'b']);
        let built = thompson(&regex, if by_arc { Joint::Arc } else { Joint::Merge }, &['a'].into());
        let words = words(5);
        let agrees = |automaton: &Automaton, regex: &Regex| {
            let expected: Vec<bool> = words.iter().map(|word| matches(regex, word)).collect();
            assert_eq!(language(automaton, &automaton.start, &words), expected, "{regex:?}");
        };
        built.pieces.iter().for_each(|piece| agrees(&built.partial(piece), &piece.regex));
        assert_eq!(built.partial(built.root()), built.nfa);
        let dfa = determinize(&built.nfa, keep_sink).unwrap().dfa;
        agrees(&dfa, &regex);
        agrees(&minimize(&dfa, keep_sink).unwrap().minimal, &regex);
    }
    check(300, property as fn(Seed, bool, bool));
}

#[test]
fn a_subset_is_where_its_words_can_lead_and_is_named_as_found() {
    fn property(seed: Seed, keep_sink: bool) {
        let nfa = wild::automaton(&mut seed.stream(), false);
        let Subsets { dfa, sets, .. } = determinize(&nfa, keep_sink).unwrap();
        assert!(Dfa::new(&dfa).is_some());
        let words = words(6);
        let mut found = Vec::new();
        for word in &words {
            let set = ends(&nfa, &nfa.start, word);
            let Some(&state) = ends(&dfa, &dfa.start, word).first() else {
                assert!(set.is_empty() && !keep_sink);
                continue;
            };
            assert_eq!(sets[state], set);
            assert_eq!(dfa.accept.contains(&state), !set.is_disjoint(&nfa.accept));
            found.extend((!found.contains(&set)).then_some(set));
        }
        assert!(sets.starts_with(&found));
        assert!(keep_sink || !sets.contains(&States::new()));
    }
    check(300, property as fn(Seed, bool));
}

#[test]
fn states_share_a_block_until_a_word_tells_them_apart() {
    fn property(seed: Seed, keep_sink: bool) {
        let dfa = Dfa::new(&wild::automaton(&mut seed.stream(), true)).unwrap();
        let done = minimize(&dfa, keep_sink).unwrap();
        let futures = |automaton: &Automaton, words: &[String]| -> Vec<Vec<bool>> {
            (0..automaton.states.len()).map(|s| language(automaton, &[s].into(), words)).collect()
        };
        for (length, round) in done.rounds.iter().enumerate() {
            let futures = futures(&done.complete, &words(length));
            for (p, q) in (0..futures.len()).flat_map(|p| (0..p).map(move |q| (p, q))) {
                assert_eq!(round.block_of[p] == round.block_of[q], futures[p] == futures[q]);
            }
        }

        // Eight states that differ at all differ on a word of up to six letters.
        let (minimal, words) = (&done.minimal, words(7));
        assert_eq!(language(minimal, &minimal.start, &words), language(&dfa, &dfa.start, &words));
        let own = futures(minimal, &words);
        assert_eq!(BTreeSet::from_iter(&own).len(), own.len());
        let given = futures(&done.complete, &words);
        for (class, future) in done.classes.iter().zip(&own) {
            assert!(class.iter().all(|&member| given[member] == *future));
        }
        assert!(minimal.unreachable().is_empty());
        if keep_sink {
            assert_eq!(minimal.missing(), []);
        } else if own.iter().any(|future| !future.contains(&true)) {
            assert!(own.len() == 1 && minimal.transitions.is_empty());
        }
    }
    check(300, property as fn(Seed, bool));
}

#[test]
fn a_run_holds_the_ends_of_all_paths_and_finds_one_that_accepts() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let nfa = wild::automaton(stream, false);
        let word: Vec<Letter> = (0..stream.below(7)).map(|_| stream.below(2)).collect();
        let text: String = word.iter().map(|&letter| nfa.alphabet[letter].as_str()).collect();
        let done = run(&nfa, &word).unwrap();
        let expected = (0..=word.len()).map(|read| ends(&nfa, &nfa.start, &text[..read]));
        assert_eq!(done.sets, expected.collect::<Vec<_>>());
        let path = accepting_path(&nfa, &word);
        assert_eq!(path.is_some(), done.is_accepted);
        let Some(path) = path else { return };
        let end = path.arcs.iter().fold(path.start, |state, arc| {
            assert!(arc.from == state && nfa.transitions.contains(arc));
            arc.to
        });
        assert!(nfa.start.contains(&path.start) && nfa.accept.contains(&end));
        assert!(path.arcs.iter().filter_map(|arc| arc.label).eq(word));
    }
    check(500, property as fn(Seed));
}

/// Equivalence, by a search of the pairs of sets that a word can reach.
fn are_equivalent(first: &Automaton, second: &Automaton) -> bool {
    let mut stack = vec![[first, second].map(|nfa| nfa.closure(&nfa.start))];
    let mut seen = BTreeSet::new();
    while let Some([p, q]) = stack.pop() {
        if p.is_disjoint(&first.accept) != q.is_disjoint(&second.accept) {
            return false;
        }
        let next = |x| [(first, &p), (second, &q)].map(|(nfa, set)| nfa.closure(&nfa.step(set, x)));
        stack.extend((0..2).map(next).filter(|pair| seen.insert(pair.clone())));
    }
    true
}

fn nfa_of(regex: &Regex) -> Automaton {
    thompson(regex, Joint::Merge, &['a', 'b'].into()).nfa
}

#[test]
fn elimination_in_any_order_gives_an_equivalent_regex() {
    fn property(seed: Seed, is_deterministic: bool, by_thompson: bool) {
        let stream = &mut seed.stream();
        let nfa = match by_thompson {
            true => nfa_of(&wild::regex(stream, 3, &['a', 'b'])),
            false => wild::automaton(stream, is_deterministic),
        };
        let mut order: Vec<State> = (0..nfa.states.len()).collect();
        stream.shuffle(&mut order);
        let Ok(done) = eliminate(&nfa, &order) else { return assert!(order.len() > 5) };
        assert!(are_equivalent(&nfa, &nfa_of(&done.regex)), "{nfa:?} {order:?}");
        let removal = stream.pick(&done.removals);
        for (ends, written) in removal.bypasses.iter().take(2) {
            assert!(are_equivalent(&nfa_of(written), &nfa_of(&removal.labels[ends])));
        }
    }
    check(400, property as fn(Seed, bool, bool));
}

/// Whether a right-linear grammar derives `word`, by a search of its sentential forms.
fn derives(grammar: &Grammar, word: &str) -> bool {
    let (mut stack, mut seen) = (vec![(grammar.start, word)], BTreeSet::new());
    while let Some((head, rest)) = stack.pop() {
        for body in grammar.alternatives(head) {
            let terminals = body.iter().filter(|symbol| matches!(symbol, Symbol::Terminal(_)));
            let text: String = terminals.map(|&terminal| grammar.name(terminal)).collect();
            match (rest.strip_prefix(&text), body.last().and_then(|last| last.nonterminal())) {
                (Some(""), None) => return true,
                (Some(rest), Some(next)) if seen.insert((next, rest)) => stack.push((next, rest)),
                _ => {}
            }
        }
    }
    false
}

#[test]
fn a_right_linear_grammar_derives_the_words_of_its_automaton() {
    fn property(seed: Seed) {
        let (stream, words) = (&mut seed.stream(), words(5));
        let agree = |nfa: &Automaton, grammar: &Grammar| {
            let derived: Vec<bool> = words.iter().map(|word| derives(grammar, word)).collect();
            assert_eq!(language(nfa, &nfa.start, &words), derived, "{grammar:?}");
            assert_eq!(BTreeSet::from_iter(&nfa.states).len(), nfa.states.len());
        };
        // Names that clash with the letters, with the new symbols, and once in capitals.
        let mut names = ["S", "Z", "S1", "0", "q0", "s", "a"];
        stream.shuffle(&mut names);
        let mut nfa = wild::automaton(stream, false);
        nfa.states = names[..nfa.states.len()].iter().map(|&name| name.into()).collect();
        agree(&nfa, &to_grammar(&nfa).grammar);

        let heads = ["S", "Z", "S1"];
        let mut body = |_| {
            let word: Vec<&str> = (0..stream.below(4)).map(|_| *stream.pick(&["a", "b"])).collect();
            word.into_iter().chain(heads.get(stream.below(4)).copied()).collect()
        };
        let rules: [NamedRule; 3] = heads.map(|head| (head, (0..3).map(&mut body).collect()));
        let grammar = Grammar::new(&rules, &[]);
        agree(&to_automaton(&grammar).unwrap().nfa, &grammar);
    }
    check(200, property as fn(Seed));
}

#[test]
fn a_pair_is_marked_in_the_round_in_which_the_partition_parts_it() {
    fn property(seed: Seed) {
        let dfa = Dfa::new(&wild::automaton(&mut seed.stream(), true)).unwrap();
        let Minimization { complete, rounds, .. } = minimize(&dfa, true).unwrap();
        let marks = distinguish(&complete);
        for (p, q) in complete.pairs() {
            let parted = rounds.iter().position(|round| round.block_of[p] != round.block_of[q]);
            let mark = marks.get(&(p, q));
            assert_eq!(mark.map(|mark| mark.round), parted);
            if let Some(&Distinction { round, letter: Some(letter) }) = mark {
                assert_eq!(marks[&complete.next_pair((p, q), letter)].round + 1, round);
            }
        }
    }
    check(500, property as fn(Seed));
}

#[test]
fn names_go_on_after_z() {
    assert_eq!([0, 25, 26, 27, 52].map(letter_name), ["A", "Z", "AA", "AB", "BA"]);
}
