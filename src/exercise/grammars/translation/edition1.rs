//! What edition 1 draws. It must not change.

use crate::exercise::prelude::*;
use crate::generate::translation::{self as families, Family, Translation, Values, word};
use crate::notation::Fragment;
use crate::notation::translation::write_word;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let named =
        constraints.setting("family").and_then(|name| Family::named(Fragment::new(name)).ok());
    let mut pools = POOLS.iter().map(|(_, pool)| pool);
    let pinned = named.and_then(|family| pools.find(|pool| pool.family.name == family.name));
    let pool = pinned.unwrap_or_else(|| stream.weighted(&POOLS));
    let translation = pool.family.draw(pool.values, stream);
    // One with too many moves or too few is let through at times, so that an error can name `moves`.
    let fits = constraints.range("moves").contains(&translation.move_count());
    if !(pool.is_worth_setting)(&translation) || !fits && !stream.chance(5) {
        return None;
    }
    let letters = constraints.size("letters", stream);
    let word = word(stream, &translation.scheme().ok()?, letters..=letters)?;
    Some(format!("word: {}\n{}", write_word(&word), translation.write()))
}

struct Pool {
    family: &'static Family,
    values: Values,
    is_worth_setting: fn(&Translation) -> bool,
}

/// Each with its weight.
static POOLS: [(usize, Pool); 8] = [
    (3, TRANSLITERATION),
    (4, MIRROR),
    (3, REPAIR),
    (3, DELETION),
    (4, COUNTING),
    (3, SORTING),
    (1, INFIX),
    (1, POLISH),
];

const TRANSLITERATION: Pool = Pool {
    family: families::TRANSLITERATION,
    values: &[
        ("second", &["mirror", "complement", "length"]),
        ("empty", &["yes", "no"]),
        ("list", &["no", "yes"]),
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
};

const MIRROR: Pool = Pool {
    family: families::MIRROR,
    values: &[
        ("first", &["mirror", "copy", "both", "drop"]),
        ("second", &["mirror", "copy", "both", "drop"]),
        ("a", &["x", "x", "a", "b", "xx", "xy"]),
        ("b", &["y", "y", "a", "b", "yy", ""]),
        ("c", &["z", "z", "", "zz"]),
    ],
    is_worth_setting: |t| {
        let is_mixed = t["a"].contains(['a', 'b']) != t["b"].contains(['a', 'b']);
        ["first", "second"].iter().any(|half| matches!(&t[half], "mirror" | "both"))
            && t["a"] != t["b"]
            && (!is_mixed || t["b"].is_empty())
    },
};

const REPAIR: Pool = Pool {
    family: families::REPAIR,
    values: &[
        ("stray", &["match", "delete", "mark", "reject"]),
        ("unclosed", &["reject", "close", "mark"]),
        ("text", &["none", "copy", "inner", "outer", "drop"]),
        ("empty", &["no", "yes"]),
        ("open", &["b", "b", "b", "bb"]),
        ("close", &["e", "e", "e", "ee"]),
        ("mark", &["x", "x", "xx", "xe"]),
    ],
    is_worth_setting: |t| {
        (t["stray"] != *"reject" || t["unclosed"] != *"reject")
            && t.total_length(&["open", "close", "mark"]) < 6
    },
};

const DELETION: Pool = Pool {
    family: families::DELETION,
    values: &[
        ("where", &["deep", "shallow", "exact", "odd", "even"]),
        ("depth", &["2", "1", "3"]),
        ("what", &["all", "text", "brackets"]),
        ("open", &["b", "b", "b", ""]),
        ("close", &["e", "e", "e", "ee", ""]),
        ("d", &["d", "d", "dd"]),
    ],
    is_worth_setting: |t| {
        let is_periodic = matches!(&t["where"], "odd" | "even");
        let keeps_no_bracket = t["where"] == *"deep" && t["depth"] == *"1" && t["what"] != *"text";
        let is_plain = t["open"] == *"b" && t["close"] == *"e";
        (!is_periodic || t["depth"] == *"2")
            && (!keeps_no_bracket || is_plain)
            && !(t["open"].is_empty() && t["close"].is_empty())
    },
};

const COUNTING: Pool = Pool {
    family: families::COUNTING,
    values: &[
        ("surplus", &["a", "b", "a", "b", "none"]),
        ("ratio", &["1", "2", "3"]),
        ("least", &["0", "1"]),
        ("first", &["x", "x", "xx", "xy", "xz"]),
        ("second", &["y", "y", "yy", "yx", "yz"]),
        ("rest", &["z", "z", "zz", "x", "zy"]),
    ],
    is_worth_setting: |t| t.total_length(&["first", "second", "rest"]) < 6,
};

const SORTING: Pool = Pool {
    family: families::SORTING,
    values: &[
        ("group", &["1", "2", "3"]),
        ("leftover", &["drop", "keep", "reject"]),
        ("third", &["none", "copy", "drop"]),
        ("a", &["x", "x", "xx", "xy"]),
        ("b", &["y", "y", "yy", "yx"]),
        ("middle", &["z", "z", "zz"]),
    ],
    is_worth_setting: |t| t["group"] != *"1" || t["leftover"] == *"drop",
};

const INFIX: Pool = Pool {
    family: families::INFIX,
    values: &[
        ("operators", &["times-first", "plus-first", "plus"]),
        ("plus", &["left", "right", "none", "left", "right"]),
        ("times", &["left", "right", "none", "left", "right"]),
        ("parentheses", &["no", "yes"]),
        ("operands", &["ab", "a"]),
        ("unary", &["no", "minus", "factorial", "no"]),
    ],
    // There is some precedence to respect, and some operator can be chained.
    is_worth_setting: |t| {
        let has_times = t["operators"] != *"plus";
        t["parentheses"] == *"yes"
            || (has_times || t["unary"] == *"minus")
                && (t["plus"] != *"none" || has_times && t["times"] != *"none")
    },
};

const POLISH: Pool = Pool {
    family: families::POLISH,
    values: &[
        (
            "direction",
            &[
                "prefix-postfix",
                "prefix-infix",
                "infix-postfix",
                "infix-prefix",
                "lisp-postfix",
                "lisp-infix",
            ],
        ),
        ("operators", &["both", "plus"]),
        ("unary", &["no", "yes", "zero"]),
        ("operands", &["ab", "a"]),
    ],
    is_worth_setting: |t| t["operators"] == *"both" || t["unary"] != *"no",
};
