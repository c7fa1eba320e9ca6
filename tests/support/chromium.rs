//! A headless Chromium, driven through the DevTools protocol on a pair of pipes.

use base64::Engine;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

/// A page that has not done what is awaited after this many looks, 20 ms apart, never will.
const LOOKS: usize = 3000;

pub struct Chromium {
    child: Child,
    replies: BufReader<ChildStdout>,
    session: Value,
    calls: usize,
    _profile: tempfile::TempDir,
}

impl Chromium {
    pub fn start() -> Self {
        // It takes its commands on descriptor 3 and answers on 4. As root it starts only with no sandbox.
        let script = r#"[ "$(id -u)" = 0 ] && set -- "$@" --no-sandbox; exec chromium "$@" 3<&0 4>&1 >/dev/null 2>&1"#;
        let profile = tempfile::tempdir().unwrap();
        let mut command = Command::new("sh");
        command.args([
            "-c",
            script,
            "sh",
            "--headless",
            "--remote-debugging-pipe",
            "--disable-gpu",
            "--no-first-run",
        ]);
        command.args([
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
        ]);
        command.arg(format!("--user-data-dir={}", profile.path().display()));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
        let mut browser =
            Self { child, replies, session: Value::Null, calls: 0, _profile: profile };
        let target =
            browser.call("Target.createTarget", json!({"url": "about:blank"}))["targetId"].take();
        browser.session = browser.call("Target.attachToTarget", json!({"targetId": target, "flatten": true}))["sessionId"].take();
        browser.call("Emulation.setFocusEmulationEnabled", json!({"enabled": true}));
        browser
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.calls += 1;
        let mut message = json!({"id": self.calls, "method": method, "params": params});
        if !self.session.is_null() {
            message["sessionId"] = self.session.clone();
        }
        self.child.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes()).unwrap();
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            assert_eq!(bytes.pop(), Some(0), "Chromium has gone");
            let mut reply: Value = serde_json::from_slice(&bytes).unwrap();
            if reply["id"] == self.calls {
                return reply["result"].take();
            }
        }
    }

    pub fn value(&mut self, expression: &str) -> Value {
        self.call("Runtime.evaluate", json!({"expression": expression, "returnByValue": true}))["result"]["value"].take()
    }

    pub fn wait_for(&mut self, condition: &str) {
        for _ in 0..LOOKS {
            if self.value(&format!("Boolean({condition})")) == true {
                return;
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        panic!("never: {condition}\n{}", self.text("body"));
    }

    pub fn open(&mut self, address: &str) {
        self.value("window.isOld = true");
        self.call("Page.navigate", json!({"url": address}));
        self.wait_for("!window.isOld && document.readyState == 'complete'");
    }

    /// What is visible of an element.
    pub fn text(&mut self, selector: &str) -> String {
        let text = self.value(&format!("document.querySelector({})?.innerText", json!(selector)));
        text.as_str().unwrap_or_default().to_owned()
    }

    pub fn focus(&mut self, selector: &str) {
        assert_eq!(
            self.value(&format!(
                "(e => (e.focus(), e == document.activeElement))(document.querySelector({}))",
                json!(selector)
            )),
            true,
            "{selector}"
        );
    }

    /// Types over what a field holds.
    pub fn fill(&mut self, selector: &str, text: &str) {
        self.focus(selector);
        self.value("document.activeElement.select()");
        self.call("Input.insertText", json!({"text": text}));
    }

    /// Works a button from the keyboard.
    pub fn press(&mut self, selector: &str) {
        self.focus(selector);
        for kind in ["keyDown", "keyUp"] {
            self.call(
                "Input.dispatchKeyEvent",
                json!({"type": kind, "key": "Enter", "text": "\r", "windowsVirtualKeyCode": 13}),
            );
        }
    }

    pub fn set_width(&mut self, pixels: usize) {
        let metrics =
            json!({"width": pixels, "height": 800, "deviceScaleFactor": 1, "mobile": false});
        self.call("Emulation.setDeviceMetricsOverride", metrics);
    }

    /// The whole page, as PNG.
    pub fn screenshot(&mut self) -> Vec<u8> {
        let size =
            self.value("scrollTo(0, 0), [innerWidth, document.documentElement.scrollHeight]");
        let clip = json!({"x": 0, "y": 0, "width": size[0], "height": size[1], "scale": 1});
        let shot = self
            .call("Page.captureScreenshot", json!({"captureBeyondViewport": true, "clip": clip}));
        base64::engine::general_purpose::STANDARD.decode(shot["data"].as_str().unwrap()).unwrap()
    }
}

impl Drop for Chromium {
    fn drop(&mut self) {
        // It leaves, with all its processes, when its pipe closes.
        drop(self.child.stdin.take());
        let _ = self.child.wait();
    }
}
