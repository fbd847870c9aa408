"use strict";
const require_shared_project = require("./shared.project.js");
const require_refusal = require("./engine.backend.refusal.js");
const require_signatures = require("./engine.backend.signatures.js");
const require_names = require("./engine.backend.ground.names.js");
// src/engine/backend/ground/catalogue.ts
function lookUp(path, candidates) {
	const qualifiers = path.split(".");
	const name = qualifiers.pop() ?? "";
	const found = require_names.named(name, qualifiers.length > 0 ? candidates.filter(({ module }) => isIn(module, qualifiers)) : candidates);
	const direct = found.filter(({ module }) => require_names.fold(partsOf(module).at(-1) ?? "") === require_names.fold(qualifiers.at(-1) ?? "."));
	if (direct.length === 1) return direct;
	const distinct = new Set(found.map((entry) => `${partsOf(entry.module).slice(-2).join(".")}.${entry.name}`));
	if (new Set(found.map((entry) => `${entry.module} ${entry.name}`)).size <= 1) return found;
	throw require_refusal.ambiguous(path, distinct, "Put its module before it, or name just one in sources.");
}
function isModule(path, api) {
	return require_signatures.definitionsIn(api).some(({ module }) => isIn(module, path.split(".")));
}
function declarationOf(type, api) {
	return require_signatures.findDeclaration(require_signatures.innerType(type), api);
}
function shapeOf(type, api, depth = 0) {
	const underlying = declarationOf(type, api)?.underlying;
	return underlying && depth < 10 ? shapeOf(underlying, api, depth + 1) : require_signatures.innerType(type);
}
function lineageOf(declaration, api) {
	const lineage = new Set([declaration]);
	for (const current of lineage) for (const base of current.bases ?? []) {
		const found = api.types.find((type) => type.name === base && type !== current);
		if (found) lineage.add(found);
	}
	return [...lineage];
}
function fieldsOf(declaration, api) {
	const all = lineageOf(declaration, api).flatMap(({ fields }) => fields);
	return all.filter((field, index) => all.findIndex(({ name }) => name === field.name) === index);
}
function methodsOf(declaration, api) {
	const methods = [];
	for (const type of lineageOf(declaration, api)) {
		const taken = new Set(methods.map(({ name }) => name));
		methods.push(...type.methods.filter(({ kind, name }) => kind !== "constructor" && !taken.has(name)));
	}
	return methods;
}
function suggest(name, candidates) {
	const byFolded = new Map(candidates.map((candidate) => [require_names.fold(candidate.name), candidate.name]));
	const wanted = require_names.fold(name);
	const guess = require_shared_project.nearest(wanted, byFolded.keys()) ?? [...byFolded.keys()].find((key) => key.length > 3 && wanted.length > 3 && (key.includes(wanted) || wanted.includes(key)));
	return guess && `Did you mean ${byFolded.get(guess)}?`;
}
function partsOf(module) {
	return module.replace(/\.[cm]?[jt]sx?$/, "").split(/[./:\\@]+/).filter(Boolean);
}
function isIn(module, qualifiers) {
	const remaining = qualifiers.map(require_names.fold);
	for (const part of partsOf(module)) if (require_names.fold(part) === remaining[0]) remaining.shift();
	return remaining.length === 0;
}
function isDeclaredField({ of, name }, api) {
	const declaration = declarationOf(of.type, api);
	return of.kind === "global" || declaration !== void 0 && fieldsOf(declaration, api).some((field) => field.name === name);
}
function enumsWith(path, api) {
	const dot = path.lastIndexOf(".");
	return (dot < 0 ? api.types : lookUp(path.slice(0, dot), api.types)).filter(({ variants }) => variants?.some(({ name }) => name === path.slice(dot + 1)));
}
Object.defineProperty(exports, "declarationOf", {
	enumerable: true,
	get: function() {
		return declarationOf;
	}
});
Object.defineProperty(exports, "enumsWith", {
	enumerable: true,
	get: function() {
		return enumsWith;
	}
});
Object.defineProperty(exports, "fieldsOf", {
	enumerable: true,
	get: function() {
		return fieldsOf;
	}
});
Object.defineProperty(exports, "isDeclaredField", {
	enumerable: true,
	get: function() {
		return isDeclaredField;
	}
});
Object.defineProperty(exports, "isModule", {
	enumerable: true,
	get: function() {
		return isModule;
	}
});
Object.defineProperty(exports, "lineageOf", {
	enumerable: true,
	get: function() {
		return lineageOf;
	}
});
Object.defineProperty(exports, "lookUp", {
	enumerable: true,
	get: function() {
		return lookUp;
	}
});
Object.defineProperty(exports, "methodsOf", {
	enumerable: true,
	get: function() {
		return methodsOf;
	}
});
Object.defineProperty(exports, "shapeOf", {
	enumerable: true,
	get: function() {
		return shapeOf;
	}
});
Object.defineProperty(exports, "suggest", {
	enumerable: true,
	get: function() {
		return suggest;
	}
});
