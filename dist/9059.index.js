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
const id = 9059;
const ids = [9059];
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
  ),
  /***/
  80650: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        _B: () => (
          /* binding */
          isLaterAttempt
        ),
        /* harmony export */
        bD: () => (
          /* binding */
          isSameShard
        ),
        /* harmony export */
        gx: () => (
          /* binding */
          replaces
        )
        /* harmony export */
      });
      function isLaterAttempt(later, earlier) {
        if (later.id !== earlier.id)
          return false;
        if (later.attempt !== earlier.attempt)
          return later.attempt > earlier.attempt;
        return later.instance === earlier.instance && later.startedAt > earlier.startedAt;
      }
      function replaces(later, earlier) {
        if (later.job && earlier.job)
          return isLaterAttempt(later.job, earlier.job);
        if (!isSameShard(later, earlier) || !later.origin?.place || !earlier.origin)
          return false;
        return later.origin.place === earlier.origin.place && Date.parse(later.origin.startedAt) > Date.parse(earlier.origin.startedAt) + (earlier.durationMs ?? 0) && repeatsFailures(later, earlier);
      }
      function isSameShard(a, b) {
        if (!a.shard || !b.shard || !a.origin || !b.origin)
          return false;
        return a.shard.index === b.shard.index && a.shard.total === b.shard.total && a.origin.suite === b.origin.suite && a.origin.setup === b.origin.setup;
      }
      function repeatsFailures(later, earlier) {
        return earlier.specs.every(({ path, status, scenarios }) => {
          if (status === "passed")
            return true;
          const again = later.specs.find((spec) => spec.path === path);
          const names = new Set(again?.scenarios.map(({ name }) => name));
          return again && scenarios.every((scenario) => scenario.status === "passed" || names.has(scenario.name));
        });
      }
    })
  ),
  /***/
  19292: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ol: () => (
          /* binding */
          collectPieces
        ),
        /* harmony export */
        Qo: () => (
          /* binding */
          brokenPiece
        ),
        /* harmony export */
        nt: () => (
          /* binding */
          readPiece
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73382);
      var _run_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28079);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
      var _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88784);
      function collectPieces(places, cwd) {
        const pieces = /* @__PURE__ */ new Map();
        for (const place of places.flatMap((pattern) => expand(pattern, cwd))) {
          const files = summariesIn(place);
          const name = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(place, cwd);
          if (files.length === 0)
            pieces.set(place, brokenPiece(name, `${name} has no summary.json: its run did not finish.`));
          for (const file of files)
            pieces.set((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file), readPiece(file, (0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), cwd)));
        }
        return [...pieces.values()].filter(({ result }) => !result.jobs);
      }
      function readPiece(file, name) {
        try {
          const parsed = _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__.Uv.safeParse(JSON.parse((0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.readUserText)(file, { maxMegabytes: 400, shownAs: name })));
          if (!parsed.success)
            throw new Error(`"${parsed.error.issues[0]?.path.join(".")}" is not as Haiku writes it`);
          const result = withHonestStatus(parsed.data);
          return { name: result.job?.name ?? name, folder: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), result };
        } catch (error) {
          return brokenPiece(name, `The result of ${name} cannot be read: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(error)}`);
        }
      }
      function brokenPiece(name, message) {
        return { name, folder: "", result: { version: 1, status: "error", specs: [], error: { code: "io", message } } };
      }
      function expand(pattern, cwd) {
        const path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern);
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.ey)(pattern))
          return [path];
        const matches = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.AZ)(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
        return matches.length > 0 ? matches.sort() : [path];
      }
      function summariesIn(place) {
        if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place))
          return [];
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(place).isFile())
          return [place];
        const found = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.AZ)("**/summary.json", { cwd: place, absolute: true, deep: 4, ignore: ["**/node_modules/**"] });
        return found.sort();
      }
      function withHonestStatus(result) {
        const specs = result.specs.map((spec) => ({
          ...spec,
          status: (0, _run_result_js__WEBPACK_IMPORTED_MODULE_2__.A)([spec.status, ...spec.scenarios.map(({ status: status2 }) => status2)])
        }));
        const status = result.error || specs.length === 0 ? "error" : (0, _run_result_js__WEBPACK_IMPORTED_MODULE_2__.A)([result.status, ...specs.map((spec) => spec.status)]);
        return { ...result, specs, status };
      }
    })
  ),
  /***/
  79059: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        mergeFolders: () => (
          /* binding */
          mergeFolders
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var _recite_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66325);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82609);
      var _collect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19292);
      var _merge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93734);
      async function mergeFolders(folders, asked, cwd) {
        const pieces = (0, _collect_js__WEBPACK_IMPORTED_MODULE_5__.Ol)(folders, cwd);
        let outputDir = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, asked ?? _recite_workspace_js__WEBPACK_IMPORTED_MODULE_1__.w);
        if (pieces.some(({ folder }) => folder === outputDir)) {
          if (asked) {
            const message = `${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(outputDir, cwd)} holds one of the results to merge, which would be overwritten.`;
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("usage", message, { hint: "Give another folder with --output-dir." });
          }
          outputDir = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)(outputDir, "merged");
        }
        const { result } = await (0, _merge_js__WEBPACK_IMPORTED_MODULE_6__.n)(pieces, outputDir);
        await (0, _write_js__WEBPACK_IMPORTED_MODULE_4__.L)(result, outputDir);
        return { result, outputDir };
      }
    })
  ),
  /***/
  50365: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          findGaps
        )
        /* harmony export */
      });
      function findGaps(shares, succeeded = []) {
        const sharded = shares.filter(({ shard }) => shard);
        const suites = groupBy(sharded, ({ shard, suite, job }) => [shard?.total, suite, job?.directory].join("\0"));
        const ofShards = suites.flatMap((group) => {
          const key = group[0]?.job?.key;
          const missing = missingFrom(group.flatMap(({ shard }) => shard ?? []), true);
          return missing.map(({ index, total }) => ({ name: `${key ? `${key}, ` : ""}shard ${index}/${total}`, key }));
        });
        const jobs = shares.flatMap(({ job }) => job?.matrix && !succeeded.includes(job.key) ? job : []);
        const ofMatrices = groupBy(jobs, ({ key, matrix }) => `${key}\0${matrix?.total}`).flatMap((group) => {
          const key = group[0]?.key;
          const missing = missingFrom(group.flatMap(({ matrix }) => matrix ?? []), false);
          const unexplained = missing.slice(ofShards.filter((gap) => gap.key === key).length);
          return unexplained.map(({ index, total }) => ({ name: `${key}, matrix entry ${index} of ${total}`, key }));
        });
        return [...ofShards, ...ofMatrices];
      }
      function missingFrom(present, evenly) {
        const total = present[0]?.total ?? 0;
        const counts = Array.from({ length: total }, (_, at) => present.filter(({ index }) => index === at + 1).length);
        const wanted = evenly ? Math.max(...counts) : 1;
        return counts.flatMap((amount, at) => amount < wanted ? { index: at + 1, total } : []);
      }
      function groupBy(items, keyOf) {
        const groups = /* @__PURE__ */ new Map();
        for (const item of items)
          groups.set(keyOf(item), [...groups.get(keyOf(item)) ?? [], item]);
        return [...groups.values()];
      }
    })
  ),
  /***/
  93734: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        n: () => (
          /* binding */
          mergeResults
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var run_result = __webpack_require__(28079);
      var tally = __webpack_require__(7851);
      var promises_ = __webpack_require__(51455);
      var attachment_path = __webpack_require__(62746);
      ;
      async function gatherAttachments({ folder, result }, outputDir, prefix) {
        const specs = structuredClone(result.specs);
        const holders = specs.flatMap(({ scenarios }) => scenarios).flatMap((scenario) => [scenario, ...scenario.steps, ...scenario.firstFailure ? [scenario.firstFailure] : []]);
        for (const holder of holders) {
          if (!holder.attachments)
            continue;
          const kept = [];
          for (const { kind, path } of holder.attachments) {
            const found = (0, attachment_path.$)(folder, path);
            if (!found)
              continue;
            const moved = external_node_path_.posix.join(prefix, external_node_path_.posix.join("/", path.replaceAll("\\", "/")));
            await (0, promises_.mkdir)((0, external_node_path_.dirname)((0, external_node_path_.join)(outputDir, moved)), { recursive: true });
            await (0, promises_.copyFile)(found.file, (0, external_node_path_.join)(outputDir, moved));
            kept.push({ kind, path: moved });
          }
          holder.attachments = kept;
        }
        return specs;
      }
      var attempts = __webpack_require__(80650);
      var merge_gaps = __webpack_require__(50365);
      ;
      async function mergeResults(pieces, outputDir, expected = {}) {
        const standing = pieces.filter((piece) => !pieces.some((other) => (0, attempts.gx)(other.result, piece.result))).sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
        const missing = findMissing(standing, expected.needs ?? {}).map(({ name }) => name);
        const counted = standing.filter(({ result: result2 }) => result2.status !== "passed" || result2.origin?.command !== "compile");
        const problem = problemOf(missing, counted);
        const specs = [];
        for (const [index, piece] of counted.entries()) {
          for (const spec of await gatherAttachments(piece, outputDir, `jobs/${index + 1}`))
            addSpec(specs, spec, piece);
        }
        const errors = [...problem ? [problem] : [], ...counted.flatMap(errorOf)];
        const leftOut = findUntaken(counted, expected.specs ?? []);
        const notices = [
          ...pieces.filter((piece) => !standing.includes(piece)).map(({ name }) => `A re-run replaced the earlier result of ${name}.`),
          ...standing.flatMap((piece, at) => noteTwin(piece, standing.slice(0, at))),
          ...new Set(counted.flatMap(({ result: result2 }) => result2.notices ?? []))
        ];
        const result = {
          version: 1,
          status: problem ? "error" : (0, run_result.A)(standing.map((piece) => piece.result.status)),
          specs: specs.sort((a, b) => placeOf(a) < placeOf(b) ? -1 : 1),
          ...errors[0] && { error: { ...errors[0], message: errors.map(({ message }) => message).join("\n") } },
          durationMs: Math.max(0, ...standing.map((piece) => piece.result.durationMs ?? 0)),
          ...leftOut.length > 0 && { leftOut },
          ...notices.length > 0 && { notices },
          jobs: [
            ...standing.map(({ name, result: own }) => ({
              name,
              status: own.status,
              outcome: (0, tally.O1)((0, tally.sv)(own)),
              durationMs: own.durationMs
            })),
            ...missing.map((name) => ({ name, status: "error", outcome: "no result" }))
          ]
        };
        return { result, standing, missing, problem };
      }
      function noteTwin({ name, result }, others) {
        const twin = !result.job && others.find((other) => (0, attempts.bD)(other.result, result));
        if (!twin)
          return [];
        return [
          `${twin.name} and ${name} are the same shard. Both count, since neither is surely a re-run of the other. If one is, leave the earlier out.`
        ];
      }
      function findMissing(standing, needs) {
        const shares = standing.map(({ result: { shard, job, origin, leftOut = [] } }) => ({
          shard,
          job,
          suite: origin?.suite ?? leftOut.map(({ path }) => path).join()
        }));
        const gaps = (0, merge_gaps.$)(shares, Object.keys(needs).filter((key) => needs[key] === "success"));
        const isExplained = (key) => gaps.some((gap) => gap.key === key) || standing.some(({ result }) => result.job?.key === key && result.status !== "passed");
        const ended = Object.entries(needs).filter(([key, how]) => how !== "success" && !isExplained(key));
        return [...gaps, ...ended.map(([key, how]) => ({ name: `${key} (${how})`, key }))];
      }
      function problemOf(missing, counted) {
        if (missing.length > 0) {
          const hint = "It crashed, was cancelled or could not upload. Read its log, and run it again.";
          return { code: "runner", message: `There is no result from ${missing.join("; ")}.`, hint };
        }
        if (counted.length > 0)
          return void 0;
        return {
          code: "runner",
          message: "There is no result of a recite to merge.",
          hint: "Merge after the runs have ended and their results have been uploaded."
        };
      }
      function errorOf({ name, result: { error } }) {
        if (!error)
          return [];
        return [error.message.includes(name) ? error : { ...error, message: `${name}: ${error.message}` }];
      }
      function addSpec(specs, spec, { name, result }) {
        const directory = result.job?.directory;
        const entry = { ...spec, ...directory && directory !== "." && { directory }, ranIn: [name] };
        const names = new Set(spec.scenarios.map((scenario) => scenario.name));
        const rest = specs.find((other) => placeOf(other) === placeOf(entry) && !other.error && other.scenarios.length > 0 && !other.scenarios.some((scenario) => names.has(scenario.name)));
        if (!rest || spec.error || names.size === 0) {
          specs.push(entry);
          return;
        }
        Object.assign(rest, {
          ...spec.cache !== "hit" && { cache: spec.cache, cacheReason: spec.cacheReason },
          status: (0, run_result.A)([rest.status, spec.status]),
          scenarios: [...rest.scenarios, ...spec.scenarios].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
          ranIn: [...rest.ranIn ?? [], name],
          ...spec.patch && { patch: (rest.patch ?? "") + spec.patch, artifact: spec.artifact },
          ...spec.notices && { notices: [.../* @__PURE__ */ new Set([...rest.notices ?? [], ...spec.notices])] }
        });
      }
      function findUntaken(counted, known) {
        const inRepository = ({ job }, specs) => specs.map((spec) => ({ ...spec, path: placeOf({ directory: job?.directory, path: spec.path }) }));
        const taken = new Set(counted.flatMap(({ result }) => inRepository(result, result.specs).map(({ path }) => path)));
        const all = [...known, ...counted.flatMap(({ result }) => inRepository(result, result.leftOut ?? []))];
        return [...new Map(all.filter(({ path }) => !taken.has(path)).map((spec) => [spec.path, spec])).values()];
      }
      function placeOf({ directory = ".", path }) {
        return external_node_path_.posix.join(directory, path);
      }
    })
  ),
  /***/
  88784: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Uv: () => (
          /* binding */
          summarySchema
        ),
        /* harmony export */
        aW: () => (
          /* binding */
          statusSchema
        ),
        /* harmony export */
        jQ: () => (
          /* binding */
          jobSchema
        ),
        /* harmony export */
        l1: () => (
          /* binding */
          shareSchema
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
      var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
      var _spec_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50701);
      const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP());
      const texts = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()));
      const amount = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig());
      const statusSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["passed", "failed", "error"]);
      const shareSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ index: zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.qm(1)), total: zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Zm(1e4)) }).check(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YPB(({ index, total }) => index <= total));
      const jobSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({
        id: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        name: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        key: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        command: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["recite", "compile", "report"]),
        attempt: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        instance: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        directory: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        matrix: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(shareSchema),
        flags: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())
      });
      const problem = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        message: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        code: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.IeY((code) => typeof code === "string")),
        position: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ file: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), line: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(), column: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Zm(1e7))), source: text })),
        hint: text,
        expected: text,
        actual: text,
        nearest: texts,
        log: texts
      }));
      const attachments = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ kind: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["screenshot", "html", "trace", "tree", "log", "download"]), path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP() })));
      const step = zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        line: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        text: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        status: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["passed", "failed", "skipped"]),
        file: text,
        durationMs: amount,
        locator: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["primary", "fallback", "healed"])),
        heal: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ from: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), to: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), proposed: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(true)) })),
        error: problem,
        notes: texts,
        attachments
      });
      const scenario = zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        name: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        flow: text,
        line: amount,
        status: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["passed", "failed", "error", "skipped"]),
        durationMs: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        steps: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(step),
        tags: texts,
        error: problem,
        attempts: amount,
        flaky: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(true)),
        firstFailure: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(step),
        warnings: texts,
        attachments
      });
      const spec = zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        target: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__.H),
        status: statusSchema,
        cache: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["hit", "miss", "stale", "expired", "bypassed"]),
        cacheReason: text,
        scenarios: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(scenario),
        error: problem,
        artifact: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), written: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["compiled", "healed", "restored"])) })),
        patch: text,
        notices: texts,
        directory: text,
        ranIn: texts
      });
      const summarySchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({
        version: zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(1),
        status: statusSchema,
        specs: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(spec),
        error: problem,
        durationMs: amount,
        shard: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(shareSchema),
        leftOut: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), target: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__.H) }))),
        notices: texts,
        origin: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({
          command: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["recite", "compile"]),
          startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
          suite: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
          setup: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
          place: text
        })),
        job: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(jobSchema),
        jobs: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), status: statusSchema, outcome: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), durationMs: amount })))
      });
    })
  )
};
