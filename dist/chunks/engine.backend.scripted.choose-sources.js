"use strict";
const require_shared_run = require("./shared.run.js");
const require_names = require("./engine.backend.ground.names.js");
let node_path = require("node:path");
// src/engine/backend/scripted/choose-sources.ts
const SMALL_PROJECT = 12;
function chooseSources(spec, files, defines) {
	const title = require_names.fold(require_shared_run.stemOf(spec.path).replace(/^test_|[._]test$/, ""));
	const isNamesake = (file) => {
		const name = (0, node_path.basename)(file).replace(/\..*/, "");
		return require_names.fold(/^(?:index|__init__)$/.test(name) ? (0, node_path.basename)((0, node_path.dirname)(file)) : name) === title;
	};
	const distance = (file) => {
		return 2 * (0, node_path.relative)((0, node_path.dirname)(spec.path), (0, node_path.dirname)(file)).split(node_path.sep).filter((part) => part === "..").length + Number((0, node_path.dirname)(file) !== (0, node_path.dirname)(spec.path));
	};
	const rank = (file) => (isNamesake(file) ? 0 : 1e3) + distance(file);
	const said = new Set(require_names.wordsOf(spec.text).map(require_names.stem));
	const isSaid = (name) => require_names.wordsOf(name).every((word) => said.has(require_names.stem(word)));
	const best = new Map();
	return files.toSorted((a, b) => rank(a) - rank(b)).filter((file, index) => {
		const names = defines(file);
		const wanted = names.filter(isSaid);
		const fresh = wanted.filter((name) => (best.get(name) ?? rank(file)) === rank(file));
		const isShadowed = wanted.length > 0 && fresh.length === 0;
		const isTaken = fresh.length > 0 || index === 0 && isNamesake(file) || !isShadowed && names.length > 0 && (files.length <= SMALL_PROJECT || distance(file) === 0);
		if (isTaken) for (const name of fresh) best.set(name, rank(file));
		return isTaken;
	});
}
// src/engine/backend/scripted/layout.ts
function call(callee, items) {
	return [callee, {
		open: "(",
		items,
		close: ")"
	}];
}
function flat(doc) {
	if (typeof doc === "string") return doc;
	if (Array.isArray(doc)) return doc.map(flat).join("");
	const pad = doc.padded && doc.items.length > 0 ? " " : "";
	return `${doc.open}${pad}${doc.items.map(flat).join(", ")}${doc.single ? "," : ""}${pad}${doc.close}`;
}
function layOut(doc, width, indent) {
	const lines = [""];
	const parts = leavesOf(doc);
	for (const [index, part] of parts.entries()) {
		const line = lines.pop() ?? "";
		if (!(typeof part !== "string" && part.items.length > 0) || widthOf(line + flat(part) + upToBreak(parts.slice(index + 1))) <= width) {
			lines.push(line + flat(part));
			continue;
		}
		lines.push(line + part.open);
		for (const item of part.items) for (const inner of layOut([item, ","], width - indent.length, indent)) lines.push(indent + inner);
		lines.push(part.close);
	}
	return lines;
}
function widthOf(text) {
	const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
	return [...text].length + (text.match(wide)?.length ?? 0);
}
function leavesOf(doc) {
	return Array.isArray(doc) ? doc.flatMap(leavesOf) : [doc];
}
function upToBreak(parts) {
	const end = parts.findIndex((part) => typeof part !== "string" && part.items.length > 0);
	const next = parts[end];
	return end < 0 || typeof next !== "object" ? flat([...parts]) : flat(parts.slice(0, end)) + next.open;
}
// src/engine/backend/scripted/imports.ts
var Imports = class {
	isReserved;
	#entries = new Map();
	constructor(isReserved) {
		this.isReserved = isReserved;
	}
	use(module, name, wanted = name) {
		const key = `${module} ${name}`;
		const known = this.#entries.get(key);
		if (known) return known.as;
		const taken = new Set([...this.#entries.values()].map(({ as }) => as));
		let as = this.isReserved(wanted) ? `_${wanted}` : wanted;
		while (taken.has(as)) as = `${as}_`;
		this.#entries.set(key, {
			module,
			name,
			as
		});
		return as;
	}
	byModule() {
		const modules = new Map();
		for (const entry of this.#entries.values()) modules.set(entry.module, [...modules.get(entry.module) ?? [], entry]);
		return [...modules].sort(([a], [b]) => a.toLowerCase() < b.toLowerCase() ? -1 : 1);
	}
};
Object.defineProperty(exports, "Imports", {
	enumerable: true,
	get: function() {
		return Imports;
	}
});
Object.defineProperty(exports, "call", {
	enumerable: true,
	get: function() {
		return call;
	}
});
Object.defineProperty(exports, "chooseSources", {
	enumerable: true,
	get: function() {
		return chooseSources;
	}
});
Object.defineProperty(exports, "flat", {
	enumerable: true,
	get: function() {
		return flat;
	}
});
Object.defineProperty(exports, "layOut", {
	enumerable: true,
	get: function() {
		return layOut;
	}
});
Object.defineProperty(exports, "widthOf", {
	enumerable: true,
	get: function() {
		return widthOf;
	}
});
