import type { Compiler } from "../../engine/backend/adapter.js";
import { loadParser } from "../../engine/backend/syntax.js";
import { emitFile } from "./emit/file.js";
import { findHome, gatherApi } from "./read/api.js";
import { readSources } from "./read/sources.js";

const RESERVED =
  `as async await break const continue crate dyn else enum extern false fn for gen if impl in let loop match
  mod move mut pub ref return self static struct super trait true try type unsafe use where while abstract become box do
  final macro override priv typeof unsized virtual yield _`.split(/\s+/);

const NUMBERS = "i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64".split(" ");
const STANDARD = new Map([
  ...NUMBERS.map((name) => [name, name] as const),
  ["Duration", "std::time::Duration"],
  ["Ordering", "std::cmp::Ordering"],
]);

export const rustCompiler: Compiler = {
  dialect: {
    reserved: new Set(RESERVED),
    casing: "snake",
    typed: true,
    standard: { separator: "::", names: STANDARD },
  },
  async open({ spec, artifactPath }, context) {
    const parse = await loadParser("rust");
    const sources = await readSources(spec, parse, context);
    const home = findHome(sources, spec.path);
    const api = gatherApi(sources, home);
    return { api, emit: (suite) => emitFile(suite, { api, sources, home, parse, path: artifactPath }) };
  },
};
