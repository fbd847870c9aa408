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
const id = 3532;
const ids = [3532];
const modules = {
  /***/
  13532: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        displayPath: () => (
          /* binding */
          displayPath
        ),
        readUserText: () => (
          /* binding */
          readUserText
        ),
        writeAtomic: () => (
          /* binding */
          writeAtomic
        ),
        writeNewFiles: () => (
          /* binding */
          writeNewFiles
        )
      });
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_fs_ = __webpack_require__(73024);
      var promises_ = __webpack_require__(51455);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_buffer_ = __webpack_require__(4573);
      var errors = __webpack_require__(75231);
      ;
      const CP1252_HIGH = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
      function decodeText(bytes, file) {
        const text = decode(bytes, file).replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
        const nul = text.indexOf("\0");
        if (nul >= 0)
          throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
        return text;
      }
      function decode(bytes, file) {
        const utf16 = utf16Order(bytes);
        if (utf16)
          return new TextDecoder(utf16).decode(bytes);
        if ((0, external_node_buffer_.isUtf8)(bytes))
          return bytes.toString("utf8");
        const text = bytes.toString("latin1").replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 128));
        const lossy = bytes.toString("utf8");
        const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
        const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
        if (foreign < 0 && !mixed)
          return text;
        const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
        throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
      }
      function utf16Order(bytes) {
        if (bytes[0] === 255 && bytes[1] === 254)
          return "utf-16le";
        if (bytes[0] === 254 && bytes[1] === 255)
          return "utf-16be";
        const sample = bytes.subarray(0, 400);
        if (!sample.includes(0))
          return void 0;
        const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
        if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20)
          return "utf-16le";
        if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20)
          return "utf-16be";
        return void 0;
      }
      function lineAt(text, index) {
        return text.slice(0, index).split("\n").length;
      }
      function undecodable(file, line, message) {
        return new errors.fF("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
      }
      ;
      const MEGABYTE = 1024 * 1024;
      function displayPath(path, cwd = process.cwd()) {
        return (0, external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/") || ".";
      }
      function readUserText(path, { maxMegabytes = 5, shownAs = displayPath(path) } = {}) {
        let bytes;
        try {
          if ((0, external_node_fs_.statSync)(path).size <= maxMegabytes * MEGABYTE)
            bytes = (0, external_node_fs_.readFileSync)(path);
        } catch (cause) {
          const reason = (0, errors.xU)(cause) === "ENOENT" ? "there is no such file" : (0, errors.bD)(cause);
          throw new errors.fF("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
        }
        if (bytes)
          return decodeText(bytes, shownAs);
        throw new errors.fF("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
          hint: "Split it into smaller files."
        });
      }
      async function writeAtomic(path, content, options = {}) {
        try {
          await (0, promises_.mkdir)((0, external_node_path_.dirname)(path), { recursive: true });
          await replaceFile(await (0, promises_.realpath)(path).catch(() => path), content, options.mode);
        } catch (cause) {
          const hint = (0, errors.Cg)(cause);
          throw new errors.fF("io", `Cannot write ${displayPath(path)}: ${(0, errors.bD)(cause)}`, { cause, hint });
        }
      }
      async function writeNewFiles(files, force = false) {
        const differs = ([path, text]) => (0, external_node_fs_.existsSync)(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
        const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
        if (taken.length > 0) {
          throw new errors.fF("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
            hint: "Give --force to replace, or another place with -o."
          });
        }
        for (const [path, text] of files)
          await writeAtomic(path, text);
      }
      async function replaceFile(path, content, wantedMode) {
        const draft = (0, external_node_path_.join)((0, external_node_path_.dirname)(path), `.haiku-${(0, external_node_crypto_.randomUUID)()}.tmp`);
        const mode = wantedMode ?? (await (0, promises_.stat)(path).catch(() => void 0))?.mode;
        try {
          await (0, promises_.writeFile)(draft, content, { mode, flush: true });
          await (0, promises_.rename)(draft, path);
        } catch (error) {
          await (0, promises_.rm)(draft, { force: true });
          throw error;
        }
      }
    })
  )
};
