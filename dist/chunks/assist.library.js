"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_run = require("./shared.run.js");
let node_crypto = require("node:crypto");
let node_fs_promises = require("node:fs/promises");
let node_stream_promises = require("node:stream/promises");
const require_weights = require("./assist.engines.weights.js");
// src/assist/download.ts
async function download(request) {
	const { url, sha256, path, signal } = request;
	const partial = `${path}.${sha256.slice(0, 12)}.part`;
	await (0, node_fs_promises.mkdir)((0, node_path.dirname)(path), { recursive: true });
	await fetchRest(request, partial).catch((cause) => {
		if (cause instanceof require_shared_flags.HaikuError) throw cause;
		const reason = require_shared_flags.messageOf(cause instanceof Error && cause.cause ? cause.cause : cause);
		const room = require_shared_flags.systemCode(cause) === "ENOSPC" ? "Free some space. " : "";
		throw new require_shared_flags.HaikuError(signal.aborted ? "interrupted" : "model", `The download of ${url} stopped: ${reason}.`, {
			cause,
			hint: `${room}Run this again, and it goes on from where it stopped.`
		});
	});
	const actual = await hashOf(partial);
	if (actual === sha256) return (0, node_fs_promises.rename)(partial, path);
	await (0, node_fs_promises.rm)(partial);
	throw new require_shared_flags.HaikuError("model", `What ${url} sent has the SHA-256 ${actual}, not ${sha256}, and was thrown away.`);
}
async function hashOf(path) {
	const hash = (0, node_crypto.createHash)("sha256");
	for await (const chunk of (0, node_fs.createReadStream)(path)) hash.update(chunk);
	return hash.digest("hex");
}
async function fetchRest({ url, signal, onProgress }, partial) {
	const have = (await (0, node_fs_promises.stat)(partial).catch(() => void 0))?.size ?? 0;
	const headers = {
		"accept-encoding": "identity",
		...have > 0 && { range: `bytes=${have}-` }
	};
	const response = await fetch(url, {
		headers,
		signal
	});
	const { status, body } = response;
	if (status === 416 && have > 0) return body?.cancel();
	if (!response.ok || !body) throw new require_shared_flags.HaikuError("model", `${url} answered ${status}.`);
	let bytes = status === 206 ? have : 0;
	const length = response.headers.get("content-length");
	const total = length === null ? void 0 : bytes + Number(length);
	await (0, node_stream_promises.pipeline)(body, async function* (chunks) {
		for await (const chunk of chunks) {
			bytes += chunk.length;
			onProgress(bytes, total);
			yield chunk;
		}
	}, (0, node_fs.createWriteStream)(partial, { flags: status === 206 ? "a" : "w" }));
}
// src/assist/library.ts
async function pullModel(request) {
	const { signal, log } = request;
	const { url, sha256, path } = await findOrigin(request);
	if ((0, node_fs.existsSync)(path) && await hashOf(path) === sha256) {
		log("It is already here, and its checksum is right.");
		return path;
	}
	log(`Downloading ${url}`);
	let told = -1;
	const onProgress = (bytes, total) => {
		const mark = Math.floor(total ? 20 * bytes / total : bytes / 1e8);
		if (mark > told) log(`  ${require_shared_run.formatSize(bytes)}${total ? ` of ${require_shared_run.formatSize(total)} (${mark * 5}%)` : ""}`);
		told = mark;
	};
	await download({
		url,
		sha256,
		path,
		signal,
		onProgress
	});
	await require_weights.checkWeights(path);
	return path;
}
function listModels(env) {
	const folder = require_shared_run.modelFolder(env);
	const models = new Map();
	for (const [name, { bytes }] of require_shared_run.CATALOGUE) models.set(name, {
		name,
		state: "available",
		bytes
	});
	for (const file of (0, node_fs.existsSync)(folder) ? (0, node_fs.readdirSync)(folder).sort() : []) {
		const [, name, part] = /^(.+)\.gguf(\.\w+\.part)?$/.exec(file) ?? [];
		const path = (0, node_path.join)(folder, file);
		const bytes = (0, node_fs.statSync)(path, { throwIfNoEntry: false })?.size;
		if (!name || bytes === void 0 || models.get(name)?.state === "pulled") continue;
		models.set(name, {
			name,
			state: part ? "partial" : "pulled",
			bytes,
			path
		});
	}
	return [...models.values()].map((model) => model.name === "qwen2.5-coder-7b" ? {
		...model,
		default: true
	} : model);
}
function renderModels(models) {
	const width = Math.max(...models.map(({ name }) => name.length));
	const line = ({ name, state, bytes, default: isDefault }) => `${name.padEnd(width)}  ${require_shared_run.formatSize(bytes).padStart(7)}  ${state}${isDefault ? " (default)" : ""}`;
	return models.map(line).join("\n");
}
async function findOrigin({ name = require_shared_run.DEFAULT_MODEL, sha256, env, signal }) {
	if (sha256 !== void 0 && !/^[\da-f]{64}$/i.test(sha256)) throw new require_shared_flags.HaikuError("usage", `--sha256 must be 64 hexadecimal digits, and is "${sha256}".`);
	const listing = require_shared_run.CATALOGUE.get(name);
	if (listing) return {
		url: `${(env.HF_ENDPOINT || "https://huggingface.co").replace(/\/$/, "")}/${listing.path}`,
		sha256: sha256?.toLowerCase() ?? listing.sha256,
		path: require_shared_run.pulledPath(name, env)
	};
	if (!/^https?:\/\//.test(name) || !URL.canParse(name)) throw new require_shared_flags.HaikuError("usage", `There is no model named "${name}".`, { hint: `Give one of ${[...require_shared_run.CATALOGUE.keys()].join(", ")}, or the address of a GGUF file.` });
	const stated = sha256 ?? await askChecksum(name, signal);
	if (!stated) throw new require_shared_flags.HaikuError("usage", `${name} states no checksum.`, { hint: "Give it with --sha256." });
	return {
		url: name,
		sha256: stated.toLowerCase(),
		path: require_shared_run.pulledPath((0, node_path.basename)(new URL(name).pathname) || "model", env)
	};
}
async function askChecksum(url, signal) {
	const response = await fetch(url, {
		method: "HEAD",
		redirect: "manual",
		signal
	}).catch((cause) => {
		throw new require_shared_flags.HaikuError("model", `${url} cannot be reached.`, { cause });
	});
	if (response.status >= 400) throw new require_shared_flags.HaikuError("model", `${url} answered ${response.status}.`);
	return /[\da-f]{64}/i.exec(response.headers.get("x-linked-etag") ?? "")?.[0];
}
exports.listModels = listModels;
exports.pullModel = pullModel;
exports.renderModels = renderModels;
