//! The loops of little programs.

/// How the loop goes through its numbers.
pub struct Driver {
    pub before: &'static [&'static str],
    /// Gets the next number.
    pub fetch: Option<&'static str>,
    pub number: &'static str,
    pub step: Option<&'static str>,
    /// The conditions for going on and for stopping.
    pub tests: [&'static str; 2],
}

const fn driver(
    before: &'static [&'static str],
    fetch: Option<&'static str>,
    number: &'static str,
    step: Option<&'static str>,
    tests: [&'static str; 2],
) -> Driver {
    Driver { before, fetch, number, step, tests }
}

pub const DRIVERS: [Driver; 12] = [
    driver(&["read n", "read k", "i = 1"], None, "i", Some("i = i + k"), ["i <= n", "i > n"]),
    driver(&["read a", "read b"], None, "a", Some("a = a - b"), ["a >= b", "a < b"]),
    driver(&["read n", "read b"], Some("d = n % b"), "d", Some("n = n / b"), ["n > 0", "n == 0"]),
    driver(&["read n", "i = 1"], None, "i", Some("i = i + 1"), ["i <= n", "i > n"]),
    driver(&["i = 1"], None, "i", Some("i = i * 2"), ["i < 100", "i >= 100"]),
    driver(&["read a", "read b"], None, "a", Some("a = a + 1"), ["a < b", "a >= b"]),
    driver(&["read n"], None, "n", Some("n = n - 1"), ["n > 0", "n <= 0"]),
    driver(&["read n"], Some("d = n % 10"), "d", Some("n = n / 10"), ["n > 0", "n == 0"]),
    driver(&["read n"], Some("read x"), "x", Some("n = n - 1"), ["n > 0", "n == 0"]),
    driver(&["read n", "i = 0"], Some("read x"), "x", Some("i = i + 1"), ["i < n", "i >= n"]),
    driver(&["read x"], None, "x", Some("read x"), ["x != 0", "x == 0"]),
    driver(&[], Some("read x"), "x", None, ["x != 0", "x == 0"]),
];
