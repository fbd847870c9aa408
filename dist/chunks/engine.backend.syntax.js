"use strict";
let node_v8 = require("node:v8");
const require_shared_flags = require("./shared.flags.js");
const require_refusal = require("./engine.backend.refusal.js");
// src/engine/backend/syntax.ts
const FOLDER = "@vscode/tree-sitter-wasm";
const parsers = new Map();
let runtime;
function loadParser(grammar) {
	const parser = parsers.get(grammar) ?? createParser(grammar);
	parsers.set(grammar, parser);
	return parser;
}
function childrenOf(node, ...types) {
	return (node?.namedChildren ?? []).filter((child) => child !== null).filter(({ type }) => types.length > 0 ? types.includes(type) : type !== "comment");
}
function fieldOf(node, name) {
	return node?.childForFieldName(name) ?? void 0;
}
function textOf(node, field) {
	return fieldOf(node, field)?.text ?? "";
}
function hasToken(node, token) {
	return node.children.some((child) => child?.type === token);
}
async function createParser(grammar) {
	runtime ??= loadRuntime();
	const { Language, Parser } = await runtime;
	const parser = new Parser();
	parser.setLanguage(await Language.load(require_shared_flags.vendorPath(`${FOLDER}/wasm/tree-sitter-${grammar}.wasm`)));
	return (source) => {
		const tree = parser.parse(source);
		if (!tree) throw new Error(`The ${grammar} parser gave no tree.`);
		return tree.rootNode;
	};
}
async function loadRuntime() {
	(0, node_v8.setFlagsFromString)("--liftoff-only");
	const library = require_shared_flags.requireVendored(`${FOLDER}/wasm/tree-sitter.js`);
	await library.Parser.init({ locateFile: () => require_shared_flags.vendorPath(`${FOLDER}/wasm/tree-sitter.wasm`) });
	return library;
}
function notesAbove(node) {
	const notes = [];
	let below = node;
	for (let note = node.previousNamedSibling; note; note = note.previousNamedSibling) {
		if (!(note.type === "attribute_item" || note.type.endsWith("comment")) || note.type === "comment" && note.endPosition.row < below.startPosition.row - 1) break;
		notes.unshift(note);
		below = note;
	}
	return notes;
}
function summaryAbove(node) {
	return notesAbove(node).find(({ type }) => type.endsWith("comment"))?.text.replace(/^\/[/*]+\s*/, "").split("\n")[0];
}
function requireWholeCode(code, parse, wrap) {
	const root = parse(wrap(code));
	const hasComment = root.descendantsOfType(["comment", "line_comment"]).some((node) => node?.text.startsWith("//"));
	if (root.hasError || hasComment || code.includes("\n") || childrenOf(root).length > 1) throw new require_refusal.Refusal(`\`${code}\` is not one whole expression.`, "Check its brackets and quotes, and leave out comments.");
}
Object.defineProperty(exports, "childrenOf", {
	enumerable: true,
	get: function() {
		return childrenOf;
	}
});
Object.defineProperty(exports, "fieldOf", {
	enumerable: true,
	get: function() {
		return fieldOf;
	}
});
Object.defineProperty(exports, "hasToken", {
	enumerable: true,
	get: function() {
		return hasToken;
	}
});
Object.defineProperty(exports, "loadParser", {
	enumerable: true,
	get: function() {
		return loadParser;
	}
});
Object.defineProperty(exports, "notesAbove", {
	enumerable: true,
	get: function() {
		return notesAbove;
	}
});
Object.defineProperty(exports, "requireWholeCode", {
	enumerable: true,
	get: function() {
		return requireWholeCode;
	}
});
Object.defineProperty(exports, "summaryAbove", {
	enumerable: true,
	get: function() {
		return summaryAbove;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
