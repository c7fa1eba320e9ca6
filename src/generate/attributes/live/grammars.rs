//! The attribute grammars for live variables.

use crate::generate::attributes::Member;

/// The variables live at the end of a program that is not a loop.
fn exit(member: &Member) -> &'static str {
    if member.get("exit") == "a" { "{'a'}" } else { "∅" }
}

fn variables(separator: char) -> String {
    format!("V0 -> id {separator} V1 {{ var0 = {{id.n}} ∪ var1 }}\nV0 -> id {{ var0 = {{id.n}} }}")
}

/// The productions of an instruction that lists what it defines and uses, given its rules.
fn def_use(rules: &str) -> String {
    format!(
        "I0 -> def D1 use U2 ; {{ {rules} }}\nD0 -> ∅ {{ def0 = ∅ }}\nD0 -> V1 {{ def0 = var1 }}\n\
         U0 -> ∅ {{ use0 = ∅ }}\nU0 -> V1 {{ use0 = var1 }}\n{}",
        variables(',')
    )
}

/// The productions of an assignment and of an output instruction, given the rules of each.
fn assignments(assignment: &str, output: &str) -> String {
    format!(
        "I0 -> id = V1 ; {{ {assignment} }}\nI0 -> write V1 ; {{ {output} }}\n{}",
        variables('+')
    )
}

/// Each instruction inherits the variables live after it, and synthesises those live before it.
pub fn in_instructions(member: &Member) -> String {
    let exit = exit(member);
    let counts = member.get("result") == "useless";
    let count = |rule: &str| if counts { format!("c0 = {rule}") } else { String::new() };
    let (result, both, one) =
        (if counts { "c0 = c1" } else { "live0 = live1" }, count("c1 + c2"), count("c1"));
    let list = match member.get("recursion") {
        "right" => format!(
            "S0 -> L1 {{ {result} }}\nL0 -> I1 L2 {{ post1 = live2; live0 = pre1; {both} }}\n\
             L0 -> I1 {{ post1 = {exit}; live0 = pre1; {one} }}"
        ),
        _ => format!(
            "S0 -> L1 {{ post1 = {exit}; {result} }}\n\
             L0 -> L1 I2 {{ post2 = post0; post1 = pre2; live0 = live1; {both} }}\n\
             L0 -> I1 {{ post1 = post0; live0 = pre1; {one} }}"
        ),
    };
    let instructions = match member.get("instructions") {
        "sets" => def_use(&format!(
            "pre0 = use2 ∪ (post0 - def1); {}",
            count("if def1 != ∅ and def1 ∩ post0 == ∅ then 1 else 0")
        )),
        _ => assignments(
            &format!(
                "pre0 = var1 ∪ (post0 - {{id.n}}); {}",
                count("if id.n ∈ post0 then 0 else 1")
            ),
            &format!("pre0 = var1 ∪ post0; {}", count("0")),
        ),
    };
    format!("{list}\n{instructions}")
}

/// An instruction, as the rules of the list see it. The rest of the list has the index 4.
struct Instruction {
    symbols: &'static str,
    defined: &'static str,
    used: &'static str,
    productions: String,
}

impl Instruction {
    fn of(member: &Member) -> Self {
        let of_nonterminal =
            |productions| Self { symbols: "I1", defined: "def1", used: "use1", productions };
        match member.get("instructions") {
            "sets" => of_nonterminal(def_use("def0 = def1; use0 = use2")),
            "assignments" => {
                of_nonterminal(assignments("def0 = {id.n}; use0 = var1", "def0 = ∅; use0 = var1"))
            }
            _ => Self {
                symbols: "id1 = id2 + id3 ;",
                defined: "{id1.n}",
                used: "{id2.n, id3.n}",
                productions: String::new(),
            },
        }
    }

    /// The variables live before it, from those live `after` it.
    fn live_before(&self, after: &str) -> String {
        format!("{} ∪ ({after} - {})", self.used, self.defined)
    }

    /// The rule that counts it if it is useless.
    fn count_useless(&self, after: &str) -> String {
        match self.productions.is_empty() {
            true => format!("c0 = if id1.n ∈ {after} then c4 else c4 + 1"),
            false => format!("c0 = if def1 != ∅ and def1 ∩ {after} == ∅ then c4 + 1 else c4"),
        }
    }
}

/// An instruction only says what it defines and uses, and the list computes what is live.
pub fn in_list(member: &Member) -> String {
    let instruction = Instruction::of(member);
    let Instruction { symbols, defined, used, productions } = &instruction;
    let is_right = member.get("recursion") == "right";
    let (inherits, is_loop) = (member.get("method") == "inherited", member.get("exit") == "loop");
    let exit = if is_loop { "gen1" } else { exit(member) };
    // For each attribute: its rules at the root, for a list with one more instruction, and for ε.
    let mut rules: Vec<[String; 3]> = Vec::new();
    let mut add =
        |root: &str, more: &str, empty: &str| rules.push([root, more, empty].map(String::from));
    if is_right && is_loop {
        add("", &format!("gen0 = {}", instruction.live_before("gen4")), "gen0 = ∅");
    } else if !is_right && (is_loop || !inherits) {
        add("", &format!("gen0 = gen4 ∪ ({used} - kill4)"), "gen0 = ∅");
        add("", &format!("kill0 = kill4 ∪ {defined}"), "kill0 = ∅");
    }
    if inherits {
        let passed = if is_right { "post0".into() } else { instruction.live_before("post0") };
        add(&format!("post1 = {exit}"), &format!("post4 = {passed}"), "");
    }
    if is_right {
        let at_end = format!("live0 = {}", if inherits { "post0" } else { exit });
        add("", &format!("live0 = {}", instruction.live_before("live4")), &at_end);
    }
    let (after, here) = if is_right { ("live4", "live0") } else { ("post0", "post0") };
    match member.get("result") {
        "useless" => add("c0 = c1", &instruction.count_useless(after), "c0 = 0"),
        "peak" => {
            add("m0 = m1", &format!("m0 = max(size({here}), m4)"), &format!("m0 = size({here})"))
        }
        _ if is_right => add("live0 = live1", "", ""),
        _ if inherits => add("live0 = live1", "live0 = live4", "live0 = post0"),
        _ if exit == "∅" => add("live0 = gen1", "", ""),
        _ => add(&format!("live0 = gen1 ∪ ({exit} - kill1)"), "", ""),
    }
    let [root, more, empty] =
        [0, 1, 2].map(|at| Vec::from_iter(rules.iter().map(|of| &*of[at])).join("; "));
    let list = if is_right { format!("{symbols} L4") } else { format!("L4 {symbols}") };
    format!(
        "S0 -> L1 {{ {root} }}\nL0 -> {list} {{ {more} }}\nL0 -> ε {{ {empty} }}\n{productions}"
    )
}
