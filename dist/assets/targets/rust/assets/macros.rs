// The macros of generated Rust tests. Each file gets a copy of those that it uses.

/// Fails, showing the value, unless the condition holds.
macro_rules! check {
    ($got:expr, $holds:expr, $expected:expr) => {
        if !$holds {
            haiku::fail(&$expected, &show!($got));
        }
    };
}

/// The value of a `Result`, or of anything else.
macro_rules! ok {
    ($value:expr) => {
        match haiku::Probe($value).result() {
            Ok(value) => value,
            Err(error) => haiku::fail("no error", &show!(error)),
        }
    };
}

/// The error of a `Result`.
macro_rules! err {
    ($value:expr) => {
        match haiku::Probe($value).result() {
            Ok(value) => haiku::fail("an error", &show!(value)),
            Err(error) => error,
        }
    };
}

/// The value of an `Option`, or of anything else.
macro_rules! some {
    ($value:expr) => {
        match haiku::Probe($value).option() {
            Some(value) => value,
            None => haiku::fail("a value", "None"),
        }
    };
}

/// A value as text: by `Display`, or failing that by `Debug`.
macro_rules! text {
    ($value:expr) => {{
        let probe = haiku::Probe(&$value);
        let shown = probe.display().or(probe.debug());
        haiku::as_text(shown, probe.name())
    }};
}

/// A value for a report, whichever traits it has.
macro_rules! show {
    ($value:expr) => {{
        let probe = haiku::Probe(&$value);
        let shown = probe.debug().or(probe.display());
        shown.unwrap_or(probe.name())
    }};
}
