//! Grammars of small languages: expressions, lists, statements, declarations.
//!
//! A theme is a grammar with choices. Its right sides are grouped by `/`: one of each group is
//! taken, or at times none if the group begins with `?`. Rules that are not reached are left out.

use crate::generate::Stream;
use crate::theory::grammar::{Grammar, NamedRule};

pub type Theme = &'static [(&'static str, &'static str)];

pub const LEFT_RECURSIVE: &[Theme] = &[
    &[
        ("E", "E + T | E - T / ? E or T | E < T / T | T | - T"),
        ("T", "T * F | T * id | T ! / ? T mod F | T [ E ] / F | id | ( E )"),
        ("F", "( E ) / id | num / ? - F | F ! | id ( E )"),
    ],
    &[
        ("E", "E + V | E * V | E + num / V | V ! / ? num | ( E ) | - E"),
        ("V", "E . id | E [ E ] | E ( L ) / ? V [ E ] | V ( ) | * V / id"),
        ("L", "L , E | L , id | L ; E / E | id | num"),
    ],
    &[
        ("T", "T * | T [ ] | T [ num ] / R | R ! | F / int | id / ? ( T )"),
        ("R", "T . id | T { L } / ? R + id / { L } | rec id"),
        ("F", "T ( L ) | T ( ) | T : id / ? F ! / fun id | void"),
        ("L", "L , T | L ; id / T | id"),
    ],
    &[
        ("L", "L ; S | L , S / S | S ; / ? skip"),
        ("S", "L if E | L until E | L & / id := E | print E / ? { L } | begin L end"),
        ("E", "E + id | E and id | E < num / id | num / ? ( E )"),
    ],
];

pub const PREFIXED: &[Theme] = &[
    &[
        (
            "S",
            "if E then S | if E then S fi / if E then S else S | if E goto id / id := E \
               / ? id ( L ) | id ( ) / ? id [ E ] := E | id : S / ? print E | begin S end",
        ),
        ("E", "id / id ( L ) | id [ E ] | id + E / ? id ( ) | id . id / ? num | ( E )"),
        ("L", "E , L | E ; L / E"),
    ],
    &[
        ("E", "T + E | T or E / ? T - E | T < T / T"),
        (
            "T",
            "id / id ( L ) | id ( E ) / id ( ) | id ( E , E ) | id [ E ] / ? num | ( E ) / ? - T",
        ),
        ("L", "E , L | id , L / E | id"),
    ],
    &[
        ("D", "T id ; / T id = V ; | T id ( ) ; / ? T id [ num ] ; | T * id ; / ? type id T"),
        ("T", "int / int * | int [ ] / ? int [ num ] / ? id | bool | struct { D }"),
        ("V", "num | id / { } | [ ] / { V } | { V , V } | [ V ] / ? num + V | id ( V )"),
    ],
    &[
        ("S", "( L ) / ( ) | ( S . S ) / ? ( L ; S ) | ( L ) S / ? [ L ] | [ S ] / id | num"),
        ("L", "S , L | S L / S / ? S : S | id = S"),
    ],
];

pub const NULLABLE: &[Theme] = &[
    &[
        ("P", "D L | D L | begin D L end"),
        ("D", "T id ; D | var id D | D T id ; / ε"),
        ("L", "S L | S ; L | L S / ε"),
        ("S", "id := E | print E | id ( ) / ? { P } | do P od | if E then P fi"),
        ("T", "int / bool | T * | T [ ]"),
        ("E", "id | num / ( E ) | - E | id + E"),
    ],
    &[
        ("E", "T R | U T R | U id R"),
        ("R", "+ T R | + E | or E / ? - T R | < E / ε"),
        ("T", "F Q | U F Q | id A Q"),
        ("Q", "* F Q | * T | and T / ε"),
        ("F", "( E ) / id | num | id A"),
        ("U", "- | not | - U / ε"),
        ("A", "[ E ] A | ( E ) | . id A / ε"),
    ],
    &[
        ("D", "Q T id A I ; | Q T id A | T Q id I | T id R ; | M T id R"),
        ("Q", "M P"),
        ("R", "A I"),
        ("M", "static | const M | static M / ε"),
        ("T", "int | id / bool | struct { L } | ( D )"),
        ("P", "* P | * M P / ε"),
        ("A", "[ num ] A | ( L ) | A [ ] / ε"),
        ("I", "= num | = id A / ε"),
        ("L", "D L | D , L | L D / ε"),
    ],
    &[
        ("S", "( L ) R | [ L ] R | U V R / ? id R"),
        ("L", "S M | U S M | V M / ? ε"),
        ("M", ", S M | ; L / ε"),
        ("R", ". id R | ! | : S / ε"),
        ("U", "- | * U / ε"),
        ("V", "num | id / ( L ) | { L } | ε"),
    ],
];

pub const SMALL: &[Theme] = &[
    &[
        ("S", "( L ) | [ L ] | id ( L ) | { L } / id | num / ? ( ) | - S | [ ]"),
        ("L", "L , S | S , L | L S | S L | L ; S | L , id / S | S | ε"),
    ],
    &[
        ("E", "E + T | T + E | E - T | E T + | E or T / T"),
        ("T", "( E ) | [ E ] | id ( E ) | id [ E ] / id | num / ? - T | T ! | not T"),
    ],
    &[
        ("S", "L = R | L := R ; | R ; | L ++ / ? R | print R"),
        ("L", "* R | * L | L . id | id [ R ] / id"),
        ("R", "L | L | & L | ( L ) / ? num | R + num"),
    ],
    &[
        ("P", "B . | B end | P B | B ; P / ? B | end"),
        ("B", "begin P end | { P } | do B | id : B | do B od / id | skip | print id"),
    ],
    &[
        ("D", "T L ; | T id | L : T | T L"),
        ("T", "T * | T [ ] | * T | list T | ( T ) / int"),
        ("L", "L , id | id , L / id"),
    ],
];

/// A tidy grammar from one of `themes`, if this choice gives one.
pub fn draw(stream: &mut Stream, themes: &[Theme]) -> Option<Grammar> {
    let theme = *stream.pick(themes);
    let mut rules: Vec<NamedRule> =
        theme.iter().map(|&(head, groups)| (head, choose(stream, groups))).collect();
    let reached = crate::theory::grammar::analysis::reachable(&Grammar::new(&rules, &[]));
    rules = reached.iter().map(|head| rules[head.0].clone()).collect();
    Some(Grammar::new(&rules, &[])).filter(super::is_tidy)
}

fn choose(stream: &mut Stream, groups: &'static str) -> Vec<Vec<&'static str>> {
    let mut bodies = Vec::new();
    for group in groups.split('/').map(str::trim) {
        let optional = group.strip_prefix('?');
        if optional.is_none() || stream.chance(40) {
            let options: Vec<&str> = optional.unwrap_or(group).split('|').collect();
            bodies.push(stream.pick(&options).split_whitespace().filter(|&s| s != "ε").collect());
        }
    }
    bodies
}
