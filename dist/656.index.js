export const id = 656;
export const ids = [656,3532];
export const modules = {

/***/ 70656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initProject: () => (/* binding */ initProject)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./lib/src/spec/config.js
var spec_config = __webpack_require__(69976);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/project/targets-in.js
var targets_in = __webpack_require__(10672);
;// CONCATENATED MODULE: ./lib/src/project/init/detect.js
/** What kind of project a folder holds, from the files that its tools keep there. */




/** A framework comes before the tools that it is built on. */
const NODE_SERVERS = [
    ["next", "Next.js", 3000],
    ["nuxt", "Nuxt", 3000],
    ["astro", "Astro", 4321],
    ["gatsby", "Gatsby", 8000],
    ["@angular/cli", "Angular", 4200],
    ["@docusaurus/core", "Docusaurus", 3000],
    ["react-scripts", "Create React App", 3000],
    ["@vue/cli-service", "Vue CLI", 8080],
    ["vite", "Vite", 5173],
    ["parcel", "Parcel", 1234],
    ["webpack-dev-server", "webpack", 8080],
    ["express", "Express", 3000],
    ["fastify", "Fastify", 3000],
    ["koa", "Koa", 3000],
    ["hono", "Hono", 3000],
];
const LOCKFILES = {
    "pnpm-lock.yaml": "pnpm",
    "yarn.lock": "yarn",
    "bun.lock": "bun",
    "bun.lockb": "bun",
    "package-lock.json": "npm",
};
function detectProject(cwd, repositoryRoot) {
    const has = (name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(cwd, name));
    const read = (name) => {
        try {
            return (0,files.readUserText)((0,external_node_path_.join)(cwd, name));
        }
        catch {
            // A file that cannot be read is no clue, and is its own tool's to complain of.
            return "";
        }
    };
    const lock = [cwd, repositoryRoot].flatMap((folder) => Object.entries(LOCKFILES).filter(([name]) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name))))[0];
    const node = has("package.json") ? { manager: lock?.[1] ?? "npm", locked: lock !== undefined } : undefined;
    const isPython = ["pyproject.toml", "setup.py", "requirements.txt", "manage.py"].some(has) || (0,dist/* globSync */.AZ)("*.py", { cwd }).length > 0;
    const web = otherServer(has, read) ?? (node && nodeServer(read, node.manager)) ?? staticSite(has);
    const [xcodeProject] = (0,dist/* globSync */.AZ)(["*.xcodeproj/project.pbxproj", "ios/*.xcodeproj/project.pbxproj"], { cwd }).sort();
    const bundleIds = [
        ...(xcodeProject ? read(xcodeProject) : "").matchAll(/PRODUCT_BUNDLE_IDENTIFIER = "?([\w.-]+)"?;/g),
    ].map(([, id = ""]) => id);
    const clues = [
        ["web", web],
        ["ios", xcodeProject],
        ["go", has("go.mod")],
        ["rust", has("Cargo.toml")],
        ["python", isPython],
        ["typescript", node],
    ];
    const packaged = /^\[(project|tool\.poetry)\]/m.test(read("pyproject.toml")) || has("setup.py");
    return {
        targets: clues.flatMap(([target, clue]) => (clue ? target : [])),
        web,
        // The ids of tests and extensions begin with the app's.
        bundleId: bundleIds.sort((a, b) => a.length - b.length)[0],
        node,
        pythonInstall: isPython
            ? `python -m pip install pytest${has("requirements.txt") ? " -r requirements.txt" : packaged ? " -e ." : ""}`
            : undefined,
        ruby: has("Gemfile"),
    };
}
function nodeServer(read, manager) {
    const { scripts, dependencies, devDependencies } = parseManifest(read("package.json"));
    const script = ["dev", "start", "serve", "develop"].find((name) => typeof scripts?.[name] === "string");
    if (!script)
        return undefined;
    const command = String(scripts?.[script]);
    const known = NODE_SERVERS.find(([dependency]) => dependency in { ...dependencies, ...devDependencies });
    const config = [
        "vite.config.ts",
        "vite.config.js",
        "vite.config.mjs",
        /\b[\w./-]+\.[cm]?[jt]s\b/.exec(command)?.[0] ?? "",
    ]
        .map(read)
        .join("\n");
    const port = /(?:--port[ =]|-p |PORT=)(\d{2,5})\b/.exec(command)?.[1] ??
        /(?:\bport\s*[:=]\s*|PORT\s*(?:\|\||\?\?)\s*|\.listen\(\s*)(\d{4,5})\b/i.exec(config)?.[1];
    if (!known && !port)
        return undefined;
    return { framework: known?.[1] ?? "Node", start: `${manager} run ${script}`, port: Number(port ?? known?.[2]) };
}
function otherServer(has, read) {
    if (has("manage.py"))
        return { framework: "Django", start: "python3 manage.py runserver --noreload", port: 8000 };
    if (has("bin/rails"))
        return { framework: "Rails", start: "bin/rails server", port: 3000 };
    if (/\bFlask\(/.test(read("app.py")))
        return { framework: "Flask", start: "python3 -m flask run --port 5001", port: 5001 };
    return undefined;
}
function staticSite(has) {
    return has("index.html")
        ? { framework: "static site", start: "python3 -m http.server 8000 --bind 127.0.0.1", port: 8000 }
        : undefined;
}
function parseManifest(text) {
    try {
        return { ...JSON.parse(text) };
    }
    catch {
        return {};
    }
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./lib/src/project/init/starters.js
/** The first spec and the config. Each spec runs as it is, and its comments show what to write next. */

const backend = (path, examples) => ({
    path,
    text: [
        "// This only shows that the test runner works. Replace it with sentences about your own functions, such as:",
        ...examples.map((example) => `//   ${example}`),
        "",
        "# The runner works",
        "`1 + 1` is 2.",
        "",
    ].join("\n"),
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
`,
    },
    ios: {
        path: "specs/launch.ios.haiku",
        text: `# The app opens
Verify "Error" is not visible.

// Replace that with what a person would do and see, such as:
//   Tap "Sign in".
//   Verify "Welcome back" appears.
`,
    },
    python: backend("tests/first.py.haiku", [
        'Calling slugify with "Hello, World" returns "hello-world".',
        "Calling create_user with an empty email raises ValueError.",
    ]),
    go: backend("first.go.haiku", [
        'Calling Slugify with "Hello, World" returns "hello-world".',
        "Calling CreateUser with an empty email returns an error.",
    ]),
    rust: backend("tests/first.rs.haiku", [
        'Calling slugify with "Hello, World" returns "hello-world".',
        "Calling create_user with an empty email returns an error.",
    ]),
    typescript: backend("test/first.ts.haiku", [
        'Calling slugify with "Hello, World" returns "hello-world".',
        "Calling createUser with an empty email throws.",
    ]),
};
function renderConfig(target, settings) {
    const entry = (comment, key, value, example) => `# ${comment}\n${value === undefined ? `# ${key}: ${example}\n` : (0,yaml_dist/* stringify */.As)({ [key]: value }, { lineWidth: 0 })}`;
    const own = {
        web: [
            entry("Where scenarios start. --url overrides it.", "url", settings.url, "http://localhost:3000"),
            entry("Run before web specs, and stopped after them.", "start", settings.start, "npm start"),
        ],
        ios: [
            entry("The bundle id of an installed app, or the path of a simulator build.", "app", settings.app, "build/Shop.app"),
        ],
    };
    const shared = [
        "# How many times a failed scenario is run again.\nretries: 0\n",
        "# Values for $NAME in specs. Keep secrets in the environment or in .env.\n# vars:\n#   EMAIL: tester@example.com\n",
    ];
    return [...(own[target] ?? []), ...shared].join("\n");
}

;// CONCATENATED MODULE: ./lib/src/project/init/workflow.js

const CHECKOUT = { uses: "actions/checkout@v6", with: { "persist-credentials": false } };
/** One job for each system that the targets need. `directory` is the project's, relative to the repository. */
function renderWorkflow(project, targets, directory, action) {
    const inProject = directory === "." ? {} : { "working-directory": directory };
    const haiku = { uses: action, ...(directory !== "." && { with: inProject }) };
    const job = (system, steps) => ({
        "runs-on": system,
        "timeout-minutes": 30,
        steps: [CHECKOUT, ...steps.map((step) => ("run" in step ? { ...step, ...inProject } : step)), haiku],
    });
    const workflow = {
        name: "Haiku",
        on: { pull_request: null, push: { branches: ["main", "master"] } },
        permissions: { contents: "read", "pull-requests": "write" },
        jobs: {
            ...(targets.some((target) => target !== "ios") && {
                haiku: job("ubuntu-latest", toolchainSteps(project, targets, directory)),
            }),
            ...(targets.includes("ios") && { "haiku-ios": job("macos-latest", []) }),
        },
    };
    const advice = [
        '# Replays the artifacts that are committed beside the specs. Run "haiku recite" and commit them before you push.',
        ...(targets.includes("ios")
            ? ['# Add a step that builds the app for the simulator, and give its path as "app" in haiku.config.yaml.']
            : []),
    ];
    return `${advice.join("\n")}\n${(0,yaml_dist/* stringify */.As)(workflow, { nullStr: "", aliasDuplicateObjects: false, lineWidth: 0 })}`;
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

;// CONCATENATED MODULE: ./lib/src/project/init/init.js










const IGNORED = [".haiku/", "haiku-results/", ".env"];
/** Writes what is missing, overwrites nothing, and says what it did. */
async function initProject(cwd, options) {
    if (options.url !== undefined && !/^https?:\/\/\S+$/.test(options.url)) {
        throw new errors/* HaikuError */.fF("usage", `--url takes an address such as http://localhost:3000, not "${options.url}".`);
    }
    const root = repositoryRootOf(cwd);
    const project = detectProject(cwd, root);
    const existing = (0,targets_in/* targetsIn */.A)(cwd);
    const target = options.target ?? (options.url || options.start ? "web" : (existing[0] ?? project.targets[0] ?? "web"));
    const url = options.url ?? `http://localhost:${project.web?.port ?? 3000}`;
    // The command that was found serves the address that was found, and perhaps no other.
    const start = options.start ?? (options.url && !/\/\/(localhost|127\.0\.0\.1)\b/.test(url) ? undefined : project.web?.start);
    const targets = [...new Set([target, ...existing])];
    const lines = [
        target === "web" && project.web
            ? `Found: ${project.web.framework}.`
            : project.targets.includes(target)
                ? `Found: ${target}.`
                : `Setting up for ${target} specs.`,
    ];
    const create = async (path, text, rival) => {
        const present = rival ?? ((0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) && path);
        if (!present)
            await (0,files.writeAtomic)(path, text);
        lines.push(present ? `  kept     ${(0,files.displayPath)(present, cwd)}` : `  created  ${(0,files.displayPath)(path, cwd)}`);
    };
    const config = (0,spec_config/* findConfig */.u)(cwd);
    await create((0,external_node_path_.join)(cwd, "haiku.config.yaml"), renderConfig(target, { url, start, app: project.bundleId }), config && (0,external_node_path_.dirname)(config) === cwd ? config : undefined);
    if (!existing.includes(target))
        await create((0,external_node_path_.join)(cwd, FIRST_SPECS[target].path), FIRST_SPECS[target].text);
    const directory = (0,files.displayPath)(cwd, root);
    const name = directory === "." ? "haiku" : `haiku-${directory.replace(/[^\p{L}\p{N}]+/gu, "-")}`;
    const [workflow] = (0,dist/* globSync */.AZ)([`${name}.yml`, `${name}.yaml`], {
        cwd: (0,external_node_path_.join)(root, ".github/workflows"),
        absolute: true,
    });
    await create((0,external_node_path_.join)(root, ".github/workflows", `${name}.yml`), renderWorkflow(project, targets, directory, options.action), workflow);
    lines.push(`  ${extendGitignore((0,external_node_path_.join)(cwd, ".gitignore")).padEnd(7)}  .gitignore`);
    return [
        ...lines,
        "",
        "Next:",
        ...(target === "web" && !config
            ? [`  Check "url"${start ? ' and "start"' : ', and add "start",'} in haiku.config.yaml.`]
            : []),
        ...(options.action.startsWith("org/")
            ? [`  In the workflow, replace "org" with the owner of your copy of the Action.`]
            : []),
        "  haiku setup     checks the tools",
        "  haiku recite    compiles the specs and runs them; commit what it writes beside them",
    ].join("\n");
}
function extendGitignore(path) {
    const existed = (0,external_node_fs_.existsSync)(path);
    const text = existed ? (0,files.readUserText)(path) : "";
    const bare = (pattern) => pattern.trim().replace(/^(\*\*)?\/|\/$/g, "");
    const present = new Set(text.split("\n").map(bare));
    const missing = IGNORED.filter((pattern) => !present.has(bare(pattern)) && !present.has(`!${pattern}`));
    if (missing.length === 0)
        return "kept";
    const gap = text === "" ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    (0,external_node_fs_.appendFileSync)(path, `${gap}# Haiku\n${missing.join("\n")}\n`);
    return existed ? "updated" : "created";
}
function repositoryRootOf(cwd) {
    for (let folder = cwd;; folder = (0,external_node_path_.dirname)(folder)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, ".git")))
            return folder;
        if ((0,external_node_path_.dirname)(folder) === folder)
            return cwd;
    }
}


/***/ }),

/***/ 10672:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ targetsIn)
/* harmony export */ });
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73382);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31872);


/** The targets of the specs under a folder. Unlike a run, it takes a folder with none. */
function targetsIn(cwd) {
    const specs = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_1__/* .globSync */ .AZ)("**/*.haiku", { cwd, deep: 8, followSymbolicLinks: false, ignore: ["**/node_modules/**"] });
    return [...new Set(specs.flatMap((path) => (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOfSpec */ .ib)(path) ?? []))];
}


/***/ }),

/***/ 69976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ loadProject),
/* harmony export */   u: () => (/* binding */ findConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
/* harmony import */ var _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15315);
/* harmony import */ var _settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84611);





const CONFIG_NAMES = ["haiku.config.yaml", "haiku.config.yml"];
/** Looks for the config in `cwd` and above, as far as the top of the git repository. */
function loadProject(cwd) {
    const path = findConfig(cwd);
    if (!path)
        return { root: cwd, config: {} };
    const file = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path, cwd);
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file });
    return { root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), config: (0,_settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSettings */ .P)(text, _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .configSchema */ .Q, { file, firstLine: 1, code: "config" }) };
}
function findConfig(from) {
    for (let folder = from;; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const path = CONFIG_NAMES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
        if (path || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
            return path;
    }
}


/***/ }),

/***/ 31872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G3: () => (/* binding */ isUiTarget),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   fY: () => (/* binding */ specSuffix),
/* harmony export */   ib: () => (/* binding */ targetOfSpec),
/* harmony export */   jU: () => (/* binding */ targetOfArtifact),
/* harmony export */   p4: () => (/* binding */ artifactPathOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

const EXTENSIONS = {
    web: "web",
    ios: "ios",
    python: "py",
    go: "go",
    rust: "rs",
    typescript: "ts",
};
const ARTIFACT_NAMES = {
    web: { pattern: /\.web\.sim$/, from: (stem) => `${stem}.web.sim` },
    ios: { pattern: /\.ios\.sim$/, from: (stem) => `${stem}.ios.sim` },
    python: { pattern: /^test_.*\.py$/, from: (stem) => `test_${stem.replace(/^test_/, "").replaceAll(".", "_")}.py` },
    go: { pattern: /_test\.go$/, from: (stem) => `${stem.replace(/_test$/, "")}_test.go` },
    rust: { pattern: /_test\.rs$/, from: (stem) => `${stem.replace(/_test$/, "")}_test.rs` },
    typescript: { pattern: /\.test\.ts$/, from: (stem) => `${stem.replace(/\.test$/, "")}.test.ts` },
};
const TARGETS = Object.keys(EXTENSIONS);
/** Such as `.py.haiku`. */
function specSuffix(target) {
    return `.${EXTENSIONS[target]}.haiku`;
}
function targetOfSpec(path) {
    return TARGETS.find((target) => path.endsWith(specSuffix(target)));
}
function targetOfArtifact(path) {
    return TARGETS.find((target) => ARTIFACT_NAMES[target].pattern.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
}
/** A Flowcheck suite that is run directly stands in for a spec. */
function stemOf(specPath, target) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(specPath, specPath.endsWith(".json") ? ".json" : specSuffix(target));
}
function artifactPathOf(specPath, target) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(specPath), ARTIFACT_NAMES[target].from(stemOf(specPath, target)));
}
function isUiTarget(target) {
    return target === "web" || target === "ios";
}


/***/ }),

/***/ 15315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ configSchema),
/* harmony export */   U: () => (/* binding */ frontmatterSchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);

const described = (schema, description) => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(schema.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .describe */ .q0y(description)));
const scalar = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(String));
const list = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => (typeof value === "string" ? [value] : value)));
/** Like `list`, and also takes `a, b` on one line. */
const words = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(list(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((values) => values.flatMap((value) => value.split(",").map((word) => word.trim())).filter(Boolean)));
const wholeNumber = (least) => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^\d+$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(Number)), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._gte */ .qm(least)));
const duration = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._positive */ .NC()), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^(?=.*[1-9])\d+(\.\d+)? ?(ms|s|m)?$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => {
    const unit = /\d ?s$/.test(String(value)) ? 1000 : /m$/.test(String(value)) ? 60_000 : 1;
    return Math.ceil(Number.parseFloat(String(value)) * unit);
}));
const viewport = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
    zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^[1-9]\d* ?[x×] ?[1-9]\d*$/)),
    zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ width: wholeNumber(1), height: wholeNumber(1) }),
]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => {
    if (typeof value !== "string")
        return value;
    const [width = 0, height = 0] = value.split(/[x×]/).map(Number);
    return { width, height };
}));
const sharedKeys = {
    url: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the address where scenarios start, such as http://localhost:3000"),
    app: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "an iOS bundle id, or the path of an .app"),
    device: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the name or UDID of a simulator"),
    vars: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), scalar()), "a map of variable names to values"),
    secrets: described(words(), "a list of the names of secret variables"),
    viewport: described(viewport(), "a window size, such as 1280x720"),
    timeout: described(duration(), "how long a step may take: milliseconds, or a time such as 10s"),
    retries: described(wholeNumber(0), "how many times to run a failed scenario again, from 0"),
    auth: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the path of a saved sign-in, or the name of a scenario that signs in"),
    ignore: described(list(), "a list of texts or /patterns/ that health checks pass over"),
};
/** Each description completes the sentence "It should be …" in an error message. */
const frontmatterSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    ...sharedKeys,
    sources: described(words(), "a list of the source files, folders or globs under test"),
    session: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["clean", "shared"]), "clean, or shared for scenarios that go on from one another"),
    tags: described(words(), "a list of tags"),
});
const configSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    ...sharedKeys,
    specs: described(list(), "a list of the paths or globs to run when none is given"),
    pages: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), "a map of page names to addresses"),
    start: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the command that starts the app"),
    waitOn: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "an address that answers once the app is up"),
    startTimeout: described(duration(), "how long the app may take to start: milliseconds, or a time such as 90s"),
    browser: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "chromium, chrome, msedge, firefox or webkit"),
    workers: described(wholeNumber(1), "how many scenarios run at once, from 1"),
    isolation: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["reset", "context"]), "reset (reuse a cleaned page) or context (always a new one)"),
    outputDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the folder for results"),
    cacheDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the folder of the compile cache"),
    cacheMode: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["hybrid", "record", "replay"]), "hybrid, record or replay"),
    durations: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the path of a committed summary.json by which shards are balanced"),
    model: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "a GGUF file, the name of a pulled model, or the address of a local server"),
    includeHosts: described(words(), "a list of the only hosts whose requests are extracted"),
    excludeHosts: described(words(), "a list of hosts whose requests are not extracted"),
});


/***/ }),

/***/ 84611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSettings)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23945);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63619);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29396);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16484);




/** Reads frontmatter or a config file. `firstLine` is where `text` starts in `file`. */
function parseSettings(text, schema, { file, firstLine, code }) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // The failsafe schema keeps every scalar as typed, so that 01234, 1.10 and "no" survive as variables.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(undoTypography(text), { schema: "failsafe", lineCounter, prettyErrors: false });
    const fail = (offset, message, hint) => {
        const { line, col } = lineCounter.linePos(offset);
        // The line itself is left out, since it may hold a secret.
        const position = { file, line: firstLine + Math.max(line, 1) - 1, column: Math.max(col, 1) };
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF(code, message, { position, hint });
    };
    const [syntax] = document.errors;
    if (syntax) {
        const hint = 'Write one "key: value" a line, indent with spaces, and quote a value that holds ": " or starts with a symbol.';
        fail(syntax.pos[0], `This is not valid YAML: ${syntax.message}.`, hint);
    }
    if (document.contents !== null && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents)) {
        fail(0, "Settings must be a list of keys and values.", 'Write one "key: value" a line, with a space after the colon.');
    }
    const known = Object.keys(schema.shape);
    const settings = {};
    for (const [written, value] of entriesOf(document, fail)) {
        const key = known.find((name) => name.toLowerCase() === written.replace(/[-_]/g, "").toLowerCase());
        const keyOffset = offsetOfKey(document, written);
        const field = key && schema.shape[key];
        if (!key || !field) {
            const guess = (0,_support_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)(written, known);
            return fail(keyOffset, `Unknown key "${written}".`, guess ? `Did you mean "${guess}"?` : `The keys are: ${known.join(", ")}.`);
        }
        if (value === "" || value === null)
            continue;
        const parsed = zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xL(field, value);
        if (parsed.success)
            settings[key] = parsed.data;
        else {
            const given = key === "vars" ? "this value" : JSON.stringify(value).slice(0, 80);
            fail(keyOffset, `"${written}" cannot be ${given}.`, `It should be ${describeField(field)}.`);
        }
    }
    return settings;
}
function describeField(field) {
    const inner = field instanceof zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .ZodMiniOptional */ .Xz9 ? field.def.innerType : field;
    return zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .globalRegistry */ .fd.get(inner)?.description ?? "something else";
}
function entriesOf(document, fail) {
    try {
        return Object.entries(document.toJS() ?? {});
    }
    catch (error) {
        return fail(0, `This is not valid YAML: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`, "Quote a value that starts with * or &.");
    }
}
function offsetOfKey(document, name) {
    const keys = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items.map((pair) => pair.key) : [];
    return keys.filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn).find((key) => key.value === name)?.range?.[0] ?? 0;
}
/** What word processors and web pages do to YAML: no-break spaces, tabs, curly quotes round a value, bullets. */
function undoTypography(text) {
    return text
        .normalize("NFC")
        .replace(/[\u00a0\u202f\u2007]/g, " ")
        .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))
        .replace(/^( *)[•–—] /gm, "$1- ")
        .replace(/(?<=(?::|^ *-|[[,]) *)(?:“([^“”\n]*)”|‘([^‘\n]*)’)(?= *(?:$|[,\]}:#]))/gm, (whole, double, single) => (double ?? single ?? whole).includes('"') ? whole : JSON.stringify(double ?? single));
}


/***/ }),

/***/ 13532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  displayPath: () => (/* binding */ displayPath),
  readUserText: () => (/* binding */ readUserText),
  writeAtomic: () => (/* binding */ writeAtomic),
  writeNewFiles: () => (/* binding */ writeNewFiles)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/src/support/decode.js


/** Windows-1252's bytes 0x80 to 0x9F. Some Node releases decode that label as Latin-1, which lacks them. */
const CP1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
/** Bytes in UTF-8, UTF-16 or Windows-1252, as text with no byte-order mark and with LF line ends. */
function decodeText(bytes, file) {
    const text = decode(bytes, file)
        .replace(/^\uFEFF+/, "")
        .replace(/\r+\n|\r/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0)
        throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
    return text;
}
function decode(bytes, file) {
    const utf16 = utf16Order(bytes);
    if (utf16)
        return new TextDecoder(utf16).decode(bytes);
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes.toString("utf8");
    const text = bytes
        .toString("latin1")
        .replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
    const lossy = bytes.toString("utf8");
    // Western text has the odd accent. Runs of high bytes mean another code page, and valid UTF-8 means a mixture.
    const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
    const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
    if (foreign < 0 && !mixed)
        return text;
    const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
    throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
}
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    const sample = bytes.subarray(0, 400);
    if (!sample.includes(0))
        return undefined;
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20)
        return "utf-16le";
    if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20)
        return "utf-16be";
    return undefined;
}
function lineAt(text, index) {
    return text.slice(0, index).split("\n").length;
}
function undecodable(file, line, message) {
    return new errors/* HaikuError */.fF("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
}

;// CONCATENATED MODULE: ./lib/src/support/files.js






const MEGABYTE = 1024 * 1024;
/** A path as users see it and as results hold it: relative, with forward slashes. */
function displayPath(path, cwd = process.cwd()) {
    return (0,external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/") || ".";
}
/** Reads a file that a person wrote, however it was saved. See `decodeText`. */
function readUserText(path, { maxMegabytes = 5, shownAs = displayPath(path) } = {}) {
    let bytes;
    try {
        if ((0,external_node_fs_.statSync)(path).size <= maxMegabytes * MEGABYTE)
            bytes = (0,external_node_fs_.readFileSync)(path);
    }
    catch (cause) {
        const reason = (0,errors/* systemCode */.xU)(cause) === "ENOENT" ? "there is no such file" : (0,errors/* messageOf */.bD)(cause);
        throw new errors/* HaikuError */.fF("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
    }
    if (bytes)
        return decodeText(bytes, shownAs);
    throw new errors/* HaikuError */.fF("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
        hint: "Split it into smaller files.",
    });
}
/** Readers see the old file or the new one, never a part. Missing folders are made. */
async function writeAtomic(path, content, options = {}) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await replaceFile(await (0,promises_.realpath)(path).catch(() => path), content, options.mode);
    }
    catch (cause) {
        const hint = (0,errors/* systemCode */.xU)(cause) === "ENOSPC" ? "The disk is full. Free some space and run this again." : undefined;
        throw new errors/* HaikuError */.fF("io", `Cannot write ${displayPath(path)}: ${(0,errors/* messageOf */.bD)(cause)}`, { cause, hint });
    }
}
/** Writes each text at its path, or none of them if that would replace a file that differs, unless `force` is set. */
async function writeNewFiles(files, force = false) {
    const differs = ([path, text]) => (0,external_node_fs_.existsSync)(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
    const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
    if (taken.length > 0) {
        throw new errors/* HaikuError */.fF("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
            hint: "Give --force to replace, or another place with -o.",
        });
    }
    for (const [path, text] of files)
        await writeAtomic(path, text);
}
/** The libraries for this install signal handlers of their own, which would cut short a run's wind-down. */
async function replaceFile(path, content, wantedMode) {
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.haiku-${(0,external_node_crypto_.randomUUID)()}.tmp`);
    const mode = wantedMode ?? (await (0,promises_.stat)(path).catch(() => undefined))?.mode;
    try {
        await (0,promises_.writeFile)(draft, content, { mode, flush: true });
        await (0,promises_.rename)(draft, path);
    }
    catch (error) {
        await (0,promises_.rm)(draft, { force: true });
        throw error;
    }
}


/***/ }),

/***/ 16484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** The candidate that `word` is most likely a slip for, if any is close. */
function nearest(word, candidates) {
    const wanted = word.toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
    for (const candidate of candidates) {
        const gap = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (gap < bestDistance)
            [best, bestDistance] = [candidate, gap];
    }
    return best;
}


/***/ })

};
