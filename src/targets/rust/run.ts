/** Runs generated files with `cargo test`, in a shadow of their workspace. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FileResult, TestFile } from "../../engine/backend/adapter.js";
import { applyEdits, type Edit } from "../../engine/backend/record/edits.js";
import { type RunnerExit, runRunner } from "../../engine/backend/runner-process.js";
import { childrenOf, fieldOf, loadParser, type Parse, type SyntaxNode, textOf } from "../../engine/backend/syntax.js";
import { Draft, type DraftSyntax } from "../../engine/backend/typed/draft.js";
import { BUILD_MS, runRounds, variablesOf } from "../../engine/backend/typed/rounds.js";
import { withoutTexts } from "../../engine/backend/typed/source-text.js";
import type { RunContext } from "../../engine/run/target.js";
import { readAsset } from "../../support/assets.js";
import { displayPath } from "../../support/files.js";
import { applyBuildErrors } from "./build-errors.js";
import { type CargoPackage, findPackage, INSTALL_HINT, NO_PACKAGE } from "./manifest.js";
import { MOUNT_PREFIX, type Mounted, OutputReader } from "./output.js";
import { GATE, type Placement, parsePlacement } from "./placement.js";
import { type Changes, type Shadow, shadowOf, syncShadow, withShadow, writeIfChanged } from "./shadow.js";

type Located = { package: CargoPackage } & Pick<Placement, "inside" | "opens">;

/** The integration test that holds every public spec of a package. */
const TEST_TARGET = "haiku_specs";

const SYNTAX: DraftSyntax = {
  test: /^fn (?<name>(?<id>\w+))\(\) \{$/,
  announce: (text) => `haiku_trace::announce("${text}");`,
  fail: () => "haiku_trace::fail();",
};
const OPENED = "#[allow(warnings)] pub(crate)";

export function runRustTests(files: readonly TestFile[], context: RunContext): Promise<FileResult[]> {
  const drafts = files.map((file) => new Draft(file, SYNTAX));
  const places = new Map<Draft, Located>();
  for (const draft of drafts) {
    const { package: folder, inside, opens } = parsePlacement(draft.file.text, draft.file.path);
    const found = findPackage(folder ?? dirname(draft.file.path));
    if (found) places.set(draft, { package: found, inside, opens });
    const gone = [...(inside ? [inside.file] : []), ...opens].find((file) => !existsSync(file));
    if (!gone) continue;
    const message = `These tests belong to ${displayPath(gone)}, which is gone.`;
    draft.abandon({ message, hint: "Compile the spec again, with `haiku recite --fresh`." });
  }
  const runOnce = (workspace: string, open: readonly Draft[]): Promise<RunnerExit> => {
    const shadow = shadowOf(workspace, context.options.env);
    const mounts = open.flatMap((draft, index) => {
      const place = places.get(draft);
      const name = `${MOUNT_PREFIX}${index}`;
      return place ? [{ ...place, draft, name, copy: join(shadow.folder, "specs", `${name}.rs`) }] : [];
    });
    return withShadow(shadow, context, () => runCargo(shadow, mounts, context));
  };
  const projectOf = (draft: Draft): string | undefined => places.get(draft)?.package.workspace;
  return runRounds(drafts, { runner: "cargo test", projectOf, noProject: NO_PACKAGE, runOnce }, context);
}

async function runCargo(
  shadow: Shadow,
  mounts: readonly (Mounted & Located)[],
  context: RunContext,
): Promise<RunnerExit> {
  mount(shadow, mounts, await openFiles(mounts));
  const selections = mounts.flatMap(({ package: { name }, inside }) => [
    `--package=${name}`,
    inside ? `--${inside.target.replace(":", "=")}` : `--test=${TEST_TARGET}`,
  ]);
  const cargoFlags = [`--manifest-path=${join(shadow.tree, "Cargo.toml")}`, `--target-dir=${shadow.build}`];
  const reportFlags = ["--no-fail-fast", "--message-format=json"];
  const testFlags = [MOUNT_PREFIX, "--test-threads=1", "--nocapture", "--format=pretty", "--color=never"];
  const reader = new OutputReader(mounts, context);
  const exit = await runRunner(
    {
      command: "cargo",
      args: ["test", ...cargoFlags, ...new Set(selections), ...reportFlags, "--", ...testFlags],
      // Cargo and rustup look for their settings from here upwards.
      cwd: mounts[0]?.package.folder ?? shadow.workspace,
      env: variablesOf(mounts.map(({ draft }) => draft)),
      allowMs: BUILD_MS,
      missingHint: INSTALL_HINT,
      onLine: (line, control, stream) => stream === "stdout" && reader.read(line, control),
    },
    context,
  );
  reader.finish(exit);
  applyBuildErrors(reader.messages, mounts, shadow);
  return exit;
}

async function openFiles(mounts: readonly (Mounted & Located)[]): Promise<Changes> {
  const changes: Changes = new Map();
  for (const file of new Set(mounts.flatMap(({ opens }) => opens))) {
    const texts = mounts.flatMap(({ opens, draft }) => (opens.includes(file) ? draft.file.text : []));
    const code = withoutTexts(texts.join("\n").replace(/^\s*\/\/.*/gm, ""));
    const names = new Set(code.match(/(?:r#)?[\p{L}\p{N}_]+/gu));
    changes.set(file, openUp(readFileSync(file, "utf8"), names, await loadParser("rust")));
  }
  return changes;
}

function mount(shadow: Shadow, mounts: readonly (Mounted & Located)[], changes: Changes): void {
  const declare = ({ name, copy }: Mounted): string =>
    `#[cfg(test)] #[allow(warnings, unused)] #[path = ${JSON.stringify(copy)}] mod ${name};`;
  for (const mounted of mounts) {
    const { draft, inside, copy } = mounted;
    writeIfChanged(copy, renderCopy(draft));
    // Cargo would take a file in src/bin for a program, and a `mod` line of the user's would build it twice.
    if (dirname(draft.file.path) === join(mounted.package.folder, "src", "bin")) changes.set(draft.file.path, null);
    else if (inside && !draft.file.text.includes(GATE)) changes.set(draft.file.path, "");
    if (!inside) continue;
    const host = String(changes.get(inside.file) ?? readFileSync(inside.file, "utf8"));
    changes.set(inside.file, insertInto(host, inside.modules, declare(mounted)));
  }
  syncShadow(shadow, changes, (folder, manifest) => {
    const own = mounts.filter((mounted) => mounted.package.folder === folder);
    if (own.length === 0) return false;
    const path = join(shadow.folder, "specs", `${manifest.package?.name}.rs`);
    const lines = own.filter(({ inside }) => !inside).map(declare);
    const externs = own.flatMap(({ draft, inside }) =>
      inside ? [] : (draft.file.text.match(/^extern crate \w+;/gm) ?? []),
    );
    writeIfChanged(
      path,
      ["//! Haiku's specs.", "#![allow(warnings, unused)]", ...new Set(externs), ...lines, ""].join("\n"),
    );
    manifest.test = [...(manifest.test ?? []), { name: TEST_TARGET, path }];
    return true;
  });
}

function renderCopy(draft: Draft): string {
  const lines = draft.render().map((line) => (line === GATE ? "" : line));
  const pending = draft.pending();
  for (const test of draft.tests) if (!pending.includes(test)) lines[test.open] = `#[cfg(any())] ${lines[test.open]}`;
  for (const [index, line] of lines.entries()) {
    const outcome = /^ {4}let (\w+) = haiku::attempt\(/.exec(line)?.[1];
    if (outcome) lines[lines.indexOf("    });", index)] += ` haiku_trace::note(&${outcome});`;
  }
  return `${lines.join("\n")}\nmod haiku_trace {\n${readAsset("targets/rust/assets/trace.rs")}}\n`;
}

/** At the end of the file, or at the start of the inline module that `modules` lead to. No line moves. */
function insertInto(source: string, modules: readonly string[], declaration: string): string {
  if (modules.length === 0) return `${source}\n${declaration}\n`;
  let offset = 0;
  for (const name of modules) {
    const opening = new RegExp(`^[^/\\n]*\\bmod\\s+${name}\\s*\\{(?:\\s*(?://!.*\\n|#!\\[.*\\]))*`, "m").exec(
      source.slice(offset),
    );
    offset += opening ? opening.index + opening[0].length : 0;
  }
  return `${source.slice(0, offset)} ${declaration}${source.slice(offset)}`;
}

/** A test is a child of one module, and cannot see another's private items, so these are opened. No line moves. */
function openUp(source: string, names: ReadonlySet<string>, parse: Parse): string {
  return applyEdits(source, openMembers(parse(source), names));
}

function openMembers(body: SyntaxNode | undefined, names: ReadonlySet<string>): Edit[] {
  return childrenOf(body).flatMap((node) => {
    // The methods of a trait, and the parts of an enum, have no visibility of their own.
    const hasMembers = /^(?:mod|struct|impl)_item$/.test(node.type) && !fieldOf(node, "trait");
    const inner = hasMembers ? openMembers(fieldOf(node, "body"), names) : [];
    const isDeclaration = /^(?:\w+_item|field_declaration)$/.test(node.type);
    const written = childrenOf(node, "visibility_modifier")[0]?.text ?? "";
    if (!isDeclaration || written === "pub" || !names.has(textOf(node, "name"))) return inner;
    return [{ at: node.startIndex, length: written.length, text: `${OPENED} ` }, ...inner];
  });
}
