//! Drawing arithmetic operators with a random precedence, and a word whose value depends on it.

use super::{KIND, Solved, run, value};
use crate::exercise::solver::Exercise;
use crate::exercise::{Constraints, Difficulty};
use crate::generate::Stream;
use crate::notation::Source;
use crate::notation::operators::write_lexemes;
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::parsing::lr::Lr;
use crate::theory::parsing::precedence::{Lexeme, Phrase};

/// The words tried for each grammar, since a word costs far less than building its parser.
const WORDS: usize = 24;
/// The greatest value of a subexpression.
const LARGEST: i64 = 150;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (operations, groups) =
        (constraints.size("operations", stream), constraints.size("parentheses", stream));
    // A parser is not worth building for what no word can meet.
    let flags = ["usual", "precedence_matters", "associativity_matters"];
    let is_possible = operations > 0
        && constraints.range("operations").contains(&operations)
        && constraints.range("parentheses").contains(&groups)
        && flags.iter().all(|flag| *constraints.range(flag).start() < 2);
    let text = grammar(stream, constraints, groups > 0).filter(|_| is_possible)?;
    let solved = Source::parse(&text, KIND.settings).and_then(|source| Solved::read(&source));
    // Reading the text again will tell what is wrong with a setting.
    let Ok(solved) = solved else { return Some(text) };
    if constraints.setting("word").is_some() {
        return Some(text);
    }
    let Solved { precedence, lr, given, .. } = &solved;
    let usual = solved.usual().filter(|usual| usual != precedence);
    if constraints.flag("usual") == Some(usual.is_some()) {
        return None;
    }
    let resolved = precedence.resolve(lr);
    // Whoever misreads the table, or ignores it, must get another value.
    let rivals = [
        (constraints.flag("precedence_matters"), Some(precedence.reversed())),
        (constraints.flag("associativity_matters"), Some(precedence.mirrored())),
        (constraints.flag("precedence_matters").filter(|&matters| matters), usual),
    ];
    let rivals: Vec<(bool, Lr)> = rivals
        .into_iter()
        .filter_map(|(differs, rival)| Some((differs?, rival?.resolve(lr))))
        .collect();
    (0..WORDS).find_map(|_| {
        let word = word(stream, &solved, operations, groups)?;
        let tree = run(&resolved, &word).ok()?.1.filter(is_plain)?;
        let fits = |(differs, rival): &(bool, Lr)| (value(rival, &word) != tree.value) == *differs;
        let line = || format!("word: {}\n{}", write_lexemes(given, &word), solved.input());
        rivals.iter().all(fits).then(line)
    })
}

fn is_plain(tree: &Phrase) -> bool {
    let is_small = |node: &&Phrase| node.value.is_some_and(|value| (1..=LARGEST).contains(&value));
    tree.postorder().iter().filter(|node| node.text.is_none()).all(is_small)
}

/// The grammar with its precedence and associativity, which `set:` may have chosen.
fn grammar(stream: &mut Stream, constraints: &Constraints, needs_brackets: bool) -> Option<String> {
    let set =
        ["precedence", "associativity", "word"].map(|key| constraints.setting(key).unwrap_or(""));
    let mut signs: Vec<&str> = ["+", "-", "*", "/", "^", "%"].to_vec();
    signs.retain(|sign| set.iter().any(|value| value.contains(sign)));
    let count =
        if set[0].is_empty() { constraints.size("operators", stream).clamp(1, 4) } else { 1 };
    while signs.len() < count {
        let sign = *stream.weighted(&[(4, "+"), (5, "-"), (5, "*"), (1, "/")]);
        signs.extend((!signs.contains(&sign)).then_some(sign));
    }
    signs.sort_by_key(|sign| "+-*/%^".find(sign));

    let head = *stream.weighted(&[(3, "E"), (1, "S")]);
    let operand = *stream.pick(&["n", "num"]);
    let mut bodies: Vec<String> =
        signs.iter().map(|sign| format!("{head} {sign} {head}")).collect();
    let may_have_brackets = constraints.difficulty != Difficulty::Easy && stream.chance(30);
    let has_brackets = needs_brackets || may_have_brackets || set[2].contains('(');
    bodies.extend(has_brackets.then(|| format!("( {head} )")));

    stream.shuffle(&mut signs);
    let mut levels: Vec<Vec<&str>> = Vec::new();
    for (place, &sign) in signs.iter().enumerate() {
        let may_join = signs.len() > 2 || constraints.range("levels").end() < &2;
        let joins = place > 0 && may_join && set[0].is_empty() && stream.chance(30);
        levels.extend((!joins).then(Vec::new));
        levels.last_mut()?.push(sign);
    }
    let is_flat = levels.len() < 2 && constraints.flag("precedence_matters") == Some(true);
    let fits = constraints.range("operators").contains(&signs.len())
        && (!set[0].is_empty() || constraints.range("levels").contains(&levels.len()));
    if is_flat || !fits {
        return None;
    }
    let order: Vec<String> = levels.iter().map(|level| level.join(" = ")).collect();
    let side =
        |level: &Vec<&str>| format!("{} {}", level.join(" "), stream.pick(&["left", "right"]));
    let sides: Vec<String> = levels.iter().map(side).collect();
    let or = |set: &str, drawn: String| if set.is_empty() { drawn } else { set.to_owned() };
    Some(format!(
        "terminals: {} {operand}{}\nprecedence: {}\nassociativity: {}\n{head} -> {} | {operand}\n",
        signs.join(" "),
        if has_brackets { " ( )" } else { "" },
        or(set[0], order.join(" > ")),
        or(set[1], sides.join(", ")),
        bodies.join(" | "),
    ))
}

/// A word with every operator if it is long enough, and with no number twice in a row.
fn word(
    stream: &mut Stream,
    solved: &Solved,
    operations: usize,
    groups: usize,
) -> Option<Vec<Lexeme>> {
    let (grammar, mut signs) = (&solved.given, solved.operators());
    let lexeme = |terminal: Terminal| Lexeme { terminal, text: grammar.name(terminal).to_owned() };
    let named = |name| match grammar.symbol(name)? {
        Symbol::Terminal(terminal) => Some(terminal),
        Symbol::Nonterminal(_) => None,
    };
    while signs.len() < operations {
        signs.push(*stream.pick(&signs));
    }
    stream.shuffle(&mut signs);
    signs.truncate(operations);

    // Each pair of parentheses is around one operation, which would not be the first without them.
    let level = |place: usize| signs.get(place).map(|&sign| solved.precedence.level(sign));
    let is_outranked = |&place: &usize| {
        [place.wrapping_sub(1), place + 1]
            .into_iter()
            .filter_map(level)
            .any(|l| Some(l) < level(place))
    };
    let mut places: Vec<usize> = (0..operations).filter(is_outranked).collect();
    stream.shuffle(&mut places);
    let places =
        places.get(..groups).filter(|p| !p.iter().any(|place| p.contains(&(place + 1))))?;

    let (operand, mut word, mut last) = (named("n").or(named("num"))?, Vec::new(), 0);
    for place in 0..=operations {
        let [before, after] = [place.wrapping_sub(1), place]
            .map(|at| signs.get(at).map_or("", |&sign| grammar.name(sign)));
        // Large on the left of `-` or `/` and small on its right, so that the result is often a
        // positive whole number.
        let range = match (before, after) {
            ("-", "-") => 3..=6,
            ("-", _) => 1..=4,
            ("/" | "^", _) | (_, "^") => 2..=4,
            (_, "-" | "/") => 6..=12,
            ("*", _) | (_, "*") => 2..=5,
            _ => 1..=9,
        };
        last = (0..4).map(|_| stream.within(range.clone())).find(|&number| number != last)?;
        word.extend(named("(").filter(|_| places.contains(&place)).map(lexeme));
        word.push(Lexeme { terminal: operand, text: last.to_string() });
        word.extend(named(")").filter(|_| places.contains(&place.wrapping_sub(1))).map(lexeme));
        word.extend(signs.get(place).copied().map(lexeme));
    }
    Some(word)
}
