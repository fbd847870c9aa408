import { expect, test } from "vitest";
import { splitWords } from "../../../src/recording/backend/detect-language.js";
import { readCommand } from "../../../src/targets/rust/record/command.js";
import { VerdictReader } from "../../../src/targets/rust/record/verdicts.js";
import { createProject } from "../../helpers/run-haiku.js";

const read = (command: string) => readCommand({ command, words: splitWords(command), cwd: "/shop" });

test.each([
  [
    "cargo test parse --test parser -- --nocapture",
    "test --no-run --test=parser",
    "cargo test X parse --test parser -- --nocapture",
  ],
  [
    "cargo +beta -q t --frozen -p test",
    "+beta -q test --no-run --offline -ptest",
    "cargo +beta -q t X --offline -p test",
  ],
  ["cargo test --doc --locked", "build", "cargo test X --doc"],
  ["A=1 cargo run --bin b in.txt --locked", "build --bin=b", "A=1 cargo run X --bin b in.txt --locked"],
  ["cargo run --target-dir 'a b' -- --locked > out", "build", "cargo run X -- --locked > out"],
  ["cargo test --lib && cargo test --test a", "test --no-run --lib", "cargo test X --lib && cargo test X --test a"],
])("%s", (line, build, rewritten) => {
  expect(read(line).buildArgs.join(" ")).toBe(build);
  expect(read(line).rewrite(["X"])).toBe(rewritten);
});

test("finds the crate through cd and --manifest-path, and builds with the line's own variables", () => {
  expect(read("cd a && RUSTFLAGS='--cfg x=1' cargo test --manifest-path b/Cargo.toml")).toMatchObject({
    cwd: "/shop/a",
    from: "/shop/a/b",
    env: { RUSTFLAGS: "--cfg x=1" },
  });
});

test("a test that --quiet does not name has passed only if its program reached the summary", () => {
  const { dir } = createProject({ "1.jsonl": '{"e":"call","test":"a::good"}\n{"e":"call","test":"a::bad"}\n' });
  const reader = new VerdictReader();
  reader.read("running 2 tests\n.F\nfailures:\n\n---- a::bad stdout ----\n    noise\n\nfailures:\n    a::");
  expect(reader.verdicts(dir)).toEqual([]);
  reader.read("bad\n\ntest result: FAILED. 1 passed; 1 failed\n");
  expect(reader.verdicts(dir).map(({ test, passed }) => [test, passed])).toEqual([
    ["a::bad", false],
    ["a::good", true],
  ]);
});
