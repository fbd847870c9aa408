import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { createProject, toolsDir } from "../../../helpers/run-haiku.js";
import { driveTerminal, PROMPT } from "./drive.js";

const SHARED = `PS1='${PROMPT}'\nPS2='more> '\nalias greet='echo hello from my settings'\n`;
const BASH = `${SHARED}HISTCONTROL=ignoreboth\nPROMPT_COMMAND='turns=$((turns + 1));'\n`;
const SHELLS = [
  ["bash", "bash", { ".bashrc": BASH }],
  // Without promptvars the hooks use the DEBUG trap, as they must in bash 3.2.
  ["bash with a DEBUG trap", "bash", { ".bashrc": `${BASH}shopt -u promptvars\n` }],
  [
    "zsh",
    "zsh",
    { ".zshenv": "ZDOTDIR=~/conf\n", "conf/.zshrc": `${SHARED}precmd_functions=()\nprecmd() { turns=2 }\n` },
  ],
] as const;
const TOKEN = `ghp_${"a1B2".repeat(9)}`;

type Command = { command: string; exitCode: number | null; output: string };
const commandsOf = (project: ReturnType<typeof createProject>): Command[] =>
  JSON.parse(project.read("out/terminal-session.json")).commands;

test.each(SHELLS)("records %s", async (_name, shell, files) => {
  const project = createProject(files);
  const { terminal, see, type, exited, screen } = driveTerminal(project, ["--shell", shell]);
  await see(PROMPT);
  await type("greet");
  await type("");
  await type("printf 'b\\na\\n' | sort > sorted.txt 2>&1; cat < sorted.txt");
  await type("sh -c 'exit 3'");
  await type('echo "status $?"');
  await type("echo twice");
  await type("echo twice");
  await type(` echo kept out of the history ${"x".repeat(90)}`);
  await type("for n in 1 2", "more> ");
  await type('do echo "n=$n"; done');
  await type("cat <<EOF", "more> ");
  await type("größe >>> 100%25", "more> ");
  await type("EOF");
  await type("printf 'no newline'");
  await type("stty -echo; printf 'Pass%s' 'word: '; read -r word; stty echo; echo; echo \"got $word\"", "Password: ");
  await type("correct horse");
  await type(`export MY_KEY=${TOKEN.slice(0, 20)}\x1b[D\x1b[C${TOKEN.slice(20)}`);
  await type("printf %s ${MY_KEY:0:10}; sleep 0.1; echo ${MY_KEY:10}");
  terminal.resize(100, 30);
  await type("until [ \"$(stty size)\" != '24 80' ]; do sleep 0.1; done; stty size; echo $((turns > 1))", "30 100");
  await see(PROMPT);
  await type("seq 100 | less", ":");
  terminal.write("q");
  await see(PROMPT);
  await type("sh -c 'echo waiting; exec sleep 60'", "waiting\r");
  terminal.write("\x03");
  await see(PROMPT);
  terminal.write("exit\r");
  expect(await exited).toBe(0);
  expect(screen()).not.toContain("SEKKO_CMD");

  const cast = project.read("rec/recording.cast");
  const [header, ...events] = cast
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(header).toMatchObject({ version: 2, width: 80, height: 24, env: { SHELL: expect.stringContaining(shell) } });
  expect(events).toContainEqual([expect.any(Number), "r", "100x30"]);
  expect(events.map((event) => event[2]).join("")).not.toMatch(/horse|a1B2/);

  const played = await execa(
    join(toolsDir, "python/bin/asciinema"),
    ["play", "-s", "1000", project.path("rec/recording.cast")],
    {
      env: { HOME: project.dir, LC_ALL: "C.UTF-8" },
      detached: true,
      timeout: 30_000,
    },
  );
  expect(played.stdout).toContain("hello from my settings");

  expect(await project.run(["extract", "rec", "-o", "out"])).toMatchObject({ exitCode: 0, stderr: "" });
  expect(commandsOf(project).map(({ command, exitCode, output }) => [command, exitCode, output])).toEqual([
    ["greet", 0, "hello from my settings"],
    ["printf 'b\\na\\n' | sort > sorted.txt 2>&1; cat < sorted.txt", 0, "a\nb"],
    ["sh -c 'exit 3'", 3, ""],
    ['echo "status $?"', 0, "status 3"],
    ["echo twice", 0, "twice"],
    ["echo twice", 0, "twice"],
    [`echo kept out of the history ${"x".repeat(90)}`, 0, `kept out of the history ${"x".repeat(90)}`],
    ['for n in 1 2\ndo echo "n=$n"; done', 0, "n=1\nn=2"],
    ["cat <<EOF\ngröße >>> 100%25\nEOF", 0, "größe >>> 100%25"],
    ["printf 'no newline'", 0, "no newline"],
    [expect.stringContaining("read -r word"), 0, "Password:\ngot [REDACTED]"],
    ["export MY_KEY=[REDACTED]", 0, ""],
    [expect.stringContaining("sleep 0.1"), 0, "[REDACTED]"],
    [expect.stringContaining("stty size"), 0, "30 100\n1"],
    ["seq 100 | less", 0, "[interactive full-screen program; its screen is left out]"],
    [expect.stringContaining("sleep 60"), 130, "waiting\n^C"],
  ]);
});

test("takes a script on a pipe, and keeps an earlier recording", async () => {
  const project = createProject({ "rec/recording.cast": "old", "rec/narration.json": "{}" });
  const input = "echo one\n(exit 4)\n";
  const { exitCode, stderr } = await project.run(["record-terminal", "--shell", "bash", "-o", "rec"], {
    input,
    env: { HOME: project.dir },
  });
  expect(exitCode).toBe(0);
  expect(stderr).toContain("rec/earlier-1");
  expect(project.read("rec/earlier-1/recording.cast")).toBe("old");
  expect(project.exists("rec/narration.json")).toBe(false);
  await project.run(["extract", "rec", "-o", "out"]);
  expect(commandsOf(project)).toMatchObject([{ output: "one" }, { command: "(exit 4)", exitCode: 4 }]);
});

test("saves what it has when the terminal goes away", async () => {
  const project = createProject({ ".bashrc": BASH });
  const { terminal, see, type, exited } = driveTerminal(project, ["--shell", "bash"]);
  await see(PROMPT);
  await type("echo begun; sleep 60", "begun\r");
  terminal.kill("SIGHUP");
  await exited;
  const { stderr } = await project.run(["extract", "rec", "-o", "out"]);
  expect(stderr).toContain("it ends before its last command does");
  expect(commandsOf(project)).toMatchObject([{ exitCode: null, output: expect.stringContaining("begun") }]);
});

test("refuses another shell", async () => {
  const { exitCode, stderr } = await createProject().run(["record-terminal", "--shell", "fish"]);
  expect([exitCode, stderr]).toEqual([2, 'Cannot record "fish".\n  Use --shell bash or --shell zsh.']);
});
