"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_zip_core_custom = require("./npm.zip.js.zip.js.core.codec-pool.js");
const require_read_lines = require("./recording.capture.read-lines.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_buffer = require("node:buffer");
let node_stream_consumers = require("node:stream/consumers");
let node_stream_web = require("node:stream/web");
// src/recording/capture/web/archive.ts
const MEGABYTE = 1048576;
const MOST_ENTRIES = 2e5;
const LARGEST = 4096 * MEGABYTE;
const SUSPECT = {
	size: 256 * MEGABYTE,
	ratio: 200
};
const REASONS = {
	[require_zip_core_custom.ERR_EOCDR_NOT_FOUND]: "it is cut short, or is not a zip file",
	[require_zip_core_custom.ERR_UNSAFE_FILENAME]: "an entry has an absolute or invalid relative path",
	[require_zip_core_custom.ERR_INVALID_UNCOMPRESSED_SIZE]: "an entry is not of the size that it declares",
	[require_zip_core_custom.ERR_INVALID_CRC32]: "the checksum of an entry is wrong"
};
var FileReader = class extends require_zip_core_custom.Reader {
	path;
	constructor(path) {
		super(path);
		this.path = path;
		this.size = (0, node_fs.statSync)(path).size;
	}
	async readUint8Array(start, length) {
		return new Uint8Array(length > 0 ? await (0, node_stream_consumers.buffer)((0, node_fs.createReadStream)(this.path, {
			start,
			end: start + length - 1
		})) : []);
	}
};
async function openZip(path) {
	const oversized = (reason) => new require_shared_flags.HaikuError("input", `${require_shared_project.displayPath(path)} is too large: ${reason}.`);
	const entries = new Map();
	let count = 0;
	try {
		const reader = new require_zip_core_custom.ZipReader(new FileReader(path), {
			checkCrc32: true,
			checkLocalDirectory: false
		});
		for await (const entry of reader.getEntriesGenerator()) {
			if (++count > MOST_ENTRIES) break;
			if (!entry.directory) entries.set(entry.filename.replaceAll("\\", "/"), entry);
		}
	} catch (cause) {
		throw corrupt(path, cause);
	}
	if (count > MOST_ENTRIES) throw oversized(`it has more than ${MOST_ENTRIES} entries`);
	const sizes = new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize]));
	const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
	const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
	if (total > LARGEST) throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
	if (total > SUSPECT.size && total > (0, node_fs.statSync)(path).size * SUSPECT.ratio) throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
	return {
		sizes,
		async *stream(name) {
			const entry = entries.get(name);
			if (!entry) return;
			let fail = (_) => {};
			const { readable, writable } = new node_stream_web.TransformStream({ start: (controller) => fail = (error) => controller.error(error) });
			const unpacking = entry.getData(writable);
			unpacking.catch(fail);
			try {
				for await (const chunk of readable) yield Buffer.from(chunk);
				await unpacking;
			} catch (cause) {
				throw corrupt(path, cause);
			}
		}
	};
}
function corrupt(path, cause) {
	const reason = REASONS[require_shared_flags.messageOf(cause)] ?? require_shared_flags.messageOf(cause);
	const message = `${require_shared_project.displayPath(path)} is corrupt or unsafe, and cannot be read as a zip archive: ${reason}`;
	return new require_shared_flags.HaikuError("input", message, {
		cause,
		hint: "Copy or record it again."
	});
}
function openFolder(folder) {
	const files = (0, node_fs.readdirSync)(folder, {
		recursive: true,
		encoding: "utf8"
	}).map((name) => [name, (0, node_fs.statSync)((0, node_path.join)(folder, name))]).filter(([, stats]) => stats.isFile());
	return {
		sizes: new Map(files.map(([name, { size }]) => [name, size])),
		stream: (name) => (0, node_fs.createReadStream)((0, node_path.join)(folder, name))
	};
}
async function readStart(archive, name, limit) {
	const chunks = [];
	let length = 0;
	for await (const chunk of archive.stream(name)) {
		chunks.push(chunk);
		length += chunk.length;
		if (length > limit) break;
	}
	return Buffer.concat(chunks).subarray(0, limit);
}
// src/recording/capture/web/har.ts
const text = require_shared_project.optional(require_shared_project.string());
const headers = require_shared_project.optional(require_shared_project.array(require_shared_project.looseObject({
	name: require_shared_project.string(),
	value: require_shared_project.string()
})));
const body = require_shared_project.nullish(require_shared_project.looseObject({
	mimeType: text,
	text,
	encoding: text,
	_sha1: text,
	_file: text
}));
const entrySchema = require_shared_project.looseObject({
	startedDateTime: require_shared_project.string(),
	time: require_shared_project.optional(require_shared_project.number()),
	request: require_shared_project.looseObject({
		method: require_shared_project.string(),
		url: require_shared_project.string(),
		headers,
		postData: body
	}),
	response: require_shared_project.looseObject({
		status: require_shared_project.number(),
		statusText: text,
		headers,
		content: body,
		_failureText: text
	}),
	_serviceWorkerRef: text
});
const MARGIN = 16384;
const LEARNED_FROM = 65536;
async function* readHarEntries(archive) {
	for (const name of archive.sizes.keys()) {
		if (!name.endsWith(".network")) continue;
		for await (const line of require_read_lines.readJsonLines(archive.stream(name))) {
			const { data } = entrySchema.safeParse(line?.snapshot);
			if (data) yield data;
		}
	}
}
async function learnFromEntry({ request, response }, archive, scrubber) {
	const sent = [...request.headers ?? [], ...response.headers ?? []].map(({ name, value }) => `${name}: ${value}`);
	scrubber.learn([request.url, ...sent].join("\n"));
	for (const body of [request.postData, response.content?.mimeType?.includes("json") ? response.content : void 0]) {
		const content = await readBody(body, archive, LEARNED_FROM);
		if (content?.text) scrubber.learn(content.text);
	}
}
async function showBody(body, archive, scrubber, limit) {
	const content = await readBody(body, archive, limit + MARGIN);
	if (!content) return null;
	if (content.text === void 0) return `[binary, ${content.size} bytes]`;
	const options = { code: /javascript|ecmascript|css/.test(body?.mimeType ?? "") };
	if (content.size <= limit) return scrubber.scrub(content.text, options);
	const [shown] = scrubber.scrubAcross([content.text.slice(0, limit), content.text.slice(limit)], options);
	return content.size > limit + MARGIN || content.text.length > limit ? `${shown}… [cut; ${content.size} bytes in all]` : shown ?? null;
}
function looksLikeText(bytes) {
	const sample = bytes.subarray(0, 512);
	return !sample.includes(0) && [
		0,
		1,
		2,
		3
	].some((less) => (0, node_buffer.isUtf8)(sample.subarray(0, Math.max(1, sample.length - less))));
}
async function readBody(body, archive, limit) {
	const name = body?._file ?? (body?._sha1 && `resources/${body._sha1}`);
	const inline = Buffer.from(body?.text ?? "", body?.encoding === "base64" ? "base64" : "utf8");
	const size = name ? archive.sizes.get(name) : inline.length;
	if (!size) return void 0;
	if (/^(?:image\/(?!svg)|video|audio|font)/.test(body?.mimeType ?? "")) return { size };
	const bytes = name ? await readStart(archive, name, limit) : inline.subarray(0, limit);
	return body?.mimeType?.startsWith("multipart/") || looksLikeText(bytes) ? {
		text: bytes.toString("utf8"),
		size
	} : { size };
}
// src/recording/capture/web/dom-facts.ts
const VALUE_ATTRIBUTE = "__playwright_value_";
const MOST = {
	passwords: 100,
	options: 5e4
};
function readSnapshot(html, { passwords, optionLabels }) {
	const waiting = [html];
	while (waiting.length > 0) {
		const node = waiting.pop();
		if (!Array.isArray(node) || typeof node[0] !== "string") continue;
		const [name, attributes, ...children] = node;
		const held = attributes?.[VALUE_ATTRIBUTE];
		if (attributes?.type === "password" && typeof held === "string" && held !== "" && passwords.size < MOST.passwords) passwords.add(held);
		const [value, label] = [attributes?.value, children[0]];
		if (name === "OPTION" && typeof value === "string" && typeof label === "string" && optionLabels.size < MOST.options) {
			const known = optionLabels.get(value);
			optionLabels.set(value, known === void 0 || known === label.trim() ? label.trim() : null);
		}
		for (const child of children) waiting.push(child);
	}
}
Object.defineProperty(exports, "VALUE_ATTRIBUTE", {
	enumerable: true,
	get: function() {
		return VALUE_ATTRIBUTE;
	}
});
Object.defineProperty(exports, "learnFromEntry", {
	enumerable: true,
	get: function() {
		return learnFromEntry;
	}
});
Object.defineProperty(exports, "looksLikeText", {
	enumerable: true,
	get: function() {
		return looksLikeText;
	}
});
Object.defineProperty(exports, "openFolder", {
	enumerable: true,
	get: function() {
		return openFolder;
	}
});
Object.defineProperty(exports, "openZip", {
	enumerable: true,
	get: function() {
		return openZip;
	}
});
Object.defineProperty(exports, "readHarEntries", {
	enumerable: true,
	get: function() {
		return readHarEntries;
	}
});
Object.defineProperty(exports, "readSnapshot", {
	enumerable: true,
	get: function() {
		return readSnapshot;
	}
});
Object.defineProperty(exports, "readStart", {
	enumerable: true,
	get: function() {
		return readStart;
	}
});
Object.defineProperty(exports, "showBody", {
	enumerable: true,
	get: function() {
		return showBody;
	}
});
