"use strict";
const require_pattern = require("./support.pattern.js");
const require_template = require("./support.template.js");
// src/importers/playwright-selector.ts
const ROLE_WORDS = new Map([...`button link checkbox radio switch option slider tab menu menuitem heading row cell table list dialog alert form navigation`.split(" ").map((role) => [role, role]), ...Object.entries({
	textbox: "field",
	searchbox: "field",
	spinbutton: "field",
	combobox: "dropdown",
	listbox: "dropdown",
	menuitemcheckbox: "menuitem",
	menuitemradio: "menuitem",
	img: "image",
	image: "image",
	gridcell: "cell",
	columnheader: "column",
	grid: "table",
	listitem: "item",
	alertdialog: "dialog",
	region: "section",
	group: "section",
	banner: "header",
	contentinfo: "footer"
})]);
const TAG_WORDS = new Map(Object.entries({
	a: "link",
	button: "button",
	tr: "row",
	li: "item"
}));
const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const PART = new RegExp(`((?:${STRING}|(?!>>)[^])+)(?:>>|$)`, "g");
const TEXT_PSEUDO = new RegExp(String.raw`^(.*?):(?:has-text|text|text-is)\((${STRING})\)(?:\s+([^>+~].*))?$`, "s");
const NOT_CSS = /:(?:has-text|text|text-is|text-matches|nth-match|near|above|below|left-of|right-of|light|visible)\b/;
function queryFromSelector(selector) {
	let query;
	for (const [, written = ""] of selector.matchAll(PART)) {
		const [, engine = "", body = written.trim()] = /^\s*(?:internal:)?([a-z_][\w-]*)=(.*?)\s*$/s.exec(written) ?? [];
		if (engine === "describe" || body === "enter-frame" || engine === "visible" && body === "true") continue;
		if (engine === "nth") {
			const index = Number(body);
			if (!query || query.ordinal || !Number.isInteger(index)) return void 0;
			query = {
				...query,
				ordinal: index < 0 ? index : index + 1
			};
		} else if (engine === "has-text" || engine === "has") {
			const containing = engine === "has" ? textAskedBy(body) : wordingOf(body);
			if (!query || !containing || query.containing || query.ordinal) return void 0;
			query = {
				...query,
				containing
			};
		} else {
			const inner = queryFromPart(engine, body);
			if (!inner) return void 0;
			query = query ? inside(inner, query) : inner;
		}
	}
	return query;
}
function roleWordFor(ariaRole) {
	return ROLE_WORDS.get(ariaRole);
}
function literalOf(source) {
	const inner = source.replace(/^\^|(?<!\\)\$$/g, "");
	return /^(?:[^\\^$.*+?()[\]{}|]|\\[^\w])+$/.test(inner) ? inner.replace(/\\(.)/g, "$1") : void 0;
}
function queryFromPart(engine, body) {
	const [, attribute = "", value = ""] = /^\[([\w-]+)=(.*)\]$/s.exec(body) ?? [];
	switch (engine) {
		case "role": return queryFromRole(body);
		case "text":
		case "label": return named(body);
		case "attr": return named(value, attribute === "placeholder" ? "field" : attribute === "alt" ? "image" : void 0);
		case "testid": return queryFromAttribute(attribute, wordingOf(value)?.text);
		case "id":
		case "data-testid":
		case "data-test-id":
		case "data-test": return queryFromAttribute(engine, wordingOf(body)?.text);
		case "xpath": return body.startsWith(".") ? void 0 : { selector: {
			kind: "xpath",
			value: body
		} };
		case "css": return queryFromCss(body);
		case "":
			if (/^(?:\(*\/\/|\.\.)/.test(body)) return queryFromPart("xpath", body);
			return /^["']/.test(body) ? named(body) : queryFromCss(body);
		default: return;
	}
}
function queryFromRole(body) {
	const [, aria = "", rest = ""] = /^([a-z]+)(.*)$/s.exec(body) ?? [];
	const name = new RegExp(String.raw`\[name=((?:${STRING})[is]?|/.*/[a-z]*)\]`).exec(rest);
	const others = name ? rest.replace(name[0], "").replace(/\[level=\d\]/, "") : rest;
	const role = roleWordFor(aria);
	if (aria === "heading" && /^\[level=\d\]$/.test(others)) return { selector: {
		kind: "css",
		value: `h${others[7]}`
	} };
	if (others !== "") return void 0;
	if (name) return named(name[1] ?? "", role);
	const tag = /^(?:main|article)$/.test(aria) ? `${aria}, ` : "";
	return role ? { role } : { selector: {
		kind: "css",
		value: `${tag}[role="${aria}"]`
	} };
}
function queryFromCss(written) {
	const css = written.replace(/:visible\b/g, "");
	const [, base, text, descendant] = TEXT_PSEUDO.exec(css) ?? [];
	if (base !== void 0 && text !== void 0) {
		const role = TAG_WORDS.get(base) ?? roleWordFor(/^\[role="(\w+)"\]$/.exec(base)?.[1] ?? "");
		const holder = role ? { role } : queryFromCss(base);
		const outer = base === "" || role !== void 0 && !/^(?:row|item|dialog|form|section|table|list)$/.test(role) ? named(text, role) : holder && {
			...holder,
			containing: wordingOf(text)
		};
		const inner = descendant === void 0 ? void 0 : queryFromCss(descendant);
		return descendant === void 0 ? outer : outer && inner && inside(inner, outer);
	}
	if (css === "" || NOT_CSS.test(css.replace(new RegExp(STRING, "g"), ""))) return void 0;
	const testId = /^\[data-testid="([^"\\]*)"\]$/.exec(css)?.[1];
	return { selector: testId ? {
		kind: "testid",
		value: testId
	} : {
		kind: "css",
		value: css
	} };
}
function queryFromAttribute(name, value) {
	if (value === void 0) return void 0;
	if (name === "id" || name === "data-testid") return { selector: {
		kind: name === "id" ? "id" : "testid",
		value
	} };
	return { selector: {
		kind: "css",
		value: `[${name}=${JSON.stringify(value)}]`
	} };
}
function inside(inner, anchor) {
	const [nearest] = inner.relations ?? [];
	return {
		...inner,
		relations: [{
			kind: "inside",
			anchor: nearest ? inside(nearest.anchor, anchor) : anchor
		}]
	};
}
function textAskedBy(body) {
	const inner = wordingOf(body)?.text ?? "";
	return inner.startsWith("internal:text=") && !inner.includes(">>") ? queryFromSelector(inner)?.name : void 0;
}
function named(written, role) {
	const name = wordingOf(written);
	return name && (role ? {
		name,
		role
	} : { name });
}
function wordingOf(written) {
	const pattern = /^\/(.*)\/[a-z]*$/s.exec(written)?.[1];
	const unescaped = (new RegExp(`^(${STRING})[is]?$`).exec(written)?.[1]?.slice(1, -1))?.replace(/\\(.)/gs, (_, char) => "nrt".includes(char) ? " " : char);
	const text = pattern === void 0 ? unescaped ?? written : literalOf(pattern);
	return text?.trim() ? {
		text: text.trim(),
		quoted: true
	} : void 0;
}
// src/importers/checks.ts
const OPERATORS = {
	eq: "===",
	gt: ">",
	gte: ">=",
	lt: "<",
	lte: "<="
};
function quoted(text) {
	return {
		text,
		quoted: true
	};
}
function verify(condition, negated = false) {
	return {
		kind: "expect",
		condition,
		...negated && { negated }
	};
}
function verifyAll(checks, ms) {
	return checks.map((check) => ms ? {
		kind: "wait",
		ms,
		...check
	} : {
		kind: "expect",
		...check
	});
}
function targetOf(source, selector = require_template.escapeTemplate(source.text())) {
	const query = queryFromSelector(selector) ?? source.refuse(`Haiku has no equal of the selector ${source.text()}.`);
	const isAnyCase = /text=[^"']|:has-text\(/.test(selector);
	const loosen = (wording) => ({
		...wording,
		quoted: !isAnyCase || !/^\p{Ll}[\p{Ll} ]*$/u.test(wording.text)
	});
	return {
		...query,
		...query.name && { name: loosen(query.name) },
		...query.containing && { containing: loosen(query.containing) }
	};
}
function firstOf(target) {
	const { selector, ordinal } = target;
	const isUnique = selector && (selector.kind === "id" || /^\w*#[\w-]+$|^body$/.test(selector.value));
	return ordinal || isUnique ? target : {
		...target,
		ordinal: 1
	};
}
function presenceOf(target, selector) {
	const { name, ...rest } = target;
	if (!name || Object.keys(rest).length > 0) return {
		is: "visible",
		target
	};
	return {
		is: "text",
		text: name,
		match: /^(?:text=)?["']|text-is|\/\^/.test(selector.text()) ? "equals" : "contains"
	};
}
function absenceOf(target, selector) {
	const text = /^text=([^"'/{](?:(?!>>|\{\{).)*)$/s.exec(selector.text())?.[1];
	if (text === void 0) return {
		condition: {
			is: "visible",
			target
		},
		negated: true
	};
	return {
		condition: {
			is: "text",
			match: "matches",
			text: quoted(require_template.escapeTemplate(`/${require_pattern.escapePattern(text.trim())}/i`))
		},
		negated: true
	};
}
function countChecks(target, comparison, count, source, notes) {
	const isNone = count === "0" && comparison !== "gte";
	const seen = isNone ? absenceOf(target, source) : { condition: {
		is: "count",
		target,
		comparison,
		count
	} };
	if (comparison === "gte") return [seen];
	const present = countInDocument(target, isNone ? "eq" : "lte", count);
	if (present) return [seen, { condition: present }];
	notes.push({
		message: "This count now leaves out hidden elements.",
		position: source.position
	});
	return [seen];
}
function countInDocument(target, comparison, count) {
	const { selector, ...rest } = target;
	if (!selector || selector.kind === "xpath" || Object.keys(rest).length > 0) return void 0;
	const { kind, value } = selector;
	const css = kind === "css" ? value : `[${kind === "id" ? "id" : "data-testid"}=${JSON.stringify(value)}]`;
	const bound = /^\d+$/.test(count) ? count : `Number(${codeForText(count)})`;
	return {
		is: "script",
		code: `document.querySelectorAll(${codeForText(css)}).length ${OPERATORS[comparison]} ${bound}`
	};
}
function stateChecks(target, selector, state, notes) {
	const visible = presenceOf(target, selector);
	switch (state.optionalText() ?? "visible") {
		case "visible": return [{ condition: visible }];
		case "hidden": return [absenceOf(target, selector)];
		case "attached": return [{ condition: countInDocument(target, "gt", "0") ?? visible }];
		case "detached": return countChecks(target, "eq", "0", selector, notes);
		default: return state.fail("visible, hidden, attached or detached");
	}
}
function codeForText(template) {
	return require_template.fillTemplate(template, (name) => `\0${name}\0`).split("\0").flatMap((part, index) => index % 2 ? codeForVariable(part) : part === "" ? [] : JSON.stringify(part)).join(" + ") || "\"\"";
}
function codeForVariable(name) {
	return /^[A-Za-z_]\w*$/.test(name) ? `vars.${name}` : `vars[${JSON.stringify(name)}]`;
}
Object.defineProperty(exports, "absenceOf", {
	enumerable: true,
	get: function() {
		return absenceOf;
	}
});
Object.defineProperty(exports, "codeForText", {
	enumerable: true,
	get: function() {
		return codeForText;
	}
});
Object.defineProperty(exports, "codeForVariable", {
	enumerable: true,
	get: function() {
		return codeForVariable;
	}
});
Object.defineProperty(exports, "countChecks", {
	enumerable: true,
	get: function() {
		return countChecks;
	}
});
Object.defineProperty(exports, "countInDocument", {
	enumerable: true,
	get: function() {
		return countInDocument;
	}
});
Object.defineProperty(exports, "firstOf", {
	enumerable: true,
	get: function() {
		return firstOf;
	}
});
Object.defineProperty(exports, "literalOf", {
	enumerable: true,
	get: function() {
		return literalOf;
	}
});
Object.defineProperty(exports, "presenceOf", {
	enumerable: true,
	get: function() {
		return presenceOf;
	}
});
Object.defineProperty(exports, "queryFromSelector", {
	enumerable: true,
	get: function() {
		return queryFromSelector;
	}
});
Object.defineProperty(exports, "quoted", {
	enumerable: true,
	get: function() {
		return quoted;
	}
});
Object.defineProperty(exports, "roleWordFor", {
	enumerable: true,
	get: function() {
		return roleWordFor;
	}
});
Object.defineProperty(exports, "stateChecks", {
	enumerable: true,
	get: function() {
		return stateChecks;
	}
});
Object.defineProperty(exports, "targetOf", {
	enumerable: true,
	get: function() {
		return targetOf;
	}
});
Object.defineProperty(exports, "verify", {
	enumerable: true,
	get: function() {
		return verify;
	}
});
Object.defineProperty(exports, "verifyAll", {
	enumerable: true,
	get: function() {
		return verifyAll;
	}
});
