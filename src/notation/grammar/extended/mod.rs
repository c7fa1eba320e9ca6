//! Grammars in extended form (EBNF). Lines, tokens and names are read as for a plain grammar; the
//! operators are cut out of the chunks ([`operators`]) and give each right side its tree ([`parse`]).

mod doubts;
mod operators;
mod parse;
mod write;

pub use write::{terminals as write_terminals, write_ebnf, write_ebnf_with};

use super::guess::Guess;
use super::read::{SYMBOLS, build, names_of, rename_clashes, right_sides};
use super::tokens::{Token, symbol_tokens};
use super::vocabulary::Vocabulary;
use super::{Definition, lines, settings};
use crate::diagnostic::Result;
use crate::notation::Source;
use crate::theory::grammar::Nonterminal;
use crate::theory::net::{Ebnf, Expression};
use operators::{Operators, Piece};
use parse::Lexeme;

/// Reads a grammar from a text with no settings other than `terminals:` and `start:`.
pub fn parse_ebnf(text: &str) -> Result<Ebnf> {
    read_ebnf(&Source::parse(text, &["terminals", "start"])?)
}

/// What `terminals:` lists, if it is there.
pub fn read_terminals(source: &Source) -> Result<Option<Vec<String>>> {
    let read = |list| settings::read_terminals(list, &Vocabulary::default());
    let declared = source.setting("terminals").map(read).transpose()?;
    Ok(declared.map(|all| all.into_iter().map(|terminal| terminal.name).collect()))
}

/// The axiom comes first, and a nonterminal with no rule gets ∅. `$` is a terminal like any other.
pub fn read_ebnf(source: &Source) -> Result<Ebnf> {
    let rules = lines::rules(source)?;
    let mut vocabulary = Vocabulary::new(rules.iter().map(|rule| &rule.head));
    if let Some(list) = source.setting("terminals") {
        vocabulary.terminals = Some(settings::read_terminals(list, &vocabulary)?);
    }
    let sides = right_sides(&rules, &vocabulary, source)?;
    let heads = Vec::from_iter(rules.iter().map(|rule| &*rule.head.name));
    let sides = pieces(&heads, &sides, &vocabulary, source)?;
    let guess = vocabulary.terminals.is_none().then(|| {
        let runs = sides.iter().flatten().filter_map(Piece::run);
        let runs = runs.filter_map(|run| symbol_tokens(run, &vocabulary).ok().flatten());
        let runs: Vec<Vec<Token>> = runs.collect();
        Guess::new(&vocabulary, &runs.iter().map(Vec::as_slice).collect::<Vec<_>>())
    });

    // To reuse the code for plain grammars, all the symbols in a head's rules are listed as its one
    // alternative. Until that grammar is built, a leaf of the head's tree is an index into that
    // list.
    let (mut definitions, mut trees) = (Vec::<Definition>::new(), Vec::<Vec<Expression>>::new());
    let mut count = 0;
    for (rule, side) in rules.iter().zip(&sides) {
        let at = definitions.iter().take_while(|known| known.head != rule.head.name).count();
        if at == definitions.len() {
            definitions
                .push(Definition { head: rule.head.name.clone(), alternatives: vec![vec![]] });
            trees.push(Vec::new());
        }
        let (names, mut lexemes) = (&mut definitions[at].alternatives[0], Vec::new());
        for piece in side {
            match piece {
                Piece::Bar => lexemes.push(Lexeme::Bar),
                Piece::Operator(sign, place) => lexemes.push(Lexeme::Operator(*sign, *place)),
                Piece::Run(run) => {
                    let Some(tokens) = symbol_tokens(run, &vocabulary)? else {
                        lexemes.push(Lexeme::Operand(Expression::NOTHING));
                        continue;
                    };
                    lexemes
                        .extend(tokens.is_empty().then_some(Lexeme::Operand(Expression::EPSILON)));
                    for token in &tokens {
                        for name in names_of(token, guess.as_ref(), &vocabulary, source)? {
                            let place = Nonterminal(names.len()).into();
                            lexemes.push(Lexeme::Operand(Expression::Symbol(place)));
                            names.push(name);
                            count += 1;
                            SYMBOLS.check(count)?;
                        }
                    }
                }
            }
        }
        trees[at].push(parse::expression(lexemes)?);
    }

    let mut start = settings::read_start(source, &rules)?;
    let declared = vocabulary.declared();
    // A comma or brace with no quotes may be punctuation in the `terminals:` line. If a rule uses
    // it, it becomes a terminal anyway.
    let mut alphabet: Vec<&str> = declared
        .filter(|t| t.is_quoted || ![",", "{", "}"].contains(&&*t.name))
        .map(|t| &*t.name)
        .collect();
    rename_clashes(&mut definitions, &mut start, &alphabet, source);
    let flattened = build(&definitions, &start, &alphabet)?;
    alphabet = flattened.terminals().map(|terminal| flattened.name(terminal)).collect();
    let rule = |head: Nonterminal| {
        let tree = Expression::choice(trees.get(head.0).into_iter().flatten().cloned());
        tree.replaced(&mut |place| {
            Expression::Symbol(
                flattened.alternatives(head)[0][place.nonterminal().map_or(0, |n| n.0)],
            )
        })
    };
    let mut all: Vec<(&str, Expression)> =
        flattened.nonterminals().map(|n| (flattened.name(n), rule(n))).collect();
    all.sort_by_key(|(head, _)| *head != start);
    let heads: Vec<(&str, &Expression)> = all.iter().map(|(head, rule)| (*head, rule)).collect();
    let ebnf = Ebnf::named(&heads, &alphabet, |symbol| flattened.name(symbol));
    for undefined in flattened.nonterminals().skip(trees.len()) {
        source
            .note(format!("`{}` has no rule, so it generates nothing", flattened.name(undefined)));
    }
    if guess.is_some_and(|guess| guess.is_doubtful || trees.len() < heads.len()) {
        let list = write::terminals(&ebnf.symbols);
        source.note(format!("read with `{list}`; if that is wrong, add such a line yourself"));
    }
    Ok(ebnf)
}

/// Cuts the right sides at the signs that are operators. `heads` has the head of each side.
fn pieces<'a>(
    heads: &[&str],
    sides: &[Vec<Token<'a>>],
    vocabulary: &Vocabulary,
    source: &Source,
) -> Result<Vec<Vec<Piece<'a>>>> {
    let mut operators = Operators::new(sides, vocabulary, source);
    let cut = |by: &Operators| Vec::from_iter(sides.iter().map(|side| by.cut(side)));
    let extended = cut(&operators);
    if vocabulary.terminals.is_some() {
        return Ok(extended);
    }
    doubts::refuse_powers(&extended, source)?;
    let Some(signs) = doubts::signs_as_terminals(heads, &extended) else {
        doubts::note_doubts(&extended, source);
        return Ok(extended);
    };
    source.note(format!(
        "`{}`: read as terminals; if they are EBNF operators, list the terminals after `terminals:`",
        Vec::from_iter(signs.iter().map(char::to_string)).join(" ")
    ));
    operators.treat_as_terminals(&signs);
    Ok(cut(&operators))
}
