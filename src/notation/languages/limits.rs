//! What a set may contain, and the hint for one that is malformed.

use crate::theory::Limit;

pub const VARIABLES: Limit = Limit { max: 5, what: "variables in a set" };
pub const CONDITIONS: Limit = Limit { max: 12, what: "conditions in a set" };
pub const BYTES: Limit = Limit { max: 400, what: "bytes in a set" };
pub const FACTORS: Limit = Limit { max: 12, what: "factors in a set" };
pub const LETTERS: Limit =
    Limit { max: 4, what: "letters in a base or in the alphabet of a string" };
pub const NUMBER: Limit = Limit { max: 12, what: "for a number in a set" };

/// The letters that are numbers. Any other may be a letter of the alphabet or, if declared, a string.
pub const INDICES: &str = "hijklmnpqr";
pub const EXAMPLE: &str = "write a set such as `{ a^n b^(2m+1) c^n | n > m >= 1 }`";
