//! The dominators, their tree, the frontiers, and reducibility.

use super::{Dominance, KIND};
use crate::answer::{Offer, Pairing};
use crate::document::{Equation, Figure};
use crate::exercise::code::show::paragraph;
use crate::exercise::prelude::*;
use crate::formula::{Class, Math, math};
use crate::theory::flow::{EdgeClass, NodeId, NodeSet, Update};
use crate::theory::natural_order;

pub const ALL: &[Question<Dominance>] = &[DOM, IDOM, FRONTIER, REDUCIBLE];

const DOM: Question<Dominance> = Question {
    work: |it| it.dominators.dom.iter().map(NodeSet::len).sum(),
    prompt: |it, _| say!("dominators.ask_dom", order = it.node_order()).into(),
    heading: |_, _| say!("dominators.heading_dom"),
    solution: |it, _| it.dom_steps(),
    marks: |_| KIND.marks(&[(3, "mark_dom")]),
    fields: |it, _| it.set_fields("DOM", &it.dominators.dom).collect(),
    room: |it, _| Room::Table(it.summary_table().header),
    ..Question::named("dom")
};

const IDOM: Question<Dominance> = Question {
    work: |it| it.idom().count(),
    prompt: |_, _| say!("dominators.ask_idom").into(),
    heading: |_, _| say!("dominators.heading_idom"),
    solution: |it, _| {
        let mut row = it.across(&say!("dominators.idom_of"), |v| it.idom_of(v));
        row.push(Figure::tree(it.dominator_tree(it.graph.entry), None).into());
        vec![say!("dominators.idom").into(), Block::Result(vec![Block::Row(row)])]
    },
    marks: |_| KIND.marks(&[(1, "mark_idom")]),
    fields: |it, _| {
        let all = &it.graph.names;
        let field = |(node, idom): (&String, &String)| {
            let name = Math::name(node);
            Field::list(format!("IDOM({node})"), math!("IDOM({})", name), [idom], all)
                .offering(Offer::One(all.clone()))
                .at("nodes", name, Math::upright("IDOM"))
        };
        it.idom().map(field).collect()
    },
    ..Question::named("idom").needs(&["dom"])
};

const FRONTIER: Question<Dominance> = Question {
    work: |it| it.frontiers.sets.iter().map(NodeSet::len).sum(),
    prompt: |_, _| say!("dominators.ask_frontier").into(),
    heading: |_, _| say!("dominators.heading_frontier"),
    solution: |it, _| it.frontier_steps(),
    marks: |_| KIND.marks(&[(3, "mark_frontier")]),
    fields: |it, _| it.set_fields("DF", &it.frontiers.sets).map(Field::empty_if_omitted).collect(),
    ..Question::named("frontier").needs(&["idom"])
};

const REDUCIBLE: Question<Dominance> = Question {
    work: |it| it.search.edges.len(),
    prompt: |it, _| say!("dominators.ask_reducible", order = it.successor_order()).into(),
    heading: |_, _| say!("dominators.heading_search"),
    solution: |it, _| it.search_steps(),
    marks: |_| KIND.marks(&[(3, "mark_reducible")]),
    fields: |it, _| {
        let all = &it.graph.names;
        let edges = it.graph.edges().map(|(from, to)| format!("{} -> {}", all[from], all[to]));
        let back =
            Field::pairs("back-edges", KIND.say("typed_back"), it.back_edges(), Pairing::Arc)
                .with_example("3 -> 1")
                .offering(Offer::Several(edges.collect()));
        let verdict =
            Field::flag("reducible", KIND.say("typed_reducible"), it.search.is_reducible());
        vec![back.with_weight(2), verdict.with_weight(2)]
    },
    ..Question::named("reducible").needs(&["dom"])
};

impl Dominance {
    /// The order of the nodes, which a drawing does not show.
    fn node_order(&self) -> Text {
        let names = &self.graph.names;
        let is_increasing = names.iter().all(|name| name.bytes().all(|b| b.is_ascii_digit()))
            && names.is_sorted_by(|a, b| natural_order(a, b).is_le());
        match is_increasing {
            true => say!("dominators.increasing"),
            false => say!("dominators.in_order", nodes = self.names().list(self.graph.nodes())),
        }
    }

    fn successor_order(&self) -> Text {
        let (graph, names) = (&self.graph, self.names());
        if graph.successors.iter().all(|successors| successors.is_sorted()) {
            return self.node_order();
        }
        let forks = graph.nodes().filter(|&node| graph.successors[node].len() > 1);
        let lists =
            forks.map(|v| math!("succ({}) = ({})", names.one(v), names.list(&graph.successors[v])));
        say!("dominators.as_listed", lists = Text::join(lists, ", "))
    }

    /// A field `key(v)` for the set of each node.
    fn set_fields(&self, key: &str, sets: &[NodeSet]) -> impl Iterator<Item = Field<'_>> {
        self.named(sets).map(move |(node, set)| {
            let (name, title) = (Math::name(node), Math::upright(key));
            Field::set(
                format!("{key}({node})"),
                math!("{}({})", title, name),
                set,
                &self.graph.names,
            )
            .at("nodes", name, title)
        })
    }

    fn dom_steps(&self) -> Vec<Block> {
        let (names, entry) = (self.names(), self.names().one(self.graph.entry));
        let unreachable = self.graph.unreachable();
        let left_out = (!unreachable.is_empty()).then(|| {
            say!("dominators.unreachable", n = unreachable.len(), nodes = names.list(&unreachable))
        });
        let passes = &self.dominators.passes;
        let mut blocks = Vec::new();
        if passes.is_empty() {
            blocks.push(paragraph([left_out, Some(say!("dominators.only_entry"))]));
        } else {
            let all = names.set(&self.dominators.nodes);
            blocks.push(paragraph([
                left_out,
                Some(say!("dominators.start", entry = entry, all = all)),
            ]));
            let steps = passes.iter().zip(1..).map(|(pass, number): (_, usize)| {
                let key =
                    if number == 1 { "dominators.first_pass" } else { "dominators.later_pass" };
                let equations = pass.iter().map(|update| self.equation(update)).collect();
                Item::new(say!(key, n = pass.len()), vec![Block::Aligned(equations)])
            });
            blocks.push(Block::steps(steps.chain([say!("dominators.last_pass").into()])));
        }
        blocks.push(self.sets_result(say!("dominators.dom_of"), &self.dominators.dom));
        blocks
    }

    /// `DOM(3) = {3} ∪ (DOM(1) ∩ DOM(4)) = {3} ∪ ({1} ∩ V) = {1, 3}`
    fn equation(&self, Update { node, operands, result }: &Update) -> Equation {
        let names = self.names();
        let dom = |&node: &NodeId| math!("DOM({})", names.one(node));
        let value =
            |set: &NodeSet| if *set == self.dominators.nodes { math!("V") } else { names.set(set) };
        let side = |sets: Vec<Math>| {
            let pattern = if sets.len() == 1 { "{} ∪ {}" } else { "{} ∪ ({})" };
            math!(pattern, names.set([node]), Math::join(sets, &Math::sign('∩', Class::Binary)))
        };
        let mut sides = vec![side(self.dominators.predecessors[*node].iter().map(dom).collect())];
        sides.extend((operands.len() > 1).then(|| side(operands.iter().map(value).collect())));
        sides.push(names.set(result));
        Equation::new(dom(node), '=', Math::join(sides, &Math::sign('=', Class::Relation)))
    }

    fn frontier_steps(&self) -> Vec<Block> {
        let climbs = &self.frontiers.climbs;
        let enters = climbs.iter().any(|climb| climb.join == self.graph.entry);
        let mut blocks = vec![paragraph([
            Some(say!("dominators.frontier")),
            Some(say!(if climbs.is_empty() { "dominators.no_join" } else { "dominators.climb" })),
            enters.then(|| say!("dominators.entry_join")),
        ])];
        blocks.extend((!climbs.is_empty()).then(|| self.climbs().into()));
        blocks.push(self.sets_result(say!("dominators.frontier_of"), &self.frontiers.sets));
        blocks
    }

    fn search_steps(&self) -> Vec<Block> {
        let order = self.names().list(&self.search.preorder);
        let mut blocks = vec![say!("dominators.search", order = order).into()];
        if !self.search.edges.is_empty() {
            blocks.push(self.search_figure().into());
        }
        let retreating = self.search.edges_in(EdgeClass::RETREATING);
        if !retreating.is_empty() {
            blocks.push(Block::bullets(retreating.into_iter().map(|edge| self.reason(edge))));
        }
        blocks.push(Block::Result(vec![self.verdict()]));
        blocks
    }

    /// Why a retreating edge is a back edge, or the path that shows that it is not.
    fn reason(&self, (from, to): (NodeId, NodeId)) -> Text {
        let names = self.names();
        let (edge, tail, head) = (self.edge((from, to)), names.one(from), names.one(to));
        match self.graph.path_avoiding(from, to) {
            None => {
                let dom = names.set(&self.dominators.dom[from]);
                say!("dominators.is_back", edge = edge, tail = tail, head = head, dom = dom)
            }
            Some(path) => {
                let path = path.into_iter().map(|node| names.one(node));
                let path = Math::join(path, &Math::sign('→', Class::Relation));
                say!("dominators.is_not_back", edge = edge, tail = tail, head = head, path = path)
            }
        }
    }

    pub(super) fn verdict(&self) -> Block {
        let about = |key: &'static str, classes| {
            let edges = self.search.edges_in(classes);
            let series = Text::series(edges.iter().map(|&edge| self.edge(edge)));
            (!edges.is_empty()).then(|| say!(key, n = edges.len(), edges = series))
        };
        let Some(retreating) = about("dominators.retreating", EdgeClass::RETREATING) else {
            return say!("dominators.acyclic").into();
        };
        let verdict = if self.search.is_reducible() {
            say!("dominators.reducible", n = self.back_edges().len())
        } else {
            let back = about("dominators.back", &[EdgeClass::Back]);
            back.unwrap_or_else(|| say!("dominators.no_back")).then(say!("dominators.irreducible"))
        };
        retreating.then(verdict).into()
    }
}
