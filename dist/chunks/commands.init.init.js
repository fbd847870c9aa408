"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_run = require("./shared.run.js");
const require_shared_project = require("./shared.project.js");
const require_sources = require("./engine.backend.sources.js");
const require_shared_flags = require("./shared.flags.js");
// src/commands/init/detect.ts
var import_dist = require_shared_project.require_dist();
const NODE_SERVERS = [
	[
		"next",
		"Next.js",
		3e3
	],
	[
		"nuxt",
		"Nuxt",
		3e3
	],
	[
		"astro",
		"Astro",
		4321
	],
	[
		"gatsby",
		"Gatsby",
		8e3
	],
	[
		"@angular/cli",
		"Angular",
		4200
	],
	[
		"@docusaurus/core",
		"Docusaurus",
		3e3
	],
	[
		"react-scripts",
		"Create React App",
		3e3
	],
	[
		"@vue/cli-service",
		"Vue CLI",
		8080
	],
	[
		"vite",
		"Vite",
		5173
	],
	[
		"parcel",
		"Parcel",
		1234
	],
	[
		"webpack-dev-server",
		"webpack",
		8080
	],
	[
		"express",
		"Express",
		3e3
	],
	[
		"fastify",
		"Fastify",
		3e3
	],
	[
		"koa",
		"Koa",
		3e3
	],
	[
		"hono",
		"Hono",
		3e3
	]
];
const STATIC_SITE = {
	framework: "static site",
	start: "python3 -m http.server 8000 --bind 127.0.0.1",
	port: 8e3
};
const PYTHON_ENTRIES = [
	"app.py",
	"main.py",
	"server.py",
	"wsgi.py",
	"app/main.py",
	"app/__init__.py"
];
const LOCKFILES = {
	"pnpm-lock.yaml": "pnpm",
	"yarn.lock": "yarn",
	"bun.lock": "bun",
	"bun.lockb": "bun",
	"package-lock.json": "npm"
};
function detectProject(cwd, repositoryRoot) {
	const has = (name) => (0, node_fs.existsSync)((0, node_path.join)(cwd, name));
	const read = (name) => {
		try {
			return require_shared_project.readUserText((0, node_path.join)(cwd, name));
		} catch {
			return "";
		}
	};
	const files = {
		has,
		read,
		glob: (...patterns) => require_shared_run.globSync(patterns, { cwd }).sort()
	};
	const lock = [cwd, repositoryRoot].flatMap((folder) => Object.entries(LOCKFILES).filter(([name]) => (0, node_fs.existsSync)((0, node_path.join)(folder, name))))[0];
	const node = has("package.json") ? {
		manager: lock?.[1] ?? "npm",
		locked: lock !== void 0
	} : void 0;
	const web = otherServer(files) ?? (node && nodeServer(files, node.manager)) ?? (has("index.html") ? STATIC_SITE : void 0);
	const [xcodeProject] = files.glob("*.xcodeproj/project.pbxproj", "ios/*.xcodeproj/project.pbxproj");
	const bundleIds = [...(xcodeProject ? read(xcodeProject) : "").matchAll(/PRODUCT_BUNDLE_IDENTIFIER = "?([\w.-]+)"?;/g)].map(([, id = ""]) => id);
	const languages = ["certain", "possible"].flatMap((how) => require_shared_run.LANGUAGES.filter(({ detect }) => detect(files) === how));
	return {
		targets: [
			...web ? ["web"] : [],
			...xcodeProject ? ["ios"] : [],
			...languages.map(({ name }) => name)
		],
		web,
		bundleId: bundleIds.sort((a, b) => a.length - b.length)[0],
		node,
		files
	};
}
function nodeServer({ read }, manager) {
	const { scripts, dependencies, devDependencies } = require_shared_run.parseJson(read("package.json")) ?? {};
	const script = [
		"dev",
		"start",
		"serve",
		"develop"
	].find((name) => typeof scripts?.[name] === "string");
	if (!script) return void 0;
	const command = String(scripts?.[script]);
	const known = NODE_SERVERS.find(([dependency]) => dependency in {
		...dependencies,
		...devDependencies
	});
	const config = [
		"vite.config.ts",
		"vite.config.js",
		"vite.config.mjs",
		/\b[\w./-]+\.[cm]?[jt]s\b/.exec(command)?.[0] ?? ""
	].map(read).join("\n");
	const port = /(?:--port[ =]|-p |PORT=)(\d{2,5})\b/.exec(command)?.[1] ?? /(?:\bport\s*[:=]\s*|PORT\s*(?:\|\||\?\?)\s*|\.listen\(\s*)(\d{4,5})\b/i.exec(config)?.[1];
	if (!known && !port) return void 0;
	return {
		framework: known?.[1] ?? "Node",
		start: `${manager} run ${script}`,
		port: Number(port ?? known?.[2])
	};
}
function otherServer({ has, read }) {
	if (has("manage.py")) return {
		framework: "Django",
		start: "python3 manage.py runserver --noreload",
		port: 8e3
	};
	if (has("bin/rails")) return {
		framework: "Rails",
		start: "bin/rails server",
		port: 3e3
	};
	for (const file of PYTHON_ENTRIES) {
		const source = read(file);
		const module = file.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
		const api = /^(\w+)(?:: \w+)? = FastAPI\(/m.exec(source)?.[1];
		if (api) return {
			framework: "FastAPI",
			start: `python3 -m uvicorn ${module}:${api} --port 8000`,
			port: 8e3
		};
		if (/\bFlask\(/.test(source)) return {
			framework: "Flask",
			start: `python3 -m flask --app ${module} run --port 5001`,
			port: 5001
		};
	}
}
// src/commands/init/workflow.ts
const CHECKOUT = {
	uses: "actions/checkout@v6",
	with: { "persist-credentials": false }
};
function renderWorkflow(project, targets, directory, action) {
	const inProject = directory === "." ? {} : { "working-directory": directory };
	const haiku = {
		uses: action,
		...directory !== "." && { with: inProject }
	};
	const job = (system, steps) => ({
		"runs-on": system,
		"timeout-minutes": 30,
		steps: [
			CHECKOUT,
			...steps.map((step) => "run" in step ? {
				...step,
				...inProject
			} : step),
			haiku
		]
	});
	const workflow = {
		name: "Haiku",
		on: {
			pull_request: null,
			push: { branches: ["main", "master"] }
		},
		permissions: {
			contents: "read",
			"pull-requests": "write"
		},
		jobs: {
			...targets.some((target) => target !== "ios") && { haiku: job("ubuntu-latest", toolchainSteps(project, targets, directory)) },
			...targets.includes("ios") && { "haiku-ios": job("macos-latest", []) }
		}
	};
	return `${["# Replays the artifacts that are committed beside the specs. Run \"haiku recite\" and commit them before you push.", ...targets.includes("ios") ? ["# Add a step that builds the app for the simulator, and give its path as \"app\" in haiku.config.yaml."] : []].join("\n")}\n${(0, import_dist.stringify)(workflow, {
		nullStr: "",
		aliasDuplicateObjects: false,
		lineWidth: 0
	})}`;
}
function toolchainSteps({ node, files }, targets, directory) {
	const steps = [];
	if (node) {
		const { manager, locked } = node;
		steps.push({
			uses: "actions/setup-node@v6",
			with: { "node-version": "lts/*" }
		});
		if (manager === "pnpm" || manager === "yarn") steps.push({ run: "npm install --global --force corepack && corepack enable" });
		if (manager === "bun") steps.push({ uses: "oven-sh/setup-bun@v2" });
		steps.push({ run: manager === "npm" && locked ? "npm ci" : `${manager} install` });
	}
	for (const { name, workflowSteps } of require_shared_run.LANGUAGES) steps.push(...workflowSteps(files, targets.includes(name)));
	if (files.has("Gemfile")) steps.push({
		uses: "ruby/setup-ruby@v1",
		with: {
			"bundler-cache": true,
			"working-directory": directory
		}
	});
	return steps;
}
// src/commands/init/init.ts
const IGNORED = [
	".haiku/",
	"haiku-results/",
	".env"
];
async function initProject(cwd, options) {
	if (options.url !== void 0 && !/^https?:\/\/\S+$/.test(options.url)) throw new require_shared_flags.HaikuError("usage", `--url takes an address such as http://localhost:3000, not "${options.url}".`);
	const root = require_sources.findFolderWith(cwd, [".git"]) ?? cwd;
	const project = detectProject(cwd, root);
	const existing = require_shared_run.targetsIn(cwd);
	const target = options.target ?? (options.url || options.start ? "web" : existing[0] ?? project.targets[0] ?? "web");
	const url = options.url ?? `http://localhost:${project.web?.port ?? 3e3}`;
	const start = options.start ?? (options.url && !/\/\/(localhost|127\.0\.0\.1)\b/.test(url) ? void 0 : project.web?.start);
	const targets = [...new Set([target, ...existing])];
	const lines = [describeFinding(project, target)];
	const create = async (path, text, rival) => {
		const present = rival ?? ((0, node_fs.lstatSync)(path, { throwIfNoEntry: false }) && path);
		if (!present) await require_shared_project.writeAtomic(path, text);
		lines.push(present ? `  kept     ${require_shared_project.displayPath(present, cwd)}` : `  created  ${require_shared_project.displayPath(path, cwd)}`);
	};
	const config = require_shared_project.findConfig(cwd);
	await create((0, node_path.join)(cwd, "haiku.config.yaml"), renderConfig(target, {
		url,
		start,
		app: project.bundleId
	}), config && (0, node_path.dirname)(config) === cwd ? config : void 0);
	const { starter } = require_shared_run.descriptorOf(target);
	if (!existing.includes(target)) await create((0, node_path.join)(cwd, starter.path), starter.text);
	const directory = require_shared_project.displayPath(cwd, root);
	const name = directory === "." ? "haiku" : `haiku-${directory.replace(/[^\p{L}\p{N}]+/gu, "-")}`;
	const [workflow] = require_shared_run.globSync([`${name}.yml`, `${name}.yaml`], {
		cwd: (0, node_path.join)(root, ".github/workflows"),
		absolute: true
	});
	await create((0, node_path.join)(root, ".github/workflows", `${name}.yml`), renderWorkflow(project, targets, directory, options.action), workflow);
	lines.push(`  ${extendGitignore((0, node_path.join)(cwd, ".gitignore")).padEnd(7)}  .gitignore`);
	return [
		...lines,
		"",
		"Next:",
		...target === "web" && !config ? [`  Check "url"${start ? " and \"start\"" : ", and add \"start\","} in haiku.config.yaml.`] : [],
		...options.action.startsWith("org/") ? [`  In the workflow, replace "org" with the owner of your copy of the Action.`] : [],
		"  haiku setup     checks the tools",
		"  haiku recite    compiles the specs and runs them; commit what it writes beside them"
	].join("\n");
}
function describeFinding({ web, targets }, target) {
	if (target === "web" && web) return `Found: ${web.framework}.`;
	return targets.includes(target) ? `Found: ${target}.` : `Setting up for ${target} specs.`;
}
function extendGitignore(path) {
	const existed = (0, node_fs.existsSync)(path);
	const text = existed ? require_shared_project.readUserText(path) : "";
	const bare = (pattern) => pattern.trim().replace(/^(\*\*)?\/|\/$/g, "");
	const present = new Set(text.split("\n").map(bare));
	const missing = IGNORED.filter((pattern) => !present.has(bare(pattern)) && !present.has(`!${pattern}`));
	if (missing.length === 0) return "kept";
	const gap = text === "" ? "" : text.endsWith("\n") ? "\n" : "\n\n";
	(0, node_fs.appendFileSync)(path, `${gap}# Haiku\n${missing.join("\n")}\n`);
	return existed ? "updated" : "created";
}
function renderConfig(target, settings) {
	const entry = (comment, key, value, example) => `# ${comment}\n${value === void 0 ? `# ${key}: ${example}\n` : (0, import_dist.stringify)({ [key]: value }, { lineWidth: 0 })}`;
	const own = {
		web: [entry("Where scenarios start. --url overrides it.", "url", settings.url, "http://localhost:3000"), entry("Run before web specs, and stopped after them.", "start", settings.start, "npm start")],
		ios: [entry("The bundle id of an installed app, or the path of a simulator build.", "app", settings.app, "build/Shop.app")]
	};
	const shared = ["# How many times a failed scenario is run again.\nretries: 0\n", "# Values for $NAME in specs. Keep secrets in the environment or in .env.\n# vars:\n#   EMAIL: tester@example.com\n"];
	return [...own[target] ?? [], ...shared].join("\n");
}
exports.initProject = initProject;
