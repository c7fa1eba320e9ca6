//! Values of a config, in the forms in which people write them.

use crate::notation;
use serde::de::{DeserializeOwned, Deserializer, Error, SeqAccess, Visitor};
use serde::{Deserialize, Serialize};
use std::marker::PhantomData;

/// `yes` or `no` as well as YAML's `true` and `false`.
#[derive(Debug, Clone, Copy)]
pub struct Flag(pub bool);

/// A list of texts, or a single one.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Lines(pub Vec<String>);

/// Stands for the name of a kind in the schema. `compito schema` adds the list of them.
#[cfg(test)]
pub struct KindName;

struct FlagVisitor;

impl Visitor<'_> for FlagVisitor {
    type Value = Flag;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("yes or no")
    }

    fn visit_str<E: Error>(self, word: &str) -> Result<Flag, E> {
        notation::yes_or_no(word).map(Flag).ok_or_else(|| E::unknown_variant(word, &["yes", "no"]))
    }
}

impl<'de> Deserialize<'de> for Flag {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(FlagVisitor)
    }
}

struct LinesVisitor;

impl<'de> Visitor<'de> for LinesVisitor {
    type Value = Lines;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a string or a list of strings")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Lines, E> {
        Ok(Lines(vec![text.to_owned()]))
    }

    fn visit_bool<E: Error>(self, flag: bool) -> Result<Lines, E> {
        self.visit_str(if flag { "true" } else { "false" })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Lines, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Lines)
    }
}

impl<'de> Deserialize<'de> for Lines {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(LinesVisitor)
    }
}

struct NumberVisitor<T>(PhantomData<T>);

impl<'de, T: DeserializeOwned> Visitor<'de> for NumberVisitor<T> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a number")
    }

    fn visit_none<E: Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<T>, D::Error> {
        deserializer.deserialize_str(self)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Option<T>, E> {
        let number = text.trim().replace(',', ".").parse::<f64>().ok().filter(|n| n.is_finite());
        let number = number.ok_or_else(|| E::custom(format!("`{text}` is not a number")))?;
        // A thousand written as 1.000 must not be taken for one.
        let value = text.trim().parse::<u64>().map_or(number.into(), serde_json::Value::from);
        T::deserialize(value).map(Some).map_err(E::custom)
    }
}

/// A number, also in quotes or with a decimal comma.
pub fn number<'de, D: Deserializer<'de>, T: DeserializeOwned>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    deserializer.deserialize_option(NumberVisitor(PhantomData))
}
