/** Writes a Rust test file: how it joins the crate, its imports and macros, a function for each test, and helpers. */
import { basename, dirname, join } from "node:path";
import type { Suite } from "../../../engine/backend/program.js";
import type { Api } from "../../../engine/backend/signatures.js";
import type { Parse } from "../../../engine/backend/syntax.js";
import { commentLines, indentLines, paragraphs, pickBlocks } from "../../../engine/backend/typed/source-text.js";
import { readAsset } from "../../../support/assets.js";
import { displayPath } from "../../../support/files.js";
import { findPackage } from "../manifest.js";
import { formatPlacement, GATE, type Placement } from "../placement.js";
import type { Home } from "../read/api.js";
import type { Sources } from "../read/sources.js";
import { Imports } from "./imports.js";
import { emitTest } from "./test.js";

export interface Place {
  api: Api;
  sources: Sources;
  home: Home;
  parse: Parse;
  /** Of the generated file. */
  path: string;
}

export type FileScope = Place & { imports: Imports };

/** A module of a `no_std` crate has none of these until it asks. */
const STD_PRELUDE = paragraphs([
  ["extern crate std;"],
  ["#[allow(unused_imports)]", "use self::std::prelude::v1::*;"],
  ["#[allow(unused_imports)]", "use self::std::{format, vec};"],
]);

export function emitFile(suite: Suite, place: Place): string {
  const { sources, home, path } = place;
  const imports = new Imports(sources.reaches);
  const tests = suite.tests.map((test) => emitTest(test, { ...place, imports }));
  const isInTests = dirname(path) === join(sources.package.folder, "tests");
  // What is not written yet, or is named in backticks, may be private.
  const isSealed = home && !home.crate.paths.has(home.module) && (home.crate.root.kind === "bin" || !isInTests);
  if (imports.needsHome && home && (isSealed || !isInTests)) imports.enter(home.crate, home.module);
  const { host } = imports;
  const placement: Placement = {
    package: findPackage(dirname(path))?.folder === sources.package.folder ? undefined : sources.package.folder,
    inside: host && {
      target: host.crate.root.kind === "lib" ? "lib" : `bin:${host.crate.root.name}`,
      file: host.module.file,
      modules: host.module.inline,
    },
    opens: imports.outOfReach(),
  };
  const isOld = sources.package.edition === "2015";
  const lacksStd = host !== undefined && !host.crate.hasStd;
  const code = tests.flat().join("\n");
  const macros = pickBlocks(readAsset("targets/rust/assets/macros.rs"), code, (block) => {
    const name = /^macro_rules! (\w+)/m.exec(block)?.[1];
    return name ? new RegExp(`\\b${name}!`) : undefined;
  });
  const helpers = emitHelpers([code, ...macros].join("\n"), lacksStd);
  const sections = [
    commentLines(suite.comments),
    [...commentLines(describeWiring(place, placement, isInTests)), ...formatPlacement(placement, path)],
    host && isInTests ? [GATE] : [],
    lacksStd ? STD_PRELUDE : [],
    isOld && !lacksStd && /\bstd::/.test(code) ? ["#[allow(unused_imports)]", "use std;"] : [],
    ...(isOld ? imports.externs(home).map((name) => [`extern crate ${name};`]) : []),
    macros.length > 0 ? ["#[allow(unused_imports)]", "use self::haiku::Fallback as _;"] : [],
    imports.render(home),
    ...macros.map((block) => block.split("\n")),
    ...tests,
    helpers,
  ];
  return `${paragraphs(sections).join("\n")}\n`;
}

function describeWiring({ path, sources }: Place, { inside, opens }: Placement, isInTests: boolean): string[] {
  const from = (folder: string): string => JSON.stringify(displayPath(path, folder));
  const name = basename(path, ".rs").replace(/\W/g, "_").replace(/^\d/, "_$&");
  if (opens.length > 0)
    return ["These tests use private items of several modules, so only `haiku recite` can build them."];
  if (inside && isInTests)
    return ["These tests use private items, so `cargo test` cannot build them here; `haiku recite` does."];
  if (inside) {
    return [
      `These tests may use private items. To run them without Haiku, add this to ${JSON.stringify(basename(inside.file))}:`,
      `  #[cfg(test)] #[path = ${from(dirname(inside.file))}] mod ${name};`,
    ];
  }
  if (isInTests) return [];
  return [
    "To run these tests without Haiku, add this to Cargo.toml:",
    "  [[test]]",
    `  name = "${name}"`,
    `  path = ${from(sources.package.folder)}`,
  ];
}

function emitHelpers(code: string, lacksStd: boolean): string[] {
  // A helper is used as `haiku::name` from outside, and by its bare name from the other helpers.
  const wanted = [...code.matchAll(/\bhaiku::(\w+)/g)].map(([, name]) => name).join(" ");
  const source = ["helpers", "pattern"].map((name) => readAsset(`targets/rust/assets/${name}.rs`)).join("\n");
  const blocks = pickBlocks(source, wanted, (block) => {
    const name = /^(?:use .*::(\w+);|(?:pub )?(?:fn|struct|enum|trait) (\w+)|impl.* (Probe(?=<)|Holder))/m
      .exec(block)
      ?.slice(1)
      .find(Boolean);
    return name ? new RegExp(`(?<![.\\w])${name}\\b`) : undefined;
  });
  if (blocks.length === 0) return [];
  const lines = paragraphs([lacksStd ? STD_PRELUDE : [], ...blocks.map((block) => block.split("\n"))]);
  const body = lacksStd ? lines.map((line) => line.replace(/^use std::/, "use self::std::")) : lines;
  return ["#[allow(dead_code)]", "mod haiku {", ...indentLines(body, "    "), "}"];
}
