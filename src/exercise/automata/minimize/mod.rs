//! The minimal DFA, by refining a partition of the states.

mod draft;
mod edition1;
mod probe;
mod solution;
mod staircase;
#[cfg(test)]
mod tests;

use super::{DfaInput, settings, show, size, subset};
use crate::answer::AutomatonForm;
use crate::exercise::Minimisation;
use crate::exercise::prelude::*;
use crate::formula::Math;
use crate::notation::regular::automaton;
use crate::theory::regular::{Dfa, Minimization, Subsets, determinize, minimize};
use std::borrow::Cow;

pub const KIND: Kind = Kind {
    name: "minimize",
    topic: Topic::Automata,
    variant: Variant::WithProbe(&probe::PROBE),
    settings: settings!["sink"],
    verdict: None,
    room: 18,
    chain: Chaining::new(&[
        Link::new(Object::Dfa, 'M').gives(Object::Dfa).by("dfa"),
        Link::new(Object::Nfa, 'N').gives(Object::Dfa).by("dfa").undrawn(),
    ]),
    example: "start: A\naccept: E\nA a B\nA b C\nB a B\nB b D\nC a B\nC b C\nD a B\nD b E\nE a B\nE b C\n",
    generators: &[
        Generator::first(edition1::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(draft::sizes),
    ],
    solver: &Solver { read, metrics: METRICS, questions: &[SUBSETS, CLASSES, DFA] },
};

const METRICS: &[Metric<Reduction>] = &[
    Metric::new("states", [4..=5, 6..=8, 9..=10], |it| it.dfa.states.len()),
    Metric::new("dfa_states", [3..=4, 3..=5, 5..=7], |it| it.minimal().states.len()),
    Metric::new("merged", [1..=MANY, 1..=MANY, 2..=MANY], |it| it.minimization.merged()),
    Metric::new("rounds", [1..=2, 2..=MANY, 3..=MANY], |it| it.minimization.rounds.len() - 1),
    Metric::new("alphabet", [2..=2, 2..=2, 2..=2], |it| it.dfa.alphabet.len()),
    Metric::new("unreachable", [0..=0, 0..=1, 0..=1], |it| it.dfa.unreachable().len()),
    Metric::new("partial", [0..=0, ANY, ANY], |it| (!it.minimization.missing.is_empty()).into()),
    Metric::added(Edition::Two, "accepting", FREE, |it| it.minimal().accept.len()),
];

const SUBSETS: Question<Reduction> = Question {
    applies: |it| it.subsets.is_some(),
    work: |it| it.subsets.as_ref().map_or(0, subset::work),
    prompt: |it, conventions| subset::question(&it.task, conventions).into(),
    heading: |_, _| KIND.say("heading_subsets"),
    solution: |it, conventions| solution::subsets(&it.on_page(conventions)),
    marks: |_| KIND.marks(&[(6, "mark_subsets")]),
    ..Question::named("subsets")
};

const CLASSES: Question<Reduction> = Question {
    // The members of the partitions, and the cells of the tables.
    work: |Reduction { minimization: done, dfa, .. }| {
        let examined = done.rounds.iter().flat_map(|round| done.examined(round));
        let rows: usize = examined.map(|block| done.blocks[block].len()).sum();
        done.rounds.len() * done.complete.states.len() + rows * dfa.alphabet.len()
    },
    prompt: |it, conventions| {
        let method = if it.is_by_pairs(conventions) { "ask_pairs" } else { "ask_classes" };
        let sink = Math::name(&it.on_page(conventions).dfa.sink_name());
        say!(format!("minimize.{method}"), sink = sink).into()
    },
    heading: |_, _| KIND.say("heading_classes"),
    solution: |it, conventions| {
        let page = it.on_page(conventions);
        let result = Block::Result(solution::findings(&page, conventions));
        [solution::rounds(&page, conventions), vec![result]].concat()
    },
    marks: |_| KIND.marks(&[(2, "mark_start"), (5, "mark_rounds")]),
    fields: |it, _| {
        let Minimization { complete, classes, dead, .. } = &it.minimization;
        let classes = classes.iter().map(|class| complete.names(class)).collect();
        let dead = dead.iter().flat_map(|dead| complete.names(dead)).collect();
        let label = KIND.say("typed_classes");
        let field = Field::partition("classes", label, classes, &complete.states, dead);
        // The classes of an NFA's subsets go by names that depend on the course.
        Vec::from_iter(it.subsets.is_none().then(|| field.intermediate().with_weight(3)))
    },
    checkpoints: |it| {
        let (Minimization { complete, classes, dead, .. }, given) =
            (&it.minimization, &it.dfa.states);
        let class = |state: &String| {
            let mut all = classes.iter().chain(dead).map(|class| complete.names(class));
            let mut class = all.find(|class| class.contains(&&**state)).unwrap_or_default();
            class.retain(|name| given.iter().any(|state| state == name));
            Field::set(
                "class",
                say!("minimize.quiz_class", state = Math::name(state)),
                class,
                given,
            )
        };
        given.iter().filter(|_| it.subsets.is_none()).map(class).collect()
    },
    ..Question::named("classes").follows("subsets")
};

const DFA: Question<Reduction> = Question {
    work: |it| size(it.minimal()),
    prompt: |it, _| {
        let dead = if it.task.keeps_sink { "keep_dead" } else { "omit_dead" };
        KIND.say("ask_figure").then(KIND.say(dead)).into()
    },
    heading: |_, _| KIND.say("heading_figure"),
    solution: |it, conventions| {
        let page = it.on_page(conventions);
        vec![solution::quotient(&page).into(), Block::Result(vec![show::figure(page.minimal())])]
    },
    marks: |_| KIND.marks(&[(3, "mark_figure")]),
    fields: |it, _| {
        vec![Field::automaton(
            "dfa",
            say!("check.minimal_dfa"),
            it.minimal(),
            AutomatonForm::Minimal,
        )]
    },
    checkpoints: |it| it.counts().into(),
    ..Question::named("dfa").needs(&["classes"]).follows("subsets")
};

#[derive(Clone)]
struct Reduction {
    task: DfaInput,
    /// The subset construction, if what is given is not deterministic.
    subsets: Option<Subsets>,
    dfa: Dfa,
    minimization: Minimization,
}

fn read(source: &Source) -> Result<Reduction> {
    let task = DfaInput::read(source)?;
    let given = task.given.automaton();
    let (dfa, subsets) = match Dfa::new(given) {
        Some(dfa) => (dfa, None),
        None => {
            let subsets = determinize(given, task.keeps_sink)?;
            (subsets.dfa.clone(), Some(subsets))
        }
    };
    let minimization = minimize(&dfa, task.keeps_sink)?;
    Ok(Reduction { task, subsets, dfa, minimization })
}

impl Reduction {
    fn minimal(&self) -> &Dfa {
        &self.minimization.minimal
    }

    /// How many states the minimal DFA has, and how many of them accept.
    fn counts(&self) -> [Field<'_>; 2] {
        [
            Field::count("states", KIND.say("typed_states"), self.minimal().states.len()),
            Field::count("accepting", KIND.say("typed_accepting"), self.minimal().accept.len()),
        ]
    }

    /// The same, with the states of a subset construction named as the page names them.
    fn on_page(&self, conventions: &Conventions) -> Cow<'_, Self> {
        let Some(subsets) = &self.subsets else { return Cow::Borrowed(self) };
        let subsets = subset::on_page(self.task.given.automaton(), subsets, conventions);
        let (task, dfa) = (self.task.clone(), subsets.dfa.clone());
        let minimization = minimize(&dfa, task.keeps_sink).expect("names do not change its size");
        Cow::Owned(Self { task, subsets: Some(subsets), dfa, minimization })
    }

    fn is_by_pairs(&self, conventions: &Conventions) -> bool {
        conventions.minimisation == Minimisation::Staircase
            && self.minimization.complete.states.len() <= staircase::MOST_STATES
    }
}

impl Exercise for Reduction {
    fn input(&self) -> String {
        self.task.write()
    }

    fn shape(&self, shape: &mut Shape) {
        self.task.given.automaton().shape(shape);
    }

    fn answer(&self) -> Value {
        let Minimization { complete, classes, minimal, .. } = &self.minimization;
        let classes: Vec<_> = classes.iter().map(|class| complete.names(class)).collect();
        json!({ "dfa": automaton::json(minimal), "classes": classes })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        let noun = if self.subsets.is_some() { "automaton.nfa" } else { "automaton.dfa" };
        Preamble::new(show::given(&self.task.given, say!(noun), conventions))
    }

    fn product(&self, conventions: Option<&Conventions>) -> Option<Product> {
        let page = conventions.map_or(Cow::Borrowed(self), |conventions| self.on_page(conventions));
        Some(Product { object: Object::Dfa, text: automaton::write(page.minimal()) })
    }
}
