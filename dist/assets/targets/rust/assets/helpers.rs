// The `haiku` module of generated Rust tests. Each file gets a copy of what it uses. Lines stay short, and every
// import stands alone, so that rustfmt leaves the copy as it is.

use std::any::type_name;

use std::env::var;

use std::fmt::Debug;

use std::fmt::Display;

use std::future::Future;

use std::panic::catch_unwind;

use std::panic::resume_unwind;

use std::panic::AssertUnwindSafe;

use std::sync::Arc;

use std::task::Context;

use std::task::Poll;

use std::task::Wake;

use std::thread;

/// Has a method of its own where the value's type allows, and else that of `Fallback`.
pub struct Probe<T>(pub T);

impl<T, E> Probe<Result<T, E>> {
    pub fn result(self) -> Result<T, E> {
        self.0
    }
}

impl<T> Probe<Option<T>> {
    pub fn option(self) -> Option<T> {
        self.0
    }
}

impl<T: Debug> Probe<T> {
    pub fn debug(&self) -> Option<String> {
        Some(format!("{:?}", self.0))
    }
}

impl<T: Display> Probe<T> {
    pub fn display(&self) -> Option<String> {
        Some(self.0.to_string())
    }
}

pub trait Fallback<T>: Sized {
    fn result(self) -> Result<T, ()>;
    fn option(self) -> Option<T>;
    fn name(&self) -> String {
        type_name::<T>().trim_start_matches('&').to_string()
    }
    fn debug(&self) -> Option<String> {
        None
    }
    fn display(&self) -> Option<String> {
        None
    }
}

impl<T> Fallback<T> for Probe<T> {
    fn result(self) -> Result<T, ()> {
        Ok(self.0)
    }
    fn option(self) -> Option<T> {
        Some(self.0)
    }
}

#[track_caller]
pub fn fail(expected: &str, actual: &str) -> ! {
    panic!("expected: {}\nactual: {}", expected, actual)
}

pub fn as_text(shown: Option<String>, name: String) -> String {
    let bits = name.trim_start_matches(['i', 'u', 'f']);
    let is_number = bits == "size" || bits.parse::<u8>().is_ok();
    match shown {
        Some(text) if !is_number && name != "bool" => text,
        _ => fail("a text", &format!("a value of type {}", name)),
    }
}

/// A value of a type that the sources do not tell, in a form that a literal can equal.
pub fn plain(value: &dyn Debug) -> String {
    let shown = format!("{:?}", value);
    let inner = shown.strip_prefix("Some(");
    let inner = inner.and_then(|rest| rest.strip_suffix(')'));
    let shown = inner.unwrap_or(&shown);
    shown.strip_suffix(".0").unwrap_or(shown).to_string()
}

pub fn number(value: &dyn Debug) -> f64 {
    let shown = plain(value);
    match shown.parse::<f64>() {
        Ok(number) if !number.is_nan() => number,
        _ => fail("a number", &shown),
    }
}

pub fn is_near(got: &dyn Debug, want: f64, limit: Option<f64>) -> bool {
    let usual = if want == 0.0 { 1e-9 } else { want * 1e-6 };
    let limit = limit.unwrap_or(usual.abs());
    let got = number(got);
    got == want || (want.is_finite() && (got - want).abs() <= limit)
}

/// Whether `name` is the value's type, its variant, or its `kind`.
pub fn is_named<T>(_value: &T, shown: &str, name: &str) -> bool {
    let path = type_name::<T>().split('<').next().unwrap_or("");
    let starts = |text: &str| {
        let mut words = text.split(|c: char| !c.is_alphanumeric());
        words.next() == Some(name)
    };
    let kind = shown.split("kind: ").nth(1).unwrap_or("");
    path.rsplit(':').next() == Some(name) || starts(shown) || starts(kind)
}

/// A text holds its parts, and a list its items.
pub trait Holder {
    fn holds(&self, wanted: &str) -> bool;
}

impl Holder for str {
    fn holds(&self, wanted: &str) -> bool {
        self.contains(wanted)
    }
}

impl<T: AsRef<str>> Holder for [T] {
    fn holds(&self, wanted: &str) -> bool {
        self.iter().any(|item| item.as_ref() == wanted)
    }
}

/// The message that the action panics with.
pub fn panic_of<T>(action: impl FnOnce() -> T) -> String {
    let cause = match catch_unwind(AssertUnwindSafe(action)) {
        Ok(_) => fail("a panic", "no panic"),
        Err(cause) => cause,
    };
    let fixed = cause.downcast_ref::<&str>();
    let owned = cause.downcast_ref::<String>().cloned();
    owned.unwrap_or(fixed.unwrap_or(&"").to_string())
}

/// Ends the steps of an attempt, so that a `return` among them cannot skip the rest.
pub struct Finished;

/// Holds back a failure until the test has cleaned up.
pub fn attempt(steps: impl FnOnce() -> Finished) -> thread::Result<Finished> {
    catch_unwind(AssertUnwindSafe(steps))
}

pub fn conclude(outcome: thread::Result<Finished>) {
    if let Err(cause) = outcome {
        resume_unwind(cause);
    }
}

/// Whether the error names what the sentence gave, and nothing that was filled in.
pub fn is_about(error: &str, given: &str, filled: &str) -> bool {
    let mut text = String::from(" ");
    let mut last = ' ';
    for c in error.chars().chain([' ']) {
        let starts_word = c.is_uppercase() && last.is_lowercase();
        if (starts_word || !c.is_alphanumeric()) && !text.ends_with(' ') {
            text.push(' ');
        }
        text.extend(c.to_lowercase().filter(|c| c.is_alphanumeric()));
        last = c;
    }
    let found = |word, end| text.contains(&[" ", word, end].concat());
    let has = |word| found(word, " ") || found(word, "s ");
    let names = |words| str::split_terminator(words, '|').any(has);
    names(given) && !names(filled)
}

/// Whether a call with plain values neither panics nor says that it failed.
pub fn passes(control: impl FnOnce() -> bool) -> bool {
    catch_unwind(AssertUnwindSafe(control)).unwrap_or(false)
}

/// Rules out the panic of code that is yet to be written.
pub fn written(message: String) -> String {
    let stubs = ["not yet implemented", "not implemented"];
    if stubs.iter().any(|stub| message.starts_with(stub)) {
        fail("a panic of finished code", &message);
    }
    message
}

pub fn env(name: &str) -> String {
    var(name).unwrap_or_else(|_| fail(&format!("${}", name), "it is not set"))
}

pub fn block_on<F: Future>(future: F) -> F::Output {
    struct Unpark(thread::Thread);
    impl Wake for Unpark {
        fn wake(self: Arc<Self>) {
            self.0.unpark();
        }
    }
    let waker = Arc::new(Unpark(thread::current())).into();
    let mut context = Context::from_waker(&waker);
    let mut future = Box::pin(future);
    loop {
        match future.as_mut().poll(&mut context) {
            Poll::Ready(output) => return output,
            Poll::Pending => thread::park(),
        }
    }
}
