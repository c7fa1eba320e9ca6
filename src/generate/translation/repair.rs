//! Mending strings of brackets, in which `a` opens, `c` closes and `d` is text.

use super::Sort::{Choice, Image};
use super::{Family, Parameter, Translation, braced, lines};

pub const FAMILY: Family = Family {
    name: "repair",
    parameters: &[
        Parameter::new("stray", Choice, &["match", "delete", "mark", "reject", "copy", "open"]),
        Parameter::new("unclosed", Choice, &["reject", "close", "mark", "ignore"]),
        Parameter::new(
            "text",
            Choice,
            &["none", "copy", "inner", "outer", "drop", "mark", "only-inner", "only-outer"],
        ),
        Parameter::new("empty", Choice, &["no", "yes"]),
        Parameter::new("open", Image, &["b"]),
        Parameter::new("close", Image, &["e"]),
        Parameter::new("mark", Image, &["x"]),
    ],
    translate,
    rules,
    moves,
};

fn translate(t: &Translation, word: &str) -> Option<String> {
    let (mut output, mut open) = (String::new(), 0);
    for letter in word.chars() {
        let letter = if letter == 'c' && open == 0 && t["stray"] == *"open" { 'a' } else { letter };
        output += &match (letter, &t["stray"], &t["text"], open) {
            ('a', ..) => t["open"].to_owned(),
            ('c', _, _, 1..) => t["close"].to_owned(),
            ('c', "match", ..) => t["open"].to_owned() + &t["close"],
            ('c', "mark", ..) | ('d', _, "mark", 0) => t["mark"].to_owned(),
            ('c', "reject", ..) | ('d', _, "only-inner", 0) | ('d', _, "only-outer", 1..) => {
                return None;
            }
            ('c', "delete", ..) | ('d', _, "drop", _) => String::new(),
            ('d', _, "inner", 0) | ('d', _, "outer", 1..) => String::new(),
            _ => letter.to_string(),
        };
        open = if letter == 'c' { open.max(1) - 1 } else { open + usize::from(letter == 'a') };
    }
    let is_refused =
        open > 0 && t["unclosed"] == *"reject" || word.is_empty() && t["empty"] == *"no";
    let filler = match &t["unclosed"] {
        image @ ("close" | "mark") => &t[image],
        _ => "",
    };
    (!is_refused).then(|| output + &filler.repeat(open))
}

fn rules(t: &Translation) -> Vec<String> {
    let Outputs { open, close, stray, unclosed, outer_text, inner_text } = Outputs::of(t);
    let openers = outer_openers(t);
    let outside = |head: &str| {
        let pair = |opener| format!("{head} -> {opener} {open} T c {close} S");
        let mut rules = Vec::from_iter(openers.chars().map(pair));
        rules.extend(stray.iter().map(|out| format!("{head} -> c {out} S")));
        rules.extend(outer_text.iter().map(|out| format!("{head} -> d {out} S")));
        for opener in openers.chars() {
            rules.extend(unclosed.iter().map(|out| format!("{head} -> {opener} {open} U {out}")));
        }
        rules
    };
    let mut rules = if t["empty"] == *"no" { outside("P") } else { Vec::new() };
    rules.extend([outside("S"), lines!["S -> ε", "T -> a {open} T c {close} T"]].concat());
    rules.extend(inner_text.iter().map(|out| format!("T -> d {out} T")));
    rules.push("T -> ε".to_owned());
    rules.extend(unclosed.iter().map(|out| format!("U -> T | T a {open} U {out}")));
    rules
}

fn moves(t: &Translation) -> Vec<String> {
    let Outputs { open, close, stray, unclosed, outer_text, inner_text } = Outputs::of(t);
    let outside = |state: &str| {
        let mut moves = lines![
            "{state} a ε -> p A {open}",
            "{state} c Z -> p Z A {open}" if t["stray"] == *"open",
        ];
        moves.extend(stray.iter().map(|out| format!("{state} c Z -> p Z {out}")));
        moves.extend(outer_text.iter().map(|out| format!("{state} d Z -> p Z {out}")));
        moves
    };
    let mut moves = if t["empty"] == *"no" { outside("s") } else { Vec::new() };
    moves.extend([outside("p"), lines!["p c A -> p {close}"]].concat());
    moves.extend(inner_text.iter().map(|out| format!("p d A -> p A {out}")));
    moves.extend(match unclosed {
        None => lines!["p $ Z -> f Z"],
        Some(_) if t["unclosed"] == *"ignore" => lines!["p $ ε -> f"],
        Some(out) => lines!["p $ Z -> f Z", "p $ A -> q {out}", "q ε A -> q {out}", "q ε Z -> f Z"],
    });
    moves
}

/// The letters that open a bracket where none is open.
fn outer_openers(t: &Translation) -> &'static str {
    if t["stray"] == *"open" { "ac" } else { "a" }
}

/// What is written in each case. None if the case cannot occur in a source word.
struct Outputs {
    open: String,
    close: String,
    /// For a `c` that neither closes nor opens a bracket.
    stray: Option<String>,
    unclosed: Option<String>,
    /// For a `d` outside all brackets, and for one inside some.
    outer_text: Option<String>,
    inner_text: Option<String>,
}

impl Outputs {
    fn of(t: &Translation) -> Self {
        let remedy = |fault: &str| match &t[fault] {
            "match" => Some(braced(&[&t["open"], &t["close"]].concat())),
            "copy" => Some(braced("c")),
            "delete" | "ignore" => Some(String::new()),
            "reject" | "open" => None,
            image => Some(t.output(image)),
        };
        let [outer_text, inner_text] = match &t["text"] {
            "copy" => [Some("d"), Some("d")],
            "drop" => [Some(""), Some("")],
            "inner" => [Some(""), Some("d")],
            "outer" => [Some("d"), Some("")],
            "mark" => [Some(&t["mark"]), Some("d")],
            "only-inner" => [None, Some("d")],
            "only-outer" => [Some("d"), None],
            _ => [None, None],
        }
        .map(|word| word.map(braced));
        let (stray, unclosed) = (remedy("stray"), remedy("unclosed"));
        let (open, close) = (t.output("open"), t.output("close"));
        Self { open, close, stray, unclosed, outer_text, inner_text }
    }
}
