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
const id = 2081;
const ids = [2081];
const modules = {
  /***/
  44462: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        main: () => (
          /* binding */
          main
        )
      });
      var yargs = __webpack_require__(67121);
      var assets = __webpack_require__(65725);
      var errors = __webpack_require__(75231);
      ;
      function defineCommand(definition) {
        return {
          register(cli, setExitCode) {
            cli.command([definition.usage, ...definition.aliases ?? []], definition.summary, definition.flags, async (flags) => {
              setExitCode(await definition.run(flags));
            });
          }
        };
      }
      ;
      const cacheCommand = defineCommand({
        usage: "cache <action>",
        summary: "Show or empty the compile cache",
        flags: (cli) => cli.positional("action", { choices: ["info", "clear"], demandOption: true }).option("cache-dir", { type: "string", requiresArg: true, describe: "The compile cache [.haiku/cache]" }).option("json", { type: "boolean", describe: "Print JSON" }),
        async run({ action, cacheDir, json }) {
          const { clearCache, describeCache } = await Promise.all(
            /* import() */
            [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(5251)]
          ).then(__webpack_require__.bind(__webpack_require__, 55251));
          const options = { cwd: process.cwd(), env: process.env, paths: [], cacheDir };
          const { data, text } = action === "clear" ? clearCache(options) : describeCache(options);
          console.log(json ? JSON.stringify(data, null, 2) : text);
          return 0;
        }
      });
      var report_text = __webpack_require__(87358);
      var run_flags = __webpack_require__(81161);
      ;
      const checkCommand = defineCommand({
        usage: "check [paths..]",
        summary: "Show how each sentence is read; needs no app",
        flags: (cli) => cli.positional("paths", { type: "string", array: true, describe: "Specs, folders or globs [all specs]" }).options({
          json: { type: "boolean", describe: "Print every sentence and its steps as JSON" },
          fix: { type: "boolean", describe: "Write what the model read into the specs, so that they need no model" },
          fresh: { type: "boolean", describe: "Ask the model again, rather than show the readings that were kept" },
          ...run_flags.X$,
          ...run_flags.Wt
        }),
        async run(flags) {
          const [{ check, isWhollyUnderstood }, { renderReadings }, { withSession }] = await Promise.all([
            Promise.all(
              /* import() */
              [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(4572), __webpack_require__.e(2500)]
            ).then(__webpack_require__.bind(__webpack_require__, 77337)),
            __webpack_require__.e(
              /* import() */
              9208
            ).then(__webpack_require__.bind(__webpack_require__, 29208)),
            __webpack_require__.e(
              /* import() */
              1474
            ).then(__webpack_require__.bind(__webpack_require__, 51474))
          ]);
          const options = {
            cwd: process.cwd(),
            env: process.env,
            paths: flags.paths ?? [],
            vars: (0, run_flags.Bk)(flags),
            model: flags.model,
            fresh: flags.fresh
          };
          const result = await withSession({ command: "check", trace: false }, (session) => check(options, session, flags));
          for (const { path, fixed } of result.specs)
            if (fixed)
              console.error(`${path}: ${(0, report_text.U9)(fixed, "sentence")} rewritten.`);
          console.log(flags.json ? JSON.stringify(result, null, 2) : renderReadings(result));
          return isWhollyUnderstood(result) ? 0 : 2;
        }
      });
      ;
      const compileCommand = defineCommand({
        usage: "compile [paths..]",
        summary: "Bring artifacts up to date",
        flags: (cli) => cli.positional("paths", { type: "string", array: true, describe: "Specs, folders or globs [all specs]" }).options(run_flags.WB),
        run: async (flags) => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(4572), __webpack_require__.e(6240), __webpack_require__.e(2943), __webpack_require__.e(2805)]
        ).then(__webpack_require__.bind(__webpack_require__, 32315))).runAndReport("compile", flags)
      });
      ;
      const exportCommand = defineCommand({
        usage: "export <specs..>",
        summary: "Write web specs as Playwright Test files",
        flags: (cli) => cli.positional("specs", { type: "string", array: true, demandOption: true, describe: "Web specs, folders or globs" }).options({
          output: { ...run_flags.WB["output-dir"], alias: "o", describe: "A .ts file or a folder [beside each spec]" },
          url: run_flags.WB.url,
          tag: { ...run_flags.WB.tag, describe: "Export scenarios with this tag; !tag leaves them out" },
          flow: { ...run_flags.WB.flow, describe: "Export scenarios with this name, or with this in their name" },
          frames: { type: "boolean", describe: "Look in every frame [if the artifact shows that a step acts in one]" },
          force: { type: "boolean", describe: "Replace files that are there" }
        }),
        async run({ specs, output, url, tag, flow, frames, force }) {
          const [{ exportSpecs }, { withSession }] = await Promise.all([
            Promise.all(
              /* import() */
              [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(7941), __webpack_require__.e(2559), __webpack_require__.e(4572), __webpack_require__.e(9468), __webpack_require__.e(3001), __webpack_require__.e(2492)]
            ).then(__webpack_require__.bind(__webpack_require__, 69347)),
            __webpack_require__.e(
              /* import() */
              1474
            ).then(__webpack_require__.bind(__webpack_require__, 51474))
          ]);
          const request = { cwd: process.cwd(), env: {}, paths: specs, url, tags: tag, flows: flow, output, frames, force };
          const { files, problems } = await withSession({ command: "export", trace: false }, (session) => exportSpecs(request, session));
          if (problems.length > 0) {
            console.error(`${problems.map(errors.Wk).join("\n")}
Nothing was written.`);
            return 2;
          }
          for (const { file, grounded, variables } of files) {
            console.log(`Wrote ${file}`);
            if (!grounded)
              console.log('  Its locators come from the sentences alone. After "haiku compile" they come from the app.');
            if (variables.length > 0)
              console.log(`  It needs ${variables.join(", ")} in the environment.`);
          }
          return 0;
        }
      });
      var external_node_path_ = __webpack_require__(76760);
      ;
      const HOSTS = { type: "string", array: true, requiresArg: true };
      const extractCommand = defineCommand({
        usage: "extract <input>",
        summary: "Turn a recording or a Playwright trace into context for people and agents",
        flags: (cli) => cli.positional("input", { type: "string", demandOption: true, describe: "A trace, a cast, or a recording's folder" }).options({
          output: {
            alias: "o",
            type: "string",
            requiresArg: true,
            default: "haiku-extract",
            describe: "The folder to write"
          },
          "include-hosts": { ...HOSTS, describe: "Keep only the requests to these hosts, parted by commas" },
          "exclude-hosts": { ...HOSTS, describe: "Leave out the requests to these hosts" }
        }),
        async run({ input, output, includeHosts, excludeHosts }) {
          const { extract } = await Promise.all(
            /* import() */
            [__webpack_require__.e(3619), __webpack_require__.e(9370), __webpack_require__.e(6566)]
          ).then(__webpack_require__.bind(__webpack_require__, 26566));
          const paths = { input: (0, external_node_path_.resolve)(input), outputDir: (0, external_node_path_.resolve)(output), cwd: process.cwd() };
          const { files, warnings } = await extract({ ...paths, includeHosts, excludeHosts });
          for (const warning of warnings)
            console.error(`Warning: ${warning}`);
          for (const name of files)
            console.log((0, external_node_path_.join)(output, name));
          return 0;
        }
      });
      ;
      const importCommand = defineCommand({
        usage: "import <files..>",
        summary: "Convert Flowcheck, Rondar or sekko files to specs",
        flags: (cli) => cli.positional("files", { type: "string", array: true, demandOption: true, describe: "JSON files, or their folder" }).options({
          output: { ...run_flags.WB["output-dir"], alias: "o", describe: "The folder for the specs [beside each file]" },
          "bootstrap-file": {
            ...run_flags.WB.auth,
            group: "Options:",
            describe: "Rondar's sign-in [QA_INIT_BOOTSTRAP.json beside the file]"
          },
          bootstrap: { type: "boolean", describe: "--no-bootstrap leaves Rondar's sign-in out" },
          force: { type: "boolean", describe: "Replace specs that are there" }
        }),
        async run({ files, output, bootstrap, bootstrapFile, force }) {
          const { importFiles } = await Promise.all(
            /* import() */
            [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(9370), __webpack_require__.e(7941), __webpack_require__.e(3941), __webpack_require__.e(3315), __webpack_require__.e(2347), __webpack_require__.e(8090)]
          ).then(__webpack_require__.bind(__webpack_require__, 1724));
          const request = {
            cwd: process.cwd(),
            paths: files,
            outputDir: output,
            bootstrap: bootstrap !== false && bootstrapFile,
            force
          };
          const { specs, empty } = await importFiles(request);
          for (const file of empty)
            console.error(`${file} holds no flow.`);
          for (const { file, problems, notes, secretNames } of specs) {
            console.log(`Wrote ${file}`);
            for (const { message, position } of notes)
              console.log(`  ${(0, errors.Wk)({ message: `Note: ${message}`, position })}`);
            for (const { message, position } of problems)
              console.log(`  ${(0, errors.Wk)({ message: `Not carried over: ${message}`, position })}`);
            if (secretNames.length > 0)
              console.log(`  Secrets were left out. Set ${secretNames.join(", ")} in the environment or in .env.`);
            if (problems.length > 0)
              console.log(`  It will not run until each TODO line is mended (${problems.length} in all).`);
          }
          return 0;
        }
      });
      var spec = __webpack_require__(50701);
      ;
      const initCommand = defineCommand({
        usage: "init",
        summary: "Write a config, a first spec and a workflow that suit this project",
        flags: (cli) => cli.option("target", { choices: spec.H, describe: "What the first spec tests [what is found]" }).option("url", { type: "string", requiresArg: true, describe: "The address of the app" }).option("start", { type: "string", requiresArg: true, describe: "The command that starts the app" }).option("action", {
          type: "string",
          default: "org/haiku-action@v1",
          describe: "The Action, as the workflow names it"
        }),
        async run({ target, url, start, action }) {
          const { initProject } = await Promise.all(
            /* import() */
            [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(656)]
          ).then(__webpack_require__.bind(__webpack_require__, 70656));
          console.log(await initProject(process.cwd(), { target, url, start, action }));
          return 0;
        }
      });
      ;
      const modelCommand = defineCommand({
        usage: "model <action> [name]",
        summary: "Fetch or list the local models that read what the grammar cannot",
        flags: (cli) => cli.positional("action", { choices: ["pull", "list"], demandOption: true }).positional("name", { type: "string", describe: "A listed model, or the address of a GGUF file [the default]" }).option("sha256", { type: "string", requiresArg: true, describe: "The checksum that the file must have" }).option("json", { type: "boolean", describe: "Print the list as JSON" }),
        async run({ action, name, sha256, json }) {
          const [{ listModels, pullModel, renderModels }, { withSession }] = await Promise.all([
            __webpack_require__.e(
              /* import() */
              5483
            ).then(__webpack_require__.bind(__webpack_require__, 85483)),
            __webpack_require__.e(
              /* import() */
              1474
            ).then(__webpack_require__.bind(__webpack_require__, 51474))
          ]);
          const { env } = process;
          if (action === "list") {
            const models = listModels(env);
            console.log(json ? JSON.stringify({ version: 1, models }, null, 2) : renderModels(models));
            return 0;
          }
          console.log(await withSession({ command: "model", trace: false }, (run) => pullModel({ ...run, name, sha256, env })));
          return 0;
        }
      });
      ;
      const profileCommand = defineCommand({
        usage: "profile <action> [name]",
        summary: "List or remove the browser profiles of record-web",
        flags: (cli) => cli.positional("action", { choices: ["list", "rm"], demandOption: true }).positional("name", { type: "string", describe: "The profile to remove" }),
        async run({ action, name }) {
          const { listProfiles, removeProfile } = await __webpack_require__.e(
            /* import() */
            50
          ).then(__webpack_require__.bind(__webpack_require__, 60050));
          if (action === "rm") {
            removeProfile(name);
            console.log(`Removed the profile ${name}.`);
            return 0;
          }
          const names = listProfiles();
          if (names.length > 0)
            console.log(names.join("\n"));
          else
            console.error("There are no profiles. Make one with: haiku record-web URL --profile NAME");
          return 0;
        }
      });
      ;
      const reciteCommand = defineCommand({
        usage: "recite [paths..]",
        summary: "Run specs, compiling those that need it",
        flags: (cli) => cli.positional("paths", { type: "string", array: true, describe: "Specs, artifacts, folders or globs [all specs]" }).options(run_flags.WB).option("watch", {
          type: "boolean",
          group: "Running:",
          describe: "Run again when a spec or a source file changes"
        }),
        run: async (flags) => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(4572), __webpack_require__.e(6240), __webpack_require__.e(2943), __webpack_require__.e(2805)]
        ).then(__webpack_require__.bind(__webpack_require__, 32315))).runAndReport("recite", flags)
      });
      ;
      const ATTACH_FLAGS = {
        headless: { type: "boolean", describe: "Show no window, for a program that attaches through --debug-port" },
        "debug-port": { type: "number", requiresArg: true, describe: "Let programs drive the browser on this loopback port" }
      };
      ;
      const WEB_TEXT = { ...run_flags.WB.url, group: "Web:" };
      const WEB_TOGGLE = { group: "Web:", type: "boolean" };
      const WEB_FLAGS = {
        url: { ...WEB_TEXT, describe: "The address, if it is not the subject [HAIKU_URL or QA_PREVIEW_URL]" },
        name: { ...WEB_TEXT, describe: "The name of the first flow" },
        validate: { ...WEB_TOGGLE, describe: "--no-validate saves a flow without replaying it, which repeats its effects" },
        "drop-failed": { ...WEB_TOGGLE, describe: "Drop a flow whose replay fails, rather than save it with a note" },
        resume: { ...WEB_TOGGLE, describe: "Go on with the draft that an interrupted recording left" },
        "by-position": { ...WEB_TOGGLE, describe: "Choose options by their position, not by their text" },
        auth: { ...run_flags.WB.auth, group: "Web:" },
        viewport: { ...WEB_TEXT, describe: "The page's size [1280x720]" },
        headless: { ...ATTACH_FLAGS.headless, group: "Web:" },
        "debug-port": { ...ATTACH_FLAGS["debug-port"], group: "Web:" },
        ...run_flags.X$
      };
      const recordCommand = defineCommand({
        usage: "record [subject..]",
        summary: "Watch a real session and write the spec",
        flags: (cli) => cli.parserConfiguration({
          "unknown-options-as-args": true,
          "populate--": true,
          "parse-positional-numbers": false,
          "greedy-arrays": false
        }).positional("subject", {
          type: "string",
          array: true,
          describe: "An address, a bundle id with or without a device name, or a command"
        }).options({
          output: { ...run_flags.WB["output-dir"], alias: "o", describe: "The spec to write [named after the subject]" },
          force: { group: "Output:", type: "boolean", describe: "Replace the spec if it exists" },
          "max-examples": {
            group: "Output:",
            type: "number",
            describe: "For a command: the most examples of one function [10, or up to 60 to cover its code]"
          },
          "output-dir": { ...run_flags.WB["output-dir"], describe: "The folder for screenshots [haiku-results]" },
          trace: { ...run_flags.WB.trace, describe: "Keep the trace log in this folder, or with --trace=PATH there" },
          device: run_flags.WB.device,
          model: {
            ...run_flags.WB.model,
            group: "App:",
            describe: "A local server whose vision model describes what has no label"
          },
          open: { group: "App:", type: "boolean", describe: "--no-open only prints the address of the iOS recorder" },
          ...WEB_FLAGS
        }),
        async run(flags) {
          const [{ record }, { classifySubject }, { displayPath }, { withSession }] = await Promise.all([
            __webpack_require__.e(
              /* import() */
              9170
            ).then(__webpack_require__.bind(__webpack_require__, 9170)),
            __webpack_require__.e(
              /* import() */
              1478
            ).then(__webpack_require__.bind(__webpack_require__, 41478)),
            __webpack_require__.e(
              /* import() */
              3532
            ).then(__webpack_require__.bind(__webpack_require__, 13532)),
            __webpack_require__.e(
              /* import() */
              1474
            ).then(__webpack_require__.bind(__webpack_require__, 51474))
          ]);
          const options = { ...flags, cwd: process.cwd(), env: process.env, vars: (0, run_flags.Bk)(flags) };
          const words = [...flags.subject ?? [], ...flags["--"] ?? []].map(String);
          if (words.length === 0)
            words.push(flags.url || process.env.HAIKU_URL || process.env.QA_PREVIEW_URL || "");
          const subject = classifySubject(words, options);
          const graceMs = subject.kind === "command" ? Number.POSITIVE_INFINITY : void 0;
          const { specs, exitCode } = await withSession({ command: "record", trace: flags.trace, graceMs }, (session) => record(subject, options, session));
          for (const spec2 of specs)
            console.log(displayPath(spec2));
          return exitCode;
        }
      });
      var shell_quote = __webpack_require__(97781);
      ;
      const KEYTERM_FLAG = {
        keyterm: {
          type: "string",
          array: true,
          requiresArg: true,
          describe: "A name or term that the transcriber should expect; repeat it, or part several with commas"
        }
      };
      const CAPTURE_FLAGS = {
        output: {
          alias: "o",
          type: "string",
          requiresArg: true,
          default: "haiku-recording",
          describe: "The folder to save in"
        },
        narrate: { type: "boolean", describe: "Record the microphone through SoX, and transcribe it afterwards" },
        ...KEYTERM_FLAG
      };
      const CAPTURE_SESSION = { trace: false, graceMs: Number.POSITIVE_INFINITY };
      ;
      const recordTerminalCommand = defineCommand({
        usage: "record-terminal",
        summary: "Capture a shell session as an asciicast",
        flags: (cli) => cli.options({
          ...CAPTURE_FLAGS,
          shell: { type: "string", requiresArg: true, describe: "bash or zsh, by name or path [$SHELL]" }
        }),
        async run({ output, shell, narrate, keyterm }) {
          const [{ captureTerminal }, { withSession }] = await Promise.all([
            Promise.all(
              /* import() */
              [__webpack_require__.e(3619), __webpack_require__.e(4434), __webpack_require__.e(9370), __webpack_require__.e(9432), __webpack_require__.e(1036), __webpack_require__.e(7040)]
            ).then(__webpack_require__.bind(__webpack_require__, 63643)),
            __webpack_require__.e(
              /* import() */
              1474
            ).then(__webpack_require__.bind(__webpack_require__, 51474))
          ]);
          const commands = await withSession({ command: "record-terminal", ...CAPTURE_SESSION }, (session) => captureTerminal({ folder: output, shell, narrate, keyterm, ...session }));
          console.log(`Saved ${commands} command${commands === 1 ? "" : "s"} in ${(0, external_node_path_.join)(output, "recording.cast")}.`);
          console.log(`Next: haiku extract ${(0, shell_quote.Z)(output)}`);
          return 0;
        }
      });
      ;
      const TEXT = { type: "string", requiresArg: true };
      const recordWebCommand = defineCommand({
        usage: "record-web <url>",
        aliases: ["trace"],
        summary: "Capture a browser session as a trace, a HAR and events",
        flags: (cli) => cli.positional("url", { type: "string", demandOption: true, describe: "Where to start" }).options({
          ...CAPTURE_FLAGS,
          auth: { ...TEXT, describe: "Start with this saved sign-in" },
          "save-auth": { ...TEXT, describe: "Save the sign-in to this file at the end" },
          viewport: { ...TEXT, describe: "A fixed page size, such as 1280x720" },
          profile: { ...TEXT, describe: "Use and keep the browser profile of this name" },
          "user-data-dir": { ...TEXT, describe: "Use and keep the browser profile in this folder" },
          "load-extension": { ...TEXT, array: true, describe: "Load the unpacked extension in this folder; repeatable" },
          "trace-extensions": { type: "boolean", describe: "Run and record the extensions that the profile has" },
          "system-screenshots": { type: "boolean", hidden: true },
          sanitize: { type: "boolean", hidden: true },
          connect: { type: "string", describe: "Record a running Chrome, at this DevTools address [port 9222]" },
          ...ATTACH_FLAGS
        }).conflicts("auth", ["profile", "user-data-dir", "connect", "load-extension"]).conflicts("connect", ["profile", "user-data-dir", "viewport", "debug-port", "load-extension"]).conflicts("profile", "user-data-dir"),
        async run(flags) {
          if (flags.sanitize === false || flags.systemScreenshots) {
            const flag = flags.systemScreenshots ? "--system-screenshots" : "--no-sanitize";
            throw new errors.fF("usage", `Haiku has no ${flag}, since it would write secrets to a file.`, {
              hint: "Leave it out. To keep a sign-in, use --save-auth or --profile."
            });
          }
          const [{ captureWeb }, { withSession }] = await Promise.all([
            Promise.all(
              /* import() */
              [__webpack_require__.e(3619), __webpack_require__.e(4434), __webpack_require__.e(9370), __webpack_require__.e(1306), __webpack_require__.e(663), __webpack_require__.e(2559), __webpack_require__.e(9468), __webpack_require__.e(3496), __webpack_require__.e(1036), __webpack_require__.e(3399)]
            ).then(__webpack_require__.bind(__webpack_require__, 56055)),
            __webpack_require__.e(
              /* import() */
              1474
            ).then(__webpack_require__.bind(__webpack_require__, 51474))
          ]);
          const events = await withSession({ command: "record-web", ...CAPTURE_SESSION }, (session) => captureWeb({ ...flags, ...session, folder: flags.output }));
          console.log(`Saved ${events} event${events === 1 ? "" : "s"} in ${flags.output}.`);
          console.log(`Next: haiku extract ${(0, shell_quote.Z)(flags.output)}`);
          return 0;
        }
      });
      ;
      const reportCommand = defineCommand({
        usage: "report <dirs..>",
        summary: "Merge the results of shards and jobs into one verdict",
        flags: (cli) => cli.positional("dirs", { type: "string", array: true, demandOption: true, describe: "Folders of results" }).option("output-dir", {
          type: "string",
          alias: "o",
          requiresArg: true,
          describe: "Where to write [haiku-results]"
        }).option("json", { type: "boolean", describe: "Print summary.json" }),
        async run({ dirs, outputDir, json }) {
          const { mergeFolders } = await Promise.all(
            /* import() */
            [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(2943), __webpack_require__.e(9059)]
          ).then(__webpack_require__.bind(__webpack_require__, 79059));
          const { renderTerminal } = await __webpack_require__.e(
            /* import() */
            4009
          ).then(__webpack_require__.bind(__webpack_require__, 54009));
          const { exitCodeOf } = await __webpack_require__.e(
            /* import() */
            8079
          ).then(__webpack_require__.bind(__webpack_require__, 28079));
          const { default: colors } = await __webpack_require__.e(
            /* import() */
            7336
          ).then(__webpack_require__.t.bind(__webpack_require__, 57336, 19));
          const merged = await mergeFolders(dirs, outputDir, process.cwd());
          const { result } = merged;
          console.log(json ? JSON.stringify(result, null, 2) : renderTerminal(result, { color: colors.isColorSupported, outputDir: merged.outputDir }));
          return exitCodeOf(result.status);
        }
      });
      ;
      const DEFAULT_MAX_PAGES = 50;
      const scanCommand = defineCommand({
        usage: "scan [url]",
        summary: "Crawl an app and write health specs",
        flags: (cli) => cli.positional("url", { type: "string", describe: "Where to start [HAIKU_URL, QA_PREVIEW_URL or the config's url]" }).options({
          "max-pages": (0, run_flags.U9)("Crawling:", `The most routes to visit [${DEFAULT_MAX_PAGES}]`, "max-pages", 1),
          exclude: { ...run_flags.WB.tag, group: "Crawling:", describe: "Leave out routes that start so; * is any text" },
          timeout: { ...run_flags.WB.timeout, group: "Crawling:" },
          ...run_flags.X$,
          auth: { ...run_flags.WB.auth, group: "Setting up:" },
          "record-bootstrap": { group: "Setting up:", type: "boolean", describe: "Record a set-up flow first" },
          "bootstrap-file": {
            ...run_flags.WB.auth,
            group: "Setting up:",
            describe: "The set-up flow: a .web.haiku spec or Rondar's JSON"
          },
          bootstrap: { group: "Setting up:", type: "boolean", describe: "--no-bootstrap runs no set-up flow" },
          force: { group: "Setting up:", type: "boolean", describe: "Replace the set-up flow that is there" },
          resume: { group: "Setting up:", type: "boolean", describe: "Go on with the draft of a set-up flow" },
          headless: { ...ATTACH_FLAGS.headless, group: "Setting up:" },
          "debug-port": { ...ATTACH_FLAGS["debug-port"], group: "Setting up:" },
          output: { ...run_flags.WB["output-dir"], alias: "o", describe: "A folder for the specs, or one spec [health]" },
          validate: { group: "Output:", type: "boolean", describe: "--no-validate writes the specs and compiles none" },
          trace: { ...run_flags.WB.trace, describe: "Keep the trace log in this folder, or with --trace=PATH there" }
        }).conflicts("auth", ["record-bootstrap", "bootstrap-file"]),
        async run(flags) {
          if (flags.bootstrap === false && flags.recordBootstrap) {
            throw new errors.fF("usage", "Give only one of --record-bootstrap and --no-bootstrap.");
          }
          const [{ scan }, { withSession }] = await Promise.all([Promise.all(
            /* import() */
            [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(9370), __webpack_require__.e(525), __webpack_require__.e(7941), __webpack_require__.e(2559), __webpack_require__.e(4572), __webpack_require__.e(9468), __webpack_require__.e(3001), __webpack_require__.e(6240), __webpack_require__.e(3941), __webpack_require__.e(551), __webpack_require__.e(3496), __webpack_require__.e(6574), __webpack_require__.e(3315), __webpack_require__.e(7942), __webpack_require__.e(6875)]
          ).then(__webpack_require__.bind(__webpack_require__, 26875)), __webpack_require__.e(
            /* import() */
            1474
          ).then(__webpack_require__.bind(__webpack_require__, 51474))]);
          const options = {
            ...flags,
            cwd: process.cwd(),
            env: process.env,
            vars: (0, run_flags.Bk)(flags),
            maxPages: flags.maxPages ?? DEFAULT_MAX_PAGES,
            exclude: (0, run_flags.F3)(flags.exclude ?? []),
            timeoutMs: flags.timeout
          };
          const { report, exitCode } = await withSession({ command: "scan", trace: flags.trace }, (session) => scan(options, session));
          console.log(report);
          return exitCode;
        }
      });
      ;
      const setupCommand = defineCommand({
        usage: "setup [tools..]",
        summary: "Check the tools that Haiku uses, and install those that the project needs",
        flags: (cli) => cli.positional("tools", {
          type: "string",
          array: true,
          describe: "Tools to check and install [what the specs need]"
        }).option("check", { type: "boolean", describe: "Install nothing" }).option("json", { type: "boolean", describe: "Print JSON" }),
        async run({ tools = [], check, json }) {
          const { isLacking, renderToolStates, setUp } = await Promise.all(
            /* import() */
            [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(4434), __webpack_require__.e(525), __webpack_require__.e(9964)]
          ).then(__webpack_require__.bind(__webpack_require__, 29964));
          const states = await setUp({
            cwd: process.cwd(),
            env: process.env,
            log: console.error,
            names: tools,
            install: !check
          });
          console.log(json ? JSON.stringify({ version: 1, tools: states }, null, 2) : renderToolStates(states));
          return states.some(isLacking) ? 2 : 0;
        }
      });
      ;
      const transcribeCommand = defineCommand({
        usage: "transcribe <audio>",
        summary: "Write narration.json from a recording's audio",
        flags: (cli) => cli.positional("audio", { type: "string", demandOption: true, describe: "A sound file, or a recording's folder" }).options({
          output: {
            alias: "o",
            type: "string",
            requiresArg: true,
            describe: "A folder or .json file [beside the audio]"
          },
          backend: { choices: ["whisper", "deepgram"], describe: "deepgram sends the audio to Deepgram [whisper]" },
          language: { type: "string", requiresArg: true, describe: "The spoken language, such as de" },
          ...KEYTERM_FLAG
        }),
        async run({ audio, output, backend, language, keyterm }) {
          const [{ transcribe, splitKeyterms }, { readNarrationSettings }, { displayPath }, { withSession }] = await Promise.all([
            Promise.all(
              /* import() */
              [__webpack_require__.e(3619), __webpack_require__.e(4434), __webpack_require__.e(9370), __webpack_require__.e(1036), __webpack_require__.e(8308)]
            ).then(__webpack_require__.bind(__webpack_require__, 31436)),
            __webpack_require__.e(
              /* import() */
              6897
            ).then(__webpack_require__.bind(__webpack_require__, 56897)),
            __webpack_require__.e(
              /* import() */
              3532
            ).then(__webpack_require__.bind(__webpack_require__, 13532)),
            __webpack_require__.e(
              /* import() */
              1474
            ).then(__webpack_require__.bind(__webpack_require__, 51474))
          ]);
          const settings = readNarrationSettings(process.env, process.cwd(), backend);
          const request = { audio: (0, external_node_path_.resolve)(audio), output, language, keyterms: splitKeyterms(keyterm) };
          const { path, narration } = await withSession({ command: "transcribe", trace: false }, (session) => transcribe({ ...request, ...session }, settings));
          if (narration.transcript === "")
            console.error("Warning: no speech was heard.");
          console.log(displayPath(path));
          return 0;
        }
      });
      ;
      const COMMANDS = [
        reciteCommand,
        compileCommand,
        checkCommand,
        recordCommand,
        scanCommand,
        importCommand,
        exportCommand,
        recordWebCommand,
        recordTerminalCommand,
        extractCommand,
        transcribeCommand,
        profileCommand,
        reportCommand,
        initCommand,
        setupCommand,
        cacheCommand,
        modelCommand
      ];
      ;
      function complete(current, _flags, askYargs, done) {
        askYargs((_error, words = []) => done(words.filter((word) => current.startsWith("-") || !word.startsWith("-"))));
      }
      ;
      function guardOutput() {
        process.stderr.on("error", () => {
        });
        process.stdout.on("error", (error) => {
          if ((0, errors.xU)(error) === "EPIPE")
            return;
          console.error(`Cannot write the result: ${error.message}`);
          process.once("exit", () => {
            process.exitCode = 2;
          });
        });
      }
      ;
      const FULL_HELP_WIDTH = 110;
      function helpWidth() {
        return Math.min(FULL_HELP_WIDTH, process.stdout.columns || FULL_HELP_WIDTH);
      }
      ;
      async function main(args) {
        process.exitCode = 2;
        let exitCode = 0;
        guardOutput();
        const cli = (0, yargs.A)(args.map((arg) => arg === "--trace" ? "--trace=" : arg)).scriptName("haiku").version((0, assets.$I)()).detectLocale(false).parserConfiguration({ "greedy-arrays": false, "parse-positional-numbers": false }).strict().recommendCommands().demandCommand(1, "Name a command.").completion("completion", "Print a shell completion script", complete).exitProcess(false).wrap(helpWidth()).fail((message, error) => {
          if (error && error.name !== "YError")
            throw error;
          throw new errors.fF("usage", message ?? error?.message ?? "", { hint: 'See "haiku --help".' });
        });
        cli.getInternalMethods().getUsageInstance().cacheHelpMessage = () => {
        };
        for (const command of COMMANDS) {
          command.register(cli, (code) => {
            exitCode = code;
          });
        }
        try {
          await cli.parseAsync();
          process.exitCode = exitCode;
        } catch (error) {
          console.error((0, errors.Wk)((0, errors.GM)(error)));
        }
      }
    })
  ),
  /***/
  81161: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Bk: () => (
          /* binding */
          toVariables
        ),
        /* harmony export */
        F3: () => (
          /* binding */
          splitCommas
        ),
        /* harmony export */
        U9: () => (
          /* binding */
          count
        ),
        /* harmony export */
        WB: () => (
          /* binding */
          RUN_FLAGS
        ),
        /* harmony export */
        Wt: () => (
          /* binding */
          MODEL_FLAGS
        ),
        /* harmony export */
        X$: () => (
          /* binding */
          VARIABLE_FLAGS
        ),
        /* harmony export */
        pA: () => (
          /* binding */
          toRunOptions
        )
        /* harmony export */
      });
      var _src_run_shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23700);
      var _src_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50701);
      var _src_support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      const last = (value) => Array.isArray(value) ? value.at(-1) : value;
      const text = (group, describe) => ({ group, describe, type: "string", requiresArg: true, coerce: last });
      const list = (group, describe) => ({ group, describe, type: "string", array: true, requiresArg: true });
      const toggle = (group, describe) => ({ group, describe, type: "boolean" });
      const count = (group, describe, name, least) => ({
        ...text(group, describe),
        coerce: (value) => parseCount(name, last(value), least)
      });
      const VARIABLE_FLAGS = {
        var: list("Variables:", "NAME=value for $NAME; may be repeated"),
        email: text("Variables:", "The value of $EMAIL"),
        password: text("Variables:", "The value of $PASSWORD")
      };
      const MODEL_FLAGS = {
        model: {
          group: "Compiling:",
          describe: "A GGUF file or local server for what the grammar cannot read; --no-model uses none",
          type: "string",
          coerce: last
        }
      };
      const RUN_FLAGS = {
        url: text("App:", "The address of the app"),
        start: text("App:", "A command that starts the app; it is stopped afterwards"),
        "wait-on": text("App:", "An address that answers once the app is up"),
        "start-timeout": count("App:", "Milliseconds that the app may take to start [60000]", "start-timeout", 1),
        device: text("App:", "The iOS simulator, by name or UDID"),
        ...VARIABLE_FLAGS,
        suite: list("Selecting:", "A Flowcheck suite to run; the same as giving its path"),
        tag: list("Selecting:", "Run scenarios with this tag; !tag leaves them out"),
        flow: list("Selecting:", "Run scenarios with this name, or with this in their name"),
        targets: list("Selecting:", `Run only specs for: ${_src_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__.H.join(", ")}`),
        shard: text("Selecting:", "Run part I of N, as I/N"),
        "cache-mode": { ...text("Compiling:", "When to compile [hybrid]"), choices: ["hybrid", "record", "replay"] },
        strict: toggle("Compiling:", "Compile nothing; a missing or stale artifact is an error"),
        "cache-strict": toggle("Compiling:", "With --cache-mode replay, the same as --strict"),
        fresh: toggle("Compiling:", "Compile again, whatever is stored; so does --no-cache"),
        cache: { type: "boolean", hidden: true },
        "cache-dir": text("Compiling:", "The compile cache [.haiku/cache]"),
        "cache-ttl": count("Compiling:", "Milliseconds after which an artifact is compiled again [7 days]", "cache-ttl", 0),
        "cache-verbose": toggle("Compiling:", "Say why each spec is a hit or a miss"),
        heal: toggle("Compiling:", "Mend locators, and store them once the scenario passes"),
        ...MODEL_FLAGS,
        workers: count("Running:", "How many scenarios run at once", "workers", 1),
        retries: count("Running:", "Run a failed scenario again this many times", "retries", 0),
        timeout: count("Running:", "Milliseconds that a step may take", "timeout", 1),
        "stop-on-fail": toggle("Running:", "Start no scenario after one fails"),
        browser: text("Running:", "chromium, chrome, msedge, firefox or webkit"),
        isolation: {
          ...text("Running:", "Between scenarios, clean the page or take a new context"),
          choices: ["reset", "context"]
        },
        auth: text("Running:", "Start signed in, from a file that --save-auth wrote"),
        "save-auth": text("Running:", "Save cookies and storage to this file"),
        headed: toggle("Running:", "Show the browser; so does --no-headless"),
        headless: { type: "boolean", hidden: true },
        "slow-mo": count("Running:", "Milliseconds to pause in each browser action", "slow-mo", 0),
        "step-delay": count("Running:", "Milliseconds to pause after each step", "step-delay", 0),
        demo: toggle("Running:", "Show the browser and each sentence, at a pace to watch"),
        "output-dir": text("Output:", "The folder for reports [haiku-results]"),
        json: toggle("Output:", "Print summary.json instead of the verdict"),
        trace: {
          group: "Output:",
          describe: "Keep the trace log beside the artifact, or with --trace=PATH there",
          type: "string",
          coerce: last
        }
      };
      function toRunOptions(flags) {
        const fresh = flags.fresh === true || flags.cache === false;
        const strict = flags.strict === true || flags.cacheStrict === true;
        const cacheMode = strict ? "replay" : fresh ? "record" : flags.cacheMode;
        if (strict && fresh || flags.cacheMode && flags.cacheMode !== cacheMode && (strict || flags.cacheMode === "replay")) {
          throw new _src_support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("usage", "These flags ask both to compile and not to.", {
            hint: "Give only one of --strict, --fresh, --no-cache and --cache-mode."
          });
        }
        return {
          cwd: process.cwd(),
          env: process.env,
          paths: [...flags.paths ?? [], ...flags.suite ?? []],
          targets: flags.targets && parseTargets(flags.targets),
          url: flags.url,
          vars: toVariables(flags),
          tags: flags.tag && splitCommas(flags.tag),
          flows: flags.flow,
          shard: flags.shard === void 0 ? void 0 : (0, _src_run_shard_js__WEBPACK_IMPORTED_MODULE_0__.u)(flags.shard),
          cacheMode,
          cacheStrict: strict,
          cacheDir: flags.cacheDir,
          cacheTtlMs: flags.cacheTtl,
          cacheVerbose: flags.cacheVerbose,
          fresh: flags.fresh,
          heal: flags.heal,
          workers: flags.workers,
          retries: flags.retries,
          timeoutMs: flags.timeout,
          stopOnFail: flags.stopOnFail,
          outputDir: flags.outputDir,
          headed: flags.headless === void 0 ? flags.headed : !flags.headless,
          slowMoMs: flags.slowMo,
          stepDelayMs: flags.stepDelay,
          demo: flags.demo,
          auth: flags.auth,
          saveAuth: flags.saveAuth,
          browser: flags.browser,
          isolation: flags.isolation,
          device: flags.device,
          start: flags.start,
          waitOn: flags.waitOn,
          startTimeoutMs: flags.startTimeout,
          model: flags.model
        };
      }
      function toVariables(flags) {
        const pairs = (flags.var ?? []).map((pair) => {
          const at = pair.indexOf("=");
          if (at < 1)
            throw new _src_support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("usage", "--var takes NAME=value, and one has no name before an = sign.");
          return [pair.slice(0, at), pair.slice(at + 1)];
        });
        if (flags.email !== void 0)
          pairs.push(["EMAIL", flags.email]);
        if (flags.password !== void 0)
          pairs.push(["PASSWORD", flags.password]);
        return Object.fromEntries(pairs);
      }
      function splitCommas(values) {
        return values.flatMap((value) => value.split(",").map((part) => part.trim())).filter(Boolean);
      }
      function parseTargets(values) {
        return splitCommas(values).map((name) => {
          const target = _src_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__.H.find((known) => known === name);
          if (target)
            return target;
          throw new _src_support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("usage", `--targets takes ${_src_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__.H.join(", ")}, and was given "${name}".`);
        });
      }
      function parseCount(name, value, least) {
        if (/^\d+$/.test(value) && Number(value) >= least)
          return Number(value);
        throw new _src_support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("usage", `--${name} takes a whole number from ${least}, and was given "${value}".`);
      }
    })
  ),
  /***/
  87358: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $Q: () => (
          /* binding */
          clip
        ),
        /* harmony export */
        Ig: () => (
          /* binding */
          forLog
        ),
        /* harmony export */
        My: () => (
          /* binding */
          escapeMarkup
        ),
        /* harmony export */
        TN: () => (
          /* binding */
          oneLine
        ),
        /* harmony export */
        U9: () => (
          /* binding */
          count
        ),
        /* harmony export */
        a3: () => (
          /* binding */
          formatDuration
        ),
        /* harmony export */
        ej: () => (
          /* binding */
          formatAmount
        ),
        /* harmony export */
        g$: () => (
          /* binding */
          printable
        )
        /* harmony export */
      });
      var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
      const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
      function printable(text) {
        return (0, node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replaceAll("\r\n", "\n").replace(UNPRINTABLE, " ");
      }
      function forLog(text) {
        return printable(text).replace(/^([\s\u0085]*):(?=:)/gm, "$1: ").replace(/##(?=(?:vso)?\[)/g, "## ");
      }
      function oneLine(text) {
        return printable(text).replace(/\s*\n\s*/g, " ");
      }
      function clip(text, length) {
        return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
      }
      function formatAmount(amount) {
        return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",");
      }
      function count(amount, noun, plural = `${noun}s`) {
        return `${formatAmount(amount)} ${amount === 1 ? noun : plural}`;
      }
      function formatDuration(ms) {
        if (ms < 999.5)
          return `${Math.round(ms)} ms`;
        if (ms < 59950)
          return `${(ms / 1e3).toFixed(1)} s`;
        const seconds = Math.round(ms / 1e3);
        return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
      }
      function escapeMarkup(text) {
        return printable(text).replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char);
      }
      const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
    })
  ),
  /***/
  23700: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        u: () => (
          /* binding */
          parseShard
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      function parseShard(text) {
        const [index = 0, total = 0] = /^\s*\d+\s*\/\s*\d+\s*$/.test(text) ? text.split("/").map(Number) : [];
        if (index >= 1 && index <= total)
          return { index, total };
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("usage", `A shard is I/N with I from 1 to N, such as 2/4, and "${text}" is not.`);
      }
    })
  ),
  /***/
  50701: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H: () => (
          /* binding */
          TARGET_NAMES
        ),
        /* harmony export */
        N: () => (
          /* binding */
          positionIn
        )
        /* harmony export */
      });
      const TARGET_NAMES = ["web", "ios", "python", "go", "rust", "typescript"];
      function positionIn(spec, sentence, offset = 0) {
        const part = sentence.wraps?.findLast((wrap) => wrap.offset <= offset) ?? { ...sentence, offset: 0 };
        const source = spec.text.split("\n", part.line)[part.line - 1];
        return { file: spec.file, line: part.line, column: part.column + offset - part.offset, source };
      }
    })
  ),
  /***/
  65725: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $I: () => (
          /* binding */
          haikuVersion
        ),
        /* harmony export */
        Q$: () => (
          /* binding */
          assetPath
        ),
        /* harmony export */
        fs: () => (
          /* binding */
          readAsset
        ),
        /* harmony export */
        ln: () => (
          /* binding */
          requireVendored
        ),
        /* harmony export */
        yE: () => (
          /* binding */
          vendorPath
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_module__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98995);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
      const ownFile = (0, node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(__moduleUrl).replace(/src\/support\/assets\.ts$/, "dist/index.js");
      const distDir = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(process.env.HAIKU_DIST_DIR ?? (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(ownFile));
      function assetPath(pathUnderSrc) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(distDir, "assets", pathUnderSrc);
      }
      function readAsset(pathUnderSrc) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(assetPath(pathUnderSrc), "utf8");
      }
      function vendorPath(pathUnderNodeModules) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(distDir, "vendor", pathUnderNodeModules);
      }
      function requireVendored(pathUnderNodeModules) {
        const path = vendorPath(pathUnderNodeModules);
        return Reflect.get(node_module__WEBPACK_IMPORTED_MODULE_1__, "createRequire")(path)(path);
      }
      function haikuVersion() {
        const manifest = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)([distDir, "package.json"].join("/"), "utf8");
        return JSON.parse(manifest).version;
      }
    })
  ),
  /***/
  75231: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Cg: () => (
          /* binding */
          hintForSystemError
        ),
        /* harmony export */
        GM: () => (
          /* binding */
          toHaikuError
        ),
        /* harmony export */
        Wk: () => (
          /* binding */
          formatError
        ),
        /* harmony export */
        bD: () => (
          /* binding */
          messageOf
        ),
        /* harmony export */
        fF: () => (
          /* binding */
          HaikuError
        ),
        /* harmony export */
        xU: () => (
          /* binding */
          systemCode
        )
        /* harmony export */
      });
      class HaikuError extends Error {
        name = "HaikuError";
        code;
        position;
        hint;
        constructor(code, message, details = {}) {
          super(message, { cause: details.cause });
          this.code = code;
          this.position = details.position;
          this.hint = details.hint;
        }
      }
      function formatError(error) {
        const { position, hint, message } = error;
        const place = position && [position.file, position.line, position.column].filter(Boolean).join(":");
        const lines = [place ? `${place}: ${message}` : message];
        if (position?.source)
          lines.push(...excerpt(position.source, position.column));
        if (hint)
          lines.push(...hint.split("\n").map((line) => `  ${line}`));
        return lines.join("\n");
      }
      function messageOf(error) {
        return error instanceof Error ? error.message : String(error);
      }
      function systemCode(error) {
        return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : void 0;
      }
      function hintForSystemError(error) {
        const isFull = ["ENOSPC", "EDQUOT"].includes(systemCode(error) ?? "");
        return isFull ? "The project's disk or the temporary folder is full. Free some space and run this again." : void 0;
      }
      function toHaikuError(error) {
        if (error instanceof HaikuError)
          return error;
        if (systemCode(error))
          return new HaikuError("io", messageOf(error), { cause: error, hint: hintForSystemError(error) });
        const detail = error instanceof Error ? error.stack ?? error.message : String(error);
        return new HaikuError("internal", detail, { cause: error, hint: "This is a bug in Haiku. Please report it." });
      }
      const EXCERPT_WIDTH = 160;
      function excerpt(source, column) {
        const start = Math.max(0, (column ?? 1) - EXCERPT_WIDTH + 40);
        const shown = `    ${source.slice(start, start + EXCERPT_WIDTH).replaceAll("	", " ")}`;
        return column ? [shown, `    ${" ".repeat(Math.max(0, column - 1 - start))}^`] : [shown];
      }
    })
  ),
  /***/
  97781: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Z: () => (
          /* binding */
          shellQuote
        )
        /* harmony export */
      });
      function shellQuote(word) {
        return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
      }
    })
  )
};
