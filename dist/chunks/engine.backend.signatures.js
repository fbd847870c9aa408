"use strict";
// src/engine/backend/signatures.ts
const UNKNOWN = { kind: "unknown" };
function findDeclaration(type, api) {
	if (type.kind !== "named") return void 0;
	return api.types.find(({ name, module }) => name === type.name && module === (type.module ?? module));
}
function innerType(type) {
	return type.kind === "optional" || type.kind === "result" || type.kind === "reference" ? innerType(type.of) : type;
}
function definitionsIn({ functions, types, constants }) {
	return [
		...functions,
		...types,
		...constants
	];
}
function toApi(definitions, home) {
	return {
		functions: definitions.filter((entry) => "returns" in entry),
		types: definitions.filter((entry) => "fields" in entry),
		constants: definitions.filter((entry) => "type" in entry),
		home
	};
}
function exportAs(definition, name, place) {
	const methods = "methods" in definition && { methods: definition.methods.map((method) => ({
		...method,
		...place,
		owner: name
	})) };
	return {
		...definition,
		...place,
		name,
		...methods
	};
}
function wrappedType(type, wrapper) {
	if (type.kind === "result" && wrapper === "Err") return type.error ?? UNKNOWN;
	return "of" in type ? type.of : UNKNOWN;
}
function unionOf(members) {
	const flatten = (type) => type.kind === "union" ? type.options : type.kind === "optional" ? [...flatten(type.of), { kind: "void" }] : [type];
	const all = members.flatMap(flatten);
	const values = all.flatMap((type) => type.kind === "choice" ? type.values : []);
	const options = all.filter(({ kind }) => kind !== "void" && kind !== "choice");
	if (values.length > 0) options.unshift({
		kind: "choice",
		values
	});
	const [first] = options;
	if (!first) return { kind: "void" };
	const whole = options.some(({ kind }) => kind === "unknown") ? UNKNOWN : options.length === 1 ? first : {
		kind: "union",
		options
	};
	return all.some(({ kind }) => kind === "void") ? {
		kind: "optional",
		of: whole
	} : whole;
}
Object.defineProperty(exports, "UNKNOWN", {
	enumerable: true,
	get: function() {
		return UNKNOWN;
	}
});
Object.defineProperty(exports, "definitionsIn", {
	enumerable: true,
	get: function() {
		return definitionsIn;
	}
});
Object.defineProperty(exports, "exportAs", {
	enumerable: true,
	get: function() {
		return exportAs;
	}
});
Object.defineProperty(exports, "findDeclaration", {
	enumerable: true,
	get: function() {
		return findDeclaration;
	}
});
Object.defineProperty(exports, "innerType", {
	enumerable: true,
	get: function() {
		return innerType;
	}
});
Object.defineProperty(exports, "toApi", {
	enumerable: true,
	get: function() {
		return toApi;
	}
});
Object.defineProperty(exports, "unionOf", {
	enumerable: true,
	get: function() {
		return unionOf;
	}
});
Object.defineProperty(exports, "wrappedType", {
	enumerable: true,
	get: function() {
		return wrappedType;
	}
});
