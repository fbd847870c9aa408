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
const id = 5340;
const ids = [5340];
const modules = {
  /***/
  90317: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        q: () => (
          /* binding */
          parseJson
        ),
        /* harmony export */
        s: () => (
          /* binding */
          readJsonLines
        )
        /* harmony export */
      });
      const LONGEST_LINE = 24 * 1024 * 1024;
      async function* readJsonLines(stream) {
        let parts = [];
        let length = 0;
        function* finishLine() {
          const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
          [parts, length] = [[], 0];
          if (line !== "")
            yield parseJson(line);
        }
        for await (const chunk of stream) {
          for (let from = 0; from < chunk.length; ) {
            const newline = chunk.indexOf(10, from);
            const end = newline < 0 ? chunk.length : newline;
            length += end - from;
            if (length <= LONGEST_LINE)
              parts.push(chunk.subarray(from, end));
            if (newline >= 0)
              yield* finishLine();
            from = end + 1;
          }
        }
        yield* finishLine();
      }
      function parseJson(text) {
        try {
          return JSON.parse(text);
        } catch {
          return void 0;
        }
      }
    })
  ),
  /***/
  71518: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        X: () => (
          /* binding */
          isLeaving
        ),
        /* harmony export */
        q: () => (
          /* binding */
          CommandLog
        )
        /* harmony export */
      });
      var _screen_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57670);
      class CommandLog {
        commands = 0;
        #cast;
        #scrubber;
        #size;
        #running = false;
        #newestInHistory = "";
        constructor(cast, scrubber, size) {
          this.#cast = cast;
          this.#scrubber = scrubber;
          this.#size = size;
        }
        resize(at, size) {
          this.#size = size;
          this.#cast.resize(at, size);
        }
        async take(at, part) {
          if (typeof part === "string")
            return this.#cast.output(at, part, { hold: !this.#running });
          if (this.#running && part.kind !== "prompt")
            this.#cast.mark({ kind: "end", at, exitCode: part.status });
          if (part.kind !== "prompt")
            this.#running = false;
          if (part.kind === "start")
            this.#start(at, part.text);
          else if (part.kind === "typed")
            this.#start(at, await this.#commandFrom(part.text));
          else
            this.#cast.flush();
          this.#newestInHistory = part.text;
        }
        /** The history misses what HISTCONTROL and HISTIGNORE keep out, and joins continued lines; the screen has both. */
        async #commandFrom(entry) {
          const remembered = entry.replace(/^\s*\d+\*?\s+/, "");
          const typed = await (0, _screen_js__WEBPACK_IMPORTED_MODULE_0__.cj)(this.#cast.heldText, this.#size);
          const isStale = entry === this.#newestInHistory;
          return (isStale || typed.continued) && typed.text !== "" ? typed.text : remembered;
        }
        #start(at, line) {
          this.#scrubber.learn(line);
          const command = this.#scrubber.scrub(line).trim();
          if (command !== line.trim())
            this.#cast.replaceHeld(at, `$ ${command.replaceAll("\n", "\r\n")}\r
`);
          this.#cast.mark({ kind: "start", at, command });
          this.#running = true;
          if (!isLeaving(command))
            this.commands++;
        }
      }
      function isLeaving(command) {
        return /^(?:exit|logout)(?: +\d+)?$/.test(command.trim());
      }
    })
  ),
  /***/
  25340: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        extractTerminal: () => (
          /* binding */
          extractTerminal
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var report_text = __webpack_require__(87358);
      var capture_markdown = __webpack_require__(65990);
      var narration_remarks = __webpack_require__(88751);
      var output_file = __webpack_require__(74493);
      var external_node_fs_ = __webpack_require__(73024);
      var schemas = __webpack_require__(63619);
      var api = __webpack_require__(43759);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var read_lines = __webpack_require__(90317);
      var command_log = __webpack_require__(71518);
      var screen = __webpack_require__(57670);
      ;
      const [FIRST_LINES, LAST_LINES, LONGEST_LINE] = [50, 20, 2e3];
      const [KEPT_CHARS, KEPT_LINES] = [128 * 1024, 1e3];
      const ALTERNATE_SCREEN = /\x1b\[\?(?:1049|1047|47)([hl])/;
      const FULL_SCREEN_NOTE = "[interactive full-screen program; its screen is left out]";
      const PARTIAL_LINE_MARK = /(?:\x1b\[[\d;]*m){0,4}[%#](?:\x1b\[[\d;]*m|\x1b\(B|\x0f){0,8} {10,}\r ?\r/g;
      class CommandOutput {
        #head = "";
        #tail = "";
        #droppedLines = 0;
        #hasGap = false;
        #fullScreen = false;
        #unfinished = "";
        add(piece) {
          const text = this.#unfinished + piece;
          this.#unfinished = /\x1b(?:\[\??\d*)?$/.exec(text.slice(-8))?.[0] ?? "";
          const parts = text.slice(0, text.length - this.#unfinished.length).split(ALTERNATE_SCREEN);
          for (const [index, part] of parts.entries()) {
            if (index % 2 === 1) {
              if (part === "h" && !this.#fullScreen)
                this.#keep(`${FULL_SCREEN_NOTE}\r
`);
              this.#fullScreen = part === "h";
            } else if (!this.#fullScreen)
              this.#keep(part);
          }
        }
        /** Roughly what was shown, with no emulation. */
        get rough() {
          return (this.#head + this.#tail).replace(screen._p, "");
        }
        async render(size, scrubber) {
          const show = async (raw) => {
            const lines2 = await (0, screen.ET)(collapseRedraws(raw.replace(PARTIAL_LINE_MARK, "")), size);
            return scrubber.scrub(lines2.join("\n")).split("\n");
          };
          const all = (this.#head + this.#tail).split("\n");
          let [lines, omitted] = [[], 0];
          if (!this.#hasGap && all.length <= 2 * KEPT_LINES)
            lines = await show(all.join("\n"));
          else {
            const head = this.#hasGap ? this.#head.split("\n").slice(0, -1) : all;
            const tail = this.#hasGap ? this.#tail.split("\n").slice(1) : all;
            const [first, last] = [head.slice(0, KEPT_LINES), tail.slice(-KEPT_LINES)];
            omitted = all.length + this.#droppedLines - first.length - last.length;
            if (first.length === 0)
              first.push(this.#head.slice(0, KEPT_CHARS / 2));
            lines = [...trimBlank(await show(first.join("\n"))), ...trimBlank(await show(last.join("\n")))];
          }
          lines = trimBlank(lines).map((line) => (0, report_text.$Q)(line, LONGEST_LINE));
          const excess = Math.max(0, lines.length - FIRST_LINES - LAST_LINES);
          if (excess + omitted > 0)
            lines.splice(FIRST_LINES, excess, `[... ${excess + omitted} lines truncated ...]`);
          return lines.join("\n");
        }
        #keep(text) {
          const room = Math.max(0, KEPT_CHARS - this.#head.length);
          this.#head += text.slice(0, room);
          this.#tail += text.slice(room);
          if (this.#tail.length <= 2 * KEPT_CHARS)
            return;
          const end = this.#tail.length - KEPT_CHARS;
          for (let at = this.#tail.indexOf("\n"); at >= 0 && at < end; at = this.#tail.indexOf("\n", at + 1)) {
            this.#droppedLines++;
          }
          this.#tail = this.#tail.slice(end);
          this.#hasGap = true;
        }
      }
      function collapseRedraws(raw) {
        return raw.includes("\x1B[?1h") && raw.includes("\x1B[?25l") && raw.includes("\x1B[H") ? FULL_SCREEN_NOTE : raw;
      }
      function trimBlank(lines) {
        return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
      }
      var markers = __webpack_require__(61359);
      var typed_lines = __webpack_require__(70430);
      ;
      const headerSchema = schemas.Ikc({
        version: schemas.euz([2, 3]),
        width: schemas.lqM(schemas.Whr()),
        height: schemas.lqM(schemas.Whr()),
        term: schemas.lqM(schemas.Ikc({ cols: schemas.Whr(), rows: schemas.Whr() })),
        timestamp: schemas.cl6(schemas.aig().check(api.qm(0), api.Zm(1e11))),
        env: schemas.cl6(schemas.Ikc({ SHELL: schemas.cl6(schemas.YjP()) })),
        recorder: schemas.lqM(schemas.YjP())
      });
      async function readCast(path, visit) {
        const lines = (0, read_lines.s)((0, external_node_fs_.createReadStream)(path));
        const { data: header } = headerSchema.safeParse((await lines.next()).value);
        if (!header) {
          await lines.return(void 0);
          throw new errors.fF("input", "This is not the header of an asciicast, version 2 or 3.", {
            position: { file: (0, files.displayPath)(path), line: 1 },
            hint: 'Give the recording.cast that "haiku record-terminal" wrote.'
          });
        }
        const facts = { shell: header.env?.SHELL ?? null, warnings: [], hiddenInput: [] };
        const startedAt = (header.timestamp ?? 0) * 1e3;
        const split = (0, markers.y)(header.recorder === "haiku");
        const typedLines = (0, typed_lines.$)();
        let size = header.term ?? { cols: header.width ?? 80, rows: header.height ?? 24 };
        let [seconds, damaged, lastOutput] = [0, 0, ""];
        const begin = (command, startMs) => {
          return { command, startMs, endMs: startMs, exitCode: null, output: new CommandOutput(), size };
        };
        const unmarked = begin("(whole session)", startedAt);
        const state = { open: unmarked };
        const take = async (piece) => {
          for (const part of split(piece)) {
            const { open: open2 } = state;
            if (typeof part === "string") {
              open2?.output.add(part);
              continue;
            }
            const exitCode = part.kind === "end" ? part.exitCode : null;
            if (open2 && open2 !== unmarked)
              await visit({ ...open2, endMs: part.at, exitCode });
            state.open = part.kind === "start" ? begin(part.command, part.at) : void 0;
          }
        };
        for await (const event of lines) {
          if (!Array.isArray(event) || typeof event[0] !== "number" || typeof event[2] !== "string") {
            damaged++;
            continue;
          }
          const [time, code, data] = event;
          seconds = header.version === 3 ? seconds + time : time;
          if (code === "o") {
            lastOutput = (lastOutput + data.slice(-200)).slice(-200);
            await take(data);
          } else if (code === "i") {
            const [line] = typedLines(data);
            if (line && /(?:password|passphrase|token|secret)[^\n]*[:?] ?$/i.test(lastOutput))
              facts.hiddenInput.push(line);
          } else if (code === "r") {
            const [cols, rows] = data.split("x").map((part) => Number.parseInt(part, 10));
            if (cols && rows)
              size = { cols, rows };
          }
        }
        await take();
        const { open } = state;
        if (damaged > 0)
          facts.warnings.push(`The cast is truncated or damaged; lines that could not be read: ${damaged}.`);
        if (open && !(0, command_log.X)(open.command)) {
          await visit({ ...open, endMs: Math.max(open.startMs, Math.round(startedAt + Math.min(seconds, 1e9) * 1e3)) });
          facts.warnings.push(open === unmarked ? "The cast has no command boundaries, so its output is given as one piece." : "The cast is truncated: it ends before its last command does.");
        }
        return facts;
      }
      ;
      async function extractTerminal({ input, outputDir, scrubber, remarks, warn }) {
        const times = [];
        let failed = 0;
        const { shell, warnings, hiddenInput } = await readCast(input, async ({ command, output, ...ran }) => {
          times.push({ startMs: ran.startMs, endMs: ran.endMs });
          if (ran.exitCode)
            failed++;
          scrubber.learn(command);
          scrubber.learn(output.rough);
        });
        for (const secret of hiddenInput.slice(0, 100))
          scrubber.known.add(secret);
        for (const warning of warnings)
          warn(warning);
        const [sessionStart, sessionEnd] = [times[0]?.startMs ?? null, times.at(-1)?.endMs ?? null];
        const facts = [
          `- Started: ${sessionStart === null ? "unknown" : new Date(sessionStart).toISOString()}`,
          `- Duration: ${(0, capture_markdown.p0)((sessionEnd ?? 0) - (sessionStart ?? 0))}`,
          `- Shell: ${(0, capture_markdown.pj)(shell ?? "unknown")}`,
          `- Commands: ${times.length}${failed > 0 ? ` (${failed} failed)` : ""}`
        ];
        const opening = JSON.stringify({ sessionStart, sessionEnd, shell }).replace(/\}$/, ',"commands":');
        const json = (0, output_file.pF)((0, external_node_path_.join)(outputDir, "terminal-session.json"), opening, "}");
        const markdown = (0, output_file.OH)((0, external_node_path_.join)(outputDir, "terminal-session.md"));
        markdown.write((0, capture_markdown.Al)("# Terminal Session", facts.join("\n")));
        const placed = (0, narration_remarks.V)(remarks, times);
        let index = 0;
        await readCast(input, async ({ startMs, endMs, exitCode, size, ...raw }) => {
          const narration = placed.get(index++)?.map((remark) => scrubber.scrub(remark.text));
          const [command, output] = [scrubber.scrub(raw.command), await raw.output.render(size, scrubber)];
          const durationMs = endMs - startMs;
          json.add({ command, startMs, endMs, exitCode, durationMs, output, narration });
          const title = (0, report_text.$Q)(command.replace(/\n.*/s, " \u2026"), 200);
          const status = exitCode === null ? "Did not finish" : `Exit code: ${exitCode}`;
          const section = (0, capture_markdown.Al)(`## ${index}. ${(0, capture_markdown.aY)(title)}`, title !== command && (0, capture_markdown.OF)(command, "sh"), `${status} \xB7 ${new Date(startMs).toTimeString().slice(0, 8)} \xB7 ${(0, capture_markdown.p0)(durationMs)}`, narration?.map((remark) => `> Narration: ${(0, capture_markdown.pj)(remark)}`).join("\n>\n"), output !== "" && (0, capture_markdown.OF)(output));
          markdown.write(`
${section}`);
        });
        json.close();
        markdown.close();
        return {
          title: "Terminal recording",
          facts,
          advice: "Read terminal-session.md from the top. Use terminal-session.json for exact times and exit codes.",
          files: [
            ["terminal-session.md", `${(0, report_text.U9)(times.length, "command")}, with output`],
            ["terminal-session.json", "The same, as data"]
          ],
          moments: times,
          momentName: "command"
        };
      }
    })
  ),
  /***/
  36851: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          splitHookReports
        ),
        /* harmony export */
        x: () => (
          /* binding */
          startOfPartial
        )
        /* harmony export */
      });
      function splitHookReports(key) {
        const [opening, closing] = [`\x1B]7770;${key};`, `${key}\x07`];
        let pending = "";
        return (piece) => {
          const parts = [];
          pending += piece;
          for (; ; ) {
            const start = pending.indexOf(opening);
            const end = start < 0 ? -1 : pending.indexOf(closing, start + opening.length);
            const textEnd = start < 0 ? startOfPartial(pending, opening) : start;
            if (textEnd > 0)
              parts.push(pending.slice(0, textEnd));
            if (end < 0) {
              pending = pending.slice(textEnd);
              return parts;
            }
            const [kind, status, ...rest] = pending.slice(start + opening.length, end).split(";");
            const text = rest.join(";").replace(/\r+\n/g, "\n").trimEnd();
            parts.push({ kind, status: Number(status), text });
            pending = pending.slice(end + closing.length);
          }
        };
      }
      function startOfPartial(text, token) {
        for (let at = Math.max(0, text.length - token.length + 1); at < text.length; at++) {
          if (text[at] === token[0] && token.startsWith(text.slice(at)))
            return at;
        }
        return text.length;
      }
    })
  ),
  /***/
  61359: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          formatMarker
        ),
        /* harmony export */
        y: () => (
          /* binding */
          splitMarkers
        )
        /* harmony export */
      });
      var _hook_reports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36851);
      const PREFIX = "<<<SEKKO_CMD_";
      const HIDDEN = "\x1B]7770;";
      const LONGEST = 256 * 1024;
      function formatMarker(marker) {
        const payload = marker.kind === "start" ? marker.command.replace(/[%>\p{Cc}]/gu, encodeURIComponent) : marker.exitCode;
        return `${HIDDEN}${PREFIX}${marker.kind.toUpperCase()}:${marker.at}:${payload}>>>\x07`;
      }
      function splitMarkers(hidden) {
        const opening = hidden ? HIDDEN + PREFIX : PREFIX;
        let pending = "";
        return (piece) => {
          const parts = [];
          pending += piece ?? "";
          for (; ; ) {
            const start = pending.indexOf(opening);
            const textEnd = start >= 0 ? start : piece === void 0 ? pending.length : (0, _hook_reports_js__WEBPACK_IMPORTED_MODULE_0__.x)(pending, opening);
            if (textEnd > 0)
              parts.push(pending.slice(0, textEnd));
            pending = pending.slice(textEnd);
            if (start < 0)
              return parts;
            const next = pending.indexOf(opening, 1);
            const body = pending.slice(opening.length, next < 0 ? LONGEST : next);
            const isAll = next >= 0 || piece === void 0 || pending.length > LONGEST;
            const match = /^(START):(\d{1,15}):(.*?)>>>(?:\x07|\r*\n)/s.exec(body) ?? /^(END):(\d{1,15}):(-?\d+)>>>\x07?/.exec(body) ?? (isAll ? /^(START):(\d{1,15}):(.*?)>>>/s.exec(body) : null);
            if (!match && !isAll)
              return parts;
            parts.push(match ? toMarker(match, hidden) : opening);
            pending = pending.slice(opening.length + (match?.[0].length ?? 0));
          }
        };
      }
      function toMarker([, kind, at, payload = ""], encoded) {
        if (kind === "END")
          return { kind: "end", at: Number(at), exitCode: Number(payload) };
        const decode = (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString("utf8");
        const command = encoded ? payload.replace(/(?:%[0-9A-F]{2})+/g, decode) : payload.replace(/\r+\n/g, "\n");
        return { kind: "start", at: Number(at), command };
      }
    })
  ),
  /***/
  57670: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        ET: () => (
          /* binding */
          renderLines
        ),
        /* harmony export */
        _p: () => (
          /* binding */
          ESCAPE_SEQUENCE
        ),
        /* harmony export */
        cj: () => (
          /* binding */
          readTypedCommand
        )
        /* harmony export */
      });
      var _xterm_headless__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69432);
      const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-Z\\^-~])/g;
      const SCROLLBACK = 2e4;
      let shared;
      async function renderLines(output, size) {
        const uncoloured = output.replace(/\x1b\[[\d;]*m|\x1b\[\?2004[hl]\r?/g, "").replace(/\r+\n/g, "\n");
        if (!/[\x00-\x08\x0b-\x1f\x7f-\x9f]/.test(uncoloured))
          return uncoloured.split("\n").map((line) => line.trimEnd());
        const terminal = blankTerminal(size);
        await write(terminal, output.replaceAll("\x1B[3J", ""));
        return linesOf(terminal, 0, terminal.buffer.normal.length);
      }
      async function readTypedCommand(echo, size) {
        const terminal = blankTerminal(size);
        const buffer = terminal.buffer.normal;
        let starts = [];
        const handler = terminal.parser.registerOscHandler(7771, (prompt) => {
          const start = { row: buffer.baseY + buffer.cursorY, column: buffer.cursorX };
          starts = prompt === "1" ? [start] : [...starts.filter(({ row }) => row < start.row), start];
          return true;
        });
        await write(terminal, echo);
        handler.dispose();
        const lines = starts.flatMap(({ row, column }, index) => linesOf(terminal, row, starts[index + 1]?.row ?? buffer.length, column));
        return { text: lines.join("\n").trim(), continued: starts.length > 1 };
      }
      function blankTerminal({ cols, rows }) {
        shared ??= new _xterm_headless__WEBPACK_IMPORTED_MODULE_0__.Terminal({ allowProposedApi: true, scrollback: SCROLLBACK, convertEol: true, logLevel: "off" });
        shared.reset();
        shared.resize(Math.min(Math.max(cols, 20), 500), Math.min(Math.max(rows, 2), 200));
        return shared;
      }
      function write(terminal, data) {
        return new Promise((done) => terminal.write(data, done));
      }
      function linesOf(terminal, from, to, firstColumn = 0) {
        const lines = [];
        for (let row = from; row < to; row++) {
          const line = terminal.buffer.normal.getLine(row);
          const text = line?.translateToString(true, row === from ? firstColumn : 0) ?? "";
          lines.push(line?.isWrapped ? (lines.pop() ?? "") + text : text);
        }
        return lines.map((line) => line.trimEnd());
      }
    })
  ),
  /***/
  70430: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          followTypedLines
        )
        /* harmony export */
      });
      var _screen_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57670);
      function followTypedLines() {
        let line = [];
        return (keys) => {
          const completed = [];
          for (const key of keys.replace(_screen_js__WEBPACK_IMPORTED_MODULE_0__._p, "")) {
            if (key === "\r" || key === "\n")
              completed.push(line.splice(0).join(""));
            else if (key === "\x7F" || key === "\b")
              line.pop();
            else if (key === "" || key === "")
              line = [];
            else if (key >= " " && line.length < 400)
              line.push(key);
          }
          return completed;
        };
      }
    })
  )
};
