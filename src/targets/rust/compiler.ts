import type { Compiler } from "../../backend/adapter.js";
import { loadParser } from "../../backend/syntax.js";
import { emitFile } from "./emit/file.js";
import { findHome, gatherApi } from "./read/api.js";
import { readSources } from "./read/sources.js";

const RESERVED =
  `as async await break const continue crate dyn else enum extern false fn for gen if impl in let loop match
  mod move mut pub ref return self static struct super trait true try type unsafe use where while abstract become box do
  final macro override priv typeof unsized virtual yield _`.split(/\s+/);

export const rustCompiler: Compiler = {
  dialect: { reserved: new Set(RESERVED), casing: "snake", typed: true },
  async open({ spec, artifactPath }, context) {
    const parse = await loadParser("rust");
    const sources = await readSources(spec, parse, context);
    const home = findHome(sources, spec.path);
    const api = gatherApi(sources, home);
    return { api, emit: (suite) => emitFile(suite, { api, sources, home, parse, path: artifactPath }) };
  },
};
