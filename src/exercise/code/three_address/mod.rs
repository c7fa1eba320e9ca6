//! From an assignment with arrays to its tokens, syntax tree, postfix form and three-address code.

mod solution;
#[cfg(test)]
mod tests;

use crate::answer::{CodeForm, Field, Observed};
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Difficulty, OldExercise, OldQuestion, OldStatement,
};
use crate::exercise::{Kind, Metrics, OldMark, OldMetric, Topic};
use crate::formula::Math;
use crate::generate::Stream;
use crate::generate::code::{AssignmentPlan, arrays, assignment};
use crate::notation::Source;
use crate::notation::code::arrays::{read_arrays, write_array};
use crate::notation::code::assignment::{
    lexemes, read_assignment, write_assignment, write_infix, write_label, write_quadruple,
};
use crate::theory::code::assignment::{Array, Syntax};
use crate::theory::{Shape, Term};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "three-address",
    topic: Topic::Code,
    settings: &["arrays"],
    metrics: &[
        OldMetric::new("lines", [4..=7, 8..=11, 13..=18]),
        OldMetric::new("operations", [2..=3, 2..=5, 4..=6]),
        OldMetric::new("references", [1..=2, 2..=3, 3..=4]),
        OldMetric::new("dimensions", [1..=1, 2..=2, 2..=3]),
        OldMetric::free("store"),
        OldMetric::free("nested"),
    ],
    verdict: None,
    room: 28,
    questions: &[
        OldQuestion::new("tokens"),
        OldQuestion::new("tree"),
        OldQuestion::new("code").needs(&["tree"]),
    ],
    chain: Chaining::NONE,
    example: "arrays: a[10][20] 4, b[5] 8\nb[i] = a[i][j + 1] * (y - 2)\n",
    generators: &[Generator::first(draft)],
    read,
};

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let count = constraints.size("references", stream);
    let mut used = match constraints.setting("arrays") {
        Some(list) => {
            let text = format!("arrays: {list}");
            let given = Source::parse(&text, KIND.settings).and_then(|source| read_arrays(&source));
            // Reading the text will tell what is wrong with the setting.
            let Ok((mut given, _)) = given else { return Some(text) };
            stream.shuffle(&mut given);
            given.into_iter().cycle().take(count).collect()
        }
        None => {
            let dimensions = constraints.size("dimensions", stream);
            arrays(stream, count, dimensions)
        }
    };
    let nesting = if constraints.difficulty == Difficulty::Hard { 50 } else { 15 };
    let plan = AssignmentPlan {
        operations: constraints.size("operations", stream),
        stores: constraints.flag("store").unwrap_or_else(|| count > 1 && stream.chance(55)),
        nests: constraints.flag("nested").unwrap_or_else(|| count > 1 && stream.chance(nesting)),
    };
    let tree = assignment(stream, &used, plan)?;
    used.sort_by(|a, b| a.name.cmp(&b.name));
    used.dedup();
    constraints
        .range("lines")
        .contains(&tree.translate().len())
        .then(|| write_assignment(&tree, &used))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let (tree, arrays) = read_assignment(source)?;
    Ok(Box::new(Solved { tree, arrays }))
}

struct Solved {
    tree: Syntax,
    arrays: Vec<Array>,
}

impl Solved {
    fn postfix(&self) -> String {
        self.tree.postorder().into_iter().map(write_label).collect::<Vec<_>>().join(" ")
    }

    fn code(&self) -> Vec<String> {
        self.tree.translate().iter().map(|line| write_quadruple(&line.instruction)).collect()
    }

    fn count(&self, is_counted: fn(&Syntax) -> bool) -> usize {
        self.tree.postorder().into_iter().filter(|node| is_counted(node)).count()
    }

    fn dimensions(&self) -> usize {
        self.arrays.iter().map(|array| array.dimensions.len()).max().unwrap_or(0)
    }

    fn assigns(&self) -> bool {
        matches!(self.tree, Syntax::Assign(_))
    }

    fn stores(&self) -> bool {
        self.assigns() && self.tree.children()[0].reference().is_some()
    }

    fn declarations(&self) -> Option<Text> {
        let each = self.arrays.iter().map(|array| {
            say!("three-address.array", array = Text::code(write_array(array)), n = array.width)
        });
        let n = self.arrays.len();
        (n > 0).then(|| say!("three-address.arrays", n = n, arrays = Text::series(each)))
    }
}

/// The sentences whose condition holds, one after the other.
fn sentences<const N: usize>(keys: [(bool, &str); N]) -> Text {
    Text::join(keys.into_iter().filter(|key| key.0).map(|key| KIND.say(key.1)), " ")
}

fn is_nested(node: &Syntax) -> bool {
    let has_array = |index: &Syntax| index.postorder().iter().any(|n| n.reference().is_some());
    matches!(node, Syntax::Index(both) if has_array(&both[1]))
}

impl OldExercise for Solved {
    fn input(&self) -> String {
        write_assignment(&self.tree, &self.arrays)
    }

    fn metrics(&self) -> Metrics {
        let lines = self.tree.translate().len();
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("lines", lines),
            ("operations", self.count(|n| matches!(n, Syntax::Binary(..) | Syntax::Negation(_)))),
            ("references", self.count(|node| matches!(node, Syntax::Array(_)))),
            ("dimensions", self.dimensions()),
            ("store", self.stores().into()),
            ("nested", self.count(is_nested).min(1)),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        for (place, node) in self.tree.postorder().into_iter().enumerate() {
            let (sort, values) = match node {
                Syntax::Name(_) => ("name", vec![]),
                Syntax::Number(_) => ("number", vec![]),
                // The first size plays no part in an address.
                Syntax::Array(array) => {
                    ("array", [&[array.width], &array.dimensions[1..]].concat())
                }
                Syntax::Binary(operator, _) => ("binary", vec![*operator as usize]),
                Syntax::Index(_) => ("index", vec![]),
                _ => ("other", vec![node.children().len()]),
            };
            shape.fact(sort, [place].into_iter().chain(values).map(Term::Fixed));
        }
    }

    fn answer(&self) -> Value {
        json!({"tokens": lexemes(&self.tree), "postfix": self.postfix(), "code": self.code()})
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let tokens = lexemes(&self.tree).into_iter().map(str::to_owned).collect();
        let postfix = self.postfix().split(' ').map(str::to_owned).collect();
        let form =
            CodeForm::ThreeAddress(if self.assigns() { Observed::Effect } else { Observed::Value });
        vec![
            Field::tokens(
                "tokens",
                KIND.say("heading_tokens"),
                tokens,
                &["id,", "num,", "⟨", "⟩", "<", ">"],
            )
            .of(&["tokens"])
            .supplementary(),
            Field::tokens("postfix", KIND.say("typed_postfix"), postfix, &[])
                .of(&["tree"])
                .weighing(3),
            Field::code("code", say!("check.code"), self.code(), form).of(&["code"]),
        ]
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let assigns = self.assigns();
        let negates = self.count(|node| matches!(node, Syntax::Negation(_))) > 0;
        let clashes = (1..=self.code().len()).any(|n| self.tree.mentions(&format!("t{n}")));
        let tree = sentences([
            (true, "ask_tree"),
            (negates, "ask_minus"),
            (self.dimensions() == 1, "ask_index"),
            (self.dimensions() > 1, "ask_indices"),
        ]);
        let code = sentences([
            (true, "ask_code"),
            (clashes, "ask_skip"),
            (self.dimensions() == 1, "ask_offset"),
            (self.dimensions() > 1, "ask_offsets"),
            (self.stores(), "ask_store"),
            (assigns && !self.stores(), "ask_copy"),
        ]);
        let mut blocks = vec![
            KIND.say(if assigns { "given" } else { "given_expression" }).into(),
            Block::Code { lines: vec![write_infix(&self.tree)], numbered: false },
        ];
        let layout =
            sentences([(self.dimensions() == 1, "from_zero"), (self.dimensions() > 1, "by_rows")]);
        blocks.extend(self.declarations().map(|text| text.then(layout).into()));
        let [id, num] = ["id", "num"].map(Math::terminal);
        let tokens = say!("three-address.ask_tokens", id = id, num = num);
        OldStatement::new(blocks, [tokens, tree, code])
    }

    fn work_on(&self, question: &str) -> usize {
        match question {
            "tokens" => lexemes(&self.tree).len() / 2,
            "tree" => self.count(|_| true),
            _ => 2 * self.tree.translate().len(),
        }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        self.steps()
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let code = Block::Code { lines: self.code(), numbered: true };
        vec![
            self.tokens().into(),
            self.postfix_line().into(),
            Block::Row(vec![self.figure(), code]),
        ]
    }

    fn marking(&self) -> Vec<OldMark> {
        let mut marks = vec![
            KIND.mark(1, "mark_tokens").of("tokens"),
            KIND.mark(2, "mark_tree").of("tree"),
            KIND.mark(1, "mark_postfix").of("tree"),
            KIND.mark(3, "mark_code").of("code"),
        ];
        marks.extend((self.dimensions() > 0).then(|| KIND.mark(3, "mark_offsets").of("code")));
        marks
    }
}
