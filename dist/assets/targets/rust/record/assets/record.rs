//! What is written of one call.

use crate::show::Look;
use crate::site::{Sink, Site};
use crate::thread::{self, Hazards};
use crate::value::{array, hash_of, join, quote, Value};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// A thread looks at this many times the limit of a function's calls, and then only at one in `SAMPLED`.
const LOOKED_AT: u64 = 4;
const SAMPLED: u64 = 1024;

static CALLS: AtomicU64 = AtomicU64::new(0);

pub type Shower<'a> = &'a dyn Fn(&mut Look) -> Value;

pub struct Record {
    pub site: &'static Site,
    n: u64,
    test: Option<String>,
    rank: u64,
    /// As they stood before the call.
    hazards: Hazards,
    pub receiver: Option<Value>,
    pub args: Vec<Value>,
    has_objects: bool,
    pub is_pure: bool,
    /// JSON members, each after a comma.
    pub outcome: String,
    pub has_ended: bool,
    pub changed: Vec<String>,
    paths: Vec<usize>,
}

impl Record {
    pub fn open(site: &'static Site) -> Option<Box<Record>> {
        let sink = Sink::get()?;
        let rank = thread::with(|state| {
            let calls = thread::slot(&mut state.calls, site.number);
            *calls += 1;
            *calls
        })?;
        if rank > sink.limit.saturating_mul(LOOKED_AT) && rank % SAMPLED != 0 {
            site.count(sink);
            return None;
        }
        thread::watch_panics();
        let (test, hazards) = thread::with(|state| {
            state.panic = None;
            (state.test.clone(), state.hazards)
        })?;
        Some(Box::new(Record {
            site,
            n: CALLS.fetch_add(1, Relaxed),
            test,
            rank,
            hazards,
            receiver: None,
            args: Vec::new(),
            has_objects: false,
            is_pure: true,
            outcome: String::new(),
            has_ended: false,
            changed: Vec::new(),
            paths: Vec::new(),
        }))
    }

    pub fn look(&mut self, show: Shower, is_result: bool) -> Value {
        let mut look = Look::default();
        look.wants_display = is_result;
        let value = show(&mut look);
        self.has_objects |= look.saw_object;
        self.is_pure &= is_result || !look.saw_shared;
        value
    }

    pub fn fail(&mut self, how: &str, name: Option<&str>, message: Option<String>) {
        let name = name.map_or(String::new(), |name| format!(r#","type":"{name}""#));
        let message = message.map_or(String::new(), |text| format!(r#","message":{}"#, quote(&text)));
        self.outcome = format!(r#","failed":{{"how":"{how}"{name}{message}}}"#);
    }

    pub fn gather_paths(&mut self) {
        self.paths.extend(thread::stop_tracing());
        self.paths.sort_unstable();
        self.paths.dedup();
    }

    pub fn close(mut self, sink: &Sink) {
        self.gather_paths();
        if !self.has_ended {
            // A future that is dropped half way has no outcome.
            if !std::thread::panicking() {
                return self.site.count(sink);
            }
            self.fail("panic", None, thread::with(|state| state.panic.clone()).flatten());
        }
        // A repeat that makes or changes an object is one more step of that object's story.
        let is_step = self.has_objects && !(self.is_pure && self.receiver.is_some());
        let key = (!is_step).then(|| hash_of(&(&self.test, &self.receiver, &self.args, &self.outcome)));
        if !self.site.admits(sink, key, &self.paths, self.test.as_ref().map(|_| self.rank)) {
            return self.site.count(sink);
        }
        // The test comes first, where verdicts.ts looks for it.
        let mut json = self.test.as_ref().map_or(String::new(), |test| format!(r#""test":{},"#, quote(test)));
        json += &format!(r#""n":{},"args":{},"pure":{}"#, self.n, array(&self.args), self.is_pure);
        json += &format!(r#","paths":[{}]{}"#, join(&self.paths, usize::to_string), self.outcome);
        let hazards = thread::with(|state| state.hazards).unwrap_or_default();
        if hazards.effects != self.hazards.effects {
            json += r#","unsafe":"effects""#;
        }
        if hazards.chances != self.hazards.chances {
            json += r#","unsteady":true"#;
        }
        if let Some(receiver) = &self.receiver {
            json += &format!(r#","self":{}"#, receiver.json());
        }
        if !self.changed.is_empty() {
            json += &format!(r#","changed":{{{}}}"#, self.changed.join(","));
        }
        self.site.write(sink, &json);
    }
}
