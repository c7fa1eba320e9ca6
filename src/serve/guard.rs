//! Keeping out other sites, which can make a browser send requests to 127.0.0.1 or give that
//! address to a name of their own.

use hyper::header::{HOST, HeaderMap, ORIGIN};

/// Whether a request names this server as its host and, if it says where it comes from, as that too.
pub fn is_own(headers: &HeaderMap, port: u16) -> bool {
    let is_here = |authority: &str| {
        let (name, given) = authority.rsplit_once(':').unwrap_or((authority, "80"));
        given == port.to_string() && (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost"))
    };
    let values =
        |name| headers.get_all(name).into_iter().map(|value| value.to_str().unwrap_or_default());
    values(HOST).count() == 1
        && values(HOST).all(is_here)
        && values(ORIGIN).all(|origin| origin.strip_prefix("http://").is_some_and(is_here))
}
