"use strict";
const require_tone = require("./scene.colours.js");
const require_describe = require("./english.icons.js");
const require_shared_project = require("./shared.project.js");
const require_words = require("./english.normalise.js");
const require_shape = require("./scene.geometry.js");
const require_summary = require("./locate.summary.js");
// src/locate/miss.ts
var import_fastest_levenshtein = require_shared_project.require_fastest_levenshtein();
const MOST_SHOWN = 3;
const LEAST_LIKENESS = .5;
function explainMiss(request) {
	const { query, index, intent } = request;
	const sought = require_summary.summariseQuery(query);
	const behind = require_describe.isAction(intent) ? require_describe.matchAll({
		...request,
		intent: "value"
	}).find((node) => require_describe.modalOver(node, index)) : void 0;
	const blockedBy = behind && require_describe.modalOver(behind, index);
	if (behind && blockedBy) return {
		message: `The ${sought} is behind the ${require_summary.summariseIn(blockedBy, index)}.`,
		nearest: [behind],
		blockedBy
	};
	const lost = query.relations?.find((relation) => require_describe.anchorsOf(relation, request).length === 0);
	if (lost) return explainMiss({
		...request,
		query: lost.anchor,
		intent: "scope"
	});
	const others = query.ordinal || query.relations || query.region ? require_describe.matchAll({
		...request,
		query: {
			...query,
			ordinal: void 0,
			relations: query.ordinal ? query.relations : void 0,
			region: void 0
		}
	}) : [];
	if (query.ordinal && others.some((node) => require_describe.partialListsAt(node, index).length > 0)) return {
		message: `The ${sought} cannot be counted to: its list draws only the rows in view. Name it by what it contains.`,
		nearest: []
	};
	if (query.ordinal && others.length > 0) return {
		message: `Found no ${sought}: there ${others.length === 1 ? "is" : "are"} only ${others.length}.`,
		nearest: others.slice(-1)
	};
	const nearest = (others.length > 0 ? others : nearestTo(request)).slice(0, MOST_SHOWN);
	const list = nearest.map((node) => `${require_summary.summariseIn(node, index)}${whereabouts(node, index)}${node.visible || node.reachable && require_shape.isField(node) ? "" : " (not visible)"}`);
	return {
		message: `Found no ${sought}.${list.length > 0 ? ` Nearest: ${list.join("; ")}.` : ""}`,
		nearest
	};
}
function whereabouts(node, index) {
	const row = require_tone.dataRowOf(index.parentOf(node) ?? node, index);
	const own = index.textOf(node);
	const piece = row && require_tone.piecesOf(row, index).find((text) => text !== own && text !== index.textOf(row) && text !== node.name);
	if (piece) return ` in the row ${require_summary.quote(piece)}`;
	const place = require_tone.placeName(node, index);
	if (!place) return "";
	return place.startsWith("(") ? ` in the ${place.slice(1, -1)}` : ` in ${require_summary.quote(place)}`;
}
function nearestTo(request) {
	const { query, index } = request;
	const wanted = require_words.normalise((query.name ?? query.containing)?.text ?? "").toLowerCase();
	if (!wanted) return [];
	const likeness = (label) => {
		const text = label.toLowerCase();
		if (text.includes(wanted) || text.length > 2 && wanted.includes(text)) return .6 + .4 * Math.min(text.length, wanted.length) / Math.max(text.length, wanted.length);
		return text.length > wanted.length * 2 ? 0 : 1 - (0, import_fastest_levenshtein.distance)(text, wanted) / Math.max(text.length, wanted.length);
	};
	const scored = index.elements.flatMap((node) => {
		const fits = require_shape.isPresent(node) && require_describe.roleCost(node, request) === 0;
		const score = Math.max(0, ...index.memo(require_tone.labelsOf, node).map(({ text }) => likeness(text)));
		if (score < LEAST_LIKENESS) return fits && (query.role || require_shape.isField(node) && request.intent !== "click" && request.intent !== "read") && (require_shape.isControl(node) || query.containing) ? [{
			node,
			score: score / 2
		}] : [];
		return [{
			node,
			score: score + (fits ? .2 : 0) + (require_shape.isControl(node) || node.role === "heading" ? .1 : 0)
		}];
	});
	scored.sort((a, b) => b.score - a.score || index.placeOf(a.node) - index.placeOf(b.node));
	const floor = (scored[0]?.score ?? 0) >= LEAST_LIKENESS ? LEAST_LIKENESS : 0;
	const nearest = [];
	for (const { node, score } of scored) {
		if (score < floor || nearest.length === MOST_SHOWN) break;
		if (!nearest.some((other) => index.contains(other, node) || index.contains(node, other))) nearest.push(node);
	}
	return nearest;
}
// src/locate/find.ts
const MOST_LISTED = 5;
function find(query, tree, intent) {
	const index = require_tone.indexOf(tree);
	const request = {
		query,
		intent,
		index,
		lenient: false
	};
	const nodes = (query.anyOf ?? [query]).map((option) => ({
		...request,
		query: option
	})).map((option) => require_describe.narrow(require_describe.matchAll(option), option)).find((found) => found.length > 0) ?? [];
	const [node] = nodes;
	if (!node) return {
		outcome: "none",
		...explainMiss(request)
	};
	if (nodes.length === 1) return {
		outcome: "one",
		node
	};
	const listed = nodes.slice(0, MOST_LISTED);
	const list = listed.map((each) => `${require_summary.summariseIn(each, index)}${whereabouts(each, index)}`).join("; ");
	const more = nodes.length > listed.length ? `; and ${nodes.length - listed.length} more` : "";
	return {
		outcome: "several",
		nodes,
		message: `The ${require_summary.summariseQuery(query)} could be any of ${nodes.length} elements: ${list}${more}.`,
		get wordings() {
			return listed.slice(0, 3).flatMap((each) => require_describe.distinguish(query, each, request) ?? []);
		}
	};
}
function findAll(query, tree, intent = "read") {
	const request = {
		query,
		intent,
		index: require_tone.indexOf(tree),
		lenient: false
	};
	const items = query.name && !query.name.quoted && /s$/i.test(query.name.text) && !query.role && !query.selector ? require_describe.matchAll({
		...request,
		query: {
			...query,
			role: "item"
		}
	}) : [];
	return items.length > 0 ? items : require_describe.matchAll(request);
}
function findPossible(query, tree) {
	const index = require_tone.indexOf(tree);
	const unread = index.elements.filter((node) => node.unread);
	const found = require_describe.matchAll({
		query,
		intent: "read",
		index,
		lenient: true
	});
	return found.length > 0 || query.relations ? found : unread.filter((frame) => frame.box.y < tree.viewport.height);
}
function selectorsOf(query) {
	const inner = [...query.anyOf ?? [], ...(query.relations ?? []).map(({ anchor }) => anchor)];
	return [...query.selector ? [query.selector] : [], ...inner.flatMap(selectorsOf)];
}
Object.defineProperty(exports, "find", {
	enumerable: true,
	get: function() {
		return find;
	}
});
Object.defineProperty(exports, "findAll", {
	enumerable: true,
	get: function() {
		return findAll;
	}
});
Object.defineProperty(exports, "findPossible", {
	enumerable: true,
	get: function() {
		return findPossible;
	}
});
Object.defineProperty(exports, "selectorsOf", {
	enumerable: true,
	get: function() {
		return selectorsOf;
	}
});
Object.defineProperty(exports, "whereabouts", {
	enumerable: true,
	get: function() {
		return whereabouts;
	}
});
