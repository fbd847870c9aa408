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
const id = 3496;
const ids = [3496, 50, 8308, 2343];
const modules = {
  /***/
  88230: (
    /***/
    ((module2, __unused_webpack_exports, __webpack_require__) => {
      var j = (e, n) => () => {
        try {
          return n || e((n = { exports: {} }).exports, n), n.exports;
        } catch (t) {
          throw n = 0, t;
        }
      };
      var R = j((Z, N) => {
        function T(e) {
          return typeof e == "string" ? !["false", "0", "no", "off", ""].includes(e.toLowerCase()) : !!e;
        }
        function U(e = process.env) {
          let n = {};
          for (let t of ["ENCODING", "PATH", "QUIET", "DEBUG", "OVERRIDE", "FAST"]) {
            let r = e[`DOTENV_${t}`] != null ? e[`DOTENV_${t}`] : e[`DOTENV_CONFIG_${t}`];
            r != null && (n[t.toLowerCase()] = t === "ENCODING" || t === "PATH" ? r : T(r));
          }
          return n;
        }
        N.exports = { parseBoolean: T, optionsFromEnv: U };
      });
      var P = j((ee, b) => {
        var F = __webpack_require__(79896), _ = __webpack_require__(16928), B = __webpack_require__(70857), { URL: L, fileURLToPath: Q } = __webpack_require__(87016), { parseBoolean: $, optionsFromEnv: I } = R(), G = /(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg, y = new Uint8Array(256);
        for (let e = 48; e <= 57; e++) y[e] = 1;
        for (let e = 65; e <= 90; e++) y[e] = 1;
        for (let e = 97; e <= 122; e++) y[e] = 1;
        y[45] = 1;
        y[46] = 1;
        y[95] = 1;
        function H(e) {
          let n = {}, t = e.toString();
          t = t.replace(/\r\n?/mg, `
`);
          let r;
          for (; (r = G.exec(t)) != null; ) {
            let o = r[1], i = r[2] || "";
            i = i.trim();
            let c = i[0];
            i = i.replace(/^(['"`])([\s\S]*)\1$/mg, "$2"), c === '"' && (i = i.replace(/\\n/g, `
`), i = i.replace(/\\r/g, "\r")), n[o] = i;
          }
          return n;
        }
        function g(e) {
          return e <= 32 ? e === 32 || e >= 9 && e <= 13 : e >= 160 && (e === 160 || e === 5760 || e >= 8192 && e <= 8202 || e === 8232 || e === 8233 || e === 8239 || e === 8287 || e === 12288 || e === 65279);
        }
        function O(e) {
          return e === 10 || e === 8232 || e === 8233;
        }
        function V(e) {
          let n = {}, t = typeof e == "string" ? e : e.toString();
          t.indexOf("\r") !== -1 && (t = t.replace(/\r\n?/g, `
`));
          let r = t.length, o = 0;
          for (; o < r; ) {
            let i = t.charCodeAt(o);
            for (; o < r && g(i); ) o++, i = t.charCodeAt(o);
            if (o >= r) break;
            if (i === 35) {
              for (; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let c = -1;
            if (i === 101 && o + 6 < r && t.charCodeAt(o + 1) === 120 && t.charCodeAt(o + 2) === 112 && t.charCodeAt(o + 3) === 111 && t.charCodeAt(o + 4) === 114 && t.charCodeAt(o + 5) === 116) {
              let u = t.charCodeAt(o + 6);
              if (g(u)) {
                let s = o + 7;
                for (; s < r && g(t.charCodeAt(s)); ) s++;
                y[t.charCodeAt(s)] && (c = o + 6, o = s);
              } else i = t.charCodeAt(o);
            }
            let E = o, p = 0;
            for (; o < r && (p = t.charCodeAt(o), y[p]); ) o++;
            if (o === E) {
              for (; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let k = t.slice(E, o), D = o;
            if (o >= r && (p = 0), g(p)) do
              o++, p = o < r ? t.charCodeAt(o) : 0;
            while (g(p));
            if (p === 61) o++;
            else if (p === 58 && o === D && o + 1 < r && g(t.charCodeAt(o + 1))) o += 2;
            else {
              for (o = c === -1 ? D : c; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let d = o, l = o;
            for (; l < r && g(t.charCodeAt(l)); ) l++;
            let C = t.charCodeAt(l), a, q = false;
            if (C === 39 || C === 34 || C === 96) {
              let u = t[l], s = t.indexOf(u, l + 1), f = -1, h = -1;
              for (; s !== -1; ) {
                let x = t.charCodeAt(s - 1) === 92, w = s + 1;
                for (; w < r && !O(t.charCodeAt(w)) && g(t.charCodeAt(w)); ) w++;
                if ((w === r || O(t.charCodeAt(w)) || t.charCodeAt(w) === 35) && (f = s, h = w), !x) break;
                s = t.indexOf(u, s + 1);
              }
              if (f !== -1) {
                if (a = t.slice(l + 1, f), o = h, t.charCodeAt(o) === 35) for (; o < r && !O(t.charCodeAt(o)); ) o++;
                q = true;
              }
            }
            if (!q) {
              let u = t.indexOf(`
`, d);
              u === -1 && (u = r);
              let s;
              if (r < 4096) s = t.indexOf("#", d), (s === -1 || s > u) && (s = u);
              else for (s = d; s < u && t.charCodeAt(s) !== 35; ) s++;
              let f = d, h = s;
              for (; f < h && g(t.charCodeAt(f)); ) f++;
              for (; h > f && g(t.charCodeAt(h - 1)); ) h--;
              let x = t.charCodeAt(f);
              if (a = t.slice(f, h), a.includes("\u2028") || a.includes("\u2029") ? a = a.replace(/^(['"`])([\s\S]*)\1$/mg, "$2") : h - f >= 2 && (x === 39 || x === 34 || x === 96) && t.charCodeAt(h - 1) === x && (a = t.slice(f + 1, h - 1)), o = s, s < u) for (; o < r && !O(t.charCodeAt(o)); ) o++;
            }
            C === 34 && (q || l < o) && a.indexOf("\\") !== -1 && (a = a.replace(/\\n/g, `
`).replace(/\\r/g, "\r")), n[k] = a;
          }
          return n;
        }
        function J(e, n) {
          return n && $(n.fast) ? V(e) : H(e);
        }
        function v(e) {
          console.log(`\u2506 ${e}`);
        }
        function W(e) {
          console.error(`\u25C7 ${e}`);
        }
        function S(e) {
          return e[0] === "~" ? _.join(B.homedir(), e.slice(1)) : e;
        }
        function K(e = {}) {
          let n = { ...e };
          for (let t of Object.keys(n)) n[t] === void 0 && delete n[t];
          return { ...I(), ...n };
        }
        function M(e) {
          e = K(e);
          let n = _.resolve(process.cwd(), ".env"), t = "utf8", r = process.env;
          e && e.processEnv != null && (r = e.processEnv);
          let o = $(e && e.debug);
          e && e.encoding ? t = e.encoding : o && v("no encoding is specified (UTF-8 is used by default)");
          let i = [n];
          if (e && e.path) if (!Array.isArray(e.path)) i = [S(e.path)];
          else {
            i = [];
            for (let d of e.path) i.push(S(d));
          }
          let c, E = {}, p = { fast: e.fast };
          for (let d of i) try {
            let l = A.parse(F.readFileSync(d, { encoding: t }), p);
            A.populate(E, l, e);
          } catch (l) {
            o && v(`failed to load ${d} ${l.message}`), c = l;
          }
          let k = A.populate(r, E, e), D = $(Object.prototype.hasOwnProperty.call(e, "quiet") ? e.quiet : I(r).quiet);
          if (o || !D) {
            let d = Object.keys(k).length, l = [];
            for (let C of i) try {
              let a = _.relative(process.cwd(), C instanceof L ? Q(C) : C);
              l.push(a);
            } catch (a) {
              o && v(`failed to load ${C} ${a.message}`), c = a;
            }
            W(`injected env (${d}) from ${l.join(",")}`);
          }
          return c ? { parsed: E, error: c } : { parsed: E };
        }
        function Y(e) {
          return A.configDotenv(e);
        }
        function z(e, n, t = {}) {
          let r = $(t && t.debug), o = $(t && t.override), i = {};
          if (e === null || typeof e != "object" || n === null || typeof n != "object") {
            let c = new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");
            throw c.code = "OBJECT_REQUIRED", c;
          }
          for (let c of Object.keys(n)) Object.prototype.hasOwnProperty.call(e, c) ? (o === true && (e[c] = n[c], i[c] = n[c]), r && v(o === true ? `"${c}" is already defined and WAS overwritten` : `"${c}" is already defined and was NOT overwritten`)) : (e[c] = n[c], i[c] = n[c]);
          return i;
        }
        var A = { configDotenv: M, config: Y, parse: J, populate: z };
        b.exports.configDotenv = A.configDotenv;
        b.exports.config = A.config;
        b.exports.parse = A.parse;
        b.exports.populate = A.populate;
        b.exports = A;
      });
      var m = P();
      module2.exports = m;
      module2.exports.config = m.config;
      module2.exports.configDotenv = m.configDotenv;
      module2.exports.parse = m.parse;
      module2.exports.populate = m.populate;
    })
  ),
  /***/
  17486: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J: () => (
          /* binding */
          readJsonFile
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var _import_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(446);
      function readJsonFile(path, schema) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0, _import_json_js__WEBPACK_IMPORTED_MODULE_1__.V)(path).as(schema, "Mend the file, or move it away to go on without it.") : void 0;
      }
    })
  ),
  /***/
  42321: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        p: () => (
          /* binding */
          openBrowser
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var zod_mini__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63619);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _targets_web_browser_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52343);
      var _read_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17486);
      var _profiles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60050);
      const stateSchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__._H3({ cookies: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_6__._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP() })) });
      async function openBrowser(choice, tracesDir, spareProfile) {
        if (choice.connect !== void 0)
          return connectTo(choice.connect || "http://127.0.0.1:9222");
        const settings = { viewport: viewportOf(choice), storageState: readAuth(choice.auth) };
        const extensions = extensionFlags(choice);
        const ignoreDefaultArgs = extensions.length > 0 || choice.traceExtensions ? ["--disable-extensions"] : [];
        const chosen = choice.profile === void 0 ? choice.userDataDir : (0, _profiles_js__WEBPACK_IMPORTED_MODULE_5__.a)(choice.profile);
        const userDataDir = chosen ?? (extensions.length > 0 ? spareProfile : void 0);
        const debugging = choice.debugPort ? [`--remote-debugging-port=${choice.debugPort}`] : [];
        return (0, _targets_web_browser_js__WEBPACK_IMPORTED_MODULE_3__.$N)({ headed: !choice.headless }, async (chromium, defaults) => {
          const options = { ...defaults, tracesDir, args: [...defaults.args ?? [], ...debugging, ...extensions] };
          if (userDataDir)
            return chromium.launchPersistentContext((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(userDataDir), { ...options, ...settings, ignoreDefaultArgs });
          const browser = await chromium.launch(options);
          return browser.newContext(settings).catch(async (error) => {
            await browser.close();
            throw error;
          });
        }).catch((error) => {
          if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF) || !error.message.includes("no display"))
            throw error;
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("toolchain", error.message, {
            hint: "Run it on a desktop, or use --headless with --debug-port."
          });
        });
      }
      async function connectTo(address) {
        try {
          const browser = await (0, _targets_web_browser_js__WEBPACK_IMPORTED_MODULE_3__.Qg)().chromium.connectOverCDP(address);
          return browser.contexts()[0] ?? await browser.newContext();
        } catch (cause) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("app", `Cannot connect to a browser at ${address}: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(cause).split("\n")[0]}`, {
            hint: "Start Chrome with --remote-debugging-port and a --user-data-dir of its own.",
            cause
          });
        }
      }
      function viewportOf({ viewport, headless }) {
        if (viewport === void 0)
          return headless ? void 0 : null;
        const [, width, height] = /^([1-9]\d*)x([1-9]\d*)$/.exec(viewport) ?? [];
        if (width && height)
          return { width: Number(width), height: Number(height) };
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("usage", `--viewport is a size such as 1280x720, not "${viewport}".`);
      }
      function readAuth(path) {
        if (path === void 0)
          return void 0;
        const state = (0, _read_json_js__WEBPACK_IMPORTED_MODULE_4__.J)(path, stateSchema);
        if (state)
          return { origins: [], ...state };
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("input", `There is no saved sign-in at ${path}.`, { hint: "Make one with --save-auth." });
      }
      function extensionFlags({ loadExtension = [], traceExtensions }) {
        const paths = loadExtension.flatMap((list) => list.split(",")).map((folder) => {
          if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "manifest.json")))
            return (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder);
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("input", `There is no manifest.json in ${folder}.`, {
            hint: "Give the folder of an unpacked extension."
          });
        });
        const flags = traceExtensions ? ["--load-extension"] : ["--load-extension", "--disable-extensions-except"];
        return paths.length > 0 ? flags.map((flag) => `${flag}=${paths.join(",")}`) : [];
      }
    })
  ),
  /***/
  60050: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        a: () => (
          /* binding */
          profileFolder
        ),
        /* harmony export */
        listProfiles: () => (
          /* binding */
          listProfiles
        ),
        /* harmony export */
        removeProfile: () => (
          /* binding */
          removeProfile
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      const NAME = /^\w[\w.-]*$/;
      const home = () => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0, node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".haiku/profiles");
      function profileFolder(name) {
        if (NAME.test(name))
          return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home(), name);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("usage", `A profile's name has only letters, digits, ".", "_" and "-", unlike "${name}".`);
      }
      function listProfiles() {
        const entries = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(home()) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(home(), { withFileTypes: true }) : [];
        return entries.flatMap((entry) => !entry.isFile() && NAME.test(entry.name) ? [entry.name] : []).sort();
      }
      function removeProfile(name) {
        const names = listProfiles();
        if (name === void 0 || !names.includes(name)) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("usage", name === void 0 ? "Name the profile to remove." : `There is no profile "${name}".`, {
            hint: names.length > 0 ? `The profiles are: ${names.join(", ")}.` : "There are none."
          });
        }
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(profileFolder(name), { recursive: true });
      }
    })
  ),
  /***/
  446: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        V: () => (
          /* binding */
          readJson
        )
        /* harmony export */
      });
      var jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49370);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
      var _support_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49639);
      var _a;
      const MAX_DEPTH = 200;
      const TYPOGRAPHY = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[“”]([^“”"\n]*)[“”]|[\u00a0\u202f\u2007]/g;
      function readJson(path, file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)) {
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file, maxMegabytes: 50 }).replace(TYPOGRAPHY, (whole, curly) => curly !== void 0 ? `"${curly}"` : whole.startsWith('"') ? whole : " ");
        const source = { file, lineStarts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] };
        const refuse = (offset, message, hint) => {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("input", message, { position: positionOf(source, offset), hint });
        };
        let depth = 0;
        const descend = (offset) => {
          if (++depth > MAX_DEPTH)
            refuse(offset, `This JSON is nested deeper than the limit of ${MAX_DEPTH}.`);
        };
        const ascend = () => void depth--;
        const onError = (code, offset) => {
          const reason = (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__._n)(code).replace(/(?<=.)[A-Z]/g, " $&");
          refuse(offset, `This is not valid JSON: ${reason.toLowerCase()}.`, "Mend it there. Keys and texts take double quotes.");
        };
        const options = { allowTrailingComma: true };
        (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.YR)(text, { onObjectBegin: descend, onArrayBegin: descend, onObjectEnd: ascend, onArrayEnd: ascend, onError }, options);
        return new Json(source, (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.cZ)(text, [], options), "", 0);
      }
      class Json {
        source;
        node;
        path;
        offset;
        constructor(source, node, path, offset) {
          this.source = source;
          this.node = node;
          this.path = path;
          this.offset = offset;
        }
        get type() {
          return this.node?.type;
        }
        get exists() {
          return this.type !== void 0 && this.type !== "null";
        }
        get position() {
          return positionOf(this.source, this.offset);
        }
        get value() {
          if (this.type === "array")
            return this.items().map(({ value }) => value);
          if (this.type === "object")
            return Object.fromEntries(this.entries().map(([key, { value }]) => [key, value]));
          return this.type === "string" ? this.node?.value.normalize("NFC") : this.node?.value;
        }
        get(key) {
          const property = this.type === "object" ? this.node?.children?.findLast((one) => keyOf(one) === key) : void 0;
          return this.#child(property?.children?.[1], this.path ? `.${key}` : key);
        }
        /** The first of these keys that is there. */
        first(key, ...others) {
          return [key, ...others].map((one) => this.get(one)).find(({ exists }) => exists) ?? this.get(key);
        }
        items() {
          if (this.exists && this.type !== "array")
            this.fail("a list");
          return (this.node?.children ?? []).map((child, index) => this.#child(child, `[${index}]`));
        }
        entries() {
          if (this.exists && this.type !== "object")
            this.fail("an object");
          const properties = new Map((this.node?.children ?? []).map((one) => [keyOf(one), one.children?.[1]]));
          return [...properties].map(([key, child]) => [key, this.#child(child, this.path ? `.${key}` : key)]);
        }
        text() {
          return this.exists && this.type !== "array" && this.type !== "object" ? `${this.value}` : this.fail("a text");
        }
        optionalText() {
          return this.exists ? this.text() : void 0;
        }
        number() {
          if (!this.exists)
            return void 0;
          return /^\d{1,15}(?:\.\d+)?$/.test(this.text()) ? Math.round(Number(this.value)) : this.fail("a number from 0");
        }
        flag() {
          if (!this.exists)
            return void 0;
          return this.type === "boolean" ? this.value === true : this.fail("true or false");
        }
        /** The value, if it has the shape of `schema`. */
        as(schema, hint) {
          const result = schema.safeParse(this.value);
          if (result.success)
            return result.data;
          const fault = (result.error.issues[0]?.path ?? []).reduce((json, key) => json.type === "array" && json.items()[Number(key)] || json.get(String(key)), this);
          return fault.refuse(`${fault.path || "The file"} is ${fault.exists ? "not what its format asks for" : "missing"}.`, hint);
        }
        fail(wanted) {
          return this.refuse(`${this.path || "The file"} should be ${wanted}${this.exists ? "" : ", and is missing"}.`);
        }
        refuse(message, hint) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("input", message, { position: this.position, hint });
        }
        #child(node, step) {
          return new _a(this.source, node, this.path + step, node?.offset ?? this.offset);
        }
      }
      _a = Json;
      function keyOf(property) {
        return `${property.children?.[0]?.value}`.normalize("NFC");
      }
      function positionOf({ file, lineStarts }, offset) {
        const line = (0, _support_lists_js__WEBPACK_IMPORTED_MODULE_3__.A)(lineStarts, (start) => start <= offset);
        return { file, line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1 };
      }
    })
  ),
  /***/
  62833: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M$: () => (
          /* binding */
          MARK
        ),
        /* harmony export */
        gD: () => (
          /* binding */
          findCredentials
        ),
        /* harmony export */
        hN: () => (
          /* binding */
          isCredentialName
        )
        /* harmony export */
      });
      const MARK = "[REDACTED]";
      function findCredentials(text, { code = false } = {}) {
        const shaped = SHAPES.flatMap(({ pattern, mark }) => [...text.matchAll(pattern)].flatMap((match) => {
          const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
          const name = match.groups?.name;
          const innocent = name !== void 0 && !isCredentialName(name) || NOT_A_VALUE.test(text.slice(start, end));
          return innocent ? [] : [{ start, end, mark }];
        }));
        return [...shaped, ...findKeyBlocks(text), ...findAssignments(text, code)];
      }
      function isCredentialName(name) {
        if (!/pass|pw|secret|token|key|auth|cookie|sess|sid|sig|jwt|otp|cred|[cx]srf|cv[vc]|pin/i.test(name))
          return false;
        if (/^(?:OLD)?PWD$|credentials$/.test(name) && !/^credentials$/.test(name))
          return false;
        if (/^[A-Z0-9_]+_KEY$/.test(name))
          return true;
        const words = name.replace(/%5[BD]/gi, "_").replace(/([a-z])([A-Z])/g, "$1_$2");
        return CREDENTIAL_NAME.test(words.toLowerCase().replace(/[^a-z]+/g, "_"));
      }
      const CREDENTIAL_NAME = new RegExp("(?:password|passwd|passphrase|passcode|secret|token|sess(?:ion)?_?(?:id|key)|(?:api|access|private|secret|auth|account|license|signing|encryption|master|subscription|client)_?key|(?:^|_)(?:pass|pwd?|auth|authorization|cookie|session|sid|sig|signature|jwt|otp|credentials?|[cx]srf|cv[vc]|pin))(?:_(?:confirm|confirmation|again|repeat|hash|base|value|data|prod|production|dev|staging|test|live|old|new))?_?$");
      const NOT_A_VALUE = /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
      const WORD = String.raw`(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;
      const VENDOR_TOKENS = [
        "(?:AKIA|ASIA)[0-9A-Z]{16}",
        String.raw`(?:gh[pousr]|github_pat)_\w{8,}`,
        String.raw`gl(?:pat|rt|dt)-[\w-]{16,}`,
        String.raw`(?:xox[abeprs]|xapp)-[\w-]{10,}`,
        String.raw`(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
        String.raw`sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
        String.raw`AIza[\w-]{30,}`,
        String.raw`(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
        "(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
        String.raw`SG\.[\w-]{16,}\.[\w-]{16,}`,
        "AGE-SECRET-KEY-1[0-9A-Z]{40,}"
      ];
      const SHAPES = [
        shape(String.raw`(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
        shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
        shape(String.raw`\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
        shape(String.raw`\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
        // The user part cannot hold a slash, so a port and a later "@" in the path are left alone.
        shape(String.raw`:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
        shape(String.raw`hooks\.slack\.com/services/(?<secret>[\w/]+)`),
        shape(String.raw`[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
        shape(String.raw`(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
        shape(String.raw`\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
        shape(String.raw`\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
        shape(String.raw`\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
        shape(String.raw`\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
        shape(String.raw`\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
        shape(String.raw`\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
        shape(String.raw`\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
        shape(String.raw`\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
        shape(String.raw`"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
        shape(String.raw`<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`)
      ];
      function shape(source, flags = "", mark) {
        return { pattern: new RegExp(source, `gd${flags}`), mark };
      }
      const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
      const KEY_LIMIT = 16e3;
      function findKeyBlocks(text) {
        const edges = [...text.matchAll(KEY_EDGE)];
        return edges.map((edge, index) => {
          let [start, end] = [edge.index, edge.index + edge[0].length];
          const next = edges[index + 1];
          if (edge[1] === "END") {
            const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
            while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? ""))
              start -= lines.pop()?.length ?? 0;
          } else if (next?.[1] === "END" && next.index - start < KEY_LIMIT)
            end = next.index + next[0].length;
          else
            end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
          return { start, end, mark: "[REDACTED KEY BLOCK]" };
        });
      }
      const ASSIGNMENT = /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
      const VALUE_LIMIT = 16e3;
      function findAssignments(text, code) {
        const spans = [];
        for (const match of text.matchAll(ASSIGNMENT)) {
          const [whole, name = "", keyQuote, before, sign = "", after] = match;
          const from = match.index + whole.length;
          if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name))
            continue;
          if (sign === ":" && !keyQuote && /^(?:pass|auth|session|sig|pin)$/i.test(name))
            continue;
          if (sign === "=" && after && !before)
            continue;
          const rest = text.slice(from, from + VALUE_LIMIT);
          const lead = text.slice(Math.max(0, match.index - 40), match.index);
          const quoted = /^(\\+["'])(.*?)\1|^(")((?:[^"\\\n]|\\.)*)|^(')([^'\n]*)/.exec(rest);
          if (!quoted && code)
            continue;
          const opening = quoted?.[1] ?? quoted?.[3] ?? quoted?.[5] ?? "";
          let value = quoted ? quoted[2] ?? quoted[4] ?? quoted[6] : bareValue(rest, { name, sign, lead, keyQuote });
          if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening))
            value = "";
          const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
          if (!value || NOT_A_VALUE.test(value.slice(scheme.length)))
            continue;
          const start = from + opening.length;
          const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : void 0;
          spans.push({ start: start + scheme.length, end: start + value.length, mark });
        }
        return spans;
      }
      function bareValue(rest, at) {
        const take = (pattern) => pattern.exec(rest)?.[0].trimEnd() ?? "";
        if (at.sign === "%3D")
          return take(/^.*?(?=%26|[\s&"']|$)/s);
        if (at.sign === "=" && /[?&#]$/.test(at.lead))
          return take(/^[^\s&#"'<>`]*/);
        if (at.sign === "=")
          return take(/^.*?(?=&[\w%.[\]-]+=|;\w+ ?\w*=|["'`;]+(?:[\s,)}]|$)|\s|$)/s);
        if (/^[{[|>]/.test(rest))
          return "";
        if (at.keyQuote)
          return take(/^[^\s,}\]]*/);
        if (/(?:cookie|authorization)$/i.test(at.name))
          return /["']$/.test(at.lead) ? take(/^[^\r\n"']*/) : take(/^.*/);
        return /(?:^|\n)[ \t<>-]*$/.test(at.lead) ? take(/^.*/) : take(/^[^\s"',}]*/);
      }
    })
  ),
  /***/
  7687: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        u: () => (
          /* binding */
          within
        )
        /* harmony export */
      });
      function within(ms, work) {
        return new Promise((resolve, reject) => {
          const timer = setTimeout(() => resolve(void 0), ms);
          work.then(resolve, reject).finally(() => clearTimeout(timer));
        });
      }
    })
  ),
  /***/
  52343: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        findBrowser: () => (
          /* binding */
          findBrowser
        ),
        Ik: () => (
          /* binding */
          launchBrowser
        ),
        Qg: () => (
          /* binding */
          loadPlaywright
        ),
        $N: () => (
          /* binding */
          startBrowser
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var assets = __webpack_require__(65725);
      var errors = __webpack_require__(75231);
      ;
      const PLAYWRIGHT_DISABLES = [
        "AvoidUnnecessaryBeforeUnloadCheckSync",
        "DestroyProfileOnBrowserClose",
        "HttpsUpgrades",
        "HttpsFirstBalancedModeAutoEnable",
        "LensOverlay",
        "MediaRouter",
        "PaintHolding",
        "SuppressFullscreenFromUnfocusedView",
        "ThirdPartyStoragePartitioning",
        "AvoidCorsURLLoaderRestartOnRedirect",
        "TcpPortRandomizationWin",
        "OptimizationHints",
        "NetworkTimeServiceQuerying",
        "AimEnabled",
        "PreconnectToSearch",
        "msForceBrowserSignIn",
        "msEdgeUpdateLaunchServicesPreferredVersion"
      ];
      const BROWSER_INTERFACE = [
        "InitialWebUI",
        "PreloadTopChromeWebUI",
        "WebUIOmniboxAimPopup",
        "WebUIOmniboxFullPopup",
        "WebUIOmniboxPopup",
        "WebUIReloadButton"
      ];
      const PER_NAVIGATION = ["RenderDocument", "SpareRendererForSitePerProcess"];
      const CHROMIUM_FLAGS = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-domain-reliability",
        "--disable-quic",
        "--disable-sync",
        "--no-pings",
        `--disable-features=${[...PLAYWRIGHT_DISABLES, ...BROWSER_INTERFACE, ...PER_NAVIGATION].join()}`
      ];
      ;
      const CHROME = [
        "google-chrome",
        "google-chrome-stable",
        "/opt/google/chrome/chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "Google/Chrome/Application/chrome.exe"
      ];
      const CHROMIUM = ["chromium", "chromium-browser", "/Applications/Chromium.app/Contents/MacOS/Chromium"];
      const EDGE = [
        "microsoft-edge",
        "microsoft-edge-stable",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        "Microsoft/Edge/Application/msedge.exe"
      ];
      const BROWSERS = {
        chromium: { engine: "chromium", own: true, installed: [...CHROME, ...CHROMIUM, ...EDGE] },
        chrome: { engine: "chromium", own: false, installed: CHROME },
        msedge: { engine: "chromium", own: false, installed: EDGE },
        edge: { engine: "chromium", own: false, installed: EDGE },
        firefox: { engine: "firefox", own: true, installed: [] },
        webkit: { engine: "webkit", own: true, installed: [] }
      };
      function loadPlaywright() {
        return (0, assets.ln)("playwright-core/index.js");
      }
      async function findBrowser(request = {}) {
        const { browser = "chromium", env = process.env } = request;
        const known = Object.hasOwn(BROWSERS, browser) ? BROWSERS[browser] : void 0;
        if (!known) {
          throw new errors.fF("usage", `The browser is chromium, chrome, msedge, firefox or webkit, not "${browser}".`);
        }
        const { engine } = known;
        if (env.HAIKU_BROWSER_PATH) {
          const path2 = findProgram(env.HAIKU_BROWSER_PATH, env);
          if (path2)
            return { engine, path: path2, source: "HAIKU_BROWSER_PATH" };
          throw new errors.fF("toolchain", `HAIKU_BROWSER_PATH is ${env.HAIKU_BROWSER_PATH}, which is not a program.`, {
            hint: "Point it at the browser's executable, or unset it."
          });
        }
        const own = known.own ? loadPlaywright()[engine].executablePath() : void 0;
        if (own && isProgram(own))
          return { engine, path: own, source: "playwright" };
        const path = known.installed.map((name) => findProgram(name, env)).find(Boolean);
        return path ? { engine, path, source: "system" } : void 0;
      }
      function launchBrowser(request = {}) {
        return startBrowser(request, (type, options) => type.launch(options));
      }
      async function startBrowser(request, start) {
        const found = await findBrowser(request);
        if (!found) {
          const name = request.browser ?? "chromium";
          throw new errors.fF("toolchain", `No ${name} browser was found.`, {
            hint: `Run "haiku setup", or "npx playwright-core install ${name}", or set HAIKU_BROWSER_PATH.`
          });
        }
        try {
          return await start(loadPlaywright()[found.engine], {
            executablePath: found.path,
            headless: !request.headed,
            slowMo: request.slowMoMs,
            args: found.engine === "chromium" ? CHROMIUM_FLAGS : [],
            handleSIGINT: false,
            handleSIGTERM: false,
            handleSIGHUP: false
          });
        } catch (cause) {
          const noScreen = request.headed && /XServer|X server|\$DISPLAY/.test((0, errors.bD)(cause));
          const reason = noScreen ? "there is no display to show it on" : (0, errors.bD)(cause).split("\n")[0];
          throw new errors.fF("toolchain", `The browser at ${found.path} did not start: ${reason}`, {
            cause,
            hint: noScreen ? "Leave out --headed and --demo, or run under xvfb-run." : 'Run "haiku setup" to check it.'
          });
        }
      }
      function findProgram(name, env) {
        const windowsRoots = [env.LOCALAPPDATA, env.PROGRAMFILES, env["PROGRAMFILES(X86)"]];
        const folders = [...(env.PATH ?? "").split(external_node_path_.delimiter), ...windowsRoots].filter((folder) => !!folder);
        const candidates = [.../[\\/]/.test(name) ? [name] : [], ...folders.map((folder) => (0, external_node_path_.join)(folder, name))];
        return candidates.find(isProgram);
      }
      function isProgram(path) {
        try {
          (0, external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
          return (0, external_node_fs_.statSync)(path).isFile();
        } catch {
          return false;
        }
      }
    })
  ),
  /***/
  44529: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        C: () => (
          /* binding */
          attachRecorder
        )
      });
      var assets = __webpack_require__(65725);
      var snapshot = __webpack_require__(88495);
      var describe = __webpack_require__(69468);
      var tree_index = __webpack_require__(28304);
      var within = __webpack_require__(7687);
      var unpack = __webpack_require__(58567);
      ;
      const PATIENCE_MS = 1500;
      async function composeScene(frame, json) {
        const wire = JSON.parse(json);
        const own = (0, unpack.l)(wire, { x: 0, y: 0 });
        const viewport = { x: 0, y: 0, width: wire.width, height: wire.height };
        const alone = { root: own.root, viewport, url: wire.url, title: wire.title };
        const isTop = frame.parentFrame() === null;
        if (isTop && own.frames.length === 0)
          return alone;
        const looking = Promise.all([(0, snapshot.P9)(frame.page()), isTop ? void 0 : frame.frameElement().then(snapshot.H8)]);
        const seen = await (0, within.u)(PATIENCE_MS, looking).catch(() => void 0);
        if (!seen)
          return alone;
        const [whole, hostRef] = seen;
        const host = hostRef === void 0 ? void 0 : findNode(whole.root, hostRef);
        const placed = host ? (0, unpack.l)(wire, host.box) : own;
        for (const inner of placed.frames) {
          inner.children = findNode(whole.root, inner.ref)?.children ?? [];
          if (inner.children.length > 0)
            delete inner.unread;
        }
        if (!host)
          return alone;
        host.children = [placed.root];
        return whole;
      }
      function describeFirst(refs, tree, intent) {
        const node = refs.map((ref) => (0, tree_index.q)(tree).byRef(ref)).find(Boolean);
        return node && (0, describe.q)(node, tree, intent);
      }
      function findNode(node, ref) {
        if (node.ref === ref)
          return node;
        for (const child of node.children) {
          const found = findNode(child, ref);
          if (found)
            return found;
        }
        return void 0;
      }
      var secret_fields = __webpack_require__(1727);
      ;
      const ANSWER_MS = 1e4;
      function followTab(page, number) {
        const tab = { number, url: "about:blank", openedByPage: false };
        page.on("request", (request) => {
          const isFirstHop = request.isNavigationRequest() && !request.redirectedFrom();
          if (isFirstHop && request.frame() === page.mainFrame())
            tab.requested = request.url();
        });
        return tab;
      }
      function causeOf(arrival, tab, lastActionAt) {
        const announced = [arrival.url, tab.requested].some((url) => url && withoutHash(url) === withoutHash(tab.leavingTo ?? ""));
        const byPage = arrival.byPage ?? (announced || tab.openedByPage && tab.url === "about:blank");
        if (byPage)
          return arrival.at - lastActionAt < ANSWER_MS ? "action" : "page";
        return arrival.traversal ?? "address";
      }
      function withoutHash(url) {
        return url.replace(/#.*/s, "");
      }
      ;
      class Interpreter {
        /** The last click that asks the browser for a new tab. */
        lastOpeningClickAt = 0;
        #merger;
        #lastActionAt = 0;
        #lastField;
        constructor(merger) {
          this.#merger = merger;
        }
        take(message, origin) {
          const merger = this.#merger;
          const { last } = merger;
          const add = (detail, on, intent, more = {}) => {
            const draft = { ...draftOf(detail, message, origin, on, intent), ...more };
            this.#lastActionAt = message.at;
            if (detail.type === "input" && on?.frame)
              this.#lastField = { selector: on.selector, query: draft.event.query };
            else if (detail.type === "input")
              Object.assign(draft.event, this.#lastField);
            merger.add(draft);
            return draft;
          };
          switch (message.kind) {
            case "press": {
              const { on, control, option, background } = message;
              const modifiers = message.modifiers.length > 0 ? message.modifiers : void 0;
              if (modifiers)
                this.lastOpeningClickAt = message.at;
              add(message.right ? { type: "rightclick" } : { type: "click", modifiers, option, background }, on, "click", {
                control
              });
              break;
            }
            case "hover":
              add({ type: "hover" }, message.on, "click");
              break;
            case "release":
              merger.settleSoon();
              break;
            case "double":
              merger.makeDouble();
              merger.settleSoon();
              break;
            case "cancel":
              if (last?.event.type === "click")
                merger.remove(last);
              break;
            case "drop":
              if (last?.event.type === "click") {
                last.event = {
                  ...last.event,
                  type: "drag",
                  to: last.tree && describeFirst(message.refs, last.tree, "hover")
                };
              }
              merger.flush();
              break;
            case "blur":
              if (last?.event.type === "input")
                merger.flush();
              break;
            case "type": {
              const secretName = (0, secret_fields.z)(message.names, message.password);
              add({ type: "input", inputType: message.inputType, value: message.value || null }, message.on, "fill", {
                secretName
              });
              break;
            }
            case "select":
              add({ type: "select", options: message.options }, message.on, "select");
              break;
            case "check":
              add({ type: "check", inputType: message.inputType, checked: message.checked }, message.on, "check");
              break;
            case "upload":
              add({ type: "upload", files: message.files }, message.on, "upload");
              break;
            case "key":
              add({ type: `keydown:${message.key}` }, message.on, "click");
              break;
            case "dialog": {
              const secretName = /password|passphrase|secret|token/i.test(message.text) ? "PASSWORD" : void 0;
              const draft = add({ type: "dialog", accepted: message.accepted, value: message.value }, void 0, "click", {
                secretName
              });
              draft.event.text = message.text;
              break;
            }
            case "leaving":
              origin.tab.leavingTo = message.to;
              break;
            case "arrived":
              this.#arrive(message, origin);
              break;
            case "titled":
              merger.setTitle(origin.tab.number, message.title);
              break;
          }
        }
        #arrive(message, origin) {
          const { tab } = origin;
          if (/^(?:about|chrome[\w-]*|edge):/.test(message.url))
            return;
          const cause = causeOf(message, { ...tab, requested: origin.requested }, this.#lastActionAt);
          const isNewDocument = message.byPage === void 0;
          const redirected = cause === "address" && isNewDocument && withoutHash(origin.requested ?? "") !== withoutHash(message.url);
          const detail = {
            type: "navigation",
            from: tab.url,
            cause,
            requested: redirected ? origin.requested : void 0
          };
          tab.url = message.url;
          if (isNewDocument)
            tab.leavingTo = void 0;
          if (cause !== "action")
            this.#lastActionAt = 0;
          const draft = draftOf(detail, message, origin, void 0, "click");
          draft.event.text = message.title || null;
          this.#merger.add(draft);
        }
      }
      function draftOf(detail, { at }, { tab, tree }, on, intent) {
        const refs = (intent === "click" ? on?.refs : on?.refs.slice(0, 1)) ?? [];
        const base = {
          timestamp: at,
          selector: on?.selector ?? null,
          tag: on?.tag ?? null,
          text: on?.text ?? null,
          url: tab.url,
          tab: tab.number,
          query: tree && describeFirst(refs, tree, intent)
        };
        return { event: { ...detail, ...base }, ref: refs[0], tree };
      }
      ;
      const SETTLE_MS = 500;
      class Merger {
        #drafts = [];
        #timer;
        #emit;
        #secrets;
        constructor(emit, secrets) {
          this.#emit = emit;
          this.#secrets = secrets;
        }
        /** The newest thing that the user did to an element, if it is still held. */
        get last() {
          return this.#drafts.findLast(({ event }) => event.type !== "navigation");
        }
        get isEmpty() {
          return this.#drafts.length === 0;
        }
        add(draft) {
          clearTimeout(this.#timer);
          const { type } = draft.event;
          if (type === "navigation")
            this.#addNavigation(draft);
          else if (type === "input" || type === "select" || type === "check")
            this.#addFieldChange(draft);
          else if (type === "upload")
            this.#addUpload(draft);
          else {
            const { last } = this;
            const mayContinue = type === "click" ? last?.event.type === "click" : isEnterInTextArea(draft);
            if (mayContinue && last && (last.ref === draft.ref || type === "click"))
              this.#release(this.#drafts.indexOf(last));
            else
              this.flush();
            this.#drafts.push(draft);
          }
          if (type !== "click")
            this.settleSoon();
        }
        /** The last two clicks were one double click, on what the first of them hit. */
        makeDouble() {
          const clicks = this.#drafts.filter(({ event }) => event.type === "click");
          const [first, second] = clicks.slice(-2);
          if (!first || !second)
            return;
          this.remove(second);
          if (!first.control)
            first.event = { ...first.event, type: "dblclick" };
        }
        remove(draft) {
          this.#drafts = this.#drafts.filter((other) => other !== draft);
        }
        setTitle(tab, title) {
          const draft = this.#drafts.findLast(({ event }) => event.type === "navigation" && event.tab === tab);
          if (draft)
            draft.event.text = title || null;
        }
        /** Typing, and a click that may lead to it, wait for whatever comes next, however long the user thinks. */
        settleSoon() {
          clearTimeout(this.#timer);
          const { last } = this;
          const isOpen = last?.event.type === "input" || last?.event.type === "click" && last.control !== void 0;
          if (!isOpen)
            this.#timer = setTimeout(() => this.flush(), SETTLE_MS).unref();
        }
        flush() {
          clearTimeout(this.#timer);
          this.#release(this.#drafts.length);
        }
        #release(count) {
          for (const { event, tree, secretName } of this.#drafts.splice(0, count)) {
            if (event.type === "click" && event.tag === "select")
              continue;
            if ((event.type === "input" || event.type === "dialog") && secretName && event.value) {
              event.variable = this.#secrets.nameOf(event.value, secretName);
              delete event.value;
            }
            this.#emit(event, tree);
          }
        }
        /** A search box that rewrites the address at each keystroke makes one navigation, after the typing. */
        #addNavigation(draft) {
          const previous = this.#drafts.at(-1);
          const [before, now] = [previous?.event, draft.event];
          if (now.type !== "navigation")
            return;
          if (now.cause !== "action" && now.cause !== "page")
            this.flush();
          else if (previous && before?.type === "navigation" && before.cause === now.cause && before.tab === now.tab) {
            now.from = before.from;
            this.remove(previous);
          }
          this.#drafts.push(draft);
        }
        #addFieldChange(draft) {
          const enter = this.last;
          if (enter && isEnterInTextArea(enter) && enter.ref === draft.ref && holdsNewline(draft))
            this.remove(enter);
          const { last } = this;
          const { type } = draft.event;
          const continues = last?.event.type === type && type !== "check" && last.ref === draft.ref;
          const leadsHere = last?.event.type === "click" && last.control === draft.ref;
          if (!last || !(continues || leadsHere)) {
            this.flush();
            this.#drafts.push(draft);
          } else if (leadsHere && type === "check" && !draft.event.query) {
            last.control = void 0;
          } else {
            const { timestamp, url, query, selector } = last.event;
            const asClicked = draft.event.type === "input" && last.tree && describeFirst([draft.ref ?? ""], last.tree, "fill");
            const earlier = continues ? { query, selector } : { query: asClicked || draft.event.query };
            Object.assign(last, { ...draft, event: { ...draft.event }, tree: last.tree, control: void 0 });
            Object.assign(last.event, { timestamp, endTimestamp: draft.event.timestamp, url, ...earlier });
          }
        }
        /** The click that opened the file chooser is part of the upload. */
        #addUpload(draft) {
          const { last } = this;
          if (last?.event.type === "click" && last.control === draft.ref) {
            draft.event.query ??= last.event.query;
            this.remove(last);
          }
          this.flush();
          this.#drafts.push(draft);
        }
      }
      function isEnterInTextArea({ event }) {
        return event.type === "keydown:Enter" && event.tag !== "input";
      }
      function holdsNewline({ event }) {
        return event.type === "input" && (event.value?.includes("\n") ?? false);
      }
      ;
      const BINDING = "__haikuRecord";
      const OWN_UI_ATTRIBUTE = "data-haiku-ui";
      ;
      const NEW_TAB_MS = 1e3;
      async function attachRecorder(context, options) {
        const secrets = new secret_fields.Y(options.redactor);
        const merger = new Merger(options.onEvent, secrets);
        const interpreter = new Interpreter(merger);
        const tabs = /* @__PURE__ */ new Map();
        let queue = Promise.resolve();
        const inOrder = (work) => {
          queue = queue.then(work).catch(options.onError);
        };
        const tabOf = (page) => {
          const known = tabs.get(page);
          if (known)
            return known;
          const [tab, openedAt] = [followTab(page, tabs.size + 1), Date.now()];
          const about = (timestamp, url) => ({
            timestamp,
            selector: null,
            tag: null,
            text: null,
            url,
            tab: tab.number
          });
          tabs.set(page, tab);
          page.on("close", () => inOrder(() => merger.add({ event: { type: "page-closed", ...about(Date.now(), tab.url) } })));
          if (tab.number === 1)
            return tab;
          inOrder(async () => {
            tab.openedByPage = await page.opener() !== null || openedAt - interpreter.lastOpeningClickAt < NEW_TAB_MS;
            const cause = tab.openedByPage ? "action" : "address";
            merger.add({ event: { type: "page-opened", ...about(openedAt, page.url()), cause } });
          });
          return tab;
        };
        context.on("page", tabOf);
        context.on("dialog", () => void 0);
        await context.exposeBinding(BINDING, ({ page, frame }, json) => {
          const message = JSON.parse(json);
          const tab = tabOf(page);
          const { requested } = tab;
          const picture = "on" in message ? message.on?.frame : void 0;
          const scene = picture === void 0 ? void 0 : composeScene(frame, picture).catch(() => void 0);
          inOrder(async () => interpreter.take(message, { tab, requested, tree: await scene }));
        });
        await context.addInitScript(`${(0, snapshot.Wz)()};${(0, assets.fs)("targets/web/recorder/listener.page.js")}`);
        return {
          secrets,
          async isCaughtUp() {
            await queue;
            return merger.isEmpty;
          },
          async flush() {
            inOrder(() => merger.flush());
            await queue;
          }
        };
      }
    })
  ),
  /***/
  88495: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H8: () => (
          /* binding */
          refOf
        ),
        /* harmony export */
        MC: () => (
          /* binding */
          elementOf
        ),
        /* harmony export */
        P9: () => (
          /* binding */
          snapshot
        ),
        /* harmony export */
        Wz: () => (
          /* binding */
          snapshotScript
        ),
        /* harmony export */
        fT: () => (
          /* binding */
          snapshotAfter
        ),
        /* harmony export */
        uc: () => (
          /* binding */
          locateRef
        )
        /* harmony export */
      });
      var _support_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65725);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_within_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7687);
      var _unpack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58567);
      const FRAME_PATIENCE_MS = 2e3;
      const documentIds = /* @__PURE__ */ new WeakMap();
      const hostRefs = /* @__PURE__ */ new WeakMap();
      let script;
      async function snapshot(page, selectors = []) {
        return (await snapshotAfter("null", page, selectors)).tree;
      }
      async function snapshotAfter(first, page, selectors) {
        const selected = {};
        const { wire, answer } = await readFrame(page.mainFrame(), selectors, first);
        const root = await stitch(page.mainFrame(), wire, { x: 0, y: 0 }, selectors, selected);
        const { width, height, url, title } = wire;
        return { tree: { root, viewport: { x: 0, y: 0, width, height }, url, title, selected }, answer };
      }
      function snapshotScript() {
        script ??= (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_0__.fs)("targets/web/snapshot/tree.page.js");
        return script;
      }
      function locateRef(page, ref) {
        const [owner] = ref.split(".");
        const frame = page.frames().find((candidate) => documentIds.get(candidate) === owner);
        return frame && { frame, ref };
      }
      async function elementOf(page, ref) {
        const handle = await locateRef(page, ref)?.frame.evaluateHandle((wanted) => window.__haikuTree?.element(wanted), ref);
        return handle?.asElement() ?? void 0;
      }
      async function refOf(handle) {
        const ask = () => handle.evaluate((element) => window.__haikuTree?.ref(element));
        const known = await ask();
        if (known)
          return known;
        await (await handle.ownerFrame())?.evaluate(snapshotScript());
        return await ask() ?? "";
      }
      async function readFrame(frame, selectors, first = "null") {
        const call = `window.__haikuTree?.snapshot(${JSON.stringify(selectors)})`;
        const [answer, json] = await frame.evaluate(`[${first}, ${call}]`);
        const reply = JSON.parse(json ?? await frame.evaluate(`${snapshotScript()};${call}`));
        if ("invalid" in reply) {
          const { kind, value } = reply.invalid;
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("spec", `${value} is not a valid ${kind === "xpath" ? "XPath" : "CSS"} selector.`, {
            hint: "Mend the selector, or name the element by its text or label."
          });
        }
        documentIds.set(frame, reply.document);
        return { wire: reply, answer };
      }
      async function stitch(frame, wire, origin, selectors, selected) {
        const { root, frames } = (0, _unpack_js__WEBPACK_IMPORTED_MODULE_2__.l)(wire, origin);
        for (const [key, serials] of Object.entries(wire.selected)) {
          selected[key] = [...selected[key] ?? [], ...serials.map((serial) => `${wire.document}.${serial}`)];
        }
        const fill = async (child) => {
          if (!hostRefs.has(child))
            hostRefs.set(child, await hostRefOf(child));
          const host = frames.find((node) => node.ref === hostRefs.get(child));
          if (!host)
            return;
          const inner = child.url() === "" ? void 0 : await (0, _support_within_js__WEBPACK_IMPORTED_MODULE_3__.u)(FRAME_PATIENCE_MS, readFrame(child, selectors));
          if (!inner)
            return;
          host.children = [await stitch(child, inner.wire, host.box, selectors, selected)];
          delete host.unread;
        };
        if (frames.length > 0)
          await Promise.allSettled(frame.childFrames().map(fill));
        return root;
      }
      async function hostRefOf(frame) {
        const handle = await frame.frameElement();
        const ref = await refOf(handle);
        void handle.dispose().catch(() => void 0);
        return ref;
      }
    })
  ),
  /***/
  58567: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        l: () => (
          /* binding */
          unpack
        )
      });
      ;
      const VISIBLE = 1;
      const INLINE = 2;
      const TEXT = 4;
      const DETAILED = 8;
      const COVERED = 16;
      const SHOWN = 32;
      ;
      function unpack(wire, origin) {
        const { numbers, words, texts, details } = wire.tree;
        const frames = [];
        const prefix = `${wire.document}.`;
        let { x, y } = origin;
        let [serial, numbersRead, textsRead, detailsRead] = [0, 0, 0, 0];
        const next = () => numbers[numbersRead++];
        const readNode = (parent, place) => {
          const flags = next();
          x += next();
          y += next();
          const box = { x, y, width: next(), height: next() };
          return flags & TEXT ? readText(flags, box, `${parent?.ref}.${place}`) : readElement(flags, box, parent);
        };
        const readText = (flags, box, ref) => {
          const visible = (flags & VISIBLE) !== 0;
          const run = { ref, role: "text", name: texts[textsRead++], box, visible, inline: true, children: [] };
          if (flags & SHOWN)
            run.shown = texts[textsRead++];
          if (flags & COVERED)
            run.covered = true;
          return run;
        };
        const readElement = (flags, box, parent) => {
          serial += next();
          const element = {
            ref: prefix + serial,
            role: words[next()],
            tag: words[next()],
            box,
            visible: (flags & VISIBLE) !== 0,
            children: new Array(next())
          };
          if (flags & INLINE)
            element.inline = true;
          if (flags & DETAILED)
            Object.assign(element, details[detailsRead++]);
          if (element.reachable && box.width === 0 && parent)
            element.box = parent.box;
          if (element.role === "frame" && element.visible) {
            element.unread = true;
            frames.push(element);
          }
          const { children } = element;
          for (let at = 0; at < children.length; at++)
            children[at] = readNode(element, at);
          return element;
        };
        return { root: readNode(void 0, 0), frames };
      }
    })
  )
};
