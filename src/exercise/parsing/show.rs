//! Lookaheads, items, LR automata and LR tables on the page.

use crate::document::{Align, Block, Cell, Equation, Figure, Table, Text, say};
use crate::exercise::grammars::show::{Show, barred};
use crate::exercise::{Conventions, LetterCase};
use crate::figure::{Arrangement, Edge, Graph, Node, Stroke};
use crate::formula::{Class, Math, math};
use crate::theory::grammar::{END, Grammar, Symbol, Terminal};
use crate::theory::parsing::automaton::{Automaton, Transition};
use crate::theory::parsing::first_follow::Terminals;
use crate::theory::parsing::item::{Augmented, Item, ItemSet};
use crate::theory::parsing::lr::Lr;
use crate::theory::parsing::table::{Action, Actions, Conflict};

/// A terminal, or the end of the input as the course writes it unless the grammar uses that sign.
pub fn lookahead(grammar: &Grammar, terminal: Terminal, conventions: &Conventions) -> Math {
    let marker = conventions.end_marker.to_string();
    let is_free = |name: &str| grammar.symbol(name).is_none();
    if terminal == grammar.end() && is_free(END) && is_free(&marker) {
        Math::terminal(&marker)
    } else {
        Show(grammar).symbol(terminal)
    }
}

/// The union of some sets, each written once.
pub fn union(terms: impl IntoIterator<Item = Math>) -> Math {
    let mut seen = Vec::new();
    for term in terms {
        seen.extend((!seen.contains(&term)).then_some(term));
    }
    if seen.is_empty() {
        Math::set([])
    } else {
        Math::join(seen, &Math::sign('∪', Class::Binary))
    }
}

pub fn state(number: usize) -> Math {
    math!("I_{}", number)
}

/// Shows the parts of one LR parser.
#[derive(Clone, Copy)]
pub struct Parser<'a> {
    pub augmented: &'a Augmented,
    pub automaton: &'a Automaton,
    pub actions: &'a Actions,
    pub conventions: &'a Conventions,
}

impl<'a> Parser<'a> {
    pub fn new(lr: &'a Lr, conventions: &'a Conventions) -> Self {
        let Lr { augmented, automaton, actions, .. } = lr;
        Self { augmented, automaton, actions, conventions }
    }

    pub fn show(self) -> Show<'a> {
        Show(&self.augmented.grammar)
    }

    pub fn lookahead(self, terminal: Terminal) -> Math {
        lookahead(&self.augmented.grammar, terminal, self.conventions)
    }

    pub fn terminals(self, set: &Terminals) -> Math {
        Math::set(set.iter().map(|&terminal| self.lookahead(terminal)))
    }

    pub fn production(self, number: usize) -> Math {
        self.show().production(&self.augmented.productions[number])
    }

    /// The productions with their numbers, in a few columns.
    pub fn numbered_productions(self) -> Block {
        let lines = (0..self.augmented.productions.len())
            .map(|number| Equation::new(math!("{}", number), ':', self.production(number)));
        let lines: Vec<Equation> = lines.collect();
        let columns = lines.chunks(lines.len().div_ceil(3));
        Block::Row(columns.map(|column| Block::Aligned(column.to_vec())).collect())
    }

    fn dotted(self, item: Item) -> Math {
        let body = &self.augmented.productions[item.production].body;
        let mut symbols: Vec<Math> =
            body.iter().map(|&symbol| self.show().symbol(symbol)).collect();
        symbols.insert(item.dot, Math::sign('•', Class::Ordinary));
        Math::string(symbols)
    }

    /// Items with one head, as `A → • a | • b`.
    fn line(self, items: &[Item]) -> Math {
        let head = self.augmented.productions[items[0].production].head;
        math!("{} → {}", self.show().symbol(head), barred(items.iter().map(|&i| self.dotted(i))))
    }

    pub fn item(self, item: Item) -> Math {
        self.line(&[item])
    }

    /// A formula that ends in an item of `set`, then the item's lookaheads if it has any.
    fn with_lookaheads(self, math: Math, set: &ItemSet, item: Item) -> Math {
        match set.lookaheads_of(item) {
            Some(lookaheads) => math!("{}, ~{}", math, self.terminals(lookaheads)),
            None => math,
        }
    }

    /// The kernel, and the closure with a line for each head. Such items share their lookaheads.
    pub fn item_cells(self, set: &ItemSet) -> [Text; 2] {
        let head = |item: &Item| self.augmented.productions[item.production].head;
        let line = |items: &[Item]| self.with_lookaheads(self.line(items), set, items[0]);
        let by_head = set.closure.chunk_by(|a, b| head(a) == head(b));
        [Text::lines(set.kernel.chunks(1).map(line)), Text::lines(by_head.map(line))]
    }

    /// The items one under the other, the kernel first.
    pub fn item_column(self, set: &ItemSet) -> Block {
        let line = |item: Item| {
            let head = self.show().symbol(self.augmented.productions[item.production].head);
            Equation::new(head, '→', self.with_lookaheads(self.dotted(item), set, item))
        };
        Block::Aligned(set.items().map(line).collect())
    }

    /// `GOTO(I₀,a)`, with a comma at which no line breaks.
    pub fn goto(self, arc: &Transition, name: fn(usize) -> Math) -> Math {
        let comma = Math::upright(",\u{a0}");
        math!("GOTO({}{}{})", name(arc.from), comma, self.show().symbol(arc.symbol))
    }

    pub fn item_sets(self) -> Table {
        self.collection(self.automaton, state)
    }

    /// A row for each state: the transition that found it, its kernel, and the rest.
    pub fn collection(self, automaton: &Automaton, name: fn(usize) -> Math) -> Table {
        let header =
            [say!("lr.state"), say!("lr.reached_by"), say!("lr.kernel"), say!("lr.closure")];
        let mut table = Table::new(header).aligned(Align::Left, 1..4);
        for (number, set) in automaton.states.iter().enumerate() {
            let first = automaton.transitions.iter().find(|arc| arc.to == number);
            let origin =
                first.map_or_else(|| say!("lr.initial"), |arc| self.goto(arc, name).into());
            let [kernel, closure] = self.item_cells(set);
            table.row([name(number).into(), origin, kernel, closure]);
        }
        table
    }

    pub fn figure(self, conflicts: &[Conflict]) -> Figure {
        let nodes = self.automaton.states.iter().enumerate().map(|(number, set)| {
            let line = |&item: &Item| self.with_lookaheads(self.item(item), set, item);
            let has_conflict = conflicts.iter().any(|conflict| conflict.state == number);
            Node {
                start: number == 0,
                stroke: if has_conflict { Stroke::Bold } else { Stroke::Solid },
                kernel: set.kernel.iter().map(line).collect(),
                closure: set.closure.iter().map(line).collect(),
                ..Node::new(state(number))
            }
        });
        let edges = self.automaton.transitions.iter();
        let edges =
            edges.map(|arc| Edge::new(arc.from, arc.to, Some(self.show().symbol(arc.symbol))));
        let graph = Graph {
            arrangement: Arrangement::ItemSets,
            nodes: nodes.collect(),
            edges: edges.collect(),
        };
        let bold = (!conflicts.is_empty()).then(|| say!("lr.bold_states"));
        let legend = bold.into_iter().fold(say!("lr.grey_items"), Text::then);
        Figure::graph(graph, self.goto_function()).with_legend(legend)
    }

    /// A row for each state that has transitions.
    fn goto_function(self) -> Table {
        let symbols: Vec<Symbol> = self.augmented.symbols().collect();
        let header = symbols.iter().map(|&symbol| self.show().symbol(symbol));
        let mut table = Table::new([math!("GOTO")].into_iter().chain(header));
        for arcs in self.automaton.transitions.chunk_by(|a, b| a.from == b.from) {
            let target = |symbol: &Symbol| arcs.iter().find(|arc| arc.symbol == *symbol);
            let cells =
                symbols.iter().map(|s| target(s).map(|arc| state(arc.to)).unwrap_or_default());
            table.row([state(arcs[0].from)].into_iter().chain(cells));
        }
        table
    }

    /// The state, the terminals, the end marker, and the nonterminals.
    pub fn table_header(self) -> Vec<Text> {
        let grammar = &self.augmented.grammar;
        let terminals = grammar.terminals().chain([grammar.end()]).map(|t| self.lookahead(t));
        let nonterminals = self.augmented.nonterminals().map(|head| self.show().symbol(head));
        [say!("lr.state")]
            .into_iter()
            .chain(terminals.chain(nonterminals).map(Text::from))
            .collect()
    }

    /// What marks a shift, a reduction, acceptance and an entry of GOTO.
    pub fn cell_letters(self) -> [&'static str; 4] {
        match self.conventions.lr_cells {
            LetterCase::Lower => ["s", "r", "acc", ""],
            LetterCase::Upper => ["S", "R", "ACC", "G"],
        }
    }

    /// `s4/r2`
    pub fn cell(self, actions: &[Action]) -> Text {
        let [s, r, acc, _] = self.cell_letters();
        let name = |action: &Action| match action {
            Action::Shift(state) => format!("{s}{state}"),
            Action::Accept => acc.to_owned(),
            Action::Reduce(production) => format!("{r}{production}"),
        };
        Text::join(actions.iter().map(|action| Math::upright(&name(action))), "/")
    }

    /// ACTION and GOTO, with the conflicts marked.
    pub fn table(self) -> Table {
        let mut table = Table::new(self.table_header());
        table.groups = vec![
            (Text::default(), 1),
            (math!("ACTION").into(), self.actions.row(0).len()),
            (math!("GOTO").into(), self.augmented.nonterminals().count()),
        ];
        for number in 0..self.automaton.states.len() {
            let row = self.actions.row(number).iter();
            let actions = row.map(|cell| Cell::marked_if(cell.len() > 1, self.cell(cell)));
            let gotos = self.augmented.nonterminals().map(|head| {
                match (self.automaton.goto(number, head.into()), self.cell_letters()) {
                    (None, _) => Cell::default(),
                    (Some(to), [.., ""]) => to.into(),
                    (Some(to), [.., g]) => Math::upright(&format!("{g}{to}")).into(),
                }
            });
            table.row([Cell::from(number)].into_iter().chain(actions).chain(gotos));
        }
        table
    }

    /// Where a conflict is, its kind, and the items that cause it.
    pub fn conflict(self, conflict: &Conflict) -> Text {
        self.conflict_in(conflict, None)
    }

    /// With a `name` for the state, for a page that numbers neither states nor productions.
    pub fn conflict_in(self, conflict: &Conflict, name: Option<&Math>) -> Text {
        let Conflict { state: number, lookaheads, shifts, reductions } = conflict;
        let is_shifted = |item: &Item| {
            lookaheads.iter().any(|&terminal| self.augmented.next(*item) == Some(terminal.into()))
        };
        let shifted: Vec<Item> =
            self.automaton.states[*number].items().filter(is_shifted).collect();
        let reduced = reductions.iter().map(|&production| match production {
            0 => say!("lr.accepting", production = self.production(0)),
            _ => say!(
                if name.is_some() { "lr.reducing_by" } else { "lr.reducing" },
                production = self.production(production),
                cell = Text::plain(format!("{}{production}", self.cell_letters()[1])),
            ),
        });
        let key = match (shifts, reductions.len()) {
            (true, 1) => "lr.shift_reduce",
            (true, _) => "lr.both_kinds",
            (false, _) => "lr.reduce_reduce",
        };
        say!(
            key,
            state = name.cloned().unwrap_or_else(|| state(*number)),
            symbols = Text::series(lookaheads.iter().map(|&terminal| self.lookahead(terminal))),
            items = Text::join(shifted.iter().map(|&item| self.item(item)), "; "),
            reductions = Text::series(reduced),
        )
    }
}

/// A state of the LR(1) automaton that LALR(1) merges.
pub fn unmerged(number: usize) -> Math {
    math!("J_{}", number)
}
