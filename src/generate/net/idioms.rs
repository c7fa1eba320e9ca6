//! The right sides from which grammars are made: lists, nests, options and their like.

use crate::notation::net::parse_ebnf;
use crate::theory::grammar::Nonterminal;
use crate::theory::net::{Expression, Machine};
use std::sync::LazyLock;

/// By the number of other nonterminals that they call, N and M. R is the head of the rule, and
/// x, y and z stand for three different letters.
const TEXTS: [&str; 3] = [
    "xRy|z, xRy|ε, x[R]y, xR*y, xR+y|z, (xRy)*, (xRy)+|z, xR|y, xR|x, xR|ε, x[yR], Rx|y, Rx|ε, \
     Rxy|z, x+, x*, x*y, xy*, x+y, xy+, x[y], [x]y, x(yx)*, (xy)+, (xy)*, (xy)*z, x(y|z), x|yz, \
     xy|z, xy*z, x+|y, (x|y)z*, x(R|y)z, x(y|R), xy|ε, xyR|z, [x]y|xR, xRy|y, xRx|y, x[yz], \
     xy|yx, (x|yz)+, xy+|z, xRR|y",
    "xRy|N, xNy|z, xNy|ε, x[N]y, xN*y, xN+y, (xNy)*, (xNy)+, N(xN)*, (Nx)+, (Nx)*y, (xN)*y, \
     (xN)+, N+x, N*x, xN*, xN+, Nx*, x*N, x+N, N[x], [x]N, [x]Ny, xN[y], N[xR], N[xN], NR|x, \
     NRx|y, xRN|y, xRN|ε, Rx|N, RN|x, RxN|N, NxR|y, xR|N, xR|Ny, (x|N)y, (xy|N)z, (xR|N)y, \
     (xR+|N)y, x(N|y), x(N|y)z, x(N|y)*z, (N|x)+, (N|xy)*, Nx|y, Nx|yz, Nx|yN, xN|y, xN|Ny, \
     xy|N, xN|yNz, Nxy, xNy, NxN, N*xy, [N]xy, (xy)*N, N(xy)*, x+y|N, [x]N|y, xRy|Nz",
    "NM, N|M, Nx|My, Nx|M, xN|M, xN|yM, N*M, NM*, N+M, N[M], [N]M, [N]xM, NxM, xNM, NMx, xNyM, \
     (N|M)x, x(N|M), x(N|M)y, (N|M)+, (Nx)*M, N(xM)*, (NM)+, NR|M, NRM|x, NRx|M, xRN|M, RN|M, \
     xNy|M, N+|Mx, (xN|M)y, NM|x",
];

pub struct Idiom {
    /// Over the terminals 0 to 2 and the nonterminals 0 to 2, the head first.
    pub rule: Expression,
    pub machine: Machine,
}

/// The idioms that call so many other nonterminals: 0, 1 or 2.
pub fn calling(count: usize) -> &'static [Idiom] {
    static IDIOMS: LazyLock<[Vec<Idiom>; 3]> = LazyLock::new(|| {
        let idiom = |text: &str| {
            let grammar = parse_ebnf(&format!("terminals: x y z\nR -> {text}\nN -> x\nM -> x"));
            let rule = grammar.expect("an idiom is well formed").rule(Nonterminal(0)).clone();
            Idiom { machine: rule.machine().expect("an idiom is small"), rule }
        };
        TEXTS.map(|list| list.split(", ").map(idiom).collect())
    });
    &IDIOMS[count]
}
