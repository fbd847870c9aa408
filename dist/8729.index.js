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
const id = 8729;
const ids = [8729];
const modules = {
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
  ),
  /***/
  52487: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          resolveApp
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _xcode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38196);
      async function resolveApp(app, folders, host) {
        const candidates = /\.app\/?$/.test(app) ? folders.map((folder) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, app)) : [];
        const path = candidates.find((candidate) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
        if (path)
          return { bundleId: await readBundleId((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, "Info.plist"), host), path };
        if (/^[\w-]+(\.[\w-]+)+$/.test(app) && !/^[^.]+\.(app|ipa)$/.test(app))
          return { bundleId: app };
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("app", `"${app}" is neither a bundle id nor an .app that exists.`, {
          hint: "Give an id such as com.example.Shop, or build the app for the simulator and give the path of its .app."
        });
      }
      async function readBundleId(plist, host) {
        const text = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(plist) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(plist, "utf8") : "";
        const written = /<key>CFBundleIdentifier<\/key>\s*<string>([^<]+)</.exec(text)?.[1];
        if (written)
          return written.trim();
        const { ok, stdout } = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_4__.qI)(["plutil", "-extract", "CFBundleIdentifier", "raw", "-o", "-", plist], host);
        if (ok && stdout.trim())
          return stdout.trim();
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("app", `No bundle id can be read from ${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(plist)}.`, {
          hint: "Build the app again, for the simulator."
        });
      }
    })
  ),
  /***/
  64386: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        I: () => (
          /* binding */
          AppSession
        )
      });
      var errors = __webpack_require__(75231);
      var failure = __webpack_require__(33839);
      var promises_ = __webpack_require__(58500);
      var boxes = __webpack_require__(96123);
      var screen_screen = __webpack_require__(45192);
      var wda_client = __webpack_require__(52195);
      ;
      const NOT_RUNNING = 1;
      const SPRINGBOARD = "com.apple.springboard";
      const PAUSE_MS = 80;
      const FRESH_MS = 150;
      const RESTLESS_MS = 3e3;
      class Watcher {
        /** The user left the app on purpose, so the home screen is no sign of a crash. */
        leftApp = false;
        #client;
        #bundleId;
        /** The last two readings since the last action, newest first. */
        #readings = [];
        #readAt = 0;
        #isUnseen = false;
        constructor(client, bundleId) {
          this.#client = client;
          this.#bundleId = bundleId;
        }
        /** Call on every action: what was read before it says nothing now. */
        forget() {
          this.#readings = [];
        }
        /** The screen now: one tree at most, and none if a wait has only just read it. */
        async look() {
          const [latest] = this.#readings;
          const screen = latest && this.#isUnseen && Date.now() - this.#readAt < FRESH_MS ? latest : await this.#read();
          this.#isUnseen = false;
          return screen;
        }
        /** Reads until two readings agree and show something, or `maxMs` is up. */
        async settle(maxMs) {
          const started = Date.now();
          for (; ; ) {
            const screen = await this.#readAfterPause();
            const elapsed = Date.now() - started;
            const isAtRest = screen.arrangement === this.#readings[1]?.arrangement || elapsed >= RESTLESS_MS;
            if (isAtRest && !screen.isBlank || elapsed >= maxMs)
              return screen;
          }
        }
        /** Whether two readings in a row have this element in the same place. A tap goes by position, so it must be. */
        async isSteady(element) {
          const isIn = (screen) => {
            const other = screen?.elementOf(element);
            return other?.type === element.type && other.name === element.name && (0, boxes.Ap)(other.box, element.box);
          };
          if (!isIn(this.#readings[1]))
            await this.#readAfterPause();
          const [latest] = this.#readings;
          const current = latest?.elementOf(element);
          return isIn(latest) && current !== void 0 && latest?.exposureOf(current).visible === true;
        }
        async alert() {
          const text = await this.#client.ask("GET S/alert/text", void 0, "no such alert");
          if (typeof text !== "string")
            return void 0;
          const buttons = await this.#client.ask("GET S/wda/alert/buttons", void 0, "no such alert");
          return { text, buttons: Array.isArray(buttons) ? buttons.map(String) : [] };
        }
        /** The field that has the keyboard. The tree does not say. */
        async focusedField(screen) {
          if (screen.fields.length === 0)
            return void 0;
          const id2 = (0, wda_client.bW)(await this.#client.ask("GET S/element/active", void 0, "no such element"));
          const box = id2 && await this.boxOf(id2);
          return box ? screen.fields.findLast((field) => (0, boxes.Ap)(field.box, box)) : void 0;
        }
        async boxOf(elementId) {
          try {
            return await this.#client.call("GET S/element/:uuid/rect", void 0, elementId);
          } catch (error) {
            if ((0, wda_client.Xd)(error, "stale element reference"))
              return void 0;
            throw error;
          }
        }
        async #readAfterPause() {
          if (this.#readings.length > 0)
            await (0, promises_.setTimeout)(Math.max(0, this.#readAt + PAUSE_MS - Date.now()));
          return this.#read();
        }
        async #read() {
          const screen = new screen_screen.f(await this.#source());
          await this.#refuseDeadApp(screen);
          this.#readings = [screen, ...this.#readings.slice(0, 1)];
          this.#readAt = Date.now();
          this.#isUnseen = true;
          return screen;
        }
        /** XCTest can lose an element while it walks a screen that is changing. */
        async #source() {
          try {
            return await this.#client.call("GET S/source");
          } catch (error) {
            if (!(0, wda_client.Xd)(error, "stale element reference", "unknown error"))
              throw error;
            await (0, promises_.setTimeout)(PAUSE_MS);
            return this.#client.call("GET S/source");
          }
        }
        /** After a crash the driver may go on to serve the home screen, on which everything is absent. */
        async #refuseDeadApp({ root, layout }) {
          const state = await this.#client.ask("POST S/wda/apps/state", { bundleId: this.#bundleId });
          const isHome = root.bundleId === SPRINGBOARD || root.name === "SpringBoard";
          const isGone = typeof state === "number" ? state <= NOT_RUNNING : isHome && !layout.modal && !this.leftApp;
          if (!isGone || this.#bundleId === SPRINGBOARD)
            return;
          throw new errors.fF("app", `${this.#bundleId} is no longer running. It may have crashed.`);
        }
      }
      var xcode = __webpack_require__(38196);
      ;
      const SETTINGS = {
        waitForIdleTimeout: 1,
        animationCoolOffTimeout: 0.5,
        snapshotMaxDepth: 62,
        respectSystemAlerts: true
      };
      const LAUNCH_MS = 15e3;
      class AppSession {
        client;
        watcher;
        #device;
        #bundleId;
        #host;
        constructor(device, bundleId, host) {
          this.client = device.client;
          this.watcher = new Watcher(device.client, bundleId);
          this.#device = device;
          this.#bundleId = bundleId;
          this.#host = host;
        }
        static async launch(device, bundleId, host) {
          await device.client.openSession(bundleId).catch((error) => {
            if (!(0, wda_client.Xd)(error, "session not created", "unknown error"))
              throw error;
            throw new errors.fF("app", `${bundleId} could not be launched. ${error.message}`, {
              hint: "Check the bundle id, and that the app is installed. Given the path of an .app, Haiku installs it."
            });
          });
          const session = new AppSession(device, bundleId, host);
          try {
            await device.client.ask("POST S/appium/settings", { settings: SETTINGS });
            await session.#awaitFirstScreen();
          } catch (error) {
            await session.close();
            throw error;
          }
          return session;
        }
        /** Through the driver: after `simctl terminate` it would take the app for crashed. */
        async relaunch() {
          await this.client.call("POST S/wda/apps/terminate", { bundleId: this.#bundleId });
          await this.activate();
        }
        /** Brings the app forward, as it was left. */
        async activate() {
          this.watcher.forget();
          await this.client.call("POST S/wda/apps/launch", { bundleId: this.#bundleId });
          this.watcher.leftApp = false;
          await this.#awaitFirstScreen();
        }
        async goHome() {
          this.watcher.forget();
          this.watcher.leftApp = true;
          await this.client.call("POST /wda/homescreen");
        }
        /** The driver's route needs iOS 16.4, so simctl stands in for it where there is a simulator to ask. */
        async open(url) {
          if (!/^[a-z][a-z\d+.-]*:/i.test(url)) {
            throw new errors.fF("spec", `On iOS an address needs its scheme, and "${url}" has none.`, {
              hint: "Write the whole deep link, such as shop://orders/12."
            });
          }
          this.watcher.forget();
          try {
            await this.client.call("POST S/url", { url });
          } catch (error) {
            if (!(0, wda_client.Xd)(error, "unknown command", "unknown error", "invalid argument"))
              throw error;
            const udid = this.#device.simulator?.udid;
            const tried = udid ? await (0, xcode.qI)(["xcrun", "simctl", "openurl", udid, url], this.#host) : void 0;
            if (!tried?.ok)
              throw new failure.p({ message: `No app opened ${url}.`, hint: tried?.output ?? error.message });
          }
        }
        /** The name of a device that Haiku only attached to, if its driver tells. */
        async deviceName() {
          const { name } = await this.client.ask("GET S/wda/device/info", void 0, "unknown error") ?? {};
          return typeof name === "string" ? name : void 0;
        }
        close() {
          return this.client.windDown("DELETE S");
        }
        /** Everything is absent from a blank screen, so no step may run on one. */
        async #awaitFirstScreen() {
          if (!(await this.watcher.settle(LAUNCH_MS)).isBlank || await this.watcher.alert())
            return;
          throw new errors.fF("app", `${this.#bundleId} showed nothing in ${LAUNCH_MS / 1e3} s.`, {
            hint: "Haiku sees an app through its accessibility elements, and this screen has none."
          });
        }
      }
    })
  ),
  /***/
  22721: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        u: () => (
          /* binding */
          Devices
        )
      });
      var promises_ = __webpack_require__(58500);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var simulators = __webpack_require__(9482);
      var wda_build = __webpack_require__(59066);
      var wda_client = __webpack_require__(52195);
      var external_node_child_process_ = __webpack_require__(31421);
      var external_node_fs_promises_ = __webpack_require__(51455);
      var external_node_net_ = __webpack_require__(77030);
      var external_node_path_ = __webpack_require__(76760);
      var process_tree = __webpack_require__(70080);
      var xcode = __webpack_require__(38196);
      ;
      const START_LIMIT_MS = 8 * xcode.kg;
      const LOG_TAIL = 2e4;
      async function startWda(testRun, simulator, host) {
        host.log("Starting WebDriverAgent.");
        const [port = 0, streamPort = 0] = await findFreePorts(2);
        const settings = { USE_PORT: String(port), MJPEG_SERVER_PORT: String(streamPort), USE_IP: "127.0.0.1" };
        const file = await writeTestRun(testRun, settings);
        const forwarded = Object.fromEntries(Object.entries(settings).map(([name, value]) => [`TEST_RUNNER_${name}`, value]));
        const args = ["test-without-building", "-xctestrun", file, "-destination", `id=${simulator.udid}`];
        const child = (0, external_node_child_process_.spawn)("xcodebuild", args, {
          env: { ...host.env, ...settings, ...forwarded },
          stdio: ["ignore", "pipe", "pipe"],
          detached: true
        });
        const kill = (0, process_tree.N)(child.pid);
        let log = "";
        let ending;
        for (const stream of [child.stdout, child.stderr]) {
          stream.on("data", (chunk) => {
            log = (log + chunk.toString()).slice(-LOG_TAIL);
          });
        }
        child.on("error", (error) => ending = error.message);
        child.on("close", (code, signal) => ending = `xcodebuild ended with ${code ?? signal}`);
        const client = new wda_client.CT(new URL(`http://127.0.0.1:${port}`), host);
        const stop = async () => {
          if (!ending)
            await client.windDown("GET /wda/shutdown");
          await kill();
          await (0, external_node_fs_promises_.rm)(file, { force: true });
        };
        const deadline = Date.now() + START_LIMIT_MS;
        while (!await client.isReady()) {
          const reason = ending ?? (Date.now() > deadline && `it gave no answer in ${START_LIMIT_MS / xcode.kg} minutes`);
          if (reason || host.signal?.aborted) {
            await stop();
            const message = `WebDriverAgent did not start: ${reason}. To build it again, delete ${(0, external_node_path_.dirname)(testRun)}.`;
            throw host.signal?.aborted ? (0, xcode.VM)() : (0, xcode.Lu)(message, log);
          }
          await (0, promises_.setTimeout)(200);
        }
        return { client, streamPort, stop };
      }
      async function writeTestRun(original, settings) {
        let plist = await (0, external_node_fs_promises_.readFile)(original, "latin1");
        for (const [name, value] of Object.entries(settings)) {
          plist = plist.replace(new RegExp(`<key>${name}</key>\\s*(<string/>|<string>[^<]*</string>)`, "g"), "").replace(/<key>EnvironmentVariables<\/key>\s*<dict>/g, `$&<key>${name}</key><string>${value}</string>`);
        }
        const copy = (0, external_node_path_.join)((0, external_node_path_.dirname)(original), `.port-${settings.USE_PORT}.xctestrun`);
        await (0, external_node_fs_promises_.writeFile)(copy, plist, "latin1");
        return copy;
      }
      async function findFreePorts(count) {
        const servers = Array.from({ length: count }, () => (0, external_node_net_.createServer)());
        await Promise.all(servers.map((server) => new Promise((done) => server.listen(0, "127.0.0.1", done))));
        const ports = servers.map((server) => server.address().port);
        await Promise.all(servers.map((server) => new Promise((done) => server.close(done))));
        return ports;
      }
      ;
      const ATTACH_LIMIT_MS = 5e3;
      class Devices {
        #host;
        #simulators = /* @__PURE__ */ new Map();
        #installed = /* @__PURE__ */ new Set();
        #current;
        constructor(host) {
          this.#host = host;
        }
        /** A device that has `app`. A failure to start is remembered, so that each scenario does not wait for it again. */
        async open(wanted, app) {
          const url = this.#host.env.HAIKU_WDA_URL?.trim();
          const simulator = url && !app.path ? void 0 : await this.#boot(wanted);
          if (simulator && app.path)
            await this.#install(simulator, app.path);
          const running = await this.#current?.device.catch(() => void 0);
          if (running?.simulator && !await running.client.isReady()) {
            this.#host.log("WebDriverAgent has stopped answering.");
            await this.close();
          }
          if (!this.#current || !url && this.#current.udid !== simulator?.udid) {
            await this.close();
            const device = simulator && !url ? start(simulator, this.#host) : attach(url ?? "", this.#host);
            this.#current = { udid: simulator?.udid, device };
          }
          return this.#current.device;
        }
        /** Simulators are left booted, since the next run would wait for them again. */
        async close() {
          const device = await this.#current?.device.catch(() => void 0);
          this.#current = void 0;
          await device?.stop();
        }
        #boot(wanted) {
          const booting = this.#simulators.get(wanted) ?? (0, simulators.C)(wanted, this.#host).then(async (simulator) => {
            await (0, simulators.Hb)(simulator, this.#host);
            return simulator;
          });
          this.#simulators.set(wanted, booting);
          return booting;
        }
        async #install({ udid }, path) {
          if (this.#installed.has(udid + path))
            return;
          const { ok, output } = await (0, xcode.qI)(["xcrun", "simctl", "install", udid, path], this.#host, 5 * xcode.kg);
          if (!ok)
            throw (0, xcode.Lu)(`${(0, files.displayPath)(path)} could not be installed.`, output);
          this.#installed.add(udid + path);
        }
      }
      async function start(simulator, host) {
        return { ...await startWda(await (0, wda_build.L)(simulator, host), simulator, host), simulator };
      }
      async function attach(address, host) {
        if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) {
          throw new errors.fF("usage", "HAIKU_WDA_URL must be an address such as http://127.0.0.1:8100.");
        }
        const url = new URL(address);
        const client = new wda_client.CT(url, host);
        const deadline = Date.now() + ATTACH_LIMIT_MS;
        while (!await client.isReady()) {
          if (Date.now() > deadline || host.signal?.aborted) {
            throw new errors.fF("app", `No WebDriverAgent answers at ${url.origin}, which HAIKU_WDA_URL names.`, {
              hint: "Start it, or unset HAIKU_WDA_URL and Haiku starts its own."
            });
          }
          await (0, promises_.setTimeout)(200);
        }
        return { client, stop: async () => {
        } };
      }
    })
  ),
  /***/
  19708: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        m: () => (
          /* binding */
          IosDriver
        )
      });
      var promises_ = __webpack_require__(58500);
      var errors = __webpack_require__(75231);
      var ui_failure = __webpack_require__(33839);
      ;
      const DECLINING = /^(cancel|no|no,? thanks|not now|later|close|dismiss|deny|decline|don['’]t .*|ask app not to track)$/i;
      const AGREEING = [/^(ok|yes|allow|confirm|continue|accept)$/i, /^allow (while using app|full access)$/i];
      function chooseAlertButton(buttons, action) {
        if (buttons.length === 1)
          return buttons[0];
        const declining = buttons.filter((label) => DECLINING.test(label));
        const others = buttons.filter((label) => !DECLINING.test(label));
        const agreeing = AGREEING.flatMap((pattern) => others.filter((label) => pattern.test(label)));
        const [first, second] = buttons.length === 2 ? buttons : [];
        if (action === "accept")
          return others.length === 1 ? others[0] : agreeing[0] ?? (others[1] && second);
        return declining.find((label) => /^cancel$/i.test(label)) ?? declining[0] ?? (agreeing[0] === first ? second : first);
      }
      var gestures = __webpack_require__(65217);
      var locate_text = __webpack_require__(25197);
      var boxes = __webpack_require__(96123);
      var nodes = __webpack_require__(55163);
      var roles = __webpack_require__(47887);
      var wda_client = __webpack_require__(52195);
      ;
      const SLIDER_TOLERANCE = 0.1;
      async function setValue(client, watcher, request) {
        const { element } = request;
        const set = (0, roles.dt)(element) ? typeInto : { Slider: slide, PickerWheel: turnWheel }[element.type];
        if (!set)
          throw new ui_failure.p({ message: `That is a ${element.type}, which takes no value.`, hint: "Tap it instead." });
        const id2 = await findHandle(client, watcher, request);
        if (!id2)
          return { outcome: "stale" };
        try {
          await set(client, id2, request);
          return { outcome: "done" };
        } catch (error) {
          if ((0, wda_client.Xd)(error, "stale element reference"))
            return { outcome: "stale" };
          throw error;
        }
      }
      async function sendKeys(client, text) {
        try {
          await client.call("POST S/wda/keys", { value: [text] });
        } catch (error) {
          if (!(0, wda_client.Xd)(error, "invalid element state", "unknown error"))
            throw error;
          throw new ui_failure.p({ message: "Nothing took the typing.", hint: "Tap a field first, or name it in this step." });
        }
      }
      async function findHandle(client, watcher, { element, screen }) {
        const found = await client.call("POST S/elements", { using: "class name", value: `XCUIElementType${element.type}` });
        const ids2 = (Array.isArray(found) ? found : []).flatMap((reference) => (0, wda_client.bW)(reference) ?? []);
        const likeliest = screen.elements.filter(({ type }) => type === element.type).indexOf(element);
        for (const id2 of /* @__PURE__ */ new Set([...ids2.slice(likeliest, likeliest + 1), ...ids2])) {
          const box = await watcher.boxOf(id2);
          if (box && (0, boxes.Ap)(box, element.box))
            return id2;
        }
        return void 0;
      }
      async function typeInto(client, id2, { element, value, append }) {
        if (!append && (0, roles.$E)(element).text !== "")
          await client.call("POST S/element/:uuid/clear", {}, id2);
        if (value === "")
          return;
        try {
          await client.call("POST S/element/:uuid/value", { text: value }, id2);
        } catch (error) {
          if (!(0, wda_client.Xd)(error, "invalid element state"))
            throw error;
          await client.call("POST S/element/:uuid/click", {}, id2);
          const active = (0, wda_client.bW)(await client.ask("GET S/element/active", void 0, "no such element"));
          if (active !== id2)
            throw new ui_failure.p({ message: "The field did not take the keyboard, so nothing was typed." });
          if (!append)
            await client.call("POST S/element/:uuid/clear", {}, id2);
          await sendKeys(client, value);
        }
      }
      async function slide(client, id2, { value }) {
        const position = positionOf(value);
        if (position === void 0) {
          throw new ui_failure.p({
            message: `A slider is set to a share of its track, and "${value}" is not one.`,
            hint: 'Write a percentage, such as "70%".'
          });
        }
        await client.call("POST S/element/:uuid/value", { text: String(position) }, id2);
        const shown = await textOf(client, id2);
        const reached = shown?.endsWith("%") ? positionOf(shown) : void 0;
        if (reached !== void 0 && Math.abs(reached - position) > SLIDER_TOLERANCE) {
          throw new ui_failure.p({ message: `The slider stopped at ${shown}, not at ${value}.` });
        }
      }
      function positionOf(text) {
        const [, digits = "", percent] = /^(\d*[.,]?\d+)\s*(%|percent)?$/.exec(text.trim()) ?? [];
        const position = Number.parseFloat(digits.replace(",", ".")) / (percent ? 100 : 1);
        return position <= 1 ? position : void 0;
      }
      async function turnWheel(client, id2, { value }) {
        const failure = `The picker could not be set to "${value}"`;
        await client.call("POST S/element/:uuid/value", { text: value }, id2).catch((error) => {
          if (!(0, wda_client.Xd)(error, "invalid argument", "invalid element state", "unknown error"))
            throw error;
          throw new ui_failure.p({ message: `${failure}.`, hint: error.message });
        });
        const shown = await textOf(client, id2);
        if (shown === void 0 || `${(0, locate_text.j7)((0, nodes.pO)(shown))} `.startsWith(`${(0, locate_text.j7)(value)} `))
          return;
        throw new ui_failure.p({ message: `${failure}: it shows "${shown}".` });
      }
      async function textOf(client, id2) {
        try {
          return String(await client.call("GET S/element/:uuid/text", void 0, id2));
        } catch (error) {
          if ((0, wda_client.Xd)(error, "unknown command", "stale element reference"))
            return void 0;
          throw error;
        }
      }
      var controls = __webpack_require__(69506);
      var screen_screen = __webpack_require__(45192);
      var exposure = __webpack_require__(42945);
      var source = __webpack_require__(84621);
      ;
      const GLIDE_MS = 3e3;
      const MOST_STROKES = 60;
      class Scroller {
        #client;
        #watcher;
        constructor(client, watcher) {
          this.#client = client;
          this.#watcher = watcher;
        }
        async scroll(screen, { direction, amount, within }) {
          const area = areaToDrag(screen, within && screen.elementOf(within));
          const extent = (0, gestures.OY)(area, direction);
          const page = extent * gestures.ds;
          let left = Number.POSITIVE_INFINITY;
          if (amount === "page")
            left = page;
          else if (amount !== "end")
            left = "pixels" in amount ? amount.pixels : extent * amount.percent / 100;
          for (let count = 0, before = screen; left > 0; count++, left -= page) {
            if (count === MOST_STROKES)
              throw new ui_failure.p({ message: `The view was still scrolling after ${count} strokes.` });
            const after = await this.#drag(area, direction, left);
            if (after.appearance === before.appearance)
              return;
            before = after;
          }
        }
        /** Scrolls until a hidden element shows or leaves the tree. Tells whether anything moved. */
        async reveal(start, target) {
          let screen = start;
          for (let count = 0; count < MOST_STROKES; count++) {
            const element = screen.elementOf(target);
            const { scroller, box } = element?.name === target.name && element ? screen.exposureOf(element) : { box: target.box };
            if (!scroller)
              break;
            const area = (0, exposure.KT)(scroller, screen.layout);
            const [middle, aim] = [(0, boxes.VX)(area), (0, boxes.VX)(box)];
            const [dx, dy] = [aim.x - middle.x, aim.y - middle.y];
            const isSideways = Math.abs(dx) / area.width > Math.abs(dy) / area.height;
            const direction = isSideways ? dx > 0 ? "right" : "left" : dy > 0 ? "down" : "up";
            const track = isSideways ? { ...area, y: box.y, height: box.height } : area;
            const after = await this.#drag(track, direction, Math.abs(isSideways ? dx : dy));
            if (after.arrangement === screen.arrangement)
              break;
            screen = after;
          }
          return screen !== start;
        }
        async #drag(area, view, distance) {
          this.#watcher.forget();
          await (0, gestures.TB)(this.#client, area, gestures.CA[view], { pace: "drag", distance });
          return this.#watcher.settle(GLIDE_MS);
        }
      }
      function areaToDrag(screen, element) {
        const candidates = element ? [...(0, source.Bq)(element), ...(0, source.Gw)(element)] : [];
        const own = candidates.find((candidate) => (0, exposure.Nx)(candidate) && screen.exposureOf(candidate).visible);
        return (0, exposure.KT)(own ?? element ?? screen.mainScroller ?? screen.root, screen.layout);
      }
      ;
      const KEYS = { Enter: "\n", Backspace: "\b", Delete: "\b", Space: " ", Tab: "	" };
      const POLL_MS = 150;
      const TRANSITION_MS = 3e3;
      class IosDriver {
        platform = "ios";
        #app;
        #client;
        #watcher;
        #scroller;
        /** The reading that the last snapshot was made from, and so the one that its nodes refer to. */
        #screen;
        #mayHaveKeyboard = false;
        constructor(app) {
          this.#app = app;
          this.#client = app.client;
          this.#watcher = app.watcher;
          this.#scroller = new Scroller(app.client, app.watcher);
        }
        get screen() {
          return this.#screen;
        }
        async snapshot(selectors) {
          return (await this.look(selectors)).tree;
        }
        async look(selectors = []) {
          const screen = await this.#watcher.look();
          const systemAlert = screen.layout.modal ? void 0 : await this.#watcher.alert();
          const asksFocus = this.#mayHaveKeyboard || screen.layout.keyboard !== void 0;
          const focused = asksFocus ? await this.#watcher.focusedField(screen) : void 0;
          this.#screen = screen;
          return { screen, tree: screen.toTree({ selectors, focused, systemAlert }) };
        }
        async changed(maxMs) {
          await (0, promises_.setTimeout)(Math.max(0, Math.min(maxMs, POLL_MS)));
        }
        async settle(maxMs) {
          await this.#watcher.settle(maxMs);
        }
        async perform(node, action) {
          if (node.ref.startsWith(screen_screen.v))
            return this.#tapInSystemAlert(node, action);
          const screen = this.#screen;
          const element = screen?.elementOf(node);
          if (!screen || !element)
            return { outcome: "stale" };
          const { visible, hiddenBy } = screen.exposureOf(element);
          if (!visible) {
            if (await this.#scroller.reveal(screen, element))
              return { outcome: "moving" };
            return hiddenBy === "the edge of the view" ? { outcome: "unreachable" } : { outcome: "covered", by: hiddenBy };
          }
          if (action.kind === "reveal")
            return { outcome: "done" };
          if (!element.enabled)
            return { outcome: "disabled" };
          if (!await this.#watcher.isSteady(element))
            return { outcome: "moving" };
          this.#watcher.forget();
          this.#mayHaveKeyboard ||= node.editable === true;
          return this.#act(screen, element, action);
        }
        open(url) {
          return url === "" ? this.#app.activate() : this.#app.open(url);
        }
        async navigate(how) {
          if (how === "forward")
            throw unsupported("go forward");
          if (how !== "back")
            return this.#app.relaunch();
          const before = await this.#watcher.settle(TRANSITION_MS);
          const button = (0, controls.Zw)(before);
          const { y } = (0, boxes.VX)(before.root.box);
          this.#watcher.forget();
          if (button)
            return (0, gestures._M)(this.#client, "click", (0, controls.Zh)(before, button));
          await (0, gestures.Cy)(this.#client, { x: 1, y }, { x: Math.round(before.root.box.width * 0.8), y });
          if ((await this.#watcher.settle(TRANSITION_MS)).appearance !== before.appearance)
            return;
          throw new ui_failure.p({ message: "This screen has no back button, and a swipe from its left edge did nothing." });
        }
        async press(key) {
          if (key === "Home")
            return this.#app.goHome();
          const text = KEYS[key] ?? ([...key].length === 1 ? key : void 0);
          if (text === void 0)
            throw unsupported(`press ${key}`);
          await this.type(text);
        }
        async type(text) {
          this.#watcher.forget();
          await sendKeys(this.#client, text);
        }
        async scroll(scroll) {
          await this.#scroller.scroll(scroll.within && this.#screen || await this.#watcher.look(), scroll);
        }
        async swipe(direction, on) {
          const screen = on && this.#screen || await this.#watcher.look();
          this.#watcher.forget();
          const row = on && screen.elementOf(on);
          await (0, gestures.TB)(this.#client, row ? (0, controls.HB)(screen, row) : areaToDrag(screen), direction, { pace: "flick" });
        }
        /** An iPhone has no general way. Return is never tried, since it may submit a form. */
        async hideKeyboard() {
          this.#watcher.forget();
          try {
            await this.#client.call("POST S/wda/keyboard/dismiss", { keyNames: ["Done", "done", "Hide keyboard"] });
          } catch (error) {
            if (!(0, wda_client.Xd)(error, "invalid element state", "unknown command"))
              throw error;
            const screen = await this.#watcher.look();
            const done = (0, controls.LE)(screen);
            this.#watcher.forget();
            if (done)
              await (0, gestures._M)(this.#client, "click", (0, controls.Zh)(screen, done));
            else if (screen.mainScroller)
              await (0, gestures.TB)(this.#client, areaToDrag(screen), "up", { pace: "drag", distance: 0 });
            const after = await this.#watcher.settle(TRANSITION_MS);
            if (!after.layout.keyboard && !await this.#watcher.focusedField(after))
              return;
            throw new ui_failure.p({
              message: "The keyboard did not go away.",
              hint: 'Do what a person would in this app: "Press Enter", or tap something outside the field.'
            });
          }
        }
        dialog() {
          return this.#watcher.alert();
        }
        async answerDialog(action, value) {
          const alert = await this.#watcher.alert();
          if (!alert)
            throw new ui_failure.p({ message: "No alert is open." });
          const name = chooseAlertButton(alert.buttons, action);
          if (!name && alert.buttons.length > 0) {
            const labels = alert.buttons.map((label) => `"${label}"`);
            throw new ui_failure.p({
              message: `It is not clear which button would ${action} the alert: ${labels.join(", ")}.`,
              hint: `Name it: Tap ${labels[0]}.`
            });
          }
          if (value !== void 0)
            await this.type(value);
          this.#watcher.forget();
          await this.#client.call(`POST S/alert/${action}`, { name });
        }
        /** XCTest sees none of these, and an empty list would pass the check. */
        health() {
          throw unsupported("check for console errors, failed requests or the like");
        }
        async screenshot() {
          return Buffer.from(String(await this.#client.call("GET S/screenshot")), "base64");
        }
        async #act(screen, element, action) {
          const at = (0, controls.Zh)(screen, element);
          switch (action.kind) {
            case "fill":
              return setValue(this.#client, this.#watcher, { element, screen, ...action });
            case "choose":
              return setValue(this.#client, this.#watcher, { element, screen, value: action.labels.join(", ") });
            case "click":
            case "dblclick":
            case "longpress":
              await (0, gestures._M)(this.#client, action.kind, at);
              break;
            case "focus":
            case "press":
              if (element.ref !== (await this.#watcher.focusedField(screen))?.ref)
                await (0, gestures._M)(this.#client, "click", at);
              if (action.kind === "press")
                await this.press(action.key);
              break;
            case "drag":
              if (!action.to.visible)
                return { outcome: "unreachable" };
              await (0, gestures.RZ)(this.#client, at, (0, boxes.VX)(action.to.box));
              break;
            default:
              throw unsupported(action.kind === "rightclick" ? "right-click" : action.kind);
          }
          return { outcome: "done" };
        }
        async #tapInSystemAlert(node, action) {
          if (action.kind === "reveal")
            return { outcome: "done" };
          const alert = await this.#watcher.alert();
          if (!alert)
            return { outcome: "stale" };
          if (action.kind !== "click" || !alert.buttons.includes(node.name ?? "")) {
            throw new ui_failure.p({ message: "A system alert is open, and only a tap on one of its buttons can reach it." });
          }
          this.#watcher.forget();
          await this.#client.call("POST S/alert/accept", { name: node.name });
          return { outcome: "done" };
        }
      }
      function unsupported(what) {
        return new errors.fF("spec", `An iOS step cannot ${what}.`);
      }
    })
  ),
  /***/
  65217: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CA: () => (
          /* binding */
          OPPOSITE
        ),
        /* harmony export */
        Cy: () => (
          /* binding */
          move
        ),
        /* harmony export */
        OY: () => (
          /* binding */
          extentOf
        ),
        /* harmony export */
        RZ: () => (
          /* binding */
          holdAndDrag
        ),
        /* harmony export */
        TB: () => (
          /* binding */
          stroke
        ),
        /* harmony export */
        _M: () => (
          /* binding */
          touch
        ),
        /* harmony export */
        ds: () => (
          /* binding */
          STROKE_SHARE
        )
        /* harmony export */
      });
      var _screen_boxes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96123);
      var _wda_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52195);
      const OPPOSITE = { up: "down", down: "up", left: "right", right: "left" };
      const STROKE_SHARE = 0.6;
      const DRAG_MS = 750;
      const FLICK_MS = 200;
      const HOLD_SECONDS = 1;
      const LEAST_STROKE = 24;
      async function touch(client, kind, at) {
        if (kind === "longpress")
          await client.call("POST S/wda/touchAndHold", { ...at, duration: HOLD_SECONDS });
        else
          await client.call(kind === "click" ? "POST S/wda/tap" : "POST S/wda/doubleTap", at);
      }
      function extentOf(area, direction) {
        return direction === "up" || direction === "down" ? area.height : area.width;
      }
      async function stroke(client, area, finger, { pace, distance = Number.POSITIVE_INFINITY }) {
        const half = Math.round(Math.max(LEAST_STROKE, Math.min(distance, extentOf(area, finger) * STROKE_SHARE)) / 2);
        const [dx = 0, dy = 0] = { up: [0, -half], down: [0, half], left: [-half, 0], right: [half, 0] }[finger];
        const { x, y } = (0, _screen_boxes_js__WEBPACK_IMPORTED_MODULE_1__.VX)(area);
        await move(client, { x: x - dx, y: y - dy }, { x: x + dx, y: y + dy }, pace === "drag" ? DRAG_MS : FLICK_MS);
      }
      async function move(client, from, to, durationMs = DRAG_MS) {
        const actions = [
          { type: "pointerMove", duration: 0, ...from },
          { type: "pointerDown", button: 0 },
          { type: "pointerMove", duration: durationMs, ...to },
          { type: "pointerUp", button: 0 }
        ];
        try {
          await client.call("POST S/actions", {
            actions: [{ type: "pointer", id: "finger", parameters: { pointerType: "touch" }, actions }]
          });
        } catch (error) {
          if (!(0, _wda_client_js__WEBPACK_IMPORTED_MODULE_0__.Xd)(error, "unknown command"))
            throw error;
          await holdAndDrag(client, from, to, 0);
        }
      }
      async function holdAndDrag(client, from, to, seconds = HOLD_SECONDS) {
        const body = { fromX: from.x, fromY: from.y, toX: to.x, toY: to.y, duration: seconds };
        await client.call("POST S/wda/dragfromtoforduration", body);
      }
    })
  ),
  /***/
  96123: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ap: () => (
          /* binding */
          isSameBox
        ),
        /* harmony export */
        Av: () => (
          /* binding */
          rightOf
        ),
        /* harmony export */
        Re: () => (
          /* binding */
          subtract
        ),
        /* harmony export */
        VX: () => (
          /* binding */
          centreOf
        ),
        /* harmony export */
        XG: () => (
          /* binding */
          bottomOf
        ),
        /* harmony export */
        d6: () => (
          /* binding */
          areaOf
        ),
        /* harmony export */
        v9: () => (
          /* binding */
          holds
        ),
        /* harmony export */
        y$: () => (
          /* binding */
          intersect
        )
        /* harmony export */
      });
      const bottomOf = (box) => box.y + box.height;
      const rightOf = (box) => box.x + box.width;
      const areaOf = (box) => box.width * box.height;
      function centreOf(box) {
        return { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
      }
      function holds(box, { x, y }) {
        return x >= box.x && x < rightOf(box) && y >= box.y && y < bottomOf(box);
      }
      function isSameBox(a, b) {
        return ["x", "y", "width", "height"].every((key) => Math.abs(a[key] - b[key]) < 2);
      }
      function intersect(a, b) {
        const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
        const width = Math.max(0, Math.min(rightOf(a), rightOf(b)) - x);
        return { x, y, width, height: Math.max(0, Math.min(bottomOf(a), bottomOf(b)) - y) };
      }
      function subtract(box, cover) {
        if (areaOf(intersect(box, cover)) === 0)
          return box;
        const sides = [
          { ...box, height: Math.max(0, cover.y - box.y) },
          { ...box, y: bottomOf(cover), height: Math.max(0, bottomOf(box) - bottomOf(cover)) },
          { ...box, width: Math.max(0, cover.x - box.x) },
          { ...box, x: rightOf(cover), width: Math.max(0, rightOf(box) - rightOf(cover)) }
        ];
        return sides.reduce((best, side) => areaOf(side) > areaOf(best) ? side : best);
      }
    })
  ),
  /***/
  69506: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        HB: () => (
          /* binding */
          swipeAreaOf
        ),
        /* harmony export */
        LE: () => (
          /* binding */
          findKeyboardDoneButton
        ),
        /* harmony export */
        Zh: () => (
          /* binding */
          touchPointOf
        ),
        /* harmony export */
        Zw: () => (
          /* binding */
          findBackButton
        )
        /* harmony export */
      });
      var _boxes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96123);
      var _roles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47887);
      var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84621);
      const SWITCH_WIDTH = 51;
      const CONTROLS = /* @__PURE__ */ new Set(["button", "link", "switch", "checkbox", "slider"]);
      const NOT_BACK = /^(edit|add|cancel|close|done|menu|settings|select|profile|filter|sidebar|toggle ?sidebar)$/i;
      function touchPointOf(screen, element) {
        const { box } = screen.exposureOf(element);
        const inner = (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.Bq)(element).filter((part) => part !== element && screen.exposureOf(part).visible);
        if ((0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.kp)(element) === "switch" && box.width > 2 * SWITCH_WIDTH) {
          const knob = inner.find(({ type }) => type === element.type);
          return (0, _boxes_js__WEBPACK_IMPORTED_MODULE_2__.VX)(knob?.box ?? { ...box, x: (0, _boxes_js__WEBPACK_IMPORTED_MODULE_2__.Av)(box) - SWITCH_WIDTH - 16, width: SWITCH_WIDTH });
        }
        const rivals = inner.filter((part) => CONTROLS.has((0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.kp)(part)) && !(0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.Xf)(part) && part.label !== element.label);
        const free = rivals.reduce((area, rival) => (0, _boxes_js__WEBPACK_IMPORTED_MODULE_2__.v9)(rival.box, (0, _boxes_js__WEBPACK_IMPORTED_MODULE_2__.VX)(area)) ? (0, _boxes_js__WEBPACK_IMPORTED_MODULE_2__.Re)(area, rival.box) : area, box);
        return (0, _boxes_js__WEBPACK_IMPORTED_MODULE_2__.VX)(Math.min(free.width, free.height) >= 10 ? free : box);
      }
      function swipeAreaOf(screen, element) {
        const row = element.type === "StaticText" ? (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.Gw)(element).find(({ type }) => type === "Cell") : void 0;
        return screen.exposureOf(row ?? element).box;
      }
      function findBackButton(screen) {
        const buttons = screen.visible.filter((element) => element.type === "Button" && (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.Gw)(element).some(({ type }) => type === "NavigationBar"));
        return buttons.findLast(({ name, label }) => name === "BackButton" || label === "Back") ?? buttons.findLast(({ box, label }) => box.x <= 0 || box.x <= 8 && label !== void 0 && !NOT_BACK.test(label));
      }
      function findKeyboardDoneButton(screen) {
        const top = screen.layout.keyboard?.box.y ?? Number.NaN;
        return screen.visible.find((element) => element.label === "Done" && (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.Gw)(element).some(({ type, box }) => type === "Toolbar" && Math.abs((0, _boxes_js__WEBPACK_IMPORTED_MODULE_2__.XG)(box) - top) < 64));
      }
    })
  ),
  /***/
  42945: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        KT: () => (
          /* binding */
          freeArea
        ),
        /* harmony export */
        Nx: () => (
          /* binding */
          isScroller
        ),
        /* harmony export */
        v8: () => (
          /* binding */
          layOut
        )
        /* harmony export */
      });
      var _boxes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96123);
      var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84621);
      const SCROLLERS = /* @__PURE__ */ new Set(["Table", "CollectionView", "ScrollView", "WebView"]);
      const BARS = /* @__PURE__ */ new Set(["NavigationBar", "TabBar", "Toolbar"]);
      const SAFE_AREA = 64;
      const ENOUGH = 16;
      function isScroller(element) {
        return SCROLLERS.has(element.type);
      }
      function layOut(root) {
        const all = (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Bq)(root);
        const onScreen = all.filter((element) => (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.d6)((0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.y$)(element.box, root.box)) > 0);
        const shown = (type) => onScreen.findLast((element) => element.type === type && (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Bq)(element).some((part) => part.saidVisible));
        const modal = shown("Alert") ?? shown("Sheet");
        const keyboard = shown("Keyboard");
        const bars = onScreen.filter((bar) => BARS.has(bar.type) && bar.saidVisible && bar.box.height < root.box.height / 2);
        const covers = [...keyboard ? [keyboardCover(keyboard, root)] : [], ...bars.map((bar) => barCover(bar, root, all))];
        const exposures = /* @__PURE__ */ new Map();
        const place = (element, clip, outer) => {
          const blocked = modal !== void 0 && !(0, _source_js__WEBPACK_IMPORTED_MODULE_0__.UO)(element, modal) && !(keyboard && (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.UO)(element, keyboard));
          const exposure = outer ? { ...outer } : expose(element, clip, covers);
          if (blocked)
            Object.assign(exposure, { visible: false, hiddenBy: void 0, unconfirmed: false });
          exposures.set(element, exposure);
          const isOutOfView = (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.d6)(element.box) > 0 && (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.d6)((0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.y$)(element.box, clip)) === 0;
          const passed = outer ?? (isOutOfView || element.type === "Cell" && exposure.hiddenBy ? exposure : void 0);
          const inner = isScroller(element) && (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.d6)(element.box) > 0 ? (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.y$)(clip, element.box) : clip;
          const childrenShow = element.children.map((child) => place(child, inner, passed)).includes(true);
          if (childrenShow)
            Object.assign(exposure, { visible: true, hiddenBy: void 0, scroller: void 0 });
          return exposure.visible;
        };
        place(root, root.box);
        for (const [element, exposure] of exposures) {
          if (!exposure.hiddenBy)
            continue;
          const ancestors = (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Gw)(element);
          const shows = (above) => (above && exposures.get(above)?.visible) ?? false;
          exposure.scroller = ancestors.find((above) => isScroller(above) && shows(above));
          const isBehind = ancestors.some((above) => isScroller(above) && !shows(above) && !exposures.get(above)?.hiddenBy);
          const isUnderKeyboard = exposure.hiddenBy === "the keyboard" && (element.saidVisible || shows(element.parent));
          if (isBehind || !(exposure.scroller || isUnderKeyboard))
            exposure.hiddenBy = void 0;
        }
        confirmHidden(root, all, exposures);
        return { exposures, modal, keyboard };
      }
      function confirmHidden(root, all, exposures) {
        const shows = (element) => exposures.get(element)?.visible === true;
        const labelled = all.filter((element) => element.parent && element.saidVisible && shows(element) && element.label);
        const solid = new Set(labelled.flatMap((element) => [element, ...(0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Gw)(element)]));
        const half = (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.d6)(root.box) / 2;
        for (const [at, element] of all.entries()) {
          const exposure = exposures.get(element);
          if (!exposure?.unconfirmed)
            continue;
          const centre = (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.VX)(exposure.box);
          const isOver = (other) => solid.has(other) && (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.v9)(other.box, centre) && !(0, _source_js__WEBPACK_IMPORTED_MODULE_0__.UO)(other, element);
          const isBehind = [element, ...(0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Gw)(element)].some((outer) => !shows(outer) && (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.d6)(outer.box) > half);
          exposure.unconfirmed = !exposure.visible && !isBehind && !all.slice(at + 1).some(isOver);
        }
      }
      function freeArea(scroller, { exposures }) {
        const root = (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Gw)(scroller).at(-1) ?? scroller;
        return [...exposures].filter(([bar, { visible }]) => visible && BARS.has(bar.type) && bar.box.height < root.box.height / 2).reduce((area, [bar]) => (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.Re)(area, reachOf(bar, root)), exposures.get(scroller)?.box ?? scroller.box);
      }
      function expose(element, clip, covers) {
        const whole = element.box;
        if ((0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.d6)(whole) === 0)
          return { visible: false, box: whole };
        const isEnough = ({ width, height }) => width >= Math.min(whole.width / 2, ENOUGH) && height >= Math.min(whole.height / 2, ENOUGH);
        let box = (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.y$)(whole, clip);
        if (!isEnough(box))
          return { visible: false, box: whole, hiddenBy: "the edge of the view" };
        for (const cover of covers) {
          const rest = (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.Re)(box, cover.box);
          if (rest === box || !cover.covers(element))
            continue;
          if (!isEnough(rest))
            return { visible: false, box: whole, hiddenBy: cover.name };
          box = rest;
        }
        return { visible: element.saidVisible, box, unconfirmed: !element.saidVisible };
      }
      function keyboardCover(keyboard, root) {
        const wrapper = (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Gw)(keyboard).findLast(({ box }) => box.y > root.box.height / 4) ?? keyboard;
        const top = Math.min(wrapper.box.y, keyboard.box.y);
        return {
          name: "the keyboard",
          box: { ...keyboard.box, y: top, height: (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.XG)(root.box) - top },
          covers: (element) => !(0, _source_js__WEBPACK_IMPORTED_MODULE_0__.UO)(element, wrapper) && !(0, _source_js__WEBPACK_IMPORTED_MODULE_0__.UO)(keyboard, element)
        };
      }
      function barCover(bar, root, all) {
        const screen = (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Gw)(bar).find(({ box }) => box.height > 2 * bar.box.height) ?? root;
        const earlier = new Set(all.slice(0, all.indexOf(bar)));
        const isOver = (element) => {
          const ancestors = (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.Gw)(element);
          if (ancestors.some(({ type }) => BARS.has(type) || type === "Alert" || type === "Sheet"))
            return false;
          return ancestors.some(isScroller) || earlier.has(element) && bar.type !== "NavigationBar";
        };
        return {
          name: "a bar",
          box: reachOf(bar, root),
          covers: (element) => !BARS.has(element.type) && (0, _source_js__WEBPACK_IMPORTED_MODULE_0__.UO)(element, screen) && !(0, _source_js__WEBPACK_IMPORTED_MODULE_0__.UO)(bar, element) && isOver(element)
        };
      }
      function reachOf({ box }, root) {
        const top = box.y <= SAFE_AREA ? 0 : box.y;
        const bottom = (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.XG)(root.box) - (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.XG)(box) <= SAFE_AREA ? (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.XG)(root.box) : (0, _boxes_js__WEBPACK_IMPORTED_MODULE_1__.XG)(box);
        return { ...box, y: top, height: bottom - top };
      }
    })
  ),
  /***/
  55163: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        pO: () => (
          /* binding */
          wheelValue
        ),
        /* harmony export */
        qn: () => (
          /* binding */
          textNode
        ),
        /* harmony export */
        ye: () => (
          /* binding */
          toNode
        )
        /* harmony export */
      });
      var _roles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47887);
      var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84621);
      const CAPTIONED = /* @__PURE__ */ new Set(["button", "link", "tab", "menuitem", "listitem", "heading", "switch", "generic"]);
      const TICKS = /* @__PURE__ */ new Set(["switch", "checkbox", "radio"]);
      function toNode(element, settings) {
        const { exposures, modal, keyboard } = settings.layout;
        const { visible, box, hiddenBy, unconfirmed } = exposures.get(element) ?? { visible: false, box: element.box };
        const role = (0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.kp)(element);
        const isKey = keyboard !== void 0 && element !== keyboard && (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.UO)(element, keyboard);
        const isReachable = isKey ? visible && role === "button" : hiddenBy !== void 0;
        const node = {
          ref: element.ref,
          role,
          name: element === keyboard ? "keyboard" : (0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.tZ)(element),
          tag: element.type,
          box,
          visible: visible && !isKey,
          id: identifierOf(element),
          ...isReachable && { reachable: true },
          ...unconfirmed && !isKey && { unconfirmed },
          ...element === modal && { modal: true },
          ...element === keyboard && { raised: true },
          ...!element.enabled && { disabled: true },
          ...element === settings.focused && { focused: true },
          ...element === settings.backButton && { title: "Back" },
          ...stateOf(element, role),
          children: element.children.filter((child) => !(0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.Xf)(child)).map((child) => toNode(child, settings))
        };
        if (role === "text" && node.children.length > 0)
          node.role = "generic";
        const isLeaf = !element.children.flatMap(_source_js__WEBPACK_IMPORTED_MODULE_1__.Bq).some(_roles_js__WEBPACK_IMPORTED_MODULE_0__.tZ);
        if (role === "listitem" || role === "generic" && node.name && (isLeaf || element.accessible))
          node.clickable = true;
        const captions = isKey ? [] : captionsOf(element, node, settings);
        node.children.unshift(...captions.map((name, index) => textNode(node, name, index)));
        return node;
      }
      function textNode({ ref, box, visible, reachable, unconfirmed }, name, index = 0) {
        const doubts = { ...reachable && { reachable }, ...unconfirmed && { unconfirmed } };
        return { ref: `${ref}#${index}`, role: "text", name, box, visible, ...doubts, children: [] };
      }
      function identifierOf({ name, label, type }) {
        const isText = type === "Application" || type === "StaticText" && label === void 0;
        return isText || name === label ? void 0 : name;
      }
      function stateOf(element, role) {
        const { value, traits, type, parent } = element;
        const isOn = value === "1" || value === "true";
        if (TICKS.has(role))
          return { checked: isOn };
        if ((0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.dt)(element) && role !== "text") {
          const { text, placeholder } = (0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.$E)(element);
          const content = type !== "SecureTextField" ? { value: text } : { type: "password", filled: text !== "" };
          return { ...content, placeholder, editable: element.enabled };
        }
        if (role === "slider")
          return { value, editable: element.enabled };
        if (role === "combobox")
          return { value: wheelValue(value), label: parent?.label, id: element.name ?? parent?.name };
        if (role === "text")
          return element.label && value && value !== element.label ? { shown: value } : {};
        const isPressable = role === "button" || role === "tab";
        const isTicked = role === "listitem" && element.children.some(({ name }) => name === "checkmark");
        const selected = traits.includes("Selected") || isTicked || isPressable && isOn;
        return { ...(selected || role === "tab") && { selected }, ...value && !(isPressable && isOn) && { value } };
      }
      function wheelValue(value = "") {
        return value.replace(/, \d+ of \d+$/, "");
      }
      function captionsOf(element, node, { layout }) {
        const inner = element.children.filter((child) => !(0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.Xf)(child)).flatMap(_source_js__WEBPACK_IMPORTED_MODULE_1__.Bq);
        const own = (0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.tZ)(element);
        if (element.type === "StaticText" && node.role === "generic")
          return own && !inner.some(_roles_js__WEBPACK_IMPORTED_MODULE_0__.tZ) ? [own] : [];
        if (element.type === "TextView" && node.role === "textbox")
          return node.value && !layout.keyboard ? [node.value] : [];
        if (!CAPTIONED.has(node.role) || inner.some((part) => part.type !== "Image" && (0, _roles_js__WEBPACK_IMPORTED_MODULE_0__.tZ)(part)))
          return [];
        if (node.role === "switch" && element.parent?.children.some((part) => part !== element && part.label === own))
          return [];
        return [own, node.role === "listitem" || node.role === "button" ? node.value : void 0].flatMap((text) => text ?? []);
      }
    })
  ),
  /***/
  47887: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $E: () => (
          /* binding */
          contentOf
        ),
        /* harmony export */
        Xf: () => (
          /* binding */
          isFurniture
        ),
        /* harmony export */
        dt: () => (
          /* binding */
          isField
        ),
        /* harmony export */
        kp: () => (
          /* binding */
          roleOf
        ),
        /* harmony export */
        tZ: () => (
          /* binding */
          ownLabel
        )
        /* harmony export */
      });
      var _exposure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42945);
      var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84621);
      const ROLES = {
        Button: "button",
        Key: "button",
        Icon: "button",
        Link: "link",
        StaticText: "text",
        Image: "img",
        TextField: "textbox",
        SecureTextField: "textbox",
        TextView: "textbox",
        SearchField: "searchbox",
        Switch: "switch",
        Toggle: "switch",
        CheckBox: "checkbox",
        RadioButton: "radio",
        Slider: "slider",
        PickerWheel: "combobox",
        Picker: "group",
        DatePicker: "group",
        Stepper: "group",
        Keyboard: "group",
        Cell: "listitem",
        Table: "list",
        CollectionView: "list",
        NavigationBar: "navigation",
        TabBar: "tablist",
        SegmentedControl: "tablist",
        Tab: "tab",
        Toolbar: "toolbar",
        Menu: "menu",
        MenuItem: "menuitem",
        Alert: "alertdialog",
        Sheet: "dialog",
        Popover: "dialog",
        ActivityIndicator: "progressbar",
        ProgressIndicator: "progressbar"
      };
      const SCROLL_BAR_THICKNESS = 30;
      function roleOf(element) {
        const { type, traits, parent } = element;
        if (type === "Button" && (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.Gw)(element).some((above) => ROLES[above.type] === "tablist"))
          return "tab";
        if (type === "TextView" && (parent?.type === "Link" || traits.includes("StaticText")))
          return "text";
        if (ROLES[type] === "switch" && parent?.type === type)
          return "generic";
        if (type !== "StaticText" && type !== "Other")
          return ROLES[type] ?? "generic";
        if (!ownLabel(element))
          return "generic";
        if (traits.includes("Button"))
          return "button";
        const isTitle = parent?.type === "NavigationBar" && element.children.length === 0;
        return isTitle || traits.includes("Header") ? "heading" : ROLES[type] ?? "generic";
      }
      function isField({ type }) {
        return ROLES[type] === "textbox" || ROLES[type] === "searchbox";
      }
      function isFurniture({ type, name, value, enabled, box, parent }) {
        if (type === "StatusBar")
          return true;
        if (type === "Button")
          return !enabled && /^chevron\b/.test(name ?? "");
        const isThin = box.width === SCROLL_BAR_THICKNESS || box.height === SCROLL_BAR_THICKNESS;
        return type === "Other" && parent !== void 0 && (0, _exposure_js__WEBPACK_IMPORTED_MODULE_0__.Nx)(parent) && isThin && /^\d+\s?%$/.test(value ?? "");
      }
      function ownLabel(element) {
        const { type, label, value, name } = element;
        if (type === "StaticText")
          return label ?? value ?? name;
        if (type === "Application" || !label)
          return void 0;
        if (ROLES[type] !== void 0)
          return label;
        const inner = element.children.flatMap(_source_js__WEBPACK_IMPORTED_MODULE_1__.Bq).find((part) => part.label);
        if (!inner?.label || !label.includes(inner.label))
          return label;
        return element.accessible && !inner.accessible && inner.type !== "Other" && !ROLES[inner.type]?.endsWith("box") ? label : void 0;
      }
      function contentOf(field) {
        const { type, label, value = "", placeholder } = field;
        if (placeholder)
          return { text: value === placeholder ? "" : value, placeholder };
        const isPrompt = type === "SecureTextField" ? !/^[•●*]/.test(value) : type === "SearchField" && value === label;
        if (isPrompt)
          return { text: "", placeholder: value || void 0 };
        const mayBePrompt = type !== "SecureTextField" && type !== "TextView" && !label && !(0, _source_js__WEBPACK_IMPORTED_MODULE_1__.Gw)(field).at(-1)?.bundleId;
        return { text: value, placeholder: mayBePrompt && value || void 0 };
      }
    })
  ),
  /***/
  45192: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        f: () => (
          /* binding */
          Screen
        ),
        /* harmony export */
        v: () => (
          /* binding */
          SYSTEM_ALERT
        )
        /* harmony export */
      });
      var _locate_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33917);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _boxes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96123);
      var _controls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69506);
      var _exposure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42945);
      var _nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55163);
      var _roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47887);
      var _source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84621);
      const SYSTEM_ALERT = "alert";
      class Screen {
        root;
        layout;
        /** In document order. */
        elements;
        #byRef;
        constructor(xml) {
          this.root = (0, _source_js__WEBPACK_IMPORTED_MODULE_5__.PJ)(xml);
          this.layout = (0, _exposure_js__WEBPACK_IMPORTED_MODULE_2__.v8)(this.root);
          this.elements = (0, _source_js__WEBPACK_IMPORTED_MODULE_5__.Bq)(this.root);
          this.#byRef = new Map(this.elements.map((element) => [element.ref, element]));
        }
        get visible() {
          return this.elements.filter((element) => this.exposureOf(element).visible);
        }
        get fields() {
          return this.visible.filter(_roles_js__WEBPACK_IMPORTED_MODULE_4__.dt);
        }
        /** True of a launch screen, where no check can mean anything yet. */
        get isBlank() {
          const isApps = (element) => !(0, _source_js__WEBPACK_IMPORTED_MODULE_5__.Gw)(element).some(({ type }) => type === "StatusBar");
          return !this.visible.some((element) => ((0, _roles_js__WEBPACK_IMPORTED_MODULE_4__.tZ)(element) || (0, _roles_js__WEBPACK_IMPORTED_MODULE_4__.kp)(element) !== "generic") && isApps(element));
        }
        /** The scroll view that a drag in the middle of the screen would most likely move. */
        get mainScroller() {
          const area = (element) => (0, _boxes_js__WEBPACK_IMPORTED_MODULE_6__.d6)(this.exposureOf(element).box);
          return this.visible.filter(_exposure_js__WEBPACK_IMPORTED_MODULE_2__.Nx).sort((a, b) => area(b) - area(a))[0];
        }
        /** The title in the frontmost navigation bar. */
        get heading() {
          const title = this.visible.findLast((part) => part.parent?.type === "NavigationBar" && (0, _roles_js__WEBPACK_IMPORTED_MODULE_4__.kp)(part) === "heading");
          return title && (0, _roles_js__WEBPACK_IMPORTED_MODULE_4__.tZ)(title);
        }
        /** Equal for two readings when nothing moved, came or went. Texts are left out, since a clock never rests. */
        get arrangement() {
          return this.elements.map(({ type, box }) => [type, box.x, box.y, box.width, box.height].join()).join(";");
        }
        /** Equal for two readings when they look the same. */
        get appearance() {
          return this.arrangement + JSON.stringify(this.elements.map(({ label, value }) => [label, value]));
        }
        elementOf(node) {
          return this.#byRef.get(node.ref.replace(/#.*/, ""));
        }
        exposureOf(element) {
          return this.layout.exposures.get(element) ?? { visible: false, box: element.box };
        }
        toTree(extra = {}) {
          const { selectors = [], focused, systemAlert } = extra;
          const root = (0, _nodes_js__WEBPACK_IMPORTED_MODULE_3__.ye)(this.root, { layout: this.layout, focused, backButton: (0, _controls_js__WEBPACK_IMPORTED_MODULE_1__.Zw)(this) });
          const bar = this.visible.findLast(({ type }) => type === "NavigationBar");
          const selected = Object.fromEntries(selectors.map((selector) => [(0, _locate_tree_js__WEBPACK_IMPORTED_MODULE_7__.j)(selector), this.#select(selector)]));
          return {
            root: systemAlert ? { ...root, children: [alertNode(systemAlert, root)] } : root,
            viewport: this.root.box,
            title: this.heading ?? bar?.name,
            ...selectors.length > 0 && { selected }
          };
        }
        /** Of CSS, only `#identifier` has a meaning here. Matching nothing instead would let a check of absence pass. */
        #select({ kind, value }) {
          const identifier = kind === "css" ? /^#([\w-]+)$/.exec(value)?.[1] : kind === "xpath" ? void 0 : value;
          if (identifier)
            return this.elements.filter(({ name }) => name === identifier).map(({ ref }) => ref);
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("spec", `An iOS app has no ${kind === "css" ? "CSS" : "XPath"} selectors: ${value}`, {
            hint: 'Use the label, or the accessibility identifier: the element with id "save".'
          });
        }
      }
      function alertNode({ text, buttons }, root) {
        const lines = text.split("\n").filter(Boolean);
        const rowHeight = 44;
        const height = rowHeight * (lines.length + buttons.length);
        const box = { x: root.box.width / 6, y: (root.box.height - height) / 2, width: root.box.width * 2 / 3, height };
        const children = [...lines, ...buttons].map((name, row) => {
          const place = { ...box, y: box.y + row * rowHeight, height: rowHeight };
          const node = { ref: `${SYSTEM_ALERT}.${row}`, role: "text", name, box: place, visible: true, children: [] };
          return row < lines.length ? node : { ...node, role: "button", children: [(0, _nodes_js__WEBPACK_IMPORTED_MODULE_3__.qn)(node, name)] };
        });
        return { ref: SYSTEM_ALERT, role: "alertdialog", name: lines[0], box, visible: true, modal: true, children };
      }
    })
  ),
  /***/
  84621: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Bq: () => (
          /* binding */
          flatten
        ),
        /* harmony export */
        Gw: () => (
          /* binding */
          ancestorsOf
        ),
        /* harmony export */
        PJ: () => (
          /* binding */
          parseSource
        ),
        /* harmony export */
        UO: () => (
          /* binding */
          isWithin
        )
        /* harmony export */
      });
      var fast_xml_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41143);
      var fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75824);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const PREFIX = "XCUIElementType";
      const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
      const parser = new fast_xml_parser__WEBPACK_IMPORTED_MODULE_1__.A({
        preserveOrder: true,
        ignoreAttributes: false,
        attributeNamePrefix: "",
        trimValues: false,
        processEntities: false,
        maxNestedTags: 1e3
      });
      function parseSource(xml) {
        const top = typeof xml === "string" && fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__.iI.validate(xml.trim()) === true ? parser.parse(xml) : [];
        const [root] = elementsAmong(top);
        if (root)
          return toElement(root, "0");
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("app", "WebDriverAgent gave no readable tree of the screen.");
      }
      function flatten(element) {
        return [element, ...element.children.flatMap(flatten)];
      }
      function ancestorsOf(element) {
        const ancestors = [];
        for (let above = element.parent; above; above = above.parent)
          ancestors.push(above);
        return ancestors;
      }
      function isWithin(element, container) {
        return element === container || element.ref.startsWith(`${container.ref}.`);
      }
      function elementsAmong(nodes) {
        return nodes.flatMap((node) => {
          const tag = tagOf(node);
          if (tag.startsWith(PREFIX))
            return node;
          return Array.isArray(node[tag]) ? elementsAmong(node[tag]) : [];
        });
      }
      function tagOf(node) {
        return Object.keys(node).find((key) => key !== ":@") ?? "";
      }
      function toElement(node, ref, parent) {
        const attributes = node[":@"] ?? {};
        const text = (key) => decode(attributes[key] ?? "") || void 0;
        const number = (key) => Math.abs(Number(attributes[key])) < 1e7 ? Number(attributes[key]) : 0;
        const element = {
          ref,
          type: tagOf(node).slice(PREFIX.length),
          name: text("name"),
          label: text("label"),
          value: text("value"),
          placeholder: text("placeholderValue"),
          traits: text("traits")?.split(/,\s*/) ?? [],
          enabled: attributes.enabled !== "false",
          saidVisible: attributes.visible !== "false",
          accessible: attributes.accessible === "true",
          box: { x: number("x"), y: number("y"), width: number("width"), height: number("height") },
          bundleId: text("bundleId"),
          parent,
          children: []
        };
        const children = elementsAmong(node[tagOf(node)] ?? []);
        element.children = children.map((child, index) => toElement(child, `${ref}.${index}`, element));
        return element;
      }
      function decode(text) {
        return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name ?? ""] ?? whole);
      }
    })
  ),
  /***/
  9482: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        C: () => (
          /* binding */
          findSimulator
        ),
        /* harmony export */
        Hb: () => (
          /* binding */
          bootSimulator
        ),
        /* harmony export */
        yn: () => (
          /* binding */
          describeSimulator
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63619);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _support_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16484);
      var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);
      const deviceSchema = zod_mini__WEBPACK_IMPORTED_MODULE_3__.Ikc({
        udid: zod_mini__WEBPACK_IMPORTED_MODULE_3__.YjP(),
        name: zod_mini__WEBPACK_IMPORTED_MODULE_3__.YjP(),
        state: zod_mini__WEBPACK_IMPORTED_MODULE_3__.YjP(),
        isAvailable: zod_mini__WEBPACK_IMPORTED_MODULE_3__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_3__.zMY())
      });
      const listingSchema = zod_mini__WEBPACK_IMPORTED_MODULE_3__.Ikc({ devices: zod_mini__WEBPACK_IMPORTED_MODULE_3__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_3__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_3__.YOg(deviceSchema)) });
      async function findSimulator(wanted, host) {
        const simulators = await listSimulators(host);
        const sdk = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.qI)(["xcrun", "--sdk", "iphonesimulator", "--show-sdk-version"], host).catch(() => void 0);
        return chooseSimulator(simulators, wanted, sdk?.ok ? sdk.stdout.trim() : void 0);
      }
      function parseSimulators(json) {
        let devices;
        try {
          ({ devices } = listingSchema.parse(JSON.parse(json.slice(json.indexOf("{")))));
        } catch {
          throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.Lu)("simctl's list of simulators cannot be read.", json);
        }
        return Object.entries(devices).flatMap(([runtime, list]) => {
          const version = /\biOS[- ](\d+)[-.](\d+)/.exec(runtime)?.slice(1).join(".");
          if (!version)
            return [];
          return list.filter(({ isAvailable }) => isAvailable !== false).map(({ udid, name, state }) => ({ udid, name, version, booted: state === "Booted" }));
        });
      }
      function chooseSimulator(simulators, wanted, sdk) {
        const isSdk = ({ version }) => Number(`${sdk}.`.startsWith(`${version}.`));
        const ranked = simulators.toSorted((a, b) => Number(b.booted) - Number(a.booted) || isSdk(b) - isSdk(a) || b.version.localeCompare(a.version, "en", { numeric: true }));
        const [best] = ranked;
        if (!best) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("toolchain", "Xcode has no iOS simulator.", {
            hint: 'Install one with "xcodebuild -downloadPlatform iOS".'
          });
        }
        if (!wanted || wanted === "booted") {
          const booted = ranked.filter((simulator) => simulator.booted);
          if (booted.length <= 1)
            return booted[0] ?? ranked.find(({ name }) => name.startsWith("iPhone")) ?? best;
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("usage", `Several simulators are booted: ${booted.map(describeSimulator).join(", ")}.`, {
            hint: 'Name one with --device, or with "device:" in the frontmatter.'
          });
        }
        const key = wanted.toLowerCase().replace(/\s+/g, " ").trim();
        const found = ranked.find((simulator) => namesOf(simulator).some((name) => name.toLowerCase() === key));
        if (found)
          return found;
        const names = [...new Set(ranked.map(({ name }) => name))];
        const guess = (0, _support_nearest_js__WEBPACK_IMPORTED_MODULE_1__.p)(wanted, names);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("usage", `No available iOS simulator is called "${wanted}".`, {
          hint: `${guess ? `Did you mean "${guess}"? ` : ""}There are: ${names.join(", ")}.`
        });
      }
      function describeSimulator({ name, version }) {
        return `${name} (${version})`;
      }
      async function bootSimulator(simulator, host) {
        if (simulator.booted)
          return;
        host.log(`Booting ${describeSimulator(simulator)}.`);
        const failure = `${describeSimulator(simulator)} did not boot.`;
        let said = "";
        for (const args of [
          ["boot", simulator.udid],
          ["bootstatus", simulator.udid, "-b"]
        ]) {
          const { ok, output } = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.qI)(["xcrun", "simctl", ...args], host, 10 * _xcode_js__WEBPACK_IMPORTED_MODULE_2__.kg);
          if (!ok && !/current state: Boot(ed|ing)/.test(output))
            throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.Lu)(failure, output);
          said = output;
        }
        const isUp = (await listSimulators(host)).some(({ udid, booted }) => booted && udid === simulator.udid);
        if (!isUp)
          throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.Lu)(failure, said);
      }
      async function listSimulators(host) {
        const { ok, stdout, output } = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.qI)(["xcrun", "simctl", "list", "devices", "-j"], host);
        if (!ok)
          throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.Lu)("simctl could not list the simulators.", output);
        return parseSimulators(stdout);
      }
      function namesOf(simulator) {
        return [simulator.udid, simulator.name, describeSimulator(simulator), `${simulator.name} (iOS ${simulator.version})`];
      }
    })
  ),
  /***/
  59066: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        L: () => (
          /* binding */
          ensureWdaBuild
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
      var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
      var _wda_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44060);
      var _xcode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38196);
      const PACKAGE = `appium-webdriveragent@${_wda_cache_js__WEBPACK_IMPORTED_MODULE_5__.ks}`;
      async function ensureWdaBuild(simulator, host) {
        const { folder, key } = await (0, _wda_cache_js__WEBPACK_IMPORTED_MODULE_5__.zz)(host.env);
        const products = (0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, key);
        const cached = await findTestRun(products);
        if (cached)
          return cached;
        const work = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0, node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), "haiku-wda-"));
        try {
          await keep(await build(await fetchProject(work, host), work, simulator, host), products);
        } finally {
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(work, { recursive: true, force: true });
        }
        const built = await findTestRun(products);
        if (built)
          return built;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("toolchain", "xcodebuild reported success, but left no .xctestrun file for WebDriverAgent.");
      }
      async function fetchProject(work, host) {
        host.log(`Fetching WebDriverAgent ${_wda_cache_js__WEBPACK_IMPORTED_MODULE_5__.ks}.`);
        const pack = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_6__.qI)(["npm", "pack", PACKAGE, "--ignore-scripts", "--pack-destination", work], host);
        const name = (await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(work)).find((file) => file.endsWith(".tgz"));
        if (!pack.ok || !name)
          throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_6__.Lu)(`npm could not fetch ${PACKAGE}.`, pack.output);
        const archive = (0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(work, name);
        const hash = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha512").update(await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(archive));
        if (`sha512-${hash.digest("base64")}` !== _wda_cache_js__WEBPACK_IMPORTED_MODULE_5__.pS) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("toolchain", `The ${PACKAGE} that the registry gave does not have the pinned checksum.`, {
            hint: 'It was not built. Check the registry that "npm config get registry" names.'
          });
        }
        const unpack = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_6__.qI)(["tar", "-xzf", archive, "-C", work], host);
        if (!unpack.ok)
          throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_6__.Lu)(`${PACKAGE} could not be unpacked.`, unpack.output);
        return (0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(work, "package/WebDriverAgent.xcodeproj");
      }
      async function build(project, work, simulator, host) {
        host.log("Building WebDriverAgent. This takes some minutes, once for each Xcode.");
        const derived = (0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(work, "derived");
        const { ok, output } = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_6__.qI)([
          "xcodebuild",
          "build-for-testing",
          ...["-project", project, "-scheme", "WebDriverAgentRunner"],
          ...["-derivedDataPath", derived, "-destination", `id=${simulator.udid}`],
          // The oldest that it supports, so that one build serves every simulator.
          "IPHONEOS_DEPLOYMENT_TARGET=15.0",
          ...["GCC_TREAT_WARNINGS_AS_ERRORS=0", "COMPILER_INDEX_STORE_ENABLE=NO", "CODE_SIGNING_ALLOWED=NO"]
        ], host, 15 * _xcode_js__WEBPACK_IMPORTED_MODULE_6__.kg);
        if (!ok)
          throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_6__.Lu)("WebDriverAgent did not build.", output);
        return (0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(derived, "Build/Products");
      }
      async function keep(built, products) {
        const partial = `${products}.${process.pid}`;
        await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(partial, { recursive: true });
        try {
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.cp)(built, partial, { recursive: true, verbatimSymlinks: true });
          if (await findTestRun(products))
            return;
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(products, { recursive: true, force: true });
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(partial, products);
        } finally {
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { recursive: true, force: true });
        }
      }
      async function findTestRun(products) {
        const name = (await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(products).catch(() => [])).find((file) => /^[^.].*\.xctestrun$/.test(file));
        return name && (0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(products, name);
      }
    })
  ),
  /***/
  44060: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        ks: () => (
          /* binding */
          WDA_VERSION
        ),
        /* harmony export */
        pS: () => (
          /* binding */
          WDA_INTEGRITY
        ),
        /* harmony export */
        zz: () => (
          /* binding */
          wdaCache
        )
        /* harmony export */
      });
      var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);
      const WDA_VERSION = "16.12.7";
      const WDA_INTEGRITY = "sha512-dmnH00b2Xe8Ssjwcpo603tFgM3UWtj2LOIH29S0jzDTKx1XkjkWEdH6my/TCsoMkLsF73V8VqmGi4kxZYT8ePA==";
      async function wdaCache(env) {
        const folder = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(env.HAIKU_WDA_DIR || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.HOME || (0, node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), "Library/Caches/haiku/wda"));
        return { folder, key: `haiku-wda-${WDA_VERSION}-${await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.z8)(env)}-${process.arch}` };
      }
    })
  ),
  /***/
  52195: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CT: () => (
          /* binding */
          WdaClient
        ),
        /* harmony export */
        Dj: () => (
          /* binding */
          WdaError
        ),
        /* harmony export */
        Xd: () => (
          /* binding */
          isWdaError
        ),
        /* harmony export */
        bW: () => (
          /* binding */
          elementIdOf
        )
        /* harmony export */
      });
      var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
      var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _xcode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38196);
      const ROUTES = (
        /* unused pure expression or super */
        null
      );
      class WdaError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF {
        kind;
        constructor(kind, message) {
          super("app", message);
          this.kind = kind;
        }
      }
      function isWdaError(error, ...kinds) {
        return error instanceof WdaError && kinds.includes(error.kind);
      }
      function elementIdOf(reference) {
        const ids2 = reference ?? {};
        return ids2["element-6066-11e4-a52e-4f735466cecf"] ?? ids2.ELEMENT;
      }
      const COMMAND_LIMIT_MS = 2 * _xcode_js__WEBPACK_IMPORTED_MODULE_3__.kg;
      const BRIEF_LIMIT_MS = 2e3;
      class WdaClient {
        #base;
        #host;
        #sessionId = "";
        constructor(base, host) {
          this.#base = base;
          this.#host = host;
        }
        /** Ends any other session, and starts the app afresh. */
        async openSession(bundleId) {
          const capabilities = { alwaysMatch: { bundleId, forceAppLaunch: true, shouldTerminateApp: true } };
          const { sessionId } = await this.call("POST /session", { capabilities }) ?? {};
          if (typeof sessionId !== "string")
            throw this.#notWda("it gave no session id");
          this.#sessionId = sessionId;
        }
        /** Gives the reply's `value`. `uuid` is the element that the route is about. */
        call(route, body, uuid) {
          return this.#send(route, body, { uuid, limitMs: COMMAND_LIMIT_MS, signal: this.#host.signal });
        }
        /** Like `call`, but gives nothing for the errors in `excused`, or when the driver lacks the route. */
        async ask(route, body, ...excused) {
          try {
            return await this.call(route, body);
          } catch (error) {
            if (isWdaError(error, "unknown command", ...excused))
              return void 0;
            throw error;
          }
        }
        isReady() {
          return this.#send("GET /status", void 0, { limitMs: 5 * BRIEF_LIMIT_MS, signal: this.#host.signal }).then((status) => status?.ready !== false, () => false);
        }
        /** For cleaning up: brief, sent even after Ctrl-C, and never an error. */
        async windDown(route) {
          await this.#send(route, void 0, { limitMs: BRIEF_LIMIT_MS }).catch(() => {
          });
        }
        async #send(route, body, call) {
          const started = Date.now();
          const { status, text } = await this.#exchange(route, body, call).catch((cause) => {
            if (call.signal?.aborted)
              throw (0, _xcode_js__WEBPACK_IMPORTED_MODULE_3__.VM)();
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("app", `WebDriverAgent at ${this.#base.origin} does not answer: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(cause)}`, {
              cause,
              hint: "It may have crashed, or the simulator may have shut down."
            });
          });
          if (route !== "GET S/screenshot")
            this.#host.trace?.write("wda", { route, status, ms: Date.now() - started });
          const reply = parseReply(text);
          if (!reply) {
            if (status === 404)
              throw new WdaError("unknown command", `WebDriverAgent has no route ${route}.`);
            throw this.#notWda(`${route} gave status ${status} and no JSON`);
          }
          const { error, message } = reply.value ?? {};
          if (status === 200 && typeof error !== "string") {
            return route === "POST /session" ? { sessionId: reply.sessionId, ...reply.value } : reply.value;
          }
          const said = String(message ?? error ?? `status ${status}`).slice(0, 500);
          if (/possibly crashed/.test(said))
            throw new WdaError("crashed", `The app is not running. ${said}`);
          throw new WdaError(String(error), `WebDriverAgent refused ${route.replace(" S/", " /")}: ${said}`);
        }
        #exchange(route, body, call) {
          const [method, pattern = ""] = route.split(" ");
          const path = pattern.replace(/^S/, `/session/${encodeURIComponent(this.#sessionId)}`).replace(":uuid", encodeURIComponent(call.uuid ?? ""));
          const url = new URL(this.#base.pathname.replace(/\/+$/, "") + path, this.#base);
          if (route === "GET S/source")
            url.search = "format=xml";
          const payload = method === "POST" ? Buffer.from(JSON.stringify(body ?? {})) : void 0;
          const headers = payload && { "content-type": "application/json; charset=utf-8", "content-length": payload.length };
          const options = { method, headers, agent: false, signal: call.signal, timeout: call.limitMs };
          return new Promise((resolve, reject) => {
            const request = (url.protocol === "https:" ? node_https__WEBPACK_IMPORTED_MODULE_1__.request : node_http__WEBPACK_IMPORTED_MODULE_0__.request)(url, options, (response) => {
              const chunks = [];
              response.on("data", (chunk) => chunks.push(chunk));
              response.on("error", reject);
              response.on("end", () => resolve({ status: response.statusCode ?? 0, text: Buffer.concat(chunks).toString() }));
            });
            request.on("timeout", () => request.destroy(new Error(`no reply in ${call.limitMs / 1e3} s`)));
            request.on("error", reject);
            request.end(payload);
          });
        }
        #notWda(reason) {
          return new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("app", `What answers at ${this.#base.origin} is not WebDriverAgent: ${reason}.`);
        }
      }
      function parseReply(text) {
        try {
          const reply = JSON.parse(text);
          return reply && typeof reply === "object" && "value" in reply ? reply : void 0;
        } catch {
          return void 0;
        }
      }
    })
  ),
  /***/
  38196: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Lu: () => (
          /* binding */
          toolFailure
        ),
        /* harmony export */
        VM: () => (
          /* binding */
          interrupted
        ),
        /* harmony export */
        kg: () => (
          /* binding */
          MINUTE_MS
        ),
        /* harmony export */
        qI: () => (
          /* binding */
          runTool
        ),
        /* harmony export */
        z8: () => (
          /* binding */
          xcodeBuildNumber
        )
        /* harmony export */
      });
      var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4434);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const MINUTE_MS = 6e4;
      const NO_XCODE = /unable to find utility|requires Xcode|invalid active developer path|no developer tools/i;
      async function runTool([program, ...args], host, timeoutMs = 2 * MINUTE_MS) {
        const result = await (0, execa__WEBPACK_IMPORTED_MODULE_1__.Ho)(program, args, {
          env: host.env,
          extendEnv: false,
          stdin: "ignore",
          all: true,
          reject: false,
          timeout: timeoutMs,
          cancelSignal: host.signal
        });
        host.trace?.write(program, { args, exitCode: result.exitCode, ms: Math.round(result.durationMs) });
        if (result.isCanceled)
          throw interrupted();
        const output = result.timedOut ? `It did not finish in ${timeoutMs / 1e3} s.` : result.all || result.shortMessage;
        if (program.startsWith("xc") && result.failed && (result.code === "ENOENT" || NO_XCODE.test(output ?? ""))) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("toolchain", `iOS needs macOS with Xcode and a simulator, and ${program} cannot run here.`, {
            hint: [
              'On a Mac, install Xcode and run "sudo xcode-select --switch /Applications/Xcode.app".',
              "Or set HAIKU_WDA_URL to the address of a running WebDriverAgent.",
              '"haiku compile" and "haiku check" need neither.'
            ].join("\n")
          });
        }
        return { ok: !result.failed, stdout: result.stdout ?? "", output: output ?? "" };
      }
      async function xcodeBuildNumber(env) {
        const { stdout } = await runTool(["xcodebuild", "-version"], { env });
        return (/Build version (\w+)/.exec(stdout) ?? /Xcode ([\d.]+)/.exec(stdout))?.[1] ?? "unknown";
      }
      function toolFailure(message, output) {
        const lines = output.split("\n").filter((line) => line.trim() !== "");
        const errors = lines.slice(0, -8).filter((line) => /\berror:/.test(line));
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("toolchain", message, { hint: [...errors.slice(0, 5), ...lines.slice(-8)].join("\n") });
      }
      function interrupted() {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("interrupted", "The run was interrupted.");
      }
    })
  ),
  /***/
  33839: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        f: () => (
          /* binding */
          fail
        ),
        /* harmony export */
        p: () => (
          /* binding */
          StepFailure
        )
        /* harmony export */
      });
      class StepFailure extends Error {
        problem;
        name = "StepFailure";
        constructor(problem) {
          super(problem.message);
          this.problem = problem;
        }
      }
      function fail(message, hint) {
        throw new StepFailure({ message, hint });
      }
    })
  )
};
