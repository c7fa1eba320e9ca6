//! Which of a family's sentences describe a translation.
//!
//! A family has `<family>_given`, `<family>_idea` and `<family>_scheme`; `<family>_<parameter>_<value>`
//! for each choice; and `<family>_state_p`, `<family>_stack_A` and `<family>_rule_S` for what each name
//! stands for, with `_i` added where the name has an index. All take the parameters as placeholders.
//!
//! A value that one of these sentences does not cover gets a further sentence, or one in its place.
//! So a course that has reworded the old sentence still prints a true statement.

use crate::generate::translation::{Translation, forms, is_postponed, lines};

/// The keys, without the family's name, of the sentences that stand for `key`.
pub fn keys(t: &Translation, key: &str) -> Vec<String> {
    let is = |parameter: &str, value: &str| t[parameter] == *value;
    match (t.family.name, key) {
        ("transliteration", "given") => lines!["given", "given_filler" if !is("filler", "no")],
        ("transliteration", "scheme") if is("second", "double") || !is("filler", "no") => {
            lines!["scheme_matching"]
        }
        ("mirror", "given" | "idea" | "scheme") if is_postponed(t) => {
            lines!["{key}", "{key}_postponed"]
        }
        ("deletion", "given") => lines![
            "given" if is("outside", "anything"),
            "given_pairs" if is("outside", "pairs"),
            "given_one_pair" if is("outside", "nothing"),
            "given_depth" if !is("outside", "anything"),
            "mark_pairs" if matches!(&t["mark"], "pairs" | "both") && !is("what", "text"),
            "mark_text" if matches!(&t["mark"], "text" | "both") && !is("what", "brackets"),
        ],
        ("deletion", "rule_S") if is("outside", "nothing") => lines!["one_pair_rule_S"],
        ("counting", "given" | "idea" | "rule_T") if !is("middle", "none") => {
            let (surplus, middle) = (&t["surplus"], &t["middle"]);
            match key {
                "given" => lines!["around_{surplus}"],
                "idea" => lines!["idea", "idea_{middle}"],
                _ => lines!["around_rule_T"],
            }
        }
        ("counting", "state_s") if is("surplus", "either") => lines!["either_state_s"],
        ("sorting", "given") => lines![
            "given",
            "given_count" if is("third", "count"),
            "given_reset" if is("third", "reset") && !is("group", "1"),
        ],
        ("infix", "given") => infix_given(t),
        ("infix", "idea" | "scheme" | "state_u" | "stack_P" | "stack_M")
            if is("target", "calculator") =>
        {
            lines!["calculator_{key}"]
        }
        ("infix", "idea") => lines!["idea", "idea_separated" if is("target", "separated")],
        ("polish", "given") => polish_given(t),
        _ => lines!["{key}"],
    }
}

fn infix_given(t: &Translation) -> Vec<String> {
    let brackets = &t["parentheses"];
    let may_be_empty = brackets != "no" && t["empty"] == *"yes";
    if matches!(brackets, "no" | "yes") && t["target"] == *"postfix" && !may_be_empty {
        return lines!["given"];
    }
    let has_minus = matches!(&t["unary"], "minus" | "sign");
    lines![
        "statement",
        "calculator_minus" if t["target"] == *"calculator" && has_minus,
        "brackets_{brackets}",
        "brackets_empty" if may_be_empty,
    ]
}

fn polish_given(t: &Translation) -> Vec<String> {
    let ((source, target), has_conditional) = (forms(t), t["conditional"] == *"yes");
    let has_own_sentence = source != "functional" && !matches!(target, "lisp" | "functional");
    let mut keys = match has_own_sentence && !has_conditional {
        true => lines!["given"],
        false => lines!["expressions", "source_{source}", "target_{target}"],
    };
    keys.extend(lines![
        "conditional_source_{source}" if has_conditional,
        "conditional_target_{target}" if has_conditional,
        "given_list" if t["list"] == *"yes",
    ]);
    keys
}
