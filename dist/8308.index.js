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
const id = 8308;
const ids = [8308];
const modules = {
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
  )
};
