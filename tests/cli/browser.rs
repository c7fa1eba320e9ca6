//! The page of `serve`, and a practice page, in a real browser. `SHOTS=DIR` keeps screenshots.

use crate::support::*;

#[path = "../support/chromium.rs"]
mod chromium;
use chromium::Chromium;

const IDLE: &str = "document.body.ariaBusy == 'false'";

fn act(browser: &mut Chromium, button: &str) {
    browser.value("document.body.ariaBusy = 'true'");
    browser.press(button);
    browser.wait_for(IDLE);
}

fn visit(browser: &mut Chromium, server: &Server, query: &str) {
    browser.open(&format!("http://{}/?{query}", server.host));
    browser.wait_for(IDLE);
}

#[test]
fn the_address_keeps_the_edition_of_its_seed() {
    if !has_tool("chromium") {
        return;
    }
    let (server, browser) = (Server::start(COMPITO), &mut Chromium::start());
    let mut statement = |query: &str| {
        visit(browser, &server, &format!("kind=attributes&lang=en{query}"));
        (browser.text("#statement"), browser.value("location.search"))
    };
    let (plain, address) = statement("&seed=s");
    assert!(!text(&address).contains("edition"), "{address}");
    assert_eq!(statement("&seed=s&edition=1").0, plain);
    assert_ne!(statement("&seed=s&edition=2").0, plain);
    assert!(text(&statement("").1).contains("edition=2"));
    statement("&seed=s");
    act(browser, "#choice button");
    assert!(text(&browser.value("location.search")).contains("edition=2"));
}

#[test]
fn a_student_errs_takes_a_hint_gets_it_right_and_reads_the_solution() {
    if !has_tool("chromium") {
        return;
    }
    let (server, browser) = (Server::start(COMPITO), &mut Chromium::start());
    visit(browser, &server, "kind=subset&difficulty=easy&seed=s&lang=en");
    let key =
        Desk::new().run("practice subset --difficulty easy --seed s --format answer").ok().stdout;

    browser.fill("[data-key=dfa]", "start: p\naccept: p\np a p\np ");
    browser.press("#signs button");
    browser.call("Input.insertText", serde_json::json!({"text": " p"}));
    browser.wait_for("document.querySelector('.preview svg')?.textContent.includes('ε')");
    act(browser, "#check");
    assert!(
        browser.text("#report").contains("not right yet")
            && browser.text("#report .hint").is_empty()
    );
    act(browser, "#hint");
    assert!(browser.text("#report .hint").contains("the language"), "{}", browser.text("#report"));

    browser.fill("[data-key=dfa]", "<img src=x onerror='window.isHacked=1'>");
    act(browser, "#check");
    assert!(browser.text("#report pre").contains("<img src=x"));
    assert_eq!(browser.value("window.isHacked ?? document.querySelectorAll('img').length"), 0);

    browser.fill("[data-key=dfa]", &key);
    act(browser, "#check");
    assert!(browser.text("#report.right").contains("The answer is right."));

    act(browser, "#step");
    let first = browser.text("#solution");
    assert!(!first.is_empty() && !first.contains("Result"), "{first}");
    act(browser, "#step");
    assert!(browser.text("#solution").len() > first.len());
    act(browser, "#whole");
    assert!(browser.text("#solution").contains("Result"));

    let statement = browser.text("#statement");
    act(browser, "#next");
    assert!(browser.text("#statement") != statement && browser.text("#solution").is_empty());
    browser.value("history.back()");
    browser.wait_for(&format!(
        "document.getElementById('statement').innerText == {}",
        serde_json::json!(statement)
    ));

    visit(browser, &server, "kind=minimize&lang=it");
    assert_eq!(
        browser.value(
            "[...document.querySelectorAll('#progress td')].map(td => td.textContent).join()"
        ),
        "Da NFA a DFA,1,1"
    );
    browser.value("document.getElementById('own').open = true");
    browser.fill("#pasted", "(a|b)*abb");
    act(browser, "#pasting button");
    act(browser, "#whole");
    assert!(
        browser.text("#solution").contains("4 stati")
            && text(&browser.value("location.hash")).contains("abb")
    );
    assert_eq!(browser.value("performance.getEntriesByType('resource').filter(r => !r.name.startsWith(location.origin)).length"), 0);
}

#[test]
fn every_kind_fits_a_narrow_screen() {
    if !has_tool("chromium") {
        return;
    }
    let (server, browser) = (Server::start(COMPITO), &mut Chromium::start());
    let shots = std::env::var_os("SHOTS").map(std::path::PathBuf::from);
    for kind in kinds() {
        browser.set_width(360);
        visit(browser, &server, &format!("kind={kind}&seed=narrow&lang=it"));
        act(browser, "#hint");
        assert!(
            browser.text("#trouble").is_empty() && !browser.text("#report .hint").is_empty(),
            "{kind}"
        );
        let marked = "document.querySelectorAll('[data-outcome=missing], [data-outcome=wrong]')";
        assert_eq!(browser.value(&format!("{marked}.length")), 1, "{kind}");
        if let Some(folder) = &shots {
            act(browser, "#step");
            for width in [900, 360] {
                browser.set_width(width);
                std::fs::write(folder.join(format!("{kind}-{width}.png")), browser.screenshot())
                    .unwrap();
            }
        }
        browser
            .value("document.querySelectorAll('details').forEach(details => details.open = true)");
        act(browser, "#whole");
        assert_eq!(
            browser.value("document.documentElement.scrollWidth <= innerWidth"),
            true,
            "{kind}"
        );
    }
}

#[test]
fn a_practice_page_unfolds_on_screen_and_prints_as_a_booklet() {
    if !has_tool("chromium") {
        return;
    }
    let (desk, browser) = (Desk::new(), &mut Chromium::start());
    desk.run("practice subset ll1 --seed s --format html --lang en --out out").ok();
    browser.open(&format!("file://{}", desk.path("out/practice.html").display()));
    browser.wait_for("document.body.classList.contains('unfolds')");
    let before = browser.text("body");
    assert!(!before.contains("Result"));
    browser.press("[value=next]");
    let after = browser.text("body");
    assert!(after.len() > before.len() && !after.contains("Result"));
    browser.press("[value=all]");
    let results = browser.text("body").matches("Result").count();
    assert_eq!(results, 2);
    browser.call("Emulation.setEmulatedMedia", serde_json::json!({"media": "print"}));
    let printed = browser.text("body");
    let (front, back) = printed.split_once("Solutions").unwrap();
    assert!(!front.contains("Result") && back.matches("Result").count() > results);
}
