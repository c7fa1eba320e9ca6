//! Attribute grammars: writing the rules, decorating a tree, dependencies, classes and the evaluator.

mod answer;
mod evaluator;
mod fields;
mod given;
mod show;
mod solution;
#[cfg(test)]
mod tests;
mod wording;

use crate::answer::Field;
use crate::document::Block;
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::generate::Stream;
use crate::generate::attributes::{FAMILIES, Family};
use crate::theory::Shape;
use crate::theory::attributes::{Production, Role, sweep};
use given::Given;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "attributes",
    topic: Topic::Code,
    settings: &["family", "mode", "goal", "word", "start", "indices"],
    metrics: &[
        OldMetric::new("values", [9..=16, 19..=29, 30..=38]),
        OldMetric::new("inherited", [ANY, 1..=usize::MAX, 1..=usize::MAX]),
        OldMetric::free("rules"),
        OldMetric::free("l_attributed"),
        OldMetric::free("one_sweep"),
    ],
    verdict: Some("one_sweep"),
    room: 50,
    questions: &[
        OldQuestion::new("rules"),
        OldQuestion::new("tree").follows("rules"),
        OldQuestion::new("dependencies").follows("rules"),
        OldQuestion::new("classes").follows("rules").needs(&["dependencies"]),
        OldQuestion::new("evaluator").follows("rules").needs(&["classes"]),
    ],
    chain: Chaining::NONE,
    example: "word: 9 - 5 - 2\n\
              E -> num R { R.acc = num.val; E.val = R.val }\n\
              R -> - num R1 { R1.acc = R.acc - num.val; R.val = R1.val }\n\
              R -> ε { R.val = R.acc }\n",
    generators: &[Generator::first(draft)],
    read: |source| Ok(Box::new(Given::read(source)?)),
};

/// The weight of each question in the marking scheme.
const WEIGHTS: [usize; 5] = [6, 3, 2, 2, 3];

/// How many members of a family a draft tries for one with the verdict that it wants.
const MEMBERS: usize = 8;

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let family =
        constraints.setting("family").and_then(Family::called).unwrap_or(*stream.pick(FAMILIES));
    let wanted = constraints.flag("one_sweep");
    let mut members = (0..MEMBERS).map(|_| family.draw(stream));
    let member = members.find(|m| wanted.is_none_or(|wanted| m.is_one_sweep() == wanted))?;
    let values = constraints.size("values", stream);
    let word = member.word(stream, values)?;
    // Many wrong rules give 0 too.
    let is_telling = member.value(&word) != 0.into();
    is_telling.then(|| format!("word: {word}\n{}", given::write_member(&member)))
}

impl Given {
    fn total(&self, count: impl Fn(&Production) -> usize) -> usize {
        self.grammar.productions.iter().map(count).sum()
    }

    fn rules(&self) -> usize {
        self.total(|production| production.definitions.len())
    }

    fn values(&self) -> usize {
        self.run.as_ref().map_or(0, |run| run.decoration.steps.len())
    }

    fn questions(&self) -> impl Iterator<Item = &'static str> {
        KIND_OLD.questions.iter().map(|question| question.name).filter(|name| self.has(name))
    }
}

impl OldExercise for Given {
    fn input(&self) -> String {
        self.write()
    }

    fn metrics(&self) -> Metrics {
        let inherited = self.grammar.attributes.iter().filter(|a| a.role == Role::Inherited);
        vec![
            ("work", self.questions().map(|question| self.work_on(question)).sum()),
            ("values", self.values()),
            ("inherited", inherited.count()),
            ("rules", self.rules()),
            ("l_attributed", sweep::is_l_attributed(&self.grammar).into()),
            ("one_sweep", sweep::is_one_sweep(&self.grammar).into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.grammar.shape(self.run.as_ref().map_or(&[], |run| &run.word), shape);
    }

    fn answer(&self) -> serde_json::Value {
        answer::json(self)
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        self.typed_fields()
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let questions = self.questions().map(|question| wording::question(self, question));
        OldStatement::new(wording::given(self), questions)
    }

    fn has(&self, question: &str) -> bool {
        match question {
            "rules" => self.is_design,
            "tree" => self.run.is_some(),
            _ => true,
        }
    }

    fn work_on(&self, question: &str) -> usize {
        match question {
            "rules" => 2 * self.rules(),
            "tree" => self.values(),
            "dependencies" => self.total(|production| production.dependencies().len()),
            "classes" => 3,
            _ => self.rules() + self.grammar.productions.len(),
        }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        let mut blocks = Vec::from_iter(self.show().syntax().oddities());
        for question in self.questions() {
            let (work, result) = solution::section(self, question);
            blocks.push(Block::Heading(KIND.say(&format!("heading_{question}"))));
            blocks.extend(work.into_iter().chain([Block::Result(result)]));
        }
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        self.questions().flat_map(|question| solution::section(self, question).1).collect()
    }

    fn marking(&self) -> Vec<OldMark> {
        let all =
            KIND_OLD.questions.iter().zip(WEIGHTS).filter(|(question, _)| self.has(question.name));
        all.map(|(q, weight)| KIND.mark(weight, &format!("mark_{}", q.name)).of(q.name)).collect()
    }

    fn form(&self, question: &str, _: &Conventions) -> Vec<Block> {
        wording::form(self, question)
    }
}
