//! The guards and the routes of `serve`.

use crate::support::*;
use serde_json::json;

#[test]
fn it_answers_only_to_its_own_name_and_serves_only_its_own_files() {
    let server = Server::start(COMPITO);
    let (host, port) = (&server.host, server.host.rsplit(':').next().unwrap());
    assert!(host.starts_with("127.0.0.1:"));
    let own = format!("Host: {host}");
    for (line, headers, status) in [
        ("GET /", own.clone(), 200),
        ("GET /app.js", format!("Host: localhost:{port}\r\nOrigin: http://localhost:{port}"), 200),
        ("GET /", format!("Host: other.example:{port}"), 403),
        ("GET /", "Host: 127.0.0.1:1".to_owned(), 403),
        ("GET /", "Accept: */*".to_owned(), 403),
        ("POST /api/catalogue", format!("{own}\r\nOrigin: http://other.example"), 403),
        ("POST /api/catalogue", format!("{own}\r\nOrigin: null"), 403),
        ("GET /api/catalogue", own.clone(), 405),
        ("GET /../Cargo.toml", own.clone(), 404),
        ("GET /../styles/milano.yaml", own.clone(), 404),
        ("POST /api/check", format!("{own}\r\nContent-Length: 0"), 400),
    ] {
        let reply = server.exchange(&format!("{line} HTTP/1.1\r\n{headers}\r\n\r\n"));
        assert!(reply.starts_with(&format!("HTTP/1.1 {status}")), "{line}, {headers}: {reply}");
        assert!(reply.contains("default-src 'none'"));
    }
}

#[test]
fn a_request_that_is_too_large_or_too_slow_is_dropped_and_others_go_on() {
    let server = Server::start(COMPITO);
    let head = format!("POST /api/check HTTP/1.1\r\nHost: {}\r\n", server.host);
    std::thread::scope(|scope| {
        let slow_head = scope.spawn(|| server.exchange(&head));
        let slow_body =
            scope.spawn(|| server.exchange(&format!("{head}Content-Length: 9\r\n\r\n{{")));
        let size = 256 * 1024 + 1;
        let large =
            server.exchange(&format!("{head}Content-Length: {size}\r\n\r\n{}", " ".repeat(size)));
        assert!(large.starts_with("HTTP/1.1 413"), "{large}");
        assert_eq!(server.post("catalogue", &json!({})).0, 200);
        assert!(!slow_head.join().unwrap().contains("200 OK"));
        assert!(slow_body.join().unwrap().starts_with("HTTP/1.1 408"));
    });
}

#[test]
fn an_exercise_is_that_of_practice_and_comes_without_its_answer() {
    let server = Server::start(COMPITO);
    let (status, exercise) = server.post("exercise", &json!({"kind": "ershov", "seed": "s"}));
    let record = &Desk::new().run("practice ershov --seed s --format json").json()[0];
    assert_eq!((status, &exercise["input"]), (200, &record["input"]));
    let last = text(list(&record["answer"]["code"]).last().unwrap());
    assert!(!exercise["fields"].to_string().replace("ADD R2, R1, R2", "").contains(last));
    let (status, refusal) = server.post("exercise", &json!({"kind": "thompson", "input": "a|b)"}));
    assert!(status == 400 && text(&refusal["error"]).contains("hint"), "{refusal}");
}

#[test]
fn typed_text_comes_back_as_text() {
    let server = Server::start(COMPITO);
    let query = json!({"kind": "first-follow", "input": "S -> \"<b>\" S | a", "answers": {"nullable": "<script>"}});
    for (route, field, raw) in [("exercise", "statement", "<b>"), ("check", "hint", "<script>")] {
        let reply = server.post(route, &query).1;
        assert!(
            text(&reply[field]).contains("&lt;") && !text(&reply[field]).contains(raw),
            "{reply}"
        );
    }
}

#[test]
fn a_port_that_is_taken_is_told() {
    let server = Server::start(COMPITO);
    let port = server.host.rsplit(':').next().unwrap();
    Desk::new().run(&format!("serve --port {port}")).failed(&["cannot listen", "--port"]);
}
