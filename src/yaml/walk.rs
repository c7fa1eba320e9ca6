//! A pass over a YAML text that builds nothing. It refuses repeated keys and aliases that expand too
//! far, and it finds a node by failing there, since serde_yaml tells positions only in errors.

use super::KEY;
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use std::cell::Cell;
use std::collections::BTreeSet;

/// The most that a text may expand to, where a node counts for `NODE` and a string for its bytes more.
const BUDGET: usize = 4_000_000;
const NODE: usize = 40;

pub fn walk(text: &str, path: Option<&[&str]>) -> Result<(), serde_yaml::Error> {
    let node = Node { path, spent: &Cell::new(0), earlier_keys: None };
    node.deserialize(serde_yaml::Deserializer::from_str(text)).map(drop)
}

#[derive(Clone, Copy)]
struct Node<'a> {
    /// What is left of the path to the node that is sought, if this one lies on it.
    path: Option<&'a [&'a str]>,
    spent: &'a Cell<usize>,
    /// Set if this node is a key.
    earlier_keys: Option<&'a BTreeSet<String>>,
}

impl Node<'_> {
    fn enter<E: Error>(self, text: String) -> Result<String, E> {
        self.spent.set(self.spent.get() + NODE + text.len());
        if self.spent.get() > BUDGET {
            return Err(E::custom(format!("too large: the limit is {} values", BUDGET / NODE)));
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
            self.enter(value.to_string())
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
        self.enter(String::new())
    }

    fn visit_none<E: Error>(self) -> Result<String, E> {
        self.enter(String::new())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<String, A::Error> {
        let (nothing, mut index) = (self.enter(String::new())?, 0);
        while items.next_element_seed(self.child(&index.to_string()))?.is_some() {
            index += 1;
        }
        Ok(nothing)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<String, A::Error> {
        let (nothing, mut keys) = (self.enter(String::new())?, BTreeSet::new());
        while let Some(key) = entries.next_key_seed(Node { earlier_keys: Some(&keys), ..self })? {
            entries.next_value_seed(self.child(&key))?;
            keys.insert(key);
        }
        Ok(nothing)
    }
}
