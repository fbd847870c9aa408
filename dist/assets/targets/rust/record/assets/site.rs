//! Each function's tally, and the file that the observations go to. What is kept does not grow with the calls.

use std::collections::BTreeSet;
use std::env;
use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};
use std::time::{SystemTime, UNIX_EPOCH};

/// A signal ends the process with no warning, so the counts are also written as they grow.
const COUNTED_AT_ONCE: u64 = 4096;
/// Each test may write this many calls of a function, however many the others wrote.
const EACH_TEST: u64 = 8;
/// Calls that make or change an object get this many times the limit, since later calls are lost without them.
const FOR_STEPS: u64 = 4;

pub struct Site {
    pub(crate) number: usize,
    /// The JSON members that name the function.
    place: &'static str,
    /// The JSON members that only a call has.
    signature: &'static str,
    /// It gives no result, so in a program it may be the loop that all the work happens under.
    pub(crate) is_procedure: bool,
    /// Its last call could not be written down, so the calls that it makes are observed in its place.
    pub(crate) is_open: AtomicBool,
    unwritten: AtomicU64,
    written: Mutex<Written>,
}

struct Written {
    count: u64,
    calls: BTreeSet<u64>,
    paths: BTreeSet<usize>,
}

pub struct Sink {
    file: Mutex<File>,
    sites: Mutex<Vec<&'static Site>>,
    pub limit: u64,
}

extern "C" {
    fn atexit(callback: extern "C" fn()) -> i32;
}

impl Site {
    pub const fn new(number: usize, place: &'static str, signature: &'static str, is_procedure: bool) -> Self {
        let written = Mutex::new(Written { count: 0, calls: BTreeSet::new(), paths: BTreeSet::new() });
        let (is_open, unwritten) = (AtomicBool::new(false), AtomicU64::new(0));
        Site { number, place, signature, is_procedure, is_open, unwritten, written }
    }

    /// Whether a call is worth writing. `key` is the same for a repeat and absent for a step, and `rank` counts a test's own calls.
    pub(crate) fn admits(&self, sink: &Sink, key: Option<u64>, paths: &[usize], rank: Option<u64>) -> bool {
        let Ok(mut written) = self.written.lock() else { return false };
        let known = written.paths.len();
        written.paths.extend(paths);
        let limit = if key.is_some() { sink.limit } else { sink.limit.saturating_mul(FOR_STEPS) };
        let has_room = written.count < limit || rank.is_some_and(|rank| rank <= EACH_TEST);
        let is_wanted = written.paths.len() > known || (has_room && key.map_or(true, |key| written.calls.insert(key)));
        written.count += is_wanted as u64;
        is_wanted
    }

    pub(crate) fn write(&self, sink: &Sink, members: &str) {
        sink.write(format!("{{\"e\":\"call\",{members},{},{}}}\n", self.place, self.signature));
    }

    pub(crate) fn count(&'static self, sink: &Sink) {
        let total = self.unwritten.fetch_add(1, Relaxed) + 1;
        if total == 1 {
            let _ = sink.sites.lock().map(|mut sites| sites.push(self));
        }
        if total % COUNTED_AT_ONCE == 0 {
            self.write_count(sink, COUNTED_AT_ONCE);
        }
    }

    fn write_count(&self, sink: &Sink, calls: u64) {
        sink.write(format!("{{\"e\":\"count\",{},\"calls\":{calls}}}\n", self.place));
    }
}

impl Sink {
    /// There is none unless Haiku runs the program.
    pub fn get() -> Option<&'static Sink> {
        static SINK: OnceLock<Option<Sink>> = OnceLock::new();
        SINK.get_or_init(Sink::open).as_ref()
    }

    fn open() -> Option<Sink> {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).ok()?.as_micros();
        let name = format!("rust-{now}-{}.jsonl", std::process::id());
        let file = File::create(Path::new(&env::var_os("HAIKU_RECORD_DIR")?).join(name)).ok()?;
        let limit = env::var("HAIKU_RECORD_LIMIT").ok()?.parse().ok()?;
        // SAFETY: the callback takes nothing and does not unwind.
        unsafe { atexit(write_last_counts) };
        Some(Sink { file: Mutex::new(file), sites: Mutex::default(), limit })
    }

    fn write(&self, line: String) {
        let _ = self.file.lock().map(|mut file| file.write_all(line.as_bytes()));
    }
}

extern "C" fn write_last_counts() {
    let Some(sink) = Sink::get() else { return };
    let Ok(sites) = sink.sites.lock() else { return };
    for site in sites.iter() {
        site.write_count(sink, site.unwritten.load(Relaxed) % COUNTED_AT_ONCE);
    }
}
