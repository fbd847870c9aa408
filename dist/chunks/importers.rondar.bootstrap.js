"use strict";
const require_template = require("./support.template.js");
const require_checks = require("./importers.checks.js");
const require_draft = require("./importers.draft.js");
const require_json = require("./importers.json.js");
const require_write_draft = require("./importers.write-draft.js");
const require_pattern = require("./support.pattern.js");
const require_identifiers = require("./locate.identifiers.js");
// src/importers/rondar/checks.ts
const CONCERNS = new Map([
	["no_js_errors", ["js"]],
	["no_console_errors", ["console"]],
	["no_error_alerts", ["alerts"]],
	["no_errors", ["js", "alerts"]],
	["no_request_failures", ["requests"]]
]);
function convertChecks(checks, place, notes) {
	return checks.flatMap((check) => require_draft.entriesFor(check, () => convertCheck(check, place, notes)));
}
function pathCheck(path) {
	return require_checks.verify({
		is: "url",
		match: "equals",
		text: require_checks.quoted(require_template.escapeTemplate(path))
	});
}
function landmarkCheck(landmark) {
	const selector = landmark.get("selector");
	const text = landmark.get("text").optionalText()?.trim() ?? "";
	if (selector.text() === "title") return text ? require_checks.verify({
		is: "title",
		match: "contains",
		text: require_checks.quoted(require_template.escapeTemplate(text))
	}) : landmark.get("text").fail("a text");
	const target = require_checks.targetOf(selector);
	const css = selector.text();
	const isAttributeValue = /^\[data-(?:page|testid)\b/.test(css) && (css.includes(text) || !css.includes("="));
	if (text === "" || isAttributeValue) return require_checks.verify({
		is: "visible",
		target
	});
	const pieces = text.split(/(?<=\p{Ll})(?=[\p{Lu}\d])/u);
	const wording = require_checks.quoted(require_template.escapeTemplate(pieces.length > 1 ? pieces.map(require_pattern.escapePattern).join(" ?") : text));
	const match = pieces.length > 1 ? "matches" : "contains";
	return require_checks.verify({
		is: "text",
		target: require_checks.firstOf(target),
		match,
		text: wording
	});
}
function convertCheck(check, place, notes) {
	const type = check.get("type").text();
	const concerns = place === "flow" && /^no_(?:js|console)_errors$/.test(type) ? ["js", "console"] : CONCERNS.get(type);
	if (concerns) return [require_checks.verify({
		is: "healthy",
		concerns: [...concerns]
	})];
	const text = () => require_checks.quoted(require_template.escapeTemplate(check.first("value", "text").text()));
	const target = () => require_checks.targetOf(check.get("selector"));
	switch (type) {
		case "url_is": return [pathCheck(check.get("value").text())];
		case "landmark_visible": return [landmarkCheck(check)];
		case "text_visible": return [require_checks.verify({
			is: "text",
			match: "equals",
			text: text()
		})];
		case "text_appeared": return [require_checks.verify({
			is: "text",
			match: "contains",
			text: text()
		})];
		case "toast_contains": return [require_checks.verify({
			is: "toast",
			text: text()
		})];
		case "toast_appeared": return [require_checks.verify({
			is: "toast",
			...check.first("value", "text").exists && { text: text() }
		})];
		case "element_exists":
		case "element_present":
		case "element_appeared":
		case "custom_selector_visible": return [require_checks.verify({
			is: "visible",
			target: target()
		})];
		case "element_gone": return require_checks.verifyAll(require_checks.countChecks(target(), "eq", "0", check.get("selector"), notes));
		case "custom_selector_hidden": return require_checks.verifyAll([require_checks.absenceOf(target(), check.get("selector"))]);
		default: return check.refuse(`The check "${type}" has no equal in Haiku. Write what it should verify.`);
	}
}
// src/importers/rondar/targets.ts
const LONGEST_NAME = 40;
function clickTarget(selector, text) {
	const css = selector.text();
	const shown = text.optionalText()?.trim() ?? "";
	const label = attributeIn(css, "aria-label") ?? (shown.length < LONGEST_NAME && !shown.includes("\n") ? shown : "");
	const isPlaced = /:nth-|>>|:has-text\(.*\)\s+\S/.test(css) || /^\w*(?:#|\[data-testid=).*\d/.test(css) && !isGenerated(css);
	if (!label || isPlaced) return require_checks.targetOf(selector);
	const tag = /^(a|button)(?:$|[[.#:])\S*$/.exec(css.replace(/"[^"]*"|'[^']*'/g, ""))?.[1];
	return named(label, require_checks.roleWordFor(attributeIn(css, "role") ?? (tag === "a" ? "link" : tag ?? "")));
}
function fieldTarget(action, role = "field") {
	const selector = action.get("selector");
	const css = selector.text();
	const field = action.get("field").optionalText() ?? "";
	const isWords = /^\p{Lu}|\s/u.test(field) || isGenerated(css) && !/^(?:unknown)?$/.test(field);
	const label = attributeIn(css, "aria-label") ?? attributeIn(css, "placeholder") ?? (isWords ? field : void 0);
	return label && !/:nth-/.test(css) ? named(label, role) : require_checks.targetOf(selector);
}
function typedValue(value) {
	const text = value.text();
	if (text === "***") return "$PASSWORD";
	return text.split(/((?<!\w)\$[A-Z][A-Z0-9_]*(?!\w))/).map((part, index) => index % 2 ? part : require_template.escapeTemplate(part)).join("");
}
function submitSteps(action, before) {
	if (before?.get("type").value === "click" || before?.get("key").value === "Enter") return [];
	return [{
		kind: "script",
		code: `document.querySelector(${require_checks.codeForText(require_template.escapeTemplate(action.get("selector").text()))}).requestSubmit()`
	}];
}
function isSameElement(one, other) {
	return one.get("selector").value === other?.get("selector").value;
}
function named(text, role) {
	return {
		name: require_checks.quoted(require_template.escapeTemplate(text.replace(/\s+/g, " ").trim())),
		...role && { role }
	};
}
function attributeIn(css, name) {
	return new RegExp(String.raw`^[\w-]*\[${name}=(["'])([^\\\]]+)\1\]$`).exec(css)?.[2];
}
function isGenerated(css) {
	const id = /^\w*#(\S+)$/.exec(css)?.[1];
	return id !== void 0 && !require_identifiers.isStableIdentifier(id.replace(/[-_]\d+$/, "-"));
}
// src/importers/rondar/bootstrap.ts
function readBootstrap(path) {
	const draft = convertBootstrap(require_json.readJson(path));
	const { text, problems, secrets } = require_write_draft.writeDraft({
		...draft,
		settings: {}
	});
	const sentences = text.slice(text.indexOf("# Sign in\n")).trimEnd().split("\n").slice(1);
	return {
		url: draft.settings.url,
		sentences,
		problems,
		secrets
	};
}
function convertBootstrap(root) {
	const scenario = {
		name: "Sign in",
		position: root.position,
		entries: bootstrapEntries(root, "whole")
	};
	return {
		settings: { url: bootstrapOrigin(root) },
		scenarios: [scenario],
		notes: []
	};
}
function bootstrapOrigin(root) {
	return require_draft.originOf(root.get("baseUrl").optionalText());
}
function bootstrapEntries(root, part) {
	const all = root.get("steps").items();
	if (all.length === 0) root.get("steps").fail("a list of at least one step");
	const origin = bootstrapOrigin(root);
	const address = (url) => require_draft.localAddress(url.text(), origin);
	const typed = all.findIndex((step) => step.get("type").value === "input");
	const arrival = all.findIndex((step, index) => index > typed && step.get("type").value === "navigation");
	const steps = part === "sign-in" && arrival >= 0 ? all.slice(0, arrival + 1) : all;
	const convert = (step, index) => {
		const type = step.get("type").text();
		const [before, after] = [steps[index - 1], steps[index + 1]];
		const act = (one) => arrival >= 0 && index > arrival && one.target ? [ifVisible(one.target, [one], step)] : [one];
		if (type === "navigation") {
			const url = address(step.get("url"));
			if (index !== arrival || typed < 0) return [{
				kind: "goto",
				url: require_template.escapeTemplate(url)
			}];
			const last = all.slice(index).find((_one, at) => all[index + at + 1]?.get("type").value !== "navigation") ?? step;
			return [pathCheck(address(last.get("url")).replace(/\?.*/, ""))];
		}
		if (type === "submit") return arrival >= 0 && index > arrival && before?.get("type").value === "navigation" ? [] : submitSteps(step, before);
		if (type === "input") return act(require_draft.fillStep(fieldTarget(step), typedValue(step.get("value"))));
		if (type === "select") return act({
			kind: "select",
			target: fieldTarget(step, "dropdown"),
			value: typedValue(step.get("value"))
		});
		if (type !== "click") return step.refuse(`A bootstrap has no step of the type "${type}".`);
		if (after?.get("type").value === "input" && isSameElement(step, after)) return [];
		return act({
			kind: "click",
			target: clickTarget(step.get("selector"), step.get("text"))
		});
	};
	const isRedirect = (index) => arrival >= 0 && index > arrival && steps.slice(arrival, index + 1).every((one) => one.get("type").value === "navigation");
	const [base, route, landmark] = [
		root.get("baseUrl"),
		root.get("finalRoute"),
		root.get("finalLandmark")
	];
	const isWhole = steps === all;
	return [
		...require_draft.entriesFor(base, () => steps[0]?.get("type").value === "navigation" ? [] : [{
			kind: "goto",
			url: base.exists ? require_template.escapeTemplate(address(base)) : "/"
		}]),
		...steps.flatMap((step, index) => isRedirect(index) ? [] : require_draft.entriesFor(step, () => convert(step, index))),
		...require_draft.entriesFor(route, () => isWhole && route.exists && arrival !== all.length - 1 ? [pathCheck(route.text())] : []),
		...require_draft.entriesFor(landmark, () => isWhole && landmark.exists ? [landmarkCheck(landmark)] : [])
	];
}
const OPTIONAL_CREDENTIALS = {
	EMAIL: "",
	PASSWORD: ""
};
function automaticSignIn(route, source) {
	const { position } = source;
	const password = { selector: {
		kind: "css",
		value: "input[type=password]"
	} };
	const steps = [
		{
			kind: "fill",
			target: { anyOf: ["email", "username"].map((text) => ({
				name: {
					text,
					quoted: false
				},
				role: "field"
			})) },
			value: "$EMAIL"
		},
		{
			kind: "fill",
			target: password,
			value: "$PASSWORD"
		},
		{
			kind: "press",
			key: "Enter"
		},
		{
			kind: "wait",
			condition: {
				is: "visible",
				target: password
			},
			negated: true
		}
	];
	const body = [{
		step: {
			kind: "goto",
			url: require_template.escapeTemplate(route)
		},
		position
	}, ifVisible(password, steps, source)];
	return [{
		comment: "Signs in only when --email and --password are given. Delete this if the app has no sign-in.",
		position
	}, {
		step: {
			kind: "if",
			condition: {
				is: "script",
				code: "vars.PASSWORD !== \"\""
			},
			steps: []
		},
		body,
		position
	}];
}
function ifVisible(target, steps, source) {
	return require_draft.entryIf(require_checks.presenceOf(target, source.get("selector")), steps, source);
}
Object.defineProperty(exports, "OPTIONAL_CREDENTIALS", {
	enumerable: true,
	get: function() {
		return OPTIONAL_CREDENTIALS;
	}
});
Object.defineProperty(exports, "automaticSignIn", {
	enumerable: true,
	get: function() {
		return automaticSignIn;
	}
});
Object.defineProperty(exports, "bootstrapEntries", {
	enumerable: true,
	get: function() {
		return bootstrapEntries;
	}
});
Object.defineProperty(exports, "bootstrapOrigin", {
	enumerable: true,
	get: function() {
		return bootstrapOrigin;
	}
});
Object.defineProperty(exports, "clickTarget", {
	enumerable: true,
	get: function() {
		return clickTarget;
	}
});
Object.defineProperty(exports, "convertBootstrap", {
	enumerable: true,
	get: function() {
		return convertBootstrap;
	}
});
Object.defineProperty(exports, "convertChecks", {
	enumerable: true,
	get: function() {
		return convertChecks;
	}
});
Object.defineProperty(exports, "fieldTarget", {
	enumerable: true,
	get: function() {
		return fieldTarget;
	}
});
Object.defineProperty(exports, "isSameElement", {
	enumerable: true,
	get: function() {
		return isSameElement;
	}
});
Object.defineProperty(exports, "landmarkCheck", {
	enumerable: true,
	get: function() {
		return landmarkCheck;
	}
});
Object.defineProperty(exports, "named", {
	enumerable: true,
	get: function() {
		return named;
	}
});
Object.defineProperty(exports, "pathCheck", {
	enumerable: true,
	get: function() {
		return pathCheck;
	}
});
Object.defineProperty(exports, "readBootstrap", {
	enumerable: true,
	get: function() {
		return readBootstrap;
	}
});
Object.defineProperty(exports, "submitSteps", {
	enumerable: true,
	get: function() {
		return submitSteps;
	}
});
Object.defineProperty(exports, "typedValue", {
	enumerable: true,
	get: function() {
		return typedValue;
	}
});
