//! The words by listing them, and the regex through the product automaton.

use super::{KIND, Problem, WORDS, Word};
use crate::document::{Block, Cell, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::automata::{show, state_elimination};
use crate::formula::Math;
use crate::notation::regular::regex::Syntax;
use crate::theory::regular::{Difference, distinguishing_word};

fn word(word: &Word) -> Math {
    Math::short_string(word.iter().map(|letter| Math::terminal(letter)))
}

impl Problem {
    pub(super) fn word_steps(&self) -> Vec<Block> {
        let mut blocks = match &self.listed {
            Some(listed) => self.listing(listed),
            None => vec![KIND.say("from_automaton").into()],
        };
        blocks.push(Block::Result(vec![self.words_found().into()]));
        blocks
    }

    pub(super) fn regex_steps(&self, conventions: &Conventions) -> Vec<Block> {
        let mut blocks = if self.listed.is_some() { self.construction() } else { Vec::new() };
        if self.shortest.is_empty() {
            blocks.push(self.inclusion().into());
        } else {
            blocks.push(KIND.say("eliminate").into());
            let dfa = &self.difference.dfa;
            blocks.extend(state_elimination::outline(dfa, &self.elimination, conventions));
            blocks
                .extend((self.regex != self.elimination.regex).then(|| KIND.say("pluses").into()));
        }
        blocks.push(Block::Result(vec![self.regex_found(conventions).into()]));
        blocks
    }

    fn listing(&self, listed: &[Word]) -> Vec<Block> {
        if listed.is_empty() {
            return vec![KIND.say("first_is_empty").into()];
        }
        let mut table = Table::new(["column_first", "column_second"].map(|key| KIND.say(key)));
        for one in listed {
            let is_kept = self.shortest.contains(one);
            let cells = [word(one).into(), KIND.say(if is_kept { "absent" } else { "present" })];
            table.row(cells.map(|text| Cell::marked_if(is_kept, text)));
        }
        let key = if self.shortest.len() == WORDS { "list" } else { "list_all" };
        vec![KIND.say(key).into(), table.into()]
    }

    pub(super) fn construction(&self) -> Vec<Block> {
        let Difference { operands, product, minimization, dfa } = &self.difference;
        let mut table = show::table(&product.dfa);
        let mut blocks = vec![
            KIND.say("operands").into(),
            Block::Row(operands.iter().map(|operand| show::figure(operand)).collect()),
            KIND.say("product").into(),
        ];
        if self.shortest.is_empty() {
            blocks.push(table.into());
            return blocks;
        }
        table.header.push(KIND.say("column_state"));
        table.align.push(table.align[table.align.len() - 1]);
        let classes = &minimization.classes;
        for (pair, row) in table.rows.iter_mut().enumerate() {
            let class = classes.iter().position(|class| class.contains(&pair));
            row.push(class.map_or_else(show::blank, |state| show::state(dfa, state).into()).into());
        }
        let has_dead = classes.iter().map(|class| class.len()).sum::<usize>() < product.pairs.len();
        let key = match (has_dead, classes.iter().any(|class| class.len() > 1)) {
            (false, false) => "renamed",
            (true, false) => "trimmed",
            (false, true) => "merged",
            (true, true) => "trimmed_and_merged",
        };
        blocks.extend([table.into(), KIND.say(key).into(), show::figure(dfa)]);
        blocks
    }

    /// For an empty difference, whether the two languages are equal.
    fn inclusion(&self) -> Text {
        let [first, second] = &self.difference.operands;
        let empty = KIND.say("included");
        match distinguishing_word(first, second) {
            Ok(None) => empty.then(KIND.say("equal")),
            Ok(Some(witness)) if !witness.is_in_first => {
                empty.then(say!("regex-difference.strictly", word = word(&witness.word)))
            }
            _ => empty,
        }
    }

    fn words_found(&self) -> Text {
        let words = Text::series(self.shortest.iter().map(word));
        match self.shortest.len() {
            0 => KIND.say("no_words"),
            WORDS => say!("regex-difference.three_words", words = words),
            n => say!("regex-difference.few_words", n = n, words = words),
        }
    }

    pub(super) fn regex_found(&self, conventions: &Conventions) -> Text {
        let regex = show::regex(&self.regex, Syntax::default(), conventions);
        let text = say!("regex-difference.result", regex = regex);
        let is_usual = self.given.syntax.precedence == Syntax::default().precedence;
        if is_usual { text } else { text.then(KIND.say("usual_precedence")) }
    }
}
