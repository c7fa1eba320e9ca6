//! Short words that between them use every pair of nested productions of a grammar.

use super::{Grammar, Nonterminal, Symbol, Terminal};
use std::collections::BTreeSet;

const MOST: usize = 300;
const LONGEST: usize = 40;

type Word = Vec<Terminal>;
/// What stands before a nonterminal, and what stands after it.
type Context = [Word; 2];

/// An occurrence of the nonterminal `inner`, at a place of a right side.
struct Site<'a> {
    head: Nonterminal,
    body: &'a [Symbol],
    place: usize,
    inner: Nonterminal,
}

/// For each nonterminal, a shortest word and a shortest context, unless they pass [`LONGEST`].
struct Shortest {
    words: Vec<Option<Word>>,
    contexts: Vec<Option<Context>>,
}

/// Words of the language, shortest first: one for each production of the start symbol, and one for
/// each production at each site of its head.
pub fn samples(grammar: &Grammar) -> Vec<Word> {
    let shortest = Shortest::of(grammar);
    let words_of = |head| grammar.alternatives(head).iter().filter_map(|body| shortest.word(body));
    let mut words = Vec::from_iter(words_of(grammar.start));
    for site in sites(grammar) {
        let Some([before, after]) = shortest.context(&site) else { continue };
        words.extend(words_of(site.inner).map(|middle| [&before[..], &middle, &after].concat()));
    }
    words.retain(|word| word.len() <= LONGEST);
    let by_length = BTreeSet::from_iter(words.into_iter().map(|word| (word.len(), word)));
    by_length.into_iter().map(|(_, word)| word).take(MOST).collect()
}

fn sites(grammar: &Grammar) -> impl Iterator<Item = Site<'_>> {
    grammar.productions().flat_map(|(head, body)| {
        let at =
            move |place: usize| Some(Site { head, body, place, inner: body[place].nonterminal()? });
        (0..body.len()).filter_map(at)
    })
}

/// Replaces `known` by `new` if that is shorter, and returns whether it did.
fn shorten<T>(known: &mut Option<T>, new: Option<T>, length: fn(&T) -> usize) -> bool {
    let bound = known.as_ref().map_or(LONGEST + 1, length);
    let is_shorter = new.as_ref().is_some_and(|new| length(new) < bound);
    if is_shorter {
        *known = new;
    }
    is_shorter
}

impl Shortest {
    fn of(grammar: &Grammar) -> Self {
        let mut this =
            Self { words: grammar.per_nonterminal(None), contexts: grammar.per_nonterminal(None) };
        this.contexts[grammar.start.0] = Some(Context::default());
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (head, body) in grammar.productions() {
                let word = this.word(body);
                has_changed |= shorten(&mut this.words[head.0], word, Vec::len);
            }
            for site in sites(grammar) {
                let (context, length) = (this.context(&site), |[u, v]: &Context| u.len() + v.len());
                has_changed |= shorten(&mut this.contexts[site.inner.0], context, length);
            }
        }
        this
    }

    fn word(&self, string: &[Symbol]) -> Option<Word> {
        let mut word = Word::new();
        for &symbol in string {
            match symbol {
                Symbol::Terminal(terminal) => word.push(terminal),
                Symbol::Nonterminal(inner) => word.extend(self.words[inner.0].as_ref()?),
            }
        }
        (word.len() <= LONGEST).then_some(word)
    }

    fn context(&self, &Site { head, body, place, .. }: &Site) -> Option<Context> {
        let [before, after] = self.contexts[head.0].clone()?;
        let (left, right) = (self.word(&body[..place])?, self.word(&body[place + 1..])?);
        Some([[before, left].concat(), [right, after].concat()])
    }
}
