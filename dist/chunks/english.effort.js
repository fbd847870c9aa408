"use strict";
const require_shared_project = require("./shared.project.js");
const require_quotations = require("./english.contractions.js");
// src/english/tokens.ts
var TokenFault = class extends Error {
	offset;
	constructor(message, offset) {
		super(message);
		this.offset = offset;
	}
};
const MAX_DEPTH = 12;
const SPACE = /[\s\u200b]/;
const SIMPLE_WORD = /\w+(?= |\.?$)/y;
const PUNCTUATION = /[,;:→»]|[.!?]+(?=[\s)*]|$)|=+|[-=]>|[—–]/y;
function tokenize(text) {
	const open = [];
	let tokens = [];
	let spaced = false;
	let inBold = false;
	for (let start = 0; start < text.length;) {
		const char = text.charAt(start);
		if (char === " " || !isLetter(char) && SPACE.test(char)) {
			spaced = true;
			start++;
			continue;
		}
		const isBold = text.startsWith("**", start);
		const quotation = isBold ? inBold ? void 0 : require_quotations.readBold(text, start) : openQuotation(text, start);
		if (quotation) {
			const { end, ...content } = quotation;
			tokens.push({
				type: "quoted",
				word: "",
				start,
				spaced,
				...content
			});
			start = end;
		} else if (isBold) {
			inBold = !inBold;
			start += 2;
			continue;
		} else if (char === "(") {
			if (open.push({
				tokens,
				start,
				spaced
			}) > MAX_DEPTH) throw new TokenFault("The brackets nest too deeply.", start);
			tokens = [];
			start++;
		} else if (char === ")") {
			const outer = open.pop();
			if (!outer) throw new TokenFault("This bracket was never opened.", start);
			const source = text.slice(outer.start, ++start);
			outer.tokens.push({
				type: "group",
				word: "",
				text: source,
				start: outer.start,
				spaced: outer.spaced,
				inner: tokens
			});
			tokens = outer.tokens;
		} else {
			const written = text.slice(start, endOfWord(text, start));
			tokens.push(...toWords(written, start, spaced));
			start += written.length;
		}
		spaced = false;
	}
	if (open[0]) throw new TokenFault("This bracket is never closed.", open[0].start);
	return tokens;
}
function isLetter(char) {
	return char >= "a" && char <= "z" || char >= "A" && char <= "Z";
}
function openQuotation(text, start) {
	if (isLetter(text.charAt(start))) return void 0;
	const quotation = require_quotations.readQuotation(text, start);
	if (!quotation && /["“”„«`]/.test(text.charAt(start))) throw new TokenFault("This quote is never closed.", start);
	return quotation;
}
function endOfWord(text, start) {
	SIMPLE_WORD.lastIndex = start;
	if (SIMPLE_WORD.test(text)) return SIMPLE_WORD.lastIndex;
	PUNCTUATION.lastIndex = start;
	if (PUNCTUATION.test(text)) return PUNCTUATION.lastIndex;
	let end = start;
	while (end < text.length) {
		const char = text.charAt(end);
		if (SPACE.test(char) || char === ")" || char === "→" || text.startsWith("**", end)) break;
		if (end > start && (text.startsWith("->", end) || /^[=:,]?["“]|^=['‘]/.test(text.slice(end, end + 2)))) {
			if (!/^\d"$/.test(text.slice(end - 1, end + 1))) break;
		}
		const closer = char === "[" ? "]" : char === "{" ? "}" : char === "(" ? ")" : void 0;
		const length = closer && end > start ? text.slice(end, end + 300).indexOf(closer) : -1;
		end += Math.max(length, 0) + 1;
	}
	if (text.startsWith("...", end - 3)) return end;
	while (end > start + 1 && /[.,;:]/.test(text.charAt(end - 1))) end--;
	return /^(?:e\.g|i\.e)\.$/i.test(text.slice(start, end + 1)) ? end + 1 : Math.max(end, start + 1);
}
function toWords(text, start, spaced) {
	if (/^[A-Za-z]*[a-su-z]$/.test(text)) return [{
		type: "word",
		word: text.toLowerCase(),
		text,
		start,
		spaced
	}];
	const word = /^[.!?]+$/.test(text) ? "." : text.toLowerCase().replace(/[!?]{1,3}$/, "");
	const parts = require_quotations.splitContraction(word);
	if (!parts) return [{
		type: "word",
		word,
		text,
		start,
		spaced
	}];
	return [{
		type: "word",
		word: parts[0],
		text,
		start,
		spaced
	}, {
		type: "word",
		word: parts[1],
		text: "",
		start,
		spaced: false
	}];
}
// src/english/effort.ts
const LIMIT = 5e5;
let left = Number.POSITIVE_INFINITY;
function withLimitedEffort(read) {
	left = LIMIT;
	try {
		return read();
	} finally {
		left = Number.POSITIVE_INFINITY;
	}
}
function spendEffort() {
	if (--left < 0) throw new TokenFault("This sentence is too tangled to read. Split it into several.", 0);
}
// src/english/lexicon.ts
var Lexicon = class {
	root = { next: new Map() };
	vocabulary = new Set();
	constructor(entries) {
		for (const [phrases, value] of entries) for (const phrase of phrases.split("|")) this.add(this.root, phrase.trim().split(/\s+/), value);
	}
	has(word) {
		return this.root.next.get(word ?? "")?.entry !== void 0;
	}
	at(span, index = 0) {
		spendEffort();
		let node = this.root;
		let found;
		for (let end = index; end < span.length; end++) {
			node = node.next.get(span[end].word);
			if (!node) break;
			if (node.entry) found = {
				value: node.entry.value,
				length: end + 1 - index
			};
		}
		return found;
	}
	whole(span) {
		const match = this.at(span);
		return match?.length === span.length ? match.value : void 0;
	}
	start(span) {
		const match = this.at(span);
		return match && {
			value: match.value,
			left: span.slice(0, match.length),
			right: span.slice(match.length)
		};
	}
	end(span) {
		if (!this.vocabulary.has(span[span.length - 1]?.word ?? "")) return void 0;
		for (let index = Math.max(0, span.length - 9); index < span.length; index++) {
			const match = this.at(span, index);
			if (match && index + match.length === span.length) return {
				value: match.value,
				left: span.slice(0, index),
				right: span.slice(index)
			};
		}
	}
	after(span) {
		return this.start(span)?.right;
	}
	before(span) {
		return this.end(span)?.left;
	}
	skip(span) {
		let index = 0;
		for (let match = this.at(span); match; match = this.at(span, index)) index += match.length;
		return index === 0 ? span : span.slice(index);
	}
	trim(span) {
		let rest = span;
		for (let left = this.before(rest); left; left = this.before(rest)) rest = left;
		return rest;
	}
	occursIn(span) {
		for (let index = 0; index < span.length; index++) if (this.at(span, index)) return true;
		return false;
	}
	cuts(span) {
		const cuts = [];
		for (let index = 0; index < span.length; index++) {
			const match = this.at(span, index);
			if (!match) continue;
			cuts.push({
				value: match.value,
				left: span.slice(0, index),
				right: span.slice(index + match.length)
			});
			index += match.length - 1;
		}
		return cuts;
	}
	find(span, read) {
		for (const { left, right, value } of this.cuts(span)) {
			const result = read(left, right, value);
			if (result !== void 0) return result;
		}
	}
	split(span) {
		const parts = [];
		let from = 0;
		for (const { left, right } of this.cuts(span)) {
			parts.push(left.slice(from));
			from = span.length - right.length;
		}
		return [...parts, span.slice(from)];
	}
	add(node, [first, ...rest], value) {
		if (first === void 0) {
			if (node !== this.root) node.entry ??= { value };
			return;
		}
		if (first.endsWith("?")) this.add(node, rest, value);
		for (const word of first.replace(/\?$/, "").split("/")) {
			const child = node.next.get(word) ?? { next: new Map() };
			node.next.set(word, child);
			this.vocabulary.add(word);
			this.add(child, rest, value);
		}
	}
};
function words(phrases) {
	return new Lexicon([[phrases, true]]);
}
function meanings(table) {
	return new Lexicon(Object.entries(table).map(([value, phrases]) => [phrases, value]));
}
function plainSpan(text) {
	return (text.toLowerCase().replaceAll("’", "'").match(/[\p{L}\p{N}]+(?:['-]\p{L}+)*|[^\s\p{P}]|[%&]/gu) ?? []).map((word) => ({
		type: "word",
		word,
		text: word,
		start: 0,
		spaced: true
	}));
}
// src/english/places.ts
const RELATION_KINDS = [
	"inside",
	"near",
	"above",
	"below",
	"leftOf",
	"rightOf"
];
const REGION_NAMES = [
	"top",
	"bottom",
	"left",
	"right",
	"center",
	"top left",
	"top right",
	"bottom left",
	"bottom right"
];
const THAT_IS = "that/which? is/are? located/positioned/placed/directly/just/right/roughly?";
const PREPOSITIONS = new Lexicon([
	[`${THAT_IS} inside of? | within | within/in the context of | at the end/start/beginning of`, {
		kind: "inside",
		force: "strong"
	}],
	["that/which? is/are? located? in | present/available in", {
		kind: "inside",
		force: "medium"
	}],
	["on | present/available/located on | from | of | at | among", {
		kind: "inside",
		force: "weak"
	}],
	[`${THAT_IS} next/adjacent/closest/nearest to | ${THAT_IS} beside/near/alongside`, {
		kind: "near",
		force: "strong"
	}],
	["for | belonging/corresponding to | associated with", {
		kind: "near",
		force: "weak"
	}],
	[`${THAT_IS} above`, {
		kind: "above",
		force: "strong"
	}],
	[`${THAT_IS} below/beneath/underneath/under`, {
		kind: "below",
		force: "strong"
	}],
	["to/on/at? the? left side? of", {
		kind: "leftOf",
		force: "strong"
	}],
	["to/on/at? the? right side? of", {
		kind: "rightOf",
		force: "strong"
	}]
]);
const REGIONS = meanings({
	...Object.fromEntries(["top/upper", "bottom/lower"].flatMap((edge) => ["left", "right"].map((side) => {
		const hyphenated = edge.replace(/\w+/g, `$&-${side}`);
		return [`${edge.split("/")[0]} ${side}`, `located? at/in/on/near the? ${edge} ${side} corner? | located? at/in/on/near the? ${hyphenated} corner?`];
	}))),
	top: "located? at/on/near/in the very? top | at top",
	bottom: "located? at/on/near/in the very? bottom | at bottom",
	left: "located? at/on the left/left-hand side?",
	right: "located? at/on the right/right-hand side?",
	center: "at/in the center/centre/middle"
});
const ON_THE_PAGE = words(`anywhere/somewhere? on/in/from/of/within the/this current? page/screen/webpage/window/ui/app/application/viewport/dom/view/site
  | on screen/page | on-screen/onscreen | anywhere | in view`);
const PARTICLES = words("sign/log/check/opt/zoom/plug/built/clock/fill/signed/logged/checked in | sign/log/turn/add/try/carry on");
const NAMING = words(`that/which? is? named/called/labelled/labeled/titled/entitled/captioned as? | that/which says/reads | saying/reading/stating
  | with/having the/a? label/name/title/placeholder/caption/heading/tooltip/aria-label text? of/as/:/=?
  | with/having the? alt text?`);
const WITH_TEXT = words("with/having the/a? existing/exact? text/message/value/label/content of/as/:/=? | that/which has the? text");
const CONTAINING = words("containing/showing/displaying/mentioning | that/which contains/contain/has/have/includes/shows/displays/mentions");
// src/english/roles.ts
const ROLE_NOUNS = {
	button: [
		"button",
		"btn",
		"icon button",
		"push button",
		"cta",
		"cta button"
	],
	link: [
		"link",
		"hyperlink",
		"anchor"
	],
	field: list(`field, box, input, textbox, text box, text field, textfield, text input, input field, input box, textarea,
    text area, box input, form field, entry field, entry box, edit box, editor, bar, searchbox, searchbar, date picker, datepicker,
    time picker, date field, spinbutton, stepper, autocomplete, inputfield, input element, text editor`),
	checkbox: [
		"checkbox",
		"check box",
		"check-box",
		"tick box",
		"tickbox"
	],
	radio: [
		"radio button",
		"radio",
		"radio option",
		"radiobutton"
	],
	switch: [
		"switch",
		"toggle",
		"toggle switch",
		"toggle button"
	],
	dropdown: list(`dropdown, drop-down, drop down, select, select box, select list, select field, select menu, select element, combobox,
    combo box, listbox, list box, picker, picker wheel, selector, dropdown menu, dropdown list, drop-down menu, drop-down list,
    drop down menu, drop down list, dropdown field, multiselect, multi-select`),
	option: [
		"option",
		"choice",
		"suggestion"
	],
	slider: ["slider", "range slider"],
	tab: ["tab", "segment"],
	menu: [
		"menu",
		"context menu",
		"submenu",
		"menu bar",
		"menubar"
	],
	menuitem: [
		"menu item",
		"menuitem",
		"menu option",
		"menu entry"
	],
	heading: [
		"heading",
		"headline",
		"page heading",
		"main heading",
		"subheading",
		"title",
		"subtitle",
		"h1",
		"h2",
		"h3"
	],
	image: [
		"image",
		"picture",
		"photo",
		"logo",
		"thumbnail",
		"avatar",
		"img"
	],
	icon: [
		"icon",
		"symbol",
		"arrow"
	],
	text: list("text, message, label, caption, hint, paragraph, word, phrase, string, tooltip, placeholder, notice, confirmation"),
	row: ["row", "table row"],
	column: [
		"column",
		"column header",
		"column heading"
	],
	cell: ["cell", "table cell"],
	table: [
		"table",
		"grid",
		"data table"
	],
	list: ["list"],
	item: [
		"item",
		"list item",
		"entry",
		"result",
		"search result"
	],
	dialog: list(`dialog, modal, popup, pop-up, pop up, dialog box, dialogue, modal dialog, modal window, popup window, popover,
    sheet, action sheet, overlay, confirmation dialog, confirmation modal, confirmation popup`),
	alert: list(`alert, error, error message, warning, warning message, validation error, validation message, alert message,
    error alert, error banner, success message, confirmation message, flash message, alert box`),
	toast: [
		"toast",
		"snackbar",
		"notification",
		"toast message",
		"toast notification",
		"notification message"
	],
	form: ["form"],
	section: list(`section, panel, card, area, region, sidebar, side bar, pane, fieldset, group, block, container, tile, widget,
    drawer, toolbar, tool bar, banner, accordion, article`),
	navigation: list("navigation, nav, navbar, nav bar, navigation bar, navigation menu, nav menu, tab bar, breadcrumb"),
	header: [
		"header",
		"page header",
		"top bar"
	],
	footer: ["footer", "page footer"],
	frame: [
		"frame",
		"iframe",
		"webview",
		"web view"
	],
	element: list("element, control, component, badge, chip, spinner, loader, indicator, progress bar, divider, separator, chart, graph, map, video, carousel, calendar, div, span")
};
const ROLE_WORDS = Object.keys(ROLE_NOUNS);
const NOUNS = new Lexicon(Object.entries(ROLE_NOUNS).flatMap(([role, nouns]) => nouns.flatMap((noun, index) => [[noun, {
	role,
	...index > 0 && { noun },
	plural: false
}], [pluralOf(noun), {
	role,
	...index > 0 && { noun },
	plural: true
}]])));
const CONTROL_ROLES = roles("button link field checkbox radio switch dropdown slider icon menuitem tab option");
const CONTAINER_ROLES = roles("row item section dialog table list form alert toast navigation header footer frame");
const VALUE_ROLES = roles("field dropdown slider");
const PAGE_NOUNS = words("page | screen | view | webpage | web page");
const WHOLE_PAGE = words("the/this? current/whole/entire? page/screen/webpage/window/viewport/app/application/site/website/ui/browser/document/body");
function pluralOf(noun) {
	return /(?:x|ch|s)$/.test(noun) ? `${noun}es` : `${noun.replace(/(?<=[^aeo])y$/, "ie")}s`;
}
function list(nouns) {
	return nouns.split(/,\s+/);
}
function roles(names) {
	return new Set(names.split(" "));
}
// src/steps/fields.ts
const optional = require_shared_project.optional;
const text = require_shared_project.string();
const template = require_shared_project.string();
const flag = optional(require_shared_project.literal(true));
const amount = require_shared_project.number().check(require_shared_project._gte(0));
const wording = require_shared_project.strictObject({
	text: template,
	quoted: require_shared_project.boolean()
});
function nonEmpty(item) {
	return require_shared_project.array(item).check(require_shared_project._minLength(1));
}
function schemaOf(tag, table) {
	const objects = Object.entries(table).map(([key, { fields }]) => require_shared_project.strictObject({
		[tag]: require_shared_project.literal(key),
		...fields
	}));
	return require_shared_project.discriminatedUnion(tag, objects);
}
function holdsTemplates(field) {
	if (field instanceof require_shared_project.ZodMiniOptional) return holdsTemplates(field.def.innerType);
	if (field instanceof require_shared_project.ZodMiniArray) return holdsTemplates(field.def.element);
	if (field instanceof require_shared_project.ZodMiniRecord) return holdsTemplates(field.def.valueType);
	return field === template;
}
// src/steps/query.ts
const selector = require_shared_project.strictObject({
	kind: require_shared_project._enum([
		"css",
		"xpath",
		"testid",
		"id"
	]),
	value: template
});
const relation = require_shared_project.strictObject({
	kind: require_shared_project._enum(RELATION_KINDS),
	get anchor() {
		return target;
	}
});
const target = require_shared_project.strictObject({
	name: optional(wording),
	role: optional(require_shared_project._enum(ROLE_WORDS)),
	noun: optional(text),
	selector: optional(selector),
	containing: optional(wording),
	ordinal: optional(require_shared_project.int()),
	get relations() {
		return optional(require_shared_project.array(relation));
	},
	region: optional(require_shared_project._enum(REGION_NAMES)),
	pronoun: optional(require_shared_project._enum([
		"it",
		"both",
		"focused"
	])),
	get anyOf() {
		return optional(nonEmpty(target));
	}
});
function within(query, anchor) {
	return relate(query, [{
		kind: "inside",
		anchor
	}]);
}
function relate(query, relations) {
	return amend(query, (part) => ({
		...part,
		relations: [...part.relations ?? [], ...relations]
	}));
}
function amend(query, change) {
	return query.anyOf ? { anyOf: query.anyOf.map((choice) => amend(choice, change)) } : change(query);
}
// src/english/qualities.ts
const ELEMENT_STATES = [
	"enabled",
	"disabled",
	"checked",
	"selected",
	"focused",
	"empty",
	"expanded",
	"collapsed",
	"editable",
	"readonly",
	"required",
	"loaded",
	"invalid"
];
const STATES = new Lexicon([
	["enabled | clickable | tappable", ["enabled", false]],
	["disabled | greyed/grayed out | greyed-out/grayed-out | unclickable", ["disabled", false]],
	["checked | ticked | turned/switched/toggled? on", ["checked", false]],
	["unchecked | unticked | turned/switched/toggled? off", ["checked", true]],
	["selected | chosen", ["selected", false]],
	["unselected | deselected", ["selected", true]],
	["focused | focussed | in focus | has/have/gets/receives/receive/keeps the? keyboard? focus", ["focused", false]],
	["unfocused | lose/loses/lost the? focus", ["focused", true]],
	["empty | blank | cleared | emptied", ["empty", false]],
	["non-empty/nonempty | filled in? | populated | prefilled/pre-filled", ["empty", true]],
	["expanded | expands", ["expanded", false]],
	["collapsed | collapses", ["collapsed", false]],
	["editable", ["editable", false]],
	["read-only/readonly | read only", ["readonly", false]],
	["marked? as? required/mandatory", ["required", false]],
	["marked/flagged/shown? as? invalid", ["invalid", false]],
	["valid", ["invalid", true]],
	["optional", ["required", true]]
]);
const COLOUR_WORDS = "red/green/blue/yellow/orange/purple/pink/black/white/grey/gray/brown/teal/violet/cyan/magenta";
const COLOURS = words(COLOUR_WORDS);
const LOOKS = words(`${COLOUR_WORDS} | color/colour/colored/coloured/background/font/bold/italic/italics/underlined/underline/strikethrough/opacity
  | aligned/left-aligned/right-aligned/centered/centred/justified/blurred/blurry/faded/dimmed/highlighted/transparent/rounded
  | truncated/cropped/clipped/overlapping/overlap/overlaps/misaligned/distorted/animated/responsive/styled/readable/legible
  | struck/crossed through/out | cut off | pixels/px/wider/narrower/taller/bigger/smaller/larger | look/looks`);
const SORT_ORDERS = words(`asc/desc/ascending/descending/order/first/to | highest/lowest/largest/smallest/biggest/greatest/fewest/longest/shortest/tallest
  | newest/oldest/latest/earliest/youngest/soonest/freshest/cheapest/dearest/priciest/costliest/nearest/closest/farthest/furthest
  | best/fastest/quickest/slowest/heaviest/lightest/widest/deepest/hottest/coldest/busiest/easiest/hardest/strongest/weakest`);
const HUES = {
	red: [340, 375],
	orange: [15, 45],
	yellow: [42, 68],
	green: [68, 170],
	teal: [160, 195],
	cyan: [170, 200],
	blue: [185, 255],
	purple: [250, 310],
	violet: [250, 300],
	magenta: [290, 330],
	pink: [310, 355]
};
Object.defineProperty(exports, "COLOURS", {
	enumerable: true,
	get: function() {
		return COLOURS;
	}
});
Object.defineProperty(exports, "CONTAINER_ROLES", {
	enumerable: true,
	get: function() {
		return CONTAINER_ROLES;
	}
});
Object.defineProperty(exports, "CONTAINING", {
	enumerable: true,
	get: function() {
		return CONTAINING;
	}
});
Object.defineProperty(exports, "CONTROL_ROLES", {
	enumerable: true,
	get: function() {
		return CONTROL_ROLES;
	}
});
Object.defineProperty(exports, "ELEMENT_STATES", {
	enumerable: true,
	get: function() {
		return ELEMENT_STATES;
	}
});
Object.defineProperty(exports, "HUES", {
	enumerable: true,
	get: function() {
		return HUES;
	}
});
Object.defineProperty(exports, "LOOKS", {
	enumerable: true,
	get: function() {
		return LOOKS;
	}
});
Object.defineProperty(exports, "Lexicon", {
	enumerable: true,
	get: function() {
		return Lexicon;
	}
});
Object.defineProperty(exports, "NAMING", {
	enumerable: true,
	get: function() {
		return NAMING;
	}
});
Object.defineProperty(exports, "NOUNS", {
	enumerable: true,
	get: function() {
		return NOUNS;
	}
});
Object.defineProperty(exports, "ON_THE_PAGE", {
	enumerable: true,
	get: function() {
		return ON_THE_PAGE;
	}
});
Object.defineProperty(exports, "PAGE_NOUNS", {
	enumerable: true,
	get: function() {
		return PAGE_NOUNS;
	}
});
Object.defineProperty(exports, "PARTICLES", {
	enumerable: true,
	get: function() {
		return PARTICLES;
	}
});
Object.defineProperty(exports, "PREPOSITIONS", {
	enumerable: true,
	get: function() {
		return PREPOSITIONS;
	}
});
Object.defineProperty(exports, "REGIONS", {
	enumerable: true,
	get: function() {
		return REGIONS;
	}
});
Object.defineProperty(exports, "ROLE_NOUNS", {
	enumerable: true,
	get: function() {
		return ROLE_NOUNS;
	}
});
Object.defineProperty(exports, "SORT_ORDERS", {
	enumerable: true,
	get: function() {
		return SORT_ORDERS;
	}
});
Object.defineProperty(exports, "STATES", {
	enumerable: true,
	get: function() {
		return STATES;
	}
});
Object.defineProperty(exports, "TokenFault", {
	enumerable: true,
	get: function() {
		return TokenFault;
	}
});
Object.defineProperty(exports, "VALUE_ROLES", {
	enumerable: true,
	get: function() {
		return VALUE_ROLES;
	}
});
Object.defineProperty(exports, "WHOLE_PAGE", {
	enumerable: true,
	get: function() {
		return WHOLE_PAGE;
	}
});
Object.defineProperty(exports, "WITH_TEXT", {
	enumerable: true,
	get: function() {
		return WITH_TEXT;
	}
});
Object.defineProperty(exports, "amend", {
	enumerable: true,
	get: function() {
		return amend;
	}
});
Object.defineProperty(exports, "amount", {
	enumerable: true,
	get: function() {
		return amount;
	}
});
Object.defineProperty(exports, "flag", {
	enumerable: true,
	get: function() {
		return flag;
	}
});
Object.defineProperty(exports, "holdsTemplates", {
	enumerable: true,
	get: function() {
		return holdsTemplates;
	}
});
Object.defineProperty(exports, "meanings", {
	enumerable: true,
	get: function() {
		return meanings;
	}
});
Object.defineProperty(exports, "nonEmpty", {
	enumerable: true,
	get: function() {
		return nonEmpty;
	}
});
Object.defineProperty(exports, "optional", {
	enumerable: true,
	get: function() {
		return optional;
	}
});
Object.defineProperty(exports, "plainSpan", {
	enumerable: true,
	get: function() {
		return plainSpan;
	}
});
Object.defineProperty(exports, "pluralOf", {
	enumerable: true,
	get: function() {
		return pluralOf;
	}
});
Object.defineProperty(exports, "relate", {
	enumerable: true,
	get: function() {
		return relate;
	}
});
Object.defineProperty(exports, "schemaOf", {
	enumerable: true,
	get: function() {
		return schemaOf;
	}
});
Object.defineProperty(exports, "selector", {
	enumerable: true,
	get: function() {
		return selector;
	}
});
Object.defineProperty(exports, "target", {
	enumerable: true,
	get: function() {
		return target;
	}
});
Object.defineProperty(exports, "template", {
	enumerable: true,
	get: function() {
		return template;
	}
});
Object.defineProperty(exports, "text", {
	enumerable: true,
	get: function() {
		return text;
	}
});
Object.defineProperty(exports, "tokenize", {
	enumerable: true,
	get: function() {
		return tokenize;
	}
});
Object.defineProperty(exports, "withLimitedEffort", {
	enumerable: true,
	get: function() {
		return withLimitedEffort;
	}
});
Object.defineProperty(exports, "within", {
	enumerable: true,
	get: function() {
		return within;
	}
});
Object.defineProperty(exports, "wording", {
	enumerable: true,
	get: function() {
		return wording;
	}
});
Object.defineProperty(exports, "words", {
	enumerable: true,
	get: function() {
		return words;
	}
});
