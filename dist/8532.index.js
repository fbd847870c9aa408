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
const id = 8532;
const ids = [8532];
const modules = {
  /***/
  28532: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        startApp: () => (
          /* binding */
          startApp
        )
      });
      var external_node_child_process_ = __webpack_require__(31421);
      var external_node_readline_ = __webpack_require__(80481);
      var promises_ = __webpack_require__(58500);
      var errors = __webpack_require__(75231);
      var process_tree = __webpack_require__(70080);
      var external_node_http_ = __webpack_require__(37067);
      var external_node_https_ = __webpack_require__(44708);
      var external_node_net_ = __webpack_require__(77030);
      ;
      function isAnswering(address, { anyStatus, timeoutMs = 1e3, signal } = {}) {
        const url = parseAddress(address);
        const timeout = Math.max(timeoutMs, 100);
        return new Promise((resolve) => {
          const options = { timeout, signal, agent: false, rejectUnauthorized: false };
          const probe = url.protocol === "tcp:" ? (0, external_node_net_.connect)({ host: url.hostname.replace(/^\[|\]$/g, ""), port: Number(url.port), timeout, signal }, () => settle(true)) : (url.protocol === "https:" ? external_node_https_.request : external_node_http_.request)(url, options, ({ statusCode = 500 }) => settle(anyStatus === true || statusCode < 500)).end();
          const settle = (answered) => {
            resolve(answered);
            probe.destroy();
          };
          probe.on("error", () => settle(false));
          probe.on("timeout", () => settle(false));
        });
      }
      function portOf(address) {
        const { protocol, hostname, port } = parseAddress(address);
        return `tcp://${hostname}:${port || (protocol === "https:" ? 443 : 80)}`;
      }
      function parseAddress(address) {
        const full = address.replace(/^tcp:(?!\/\/)/, "tcp://").replace(/^(?:tcp:\/\/)?(\d+)$/, "tcp://localhost:$1");
        const text = full.includes("://") ? full : `http://${full}`;
        if (URL.canParse(text) && /^(?:https?|tcp):/.test(text))
          return new URL(text);
        throw new errors.fF("usage", `Cannot wait on "${address}".`, {
          hint: "Give an address such as http://localhost:3000."
        });
      }
      ;
      const NO_COMMAND = { failure: () => void 0, output: () => "", stop: async () => {
      } };
      const POLL_MS = 50;
      const RESTART_MS = 3e3;
      const KEPT_LINES = 20;
      async function startApp({ start, waitOn, timeoutMs }, context) {
        if (start && waitOn && await isAnswering(waitOn, { anyStatus: true })) {
          throw new errors.fF("app", `Something already answers at ${waitOn}, so the tests might not reach the app that "${start.command}" starts.`, {
            hint: 'Stop it, or test it as it is by leaving out --start (--start "" overrides the config).'
          });
        }
        const app = start ? launch(start, context) : NO_COMMAND;
        try {
          if (waitOn && !await answersWithin(timeoutMs, waitOn, app, context.signal)) {
            const message = `The app did not answer at ${waitOn} within ${timeoutMs / 1e3} s.${app.output()}`;
            const hint = "Check the address, or allow more time with --start-timeout or startTimeout in the config.";
            throw app.failure() ?? new errors.fF("app", message, { hint });
          }
        } catch (error) {
          await app.stop();
          throw error;
        }
        return {
          stop: app.stop,
          async death() {
            const isUp = !start || !waitOn || await answersWithin(RESTART_MS, portOf(waitOn), app, context.signal);
            const message = `The app stopped answering at ${waitOn} during the run.${app.output()}`;
            return app.failure() ?? (isUp ? void 0 : new errors.fF("app", message));
          }
        };
      }
      async function answersWithin(ms, address, app, signal) {
        const deadline = Date.now() + ms;
        while (!signal.aborted && !await isAnswering(address, { timeoutMs: deadline - Date.now(), signal })) {
          if (app.failure() || Date.now() >= deadline)
            return false;
          await (0, promises_.setTimeout)(POLL_MS);
        }
        return true;
      }
      function launch({ command, cwd }, context) {
        context.log(`Starting the app: ${command}`);
        const child = (0, external_node_child_process_.spawn)(command, { cwd, env: context.options.env, shell: true, detached: true, stdio: "pipe" });
        const stopTree = (0, process_tree.N)(child.pid);
        const lastLines = [];
        for (const input of [child.stdout, child.stderr]) {
          (0, external_node_readline_.createInterface)({ input }).on("line", (line) => {
            context.trace.write("app", { line });
            if (lastLines.push(context.redactor.scrub(line).slice(0, 300)) > KEPT_LINES)
              lastLines.shift();
          });
        }
        let ending;
        child.on("error", (error) => {
          ending = `could not be run (${error.message})`;
        });
        child.on("exit", (code, signal) => {
          if (code !== 0)
            ending = signal ? `was killed by ${signal}` : `exited with code ${code}`;
        });
        const output = () => lastLines.length > 0 ? ` Its last output:
${lastLines.join("\n")}` : "";
        return {
          output,
          failure: () => ending ? new errors.fF("app", `The app's command "${command}" ${ending}.${output()}`) : void 0,
          async stop() {
            await stopTree();
            for (const stream of [child.stdin, child.stdout, child.stderr])
              stream.destroy();
            child.unref();
          }
        };
      }
    })
  ),
  /***/
  70080: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          superviseTree
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
      const running = /* @__PURE__ */ new Set();
      function superviseTree(pid, graceMs = 2e3) {
        if (pid === void 0)
          return async () => {
          };
        if (running.size === 0)
          process.on("exit", killAll);
        running.add(pid);
        return async () => {
          if (!running.has(pid))
            return;
          const targets = [-pid, ...descendantsOf(pid)];
          send(targets, "SIGTERM");
          const deadline = Date.now() + graceMs;
          while (Date.now() < deadline && send(targets, 0) && anyAlive(pid, targets))
            await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(25);
          send(targets, "SIGKILL");
          running.delete(pid);
          if (running.size === 0)
            process.off("exit", killAll);
        };
      }
      function killAll() {
        for (const pid of running)
          send([-pid, ...descendantsOf(pid)], "SIGKILL");
      }
      function send(targets, signal) {
        let reached = false;
        for (const target of targets) {
          try {
            reached = process.kill(target, signal);
          } catch {
          }
        }
        return reached;
      }
      function anyAlive(group, targets) {
        return listProcesses().some((row) => !row.zombie && (row.group === group || targets.includes(row.pid)));
      }
      function descendantsOf(root) {
        if (!send([-root], 0))
          return [];
        const rows = listProcesses();
        const found = new Set(rows.filter((row) => row.group === root).map((row) => row.pid));
        for (const parent of found) {
          for (const row of rows)
            if (row.parent === parent)
              found.add(row.pid);
        }
        return [...found];
      }
      function listProcesses() {
        try {
          const table = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)("ps", ["-A", "-o", "pid=,ppid=,pgid=,stat="], { encoding: "utf8" });
          return table.trim().split("\n").map((line) => line.trim().split(/\s+/)).map(([pid, parent, group, state]) => ({
            pid: Number(pid),
            parent: Number(parent),
            group: Number(group),
            zombie: state?.startsWith("Z") ?? false
          }));
        } catch {
          return [];
        }
      }
    })
  )
};
