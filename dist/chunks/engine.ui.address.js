"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
// src/engine/ui/address.ts
const LOCAL_HOST = /^(?:(?:[\w-]+\.)*localhost|\d+(?:\.\d+){3}|\[[\d:a-f]+\]|[\w.-]+(?=:\d))(?::\d+)?(?:[/?#]|$)/i;
const PUBLIC_HOST = /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|io|dev|app|co|ai|edu|gov|uk|de))(?:[/?#]|$)/i;
function resolveAddress(written, base) {
	const text = written.trim();
	const full = LOCAL_HOST.test(text) ? `http://${text}` : PUBLIC_HOST.test(text) ? `https://${text}` : text;
	if (URL.canParse(full, base)) return new URL(full, base).href;
	if (base || /^\w+:/.test(full)) throw new require_shared_flags.HaikuError("spec", `"${written}" is not a web address.`);
	throw missingUrl(`"${written}" is not a whole address, and there is no url for it to be relative to.`);
}
function missingUrl(message) {
	return new require_shared_flags.HaikuError("config", message, { hint: "Give --url, or put \"url: http://localhost:3000\" in the frontmatter or in haiku.config.yaml." });
}
function findPage(name, pages) {
	return Object.entries(pages).find(([known]) => foldPageName(known) === foldPageName(name))?.[1];
}
function isHome(name) {
	return /^(?:home|homepage|start|landing|index|root|main|front)$/.test(foldPageName(name));
}
function foldPageName(name) {
	return name.toLowerCase().replace(/^the\s+|\s+(?:page|screen|view)$/g, "").replace(/[^\p{L}\p{N}]/gu, "");
}
function isSameAddress(actual, expected) {
	if (!URL.canParse(actual) || !URL.canParse(expected)) return false;
	const [have, want] = [new URL(actual), new URL(expected)];
	const trim = (text) => decodeAddress(text).replace(/^#$|\/+$/, "");
	const routed = want.hash !== "" || /^#!?\/./.test(have.hash);
	return have.protocol === want.protocol && have.host === want.host && trim(have.pathname) === trim(want.pathname) && (want.search === "" || `${have.searchParams}` === `${want.searchParams}`) && (!routed || trim(trim(have.hash)) === trim(trim(want.hash)));
}
function decodeAddress(address) {
	try {
		return decodeURIComponent(address);
	} catch {
		return address;
	}
}
// src/locate/grounding.ts
const text = require_shared_project.string().check(require_shared_project._minLength(1));
const count = require_shared_project.int().check(require_shared_project._positive());
const locatorSchema = require_shared_project.union([
	require_shared_project.strictObject({ by: require_shared_project.literal("sentence") }),
	require_shared_project.strictObject({
		by: require_shared_project._enum([
			"name",
			"label",
			"testid",
			"field",
			"id",
			"href"
		]),
		value: text
	}),
	require_shared_project.strictObject({
		by: require_shared_project.literal("position"),
		at: count,
		of: count
	})
]);
const fingerprintSchema = require_shared_project.strictObject({
	role: text,
	name: require_shared_project.optional(text),
	was: require_shared_project.optional(text),
	type: require_shared_project.optional(text),
	dialog: require_shared_project.optional(require_shared_project.literal(true)),
	framed: require_shared_project.optional(require_shared_project.literal(true)),
	in: require_shared_project.optional(text),
	row: require_shared_project.optional(require_shared_project.literal("exact")),
	beside: require_shared_project.optional(require_shared_project.array(text)),
	notIn: require_shared_project.optional(require_shared_project.array(text))
});
const groundingSchema = require_shared_project.strictObject({
	locators: require_shared_project.array(locatorSchema).check(require_shared_project._minLength(1)),
	fingerprint: fingerprintSchema
});
function renderGrounding({ locators, fingerprint }) {
	const { role, name, in: place } = fingerprint;
	const where = place && (place.startsWith("(") ? `in the ${place.slice(1, -1)}` : `in ${JSON.stringify(place)}`);
	return `${[
		role,
		name && JSON.stringify(name),
		where
	].filter(Boolean).join(" ")}, by ${locators.map(renderLocator).join(", then ")}`;
}
function renderLocator(locator) {
	if (locator.by === "sentence") return "the sentence";
	if (locator.by === "position") return `position ${locator.at} of ${locator.of}`;
	return `${locator.by === "testid" ? "test id" : locator.by === "field" ? "field name" : locator.by} ${JSON.stringify(locator.value)}`;
}
Object.defineProperty(exports, "decodeAddress", {
	enumerable: true,
	get: function() {
		return decodeAddress;
	}
});
Object.defineProperty(exports, "findPage", {
	enumerable: true,
	get: function() {
		return findPage;
	}
});
Object.defineProperty(exports, "foldPageName", {
	enumerable: true,
	get: function() {
		return foldPageName;
	}
});
Object.defineProperty(exports, "groundingSchema", {
	enumerable: true,
	get: function() {
		return groundingSchema;
	}
});
Object.defineProperty(exports, "isHome", {
	enumerable: true,
	get: function() {
		return isHome;
	}
});
Object.defineProperty(exports, "isSameAddress", {
	enumerable: true,
	get: function() {
		return isSameAddress;
	}
});
Object.defineProperty(exports, "missingUrl", {
	enumerable: true,
	get: function() {
		return missingUrl;
	}
});
Object.defineProperty(exports, "renderGrounding", {
	enumerable: true,
	get: function() {
		return renderGrounding;
	}
});
Object.defineProperty(exports, "renderLocator", {
	enumerable: true,
	get: function() {
		return renderLocator;
	}
});
Object.defineProperty(exports, "resolveAddress", {
	enumerable: true,
	get: function() {
		return resolveAddress;
	}
});
