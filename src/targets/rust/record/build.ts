/** Builds the instrumented copy, and takes back whatever of the instrumentation the compiler refuses. */
import { execFile } from "node:child_process";
import { join, relative, resolve } from "node:path";
import { promisify } from "node:util";
import type { ProbeRequest } from "../../../engine/backend/record/probe.js";
import { HaikuError } from "../../../support/errors.js";
import { type CargoPackage, INSTALL_HINT } from "../manifest.js";
import type { CargoMessage, Span } from "../output.js";
import { type Shadow, syncShadow } from "../shadow.js";
import type { CargoCommand } from "./command.js";
import type { Place, Plan } from "./plan.js";
import { optimiseRecorder, RECORDER, writeRecorder } from "./recorder.js";

export interface Build {
  shadow: Shadow;
  packages: readonly CargoPackage[];
  plan: Plan;
  command: CargoCommand;
  /** They lead Cargo to the copy. */
  flags: string[];
}

type Diagnostic = NonNullable<CargoMessage["message"]>;

/** "Cannot call a non-const function in a constant". */
const NOT_CONST = "E0015";

/** Tells whether it built. When it did not, the fault is the project's own, and the command will show it. */
export async function buildCopy(build: Build, request: ProbeRequest): Promise<boolean> {
  const { shadow, packages, plan } = build;
  const recorder = writeRecorder(shadow);
  for (;;) {
    syncShadow(shadow, plan.render(), (folder, manifest) => {
      const isInstrumented = packages.some((one) => one.folder === folder);
      if (isInstrumented) manifest.dependencies = { ...manifest.dependencies, [RECORDER]: { path: recorder } };
      if (folder === shadow.workspace) optimiseRecorder(manifest);
      return isInstrumented || folder === shadow.workspace;
    });
    const errors = await compile(build, request);
    if (!errors) return true;
    const placed = errors.map((error) => ({
      places: placesOf(error, shadow),
      isConstant: error.code?.code === NOT_CONST,
    }));
    if (errors.length === 0 || !plan.fallBack(placed)) return false;
  }
}

/** Gives the compiler's errors, or nothing if it built. */
async function compile({ command, flags }: Build, request: ProbeRequest): Promise<Diagnostic[] | undefined> {
  const failure = await promisify(execFile)("cargo", [...command.buildArgs, ...flags, "--message-format=json"], {
    cwd: command.cwd,
    env: { ...request.env, ...command.env },
    signal: request.signal,
    maxBuffer: Number.POSITIVE_INFINITY,
  }).then(
    () => undefined,
    (error: { code?: unknown; stdout?: string }) => error,
  );
  if (request.signal.aborted) throw new HaikuError("interrupted", "The recording was interrupted while building.");
  if (failure?.code === "ENOENT")
    throw new HaikuError("toolchain", "Cannot run cargo: it is not installed, or not on the PATH.", {
      hint: INSTALL_HINT,
    });
  if (!failure) return undefined;
  const messages = (failure.stdout ?? "").split("\n").filter((line) => line.startsWith('{"reason":"compiler-message"'));
  return messages.flatMap((line) => {
    const { message }: CargoMessage = JSON.parse(line);
    return message?.level === "error" && message.spans.length > 0 ? [message] : [];
  });
}

/** Notes count, since a future that is no longer `Send` is reported where it is used. */
function placesOf({ spans, children = [] }: Diagnostic, { tree, workspace }: Shadow): Place[] {
  const expand = (span: Span): Span[] => [span, ...(span.expansion ? expand(span.expansion.span) : [])];
  return [...spans, ...children.flatMap((child) => child.spans)].flatMap(expand).map((span) => ({
    file: join(workspace, relative(tree, resolve(tree, span.file_name))),
    line: span.line_start,
  }));
}
