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
const id = 5977;
const ids = [5977, 1346];
const modules = {
  /***/
  96941: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        AU: () => (
          /* binding */
          fold
        ),
        /* harmony export */
        KT: () => (
          /* binding */
          named
        ),
        /* harmony export */
        L: () => (
          /* binding */
          toIdentifier
        ),
        /* harmony export */
        UX: () => (
          /* binding */
          identifiersIn
        ),
        /* harmony export */
        WS: () => (
          /* binding */
          stem
        ),
        /* harmony export */
        Z9: () => (
          /* binding */
          wordsOf
        )
        /* harmony export */
      });
      function wordsOf(name) {
        return name.replace(new RegExp("([\\p{Ll}\\d])(\\p{Lu})|(\\p{Lu})(\\p{Lu}\\p{Ll})", "gu"), "$1$3 $2$4").toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean);
      }
      function fold(name) {
        return name.toLowerCase().replace(/(?<=.)[\s_-]+/g, "");
      }
      function named(name, candidates) {
        const exact = candidates.filter((candidate) => candidate.name === name);
        const folded = fold(name);
        return exact.length > 0 ? exact : candidates.filter((candidate) => fold(candidate.name) === folded);
      }
      function toIdentifier(name, casing) {
        if (!/[\s-]/.test(name))
          return name;
        const words = wordsOf(name);
        if (casing === "snake")
          return words.join("_");
        return words.map((word, index) => index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)).join("");
      }
      function stem(word) {
        return word.replace(/ies$/, "y").replace(/(?<=..)ing$|(?<=..[^s])s$/, "").replace(/e$/, "").replace(/([^aeiou])\1$/, "$1").replace(/is$/, "iz");
      }
      function identifiersIn(code) {
        return code.match(/(?<![\p{L}\p{N}_$]|[^.]\.)[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];
      }
    })
  ),
  /***/
  24822: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Z: () => (
          /* binding */
          unionOf
        )
        /* harmony export */
      });
      var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      function unionOf(members) {
        const flatten = (type) => type.kind === "union" ? type.options : type.kind === "optional" ? [...flatten(type.of), { kind: "void" }] : [type];
        const all = members.flatMap(flatten);
        const values = all.flatMap((type) => type.kind === "choice" ? type.values : []);
        const options = all.filter(({ kind }) => kind !== "void" && kind !== "choice");
        if (values.length > 0)
          options.unshift({ kind: "choice", values });
        const [first] = options;
        if (!first)
          return { kind: "void" };
        const whole = options.some(({ kind }) => kind === "unknown") ? _signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV : options.length === 1 ? first : { kind: "union", options };
        return all.some(({ kind }) => kind === "void") ? { kind: "optional", of: whole } : whole;
      }
    })
  ),
  /***/
  29298: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        HV: () => (
          /* binding */
          UNKNOWN
        ),
        /* harmony export */
        MC: () => (
          /* binding */
          findDeclaration
        ),
        /* harmony export */
        P_: () => (
          /* binding */
          innerType
        )
        /* harmony export */
      });
      const UNKNOWN = { kind: "unknown" };
      function findDeclaration(type, api) {
        if (type.kind !== "named")
          return void 0;
        return api.types.find(({ name, module: module2 }) => name === type.name && module2 === (type.module ?? module2));
      }
      function innerType(type) {
        return type.kind === "optional" || type.kind === "result" || type.kind === "reference" ? innerType(type.of) : type;
      }
    })
  ),
  /***/
  71835: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        UH: () => (
          /* binding */
          expandSource
        ),
        /* harmony export */
        aP: () => (
          /* binding */
          missingSource
        ),
        /* harmony export */
        ah: () => (
          /* binding */
          findFolderWith
        ),
        /* harmony export */
        fo: () => (
          /* binding */
          isFile
        ),
        /* harmony export */
        tD: () => (
          /* binding */
          foldersUpFrom
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73382);
      var _spec_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3814);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16484);
      function expandSource(entry, spec, context) {
        const path = (0, _spec_load_js__WEBPACK_IMPORTED_MODULE_2__.DI)(entry, spec.path, context.projectRoot);
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
          return [path];
        if (!(0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.ey)(entry))
          return [];
        for (const cwd of [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot]) {
          const matches = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.AZ)(entry, { cwd, absolute: true, ignore: ["**/node_modules/**"] });
          if (matches.length > 0)
            return matches.sort();
        }
        return [];
      }
      function missingSource(entry, spec, context, hint) {
        const lines = spec.text.split("\n");
        const line = Math.max(1, lines.findIndex((text) => text.includes(entry)) + 1);
        const siblings = [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot].flatMap((cwd) => (0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.AZ)(`${(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry)}/*`, { cwd, onlyFiles: false, expandDirectories: false }));
        const guess = (0, _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__.p)(entry, siblings);
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("spec", `The source ${entry} was not found.`, {
          position: { file: spec.file, line, source: lines[line - 1] },
          hint: guess ? `Did you mean ${guess}?` : hint
        });
      }
      function foldersUpFrom(folder) {
        const parent = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
        return parent === (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder) ? [parent] : [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder), ...foldersUpFrom(parent)];
      }
      function findFolderWith(folder, names) {
        return foldersUpFrom(folder).find((candidate) => names.some((name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, name))));
      }
      function isFile(path) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
      }
    })
  ),
  /***/
  41346: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        NH: () => (
          /* binding */
          readAliases
        ),
        /* harmony export */
        WI: () => (
          /* binding */
          readManifest
        ),
        /* harmony export */
        wg: () => (
          /* binding */
          packageOf
        ),
        /* harmony export */
        wm: () => (
          /* binding */
          chooseRunner
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71835);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
      function readManifest(folder) {
        const path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "package.json");
        try {
          return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8").replace(/^\ufeff/, "")) : {};
        } catch (cause) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("input", `${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(path)} is not valid JSON: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(cause)}`, { cause });
        }
      }
      function packageOf(folder, fallback) {
        return (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.ah)(folder, ["package.json"]) ?? ((0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.tD)(folder).includes(fallback) ? fallback : folder);
      }
      function chooseRunner(folder) {
        for (const candidate of (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.tD)(folder)) {
          const { dependencies, devDependencies, scripts, jest } = readManifest(candidate);
          const script = scripts?.test ?? "";
          if (/\b(?:node|tsx)\b.*--test\b/.test(script))
            return "node";
          const names = ["vitest", "jest"];
          const isConfigured = (name) => ["js", "ts", "mjs", "mts", "cjs", "json"].some((ending) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, `${name}.config.${ending}`)));
          const found = names.find((name) => new RegExp(`\\b${name}\\b`).test(script)) ?? names.find((name) => name in { ...dependencies, ...devDependencies } || isConfigured(name) || name === "jest" && jest);
          if (found)
            return found;
          if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, ".git")))
            break;
        }
        return "node";
      }
      function readAliases(folder) {
        const home = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.ah)(folder, ["tsconfig.json"]);
        return home ? aliasesIn((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, "tsconfig.json"), 0) : {};
      }
      function aliasesIn(path, depth) {
        let config;
        try {
          const keepText = (_match, text) => text ?? "";
          const bare = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8").replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^\ufeff/g, keepText);
          config = JSON.parse(bare.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepText));
        } catch {
          return {};
        }
        const { baseUrl, paths } = config.compilerOptions ?? {};
        if (!paths && !baseUrl) {
          const parent = typeof config.extends === "string" && config.extends.startsWith(".") && depth < 5 ? config.extends : void 0;
          return parent ? aliasesIn((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), parent.replace(/(?:\.json)?$/, ".json")), depth + 1) : {};
        }
        const entries = Object.entries({ ...paths, ...baseUrl && { "*": paths?.["*"] ?? ["*"] } });
        return Object.fromEntries(entries.map(([pattern, targets]) => [
          pattern,
          targets.map((target) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), baseUrl ?? ".", target))
        ]));
      }
    })
  ),
  /***/
  66795: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        typescriptProbe: () => (
          /* binding */
          typescriptProbe
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17838);
      var _support_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65725);
      var _api_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5723);
      var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41346);
      var _resolve_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63567);
      const typescriptProbe = {
        async prepare({ command, cwd, env, scratch }) {
          const preload = (name) => `--require ${JSON.stringify((0, _support_assets_js__WEBPACK_IMPORTED_MODULE_2__.Q$)(`targets/typescript/record/assets/${name}`))}`;
          const optionsWith = (name) => [preload(name), env.NODE_OPTIONS].filter(Boolean).join(" ");
          const root = { HAIKU_RECORD_ROOT: (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0, _manifest_js__WEBPACK_IMPORTED_MODULE_4__.wg)(cwd, cwd)) };
          let reader;
          const namesByFile = /* @__PURE__ */ new Map();
          const namesIn = (file) => {
            let names = namesByFile.get(file);
            if (!names) {
              const api = reader?.gather([(0, _resolve_js__WEBPACK_IMPORTED_MODULE_5__.pD)(file)]);
              names = new Set([api?.functions, api?.types, api?.constants].flatMap((list) => list?.map(({ name }) => name) ?? []));
              namesByFile.set(file, names);
            }
            return names;
          };
          return {
            // A NODE_OPTIONS that the line sets would take the place of ours.
            command: command.replace(/(?<=^|[\s;&|(])NODE_OPTIONS=/g, (name) => `${name}"$HAIKU_RECORD_PROBE "`),
            env: {
              ...root,
              NODE_OPTIONS: optionsWith("preload.cjs"),
              HAIKU_RECORD_PROBE: preload("preload.cjs"),
              HAIKU_RECORD_CACHE: scratch,
              HAIKU_RECORD_INSTRUMENTER: (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_2__.Q$)("targets/typescript/record/instrument.page.js")
            },
            reciteEnv: { ...root, NODE_OPTIONS: optionsWith("guard.cjs") },
            async finish() {
              reader = new _api_js__WEBPACK_IMPORTED_MODULE_3__.E(await (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.qd)("typescript"));
            },
            // What a module builds at run time, as a UMD bundle does, is reached through the module's name.
            qualify: ({ file, name }) => !namesIn(file).has(name) && namesIn(file).has((0, _api_js__WEBPACK_IMPORTED_MODULE_3__.u)(file)) ? (0, _api_js__WEBPACK_IMPORTED_MODULE_3__.u)(file) : void 0,
            explainNothing: () => [
              "Calls are observed into what the project's own modules export: not into tests, nor into node_modules.",
              "The script that is run counts as the caller, so its own functions must be exported from another file.",
              setsOptions(root.HAIKU_RECORD_ROOT) && 'A script in package.json sets NODE_OPTIONS. Keep the old value too: NODE_OPTIONS="$NODE_OPTIONS \u2026".'
            ].filter(Boolean).join("\n")
          };
        }
      };
      function setsOptions(root) {
        try {
          return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`${root}/package.json`, "utf8").includes("NODE_OPTIONS=");
        } catch {
          return false;
        }
      }
    })
  )
};
