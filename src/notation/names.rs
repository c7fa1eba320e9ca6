//! Names as word processors and phones spell them, with curly primes and lowered digits.

pub fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || "_'’′".contains(c)
}

/// A text with plain primes and digits: `t₁′` is `t1'`.
pub fn plain_name(text: &str) -> String {
    let plain = |c: char| match c {
        '’' | '′' => '\'',
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c,
    };
    text.chars().map(plain).collect()
}
