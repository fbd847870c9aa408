import { existsSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { copyProject, failuresOf, fixturePath, snapshotOf, stepsOf } from "../../helpers/built-specs.js";
import { runHaiku, toolsDir } from "../../helpers/run-haiku.js";

const SPEC = "recorded.go.haiku";
const openTill = () => copyProject(fixturePath("go/recorded"));

test("records the calls that passing tests make, and changes no file", async () => {
  const project = openTill();
  const before = snapshotOf(project.dir);
  const { stdout, stderr, exitCode } = await project.run(["record", "go test -skip 'Crash|Million' ./..."]);
  expect(exitCode, stderr).toBe(0);
  expect(stderr).toContain("till_test.go:85: got 666");
  expect(stderr).toMatch(/1 were made by tests that failed/);
  expect(stderr).toMatch(/1 changed files/);
  expect(stderr).toMatch(/2 depended on the time, on chance/);
  await expect(`${stdout}\n`).toMatchFileSnapshot(fixturePath("go/recorded.expected"));
  expect(snapshotOf(project.dir)).toEqual(before);
});

test("a panic ends the command as it would, and its test is left out", async () => {
  const project = openTill();
  const command = "go test -run 'Money|Crash' .";
  const plain = await execa(command, { shell: true, cwd: project.dir, reject: false });
  const recorded = await project.run(["record", command]);
  const traceOf = (output: string) => output.match(/^panic: .*|till(?:_test)?\.go:\d+|till\.\w+(?=\()/gm);
  expect(traceOf(plain.stdout)).toContain("till.Half");
  expect(traceOf(recorded.stderr)).toEqual(traceOf(plain.stdout));
  expect(recorded.stdout).toContain("Cents(150)");
  expect(recorded.stdout).not.toMatch(/777|Half/);
});

test("keeps the user's flags and coverage, and counts a million calls", async () => {
  const project = openTill();
  const env = { GOFLAGS: "-run=Million|Money" };
  await execa("go", ["test", "-coverprofile=plain.out", "."], { cwd: project.dir, env });
  const { stdout, stderr } = await project.run(["record", "go test -coverprofile=recorded.out ."], { env });
  expect(project.read("recorded.out")).toBe(project.read("plain.out"));
  expect(stderr).toContain("1,000,004 calls seen");
  expect(stdout).toContain("Calling Add with 0 and 1 returns 1.");
});

test("records a server's handlers until Ctrl-C", async () => {
  const project = openTill();
  const recording = project.spawn(["record", "go run ./cmd/server", "-o", SPEC]);
  const address = await new Promise<string>((resolve, reject) => {
    recording.stdout.on("data", (chunk) => /http:\S+/.exec(String(chunk))?.forEach((found) => void resolve(found)));
    void recording.then(({ stderr }) => reject(new Error(stderr)));
  });
  expect(await (await fetch(`${address}/?name=Bo`)).text()).toBe("Hello, Bo");
  recording.kill("SIGINT");
  const { exitCode, stderr } = await recording;
  expect(exitCode, stderr).toBe(0);
  expect(project.read(SPEC)).toContain('Calling Greet with "Bo" and 1 returns "Hello, Bo".');
});

test("follows a child process in an old, vendored module, under the user's own overlay", async () => {
  const { stdout, stderr } = await runHaiku({
    files: {
      "go.mod": "module old.test/old\n\ngo 1.14\n\nrequire dep.test/dep v1.0.0\n",
      "vendor/modules.txt": "# dep.test/dep v1.0.0\n## explicit\ndep.test/dep\n",
      "vendor/dep.test/dep/dep.go": "package dep\n\nconst Zero = 0\n",
      "old.go": '\ufeffpackage old // 😀\r\nimport "dep.test/dep"\r\nfunc Twice(n int) (int) { return n*2 + dep.Zero }',
      "big.go": `package old
        type Big struct{ exponent int32 }
        func NewBig(exponent int32) Big { return Big{exponent} }
        func (Big) String() string { return "big" }`,
      "tool/main.go": "package main\n\nfunc main() {}\n",
      "main.txt":
        'package main\n\nimport "old.test/old"\n\nfunc main() { old.Twice(21); old.NewBig(2); old.NewBig(-1 << 31) }\n',
      "overlay.json": JSON.stringify({ Replace: { "tool/main.go": "main.txt" } }),
      "old_test.go": `package old
        import ("os/exec"; "testing")
        func TestTool(t *testing.T) { if err := exec.Command("go", "run", "./tool").Run(); err != nil { t.Fatal(err) } }`,
    },
    args: ["record", "go test -overlay overlay.json ."],
  });
  expect(stdout, stderr).toContain("Calling Twice with 21 returns 42.");
  // At the edge of an overflow, String might never end.
  expect(stdout.match(/.*String.*/g)).toEqual(['NewBig(2).String() returns "big".']);
});

test("a command that calls nothing is exit 2 and no spec", async () => {
  const project = openTill();
  const { exitCode, stderr } = await project.run(["record", "go test -run NoSuchTest .", "-o", SPEC]);
  expect([exitCode, existsSync(project.path(SPEC))]).toEqual([2, false]);
  expect(stderr).toContain("Nothing was recorded");
});

test.each([
  { name: "semver", file: "version.go", right: "vNext.minor = v.minor + 1", wrong: "vNext.minor = v.minor + 2" },
  { name: "humanize", file: "ordinals.go", right: "x%100 != 12", wrong: "x%100 != 2" },
])("the spec recorded from $name passes unedited, and catches a bug", async ({ name, file, right, wrong }) => {
  const project = copyProject(join(toolsDir, "go", name));
  const recorded = await project.run(["record", "go test ./...", "-o", SPEC]);
  expect(recorded.exitCode, recorded.output).toBe(0);
  const clean = await project.run(["recite", "--no-model"]);
  expect(clean.exitCode, clean.output).toBe(0);
  expect(stepsOf(clean.summary(), SPEC).length).toBeGreaterThan(150);

  project.write({ [file]: project.read(file).replace(right, wrong) });
  const buggy = await project.run(["recite", "--strict", "--stop-on-fail"]);
  expect(buggy.exitCode, buggy.output).toBe(1);
  expect(Object.keys(failuresOf(buggy.summary(), SPEC))).toHaveLength(1);
  expect(stepsOf(buggy.summary(), SPEC).at(-1)?.status).toBe("skipped");
});
