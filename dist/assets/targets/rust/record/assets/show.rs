//! Looks at values part by part. The project's own types get `Show` in the instrumented copy, so none needs `Debug`.

use crate::value::{hash_of, Object, Value};
use std::any::type_name;
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};
use std::ffi::{OsStr, OsString};
use std::ops::{Range, RangeInclusive};
use std::path::{Path, PathBuf};
use std::{cmp::Ordering, ptr::NonNull, rc::Rc, sync::Arc, time::Duration};

pub const MOST_BYTES: usize = 4096;
const MOST_ITEMS: usize = 128;
const MOST_PARTS: usize = 1024;
const MOST_DEPTH: usize = 24;

/// Parts of the names of types that can change behind a shared reference.
const SHARED: [&str; 7] = ["Cell", "Mutex", "Lock", "Atomic", "Sender", "Receiver", "dyn "];

pub trait Show {
    fn show(&self, look: &mut Look) -> Value;

    fn byte(&self) -> Option<u8> {
        None
    }
}

/// One look at one value. It ends early on one that is large or leads back to itself.
#[derive(Default)]
pub struct Look {
    parts: usize,
    depth: usize,
    pub(crate) wants_display: bool,
    pub(crate) saw_object: bool,
    pub(crate) saw_shared: bool,
}

impl Look {
    /// `fields` have a name where they are public. `display` is asked only of results.
    pub fn object(
        &mut self,
        (name, file, is_literal): (&'static str, &'static str, bool),
        fields: &mut [(&'static str, Value)],
        display: &dyn Fn() -> Option<String>,
    ) -> Value {
        self.saw_object = true;
        let id = hash_of(&(name, &*fields));
        let public = fields.iter_mut().filter(|(name, _)| !name.is_empty());
        let fields = public.map(|(name, value)| (*name, std::mem::replace(value, Value::Nothing)));
        let fields = fields.collect();
        // A `Display` that reads shared state might use it up, or wait for a lock.
        let display = (self.wants_display && !self.saw_shared).then(display).flatten();
        Value::Object(Object { name, file, id, fields, is_literal, display })
    }

    pub fn name<const N: usize>(&mut self, name: &'static str, file: &'static str, args: [Value; N]) -> Value {
        Value::Name(name, file, args.into())
    }

    pub fn opaque(&mut self, name: &'static str) -> Value {
        self.saw_shared |= SHARED.iter().any(|part| name.contains(part));
        Value::Opaque(name, 0)
    }

    pub(crate) fn part<T: Show + ?Sized>(&mut self, value: &T) -> Value {
        self.parts += 1;
        if self.parts > MOST_PARTS || self.depth > MOST_DEPTH {
            return Value::Opaque(type_name::<T>(), 0);
        }
        self.depth += 1;
        let shown = value.show(self);
        self.depth -= 1;
        shown
    }

    pub(crate) fn list<'a>(&mut self, length: usize, item: &dyn Fn(usize) -> &'a dyn Show) -> Value {
        if (1..=MOST_BYTES).contains(&length) && item(0).byte().is_some() {
            return Value::Bytes((0..length).filter_map(|index| item(index).byte()).collect());
        }
        self.items("list", (0..length).map(item))
    }

    fn items<'a, T: Show + ?Sized + 'a>(
        &mut self,
        tag: &'static str,
        items: impl ExactSizeIterator<Item = &'a T>,
    ) -> Value {
        if items.len() > MOST_ITEMS {
            return Value::Opaque("a long list", items.len() as u64);
        }
        let mut items: Vec<Value> = items.map(|item| self.part(item)).collect();
        if tag == "set" {
            items.sort();
        }
        Value::Items(tag, items)
    }

    fn map<'a, K: Show + 'a, V: Show + 'a>(&mut self, all: impl ExactSizeIterator<Item = (&'a K, &'a V)>) -> Value {
        if all.len() > MOST_ITEMS {
            return Value::Opaque("a large map", all.len() as u64);
        }
        let mut entries: Vec<_> = all.map(|(key, value)| (self.part(key), self.part(value))).collect();
        entries.sort();
        Value::Map(entries)
    }
}

macro_rules! shows {
    ($([$($generics:tt)*] $type:ty: |$value:pat_param, $look:pat_param| $shown:expr;)*) => {$(
        impl<$($generics)*> Show for $type {
            fn show(&self, $look: &mut Look) -> Value {
                let $value = self;
                $shown
            }
        }
    )*};
}

macro_rules! integers {
    ($($type:ty)*) => { shows! { $([] $type: |number, _| Value::Integer(number.to_string());)* } };
}

integers!(i8 i16 i32 i64 i128 isize u16 u32 u64 u128 usize);

shows! {
    [] bool: |value, _| Value::Boolean(*value);
    [] char: |value, _| Value::Text(value.to_string());
    [] f32: |value, _| Value::Float(format!("{value:?}").replace("inf", "Infinity"));
    [] f64: |value, _| Value::Float(format!("{value:?}").replace("inf", "Infinity"));
    [] String: |text, look| text.as_str().show(look);
    [] OsStr: |text, look| text.to_str().map_or(Value::Opaque("OsStr", 0), |text| text.show(look));
    [] OsString: |text, look| text.as_os_str().show(look);
    [] Path: |path, look| path.as_os_str().show(look);
    [] PathBuf: |path, look| path.as_os_str().show(look);
    [] Duration: |time, _| Value::Text(format!("{time:?}"));
    [] Ordering: |order, _| Value::Code(format!("std::cmp::Ordering::{order:?}"));
    [] Range<usize>: |range, _| Value::Code(format!("{range:?}"));
    [] RangeInclusive<usize>: |range, _| Value::Code(format!("{range:?}"));
    [T: Show + ?Sized] &T: |inner, look| (**inner).show(look);
    [T: Show + ?Sized] &mut T: |inner, look| (**inner).show(look);
    [T: Show + ?Sized] Box<T>: |inner, look| (**inner).show(look);
    [T: Show + ?Sized] Rc<T>: |inner, look| (**inner).show(look);
    [T: Show + ?Sized] Arc<T>: |inner, look| (**inner).show(look);
    [T: Show + ToOwned + ?Sized] Cow<'_, T>: |inner, look| (**inner).show(look);
    [T] NonNull<T>: |pointer, _| Value::Opaque("a pointer", pointer.as_ptr() as usize as u64);
    [T] *const T: |pointer, _| Value::Opaque("a pointer", *pointer as usize as u64);
    [T] *mut T: |pointer, _| Value::Opaque("a pointer", *pointer as usize as u64);
    [T: Show, const N: usize] [T; N]: |items, look| items[..].show(look);
    [T: Show] Vec<T>: |items, look| items[..].show(look);
    [T: Show] VecDeque<T>: |items, look| look.items("list", items.iter());
    [T: Show] LinkedList<T>: |items, look| look.items("list", items.iter());
    [T: Show] BTreeSet<T>: |items, look| look.items("set", items.iter());
    [T: Show, S] HashSet<T, S>: |items, look| look.items("set", items.iter());
    [K: Show, V: Show] BTreeMap<K, V>: |entries, look| look.map(entries.iter());
    [K: Show, V: Show, S] HashMap<K, V, S>: |entries, look| look.map(entries.iter());
    [] (): |_, _| tuple([]);
    [A: Show, B: Show] (A, B): |(a, b), look| tuple([a.show(look), b.show(look)]);
    [A: Show, B: Show, C: Show] (A, B, C): |(a, b, c), look| tuple([a.show(look), b.show(look), c.show(look)]);
    [A: Show, B: Show, C: Show, D: Show] (A, B, C, D): |(a, b, c, d), look| {
        tuple([a.show(look), b.show(look), c.show(look), d.show(look)])
    };
    [T: Show] Option<T>: |option, look| match option.as_ref().map(|inner| inner.show(look)) {
        Some(Value::Nothing) => look.name("Some", "", [Value::Nothing]),
        inner => inner.unwrap_or(Value::Nothing),
    };
    [T: Show, E: Show] Result<T, E>: |result, look| match result {
        Ok(value) => Value::Name("Ok", "", vec![value.show(look)]),
        Err(error) => Value::Name("Err", "", vec![error.show(look)]),
    };
    [T: Show + Copy] Cell<T>: |cell, look| Value::Opaque("Cell", hash_of(&(look.opaque("Cell"), cell.get().show(look))));
    [T: Show] RefCell<T>: |cell, look| {
        let contents = (look.opaque("RefCell"), cell.try_borrow().ok().map(|inner| look.part(&*inner)));
        Value::Opaque("RefCell", hash_of(&contents))
    };
}

impl Show for u8 {
    fn show(&self, _: &mut Look) -> Value {
        Value::Integer(self.to_string())
    }

    fn byte(&self) -> Option<u8> {
        Some(*self)
    }
}

impl Show for str {
    fn show(&self, _: &mut Look) -> Value {
        match self.len() {
            0..=MOST_BYTES => Value::Text(self.into()),
            length => Value::Opaque("a long text", length as u64),
        }
    }
}

impl<T: Show> Show for [T] {
    fn show(&self, look: &mut Look) -> Value {
        look.list(self.len(), &|index| &self[index])
    }
}

fn tuple<const N: usize>(items: [Value; N]) -> Value {
    Value::Items("tuple", items.into())
}
