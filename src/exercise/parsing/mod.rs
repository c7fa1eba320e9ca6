//! Exercises on parsing.

mod earley;
mod elr1;
mod first_follow;
mod grammar_class;
mod ll1;
mod lr;
mod machine_net;
mod net;
mod operator_conflicts;
mod record;
mod show;
#[cfg(test)]
mod tests;
mod word;

pub const KINDS: &[&super::Kind] = &[
    &first_follow::KIND,
    &ll1::KIND,
    &lr::kinds::LR0,
    &lr::kinds::SLR1,
    &lr::kinds::LALR1,
    &lr::kinds::LR1,
    &grammar_class::KIND,
    &operator_conflicts::KIND,
    &machine_net::KIND,
    &elr1::KIND,
    &earley::KIND,
];
