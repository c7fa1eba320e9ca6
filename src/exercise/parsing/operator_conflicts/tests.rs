use crate::document::{Language, Sentences};
use crate::exercise::tests::{draw_with, draws, in_words, solve, style};
use crate::exercise::{Bounds, Difficulty, DrawRequest};
use crate::generate::Stream;
use crate::notation::Settings;
use crate::templates::Templates;
use crate::testing::{Seed, check};
use serde_json::{Value, json};

const NAME: &str = super::KIND.name;
const GRAMMAR: &str = "E -> E + E | E - E | E * E | ( E ) | n";

/// An operator, how tightly it binds, and whether it associates to the right.
type Binding = (&'static str, usize, bool);

fn wild(stream: &mut Stream, table: &[Binding], depth: usize) -> String {
    let mut text = String::new();
    loop {
        if depth > 0 && stream.chance(20) {
            text += &format!("( {} )", wild(stream, table, depth - 1));
        } else {
            text += &stream.below(10).to_string();
        }
        if text.len() > 40 || stream.chance(45 - 12 * depth) {
            return text;
        }
        text += &format!(" {} ", stream.pick(table).0);
    }
}

/// Precedence climbing over tokens in reverse: the value, and the text with all its parentheses.
fn climb(tokens: &mut Vec<&str>, table: &[Binding], least: usize) -> (i64, String) {
    let mut left = match tokens.pop().unwrap() {
        "(" => (climb(tokens, table, 0), tokens.pop()).0,
        number => (number.parse().unwrap(), number.to_owned()),
    };
    while let Some(&(sign, power, is_right)) =
        table.iter().find(|(sign, power, _)| tokens.last() == Some(sign) && *power >= least)
    {
        tokens.pop();
        let right = climb(tokens, table, power + usize::from(!is_right));
        let value = match sign {
            "+" => left.0 + right.0,
            "-" => left.0 - right.0,
            _ => left.0 * right.0,
        };
        left = (value, format!("( {} {sign} {} )", left.1, right.1));
    }
    left
}

#[test]
fn the_resolved_parser_agrees_with_precedence_climbing() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let sides = [(); 3].map(|()| stream.chance(50));
        let table =
            ["+", "-", "*"].map(|sign| (sign, stream.below(3))).map(|(s, p)| (s, p, sides[p]));
        let level = |power| table.iter().filter(|b| b.1 == power).map(|b| b.0).collect::<String>();
        let levels = [2, 1, 0].map(|power| format!("({})", level(power))).concat();
        let sides = table
            .map(|(sign, _, right)| format!("{sign} {}", if right { "right" } else { "left" }));
        let word = wild(stream, &table, 2);
        let text =
            format!("precedence: {levels}\nassociativity: {}\nword: {word}", sides.join(","));
        let answer = solve(NAME, &format!("{text}\n{GRAMMAR}")).unwrap().exercise.answer();
        let (value, grouped) = climb(&mut word.split(' ').rev().collect(), &table, 0);
        assert_eq!(answer["value"], value, "{text}");
        let bare = grouped.strip_prefix("( ").map_or(&*grouped, |rest| &rest[..rest.len() - 2]);
        assert_eq!(answer["grouping"], bare, "{text}");

        // A cell reduces just if `1 x 2 y 3` groups to the left.
        let cells = answer["resolutions"].as_array().unwrap();
        assert_eq!(cells.len(), 9);
        for cell in cells {
            let [rule, y, action] =
                ["production", "lookahead", "action"].map(|k| cell[k].as_str().unwrap());
            let (_, grouped) = climb(&mut vec!["3", y, "2", &rule[7..8], "1"], &table, 0);
            assert_eq!(action != "shift", grouped.starts_with("( ("), "{text}");
        }
    }
    check(300, property as fn(Seed));
}

fn answer(text: &str) -> Value {
    let instance = solve(NAME, text).unwrap();
    assert_eq!(solve(NAME, &instance.exercise.input()).unwrap().record(), instance.record());
    instance.exercise.answer()
}

#[test]
fn everyday_forms_are_read_alike() {
    for settings in [
        "precedence: + = - > *\nassociativity: + - right, * left",
        "precedence: + − > ×\nassociativity: right",
        "precedenza: * < +, -\nassociatività: destra + -; sinistra *",
        "precedence: + -, *\nassociativity: -: right",
        "precedence: {+, -} *\nassociativity: +, - right",
    ] {
        assert_eq!(
            answer(&format!("{settings}\nword: 2*9-3+1\n{GRAMMAR}"))["value"],
            10,
            "{settings}"
        );
    }
    assert_eq!(answer("word: 2^3^2-8/4\nE -> E-E | E/E | E^E | id")["value"], 510);
    assert_eq!(answer("word: 7 / 2\nE -> E / E | n")["value"], json!(null));
    let words = answer("precedence: or and\nword: p and q or id\nB -> B and B | B or B | id");
    assert_eq!(words["grouping"], "p and ( q or id )");
    let letters = answer("precedence: b a\nword: idaidb x1\nS -> SaS | SbS | id");
    assert_eq!(letters["grouping"], "id a ( id b x1 )");
    let signs = answer("precedence: = >\nword: a > b = c\nE -> E > E | E = E | id");
    assert_eq!(signs["grouping"], "a > ( b = c )");
}

#[test]
fn what_cannot_be_solved_is_refused_with_its_cause() {
    let with_grammar = [
        ("precedence: * > +", "`-` has no precedence"),
        ("precedence: * + - *", "twice"),
        ("precedence: star concat", "`star` is not an operator"),
        ("associativity: + left, - right", "both ways"),
        ("associativity: + left, *", "no side"),
        ("associativity: left right", "no operator"),
        ("meaning: @ = +", "`@` is not an operator"),
        ("meaning: + = max", "no arithmetic sign"),
        ("meaning: + -, + *", "twice"),
        ("word: 1 + * 2", "cannot go on with `*`"),
        ("word: (1 + 2", "too soon"),
        ("word: 1.5", "`.` is not a terminal"),
    ];
    let alone = [
        ("E -> E + E | - E | n", "`- E` does not fit"),
        ("E -> E + T | T\nT -> n", "`E + T` does not fit"),
        ("E -> E + E", "needs an operator and an operand"),
        ("E -> E a E | E b E | n", "is missing"),
    ];
    let texts = with_grammar.map(|(line, cause)| (format!("{line}\n{GRAMMAR}"), cause));
    for (text, cause) in texts.into_iter().chain(alone.map(|(text, cause)| (text.into(), cause))) {
        let error = solve(NAME, &text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
        assert!(error.origin().is_some() && !error.hints().is_empty(), "{error}");
    }
}

#[test]
fn a_precedence_can_be_set_for_all_draws() {
    let set = Settings::from([("precedence".to_owned(), "- > + = *".to_owned())]);
    let request = DrawRequest { overrides: set, ..DrawRequest::new(&super::KIND, None) };
    let drawn = draw_with(&request, &mut Stream::new(&["set"])).unwrap();
    assert!(drawn.exercise.input().contains("precedence: - > * = +\n"), "{drawn:?}");
}

#[test]
fn an_abstract_operator_computes_its_meaning() {
    let text = "precedence: @ > &\nassociativity: right\nmeaning: @ = -, & = *\n\
        word: 2 & 7 @ 4 @ 1\nE -> E @ E | E & E | n";
    let answer = answer(text);
    assert_eq!(answer["grouping"], "2 & ( 7 @ ( 4 @ 1 ) )");
    assert_eq!(answer["value"], 2 * (7 - (4 - 1)));
}

#[test]
fn the_statement_says_when_familiar_signs_have_unusual_rules() {
    let statement =
        |text: &str| in_words(&solve(NAME, text).unwrap().statement(&style().conventions));
    for (text, warning) in [
        (format!("precedence: + = - > *\n{GRAMMAR}"), "+ takes precedence over"),
        (format!("precedence: + = - = *\n{GRAMMAR}"), "has the same precedence as"),
        (format!("associativity: * right\n{GRAMMAR}"), "is right-associative"),
        ("precedence: or and\nB -> B and B | B or B | id".into(), "or takes precedence over"),
    ] {
        assert!(statement(&text).contains(warning), "{}", statement(&text));
    }
    for text in [GRAMMAR, "precedence: @ &\nassociativity: right\nE -> E @ E | E & E | n"] {
        assert!(
            !statement(text).contains("usual") && !statement(text).contains("custom"),
            "{text}"
        );
    }
}

#[test]
fn no_draw_gives_familiar_signs_an_unusual_order() {
    let overrides = Settings::from([("word".to_owned(), "2 + 3 * 4 - 1 - 1".to_owned())]);
    let with_word = DrawRequest { overrides, ..DrawRequest::new(&super::KIND, None) };
    let require = Bounds::from([("usual", 1..=1)]);
    let usual = DrawRequest { require, ..DrawRequest::new(&super::KIND, None) };
    let stream = &mut Stream::new(&["order"]);
    let mut drawn = draws(&super::KIND, Difficulty::Medium, 40);
    for request in [with_word, usual] {
        drawn.extend((0..5).map(|_| draw_with(&request, stream).unwrap()));
    }
    for instance in drawn {
        let statement = in_words(&instance.statement(&style().conventions));
        assert!(!statement.contains("not the usual"), "{instance:?}");
        assert!(instance.exercise.answer()["value"].is_i64(), "{instance:?}");
    }
}

#[test]
fn renaming_keeps_the_digest_and_mangling_never_panics() {
    let (stream, conventions) = (&mut Stream::new(&["mangle"]), style().conventions);
    let sentences = Sentences::load(&Templates::default(), Language::Italian).unwrap();
    let debris: Vec<char> = "()\"-−,;=<>|$é#0 9\nE".chars().collect();
    for instance in draws(&super::KIND, Difficulty::Medium, 40) {
        let text = instance.exercise.input();
        let renamed = text.replace(['E', 'S'], "X").replace("num", "id");
        assert_eq!(solve(NAME, &renamed).unwrap().digest(), instance.digest());
        for _ in 0..15 {
            let (at, sign) = (stream.below(text.len()), stream.pick(&debris));
            let mangled = format!("{}{sign}{}", &text[..at], &text[at + stream.below(2)..]);
            match solve(NAME, &mangled) {
                Ok(read) => {
                    let blocks = [read.statement(&conventions), read.solution(&conventions)];
                    crate::render::terminal::blocks(&blocks.concat(), &sentences).unwrap();
                    assert_eq!(answer(&read.exercise.input()), read.exercise.answer());
                }
                Err(error) => assert!(!error.hints().is_empty(), "{error}"),
            }
        }
    }
}
