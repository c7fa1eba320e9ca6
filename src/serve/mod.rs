//! The page on which a student practises, served on the loopback interface. It reads no files.

mod guard;

use crate::diagnostic::{Diagnostic, Result};
use crate::routes::Routes;
use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::{Method, Request, Response, StatusCode, header};
use hyper_util::rt::{TokioIo, TokioTimer};
use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::Semaphore;
use tokio::time::timeout;

/// The bytes of a request's body: an instance and an answer at their limits, with room for escapes.
const LARGEST_BODY: usize = 256 * 1024;
const LARGEST_HEAD: usize = 16 * 1024;
/// For the head of a request to arrive, for its body, and for the work on it.
const PATIENCE: Duration = Duration::from_secs(5);
/// A client that does not even read its answer loses the connection after this.
const LONGEST_CONNECTION: Duration = Duration::from_secs(30);
const MOST_CONNECTIONS: usize = 128;
const WORKERS: usize = 4;

/// Figures and lists carry their sizes in `style` attributes. Nothing else is inline, or from outside.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; \
    connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

type Reply = Response<Full<Bytes>>;

pub struct Server {
    listener: TcpListener,
    routes: Arc<Routes>,
}

fn failure(error: std::io::Error) -> Diagnostic {
    Diagnostic::failure(format!("the server cannot run: {error}"))
}

impl Server {
    /// Port 0 is any free one.
    pub fn bind(port: u16, routes: Routes) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
            Diagnostic::failure(format!("cannot listen on port {port}: {error}"))
                .hint("choose another with `--port`; `--port 0` takes any free one")
        })?;
        Ok(Self { listener, routes: Arc::new(routes) })
    }

    pub fn address(&self) -> Result<SocketAddr> {
        self.listener.local_addr().map_err(failure)
    }

    /// Serves until the process is stopped.
    pub fn run(self) -> Result<()> {
        let port = self.address()?.port();
        let mut runtime = tokio::runtime::Builder::new_current_thread();
        runtime.enable_all().max_blocking_threads(WORKERS).thread_stack_size(16 << 20);
        self.listener.set_nonblocking(true).map_err(failure)?;
        runtime.build().map_err(failure)?.block_on(async {
            let listener = tokio::net::TcpListener::from_std(self.listener).map_err(failure)?;
            let permits = Arc::new(Semaphore::new(MOST_CONNECTIONS));
            while let Ok(permit) = permits.clone().acquire_owned().await {
                let Ok((stream, _)) = listener.accept().await else { continue };
                let routes = self.routes.clone();
                let service = hyper::service::service_fn(move |request| {
                    let routes = routes.clone();
                    async move {
                        Ok::<_, std::convert::Infallible>(respond(request, routes, port).await)
                    }
                });
                let mut http = http1::Builder::new();
                http.timer(TokioTimer::new()).header_read_timeout(PATIENCE);
                http.max_buf_size(LARGEST_HEAD).keep_alive(false);
                let connection = http.serve_connection(TokioIo::new(stream), service);
                tokio::spawn(async move {
                    // A connection that breaks is its client's concern.
                    let _ = timeout(LONGEST_CONNECTION, connection).await;
                    drop(permit);
                });
            }
            Ok(())
        })
    }
}

async fn respond(request: Request<Incoming>, routes: Arc<Routes>, port: u16) -> Reply {
    if !guard::is_own(request.headers(), port) {
        return refusal(StatusCode::FORBIDDEN, "this page answers only to 127.0.0.1 and localhost");
    }
    let path = request.uri().path().to_owned();
    match (request.method(), routes.file(&path), routes.has(&path)) {
        (&Method::GET | &Method::HEAD, Some((media, text)), _) => {
            return reply(StatusCode::OK, media, text);
        }
        (&Method::POST, _, true) => {}
        (_, None, false) => return refusal(StatusCode::NOT_FOUND, "there is no such page"),
        _ => {
            return refusal(StatusCode::METHOD_NOT_ALLOWED, "pages take GET, and /api/ takes POST");
        }
    }
    let body =
        match timeout(PATIENCE, Limited::new(request.into_body(), LARGEST_BODY).collect()).await {
            Ok(Ok(body)) => body.to_bytes(),
            Ok(Err(_)) => {
                let message = format!("the request is broken, or over {} KiB", LARGEST_BODY / 1024);
                return refusal(StatusCode::PAYLOAD_TOO_LARGE, &message);
            }
            Err(_) => return refusal(StatusCode::REQUEST_TIMEOUT, "the request came too slowly"),
        };
    let work = tokio::task::spawn_blocking(move || routes.answer(&path, &body));
    let queued = work.abort_handle();
    match timeout(PATIENCE, work).await {
        Ok(Ok(Ok(answer))) => reply(StatusCode::OK, "application/json", answer),
        Ok(Ok(Err(error))) => reply(StatusCode::BAD_REQUEST, "application/json", error),
        Ok(Err(_)) => refusal(StatusCode::INTERNAL_SERVER_ERROR, "compito failed on this request"),
        Err(_) => {
            queued.abort();
            refusal(StatusCode::SERVICE_UNAVAILABLE, "this takes too long")
        }
    }
}

fn refusal(status: StatusCode, message: &str) -> Reply {
    reply(status, "application/json", serde_json::json!({"error": message}).to_string())
}

fn reply(status: StatusCode, media: &str, body: String) -> Reply {
    Response::builder()
        .status(status)
        .header(header::CONTENT_TYPE, format!("{media}; charset=utf-8"))
        .header(header::CONTENT_SECURITY_POLICY, POLICY)
        .header(header::X_CONTENT_TYPE_OPTIONS, "nosniff")
        .header(header::CACHE_CONTROL, "no-store")
        .body(Full::from(body))
        .expect("the headers are constants")
}
