//! `make bench`: the speed of an exam, as ratios measured side by side in one run.

use rayon::prelude::*;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

#[path = "../tests/support/server.rs"]
mod server;

const COMPITO: &str = env!("CARGO_BIN_EXE_compito");
const CONFIG: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/configs/sapienza.yaml");
const SAMPLE: usize = 10;
const CLASS: usize = 300;

fn main() {
    if let (Some(real), Some(log)) =
        (std::env::var_os("REAL_PDFLATEX"), std::env::var_os("TEX_TIMES"))
    {
        return stand_in_for_pdflatex(real.as_ref(), log.as_ref());
    }
    let desk = tempfile::tempdir().unwrap();
    let desk = desk.path();
    let report = |what: &str, measured: String, goal: &str, holds: bool| {
        println!(
            "{what:52} {measured:>16}   goal: {goal:14} {}",
            if holds { "holds" } else { "MISSED" }
        );
    };
    println!("On {} cores, with configs/sapienza.yaml:", rayon::current_num_threads());

    let usual = usual_way(desk) / SAMPLE as f64;
    let (class, _) = time(&mut exam(&desk.join("class"), CLASS));
    println!(
        "TikZ, one pdflatex run per file: {usual:.2} s a paper. compito: {class:.1} s for {CLASS} papers."
    );
    let speedup = usual / (class / CLASS as f64);
    report(
        "speed per paper against TikZ file by file",
        format!("{speedup:.1} times"),
        "at least 20",
        speedup >= 20.0,
    );

    let share = own_share(desk);
    report(
        "compito's own share of the time",
        format!("{:.1}%", 100.0 * share),
        "at most 25%",
        share <= 0.25,
    );

    let (kind, slowest) = slowest_solve(desk);
    report(
        &format!("solve, medium, slowest kind ({kind})"),
        format!("{:.1} ms", 1e3 * slowest),
        "under 20 ms",
        slowest < 0.02,
    );

    let (kind, slowest) = slowest_request();
    report(
        &format!("serve, a medium exercise, slowest kind ({kind})"),
        format!("{:.1} ms", 1e3 * slowest),
        "under 50 ms",
        slowest < 0.05,
    );

    let (large, peak) = time(&mut exam(&desk.join("large"), 10 * CLASS));
    let growth = large / class;
    report("3,000 papers against 300", format!("{growth:.1} times"), "at most 11", growth <= 11.0);
    match peak {
        Some(peak) => report(
            "compito's peak memory for 3,000 papers",
            format!("{peak} MB"),
            "under 1000 MB",
            peak < 1000,
        ),
        None => println!("Peak memory is measured on Linux only."),
    }
}

fn exam(out: &Path, papers: usize) -> Command {
    let mut command = Command::new(COMPITO);
    command.args(["exam", CONFIG, "--variants", &papers.to_string(), "--out"]).arg(out);
    command
}

/// The seconds that a command takes, and its peak memory in MB where the system tells it.
fn time(command: &mut Command) -> (f64, Option<usize>) {
    let start = Instant::now();
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let status = format!("/proc/{}/status", child.id());
    let high_water = || {
        let status = std::fs::read_to_string(&status).ok()?;
        status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse::<usize>().ok()
    };
    std::thread::scope(|scope| {
        let watcher = scope.spawn(|| {
            let samples = std::iter::from_fn(high_water);
            samples.inspect(|_| std::thread::sleep(Duration::from_millis(50))).max()
        });
        assert!(child.wait().unwrap().success(), "{command:?} failed");
        (start.elapsed().as_secs_f64(), watcher.join().unwrap().map(|kib| kib * 1024 / 1_000_000))
    })
}

/// The seconds that pdflatex takes for a sample's sheets and keys with TikZ figures, on all cores.
fn usual_way(desk: &Path) -> f64 {
    let out = desk.join("tikz");
    time(exam(&out, SAMPLE).args(["--format", "tex", "--figures", "tikz"]));
    let files =
        ["keys", "sheets"].iter().flat_map(|pile| std::fs::read_dir(out.join(pile)).unwrap());
    let files: Vec<PathBuf> = files.map(|entry| entry.unwrap().path()).collect();
    let start = Instant::now();
    files.iter().par_bridge().for_each(|file| {
        let mut command = Command::new("pdflatex");
        command.arg("-interaction=batchmode").arg(file).current_dir(file.parent().unwrap());
        assert!(command.output().unwrap().status.success());
    });
    start.elapsed().as_secs_f64()
}

/// Runs the class on one core, with this program timing each run of pdflatex; the rest is compito's.
fn own_share(desk: &Path) -> f64 {
    let name = format!("pdflatex{}", std::env::consts::EXE_SUFFIX);
    let mut path: Vec<PathBuf> =
        std::env::split_paths(&std::env::var_os("PATH").unwrap()).collect();
    let real = path.iter().map(|folder| folder.join(&name)).find(|file| file.is_file()).unwrap();
    std::fs::copy(std::env::current_exe().unwrap(), desk.join(&name)).unwrap();
    path.insert(0, desk.to_owned());
    let mut command = exam(&desk.join("serial"), CLASS);
    command.args(["--jobs", "1"]).env("PATH", std::env::join_paths(path).unwrap());
    let (whole, _) = time(command.env("REAL_PDFLATEX", real).env("TEX_TIMES", desk.join("times")));
    let times = std::fs::read_to_string(desk.join("times")).unwrap();
    1.0 - times.lines().map(|line| line.parse::<f64>().unwrap()).sum::<f64>() / whole
}

fn stand_in_for_pdflatex(real: &Path, log: &Path) {
    let start = Instant::now();
    let status = Command::new(real).args(std::env::args_os().skip(1)).status().unwrap();
    let mut log = std::fs::File::options().create(true).append(true).open(log).unwrap();
    writeln!(log, "{}", start.elapsed().as_secs_f64()).unwrap();
    std::process::exit(status.code().unwrap_or(1));
}

/// The kind whose median `solve`, from the start of the program to its worked text, is slowest.
fn slowest_solve(desk: &Path) -> (String, f64) {
    let mut command = Command::new(COMPITO);
    let set = command
        .args(["practice", "all", "--count", "11", "--seed", "bench", "--format", "json"])
        .output()
        .unwrap();
    let records: Vec<serde_json::Value> = serde_json::from_slice(&set.stdout).unwrap();
    let seconds = |record: &serde_json::Value| {
        std::fs::write(desk.join("instance"), record["input"].as_str().unwrap()).unwrap();
        time(
            Command::new(COMPITO)
                .args(["solve", record["kind"].as_str().unwrap()])
                .arg(desk.join("instance")),
        )
        .0
    };
    let median = |records: &[serde_json::Value]| {
        let mut times: Vec<f64> = records.iter().map(seconds).collect();
        times.sort_by(f64::total_cmp);
        (records[0]["kind"].as_str().unwrap().to_owned(), times[times.len() / 2])
    };
    records.chunks(11).map(median).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
}

/// The kind whose median request for a new exercise, from connecting to the last byte, is slowest.
fn slowest_request() -> (String, f64) {
    let server = server::Server::start(COMPITO);
    let median = |kind: &serde_json::Value| {
        let seconds = |seed: usize| {
            let (query, start) = (
                serde_json::json!({"kind": kind["kind"], "seed": seed.to_string()}),
                Instant::now(),
            );
            assert_eq!(server.post("exercise", &query).0, 200);
            start.elapsed().as_secs_f64()
        };
        let mut times: Vec<f64> = (0..21).map(seconds).collect();
        times.sort_by(f64::total_cmp);
        (kind["kind"].as_str().unwrap().to_owned(), times[times.len() / 2])
    };
    let catalogue = server.post("catalogue", &serde_json::json!({})).1;
    catalogue["kinds"]
        .as_array()
        .unwrap()
        .iter()
        .map(median)
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap()
}
