//! A small programming language: its description, its grammar, and what the grammar cannot check.

use super::KIND;
use crate::diagnostic::Result;
use crate::document::{Block, Item, Text, say};
use crate::notation::net::parse_ebnf;
use crate::theory::languages::program::{ADDITIVE, Feature::*, MULTIPLICATIVE, Program};
use crate::theory::net::Ebnf;
use crate::theory::{Shape, Term};

/// The operators of each level that has any, from the loosest.
fn levels(program: &Program) -> Vec<Vec<&'static str>> {
    let used = |signs: [&'static str; 2]| {
        Vec::from_iter(signs.into_iter().filter(|s| program.operators.contains(s)))
    };
    [ADDITIVE, MULTIPLICATIVE].map(used).into_iter().filter(|signs| !signs.is_empty()).collect()
}

pub fn grammar(program: &Program) -> Result<Ebnf> {
    let with =
        |feature, text: &str| if program.has(feature) { text.to_owned() } else { String::new() };
    let list = if program.has(Separators) { "STAT ( ';' STAT )*" } else { "( STAT ';' )+" };
    let mut rules = Vec::new();
    let body = if program.has(Declarations) {
        rules.push("PROG -> DECL* BODY\nDECL -> 'var' 'id' ( ',' 'id' )* ';'".to_owned());
        "BODY"
    } else {
        "PROG"
    };
    let has_variables = program.has(Pointers) || program.has(Arrays);
    let (variable, star) = (if has_variables { "VAR" } else { "'id'" }, with(Pointers, "[ '*' ]"));
    let statements = [
        with(
            If,
            &format!(
                "| 'if' COND 'then' {body} {} 'end'",
                with(Else, &format!("[ 'else' {body} ]"))
            ),
        ),
        with(While, &format!("| 'while' COND 'do' {body} 'end'")),
        with(Repeat, &format!("| 'repeat' {body} 'until' COND")),
        with(Print, "| 'print' EXPR ( ',' EXPR )*"),
    ];
    rules.push(format!("{body} -> {list}\nSTAT -> {variable} '=' EXPR {}", statements.join(" ")));
    rules.extend(program.has_conditions().then(|| "COND -> EXPR ( '<' | '==' ) EXPR".to_owned()));
    let levels = levels(program);
    let heads = if levels.len() == 1 { &["EXPR", "FACT"][..] } else { &["EXPR", "TERM", "FACT"] };
    for (signs, pair) in levels.iter().zip(heads.windows(2)) {
        rules.push(format!(
            "{} -> {next} ( ( '{}' ) {next} )*",
            pair[0],
            signs.join("' | '"),
            next = pair[1]
        ));
    }
    let operands =
        [with(Calls, "| CALL"), with(Numbers, "| 'num'"), with(Parentheses, "| '(' EXPR ')'")];
    rules.push(format!("FACT -> {variable} {}", operands.join(" ")));
    let argument = if program.has(SimpleArguments) { variable } else { "EXPR" };
    let (open, close) = if program.has(SomeArguments) { ("", "") } else { ("[", "]") };
    rules.push(with(
        Calls,
        &format!("CALL -> {star} 'id' '(' {open} {argument} ( ',' {argument} )* {close} ')'"),
    ));
    rules.extend(
        has_variables.then(|| format!("VAR -> {star} 'id' {}", with(Arrays, "( '[' EXPR ']' )*"))),
    );
    parse_ebnf(&rules.join("\n").replace('\'', "\""))
}

pub fn shape(program: &Program, shape: &mut Shape) {
    shape.fact("features", program.features.iter().map(|&feature| Term::Fixed(feature as usize)));
    shape.fact("levels", levels(program).iter().map(|signs| Term::Fixed(signs.len())));
}

/// The sentences of those `lines` that apply.
fn chosen(prefix: &str, lines: &[(bool, &str)]) -> Vec<Text> {
    lines
        .iter()
        .filter(|line| line.0)
        .map(|line| KIND.say(&format!("{prefix}_{}", line.1)))
        .collect()
}

/// A point for each construct.
pub fn description(program: &Program) -> Vec<Item> {
    let has = |feature| program.has(feature);
    let point = |lines: &[(bool, &str)]| chosen("program", lines).into_iter().reduce(Text::then);
    let statements = chosen(
        "program",
        &[
            (true, "assignment"),
            (has(If) && !has(Else), "if"),
            (has(Else), "else"),
            (has(While), "while"),
            (has(Repeat), "repeat"),
            (has(Print), "print"),
        ],
    );
    let operands = chosen(
        "operand",
        &[
            (true, "variable"),
            (has(Numbers), "number"),
            (has(Calls), "call"),
            (has(Parentheses), "parentheses"),
        ],
    );
    let signs = |signs: &[&str]| Text::series(signs.iter().copied().map(Text::code));
    let operators = match &levels(program)[..] {
        [loose, tight] => say!(
            "grammar-design.program_two_levels",
            n = tight.len(),
            loose = signs(loose),
            tight = signs(tight)
        ),
        _ => say!(
            "grammar-design.program_one_level",
            n = program.operators.len(),
            signs = signs(&program.operators)
        ),
    };
    let points = [
        point(&[
            (has(Declarations), "declarations"),
            (!has(Declarations), "body"),
            (has(Separators), "separators"),
            (!has(Separators), "terminators"),
        ]),
        point(&[(program.has_conditions(), "conditions")]),
        Some(
            say!("grammar-design.program_operands", operands = Text::series(operands))
                .then(operators),
        ),
        point(&[(!has(Arrays), "variables"), (has(Arrays), "arrays"), (has(Pointers), "pointers")]),
        point(&[
            (has(Calls) && !has(SimpleArguments), "calls"),
            (has(SimpleArguments), "simple_calls"),
            (has(Calls) && !has(SomeArguments), "any_arguments"),
            (has(SomeArguments), "some_arguments"),
            (has(Calls) && has(Pointers), "pointer_calls"),
        ]),
    ];
    let mut points = Vec::from_iter(points.into_iter().flatten().map(Item::from));
    let forms = say!("grammar-design.program_statements", n = statements.len());
    points.insert(1, Item::new(forms, vec![Block::bullets(statements)]));
    points
}

/// What the nonterminal of that name generates.
pub fn meaning(program: &Program, head: &str) -> Text {
    let is_body = head == "PROG" && program.has_conditions() && !program.has(Declarations);
    KIND.say(&format!("head_{}{}", head.to_lowercase(), if is_body { "_body" } else { "" }))
}

/// Why the grammar is unambiguous.
pub fn uniqueness(program: &Program) -> Text {
    let has_two_stars = program.has(Pointers) && program.operators.contains(&"*");
    let lines = [(true, "program"), (program.has(Calls), "calls"), (has_two_stars, "star")];
    Text::join(chosen("unique", &lines), " ")
}

pub fn limits(program: &Program) -> Vec<Text> {
    let has = |feature| program.has(feature);
    let lines = [
        (has(Declarations), "declared"),
        (true, "assigned"),
        (has(Calls), "calls"),
        (has(Pointers), "pointers"),
        (has(Arrays), "arrays"),
        (program.operators.contains(&"/"), "division"),
        (has(While) || has(Repeat), "loops"),
        (!has(Pointers) && !has(Arrays), "types"),
    ];
    chosen("limit", &lines)
}
