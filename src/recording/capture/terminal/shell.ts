import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync } from "node:fs";
import { basename, delimiter, resolve } from "node:path";
import type { IPty } from "node-pty";
import { assetPath, requireVendored } from "../../../support/assets.js";
import { HaikuError, messageOf } from "../../../support/errors.js";
import { isProgram } from "../../../support/files.js";

export interface Shell {
  kind: "bash" | "zsh";
  path: string;
}

export interface Size {
  cols: number;
  rows: number;
}

/** The shell that was asked for, else the user's own if it is bash or zsh, else whichever is installed. */
export function chooseShell(wanted: string | undefined, env: NodeJS.ProcessEnv): Shell {
  for (const name of wanted ? [wanted] : [env.SHELL ?? "", "bash", "zsh"]) {
    const kind = /^(bash|zsh)\b/.exec(basename(name))?.[1] as Shell["kind"] | undefined;
    const folders = name.includes("/") ? ["."] : (env.PATH ?? "").split(delimiter);
    const path = kind && folders.map((folder) => resolve(folder, name)).find(isProgram);
    if (kind && path) return { kind, path };
    if (wanted && !kind) {
      throw new HaikuError("usage", `Cannot record "${wanted}".`, { hint: "Use --shell bash or --shell zsh." });
    }
  }
  throw new HaikuError("toolchain", `Cannot find ${wanted ?? "bash or zsh"}.`, {
    hint: "Install it, or give its path with --shell.",
  });
}

/** Starts the shell in a new PTY, with hooks that sign their reports with `key`. */
export function spawnShell(shell: Shell, key: string, size: Size, userEnv: NodeJS.ProcessEnv): IPty {
  const env: NodeJS.ProcessEnv = { ...userEnv, HAIKU_SESSION: "1", SEKKO_SESSION: "1", HAIKU_HOOK_KEY: key };
  let args = ["--rcfile", assetPath("recording/capture/terminal/assets/hooks.bash"), "-i"];
  if (shell.kind === "zsh") {
    env.HAIKU_USER_ZDOTDIR = userEnv.ZDOTDIR ?? "";
    env.ZDOTDIR = assetPath("recording/capture/terminal/assets/zsh");
    args = process.platform === "darwin" ? ["-il"] : ["-i"];
  }
  return loadPty().spawn(shell.path, args, { ...size, env, name: env.TERM || "xterm-256color" });
}

export function loadPty(): typeof import("node-pty") {
  try {
    return requireVendored("node-pty/lib/index.js");
  } catch (cause) {
    throw new HaikuError("toolchain", `Cannot open a terminal on this system: ${messageOf(cause)}`, {
      hint: "Recording needs macOS, or Linux with glibc 2.28 or later, on x64 or arm64.",
      cause,
    });
  }
}

/** Whether the terminal is reading a line without showing it, as at a password prompt. */
export function isHidingInput(pty: IPty): boolean {
  let device: number | undefined;
  try {
    device = openSync((pty as IPty & { ptsName: string }).ptsName, constants.O_RDONLY | constants.O_NOCTTY);
    const modes = execFileSync("stty", ["-a"], { stdio: [device, "pipe", "ignore"], encoding: "utf8" }).split(/\s+/);
    return modes.includes("-echo") && modes.includes("icanon");
  } catch {
    // The shell has gone, or there is no stty. Keystrokes are not stored in either case.
    return false;
  } finally {
    if (device !== undefined) closeSync(device);
  }
}
