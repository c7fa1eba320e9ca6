//! A kind's reader, metrics and questions all speak of the kind's own type. The registry holds the
//! solvers of all kinds, so it sees them through the traits here, which hide that type.

use super::chaining::Product;
use super::metric::{Metric, Metrics, Ranges};
use super::question::{Mark, Question, Room};
use super::statement::Preamble;
use super::style::Conventions;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Item, Text};
use crate::notation::Source;
use crate::theory::Shape;
use std::sync::Arc;

/// A solved instance of a kind: what belongs to it as a whole, and to no one question.
pub trait Exercise: Send + Sync {
    /// The canonical text, with every setting that bears on the answer.
    fn input(&self) -> String;

    /// Describes the instance without its names, so that a class gets no two alike.
    fn shape(&self, shape: &mut Shape);

    /// The `answer` of the JSON record.
    fn answer(&self) -> serde_json::Value;

    /// What a sheet says before the questions.
    fn preamble(&self, conventions: &Conventions) -> Preamble;

    /// What a key says before the questions, such as that a state is unreachable.
    fn remarks(&self, _conventions: &Conventions) -> Vec<Block> {
        Vec::new()
    }

    /// The results of all the questions, where one layout is more compact than each in turn.
    fn summary(&self, _conventions: &Conventions) -> Option<Vec<Block>> {
        None
    }

    /// What a later part of a chain works on. With `conventions`, it has the names that the page has.
    fn product(&self, _conventions: Option<&Conventions>) -> Option<Product> {
        None
    }

    /// The part of `work` that remains whichever questions are asked.
    fn shared_work(&self) -> usize {
        0
    }
}

pub struct Solver<T: 'static> {
    /// Reads an instance and solves it.
    pub read: fn(&Source) -> Result<T>,
    /// Every metric but `work`, which the questions give and no difficulty bounds.
    pub metrics: &'static [Metric<T>],
    pub questions: &'static [Question<T>],
}

/// A [`Solver`] of any type.
pub trait AnySolver: Sync {
    fn metrics(&self) -> Vec<&Ranges>;

    /// The ids of the named questions.
    fn question_ids(&self) -> Vec<&'static str>;

    fn solve(&self, source: &Source) -> Result<Solved>;
}

pub struct Solved {
    pub exercise: Arc<dyn Exercise>,
    /// Without `work`.
    pub metrics: Metrics,
    /// The questions that apply to it.
    pub questions: Vec<Arc<dyn AnyQuestion>>,
}

/// A [`Question`] of any type, about one instance. Each method is the field of the same name.
pub trait AnyQuestion: Send + Sync {
    fn id(&self) -> Option<&'static str>;
    fn needs(&self) -> &'static [&'static str];
    fn follows(&self) -> Option<&'static str>;
    fn work(&self) -> usize;
    fn prompt(&self, conventions: &Conventions) -> Item;
    fn chained_prompt(&self, conventions: &Conventions) -> Option<Item>;
    fn heading(&self, conventions: &Conventions) -> Text;
    fn solution(&self, conventions: &Conventions) -> Vec<Block>;
    fn result(&self, conventions: &Conventions) -> Option<Vec<Block>>;
    fn marks(&self) -> Vec<Mark>;
    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>>;
    fn checkpoints(&self) -> Vec<Field<'_>>;
    fn room(&self, conventions: &Conventions) -> Room;
}

impl<T: Exercise> AnySolver for Solver<T> {
    fn metrics(&self) -> Vec<&Ranges> {
        self.metrics.iter().map(|metric| &metric.ranges).collect()
    }

    fn question_ids(&self) -> Vec<&'static str> {
        self.questions.iter().filter_map(|question| question.id).collect()
    }

    fn solve(&self, source: &Source) -> Result<Solved> {
        let exercise = Arc::new((self.read)(source)?);
        let mut solved =
            Solved { exercise: exercise.clone(), metrics: Vec::new(), questions: Vec::new() };
        for Metric { ranges, value } in self.metrics {
            solved.metrics.push((ranges.name, value(&exercise)));
        }
        for question in self.questions {
            if (question.applies)(&exercise) {
                solved.questions.push(Arc::new(About { question, exercise: exercise.clone() }));
            }
        }
        Ok(solved)
    }
}

/// A question, and the instance that it is about.
struct About<T: 'static> {
    question: &'static Question<T>,
    exercise: Arc<T>,
}

impl<T: Exercise> AnyQuestion for About<T> {
    fn id(&self) -> Option<&'static str> {
        self.question.id
    }

    fn needs(&self) -> &'static [&'static str] {
        self.question.needs
    }

    fn follows(&self) -> Option<&'static str> {
        self.question.follows
    }

    fn work(&self) -> usize {
        (self.question.work)(&self.exercise)
    }

    fn prompt(&self, conventions: &Conventions) -> Item {
        (self.question.prompt)(&self.exercise, conventions)
    }

    fn chained_prompt(&self, conventions: &Conventions) -> Option<Item> {
        Some(self.question.chained_prompt?(&self.exercise, conventions))
    }

    fn heading(&self, conventions: &Conventions) -> Text {
        (self.question.heading)(&self.exercise, conventions)
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        (self.question.solution)(&self.exercise, conventions)
    }

    fn result(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        Some(self.question.result?(&self.exercise, conventions))
    }

    fn marks(&self) -> Vec<Mark> {
        (self.question.marks)(&self.exercise)
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        (self.question.fields)(&self.exercise, conventions)
    }

    fn checkpoints(&self) -> Vec<Field<'_>> {
        (self.question.checkpoints)(&self.exercise)
    }

    fn room(&self, conventions: &Conventions) -> Room {
        (self.question.room)(&self.exercise, conventions)
    }
}
