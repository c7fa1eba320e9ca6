//! A pass over a YAML text that builds nothing. It refuses repeated keys, and aliases that expand
//! too far. It also locates a node, by raising an error there: serde_yaml gives positions only in
//! errors.

use super::KEY;
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use std::cell::Cell;
use std::collections::BTreeSet;

/// The greatest size of a text once its aliases are expanded. Each node counts as `NODE_BYTES` bytes,
/// plus the length of its text.
const MOST_BYTES: usize = 4_000_000;
const NODE_BYTES: usize = 40;

pub fn walk(text: &str, path: Option<&[&str]>) -> Result<(), serde_yaml::Error> {
    let node = Node { path, size_so_far: &Cell::new(0), earlier_keys: None };
    node.deserialize(serde_yaml::Deserializer::from_str(text)).map(drop)
}

#[derive(Clone, Copy)]
struct Node<'a> {
    /// The rest of the path to the node being located, or None if this node is not on that path.
    path: Option<&'a [&'a str]>,
    size_so_far: &'a Cell<usize>,
    /// If this node is a key of a map: the keys before it.
    earlier_keys: Option<&'a BTreeSet<String>>,
}

impl Node<'_> {
    fn visit<E: Error>(self, text: String) -> Result<String, E> {
        self.size_so_far.set(self.size_so_far.get() + NODE_BYTES + text.len());
        if self.size_so_far.get() > MOST_BYTES {
            return Err(E::custom(format!(
                "too large: the limit is {} values",
                MOST_BYTES / NODE_BYTES
            )));
        }
        match (self.earlier_keys, self.path) {
            (Some(keys), _) if keys.contains(&text) => {
                Err(E::custom(format!("`{text}` is given twice")))
            }
            (Some(_), Some([key, KEY])) if *key == text => Err(E::custom("found")),
            (None, Some([])) => Err(E::custom("found")),
            _ => Ok(text),
        }
    }

    fn child(self, step: &str) -> Self {
        let path = self.path.and_then(|path| {
            path.strip_prefix(&[step]).map(|rest| &path[path.len() - rest.len()..])
        });
        Self { path, earlier_keys: None, ..self }
    }
}

impl<'de> DeserializeSeed<'de> for Node<'_> {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<String, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident: $type:ty),*) => {
        $(fn $method<E: Error>(self, value: $type) -> Result<String, E> {
            self.visit(value.to_string())
        })*
    };
}

impl<'de> Visitor<'de> for Node<'_> {
    type Value = String;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a value with no `!` tag")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);
    scalars!(visit_f64: f64, visit_str: &str);

    fn visit_unit<E: Error>(self) -> Result<String, E> {
        self.visit(String::new())
    }

    fn visit_none<E: Error>(self) -> Result<String, E> {
        self.visit(String::new())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<String, A::Error> {
        let (nothing, mut index) = (self.visit(String::new())?, 0);
        while items.next_element_seed(self.child(&index.to_string()))?.is_some() {
            index += 1;
        }
        Ok(nothing)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<String, A::Error> {
        let (nothing, mut keys) = (self.visit(String::new())?, BTreeSet::new());
        while let Some(key) = entries.next_key_seed(Node { earlier_keys: Some(&keys), ..self })? {
            entries.next_value_seed(self.child(&key))?;
            keys.insert(key);
        }
        Ok(nothing)
    }
}
