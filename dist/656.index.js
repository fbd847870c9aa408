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
const id = 656;
const ids = [656, 3532];
const modules = {
  /***/
  70656: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        initProject: () => (
          /* binding */
          initProject
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var dist = __webpack_require__(73382);
      var spec_config = __webpack_require__(69976);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var targets_in = __webpack_require__(10672);
      ;
      const NODE_SERVERS = [
        ["next", "Next.js", 3e3],
        ["nuxt", "Nuxt", 3e3],
        ["astro", "Astro", 4321],
        ["gatsby", "Gatsby", 8e3],
        ["@angular/cli", "Angular", 4200],
        ["@docusaurus/core", "Docusaurus", 3e3],
        ["react-scripts", "Create React App", 3e3],
        ["@vue/cli-service", "Vue CLI", 8080],
        ["vite", "Vite", 5173],
        ["parcel", "Parcel", 1234],
        ["webpack-dev-server", "webpack", 8080],
        ["express", "Express", 3e3],
        ["fastify", "Fastify", 3e3],
        ["koa", "Koa", 3e3],
        ["hono", "Hono", 3e3]
      ];
      const PYTHON_ENTRIES = ["app.py", "main.py", "server.py", "wsgi.py", "app/main.py", "app/__init__.py"];
      const LOCKFILES = {
        "pnpm-lock.yaml": "pnpm",
        "yarn.lock": "yarn",
        "bun.lock": "bun",
        "bun.lockb": "bun",
        "package-lock.json": "npm"
      };
      function detectProject(cwd, repositoryRoot) {
        const has = (name) => (0, external_node_fs_.existsSync)((0, external_node_path_.join)(cwd, name));
        const read = (name) => {
          try {
            return (0, files.readUserText)((0, external_node_path_.join)(cwd, name));
          } catch {
            return "";
          }
        };
        const lock = [cwd, repositoryRoot].flatMap((folder) => Object.entries(LOCKFILES).filter(([name]) => (0, external_node_fs_.existsSync)((0, external_node_path_.join)(folder, name))))[0];
        const node = has("package.json") ? { manager: lock?.[1] ?? "npm", locked: lock !== void 0 } : void 0;
        const isPython = ["pyproject.toml", "setup.py", "requirements.txt", "manage.py"].some(has) || (0, dist.AZ)("*.py", { cwd }).length > 0;
        const web = otherServer(has, read) ?? (node && nodeServer(read, node.manager)) ?? staticSite(has);
        const [xcodeProject] = (0, dist.AZ)(["*.xcodeproj/project.pbxproj", "ios/*.xcodeproj/project.pbxproj"], { cwd }).sort();
        const bundleIds = [
          ...(xcodeProject ? read(xcodeProject) : "").matchAll(/PRODUCT_BUNDLE_IDENTIFIER = "?([\w.-]+)"?;/g)
        ].map(([, id2 = ""]) => id2);
        const clues = [
          ["web", web],
          ["ios", xcodeProject],
          ["go", has("go.mod")],
          ["rust", has("Cargo.toml")],
          ["python", isPython],
          ["typescript", node]
        ];
        const packaged = /^\[(project|tool\.poetry)\]/m.test(read("pyproject.toml")) || has("setup.py");
        return {
          targets: clues.flatMap(([target, clue]) => clue ? target : []),
          web,
          // The ids of tests and extensions begin with the app's.
          bundleId: bundleIds.sort((a, b) => a.length - b.length)[0],
          node,
          pythonInstall: isPython ? `python -m pip install pytest${has("requirements.txt") ? " -r requirements.txt" : packaged ? " -e ." : ""}` : void 0,
          ruby: has("Gemfile")
        };
      }
      function nodeServer(read, manager) {
        const { scripts, dependencies, devDependencies } = parseManifest(read("package.json"));
        const script = ["dev", "start", "serve", "develop"].find((name) => typeof scripts?.[name] === "string");
        if (!script)
          return void 0;
        const command = String(scripts?.[script]);
        const known = NODE_SERVERS.find(([dependency]) => dependency in { ...dependencies, ...devDependencies });
        const config = [
          "vite.config.ts",
          "vite.config.js",
          "vite.config.mjs",
          /\b[\w./-]+\.[cm]?[jt]s\b/.exec(command)?.[0] ?? ""
        ].map(read).join("\n");
        const port = /(?:--port[ =]|-p |PORT=)(\d{2,5})\b/.exec(command)?.[1] ?? /(?:\bport\s*[:=]\s*|PORT\s*(?:\|\||\?\?)\s*|\.listen\(\s*)(\d{4,5})\b/i.exec(config)?.[1];
        if (!known && !port)
          return void 0;
        return { framework: known?.[1] ?? "Node", start: `${manager} run ${script}`, port: Number(port ?? known?.[2]) };
      }
      function otherServer(has, read) {
        if (has("manage.py"))
          return { framework: "Django", start: "python3 manage.py runserver --noreload", port: 8e3 };
        if (has("bin/rails"))
          return { framework: "Rails", start: "bin/rails server", port: 3e3 };
        for (const file of PYTHON_ENTRIES) {
          const source = read(file);
          const module2 = file.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
          const api = /^(\w+)(?:: \w+)? = FastAPI\(/m.exec(source)?.[1];
          if (api)
            return { framework: "FastAPI", start: `python3 -m uvicorn ${module2}:${api} --port 8000`, port: 8e3 };
          if (/\bFlask\(/.test(source))
            return { framework: "Flask", start: `python3 -m flask --app ${module2} run --port 5001`, port: 5001 };
        }
        return void 0;
      }
      function staticSite(has) {
        return has("index.html") ? { framework: "static site", start: "python3 -m http.server 8000 --bind 127.0.0.1", port: 8e3 } : void 0;
      }
      function parseManifest(text) {
        try {
          return { ...JSON.parse(text) };
        } catch {
          return {};
        }
      }
      var yaml_dist = __webpack_require__(38815);
      ;
      const backend = (path, examples) => ({
        path,
        text: [
          "// This only shows that the test runner works. Replace it with sentences about your own functions, such as:",
          ...examples.map((example) => `//   ${example}`),
          "",
          "# The runner works",
          "`1 + 1` is 2.",
          ""
        ].join("\n")
      });
      const FIRST_SPECS = {
        web: {
          path: "specs/home.web.haiku",
          text: `# The home page loads
Go to /.
Verify there are no JavaScript errors.
Verify there are no failed requests.

// Go on with what a person would do and see, such as:
//   Type $EMAIL into the email field. Click "Sign in".
//   Verify "Welcome back" appears.
`
        },
        ios: {
          path: "specs/launch.ios.haiku",
          text: `# The app opens
Verify "Error" is not visible.

// Replace that with what a person would do and see, such as:
//   Tap "Sign in".
//   Verify "Welcome back" appears.
`
        },
        python: backend("tests/first.py.haiku", [
          'Calling slugify with "Hello, World" returns "hello-world".',
          "Calling create_user with an empty email raises ValueError."
        ]),
        go: backend("first.go.haiku", [
          'Calling Slugify with "Hello, World" returns "hello-world".',
          "Calling CreateUser with an empty email returns an error."
        ]),
        rust: backend("tests/first.rs.haiku", [
          'Calling slugify with "Hello, World" returns "hello-world".',
          "Calling create_user with an empty email returns an error."
        ]),
        typescript: backend("test/first.ts.haiku", [
          'Calling slugify with "Hello, World" returns "hello-world".',
          "Calling createUser with an empty email throws."
        ])
      };
      function renderConfig(target, settings) {
        const entry = (comment, key, value, example) => `# ${comment}
${value === void 0 ? `# ${key}: ${example}
` : (0, yaml_dist.As)({ [key]: value }, { lineWidth: 0 })}`;
        const own = {
          web: [
            entry("Where scenarios start. --url overrides it.", "url", settings.url, "http://localhost:3000"),
            entry("Run before web specs, and stopped after them.", "start", settings.start, "npm start")
          ],
          ios: [
            entry("The bundle id of an installed app, or the path of a simulator build.", "app", settings.app, "build/Shop.app")
          ]
        };
        const shared = [
          "# How many times a failed scenario is run again.\nretries: 0\n",
          "# Values for $NAME in specs. Keep secrets in the environment or in .env.\n# vars:\n#   EMAIL: tester@example.com\n"
        ];
        return [...own[target] ?? [], ...shared].join("\n");
      }
      ;
      const CHECKOUT = { uses: "actions/checkout@v6", with: { "persist-credentials": false } };
      function renderWorkflow(project, targets, directory, action) {
        const inProject = directory === "." ? {} : { "working-directory": directory };
        const haiku = { uses: action, ...directory !== "." && { with: inProject } };
        const job = (system, steps) => ({
          "runs-on": system,
          "timeout-minutes": 30,
          steps: [CHECKOUT, ...steps.map((step) => "run" in step ? { ...step, ...inProject } : step), haiku]
        });
        const workflow = {
          name: "Haiku",
          on: { pull_request: null, push: { branches: ["main", "master"] } },
          permissions: { contents: "read", "pull-requests": "write" },
          jobs: {
            ...targets.some((target) => target !== "ios") && {
              haiku: job("ubuntu-latest", toolchainSteps(project, targets, directory))
            },
            ...targets.includes("ios") && { "haiku-ios": job("macos-latest", []) }
          }
        };
        const advice = [
          '# Replays the artifacts that are committed beside the specs. Run "haiku recite" and commit them before you push.',
          ...targets.includes("ios") ? ['# Add a step that builds the app for the simulator, and give its path as "app" in haiku.config.yaml.'] : []
        ];
        return `${advice.join("\n")}
${(0, yaml_dist.As)(workflow, { nullStr: "", aliasDuplicateObjects: false, lineWidth: 0 })}`;
      }
      function toolchainSteps({ node, pythonInstall, ruby }, targets, directory) {
        const steps = [];
        if (node) {
          const { manager, locked } = node;
          steps.push({ uses: "actions/setup-node@v6", with: { "node-version": "lts/*" } });
          if (manager === "pnpm" || manager === "yarn")
            steps.push({ run: "npm install --global --force corepack && corepack enable" });
          if (manager === "bun")
            steps.push({ uses: "oven-sh/setup-bun@v2" });
          steps.push({ run: manager === "npm" && locked ? "npm ci" : `${manager} install` });
        }
        if (pythonInstall || targets.includes("python")) {
          steps.push({ uses: "actions/setup-python@v6", with: { "python-version": "3.x" } }, { run: pythonInstall ?? "python -m pip install pytest" });
        }
        if (targets.includes("go"))
          steps.push({ uses: "actions/setup-go@v6", with: { "go-version": "stable" } });
        if (ruby)
          steps.push({ uses: "ruby/setup-ruby@v1", with: { "bundler-cache": true, "working-directory": directory } });
        return steps;
      }
      ;
      const IGNORED = [".haiku/", "haiku-results/", ".env"];
      async function initProject(cwd, options) {
        if (options.url !== void 0 && !/^https?:\/\/\S+$/.test(options.url)) {
          throw new errors.fF("usage", `--url takes an address such as http://localhost:3000, not "${options.url}".`);
        }
        const root = repositoryRootOf(cwd);
        const project = detectProject(cwd, root);
        const existing = (0, targets_in.A)(cwd);
        const target = options.target ?? (options.url || options.start ? "web" : existing[0] ?? project.targets[0] ?? "web");
        const url = options.url ?? `http://localhost:${project.web?.port ?? 3e3}`;
        const start = options.start ?? (options.url && !/\/\/(localhost|127\.0\.0\.1)\b/.test(url) ? void 0 : project.web?.start);
        const targets = [.../* @__PURE__ */ new Set([target, ...existing])];
        const lines = [
          target === "web" && project.web ? `Found: ${project.web.framework}.` : project.targets.includes(target) ? `Found: ${target}.` : `Setting up for ${target} specs.`
        ];
        const create = async (path, text, rival) => {
          const present = rival ?? ((0, external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) && path);
          if (!present)
            await (0, files.writeAtomic)(path, text);
          lines.push(present ? `  kept     ${(0, files.displayPath)(present, cwd)}` : `  created  ${(0, files.displayPath)(path, cwd)}`);
        };
        const config = (0, spec_config.u)(cwd);
        await create((0, external_node_path_.join)(cwd, "haiku.config.yaml"), renderConfig(target, { url, start, app: project.bundleId }), config && (0, external_node_path_.dirname)(config) === cwd ? config : void 0);
        if (!existing.includes(target))
          await create((0, external_node_path_.join)(cwd, FIRST_SPECS[target].path), FIRST_SPECS[target].text);
        const directory = (0, files.displayPath)(cwd, root);
        const name = directory === "." ? "haiku" : `haiku-${directory.replace(/[^\p{L}\p{N}]+/gu, "-")}`;
        const [workflow] = (0, dist.AZ)([`${name}.yml`, `${name}.yaml`], {
          cwd: (0, external_node_path_.join)(root, ".github/workflows"),
          absolute: true
        });
        await create((0, external_node_path_.join)(root, ".github/workflows", `${name}.yml`), renderWorkflow(project, targets, directory, options.action), workflow);
        lines.push(`  ${extendGitignore((0, external_node_path_.join)(cwd, ".gitignore")).padEnd(7)}  .gitignore`);
        return [
          ...lines,
          "",
          "Next:",
          ...target === "web" && !config ? [`  Check "url"${start ? ' and "start"' : ', and add "start",'} in haiku.config.yaml.`] : [],
          ...options.action.startsWith("org/") ? [`  In the workflow, replace "org" with the owner of your copy of the Action.`] : [],
          "  haiku setup     checks the tools",
          "  haiku recite    compiles the specs and runs them; commit what it writes beside them"
        ].join("\n");
      }
      function extendGitignore(path) {
        const existed = (0, external_node_fs_.existsSync)(path);
        const text = existed ? (0, files.readUserText)(path) : "";
        const bare = (pattern) => pattern.trim().replace(/^(\*\*)?\/|\/$/g, "");
        const present = new Set(text.split("\n").map(bare));
        const missing = IGNORED.filter((pattern) => !present.has(bare(pattern)) && !present.has(`!${pattern}`));
        if (missing.length === 0)
          return "kept";
        const gap = text === "" ? "" : text.endsWith("\n") ? "\n" : "\n\n";
        (0, external_node_fs_.appendFileSync)(path, `${gap}# Haiku
${missing.join("\n")}
`);
        return existed ? "updated" : "created";
      }
      function repositoryRootOf(cwd) {
        for (let folder = cwd; ; folder = (0, external_node_path_.dirname)(folder)) {
          if ((0, external_node_fs_.existsSync)((0, external_node_path_.join)(folder, ".git")))
            return folder;
          if ((0, external_node_path_.dirname)(folder) === folder)
            return cwd;
        }
      }
    })
  ),
  /***/
  10672: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          targetsIn
        )
        /* harmony export */
      });
      var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73382);
      var _spec_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31872);
      function targetsIn(cwd) {
        const specs = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_1__.AZ)("**/*.haiku", { cwd, deep: 8, followSymbolicLinks: false, ignore: ["**/node_modules/**"] });
        return [...new Set(specs.flatMap((path) => (0, _spec_names_js__WEBPACK_IMPORTED_MODULE_0__.ib)(path) ?? []))];
      }
    })
  ),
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
  )
};
