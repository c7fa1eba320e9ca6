//! The translations that edition 2 draws from each family, and the words that it runs them on.

use super::{Family, Translation, Values};
use super::{counting, deletion, infix, mirror, polish, repair, sorting, transliteration};
use std::ops::RangeInclusive;

pub struct Pool {
    pub family: &'static Family,
    pub values: Values,
    /// Rules out the combinations of values that make a dull or a contrived exercise.
    pub is_worth_setting: fn(&Translation) -> bool,
    /// Whether a run on this source word shows the point of the translation.
    pub is_worth_running: fn(&Translation, &str) -> bool,
    /// The sizes at which it has many translations.
    pub moves: RangeInclusive<usize>,
    pub rules: RangeInclusive<usize>,
}

pub const POOLS: &[Pool] =
    &[TRANSLITERATION, MIRROR, REPAIR, DELETION, COUNTING, SORTING, INFIX, POLISH];

const YES_OR_NO: &[&str] = &["yes", "no"];

const TRANSLITERATION: Pool = Pool {
    family: &transliteration::FAMILY,
    values: &[
        ("second", &["mirror", "complement", "length", "double"]),
        ("empty", &["yes", "no", "no"]),
        ("list", YES_OR_NO),
        ("filler", &["no", "no", "copy", "drop"]),
        ("a", &["x", "x", "xx", ""]),
        ("b", &["y", "y", "xy", ""]),
        ("c", &["z", ""]),
        ("a2", &["y", "x", "z", ""]),
        ("b2", &["x", "y", "yy", ""]),
    ],
    is_worth_setting: |t| {
        let erased = ["a", "b", "a2", "b2"].iter().filter(|name| t[name].is_empty()).count();
        erased < 2 && t["a2"] != t["b2"] && (t["a"] != t["a2"] || t["b"] != t["b2"])
    },
    is_worth_running: |_, word| word.contains(['a', 'b']),
    moves: 6..=13,
    rules: 3..=13,
};

const TREATMENTS: &[&str] = &["mirror", "mirror", "copy", "both", "drop", "image", "palindrome"];

const MIRROR: Pool = Pool {
    family: &mirror::FAMILY,
    values: &[
        ("first", TREATMENTS),
        ("second", TREATMENTS),
        ("postpone", &["no", "no", "yes"]),
        ("a", &["x", "x", "xx", "xy", "b", "b"]),
        ("b", &["y", "y", "yy", "yx", "a", "a"]),
        ("c", &["z", "z", "", "zz"]),
    ],
    // Images that do not commute make h injective, so the output always shows the reversal.
    is_worth_setting: |t| {
        let (a, b) = (&t["a"], &t["b"]);
        (mirror::is_reversed(t, "first") || mirror::is_reversed(t, "second"))
            && (t["postpone"] == *"no" || mirror::is_postponed(t) && t["second"] != *"drop")
            && [a, b].concat() != [b, a].concat()
            && (a == "b") == (b == "a")
    },
    is_worth_running: |t, word| {
        let is_palindrome = |part: &str| part.chars().eq(part.chars().rev());
        let shows_reversal = |(half, name)| mirror::is_reversed(t, name) && !is_palindrome(half);
        word.split('c').zip(["first", "second"]).any(shows_reversal)
            && !(mirror::is_postponed(t) && is_palindrome(&word.replace('c', "")))
    },
    moves: 9..=12,
    rules: 4..=7,
};

const REPAIR: Pool = Pool {
    family: &repair::FAMILY,
    values: &[
        ("stray", &["match", "delete", "mark", "reject", "copy", "open"]),
        ("unclosed", &["reject", "close", "close", "mark", "ignore"]),
        (
            "text",
            &["none", "none", "copy", "inner", "outer", "drop", "mark", "only-inner", "only-outer"],
        ),
        ("empty", YES_OR_NO),
        ("open", &["b", "b", "bb"]),
        ("close", &["e", "e", "ee"]),
        ("mark", &["x", "x", "xx", "xe"]),
    ],
    is_worth_setting: |t| {
        let mends_unclosed = matches!(&t["unclosed"], "close" | "mark");
        (t["stray"] != *"reject" || mends_unclosed)
            && t.total_length(&["open", "close", "mark"]) < 6
    },
    is_worth_running: |_, word| word.contains('a') && deletion::with_depths(word).is_none(),
    moves: 4..=12,
    rules: 5..=16,
};

const DELETION: Pool = Pool {
    family: &deletion::FAMILY,
    values: &[
        ("where", &["deep", "shallow", "exact", "except", "odd", "even", "triple"]),
        ("depth", &["1", "2", "3"]),
        ("what", &["all", "text", "brackets"]),
        ("mark", &["none", "none", "pairs", "text", "both"]),
        ("outside", &["anything", "pairs", "nothing"]),
        ("open", &["b", "b", "bb"]),
        ("close", &["e", "e", "ee"]),
        ("d", &["d", "d", "dd"]),
    ],
    // Each symbol is kept at some depth, and a mark is only for what is sometimes deleted.
    is_worth_setting: |t| {
        let is_all_deleted = t["where"] == *"deep"
            && t["depth"] == *"1"
            && (t["what"] != *"text" || t["outside"] != *"anything");
        !is_all_deleted
            && matches!(
                (&t["mark"], &t["what"]),
                ("none", _) | (_, "all") | ("pairs", "brackets") | ("text", "text")
            )
    },
    is_worth_running: |t, word| {
        let letters = deletion::with_depths(word).unwrap_or_default().into_iter();
        let deleted = letters.filter(|&(letter, depth)| deletion::is_deleted(t, letter, depth));
        (1..word.len()).contains(&deleted.count())
    },
    moves: 8..=15,
    rules: 8..=15,
};

const COUNTING: Pool = Pool {
    family: &counting::FAMILY,
    values: &[
        ("surplus", &["a", "b", "either", "either", "none"]),
        ("ratio", &["1", "2", "3"]),
        ("least", &["0", "1"]),
        ("middle", &["none", "c", "cd"]),
        ("first", &["x", "x", "xx", "xy", "xz"]),
        ("second", &["y", "y", "yy", "yx", "yz"]),
        ("rest", &["z", "z", "zz", "x", "zy"]),
    ],
    is_worth_setting: |t| t.total_length(&["first", "second", "rest"]) < 6,
    is_worth_running: |_, word| word.contains('a') && word.contains('b'),
    moves: 4..=15,
    rules: 2..=10,
};

const SORTING: Pool = Pool {
    family: &sorting::FAMILY,
    values: &[
        ("group", &["1", "2", "2", "3"]),
        ("leftover", &["drop", "keep", "reject", "round"]),
        ("third", &["none", "none", "copy", "drop", "count", "reset"]),
        ("a", &["x", "x", "xx", "xy", "yx"]),
        ("b", &["y", "y", "yy", "yx", "xy"]),
        ("middle", &["z", "z", "zz", "zx"]),
    ],
    is_worth_setting: |t| {
        (t["group"] != *"1" || t["leftover"] == *"drop" && t["third"] != *"reset")
            && t["a"] != t["b"]
    },
    // A group is counted, and an `a` overtakes a `b`.
    is_worth_running: |t, word| {
        word.matches('b').count() >= t.number("group") && word.find('b') < word.rfind('a')
    },
    moves: 5..=14,
    rules: 3..=12,
};

const SIDES: &[&str] = &["left", "right", "none", "left", "right"];

const INFIX: Pool = Pool {
    family: &infix::FAMILY,
    values: &[
        ("operators", &["times-first", "times-first", "equal", "plus", "plus", "plus"]),
        ("plus", SIDES),
        ("times", SIDES),
        ("parentheses", &["no", "no", "no", "yes", "yes", "kept", "floor", "call", "index"]),
        ("empty", &["no", "no", "yes"]),
        ("operands", &["ab", "a"]),
        ("unary", &["no", "no", "minus", "factorial", "sign", "increment"]),
        ("target", &["postfix", "postfix", "separated", "calculator"]),
    ],
    is_worth_setting: |t| {
        let has_brackets = t["parentheses"] != *"no";
        let sides = Vec::from_iter(infix::levels(t).into_iter().map(|level| level.1));
        let needs_stack = has_brackets
            || sides.contains(&"right")
            || t["unary"] == *"minus" && sides.contains(&"left");
        needs_stack
            && (has_brackets || t["empty"] == *"no")
            && (t["operators"] != *"equal" || t["plus"] != *"none")
            // The calculator's parentheses could not be told from those of the source.
            && (t["target"] != *"calculator" || t["parentheses"] != *"kept")
    },
    is_worth_running: |_, word| word.contains(['+', '*']),
    moves: 9..=28,
    rules: 4..=10,
};

const POLISH: Pool = Pool {
    family: &polish::FAMILY,
    values: &[
        (
            "direction",
            &[
                "prefix-postfix",
                "prefix-infix",
                "prefix-lisp",
                "prefix-functional",
                "infix-postfix",
                "infix-prefix",
                "infix-lisp",
                "infix-functional",
                "lisp-postfix",
                "lisp-infix",
                "lisp-functional",
                "functional-postfix",
                "functional-infix",
                "functional-lisp",
            ],
        ),
        ("operators", &["both", "plus"]),
        ("conditional", &["no", "no", "yes"]),
        ("unary", &["no", "yes", "zero", "increment"]),
        ("operands", &["ab", "a"]),
        ("list", &["no", "no", "yes"]),
    ],
    is_worth_setting: |t| {
        t["operators"] == *"both" || t["unary"] != *"no" || t["conditional"] == *"yes"
    },
    is_worth_running: |_, word| word.contains(['+', '*', '?']),
    moves: 6..=18,
    rules: 3..=8,
};
