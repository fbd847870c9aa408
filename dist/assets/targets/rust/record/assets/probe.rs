//! Chooses by the traits that a type has. A method is looked for on each wrapper in turn, through `Deref`, and one
//! whose bounds are not met is passed over.

use crate::by_name;
use crate::show::{Look, Show, MOST_BYTES};
use crate::thread;
use crate::value::Value;
use std::any::type_name;
use std::fmt::{self, Display, Write};
use std::ops::Deref;
use std::path::Path;

macro_rules! chain {
    ($last:ident) => {
        pub struct $last<'a, T: ?Sized>(&'a T);

        impl<'a, T: ?Sized> $last<'a, T> {
            fn new(value: &'a T) -> Self {
                Self(value)
            }
        }
    };
    ($first:ident $next:ident $($rest:ident)*) => {
        pub struct $first<'a, T: ?Sized>(&'a T, $next<'a, T>);

        impl<'a, T: ?Sized> $first<'a, T> {
            fn new(value: &'a T) -> Self {
                Self(value, $next::new(value))
            }
        }

        impl<'a, T: ?Sized> Deref for $first<'a, T> {
            type Target = $next<'a, T>;

            fn deref(&self) -> &Self::Target {
                &self.1
            }
        }

        chain!($next $($rest)*);
    };
}

chain!(ByShow ByStr ByDisplay ByBytes ByPath ByName);
chain!(WithDisplay WithoutDisplay);
chain!(Fallible Infallible);

pub fn probe<T: ?Sized>(value: &T) -> ByShow<'_, T> {
    ByShow::new(value)
}

pub fn words<T: ?Sized>(value: &T) -> WithDisplay<'_, T> {
    WithDisplay::new(value)
}

pub fn split<T>(value: &T) -> Fallible<'_, T> {
    Fallible::new(value)
}

impl<T: Show + ?Sized> ByShow<'_, T> {
    pub fn show(&self, look: &mut Look) -> Value {
        look.part(self.0)
    }
}

impl<T: AsRef<str> + ?Sized> ByStr<'_, T> {
    pub fn show(&self, look: &mut Look) -> Value {
        self.0.as_ref().show(look)
    }
}

impl<T: Display + ?Sized> ByDisplay<'_, T> {
    pub fn show(&self, look: &mut Look) -> Value {
        by_name::read(self.0, look).unwrap_or_else(|| {
            // An adapter or a trait object is not a value that a text could stand for, and may print only once.
            let name = type_name::<T>();
            let text = (!name.contains(['<', ' '])).then(|| display(&self.0));
            text.flatten().map_or_else(|| look.opaque(name), Value::Text)
        })
    }
}

impl<T: AsRef<[u8]> + ?Sized> ByBytes<'_, T> {
    pub fn show(&self, look: &mut Look) -> Value {
        by_name::read(self.0, look).unwrap_or_else(|| self.0.as_ref().show(look))
    }
}

impl<T: AsRef<Path> + ?Sized> ByPath<'_, T> {
    pub fn show(&self, look: &mut Look) -> Value {
        self.0.as_ref().show(look)
    }
}

impl<T: ?Sized> ByName<'_, T> {
    pub fn show(&self, look: &mut Look) -> Value {
        by_name::read(self.0, look).unwrap_or_else(|| look.opaque(type_name::<T>()))
    }
}

impl<T: Display + ?Sized> WithDisplay<'_, T> {
    pub fn text(&self) -> Option<String> {
        display(&self.0)
    }
}

impl<T: ?Sized> WithoutDisplay<'_, T> {
    pub fn text(&self) -> Option<String> {
        None
    }
}

impl<'a, T, E> Fallible<'a, Result<T, E>> {
    pub fn sides(&self) -> Result<&'a T, &'a E> {
        self.0.as_ref()
    }
}

impl<'a, T> Infallible<'a, T> {
    pub fn sides(&self) -> Result<&'a T, &'a ()> {
        Ok(self.0)
    }
}

fn display(value: &dyn Display) -> Option<String> {
    struct Bounded(String);

    impl Write for Bounded {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0.push_str(text);
            (self.0.len() <= MOST_BYTES).then_some(()).ok_or(fmt::Error)
        }
    }

    let mut text = Bounded(String::new());
    thread::quietly(|| write!(text, "{value}"))?.ok()?;
    Some(text.0)
}
