//! Rules, values, trees and dependency graphs on the page.

use super::KIND;
use crate::document::{Align, Figure, Table, Text};
use crate::exercise::grammars::show::Show as Syntax;
use crate::figure::{Cell, Decorated, Dependencies};
use crate::formula::{Atom, Class, Face, Math, math};
use crate::notation::attributes::{Piece, Writer, is_comparison, pieces, spelling};
use crate::theory::attributes::decoration::{Decoration, Node};
use crate::theory::attributes::{
    Definition, Dependency, Expression, Occurrence, Operator, Production, Role, Token, Value,
};

#[derive(Clone, Copy)]
pub struct Show<'g>(pub Writer<'g>);

fn typed(text: &str) -> Math {
    Math(vec![Atom::Word(text.into(), Face::Typewriter)])
}

/// A blank space about `ems` wide.
pub fn blank(ems: usize) -> Math {
    Math(vec![Atom::Space; 6 * ems])
}

pub fn value(value: &Value) -> Math {
    match value {
        Value::Number(number) => Math::terminal(&number.to_string().replace('-', "−")),
        Value::Boolean(truth) => Math::upright(&truth.to_string()),
        Value::Text(text) if text.is_empty() => Math::epsilon(),
        Value::Text(text) => typed(text),
        Value::Set(members) => Math::set(members.iter().map(self::value)),
    }
}

/// A value among operators: a string is quoted, and a fraction or a negative number is bracketed.
fn operand(shown: &Value) -> Math {
    match shown {
        Value::Text(text) if !text.is_empty() => typed(&format!("\"{text}\"")),
        Value::Number(n) if n.to_string().contains(['-', '/']) => math!("({})", value(shown)),
        _ => value(shown),
    }
}

fn spaced(word: Math) -> Math {
    math!("~~{}~~", word)
}

fn infix(operator: Operator) -> Math {
    match operator {
        Operator::Equal => math!("="),
        Operator::Unequal => math!("≠"),
        Operator::AtMost => math!("≤"),
        Operator::AtLeast => math!("≥"),
        Operator::Minus => math!("−"),
        Operator::Times => math!("×"),
        Operator::And | Operator::Or => spaced(Math::terminal(spelling(operator))),
        Operator::Div | Operator::Mod => spaced(Math::upright(spelling(operator))),
        Operator::Concatenate => math!("~||~"),
        _ => math!(spelling(operator)),
    }
}

fn formula(pieces: &[Piece], attribute: &dyn Fn(Occurrence) -> Math) -> Math {
    pieces.iter().fold(Math::default(), |math, piece| {
        let next = match piece {
            Piece::Constant(constant) => operand(constant),
            Piece::Attribute(occurrence) => attribute(*occurrence),
            Piece::Infix(operator) => infix(*operator),
            Piece::Keyword(word @ ("if" | "not")) => math!("{}~~", Math::terminal(word)),
            Piece::Keyword(word) => spaced(Math::terminal(word)),
            Piece::Function(name) => Math::upright(name),
            Piece::Sign(',') => math!(","),
            Piece::Sign('-') => Math::sign('−', Class::Ordinary),
            Piece::Sign(sign) => Math::sign(*sign, Class::Ordinary),
            Piece::Exponent(inner) => return math.sup(formula(inner, attribute)),
        };
        math.then(next)
    })
}

/// An expression with the values of its attributes in their places.
pub fn substituted<'v>(expression: &Expression, of: &dyn Fn(Occurrence) -> &'v Value) -> Math {
    formula(&pieces(&with_sets_built(expression, of)), &|occurrence| operand(of(occurrence)))
}

/// Each `{x, y}` as its value, so that all sets are written alike.
fn with_sets_built<'v>(part: &Expression, of: &dyn Fn(Occurrence) -> &'v Value) -> Expression {
    match part {
        Expression::Apply(Operator::Set, _) => {
            let set = part.evaluate(&|used| of(used).clone());
            set.map_or_else(|_| part.clone(), Expression::Constant)
        }
        Expression::Apply(operator, operands) => {
            Expression::Apply(*operator, operands.iter().map(|e| with_sets_built(e, of)).collect())
        }
        _ => part.clone(),
    }
}

impl<'g> Show<'g> {
    pub fn syntax(self) -> Syntax<'g> {
        Syntax(&self.0.grammar.syntax)
    }

    pub fn attribute(self, attribute: usize) -> Math {
        Math::name(&self.0.grammar.attributes[attribute].name)
    }

    /// `L.v`
    pub fn qualified(self, attribute: usize) -> Math {
        let symbol = self.syntax().symbol(self.0.grammar.attributes[attribute].symbol);
        math!("{}.{}", symbol, self.attribute(attribute))
    }

    fn indexed(self, math: Math, production: &Production, place: usize) -> Math {
        match self.0.index(production, place) {
            Some(index) => math.sub(math!("{}", index)),
            None => math,
        }
    }

    pub fn symbol(self, production: &Production, place: usize) -> Math {
        self.indexed(self.syntax().symbol(production.symbols[place]), production, place)
    }

    pub fn production(self, production: &Production) -> Math {
        let body = (1..production.symbols.len()).map(|place| self.symbol(production, place));
        math!("{} → {}", self.symbol(production, 0), Math::string(body))
    }

    pub fn occurrence(
        self,
        production: &Production,
        Occurrence { place, attribute }: Occurrence,
    ) -> Math {
        match self.0.is_dotted(production, place) {
            true => math!("{}.{}", self.symbol(production, place), self.attribute(attribute)),
            false => self.indexed(self.attribute(attribute), production, place),
        }
    }

    pub fn arc(self, production: &Production, (from, to): Dependency) -> Math {
        math!("{} → {}", self.occurrence(production, from), self.occurrence(production, to))
    }

    fn rule(self, production: &Production, rule: &Definition) -> Math {
        let name = |occurrence| self.occurrence(production, occurrence);
        let value = formula(&pieces(&rule.value), &name);
        let is_comparison =
            matches!(rule.value, Expression::Apply(operator, _) if is_comparison(operator));
        math!(if is_comparison { "{} = ({})" } else { "{} = {}" }, name(rule.target), value)
    }

    /// Each production beside `cell`.
    pub fn beside_productions(self, cell: impl Fn(&Production) -> Text) -> Table {
        let mut table = Table::new(["syntax", "functions"].map(|key| KIND.say(key)));
        for production in &self.0.grammar.productions {
            table.row([self.production(production).into(), cell(production)]);
        }
        table.aligned(Align::Left, [0, 1])
    }

    pub fn rules(self) -> Table {
        self.beside_productions(|p| {
            Text::lines(p.definitions.iter().map(|rule| self.rule(p, rule)))
        })
    }

    /// Two lexemes stand further apart, so that `4 2` is not taken for 42.
    pub fn word(self, word: &[Token]) -> Math {
        let spaced = |(at, token): (usize, &Token)| {
            let name = self.0.grammar.syntax.name(token.terminal);
            let spaces = match word[..at].last() {
                Some(last) if last.lexeme.is_some() && token.lexeme.is_some() => 3,
                Some(_) if name != "," && name != ";" => 2,
                _ => 0,
            };
            let own = token.lexeme.as_ref().map_or_else(|| Math::terminal(name), value);
            Math(vec![Atom::Space; spaces]).then(own)
        };
        word.iter().enumerate().map(spaced).reduce(Math::then).unwrap_or_else(Math::epsilon)
    }

    /// The lines of a node, inherited and synthesised. `fill` gives what follows each `=`.
    pub fn lines(self, node: &Node, fill: impl Fn(&Value) -> Math) -> [Vec<Math>; 2] {
        [Role::Inherited, Role::Synthesised].map(|role| {
            let line = |a: usize| math!("{} = {}", self.attribute(a), fill(&node.values[&a]));
            self.0.grammar.with_role(node.symbol, role).into_iter().map(line).collect()
        })
    }

    /// The tree of a word. A leaf shows its lexeme, and any other node its `lines`.
    pub fn tree(self, tree: &Decoration, lines: &dyn Fn(&Node) -> [Vec<Math>; 2]) -> Figure {
        Figure::decorated(self.subtree(&tree.nodes, 0, lines))
    }

    fn subtree(
        self,
        nodes: &[Node],
        at: usize,
        lines: &dyn Fn(&Node) -> [Vec<Math>; 2],
    ) -> Decorated {
        let (node, leaf) = (&nodes[at], Decorated::leaf(self.syntax().symbol(nodes[at].symbol)));
        if node.production.is_none() {
            return Decorated { inherited: node.values.values().map(value).collect(), ..leaf };
        }
        let mut children =
            Vec::from_iter(node.children.iter().map(|&c| self.subtree(nodes, c, lines)));
        children.extend(children.is_empty().then(|| Decorated::leaf(Math::epsilon())));
        let [inherited, synthesised] = lines(node);
        Decorated { inherited, synthesised, children, ..leaf }
    }

    /// Synthesised attributes stand on the left of their symbol, and the others on its right.
    pub fn dependencies(self, production: &Production) -> Figure {
        let (grammar, mut cells, mut owners) = (self.0.grammar, Vec::new(), Vec::new());
        for (place, &symbol) in production.symbols.iter().enumerate() {
            let (left, right): (Vec<_>, Vec<_>) =
                grammar.of(symbol).into_iter().partition(|&a| grammar.role(a) == Role::Synthesised);
            let sides = [left, right].map(|side| Vec::from_iter(side.into_iter().map(Some)));
            for attribute in sides.join(&None) {
                let label =
                    attribute.map_or_else(|| self.symbol(production, place), |a| self.attribute(a));
                let is_shaded = attribute.is_some_and(|a| grammar.role(a) == Role::Synthesised);
                cells.push(Cell { label, place, is_symbol: attribute.is_none(), is_shaded });
                owners.push(attribute.map(|attribute| Occurrence { place, attribute }));
            }
        }
        if production.symbols.len() == 1 {
            cells.push(Cell {
                label: Math::epsilon(),
                place: 1,
                is_symbol: true,
                is_shaded: false,
            });
        }
        let cell =
            |occurrence| owners.iter().take_while(|&&owner| owner != Some(occurrence)).count();
        let arcs = production.dependencies();
        let mut table = Table::new([self.production(production)]).aligned(Align::Left, [0]);
        table.row([Math::list(arcs.iter().map(|&arc| self.arc(production, arc)))]);
        let arcs = arcs.into_iter().map(|(from, to)| (cell(from), cell(to))).collect();
        Figure::dependencies(Dependencies { cells, arcs }, table)
    }
}
