//! What the instrumented copy of a crate calls. It is a crate of its own, so that `no_std`, `forbid(unsafe_code)` and
//! the user's edition do not apply to it, and so that all the crates of a process share one idea of "inside".

mod by_name;
mod call;
mod probe;
mod record;
mod show;
mod site;
mod thread;
mod value;

pub use call::{enter, never, once, Call};
pub use probe::{probe, split, words};
pub use show::{Look, Show};
pub use site::Site;
pub use std::default::Default;
pub use std::result::Result as Sides;
pub use thread::{hit, note_chance, note_effect};
pub use value::Value;

/// A place's value, by the best means that its type allows.
#[macro_export]
macro_rules! show {
    ($look:expr, $place:expr) => {
        $crate::probe(&$place).show($look)
    };
}

/// What `Display` gives for a place, if its type has that.
#[macro_export]
macro_rules! text {
    ($place:expr) => {
        $crate::words(&$place).text()
    };
}

/// Notes a function's result: an `Err` as a failure, and anything else as a value.
#[macro_export]
macro_rules! outcome {
    ($call:ident, $result:ident) => {
        match $crate::split(&$result).sides() {
            $crate::Sides::Ok(value) => $call.returned(&|look| $crate::show!(look, *value)),
            $crate::Sides::Err(error) => $call.failed(&|look| $crate::show!(look, *error), $crate::text!(*error)),
        }
    };
}
