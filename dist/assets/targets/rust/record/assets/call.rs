//! One call of an instrumented function, from its arguments to its outcome.

use crate::record::{Record, Shower};
use crate::show::Look;
use crate::site::{Sink, Site};
use crate::thread::{self, Role, IS_INSIDE};
use crate::value::{Object, Value};
use std::future::Future;
use std::mem::ManuallyDrop;
use std::pin::Pin;
use std::sync::atomic::Ordering::Relaxed;
use std::task::{Context, Poll};

pub struct Call {
    /// Whether the function should show its arguments and its result.
    pub is_watched: bool,
    /// It came from outside, and what it calls is not to be observed.
    is_boundary: bool,
    /// It is what has the thread marked as inside just now.
    is_running: bool,
    /// `close` takes it. Left to the compiler, its destructor would be built unoptimised into every caller.
    record: ManuallyDrop<Option<Box<Record>>>,
}

#[inline(never)]
pub fn enter(site: &'static Site) -> Call {
    let mut call = Call::unwatched();
    if call.is_boundary {
        call.cross(site);
    }
    call
}

/// A closure that is passed through here is `FnOnce`, and so may give away what it borrowed.
#[inline(always)]
pub fn once<T>(body: impl FnOnce() -> T) -> T {
    body()
}

/// Tells the compiler the type of an `async` block, from a branch that never runs.
pub fn never<T>() -> T {
    unreachable!()
}

impl Call {
    /// For a function whose calls are not written: what it calls still comes from inside.
    pub fn unwatched() -> Call {
        let is_boundary = !IS_INSIDE.with(|flag| flag.replace(true));
        Call { is_watched: false, is_boundary, is_running: is_boundary, record: ManuallyDrop::new(None) }
    }

    pub fn receiver(&mut self, show: Shower) {
        self.note(|record| record.receiver = Some(record.look(show, false)));
    }

    pub fn argument(&mut self, show: Shower) {
        self.note(|record| {
            let value = record.look(show, false);
            record.args.push(value);
        });
    }

    /// The arguments are all there, and the function's own code is about to run.
    pub fn begin(&mut self, is_pure: bool) {
        let Some(record) = &mut *self.record else { return };
        record.is_pure &= is_pure;
        let is_loop = record.site.is_procedure && thread::role() == Role::Program;
        let is_open = is_loop || record.receiver.iter().chain(&record.args).any(Value::is_foreign);
        record.site.is_open.store(is_open, Relaxed);
        if is_open {
            self.open_up();
        } else {
            thread::start_tracing();
        }
    }

    /// The function's own code has run. Looking at the result may run more, which nobody called.
    pub fn end(&mut self) {
        self.is_running |= !IS_INSIDE.with(|flag| flag.replace(true));
        self.note(|record| record.has_ended = true);
    }

    pub fn returned(&mut self, show: Shower) {
        self.note(|record| {
            let value = record.look(show, true);
            if value == Value::Nothing {
                record.outcome += r#","meansNone":true"#;
            }
            if !value.is_unit() {
                record.outcome += &format!(r#","returned":{}"#, value.json());
            }
        });
    }

    /// `Display::fmt` is written down as `to_string`, unless printing again might do harm.
    pub fn printed(&mut self, display: &dyn Fn() -> Option<String>) {
        if self.record.as_ref().is_some_and(|record| record.is_pure) {
            self.returned(&|look| display().map_or_else(|| look.opaque("String"), Value::Text));
        }
    }

    pub fn failed(&mut self, show: Shower, message: Option<String>) {
        self.note(|record| {
            let mut look = Look::default();
            match show(&mut look) {
                Value::Name(name, ..) | Value::Object(Object { name, .. }) => record.fail("error", Some(name), message),
                error if error.is_unit() || matches!(error, Value::Text(_) | Value::Opaque(..)) => {
                    record.fail("error", None, message)
                }
                plain => record.outcome += &format!(r#","returned":{}"#, look.name("Err", "", [plain]).json()),
            }
        });
    }

    /// `is_result` says that the function returned its receiver, which is then checked already.
    pub fn receiver_after(&mut self, is_result: bool, show: Shower) {
        self.note(|record| {
            let Value::Object(mut after) = record.look(show, false) else { return };
            record.outcome += &format!(r#","selfAfter":"{:x}""#, after.id);
            let Some(Value::Object(before)) = &record.receiver else { return };
            after.fields.retain(|field| !before.fields.contains(field));
            if !after.fields.is_empty() && !is_result {
                after.is_literal = false;
                record.changed.push(format!(r#""self":{}"#, Value::Object(after).json()));
            }
        });
    }

    pub fn argument_after(&mut self, index: usize, show: Shower) {
        self.note(|record| {
            let value = record.look(show, false);
            if value != record.args[index] {
                record.changed.push(format!(r#""{index}":{}"#, value.json()));
            }
        });
    }

    /// Other tasks run on this thread between polls, and the next poll may be on another.
    pub fn awaiting<F: Future>(&mut self, body: F) -> Awaited<'_, F> {
        self.pause();
        Awaited { call: self, body }
    }

    #[inline(never)]
    fn cross(&mut self, site: &'static Site) {
        if std::thread::panicking() {
            return;
        }
        *self.record = Record::open(site);
        self.is_watched = self.record.is_some();
        if !self.is_watched && site.is_open.load(Relaxed) {
            self.open_up();
        }
    }

    fn note(&mut self, change: impl FnOnce(&mut Record)) {
        self.record.as_deref_mut().map(change);
    }

    fn open_up(&mut self) {
        self.pause();
        self.is_boundary = false;
    }

    fn resume(&mut self) {
        self.is_running = self.is_boundary && !IS_INSIDE.with(|flag| flag.replace(true));
        if self.is_running && self.is_watched {
            thread::start_tracing();
        }
    }

    fn pause(&mut self) {
        if std::mem::take(&mut self.is_running) {
            self.note(Record::gather_paths);
            IS_INSIDE.with(|flag| flag.set(false));
        }
    }

    #[inline(never)]
    fn close(&mut self) {
        if let (Some(record), Some(sink)) = (self.record.take(), Sink::get()) {
            self.is_running |= !IS_INSIDE.with(|flag| flag.replace(true));
            record.close(sink);
        }
        self.pause();
    }
}

impl Drop for Call {
    #[inline(never)]
    fn drop(&mut self) {
        if self.is_watched || self.is_running {
            self.close();
        }
    }
}

pub struct Awaited<'a, F> {
    call: &'a mut Call,
    body: F,
}

impl<F: Future> Future for Awaited<'_, F> {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, context: &mut Context) -> Poll<F::Output> {
        // SAFETY: `body` is never moved out.
        let Awaited { call, body } = unsafe { self.get_unchecked_mut() };
        call.resume();
        let poll = unsafe { Pin::new_unchecked(body) }.poll(context);
        if poll.is_pending() {
            call.pause();
        }
        poll
    }
}
