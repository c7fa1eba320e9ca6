//! A flow graph: `entry: 1`, then a line per node with its successors, as in `1 -> 2 5`.

use super::token::{Token, tokens};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Source;
use crate::theory::flow::FlowGraph;
use crate::theory::{Limit, natural_order};

/// What follows the arrow of a node with no successors.
const NO_NODES: &[&str] = &["-", "∅", "Ø", "ø", "/"];

const NODES: Limit = Limit { max: 100, what: "nodes in a flow graph" };
const EDGES: Limit = Limit { max: 400, what: "edges in a flow graph" };
const HINT: &str = "write a line for each node with its successors, such as `1 -> 2 5`";

/// The nodes and edges read so far, in the order in which the text names them.
#[derive(Default)]
struct GraphBuilder {
    names: Vec<String>,
    edges: Vec<(usize, usize)>,
}

/// Reads the body, and `entry:` or `start:`. The entry comes out first, a node called `exit`
/// last, and the others in natural order.
pub fn read_flow_graph(source: &Source) -> Result<FlowGraph> {
    let mut builder = GraphBuilder::default();
    let mut has_bare_list = false;
    for &line in source.body() {
        for part in tokens(line)?.split(|token| token.text == ";") {
            has_bare_list |= builder.read(part)?;
        }
    }
    if builder.names.is_empty() {
        return Err(source.missing("the flow graph has no nodes").hint(HINT));
    }
    if has_bare_list {
        source.note("a line with no arrow was read as a node followed by its successors");
    }
    let entry = builder.entry(source)?;

    let group = |name: &str| (name != builder.names[entry], name.eq_ignore_ascii_case("exit"));
    let order = |a: &str, b: &str| group(a).cmp(&group(b)).then(natural_order(a, b));
    let mut names = builder.names.clone();
    names.sort_by(|a, b| order(a, b));
    let rank = |old: usize| names.partition_point(|name| order(name, &builder.names[old]).is_lt());
    let mut successors = vec![Vec::new(); names.len()];
    for &(from, to) in &builder.edges {
        successors[rank(from)].push(rank(to));
    }
    Ok(FlowGraph { entry: rank(entry), names, successors })
}

pub fn write_flow_graph(graph: &FlowGraph) -> String {
    let mut text = format!("entry: {}\n", graph.names[graph.entry]);
    for node in graph.nodes() {
        let successors = &graph.successors[node];
        if !successors.is_empty() || graph.edges().all(|(_, to)| to != node) {
            let names = successors.iter().map(|&next| format!(" {}", graph.names[next]));
            text += &format!("{} ->{}\n", graph.names[node], names.collect::<String>());
        }
    }
    text
}

impl GraphBuilder {
    /// Reads `1 -> 2 5`, `1: {2, 5}`, `1 -> 2 -> 3`, `1 -> 2, 1 -> 5`, `(1, 2), (1, 5)` or `1 2 5`.
    /// Returns true for the last form, which has no arrow and gets a note.
    fn read(&mut self, tokens: &[Token]) -> Result<bool> {
        let is_arrow = |token: &Token| token.is(&["->", ":"]);
        let Some(arrow) = tokens.iter().find(|token| is_arrow(token)) else {
            if tokens.iter().any(|token| token.text == "(") {
                return self.read_pairs(tokens).map(|()| false);
            }
            let nodes = self.list(tokens)?;
            nodes.iter().skip(1).try_for_each(|&to| self.join(nodes[0], to))?;
            return Ok(nodes.len() > 1);
        };
        let groups: Vec<&[Token]> = tokens.split(is_arrow).collect();
        let [mut from] = self.list(groups[0])?[..] else {
            return Err(arrow
                .place
                .error("exactly one node must stand before the arrow")
                .hint(HINT));
        };
        for (index, group) in groups.iter().enumerate().skip(1) {
            let is_nothing = matches!(group, [only] if only.is(NO_NODES));
            let mut heads = if is_nothing { vec![] } else { self.list(group)? };
            let tail = from;
            if index + 1 < groups.len() {
                let lacking =
                    || arrow.place.error("two arrows have no node between them").hint(HINT);
                from = *heads.last().ok_or_else(lacking)?;
                // In `1 -> 2 -> 3` the node 2 is both a target and the next source. In `1 -> 2, 4
                // -> 5` the node 4 is only the next source.
                heads.truncate((heads.len() - 1).max(1));
            }
            heads.into_iter().try_for_each(|head| self.join(tail, head))?;
        }
        Ok(false)
    }

    fn read_pairs(&mut self, tokens: &[Token]) -> Result<()> {
        for pair in tokens.split_inclusive(|token| token.text == ")") {
            match self.list(pair)?[..] {
                [] => {}
                [from, to] => self.join(from, to)?,
                _ => {
                    let error = pair[pair.len() - 1].place.error("an edge is a pair of nodes");
                    return Err(error.hint("write it as `(1, 2)` or as `1 -> 2`"));
                }
            }
        }
        Ok(())
    }

    /// The nodes of a list, whatever its brackets and separators.
    fn list(&mut self, tokens: &[Token]) -> Result<Vec<usize>> {
        let is_punctuation = |token: &Token| token.is(&[",", "|", "{", "}", "[", "]", "(", ")"]);
        tokens.iter().filter(|token| !is_punctuation(token)).map(|token| self.node(token)).collect()
    }

    fn node(&mut self, token: &Token) -> Result<usize> {
        if !token.is_word() || token.is(NO_NODES) {
            let message = format!("`{}` is neither the name of a node nor an arrow", token.place);
            return Err(token.place.error(message).hint(HINT));
        }
        let name = token.name();
        if let Some(known) = self.names.iter().position(|known| *known == name) {
            return Ok(known);
        }
        self.names.push(name);
        NODES.check(self.names.len())?;
        Ok(self.names.len() - 1)
    }

    fn join(&mut self, from: usize, to: usize) -> Result<()> {
        if !self.edges.contains(&(from, to)) {
            self.edges.push((from, to));
        }
        Ok(EDGES.check(self.edges.len())?)
    }

    fn entry(&self, source: &Source) -> Result<usize> {
        let Some(value) = source.setting("entry").or(source.setting("start")) else {
            source.note(format!("there is no `entry:`, so the entry is `{}`", self.names[0]));
            return Ok(0);
        };
        let [token] = tokens(value)?[..] else {
            let hint = format!("name one node, as in `entry: {}`", self.names[0]);
            return Err(value.error("a flow graph has exactly one entry").hint(hint));
        };
        let name = token.name();
        let unknown = || Diagnostic::unknown("node", &name, &self.names).at(value.origin());
        self.names.iter().position(|known| *known == name).ok_or_else(unknown)
    }
}
