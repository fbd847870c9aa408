// haiku-source-hash: da66b44e7297b937570f9eaa078b50bc54d20ab6f90c1d56e921337c97cf0adf
// haiku-format: 1
// Compiled by Haiku from cart.rs.haiku. Edit the spec, not this file.
// Signatures: f690cb097c1e

#[allow(unused_imports)]
use self::haiku::Fallback as _;

use cart::price;

use cart::Cart;
use cart::MenuError;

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

/// A value for a report, whichever traits it has.
macro_rules! show {
    ($value:expr) => {{
        let probe = haiku::Probe(&$value);
        let shown = probe.debug().or(probe.display());
        shown.unwrap_or(probe.name())
    }};
}

// Test t001_price, of the scenario at line 1: Prices
#[test]
fn t001_price() {
    // Line 2: Calling price with "tea" returns 300.
    let got = ok!(price("tea"));
    assert_eq!(got, 300);
}

// Test t002_price, of the scenario at line 1: Prices
#[test]
#[rustfmt::skip]
fn t002_price() {
    // Line 3: Calling price with "soup" fails with UnknownItem.
    let error = err!(price("soup"));
    check!(error, matches!(&error, MenuError::UnknownItem { .. }), "MenuError::UnknownItem");
}

// Test t003_ordering, of the scenario at line 5: Ordering
#[test]
fn t003_ordering() {
    // Line 6: Let order be a new Cart.
    let mut order = Cart::default();

    // Line 7: Call order.add with "tea".
    ok!(order.add("tea"));

    // Line 8: Call order.add with "cake".
    ok!(order.add("cake"));

    // Line 9: order.total() returns 750.
    let got = order.total();
    assert_eq!(got, 750);
}

#[allow(dead_code)]
mod haiku {
    use std::any::type_name;

    use std::fmt::Debug;

    use std::fmt::Display;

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
}
