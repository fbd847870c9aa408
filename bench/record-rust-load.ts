/**
 * Millions of calls in a debug build, bare and recorded: the program's processor time and peak memory. Linux only.
 * Usage: npx tsx bench/record-rust-load.ts
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { haiku, inScratchProject } from "./timing.js";

const FILES = {
  "Cargo.toml": '[package]\nname = "load"\nedition = "2021"\n',
  "src/lib.rs": `pub fn slug(text: &str) -> String { text.to_lowercase().replace(' ', "-") }
pub fn next(n: u64) -> u64 { n + 1 }
pub fn fib(n: u64) -> u64 { if n < 2 { n } else { fib(n - 1) + fib(n - 2) } }
`,
  "src/main.rs": `fn main() {
    let args: Vec<String> = std::env::args().collect();
    let size: u64 = args[2].parse().unwrap();
    match args[1].as_str() {
        "slug" => (0..size).for_each(|n| drop(load::slug(&format!("Hello, World {n}")))),
        "next" => assert_eq!((0..size).fold(0, |n, _| load::next(n)), size),
        _ => assert!(load::fib(size) > 0),
    }
    let read = |name| std::fs::read_to_string(format!("/proc/self/{name}")).unwrap();
    std::fs::write("usage.txt", read("schedstat") + &read("status")).unwrap();
}
`,
};

await inScratchProject(async ({ dir, write, time }) => {
  write(FILES);
  const measure = async (command: string[]): Promise<string> => {
    await time(command);
    const [, nanoseconds, kilobytes] =
      /^(\d+).*VmHWM:\s*(\d+)/s.exec(readFileSync(join(dir, "usage.txt"), "utf8")) ?? [];
    return `${(Number(nanoseconds) / 1e9).toFixed(2)} s of CPU, ${(Number(kilobytes) / 1024).toFixed(1)} MB`;
  };
  for (const work of ["slug 1000000", "next 10000000", "fib 35"]) {
    const line = `cargo run -- ${work}`;
    console.log(`${work}: bare ${await measure(line.split(" "))}; recorded ${await measure(haiku("record", line))}`);
  }
});
