//! A real server on a small site, and just enough HTTP to send it any request.

use inside_euclid_book::runner::{Event, Kind};
use itertools::Itertools;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};
use sysinfo::{Process, ProcessRefreshKind, ProcessesToUpdate, System, UpdateKind};
use tempfile::TempDir;

/// Long enough for a busy machine. It only turns a hang into a failure.
const TIMEOUT: Duration = Duration::from_secs(120);

pub struct Server {
    pub process: Child,
    /// Its address and port.
    pub host: String,
    pub link: String,
    /// Holds the site, a file outside it, and the server's temporary folder.
    pub folder: TempDir,
}

pub struct Reply {
    pub status: u16,
    /// In lower case.
    pub headers: String,
    body: BufReader<TcpStream>,
    events: Vec<Event>,
}

impl Server {
    pub fn start() -> Self {
        Self::with(|command| command.arg("--no-open"))
    }

    pub fn with(adjust: impl FnOnce(&mut Command) -> &mut Command) -> Self {
        Self::serving(|command, site| _ = adjust(command.arg("--site").arg(site)))
    }

    /// `adjust` is offered a site of one page.
    pub fn serving(adjust: impl FnOnce(&mut Command, PathBuf)) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let [site, temporary] = ["site", "tmp"].map(|name| folder.path().join(name));
        fs::create_dir(&site).unwrap();
        fs::create_dir(&temporary).unwrap();
        fs::write(site.join("index.html"), "<html><head></head>A page</html>").unwrap();
        fs::write(folder.path().join("outside.txt"), "private").unwrap();

        let mut command = crate::support::tool();
        command
            .args(["serve", "--port=0"])
            .envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, &temporary)));
        adjust(&mut command, site);
        let mut process = command
            .stdout(Stdio::piped())
            .stderr(fs::File::create(folder.path().join("log")).unwrap())
            .spawn()
            .unwrap();
        let mut lines = BufReader::new(process.stdout.take().unwrap()).lines();
        let link = lines.next().expect("a link").unwrap();
        Self {
            process,
            host: link.split('/').nth(2).unwrap().into(),
            link,
            folder,
        }
    }

    /// Waits for these words on its standard error.
    pub fn says(&self, words: &str) {
        let log = || fs::read_to_string(self.folder.path().join("log")).unwrap();
        eventually(words, || log().contains(words));
    }

    pub fn key(&self) -> &str {
        self.link.split_once("#key=").unwrap().1
    }

    pub fn port(&self) -> u16 {
        self.host
            .strip_prefix("127.0.0.1:")
            .unwrap()
            .parse()
            .unwrap()
    }

    /// Sends a request with exactly these lines of headers. HTTP/1.0 has the reply come unchunked.
    pub fn send(&self, line: &str, headers: &str, body: &[u8]) -> Reply {
        let mut stream = TcpStream::connect(("127.0.0.1", self.port())).unwrap();
        stream.set_read_timeout(Some(TIMEOUT)).unwrap();
        let length = body.len();
        let head = format!("{line} HTTP/1.0\n{headers}\nContent-Length: {length}\n\n");
        stream
            .write_all(&[head.replace('\n', "\r\n").as_bytes(), body].concat())
            .unwrap();
        let mut body = BufReader::new(stream);
        let lines = (&mut body).lines().map(Result::unwrap);
        let headers = lines.take_while(|line| !line.is_empty()).join("\n");
        Reply {
            status: headers[9..12].parse().unwrap(),
            headers: headers.to_lowercase(),
            body,
            events: vec![],
        }
    }

    pub fn get(&self, path: &str) -> Reply {
        self.send(&format!("GET {path}"), &format!("Host: {}", self.host), b"")
    }

    /// Posts as the book's own page does.
    pub fn post(&self, query: &str, source: impl AsRef<[u8]>) -> Reply {
        let (host, key) = (&self.host, self.key());
        let headers = format!("Host: {host}\nOrigin: http://{host}\nX-Book-Key: {key}");
        self.send(&format!("POST /api/run{query}"), &headers, source.as_ref())
    }

    /// Runs a program that has this as the body of its `main`.
    pub fn run(&self, body: &str) -> Reply {
        self.post("", format!("fn main() {{\n{body}\n}}"))
    }

    pub fn temporary(&self) -> PathBuf {
        self.folder.path().join("tmp")
    }

    /// The processes that run in a scratch folder of this server.
    pub fn programs(&self) -> usize {
        let cwd = ProcessRefreshKind::nothing().with_cwd(UpdateKind::Always);
        let mut system = System::new();
        system.refresh_processes_specifics(ProcessesToUpdate::All, true, cwd.without_tasks());
        // Systems spell the way to the folder differently, but its name is random.
        let name = self.folder.path().file_name().unwrap();
        let folders = system.processes().values().filter_map(Process::cwd);
        folders
            .filter(|folder| folder.iter().contains(&name))
            .count()
    }

    /// Waits until no program is running and no scratch folder is left.
    pub fn becomes_clean(&self) {
        eventually("something was left behind", || {
            self.programs() == 0 && fs::read_dir(self.temporary()).unwrap().count() == 0
        });
    }

    /// Becomes clean sooner than a limit of time could have made it so.
    #[track_caller]
    pub fn becomes_clean_within(&self, seconds: u64) {
        let start = Instant::now();
        self.becomes_clean();
        assert!(start.elapsed().as_secs() < seconds, "the job ran on");
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

pub fn eventually(otherwise: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < TIMEOUT, "{otherwise}");
        thread::sleep(Duration::from_millis(20));
    }
}

impl Reply {
    pub fn text(mut self) -> String {
        let mut text = String::new();
        self.body.read_to_string(&mut text).unwrap();
        text
    }

    fn next_event(&mut self) -> Option<Event> {
        assert_eq!(self.status, 200);
        let line = (&mut self.body).lines().next()?.unwrap();
        Some(serde_json::from_str(&line).unwrap())
    }

    /// Waits for the job to end, and returns all that it said in events of this kind.
    pub fn said(&mut self, kind: Kind) -> String {
        while let Some(event) = self.next_event() {
            self.events.push(event);
        }
        let events = self.events.iter().filter(|event| event.kind == kind);
        events.map(|event| &*event.text).collect()
    }

    #[track_caller]
    pub fn has(mut self, kind: Kind, part: &str) -> Self {
        let (said, all) = (self.said(kind), format!("{:?}", self.events));
        assert!(said.contains(part), "no {kind:?} `{part}` in {all:.2000}");
        self
    }

    /// Waits for the program to print, and leaves it running.
    pub fn once_it_prints(mut self) -> Self {
        while self.next_event().expect("some output").kind != Kind::Stdout {}
        self
    }
}
