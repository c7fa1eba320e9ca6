//! Translations of strings of brackets, `a` opening and `c` closing, with text `d` among them.

use super::Sort::{Choice, Number, Word};
use super::{Family, Parameter, Translation, braced, lines};

/// Strings with brackets missing are mended.
pub const REPAIR: Family = Family {
    name: "repair",
    weight: 3,
    parameters: &[
        Parameter("stray", Choice, &["match", "delete", "mark", "reject"]),
        Parameter("unclosed", Choice, &["reject", "close", "mark"]),
        Parameter("text", Choice, &["none", "copy", "inner", "outer", "drop"]),
        Parameter("empty", Choice, &["no", "yes"]),
        Parameter("open", Word, &["b", "b", "b", "bb"]),
        Parameter("close", Word, &["e", "e", "e", "ee"]),
        Parameter("mark", Word, &["x", "x", "xx", "xe"]),
    ],
    is_tidy: |t| {
        (t["stray"] != *"reject" || t["unclosed"] != *"reject")
            && ["open", "close", "mark"].iter().map(|name| t[name].len()).sum::<usize>() < 6
    },
    translate: |t, word| {
        let (mut output, mut open) = (String::new(), 0);
        for letter in word.chars() {
            output += &match (letter, &t["stray"], &t["text"]) {
                ('a', ..) => t["open"].to_owned(),
                ('c', ..) if open > 0 => t["close"].to_owned(),
                ('c', "match", _) => t["open"].to_owned() + &t["close"],
                ('c', "mark", _) => t["mark"].to_owned(),
                ('c', "delete", _) => String::new(),
                ('c', ..) | (_, _, "none") => return None,
                (_, _, "drop") => String::new(),
                (_, _, "inner") if open == 0 => String::new(),
                (_, _, "outer") if open > 0 => String::new(),
                _ => letter.to_string(),
            };
            open = if letter == 'c' { open.max(1) - 1 } else { open + usize::from(letter == 'a') };
        }
        let is_refused =
            open > 0 && t["unclosed"] == *"reject" || word.is_empty() && t["empty"] == *"no";
        let filler = if t["unclosed"] == *"mark" { &t["mark"] } else { &t["close"] };
        (!is_refused).then(|| output + &filler.repeat(open))
    },
    scheme: |t| {
        let Repair { open, close, stray, unclosed, text } = Repair::of(t);
        let pair = format!("a {open} T c {close}");
        let outside = |head: &str| {
            let mut rules = lines!["{head} -> {pair} S"];
            rules.extend(stray.iter().map(|out| format!("{head} -> c {out} S")));
            rules.extend(text.iter().map(|[out, _]| format!("{head} -> d {out} S")));
            rules.extend(unclosed.iter().map(|out| format!("{head} -> a {open} U {out}")));
            rules
        };
        let mut rules = if t["empty"] == *"no" { outside("P") } else { Vec::new() };
        rules.extend([outside("S"), lines!["S -> ε", "T -> {pair} T"]].concat());
        rules.extend(text.iter().map(|[_, out]| format!("T -> d {out} T")));
        rules.push("T -> ε".to_owned());
        rules.extend(unclosed.iter().map(|out| format!("U -> T | T a {open} U {out}")));
        rules
    },
    moves: |t| {
        let Repair { open, close, stray, unclosed, text } = Repair::of(t);
        let outside = |state: &str| {
            let mut moves = lines!["{state} a ε -> p A {open}"];
            moves.extend(stray.iter().map(|out| format!("{state} c Z -> p Z {out}")));
            moves.extend(text.iter().map(|[out, _]| format!("{state} d Z -> p Z {out}")));
            moves
        };
        let mut moves = if t["empty"] == *"no" { outside("s") } else { Vec::new() };
        moves.extend([outside("p"), lines!["p c A -> p {close}"]].concat());
        moves.extend(text.iter().map(|[_, out]| format!("p d A -> p A {out}")));
        moves.push("p $ Z -> f Z".to_owned());
        if let Some(out) = unclosed {
            moves.extend(lines!["p $ A -> q {out}", "q ε A -> q {out}", "q ε Z -> f Z"]);
        }
        moves
    },
};

/// What is written in each case that the source allows.
struct Repair {
    open: String,
    close: String,
    stray: Option<String>,
    unclosed: Option<String>,
    /// Outside all brackets, and inside some.
    text: Option<[String; 2]>,
}

impl Repair {
    fn of(t: &Translation) -> Self {
        let remedy = |name: &str| match &t[name] {
            "match" => Some(braced(&[&t["open"], &t["close"]].concat())),
            "delete" => Some(String::new()),
            "reject" => None,
            word => Some(t.out(word)),
        };
        let is_copied = |place: &str| t["text"] == *place || t["text"] == *"copy";
        let text = ["outer", "inner"].map(|place| braced(if is_copied(place) { "d" } else { "" }));
        Self {
            open: t.out("open"),
            close: t.out("close"),
            stray: remedy("stray"),
            unclosed: remedy("unclosed"),
            text: (t["text"] != *"none").then_some(text),
        }
    }
}

/// Symbols are deleted from a well-bracketed string by their depth.
pub const DELETION: Family = Family {
    name: "deletion",
    weight: 3,
    parameters: &[
        Parameter("where", Choice, &["deep", "shallow", "exact", "odd", "even"]),
        Parameter("depth", Number, &["2", "1", "3"]),
        Parameter("what", Choice, &["all", "text", "brackets"]),
        Parameter("open", Word, &["b", "b", "b", ""]),
        Parameter("close", Word, &["e", "e", "e", "ee", ""]),
        Parameter("d", Word, &["d", "d", "dd"]),
    ],
    is_tidy: |t| {
        let is_periodic = matches!(&t["where"], "odd" | "even");
        let keeps_no_bracket = t["where"] == *"deep" && t["depth"] == *"1" && t["what"] != *"text";
        let is_plain = t["open"] == *"b" && t["close"] == *"e";
        (!is_periodic || t["depth"] == *"2")
            && (!keeps_no_bracket || is_plain)
            && !(t["open"].is_empty() && t["close"].is_empty())
    },
    translate: |t, word| {
        let (mut output, mut open) = (String::new(), 0usize);
        for letter in word.chars() {
            open += usize::from(letter == 'a');
            output += kept(t, letter, open);
            open = open.checked_sub(usize::from(letter == 'c'))?;
        }
        (open == 0).then_some(output)
    },
    scheme: |t| {
        let levels = levels(t);
        let rule = |(depth, level): (usize, &Level)| {
            let [a, c] = ['a', 'c'].map(|bracket| braced(kept(t, bracket, depth + 1)));
            let (own, inner) = (&level.head, &levels[level.inner].head);
            format!(
                "{own} -> a {a} {inner} c {c} {own} | d {} {own} | ε",
                braced(kept(t, 'd', depth))
            )
        };
        // An even depth needs no nonterminal of its own.
        let is_new = |(depth, level): &(usize, &Level)| *depth == 0 || level.head != levels[0].head;
        levels.iter().enumerate().filter(is_new).map(rule).collect()
    },
    moves: |t| {
        let levels = levels(t);
        let moves = |(depth, level): (usize, &Level)| {
            let [a, c, d] = [('a', depth + 1), ('c', depth), ('d', depth)]
                .map(|(letter, depth)| braced(kept(t, letter, depth)));
            let (top, inner) = (&level.top, &levels[level.inner].top);
            lines![
                "p a {top} -> p {top} {inner} {a}",
                "p d {top} -> p {top} {d}",
                "p c {top} -> p {c}" if depth > 0,
            ]
        };
        levels.iter().enumerate().flat_map(moves).chain(lines!["p $ Z -> f Z"]).collect()
    },
};

/// The output for a letter at some depth.
fn kept(t: &Translation, letter: char, depth: usize) -> &str {
    let is_there = match &t["where"] {
        "deep" => depth >= t.number("depth"),
        "shallow" => depth <= t.number("depth"),
        "exact" => depth == t.number("depth"),
        parity => depth % 2 == usize::from(parity == "odd"),
    };
    let spared = if letter == 'd' { "brackets" } else { "text" };
    match letter {
        _ if is_there && t["what"] != *spared => "",
        'a' => &t["open"],
        'c' => &t["close"],
        _ => &t["d"],
    }
}

/// The depths that are treated alike, listed by the least of them.
struct Level {
    head: String,
    top: String,
    /// The level within one more pair.
    inner: usize,
}

fn levels(t: &Translation) -> Vec<Level> {
    let level = |head: &str, top: &str, inner| Level { head: head.into(), top: top.into(), inner };
    if matches!(&t["where"], "odd" | "even") {
        return vec![level("X", "Z", 1), level("Y", "D", 2), level("X", "P", 1)];
    }
    let last = t.number("depth") + usize::from(t["where"] != *"deep");
    let between = (1..last).map(|at| level(&format!("T{at}"), &format!("A{at}"), at + 1));
    let deepest = level(&format!("U{last}"), &format!("B{last}"), last);
    [level("S", "Z", 1)].into_iter().chain(between).chain([deepest]).collect()
}
