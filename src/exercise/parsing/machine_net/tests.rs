use super::KIND;
use crate::Edition;
use crate::exercise::tests::{draws, page, solve, style};
use crate::exercise::{Difficulty, DrawRequest, Instance, Sampler};
use crate::generate::Stream;
use crate::notation::net::parse_ebnf;
use crate::theory::grammar::tests::all_words;
use crate::theory::net::Ebnf;
use crate::theory::net::earley::earley;
use crate::theory::net::tests::{has_no_common_prefixes, is_ll1_as_written};

fn boxed(instance: &Instance) -> Option<Ebnf> {
    Some(parse_ebnf(instance.exercise.answer()["equivalent"].as_str()?).unwrap())
}

/// Checks the key's grammar with an LL(1) table, with Earley's algorithm and with the judge.
fn verify(instance: &Instance) {
    let (Some(found), input) = (boxed(instance), instance.input()) else { return };
    let claims_ll1 = page(instance).contains("and is LL(1)");
    assert!(has_no_common_prefixes(&found), "{input}");
    assert_eq!(is_ll1_as_written(&found), claims_ll1, "{input}");
    let nets = [parse_ebnf(&input).unwrap(), found].map(|grammar| grammar.net().unwrap());
    for word in all_words(&nets[0].symbols, 4) {
        let [given, found] = nets.each_ref().map(|net| earley(net, &word).unwrap().is_accepted());
        assert_eq!(given, found, "{input}");
    }
    let conventions = &style().conventions;
    let report = instance.check(&instance.answer_text(conventions), conventions).unwrap();
    assert!(report.is_correct(), "{input}");
}

#[test]
fn the_grammar_of_the_key_has_its_k_as_it_is_written() {
    for edition in [Edition::One, Edition::Two] {
        for (difficulty, count) in Difficulty::ALL.into_iter().zip([20, 100, 20]) {
            let request = DrawRequest::new(&KIND, Some(difficulty));
            let sampler = Sampler::new(&request, &style().settings, edition);
            let stream = &mut Stream::new(&["factored"]);
            (0..count).for_each(|_| verify(&sampler.draw(stream).unwrap().parts[0]));
        }
    }
}

#[test]
fn a_loop_is_turned_round_or_else_becomes_a_nonterminal() {
    for (text, expected) in [
        ("S -> A a c\nA -> (a b)*", "S -> a (b a)* c"),
        ("S -> A [a]\nA -> (a b)*", "S -> [a S']\nS' -> [b [a S']]"),
    ] {
        let instance = solve("machine-net", text).unwrap();
        assert_eq!(boxed(&instance), parse_ebnf(expected).ok());
        verify(&instance);
    }
}

#[test]
fn common_prefixes_that_the_machines_merge_are_pointed_out() {
    let says_so = |text| page(&solve("machine-net", text).unwrap()).contains("machines merge");
    assert!(says_so("S -> a S b | a c") && !says_so("S -> a (S b | c)"));
}

#[test]
fn at_most_half_of_the_nonterminals_are_ll1() {
    let all = draws(&KIND, Difficulty::Medium, 100);
    let values = |drawn: &Instance| drawn.exercise.answer()["k"].as_object().unwrap().clone();
    let values = Vec::from_iter(all.iter().flat_map(values).map(|entry| entry.1));
    assert!(2 * values.iter().filter(|&k| k == 1).count() <= values.len());
}
