//! The statement and the key.

use super::{Design, KIND, Language, program};
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::{extended, sets, words};
use crate::exercise::{Exercise, Statement};
use crate::formula::{Math, math};
use crate::generate::Stream;
use crate::generate::languages::examples::{Trees, frontier};
use crate::notation::languages::families::{FIXITIES, PARITIES};
use crate::theory::grammar::derivation::{ParseTree, Side};
use crate::theory::grammar::{Grammar, Nonterminal};
use crate::theory::languages::brackets::{Brackets, HEADS, KINDS};
use crate::theory::languages::model::Operation;
use crate::theory::languages::operators::{Fixity, Operators};
use std::collections::BTreeSet;

const TREES: usize = 90;
/// The longest example, and the steps beyond which a derivation grows tedious.
const LONGEST: usize = 24;
const STEPS: usize = 12;

/// Random trees of the model, which depend on the instance alone.
fn trees(design: &Design) -> (Stream, Vec<ParseTree>) {
    let (mut stream, grammar) = (Stream::new(&["examples", &design.input()]), design.extended());
    let source = Trees::new(&grammar);
    let trees = (0..TREES).map(|count| source.draw(&mut stream, 1 + count % 9)).collect();
    (stream, trees)
}

/// Among the trees of a fair size, the one that shows most rules in fewest steps.
fn exhibit(design: &Design) -> ParseTree {
    let merit = |tree: &ParseTree| {
        let steps = tree.derivation(Side::Leftmost);
        let rules = BTreeSet::from_iter(
            steps.iter().map(|step| (step.production.head, &step.production.body)),
        );
        let most = STEPS.max(design.grammar().nonterminals().len() + 6);
        let length = frontier(tree).len();
        let excess = steps.len().saturating_sub(most)
            + length.saturating_sub(14)
            + 4usize.saturating_sub(length);
        (excess, std::cmp::Reverse(rules.len()), steps.len())
    };
    trees(design).1.into_iter().min_by_key(merit).expect("some trees are drawn")
}

fn names<'a>(grammar: &'a Grammar, tree: &ParseTree) -> Vec<&'a str> {
    frontier(tree).into_iter().map(|symbol| grammar.name(symbol)).collect()
}

fn shown(design: &Design, word: &[&str]) -> Text {
    match design.language {
        Language::Set(..) | Language::Joined(..) => sets::word(&word.concat()).into(),
        Language::Brackets(..) => Text::code(word.concat()),
        _ => Text::code(word.join(" ")),
    }
}

fn examples(design: &Design) -> Vec<Block> {
    let (language, (mut stream, trees)) = (&design.language, trees(design));
    let words = trees.iter().map(|tree| names(design.grammar(), tree));
    let least = if design.is_unambiguous() { 5 } else { 0 };
    let mut words = Vec::from_iter(words.filter(|word| (least..=LONGEST).contains(&word.len())));
    words.retain(|word| language.contains(word));
    let plausible = |word: &[&str]| match language {
        Language::Set(..) | Language::Joined(Operation::Union, ..) => {
            language.sets().iter().any(|set| sets::is_in_order(set, &word.concat()))
        }
        Language::Brackets(brackets, _) => brackets.dyck().contains(word),
        _ => true,
    };
    let found = sets::examples(&mut stream, words, &|word| language.contains(word), &plausible);
    if !design.is_unambiguous() {
        let show =
            |words: Vec<Vec<&str>>| words.iter().map(|word| sets::word(&word.concat())).collect();
        let notes =
            sets::legend(language.sets()).into_iter().chain(sets::say_examples(found.map(show)));
        return Vec::from_iter(notes.reduce(Text::then).map(Block::from));
    }
    // Words with commas and keywords of their own are clearer in columns than in a sentence.
    let mut table = Table::new([KIND.say("column_inside"), KIND.say("column_outside")]);
    let cell = |words: &[Vec<&str>], row: usize| {
        words.get(row).map(|w| shown(design, w)).unwrap_or_default()
    };
    let ([inside, misses], mut outside) = (found, language.breaches(&mut stream));
    let rows = inside.len().max(outside.len());
    outside.extend(Vec::from_iter(misses.into_iter().filter(|miss| !outside.contains(miss))));
    (0..rows).for_each(|row| table.row([cell(&inside, row), cell(&outside, row)]));
    vec![table.aligned(Align::Left, [0, 1]).into()]
}

fn part(place: usize) -> Math {
    math!("L_{}", place + 1)
}

fn joined(operation: Operation, count: usize) -> Math {
    let sign = if operation == Operation::Union { math!("∪") } else { math!("~·~") };
    Math::join((0..count).map(part), &sign)
}

/// "round and square", for the pairs that are counted.
fn counted(brackets: &Brackets) -> Text {
    let kinds = brackets.pairs.iter().filter(|pair| pair.is_counted);
    Text::series(kinds.map(|pair| KIND.say(&format!("bracket_{}", pair.kind))))
}

fn brackets_given(brackets: &Brackets) -> Vec<Block> {
    let parity = |parity: usize| KIND.say(PARITIES[parity]);
    let limits = brackets.pairs.iter().filter_map(|pair| {
        let kind = KIND.say(&format!("bracket_{}", pair.kind));
        Some(say!(
            "grammar-design.brackets_pair",
            kind = kind,
            parity = parity(pair.parity?),
            counted = counted(brackets)
        ))
    });
    let whole = brackets.whole.map(|r| {
        say!("grammar-design.brackets_whole", parity = parity(r), counted = counted(brackets))
    });
    let limits = Vec::from_iter(limits.chain(whole));
    let pairs =
        Text::series(brackets.pairs.iter().map(|pair| Text::code(KINDS[pair.kind].join(" "))));
    vec![
        say!("grammar-design.brackets_given", n = limits.len(), pairs = pairs).into(),
        Block::bullets(limits),
    ]
}

fn codes(signs: &[String]) -> Text {
    Text::series(signs.iter().map(Text::code))
}

fn operators_given(operators: &Operators) -> Vec<Block> {
    let level = |(fixity, signs): &(Fixity, Vec<String>)| {
        let key = format!("grammar-design.level_{}", FIXITIES[*fixity as usize].0);
        say!(key, n = signs.len(), signs = codes(signs))
    };
    let operands = say!(
        "grammar-design.operators_given",
        n = operators.operands.len(),
        operands = codes(&operators.operands)
    );
    let parentheses =
        KIND.say(if operators.has_parentheses { "with_parentheses" } else { "no_parentheses" });
    let order = say!("grammar-design.operators_order", n = operators.levels.len());
    vec![
        operands.then(parentheses).then(order).into(),
        Block::bullets(operators.levels.iter().map(level)),
    ]
}

fn given(design: &Design) -> Vec<Block> {
    let display = |name: Math, set| Block::Display(math!("{} = {}", name, sets::set(set)));
    match &design.language {
        Language::Set(set, _) => vec![say!("sets.given").into(), display(math!("L"), set)],
        Language::Joined(operation, all, _) => {
            let lead = say!("grammar-design.joined_given", whole = joined(*operation, all.len()));
            let lines = all.iter().enumerate().map(|(place, set)| display(part(place), set));
            [lead.into()].into_iter().chain(lines).collect()
        }
        Language::Brackets(brackets, _) => brackets_given(brackets),
        Language::Operators(operators, _) => operators_given(operators),
        Language::Program(own, _) => {
            vec![KIND.say("program_given").into(), Block::bullets(program::description(own))]
        }
    }
}

pub fn statement(design: &Design) -> Statement {
    let word = shown(design, &names(design.grammar(), &exhibit(design)));
    let derivation = say!("grammar-design.ask_derivation", word = word);
    if design.is_reverse {
        let show = Show(design.grammar());
        let lead =
            say!("grammar-design.grammar_given", start = show.symbol(design.grammar().start));
        return Statement::new(
            vec![lead.into(), show.grammar()],
            [KIND.say("ask_language"), derivation],
        );
    }
    let grammar = KIND.say(match design.language {
        Language::Set(..) | Language::Joined(..) => "ask_grammar",
        Language::Brackets(..) => "ask_unambiguous",
        Language::Operators(..) => "ask_operators",
        Language::Program(..) => "ask_extended",
    });
    let limits = design.has("limits").then(|| KIND.say("ask_limits"));
    let questions = [grammar, KIND.say("ask_meaning"), derivation].into_iter().chain(limits);
    Statement::new(given(design), questions).with_premises(examples(design))
}

fn model(design: &Design) -> Block {
    match &design.language {
        Language::Program(_, grammar) => extended::ebnf(grammar),
        _ => Show(design.grammar()).grammar(),
    }
}

/// How the grammar is found.
fn idea(design: &Design) -> Vec<Block> {
    match &design.language {
        Language::Set(set, _) => sets::rewritten(math!("L"), set),
        Language::Joined(operation, all, _) => {
            let key =
                if *operation == Operation::Union { "idea_union" } else { "idea_concatenation" };
            let parts =
                all.iter().enumerate().flat_map(|(place, set)| sets::rewritten(part(place), set));
            [KIND.say(key).into()].into_iter().chain(parts).collect()
        }
        Language::Brackets(..) => vec![KIND.say("idea_brackets").into()],
        Language::Operators(..) => vec![KIND.say("idea_operators").into()],
        Language::Program(..) => vec![KIND.say("idea_program").into()],
    }
}

/// What each nonterminal generates and, where that is asked, why there is one tree.
fn meanings(design: &Design) -> Vec<Block> {
    let grammar = design.grammar();
    let each = |meaning: &dyn Fn(Nonterminal) -> Text, unique: Text| {
        let line = |head| {
            say!(
                "grammar-design.generates",
                head = Show(grammar).symbol(head),
                what = meaning(head)
            )
        };
        vec![Block::bullets(grammar.nonterminals().map(line)), unique.into()]
    };
    match &design.language {
        Language::Set(_, model) => sets::meanings(model, math!("L")),
        Language::Joined(operation, all, model) => {
            sets::meanings(model, joined(*operation, all.len()))
        }
        Language::Brackets(brackets, _) => {
            let meaning =
                |head| match PARITIES.iter().zip(HEADS).find(|own| own.1 == grammar.name(head)) {
                    Some((parity, _)) => say!(
                        "grammar-design.brackets_meaning",
                        parity = KIND.say(parity),
                        counted = counted(brackets)
                    ),
                    None => KIND.say("brackets_any"),
                };
            each(&meaning, KIND.say("unique_brackets"))
        }
        Language::Operators(operators, _) => {
            let meaning = |head: Nonterminal| match (head.0, operators.levels.get(head.0)) {
                (0, _) => KIND.say("operators_all"),
                (_, None) => KIND.say(if operators.has_parentheses {
                    "operators_enclosed"
                } else {
                    "operators_operands"
                }),
                (level, _) => {
                    let tighter =
                        Vec::from_iter(operators.levels[level..].iter().flat_map(|l| l.1.clone()));
                    say!(
                        "grammar-design.operators_level",
                        n = tighter.len(),
                        signs = codes(&tighter)
                    )
                }
            };
            each(&meaning, KIND.say("unique_operators"))
        }
        Language::Program(own, _) => {
            let meaning = |head| match grammar.name(head) {
                "PROG" if own.has_conditions() && grammar.symbol("BODY").is_none() => {
                    KIND.say("head_prog_body")
                }
                name => KIND.say(&format!("head_{}", name.to_lowercase())),
            };
            each(&meaning, program::uniqueness(own))
        }
    }
}

/// The answer to the main question.
fn answer(design: &Design) -> Block {
    match &design.language {
        Language::Set(set, _) if design.is_reverse => {
            Block::Display(math!("L(G) = {}", sets::set(set)))
        }
        _ => model(design),
    }
}

fn derivation(design: &Design) -> Block {
    words::chain(Show(design.grammar()), &exhibit(design), Side::Leftmost)
}

pub fn solution(design: &Design) -> Vec<Block> {
    let heading = |key: &str| vec![Block::Heading(KIND.say(&format!("heading_{key}")))];
    let result = vec![Block::Result(vec![answer(design)])];
    let mut blocks = if design.is_reverse {
        [heading("language"), meanings(design), result].concat()
    } else {
        let lead = say!(
            "grammar-design.model",
            start = Show(design.grammar()).symbol(design.grammar().start)
        );
        let meanings = vec![Block::Result(meanings(design))];
        [heading("grammar"), idea(design), vec![lead.into()], result, heading("meaning"), meanings]
            .concat()
    };
    blocks.extend(heading("derivation"));
    blocks.push(Block::Result(vec![derivation(design)]));
    if let Language::Program(own, _) = &design.language {
        blocks.extend(heading("limits"));
        blocks.extend([
            KIND.say("limits").into(),
            Block::Result(vec![Block::bullets(program::limits(own))]),
        ]);
    }
    blocks
}

pub fn results(design: &Design) -> Vec<Block> {
    let mut blocks = vec![answer(design), derivation(design)];
    if let Language::Program(own, _) = &design.language {
        blocks.push(Block::bullets(program::limits(own)));
    }
    blocks
}
