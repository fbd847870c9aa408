"use strict";
const require_within = require("./support.within.js");
const require_driver = require("./targets.web.driver.actions.js");
let node_crypto = require("node:crypto");
const require_zip_core_custom = require("./npm.zip.js.zip.js.core.codec-pool.js");
const require_shared_run = require("./shared.run.js");
// src/targets/web/session/trace.ts
const TRACE_FORMAT = 8;
const PAGE = {
	pageId: "page@1",
	frameId: "frame@1"
};
const TEXTUAL = /^text\/|json|xml|javascript|urlencoded/;
async function buildTrace(parts, redactor) {
	const files = {};
	const store = (content, type) => {
		const data = TEXTUAL.test(type) ? Buffer.from(redactor.scrub(content.toString("utf8"))) : content;
		const name = (0, node_crypto.createHash)("sha1").update(data).digest("hex");
		files[`resources/${name}`] = data;
		return name;
	};
	const toLines = (events) => Buffer.from(events.map((event) => `${JSON.stringify(redactor.scrubData(event, STRUCTURAL))}\n`).join(""));
	files["trace.trace"] = toLines(describeRun(parts, store));
	files["trace.network"] = toLines(parts.exchanges.map(({ exchange, body }) => describeExchange(exchange, body, store)));
	const zip = new require_zip_core_custom.ZipWriter(new require_zip_core_custom.Uint8ArrayWriter());
	for (const [name, data] of Object.entries(files)) await zip.add(name, new require_zip_core_custom.Uint8ArrayReader(data));
	return zip.close();
}
const STRUCTURAL = new Set([
	"sha1",
	"_sha1",
	"callId",
	"pageId",
	"frameId",
	"snapshotName"
]);
function describeRun(parts, store) {
	const { title, browserName, viewport, journal, endedAt, screenshot } = parts;
	const { entries, startedAt } = journal;
	const finalDom = parts.finalDom ? {
		json: parts.finalDom,
		at: endedAt
	} : void 0;
	const actions = entries.flatMap(({ sentence, at }, index) => {
		const callId = `call@${index + 1}`;
		const next = entries[index + 1];
		const before = entries.slice(0, index + 1).findLast(({ dom }) => dom)?.dom;
		const after = next ? next.dom ?? before : finalDom ?? before;
		const snapshot = (name, dom) => dom ? [describeDom(callId, name, dom)] : [];
		const error = next ? void 0 : {
			name: "Error",
			message: parts.failure
		};
		return [
			{
				type: "before",
				callId,
				title: sentence,
				class: "Tracing",
				method: "tracingGroup",
				params: {},
				pageId: PAGE.pageId,
				startTime: at,
				beforeSnapshot: before && `before@${callId}`
			},
			...snapshot("before", before),
			{
				type: "after",
				callId,
				endTime: next?.at ?? endedAt,
				error,
				afterSnapshot: after && `after@${callId}`
			},
			...snapshot("after", after)
		];
	});
	const context = {
		version: TRACE_FORMAT,
		origin: "library",
		browserName,
		title,
		platform: process.platform
	};
	const clock = {
		wallTime: performance.timeOrigin + startedAt,
		monotonicTime: startedAt
	};
	const location = {
		url: "",
		lineNumber: 0,
		columnNumber: 0
	};
	const picture = screenshot && {
		...viewport,
		sha1: store(screenshot, "image/png"),
		timestamp: endedAt
	};
	return [
		{
			type: "context-options",
			...context,
			...clock,
			options: { viewport },
			sdkLanguage: "javascript"
		},
		...actions,
		...parts.console.map(({ type, text, at }) => ({
			type: "console",
			messageType: type,
			text,
			args: [],
			location,
			time: at,
			pageId: PAGE.pageId
		})),
		...picture ? [{
			type: "screencast-frame",
			pageId: PAGE.pageId,
			...picture
		}] : []
	];
}
function describeDom(callId, name, { json, at }) {
	const times = {
		timestamp: at,
		wallTime: performance.timeOrigin + at,
		collectionTime: 0
	};
	return {
		type: "frame-snapshot",
		snapshot: {
			callId,
			snapshotName: `${name}@${callId}`,
			...PAGE,
			isMainFrame: true,
			resourceOverrides: [],
			...times,
			...JSON.parse(json)
		}
	};
}
function describeExchange(exchange, body, store) {
	const { request, response, startedAt, endedAt = startedAt, failure } = exchange;
	const describe = (headers = {}) => ({
		httpVersion: "HTTP/1.1",
		cookies: [],
		headers: Object.entries(headers).map(([name, value]) => ({
			name,
			value: require_shared_run.isCredentialName(name) ? require_shared_run.REDACTED : value
		})),
		headersSize: -1,
		bodySize: -1
	});
	const [sentType = "", mimeType = "x-unknown"] = [request.headers()["content-type"], response?.headers()["content-type"]];
	const sent = TEXTUAL.test(sentType) ? request.postDataBuffer() : void 0;
	const postData = sent ? {
		mimeType: sentType,
		text: "",
		params: [],
		_sha1: store(sent, sentType)
	} : void 0;
	const isSafe = TEXTUAL.test(mimeType) || /^(?:image|font)\//.test(mimeType);
	const content = {
		size: body?.length ?? -1,
		mimeType,
		_sha1: body && isSafe ? store(body, mimeType) : void 0
	};
	const answer = {
		status: response?.status() ?? -1,
		statusText: response?.statusText() ?? "",
		redirectURL: ""
	};
	return {
		type: "resource-snapshot",
		snapshot: {
			pageref: PAGE.pageId,
			_frameref: PAGE.frameId,
			_monotonicTime: startedAt,
			_resourceType: request.resourceType(),
			startedDateTime: new Date(performance.timeOrigin + startedAt).toISOString(),
			time: endedAt - startedAt,
			request: {
				method: request.method(),
				url: request.url(),
				queryString: [],
				postData,
				...describe(request.headers())
			},
			response: {
				...answer,
				content,
				_failureText: failure,
				...describe(response?.headers())
			},
			cache: {},
			timings: {
				send: -1,
				wait: -1,
				receive: -1
			}
		}
	};
}
// src/targets/web/session/evidence.ts
const TIMEOUT_MS = 8e3;
const LARGEST_BODY = 2097152;
async function collectEvidence({ watcher, journal }, failure, redactor) {
	const { page, traffic } = watcher;
	for (const dialog of watcher.dialogs.splice(0)) await require_within.tryWithin(TIMEOUT_MS, dialog.dismiss());
	const wanted = new Set(traffic.log.filter(({ request }) => request.resourceType() !== "script").slice(-150));
	const [screenshot, html, finalDom, exchanges] = await Promise.all([
		require_within.tryWithin(TIMEOUT_MS, page.screenshot({
			timeout: TIMEOUT_MS,
			caret: "initial"
		})),
		require_within.tryWithin(TIMEOUT_MS, page.content()),
		require_within.tryWithin(TIMEOUT_MS, require_driver.ask(page.mainFrame(), "dom")),
		Promise.all(traffic.log.map(async (exchange) => ({
			exchange,
			body: wanted.has(exchange) ? await bodyOf(exchange, page) : void 0
		})))
	]);
	const parts = {
		title: failure.scenario,
		failure: failure.message,
		browserName: page.context().browser()?.browserType().name() ?? "chromium",
		viewport: page.viewportSize() ?? {
			width: 1280,
			height: 720
		},
		endedAt: performance.now(),
		console: [...watcher.console]
	};
	const trace = () => buildTrace({
		...parts,
		journal,
		finalDom,
		screenshot,
		exchanges
	}, redactor);
	return [
		...screenshot ? [{
			kind: "screenshot",
			extension: "png",
			content: screenshot
		}] : [],
		...html ? [{
			kind: "html",
			extension: "html",
			content: html
		}] : [],
		{
			kind: "trace",
			extension: "zip",
			content: trace
		}
	];
}
async function bodyOf({ request, response, endedAt }, page) {
	if (!response || endedAt === void 0) return void 0;
	let body = await require_within.tryWithin(TIMEOUT_MS, response.body());
	if (!body && request.resourceType() === "stylesheet" && response.ok()) body = await require_within.tryWithin(TIMEOUT_MS, page.request.get(request.url(), { maxRedirects: 0 }).then((again) => again.body()));
	return body && body.length <= LARGEST_BODY ? body : void 0;
}
exports.collectEvidence = collectEvidence;
