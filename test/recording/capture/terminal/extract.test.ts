import { expect, test } from "vitest";
import { extract } from "../../../../src/commands/extract/extract.js";
import { createProject, runHaiku } from "../../../helpers/run-haiku.js";

const T = 1_780_000_000_000;
const HEADER = JSON.stringify({ version: 2, width: 40, height: 10, timestamp: T / 1000, env: { SHELL: "/bin/zsh" } });
const start = (second: number, command: string) => `<<<SEKKO_CMD_START:${T + second * 1000}:${command}>>>\r\n`;
const end = (second: number, code = 0) => `<<<SEKKO_CMD_END:${T + second * 1000}:${code}>>>\r\n% `;

/** A cast in sekko's format, whose output comes in pieces of `size` characters. */
function castOf(output: string, size = 7) {
  const pieces = output.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];
  return `${[HEADER, ...pieces.map((piece) => JSON.stringify([1, "o", piece]))].join("\n")}\n`;
}

async function extractCast(cast: string, more = {}) {
  const project = createProject({ "recording.cast": cast, ...more });
  const { warnings } = await extract({ input: project.dir, outputDir: project.path("out"), cwd: project.dir });
  return { project, warnings, ...JSON.parse(project.read("out/terminal-session.json")) };
}

const outputOf = async (raw: string, size?: number) =>
  (await extractCast(castOf(start(1, "x") + raw + end(2), size))).commands[0].output;

test("reads sekko's casts, with redirections, several lines, and markers that straddle events", async () => {
  const output = [
    end(0),
    start(1, "echo a > b 2>&1"),
    "one\r\n",
    end(2),
    start(3, "for x in 1\r\ndo cat <<<$x; done"),
    "```\r\n",
    end(4, 1),
    start(5, "exit"),
  ];
  const { project, warnings, ...session } = await extractCast(castOf(output.join("")));
  expect(warnings).toEqual([]);
  expect(session).toEqual({
    sessionStart: T + 1000,
    sessionEnd: T + 4000,
    shell: "/bin/zsh",
    commands: [
      { command: "echo a > b 2>&1", startMs: T + 1000, endMs: T + 2000, exitCode: 0, durationMs: 1000, output: "one" },
      {
        command: "for x in 1\ndo cat <<<$x; done",
        startMs: T + 3000,
        endMs: T + 4000,
        exitCode: 1,
        durationMs: 1000,
        output: "```",
      },
    ],
  });
  expect(project.read("out/terminal-session.md")).toContain("````\n```\n````");
});

test("shows output as the terminal did", async () => {
  expect(await outputOf("\x1b[32m 10%\r100%\x1b[0m\r\nold\r\n\x1b[1A\x1b[2Knew\r\n")).toBe("100%\nnew");
  expect(await outputOf(`\x1b[K${"word ".repeat(20)}end\r\n`)).toBe(`${"word ".repeat(20)}end`);
  expect(await outputOf("a\r\n\x1b[?1049h\x1b[Hvim\r\n~\x1b[?1049lb\r\n")).toMatch(
    /^a\n\[interactive full-screen[^\n]*\nb$/,
  );
});

test.each([71, 5000, 200_000])("cuts %i lines to the first 50 and the last 20", async (count) => {
  const lines = Array.from({ length: count }, (_, index) => `line ${index + 1}`);
  expect((await outputOf(`${lines.join("\r\n")}\r\n`, 4096)).split("\n")).toEqual([
    ...lines.slice(0, 50),
    `[... ${count - 70} lines truncated ...]`,
    ...lines.slice(-20),
  ]);
});

test("redacts command lines, output, and what was typed at a hidden prompt", async () => {
  const output = [
    start(1, "cat old"),
    "Zx81-long-value\r\n",
    end(2),
    start(3, "DB_PASSWORD=Zx81-long-value login"),
    `ghp_\x1b[1m${"a1".repeat(30)}\r\nPassword: `,
  ];
  const typed = [
    [2, "i", "open sesame\r"],
    [3, "o", `\r\nyou said open sesame\r\n${end(4)}`],
  ];
  const { commands } = await extractCast(
    castOf(output.join("")) + typed.map((event) => JSON.stringify(event)).join("\n"),
  );
  expect(commands).toMatchObject([
    { output: "[REDACTED]" },
    { command: "DB_PASSWORD=[REDACTED] login", output: "[REDACTED]\nPassword:\nyou said [REDACTED]" },
  ]);
});

test("a truncated cast gives what it holds, with a warning", async () => {
  const cast = `${castOf(`${start(1, "ls")}a\r\n${end(2)}${start(3, "make")}half\r\n`)}[9.1,"o","cut he`;
  const { exitCode, stderr, project } = await runHaiku({
    files: { "session.txt": cast },
    args: ["extract", "session.txt"],
  });
  expect([exitCode, stderr]).toEqual([0, expect.stringContaining("Warning: The cast is truncated")]);
  expect(JSON.parse(project.read("haiku-extract/terminal-session.json")).commands).toMatchObject([
    { command: "ls", output: "a" },
    { command: "make", exitCode: null, output: "half" },
  ]);
});

test("a cast with no boundaries is one piece, and what is no cast is refused", async () => {
  expect(await extractCast(castOf("$ ls\r\na\r\n"))).toMatchObject({
    commands: [{ output: "$ ls\na" }],
    warnings: [expect.stringContaining("no command boundaries")],
  });
  await expect(extractCast("")).rejects.toThrow("not the header of an asciicast");
});

test("sets each remark beside its command, and asks for audio to be transcribed", async () => {
  const cast = castOf(start(5, "make") + end(6) + start(30, "make test") + end(31));
  const segments = [
    { text: "First I build.", startMs: 1000, endMs: 4000 },
    { text: "That went well.", startMs: 7000, endMs: 8000 },
    { text: "Now the tests.", startMs: 25_000, endMs: 28_000 },
  ];
  const narration = JSON.stringify({ transcript: "", backend: "deepgram", audioStartEpoch: T, words: [], segments });
  const { commands, project } = await extractCast(cast, { "narration.json": narration });
  expect(commands).toMatchObject([
    { narration: ["First I build.", "That went well."] },
    { narration: ["Now the tests."] },
  ]);
  expect(project.read("out/narration.md")).toContain("**[00:25]** Now the tests. (command 2)");
  expect((await extractCast(cast, { "voice-over.wav": "" })).warnings).toEqual([
    expect.stringContaining("haiku transcribe"),
  ]);
});
