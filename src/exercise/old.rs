//! The kinds that do not yet give their questions as values. This file goes with the last of them.
#![allow(dead_code, unused_imports)]

use super::chaining::{Chaining, Product};
use super::generator::Generator;
use super::kind::{Kind, Topic, Variant};
use super::metric::{Levels, Metric, Metrics, Ranges};
use super::question::{Mark, Room};
use super::solver::{AnyQuestion, AnySolver, Exercise, Solved};
use super::statement::Preamble;
use super::style::Conventions;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Item, Text};
use crate::notation::Source;
use crate::theory::Shape;
use std::sync::Arc;

pub struct OldKind {
    pub name: &'static str,
    pub topic: Topic,
    pub settings: &'static [&'static str],
    pub metrics: &'static [OldMetric],
    pub verdict: Option<&'static str>,
    pub room: usize,
    pub questions: &'static [OldQuestion],
    pub chain: Chaining,
    pub example: &'static str,
    pub generators: &'static [Generator],
    pub read: fn(&Source) -> Result<Box<dyn OldExercise>>,
}

pub struct OldMetric(Metric<()>);

impl OldMetric {
    pub const fn new(name: &'static str, levels: Levels) -> Self {
        Self(Metric::new(name, levels, |_| 0))
    }
    pub const fn free(name: &'static str) -> Self {
        Self(Metric::free(name, |_| 0))
    }
}

#[derive(Clone, Copy)]
pub struct OldQuestion {
    pub name: &'static str,
    needs: &'static [&'static str],
    follows: Option<&'static str>,
}

impl OldQuestion {
    pub const fn new(name: &'static str) -> Self {
        Self { name, needs: &[], follows: None }
    }
    pub const fn needs(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }
    pub const fn follows(self, earlier: &'static str) -> Self {
        Self { follows: Some(earlier), ..self }
    }
}

pub struct OldMark {
    pub question: &'static str,
    pub weight: usize,
    pub step: Text,
}

impl OldMark {
    pub fn new(weight: usize, step: Text) -> Self {
        Self { question: "", weight, step }
    }
    pub fn of(self, question: &'static str) -> Self {
        Self { question, ..self }
    }
}

pub struct OldStatement {
    pub given: Vec<Block>,
    pub premises: Vec<Block>,
    pub questions: Vec<Item>,
}

impl OldStatement {
    pub fn new<T: Into<Item>>(given: Vec<Block>, questions: impl IntoIterator<Item = T>) -> Self {
        let questions = questions.into_iter().map(Into::into).collect();
        Self { given, premises: Vec::new(), questions }
    }
    pub fn with_premises(self, premises: impl IntoIterator<Item = Block>) -> Self {
        Self { premises: premises.into_iter().collect(), ..self }
    }
}

impl Field<'_> {
    pub fn of(self, questions: &'static [&'static str]) -> Self {
        let mut field = self;
        field.questions = questions.to_vec();
        field
    }
}

pub trait OldExercise: Send + Sync {
    fn input(&self) -> String;
    fn metrics(&self) -> Metrics;
    fn shape(&self, shape: &mut Shape);
    fn answer(&self) -> serde_json::Value;
    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>>;
    fn checkpoints(&self) -> Vec<Field<'_>> {
        Vec::new()
    }
    fn statement(&self, conventions: &Conventions) -> OldStatement;
    fn sequel(&self, conventions: &Conventions) -> OldStatement {
        self.statement(conventions)
    }
    fn has(&self, _question: &str) -> bool {
        true
    }
    fn work_on(&self, _question: &str) -> usize {
        0
    }
    fn product(&self, _conventions: Option<&Conventions>) -> Option<Product> {
        None
    }
    fn solution(&self, conventions: &Conventions) -> Vec<Block>;
    fn results(&self, conventions: &Conventions) -> Vec<Block>;
    fn marking(&self) -> Vec<OldMark>;
    fn form(&self, _question: &str, _conventions: &Conventions) -> Vec<Block> {
        Vec::new()
    }
    fn answer_table(&self, _conventions: &Conventions) -> Option<Vec<Text>> {
        None
    }
}

impl Kind {
    pub const fn old(old: &'static OldKind, variant: Variant) -> Self {
        let OldKind { name, topic, settings, verdict, room, chain, example, generators, .. } = *old;
        Self {
            name,
            topic,
            variant,
            settings,
            verdict,
            room,
            chain,
            example,
            generators,
            solver: old,
        }
    }
    pub fn mark(&self, weight: usize, key: &str) -> OldMark {
        OldMark::new(weight, self.say(key))
    }
}

struct Adapter {
    old: Box<dyn OldExercise>,
    count: usize,
    shared_work: usize,
}

struct Adapted(Arc<Adapter>, Option<OldQuestion>, usize);

impl AnySolver for OldKind {
    fn metrics(&self) -> Vec<&Ranges> {
        self.metrics.iter().map(|metric| &metric.0.ranges).collect()
    }
    fn question_ids(&self) -> Vec<&'static str> {
        self.questions.iter().map(|question| question.name).collect()
    }
    fn solve(&self, source: &Source) -> Result<Solved> {
        let old = (self.read)(source)?;
        let mut metrics = old.metrics();
        let present = Vec::from_iter(self.questions.iter().filter(|q| old.has(q.name)));
        let shared_work =
            metrics.remove(0).1 - present.iter().map(|q| old.work_on(q.name)).sum::<usize>();
        let adapter = Arc::new(Adapter { old, count: present.len(), shared_work });
        let all = present.iter().map(|q| Some(**q)).chain(present.is_empty().then_some(None));
        let adapted = |(at, q)| Arc::new(Adapted(adapter.clone(), q, at)) as Arc<dyn AnyQuestion>;
        let questions = all.enumerate().map(adapted).collect();
        Ok(Solved { exercise: adapter, metrics, questions })
    }
}

impl Adapter {
    /// The remarks, then each section with its heading.
    fn sections(&self, conventions: &Conventions) -> Vec<(Text, Vec<Block>)> {
        let mut sections = vec![(Text::default(), Vec::new())];
        sections.extend((self.count == 0).then(Default::default));
        for block in self.old.solution(conventions) {
            match block {
                Block::Heading(heading) if sections.len() <= self.count => {
                    sections.push((heading, vec![]))
                }
                _ => sections.last_mut().unwrap().1.push(block),
            }
        }
        sections
    }
}

impl Exercise for Adapter {
    fn input(&self) -> String {
        self.old.input()
    }
    fn shape(&self, shape: &mut Shape) {
        self.old.shape(shape);
    }
    fn answer(&self) -> serde_json::Value {
        self.old.answer()
    }
    fn preamble(&self, conventions: &Conventions) -> Preamble {
        let OldStatement { given, premises, .. } = self.old.statement(conventions);
        Preamble { given, premises }
    }
    fn remarks(&self, conventions: &Conventions) -> Vec<Block> {
        self.sections(conventions).remove(0).1
    }
    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        Some(self.old.results(conventions))
    }
    fn product(&self, conventions: Option<&Conventions>) -> Option<Product> {
        self.old.product(conventions)
    }
    fn shared_work(&self) -> usize {
        self.shared_work
    }
}

impl Adapted {
    fn own<'a>(&self, mut fields: Vec<Field<'a>>) -> Vec<Field<'a>> {
        fields.retain(|f| {
            self.id().is_none_or(|id| f.questions.is_empty() || f.questions.contains(&id))
        });
        fields.iter_mut().for_each(|field| field.questions.clear());
        fields
    }
}

impl AnyQuestion for Adapted {
    fn id(&self) -> Option<&'static str> {
        self.1.map(|question| question.name)
    }
    fn needs(&self) -> &'static [&'static str] {
        self.1.map_or(&[], |question| question.needs)
    }
    fn follows(&self) -> Option<&'static str> {
        self.1?.follows
    }
    fn work(&self) -> usize {
        self.id().map_or(0, |id| self.0.old.work_on(id))
    }
    fn prompt(&self, conventions: &Conventions) -> Item {
        self.0.old.statement(conventions).questions.remove(self.2)
    }
    fn chained_prompt(&self, conventions: &Conventions) -> Option<Item> {
        Some(self.0.old.sequel(conventions).questions.remove(self.2))
    }
    fn heading(&self, conventions: &Conventions) -> Text {
        self.0.sections(conventions).remove(self.2 + 1).0
    }
    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        self.0.sections(conventions).remove(self.2 + 1).1
    }
    fn result(&self, _: &Conventions) -> Option<Vec<Block>> {
        None
    }
    fn marks(&self) -> Vec<Mark> {
        let marks = self.0.old.marking().into_iter();
        let own = marks.filter(|mark| self.id().is_none_or(|id| id == mark.question));
        own.map(|mark| Mark::new(mark.weight, mark.step)).collect()
    }
    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        self.own(self.0.old.fields(conventions))
    }
    fn checkpoints(&self) -> Vec<Field<'_>> {
        self.own(self.0.old.checkpoints())
    }
    fn room(&self, conventions: &Conventions) -> Room {
        match self.0.old.answer_table(conventions) {
            Some(header) => Room::Table(header),
            None => Room::Form(self.0.old.form(self.id().unwrap_or(""), conventions)),
        }
    }
}
