"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 5251;
const ids = [5251];
const modules = {
  /***/
  40635: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        S: () => (
          /* binding */
          CompileCache
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _freshness_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72506);
      var _header_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27068);
      const ENTRY_NAME = /^[0-9a-f]{64}\.entry$/;
      const FIRST_LINE = /^haiku-cache-entry 1 ([0-9a-f]{64}) (.*)\n/;
      class CompileCache {
        dir;
        #projectRoot;
        constructor(dir, projectRoot) {
          this.dir = dir;
          this.#projectRoot = projectRoot;
        }
        /** The artifact kept for this spec as it is now. A damaged entry is a miss. */
        find(spec) {
          const path = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.dir) ? this.#pathFor(spec) : void 0;
          if (!path || !(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
            return void 0;
          const text = readEntry(path)?.artifact;
          const header = text === void 0 ? void 0 : (0, _header_js__WEBPACK_IMPORTED_MODULE_5__.RW)(text);
          if (text === void 0 || !header || header.format > _header_js__WEBPACK_IMPORTED_MODULE_5__.Hp || (0, _freshness_js__WEBPACK_IMPORTED_MODULE_4__.k1)(spec, header))
            return void 0;
          return { text, header, modified: (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).mtime };
        }
        async keep(spec, artifact) {
          const firstLine = `haiku-cache-entry 1 ${sha256(artifact)} ${encodeURI((0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(spec.path, this.#projectRoot))}
`;
          await (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.writeAtomic)(this.#pathFor(spec), firstLine + artifact);
        }
        list() {
          return this.#paths().map((path) => {
            const { size, mtime } = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
            return { path, spec: readEntry(path)?.spec, bytes: size, modified: mtime };
          });
        }
        /** Removes entries and nothing else, since `--cache-dir` can name any folder. Gives how many there were. */
        clear() {
          const paths = this.#paths();
          for (const path of paths)
            (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { force: true });
          return paths.length;
        }
        #paths() {
          const names = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.dir) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(this.dir).filter((name) => ENTRY_NAME.test(name)) : [];
          return names.sort().map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.dir, name));
        }
        /** The place is part of the key: the same words mean other imports, or another app, in another folder. */
        #pathFor(spec) {
          const place = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(spec.path, this.#projectRoot).normalize("NFC");
          return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.dir, `${sha256(`${place}\0${spec.text}`)}.entry`);
        }
      }
      function readEntry(path) {
        try {
          const text = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8");
          const [firstLine = "", checksum, spec = ""] = FIRST_LINE.exec(text) ?? [];
          const artifact = text.slice(firstLine.length);
          return checksum === sha256(artifact) ? { spec: decodeURI(spec), artifact } : void 0;
        } catch {
          return void 0;
        }
      }
      function sha256(text) {
        return (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("hex");
      }
    })
  ),
  /***/
  72506: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          stampArtifact
        ),
        /* harmony export */
        Xh: () => (
          /* binding */
          refuseNewerFormat
        ),
        /* harmony export */
        k1: () => (
          /* binding */
          findStaleness
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var _spec_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31872);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _header_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27068);
      function stampArtifact(spec, body, includes = []) {
        const others = [...new Set(includes)].filter((path) => path !== spec.path);
        const names = others.map((path) => (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(path, (0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path))).sort();
        const comment = (0, _spec_names_js__WEBPACK_IMPORTED_MODULE_1__.G3)(spec.target) || spec.target === "python" ? "#" : "//";
        return (0, _header_js__WEBPACK_IMPORTED_MODULE_4__.RX)(comment, hashWithIncludes(spec, names), names) + body;
      }
      function findStaleness(spec, header) {
        if (!(header.format >= 1))
          return "its header has no format version";
        try {
          if (hashWithIncludes(spec, header.includes) === header.sourceHash)
            return void 0;
        } catch (error) {
          if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF)
            return `a spec that it includes cannot be read (${header.includes.join(", ")})`;
          throw error;
        }
        const changed = header.includes.length > 0 ? `the spec, or ${header.includes.join(" or ")},` : "the spec";
        return `${changed} has changed since it was compiled`;
      }
      function refuseNewerFormat(header, file) {
        if (!(header.format > _header_js__WEBPACK_IMPORTED_MODULE_4__.Hp))
          return;
        const message = `This artifact has format ${header.format}, and this Haiku reads formats up to ${_header_js__WEBPACK_IMPORTED_MODULE_4__.Hp}.`;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("artifact", message, { position: { file, line: 2 }, hint: "Upgrade Haiku." });
      }
      function hashWithIncludes(spec, includes) {
        const texts = includes.map((name) => (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.readUserText)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path), name)));
        return (0, _header_js__WEBPACK_IMPORTED_MODULE_4__.jD)(spec.text, texts);
      }
    })
  ),
  /***/
  27068: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Hp: () => (
          /* binding */
          FORMAT_VERSION
        ),
        /* harmony export */
        RW: () => (
          /* binding */
          parseHeader
        ),
        /* harmony export */
        RX: () => (
          /* binding */
          formatHeader
        ),
        /* harmony export */
        jD: () => (
          /* binding */
          hashSources
        ),
        /* harmony export */
        rR: () => (
          /* binding */
          headerOf
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      const FORMAT_VERSION = 1;
      const HEADER_LINE = /^(?:#|\/\/) haiku-(source-hash|format|include): (.*)$/;
      function hashSources(specText, includedTexts = []) {
        return (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update([specText, ...includedTexts].join("\0")).digest("hex");
      }
      function formatHeader(comment, sourceHash, includes = []) {
        const fields = [
          `source-hash: ${sourceHash}`,
          `format: ${FORMAT_VERSION}`,
          ...includes.map((path) => `include: ${path}`)
        ];
        return fields.map((field) => `${comment} haiku-${field}
`).join("");
      }
      function parseHeader(artifact) {
        const header = { sourceHash: "", format: 0, includes: [], lineCount: 0 };
        for (const line of artifact.split("\n", 1e3)) {
          const [, key, value = ""] = HEADER_LINE.exec(line.trimEnd()) ?? [];
          if (!key)
            break;
          if (key === "source-hash")
            header.sourceHash = value;
          else if (key === "format")
            header.format = Number(value);
          else
            header.includes.push(value);
          header.lineCount++;
        }
        return header.sourceHash ? header : void 0;
      }
      function headerOf(artifact) {
        const lines = artifact.split("\n", parseHeader(artifact)?.lineCount ?? 0);
        return lines.map((line) => `${line}
`).join("");
      }
    })
  ),
  /***/
  74066: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        R: () => (
          /* binding */
          readArtifact
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
      var _header_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27068);
      function readArtifact(path, shownAs) {
        const stats = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        if (!stats)
          return void 0;
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.readUserText)(path, { shownAs, maxMegabytes: 100 });
        return { text, header: (0, _header_js__WEBPACK_IMPORTED_MODULE_2__.RW)(text), modified: stats.mtime };
      }
    })
  ),
  /***/
  55251: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        clearCache: () => (
          /* binding */
          clearCache
        ),
        /* harmony export */
        describeCache: () => (
          /* binding */
          describeCache
        )
        /* harmony export */
      });
      var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
      var _choose_artifact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32615);
      var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66325);
      function describeCache(options) {
        const { cache, ttl } = (0, _workspace_js__WEBPACK_IMPORTED_MODULE_3__.OH)(options);
        const dir = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.displayPath)(cache.dir, options.cwd);
        const entries = cache.list().map(({ spec, bytes: bytes2, modified }) => {
          const ageMs = Math.max(0, Date.now() - modified.getTime());
          return { spec, bytes: bytes2, ageMs, state: spec === void 0 ? "damaged" : ageMs < ttl.ms ? "fresh" : "expired" };
        }).sort((a, b) => (a.spec ?? "").localeCompare(b.spec ?? "") || a.ageMs - b.ageMs);
        const bytes = entries.reduce((total, entry) => total + entry.bytes, 0);
        const text = [
          `${dir}: ${(0, _report_text_js__WEBPACK_IMPORTED_MODULE_0__.U9)(entries.length, "entry", "entries")}, ${bytes} bytes. An entry expires after ${(0, _choose_artifact_js__WEBPACK_IMPORTED_MODULE_2__.n)(ttl.ms)}.`,
          ...entries.map(({ spec = "?", ageMs, state }) => `  ${spec}  ${(0, _choose_artifact_js__WEBPACK_IMPORTED_MODULE_2__.n)(ageMs)} old, ${state}`)
        ].join("\n");
        return { data: { version: 1, dir, ttlMs: ttl.ms, bytes, entries }, text };
      }
      function clearCache(options) {
        const { cache } = (0, _workspace_js__WEBPACK_IMPORTED_MODULE_3__.OH)(options);
        const [dir, removed] = [(0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.displayPath)(cache.dir, options.cwd), cache.clear()];
        const text = `Removed ${(0, _report_text_js__WEBPACK_IMPORTED_MODULE_0__.U9)(removed, "entry", "entries")} from ${dir}. Artifacts beside specs are kept.`;
        return { data: { version: 1, dir, removed }, text };
      }
    })
  ),
  /***/
  32615: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          chooseArtifact
        ),
        /* harmony export */
        n: () => (
          /* binding */
          formatAge
        )
        /* harmony export */
      });
      var _artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72506);
      var _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74066);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97781);
      const CONFLICTED_HEADER = /^<{7}.*\n(?:#|\/\/) haiku-source-hash: /;
      function chooseArtifact(spec, artifactPath, { options, cache, ttl }) {
        const file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(artifactPath, options.cwd);
        const onDisk = (0, _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__.R)(artifactPath, file);
        if (onDisk && CONFLICTED_HEADER.test(onDisk.text)) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("artifact", "This artifact has a merge conflict.", {
            position: { file, line: 1 },
            hint: `Delete it, and run "haiku compile ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__.Z)(spec.file)}".`
          });
        }
        if (onDisk && !onDisk.header) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("artifact", `${file} is in the way: it has no Haiku header, so it will not be overwritten.`, {
            hint: `Rename ${spec.file}, or move ${file} away.`
          });
        }
        if (onDisk?.header)
          (0, _artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__.Xh)(onDisk.header, file);
        const existing = onDisk?.text;
        if (options.cacheMode === "record")
          return { cache: "bypassed", reason: "a fresh compile was asked for", existing };
        const staleness = onDisk?.header && (0, _artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__.k1)(spec, onDisk.header);
        const cached = onDisk && !staleness ? void 0 : cache.find(spec);
        const fresh = cached ? { ...cached, from: "cache" } : onDisk && !staleness && { ...onDisk, from: "disk" };
        const strict = options.cacheMode === "replay" && options.cacheStrict === true;
        const compile = (state, reason2) => {
          if (!strict)
            return { cache: state, reason: reason2, existing };
          const refusal = new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("cache-miss", `A strict run compiles nothing, and ${reason2}.`, {
            hint: `Run "haiku compile ${state === "expired" ? "--fresh " : ""}${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__.Z)(spec.file)}" and commit ${file}.`
          });
          return { cache: state, reason: reason2, existing, refusal };
        };
        if (!fresh) {
          return staleness ? compile("stale", `${file} is stale: ${staleness}`) : compile("miss", `${file} is missing, and not in the cache`);
        }
        const age = Math.max(0, Date.now() - fresh.modified.getTime());
        if (age < ttl.ms || strict && !ttl.setByUser)
          return { cache: "hit", replay: fresh, existing };
        const reason = `${file} has expired: it is ${formatAge(age)} old, and the limit is ${formatAge(ttl.ms)}`;
        if (options.cacheMode === "replay" && !ttl.setByUser)
          return { cache: "expired", reason, replay: fresh, existing };
        return { ...compile("expired", reason), standby: fresh };
      }
      function formatAge(ms) {
        const units = [
          ["day", 864e5],
          ["hour", 36e5],
          ["minute", 6e4],
          ["second", 1e3]
        ];
        const [name, size] = units.find((unit) => ms >= unit[1]) ?? ["millisecond", 1];
        const count = Math.floor(ms / size);
        return `${count} ${name}${count === 1 ? "" : "s"}`;
      }
    })
  ),
  /***/
  66325: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        w: () => (
          /* binding */
          DEFAULT_OUTPUT_DIR
        ),
        WT: () => (
          /* binding */
          findSpecs
        ),
        OH: () => (
          /* binding */
          openWorkspace
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var artifact_cache = __webpack_require__(40635);
      var spec_config = __webpack_require__(69976);
      var settings_schema = __webpack_require__(15315);
      var errors = __webpack_require__(75231);
      var external_node_fs_ = __webpack_require__(73024);
      var dist = __webpack_require__(73382);
      var stored = __webpack_require__(74066);
      var load = __webpack_require__(3814);
      var names = __webpack_require__(31872);
      var files = __webpack_require__(13532);
      var nearest = __webpack_require__(16484);
      ;
      const IGNORED = [
        "**/node_modules/**",
        "**/site-packages/**",
        "**/target/{debug,release,package}/**",
        "**/{target/haiku,haiku/*-????????}/tree/**"
      ];
      function discover(patterns, cwd) {
        const excluded = patterns.filter((pattern) => pattern.startsWith("!")).flatMap((pattern) => [pattern.slice(1), (0, dist.ft)(pattern.slice(1))]);
        const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
        const paths = new Set((wanted.length > 0 ? wanted : ["."]).flatMap((pattern) => expand(pattern, cwd)));
        if (excluded.length > 0)
          for (const path of (0, dist.AZ)(excluded, { cwd, absolute: true }))
            paths.delete(path);
        const found = [...paths].map((path) => identify(path, cwd));
        const owners = /* @__PURE__ */ new Map();
        for (const spec of found.filter(({ kind }) => kind === "spec")) {
          const artifact = (0, names.p4)(spec.path, spec.target);
          const rival = owners.get(artifact);
          if (rival) {
            const message = `${rival.file} and ${spec.file} would both compile to ${(0, external_node_path_.basename)(artifact)}.`;
            throw new errors.fF("usage", message, { hint: "Rename one of them." });
          }
          owners.set(artifact, spec);
        }
        return found.filter(({ path }) => !owners.has(path)).sort((a, b) => a.file < b.file ? -1 : 1);
      }
      function expand(pattern, cwd) {
        const path = (0, external_node_path_.resolve)(cwd, pattern);
        const stats = (0, external_node_fs_.statSync)(path, { throwIfNoEntry: false });
        if (stats && !stats.isDirectory())
          return [path];
        const matches = stats ? specsUnder(path) : (0, dist.AZ)(pattern, { cwd, absolute: true, ignore: IGNORED }).filter((match) => isRunnable(match));
        if (matches.length > 0)
          return matches;
        if (stats || (0, dist.ey)(pattern)) {
          const where = stats ? `in ${pattern === "." ? "this folder" : pattern}` : `matching ${pattern}`;
          throw new errors.fF("usage", `There is no spec ${where}.`, {
            hint: 'A spec has a name like login.web.haiku. "haiku init" writes a first one.'
          });
        }
        const guess = (0, nearest.p)(pattern, (0, dist.AZ)("**/*.haiku", { cwd, ignore: IGNORED, deep: 4 }));
        throw new errors.fF("io", `There is no such file: ${pattern}`, { hint: guess && `Did you mean ${guess}?` });
      }
      function specsUnder(folder) {
        const fs = { readdirSync: listFolder };
        return (0, dist.AZ)("**/*.haiku", { cwd: folder, absolute: true, ignore: IGNORED, followSymbolicLinks: false, fs });
      }
      function listFolder(folder) {
        return (0, external_node_fs_.readdirSync)(folder, { withFileTypes: true }).map((entry) => entry.isSymbolicLink() && entry.name.endsWith(".haiku") ? Object.assign(entry, { isFile: () => true, isSymbolicLink: () => false }) : entry);
      }
      function isRunnable(path) {
        if (path.endsWith(".haiku") || path.endsWith(".suite.json"))
          return true;
        return (0, names.jU)(path) !== void 0 && (0, stored.R)(path, path)?.header !== void 0;
      }
      function identify(path, cwd) {
        const file = (0, files.displayPath)(path, cwd);
        const specTarget = path.endsWith(".json") ? "web" : (0, names.ib)(path);
        if (specTarget)
          return { path, file, target: specTarget, kind: "spec" };
        const target = (0, names.jU)(path);
        if (target)
          return { path, file, target, kind: "artifact" };
        if (path.endsWith(".haiku"))
          throw (0, load.vt)(file);
        throw new errors.fF("usage", `${file} is not a spec or an artifact.`, {
          hint: "Give a .haiku spec, a .web.sim or .ios.sim file, a test that Haiku generated, a Flowcheck suite, or a folder."
        });
      }
      ;
      const DAY_MS = 24 * 60 * 60 * 1e3;
      const DEFAULT_TTL_MS = 7 * DAY_MS;
      const DEFAULT_OUTPUT_DIR = "haiku-results";
      function openWorkspace(asked) {
        const { cwd, env } = asked;
        const { root, config } = (0, spec_config.g)(cwd);
        const folder = (flag, configured) => flag ? (0, external_node_path_.resolve)(cwd, flag) : (0, external_node_path_.resolve)(root, configured);
        const outputDir = config.outputDir ? folder(asked.outputDir, config.outputDir) : (0, external_node_path_.resolve)(cwd, asked.outputDir ?? DEFAULT_OUTPUT_DIR);
        const options = {
          ...asked,
          url: asked.url ?? (env.HAIKU_URL || env.QA_PREVIEW_URL || void 0),
          cacheMode: asked.cacheMode ?? config.cacheMode ?? "hybrid",
          timeoutMs: asked.timeoutMs && Math.min(asked.timeoutMs, settings_schema.u_),
          workers: asked.workers ?? config.workers,
          browser: asked.browser ?? config.browser,
          isolation: asked.isolation ?? config.isolation,
          waitOn: asked.waitOn ?? config.waitOn,
          model: asked.model ?? (env.HAIKU_MODEL || config.model)
        };
        const ttlMs = asked.cacheTtlMs ?? ttlFrom(env.HAIKU_CACHE_TTL_DAYS);
        const cache = new artifact_cache.S(folder(asked.cacheDir, config.cacheDir ?? ".haiku/cache"), root);
        return {
          root,
          config,
          options,
          cache,
          outputDir,
          ttl: { ms: ttlMs ?? DEFAULT_TTL_MS, setByUser: ttlMs !== void 0 }
        };
      }
      function findSpecs({ options, config, root }) {
        if (options.paths.length > 0 || !config.specs || root !== options.cwd)
          return discover(options.paths, options.cwd);
        return discover(config.specs, root);
      }
      function ttlFrom(days) {
        if (!days?.trim())
          return void 0;
        if (Number(days) >= 0)
          return Number(days) * DAY_MS;
        throw new errors.fF("usage", `HAIKU_CACHE_TTL_DAYS must be a number of days, and is "${days}".`);
      }
    })
  )
};
