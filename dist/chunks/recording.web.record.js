"use strict";
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_shell_quote = require("./support.shell-quote.js");
const require_slug = require("./engine.ui.checks.covered.js");
const require_template = require("./support.template.js");
const require_within = require("./support.within.js");
const require_recorder = require("./recording.capture.web.open-browser.js");
const require_pointed_check = require("./assist.vision.js");
const require_walk = require("./steps.checks.js");
let node_timers_promises = require("node:timers/promises");
const require_grounding = require("./engine.ui.address.js");
const require_phrase = require("./english.function-words.js");
let node_readline = require("node:readline");
let node_fs_promises = require("node:fs/promises");
const require_driver = require("./targets.web.driver.actions.js");
const require_snapshot = require("./targets.web.snapshot.snapshot.js");
const require_sources = require("./engine.ui.audit.js");
const require_plan = require("./engine.ui.plan.doc-string.js");
const require_find = require("./locate.find.js");
let node_fs = require("node:fs");
const require_recite = require("./engine.run.origin.js");
const require_spec_path = require("./recording.spec-path.js");
const require_describe = require("./english.icons.js");
const require_text = require("./english.compounds.js");
const require_shape = require("./scene.geometry.js");
const require_tone = require("./scene.colours.js");
const require_navigate = require("./engine.ui.checks.holders.js");
const require_words = require("./english.normalise.js");
const require_checks = require("./importers.checks.js");
let node_util = require("node:util");
const require_sekko = require("./recording.events.sekko-events.js");
// src/recording/web/credentials.ts
const SHORT = 4;
var Credentials = class {
	redactor;
	version = 0;
	#names = new Map();
	#given = new Set();
	#public = new Set();
	#email;
	constructor(redactor, given) {
		this.redactor = redactor;
		for (const [name, value] of Object.entries(given)) {
			if (!value) continue;
			this.#given.add(name);
			if (name === "EMAIL") this.#email = value;
			else this.#names.set(value, name);
			if (require_shared_run.isSecretName(name)) redactor.add(value);
		}
	}
	get variables() {
		const pairs = [...this.#names].map(([value, name]) => [name, value]);
		return {
			...Object.fromEntries(pairs),
			...this.#email !== void 0 && { EMAIL: this.#email }
		};
	}
	reserve(names) {
		for (const name of names) this.#given.add(name);
	}
	addSecret(value, wanted) {
		if (this.#names.has(value)) return;
		const taken = new Set([...this.#names.values(), ...this.#given]);
		const stem = wanted.replace(/_\d+$/, "");
		this.#names.set(value, require_shared_run.freeName(stem, (name) => taken.has(name)));
		this.redactor.add(value);
		this.version++;
	}
	notePublic(text, values = this.#names.keys()) {
		for (const value of values) if (/^[a-z]+$/i.test(value) && text.includes(value)) this.#public.add(value);
		this.version++;
	}
	noteIdentity(value) {
		this.#email ??= value;
		this.version++;
	}
	noteAccepted(password) {
		const [name, holder] = [this.#names.get(password), [...this.#names].find(([, one]) => one === "PASSWORD")?.[0]];
		if (this.#given.has("PASSWORD") || !name || holder === void 0) return;
		this.#names.set(holder, name).set(password, "PASSWORD");
		this.#given.add("PASSWORD");
		this.version++;
	}
	noteAddress(address) {
		for (const [, name = "", value = ""] of address.matchAll(/[?&#]([^=&#]+)=([^&#]+)/g)) if (require_shared_run.isCredentialName(name)) this.addSecret(value, require_shared_run.secretNameFor([name], false) ?? "TOKEN");
	}
	leaks(data) {
		const known = new require_shared_run.Redactor();
		for (const [value, name] of this.#names) if (require_shared_run.isSecretName(name) && !this.#public.has(value)) known.add(value);
		const text = JSON.stringify(data);
		return known.scrub(text) !== text;
	}
	word(step, isIdentity = false) {
		const isValue = step.kind === "expect" && step.condition.is === "value";
		const hide = (text) => isValue && this.#names.has(text) ? `$${this.#names.get(text)}` : this.#hide(text);
		const worded = require_walk.mapTemplates(step, hide);
		if (step.kind !== "fill" && step.kind !== "dialog" || step.value === void 0) return worded;
		const name = step.value === this.#email && (isIdentity || !this.#names.has(step.value)) && (isIdentity || this.#given.has("EMAIL")) ? "EMAIL" : this.#names.get(step.value);
		return name ? {
			...worded,
			value: `$${name}`
		} : worded;
	}
	#hide(text) {
		const email = this.#email?.includes("@") ? [[this.#email, "EMAIL"]] : [];
		const hidden = [...this.#names, ...email].filter(([value]) => value.length >= SHORT && !this.#public.has(value)).flatMap(([value, name]) => spellingsOf(value).map((form) => ({
			form,
			name
		}))).sort((a, b) => b.form.length - a.form.length).find(({ form }) => text.includes(form));
		if (!hidden) return require_template.escapeTemplate(text);
		return text.split(hidden.form).map((part) => this.#hide(part)).join(`\${${hidden.name}}`);
	}
};
function spellingsOf(value) {
	return [
		value,
		encodeURIComponent(value),
		new URLSearchParams({ "": value }).toString().slice(1)
	];
}
// src/recording/web/play.ts
var import_dist = require_shared_project.require_dist();
function settingsFor(url, { config, options }) {
	const timeoutMs = options.timeoutMs ?? config.timeout;
	const { viewport, pages = {}, ignore = [] } = config;
	return {
		url,
		viewport,
		pages,
		ignore,
		timeoutMs: timeoutMs ?? 5e3,
		elastic: timeoutMs === void 0,
		retries: 0
	};
}
async function play(request, context) {
	const { path, text, driver, settings, started } = request;
	const spec = require_shared_run.parseSpec({
		path,
		file: require_shared_project.displayPath(path, context.options.cwd),
		target: "web",
		text
	});
	const { program, problems } = require_plan.planSpec(spec, context);
	const [problem] = problems;
	if (problem) throw new require_shared_flags.HaikuError(problem.code ?? "spec", problem.message, problem);
	const sources = new require_sources.Sources({
		spec,
		artifactPath: path
	}, context);
	const scope = new require_sources.Scope((name) => sources.variable(name, program.flows));
	const onSecret = (name) => context.redactor.add(scope.find(name)?.text ?? "");
	for (const name of program.settings.secrets ?? []) onSecret(name);
	const flows = program.flows.filter(({ role }) => role === "test");
	const audit = new require_sources.Audit(program, sources);
	for (const flow of flows) audit.visit(flow, new require_sources.Scope(scope.outside));
	const scenario = new require_slug.ScenarioState({
		driver,
		settings,
		mode: "compile",
		started,
		signal: context.signal,
		onSecret
	});
	const interpreter = new require_slug.Interpreter(scenario, {
		program,
		sources
	});
	for (const flow of flows) if (!interpreter.failed) await interpreter.run(flow, scope);
	if (!interpreter.failed) await interpreter.finish();
	return interpreter.failed;
}
// src/recording/web/flow.ts
const worded = new WeakMap();
function hasSteps({ entries }) {
	return entries.slice(1).some(({ kind }) => kind !== "note");
}
function linesOf(entry, credentials) {
	const key = `${credentials.version} ${entry.isIdentity}`;
	const sentences = entry.steps.map((step) => {
		if (worded.get(step)?.key !== key) worded.set(step, {
			key,
			text: require_phrase.phrase(credentials.word(step, entry.isIdentity))
		});
		return worded.get(step)?.text ?? "";
	});
	return (entry.text === void 0 ? sentences : [entry.text]).map((text) => ({
		kind: entry.kind,
		text
	}));
}
function textOf(entries, credentials) {
	return entries.flatMap((entry) => [
		...entry.opens && !credentials.leaks(entry.opens) ? ["", `// On ${entry.opens}`] : [],
		...(entry.comments ?? []).filter((comment) => !credentials.leaks(comment)).map((comment) => `// ${comment}`),
		...linesOf(entry, credentials).map(({ text }) => text)
	]).map((line) => `${line}\n`).join("");
}
const SIGN_IN = "Sign in first";
const EDGE_CASE = " @edge-case";
const STOPPED = "// The recording stopped at ";
function writeFlow(flow, name, settings, credentials) {
	const helper = flow.signIn ? `# ${SIGN_IN} @helper\n${textOf(flow.signIn, credentials)}\n` : "";
	const heading = `# ${require_shared_flags.oneLine(name)}${flow.isEdgeCase ? EDGE_CASE : ""}\n`;
	const start = flow.signIn ? `Run "${SIGN_IN}".\n` : "";
	return `---\n${(0, import_dist.stringify)(settings)}---\n${helper}${heading}${start}${textOf(flow.entries, credentials)}`;
}
function writeDraft(spec, stoppedAt) {
	return stoppedAt ? `${spec}${STOPPED}${stoppedAt}\n` : spec;
}
function readDraft(text) {
	const lines = text.trimEnd().split("\n");
	const stoppedAt = lines.findLast((line) => line.startsWith(STOPPED))?.slice(28);
	const entriesIn = (from, to) => lines.slice(from + 1, to).filter((line) => !line.startsWith(STOPPED) && line !== `Run "${SIGN_IN}".`).map((line) => ({
		kind: kindOf(line),
		steps: [],
		text: line
	}));
	const helper = lines.indexOf(`# ${SIGN_IN} @helper`);
	const own = lines.findIndex((line, at) => at > helper && line.startsWith("# "));
	const heading = lines[own]?.slice(2) ?? "";
	return {
		flow: {
			name: heading.replace(EDGE_CASE, ""),
			isEdgeCase: heading.includes(EDGE_CASE),
			signIn: helper < 0 ? void 0 : entriesIn(helper, own).filter((entry) => entry.text !== ""),
			entries: entriesIn(own < 0 ? lines.lastIndexOf("---") : own)
		},
		stoppedAt
	};
}
function kindOf(line) {
	if (line.trim() === "" || line.startsWith("//")) return "note";
	return line.startsWith("Verify ") ? "check" : "action";
}
// src/recording/web/messages.ts
const TOOLBAR_BINDING = "__haikuToolbar";
const COMMANDS = {
	start: {
		key: "s",
		label: "Start",
		help: "start a new flow at this page"
	},
	name: {
		key: "n",
		label: "Name",
		help: "name the flow",
		asks: "The flow's name"
	},
	finish: {
		key: "f",
		label: "Finish",
		help: "finish the flow, replay it and save it"
	},
	check: {
		key: "c",
		label: "Check",
		help: "add a check by pointing"
	},
	health: {
		key: "h",
		label: "Health",
		help: "add a health checkpoint"
	},
	edge: {
		key: "e",
		label: "Edge case",
		help: "mark the flow as an edge case"
	},
	overlay: {
		key: "o",
		label: "Overlay",
		help: "dismiss the overlay"
	},
	position: {
		key: "p",
		label: "Position",
		help: "choose the last option by its position"
	},
	reject: {
		key: "r",
		label: "Reject",
		help: "remove the last proposed check"
	},
	undo: {
		key: "u",
		label: "Undo",
		help: "take back the last step"
	},
	discard: {
		key: "x",
		label: "Discard",
		help: "discard the flow, or drop one that has just failed its replay"
	},
	move: {
		key: "m",
		label: "Move",
		help: "move the toolbar to the next corner"
	},
	fold: {
		key: "t",
		label: "Fold",
		help: "fold or unfold the toolbar"
	},
	end: {
		key: "q",
		label: "End",
		help: "finish the flow and end the session"
	}
};
// src/recording/web/keys.ts
const NAMES = Object.keys(COMMANDS);
const KEY_HELP = NAMES.map((name) => `  ${COMMANDS[name].key}  ${COMMANDS[name].help}`).join("\n");
function readKeys(onCommand, log) {
	const { stdin, stderr } = process;
	if (!stdin.isTTY) {
		const lines = (0, node_readline.createInterface)({ input: stdin }).on("line", (line) => {
			const [, word = "", text] = /^\s*(\S*)\s*(.*)$/.exec(line) ?? [];
			const name = findCommand(word);
			if (name) onCommand({
				name,
				text
			});
			else if (word) log(KEY_HELP);
		});
		return () => lines.close();
	}
	let answer;
	const onKey = (typed, key) => {
		if (key.ctrl && key.name === "c") process.kill(process.pid, "SIGINT");
		else if (answer === void 0) {
			const name = findCommand(typed ?? "");
			if (name === "name") answer = "";
			else if (name) onCommand({ name });
			else if (typed === "?") log(KEY_HELP);
		} else if (key.name === "return" || key.name === "enter" || key.name === "escape") {
			stderr.write("\n");
			if (key.name !== "escape") onCommand({
				name: "name",
				text: answer
			});
			answer = void 0;
		} else if (key.name === "backspace") answer = [...answer].slice(0, -1).join("");
		else if (typed && !/\p{Cc}/u.test(typed)) answer += typed;
		if (answer !== void 0) stderr.write(`\r\x1b[K${COMMANDS.name.asks}: ${answer}`);
	};
	(0, node_readline.emitKeypressEvents)(stdin);
	stdin.setRawMode(true).on("keypress", onKey).resume();
	return () => void stdin.off("keypress", onKey).setRawMode(false).pause();
}
function findCommand(word) {
	return NAMES.find((name) => [name, COMMANDS[name].key].some((one) => one === word.toLowerCase()));
}
// src/recording/web/uploads.ts
async function keepUpload(name, content, folder) {
	const read = (path) => (0, node_fs_promises.readFile)((0, node_path.join)(folder, path)).catch(() => void 0);
	const base = (0, node_path.basename)(name);
	for (const path of [base, `fixtures/${base}`]) if ((await read(path))?.equals(content)) return path;
	for (let copy = 1;; copy++) {
		const path = copy === 1 ? `uploads/${base}` : `uploads/${copy}/${base}`;
		const there = await read(path);
		if (!there) await require_shared_project.writeAtomic((0, node_path.join)(folder, path), content);
		if (!there || there.equals(content)) return path;
	}
}
// src/recording/web/event-loop.ts
const LOOK_MS = 400;
const CRASH_MS = 500;
async function runEventLoop(recording) {
	const { browser, store, view, credentials, options } = recording.parts;
	const { signal, log } = browser.context;
	const warn = (error) => view.say(`Warning: ${require_shared_flags.messageOf(error).split("\n")[0]}`);
	const jobs = [];
	let hasChanged = recording.parts.screenshots !== void 0;
	let wake = () => {};
	const enqueue = (job) => {
		jobs.push(job);
		wake();
	};
	const keepFile = async ({ name, content }) => {
		if (recording.mode === "paused" || recording.mode === "hidden") return;
		if (content === void 0) return view.say(`${name} is too large to copy. Put it beside the spec.`);
		const path = await keepUpload(name, Buffer.from(content, "base64"), store.folder);
		await browser.flush();
		const { entries } = recording.transcript.flow;
		const entry = entries.findLast(({ steps }) => steps.some((one) => one.kind === "upload" && one.files.includes(name)));
		if (!entry || path === name) return;
		entry.steps = entry.steps.map((step) => step.kind === "upload" ? {
			...step,
			files: step.files.map((file) => file === name ? path : file)
		} : step);
		view.say(`${name} is kept as ${path}, for the replay.`);
	};
	await browser.open({
		onError: warn,
		onEvent(event, before) {
			recording.take(event, before);
			hasChanged = true;
			recording.refresh().catch(warn);
		},
		onMessage(message) {
			hasChanged = true;
			if (message.kind === "command") enqueue(() => recording.handleCommand(message.command));
			else if (message.kind === "pointed") enqueue(() => recording.point(message.refs));
			else if (message.kind === "notice") recording.transcript.noteNotice(message);
			else if (message.kind === "file") enqueue(() => keepFile(message));
		}
	});
	if (options.resume) await resume(recording);
	else {
		await browser.restart(browser.url, false);
		recording.begin({
			name: options.name,
			entries: []
		}, browser.url);
	}
	credentials.notePublic(browser.url);
	log(`Recording ${browser.url}. Use the toolbar, or these keys here:\n${KEY_HELP}`);
	const stopKeys = readKeys((command) => enqueue(() => recording.handleCommand(command)), log);
	try {
		while (!recording.ended && !signal.aborted) {
			await recording.refresh().catch(warn);
			const job = jobs.shift();
			if (job) await job().catch(warn);
			else if (browser.browserContext.pages().length === 0) {
				await (0, node_timers_promises.setTimeout)(CRASH_MS);
				if (!browser.browserContext.browser()?.isConnected()) break;
				await recording.handleCommand({ name: "end" });
			} else {
				if (hasChanged) {
					hasChanged = false;
					if (!await recording.observe()) hasChanged = true;
					await recording.refresh().catch(warn);
				}
				await new Promise((resolve) => {
					wake = resolve;
					setTimeout(resolve, jobs.length > 0 ? 0 : LOOK_MS);
				});
			}
		}
	} finally {
		stopKeys();
		await browser.flush();
		await recording.refresh();
	}
}
async function resume(recording) {
	const { browser, store, view, options } = recording.parts;
	const text = require_shared_project.readUserText(store.draftPath);
	const { flow, stoppedAt } = readDraft(text);
	const plays = options.validate !== false;
	const failed = plays ? await browser.play(store.draftPath, text, false) : void 0;
	if (failed) view.say(`The draft stopped at line ${failed.line}, so its last page is opened: ${failed.error.message}`);
	if (failed || !plays) await browser.restart(require_grounding.resolveAddress(stoppedAt ?? browser.url, browser.url), false);
	const { entries } = flow;
	const typesPassword = entries.findIndex((entry) => /\$\{?PASSWORD\b/.test(entry.text ?? ""));
	const end = entries.findIndex(({ kind }, at) => at > typesPassword + 1 && kind !== "check");
	recording.signIn.steps = flow.signIn ?? (typesPassword < 0 ? void 0 : entries.slice(0, end < 0 ? void 0 : end));
	recording.begin(flow, browser.page?.url() ?? browser.url);
}
// src/recording/web/toolbar.ts
var Toolbar = class {
	context;
	#state = {
		mode: "hidden",
		title: "",
		lines: [],
		folded: false
	};
	#styles = require_shared_flags.readAsset("recording/web/assets/toolbar.css");
	constructor(context) {
		this.context = context;
	}
	async attach(onMessage) {
		await this.context.exposeBinding(TOOLBAR_BINDING, ({ page, frame }, json) => {
			const message = JSON.parse(json);
			if (message.kind === "ready") this.#draw(frame);
			else if (message.kind !== "command" || frame === page.mainFrame()) onMessage(message, page);
		});
		await this.context.addInitScript(require_shared_flags.readAsset("recording/web/toolbar.page.js"));
	}
	async show(state) {
		if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
		this.#state = state;
		await Promise.all(this.context.pages().flatMap((page) => page.frames().map((frame) => this.#draw(frame))));
	}
	async #draw(frame) {
		const state = frame.parentFrame() ? {
			...this.#state,
			title: "",
			lines: [],
			notice: void 0
		} : this.#state;
		const call = `window.__haikuShow?.(${JSON.stringify(state)}, ${JSON.stringify(this.#styles)})`;
		if (frame.url() !== "") await frame.evaluate(call).catch(() => void 0);
	}
};
// src/recording/web/recorder-browser.ts
const TIMEOUT_MS = 3e3;
var RecorderBrowser = class {
	browserContext;
	url;
	context;
	toolbar;
	#tabs = [];
	#recorder;
	#active;
	#muted = false;
	constructor(browserContext, url, context) {
		this.browserContext = browserContext;
		this.url = url;
		this.context = context;
		this.toolbar = new Toolbar(browserContext);
	}
	get page() {
		return this.#active?.isClosed() === false ? this.#active : this.browserContext.pages().at(-1);
	}
	get tab() {
		return this.page ? this.#tabs.indexOf(this.page) + 1 : 0;
	}
	async open(listener) {
		this.browserContext.on("page", (page) => this.#tabs.push(page));
		await this.toolbar.attach((message, page) => {
			if (message.kind === "command" || message.kind === "pointed") this.#active = page;
			listener.onMessage(message);
		});
		this.#recorder = await require_recorder.attachRecorder(this.browserContext, {
			redactor: this.context.redactor,
			onError: listener.onError,
			onEvent: (event, before) => {
				if (before || event.type === "page-opened") this.#active = this.#tabs[event.tab - 1];
				if (!this.#muted) listener.onEvent(event, before);
			}
		});
		await this.browserContext.newPage();
	}
	secretOf(variable) {
		return this.#recorder?.secrets.entries.find(([, name]) => name === variable)?.[0];
	}
	async flush() {
		await require_within.tryWithin(TIMEOUT_MS, this.page?.evaluate("0") ?? (0, node_timers_promises.setTimeout)(0));
		await this.#recorder?.flush();
	}
	async look() {
		const { page } = this;
		return page && require_within.tryWithin(TIMEOUT_MS, require_snapshot.snapshot(page));
	}
	async isCaughtUp() {
		return await this.#recorder?.isCaughtUp() ?? true;
	}
	play(path, text, started) {
		const settings = settingsFor(this.url, this.context);
		return this.#drive((driver) => play({
			path,
			text,
			driver,
			settings,
			started
		}, this.context));
	}
	async restart(url, wipe) {
		await this.#drive(async (driver) => {
			const { page } = driver.watcher;
			await Promise.all(this.browserContext.pages().flatMap((other) => other === page ? [] : other.close()));
			const isOpen = page.url().startsWith("http");
			const { origin } = new URL(isOpen ? page.url() : url);
			if (wipe && isOpen) await page.evaluate("sessionStorage.clear()").catch(() => void 0);
			if (page.url() !== "about:blank") await driver.open("about:blank");
			if (wipe && isOpen) {
				await this.browserContext.clearCookies();
				const devtools = await this.browserContext.newCDPSession(page);
				await devtools.send("Storage.clearDataForOrigin", {
					origin,
					storageTypes: "all"
				});
				await devtools.detach();
			}
			await driver.open(url);
		});
	}
	async #drive(work) {
		await this.flush();
		const { signal, redactor } = this.context;
		const page = this.page ?? await this.browserContext.newPage();
		const driver = new require_driver.WebDriver(page, {
			...settingsFor(this.url, this.context),
			signal,
			redactor
		});
		this.#muted = true;
		try {
			return await work(driver);
		} finally {
			driver.dispose();
			await this.flush();
			this.#muted = false;
		}
	}
};
// src/recording/web/screenshot-describer.ts
const PICTURE_MS = 3e3;
var ScreenshotDescriber = class {
	describer;
	#last;
	#action;
	constructor(describer) {
		this.describer = describer;
	}
	noteAction({ query }, entry) {
		this.#action = entry;
		const { png, tree } = this.#last ?? {};
		const found = tree && query && require_pointed_check.isUnlabelled(query) ? require_find.find(query, tree, "click") : void 0;
		if (!png || !tree || found?.outcome !== "one") return;
		const { box } = found.node;
		if (box.y >= 0 && box.y < tree.viewport.height) this.describer.control(png, box, tree.viewport, entry);
	}
	async notePage(page, tree) {
		const png = await page?.screenshot({
			caret: "initial",
			timeout: PICTURE_MS
		}).catch(() => void 0);
		const isNew = this.#last?.tree.url !== tree.url;
		if (png && isNew && this.#action) this.describer.screen(png, tree, this.#action);
		this.#last = png && {
			png,
			tree
		};
	}
};
// src/recording/web/spec-store.ts
const DRAFT_SUFFIX = ".draft";
var SpecStore = class {
	options;
	session;
	saved = [];
	draftPath;
	#firstPath;
	#draft;
	#writing = Promise.resolve();
	constructor(stem, options, session) {
		this.options = options;
		this.session = session;
		this.#firstPath = require_spec_path.chooseSpecPath("web", stem, {
			...options,
			force: options.force || options.resume
		});
		const own = this.#firstPath + DRAFT_SUFFIX;
		const shown = require_shared_project.displayPath(own, options.cwd);
		this.draftPath = options.resume && !(0, node_fs.existsSync)(own) && !this.#isNamed && newestDraft(this.folder) || own;
		if (options.resume && !(0, node_fs.existsSync)(this.draftPath)) throw new require_shared_flags.HaikuError("usage", `There is no draft at ${shown}.`, { hint: "Give the same -o as before." });
		if (!options.resume && !options.force && (0, node_fs.existsSync)(own)) throw new require_shared_flags.HaikuError("usage", `An unfinished recording is in ${shown}.`, { hint: "Go on with --resume, or start afresh with --force." });
	}
	get folder() {
		return (0, node_path.dirname)(this.#firstPath);
	}
	get defaultName() {
		const words = require_shared_run.stemOf(this.#firstPath).replace(/[-_]+/g, " ");
		const number = this.saved.length > 0 ? ` ${this.saved.length + 1}` : "";
		return words.charAt(0).toUpperCase() + words.slice(1) + number;
	}
	get #isNamed() {
		const { options } = this;
		return options.output !== void 0 && require_spec_path.chooseSpecPath("web", "other", {
			...options,
			force: true
		}) === this.#firstPath;
	}
	saveDraft(text) {
		if (text === this.#draft) return this.#writing;
		this.#draft = text;
		const write = () => text ? require_shared_project.writeAtomic(this.draftPath, text) : (0, node_fs_promises.rm)(this.draftPath, { force: true });
		this.#writing = this.#writing.then(write, write);
		return this.#writing;
	}
	async save(text, name, vars) {
		const { options } = this;
		const isFirst = !this.saved.some(({ path }) => path === this.#firstPath) && (options.force || !(0, node_fs.existsSync)(this.#firstPath));
		const fresh = (force) => require_spec_path.chooseSpecPath("web", require_slug.slugOf(name) || "flow", {
			...options,
			output: `${this.folder}/`,
			force
		});
		const mayReplace = options.force && !this.saved.some(({ path }) => path === fresh(true));
		const path = isFirst && this.#isNamed ? this.#firstPath : fresh(mayReplace);
		const saved = {
			path,
			replaced: await (0, node_fs_promises.readFile)(path).catch(() => void 0)
		};
		await require_shared_project.writeAtomic(path, text);
		this.saved.push(saved);
		await this.saveDraft(void 0);
		const failure = options.validate === false ? void 0 : await this.#replay(path, vars);
		if (!failure) return saved;
		saved.problem = require_shared_flags.oneLine(failure.message);
		const lines = text.split("\n");
		const heading = lines.findLastIndex((line) => line.startsWith("# "));
		const at = failure.position?.line ?? 0;
		lines.splice(at > lines.lastIndexOf("---") + 1 ? at - 1 : heading + 1, 0, `// The replay failed here: ${saved.problem}`);
		await require_shared_project.writeAtomic(path, lines.join("\n"));
		return saved;
	}
	async drop(saved) {
		await (saved.replaced ? require_shared_project.writeAtomic(saved.path, saved.replaced) : (0, node_fs_promises.rm)(saved.path, { force: true }));
		this.saved.splice(this.saved.indexOf(saved), 1);
	}
	async #replay(path, vars) {
		const { cwd, env, outputDir, auth } = this.options;
		const ownEnv = {
			...env,
			HAIKU_URL: void 0,
			QA_PREVIEW_URL: void 0
		};
		const { result } = await require_recite.recite({
			cwd,
			env: ownEnv,
			paths: [path],
			vars,
			outputDir,
			auth,
			cacheMode: "record",
			retries: 0,
			model: false
		}, {
			...this.session,
			command: "compile",
			onScenario: void 0
		});
		if (result.status === "passed") return void 0;
		const [spec] = result.specs;
		return (spec?.scenarios.find(({ error }) => error))?.error ?? spec?.error ?? result.error ?? { message: "It did not pass." };
	}
};
function newestDraft(folder) {
	return ((0, node_fs.existsSync)(folder) ? (0, node_fs.readdirSync)(folder) : []).filter((name) => name.endsWith(`.web.haiku${DRAFT_SUFFIX}`)).map((name) => (0, node_path.join)(folder, name)).sort((a, b) => (0, node_fs.statSync)(b).mtimeMs - (0, node_fs.statSync)(a).mtimeMs)[0];
}
// src/recording/web/view.ts
var View = class {
	toolbar;
	credentials;
	log;
	corner;
	folded = false;
	#notice;
	#printed = new Set();
	constructor(toolbar, credentials, log) {
		this.toolbar = toolbar;
		this.credentials = credentials;
		this.log = log;
	}
	say(notice) {
		this.#notice = notice && this.credentials.redactor.scrub(require_shared_flags.oneLine(notice));
		if (this.#notice) this.log(this.#notice);
	}
	show(flow, mode, title) {
		const entries = mode === "paused" ? [] : flow.entries;
		for (const entry of entries.filter((one) => !this.#printed.has(one))) {
			for (const { kind, text } of linesOf(entry, this.credentials)) this.log(`  ${require_shared_flags.oneLine(text)}${kind === "proposal" ? "  (proposed)" : ""}`);
			this.#printed.add(entry);
		}
		const lines = entries.slice(-4).flatMap((entry) => linesOf(entry, this.credentials));
		const notice = this.#notice;
		const { corner, folded } = this;
		return this.toolbar.show({
			mode,
			title,
			lines: lines.slice(-4),
			notice,
			corner,
			folded
		});
	}
};
// src/recording/web/stable-parts.ts
const ID_FORMS = [
	/^\d+(?:[-_.].*)?$/,
	/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
	/^(?=.*\d)[\da-f]{7,}$/i,
	/^[a-z]{1,10}[-_]\d+$/i,
	/(?:^|[-_])(?=[a-z]*\d+[a-z]+\d|[a-z]*\d{3})[a-z\d]{6,}(?:$|[-_])/i,
	/^(?=.*\d)[a-z\d]{16,}$/i,
	/@/
];
const RANDOM_LETTERS = /^(?=(?:.*[a-z][A-Z]){3})(?!.*[a-z]{5})[\w-]{12,}$/;
const CHANGING = new RegExp(`\\S*\\d\\S*|\\b(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?|(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|Mon|Tue|Wed|Thu|Fri|Sat|Sun|[Tt]oday|[Tt]omorrow|[Yy]esterday|just now|(?:a few |\\w+ )?(?:second|minute|hour|day|week|month|year)s? ago|[Gg]ood (?:morning|afternoon|evening|night)|[AaPp]\\.?[Mm])\\b`, "g");
const TRANSIENT = /(?:…|\.\.\.)$|^(?:loading|please wait|saving|redirecting)\b/i;
const LONGEST = 100;
function isId(segment) {
	const text = require_grounding.decodeAddress(segment);
	return ID_FORMS.some((form) => form.test(text)) || RANDOM_LETTERS.test(text);
}
function routeOf(url) {
	if (!URL.canParse(url)) return "";
	const { pathname, hash } = new URL(url);
	return pathname + (/^#!?\/[^?]*/.exec(hash)?.[0] ?? "");
}
function foldIds(route) {
	return route.replace(/[^/]+/g, (segment) => isId(segment) ? ":id" : segment);
}
function addressCheck(url, folded = foldIds(routeOf(url))) {
	const route = routeOf(url);
	const { search, hash } = new URL(url);
	const check = (text, match) => require_checks.verify({
		is: "url",
		text: require_checks.quoted(text),
		match
	});
	if (folded === route && !(route.includes("#") && (search || hash.includes("?")))) return check(route, "equals");
	const wanted = folded.split("/");
	return check(`^${route.split("/").map((segment, at) => {
		if (wanted[at] === ":id") return /^\d+$/.test(segment) ? "[0-9]+" : "[^/]+";
		return segment.replace(/[.*+$(){|]/g, "[$&]").replace("#", search ? "[?].*#" : "#");
	}).join("/").replace(/\/$/, "")}/?([?#]|$)`, "matches");
}
function stableText(text, typed = []) {
	if (TRANSIENT.test(text)) return void 0;
	const isTyped = (word) => {
		const bare = word.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, "");
		return typed.some((value) => text.includes(value) && /\p{L}/u.test(value) && value.split(/\s+/).includes(bare));
	};
	const marked = text.replace(CHANGING, (word) => isTyped(word) ? word : "\n").replace(/\S+/g, (word) => RANDOM_LETTERS.test(word) ? "\n" : word);
	if (marked === text && text.length <= LONGEST) return /\p{L}/u.test(text) ? text : void 0;
	return marked.split(/\n|(?<=[.!?]) /).map((piece) => piece.replace(/^[^\p{L}]+|[^\p{L}\p{M}]+$/gu, "")).filter((piece) => piece.length >= 5 && piece.length <= LONGEST).sort((a, b) => b.length - a.length)[0];
}
// src/recording/web/proposals.ts
const HEALTH_CHECK = require_checks.verify({
	is: "healthy",
	concerns: [
		"js",
		"console",
		"alerts",
		"requests"
	]
});
function proposeChecks(change) {
	const { from = "", to } = change;
	const hasMoved = to !== void 0 && foldIds(routeOf(to)) !== foldIds(routeOf(from));
	const shown = [newHeading(change), notice(change)].flatMap((condition) => condition ?? []);
	const conditions = shown.length > 0 ? shown : echo(change);
	return [...hasMoved ? [addressCheck(to)] : [], ...conditions.map((condition) => require_checks.verify(condition))];
}
function headingsOf(tree) {
	const index = require_tone.indexOf(tree);
	const rank = ({ tag = "" }) => Number(/^h(\d)$/.exec(tag)?.[1] ?? 2);
	return index.elements.filter((node) => node.role === "heading" && node.visible && !require_describe.isShutOut(node, index)).filter((node) => rank(node) === 1 || !require_tone.dataRowOf(node, index)).sort((a, b) => rank(a) - rank(b));
}
function headingCondition(node, tree, typed = []) {
	const whole = require_text.visibleText(node);
	const text = stableText(whole, typed);
	if (!text) return void 0;
	const target = {
		name: require_checks.quoted(text),
		role: "heading"
	};
	return text === whole && require_find.findAll(target, tree).length > 0 ? {
		is: "visible",
		target
	} : inHeading(text);
}
function inHeading(text) {
	return {
		is: "visible",
		target: {
			role: "heading",
			containing: require_checks.quoted(text)
		}
	};
}
function holdsIn(condition, tree) {
	if (condition.is === "visible") return require_find.findAll(condition.target, tree).length > 0;
	return condition.is === "text" && require_text.showsText(tree.root, condition.text);
}
function appears(text) {
	return {
		is: "text",
		text: require_checks.quoted(text),
		match: "contains"
	};
}
function newHeading({ before, after, typed }) {
	if (!before || !after) return void 0;
	return headingsOf(after).slice(0, 10).flatMap((node) => headingCondition(node, after, typed) ?? []).find((condition) => holdsIn(condition, after) && !holdsIn(condition, before));
}
function notice({ notices, typed, before, after }) {
	for (const { toast, text: whole } of notices.toReversed().sort((a, b) => Number(b.toast) - Number(a.toast))) {
		const text = stableText(whole.replace(/^[×✕] | [×✕]$/g, ""), typed);
		const wasAlreadyShown = text && before && after && before.root.ref !== after.root.ref && holdsIn(appears(text), before);
		if (!text || wasAlreadyShown && after.url !== before.url) continue;
		if (toast) return {
			is: "toast",
			text: require_checks.quoted(text)
		};
		if (after && holdsIn(appears(text), after)) return appears(text);
	}
}
function echo({ before, after, sent }) {
	if (!before || !after) return [];
	return sent.filter((value) => /\p{L}{2}/u.test(value) && value.length <= 80 && !value.includes("\n")).map((value) => appears(value.trim())).filter((condition) => holdsIn(condition, after) && !holdsIn(condition, before)).slice(0, 1);
}
// src/recording/web/overlay.ts
const LAYER_WORDS = require_words.wordSet("overlay backdrop mask scrim");
function findBlocker(tree) {
	const { width, height } = tree.viewport;
	const covers = ({ id, classes, box }) => require_words.identifierWords(`${id} ${classes}`).some((word) => LAYER_WORDS.has(word)) && Math.abs(box.width - width) < 20 && Math.abs(box.height - height) < 20;
	const showing = require_tone.indexOf(tree).elements.filter((node) => node.visible && node.tag !== "body" && node !== tree.root);
	return showing.findLast(({ modal }) => modal) ?? showing.find(covers);
}
function dismissalOf(tree) {
	const overlay = require_navigate.findOverlay(tree);
	if (!overlay) return void 0;
	const index = require_tone.indexOf(tree);
	const elsewhere = index.textOf(tree.root).replace(index.textOf(overlay), "");
	const text = require_tone.piecesOf(overlay, index).flatMap((piece) => stableText(piece) ?? []).sort((a, b) => Number(a === index.textOf(overlay)) - Number(b === index.textOf(overlay))).find((piece) => index.textOf(overlay).includes(piece) && !elsewhere.includes(piece));
	return text ? {
		kind: "if",
		condition: appears(text),
		steps: [{ kind: "dismiss" }]
	} : { kind: "dismiss" };
}
// src/recording/web/sign-in-watch.ts
const SIGN_OUT = /\b(?:(?:log|sign)[-_ ]?(?:out|off)|abmelden|d[ée]connexion|cerrar[-_ ]sesi[óo]n|uitloggen)\b/i;
const IDENTITY = /\b(?:e ?mail(?:address)?|user(?:name|id)?|login(?:id)?|account|(?:tele)?phone)\d*\b/;
var SignInWatch = class {
	credentials;
	steps;
	#identity;
	#password;
	constructor(credentials) {
		this.credentials = credentials;
	}
	noteAction(event, entry, value, before) {
		if (event.type === "click" && SIGN_OUT.test(event.text ?? "")) this.steps = void 0;
		if (event.type !== "input" || value === void 0) return;
		if (!event.variable) {
			const names = require_words.identifierWords(`${event.query?.name?.text} ${event.selector}`);
			entry.isIdentity = event.inputType === "email" || IDENTITY.test(names.join(" "));
			if (entry.isIdentity) this.#identity = value;
		} else if (event.variable.startsWith("PASSWORD") && !this.steps && (!before || countPasswords(before) < 2)) {
			if (this.#identity !== void 0) this.credentials.noteIdentity(this.#identity);
			this.#password = value;
		}
	}
	noteOutcome(entries, after) {
		if (this.#password === void 0 || !after || countPasswords(after) > 0) return;
		if (require_tone.indexOf(after).elements.some(({ visible, value }) => visible && value === this.#password)) return;
		this.credentials.noteAccepted(this.#password);
		this.steps = [...entries];
		this.#password = void 0;
	}
};
function countPasswords(tree) {
	return require_tone.indexOf(tree).elements.filter(({ type, visible }) => visible && type === "password").length;
}
// src/recording/web/select-widget.ts
function readWidgetChoice(event, before, earlier) {
	const value = chosenText(event, before);
	if (!value) return void 0;
	for (const replaces of [2, 1]) {
		const [opening, search] = earlier.slice(-replaces);
		if (!opening?.before || replaces === 2 && !(search && isSearch(search))) continue;
		const select = selectBehind(opening, opening.before);
		const [option, ...twins] = select ? require_slug.nativeFits(select, { value }).filter(({ label }) => label.trim() === value) : [];
		const target = select && option && twins.length === 0 && require_describe.describe(select, opening.before, "select");
		if (!target || select.role === "listbox" && option.selected) continue;
		const add = select.role === "listbox" && select.options?.some(({ selected }) => selected);
		const step = {
			kind: "select",
			target,
			...add && { add }
		};
		const position = (select.options ?? []).indexOf(option) + (select.options?.[0]?.value === "" ? 0 : 1);
		return {
			byText: [{
				...step,
				value
			}],
			byPosition: position > 0 ? [{
				...step,
				position
			}] : void 0,
			replaces
		};
	}
}
function chosenText(event, before) {
	if (event.type === "click") return event.modifiers ? void 0 : event.option?.text;
	if (event.type !== "keydown:Enter") return void 0;
	const [only, ...others] = require_tone.indexOf(before).elements.filter(({ role, visible }) => role === "option" && visible);
	return only && others.length === 0 ? require_text.visibleText(only) : void 0;
}
function isSearch({ steps: [step, ...more], before }) {
	const found = step?.kind === "fill" && step.target && before && require_find.find(step.target, before, "fill");
	return more.length === 0 && !!found && found.outcome === "one" && found.node.focused === true;
}
function selectBehind({ steps: [step, ...more] }, tree) {
	if (more.length > 0 || step?.kind !== "click" && step?.kind !== "fill" || !step.target) return void 0;
	const found = require_find.find(step.target, tree, step.kind);
	if (found.outcome !== "one") return void 0;
	const index = require_tone.indexOf(tree);
	const selectsBeside = (node) => {
		const siblings = index.parentOf(node)?.children ?? [];
		const at = siblings.indexOf(node);
		return siblings.filter((one, place) => Math.abs(place - at) === 1 && one.options && one.reachable);
	};
	const widget = index.closest(found.node, (node) => selectsBeside(node).length > 0);
	const [select, ...others] = widget ? selectsBeside(widget) : [];
	return others.length === 0 ? select : void 0;
}
// src/recording/web/choices.ts
function readChoice(event, steps, before, earlier) {
	if (event.type === "select" && before && event.query) {
		const found = require_find.find(event.query, before, "select");
		const skipped = found.outcome === "one" && found.node.options?.[0]?.value === "" ? 1 : 0;
		const positions = event.options.map(({ position }) => position - skipped);
		if (positions.includes(0)) return { byText: steps };
		const numbered = (step) => step.kind === "select" ? {
			...step,
			value: void 0,
			position: positions.shift()
		} : step;
		return {
			byText: steps,
			byPosition: steps.map(numbered)
		};
	}
	const inWidget = before && steps.length === 1 && readWidgetChoice(event, before, earlier);
	if (inWidget) return inWidget;
	if (event.type !== "click" || !event.option || event.modifiers || steps.length !== 1) return { byText: steps };
	const { text: value, position } = event.option;
	const opening = earlier.at(-1);
	const [opener] = opening?.steps ?? [];
	const closed = opening?.before;
	if (opening?.steps.length === 1 && opener?.kind === "click" && closed && before && event.query) {
		const { target } = opener;
		const [dropdown, clicked] = [require_find.find(target, closed, "select"), require_find.find(event.query, before, "click")];
		const leadsThere = (choice) => {
			const found = dropdown.outcome === "one" && require_slug.findOption(choice, dropdown.node, closed, before);
			return found && found.outcome === "one" && clicked.outcome === "one" && found.node === clicked.node;
		};
		if (target.role === "dropdown" && leadsThere({ value })) {
			const byPosition = leadsThere({ position }) ? [{
				kind: "select",
				target,
				position
			}] : void 0;
			return {
				byText: [{
					kind: "select",
					target,
					value
				}],
				byPosition,
				replaces: 1
			};
		}
	}
	return {
		byText: steps,
		byPosition: [{
			kind: "click",
			target: {
				role: "option",
				ordinal: position
			}
		}]
	};
}
// src/recording/web/transcript.ts
const OUTCOME_MS = 8e3;
var Transcript = class {
	flow;
	options;
	#events = [];
	#typed = [];
	#unsent = [];
	#notices = [];
	#open;
	#route;
	#groupRoute;
	constructor(flow, start, options) {
		this.flow = flow;
		this.options = options;
		this.#events.push({
			type: "start",
			timestamp: Date.now(),
			...start
		});
		this.#route = foldIds(routeOf(start.url));
		this.#groupRoute = this.#route;
		if (flow.entries.length === 0) this.add({
			kind: "action",
			steps: [this.#localise({
				kind: "goto",
				url: start.url
			})]
		});
	}
	take(event, before) {
		const eventsBefore = this.#events.length;
		const done = this.#actions().length;
		const typed = this.#reveal(event, before);
		this.#events.push(typed === void 0 ? event : {
			...event,
			variable: void 0,
			value: typed
		});
		const fresh = this.#actions().slice(done).map((one) => typeof one === "string" ? one : this.#localise(one));
		const steps = fresh.filter((one) => typeof one !== "string");
		const open = this.#open;
		if (event.type === "navigation" && fresh.length === 0 && open?.tab === event.tab && event.timestamp - open.at < OUTCOME_MS) {
			Object.assign(open, {
				from: open.from ?? event.from,
				to: event.url
			});
			this.#propose();
		}
		if (fresh.length > 0) {
			if (open && before && open.tab === event.tab && event.timestamp - open.at < OUTCOME_MS) open.after = before;
			this.#propose(event.timestamp);
			this.options.signIn.noteOutcome(this.flow.entries, before);
			if (event.type !== "navigation") this.#route = foldIds(routeOf(event.url));
			if (steps.length > 0) this.#addAction(event, {
				kind: "action",
				steps,
				eventsBefore
			}, typed, before);
		}
		for (const problem of fresh.filter((one) => typeof one === "string")) this.add({
			kind: "action",
			steps: [],
			text: `TODO: write this step, since ${problem}.`,
			eventsBefore
		});
		if (event.type === "navigation") this.#route = foldIds(routeOf(event.url));
	}
	observe(tree, tab) {
		const open = this.#open;
		if (open && open.tab === tab && Date.now() - open.at < OUTCOME_MS) open.after = tree;
		this.#propose();
		this.options.signIn.noteOutcome(this.flow.entries, tree);
	}
	noteNotice(notice) {
		this.#notices = [...this.#notices.slice(-50), notice];
	}
	add(entry) {
		this.#open = void 0;
		if (entry.kind === "action" && this.#route !== this.#groupRoute) {
			entry.opens = this.#route;
			this.#groupRoute = this.#route;
		}
		this.flow.entries.push(entry);
	}
	undo() {
		const { entries } = this.flow;
		const at = entries.findLastIndex(({ kind, text }) => kind !== "proposal" && text !== "");
		if (at < 1) return void 0;
		const [entry] = entries.splice(at);
		this.#events.length = entry?.eventsBefore ?? this.#events.length;
		if (entry?.opens) this.#groupRoute = "";
		this.#open = void 0;
		return entry;
	}
	reject() {
		const at = this.flow.entries.findLastIndex(({ kind }) => kind === "proposal");
		if (at >= 0 && this.#open) this.#open.settled = true;
		return at < 0 ? void 0 : this.flow.entries.splice(at, 1)[0];
	}
	#actions() {
		const { actions } = require_sekko.actionsFromEvents(this.#events);
		return actions.flatMap(({ steps, problem }) => problem ? [...steps, problem] : steps);
	}
	#reveal(event, before) {
		if (event.type !== "input" && event.type !== "dialog") return void 0;
		const secret = event.variable && this.options.secretOf(event.variable);
		if (!event.variable || !secret) return event.value ?? void 0;
		this.options.credentials.addSecret(secret, event.variable);
		if (before) this.options.credentials.notePublic(`${routeOf(event.url)} ${require_text.visibleText(before.root)}`, [secret]);
		return secret;
	}
	#addAction(event, entry, typed, before) {
		const { entries } = this.flow;
		const last = this.#open;
		const recent = [last?.previous, last].flatMap((open) => open ?? []);
		const openings = recent.map((open) => ({
			steps: open.entry.steps,
			before: open.before
		}));
		const choice = readChoice(event, entry.steps, before, openings);
		const replaces = choice.replaces ?? (last && retypes(entry, last.entry) ? 1 : 0);
		const first = replaces > 0 ? recent.at(-replaces)?.entry : void 0;
		if (first) {
			Object.assign(entry, {
				eventsBefore: first.eventsBefore,
				opens: first.opens
			});
			entries.length = entries.indexOf(first);
		}
		entry.steps = this.options.byPosition && choice.byPosition || choice.byText;
		entry.byPosition = choice.byPosition;
		this.options.signIn.noteAction(event, entry, typed, before);
		this.add(entry);
		const isTyping = event.type === "input";
		if (isTyping && typed && !event.variable) for (const list of [this.#typed, this.#unsent]) list.push(typed);
		const isQuiet = isTyping || event.type === "keydown:Tab";
		const sent = isQuiet ? [] : this.#unsent;
		if (event.type === "keydown:Enter") this.#unsent = [];
		const since = event.type === "dialog" ? last?.before : before;
		const kept = recent.at(-1 - replaces);
		const previous = kept && {
			entry: kept.entry,
			before: kept.before
		};
		this.#open = {
			entry,
			at: event.timestamp,
			tab: event.tab,
			before: since,
			sent,
			settled: isQuiet,
			previous
		};
	}
	#propose(until = Number.POSITIVE_INFINITY) {
		const open = this.#open;
		if (!open || open.settled) return;
		const { entries } = this.flow;
		const notices = this.#notices.filter(({ at }) => at > open.at && at <= Math.min(until, open.at + OUTCOME_MS));
		const isOurs = open.to !== void 0 && this.options.shorten(open.to) !== open.to;
		const checks = proposeChecks({
			...open,
			to: isOurs ? open.to : void 0,
			notices,
			typed: this.#typed
		});
		const earlier = entries.splice(entries.indexOf(open.entry) + 1);
		for (const step of checks.filter((check) => !this.options.credentials.leaks(check))) {
			const same = earlier.find(({ steps }) => (0, node_util.isDeepStrictEqual)(steps, [step]));
			entries.push(same ?? {
				kind: "proposal",
				steps: [step]
			});
		}
	}
	#localise(step) {
		if (step.kind !== "goto" || step.url === void 0) return step;
		this.options.credentials.noteAddress(step.url);
		return {
			...step,
			url: this.options.shorten(step.url)
		};
	}
};
function retypes({ steps: [now] }, { steps: [earlier, ...more] }) {
	return now?.kind === "fill" && earlier?.kind === "fill" && (0, node_util.isDeepStrictEqual)(now.target, earlier.target) && more.length === 0;
}
// src/recording/web/web-recording.ts
var WebRecording = class {
	parts;
	mode = "hidden";
	ended = false;
	hasFailure = false;
	signIn;
	transcript;
	#failed;
	#discarded;
	#blocker;
	constructor(parts) {
		this.parts = parts;
		this.signIn = new SignInWatch(parts.credentials);
		this.transcript = this.#transcribe({ entries: [] }, parts.browser.url);
	}
	get isRecording() {
		return this.mode !== "paused" && hasSteps(this.transcript.flow);
	}
	begin(flow, url, mode = "recording") {
		this.transcript = this.#transcribe(flow, url);
		this.mode = mode;
		this.#discarded = void 0;
	}
	take(event, before) {
		if (before && this.mode !== "paused") this.parts.view.say(void 0);
		const lastAction = () => this.transcript.flow.entries.findLast(({ kind }) => kind === "action");
		const earlier = lastAction();
		this.transcript.take(event, before);
		const entry = lastAction();
		if (entry && entry !== earlier && this.mode !== "paused") this.parts.screenshots?.noteAction(event, entry);
	}
	async observe() {
		const { browser, view } = this.parts;
		const tree = await browser.look();
		if (!tree || !await browser.isCaughtUp()) return void 0;
		this.transcript.observe(tree, browser.tab);
		await this.parts.screenshots?.notePage(browser.page, tree);
		const blocker = findBlocker(tree);
		if (blocker && blocker.ref !== this.#blocker && this.mode !== "paused") {
			const text = require_shared_flags.clip(blocker.name || require_text.visibleText(blocker), 40);
			view.say(`An overlay blocks the page${text ? `: "${text}"` : ""}. Use it, or dismiss it with Overlay (o).`);
		}
		this.#blocker = blocker?.ref;
		return tree;
	}
	refresh() {
		const { browser, store, view, credentials } = this.parts;
		const { flow } = this.transcript;
		view.show(flow, this.mode, this.mode === "paused" ? "Paused" : this.#name);
		const address = this.#shorten(browser.page?.url() ?? "");
		const stoppedAt = credentials.leaks(address) ? void 0 : address.replace(/\?[^#]*/, "");
		return store.saveDraft(this.isRecording ? writeDraft(this.#text, stoppedAt) : void 0);
	}
	async handleCommand({ name, text = "" }) {
		const { browser, view, options } = this.parts;
		if (name === "move") view.corner = (view.corner ?? 0) + 1;
		if (name === "fold") view.folded = !view.folded;
		if (name === "move" || name === "fold") return;
		if (name === "check" && this.mode === "recording") {
			this.mode = "pointing";
			await view.show(this.transcript.flow, this.mode, this.#name);
			return view.say("Click what to check. Escape cancels.");
		}
		await browser.flush();
		const tree = await this.observe();
		const { transcript } = this;
		const { flow } = transcript;
		if (this.mode === "pointing") this.mode = "recording";
		if (name === "start" && !options.oneFlow) return this.#start(text);
		if (name === "end" || options.oneFlow && (name === "finish" || name === "start")) {
			this.ended = true;
			return this.#finish();
		}
		if (name === "discard") return this.#discard();
		if (name === "undo" && this.#discarded) {
			[this.transcript, this.#discarded, this.mode] = [
				this.#discarded,
				void 0,
				"recording"
			];
			return view.say("The flow is back.");
		}
		if (this.mode === "paused") return view.say("No flow is being recorded. Start one (s).");
		if (name === "finish") return this.#finish();
		if (name === "overlay") return this.#dismiss(tree);
		if (name === "check") view.say(void 0);
		else if (name === "name") flow.name = text.trim() || flow.name;
		else if (name === "health") transcript.add({
			kind: "check",
			steps: [HEALTH_CHECK]
		});
		else if (name === "edge") {
			flow.isEdgeCase = !flow.isEdgeCase;
			view.say(flow.isEdgeCase ? "The flow is tagged @edge-case." : "The flow is no longer an edge case.");
		} else if (name === "position") {
			const entry = flow.entries.findLast(({ byPosition }) => byPosition);
			if (entry?.byPosition) entry.steps = entry.byPosition;
			const [line] = entry ? linesOf(entry, this.parts.credentials) : [];
			view.say(line ? `Now: ${line.text}` : "No option has been chosen.");
		} else {
			const entry = name === "undo" ? transcript.undo() : transcript.reject();
			const [line] = entry ? linesOf(entry, this.parts.credentials) : [];
			view.say(line ? `Removed: ${line.text}` : "There is nothing to remove.");
		}
	}
	async point(refs) {
		if (this.mode !== "pointing") return;
		this.mode = "recording";
		await this.parts.browser.flush();
		const tree = await this.parts.browser.look();
		if (tree) this.transcript.observe(tree, this.parts.browser.tab);
		const hit = tree && refs.map((ref) => require_tone.indexOf(tree).byRef(ref)).find(Boolean);
		const control = tree && require_tone.indexOf(tree).closest(hit, require_shape.isControl);
		const check = hit && require_pointed_check.checkOn(control ?? hit, (node, intent) => require_describe.describe(node, tree, intent));
		if (check) this.transcript.add({
			kind: "check",
			steps: [{
				kind: "expect",
				...check
			}]
		});
		this.parts.view.say(check ? void 0 : "That has no words to check it by. Point at a text or a control.");
	}
	get #name() {
		return this.parts.credentials.redactor.scrub(this.transcript.flow.name ?? "") || this.parts.store.defaultName;
	}
	get #text() {
		const { settings, credentials } = this.parts;
		return writeFlow(this.transcript.flow, this.#name, settings, credentials);
	}
	async #start(name) {
		const { browser, view, options } = this.parts;
		const url = browser.page?.url().replace(/^(?:about|chrome[\w-]*):.*/, "") || browser.url;
		const unused = this.isRecording || this.mode === "paused" ? void 0 : this.transcript.flow.name;
		if (this.isRecording) await this.#finish();
		const { steps } = this.signIn;
		await browser.restart(url, !steps && !options.auth);
		this.begin({
			name: name.trim() || unused,
			signIn: steps,
			entries: []
		}, url);
		view.say(`A new flow starts here, ${steps || options.auth ? "after signing in" : "from clean state"}.`);
	}
	async #finish() {
		const { browser, store, view, credentials, options } = this.parts;
		if (!this.isRecording) return view.say(this.ended ? void 0 : "The flow has no steps yet.");
		await this.parts.screenshots?.describer.finish();
		const [text, name] = [this.#text, this.#name];
		await view.show(this.transcript.flow, this.mode, name);
		this.#pause();
		if (options.validate !== false) view.say(`Replaying "${name}" in a fresh browser.`);
		view.show(this.transcript.flow, this.mode, "Paused");
		const saved = await store.save(text, name, {
			...options.vars,
			...credentials.variables
		});
		const file = require_shared_project.displayPath(saved.path, browser.context.options.cwd);
		this.#failed = saved.problem ? saved : void 0;
		if (!saved.problem) return view.say(`Saved ${file}${options.validate === false ? "" : " and its artifact"}.`);
		this.hasFailure = true;
		view.say(`The replay failed: ${saved.problem}`);
		if (options.dropFailed && !browser.context.signal.aborted) return this.#discard();
		view.say(`Saved ${file} with the problem noted, and no artifact.${this.ended ? "" : " Discard (x) drops it."}`);
	}
	async #discard() {
		const { store, view } = this.parts;
		const failed = this.mode === "paused" ? this.#failed : void 0;
		this.#failed = void 0;
		if (failed) await store.drop(failed);
		if (this.mode === "paused") return view.say(failed ? "The flow was dropped." : "There is nothing to discard.");
		const discarded = this.transcript;
		this.#pause();
		this.#discarded = discarded;
		view.say("The flow was discarded. Start (s) begins another, and Undo (u) brings it back.");
	}
	async #dismiss(tree) {
		const { browser, store, view } = this.parts;
		const step = tree && dismissalOf(tree);
		if (!step) return view.say("There is no dialog, popup or banner to dismiss.");
		await view.show(this.transcript.flow, "hidden", "");
		const failed = await browser.play(store.draftPath, require_phrase.phrase({ kind: "dismiss" }), true);
		if (!failed) this.transcript.add({
			kind: "action",
			steps: [step]
		});
		view.say(failed?.error.message);
	}
	#pause() {
		this.begin({ entries: [] }, this.parts.browser.page?.url() ?? this.parts.browser.url, "paused");
	}
	#transcribe(flow, url) {
		const { browser, credentials, options } = this.parts;
		return new Transcript(flow, {
			url,
			tab: browser.tab
		}, {
			credentials,
			signIn: this.signIn,
			byPosition: options.byPosition === true,
			shorten: (address) => this.#shorten(address),
			secretOf: (variable) => browser.secretOf(variable)
		});
	}
	#shorten(url) {
		const { origin } = new URL(this.parts.browser.url);
		return url.startsWith(`${origin}/`) && !url.startsWith(`${origin}//`) ? url.slice(origin.length) : url;
	}
};
// src/recording/web/record.ts
const DEFAULT_VIEWPORT = {
	width: 1280,
	height: 720
};
const CLOSE_MS = 3e3;
async function recordWeb(subject, options, session) {
	const { cwd, env, vars, auth, headless, debugPort } = options;
	const url = parseAppUrl(subject.url);
	const workspace = require_shared_project.openWorkspace({
		cwd,
		env,
		paths: [],
		vars,
		outputDir: options.outputDir,
		model: false
	});
	const context = require_shared_run.createContext(workspace, session);
	const store = new SpecStore(require_slug.slugOf(options.name ?? "") || "recording", options, session);
	const names = [
		"EMAIL",
		"PASSWORD",
		...Object.keys(vars ?? {})
	];
	const given = Object.fromEntries(names.map((name) => [name, context.variable(name, store.draftPath)]));
	const credentials = new Credentials(session.redactor, given);
	if (options.resume) credentials.reserve(require_template.referencesIn(require_shared_project.readUserText(store.draftPath)));
	const { width, height } = workspace.config.viewport ?? DEFAULT_VIEWPORT;
	const browserContext = await require_recorder.openBrowser({
		auth,
		headless,
		debugPort,
		viewport: options.viewport ?? `${width}x${height}`
	});
	const browser = new RecorderBrowser(browserContext, url.href, context);
	const settings = {
		url: url.protocol === "file:" ? url.href : url.origin,
		viewport: options.viewport,
		auth: auth ? require_shared_project.displayPath((0, node_path.resolve)(cwd, auth), store.folder) : workspace.config.auth && "none"
	};
	const view = new View(browser.toolbar, credentials, session.log);
	const describer = require_pointed_check.openDescriber(options, session);
	const recording = new WebRecording({
		browser,
		store,
		view,
		credentials,
		settings,
		options,
		screenshots: describer && new ScreenshotDescriber(describer)
	});
	try {
		await runEventLoop(recording);
	} finally {
		await require_within.tryWithin(CLOSE_MS, (browserContext.browser() ?? browserContext).close());
	}
	const specs = store.saved.map(({ path }) => path);
	if (recording.isRecording) {
		const draft = require_shared_project.displayPath(store.draftPath, cwd);
		session.log(`The unfinished flow is in ${draft}. To go on with it, run the same command with --resume.`);
	} else if (specs.length === 0 && !recording.hasFailure) throw new require_shared_flags.HaikuError("usage", "Nothing was recorded, so no spec was written.");
	if (specs.length > 0) {
		const needed = new Set(specs.flatMap((path) => require_template.referencesIn(require_shared_project.readUserText(path))));
		const files = specs.map((path) => require_shell_quote.shellQuote(require_shared_project.displayPath(path, cwd))).join(" ");
		session.log(`Replay with: ${[...needed].map((name) => `${name}=... `).join("")}haiku recite ${files}`);
	}
	const exitCode = recording.hasFailure ? 1 : 0;
	return {
		specs,
		exitCode: recording.isRecording || session.signal.aborted ? 2 : exitCode,
		vars: credentials.variables
	};
}
function parseAppUrl(address) {
	if (!URL.canParse(address)) throw new require_shared_flags.HaikuError("usage", `"${address}" is not an address.`, { hint: "Give one such as http://localhost:3000." });
	const url = new URL(address);
	if (url.username === "" && url.password === "") return url;
	throw new require_shared_flags.HaikuError("usage", "The address holds a name and a password, which would be written into the spec.", { hint: "Give it without them, and sign in on the page or with --auth." });
}
exports.Credentials = Credentials;
exports.HEALTH_CHECK = HEALTH_CHECK;
exports.SIGN_OUT = SIGN_OUT;
exports.addressCheck = addressCheck;
exports.appears = appears;
exports.countPasswords = countPasswords;
exports.foldIds = foldIds;
exports.headingCondition = headingCondition;
exports.headingsOf = headingsOf;
exports.holdsIn = holdsIn;
exports.inHeading = inHeading;
exports.isId = isId;
exports.parseAppUrl = parseAppUrl;
exports.play = play;
exports.recordWeb = recordWeb;
exports.routeOf = routeOf;
exports.settingsFor = settingsFor;
exports.stableText = stableText;
