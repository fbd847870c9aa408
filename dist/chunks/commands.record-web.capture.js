"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_files = require("./recording.capture.files.js");
const require_output_file = require("./recording.capture.output-file.js");
const require_session = require("./recording.capture.session.js");
const require_dom_facts = require("./recording.capture.web.archive.js");
const require_recorder = require("./recording.capture.web.open-browser.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_within = require("./support.within.js");
const require_browser = require("./targets.web.browser-errors.js");
let node_stream = require("node:stream");
const require_zip_core_custom = require("./npm.zip.js.zip.js.core.codec-pool.js");
const require_read_lines = require("./recording.capture.read-lines.js");
// src/commands/record-web/open-requests.ts
const TIMEOUT_MS$1 = 3e3;
const LATEST = 10;
function watchOpenRequests(context) {
	const open = new Set();
	const latest = [];
	let onIdle = () => {};
	const end = (request) => {
		open.delete(request);
		if (open.size === 0) onIdle();
	};
	context.on("request", (request) => open.add(request));
	context.on("requestfailed", end);
	context.on("requestfinished", (request) => {
		if (latest.push(request) > LATEST) latest.shift();
		end(request);
	});
	return async () => {
		if (context.pages().length === 0) return;
		if (open.size > 0) await require_within.within(TIMEOUT_MS$1, new Promise((resolve) => onIdle = resolve));
		await require_within.within(TIMEOUT_MS$1, Promise.allSettled(latest.map(async (request) => (await request.response())?.body())));
	};
}
// src/commands/record-web/save-trace.ts
const LARGEST_RESOURCE = 33554432;
const LONGEST_HAR_BODY = 1048576;
const STRUCTURAL = /^(?:type|class|method|phase|_?file|_?sha1|\w+Id|pageref|_frameref|mimeType|startedDateTime|name)$/;
const RECORDED_TEXT = /^(?:text|value|url|from|requested|selector)$/;
async function saveTrace(raw, folder, scrubber) {
	for await (const entry of require_dom_facts.readHarEntries(raw)) await require_dom_facts.learnFromEntry(entry, raw, scrubber);
	await writeZip(raw, (0, node_path.join)(folder, require_files.FILES.trace), scrubber);
	await writeHar(raw, (0, node_path.join)(folder, require_files.FILES.har), scrubber);
}
function scrubEvents(events, secrets, scrubber) {
	const scrub = (key, value) => typeof value === "string" && RECORDED_TEXT.test(key) ? scrubber.scrub(secrets.mask(value), { code: key === "selector" }) : value;
	return `${JSON.stringify(events, scrub, 2)}\n`;
}
function scrubRecord(data, scrubber) {
	return JSON.stringify(data, function(key, value) {
		if (key === "cookies" && Array.isArray(value)) return value.map((cookie) => ({
			...cookie,
			value: require_shared_run.MARK
		}));
		if (typeof value !== "string" || STRUCTURAL.test(key)) return value;
		if (key === "__playwright_value_" && this.type === "password") return value && "[REDACTED]";
		return (key === "value" || key === "__playwright_value_") && typeof this.name === "string" ? scrubber.scrubNamed(String(this.name), value) : scrubber.scrub(value);
	});
}
async function writeZip(raw, path, scrubber) {
	const zip = new require_zip_core_custom.ZipWriter(new WritableStream(require_output_file.createOutputFile(path, 384)));
	for (const [name, size] of raw.sizes) if (/\.(?:trace|network)$/.test(name)) await zip.add(name, node_stream.Readable.toWeb(node_stream.Readable.from(scrubLog(raw.stream(name), scrubber))));
	else if (size <= LARGEST_RESOURCE && name.includes("/")) {
		const bytes = await require_dom_facts.readStart(raw, name, LARGEST_RESOURCE);
		const text = require_dom_facts.looksLikeText(bytes) || bytes.subarray(0, 2).toString() === "--" ? bytes.toString("utf8") : "";
		const scrubbed = scrubber.scrub(text, { code: /\.(?:m?js|css)$/.test(name) });
		const content = new require_zip_core_custom.Uint8ArrayReader(scrubbed === text ? bytes : Buffer.from(scrubbed));
		await zip.add(name, content, text ? {} : { level: 0 });
	}
	await zip.close();
}
async function* scrubLog(log, scrubber) {
	for await (const line of require_read_lines.readJsonLines(log)) if (line !== void 0) yield Buffer.from(`${scrubRecord(line, scrubber)}\n`);
}
async function writeHar(raw, path, scrubber) {
	const creator = JSON.stringify({
		name: "haiku",
		version: require_shared_flags.haikuVersion()
	});
	const entries = require_output_file.createJsonList(path, `{"log":{"version":"1.2","creator":${creator},"entries":`, "}}");
	const embed = async (body, original) => {
		if (!body) return;
		const text = await require_dom_facts.showBody(original, raw, scrubber, LONGEST_HAR_BODY) ?? "";
		Object.assign(body, {
			_file: void 0,
			_sha1: void 0
		}, text.startsWith("[binary, ") ? { comment: text } : { text });
	};
	for await (const original of require_dom_facts.readHarEntries(raw)) {
		const entry = JSON.parse(scrubRecord(original, scrubber));
		await embed(entry.request.postData, original.request.postData);
		await embed(entry.response.content, original.response.content);
		entries.add({
			...entry,
			pageref: void 0
		});
	}
	entries.close();
}
// src/commands/record-web/capture.ts
const TIMEOUT_MS = 1e4;
const CHECKPOINT_MS = 1e3;
async function captureWeb(request) {
	const url = withScheme(request.url);
	const scratch = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "haiku-capture-"));
	process.once("exit", () => (0, node_fs.rmSync)(scratch, {
		recursive: true,
		force: true,
		maxRetries: 3
	}));
	const context = await require_recorder.openBrowser(request, (0, node_path.join)(scratch, "live"), (0, node_path.join)(scratch, "profile"));
	try {
		return await require_session.captureSession(request, () => record(context, {
			...request,
			url
		}, scratch));
	} finally {
		await require_within.tryWithin(TIMEOUT_MS, (context.browser() ?? context).close());
	}
}
async function record(context, request, scratch) {
	const { url, folder, log, saveAuth } = request;
	const scrubber = new require_shared_run.Scrubber(request.redactor);
	const events = [];
	const others = context.pages();
	const recorder = await require_recorder.attachRecorder(context, {
		redactor: request.redactor,
		onEvent: (event) => events.push(event),
		onError: (error) => log(`Warning: an event was not recorded: ${require_shared_flags.messageOf(error)}`)
	});
	await context.tracing.start({
		screenshots: true,
		snapshots: true,
		live: true
	});
	const finishRequests = watchOpenRequests(context);
	const ended = untilEnded(context, others, request.signal);
	const page = await context.newPage();
	if (request.connect === void 0) await Promise.all(others.map((blank) => blank.close()));
	await Promise.race([open(page, url), ended]);
	log(`Recording ${url}. Close the window or press Ctrl-C to finish.`);
	const saveEvents = () => require_output_file.writeOutputFile((0, node_path.join)(folder, require_files.FILES.userEvents), scrubEvents(events, recorder.secrets, scrubber));
	let [saved, cookies] = [0, []];
	const checkpoints = setInterval(async () => {
		if (saved === events.length) return;
		saved = events.length;
		saveEvents();
		if (saveAuth) cookies = await context.cookies().catch(() => cookies);
	}, CHECKPOINT_MS);
	await ended;
	clearInterval(checkpoints);
	log("Saving the recording.");
	await recorder.flush();
	saveEvents();
	const count = events.length;
	await finishRequests();
	const [whole, live] = [(0, node_path.join)(scratch, "trace.zip"), (0, node_path.join)(scratch, "live")];
	const stopped = await require_within.tryWithin(6 * TIMEOUT_MS, context.tracing.stop({ path: whole }).then(() => true));
	if (stopped || (0, node_fs.existsSync)(live)) await saveTrace(stopped ? await require_dom_facts.openZip(whole) : require_dom_facts.openFolder(live), folder, scrubber);
	else log("Warning: the browser went away and took its trace along. Only the events are saved.");
	events.length = count;
	saveEvents();
	if (saveAuth) {
		const state = await require_within.tryWithin(TIMEOUT_MS, context.storageState({ indexedDB: true }));
		if (!state) log("Warning: the browser did not answer, so the saved sign-in has cookies and no local storage.");
		await require_shared_project.writeAtomic(saveAuth, `${JSON.stringify(state ?? {
			cookies,
			origins: []
		}, null, 2)}\n`, { mode: 384 });
	}
	return count;
}
function untilEnded(context, others, signal) {
	return new Promise((resolve) => {
		const end = () => resolve();
		if (signal.aborted) end();
		signal.addEventListener("abort", end);
		context.on("close", end);
		context.on("page", (page) => page.on("close", () => context.pages().every((open) => others.includes(open)) && end()));
	});
}
async function open(page, url) {
	try {
		await page.goto(url, { waitUntil: "commit" });
	} catch (cause) {
		if (page.isClosed()) return;
		const message = new require_shared_run.Scrubber().scrub(`Cannot open ${url}: ${require_browser.navigationReasonOf(cause)}`);
		throw new require_shared_flags.HaikuError("app", message, {
			hint: "Start the app, or check the address.",
			cause
		});
	}
}
function withScheme(address) {
	const isLocal = /^(?:localhost|[\d.]+|\[::1\])(?:[:/]|$)|^[^/]+:\d+/.test(address);
	const url = /^(?:https?|file):\/\//i.test(address) ? address : `${isLocal ? "http" : "https"}://${address}`;
	if (URL.canParse(url)) return url;
	throw new require_shared_flags.HaikuError("usage", `"${address}" is not an address.`, { hint: "Give one such as http://localhost:3000." });
}
exports.captureWeb = captureWeb;
