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
const id = 525;
const ids = [525, 3532];
const modules = {
  /***/
  69976: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          loadProject
        ),
        /* harmony export */
        u: () => (
          /* binding */
          findConfig
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
      var _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15315);
      var _settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84611);
      const CONFIG_NAMES = ["haiku.config.yaml", "haiku.config.yml"];
      function loadProject(cwd) {
        const path = findConfig(cwd);
        if (!path)
          return { root: cwd, config: {} };
        const file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path, cwd);
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file });
        return { root: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), config: (0, _settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__.P)(text, _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__.Qn, { file, firstLine: 1, code: "config" }) };
      }
      function findConfig(from) {
        for (let folder = from; ; folder = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
          const path = CONFIG_NAMES.map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).find((candidate) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
          if (path || (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")) || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
            return path;
        }
      }
    })
  ),
  /***/
  3814: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DI: () => (
          /* binding */
          resolveSpecPath
        ),
        /* harmony export */
        II: () => (
          /* binding */
          loadSpec
        ),
        /* harmony export */
        vt: () => (
          /* binding */
          unknownKindOfSpec
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31872);
      var _parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78871);
      var _spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50701);
      function loadSpec(path, cwd) {
        const file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(path, cwd);
        const target = (0, _names_js__WEBPACK_IMPORTED_MODULE_4__.ib)(path);
        if (!target)
          throw unknownKindOfSpec(file);
        return (0, _parse_js__WEBPACK_IMPORTED_MODULE_5__.F)({ path, file, target, text: (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.readUserText)(path, { shownAs: file }) });
      }
      function unknownKindOfSpec(file) {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("usage", `The name of ${file} does not say what it tests.`, {
          hint: `End it with one of: ${_spec_js__WEBPACK_IMPORTED_MODULE_6__.H.map(_names_js__WEBPACK_IMPORTED_MODULE_4__.fY).join(", ")}.`
        });
      }
      function resolveSpecPath(written, specPath, projectRoot) {
        const [beside, fromRoot] = [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(specPath), written), (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(projectRoot, written)];
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(beside) || !(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(fromRoot) ? beside : fromRoot;
      }
    })
  ),
  /***/
  31872: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        G3: () => (
          /* binding */
          isUiTarget
        ),
        /* harmony export */
        Vc: () => (
          /* binding */
          stemOf
        ),
        /* harmony export */
        fY: () => (
          /* binding */
          specSuffix
        ),
        /* harmony export */
        ib: () => (
          /* binding */
          targetOfSpec
        ),
        /* harmony export */
        jU: () => (
          /* binding */
          targetOfArtifact
        ),
        /* harmony export */
        p4: () => (
          /* binding */
          artifactPathOf
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      const EXTENSIONS = {
        web: "web",
        ios: "ios",
        python: "py",
        go: "go",
        rust: "rs",
        typescript: "ts"
      };
      const ARTIFACT_NAMES = {
        web: { pattern: /\.web\.sim$/, from: (stem) => `${stem}.web.sim` },
        ios: { pattern: /\.ios\.sim$/, from: (stem) => `${stem}.ios.sim` },
        python: { pattern: /^test_.*\.py$/, from: (stem) => `test_${stem.replace(/^test_/, "").replaceAll(".", "_")}.py` },
        go: { pattern: /_test\.go$/, from: (stem) => `${stem.replace(/_test$/, "")}_test.go` },
        rust: { pattern: /_test\.rs$/, from: (stem) => `${stem.replace(/_test$/, "")}_test.rs` },
        typescript: { pattern: /\.test\.ts$/, from: (stem) => `${stem.replace(/\.test$/, "")}.test.ts` }
      };
      const TARGETS = Object.keys(EXTENSIONS);
      function specSuffix(target) {
        return `.${EXTENSIONS[target]}.haiku`;
      }
      function targetOfSpec(path) {
        return TARGETS.find((target) => path.endsWith(specSuffix(target)));
      }
      function targetOfArtifact(path) {
        return TARGETS.find((target) => ARTIFACT_NAMES[target].pattern.test((0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
      }
      function stemOf(specPath, target) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(specPath, specPath.endsWith(".json") ? ".json" : specSuffix(target));
      }
      function artifactPathOf(specPath, target) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(specPath), ARTIFACT_NAMES[target].from(stemOf(specPath, target)));
      }
      function isUiTarget(target) {
        return target === "web" || target === "ios";
      }
    })
  ),
  /***/
  78871: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        F: () => (
          /* binding */
          parseSpec
        )
      });
      var errors = __webpack_require__(75231);
      var recent = __webpack_require__(55479);
      ;
      const CLOSERS = {
        '"': '"',
        "\u201C": "\u201D",
        "\u201E": "\u201C\u201D",
        "\xAB": "\xBB",
        "'": "'\u2019",
        "\u2018": "\u2019'",
        "`": "`"
      };
      const OPENER = new RegExp(`[${Object.keys(CLOSERS).join("")}]`, "g");
      function maskQuotes(text) {
        let neverClosed = "";
        let masked = "";
        let copied = 0;
        for (let index = nextOpener(text, 0); index >= 0; index = nextOpener(text, index + 1)) {
          const char = text.charAt(index);
          if (neverClosed.includes(char) || !canOpen(text, index))
            continue;
          const end = char === "`" ? closeBackticks(text, index) : closeQuote(text, index);
          if (end < 0) {
            neverClosed += char;
            continue;
          }
          masked += text.slice(copied, index + 1) + "_".repeat(end - index - 1);
          copied = index = end;
        }
        return masked + text.slice(copied);
      }
      function hasLooseQuote(text) {
        return /["“”`]/.test(maskQuotes(text).replace(/["“„`]_*["”“`]|\d"/g, ""));
      }
      function nextOpener(text, from) {
        OPENER.lastIndex = from;
        return OPENER.test(text) ? OPENER.lastIndex - 1 : -1;
      }
      function isApostropheLike(char) {
        return char === "'" || char === "\u2018";
      }
      function canOpen(text, index) {
        const [before, char] = [text.charAt(index - 1), text.charAt(index)];
        if (isApostropheLike(char))
          return !/[\p{L}\p{N}]/u.test(before) || /(?:^|\W)[br]$/.test(text.slice(Math.max(0, index - 2), index));
        if (char === "`")
          return !(new RegExp("\\p{L}", "u").test(before) && /^(?:t|s)\b/.test(text.slice(index + 1, index + 3)));
        return !/\d/.test(before);
      }
      function closeQuote(text, start) {
        const opener = text.charAt(start);
        const end = findCloser(text, start, CLOSERS[opener] ?? "");
        if (end >= 0 || isApostropheLike(opener))
          return end;
        return findCloser(text, start, '"\u201D\u201C');
      }
      function findCloser(text, start, closers) {
        const single = isApostropheLike(text.charAt(start));
        for (let index = start + 1; index < text.length; index++) {
          const char = text.charAt(index);
          if (char === "\\")
            index++;
          else if (closers.includes(char) && !(single && new RegExp("\\p{L}", "u").test(text.charAt(index + 1))))
            return index;
        }
        return -1;
      }
      function closeBackticks(text, start) {
        let length = 1;
        while (text.charAt(start + length) === "`")
          length++;
        const close = text.indexOf("`".repeat(length), start + length);
        return close < 0 ? -1 : close + length - 1;
      }
      var spec_tags = __webpack_require__(98547);
      ;
      const MAX_LINE_LENGTH = 1e5;
      const LIST_MARKER = /^(?:(?:[-*+•‣◦▪·–—]|\d{1,4}[.)]|\(\d{1,4}\)|[a-z][.)]|step \d{1,4}[.:)])\s+(?:\[[ x]\]\s+)?)/i;
      const GHERKIN_HEADING = /^(?:Feature|Rule|Scenario(?: Outline| Template)?):\s*(.*)$|^(Background):\s*$/;
      const FENCE = /^(`{3,}|~{3,})\s*([\w+-]*)$/;
      function classifyLines(lines, from, file) {
        const result = [];
        const fail = (index, message, hint) => {
          throw new errors.fF("spec", message, { position: { file, line: index + 1, source: lines[index] }, hint });
        };
        let commentOpenedAt = -1;
        for (let index = from; index < lines.length; index++) {
          const raw = lines[index] ?? "";
          if (raw.length > MAX_LINE_LENGTH) {
            fail(index, `This line is longer than the limit of ${MAX_LINE_LENGTH} characters.`, "Break it up.");
          }
          const fence = commentOpenedAt < 0 ? FENCE.exec(raw.trim()) : null;
          if (fence) {
            const start = index++;
            while (index < lines.length && lines[index]?.trim() !== fence[1])
              index++;
            if (index === lines.length)
              fail(start, "This code block is never closed.", `End it with a line of ${fence[1]}.`);
            const margin = new RegExp(`^\\s{0,${raw.search(/\S/)}}`);
            const code = lines.slice(start + 1, index).map((line) => line.replace(margin, ""));
            result.push({ kind: "code", line: start + 1, language: fence[2] ?? "", text: code.join("\n") });
            continue;
          }
          const { text, open } = blankComments(raw, commentOpenedAt >= 0);
          if (!open)
            commentOpenedAt = -1;
          else if (commentOpenedAt < 0)
            commentOpenedAt = index;
          if (text.trim() === "" && raw.trim() !== "")
            continue;
          const previous = result.at(-1);
          if (/^\s*={3,}\s*$/.test(text) && previous?.kind === "text" && result.at(-2)?.kind !== "text") {
            result[result.length - 1] = { kind: "heading", line: previous.line, text: previous.text };
          } else
            result.push(classify(text, index + 1));
        }
        if (commentOpenedAt >= 0)
          fail(commentOpenedAt, "This comment is never closed.", "End it with -->.");
        return result;
      }
      function blankComments(line, inComment) {
        if (!inComment && line.trimStart().startsWith("//"))
          return { text: "", open: false };
        let [text, open, from] = [line, inComment, 0];
        while (open || text.includes("<!--", from)) {
          const start = open ? 0 : maskQuotes(text).indexOf("<!--", from);
          if (start < 0)
            break;
          const end = text.indexOf("-->", open ? 0 : start + 2);
          if (end < 0)
            return { text: text.slice(0, start), open: true };
          [open, from] = [false, end + 3];
          text = text.slice(0, start) + " ".repeat(from - start) + text.slice(from);
        }
        const trailing = text.includes("// ") ? /[.:]\s+\/\/ /.exec(maskQuotes(text)) : null;
        return { text: trailing ? text.slice(0, trailing.index + 1) : text, open };
      }
      function classify(raw, line) {
        const trimmed = raw.trim();
        if (trimmed === "" || /^(?:-{3,}|\*{3,}|_{3,}|Steps:)$/.test(trimmed))
          return { kind: "blank", line };
        if (/^#{1,6}(?:\s|$)/.test(trimmed)) {
          return { kind: "heading", line, text: trimmed.replace(/^#+|(?<=\s)#+$/g, "").trim() };
        }
        const gherkin = GHERKIN_HEADING.exec(trimmed);
        if (gherkin)
          return { kind: "heading", line, text: gherkin[1] ?? gherkin[2] ?? "" };
        if (/^(?:examples?|scenarios):?$/i.test(trimmed))
          return { kind: "examples", line };
        if (trimmed.startsWith("@")) {
          const { tags, rest } = (0, spec_tags.c)(trimmed);
          if (rest === "")
            return { kind: "tags", line, tags };
        }
        if (trimmed.startsWith("|"))
          return { kind: "row", line, cells: splitCells(trimmed) };
        const margin = raw.slice(0, raw.search(/\S/));
        const marker = LIST_MARKER.exec(trimmed)?.[0] ?? "";
        const [text, column] = [trimmed.slice(marker.length), margin.length + marker.length + 1];
        return { kind: "text", text, line, column, indent: margin.replaceAll("	", "    ").length, listed: marker !== "" };
      }
      function splitCells(row) {
        const inner = row.slice(1).replace(/(?<!\\)\|$/, "");
        return inner.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
      }
      var names = __webpack_require__(31872);
      var lists = __webpack_require__(49639);
      ;
      const STARTERS = (0, lists.s)(`go visit open navigate click tap type enter fill clear select choose check uncheck tick untick press
  hit hover upload wait verify expect assert ensure confirm scroll swipe drag reload refresh remember run if otherwise
  given when let call calling`);
      const CONTINUATIONS = (0, lists.s)(`into in on onto to from with without as at of by or inside within under below above beside
  next near containing contains is are isn't aren't was has have does doesn't should must appears disappears shows returns
  raises throws panics equals matches until that which where whose not field button link`);
      const DANGLERS = (0, lists.s)("the an and or into onto with from containing of is are be should must that returns raises equals");
      const STANDALONE = /(?:reload|refresh|confirm|wait|enter|clear)$/i;
      const ABBREVIATIONS = (0, lists.s)("e.g i.e vs mr mrs ms dr st jr sr prof approx");
      function continuesSentence(lines, next, proseAhead) {
        const last = lines.at(-1)?.text ?? "";
        const whole = lines.length === 1 ? last : lines.map((line) => line.text).join(" ");
        if (hasLooseQuote(whole) && !hasLooseQuote(`${whole} ${next}`))
          return true;
        const masked = maskQuotes(whole);
        if (bracketDepth(masked) > 0)
          return true;
        if (/[.!?:]$/.test(masked))
          return false;
        if (/[,;]$/.test(masked) || DANGLERS.has(/(?:^|\s)([a-z]+)$/.exec(masked.slice(-20))?.[1] ?? ""))
          return true;
        const first = firstWord(next);
        if (STARTERS.has(first.toLowerCase()))
          return false;
        if (STARTERS.has(new RegExp("(?:^|\\. )(\\p{L}+)$", "u").exec(masked.slice(-20))?.[1]?.toLowerCase() ?? "") && !STANDALONE.test(masked))
          return true;
        const isStatement = /^\S+ (?:is|are|should|appears|returns)\b/.test(maskQuotes(next));
        if (/\s(?:in|on|to|a)$/.test(masked) && /^["“'‘$/]/.test(next) && !isStatement)
          return true;
        if (CONTINUATIONS.has(first) || first === "and")
          return !/^[\w]+[.(]\w|^\w+\(/.test(next);
        return proseAhead && new RegExp("^\\p{Lu}", "u").test(lines[0]?.text ?? "") && !new RegExp("^\\p{Lu}|^[\\w.]+\\(", "u").test(next);
      }
      function splitSentences(lines) {
        const text = lines.map((line) => line.text).join(" ");
        let offset = 0;
        const starts = lines.map(({ text: part, line, column }) => {
          offset += part.length + 1;
          return { offset: offset - part.length - 1, line, column };
        });
        const sentences = [];
        let from = 0;
        for (const to of [...findEnds(text), text.length]) {
          const raw = text.slice(from, to);
          const begin = from + raw.length - raw.trimStart().length;
          const home = starts.findLast((start) => start.offset <= begin);
          from = to;
          if (!home || raw.trim() === "")
            continue;
          const wraps = starts.filter((start) => start.offset > begin && start.offset < to).map((start) => ({ ...start, offset: start.offset - begin }));
          const column = home.column + begin - home.offset;
          sentences.push({ text: raw.trim(), line: home.line, column, ...wraps.length > 0 && { wraps } });
        }
        return sentences;
      }
      function findEnds(text) {
        const masked = maskQuotes(text);
        const ends = [];
        let [depth, counted] = [0, 0];
        for (const match of masked.matchAll(/(?:(?<![.!?])[.!?]+|["”])(?=\s+\S)/g)) {
          const end = match.index + match[0].length;
          depth = bracketDepth(masked.slice(counted, end), depth);
          counted = end;
          const before = text.slice(Math.max(0, match.index - 12), match.index);
          if (depth === 0 && endsHere(before, match[0], text.slice(end, end + 60).trimStart()))
            ends.push(end);
        }
        return ends;
      }
      function endsHere(before, mark, after) {
        const next = firstWord(after);
        const opensStep = new RegExp("^\\p{Lu}", "u").test(next) && STARTERS.has(next.toLowerCase());
        if (/["”]/.test(mark))
          return /[.!?]$/.test(before) && opensStep;
        if (mark !== ".")
          return opensStep;
        if (opensStep)
          return true;
        const word = /[\p{L}.]+$/u.exec(before)?.[0] ?? "";
        if (ABBREVIATIONS.has(word.toLowerCase()) && !/\d ?ms$/.test(before))
          return false;
        if (/^no$/i.test(word) && /^\d/.test(after))
          return false;
        const isInitial = new RegExp("\\p{Lu}\\p{Ll}+ \\p{Lu}$", "u").test(before) && new RegExp("^\\p{Lu}\\p{Ll}+(?:[.,]|$| (?:in|into|as)\\b)", "u").test(after);
        return !isInitial && !(CONTINUATIONS.has(next) && !/^\w+[.(]\w|^\w+\(/.test(after));
      }
      function firstWord(text) {
        return /^[\p{L}\p{N}_']+/u.exec(text)?.[0] ?? "";
      }
      function bracketDepth(masked, initial = 0) {
        let depth = initial;
        for (const [char] of masked.matchAll(/[()[\]{}]/g))
          depth = Math.max(0, depth + ("([{".includes(char) ? 1 : -1));
        return depth;
      }
      ;
      function buildTable(rows, fail) {
        const [header = { line: 0, cells: [] }, ...rest] = rows;
        const isRule = rest[0]?.cells.every((cell) => /^:?[-–—]+:?$/.test(cell)) ?? false;
        const body = (isRule ? rest.slice(1) : rest).map(({ line, cells }) => ({ line, cells }));
        const columns = header.cells;
        if (body.length === 0)
          fail(header.line, "This table has a header and no rows.", "Add a row, or remove the table.");
        if (columns.includes("") || new Set(columns).size < columns.length) {
          fail(header.line, "Each column of a table needs a name of its own.", "Name the columns in the first row.");
        }
        for (const { line, cells } of body) {
          if (cells.length === columns.length)
            continue;
          const message = `This row has ${cells.length} cells, and the header has ${columns.length}.`;
          fail(line, message, "Give it a cell for each column. Write \\| for a bar inside a cell.");
        }
        return { line: header.line, columns, rows: body };
      }
      ;
      const MAX_NESTING = 20;
      const MAX_WRAPPED_LINES = 200;
      const HOOKS = [
        [/^(?:background|before(?: ?each(?: scenario| test)?)?)$/i, "beforeEach"],
        [/^after(?: ?each(?: scenario| test)?)?$/i, "afterEach"],
        [/^before ?all(?: scenarios| tests)?$/i, "beforeAll"],
        [/^after ?all(?: scenarios| tests)?$/i, "afterAll"]
      ];
      function buildScenarios(lines, file, fail) {
        const sections = [];
        let tags = [];
        sections.push({ heading: "", tags: [], body: [] });
        for (const line of lines) {
          if (line.kind === "tags")
            tags.push(line);
          else if (line.kind === "heading") {
            sections.push({ heading: line.text, line: line.line, tags: tags.flatMap((entry) => entry.tags), body: [] });
            tags = [];
          } else {
            if (line.kind !== "blank")
              sections.at(-1)?.tags.push(...tags.splice(0).flatMap((entry) => entry.tags));
            sections.at(-1)?.body.push(line);
          }
        }
        const seen = /* @__PURE__ */ new Map();
        const titleTags = [];
        return sections.flatMap((section, index) => {
          const heading = (0, spec_tags.c)(section.heading);
          const ownTags = [...section.tags, ...heading.tags];
          const { sentences, examples } = readSection(section.body, fail);
          if (sentences.length === 0) {
            if (examples)
              fail(examples.line, "This table has no sentence to go with it.", "Put the steps above it.");
            if (index === 1)
              titleTags.push(...ownTags);
            return [];
          }
          const title = heading.rest || file.name;
          let name = title;
          while (seen.has(name)) {
            seen.set(title, (seen.get(title) ?? 1) + 1);
            name = `${title} (${seen.get(title)})`;
          }
          seen.set(name, 1);
          const role = HOOKS.find(([pattern]) => section.heading && pattern.test(title.replace(/:$/, "")))?.[1] ?? "test";
          const line = section.line ?? sentences[0]?.line ?? 1;
          const allTags = [.../* @__PURE__ */ new Set([...file.tags, ...titleTags, ...ownTags])];
          return [{ name, line, role, tags: allTags, sentences, ...examples && { examples } }];
        });
      }
      function readSection(lines, fail) {
        const section = { sentences: [] };
        const blocks = [];
        let last;
        for (let index = 0; index < lines.length; ) {
          const line = lines[index];
          if (line?.kind === "text") {
            const run = takeRun(lines, index, line);
            index += run.length;
            while (blocks.length > 0 && !isInside(line, blocks.at(-1)?.header))
              blocks.pop();
            const parent = blocks.at(-1)?.sentence;
            if (parent)
              parent.children ??= [];
            const sentences = splitSentences(run);
            for (const sentence of sentences)
              (parent?.children ?? section.sentences).push(sentence);
            last = sentences.at(-1);
            if (last?.text.endsWith(":"))
              blocks.push({ header: line, sentence: last });
            if (blocks.length > MAX_NESTING) {
              fail(line.line, `Blocks are nested deeper than the limit of ${MAX_NESTING}.`, "Move some into a scenario, and Run it.");
            }
          } else if (line?.kind === "row") {
            const rows = [];
            for (let row = lines[index]; row?.kind === "row"; row = lines[++index])
              rows.push(row);
            const table = buildTable(rows, fail);
            if (last ? last.table : section.examples)
              fail(table.line, "A second table cannot follow the first.", "Join the two.");
            if (last)
              last.table = table;
            else
              section.examples = table;
          } else {
            index++;
            if (line?.kind === "examples")
              last = void 0;
            if (line?.kind !== "code")
              continue;
            if (!last || last.code) {
              fail(line.line, "This code block has no sentence before it.", 'Put "Run this JavaScript:" above it.');
            }
            last.code = { language: line.language, text: line.text, line: line.line };
          }
        }
        return section;
      }
      function isInside(line, header) {
        if (!header)
          return false;
        return line.indent > header.indent || line.indent === header.indent && line.listed && !header.listed;
      }
      function takeRun(lines, index, first) {
        const run = [first];
        while (run.length < MAX_WRAPPED_LINES) {
          const next = lines[index + run.length];
          if (next?.kind !== "text" || next.listed)
            break;
          if (!continuesSentence(run, next.text, hasStopAhead(lines, index + run.length)))
            break;
          run.push(next);
        }
        return run;
      }
      function hasStopAhead(lines, index) {
        for (const [ahead, line] of lines.slice(index, index + 4).entries()) {
          if (line.kind !== "text" || line.listed || ahead > 0 && new RegExp("^\\p{Lu}", "u").test(line.text))
            return false;
          if (/[.:](?:\s|$)/.test(line.text))
            return true;
        }
        return false;
      }
      var settings_schema = __webpack_require__(15315);
      var settings_yaml = __webpack_require__(84611);
      ;
      const FRONTMATTER_FENCE = /^\s*(?:-{3,}|[–—][-–—]*)\s*$/;
      const parseFrontmatter = (0, recent.r)((yaml, file, firstLine) => (0, settings_yaml.P)(yaml, settings_schema.UY, { file, firstLine, code: "spec" }));
      function parseSpec(source) {
        const { path, file, target, text } = source;
        const lines = tidy(text, (0, names.G3)(target)).split("\n");
        const { frontmatter, bodyStart } = readFrontmatter(lines, file);
        const fail = (line, message, hint) => {
          throw new errors.fF("spec", message, { position: { file, line, source: lines[line - 1] }, hint });
        };
        const defaults = { name: (0, names.Vc)(path, target).normalize("NFC"), tags: frontmatter.tags ?? [] };
        const scenarios = buildScenarios(classifyLines(lines, bodyStart, file), defaults, fail);
        return { path, file, target, text, frontmatter, scenarios };
      }
      function tidy(text, plainSpaces) {
        const composed = text.normalize("NFC").replace(/^[\u200b\ufeff]+/gm, "");
        return plainSpaces ? composed.replace(/[\u00a0\u202f\u2007]/g, " ") : composed;
      }
      function readFrontmatter(lines, file) {
        const open = lines.findIndex((line) => line.trim() !== "" && !/^\s*(?:\/\/.*|<!--.*-->\s*)$/.test(line));
        if (!FRONTMATTER_FENCE.test(lines[open] ?? ""))
          return { frontmatter: {}, bodyStart: 0 };
        const close = lines.findIndex((line, index) => index > open && (FRONTMATTER_FENCE.test(line) || line === "..."));
        if (close < 0) {
          const position = { file, line: open + 1, source: lines[open] };
          throw new errors.fF("spec", "The frontmatter is never closed.", { position, hint: "End it with a line of ---." });
        }
        const yaml = lines.slice(open + 1, close).join("\n");
        return { frontmatter: (0, recent.k)(parseFrontmatter(yaml, file, open + 2)), bodyStart: close + 1 };
      }
    })
  ),
  /***/
  15315: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Qn: () => (
          /* binding */
          configSchema
        ),
        /* harmony export */
        UY: () => (
          /* binding */
          frontmatterSchema
        ),
        /* harmony export */
        u_: () => (
          /* binding */
          LONGEST_WAIT_MS
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
      var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
      const LONGEST_WAIT_MS = 24 * 60 * 60 * 1e3;
      const described = (schema, description) => zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(schema.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__.q0y(description)));
      const scalar = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY()]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi(String));
      const list = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((value) => typeof value === "string" ? [value] : value));
      const words = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(list(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((values) => values.flatMap((value) => value.split(",").map((word) => word.trim())).filter(Boolean)));
      const wholeNumber = (least) => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.qm(least)), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Fk(least ? /^0*[1-9]\d{0,14}$/ : /^\d{1,15}$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi(Number));
      const duration = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.NC()), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Fk(/^(?=.*[1-9])\d+(\.\d+)? ?(ms|s|m)?$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((value) => {
        const unit = /\d ?s$/.test(String(value)) ? 1e3 : /m$/.test(String(value)) ? 6e4 : 1;
        return Math.min(Math.ceil(Number.parseFloat(String(value)) * unit), LONGEST_WAIT_MS);
      }));
      const viewport = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([
        zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Fk(/^[1-9]\d* ?[x×] ?[1-9]\d*$/)),
        zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({ width: wholeNumber(1), height: wholeNumber(1) })
      ]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((value) => {
        if (typeof value !== "string")
          return value;
        const [width = 0, height = 0] = value.split(/[x×]/).map(Number);
        return { width, height };
      }));
      const sharedKeys = {
        url: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the address where scenarios start, such as http://localhost:3000"),
        app: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "an iOS bundle id, or the path of an .app"),
        device: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the name or UDID of a simulator"),
        vars: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), scalar()), "a map of variable names to values"),
        secrets: described(words(), "a list of the names of secret variables"),
        viewport: described(viewport(), "a window size, such as 1280x720"),
        timeout: described(duration(), "how long a step may take: milliseconds, or a time such as 10s"),
        retries: described(wholeNumber(0), "how many times to run a failed scenario again, from 0"),
        auth: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the path of a saved sign-in, or the name of a scenario that signs in"),
        ignore: described(list(), "a list of texts or /patterns/ that health checks pass over")
      };
      const frontmatterSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({
        ...sharedKeys,
        sources: described(words(), "a list of the source files, folders or globs under test"),
        session: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["clean", "shared"]), "clean, or shared for scenarios that go on from one another"),
        tags: described(words(), "a list of tags")
      });
      const configSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({
        ...sharedKeys,
        specs: described(list(), "a list of the paths or globs to run when none is given"),
        pages: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()), "a map of page names to addresses"),
        start: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the command that starts the app"),
        waitOn: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "an address that answers once the app is up"),
        startTimeout: described(duration(), "how long the app may take to start: milliseconds, or a time such as 90s"),
        browser: described(
          // An editor flags any other at once, and Haiku only when a run needs a browser.
          zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_0__.mIj({ enum: ["chromium", "chrome", "msedge", "edge", "firefox", "webkit"] })),
          "chromium, chrome, msedge, firefox or webkit"
        ),
        workers: described(wholeNumber(1), "how many scenarios run at once, from 1"),
        isolation: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["reset", "context"]), "reset (reuse a cleaned page) or context (always a new one)"),
        outputDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the folder for results"),
        cacheDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the folder of the compile cache"),
        cacheMode: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["hybrid", "record", "replay"]), "hybrid, record or replay"),
        durations: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the path of a committed summary.json by which shards are balanced"),
        model: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "a GGUF file, the name of a pulled model, or the address of a local server"),
        includeHosts: described(words(), "a list of the only hosts whose requests are extracted"),
        excludeHosts: described(words(), "a list of hosts whose requests are not extracted")
      });
    })
  ),
  /***/
  84611: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          parseSettings
        )
        /* harmony export */
      });
      var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
      var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23945);
      var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29396);
      var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63619);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16484);
      function parseSettings(text, schema, { file, firstLine, code }) {
        const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__.HN();
        const document = (0, yaml__WEBPACK_IMPORTED_MODULE_0__.Tp)(undoTypography(text), { schema: "failsafe", lineCounter, prettyErrors: false });
        const fail = (offset, message, hint) => {
          const { line, col } = lineCounter.linePos(offset);
          const position = { file, line: firstLine + Math.max(line, 1) - 1, column: Math.max(col, 1) };
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF(code, message, { position, hint });
        };
        const [syntax] = document.errors;
        if (syntax) {
          const hint = 'Write one "key: value" a line, indent with spaces, and quote a value that holds ": " or starts with a symbol.';
          fail(syntax.pos[0], `This is not valid YAML: ${syntax.message}.`, hint);
        }
        if (document.contents !== null && !(0, yaml__WEBPACK_IMPORTED_MODULE_0__.jh)(document.contents)) {
          fail(0, "Settings must be a list of keys and values.", 'Write one "key: value" a line, with a space after the colon.');
        }
        const known = Object.keys(schema.shape);
        const settings = {};
        for (const [written, value] of entriesOf(document, fail)) {
          const key = known.find((name) => name.toLowerCase() === written.replace(/[-_]/g, "").toLowerCase());
          const keyOffset = offsetOfKey(document, written);
          const field = key && schema.shape[key];
          if (!key || !field) {
            const guess = (0, _support_nearest_js__WEBPACK_IMPORTED_MODULE_2__.p)(written, known);
            return fail(keyOffset, `Unknown key "${written}".`, guess ? `Did you mean "${guess}"?` : `The keys are: ${known.join(", ")}.`);
          }
          if (value === "" || value === null)
            continue;
          const parsed = zod_mini__WEBPACK_IMPORTED_MODULE_3__.xL(field, isKeyword(key, field) && typeof value === "string" ? value.toLowerCase() : value);
          if (parsed.success)
            settings[key] = parsed.data;
          else {
            const given = key === "vars" || typeof value !== "string" ? "this value" : JSON.stringify(value).slice(0, 80);
            fail(keyOffset, `"${written}" cannot be ${given}.`, `It should be ${describeField(field)}.`);
          }
        }
        return settings;
      }
      function describeField(field) {
        return zod_mini__WEBPACK_IMPORTED_MODULE_4__.fd.get(innerOf(field))?.description ?? "something else";
      }
      function isKeyword(key, field) {
        return key === "browser" || innerOf(field) instanceof zod_mini__WEBPACK_IMPORTED_MODULE_5__.uGA;
      }
      function innerOf(field) {
        return field instanceof zod_mini__WEBPACK_IMPORTED_MODULE_5__.Xz9 ? field.def.innerType : field;
      }
      function entriesOf(document, fail) {
        try {
          return Object.entries(document.toJS() ?? {});
        } catch (error) {
          return fail(0, `This is not valid YAML: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}.`, "Quote a value that starts with * or &.");
        }
      }
      function offsetOfKey(document, name) {
        const keys = (0, yaml__WEBPACK_IMPORTED_MODULE_0__.jh)(document.contents) ? document.contents.items.map((pair) => pair.key) : [];
        return keys.filter(yaml__WEBPACK_IMPORTED_MODULE_0__.jn).find((key) => key.value === name)?.range?.[0] ?? 0;
      }
      function undoTypography(text) {
        return text.normalize("NFC").replace(/[\u00a0\u202f\u2007]/g, " ").replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length)).replace(/^( *)[•–—] /gm, "$1- ").replace(/(?<=(?::|^ *-|[[,]) *)(?:“([^“”\n]*)”|‘([^‘\n]*)’)(?= *(?:$|[,\]}:#]))/gm, (whole, double, single) => (double ?? single ?? whole).includes('"') ? whole : JSON.stringify(double ?? single));
      }
    })
  ),
  /***/
  98547: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c: () => (
          /* binding */
          splitTags
        ),
        /* harmony export */
        y: () => (
          /* binding */
          toTag
        )
        /* harmony export */
      });
      const LETTERS = String.raw`\p{L}\p{M}\p{N}_:-`;
      const TAG = new RegExp(String.raw`(?<=^|\s)@([${LETTERS}]+)(?=\s|$)`, "gu");
      const OTHERS = new RegExp(`[^${LETTERS}]+`, "gu");
      function splitTags(text) {
        const tags = [...text.matchAll(TAG)].map(([, tag = ""]) => tag);
        return { tags, rest: text.replace(TAG, "").replace(/\s+/g, " ").trim() };
      }
      function toTag(text) {
        return text.replace(OTHERS, "-").replace(/^-|-$/g, "");
      }
    })
  ),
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
  ),
  /***/
  49639: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          lastIndexWhile
        ),
        /* harmony export */
        s: () => (
          /* binding */
          setOf
        )
        /* harmony export */
      });
      function setOf(words) {
        return new Set(words.split(/\s+/));
      }
      function lastIndexWhile(sorted, test) {
        let [low, high] = [0, sorted.length];
        while (low < high) {
          const middle = low + high >> 1;
          if (test(sorted[middle]))
            low = middle + 1;
          else
            high = middle;
        }
        return low - 1;
      }
    })
  ),
  /***/
  16484: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        p: () => (
          /* binding */
          nearest
        )
        /* harmony export */
      });
      var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
      function nearest(word, candidates) {
        const wanted = word.toLowerCase();
        let best;
        let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
        for (const candidate of candidates) {
          const gap = (0, fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(wanted, candidate.toLowerCase());
          if (gap < bestDistance)
            [best, bestDistance] = [candidate, gap];
        }
        return best;
      }
    })
  ),
  /***/
  55479: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        k: () => (
          /* binding */
          copyData
        ),
        /* harmony export */
        r: () => (
          /* binding */
          rememberRecent
        )
        /* harmony export */
      });
      const MOST_REMEMBERED = 5e3;
      function rememberRecent(compute) {
        const recent = /* @__PURE__ */ new Map();
        return (text, ...more) => {
          const known = recent.get(text);
          if (known !== void 0)
            return known;
          if (recent.size >= MOST_REMEMBERED)
            recent.clear();
          const result = compute(text, ...more);
          recent.set(text, result);
          return result;
        };
      }
      function copyData(data) {
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map(copyData);
        const copy = { ...data };
        for (const key in copy)
          if (typeof copy[key] === "object")
            copy[key] = copyData(copy[key]);
        return copy;
      }
    })
  )
};
