import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { copyProject, fixturePath, type Project, snapshotOf, statusesOf } from "../../helpers/built-specs.js";
import { runHaiku, toolsDir } from "../../helpers/run-haiku.js";

describe("a workspace of three editions", () => {
  let project: Project;
  let before: Record<string, string>;
  let run: Awaited<ReturnType<Project["run"]>>;

  beforeAll(async () => {
    project = copyProject(fixturePath("rust/till"), { keep: true });
    before = snapshotOf(project.dir);
    run = await project.run(["record", "cargo test --locked --test till"]);
  });
  afterAll(() => project.remove());

  test("runs the tests as they are, on their own lines, and changes no file", () => {
    expect(run.exitCode, run.output).toBe(0);
    expect(run.stderr).toContain("6 passed; 1 failed");
    expect(run.stdout).toContain("this_line() returns 48.");
    expect(run.stderr).not.toMatch(/warning.*\n.*-->/);
    expect(snapshotOf(project.dir)).toEqual(before);
  });

  test.each([
    ["a panic", 'Calling divide with 1 and 0 panics with a message containing "cannot divide 1 by zero".'],
    ["a trait's method", '"a \\"b\\"".shout() returns "A \\"B\\"!".'],
    ["a type parameter and `?`", "Calling largest with [1, 5, 2] returns 5."],
    ["impl Trait", 'Calling greet with "Ada" returns "Hello, Ada".'],
    ["a changed argument", "items is [1, 2, 3]."],
    ["an early return of a type without Debug", 'Calling lex with "12" returns Token.Number(12).'],
    ["an async function", 'Calling halve with "42" returns 21.'],
    ["a const fn without std", "Calling double with Cents(12) returns Cents(24)."],
    ["patterns as parameters", "Calling is_between with (1, 5), 3 and true returns true."],
  ])("writes down %s", (_kind, sentence) => {
    expect(run.stdout).toContain(sentence);
  });

  test("follows an object that is changed and moved", () => {
    expect(run.stdout).toMatch(
      /Cart\.new\(\)\.\n.*"tea" and 3\.\n.*"jam" and 4\.\n.*Error\.Free.*\n.*"500 is too dear"\.\ncart\.total\(\) returns 7\./,
    );
    expect(run.stdout).toContain("names.left() returns 2.");
  });

  test("tells apart two objects that a derived Default made alike", () => {
    for (const item of [1, 2])
      expect(run.stdout).toMatch(
        new RegExp(
          `Call (\\w+)\\.push with ${item}\\.\\n\\1 is Queue\\{pushed: 1\\}\\.\\n\\1\\.pop\\(\\) returns ${item}\\.`,
        ),
      );
    expect(run.stdout).toContain(".pop() returns None.");
  });

  test("leaves out inner calls, failing tests, effects and chance, and counts every call", () => {
    expect(run.stdout).not.toMatch(/only_inside|check|Mallory|discard|process_id/);
    expect(run.stderr).toContain("1,000,034 calls seen");
    expect(run.stderr).toContain("does not compile: clash (src/lib.rs:56)");
  });

  test("records a server's threads until Ctrl-C", async () => {
    const child = project.spawn(["record", "cargo run -q -- port.txt", "-o", "server.rs.haiku"]);
    await expect.poll(() => project.exists("port.txt") && project.read("port.txt"), { timeout: 120_000 }).toBeTruthy();
    const socket = connect(Number(project.read("port.txt")), "127.0.0.1").end("Bo\n");
    expect(String(await once(socket, "data"))).toBe("Hello, Bo.");
    child.kill("SIGINT");
    const { exitCode, stderr } = await child;
    expect(exitCode, stderr).toBe(0);
    expect(project.read("server.rs.haiku")).toMatch(/\n# answer\nCalling answer with "Bo" returns "Hello, Bo\."\.\n$/);
  });
});

test("a workspace's spec covers the package that reaches the most calls, and names the others", async () => {
  const member = (name: string, calls: string, dependencies = "") => ({
    [`${name}/Cargo.toml`]: `[package]\nname = "${name}"\nedition = "2021"\n[dependencies]\n${dependencies}`,
    [`${name}/src/lib.rs`]: `pub fn ${name}(n: u8) -> u8 { n + 1 }\n#[test]\nfn works() { ${calls} }\n`,
  });
  const files = {
    "Cargo.toml": '[workspace]\nmembers = ["apart", "base", "top"]\nresolver = "2"\n',
    ...member("apart", "apart(1);"),
    ...member("base", "base(1); base(2);"),
    ...member("top", "top(3);", 'base = { path = "../base" }'),
  };
  const { stdout, stderr } = await runHaiku({ files, args: ["record", "cargo test --lib"] });
  expect(stdout.match(/^Calling \w+/gm), stderr).toEqual(["Calling base", "Calling base", "Calling top"]);
  expect(stderr).toContain("Calls into apart are left out");
});

test.each([
  ["heck", "cargo test --lib", /\.to_snake_case\(\) returns "/, 80],
  ["strsim", "cargo test --tests", /Calling levenshtein with "kitten" and "sitting" returns 3\./, 60],
])("%s records to a spec that passes unedited", async (name, command, sentence, least) => {
  const project = copyProject(join(toolsDir, "rust/vendor", name));
  const recording = await project.run(["record", command, "-o", `${name}.rs.haiku`]);
  expect(recording.exitCode, recording.output).toBe(0);
  const spec = project.read(`${name}.rs.haiku`);
  expect(spec).toMatch(sentence);
  expect(spec.match(/ returns /g)?.length).toBeGreaterThanOrEqual(least);
  const recital = await project.run(["recite", "--no-model"]);
  expect(statusesOf(recital.summary())).toEqual({ [`${name}.rs.haiku`]: "passed" });
});

test.each([
  ["cargo build", "Only `cargo test` and `cargo run` can be recorded."],
  ["cargo test", "There is no Cargo.toml"],
])("%s with no crate is exit 2", async (command, message) => {
  const { exitCode, stderr } = await runHaiku({ files: {}, args: ["record", command] });
  expect(stderr).toContain(message);
  expect(exitCode).toBe(2);
});
