//! The language of an instance, with its model answer.

use super::{Family, program};
use crate::diagnostic::Result;
use crate::exercise::grammars::sets::read_sets;
use crate::generate::Stream;
use crate::notation::languages::families::*;
use crate::notation::languages::write_set;
use crate::notation::{Fragment, Source};
use crate::theory::grammar::Grammar;
use crate::theory::languages::Set;
use crate::theory::languages::brackets::Brackets;
use crate::theory::languages::model::{Model, Operation};
use crate::theory::languages::operators::{Fixity, Operators};
use crate::theory::languages::program::Program;
use crate::theory::net::Ebnf;

pub enum Language {
    Set(Set, Model),
    Joined(Operation, Vec<Set>, Model),
    Brackets(Brackets, Grammar),
    Operators(Operators, Grammar),
    Program(Program, Ebnf),
}

impl Language {
    pub fn read(source: &Source, family: Family) -> Result<Self> {
        let beyond = |line: Fragment| {
            line.error("compito has no grammar for this").hint(
                "a set must not be empty, and its ties must nest, two factors to a variable; \
                 `compito solve pumping` may show that it is not context-free",
            )
        };
        let joined = |operation| {
            let sets = read_sets(source, 2..=3)?;
            let model = Model::joining(operation, &sets).ok_or_else(|| {
                let is_hard = |set: &Set| set.counted().is_some() || Model::of(set).is_none();
                beyond(source.body()[sets.iter().position(is_hard).unwrap_or(0)])
            })?;
            Ok(Self::Joined(operation, sets, model))
        };
        match family {
            Family::Union => joined(Operation::Union),
            Family::Concatenation => joined(Operation::Concatenation),
            Family::Brackets => {
                let brackets = read_brackets(source)?;
                let grammar = brackets.grammar().ok_or_else(|| {
                    source
                        .missing("these limits leave no string with one of the pairs, or with one of the parities")
                        .hint("let some counted pair stand anywhere, and do not make it `odd`")
                })?;
                Ok(Self::Brackets(brackets, grammar))
            }
            Family::Operators => {
                let operators = read_operators(source)?;
                let grammar = operators.grammar();
                Ok(Self::Operators(operators, grammar))
            }
            Family::Program => {
                let program = read_program(source)?;
                let grammar = program::grammar(&program)?;
                Ok(Self::Program(program, grammar))
            }
            Family::Counting | Family::Inequalities | Family::Mirror | Family::Reverse => {
                let set = read_sets(source, 1..=1)?.remove(0);
                let model = Model::of(&set).ok_or_else(|| beyond(source.body()[0]))?;
                Ok(Self::Set(set, model))
            }
        }
    }

    pub fn write(&self) -> String {
        match self {
            Self::Set(..) | Self::Joined(..) => {
                self.sets().iter().map(|set| write_set(set) + "\n").collect()
            }
            Self::Brackets(brackets, _) => write_brackets(brackets),
            Self::Operators(operators, _) => write_operators(operators),
            Self::Program(program, _) => write_program(program),
        }
    }

    pub fn family(&self) -> Family {
        match self {
            Self::Set(set, _) if set.counted().is_some() => Family::Counting,
            Self::Set(set, _) if !set.domains.is_empty() => Family::Mirror,
            Self::Set(set, _) if set.restrictions().count() > 0 => Family::Inequalities,
            Self::Set(..) => Family::Counting,
            Self::Joined(Operation::Union, ..) => Family::Union,
            Self::Joined(Operation::Concatenation, ..) => Family::Concatenation,
            Self::Brackets(..) => Family::Brackets,
            Self::Operators(..) => Family::Operators,
            Self::Program(..) => Family::Program,
        }
    }

    /// The sets that define it, if any do.
    pub fn sets(&self) -> &[Set] {
        match self {
            Self::Set(set, _) => std::slice::from_ref(set),
            Self::Joined(_, sets, _) => sets,
            _ => &[],
        }
    }

    /// For each limit on brackets or on associativity, a string that breaks it and no other.
    pub fn breaches(&self, stream: &mut Stream) -> Vec<Vec<&str>> {
        match self {
            Self::Brackets(brackets, _) => {
                let breach = |relaxed: Brackets| {
                    [3, 4, 5, 2, 1].into_iter().find_map(|size| {
                        let words = brackets.breaches(&relaxed, size);
                        (!words.is_empty()).then(|| stream.pick(&words).clone())
                    })
                };
                brackets.relaxations().into_iter().filter_map(breach).collect()
            }
            Self::Operators(Operators { levels, operands, .. }, _) => {
                let alone = levels.iter().filter(|level| level.0 == Fixity::Alone);
                let chains = alone.filter_map(|(_, signs)| {
                    let operand = operands.first()?.as_str();
                    Some(vec![operand, signs.first()?, operand, signs.last()?, operand])
                });
                chains.collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether some terminals make a word, by the definition and not by the grammar.
    pub fn contains(&self, word: &[&str]) -> bool {
        match self {
            Self::Set(set, _) => set.contains(&word.concat()),
            Self::Joined(operation, sets, _) => operation.contains(sets, &word.concat()),
            Self::Brackets(brackets, _) => brackets.contains(word),
            Self::Operators(operators, _) => operators.contains(word),
            Self::Program(program, _) => program.contains(word),
        }
    }
}
