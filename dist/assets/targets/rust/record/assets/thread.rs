//! What is known of the running thread: whether it is inside the project's code, its test, and the blocks it ran.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Once, OnceLock};

const CACHED: usize = 256;
const NO_BLOCK: usize = usize::MAX;

thread_local! {
    pub static IS_INSIDE: Cell<bool> = const { Cell::new(false) };
    static IS_TRACING: Cell<bool> = const { Cell::new(false) };
    /// Blocks that have run twice in this call, so that a hot loop need not reach for `STATE`.
    static SPENT: Cell<[usize; CACHED]> = const { Cell::new([NO_BLOCK; CACHED]) };
    static IS_QUIET: Cell<bool> = const { Cell::new(false) };
    static STATE: RefCell<State> = RefCell::new(State { test: test_name(), ..State::default() });
}

#[derive(Default)]
pub struct State {
    pub test: Option<String>,
    pub panic: Option<String>,
    /// How often this thread called each function, by the function's number.
    pub calls: Vec<u64>,
    pub hazards: Hazards,
    hits: Vec<u8>,
    paths: Vec<usize>,
}

/// How often the thread ran code with outside effects, and code that reads the clock or a random source.
#[derive(Clone, Copy, Default)]
pub struct Hazards {
    pub effects: u64,
    pub chances: u64,
}

pub fn note_effect() {
    with(|state| state.hazards.effects += 1);
}

pub fn note_chance() {
    with(|state| state.hazards.chances += 1);
}

/// Gives nothing while the thread is ending, or when the project's allocator has led back here.
pub fn with<T>(action: impl FnOnce(&mut State) -> T) -> Option<T> {
    let result = STATE.try_with(|state| state.try_borrow_mut().ok().map(|mut state| action(&mut state)));
    result.ok().flatten()
}

/// A block ran. Running it once and running it again are two paths.
#[inline(never)]
pub fn hit(block: usize) {
    if IS_TRACING.with(Cell::get) && SPENT.with(|spent| cached(spent, block).get()) != block {
        count_hit(block);
    }
}

fn cached(spent: &Cell<[usize; CACHED]>, block: usize) -> &Cell<usize> {
    let spent: &Cell<[usize]> = spent;
    &spent.as_slice_of_cells()[block % CACHED]
}

#[cold]
fn count_hit(block: usize) {
    with(|state| {
        let hits = slot(&mut state.hits, block);
        if *hits < 2 {
            state.paths.push(block * 2 + *hits as usize);
            *hits += 1;
        } else {
            SPENT.with(|spent| cached(spent, block).set(block));
        }
    });
}

pub fn start_tracing() {
    IS_TRACING.with(|flag| flag.set(true));
}

pub fn stop_tracing() -> Vec<usize> {
    IS_TRACING.with(|flag| flag.set(false));
    SPENT.with(|spent| spent.set([NO_BLOCK; CACHED]));
    let paths = with(|state| {
        state.paths.iter().for_each(|path| state.hits[path / 2] = 0);
        std::mem::take(&mut state.paths)
    });
    paths.unwrap_or_default()
}

/// Keeps each panic's message, which a destructor cannot otherwise see. The hook that was there still runs.
pub fn watch_panics() {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if IS_QUIET.with(Cell::get) {
                return;
            }
            let fixed = info.payload().downcast_ref::<&str>().map(|text| text.to_string());
            with(|state| state.panic = fixed.or(info.payload().downcast_ref::<String>().cloned()));
            previous(info);
        }));
    });
}

/// Runs code that the program did not ask for, so a panic in it must not show.
pub fn quietly<T>(action: impl FnOnce() -> T) -> Option<T> {
    IS_QUIET.with(|flag| flag.set(true));
    let result = panic::catch_unwind(AssertUnwindSafe(action));
    IS_QUIET.with(|flag| flag.set(false));
    result.ok()
}

pub fn slot<T: Default>(table: &mut Vec<T>, index: usize) -> &mut T {
    if table.len() <= index {
        table.resize_with(index + 1, T::default);
    }
    &mut table[index]
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Tests,
    Doctest,
    Program,
}

/// Cargo keeps test programs in `deps`, and rustdoc has one name for all of its own.
pub fn role() -> Role {
    static ROLE: OnceLock<Role> = OnceLock::new();
    *ROLE.get_or_init(|| match std::env::current_exe().unwrap_or_default() {
        path if path.ends_with("rust_out") => Role::Doctest,
        path if path.parent().is_some_and(|folder| folder.ends_with("deps")) => Role::Tests,
        _ => Role::Program,
    })
}

/// libtest names each thread after its test.
fn test_name() -> Option<String> {
    let name = std::thread::current().name()?.to_string();
    let is_path = name.chars().all(|c| c.is_alphanumeric() || "_:#".contains(c));
    (is_path && name != "main" && role() == Role::Tests).then_some(name)
}
