"use strict";
const require_shared_flags = require("./shared.flags.js");
// src/importers/draft.ts
function entriesFor(source, convert) {
	const { position } = source;
	try {
		return convert().map((one) => "kind" in one ? {
			step: one,
			position
		} : one);
	} catch (error) {
		if (!(error instanceof require_shared_flags.HaikuError)) throw error;
		return [{
			problem: error.message,
			position: error.position ?? position
		}];
	}
}
function commentsFor(source) {
	return source.type === "string" && source.text().trim() ? [{
		comment: source.text(),
		position: source.position
	}] : [];
}
function* walkEntries(entries) {
	for (const entry of entries) {
		yield entry;
		if ("step" in entry) yield* walkEntries([...entry.body ?? [], ...entry.otherwise ?? []]);
	}
}
function stepsIn(entries) {
	return [...walkEntries(entries)].flatMap((entry) => "step" in entry ? [entry.step] : []);
}
var ScenarioNames = class {
	#taken = new Set();
	take(wanted) {
		const plain = wanted.normalize("NFC").replace(/(?<=^|\s)@|[*`#]|(?![\u200c\u200d])\p{Cf}|<!--|-->|^\s*(?:scenario(?: outline)?|feature):/giu, "").replace(/[\s\p{Cc}]+/gu, " ").trim();
		const base = /^(?:background|(?:before|after)(?: ?(?:each|all)(?: \w+)?)?):?$|^$/i.test(plain) ? `Flow ${plain}`.trim() : plain;
		let name = base;
		for (let number = 2; this.#taken.has(name.toLowerCase()); number++) name = `${base} (${number})`;
		this.#taken.add(name.toLowerCase());
		return name;
	}
};
function originOf(url) {
	return url && /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).origin : void 0;
}
function localAddress(url, origin) {
	if (!origin || !url.startsWith(origin)) return url;
	const rest = url.slice(origin.length);
	if (/^(?:$|[?#])/.test(rest)) return `/${rest}`;
	return /^(?:\/(?!\/)|\$)/.test(rest) ? rest : url;
}
function notHelper(tag) {
	return tag.replace(/^\W*helper\W*$/, "helper-flow");
}
function fillStep(target, value) {
	return value === "" ? {
		kind: "clear",
		target
	} : {
		kind: "fill",
		target,
		value
	};
}
function entryIf(condition, steps, { position }) {
	return {
		step: {
			kind: "if",
			condition,
			steps: []
		},
		body: steps.map((step) => ({
			step,
			position
		})),
		position
	};
}
Object.defineProperty(exports, "ScenarioNames", {
	enumerable: true,
	get: function() {
		return ScenarioNames;
	}
});
Object.defineProperty(exports, "commentsFor", {
	enumerable: true,
	get: function() {
		return commentsFor;
	}
});
Object.defineProperty(exports, "entriesFor", {
	enumerable: true,
	get: function() {
		return entriesFor;
	}
});
Object.defineProperty(exports, "entryIf", {
	enumerable: true,
	get: function() {
		return entryIf;
	}
});
Object.defineProperty(exports, "fillStep", {
	enumerable: true,
	get: function() {
		return fillStep;
	}
});
Object.defineProperty(exports, "localAddress", {
	enumerable: true,
	get: function() {
		return localAddress;
	}
});
Object.defineProperty(exports, "notHelper", {
	enumerable: true,
	get: function() {
		return notHelper;
	}
});
Object.defineProperty(exports, "originOf", {
	enumerable: true,
	get: function() {
		return originOf;
	}
});
Object.defineProperty(exports, "stepsIn", {
	enumerable: true,
	get: function() {
		return stepsIn;
	}
});
Object.defineProperty(exports, "walkEntries", {
	enumerable: true,
	get: function() {
		return walkEntries;
	}
});
