//! `compito serve` on a free port, and requests to it written out by hand.

use serde_json::Value;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

pub struct Server {
    child: Child,
    /// `127.0.0.1:port`
    pub host: String,
}

impl Server {
    pub fn start(compito: &str) -> Self {
        let mut command = Command::new(compito);
        command.args(["serve", "--port", "0"]).stdout(Stdio::piped()).stderr(Stdio::null());
        let (mut child, mut address) = (command.spawn().unwrap(), String::new());
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut address).unwrap();
        Self {
            child,
            host: address.trim().trim_start_matches("http://").trim_end_matches('/').to_owned(),
        }
    }

    /// The whole reply to some bytes; empty if the server just hangs up.
    pub fn exchange(&self, request: &str) -> String {
        let (mut stream, mut reply) = (TcpStream::connect(&self.host).unwrap(), Vec::new());
        // The server may refuse, and hang up, before it has read all.
        let _ = stream.write_all(request.as_bytes());
        let _ = stream.read_to_end(&mut reply);
        String::from_utf8(reply).unwrap()
    }

    /// The status and the body.
    pub fn post(&self, route: &str, query: &Value) -> (usize, Value) {
        let (host, body) = (&self.host, query.to_string());
        let head =
            format!("POST /api/{route} HTTP/1.1\r\nHost: {host}\r\nContent-Length: {}", body.len());
        let reply = self.exchange(&format!("{head}\r\n\r\n{body}"));
        (
            reply[9..12].parse().unwrap(),
            serde_json::from_str(reply.split_once("\r\n\r\n").unwrap().1).unwrap(),
        )
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
