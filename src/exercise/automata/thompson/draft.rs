//! Drawing a regex for Thompson's construction.

use super::columns;
use crate::exercise::Constraints;
use crate::exercise::automata::aim;
use crate::generate::Stream;
use crate::generate::regular::{self, RegexPlan};
use crate::notation::regular::regex::{Associativity, Syntax};
use crate::theory::regular::{Joint, Operator, Regex, Repetition};

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let syntax = aim::syntax(constraints, wished_syntax(constraints, stream));
    let letters = constraints.size("letters", stream);
    // With no parentheses around its union, an ε would look like a factor.
    let percents = if syntax.binds_union_first() { [0; 3] } else { [0, 20, 30] };
    let has_epsilon = aim::yes_or_no(constraints, "epsilons", percents, stream);
    let unions = aim::usual_value(constraints, "unions", [1..=2, 1..=2, 2..=3], stream);
    let mut repetitions = vec![Repetition::Star; constraints.size("repetitions", stream)];
    let wish = stream.chance(40).into();
    for shorthand in
        repetitions.iter_mut().take(aim::nearest_allowed(constraints, "shorthands", wish))
    {
        let is_plus = stream.chance(60) && aim::may_have_plus(constraints);
        *shorthand = if is_plus { Repetition::Plus } else { Repetition::Optional };
    }
    let alphabet = aim::alphabet(constraints, [50, 50, 70], stream);
    let plan = RegexPlan { letters, alphabet, unions, repetitions, has_epsilon, syntax };
    let tree = regular::regex(&plan, stream)?;

    if syntax.binds_union_first() && unions > 0 && !has_union_as_factor(&tree) {
        return None;
    }
    // A wide figure is cramped on the page, so most such regexes are dropped.
    if columns(&tree, Joint::Merge) > aim::by_level(constraints, [13, 13, 15]) && stream.chance(75)
    {
        return None;
    }
    Some(aim::regex_text(&tree, syntax))
}

/// Whether a union is an operand of a concatenation. Without one, a student who overlooks that union
/// binds first still gets the right tree.
fn has_union_as_factor(tree: &Regex) -> bool {
    let products = tree.nodes().into_iter().filter(|node| matches!(node, Regex::Concat(..)));
    products.flat_map(Regex::operands).any(|factor| matches!(factor, Regex::Union(..)))
}

fn wished_syntax(constraints: &Constraints, stream: &mut Stream) -> Syntax {
    let mut syntax = Syntax::default();
    if aim::yes_or_no(constraints, "union_first", [0, 35, 40], stream) {
        syntax.precedence = [Operator::Star, Operator::Union, Operator::Concat];
    }
    if stream.chance(aim::by_level(constraints, [0, 15, 30])) {
        (syntax.concat, syntax.union) = (Associativity::Right, Associativity::Right);
    }
    syntax
}
