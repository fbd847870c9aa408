// Added to the copy of a generated file that Haiku builds: tells the runner where a test is, and why it panicked.
extern crate std;

use self::std::boxed::Box;
use self::std::io::{stdout, Write};
use self::std::string::{String, ToString};
use self::std::sync::Once;

use self::std::{format, panic};

static HOOK: Once = Once::new();

pub fn announce(text: &str) {
    HOOK.call_once(|| {
        panic::set_hook(Box::new(|info| {
            let place = info.location().map(ToString::to_string);
            let owned = info.payload().downcast_ref::<String>();
            let fixed = info.payload().downcast_ref::<&str>().cloned();
            let message = owned.map(String::as_str).or(fixed).unwrap_or("");
            let place = hex(&place.unwrap_or_default());
            print(&format!("haiku:panic {} {}", place, hex(message)));
        }))
    });
    print(text);
}

pub fn fail() {
    panic::resume_unwind(Box::new(()));
}

/// The test goes on to clean up, but this is where it failed.
pub fn note<T, E>(outcome: &Result<T, E>) {
    if outcome.is_err() {
        print("haiku:failed");
    }
}

fn print(line: &str) {
    let _ = stdout().write_all(format!("\n{}\n", line).as_bytes());
}

// A message may hold line breaks, and must stay on one line.
fn hex(text: &str) -> String {
    text.bytes().map(|byte| format!("{:02x}", byte)).collect()
}
