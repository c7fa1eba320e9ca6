//! From an assignment with arrays to its tokens, syntax tree, postfix form and three-address code.

mod questions;
#[cfg(test)]
mod tests;

use crate::exercise::Difficulty;
use crate::exercise::prelude::*;
use crate::generate::code::{AssignmentPlan, arrays, assignment};
use crate::notation::code::arrays::{read_arrays, write_array};
use crate::notation::code::assignment::{
    lexemes, read_assignment, write_assignment, write_infix, write_label, write_quadruple,
};
use crate::theory::Term;
use crate::theory::code::assignment::{Array, Syntax};

pub const KIND: Kind = Kind {
    name: "three-address",
    topic: Topic::Code,
    variant: Variant::Full,
    settings: &["arrays"],
    verdict: None,
    room: 28,
    chain: Chaining::NONE,
    example: "arrays: a[10][20] 4, b[5] 8\nb[i] = a[i][j + 1] * (y - 2)\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: questions::ALL },
};

const METRICS: &[Metric<Translation>] = &[
    Metric::new("lines", [4..=7, 8..=11, 13..=18], |it| it.tree.translate().len()),
    Metric::new("operations", [2..=3, 2..=5, 4..=6], |it| {
        it.count(|node| matches!(node, Syntax::Binary(..) | Syntax::Negation(_)))
    }),
    Metric::new("references", [1..=2, 2..=3, 3..=4], |it| {
        it.count(|node| matches!(node, Syntax::Array(_)))
    }),
    Metric::new("dimensions", [1..=1, 2..=2, 2..=3], Translation::dimensions),
    Metric::free("store", |it| it.stores().into()),
    Metric::free("nested", |it| it.count(is_nested).min(1)),
];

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

fn read(source: &Source) -> Result<Translation> {
    let (tree, arrays) = read_assignment(source)?;
    Ok(Translation { tree, arrays })
}

struct Translation {
    tree: Syntax,
    arrays: Vec<Array>,
}

impl Translation {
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

impl Exercise for Translation {
    fn input(&self) -> String {
        write_assignment(&self.tree, &self.arrays)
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        let mut blocks = vec![
            KIND.say(if self.assigns() { "given" } else { "given_expression" }).into(),
            Block::Code { lines: vec![write_infix(&self.tree)], numbered: false },
        ];
        let layout =
            sentences([(self.dimensions() == 1, "from_zero"), (self.dimensions() > 1, "by_rows")]);
        blocks.extend(self.declarations().map(|text| text.then(layout).into()));
        Preamble::new(blocks)
    }

    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        let code = Block::Code { lines: self.code(), numbered: true };
        let row = Block::Row(vec![self.figure(), code]);
        Some(vec![self.tokens().into(), self.postfix_line().into(), row])
    }
}
