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
const id = 5224;
const ids = [5224];
const modules = {
  /***/
  35224: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        checkIos: () => (
          /* binding */
          checkIos
        ),
        /* harmony export */
        installIos: () => (
          /* binding */
          installIos
        )
        /* harmony export */
      });
      var _simulators_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9482);
      var _wda_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59066);
      var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);
      async function checkIos(env) {
        const xcode = await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.z8)(env);
        return `Xcode build ${xcode}, ${(0, _simulators_js__WEBPACK_IMPORTED_MODULE_0__.yn)(await (0, _simulators_js__WEBPACK_IMPORTED_MODULE_0__.C)(void 0, { env, log() {
        } }))}`;
      }
      async function installIos(env, log) {
        const host = { env, log };
        await (0, _wda_build_js__WEBPACK_IMPORTED_MODULE_1__.L)(await (0, _simulators_js__WEBPACK_IMPORTED_MODULE_0__.C)(void 0, host), host);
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
  )
};
