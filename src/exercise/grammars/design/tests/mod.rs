//! Each model grammar is compared with the membership test of its family.

mod draws;

use super::*;
use crate::exercise::grammars::sets::{mangled, short_words};
use crate::exercise::tests::{draw_with, draws, page, solve, solved_or_refused};
use crate::exercise::{Difficulty, DrawRequest, Instance};
use crate::generate::Stream;
use crate::generate::languages::examples::{Trees, frontier, members, mutated};
use crate::testing::{Seed, check};
use crate::theory::grammar::derivation::ParseTree;
use crate::theory::grammar::{NamedRule, Nonterminal};
use crate::theory::languages::operators::{Fixity, Operators};
use crate::theory::net::Net;
use crate::theory::parsing::lr::{Lr, Method};

fn drawn(stream: &mut Stream, family: &str) -> Result<Instance> {
    let overrides = [("family".to_owned(), family.to_owned())].into();
    let difficulty = *stream.pick(&Difficulty::ALL);
    draw_with(&DrawRequest { overrides, ..DrawRequest::new(&KIND, Some(difficulty)) }, stream)
}

fn design(text: &str) -> Design {
    let source = Source::parse(text, KIND.settings).unwrap();
    let family = source.setting("family").unwrap().choice("family", &FAMILIES).unwrap();
    Design { language: Language::read(&source, family).unwrap(), is_reverse: false }
}

/// All short words, the words of random trees and of the sets, and near misses of those.
fn check_language(stream: &mut Stream, design: &Design) {
    let (grammar, ebnf) = (design.grammar(), design.extended());
    let alphabet = Vec::from_iter(grammar.terminals().map(|t| grammar.name(t).to_owned()));
    let trees = Trees::new(&ebnf);
    let names =
        |tree: ParseTree| frontier(&tree).into_iter().map(|s| grammar.name(s).to_owned()).collect();
    let mut words: Vec<Vec<String>> = (0..40).map(|n| names(trees.draw(stream, n % 10))).collect();
    for set in design.language.sets() {
        words
            .extend(members(stream, set, 40).iter().map(|w| w.chars().map(String::from).collect()));
    }
    let misses =
        Vec::from_iter(words.iter().cycle().take(160).map(|w| mutated(stream, w, &alphabet)));
    let net = ebnf.net().unwrap();
    for word in [words, misses, short_words(&alphabet, 1_400)].concat() {
        let word = Vec::from_iter(word.iter().map(String::as_str));
        assert_eq!(
            net.accepts(&word),
            design.language.contains(&word),
            "{word:?}\n{}",
            design.input()
        );
    }
}

/// A nonterminal for each state. With deterministic machines it has as many trees as the net.
fn right_linear(net: &Net) -> Grammar {
    let names = Vec::from_iter(net.states().map(|state| format!("Q{state}")));
    let rule = |state: usize| -> NamedRule {
        let arcs = net.arcs(state).iter().map(|&(symbol, to)| {
            let called = symbol.nonterminal().map(|head| &*names[net.initial(head)]);
            vec![called.unwrap_or(net.symbols.name(symbol)), &names[to]]
        });
        (&names[state], arcs.chain(net.is_final(state).then(Vec::new)).collect())
    };
    Grammar::new(&Vec::from_iter(net.states().map(rule)), &[])
}

fn check_unambiguous(design: &Design) {
    let grammar = match &design.language {
        Language::Program(_, ebnf) => right_linear(&ebnf.net().unwrap()),
        Language::Brackets(_, grammar) => {
            use crate::theory::grammar::ambiguity::{Search, search};
            return assert_eq!(search(grammar, 10), Search::NoneBelow(11), "{}", design.input());
        }
        _ => design.grammar().clone(),
    };
    assert_eq!(Lr::new(&grammar, Method::Slr1).unwrap().conflict_cells(), 0, "{}", design.input());
}

/// The level of the operator at the root, if no operand has one that should have bound more loosely.
fn root_level(operators: &Operators, grammar: &Grammar, tree: &ParseTree) -> usize {
    let levels =
        Vec::from_iter(tree.children.iter().map(|child| root_level(operators, grammar, child)));
    let (place, fixities): (usize, &[Fixity]) = match &tree.children[..] {
        [_] => return levels[0],
        [sign, _] if sign.children.is_empty() => (0, &[Fixity::Prefix]),
        [_, _] => (1, &[Fixity::Postfix]),
        [left, _, _] if !left.children.is_empty() => {
            (1, &[Fixity::Left, Fixity::Right, Fixity::Alone])
        }
        _ => return usize::MAX,
    };
    let sign = grammar.name(tree.children[place].symbol).to_owned();
    let level = operators
        .levels
        .iter()
        .position(|l| fixities.contains(&l.0) && l.1.contains(&sign))
        .unwrap();
    let fixity = operators.levels[level].0;
    let (first, last) = (levels[0], levels[levels.len() - 1]);
    assert!(first > level || first == level && matches!(fixity, Fixity::Left | Fixity::Postfix));
    assert!(last > level || last == level && matches!(fixity, Fixity::Right | Fixity::Prefix));
    level
}

#[test]
fn a_model_generates_its_language_and_is_unambiguous_where_that_is_asked() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        for (name, _) in FAMILIES {
            let text = drawn(stream, name).unwrap().input();
            assert!(text.starts_with(&format!("family: {name}\n")), "{text}");
            let design = design(&text);
            check_language(stream, &design);
            if design.is_unambiguous() {
                check_unambiguous(&design);
            }
            if let Language::Operators(operators, grammar) = &design.language {
                let ebnf = design.extended();
                (0..30).for_each(|n| {
                    _ = root_level(operators, grammar, &Trees::new(&ebnf).draw(stream, n))
                });
            }
        }
    }
    check(10, property as fn(Seed));
}

#[test]
fn each_nonterminal_generates_what_the_key_says() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let name = FAMILIES[stream.below(5)].0;
        let text = drawn(stream, name).unwrap().input();
        let (Language::Set(_, model) | Language::Joined(_, _, model)) = design(&text).language
        else {
            panic!("{text}");
        };
        for (head, meaning) in model.meanings.iter().enumerate().skip(1) {
            let mut part = model.clone();
            part.grammar = rooted(&model.grammar, Nonterminal(head));
            let language = Language::Set(meaning.clone().unwrap(), part);
            check_language(stream, &Design { language, is_reverse: false });
        }
    }
    check(10, property as fn(Seed));
}

/// The same rules, with those of `axiom` first.
fn rooted(grammar: &Grammar, axiom: Nonterminal) -> Grammar {
    let rule = |head: Nonterminal| -> NamedRule {
        let bodies = grammar.alternatives(head).iter();
        (
            grammar.name(head),
            bodies.map(|body| body.iter().map(|&s| grammar.name(s)).collect()).collect(),
        )
    };
    let heads = [axiom].into_iter().chain(grammar.nonterminals().filter(|&head| head != axiom));
    Grammar::new(&Vec::from_iter(heads.map(rule)), &[])
}

#[test]
fn the_questions_of_the_milano_paper_are_instances() {
    let brackets = design("family: brackets\n( ) counted\n[ ] even\n{ } odd");
    for (word, is_in) in
        [("(([()()])){((()))}", true), ("[()()][()()]", true), ("[()()()]{()()}", false)]
    {
        let signs = Vec::from_iter((0..word.len()).map(|at| &word[at..=at]));
        assert_eq!(brackets.language.contains(&signs), is_in, "{word}");
    }
    assert_eq!(brackets.grammar().productions().count(), 13);
    let program = design("family: program\npointers calls simple-arguments parentheses + /");
    for (text, is_in) in [
        ("id = id / ( id + * id ( id , * id ) ) ;", true),
        ("* id = id ( ) ; id = id ;", true),
        ("id = id ( id + id ) ;", false),
        ("id = id", false),
    ] {
        let word = Vec::from_iter(text.split(' '));
        assert_eq!(program.language.contains(&word), is_in, "{text}");
        assert_eq!(program.extended().net().unwrap().accepts(&word), is_in, "{text}");
    }
    assert!(
        page(&solve(KIND.name, &program.input()).unwrap())
            .contains("only pointers are dereferenced")
    );
}

#[test]
fn brackets_keep_to_their_places_and_are_counted_as_deep_as_is_said() {
    for (limits, inside, outside) in [
        ("[] odd\ndirect", "[(())]", "[()()]"),
        ("[] even\nwhole odd\ndirect", "(())[()()]", "[()()]"),
        ("[] empty\nwhole even", "([])()", "[()]()"),
        ("[] odd last", "([()])()", "[()]()"),
        ("[] even outermost", "[(())][]", "([])"),
    ] {
        let own = design(&format!("family: brackets\n() counted\n{limits}"));
        let has =
            |word: &str| own.language.contains(&Vec::from_iter(word.split_inclusive(|_| true)));
        assert!(has(inside) && !has(outside), "{limits}");
    }
}

#[test]
fn a_grammar_of_brackets_has_one_tree_for_each_lawful_string() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let own = design(&drawn(stream, "brackets").unwrap().input());
        check_language(stream, &own);
        check_unambiguous(&own);
    }
    check(60, property as fn(Seed));
}

#[test]
fn textbook_sets_get_right_grammars() {
    for text in [
        "a^i b^j : j <= i <= 2j",
        "a^i b^j c^k : k <= i + j",
        "(ab)^n c^m d^(n+m) : n > 0",
        "{ w c^|w| | w in {a,b}+ }",
        "{ w in {a,b,c}* | |w|_a > |w|_b + 1 }",
        "{ w in {a,b}* | |w|_a + 2 = |w|_b }",
    ] {
        let text = format!("family: counting\n{text}");
        check_language(&mut Stream::new(&[&text]), &design(&text));
        solved_or_refused(KIND.name, &text);
    }
}

#[test]
fn bad_parameters_are_refused_with_their_cause() {
    for (text, cause) in [
        ("family: bracket\n() counted", "unknown family"),
        ("a^n b^n c^n", "no grammar"),
        ("{ w w | w in {a,b}* }", "no grammar"),
        ("family: union\na^n b^n", "missing"),
        ("family: brackets\n() counted odd", "leave no string"),
        ("family: brackets\n<> counted", "neither"),
        ("family: brackets\n() counted\n[] odd empty", "nothing to count"),
        ("family: operators\nprefix -\nleft +\noperands id", "out of place"),
        ("family: operators\nleft + +\noperands id", "twice"),
        ("family: program\nelse +", "goes with"),
        ("family: program\nwhile", "no operator"),
    ] {
        let error = solve(KIND.name, text).unwrap_err();
        assert!(error.message().contains(cause) && !error.hints().is_empty(), "{text}: {error}");
    }
    let error = drawn(&mut Stream::new(&[]), "mirrors").unwrap_err();
    assert_eq!(error.hints(), ["did you mean `mirror`?"]);
}

#[test]
fn renaming_keeps_the_digest() {
    let digest = |text| solve(KIND.name, text).unwrap().digest();
    assert_eq!(digest("a^n b^m c^2n"), digest("x^k a^i 0^(2k)"));
    assert_ne!(digest("a^n b^m c^2n"), digest("a^2n b^m c^n"));
}

#[test]
fn mangled_text_is_solved_or_refused() {
    let texts = Vec::from_iter(draws(&KIND, Difficulty::Medium, 60).iter().map(Instance::input));
    let stream = &mut Stream::new(&["mangled"]);
    for text in texts.iter().cycle().take(150) {
        solved_or_refused(KIND.name, &mangled(stream, text));
    }
}

#[test]
fn the_statement_shows_each_limit_and_explains_its_own_signs() {
    let own = design("family: brackets\n() counted\n[] even\n{} odd\nwhole even");
    let Language::Brackets(brackets, _) = &own.language else { unreachable!() };
    let breaches = own.language.breaches(&mut Stream::new(&["breaches"]));
    assert_eq!(breaches.len(), 3);
    for (word, relaxed) in breaches.iter().zip(brackets.relaxations()) {
        assert!(relaxed.contains(word) && !brackets.contains(word), "{word:?}");
    }
    for (text, words) in [
        ("family: operators\nnonassoc +\noperands id ()", "id + id + id"),
        ("{ t c t^R | t in {a,b}* }", "t^R for the string t"),
    ] {
        assert!(page(&solve(KIND.name, text).unwrap()).contains(words), "{text}");
    }
}
