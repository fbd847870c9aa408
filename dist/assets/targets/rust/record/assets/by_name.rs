//! Inside a generic function nothing is known of `T` but its name. The names of built-in types are unambiguous, since
//! every other type's starts with its crate's, so such a value can still be read.

use crate::show::{Look, Show};
use crate::value::Value;
use std::any::type_name;

pub fn read<T: ?Sized>(value: &T, look: &mut Look) -> Option<Value> {
    // SAFETY: the address is that of a live value of the named type.
    unsafe { read_at(type_name::<T>(), (value as *const T).cast(), look) }
}

unsafe fn read_at(name: &str, at: *const u8, look: &mut Look) -> Option<Value> {
    macro_rules! first_of {
        ($($type:ty),*) => { None$(.or_else(|| read_as::<$type>(name, at)))* };
    }
    let found = first_of!(&str, String, char, bool, f32, f64, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);
    match found? {
        Found::One(value) => Some(value.map_or(Value::Nothing, |value| value.show(look))),
        Found::Many(length, item) => Some(look.list(length, &*item)),
    }
}

type Item<'a> = &'a dyn Show;

enum Found<'a> {
    One(Option<Item<'a>>),
    Many(usize, Box<dyn Fn(usize) -> Item<'a> + 'a>),
}

/// Finds a `T`, an `Option`, an array, a `Vec` or a slice of `T`, or a reference to one of those.
unsafe fn read_as<'a, T: Show + 'a>(name: &str, at: *const u8) -> Option<Found<'a>> {
    let many = |items: &'a [T]| Some(Found::Many(items.len(), Box::new(move |index| &items[index])));
    let one = |value: Option<&'a T>| Some(Found::One(value.map(|value| value as &dyn Show)));
    match name {
        _ if name == type_name::<T>() => one(Some(&*at.cast())),
        _ if name == type_name::<Option<T>>() => one((*at.cast::<Option<T>>()).as_ref()),
        _ if name == type_name::<Option<&T>>() => one(*at.cast()),
        _ if name == type_name::<Vec<T>>() => many(&*at.cast::<Vec<T>>()),
        _ if name == type_name::<&[T]>() || name == type_name::<&mut [T]>() => many(*at.cast()),
        _ => match array_length(name, type_name::<T>()) {
            Some(length) => many(std::slice::from_raw_parts(at.cast(), length)),
            None => read_as::<T>(referent(name)?, *at.cast()),
        },
    }
}

fn array_length(name: &str, item: &str) -> Option<usize> {
    name.strip_prefix('[')?.strip_prefix(item)?.strip_prefix("; ")?.strip_suffix(']')?.parse().ok()
}

/// Whatever is recognised behind a reference has a size, so the reference is one address.
fn referent(name: &str) -> Option<&str> {
    name.strip_prefix("&mut ").or(name.strip_prefix('&'))
}
