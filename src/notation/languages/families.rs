//! The parameters of the families that are not written as sets.

use crate::diagnostic::Result;
use crate::notation::Source;
use crate::theory::Limit;
use crate::theory::languages::brackets::{Brackets, KINDS, Pair, Place};
use crate::theory::languages::operators::{Fixity, HEADS, Operators};
use crate::theory::languages::program::{ADDITIVE, Feature, MULTIPLICATIVE, Program};

const LEVELS: Limit = Limit { max: HEADS.len(), what: "levels of precedence" };
const SIGNS: Limit = Limit { max: 6, what: "operators on a level, or operands" };

pub const PARITIES: [&str; 2] = ["even", "odd"];
pub const PLACES: [(&str, Place); 3] =
    [("empty", Place::Empty), ("last", Place::Last), ("outermost", Place::Outermost)];
pub const FIXITIES: [(&str, Fixity); 5] = [
    ("left", Fixity::Left),
    ("right", Fixity::Right),
    ("nonassoc", Fixity::Alone),
    ("prefix", Fixity::Prefix),
    ("postfix", Fixity::Postfix),
];
pub const FEATURES: [(&str, Feature); 14] = [
    ("declarations", Feature::Declarations),
    ("separators", Feature::Separators),
    ("if", Feature::If),
    ("else", Feature::Else),
    ("while", Feature::While),
    ("repeat", Feature::Repeat),
    ("print", Feature::Print),
    ("pointers", Feature::Pointers),
    ("arrays", Feature::Arrays),
    ("calls", Feature::Calls),
    ("simple-arguments", Feature::SimpleArguments),
    ("some-arguments", Feature::SomeArguments),
    ("numbers", Feature::Numbers),
    ("parentheses", Feature::Parentheses),
];

#[derive(Clone, Copy)]
enum BracketRule {
    Counted,
    Parity(usize),
    Place(Place),
}

/// A line for each pair, `() counted` or `[] even last`, and perhaps `whole odd` and `direct`.
pub fn read_brackets(source: &Source) -> Result<Brackets> {
    let hint = "write lines such as `() counted`, `[] even`, `{} odd` and `whole even`";
    let parities = [0, 1].map(|remainder| (PARITIES[remainder], BracketRule::Parity(remainder)));
    let places = PLACES.map(|(name, place)| (name, BracketRule::Place(place)));
    let rules = [&parities[..], &[("counted", BracketRule::Counted)], &places].concat();
    let mut brackets = Brackets { pairs: Vec::new(), whole: None, is_direct: false };
    for &line in source.body() {
        if line.trim() == "direct" {
            brackets.is_direct = true;
            continue;
        }
        let cut = line.find(char::is_alphabetic).unwrap_or(line.len());
        let signs = String::from_iter(line[..cut].split_whitespace());
        let kind = KINDS.iter().position(|kind| kind.concat() == signs);
        let mut words = line.slice(cut..).words();
        let is_whole = signs.is_empty() && words.next().is_some_and(|word| &*word == "whole");
        let (mut is_counted, mut parity, mut place) = (false, None, None);
        for word in words {
            match word.choice("limit", &rules)? {
                BracketRule::Counted => is_counted = true,
                BracketRule::Parity(own) if parity.is_none() => parity = Some(own),
                BracketRule::Place(own) if place.is_none() => place = Some(own),
                _ => return Err(word.error("one parity and one place are enough").hint(hint)),
            }
        }
        if parity.is_some() && place == Some(Place::Empty) {
            return Err(line.error("an empty pair has nothing to count").hint("drop its parity"));
        }
        let is_parity = !is_counted && place.is_none() && parity.is_some();
        match kind {
            Some(kind) if brackets.pairs.iter().all(|pair| pair.kind != kind) => {
                brackets.pairs.push(Pair { kind, is_counted, parity, place });
            }
            None if is_whole && is_parity && brackets.whole.is_none() => brackets.whole = parity,
            _ => {
                return Err(line
                    .error("this is neither a new pair nor the parity of the whole")
                    .hint(hint));
            }
        }
    }
    brackets.pairs.sort_by_key(|pair| pair.kind);
    let has_parity = brackets.whole.is_some() || brackets.pairs.iter().any(|p| p.parity.is_some());
    if !has_parity || !brackets.pairs.iter().any(|pair| pair.is_counted) {
        return Err(source.missing("some pair must be counted, and some parity asked").hint(hint));
    }
    Ok(brackets)
}

pub fn write_brackets(brackets: &Brackets) -> String {
    let parity =
        |parity: Option<usize>| parity.map_or(String::new(), |r| format!(" {}", PARITIES[r]));
    let line = |pair: &Pair| {
        let counted = if pair.is_counted { " counted" } else { "" };
        let place = pair.place.map_or(String::new(), |own| format!(" {}", PLACES[own as usize].0));
        format!("{}{counted}{}{place}\n", KINDS[pair.kind].concat(), parity(pair.parity))
    };
    let whole = brackets.whole.map(|_| format!("whole{}\n", parity(brackets.whole)));
    let direct = brackets.is_direct.then(|| "direct\n".to_owned());
    brackets.pairs.iter().map(line).chain(whole).chain(direct).collect()
}

/// A line for each level from the loosest, `left + -`, and one such as `operands id num ()`.
pub fn read_operators(source: &Source) -> Result<Operators> {
    let mut read = Operators { levels: Vec::new(), operands: Vec::new(), has_parentheses: false };
    let mut seen: Vec<(&str, Option<Fixity>)> = Vec::new();
    let heads = Vec::from_iter(
        FIXITIES.map(|(name, f)| (name, Some(f))).into_iter().chain([("operands", None)]),
    );
    for &line in source.body() {
        let mut words = line.words();
        let fixity = words.next().unwrap_or(line).choice("sort of line", &heads)?;
        let mut signs = Vec::new();
        for word in words {
            if fixity.is_none() && ["()", "(", ")"].contains(&&*word) {
                read.has_parentheses = true;
                continue;
            }
            let is_sign = |c: char| "+-*/%^<>=!&~?@.,:∧∨¬∪∩×⊕⊗".contains(c);
            let is_word = word.chars().all(|c| c.is_ascii_lowercase());
            if word.len() > 6 || !(is_word || word.chars().all(is_sign)) || word.contains("//") {
                return Err(word
                    .error(format!("`{word}` cannot be an operator or an operand"))
                    .hint("use a few signs such as `+` or `<=`, or a short word in lower case"));
            }
            // A sign may be both binary and prefix, as `-` is, since its position tells which.
            let may_repeat = |a: Option<Fixity>, b| {
                a.is_some_and(Fixity::is_binary) && b == Some(Fixity::Prefix)
            };
            if seen.iter().any(|&(sign, other)| sign == &*word && !may_repeat(other, fixity)) {
                return Err(word.error(format!("`{word}` is used twice")).hint("keep one of them"));
            }
            seen.push((word.as_str(), fixity));
            signs.push(word.to_string());
        }
        let Some(fixity) = fixity else {
            read.operands.extend(signs);
            SIGNS.check(read.operands.len())?;
            continue;
        };
        let must_come_later =
            |level: &(Fixity, _)| !level.0.is_binary() && (fixity.is_binary() || level.0 == fixity);
        if signs.is_empty() || read.levels.iter().any(must_come_later) {
            return Err(line.error("this level is empty or out of place")
                .hint("list the binary levels from the loosest, then at most one prefix and one postfix level"));
        }
        SIGNS.check(signs.len())?;
        read.levels.push((fixity, signs));
        LEVELS.check(read.levels.len())?;
    }
    if read.levels.is_empty() || read.operands.is_empty() {
        return Err(source
            .missing("there must be operators and operands")
            .hint("write lines such as `left + -`, `right ^`, `prefix -` and `operands id ()`"));
    }
    Ok(read)
}

pub fn write_operators(operators: &Operators) -> String {
    let line = |(fixity, signs): &(Fixity, Vec<String>)| {
        format!("{} {}\n", FIXITIES[*fixity as usize].0, signs.join(" "))
    };
    let parentheses = if operators.has_parentheses { " ()" } else { "" };
    let levels = String::from_iter(operators.levels.iter().map(line));
    format!("{levels}operands {}{parentheses}\n", operators.operands.join(" "))
}

/// Features and arithmetic operators, in any order: `pointers calls + /`.
pub fn read_program(source: &Source) -> Result<Program> {
    let words = Vec::from_iter(source.body().iter().flat_map(|line| line.fields(&[','])));
    let mut operators = [ADDITIVE, MULTIPLICATIVE].concat();
    operators.retain(|operator| words.iter().any(|word| word.as_str() == *operator));
    let mut program = Program { features: [].into(), operators };
    for word in words.iter().filter(|word| !program.operators.contains(&word.as_str())) {
        let feature = word.choice("feature", &FEATURES)?;
        let needed = match feature {
            Feature::Else => "if",
            Feature::SimpleArguments | Feature::SomeArguments => "calls",
            _ => word.as_str(),
        };
        if !words.iter().any(|other| other.eq_ignore_ascii_case(needed)) {
            return Err(word.error(format!("`{word}` goes with `{needed}`")).hint("list both"));
        }
        program.features.insert(feature);
    }
    if program.operators.is_empty() {
        return Err(source
            .missing("the language has no operator")
            .hint("list some of `+ - * /` with the features, as in `while calls + *`"));
    }
    Ok(program)
}

pub fn write_program(program: &Program) -> String {
    let features = program.features.iter().map(|&feature| FEATURES[feature as usize].0);
    Vec::from_iter(features.chain(program.operators.iter().copied())).join(" ") + "\n"
}
