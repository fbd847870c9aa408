import { execa } from "execa";
import { HaikuError } from "../../support/errors.js";

export interface Installer {
  env: Record<string, string | undefined>;
  log(message: string): void;
  signal?: AbortSignal;
}

const INSTALL_MS = 15 * 60_000;
const PROBE_MS = 30_000;

/** The first line that a command prints, or nothing when it is missing or fails. */
export async function probe(
  [program = "", ...args]: readonly string[],
  env: Installer["env"],
  cwd?: string,
): Promise<string | undefined> {
  const { failed, stdout, stderr } = await execa(program, args, {
    env,
    cwd,
    extendEnv: false,
    reject: false,
    stdin: "ignore",
    timeout: PROBE_MS,
  });
  return failed ? undefined : (stdout || stderr).trim().split("\n")[0];
}

/** Throws a HaikuError that ends with the command's last output. */
export async function runInstaller(
  [program = "", ...args]: readonly string[],
  { env, signal }: Installer,
): Promise<void> {
  const { failed, all = "" } = await execa(program, args, {
    env,
    extendEnv: false,
    reject: false,
    all: true,
    stdin: "ignore",
    timeout: INSTALL_MS,
    cancelSignal: signal,
  });
  if (!failed) return;
  const lastLines = all
    .split("\n")
    .filter((line) => line.trim() && !/^\s+at /.test(line))
    .slice(-5);
  throw new HaikuError("toolchain", [`"${[program, ...args].join(" ")}" failed.`, ...lastLines].join("\n"));
}

/** With apt or Homebrew. It never asks for a password: without the right to install, it fails. */
export async function installSystemPackage(names: { apt: string; brew: string }, installer: Installer): Promise<void> {
  const { env, log } = installer;
  const has = async (program: string): Promise<boolean> => (await probe([program, "--version"], env)) !== undefined;
  if (await has("apt-get")) {
    log(`Installing the package ${names.apt} with apt.`);
    const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
    // One unreachable source fails the update, and the package may still be had.
    await runInstaller([...asRoot, "apt-get", "update", "-qq"], installer).catch(() => {});
    return runInstaller([...asRoot, "apt-get", "install", "-y", "-qq", names.apt], {
      ...installer,
      env: { ...env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  if (!(await has("brew"))) throw new HaikuError("toolchain", "Neither apt nor Homebrew is here.");
  log(`Installing ${names.brew} with Homebrew.`);
  return runInstaller(["brew", "install", names.brew], installer);
}
