//! Whatever can explode is refused, within a cap on memory and on processor time.
#![cfg(target_os = "linux")]

use crate::support::*;
use std::io::Write;

/// The caps turn a blow-up into a crash. They are far above what a refusal needs.
fn capped(desk: &Desk, arguments: &str) -> Run {
    let script = format!("ulimit -v 700000; ulimit -t 20; exec \"$0\" {arguments} --jobs 2");
    run(desk.command("sh", "-c").args([&script, COMPITO]))
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|n| line(n) + "\n").collect()
}

#[test]
fn instances_that_explode_are_refused() {
    let doubling = lines(40, |n| format!("A{} -> A{n} a | A{n} b | A{} c", n + 1, n + 1));
    // Each subset of the letters gives an LR state of its own (Ukkonen).
    let subsets = lines(14, |i| {
        let others = (0..14).filter(|&j| j != i).map(|j| format!("a{j} A{i} | "));
        format!("S -> A{i}\nA{i} -> {}b{i}", others.collect::<String>())
    });
    let exponential = format!("(a|b)*a{}", "(a|b)".repeat(22));
    let cases = [
        ("subset", exponential.clone()),
        ("minimize", exponential),
        ("thompson", format!("{}a{}", "(".repeat(30_000), ")".repeat(30_000))),
        ("thompson", format!("a{}", "*".repeat(60_000))),
        ("thompson", "a".repeat(200_000)),
        ("left-recursion", format!("A0 -> a | b\n{doubling}")),
        ("lr0", subsets),
        ("dominators", lines(4000, |n| format!("{n} -> {}", n + 1))),
        ("coloring", format!("registers: 2\n{}", lines(3000, |n| format!("v{n} = w{n} + 1")))),
        ("ershov", lines(3000, |n| format!("t{} = t{n} + 1", n + 1))),
    ];
    let desk = Desk::new();
    for (kind, instance) in cases {
        desk.write("in.txt", instance);
        capped(&desk, &format!("solve {kind} in.txt")).refused(&["limit"]);
    }
    capped(&desk, "solve thompson /dev/zero").refused(&["limit"]);
}

#[test]
fn configs_that_explode_are_refused() {
    let aliases =
        lines(12, |n| format!("a{}: &a{} [{}]", n + 1, n + 1, format!("*a{n},").repeat(9)));
    let cases = [
        format!("a0: &a0 [{}]\n{aliases}", "x,".repeat(3000)),
        format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a,".repeat(40_000)),
        "[".repeat(200_000),
        "# padding\n".repeat(100_000),
        format!("variants: 1000000000\n{SMALL}"),
        format!("spare: 10000\n{SMALL}"),
        format!("{SMALL}    room_mm: 100000000\n"),
    ];
    for config in cases {
        capped(&Desk::with(&config), "exam exam.yaml --format tex").refused(&["limit"]);
    }
    assert_eq!(capped(&Desk::with(SMALL), "exam exam.yaml --variants 10001").status, Some(2));
    assert_eq!(capped(&Desk::new(), "practice --count 1001").status, Some(2));
}

fn archive(name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file(name, zip::write::SimpleFileOptions::default().compression_level(Some(1)))
        .unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

#[test]
fn rosters_that_explode_are_refused() {
    let repeated = r#"<table:table><table:table-row table:number-rows-repeated="90000">
        <table:table-cell office:value="1" table:number-columns-repeated="1000"/></table:table-row></table:table>"#;
    let cases = [
        format!("id,name\n{}", lines(10_001, |n| format!("{n},A"))).into_bytes(),
        ",".repeat(4_000_000).into_bytes(),
        vec![b'a'; 9 << 20],
        archive("xl/sharedStrings.xml", &vec![b' '; 70 << 20]),
        archive("content.xml", repeated.as_bytes()),
    ];
    let desk = Desk::with(SMALL);
    for roster in cases {
        desk.write("list", roster);
        capped(&desk, "exam exam.yaml --roster list --format tex").refused(&["limit"]);
    }
}
