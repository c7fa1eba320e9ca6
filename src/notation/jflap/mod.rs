//! JFLAP's .jff files, which are turned into the usual text of an instance.

mod automaton;
#[cfg(test)]
mod tests;

pub use automaton::write;

use crate::diagnostic::{Diagnostic, Origin, Result};
use crate::theory::grammar::{Grammar, NamedRule};
use indexmap::IndexMap;
use quick_xml::events::Event;
use roxmltree::{Document, Node};

/// The XML parser is recursive, so the depth is limited. A real .jff file nests four deep.
const DEEPEST: usize = 64;
const WHAT_IS_READ: &str = "compito reads finite automata, grammars and regular expressions";

/// Whether a text is XML. A grammar may start with `<expr>`, but never with these.
pub fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with("<?xml")
        || text.starts_with("<!--")
        || (text.starts_with("<structure") && text.trim_end().ends_with("</structure>"))
}

/// Converts a .jff file to the text of an instance, with notes on how it was read.
pub fn read(xml: &str) -> Result<(String, Vec<Diagnostic>)> {
    let damaged = |reason: String, at: usize| {
        let error = Diagnostic::new(format!("this is no JFLAP file: {reason}"));
        error.at(Origin::Text(at..at)).hint("save it again from JFLAP 7, as .jff")
    };
    if let Some(at) = too_deep(xml) {
        return Err(damaged(format!("the limit is {DEEPEST} nested elements"), at));
    }
    // XML allows nothing before its declaration, and an editor may leave a blank line there.
    let blanked = match xml.trim_start().strip_prefix("<?xml").and_then(|_| xml.find("?>")) {
        Some(end) => " ".repeat(end + 2) + &xml[end + 2..],
        None => xml.to_owned(),
    };
    let document = Document::parse(&blanked).map_err(|error| {
        let lines = blanked.split_inclusive('\n').take(error.pos().row as usize - 1);
        let reason = error.to_string();
        damaged(
            reason.split(" at ").next().unwrap_or_default().to_owned(),
            lines.map(str::len).sum(),
        )
    })?;
    let root = document.root_element();
    let Some(kind) = child(root, "type") else {
        return Err(damaged("it has no `<type>`".to_owned(), root.range().start));
    };
    let mut notes = Vec::new();
    let text = match content(kind).trim() {
        "fa" => super::regular::automaton::write(&automaton::read(root, &mut notes)?),
        "grammar" => super::grammar::write(&grammar(root)?),
        "re" => regex(root)?,
        other => {
            let message = format!("this JFLAP file holds {} (`{other}`)", described(other));
            return Err(error(kind, message).hint(WHAT_IS_READ));
        }
    };
    Ok((text, notes))
}

/// Where the first element that nests too deep ends. It is found without recursion.
fn too_deep(xml: &str) -> Option<usize> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(xml), 0_usize);
    while depth <= DEEPEST {
        match reader.read_event().ok()? {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof => return None,
            _ => {}
        }
    }
    Some(reader.buffer_position() as usize)
}

fn described(kind: &str) -> &'static str {
    match kind {
        "pda" => "a pushdown automaton",
        "turing" | "turingbb" => "a Turing machine",
        "mealy" => "a Mealy machine",
        "moore" => "a Moore machine",
        "lsystem" => "an L-system",
        _ if kind.contains("pumping") => "a pumping game",
        _ => "something else",
    }
}

fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

/// The elements called `name` at any depth, since JFLAP 4 has no `<automaton>` around the states.
fn elements<'a>(root: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    root.descendants().filter(move |node| node.has_tag_name(name))
}

fn content<'a>(node: Node<'a, 'a>) -> &'a str {
    node.text().unwrap_or_default()
}

/// An error that points at the opening tag of `node`.
fn error(node: Node, message: impl Into<String>) -> Diagnostic {
    let start = node.range().start;
    Diagnostic::new(message).at(Origin::Text(start..start + 1 + node.tag_name().name().len()))
}

/// The characters of the child element `name`, each as a symbol. Spaces, `λ` and `ε` are dropped.
fn symbols<'a>(parent: Node<'a, 'a>, name: &str) -> Result<Vec<&'a str>> {
    let Some(node) = child(parent, name) else { return Ok(Vec::new()) };
    if content(node).contains('"') {
        return Err(error(node, "a double quote cannot be a symbol").hint("use another sign"));
    }
    let characters = content(node).split_inclusive(|_| true);
    Ok(characters.filter(|c| !c.trim().is_empty() && !["λ", "ε"].contains(c)).collect())
}

fn grammar(root: Node) -> Result<Grammar> {
    let is_variable = |symbol: &str| symbol.starts_with(|c: char| c.is_ascii_uppercase());
    let mut rules: IndexMap<&str, Vec<Vec<&str>>> = IndexMap::new();
    for production in elements(root, "production") {
        match (&symbols(production, "left")?[..], symbols(production, "right")?) {
            ([head], body) if is_variable(head) => rules.entry(head).or_default().push(body),
            // JFLAP's grammar editor saves an empty last row.
            ([], body) if body.is_empty() => {}
            _ => {
                let error = error(production, "this production is not context-free");
                return Err(error.hint("its left side must be one capital letter"));
            }
        }
    }
    let used = Vec::from_iter(rules.values().flatten().flatten().copied());
    super::grammar::SYMBOLS.check(used.len())?;
    for variable in used.into_iter().filter(|symbol| is_variable(symbol)) {
        rules.entry(variable).or_default();
    }
    if rules.is_empty() {
        return Err(error(root, "the grammar has no production").hint("add one in JFLAP"));
    }
    Ok(Grammar::new(&rules.into_iter().collect::<Vec<NamedRule>>(), &[]))
}

fn regex(root: Node) -> Result<String> {
    let expression = child(root, "expression").map_or("", content);
    if expression.trim().is_empty() {
        return Err(error(root, "the expression is empty").hint("the empty word is `!`"));
    }
    let token = |sign: char| match sign {
        '+' => "|".to_owned(),
        '!' | 'λ' | 'ε' => "ε".to_owned(),
        'a'..='z' | '0'..='9' | '(' | ')' | '*' | '∅' => sign.to_string(),
        _ => format!("\"{sign}\""),
    };
    // With spaces, so that `eps` stays three letters.
    let tokens = expression.chars().filter(|sign| !sign.is_whitespace()).map(token);
    Ok(Vec::from_iter(tokens).join(" ") + "\n")
}
