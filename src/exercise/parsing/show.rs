//! Lookaheads, items, LR automata and LR tables on the page.

use crate::document::{Align, Block, Cell, Equation, Figure, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::grammars::show::{Show, barred};
use crate::figure::{Arrangement, Edge, Graph, Node, Stroke};
use crate::formula::{Class, Math, math};
use crate::theory::grammar::{END, Grammar, Symbol, Terminal};
use crate::theory::parsing::automaton::{Automaton, Transition};
use crate::theory::parsing::item::{Augmented, Item};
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
    pub fn show(self) -> Show<'a> {
        Show(&self.augmented.grammar)
    }

    pub fn lookahead(self, terminal: Terminal) -> Math {
        lookahead(&self.augmented.grammar, terminal, self.conventions)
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

    /// `GOTO(I₀,a)`, with a comma at which no line breaks.
    pub fn goto(self, arc: &Transition) -> Math {
        let comma = Math::sign(',', Class::Ordinary);
        math!("GOTO({}{}{})", state(arc.from), comma, self.show().symbol(arc.symbol))
    }

    /// A row for each state: the transition that found it, its kernel, and the rest.
    pub fn item_sets(self) -> Table {
        let header =
            [say!("lr.state"), say!("lr.reached_by"), say!("lr.kernel"), say!("lr.closure")];
        let mut table = Table::new(header).aligned(Align::Left, 1..4);
        let head = |item: &Item| self.augmented.productions[item.production].head;
        for (number, set) in self.automaton.states.iter().enumerate() {
            let first = self.automaton.transitions.iter().find(|arc| arc.to == number);
            let origin = first.map(|arc| self.goto(arc));
            let by_head = set.closure.chunk_by(|a, b| head(a) == head(b));
            table.row([
                state(number).into(),
                origin.map_or_else(|| say!("lr.initial"), Text::from),
                Text::lines(set.kernel.iter().map(|&item| self.item(item))),
                Text::lines(by_head.map(|items| self.line(items))),
            ]);
        }
        table
    }

    pub fn figure(self, conflicts: &[Conflict]) -> Figure {
        let lines = |items: &[Item]| items.iter().map(|&item| self.item(item)).collect();
        let nodes = self.automaton.states.iter().enumerate().map(|(number, set)| {
            let has_conflict = conflicts.iter().any(|conflict| conflict.state == number);
            Node {
                start: number == 0,
                stroke: if has_conflict { Stroke::Bold } else { Stroke::Solid },
                kernel: lines(&set.kernel),
                closure: lines(&set.closure),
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

    /// ACTION and GOTO, with the conflicts marked.
    pub fn table(self) -> Table {
        let mut table = Table::new(self.table_header());
        table.groups = vec![
            (Text::default(), 1),
            (math!("ACTION").into(), self.actions.row(0).len()),
            (math!("GOTO").into(), self.augmented.nonterminals().count()),
        ];
        for number in 0..self.automaton.states.len() {
            let actions = self.actions.row(number).iter().map(|cell| {
                Cell::marked_if(cell.len() > 1, Text::join(cell.iter().map(|&a| action(a)), "/"))
            });
            let arcs: Vec<_> =
                self.automaton.transitions.iter().filter(|arc| arc.from == number).collect();
            let gotos = self.augmented.nonterminals().map(|head| {
                let arc = arcs.iter().find(|arc| arc.symbol == head.into());
                arc.map(|arc| Cell::from(arc.to)).unwrap_or_default()
            });
            table.row([Cell::from(number)].into_iter().chain(actions).chain(gotos));
        }
        table
    }

    /// Where a conflict is, its kind, and the items that cause it.
    pub fn conflict(self, conflict: &Conflict) -> Text {
        let Conflict { state: number, lookaheads, shifts, reductions } = conflict;
        let is_shifted = |item: &Item| {
            lookaheads.iter().any(|&terminal| self.augmented.next(*item) == Some(terminal.into()))
        };
        let shifted: Vec<Item> =
            self.automaton.states[*number].items().filter(is_shifted).collect();
        let reduced = reductions.iter().map(|&production| match production {
            0 => say!("lr.accepting", production = self.production(0)),
            _ => say!("lr.reducing", production = self.production(production), number = production),
        });
        let key = match (shifts, reductions.len()) {
            (true, 1) => "lr.shift_reduce",
            (true, _) => "lr.both_kinds",
            (false, _) => "lr.reduce_reduce",
        };
        say!(
            key,
            state = state(*number),
            symbols = Text::series(lookaheads.iter().map(|&terminal| self.lookahead(terminal))),
            items = Text::join(shifted.iter().map(|&item| self.item(item)), "; "),
            reductions = Text::series(reduced),
        )
    }
}

fn action(action: Action) -> Math {
    Math::upright(&match action {
        Action::Shift(state) => format!("s{state}"),
        Action::Accept => "acc".to_owned(),
        Action::Reduce(production) => format!("r{production}"),
    })
}
