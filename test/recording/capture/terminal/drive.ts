import { spawn } from "node-pty";
import { onTestFinished, vi } from "vitest";
import { type createProject, haikuBin } from "../../../helpers/run-haiku.js";

export const PROMPT = "ready> ";

/** Runs `haiku record-terminal` in a terminal of the test's own, with the project as the home folder. */
export function driveTerminal(project: ReturnType<typeof createProject>, args: string[], env = {}) {
  const terminal = spawn(process.execPath, [haikuBin, "record-terminal", "-o", "rec", ...args], {
    cwd: project.dir,
    env: { PATH: process.env.PATH, HOME: project.dir, TERM: "xterm-256color", LANG: "C.UTF-8", ...env },
    cols: 80,
    rows: 24,
  });
  let [screen, seen, running] = ["", 0, true];
  terminal.onData((data) => {
    screen += data;
  });
  const exited = new Promise<number>((done) => terminal.onExit(({ exitCode }) => done(exitCode)));
  void exited.then(() => {
    running = false;
  });
  onTestFinished(() => void (running && terminal.kill("SIGKILL")));

  const see = (text: string) =>
    vi.waitFor(
      () => {
        const at = screen.indexOf(text, seen);
        if (at < 0) throw new Error(`Waited for ${JSON.stringify(text)} in ${JSON.stringify(screen.slice(seen))}`);
        seen = at + text.length;
      },
      { timeout: 30_000, interval: 10 },
    );
  /** Types a line, and waits for what it should lead to. */
  const type = async (line: string, until = PROMPT) => {
    terminal.write(`${line}\r`);
    await see("\n");
    await see(until);
  };
  return { terminal, see, type, exited, screen: () => screen };
}
