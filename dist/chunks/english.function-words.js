"use strict";
const require_numbers = require("./english.numbers.js");
const require_quotations = require("./english.contractions.js");
const require_qualities = require("./english.effort.js");
const require_shared_run = require("./shared.run.js");
const require_template = require("./support.template.js");
const require_shared_project = require("./shared.project.js");
// src/grammar/ui/phrasing/style.ts
const STYLES = [
	"plain",
	"quoted",
	"explicit"
];
function phraseWording({ text, quoted }, style) {
	if (quoted) return require_quotations.quote(text);
	return style === "plain" && /^[\p{L}\p{N}][\p{L}\p{N} '&/-]*$/u.test(text) && text === text.normalize("NFC") ? text : `${require_quotations.quote(text)} (any case)`;
}
function phraseValue(value, style) {
	return style === "plain" && /^\$[A-Za-z_]\w*$/.test(value) ? value : require_quotations.quote(value);
}
function phraseAddress(url, style) {
	if (style === "explicit") return `the URL ${require_quotations.quote(url)}`;
	return style === "plain" && /^[\w/$][\w/$.:?=&%#@+~-]*$/.test(url) ? url : require_quotations.quote(url);
}
function phraseCode(code, style) {
	return style !== "explicit" && /^[ -_a-~]+$/.test(code) && !code.includes("<!--") ? `\`${code}\`` : require_quotations.quote(code);
}
function phraseList(items, join = "and") {
	return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${join} ${items.at(-1)}`;
}
// src/grammar/ui/phrasing/query.ts
const PRONOUNS$1 = {
	it: "it",
	both: "both",
	focused: "the focused element"
};
const SELECTORS = {
	css: "CSS",
	xpath: "XPath",
	testid: "test id",
	id: "id"
};
const RELATIONS = {
	inside: "in",
	near: "next to",
	above: "above",
	below: "below",
	leftOf: "to the left of",
	rightOf: "to the right of"
};
function phraseTarget(query, style, counted = false) {
	const text = phraseBare(query, style, counted && style !== "explicit");
	const isOpen = query.anyOf || query.relations || query.region || query.role && !query.name;
	return style === "explicit" && isOpen ? `(${text})` : text;
}
function phraseOrdinal(position) {
	if (position === -1) return "last";
	if (position < 0) return `${phraseOrdinal(-position)} to last`;
	return require_numbers.ordinalWord(position);
}
function phraseBare(query, style, counted) {
	if (query.anyOf) return query.anyOf.map((choice) => phraseBare(choice, style, counted)).map((choice) => style === "explicit" ? `(${choice})` : choice).join(" or ");
	const { selector, containing, region, relations = [] } = query;
	const places = relations.map(({ kind, anchor }) => `${RELATIONS[kind]} ${phraseTarget(anchor, style)}`);
	return [
		phraseHead(query, style, counted),
		selector && `with ${SELECTORS[selector.kind]} ${require_quotations.quote(selector.value)}`,
		containing && `containing ${phraseWording(containing, style)}`,
		region && `at the ${region}`,
		places.join(" and ")
	].filter(Boolean).join(" ");
}
function phraseHead({ pronoun, name, role, noun, ordinal }, style, counted) {
	if (pronoun) return PRONOUNS$1[pronoun];
	const singular = role && (noun && require_qualities.ROLE_NOUNS[role].includes(noun) ? noun : require_qualities.ROLE_NOUNS[role][0]);
	const kind = singular && counted ? require_qualities.pluralOf(singular) : singular;
	const label = name && phraseWording(name, style);
	const position = ordinal && phraseOrdinal(ordinal);
	const article = singular === "element" && !position && (!name || style === "explicit") ? "an" : "the";
	if (style === "explicit") return [
		article,
		position,
		kind ?? "one",
		label && `named ${label}`
	].filter(Boolean).join(" ");
	return [
		!(counted || label && !kind && !position && !/^\p{Ll}/u.test(label)) && article,
		position,
		label,
		kind ?? (!label && (counted ? "ones" : "one"))
	].filter(Boolean).join(" ");
}
// src/grammar/ui/phrasing/check.ts
const MATCHES = {
	contains: ["contains", "does not contain"],
	equals: ["is", "is not"],
	startsWith: ["starts with", "does not start with"],
	endsWith: ["ends with", "does not end with"],
	matches: ["matches the pattern", "does not match the pattern"]
};
const BOUNDS$1 = {
	eq: "",
	gt: "more than ",
	gte: "at least ",
	lt: "less than ",
	lte: "at most "
};
const CONCERNS$1 = {
	js: "JavaScript errors",
	hydration: "hydration errors",
	console: "console errors",
	alerts: "error alerts",
	requests: "failed requests"
};
function phraseCheck({ condition, negated }, style) {
	const is = negated ? "is not" : "is";
	const has = negated ? "does not have" : "has";
	const isPlain = style !== "explicit";
	const say = (text) => phraseWording(text, style);
	const saying = (text, lead) => text ? ` ${lead} ${say(text)}` : "";
	const compare = (text, match) => `${MATCHES[match][negated ? 1 : 0]} ${say(text)}`;
	const target = "target" in condition && condition.target ? phraseTarget(condition.target, style) : "";
	switch (condition.is) {
		case "text":
			if (condition.tone) return `the ${condition.tone} message ${say(condition.text)}${target && ` in ${target}`} ${is} visible`;
			if (isPlain && condition.match === "contains") return target ? `${target} ${compare(condition.text, "contains")}` : `${say(condition.text)} ${is} visible`;
			return `the text of ${target || "the page"} ${compare(condition.text, condition.match)}`;
		case "visible":
			if (condition.tone) return `the ${condition.tone} message ${target} ${is} visible`;
			return `${target} ${is} ${isPlain ? "visible" : "in sight"}`;
		case "state": return `${target} ${is} ${condition.state === "readonly" ? "read-only" : condition.state}`;
		case "value": return `the value of ${target} ${compare(condition.text, condition.match)}`;
		case "attribute":
			if (!condition.text) return `${target} ${has} the attribute ${require_quotations.quote(condition.name)}`;
			return `the ${require_quotations.quote(condition.name)} attribute of ${target} ${compare(condition.text, condition.match)}`;
		case "count": {
			const [amount, counted] = [BOUNDS$1[condition.comparison] + condition.count, phraseTarget(condition.target, style, true)];
			if (style === "plain" && !negated && condition.count !== "1") return `there are ${amount} ${counted}`;
			return `the number of ${counted} ${is} ${amount}`;
		}
		case "number": return `the number in ${target} ${is} ${BOUNDS$1[condition.comparison]}${condition.number}`;
		case "list": return `the list of ${phraseTarget(condition.target, style, true)} ${is} the remembered list ${require_quotations.quote(condition.name)}`;
		case "saved": return `saved value ${require_quotations.quote(condition.name)} ${compare(condition.text, condition.match)}`;
		case "savedNumber": return `the number in saved value ${require_quotations.quote(condition.name)} ${is} ${BOUNDS$1[condition.comparison]}${condition.number}`;
		case "url": return `the URL ${compare(condition.text, condition.match)}`;
		case "title": return `the page title ${compare(condition.text, condition.match)}`;
		case "parameter": return `the URL ${has} the parameter ${require_quotations.quote(condition.name)}${saying(condition.text, "with value")}`;
		case "page": return `${isPlain ? `the ${require_quotations.quote(condition.page)} page` : `the page named ${require_quotations.quote(condition.page)}`} ${is} open`;
		case "toast": return `${condition.tone ? `the ${condition.tone}` : "a"} toast${saying(condition.text, "containing")} ${is} shown`;
		case "dialog": return `a native dialog${saying(condition.text, "containing")} ${is} shown`;
		case "tab": return `a new tab${saying(condition.text, "showing")} ${is} open`;
		case "download":
			if (!condition.content) return `a file${saying(condition.name, "named")} ${is} downloaded`;
			return `the downloaded file${saying(condition.name, "named")} ${compare(condition.content, "contains")}`;
		case "healthy": {
			const ignored = condition.ignore?.length ? `, ignoring ${phraseList(condition.ignore.map(require_quotations.quote))}` : "";
			return `there are no ${phraseList(condition.concerns.map((concern) => CONCERNS$1[concern]), "or")}${ignored}`;
		}
		case "loaded": return `the page ${is} loaded`;
		case "script": return `JavaScript ${phraseCode(condition.code, style)} ${is} true`;
		case "any": return phraseAny(condition.conditions, negated === true, style);
		case "all": return `both ${condition.checks.map((check) => `(${phraseCheck(check, style)})`).join(" and ")}`;
		case "unverifiable":
			if (style === "plain" && /^[ -~]+$/.test(condition.claim)) return condition.claim;
			return negated ? `it is not the case that (by eye ${require_quotations.quote(condition.claim)})` : `by eye that ${require_quotations.quote(condition.claim)}`;
	}
}
function phraseAny(conditions, negated, style) {
	const parts = conditions.map((condition) => phraseCheck({ condition }, style));
	if (style === "plain" && !negated) return `either ${parts.join(" or ")}`;
	const bracketed = parts.map((part) => `(${part})`);
	return negated ? `neither ${bracketed.join(" nor ")}` : `either ${bracketed.join(" or ")}`;
}
// src/grammar/ui/phrasing/step.ts
const VERBS$1 = {
	dblclick: "double-click",
	rightclick: "right-click",
	longpress: "long-press",
	hover: "hover over",
	focus: "focus",
	uncheck: "uncheck"
};
const WHOLE_STEPS = {
	back: "go back",
	forward: "go forward",
	reload: "reload the page",
	relaunch: "relaunch the app",
	hidekeyboard: "hide the keyboard"
};
function phraseClause(step, style, phraseInner) {
	const name = (query) => phraseTarget(query, style);
	const at = (lead, query) => query ? ` ${lead} ${name(query)}` : "";
	const body = (steps) => {
		const clauses = steps.map((inner) => "steps" in inner ? `(${phraseInner(inner)})` : phraseInner(inner));
		return clauses.length === 0 ? ":" : `, ${clauses.join(", then ")}`;
	};
	switch (step.kind) {
		case "goto":
			if (step.url !== void 0) return `go to ${phraseAddress(step.url, style)}`;
			if (step.page === void 0) return "open the app";
			return style === "explicit" ? `go to the page named ${require_quotations.quote(step.page)}` : `go to the ${require_quotations.quote(step.page)} page`;
		case "click":
			if (step.expands !== void 0) return `${step.expands ? "expand" : "collapse"} ${name(step.target)}`;
			return `click ${name(step.target)}${step.modifiers?.length ? ` while holding ${step.modifiers.join("+")}` : ""}`;
		case "check": return `${style === "plain" ? "check" : "tick"} ${name(step.target)}`;
		case "clear": return style === "explicit" ? `clear (${name(step.target)})` : `clear ${name(step.target)}`;
		case "dblclick":
		case "rightclick":
		case "longpress":
		case "hover":
		case "focus":
		case "uncheck": return `${VERBS$1[step.kind]} ${name(step.target)}`;
		case "fill": return `${step.append ? "append" : "type"} ${phraseValue(step.value, style)}${at(step.append ? "to" : "into", step.target)}`;
		case "select": {
			const option = step.position ? `the ${phraseOrdinal(step.position)} option` : phraseValue(step.value ?? "", style);
			return `${step.add ? "also " : ""}select ${option}${at(style === "explicit" ? "out of" : "from", step.target)}`;
		}
		case "press": return `press ${style === "plain" && /^[\w+]+$/.test(step.key) ? step.key : `the ${require_quotations.quote(step.key)} key`}${step.times ? ` ${step.times} time${step.times === 1 ? "" : "s"}` : ""}${at("in", step.target)}`;
		case "upload": return `upload ${phraseList(step.files.map(require_quotations.quote))}${at("to", step.target)}`;
		case "drag": return `drag ${name(step.target)} onto ${name(step.to)}`;
		case "scroll": return `scroll${phraseScroll(step, style)}`;
		case "swipe": return `swipe ${step.direction}${at("on", step.target)}${step.until ? ` until ${name(step.until)} is ${style === "explicit" ? "in sight" : "visible"}` : ""}`;
		case "wait":
			if (!step.condition) return `wait ${phraseDuration(step.ms ?? 0)}`;
			return `wait${step.ms === void 0 ? "" : ` up to ${phraseDuration(step.ms)}`} until ${phraseCheck({
				...step,
				condition: step.condition
			}, style)}`;
		case "back":
		case "forward":
		case "reload":
		case "relaunch":
		case "hidekeyboard": return WHOLE_STEPS[step.kind];
		case "dismiss":
			if (!step.target) return "dismiss any overlay";
			return style === "explicit" ? `dismiss (${name(step.target)})` : `close ${name(step.target)}`;
		case "dialog":
			if (step.action === "dismiss") return "cancel the dialog";
			return step.value === void 0 ? "accept the dialog" : `answer the prompt with ${require_quotations.quote(step.value)}`;
		case "tab": return phraseTab(step, style);
		case "remember": return `remember ${phraseSource(step, style)} as ${require_quotations.quote(step.name)}`;
		case "expect": return `verify ${phraseCheck(step, style)}`;
		case "if": return `if ${phraseCheck(step, style)}${body(step.steps)}${step.otherwise?.length ? `; otherwise${body(step.otherwise)}` : ""}`;
		case "otherwise": return `otherwise${body(step.steps)}`;
		case "foreach": {
			if (!step.values && step.list === void 0) return `for each ${require_quotations.quote(step.name)}:`;
			const over = step.list === void 0 ? phraseList((step.values ?? []).map(require_quotations.quote)) : `the remembered list ${require_quotations.quote(step.list)}`;
			return `for each ${style === "plain" && /^\w+$/.test(step.name) ? step.name : require_quotations.quote(step.name)} in ${over}${body(step.steps)}`;
		}
		case "run": {
			const args = Object.entries(step.args ?? {}).map(([key, value]) => `${style === "plain" && /^\w+$/.test(key) ? key : require_quotations.quote(key)} = ${require_quotations.quote(value)}`);
			return `run ${require_quotations.quote(step.scenario)}${step.file === void 0 ? "" : ` from ${require_quotations.quote(step.file)}`}${args.length > 0 ? ` with ${phraseList(args)}` : ""}`;
		}
		case "script": return step.code === "" && style === "plain" ? "run JavaScript:" : `run JavaScript ${phraseCode(step.code, style)}`;
		case "screenshot": return `take a screenshot${step.name === void 0 ? "" : ` named ${require_quotations.quote(step.name)}`}`;
		case "goal": return `goal: ${style === "plain" && /^[\w ,'-]+$/.test(step.goal) ? step.goal : require_quotations.quote(step.goal)}`;
	}
}
function phraseScroll({ target, direction, to, percent, pixels }, style) {
	return [
		target && `in ${phraseTarget(target, style)}`,
		direction,
		percent !== void 0 && `${percent}%`,
		pixels !== void 0 && `${pixels} pixels`,
		to && (typeof to === "string" ? `to the ${to}` : `to ${phraseTarget(to, style)}`)
	].filter(Boolean).map((part) => ` ${part}`).join("");
}
function phraseTab({ action, which, url }, style) {
	if (action === "open") return url === void 0 ? "open a new tab" : `open ${phraseAddress(url, style)} in a new tab`;
	const verb = action === "close" ? "close" : "switch to";
	if (which === void 0) return `${verb} the ${action === "close" ? "current" : "new"} tab`;
	if (typeof which === "object") return `${verb} the tab titled ${phraseWording(which, "quoted")}`;
	return `${verb} the ${typeof which === "number" ? phraseOrdinal(which) : which} tab`;
}
function phraseSource({ what, target = {}, value = "" }, style) {
	if (what === "literal") return require_quotations.quote(value);
	if (what === "url" || what === "title") return what === "url" ? "the URL" : "the page title";
	if (what === "number") return `the number in ${phraseTarget(target, style)}`;
	return `the ${what === "count" ? "number" : what} of ${phraseTarget(target, style, what === "list" || what === "count")}`;
}
function phraseDuration(ms) {
	return ms > 0 && ms % 1e3 === 0 ? `${ms / 1e3} second${ms === 1e3 ? "" : "s"}` : `${ms} ms`;
}
// src/english/function-words.ts
const ARTICLES = require_qualities.words("the | a | an");
const DETERMINERS = require_qualities.words("the | a | an | this | that | my | our | your | his | her | their | its");
const COLON = require_qualities.words(":");
const COMMA = require_qualities.words(",");
const OR = require_qualities.words(",? or | ,? nor");
const MENU_ARROWS = require_qualities.words("> | -> | => | → | » | >>");
const NEGATION_WORDS = "not/no/never/none/nothing/neither/nor/without/except/excluding/unless/instead/unable";
const NEGATIONS = require_qualities.words(NEGATION_WORDS);
const FINITE_VERBS = `is/are/am/was/were/be/been/being/should/must/shall/will/would/can/could/may/might/does/do/did/has/have/had
  | appears/appear/disappears/disappear/exists/exist/contains/contain/containing/includes/shows/displays/says/reads/equals
  | becomes/remains/stays/gets/displayed/shown/visible/invisible`;
const CLAUSE_WORDS = `then/if/when/whenever/while/until/till/once/after/before/because/since/so/but/that/which/who/whose/where
  | whether/otherwise/than/whichever/whatever`;
const MANNER_WORDS = "twice/thrice/times/using/via/etc/e.g./i.e./correctly/properly/successfully/repeatedly/slowly/quickly";
const MARKS$1 = ", | ; | : | . | - | — | – | > | -> | => | → | »";
const CLAUSE_SIGNS = require_qualities.words([
	NEGATION_WORDS,
	FINITE_VERBS,
	CLAUSE_WORDS,
	MANNER_WORDS,
	MARKS$1
].join("|"));
const ENDS_A_NAME = require_qualities.words(`${[
	NEGATION_WORDS,
	FINITE_VERBS,
	CLAUSE_WORDS,
	MARKS$1
].join("|")}
  | and/or/in/into/on/to/from/for/as/at/with/by/inside/within/below/above/under/near/next/beside/again/still/now/matches/match
  | button/link/field/row/option/checkbox/tab`);
const VAGUE_WORDS = require_qualities.words(`any/some/each/every/all/both/another/other/random/several/many/few/multiple/various/valid/invalid/correct/incorrect/wrong
  | appropriate/relevant/desired/expected/corresponding/respective/proper/same/something/anything/everything/anywhere
  | somewhere/whatever/whichever/only/existing/necessary`);
const ACTORS = require_qualities.words(`i/we/you/he/she/they | the/a/an/this? user/users/visitor/customer/admin/administrator/tester/member/guest/shopper/editor`);
// src/english/verbs.ts
const CHECKING = "verify/check/ensure/assert/expect/confirm/validate/observe/notice/see";
const ACTING = `click/tap/press/hit/push/follow/touch/double-click/right-click/hover/focus/type/enter/input/write/fill/set/change
  | clear/select/choose/pick/tick/untick/uncheck/toggle/turn/switch/upload/attach/drag/drop/scroll/swipe/wait/go/navigate/visit
  | open/close/dismiss/accept/reload/refresh/remember/run/submit/search/move/paste/copy/expand/collapse/take/launch/relaunch`;
const OTHERS = `access/activate/add/adjust/allow/apply/approve/archive/assign/begin/bring/browse/buy/cancel/compare/complete
  | configure/continue/create/delete/disable/discard/display/download/edit/enable/exit/export/filter/find/finish/generate/get
  | give/hide/import/insert/install/invite/keep/leave/let/load/log/login/logout/look/make/mark/modify/pay/perform/place/play
  | preview/print/proceed/publish/put/reach/read/register/reject/remove/rename/repeat/replace/reset/restore/return/reveal
  | review/save/send/share/show/sign/skip/sort/start/stop/store/trigger/try/undo/unlock/update/use/view/watch/zoom`;
const CHECK_VERBS = require_qualities.words(CHECKING);
const STEP_VERBS = require_qualities.words(`${CHECKING} | ${ACTING}`);
const VERBS = require_qualities.words(`${CHECKING} | ${ACTING} | ${OTHERS}`);
const EVENT_VERBS = require_qualities.words(`opens/closes/loads/works/fails/succeeds/passes/changes/updates/completes/finishes/starts/stops/crashes/happens/occurs
  | renders/increases/decreases/resets/expands/collapses/moves/persists/responds/refreshes/reloads/redirects/freezes/plays`);
const IRREGULAR = new Map([
	["went", "go"],
	["gone", "go"],
	["chose", "choose"],
	["chosen", "choose"],
	["wrote", "write"],
	["took", "take"],
	["ran", "run"]
]);
function stemsOf(word) {
	const irregular = IRREGULAR.get(word);
	if (irregular) return [irregular];
	const stem = /^(.{2,}?)(?:ing|ied|ies|ed|es|s)$/.exec(word)?.[1];
	return stem ? [
		word.replace(/s$/, ""),
		stem,
		`${stem}e`,
		`${stem}y`,
		stem.replace(/(.)\1$/, "$1")
	] : [];
}
function startsWithVerb(span) {
	const word = span[0]?.word ?? "";
	return VERBS.has(word) || stemsOf(word).some((stem) => STEP_VERBS.has(stem));
}
// src/grammar/ui/syntax/span.ts
const LIST_JOINS = require_qualities.words(", and? | and | as well as");
function textOf(span) {
	return span.map((token, index) => (index > 0 && token.spaced ? " " : "") + token.text).join("");
}
function sourceOf(span) {
	return textOf(span.map((token) => token.type === "quoted" ? {
		...token,
		text: `"${token.text}"`
	} : token));
}
function only(span) {
	return span?.length === 1 ? span[0] : void 0;
}
function quotedText(span) {
	const token = only(span);
	return token?.type === "quoted" ? token.text : void 0;
}
function hasQuote(span) {
	return span.some((token) => token.type === "quoted");
}
function isCapitalised(token) {
	return token?.type === "word" && /^\p{Lu}/u.test(token.text) && token.text !== "NOT";
}
function lowerWord(token) {
	return token?.type === "word" && !/^\p{Lu}/u.test(token.text) ? token.word : "";
}
function splitList(span) {
	return LIST_JOINS.split(span);
}
function readEach(items, read) {
	const results = [];
	for (const [index, item] of items.entries()) {
		const result = read(item, index);
		if (result === void 0) return void 0;
		results.push(result);
	}
	return results;
}
function attach(span, [first, ...rest]) {
	return first ? [
		...span,
		{
			...first,
			spaced: true,
			boundary: true
		},
		...rest
	] : span;
}
function wordToken(word, start) {
	return {
		type: "word",
		word,
		text: word,
		start,
		spaced: true
	};
}
// src/grammar/ui/nouns/quantity.ts
const FROM_THE_END = require_qualities.words("from? last");
const UNITS = new require_qualities.Lexicon([
	["ms/msec/millisecond/milliseconds/millis", 1],
	["s/sec/secs/second/seconds", 1e3],
	["m/min/mins/minute/minutes", 6e4]
]);
const BOUNDS = require_qualities.meanings({
	eq: "exactly | only | just | equal to | a total of",
	gt: "more/greater/higher/larger than | over | above | >",
	gte: "at least | no/not fewer/less than | greater/more than or equal to | a minimum of | >=",
	lt: "fewer/less/lower/smaller than | under | below | <",
	lte: "at most | no/not more than | up to | less/fewer than or equal to | a maximum of | <="
});
const TRAILING_BOUNDS = require_qualities.meanings({
	gte: "or more",
	lte: "or fewer/less"
});
const MULTIPLES = new require_qualities.Lexicon([
	["once", 1],
	["twice", 2],
	["thrice", 3]
]);
function readInteger(token) {
	return require_numbers.cardinalOf(token?.word ?? "");
}
function isReference(text) {
	return /^\$(?:\{[^{}\n]+\}|[A-Za-z_]\w*)$/.test(text);
}
function readAmount(span) {
	const bound = BOUNDS.start(span);
	const [token, ...rest] = bound?.right ?? span;
	if (!token) return void 0;
	const number = isReference(token.text) || /^-?\d[\d,]*(?:\.\d+)?$/.test(token.text) ? token.text : readInteger(token)?.toString();
	if (number === void 0) return void 0;
	const trailing = bound ? void 0 : TRAILING_BOUNDS.start(rest);
	const comparison = (bound ?? trailing)?.value;
	return {
		comparison: comparison ?? "eq",
		number,
		bounded: comparison !== void 0,
		rest: trailing?.right ?? rest
	};
}
function readOrdinal(span) {
	const word = span[0]?.word ?? "";
	const rest = span.slice(1);
	if (word === "last" || word === "bottommost") return {
		ordinal: -1,
		rest
	};
	if (word === "topmost") return {
		ordinal: 1,
		rest
	};
	const ordinal = require_numbers.ordinalOf(word);
	if (ordinal === void 0) return void 0;
	const fromEnd = FROM_THE_END.after(rest);
	return fromEnd ? {
		ordinal: -ordinal,
		rest: fromEnd
	} : {
		ordinal,
		rest
	};
}
function readDuration(span) {
	const [first, ...rest] = span;
	if (!first) return void 0;
	const [, digits, suffix] = /^(\d+(?:\.\d+)?)([a-z]*)$/.exec(first.text.toLowerCase()) ?? [];
	const amount = digits ? Number(digits) : first.word === "a" ? 1 : readInteger(first);
	const unit = UNITS.whole(suffix ? [{
		...first,
		word: suffix
	}, ...rest] : rest);
	return amount === void 0 || unit === void 0 ? void 0 : Math.round(amount * unit);
}
function cutTimes(span) {
	const multiple = MULTIPLES.end(span);
	if (multiple) return {
		times: multiple.value,
		rest: multiple.left
	};
	const times = /^times?$/.test(span.at(-1)?.word ?? "") ? readInteger(span.at(-2)) : void 0;
	return times ? {
		times,
		rest: span.slice(0, -2)
	} : void 0;
}
function readPercent(span) {
	const text = span[1]?.word === "percent" && span.length === 2 ? `${span[0]?.word}%` : only(span)?.word;
	return /^\d+(?:\.\d+)?%$/.test(text ?? "") ? Number.parseFloat(text ?? "") : void 0;
}
// src/grammar/ui/nouns/selector.ts
const SELECTOR_KINDS = require_qualities.meanings({
	css: "the/a? css selector/locator? :/=/of? | the/a? selector/locator :/=?",
	xpath: "the/an? xpath selector/locator/expression? :/=/of?",
	testid: "the/a? test id :/=/of? | the/a? testid/test-id/test_id/data-testid/data-test-id :/=/of?",
	id: "the/an? accessibility? id/identifier :/=/of?"
});
const CLASS = require_qualities.words("the/a? css? class name? :/=?");
const TAGS = `a|abbr|article|aside|body|button|div|footer|form|h[1-6]|header|i|iframe|img|input|label|li|main|nav|ol|option|p|section|select|span|svg|table|tbody|td|textarea|th|thead|tr|ul`;
const XPATH = /^\(?\.?\/\/[\w*]/;
const CSS = new RegExp(`^(?:[#.][A-Za-z_][\\w-]*(?:$|[ .#:[>,])|\\[[\\w-]+(?:[~|^$*]?=.*)\\]|\\[(?:data|aria)-|(?:${TAGS})(?:[#[][A-Za-z_]|\\.(?!(?:com|org|net|io|txt|pdf|png|jpg|csv|html)$)[A-Za-z_]|:[a-z]| [>.#]))`);
const TAG = new RegExp(`^(?:${TAGS})$`);
const PREFIXED = /^(css|xpath|id|testid|data-testid)=(.+)$/;
function recogniseSelector(token) {
	if (!token || token.type === "group") return void 0;
	const [, prefix, value] = PREFIXED.exec(token.text) ?? [];
	if (value) return {
		kind: prefix === "data-testid" ? "testid" : prefix,
		value
	};
	if (XPATH.test(token.text)) return {
		kind: "xpath",
		value: token.text
	};
	return CSS.test(token.text) ? {
		kind: "css",
		value: token.text
	} : void 0;
}
function isTagName(text) {
	return TAG.test(text);
}
function readLabelledSelector(span) {
	const [styled, ...after] = CLASS.after(span) ?? [];
	if (styled?.type === "quoted" && /^[a-z_][\w-]*$/i.test(styled.text)) return {
		selector: {
			kind: "css",
			value: `.${styled.text}`
		},
		rest: after
	};
	const lead = SELECTOR_KINDS.start(span);
	const [token, ...rest] = lead?.right ?? [];
	if (!lead || !token || token.type === "group") return void 0;
	if (token.type === "word" && !/[-_#./\d]|[a-z][A-Z]/.test(token.text)) return void 0;
	return {
		selector: {
			kind: !lead.left.some(({ word }) => word === "css") && lead.value === "css" && XPATH.test(token.text) ? "xpath" : lead.value,
			value: token.text
		},
		rest
	};
}
// src/grammar/ui/nouns/wording.ts
const MAX_WORDS = 9;
const JOINS$2 = require_qualities.words("and | or");
const DANGLING = require_qualities.words("and/or/the/a/an/of/into/with/from/for/to/as/at/by");
const OPENERS$1 = require_qualities.words("to/in/into/on/at/with/from/for/by/of/as/vertically/horizontally");
const CONJUNCTIONS = require_qualities.words("if/when/whenever/while/until/once/after/before/because/since/unless/although/without/do/does");
const DEEDS = require_qualities.words("clicking/tapping/pressing/typing/entering/selecting/hovering/submitting/choosing/dragging");
const COMMANDS$1 = require_qualities.words("click/clicks/tap/taps/verify/ensure/assert/into/onto");
const CLAUSE_VERBS = require_qualities.words("show/display/see/be/open/close/check/make/get/go/ensure/contain/have");
const VALUE_LEADS = require_qualities.words("the/a/an? following? text/value/word/words/string/phrase/number/term/query/keyword/message/characters of/as? :? | the following :");
const KINDS_OF_VALUE = require_qualities.words(`username/password/email/e-mail/credentials/details/data/information/info/name/address/text/value/values/number/code/date
  | amount/letters/characters/digits/symbols/keyword/query/term/description/comment/title/phone/otp/pin/field/fields/form/box/it`);
function wordingOf(token) {
	return {
		text: token.text,
		quoted: !token.loose
	};
}
function readName(span, enclosed = false) {
	const token = only(span);
	if (token?.type === "quoted") return wordingOf(token);
	if (!isPlain(span, enclosed)) return void 0;
	const text = textOf(span);
	return {
		text,
		quoted: require_template.referencesIn(text).length > 0
	};
}
function readText$1(span) {
	const led = VALUE_LEADS.after(span);
	if (led?.length === 1 && isLiteral(led[0])) return readName(led);
	if (span[0]?.word === ":") return readText$1(span.slice(1));
	if (span[0]?.word === "the" && span[1]?.type === "quoted") return readName(span.slice(1));
	const [first] = span;
	if (!isCapitalised(first) && (DETERMINERS.has(first?.word) || VAGUE_WORDS.has(first?.word))) return void 0;
	return readName(isDate(span) ? [{
		...first,
		text: textOf(span)
	}] : span);
}
function readValue(span) {
	const last = span.at(-1);
	return KINDS_OF_VALUE.has(last?.word) && !span.some((token) => isLiteral(token)) && (span.length === 1 || !isCapitalised(span[0])) ? void 0 : readText$1(span)?.text;
}
function isLiteral(token) {
	return token?.type === "quoted" || token?.type === "word" && /[\d$@%]/.test(token.text);
}
function looksLikeLabel(span) {
	return isLiteral(span[0]) || /^[^\p{Ll}]/u.test(span[0]?.text ?? "");
}
function isPlain(span, enclosed) {
	const last = span.at(-1);
	if (!last || span.length > MAX_WORDS || span[0]?.type !== "word") return false;
	if (!isCapitalised(last) && (DANGLING.has(last.word) || !enclosed && endsInEvent(span))) {
		const isCommandLabel = span.length === 2 && isCapitalised(span[0]) && /^(?:by|as)$/.test(last.word);
		if (!(enclosed || isCommandLabel) || span.length === 1 || /^(?:the|an?|and|or|of)$/.test(last.word)) return false;
	}
	if (span.length > 1 && /^https?:\/\//.test(span[0].word)) return false;
	if (DEEDS.has(span[0].word) && span.length > 1) return false;
	if (!enclosed && (OPENERS$1.has(lowerWord(span[0])) || span[0].start === 0 && CONJUNCTIONS.has(span[0].word))) return false;
	return span.every((token, index) => {
		if (index > 0 && (COMMANDS$1.has(lowerWord(token)) || !enclosed && lowerWord(token) === "to" && CLAUSE_VERBS.has(lowerWord(span[index + 1])))) return false;
		if (index > 0 && EVENT_VERBS.has(lowerWord(token)) && (OPENERS$1.has(span[index + 1]?.word) || DETERMINERS.has(span[index + 1]?.word))) return false;
		if (token.type === "group") return /^\(\d+\)$/.test(token.text);
		if (token.type === "quoted" || token.boundary) return false;
		if (JOINS$2.has(token.word)) return index > 0 && joinsOneLabel(span, index, enclosed);
		if (!CLAUSE_SIGNS.has(token.word) || token.word === "can" && span[index - 1]?.word === "trash") return true;
		return isCapitalised(token.text ? token : span[index - 1]) || enclosed && span.length === 1 && token.word === "no";
	});
}
function endsInEvent(span) {
	const last = span.at(-1)?.word ?? "";
	const isObject = /^(?:changes|updates)$/.test(last) && isCapitalised(span[0]) && VERBS.has(span[0]?.word);
	return span.length > 1 && EVENT_VERBS.has(last) && !isObject;
}
function joinsOneLabel(span, index, enclosed) {
	const right = span.slice(index + 1);
	const left = span.slice(0, index);
	if (DETERMINERS.has(right[0]?.word) || isLiteral(right[0]) || require_qualities.CONTROL_ROLES.has(require_qualities.NOUNS.end(left)?.value.role)) return false;
	if (right.some((token) => /^(?:in|to|on|with|as|from)$/.test(lowerWord(token)))) return false;
	const isTitled = right.every(isCapitalised) && !STEP_VERBS.has(right[0]?.word);
	if (right.length > 1 && startsWithVerb(right) && !isTitled) return false;
	if (enclosed) return true;
	return isCapitalised(span[0]) && isCapitalised(right[0]);
}
function isDate(span) {
	return span.length === 4 && /^\p{L}{3,9} \d{1,2}(?:st|nd|rd|th)?, \d{4}$/u.test(textOf(span));
}
// src/grammar/ui/nouns/head.ts
const PRONOUNS = new require_qualities.Lexicon([
	["it | this | that | the/this/that same? element | this/that one", "it"],
	["both | them | they | both of them | both fields/buttons/elements/checkboxes/links", "both"],
	["the? currently? focused/active element/field/input | the current field", "focused"]
]);
const NOT_A_POSITION = require_qualities.words("first/last name/names/login/updated/modified/seen/aid/class | second factor | third party");
const ROW_ACTIONS = require_qualities.words("delete/remove/edit/close/view/open/expand/download/add/copy/share/more");
const HIDDEN_CLAIMS = require_qualities.words("hidden/missing/absent/active/inactive/highlighted/deleted/removed/duplicate/second/twice/again");
function readHead(span, plural) {
	const pronoun = PRONOUNS.whole(span);
	if (pronoun) return { pronoun };
	const hasArticle = span.length > 1 && DETERMINERS.has(span[0]?.word) && isArticle(span);
	const body = hasArticle ? span.slice(1) : span;
	const position = readPosition(body, hasArticle);
	const core = readCore$1(position?.rest ?? body, hasArticle || position !== void 0, plural);
	if (!core || !position) return core;
	if (core.ordinal) return void 0;
	return {
		...core.anyOf?.[0] ?? core,
		ordinal: position.ordinal
	};
}
function isClosed(span) {
	const last = span.at(-1);
	if (!last) return false;
	if (last.type !== "word" || PRONOUNS.whole(span) || last.word === "one" || recogniseSelector(last)) return true;
	return require_qualities.NOUNS.end(span) !== void 0 && !isCapitalised(last);
}
function isArticle([first]) {
	return !isCapitalised(first) || /^(?:the|an?|this|that)$/.test(first?.word ?? "");
}
function readPosition(body, hasArticle) {
	const position = NOT_A_POSITION.at(body) ? void 0 : readOrdinal(body);
	if (!position || position.rest.length === 0) return void 0;
	return isCapitalised(body[0]) && (hasArticle || isCapitalised(position.rest[0])) ? void 0 : position;
}
function readCore$1(span, hasArticle, plural) {
	if (hasArticle && /^ones?$/.test(only(span)?.word ?? "")) return {};
	const labelled = span[0]?.word === "class" ? void 0 : readLabelledSelector(span);
	const labelledNoun = labelled && require_qualities.NOUNS.whole(labelled.rest);
	if (labelled && (labelled.rest.length === 0 || labelledNoun)) return { selector: labelled.selector };
	const index = span.findIndex((token) => token.type === "quoted" || recogniseSelector(token));
	const literal = span[index];
	if (!literal) return readUnquoted(span, hasArticle, plural);
	return readAroundLiteral(span.slice(0, index), literal, span.slice(index + 1), hasArticle);
}
function readAroundLiteral(before, literal, after, hasArticle) {
	const [leading, trailing] = [require_qualities.NOUNS.end(before), require_qualities.NOUNS.end(after)];
	const noun = trailing?.value ?? leading?.value;
	const [sortBefore, sortAfter] = [leading?.left ?? before, trailing?.left ?? after];
	const name = wordingOf(literal);
	const action = only(sortAfter) ?? only(sortBefore);
	if (action && noun && ROW_ACTIONS.has(action.word) && require_qualities.CONTROL_ROLES.has(noun.role)) {
		if (sortBefore.length + sortAfter.length > 1) return void 0;
		const relations = [{
			kind: "near",
			anchor: { name }
		}];
		return {
			name: {
				text: action.text,
				quoted: false
			},
			...roleOf(noun),
			relations
		};
	}
	if (!isSortOfThing(sortBefore) || !isSortOfThing(sortAfter)) return void 0;
	if ((sortAfter.length > 1 || /(?:ed|ing|s)$|^(?:fast|hard|later|soon|here|there|off|up|down|out|away|back)$/.test(sortAfter[0]?.word ?? "")) && !trailing && !hasArticle) return void 0;
	if (sortBefore.length > 0 && !hasArticle && !leading && VERBS.has(sortBefore[0]?.word)) return void 0;
	const selector = noun?.role === "element" && !literal.loose && isTagName(literal.text) ? {
		kind: "css",
		value: literal.text
	} : recogniseSelector(literal);
	if (!selector || literal.type === "quoted" && noun?.role === "text") return {
		name,
		...roleOf(noun)
	};
	const couldBeLabel = literal.type === "quoted" && selector.kind !== "xpath";
	const isElement = noun?.role === "element" || noun?.role === "section";
	return couldBeLabel && !isElement ? { anyOf: [{ selector }, {
		name,
		...roleOf(noun)
	}] } : { selector };
}
function isSortOfThing(span) {
	if (span.length === 0) return true;
	return span.length <= 3 && !require_qualities.STATES.occursIn(span) && span.every(({ word }, index) => {
		if (require_qualities.NOUNS.has(word)) return true;
		const isFunctional = [
			CLAUSE_SIGNS,
			ENDS_A_NAME,
			VAGUE_WORDS,
			DETERMINERS,
			HIDDEN_CLAIMS,
			EVENT_VERBS,
			require_qualities.PAGE_NOUNS
		].some((table) => table.has(word));
		const isCounting = readInteger(span[index]) !== void 0 || readOrdinal(span.slice(index)) !== void 0;
		const isCommand = STEP_VERBS.has(word) && word !== "search";
		return /^\p{L}[\p{L}-]*$/u.test(word) && !/(?<!p)ly$|^of$/.test(word) && !isFunctional && !isCounting && !isCommand;
	});
}
function readUnquoted(span, hasArticle, plural) {
	const [first] = span;
	if (!first || !isCapitalised(first) && VAGUE_WORDS.has(first.word) && !isWholeLabel(span)) return void 0;
	const trailing = require_qualities.NOUNS.end(span);
	if (trailing && isRoleWord(trailing.value, trailing.left, trailing.right, hasArticle, plural)) {
		const isDoubled = trailing.value.role === "dropdown" && require_qualities.NOUNS.whole(trailing.left)?.role === "dropdown";
		if (trailing.left.length === 0 || isDoubled && !isCapitalised(first)) return roleOf(trailing.value);
		if (trailing.value.plural && trailing.left.some(({ word }) => word === "and")) return void 0;
		const name = readName(trailing.left, require_qualities.CONTROL_ROLES.has(trailing.value.role) && !trailing.value.plural);
		return name && {
			name,
			...roleOf(trailing.value)
		};
	}
	const leading = isCapitalised(first) ? void 0 : require_qualities.NOUNS.start(span);
	if (leading && !leading.value.plural) {
		const ordinal = leading.right.length === 1 ? readInteger(leading.right[0]) : void 0;
		if (ordinal && /^(?:row|column|cell)$/.test(leading.value.role)) return {
			...roleOf(leading.value),
			ordinal
		};
		const name = isCapitalised(leading.right[0]) ? readName(leading.right) : void 0;
		if (name) return {
			name,
			...roleOf(leading.value)
		};
	}
	const name = readName(span);
	return name && { name };
}
function isWholeLabel(span) {
	const noun = require_qualities.NOUNS.whole(span.slice(1));
	return /^(?:all|other)$/.test(span[0]?.word ?? "") && noun?.plural === false;
}
function isRoleWord(noun, name, written, hasArticle, plural) {
	if (noun.plural && (!plural || name[0]?.word === "no")) return false;
	const isLabelCase = isCapitalised(written[0]);
	if (name.length === 0) return !isLabelCase || hasArticle && written.length > 1;
	if (/^(?:button|link|field|checkbox|radio|dropdown|icon)$/.test(noun.role) && !noun.plural) return !(isLabelCase && noun.noun === "bar" && !hasArticle);
	if (hasArticle) return true;
	const isCommand = name.length === 1 && (VERBS.has(name[0]?.word) || name[0]?.word === "new");
	return !isLabelCase && !(isCommand && !require_qualities.CONTROL_ROLES.has(noun.role) && name[0]?.word !== "login" && name[0]?.word !== "search");
}
function roleOf(noun) {
	return noun ? {
		role: noun.role,
		...noun.noun && { noun: noun.noun }
	} : {};
}
// src/grammar/ui/nouns/lists.ts
function shareEnding(items) {
	const last = items.at(-1) ?? [];
	const placeAt = findPlace(last);
	const [head, place] = [last.slice(0, placeAt), last.slice(placeAt)];
	const noun = require_qualities.NOUNS.end(head);
	const sharesNoun = noun && noun.left.length > 0 && (noun.value.plural || hasQuote(head) && !ARTICLES.at(head));
	const opening = require_qualities.NOUNS.start(ARTICLES.skip(items[0] ?? []));
	const kind = items.length > 1 && opening?.value.plural && !noun && looksLikeLabel(opening.right) ? opening : void 0;
	if (kind) return shareEnding([
		kind.right,
		...items.slice(1, -1),
		attach([...head, ...kind.left], place)
	]);
	return items.map((item) => {
		if (item === last || item[0]?.type === "group" || findPlace(item) < item.length) return item;
		return attach(sharesNoun && !require_qualities.NOUNS.end(item) && (noun.value.plural || ARTICLES.at(items[0] ?? [])) ? [...item, ...noun.right] : item, place);
	});
}
function findPlace(span) {
	const index = span.findIndex((token, at) => {
		if (at === 0 || !(require_qualities.PREPOSITIONS.at(span, at) || require_qualities.REGIONS.at(span, at))) return false;
		const left = span.slice(0, at);
		return token.boundary || hasQuote(left) || require_qualities.NOUNS.end(left) || ARTICLES.has(span[at + 1]?.word);
	});
	return index < 0 ? span.length : index;
}
// src/grammar/ui/nouns/target.ts
const WITH$3 = require_qualities.words("with | having | by | matching | that/which has/matches");
const LINK_TO = require_qualities.words("link/links to");
const WHERE = require_qualities.words("where/whose");
const EQUALS$1 = require_qualities.words("column/cell? is/equals/=");
const TO_THE_SIDE = require_qualities.meanings({
	left: "to the left side?",
	right: "to the right side?"
});
const AND_ALSO = require_qualities.words(",? and");
function readTarget(span, plural = false) {
	const inner = only(span)?.inner;
	if (inner) return readTarget(inner, plural);
	const choices = OR.split(span[0]?.word === "either" ? span.slice(1) : span);
	if (choices.length > 1 && choices.every((choice) => isMarked(choice))) return readChoices(choices, plural);
	const end = endOfPart(span, 0);
	const head = readHead(span.slice(0, end), plural);
	const isModified = end < span.length && !require_qualities.ON_THE_PAGE.whole(span.slice(end));
	if (head?.pronoun && isModified && span[end - 1]?.word !== "element") return void 0;
	const query = head && readModifiers(head.pronoun && isModified ? { role: "element" } : head, span.slice(end));
	return query && Object.keys(query).length > 0 ? query : void 0;
}
function isMarked(span) {
	const [first] = span;
	if (!first) return false;
	return first.type === "group" || DETERMINERS.has(first.word) || isLiteral(first) || hasQuote(span.slice(0, 3));
}
function endOfPart(span, from) {
	for (let index = from + 1; index < span.length; index++) if (startsModifier(span.slice(from, index), span.slice(index))) return index;
	return span.length;
}
function readChoices(choices, plural) {
	const anyOf = readEach(shareEnding(choices), (choice) => readTarget(choice, plural));
	const isUnclear = anyOf?.[0]?.relations && !anyOf.at(-1)?.relations && !only(choices[0])?.inner;
	return anyOf && !isUnclear ? { anyOf } : void 0;
}
function startsModifier(left, right) {
	const [next] = right;
	if (next?.boundary) return true;
	if (isCapitalised(next) || left.length === 1 && DETERMINERS.has(left[0]?.word) && left[0]?.word !== "this") return false;
	if (next?.word === "to" && LINK_TO.end([...left, next])) return true;
	if (next && require_qualities.PARTICLES.end([...left, next]) && !hasQuote(left)) return false;
	if (require_qualities.ON_THE_PAGE.at(right) || cutRegion(right) || require_qualities.NAMING.at(right) || require_qualities.CONTAINING.at(right)) return true;
	if (WHERE.at(right)) return require_qualities.NOUNS.end(left)?.value.role === "row";
	const closed = isClosed(left);
	if (WITH$3.at(right)) return closed || hasQuote(right);
	const preposition = require_qualities.PREPOSITIONS.start(right);
	if (!preposition || preposition.right.length === 0) return false;
	if (closed || preposition.value.force === "strong") return true;
	const anchor = preposition.right;
	if (ARTICLES.has(anchor[0]?.word) || hasQuote(anchor) || anchor[0]?.type === "group") return true;
	if (preposition.value.force === "weak") return false;
	return require_qualities.CONTAINER_ROLES.has(require_qualities.NOUNS.end(anchor)?.value.role) || require_qualities.CONTAINER_ROLES.has(require_qualities.NOUNS.at(anchor)?.value.role);
}
function readModifiers(head, span) {
	let query = head;
	let rest = span;
	while (query && rest.length > 0) {
		const everywhere = require_qualities.ON_THE_PAGE.after(rest);
		const region = cutRegion(rest);
		if (everywhere && (everywhere.length === 0 || startsPhrase(everywhere))) rest = everywhere;
		else if (region) {
			if (query.region) return void 0;
			query = require_qualities.amend(query, (part) => ({
				...part,
				region: region.value
			}));
			rest = region.right;
		} else if (WHERE.at(rest)) return readWhere(query, WHERE.after(rest) ?? []);
		else if (require_qualities.PREPOSITIONS.at(rest)) return readRelations(query, rest);
		else {
			const lead = require_qualities.NAMING.at(rest) ?? require_qualities.WITH_TEXT.at(rest) ?? require_qualities.CONTAINING.at(rest) ?? WITH$3.at(rest);
			const end = endOfPart(rest, Math.max(lead?.length ?? 1, require_qualities.WITH_TEXT.at(rest)?.length ?? 0));
			query = readDescription(query, rest.slice(0, end));
			rest = rest.slice(end);
		}
	}
	return query;
}
function readDescription(query, span) {
	if (query.anyOf) {
		const anyOf = readEach(query.anyOf, (choice) => readDescription(choice, span));
		return anyOf && { anyOf };
	}
	const labelled = readLabelledSelector(WITH$3.after(span) ?? []);
	if (labelled) return labelled.rest.length > 0 || query.selector ? void 0 : {
		...query,
		selector: labelled.selector
	};
	const withText = require_qualities.WITH_TEXT.after(span);
	const naming = require_qualities.NAMING.after(span) ?? (span[0]?.word === "to" ? span.slice(1) : void 0);
	const isContainer = require_qualities.CONTAINER_ROLES.has(query.role);
	const named = naming && (!withText || naming.length <= withText.length) ? naming : isContainer ? void 0 : withText;
	if (named && !query.name?.quoted && !(query.name && withText === named)) {
		const name = readName(named);
		return name && isSortOfThing(require_qualities.tokenize(query.name?.text ?? "")) ? {
			...query,
			name
		} : void 0;
	}
	const content = named ?? withText ?? require_qualities.CONTAINING.after(span);
	if (content) return contain(query, readText$1(content));
	const loose = WITH$3.after(span) ?? [];
	const isCount = readAmount(loose) !== void 0 && require_qualities.NOUNS.end(loose) !== void 0;
	return (looksLikeLabel(loose) || hasQuote(loose)) && !isCount && span[0]?.word !== "matching" ? contain(query, readText$1(loose)) : void 0;
}
function readWhere(query, span) {
	return EQUALS$1.find(span, (left, right) => {
		const [name, containing] = [readName(ARTICLES.skip(left)), only(right) && readText$1(right)];
		return name && containing && require_qualities.relate(query, [{
			kind: "near",
			anchor: {
				name,
				role: "cell",
				containing
			}
		}]);
	});
}
function contain(query, containing) {
	return containing && !query.containing ? {
		...query,
		containing
	} : void 0;
}
function readRelations(query, span) {
	const phrases = [];
	let from = 0;
	for (const { left, right } of AND_ALSO.cuts(span)) {
		if ((require_qualities.PREPOSITIONS.at(right)?.value.force ?? "weak") === "weak") continue;
		phrases.push(left.slice(from));
		from = span.length - right.length;
	}
	phrases.push(span.slice(from));
	const relations = readEach(phrases, (phrase) => readRelation(query, phrase));
	const [first] = relations ?? [];
	if (!relations || !first) return void 0;
	const isAbout = /^(?:for|of)$/.test(span[0]?.word ?? "") && /^(?:row|item|section)$/.test(query.role ?? "");
	const { name, ...others } = first.anchor;
	if (isAbout && name && looksLikeLabel(span.slice(1)) && relations.length === 1 && Object.keys(others).length === 0) return contain(query, name);
	return span[0]?.word === "of" && /^(?:list|table)$/.test(query.role ?? "") && !query.name && name && !first.anchor.role && relations.length === 1 ? {
		...query,
		...first.anchor
	} : require_qualities.relate(query, relations);
}
function readRelation(query, span) {
	const preposition = require_qualities.PREPOSITIONS.start(span);
	if (!preposition || require_qualities.PAGE_NOUNS.has(lowerWord(span.at(-1))) && !require_qualities.NOUNS.end(span)) return void 0;
	const anchor = readDuration(preposition.right) !== void 0 || /^(?:least|most|once|all|first)$/.test(only(preposition.right)?.word ?? "") ? void 0 : readTarget(preposition.right);
	if (!anchor) return void 0;
	const word = preposition.left.at(-1)?.word;
	const isHolder = require_qualities.CONTAINER_ROLES.has(anchor.role) || anchor.role === "menu" || anchor.role === "dropdown";
	if (word === "of" && preposition.value.kind === "inside" && !isHolder && !query.region) return {
		kind: "near",
		anchor
	};
	if ((word === "under" || word === "for") && isHolder && anchor.role !== "header") return {
		kind: "inside",
		anchor
	};
	return {
		kind: preposition.value.kind,
		anchor
	};
}
function cutRegion(span) {
	const side = TO_THE_SIDE.start(span);
	if (side && side.right[0]?.word === "of" && require_qualities.ON_THE_PAGE.at(side.right)) return side;
	const region = require_qualities.REGIONS.start(span);
	if (!region || region.right.length > 0 && !startsPhrase(region.right)) return void 0;
	return /^(?:left|right)$/.test(region.value) && region.right[0]?.word === "of" && !require_qualities.ON_THE_PAGE.at(region.right) ? void 0 : region;
}
function startsPhrase(span) {
	return [
		require_qualities.PREPOSITIONS,
		require_qualities.ON_THE_PAGE,
		require_qualities.NAMING,
		require_qualities.CONTAINING,
		WITH$3
	].some((table) => table.at(span));
}
// src/grammar/ui/actions/action.ts
function readTargets(span) {
	const single = readTarget(span);
	if (single) return [single];
	const items = splitList(span[0]?.word === "both" ? span.slice(1) : span);
	if (items.length < 2 || !(hasQuote(span) || span.some(({ word }) => word === "and"))) return void 0;
	const sharesNoun = require_qualities.NOUNS.end(span)?.value.plural === true;
	const isItem = (item) => isMarked(item) && (!hasQuote(item.slice(1, 2)) || DETERMINERS.at(item) !== void 0 || startsWithRole(item)) || !startsWithVerb(item) && (sharesNoun || looksLikeLabel(item));
	if (!items.slice(1).every(isItem)) return void 0;
	return readEach(shareEnding(items), (item) => readTarget(item, true));
}
function startsWithRole(span) {
	return require_qualities.NOUNS.at(span) !== void 0 && !STEP_VERBS.has(span[0]?.word);
}
function onTargets(kind) {
	return (object) => readTargets(object)?.map((target) => ({
		kind,
		target
	}));
}
function alone(step) {
	return (object) => object.length === 0 ? [{ ...step }] : void 0;
}
function firstOf(...parsers) {
	return (object) => {
		for (const parse of parsers) {
			const steps = parse(object);
			if (steps) return steps;
		}
	};
}
// src/grammar/ui/nouns/keys.ts
const MODIFIERS = require_qualities.meanings({
	Control: "ctrl/control/ctl/⌃",
	Shift: "shift/⇧",
	Alt: "alt/option/opt/⌥",
	Meta: "meta/cmd/command/win/windows/super/⌘",
	ControlOrMeta: "controlormeta/mod"
});
const NAMED_KEYS = require_qualities.meanings({
	Enter: "enter/return",
	Tab: "tab",
	Escape: "escape/esc",
	Space: "space/spacebar | space bar",
	Backspace: "backspace",
	Delete: "delete/del",
	Insert: "insert",
	Home: "home",
	End: "end",
	PageUp: "pageup/pgup | page up",
	PageDown: "pagedown/pgdn | page down",
	ArrowUp: "arrowup/↑ | arrow up | up arrow?",
	ArrowDown: "arrowdown/↓ | arrow down | down arrow?",
	ArrowLeft: "arrowleft/← | arrow left | left arrow?",
	ArrowRight: "arrowright/→ | arrow right | right arrow?",
	CapsLock: "capslock | caps lock"
});
function readKey(text) {
	if ([...text].length === 1 && !/[\s↑↓←→]/.test(text)) return text;
	const parts = text.trim().split(/\s*[+-]\s*(?=\S)|\s+/);
	const firstKey = parts.findIndex((part, index) => index === parts.length - 1 || !MODIFIERS.has(part.toLowerCase()));
	const modifiers = readEach(parts.slice(0, firstKey), (part) => MODIFIERS.whole(toSpan([part])));
	const key = readSingleKey(parts.slice(firstKey));
	return modifiers && key ? [...modifiers, key].join("+") : void 0;
}
function isSurelyKey(key) {
	return /^(?:Enter|Tab|Escape|Backspace|Arrow\w+|Page\w+|F\d+)$|.\+/.test(key);
}
function readSingleKey(parts) {
	const text = parts.join(" ");
	if ([...text].length === 1) return NAMED_KEYS.whole(toSpan(parts)) ?? text;
	if (/^f\d{1,2}$/i.test(text)) return text.toUpperCase();
	return NAMED_KEYS.whole(toSpan(parts)) ?? MODIFIERS.whole(toSpan(parts));
}
function toSpan(parts) {
	return parts.map((part) => wordToken(part.toLowerCase(), 0));
}
// src/grammar/ui/nouns/address.ts
const ADDRESS = /^(?:[a-z][\w+.-]*:\/\/|(?:about|data|mailto|tel):\S|\.{0,2}\/|[?#]\S|localhost\b|\$[{A-Za-z_]|[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?:$|[/:?#])|\d+\.\d+\.\d+\.\d+|[\w-]+\/\S*$)/i;
const ADDRESS_LEADS = require_qualities.words("the/a? url/address/path/route/deeplink/uri as/of/:? | the/a? deep/universal link :? | the? url from string with parameters");
const PAGE_LEADS = require_qualities.words("the? following? page/site/website/app/application/link at/:? | the following url/address :? | :");
const HOME = require_qualities.words("the? app/application/site/website? homepage/home-page/frontpage | the? app/application/site/website? home/front/main/start/landing/root/index page | home");
const NAMED$1 = require_qualities.words("the? page/screen/view named/called/titled?");
const PARTS = require_qualities.words("section/area/module");
const FOR$3 = require_qualities.words("page/screen/view/area for/of");
function readAddress(span) {
	const declared = only(ADDRESS_LEADS.after(span));
	if (declared?.type === "quoted") return declared.text;
	const aside = require_qualities.PAGE_NOUNS.end(span.slice(0, -1)) && span.at(-1)?.inner;
	if (aside) return readAddress(aside);
	const body = require_qualities.PAGE_NOUNS.before(span)?.filter((token) => token.word !== "the") ?? span;
	const written = declared ?? only(body) ?? only(PAGE_LEADS.after(span));
	const text = (written?.inner ? only(written.inner) : written)?.text.replace(/^<(.+)>$/, "$1") ?? "";
	return ADDRESS.test(text) ? text : void 0;
}
function readPageName(span, bare) {
	if (HOME.whole(span) && (bare || span.length > 1 || span[0]?.word !== "home")) return "home";
	if ((require_qualities.NOUNS.end(span)?.right.length ?? 0) > 1) return void 0;
	const named = only(NAMED$1.after(span));
	if (named?.type === "quoted") return named.text;
	const body = DETERMINERS.has(span[0]?.word) && !/^(?:My|Your|Our)$/.test(span[0]?.text ?? "") ? span.slice(1) : span;
	if (!isCapitalised(body[0]) && VAGUE_WORDS.has(body[0]?.word)) return void 0;
	if (require_qualities.PREPOSITIONS.at(body) && !isCapitalised(body[0])) return void 0;
	const about = FOR$3.find(body, (kind, topic) => {
		const [sort, subject] = [readName(kind), readName(DETERMINERS.skip(topic))];
		return sort && subject && `${subject.text} ${sort.text}`;
	});
	const name = require_qualities.PAGE_NOUNS.before(body) ?? (bare ? PARTS.before(body) : void 0) ?? (bare ? body : void 0);
	return about ?? (name && readName(name, name !== body)?.text);
}
// src/grammar/ui/nouns/person.ts
function isSomeone(span) {
	const name = DETERMINERS.skip(span);
	const tables = [
		CLAUSE_SIGNS,
		VAGUE_WORDS,
		require_qualities.NOUNS,
		require_qualities.PAGE_NOUNS,
		require_qualities.WHOLE_PAGE,
		STEP_VERBS
	];
	const isPlain = (word) => /^\p{L}[\p{L}-]*$/u.test(word) && !/^(?:it|and|or|nobody|system|left|right)$/.test(word) && !tables.some((table) => table.has(word));
	return name.length > 0 && name.length <= 2 && name.every(({ word }) => isPlain(word));
}
// src/grammar/ui/checks/combine.ts
function toCheck(condition, negated = false) {
	return negated ? {
		condition,
		negated: true
	} : { condition };
}
function allOf(checks) {
	if (checks.length <= 1) return checks[0];
	if (checks.every((check) => check.negated)) return toCheck({
		is: "any",
		conditions: checks.map((check) => check.condition)
	}, true);
	return toCheck({
		is: "all",
		checks: [...checks]
	});
}
function anyOf(checks) {
	if (checks.length <= 1) return checks[0];
	return toCheck({
		is: "any",
		conditions: checks.map((check) => check.negated ? {
			is: "all",
			checks: [check]
		} : check.condition)
	});
}
function deny(check) {
	if (check.condition.is === "all" || check.condition.is === "healthy") return void 0;
	return toCheck(check.condition, !check.negated);
}
// src/grammar/ui/checks/absence.ts
function provesAbsence(condition, source) {
	if (condition.is === "visible" || condition.is === "count") return isIdentifiable(condition.target, source) && !hasCircumstance(source);
	return condition.is !== "text" || isIdentifiable({ name: condition.text }, source);
}
function isIdentifiable({ anyOf, role, selector, pronoun, containing, name }, source) {
	if (anyOf) return anyOf.every((choice) => isIdentifiable(choice, source));
	if (role || selector || pronoun || containing) return true;
	if (!name) return false;
	return name.quoted || name.text === "keyboard" || !/^\p{Ll}[^\d@]*$/u.test(name.text) || isDelimited(name.text, source);
}
function allowsNone({ comparison, count }) {
	return comparison === "lt" || comparison === "lte" || count === "0" && comparison !== "gt";
}
function hasCircumstance(source) {
	return source.some((token, index) => {
		const anchor = token.boundary ? require_qualities.PREPOSITIONS.after(source.slice(index)) : void 0;
		return anchor !== void 0 && !isMarked(anchor) && !looksLikeLabel(anchor) && require_qualities.NOUNS.end(anchor)?.value.plural !== false && !require_qualities.ON_THE_PAGE.at(source, index);
	});
}
function isDelimited(text, source) {
	return source.some((token) => token.inner ? isDelimited(text, token.inner) : token.loose && token.text === text);
}
// src/grammar/ui/checks/inverted.ts
const THE_ONLY = require_qualities.words("the only/sole");
function readRank(subject, { says, rest, denied }) {
	const text = says === "is" && only(subject)?.type === "quoted" ? readName(subject) : void 0;
	if (!text || rest[0]?.word !== "the") return void 0;
	const sole = THE_ONLY.after(rest);
	const target = readTarget(sole ? [...rest.slice(0, 1), ...sole] : rest);
	if (!target || !(sole || target.ordinal)) return void 0;
	const holds = toCheck({
		is: "text",
		target,
		text,
		match: "contains"
	}, denied);
	if (!sole) return holds;
	return denied ? void 0 : allOf([toCheck({
		is: "count",
		target,
		comparison: "eq",
		count: "1"
	}), holds]);
}
function readShownAs(subject, element, denied) {
	const head = element.slice(0, endOfPart(element, 0));
	const [text, target] = require_qualities.NOUNS.end(head) !== void 0 && !hasQuote(head) && !looksLikeLabel(head) && only(subject)?.type === "quoted" ? [readName(subject), readTarget(element)] : [];
	return text && target && toCheck({
		is: "text",
		target,
		text,
		match: "contains"
	}, denied);
}
// src/grammar/ui/checks/health.ts
const ALL_CONCERNS = [
	"js",
	"hydration",
	"console",
	"alerts",
	"requests"
];
const CONCERNS = require_qualities.meanings({
	js: "uncaught/unhandled? javascript/js/script/page/runtime error/errors/exceptions | uncaught/unhandled errors/exceptions | javascript/js",
	hydration: "react? hydration error/errors/mismatches?",
	console: "browser? console error/errors? | error/errors in/on the? browser? console",
	alerts: "error alerts",
	requests: "failed/failing/broken network/http/api? request/requests/calls | network/http/server/5xx errors/failures | http 5xx errors/responses?"
});
const JOINS$1 = require_qualities.words(",? and/or/nor no? | , no?");
const IGNORING = require_qualities.words(",? ignoring | ,? except for? | ,? apart from | ,? other than | ,? excluding");
function readConcerns(span) {
	const body = require_qualities.ON_THE_PAGE.trim(span);
	if (body.length < 2) return void 0;
	return readEach(JOINS$1.split(body), (item) => CONCERNS.whole(item));
}
function cutIgnored(span) {
	const inner = span.at(-1)?.inner;
	return IGNORING.find(inner ? [...span.slice(0, -1), ...inner] : span, (rest, right) => {
		const ignore = readEach(JOINS$1.split(right), quotedText);
		return ignore && {
			rest,
			ignore
		};
	});
}
function ignoring(check, ignore) {
	return check?.condition.is === "healthy" ? { condition: {
		...check.condition,
		ignore
	} } : void 0;
}
// src/grammar/ui/checks/special.ts
const THINGS = require_qualities.meanings({
	tab: "a/the? new browser? tab/window | a/the? popup window | a second tab/window | another tab/window",
	dialog: "a/an/the? browser/native/javascript/js/system dialog/alert/confirm/prompt/popup dialog/box? | a/the? confirm/prompt dialog | a/the prompt",
	title: "a/the? page/document/browser/window/tab title",
	url: "a/the? url/address",
	parameter: "a/the? url/query? parameter/param",
	download: "a/the? file? download",
	page: "a/an/the error? page/screen"
});
const SHOWING = require_qualities.words("with/showing/containing/saying/named/titled/of/at/to/: the? text/message/title/url/value? as? | that says/reads/shows/contains | = | equal/set to");
const IN_THE = require_qualities.meanings({
	title: "in the page/browser/window/tab? title",
	url: "in the current/page? url | in the address bar"
});
function readSpecialSighting(span) {
	const place = IN_THE.end(span);
	const placed = place && readText$1(place.left);
	if (place && placed) return {
		is: place.value,
		text: placed,
		match: "contains"
	};
	const thing = THINGS.start(place?.value === "url" ? place.left : span);
	if (!thing) return void 0;
	if (thing.value === "parameter") return readParameter$1(thing.right);
	const told = SHOWING.after(thing.right);
	const body = told ?? thing.right;
	const text = told || only(body)?.type === "quoted" || readAddress(body) ? readText$1(body) : void 0;
	if (thing.right.length > 0 && !text) return void 0;
	switch (thing.value) {
		case "tab":
		case "dialog": return {
			is: thing.value,
			...text && { text }
		};
		case "download": return {
			is: "download",
			...text && { name: text }
		};
		case "page": return told && text?.quoted && !/titled?|url|named/.test(thing.right.map(({ word }) => word).join()) ? {
			is: "text",
			text,
			match: "contains"
		} : void 0;
		default: return text && {
			is: thing.value,
			text,
			match: "equals"
		};
	}
}
function readParameter$1([first, ...rest]) {
	const name = first && readName([first])?.text;
	if (name === void 0) return void 0;
	if (rest.length === 0) return {
		is: "parameter",
		name
	};
	const text = readText$1(SHOWING.after(rest) ?? []);
	return text && {
		is: "parameter",
		name,
		text
	};
}
// src/grammar/ui/checks/presence.ts
const INTRODUCTIONS = require_qualities.words("of | : | that says/reads");
const PATTERN = require_qualities.words("text/something matching");
const INSIDE = require_qualities.words("in/inside/within");
const TONES = require_qualities.meanings({
	error: "error/errors/validation/failure",
	warning: "warning",
	success: "success"
});
const RELATIVE = require_qualities.words("fewer/more/less/extra/additional");
const EXACT = require_qualities.words("exactly | the exact text");
function readCondition(span, scope, afterNo) {
	const place = (target) => scope ? require_qualities.within(target, scope) : target;
	const special = scope ? void 0 : readSpecialSighting(require_qualities.ON_THE_PAGE.trim(span));
	if (special) return special;
	const page = scope ? void 0 : readPageName(span, false);
	if (page !== void 0) return {
		is: "page",
		page
	};
	const repeat = cutTimes(span);
	if (repeat) {
		const bound = BOUNDS.end(repeat.rest);
		const target = readTarget(bound?.left ?? repeat.rest);
		return target && {
			is: "count",
			target: place(target),
			comparison: bound?.value ?? "eq",
			count: String(repeat.times)
		};
	}
	const amount = readAmount(span);
	if (amount && RELATIVE.has(lowerWord(amount.rest[0])) && amount.rest.length > 1) return void 0;
	const counted = amount && isCounted(amount.rest, amount.number, amount.bounded) ? readTarget(amount.rest, true) : void 0;
	if (amount && counted && !(span[0]?.type === "quoted" && !require_qualities.NOUNS.end(amount.rest)?.value.plural)) return {
		is: "count",
		target: place(counted),
		comparison: amount.comparison,
		count: amount.number
	};
	const [pattern, ...where] = PATTERN.after(span) ?? [];
	if (pattern) {
		const area = where.length > 0 ? readTarget(INSIDE.after(where) ?? []) : scope;
		if (pattern.type !== "quoted" || where.length > 0 && (!area || scope)) return void 0;
		return {
			is: "text",
			text: wordingOf(pattern),
			match: "matches",
			...area && { target: area }
		};
	}
	const exact = EXACT.after(span);
	const body = dropIntroduction(exact ?? span).map((token, index) => token.word === "as" && span[index - 1]?.type === "quoted" && span[index + 1]?.word === "the" ? {
		...token,
		word: "in"
	} : token);
	const target = readTarget(body, true);
	if (!target) {
		const text = readText$1(body);
		return text && looksLikeLabel(body) ? textIn(text, scope, exact !== void 0) : void 0;
	}
	const head = body.slice(0, endOfPart(body, 0));
	if (require_qualities.LOOKS.has(lowerWord(head.at(-1)))) return void 0;
	const isDescribed = afterNo && !looksLikeLabel(head) || DETERMINERS.has(head[0]?.word) && !(hasQuote(head) && head.length > 2);
	const condition = asText(place(target), isDescribed, exact !== void 0) ?? asAnnouncement$1(place(target)) ?? {
		is: "visible",
		target: place(asLabel(target))
	};
	return target.role ? withTone(condition, head) : condition;
}
function withTone(condition, head) {
	const isWording = condition.is === "toast" && condition.text || condition.is === "text" && condition.match === "contains" || condition.is === "visible" && !condition.target.role && condition.target.name?.quoted;
	const noun = require_qualities.NOUNS.end(head)?.right ?? [];
	const tone = (hasQuote(head) || condition.is === "toast" ? head : noun).map((token) => TONES.whole([token])).findLast(Boolean);
	return isWording && tone ? {
		...condition,
		tone
	} : condition;
}
function isCounted(rest, number, bounded) {
	const head = rest.slice(0, endOfPart(rest, 0));
	const last = head.at(-1);
	if (!last) return false;
	const noun = require_qualities.NOUNS.end(head);
	if (number.startsWith("$") && !bounded) return noun?.value.plural === true;
	if (noun) return noun.value.plural || number === "1" || bounded;
	return bounded || !isCapitalised(last) && (/s$/.test(last.word) || number === "1" && head.length === 1 && rest.length > 1) || only(head)?.type === "quoted";
}
function dropIntroduction(span) {
	return INTRODUCTIONS.find(span, (left, right) => {
		const role = require_qualities.NOUNS.end(left)?.value.role ?? "";
		return right[0]?.type === "quoted" && /^(?:text|alert|toast|heading)$/.test(role) ? [...left, ...right] : void 0;
	}) ?? span;
}
function textIn(text, target, exact) {
	return {
		is: "text",
		text,
		match: exact ? "equals" : "contains",
		...target && { target }
	};
}
function asText(target, isDescribed, exact) {
	const { name, containing, role, noun, relations = [], ...others } = target;
	const [relation, ...more] = relations;
	if (Object.keys(others).length > 0 || more.length > 0 || relation && relation.kind !== "inside") return void 0;
	const isMessage = role === "text" || role === "alert" && noun !== void 0 && noun !== "alert box";
	if (isMessage && noun === "placeholder") return void 0;
	const text = isMessage && containing && !name?.quoted ? containing : containing ? void 0 : name;
	if (!text) return void 0;
	return (isMessage ? text.quoted || text === containing || /^\P{Ll}/u.test(text.text) : !role && !isDescribed) ? textIn(text, relation?.anchor, exact) : void 0;
}
function asLabel(target) {
	const { role, noun, ...others } = target;
	return (role === "text" || role === "alert" && noun) && target.name?.quoted ? others : target;
}
function asAnnouncement$1(target) {
	const { name, containing, role, noun, ...others } = target;
	if (Object.keys(others).length > 0 || name?.quoted && containing) return void 0;
	const text = containing ?? (name?.quoted || /^\P{Ll}/u.test(name?.text ?? "") ? name : void 0);
	if (role === "toast" && (text || !name)) return {
		is: "toast",
		...text && { text }
	};
	if (!(role === "alert" && !noun || noun === "confirmation dialog") || name && name !== text) return void 0;
	return {
		is: "any",
		conditions: [{
			is: "visible",
			target: {
				role,
				...text && { containing: text }
			}
		}, {
			is: "dialog",
			...text && { text }
		}]
	};
}
// src/grammar/ui/checks/sighting.ts
const ORDER = require_qualities.meanings({
	before: "before",
	after: "after"
});
const HOLDING$1 = require_qualities.words("with/containing/showing");
const NO = require_qualities.words("no | not | neither | none of");
const BUT_NOT = require_qualities.words(",? but not/no | ,? instead of");
const QUANTIFIERS = require_qualities.words("both | either | all of? the | any of? | the following :? | :");
function readSighting(span, setting) {
	const [contrast] = setting.denied ? [] : BUT_NOT.cuts(span);
	if (!contrast) return readList(span, setting);
	const [seen, unseen] = [readList(contrast.left, setting), readList(contrast.right, {
		...setting,
		denied: true
	})];
	return seen && unseen && allOf([seen, unseen]);
}
function readList(span, setting) {
	const negative = isCapitalised(span[0]) ? void 0 : NO.after(span);
	if (negative && setting.denied) return void 0;
	const denied = setting.denied || negative !== void 0;
	const opening = negative ?? span;
	const body = isCapitalised(opening[0]) || opening.length === 1 ? opening : QUANTIFIERS.skip(opening);
	if (/^(?:both|all)$/.test(lowerWord(span[0])) && body !== opening && splitList(body).length === 1) {
		const target = span[0]?.word === "both" && !denied ? readTarget(body, true) : void 0;
		return target && toCheck({
			is: "count",
			target: setting.scope ? require_qualities.within(target, setting.scope) : target,
			comparison: "eq",
			count: "2"
		});
	}
	const concerns = denied && !setting.scope ? readConcerns(body) : void 0;
	if (concerns) return toCheck({
		is: "healthy",
		concerns
	});
	const inner = {
		...setting,
		denied
	};
	const choices = OR.split(body);
	const items = choices.length > 1 ? choices.flatMap((choice) => COMMA.split(choice)) : splitList(body);
	const single = choices.length > 1 && hasQuote(body) ? void 0 : readOne(body, inner, negative !== void 0);
	if (single || items.length < 2) return single;
	if (!items.slice(1).every((item) => isItem(item, hasQuote(body)))) return void 0;
	if (negative && choices.length === 1 && items.slice(1).some((item) => ARTICLES.at(item))) return void 0;
	const checks = readEach(shareEnding(items), (item, index) => {
		const own = index > 0 ? NO.after(item) : void 0;
		return readOne(own ?? item, {
			...inner,
			denied: denied || own !== void 0
		}, negative !== void 0 || own !== void 0);
	});
	return checks && (choices.length > 1 && !denied ? anyOf(checks) : allOf(checks));
}
function isItem(item, amongQuotes) {
	if (startsWithVerb(item)) {
		const isLabel = isCapitalised(item[0]) || !STEP_VERBS.has(item[0]?.word) || item[0]?.word === "search";
		const isOrder = /^(?:click|tap|press|type|enter|verify)$/.test(item[0]?.word ?? "") || isMarked(item.slice(1));
		return isLabel && !isOrder && (require_qualities.NOUNS.end(item) !== void 0 || item.length === 1 && looksLikeLabel(item));
	}
	return !amongQuotes || isMarked(item) || looksLikeLabel(item) || require_qualities.NOUNS.occursIn(item);
}
function readOne(span, { denied, scope }, afterNo) {
	const condition = readCondition(span, scope, afterNo) ?? readOrder(span, scope) ?? (denied ? void 0 : readContents(span, scope));
	const passesOnNothing = denied || condition?.is === "count" && allowsNone(condition);
	return condition && (!passesOnNothing || provesAbsence(condition, span)) ? toCheck(condition, denied) : void 0;
}
function readOrder(span, scope) {
	return ORDER.find(span, (left, right, order) => {
		const [target, anchor] = [readTarget(left), readTarget(right)];
		if (!target?.name?.quoted || !anchor?.name?.quoted) return void 0;
		const anyOf = (order === "before" ? ["above", "leftOf"] : ["below", "rightOf"]).map((kind) => ({
			...target,
			relations: [...target.relations ?? [], {
				kind,
				anchor
			}]
		}));
		return {
			is: "visible",
			target: scope ? require_qualities.within({ anyOf }, scope) : { anyOf }
		};
	});
}
function readContents(span, scope) {
	const [cut] = HOLDING$1.cuts(span);
	const holder = cut && !HOLDING$1.occursIn(cut.right) ? readTarget(cut.left) : void 0;
	if (!cut || !holder || !require_qualities.CONTAINER_ROLES.has(holder.role) || !(hasQuote(cut.right) || require_qualities.NOUNS.end(cut.right))) return void 0;
	const check = readSighting(cut.right, {
		denied: false,
		scope: scope ? require_qualities.within(holder, scope) : holder
	});
	return check?.negated ? void 0 : check?.condition;
}
// src/grammar/ui/checks/page-claims.ts
const SUBJECTS = require_qualities.meanings({
	url: "the? current/new? page/page's/browser? url/path/location | the? current/page address | the? address bar | the url of the page | the url path",
	title: "the? current? page/page's/document/browser/window/tab title | the? title | the title of the page/tab/document | the browser tab title",
	console: "the? browser? console",
	download: "the/a? downloaded file | the/a? download | the/a? file",
	system: "the? system/response | the? page content/text/body"
});
const ON$3 = require_qualities.words("on/at/in");
const NAMED_FILE = require_qualities.words("the/a? downloaded? file/download named/called? | the/a?");
const PARAMETER = require_qualities.words("the? url/query? parameter/param");
const PARAMETER_NOUN = require_qualities.words("url/query? parameter/param");
const SCRIPT$1 = require_qualities.words("the/this? following? javascript/js/script/expression code? | this/the following? code");
const TRUTH = require_qualities.meanings({
	true: "true/truthy",
	false: "false/falsy"
});
const TITLE_OR_URL = require_qualities.meanings({
	title: "the/a? title of?",
	url: "the/a? url of?"
});
const AS_TITLE_OR_URL = require_qualities.meanings({
	title: "as the/its? title",
	url: "as the/its? url"
});
function readPageClaim(subject, predicate) {
	const kind = SUBJECTS.whole(subject);
	const isPresence = predicate.says === "present";
	const isThing = require_qualities.NOUNS.end(subject) !== void 0 && /^(?:has|shows|text|is)$/.test(predicate.says) && !ON$3.at(predicate.rest);
	if ((ACTORS.whole(subject) && !isThing || /^sees?$/.test(predicate.verb) && isSomeone(subject)) && !(isPresence || predicate.says === "state")) return readAboutUser(predicate);
	if (require_qualities.WHOLE_PAGE.whole(subject) || kind === "system") return readAboutPage(predicate);
	if (kind === "url" || kind === "title" && !isPresence) return readAboutText(kind, predicate);
	if (kind === "console") return readAboutConsole(predicate);
	const condition = readDownload(subject, predicate, kind === "download") ?? readParameter(subject, predicate);
	if (condition) return toCheck(condition, predicate.denied);
	const code = readCode(subject);
	const truth = predicate.says === "is" ? TRUTH.whole(predicate.rest) : void 0;
	if (code !== void 0 && truth) return toCheck({
		is: "script",
		code
	}, predicate.denied !== (truth === "false"));
	return readAboutNamedPage(subject, predicate);
}
function readComparison(predicate) {
	const { says, rest } = predicate;
	const match = says === "text" ? predicate.match : says === "is" ? "equals" : says === "has" || says === "shows" ? "contains" : void 0;
	const pattern = /^\/(.*[\\^$*+[(|].*)\/$/.exec(only(rest)?.word ? rest[0]?.text ?? "" : "")?.[1];
	if (pattern && says === "text") return {
		text: {
			text: pattern,
			quoted: true
		},
		match: "matches"
	};
	const quoted = quotedText(rest) ?? "";
	if (/^match/.test(predicate.verb) && /^\^|\\[dwsb./]|\.[*+]|\][*+{]/.test(quoted) && match === "equals") return {
		text: {
			text: quoted,
			quoted: true
		},
		match: "matches"
	};
	const isExact = rest[0]?.word === "exactly";
	const text = readText$1(isExact ? rest.slice(1) : rest);
	return match && text && {
		text,
		match: isExact ? "equals" : match
	};
}
function readAboutUser(predicate) {
	const { says, rest, denied } = predicate;
	if (says === "sees" || says === "has") return readSighting(rest, { denied });
	const place = says === "at" ? rest : says === "is" ? ON$3.after(rest) : void 0;
	const condition = place && readWhereabouts(place);
	return condition && toCheck(condition, denied);
}
function readWhereabouts(span) {
	const url = readAddress(span);
	if (url !== void 0) return {
		is: "url",
		text: {
			text: url,
			quoted: true
		},
		match: "equals"
	};
	const special = readSpecialSighting(span);
	if (special) return special;
	const target = readTarget(span);
	if (target?.role === "tab") return {
		is: "state",
		target,
		state: "selected"
	};
	const page = require_qualities.WHOLE_PAGE.whole(span) ? void 0 : readPageName(span, true);
	return page === void 0 ? void 0 : {
		is: "page",
		page
	};
}
function readAboutPage(predicate) {
	const { says, rest, denied } = predicate;
	const titled = says === "present" && !denied && rest[0]?.word === "with" ? readTitle(rest.slice(1)) : void 0;
	if (titled) return toCheck(titled);
	if (says === "loaded" || says === "present" && !denied) return rest.length === 0 ? toCheck({ is: "loaded" }, denied) : withoutTrouble(toCheck({ is: "loaded" }, denied), rest);
	if (says === "healthy") return denied || rest.length > 0 ? void 0 : toCheck({
		is: "healthy",
		concerns: [...ALL_CONCERNS]
	});
	if (says === "has" || says === "shows") {
		const title = readTitle(rest);
		return title ? toCheck(title, denied) : readSighting(rest, { denied });
	}
	if (says === "is" && rest[0]?.word === "titled") return readAboutText("title", {
		...predicate,
		rest: rest.slice(1)
	});
	if (says === "is" && !ON$3.at(rest) && (quotedText(rest) !== void 0 || readPageName(rest, false) !== void 0)) return readAboutUser({
		...predicate,
		says: "at"
	});
	return says === "at" || says === "is" ? readAboutUser(predicate) : void 0;
}
function readTitle(span) {
	const [leading, trailing] = [TITLE_OR_URL.start(span), AS_TITLE_OR_URL.end(span)];
	const is = (leading ?? trailing)?.value;
	const text = readText$1(leading?.right ?? trailing?.left ?? []);
	return is && text && {
		is,
		text,
		match: "equals"
	};
}
function withoutTrouble(check, rest) {
	const text = rest.map(({ word }) => word).join(" ");
	if (check.negated || !/^with(?:out(?: any)?| no) errors?$/.test(text)) return void 0;
	return allOf([check, toCheck({
		is: "healthy",
		concerns: [...ALL_CONCERNS]
	})]);
}
function readAboutNamedPage(subject, predicate) {
	const page = readPageName(subject, false);
	if (page === void 0) return "other";
	const here = toCheck({
		is: "page",
		page
	});
	if (predicate.says === "present" || predicate.says === "loaded") {
		if (require_qualities.ON_THE_PAGE.skip(predicate.rest).length === 0) return toCheck(here.condition, predicate.denied);
		if (predicate.rest[0]?.word !== "with" || predicate.denied) return withoutTrouble(toCheck(here.condition, predicate.denied), predicate.rest);
	}
	const shown = predicate.says === "present" || predicate.says === "loaded" ? readSighting(predicate.rest.slice(1), { denied: false }) : readAboutPage(predicate);
	return shown && allOf([here, shown]);
}
function readAboutText(is, predicate) {
	const special = is === "url" && predicate.says === "has" ? readSpecialSighting(predicate.rest) : void 0;
	if (special?.is === "parameter") return toCheck(special, predicate.denied);
	const comparison = readComparison(predicate.says === "at" ? {
		...predicate,
		says: "is"
	} : predicate);
	const isAdjective = predicate.says === "is" && /^\p{Ll}[\p{L} ]*$/u.test(comparison?.text.text ?? "") && !hasQuote(predicate.rest);
	return comparison && !isAdjective ? toCheck({
		is,
		...comparison
	}, predicate.denied) : void 0;
}
function readAboutConsole({ says, rest, denied }) {
	const text = rest.map(({ word }) => word).join(" ");
	return (says === "is" ? !denied && text === "clean" : (denied ? /^(?:any )?errors$/ : /^no errors$/).test(text)) ? toCheck({
		is: "healthy",
		concerns: ["console"]
	}) : void 0;
}
function readDownload(subject, predicate, isDownload) {
	const file = only(NAMED_FILE.skip(subject).filter(({ word }) => word !== "file"));
	const name = file && (file.type === "quoted" || /\.\w+$/.test(file.word)) ? wordingOf(file) : void 0;
	const called = name && { name };
	if (predicate.says === "downloaded" && /^(?:start|begin)/.test(predicate.verb) && subject.at(-1)?.word !== "download") return void 0;
	if (predicate.says === "downloaded") return predicate.rest.length === 0 && (name || isDownload) ? {
		is: "download",
		...called
	} : void 0;
	if (!subject.some(({ word }) => /^download/.test(word)) || !(name || isDownload)) return void 0;
	if (predicate.says === "is" && /^(?:named|called)$/.test(predicate.rest[0]?.word ?? "")) {
		const given = readName(predicate.rest.slice(1));
		return given && {
			is: "download",
			name: given
		};
	}
	const comparison = readComparison(predicate);
	return comparison?.match === "contains" ? {
		is: "download",
		...called,
		content: comparison.text
	} : void 0;
}
function readParameter(subject, predicate) {
	const name = only(PARAMETER.after(subject) ?? PARAMETER_NOUN.before(ARTICLES.skip(subject)))?.text;
	if (name === void 0) return void 0;
	if (predicate.says === "present" && predicate.rest.length === 0) return {
		is: "parameter",
		name
	};
	const comparison = readComparison(predicate);
	return comparison?.match === "equals" ? {
		is: "parameter",
		name,
		text: comparison.text
	} : void 0;
}
function readCode(subject) {
	const declared = SCRIPT$1.after(subject);
	return declared ? quotedText(declared) : only(subject)?.code && subject[0]?.text;
}
// src/grammar/ui/checks/properties.ts
const ASPECTS = require_qualities.meanings({
	text: "the? text/content/contents/wording of/in/on/inside",
	value: "the? current/selected/default/initial? value of/in | the? selected option of/in",
	count: "the? total? number/count of",
	number: "the number in"
});
const TRAILING_ASPECTS = require_qualities.meanings({
	text: "text",
	value: "value",
	count: "count"
});
const OWNED = require_qualities.meanings({
	text: "the/a? exact? text as?",
	value: "the/a? value of/as?"
});
const ATTRIBUTE_OF = require_qualities.words("attribute of/on");
const ATTRIBUTE = require_qualities.words("the/a/an? attribute");
const WELL_KNOWN = require_qualities.words("placeholder/href/src/class/alt/target/aria-label");
const ATTRIBUTE_MATCHES = require_qualities.meanings({
	equals: "with the? value | of/= | equal/set to",
	contains: "containing"
});
const TRUE_VALUE = require_qualities.meanings({
	on: "a? true value | the? value true",
	off: "a? false value | the? value false"
});
const TRAITS = require_qualities.words("status/state/priority/type/category/role/owner/assignee/price/total/quantity/version");
const SELECTED = require_qualities.words("selected/chosen");
function readStatedAmount(predicate) {
	const amount = predicate.says === "is" || predicate.says === "text" && predicate.match === "equals" ? readAmount(predicate.rest) : void 0;
	return amount?.rest.length === 0 ? amount : void 0;
}
function cutAspect(subject) {
	const leading = ASPECTS.start(subject);
	if (leading) return {
		aspect: { of: leading.value },
		span: leading.right
	};
	const attribute = ATTRIBUTE_OF.find(subject, (left, span) => {
		const name = only(ARTICLES.skip(left))?.text;
		return name === void 0 ? void 0 : {
			aspect: {
				of: "attribute",
				name
			},
			span
		};
	});
	if (attribute) return attribute;
	const [first, second, ...span] = ARTICLES.skip(subject);
	if (first && WELL_KNOWN.has(first.word) && second?.word === "of") return {
		aspect: {
			of: "attribute",
			name: first.word
		},
		span
	};
	const trailing = TRAILING_ASPECTS.end(subject);
	const noun = trailing && require_qualities.NOUNS.end(trailing.left)?.value;
	const isOwned = noun && (trailing.value !== "count" || /^(?:row|column)$/.test(noun.role));
	return trailing && isOwned ? {
		aspect: { of: trailing.value },
		span: trailing.left
	} : {
		aspect: { of: "whole" },
		span: subject
	};
}
function readProperty(target, aspect, predicate) {
	const { says, rest, denied } = predicate;
	if (aspect.of === "whole" && (says === "has" || says === "shows")) return readPossession(target, predicate);
	const amount = readStatedAmount(predicate);
	if (amount) {
		const { comparison, number } = amount;
		const isPlainNumber = aspect.of === "whole" && !require_qualities.VALUE_ROLES.has(target.role) && /^-?\d/.test(rest[0]?.word ?? "");
		if (aspect.of === "number" || comparison !== "eq" || isPlainNumber) return toCheck({
			is: "number",
			target,
			comparison,
			number
		}, denied);
	}
	const comparison = readComparison(predicate);
	if (!comparison || aspect.of === "number") return void 0;
	if (!hasQuote(rest) && !looksLikeLabel(rest) && comparison.match !== "matches" && (aspect.of === "whole" || rest.length > 1 || /ed$/.test(comparison.text.text))) return void 0;
	if (aspect.of === "attribute") return toCheck({
		is: "attribute",
		target,
		name: aspect.name,
		...comparison
	}, denied);
	return toCheck({
		is: aspect.of === "value" || aspect.of === "whole" && require_qualities.VALUE_ROLES.has(target.role) ? "value" : "text",
		target,
		...comparison
	}, denied);
}
function readPossession(target, predicate) {
	const { rest, denied, says } = predicate;
	const position = TRUE_VALUE.whole(rest);
	if (position) return toCheck({
		is: "state",
		target,
		state: "checked"
	}, denied !== (position === "off"));
	const attribute = readAttribute(target, rest);
	if (attribute) return toCheck(attribute, denied);
	const chosen = readText$1(SELECTED.before(rest) ?? []);
	if (chosen) return toCheck({
		is: "value",
		target,
		text: chosen,
		match: "equals"
	}, denied);
	const owned = OWNED.start(rest);
	const text = owned && (hasQuote(owned.right) || looksLikeLabel(owned.right) || owned.right.length === 1) ? readName(owned.right) : void 0;
	if (owned && text) {
		const match = owned.value === "value" || owned.left.some(({ word }) => word === "exact") ? "equals" : "contains";
		return toCheck({
			is: owned.value,
			target,
			text,
			match
		}, denied);
	}
	const trait = readTrait(target, rest);
	if (trait) return toCheck(trait, denied);
	const isHolder = require_qualities.CONTAINER_ROLES.has(target.role) || target.role === "dropdown" || target.role === "menu";
	const written = readText$1(rest);
	if (written && !hasQuote(rest) && (require_qualities.VALUE_ROLES.has(target.role) ? !readAmount(rest)?.rest.length : says === "shows" && !isHolder && looksLikeLabel(rest))) return toCheck({
		is: "text",
		target,
		text: written,
		match: "contains"
	}, denied);
	const complaint = require_qualities.VALUE_ROLES.has(target.role) && !denied ? readTarget(rest) : void 0;
	if (complaint?.role === "alert" && complaint.name?.quoted) return toCheck(withTone({
		is: "visible",
		target: {
			name: complaint.name,
			relations: [{
				kind: "near",
				anchor: target
			}]
		}
	}, rest));
	const seen = readSighting(rest, {
		denied,
		scope: target
	});
	return seen && asAnnouncement(seen);
}
function readTrait(thing, span) {
	const [trait, ...value] = ARTICLES.skip(span);
	const text = trait && TRAITS.has(trait.word) && quotedText(value) !== void 0 ? readName(value) : void 0;
	if (!trait || !text || thing.name?.quoted !== false || Object.keys(thing).length > 1) return void 0;
	const caption = { name: {
		text: trait.word,
		quoted: false
	} };
	return {
		is: "text",
		target: { anyOf: [
			require_qualities.within(caption, thing),
			caption,
			thing
		] },
		text,
		match: "contains"
	};
}
function asAnnouncement(check) {
	const { condition } = check;
	if (condition.is !== "text" || condition.match !== "contains" || check.negated) return check;
	const { role, noun, ...others } = condition.target ?? {};
	if (Object.keys(others).length > 0) return check;
	if (role === "toast") return toCheck({
		is: "toast",
		text: condition.text
	});
	if (role !== "alert" && role !== "dialog") return check;
	return noun && noun !== "confirmation dialog" ? check : toCheck({
		is: "any",
		conditions: [condition, {
			is: "dialog",
			text: condition.text
		}]
	});
}
function readAttribute(target, span) {
	const body = ARTICLES.skip(span);
	const [first, ...rest] = ATTRIBUTE.after(span) ?? (body[1]?.word === "attribute" ? body.toSpliced(1, 1) : void 0) ?? (WELL_KNOWN.at(body) && body.length > 1 ? body : []);
	if (!first) return void 0;
	if (rest.length === 0) return {
		is: "attribute",
		target,
		name: first.text,
		match: "equals"
	};
	const how = ATTRIBUTE_MATCHES.start(rest);
	const text = readText$1(how?.right ?? rest);
	const match = how?.value ?? (first.text === "class" ? "contains" : "equals");
	return text && (how || hasQuote(rest)) ? {
		is: "attribute",
		target,
		name: first.text,
		text,
		match
	} : void 0;
}
// src/grammar/ui/checks/element-claims.ts
const AS$4 = require_qualities.words("as | to be");
const CHOSEN = require_qualities.words("the? currently? selected/active/current");
const CARET = require_qualities.words("the? keyboard? focus | the? cursor/caret");
const FOCUS_ON = require_qualities.words("on/in/inside/at | set/placed/moved on/to/in");
const LIST_OF = require_qualities.words("the list/order of");
const NOTHING = require_qualities.words("nothing | no option/value");
const EVERY = require_qualities.words("all/every/each");
function readElementClaim(subject, predicate) {
	const { says, rest, denied } = predicate;
	if (says === "located") return readLocated(subject, predicate);
	const rank = readRank(subject, predicate);
	if (rank) return rank;
	if (says === "at") {
		const [target, url] = [readTarget(subject), readAddress(rest)];
		const text = {
			text: url ?? "",
			quoted: true
		};
		if (target?.role === "link" && url) return toCheck({
			is: "attribute",
			target,
			name: "href",
			text,
			match: "endsWith"
		}, denied);
	}
	const chosen = says === "is" ? require_qualities.NOUNS.whole(CHOSEN.after(subject) ?? []) : void 0;
	const label = chosen && looksLikeLabel(rest) ? readName(rest) : void 0;
	if (chosen && label) return toCheck({
		is: "state",
		target: {
			name: label,
			role: chosen.role
		},
		state: "selected"
	}, denied);
	const image = says === "loaded" && rest.length === 0 ? readTarget(subject) : void 0;
	if (image?.role === "image") return toCheck({
		is: "state",
		target: image,
		state: "loaded"
	}, denied);
	if (says === "active") return readActive(subject, predicate);
	if (CARET.whole(subject)) return readFocus(predicate);
	if (says === "present" || says === "loaded" && rest.length === 0 || says === "is" && isPlace$1(rest) && !readAmount(rest) && (rest.some((_token, index) => isMarked(rest.slice(index))) || require_qualities.ON_THE_PAGE.at(rest))) {
		const shownAs = AS$4.after(rest);
		if (shownAs && only(subject)?.type === "quoted" && ARTICLES.at(shownAs) && require_qualities.NOUNS.end(shownAs) && !hasQuote(shownAs)) return readSighting([...shownAs, ...subject], { denied });
		if (shownAs) return readShownAs(subject, shownAs, denied) ?? readElementClaim(subject, {
			...predicate,
			says: "shows",
			rest: shownAs
		});
		if (rest[0]?.word === ":") return readSighting([...subject, ...rest], { denied });
		if (/^(?:open|close)/.test(predicate.verb) && rest.length === 0 && readTarget(subject)?.role === "dropdown") return readState(subject, {
			...predicate,
			says: "state",
			state: "expanded"
		});
		const added = rest[0]?.word === "to" && predicate.verb === "added" ? [{
			...rest[0],
			word: "in"
		}, ...rest.slice(1)] : rest;
		const isModifier = isPlace$1(added) || ORDER.at(added) || added[0]?.word === "with" || require_qualities.CONTAINING.at(added) || require_qualities.NAMING.at(added) || cutTimes(added);
		if (added.length > 0 && !isModifier) return void 0;
		return readSighting(isPlace$1(added) || added[0]?.word === "with" ? attach(subject, added) : [...subject, ...added], { denied });
	}
	if (/^offers?$/.test(predicate.verb) && only(rest)?.type === "quoted" && readTarget(subject)?.role === "dropdown") return readElementClaim(subject, {
		...predicate,
		rest: [
			wordToken("the", 0),
			wordToken("option", 0),
			...rest
		]
	});
	if (EVERY.has(lowerWord(subject[0]))) return void 0;
	if (says === "state") return readState(subject, predicate);
	const { aspect, span } = cutAspect(subject);
	const saved = readSavedClaim(span, aspect, predicate);
	if (saved) return saved;
	const list = aspect.of === "whole" ? readListClaim(span, predicate) : void 0;
	if (list) return toCheck(list, denied);
	if (aspect.of === "count") return readCount(span, predicate);
	if (aspect.of === "text" && require_qualities.WHOLE_PAGE.whole(span)) {
		const comparison = readComparison(predicate);
		return comparison && toCheck({
			is: "text",
			...comparison
		}, denied);
	}
	const checks = readEach(readSubjects(span) ?? [], (target) => readProperty(target, aspect, predicate));
	return checks && allOf(checks);
}
function isPlace$1(span) {
	return !looksLikeLabel(span) && [
		require_qualities.PREPOSITIONS,
		require_qualities.REGIONS,
		require_qualities.ON_THE_PAGE
	].some((table) => table.at(span));
}
function readSavedClaim(subject, aspect, predicate) {
	const name = only(subject)?.remembered;
	const check = name === void 0 ? void 0 : readProperty({ role: "text" }, aspect, predicate);
	if (name === void 0 || !check) return void 0;
	const { condition, negated } = check;
	if (condition.is === "number") return toCheck({
		is: "savedNumber",
		name,
		comparison: condition.comparison,
		number: condition.number
	}, negated);
	return condition.is === "text" || condition.is === "value" ? toCheck({
		is: "saved",
		name,
		text: condition.text,
		match: condition.match
	}, negated) : void 0;
}
function readListClaim(subject, predicate) {
	const name = only(predicate.rest)?.remembered;
	if (name === void 0 || readComparison(predicate)?.match !== "equals") return void 0;
	const listed = LIST_OF.after(subject);
	const head = subject.slice(0, endOfPart(subject, 0));
	const target = listed || require_qualities.NOUNS.end(head)?.value.plural || predicate.helpers[0]?.word === "are" || predicate.verb === "match" ? readTarget(listed ?? subject, true) : void 0;
	return target && {
		is: "list",
		target,
		name
	};
}
function readCount(span, predicate) {
	const [target, amount] = [readTarget(span, true), readStatedAmount(predicate)];
	if (!target || !amount) return void 0;
	const count = {
		is: "count",
		target,
		comparison: amount.comparison,
		count: amount.number
	};
	return (predicate.denied || allowsNone(count)) && !isIdentifiable(target, span) ? void 0 : toCheck(count, predicate.denied);
}
function readLocated(subject, { rest, denied }) {
	const target = rest.length === 0 ? readTarget(subject) : void 0;
	return target && toCheck({
		is: "visible",
		target
	}, denied);
}
function readSubjects(span) {
	return /^(?:no|none|neither|not)$/.test(span[0]?.word ?? "") ? void 0 : readTargets(span);
}
function readState(subject, predicate) {
	const { state, rest, denied } = predicate;
	if (rest.length > 0 && !isPlace$1(rest)) return void 0;
	const holder = state === "selected" && /^(?:in|from|for)$/.test(rest[0]?.word ?? "") ? readTarget(rest.slice(1)) : void 0;
	if (holder && NOTHING.whole(subject)) return toCheck({
		is: "state",
		target: holder,
		state: "empty"
	}, denied);
	const option = readText$1(ARTICLES.skip(subject).filter(({ word }) => word !== "option"));
	if (holder && option && (require_qualities.VALUE_ROLES.has(holder.role) || !holder.role)) return toCheck({
		is: "value",
		target: holder,
		text: option,
		match: "equals"
	}, denied);
	const targets = readSubjects(attach(cutAspect(subject).aspect.of === "value" ? cutAspect(subject).span : subject, rest));
	return targets && allOf(targets.map((target) => toCheck({
		is: "state",
		target,
		state
	}, denied)));
}
function readActive(subject, predicate) {
	const role = readTarget(subject)?.role;
	const state = role === "field" ? "focused" : role === "button" ? "enabled" : role === "switch" ? "checked" : "selected";
	return role ? readState(subject, {
		...predicate,
		says: "state",
		state
	}) : void 0;
}
function readFocus({ says, rest, denied }) {
	const target = readTarget((says === "at" ? rest : says === "is" ? FOCUS_ON.after(rest) : void 0) ?? []);
	return target && toCheck({
		is: "state",
		target,
		state: "focused"
	}, denied);
}
// src/grammar/ui/checks/predicate.ts
const HELPERS = require_qualities.meanings({
	be: "is/are/am/was/were/be/been/being | become/becomes/became/remain/remains/stay/stays | gets/got | has/have/had been/become",
	modal: "should/must/will/shall/can/does/do/did/to | need/needs/ought/has/have/continues to | expected/supposed/able/going to",
	not: "not/never | no longer | unable to",
	adverb: "now/still/also/again/then/eventually/finally/already/immediately/automatically/successfully/currently/clearly/indeed/both"
});
const CHANGES_FROM = require_qualities.words("change/changes/changed/update/updates/updated/switches/increases/decreases/goes from");
const ALSO_NOUNS = require_qualities.words("list/state/offer/hold/view/link/point/cost/notice/download");
const PERFECT = require_qualities.words("has/have/had");
const CLAIMS = new require_qualities.Lexicon([
	[`visible/displayed/shown/present/seen/found/listed/rendered/presented/showing/there/available/open/opened/added/triggered
    | appear/appears/appeared/reappear/reappears/exist/exists/opens | show/shows/pop/pops/come/comes/open/opens/slide/slides up`, [{ says: "present" }, false]],
	[`hidden/invisible/gone/absent/missing/removed/deleted/closed/dismissed/disappear/disappears/disappeared/vanish/vanishes/close/closes
    | go/goes/went away`, [{ says: "present" }, true]],
	["in sight", [{ says: "located" }, false]],
	["fully/completely? load/loads/loaded fully/completely? | finish/finishes/finished/done loading | ready", [{ says: "loaded" }, false]],
	["downloaded/downloads/download | start/starts/started/begin/begins downloading?", [{ says: "downloaded" }, false]],
	["active", [{ says: "active" }, false]],
	["inactive", [{ says: "active" }, true]],
	["healthy", [{ says: "healthy" }, false]],
	["contain/contains/include/includes/have/has/list/lists/hold/holds/offer/offers", [{ says: "has" }, false]],
	["lack/lacks", [{ says: "has" }, true]],
	["show/shows/display/displays/cost/costs/say/says/read/reads/mention/mentions/state/states/indicate/indicates", [{ says: "shows" }, false]],
	["see/sees/saw/find/finds/get/receive/receives/notice/notices/observe/observes/view | presented/greeted/prompted with | notified/told/informed/warned that/with?", [{ says: "sees" }, false]],
	[`redirected/taken/navigated/sent/directed/brought/returned/forwarded/routed back? to | land/lands/landed/arrive/arrives on/at/in
    | redirect/redirects/move/moves/return/returns/navigates/goes/point/points/link/links/lead/leads back? to | end/ends up on/at | back on/at`, [{ says: "at" }, false]],
	[`equal/equals/match/matches/=/== | the? same as | identical/equal/set/changed/updated/reset to | change/changes/update/updates/increase/increases/decrease/decreases/resets/default/defaults/revert/reverts to | stored/saved as | filled/pre-filled/prefilled/populated/pre-populated in? with`, [{
		says: "text",
		match: "equals"
	}, false]],
	["different from/to/than | differ/differs from | !=", [{
		says: "text",
		match: "equals"
	}, true]],
	["start/starts/begin/begins with", [{
		says: "text",
		match: "startsWith"
	}, false]],
	["end/ends with/in", [{
		says: "text",
		match: "endsWith"
	}, false]],
	["match/matches the? pattern/regex/regexp | match/matches the? regular expression", [{
		says: "text",
		match: "matches"
	}, false]]
]);
function* readPredicates(span) {
	let [index, denials, hasCopula] = [
		0,
		0,
		false
	];
	for (;;) {
		const helper = HELPERS.at(span, index);
		const isPerfect = PERFECT.at(span, index) && /(?:ed|gone|been|not|^fully|^completely)$/.test(span[index + 1]?.word ?? "");
		if (!helper && !isPerfect) break;
		if (helper?.value === "not") denials++;
		hasCopula ||= helper?.value === "be";
		index += helper?.length ?? 1;
	}
	const [helpers, body] = [span.slice(0, index), span.slice(index)];
	if (denials > 1 || index === 0 && isCapitalised(body[0])) return;
	const make = (claim, flips, rest) => Object.assign({
		denied: flips !== (denials === 1),
		rest,
		helpers,
		verb: body[0]?.word ?? ""
	}, claim);
	const isValue = hasCopula && /^\p{Lu}\p{Ll}/u.test(body[0]?.text ?? "") && !isCapitalised(helpers.at(-1));
	const state = require_qualities.STATES.start(body);
	if (isValue && !/^(?:visible|displayed|enabled|disabled|checked)$/.test(body[0]?.word ?? "")) {
		yield make({ says: "is" }, false, body);
		return;
	}
	if (state && (index > 0 || !/^o(?:n|ff)$/.test(body[0]?.word ?? ""))) yield make({
		says: "state",
		state: state.value[0]
	}, state.value[1], state.right);
	const change = CHANGES_FROM.after(body);
	if (change?.[1]?.word === "to" && denials === 0) yield make({
		says: "text",
		match: "equals"
	}, false, change.slice(2));
	const claim = index === 0 && ALSO_NOUNS.has(body[0]?.word) ? void 0 : CLAIMS.start(body);
	if (claim) yield make(claim.value[0], claim.value[1], claim.right);
	if (claim && /^(?:show|shows|display|displays)$/.test(body[0]?.word ?? "")) yield make({ says: "present" }, false, body.slice(1));
	if (claim && /^(?:showing|shown)$/.test(body[0]?.word ?? "")) yield make({ says: body[0]?.word === "shown" ? "sees" : "shows" }, false, claim.right);
	if (hasCopula) yield make({ says: "is" }, false, body);
}
function startsPredicate(span, index) {
	return [
		HELPERS,
		PERFECT,
		CHANGES_FROM,
		CLAIMS,
		require_qualities.STATES
	].some((table) => table.at(span, index));
}
function startsWithHelper(span) {
	const kind = HELPERS.at(span)?.value;
	return kind === "be" || kind === "modal";
}
const PREDICATE_WORDS = [
	...HELPERS.vocabulary,
	...CLAIMS.vocabulary,
	...require_qualities.STATES.vocabulary
];
// src/grammar/ui/checks/statement.ts
const IDLE_ENDINGS$1 = require_qualities.words("again/now/anymore/yet/successfully/too/immediately | any more/longer | as well | by default/now");
const LOADING_ENDS = require_qualities.words("the? page? loading to/is/has? finish/finishes/finished/complete/completes/completed/done | the? page load | the? ajax/network requests/calls? to/is/are? finish/finished/complete/idle/settle");
const RETURNS = require_qualities.words("returns | evaluates to");
const PARTICIPLES = require_qualities.words("listed/added/removed/deleted/hidden/gone/closed/opened/open/missing/absent/rendered/present/close");
const SHOWN_TO = require_qualities.words("visible/displayed/shown/presented to");
const NICKNAME = require_qualities.words("call it | aka | also known as");
const BY_EYE = require_qualities.words("by eye that?");
const PRESENCE_OF = require_qualities.words("the? presence/existence/visibility of");
const ABSENCE_OF = require_qualities.words("the? absence of");
const ON_PAGE = require_qualities.words("on/in");
const AS$3 = require_qualities.words("as");
const AND$1 = require_qualities.words("and");
const NOT_THAT = require_qualities.words("it is not the case that");
function readStatement(span, bare) {
	const ignored = cutIgnored(span);
	if (ignored) return whole(ignoring(readStatement(ignored.rest, bare)?.check, ignored.ignore));
	const body = dropViewer(IDLE_ENDINGS$1.trim(span));
	const returned = RETURNS.find(body, (left, right) => left.at(-1)?.code ? [
		...left,
		wordToken("is", 0),
		...right
	] : void 0);
	if (returned) return readSimple(returned, false);
	if (LOADING_ENDS.whole(body)) return whole(toCheck({ is: "loaded" }));
	const claim = quotedText(BY_EYE.after(body));
	if (claim !== void 0) return whole(toCheck({
		is: "unverifiable",
		claim
	}));
	if (body.some((token) => token.inner) && isLogic(body)) return whole(readLogic(body));
	const unnamed = body.filter(({ inner }) => !inner || !NICKNAME.at(inner));
	if (unnamed.length < body.length) return readStatement(unnamed, bare);
	return readSimple(body, bare) ?? whole(readOnPage(body, bare) ?? readAlternatives(body) ?? readLooks(body));
}
function dropViewer(span) {
	return SHOWN_TO.find(span, (left, right) => (right[0]?.word === "the" || ACTORS.whole(right) || only(right)?.word === "me") && isSomeone(right) ? span.slice(0, left.length + 1) : void 0) ?? span;
}
function whole(check) {
	return check && {
		check,
		subject: [],
		helpers: []
	};
}
function readSimple(span, bare) {
	if (hasColouredQuote(span)) return void 0;
	for (let index = 0; index < span.length; index++) {
		const subject = span.slice(0, index);
		if (!startsPredicate(span, index) || index > 1 && /^(?:that|which)$/.test(subject.at(-1)?.word ?? "")) continue;
		for (const predicate of readPredicates(span.slice(index))) {
			const check = readClaim(subject, predicate);
			if (check) return {
				check,
				subject,
				helpers: predicate.helpers
			};
		}
	}
	return (bare ? AS$3.find(span, (left, right) => isLiteral(only(right)) ? readSimple([
		...left,
		wordToken("is", 0),
		...right
	], false) : void 0) : void 0) ?? (bare || lowerWord(span[0]) === "no" ? whole(readBare(span)) : void 0);
}
function readClaim(subject, predicate) {
	const { says, rest, denied } = predicate;
	if (subject.length === 0) {
		if (says === "sees" && /^(?:see|sees)$/.test(predicate.verb)) return readSeen(rest, denied);
		return predicate.helpers[0]?.word === "should" ? readClaim([{
			...predicate.helpers[0],
			word: "i"
		}], predicate) : void 0;
	}
	if (only(subject)?.word === "there") {
		if (says === "present" && rest.length > 0) return readSeen(rest, denied);
		return says === "is" ? readSeen(rest, denied) : void 0;
	}
	if (ACTORS.whole(subject) && says === "sees") return readSeen(rest, denied);
	const claim = readPageClaim(subject, predicate);
	return claim === "other" ? readElementClaim(subject, predicate) : claim;
}
function readSeen(span, denied) {
	const seen = span[0]?.word === "that" ? void 0 : readSighting(span, { denied });
	const plain = span.filter((token) => !isCapitalised(token));
	if (seen && !require_qualities.STATES.end(plain) && !PARTICIPLES.end(plain)) return seen;
	if (span.slice(1).some(({ word }) => word === "see" || word === "there")) return void 0;
	const check = readSimple(span[0]?.word === "that" ? span.slice(1) : span, false)?.check;
	return check && denied ? deny(check) : check;
}
function readBare(span) {
	const [present, absent] = [PRESENCE_OF.after(span), ABSENCE_OF.after(span)];
	if (present || absent) return readSighting(present ?? absent ?? [], { denied: absent !== void 0 });
	const check = readSighting(span, { denied: false });
	if (!check || ACTORS.at(span)) return void 0;
	const { condition } = check;
	if (condition.is === "text") {
		const lead = span.slice(0, span.findIndex((token) => token.type === "quoted"));
		const isPlain = hasQuote(span) && (DETERMINERS.skip(lead).length === 0 || require_qualities.NOUNS.end(lead.filter(({ word }) => word !== ":")) || lead[0]?.word === "no");
		const tail = span.slice(span.findIndex((token) => token.type === "quoted") + 1);
		const endsPlainly = tail.length === 0 || require_qualities.NOUNS.occursIn(tail) || require_qualities.PREPOSITIONS.at(tail) !== void 0;
		return isPlain && endsPlainly || span.length === 1 && condition.text.quoted ? check : void 0;
	}
	if (condition.is !== "visible") return check;
	const { role, selector, anyOf: choices, name, noun } = condition.target;
	if (!name && (noun === "title" || role === "text")) return void 0;
	return role || selector || choices || name?.quoted && span.length <= 2 ? check : void 0;
}
function readOnPage(span, bare) {
	return ON_PAGE.find(span, (left, right) => {
		const page = DETERMINERS.has(right[0]?.word) || hasQuote(right) || right.length === 2 ? readPageName(right, false) : void 0;
		const check = page === void 0 ? void 0 : readSimple(left, bare)?.check;
		return check && page !== void 0 ? allOf([toCheck({
			is: "page",
			page
		}), check]) : void 0;
	});
}
function readAlternatives(span) {
	const parts = OR.split(span[0]?.word === "either" ? span.slice(1) : span);
	const checks = parts.length > 1 ? readEach(parts, (part) => readSimple(part, false)?.check) : void 0;
	return checks && anyOf(checks);
}
function isLogic(span) {
	return /^(?:either|neither|both)$/.test(span[0]?.word ?? "") ? span[1]?.inner !== void 0 : only(NOT_THAT.after(span))?.inner !== void 0;
}
function readLogic(span) {
	const denied = NOT_THAT.after(span);
	const lead = span[0]?.word;
	const checks = readEach(denied ? [denied] : (lead === "both" ? AND$1 : OR).split(span.slice(1)), (part) => readStatement(only(part)?.inner ?? [], false)?.check);
	if (!checks?.[0]) return void 0;
	if (denied) return deny(checks[0]);
	if (lead === "both") return toCheck({
		is: "all",
		checks
	});
	const any = anyOf(checks);
	return any && lead === "neither" ? deny(any) : any;
}
function hasColouredQuote(span) {
	return span.some((token, index) => require_qualities.COLOURS.has(lowerWord(token)) && span.slice(index + 1, index + 3).some(({ type }) => type === "quoted"));
}
function readLooks(span) {
	if (COMMA.occursIn(span) || span.some(({ word }, index) => word === "then" || word === "and" && STEP_VERBS.has(span[index + 1]?.word))) return void 0;
	const verb = span.findIndex((token, index) => index > 0 && (startsPredicate(span, index) || /^(?:looks?|turns?)$/.test(token.word)));
	if (verb < 0) return void 0;
	const subject = span.slice(0, verb);
	const plain = span.filter((token) => !isCapitalised(token));
	if (!(require_qualities.LOOKS.occursIn(plain.slice(plain.indexOf(span[verb]))) || /colou?r|font|background/.test(subject.map(({ word }) => word).join()) || hasColouredQuote(span) || /\d% visible/.test(sourceOf(span))) || !(ACTORS.whole(subject) || readTarget(subject, true))) return void 0;
	return toCheck({
		is: "unverifiable",
		claim: sourceOf(span)
	}, NEGATIONS.occursIn(span));
}
// src/grammar/ui/actions/motion.ts
const DIRECTIONS = require_qualities.meanings({
	up: "back? up/upward/upwards | from the? bottom to the? top",
	down: "back? down/downward/downwards | from the? top to the? bottom",
	left: "left/leftwards | to/towards the left | from right to left",
	right: "right/rightwards | to/towards the right | from left to right"
});
const EDGES$1 = require_qualities.meanings({
	top: "back? to the? very? top/beginning/start | all the way back? up",
	bottom: "to the? very? bottom/end | all the way down"
});
const SHARES = new require_qualities.Lexicon([["halfway | half way | half a page/screen", 50], ["a/one full? page/screen | to the next chunk/screenful", 100]]);
const FILLERS = require_qualities.words("a bit/little | slightly | further | all the way | by | vertically | slowly");
const AREA = require_qualities.words("in/on/inside/within/through/of/over/across");
const UNTIL = require_qualities.words("until/till");
const TO$1 = require_qualities.words("to find/see/reveal/reach? | into");
const INTO_VIEW = require_qualities.words("into view");
const PIXELS = /^(\d+) ?(?:px|pixels?)$/;
function readMotion(object) {
	const [sought] = UNTIL.cuts(object);
	const shown = INTO_VIEW.before(object);
	const motion = {};
	if (sought || shown) {
		const to = shown ? readTarget(shown) : readSought(sought?.right ?? []);
		if (!to) return void 0;
		motion.to = to;
	}
	let rest = shown ? [] : sought?.left ?? object;
	while (rest.length > 0) {
		const next = readSetPart(rest) ?? readElementPart(rest);
		if (!next || Object.keys(next.part).some((key) => key in motion)) return void 0;
		Object.assign(motion, next.part);
		rest = next.rest;
	}
	return motion;
}
function readSetPart(span) {
	const edge = EDGES$1.start(span);
	if (edge && (edge.right.length === 0 || AREA.at(edge.right))) return {
		part: { to: edge.value },
		rest: edge.right
	};
	const direction = DIRECTIONS.start(span);
	if (direction) return {
		part: { direction: direction.value },
		rest: direction.right
	};
	const share = SHARES.start(span);
	if (share) return {
		part: { percent: share.value },
		rest: share.right
	};
	for (const length of [2, 1]) {
		const [amount, rest] = [span.slice(0, length), span.slice(length)];
		const percent = readPercent(amount);
		const pixels = PIXELS.exec(amount.map((token) => token.word).join(" "))?.[1];
		if (percent !== void 0) return {
			part: { percent },
			rest
		};
		if (pixels) return {
			part: { pixels: Number(pixels) },
			rest
		};
	}
	const rest = FILLERS.after(span) ?? require_qualities.ON_THE_PAGE.after(span);
	return rest && require_qualities.NOUNS.at(rest) ? void 0 : rest && {
		part: {},
		rest
	};
}
function readElementPart(span) {
	const destination = TO$1.after(span);
	if (destination) {
		const to = readTarget(destination);
		return to && {
			part: { to },
			rest: []
		};
	}
	const body = AREA.after(span) ?? span;
	const next = body.findIndex((token, index) => {
		const rest = body.slice(index);
		return index > 0 && !isCapitalised(token) && !/^(?:drop down|pop up)$/.test(`${body[index - 1]?.word} ${token.word}`) && !/^(?:the|on|at)$/.test(body[index - 1]?.word ?? "") && (readSetPart(rest) || TO$1.at(rest));
	});
	const [area, rest] = next < 0 ? [body, []] : [body.slice(0, next), body.slice(next)];
	if (require_qualities.WHOLE_PAGE.whole(area)) return {
		part: {},
		rest
	};
	const target = readTarget(area);
	return target && {
		part: { target },
		rest
	};
}
function readSought(span) {
	const check = readStatement(span, true)?.check;
	if (!check || check.negated) return void 0;
	const { condition } = check;
	if (condition.is === "visible") return condition.target;
	return condition.is === "text" && !condition.target ? { name: condition.text } : void 0;
}
function repeated(read) {
	return (object) => {
		const repeat = cutTimes(object);
		const motion = readMotion(repeat?.rest ?? object);
		const step = motion && read(motion);
		return step && (repeat?.times ?? 1) <= 50 ? Array.from({ length: repeat?.times ?? 1 }, () => step) : void 0;
	};
}
const readScroll = repeated((motion) => ({
	kind: "scroll",
	...motion,
	...!motion.to && !motion.direction && { direction: "down" }
}));
const readSwipe = repeated(({ target, direction, to, percent, pixels }) => {
	if (!direction || typeof to === "string" || percent !== void 0 || pixels !== void 0) return void 0;
	return {
		kind: "swipe",
		direction,
		...target && { target },
		...to && { until: to }
	};
});
const MOTION_VERBS = [
	[
		"scroll",
		readScroll,
		"Scroll down, or: Scroll to \"Reviews\"."
	],
	[
		"swipe/flick",
		readSwipe,
		"Swipe left on \"Dune\"."
	],
	[
		"pull down? to refresh",
		(object) => object.length === 0 ? [{
			kind: "swipe",
			direction: "down"
		}] : void 0,
		"Swipe down."
	]
];
// src/grammar/ui/actions/pointer.ts
const MAX_REPEATS = 50;
const ON$2 = require_qualities.words("again/directly/anywhere? on/at/upon/in/into/inside/onto | again | exactly");
const HOLDING = require_qualities.words(",? while? holding/pressing down? the? | with the?");
const HELD = require_qualities.words("key/keys | held/pressed down?");
const ONTO = require_qualities.words("and drop it? on/onto/to/into/in/over | to/onto/into/over/on");
const FOR$2 = require_qualities.words("for");
const NOWHERE = require_qualities.words("outside/away/anywhere/somewhere/through/around/off/and/to/with/for");
const DEVICE_BUTTONS = require_qualities.meanings({
	back: "the? browser/browser's/device/system/hardware back button? | the? back button in/of/on the browser",
	forward: "the? browser/browser's forward button? | the? forward button in/of/on the browser",
	reload: "the? browser/browser's refresh/reload button?"
});
const readClick = (object) => {
	const repeat = cutTimes(object);
	const span = ON$2.after(repeat?.rest ?? object) ?? repeat?.rest ?? object;
	const device = DEVICE_BUTTONS.whole(span);
	const steps = device ? [{ kind: device }] : readHeldClick(span) ?? readPath(span)?.map((target) => click(target));
	if (!steps || (repeat?.times ?? 1) > MAX_REPEATS) return void 0;
	return Array.from({ length: repeat?.times ?? 1 }, () => steps).flat();
};
function readPath(span) {
	if (NOWHERE.has(lowerWord(span[0]))) return void 0;
	const parts = MENU_ARROWS.split(span);
	return parts.length > 1 ? readEach(parts, (part) => readTarget(part)) : readTargets(span);
}
function click(target, modifiers) {
	return {
		kind: "click",
		target,
		...modifiers && { modifiers }
	};
}
function readHeldClick(span) {
	return HOLDING.find(span, (left, right) => {
		const modifiers = readKey(textOf(HELD.trim(right).filter((token) => token.word !== "and")))?.split("+");
		if (!modifiers?.every((key) => MODIFIERS.has(key.toLowerCase()))) return void 0;
		return readTargets(left)?.map((target) => click(target, modifiers));
	});
}
function modifiedClick(keys, modifier) {
	const phrases = keys.split("/").map((key) => `${key}-click/${key}+click on? | ${key} +? click on?`);
	const parse = (object) => readTargets(object)?.map((target) => click(target, [modifier]));
	return [
		phrases.join("|"),
		parse,
		"Click \"Dune\" while holding Shift."
	];
}
const readRightClick = (object) => {
	const isPath = MENU_ARROWS.occursIn(object);
	return readPath(object)?.map((target, index) => isPath && index > 0 ? click(target) : {
		kind: "rightclick",
		target
	});
};
const readTimedPress = (object) => FOR$2.find(object, (left, right) => (readDuration(right) ?? 1e400) <= 3e3 ? onTargets("longpress")(left) : void 0);
const readDrag = (object) => ONTO.find(object, (left, right) => {
	const [target, to] = [readTarget(left), readTarget(right)];
	return target && to && [{
		kind: "drag",
		target,
		to
	}];
});
const readSubmit = (object) => {
	const form = object.length > 0 ? readTarget(object) : { role: "form" };
	if (form?.role !== "form") return void 0;
	const isSpecific = form.name || form.selector || form.ordinal || form.relations || form.containing;
	const button = {
		name: {
			text: "submit",
			quoted: false
		},
		role: "button"
	};
	return [click(isSpecific ? {
		...button,
		relations: [{
			kind: "inside",
			anchor: form
		}]
	} : button)];
};
function expanding(expands) {
	return (object) => readPath(object)?.map((target) => ({
		kind: "click",
		target,
		expands
	}));
}
const readUsed = (object) => {
	const target = readTarget(object);
	return target?.role === "link" || target?.role === "button" ? [click(target)] : void 0;
};
const readSort = (object) => {
	const target = require_qualities.SORT_ORDERS.occursIn(object) ? void 0 : readTarget(object);
	return target?.name && (target.role ?? "column") === "column" ? [click({
		...target,
		role: "column"
	})] : void 0;
};
const POINTER_VERBS = [
	[
		"left-click/single-click | left/single click | follow/touch/activate | interact with",
		readClick,
		"Click the \"Save\" button."
	],
	[
		"expand/unfold",
		expanding(true),
		"Expand \"Advanced\"."
	],
	[
		"collapse",
		expanding(false),
		"Collapse \"Advanced\"."
	],
	[
		"use",
		readUsed,
		"Click the \"Help\" link."
	],
	[
		"sort by | sort the table/rows by",
		readSort,
		"Click the \"Price\" column header."
	],
	[
		"double-click/doubleclick/dblclick/double-tap on? | double click/tap/press on?",
		(object) => object.length === 0 ? [{
			kind: "dblclick",
			target: { pronoun: "it" }
		}] : onTargets("dblclick")(object),
		"Double-click \"Dune\"."
	],
	[
		"right-click/rightclick/context-click anywhere? on/in? | right/context click anywhere? on/in?",
		readRightClick,
		"Right-click \"Dune\"."
	],
	[
		"long-press/longpress/long-tap/long-click on? | long press/tap/click on? | press/tap/touch/click and hold on?",
		firstOf(readTimedPress, onTargets("longpress")),
		"Long-press \"Dune\"."
	],
	[
		"hover the/my/your? mouse/cursor/pointer? over/on/above | hover | mouseover | mouse over | move the/my/your? mouse/cursor/pointer over/to/onto/on | place/put/rest the/my/your? mouse/cursor/pointer over | point at/to",
		(object) => readPath(object)?.map((target) => ({
			kind: "hover",
			target
		})),
		"Hover over \"Account\"."
	],
	[
		"focus on/in/into? | set/put/move/give the? focus on/to/in/into | place/put the cursor in/into",
		onTargets("focus"),
		"Focus the \"Email\" field."
	],
	[
		"drag | drag and drop | drag-and-drop",
		firstOf(readSwipe, readDrag),
		"Drag \"Dune\" to the \"Done\" list."
	],
	[
		"submit",
		readSubmit,
		"Click the \"Submit\" button."
	],
	modifiedClick("shift", "Shift"),
	modifiedClick("ctrl/control", "Control"),
	modifiedClick("cmd/command/meta", "Meta"),
	modifiedClick("alt/option", "Alt")
];
// src/grammar/ui/actions/choice.ts
const FROM$2 = require_qualities.words("from/in/on/for/as/within/inside/under | out of");
const OPTION_LEADS = require_qualities.words("the/an? option/options/value/values/choice named/called/labelled/labeled? | the/an? option with the? text/label/value");
const SUGGESTIONS = require_qualities.words("the? autocomplete/auto-complete/typeahead/search? suggestions/suggestion list/dropdown? | the? list of suggestions | the? autocomplete/typeahead list/results/options");
const TO = require_qualities.words("to");
const OPTION_NOUNS = require_qualities.words("option/options/value/choice");
const POSITIONS = require_qualities.meanings({
	check: "on",
	uncheck: "off"
});
const MARKS = require_qualities.meanings({
	check: "as? checked/complete/completed/done",
	uncheck: "as? unchecked/incomplete | as not complete/completed/done"
});
const PLACES = /^(?:row|dialog|table|navigation|header|footer|section|form|frame|menu|item|alert|column)$/;
const CHECKABLE = /^(?:checkbox|radio|switch|option|item|row|element)$/;
const readPickFrom = (object) => FROM$2.find(object, (left, right) => {
	const isFlipped = object[left.length]?.word === "as" && !DETERMINERS.has(right[0]?.word) && !isLiteral(only(left));
	const [picks, target] = isFlipped ? [readPicks(right, false), readTarget(left)] : [readPicks(left, false), readTarget(right)];
	const isSplit = /^(?:from|out)$/.test(object[left.length]?.word ?? "") || hasQuote(object) || ARTICLES.at(right) || require_qualities.NOUNS.end(right) || isFlipped;
	if (picks && !isFlipped && SUGGESTIONS.whole(right) && !looksLikeLabel(ARTICLES.skip(right))) return toSelects(picks);
	if (!picks || !target || !isSplit) return void 0;
	return isPlace(target) && object[left.length]?.word !== "out" ? readChosenElements(object) : toSelects(picks, target);
});
const readPick = (object) => {
	const picks = MENU_ARROWS.occursIn(object) || readTarget(object)?.relations ? void 0 : readPicks(object, true);
	return picks && toSelects(picks);
};
function isPlace({ role = "element", name, noun }) {
	return PLACES.test(role) && !(role === "menu" && name && !noun);
}
function readChosenElements(object) {
	return readPath(object)?.map((target) => /^(?:checkbox|radio)$/.test(target.role ?? "") ? {
		kind: "check",
		target
	} : click(target));
}
function readPicks(span, preferList) {
	const single = readOnePick(span);
	const items = splitList(OPTION_NOUNS.trim(OPTION_LEADS.after(span) ?? span));
	if (items.length < 2 || single && !preferList) return single && [single];
	return readEach(items, (item) => startsWithVerb(item) && (item.length > 1 || !looksLikeLabel(item)) ? void 0 : readOnePick(item));
}
function readOnePick(span) {
	const position = readOrdinal(ARTICLES.skip(span));
	if (position && !looksLikeLabel(ARTICLES.skip(span).filter((token) => !/^\d/.test(token.word)))) return position.ordinal > 0 && OPTION_NOUNS.whole(position.rest) ? { position: position.ordinal } : void 0;
	const led = OPTION_LEADS.after(span);
	const called = OPTION_NOUNS.before(span);
	const body = led && looksLikeLabel(led) ? led : called ? ARTICLES.skip(called) : span;
	if (body === span && span.length > 1 && require_qualities.NOUNS.end(span) && !looksLikeLabel(span.slice(-1))) return void 0;
	if (body === span && /^(?:it|them|both|this|that)$/.test(only(span)?.word ?? "")) return void 0;
	const { name, ...others } = hasQuote(body) && readTarget(body) || {};
	const value = (readText$1(body) ?? (Object.keys(others).length === 0 ? name : void 0))?.text;
	return value === void 0 ? void 0 : { value };
}
function toSelects(picks, target) {
	return picks.map((pick, index) => ({
		kind: "select",
		...target && { target },
		...pick,
		...index > 0 && { add: true }
	}));
}
const readCheck$1 = (object) => {
	const isCheckable = (target) => {
		if (target.role) return CHECKABLE.test(target.role) || target.noun === "box";
		if (!target.name) return true;
		const isProperty = /\b(?:url|page|screen|status|total|count|price|value|layout|console|content|results|details)$/i.test(target.name.text);
		return target.name.quoted || target.ordinal !== void 0 || looksLikeLabel(object) && !isProperty;
	};
	const targets = readTargets(object);
	return targets?.every(isCheckable) ? targets.map((target) => ({
		kind: "check",
		target: asCheckbox(target)
	})) : void 0;
};
function tick(kind) {
	return (object) => readTargets(object)?.map((target) => ({
		kind,
		target: asCheckbox(target)
	}));
}
function asCheckbox(target) {
	const { noun, ...rest } = target;
	return noun === "box" ? {
		...rest,
		role: "checkbox"
	} : target;
}
const readTurn = (object) => {
	const position = POSITIONS.end(object.filter((token, index) => token.word !== "to" || index !== object.length - 2));
	return position && onTargets(position.value)(position.left);
};
const readSwitchTo = (object) => TO.find(object, (left, right) => {
	const [target, pick] = [DETERMINERS.at(left) && readTarget(left), looksLikeLabel(right) && readOnePick(right)];
	return target && pick ? toSelects([pick], target) : void 0;
});
const readMark = (object) => {
	const mark = MARKS.end(object);
	if (mark) return onTargets(mark.value)(mark.left);
	return readTarget(object)?.role === "checkbox" ? onTargets("check")(object) : void 0;
};
const readSelect = firstOf(readPickFrom, readPick, readChosenElements);
const CHECK_EXAMPLE = "Check the \"Remember me\" checkbox.";
const CHOICE_VERBS = [
	[
		"select/choose/pick",
		readSelect,
		"Select \"Large\" from the \"Size\" dropdown."
	],
	[
		"also/additionally select/choose/pick",
		(object) => readSelect(object)?.map((step) => step.kind === "select" ? {
			...step,
			add: true
		} : step),
		"Also select \"Blue\" from the \"Colours\" dropdown."
	],
	[
		"check",
		readCheck$1,
		"Verify \"Saved\" is visible, or: Check the \"Remember me\" checkbox."
	],
	[
		"tick/enable | check/tick off | turn/switch/toggle on",
		tick("check"),
		CHECK_EXAMPLE
	],
	[
		"uncheck/untick/un-check/deselect/unselect/disable | turn/switch/toggle off",
		tick("uncheck"),
		"Uncheck the \"Remember me\" checkbox."
	],
	[
		"turn/switch/flip",
		firstOf(readTurn, readSwitchTo),
		"Turn on the \"Wi-Fi\" switch."
	],
	[
		"toggle",
		firstOf(readTurn, (object) => readTargets(object)?.map((target) => click(target))),
		"Turn on the \"Wi-Fi\" switch."
	],
	[
		"mark",
		readMark,
		CHECK_EXAMPLE
	]
];
// src/grammar/ui/actions/control.ts
const FOR$1 = require_qualities.words("for/until/till/on");
const LIMIT = require_qualities.words("for? up to | for? at most | for? a maximum of | for? about/around | for");
const TRAILING_LIMIT = require_qualities.words(",? for? up to | ,? for? at most | within | for | with a timeout of");
const SCENARIO = require_qualities.words("the? scenario/flow/steps/test/fixture");
const FROM$1 = require_qualities.words("from/in the? file?");
const WITH$2 = require_qualities.words("with");
const EQUALS = require_qualities.words("= | : | as | set to");
const SCRIPT = require_qualities.words("the/this? following? javascript/js/script code/snippet? | this/the following? code/snippet");
const NAMED = require_qualities.words("named/called/as");
const readWait = (object) => {
	const pause = readDuration(LIMIT.after(object) ?? object);
	if (pause !== void 0) return [{
		kind: "wait",
		ms: pause
	}];
	return FOR$1.find(object, (left, right) => {
		const ms = readDuration(LIMIT.after(left) ?? left);
		if (left.length > 0) return ms === void 0 ? void 0 : waitFor(right, ms);
		return TRAILING_LIMIT.find(right, (awaited, limit) => {
			const most = readDuration(limit);
			return most === void 0 ? void 0 : waitFor(awaited, most);
		}) ?? waitFor(right);
	});
};
function waitFor(span, ms) {
	const check = readStatement(span, true)?.check;
	return check && [{
		kind: "wait",
		...ms !== void 0 && { ms },
		...check
	}];
}
const readRun = (object) => {
	const [name, ...tail] = SCENARIO.after(object) ?? object;
	if (name?.type !== "quoted") return void 0;
	const [given] = WITH$2.cuts(tail);
	const source = SCENARIO.skip(given?.left ?? tail);
	const file = only(FROM$1.after(source))?.text;
	const args = given && readEach(splitList(given.right), readArgument);
	if (source.length > 0 && file === void 0 || given && !args) return void 0;
	return [{
		kind: "run",
		scenario: name.text,
		...file !== void 0 && { file },
		...args && { args: Object.fromEntries(args) }
	}];
};
function readArgument(span) {
	const [cut] = EQUALS.cuts(span);
	const [left, value] = cut ? [cut.left, only(cut.right)] : [span.slice(0, -1), span.at(-1)];
	const joined = /^(\w+)=(.+)$/.exec(only(span)?.word ? span[0]?.text ?? "" : "");
	if (joined) return [joined[1] ?? "", joined[2] ?? ""];
	const name = readName(left)?.text;
	return name !== void 0 && value && (cut || isLiteral(value)) ? [name, value.text] : void 0;
}
const readScript = (object) => {
	const rest = SCRIPT.after(object);
	if (!rest) return only(object)?.code ? [{
		kind: "script",
		code: object[0]?.text ?? ""
	}] : void 0;
	const body = rest[0]?.word === ":" ? rest.slice(1) : rest;
	const code = rest.length === 1 && body.length === 0 ? "" : quotedText(body);
	return code === void 0 ? void 0 : [{
		kind: "script",
		code
	}];
};
const readScreenshot = (object) => {
	const rest = object[0]?.word === "of" ? require_qualities.WHOLE_PAGE.after(object.slice(1)) : object;
	if (rest?.length === 0) return [{ kind: "screenshot" }];
	const label = rest && (NAMED.after(rest) ?? (quotedText(rest) === void 0 ? void 0 : rest));
	const name = label && readName(label)?.text;
	return name === void 0 ? void 0 : [{
		kind: "screenshot",
		name
	}];
};
const readGoal$1 = (object) => {
	const goal = quotedText(object);
	return goal === void 0 ? void 0 : [{
		kind: "goal",
		goal
	}];
};
const CONTROL_VERBS = [
	[
		"goal :",
		readGoal$1,
		"Goal: \"archive the first note\"."
	],
	[
		"wait/pause/sleep",
		readWait,
		"Wait for \"Saved\" to appear, or: Wait 2 seconds."
	],
	[
		"run/execute/evaluate/include/call",
		firstOf(readScript, readRun),
		"Run \"Sign in\", or: Run JavaScript `localStorage.clear()`."
	],
	[
		"take/capture/save/grab a? screenshot | screenshot",
		readScreenshot,
		"Take a screenshot named \"cart\"."
	]
];
// src/grammar/ui/actions/navigation.ts
const THE_APP = require_qualities.words("the/our/my? web? app/application/site/website url? | the? base url | the/a? browser");
const IN_BROWSER = require_qualities.words("in/using/with the/a/my? web? browser | in/using/with/on google? chrome/chromium/firefox/safari/edge browser?");
const URL_NOUN = require_qualities.words("url");
const NEW_TAB = require_qualities.words("a/another? new browser? tab/window | another tab/window");
const IN_NEW_TAB = require_qualities.words("in a/another? new browser? tab/window");
const AT = require_qualities.words("at/with/on/to/for");
const TAB_NOUNS = require_qualities.words("browser? tab/window");
const TAB_NAMING = require_qualities.words("browser? tab/window titled/named/called/showing/containing | browser? tab/window with the? title/url/address");
const WHICH_TAB = require_qualities.meanings({
	new: "new/newest/latest/last/popup/pop-up/opened | newly opened",
	previous: "previous/other/parent",
	first: "original/main"
});
const NEXT_PAGE = require_qualities.words("the? next page | the? next page of the? results");
const THIS_TAB = require_qualities.words("the/this? current? browser? tab/window");
const A_PAGE_BACK = require_qualities.words("a/one page | to the? previous/last page/screen | in the? browser? history | in the browser");
const readUrl = (object) => {
	const span = IN_BROWSER.trim(object);
	const url = readAddress(URL_NOUN.before(span) ?? span) ?? AT.find(span, (left, right) => THE_APP.whole(left) || readPageName(left, false) ? readAddress(right) : void 0);
	if (url !== void 0) return [{
		kind: "goto",
		url
	}];
	return THE_APP.whole(span) ? [{ kind: "goto" }] : void 0;
};
function toPage(bare) {
	return (object) => {
		const page = require_qualities.WHOLE_PAGE.whole(object) || /\b(?:next|previous)$/.test(object.at(-2)?.word ?? "") ? void 0 : readPageName(object, bare);
		return page === void 0 ? void 0 : [{
			kind: "goto",
			page
		}];
	};
}
const readElement = (object) => {
	const target = readTarget(object);
	return /^(?:tab|link|menu|menuitem|button)$/.test(target?.role ?? "") || target?.relations || MENU_ARROWS.occursIn(object) ? readClick(object) : void 0;
};
const readNewTab = (object) => {
	const rest = NEW_TAB.after(object);
	if (rest?.length === 0) return [{
		kind: "tab",
		action: "open"
	}];
	const url = readAddress((rest ? AT.after(rest) : IN_NEW_TAB.before(object)) ?? []);
	return url === void 0 ? void 0 : [{
		kind: "tab",
		action: "open",
		url
	}];
};
function readWhichTab(object) {
	const span = ARTICLES.skip(object);
	const title = only(TAB_NAMING.after(span));
	if (title?.type === "quoted") return wordingOf(title);
	const number = readInteger(only(TAB_NOUNS.after(span)));
	if (number) return number;
	const described = TAB_NOUNS.before(span);
	if (!described) return /^pop-?up$/.test(only(span)?.word ?? "") ? "new" : void 0;
	if ((span.at(-1)?.word === "window" || span.at(-2)?.word === "browser") && quotedText(described) !== void 0 && described[0]) return wordingOf(described[0]);
	const which = WHICH_TAB.whole(described);
	if (which) return which === "first" ? 1 : which;
	const position = readOrdinal(described);
	return position?.rest.length === 0 && position.ordinal > 0 ? position.ordinal : void 0;
}
const readSwitchTab = (object) => {
	const which = readWhichTab(object);
	return which === void 0 ? void 0 : [{
		kind: "tab",
		action: "switch",
		which
	}];
};
const readCloseTab = (object) => {
	if (THIS_TAB.whole(object)) return [{
		kind: "tab",
		action: "close"
	}];
	const inPage = readWhichTab(object) === void 0 ? readTarget(object) : void 0;
	if (inPage?.role === "tab" && inPage.name && !inPage.relations && !inPage.ordinal && !inPage.containing) return [click(require_qualities.within({ name: {
		text: "close",
		quoted: false
	} }, inPage))];
	const which = TAB_NOUNS.occursIn(object) && !/^pop/.test(object.at(-2)?.word ?? "") ? readWhichTab(object) : void 0;
	return which === void 0 ? void 0 : [{
		kind: "tab",
		action: "close",
		which
	}];
};
function history(kind) {
	return (object) => A_PAGE_BACK.skip(object).length === 0 ? [{ kind }] : void 0;
}
const readPrevious = (object) => /^(?:the )?previous (?:page|screen)$/.test(object.map(({ word }) => word).join(" ")) ? [{ kind: "back" }] : void 0;
const readDocument = (object) => /^[^/]+\.(?:pdf|txt|csv|docx?|xlsx?|png|jpe?g|json|md|zip)$/i.test(only(object)?.text ?? "") ? readClick(object) : void 0;
const readInBrowser = (object) => toPage(true)(IN_BROWSER.before(object) ?? []);
const readPlace = firstOf(readUrl, toPage(false), readElement, toPage(true));
const readNext = (object) => NEXT_PAGE.whole(object) && [click({ name: {
	text: "next",
	quoted: false
} })];
const readDestination = firstOf(readPrevious, readNext, readNewTab, readSwitchTab, readPlace);
const GO_EXAMPLE = "Go to /login.";
const NAVIGATION_VERBS = [
	[
		"go/navigate/browse/head/return/proceed back/over/directly/straight? to :? | visit/access :? | log on to | start/begin at/on/from",
		readDestination,
		GO_EXAMPLE
	],
	[
		"open up? :? | reopen/re-open/view",
		firstOf(readDocument, readNewTab, readUrl, readInBrowser, toPage(false), readClick),
		"Go to /login, or: Click \"Settings\"."
	],
	[
		"load/launch/start/navigate/browse",
		firstOf(readUrl, toPage(false)),
		GO_EXAMPLE
	],
	[
		"go/navigate/return home",
		alone({
			kind: "goto",
			page: "home"
		}),
		GO_EXAMPLE
	],
	[
		"go/navigate/move back/backward/backwards | press back",
		history("back"),
		"Go back."
	],
	[
		"go/navigate/move forward/forwards",
		history("forward"),
		"Go forward."
	],
	[
		"hard? reload/refresh",
		(object) => object.length === 0 || require_qualities.WHOLE_PAGE.whole(object) || THIS_TAB.whole(object) ? [{ kind: "reload" }] : void 0,
		"Reload the page."
	],
	[
		"relaunch/restart/reopen/re-launch the? app/application | kill/close/quit/terminate and relaunch/reopen/restart the app | relaunch",
		alone({ kind: "relaunch" }),
		"Relaunch the app."
	],
	[
		"switch back/over? to",
		firstOf(readSwitchTab, readElement, toPage(false)),
		"Switch to the new tab."
	]
];
// src/grammar/ui/actions/dialogs.ts
const NATIVE = `the/a/an? browser/native/javascript/js/system? alert/confirm/confirmation/prompt dialog/box/popup/alert/prompt?
  | the/a? browser/native/javascript/js/system dialog/popup | the/a/an? alertbox/confirmbox`;
const NATIVE_DIALOG = require_qualities.words(NATIVE);
const ANY_DIALOG = require_qualities.words(`${NATIVE} | the/a? dialog/popup/pop-up box?`);
const ON$1 = require_qualities.words("in/on");
const WITH$1 = require_qualities.words("with");
const INTO$1 = require_qualities.words("into/in");
const ANY_OVERLAY = require_qualities.words("the/any? overlay/overlays/popups/pop-ups");
const COOKIES = require_qualities.words("the? all? cookies | the? cookie banner/consent/notice/policy");
const readAccept = (object) => {
	const rest = ANY_DIALOG.after(object);
	if (rest?.length === 0) return [{
		kind: "dialog",
		action: "accept"
	}];
	const value = rest && readValue(WITH$1.after(rest) ?? []);
	return value === void 0 ? void 0 : [{
		kind: "dialog",
		action: "accept",
		value
	}];
};
const readPromptAnswer = (object) => INTO$1.find(object, (left, right) => {
	const value = right.some(({ word }) => word === "prompt") && NATIVE_DIALOG.whole(right) ? readValue(left) : void 0;
	return value === void 0 ? void 0 : [{
		kind: "dialog",
		action: "accept",
		value
	}];
});
const readDialogButton = (object) => ON$1.find(object, (left, right) => {
	const label = only(require_qualities.NOUNS.trim(ARTICLES.skip(left[0]?.word === "on" ? left.slice(1) : left)))?.text.toLowerCase();
	if (!(NATIVE_DIALOG.whole(right) && right.some(({ word }) => /^(?:alert|prompt|browser|native|javascript|js)$/.test(word))) || label !== "ok" && label !== "cancel") return void 0;
	return [{
		kind: "dialog",
		action: label === "ok" ? "accept" : "dismiss"
	}];
});
const readAcceptCookies = (object) => COOKIES.whole(object) && [click({
	name: {
		text: "accept",
		quoted: false
	},
	role: "button"
})];
function dismissing(dialogs) {
	return (object) => dialogs.whole(object) && [{
		kind: "dialog",
		action: "dismiss"
	}];
}
const readOverlay = (object) => {
	if (ANY_OVERLAY.whole(object)) return [{ kind: "dismiss" }];
	const target = /^(?:app|application|browser|page)$/.test(object.at(-1)?.word ?? "") ? void 0 : readTarget(object);
	return target && [{
		kind: "dismiss",
		target
	}];
};
const DIALOG_VERBS = [
	[
		"accept/confirm/approve/ok/answer",
		firstOf(readAccept, readAcceptCookies),
		"Accept the dialog."
	],
	[
		"cancel/reject/decline/deny",
		dismissing(ANY_DIALOG),
		"Cancel the dialog."
	],
	[
		"dismiss",
		firstOf((object) => object.at(-1)?.word === "dialog" ? dismissing(ANY_DIALOG)(object) : void 0, dismissing(NATIVE_DIALOG), readOverlay),
		"Dismiss the cookie banner."
	],
	[
		"close",
		firstOf(readCloseTab, dismissing(NATIVE_DIALOG), readOverlay),
		"Close the dialog."
	]
];
// src/grammar/ui/actions/keyboard.ts
const KEY_LEADS = require_qualities.words("the? keyboard? key/keys/shortcut/hotkey | the? key combination");
const KEY_NOUNS = require_qualities.words("key/keys/shortcut | key? on the/my? keyboard | keyboard key/shortcut");
const SPELT_KEYS = /^(?:enter|tab|esc|escape|return|backspace)$/;
const THE = require_qualities.words("on? the");
const IN$2 = require_qualities.words("in/on/inside/into/within");
function readPress(object, certain = false) {
	if (certain && hasQuote(object.slice(0, 1)) && !KEY_NOUNS.occursIn(object)) return void 0;
	const repeat = cutTimes(object);
	const span = repeat?.rest ?? object;
	const steps = readKeys(span, certain)?.map((key) => ({
		kind: "press",
		key
	})) ?? IN$2.find(span, (left, right) => {
		const inner = cutTimes(left);
		if (certain && !KEY_NOUNS.end(left)) return void 0;
		const [keys, target] = [readKeys(inner?.rest ?? left, certain), readTarget(right)];
		if (!keys || !target || !(target.role === "field" || KEY_NOUNS.end(inner?.rest ?? left) || keys.every(isSurelyKey))) return void 0;
		return keys.map((key) => ({
			kind: "press",
			key,
			target,
			...inner && { times: inner.times }
		}));
	});
	if (!steps || !repeat) return steps;
	return steps.length === 1 && !("times" in (steps[0] ?? {})) ? steps.map((step) => ({
		...step,
		times: repeat.times
	})) : void 0;
}
function readKeys(span, certain) {
	const keys = readEachKey(span, certain);
	return keys && keys.length > 1 && keys.slice(0, -1).every((key) => MODIFIERS.has(key.toLowerCase())) ? [keys.join("+")] : keys;
}
function readEachKey(span, certain) {
	return readEach(splitList(span), (item) => {
		const named = KEY_NOUNS.before(THE.skip(item)) ?? KEY_LEADS.after(item);
		const body = named ?? THE.skip(item);
		const key = readKey(textOf(body).replace(/^<(.+)>$/, "$1"));
		if (named) return key ?? quotedText(body);
		if (key === void 0) return void 0;
		if (certain) return SPELT_KEYS.test(only(body)?.word ?? "") && !isCapitalised(body[0]) ? key : void 0;
		return (hasQuote(body) || /^\d$/.test(key)) && !isSurelyKey(key) ? void 0 : key;
	});
}
const readLoneEnter = (object) => {
	if (textOf(object) === "enter") return [{
		kind: "press",
		key: "Enter"
	}];
	return textOf(object) === "tab" ? void 0 : readPress(object, true);
};
const KEYBOARD_VERBS = [
	[
		"press/hit/push",
		firstOf(readDialogButton, readPress, readClick),
		"Press Enter, or: Press the \"Save\" button."
	],
	[
		"click/tap",
		firstOf(readDialogButton, readLoneEnter, readClick),
		"Click the \"Save\" button."
	],
	[
		"tab to the next field/element/control | tab away/out",
		alone({
			kind: "press",
			key: "Tab"
		}),
		"Press Tab."
	],
	[
		"use/send the? keyboard? shortcut/key/keys",
		readPress,
		"Press Control+K."
	],
	[
		"go to the device home screen | send the app to the background | background the app | press the device/hardware/iphone/ipad/phone home button",
		alone({
			kind: "press",
			key: "Home"
		}),
		"Press Home."
	],
	[
		"hide/dismiss/close the? on-screen/soft/virtual? keyboard",
		alone({ kind: "hidekeyboard" }),
		"Hide the keyboard."
	]
];
// src/grammar/ui/syntax/references.ts
const BY_QUOTED_NAME = require_qualities.words("the? saved/stored/remembered value/variable/list | the? remembered | the? value of the? variable | the? variable");
const BY_PLAIN_NAME = require_qualities.words("the? remembered");
const ANY_CASE = require_qualities.words("in? any case | ignoring case | case-insensitive/case-insensitively | case insensitive");
function foldReferences(span) {
	const folded = [];
	for (let index = 0; index < span.length; index++) {
		const token = span[index];
		const previous = folded.at(-1);
		const caseNote = token.inner ? ANY_CASE.whole(token.inner) && 1 : ANY_CASE.at(span, index)?.length;
		const reference = readReference(span, index);
		if (token.word === "to" && span[index + 1]?.word === "last" && previous && readOrdinal([previous])) continue;
		if (caseNote && previous?.type === "quoted") {
			folded[folded.length - 1] = {
				...previous,
				loose: true
			};
			index += caseNote - 1;
		} else if (previous?.type === "quoted" && token.type === "quoted" && require_qualities.NOUNS.whole(asWords(token))) folded.push(...asWords(token));
		else if (reference) {
			const { start, spaced } = token;
			folded.push({
				type: "quoted",
				word: "",
				text: `\${${reference.name}}`,
				remembered: reference.name,
				start,
				spaced
			});
			index = reference.end - 1;
		} else folded.push(token.inner ? {
			...token,
			inner: foldReferences(token.inner)
		} : token);
	}
	return folded;
}
function asWords({ text, start }) {
	return text.replace(/^(?:css|xpath)_/, "").split("_").map((word) => wordToken(word, start));
}
function readReference(span, index) {
	const lead = BY_QUOTED_NAME.at(span, index);
	if (!lead) return void 0;
	const quoted = span[index + lead.length];
	if (quoted?.type === "quoted") return isVariableName(quoted.text) ? {
		name: quoted.text,
		end: index + lead.length + 1
	} : void 0;
	const plain = BY_PLAIN_NAME.at(span, index);
	if (!plain) return void 0;
	const from = index + plain.length;
	let end = from;
	while (/^[\p{L}\p{N}_-]+$/u.test(span[end]?.word ?? "") && !ENDS_A_NAME.at(span, end)) end++;
	const name = span.slice(from, end).map((token) => token.text);
	return end > from ? {
		name: name.join(" "),
		end
	} : void 0;
}
function isVariableName(name) {
	return /^[^{}\n]+$/.test(name);
}
// src/grammar/ui/actions/extraction.ts
const AS$2 = require_qualities.words("as");
const FROM = require_qualities.words("from");
const FIELDS = require_qualities.words("the? field/fields");
const TYPES = require_qualities.meanings({
	text: "text/string",
	number: "number",
	state: "boolean",
	list: "list"
});
const readExtraction = (object) => AS$2.find(object, (left, right) => {
	const record = quotedText(right);
	const [source] = FROM.cuts(left);
	const area = source && readTarget(source.right);
	const listed = source?.left ?? left;
	const fields = splitList(FIELDS.after(listed) ?? listed);
	const [first = []] = fields;
	const isRecord = fields.length > 1 || first.at(-1)?.inner || first.length === 1 && !require_qualities.NOUNS.whole(first) && first[0]?.text !== record;
	if (record === void 0 || !isRecord || source && !area) return void 0;
	const steps = readEach(fields, (field) => readField$1(field, record, area));
	return new Set(steps?.map(({ name }) => name)).size === fields.length ? steps : void 0;
});
function readField$1(span, record, area) {
	const note = span.at(-1)?.inner;
	const named = ARTICLES.skip(note ? span.slice(0, -1) : span);
	const isPlain = named.every(({ type }) => type === "word") && !ENDS_A_NAME.occursIn(named.slice(1));
	const field = quotedText(named) ?? (isPlain ? textOf(named) : "");
	const parts = note ? COMMA.split(note) : [];
	const description = quotedText(parts.at(-1));
	const [type, ...more] = description === void 0 ? parts : parts.slice(0, -1);
	const what = type ? TYPES.whole(type) : "text";
	const name = `${record}.${field}`;
	if (!field || !what || more.length > 0 || !isVariableName(name) || only(named)?.remembered) return void 0;
	const spoken = field.replace(/^.*\./, "").replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ");
	const called = (text) => ({
		name: {
			text: text.toLowerCase().replace(/^(?:the|an?) /, ""),
			quoted: false
		},
		...area && { relations: [{
			kind: "inside",
			anchor: area
		}] }
	});
	return {
		kind: "remember",
		name,
		what,
		target: description ? { anyOf: [called(spoken), called(description)] } : called(spoken)
	};
}
const AS$1 = require_qualities.words("and save/store/remember it as | as | into/in/to a/the? variable named/called? | under the name");
const OF_PAGE = require_qualities.meanings({
	url: "the? current? page/page's? url/address",
	title: "the? current? page/page's/document title | the title of the page"
});
const OF_ELEMENT = require_qualities.meanings({
	number: "the? number in",
	state: "the? state of",
	text: "the? current? text/value/content/contents of/in/from",
	list: "the? list/texts/values/names/order of all? | all of?",
	count: "the? number/count of | how many"
});
const LITERAL = require_qualities.words("the? text/value/string/literal");
function readSource(span) {
	const what = OF_PAGE.whole(span);
	if (what) return { what };
	const value = quotedText(LITERAL.after(span) ?? span) ?? (/^[\d$]/.test(only(span)?.word ?? "") ? span[0]?.text : void 0);
	if (value !== void 0) return {
		what: "literal",
		value
	};
	const part = OF_ELEMENT.start(span);
	const kind = part?.value ?? (require_qualities.NOUNS.end(span.slice(0, endOfPart(span, 0)))?.value.plural ? "list" : "text");
	const target = readTarget(part?.right ?? span, kind === "list" || kind === "count");
	return target && {
		what: kind,
		target
	};
}
function readVariable(span) {
	const name = only(span)?.remembered ?? /^\$\{?([^{}]+)\}?$/.exec(only(span)?.word ? span[0]?.text ?? "" : "")?.[1] ?? readName(ARTICLES.skip(span))?.text;
	return name !== void 0 && isVariableName(name) ? name : void 0;
}
const readNamed = (object) => AS$1.find(object, (left, right) => {
	const [source, name] = [readSource(left), readVariable(right)];
	return source && name !== void 0 ? [{
		kind: "remember",
		name,
		...source
	}] : void 0;
});
const readUnnamed = (object) => {
	const source = AS$1.occursIn(object) ? void 0 : readSource(object);
	if (!source || source.what === "literal") return void 0;
	const written = ARTICLES.skip(object);
	const name = source.target ? source.target.name?.text ?? (source.what === "count" ? "count" : only(written)?.text) : source.what;
	return name !== void 0 && isVariableName(name) ? [{
		kind: "remember",
		name,
		...source
	}] : void 0;
};
const readCopy = (object) => {
	const source = readSource(object);
	return source && [{
		kind: "remember",
		name: "copied text",
		...source
	}];
};
const readSave = (object) => OF_ELEMENT.at(object) || OF_PAGE.at(object) || LITERAL.at(object) || object.at(-1)?.remembered ? readNamed(object) : void 0;
const EXAMPLE$1 = "Remember the text of the \"Total\" cell as \"total\".";
const MEMORY_VERBS = [
	[
		"remember/memorize/memorise | note down? | make/take a? note of",
		(object) => readNamed(object) ?? readUnnamed(object),
		EXAMPLE$1
	],
	[
		"extract",
		(object) => readExtraction(object) ?? readNamed(object),
		"Extract title and price (number) as \"book\"."
	],
	[
		"store/capture/grab/read/get/record/keep",
		readNamed,
		EXAMPLE$1
	],
	[
		"save",
		readSave,
		EXAMPLE$1
	],
	[
		"copy",
		(object) => readNamed(object) ?? readCopy(object),
		EXAMPLE$1
	]
];
// src/grammar/ui/actions/entry.ts
const INTO = require_qualities.words("into/onto | in to | inside of?");
const IN$1 = require_qualities.words("in/on/to/at/for/under/within");
const ANY_IN = require_qualities.words("into/in/on/to/for/inside");
const WITH = require_qualities.words("with | to be/read/say? | = | :");
const FOR = require_qualities.words("for");
const AS = require_qualities.words("as");
const FOLLOWING = require_qualities.words("the following information/details/values/data/fields? : | the form with :?");
const CONTENT = require_qualities.words("all? the/its? current/existing/old? text/value/content/contents/wording/input | everything | all");
const CONTENT_OF = require_qualities.words("all? the? current/existing/old? text/value/content/contents of/in/from/inside");
const SWITCH_POSITIONS = require_qualities.meanings({
	check: "on/checked",
	uncheck: "off/unchecked"
});
const EXAMPLE = require_qualities.words(",? such as | ,? like | ,? e.g./e.g/eg ,/:? | ,? for example/instance ,/:?");
const ANY_TEXT = require_qualities.words("text/value/string/word/words");
const EMPTY = require_qualities.words("empty/blank");
const EDGES = require_qualities.meanings({
	start: "at/to the start/beginning of",
	end: "at/to the end of"
});
const FOCUSED = { pronoun: "focused" };
function fill(target, value) {
	if (!target || value === void 0) return void 0;
	return [{
		kind: "fill",
		target,
		value
	}];
}
const readValueFirst = (object) => {
	const cut = (left, right) => fill(readField(right), readDescribedValue(left));
	if (INTO.occursIn(object)) return INTO.find(object, cut);
	const isClear = (left, right) => isLiteral(left.at(-1)) || DETERMINERS.has(right[0]?.word) || hasQuote(right);
	return IN$1.find(object, (left, right) => isClear(left, right) ? cut(left, right) : void 0) ?? IN$1.find(object, (left, right) => object[left.length]?.word === "in" || require_qualities.NOUNS.end(right) ? cut(left, right) : void 0);
};
const readFieldFirst = (object) => WITH.find(object, (left, right) => {
	const position = SWITCH_POSITIONS.whole(right);
	const target = readField(CONTENT_OF.after(left) ?? left);
	if (position && target) return [{
		kind: position,
		target
	}];
	if (right[0]?.type === "quoted" && require_qualities.PREPOSITIONS.at(right, 1)) return fill(readField(attach(left, right.slice(1))), right[0].text);
	const value = readDescribedValue(right);
	return target?.role === "dropdown" && value !== void 0 ? [{
		kind: "select",
		target,
		value
	}] : fill(target, value);
});
const readEitherWay = (object) => AS.find(object, (left, right) => {
	return DETERMINERS.has(right[0]?.word) || require_qualities.NOUNS.end(right) || isLiteral(only(left)) && !isLiteral(only(right)) ? fill(readField(right), readValue(left)) : fill(readField(left), readValue(right));
});
const readSideBySide = (object) => {
	const [field, last] = [ANY_IN.skip(object.slice(0, object.at(-2)?.word === "of" ? -2 : -1)), object.at(-1)];
	const isData = last?.type === "quoted" || /^\$\D|@/.test(last?.text ?? "");
	if (!last || !isData || ANY_IN.has(field.at(-1)?.word) || hasQuote(field) && !require_qualities.NOUNS.end(field)) return void 0;
	return fill(readField(dropJudgement(field)), last.text);
};
const readBareValue = (object) => {
	const value = !hasQuote(object) && require_qualities.VALUE_ROLES.has(require_qualities.NOUNS.end(object)?.value.role) && !looksLikeLabel(object.slice(-1)) || ANY_IN.at(object) || INTO.occursIn(object) ? void 0 : readValue(object);
	return value === void 0 ? void 0 : [{
		kind: "fill",
		value
	}];
};
const readPairs = (object) => readEach(splitList(FOLLOWING.after(object) ?? object), (pair) => COLON.find(pair, (left, right) => fill(readField(left), readValue(right))) ?? (FOLLOWING.at(object) ? readSideBySide(pair) : void 0))?.flat();
const readQuotedAlone = (object) => object.length <= 3 && hasQuote(object) ? readBareValue(object) : void 0;
const readExample = (object) => {
	const flat = object.flatMap((token) => token.inner && EXAMPLE.at(token.inner) ? token.inner : [token]);
	return EXAMPLE.find(flat, (sort, [example, ...place]) => {
		if (!example || !isLiteral(example) || hasQuote(sort) || ANY_IN.occursIn(sort)) return void 0;
		if (place.length > 0) return readValueFirst([example, ...COMMA.skip(place)]);
		const field = VAGUE_WORDS.skip(DETERMINERS.skip(sort));
		return ANY_TEXT.whole(field) ? readBareValue([example]) : fill(readField(field), example.text);
	});
};
const readAssigned = (object) => object[0]?.type === "quoted" && object[1]?.word === "to" && object.length > 3 ? onlyInto("field", readValueFirst)(object) : void 0;
const readAtEdge = (object) => EDGES.find(object, (left, right, edge) => {
	const [value, target] = [readDescribedValue(left), readField(CONTENT_OF.after(right) ?? right)];
	if (value === void 0 || !target) return void 0;
	if (edge === "end") return [{
		kind: "fill",
		target,
		value,
		append: true
	}];
	return [{
		kind: "press",
		key: "ControlOrMeta+Home",
		target
	}, {
		kind: "fill",
		value
	}];
});
const readType = firstOf(readAtEdge, (object) => readPress(object, true), readPromptAnswer, readQuotedAlone, readExample, readValueFirst, readEitherWay, readPairs, readSideBySide, (object) => object.some(({ word }) => word === "with") && hasQuote(object) ? readFieldFirst(object) : void 0, readBareValue);
const readReplace = (object) => {
	const from = object.findIndex((token, index) => token.word === "from" && isLiteral(object[index + 1]) && object[index + 2]?.word === "to");
	if (from > 0) return readFieldFirst(object.toSpliced(from, 2));
	const rest = CONTENT.after(object);
	if (rest?.[0]?.word === "with" || rest?.[0]?.word === "to") return readValueFirst(rest.slice(1)) ?? readBareValue(rest.slice(1));
	return readFieldFirst(object);
};
const readAppend = (object) => readAtEdge(object) ?? (readValueFirst(object) ?? readBareValue(object))?.map((step) => ({
	...step,
	append: true
}));
const readSlide = (object) => /^\d/.test(object.at(-1)?.text ?? "") && !hasQuote(object.slice(-1)) ? onlyInto("slider", readFieldFirst)(object) : void 0;
const readPaste = (object) => {
	const field = ANY_IN.after(object[0]?.word === "it" ? object.slice(1) : object) ?? (require_qualities.NOUNS.end(object) && object);
	return (field && readValueFirst(object) === void 0 ? fill(readField(field), `\${copied text}`) : void 0) ?? readType(object);
};
const readClear = (object) => {
	if (CONTENT.whole(object) && object.length > 1) return [{
		kind: "clear",
		target: FOCUSED
	}];
	if (/^(?:cookies|cache|storage|session|history|filters?|cart|all|selection|state)$/.test(object.at(-1)?.word ?? "")) return void 0;
	return onTargets(!only(object)?.inner && readTarget(object)?.role === "checkbox" ? "uncheck" : "clear")(CONTENT_OF.after(object) ?? object);
};
const readSearch = (object) => {
	const value = readDescribedValue(object);
	const box = {
		name: {
			text: "search",
			quoted: false
		},
		role: "field"
	};
	const [placed] = (hasQuote(object) || require_qualities.NOUNS.end(object) ? readValueFirst(object) : void 0) ?? [];
	const area = placed?.kind === "fill" && placed.target?.role !== "field" && !placed.target?.name?.quoted ? placed : void 0;
	const typed = area?.target ? fill(require_qualities.within(box, area.target), area.value) : placed ? [placed] : fill(box, value);
	return typed && [...typed, {
		kind: "press",
		key: "Enter"
	}];
};
const readSearchOf = (object) => FOR.find(object, (left, right) => readName(DETERMINERS.skip(left)) && !hasQuote(left) && only(right) ? readSearch(right) : void 0);
function onlyInto(role, parse) {
	return (object) => {
		const steps = parse(object);
		return steps?.every((step) => step.kind === "fill" && hasRole(step.target, role)) ? steps : void 0;
	};
}
function hasRole(target, role) {
	return (target?.anyOf ?? [target]).some((choice) => choice?.role === role);
}
function readField(span) {
	return require_qualities.PREPOSITIONS.at(span) && !looksLikeLabel(span) ? void 0 : readTarget(span);
}
function readDescribedValue(span) {
	const last = span.at(-1);
	const sort = span.length > 1 && last?.type === "quoted" ? readTarget(dropJudgement(span)) : void 0;
	return sort?.name && !sort.relations && !sort.ordinal && !sort.containing ? last?.text : readValue(span);
}
function dropJudgement(span) {
	const rest = DETERMINERS.skip(span);
	return /valid|correct|wrong|existing/.test(rest[0]?.word ?? "") ? VAGUE_WORDS.skip(rest) : span;
}
const TYPE_EXAMPLE = "Type \"Ada\" into the \"Name\" field.";
const ENTRY_VERBS = [
	[
		"type/enter/input/write/insert/put/provide/re-enter/retype/re-type/specify | key in | start/begin typing | send keys",
		(object) => readType(object) ?? (object[0]?.word === "in" ? readType(object.slice(1)) : void 0),
		TYPE_EXAMPLE
	],
	[
		"fill in/out/up? | populate/complete",
		firstOf(readPairs, readFieldFirst, readValueFirst, readEitherWay),
		"Fill in the \"Name\" field with \"Ada\"."
	],
	[
		"set/change/update/edit/adjust/slide/replace/substitute/overwrite/modify",
		firstOf(readAssigned, readReplace, readEitherWay),
		"Set the \"Name\" field to \"Ada\"."
	],
	[
		"increase/decrease/raise/lower/reduce",
		(object) => /^\d/.test(object.at(-1)?.text ?? "") ? readReplace(object) : void 0,
		"Set the \"Quantity\" field to 3."
	],
	[
		"leave/keep",
		(object) => onTargets("clear")(EMPTY.before(object) ?? []),
		"Clear the \"Name\" field."
	],
	[
		"move the | drag the",
		readSlide,
		"Set the \"Volume\" slider to 80%."
	],
	[
		"add",
		onlyInto("field", readAppend),
		"Append \"!\" to the \"Title\" field."
	],
	[
		"append",
		readAppend,
		"Append \"!\" to the \"Title\" field."
	],
	[
		"paste",
		readPaste,
		TYPE_EXAMPLE
	],
	[
		"clear out? | empty/erase",
		readClear,
		"Clear the \"Name\" field."
	],
	[
		"delete/remove",
		(object) => CONTENT_OF.at(object) ? readClear(object) : void 0,
		"Click \"Delete\" in the row containing \"Dune\"."
	],
	[
		"search for | perform/do/run a search for | look up",
		readSearch,
		"Search for \"Dune\"."
	],
	[
		"search",
		(object) => object[0]?.type === "quoted" ? readSearch(object) : readSearchOf(object),
		"Search for \"Dune\"."
	]
];
// src/grammar/ui/actions/upload.ts
const FILE_LEADS = require_qualities.words("the/a/an? file/files/image/photo/document/picture/attachment named/called/at?");
const UPLOAD_TO = require_qualities.words("to/into/in/on/for/as/using/via/through/with");
const readUpload = (object) => {
	const files = readFiles(object);
	if (files) return [{
		kind: "upload",
		files
	}];
	return UPLOAD_TO.find(object, (left, right) => {
		const [named, target] = [readFiles(left), readTarget(right)];
		return named && target && [{
			kind: "upload",
			target,
			files: named
		}];
	});
};
const UPLOAD_VERBS = [[
	"upload/attach | select/choose/pick the/a? file/files",
	readUpload,
	"Upload \"cover.png\" to the \"Cover\" field."
]];
function readFiles(span) {
	return readEach(splitList(FILE_LEADS.after(span) ?? DETERMINERS.skip(span)), (item) => {
		const token = only(FILE_LEADS.trim(item));
		return token?.type === "quoted" || /\.\w+$|^\$/.test(token?.word ?? "") ? token?.text : void 0;
	});
}
// src/grammar/ui/actions/verbs.ts
const ACTIONS = new require_qualities.Lexicon([
	POINTER_VERBS,
	KEYBOARD_VERBS,
	ENTRY_VERBS,
	UPLOAD_VERBS,
	CHOICE_VERBS,
	MOTION_VERBS,
	NAVIGATION_VERBS,
	DIALOG_VERBS,
	MEMORY_VERBS,
	CONTROL_VERBS
].flat().map((verb) => [verb[0], verb]));
function readCommand(span) {
	for (let match = ACTIONS.at(span); match; match = ACTIONS.at(span.slice(0, match.length - 1))) {
		const steps = match.value[1](span.slice(match.length));
		if (steps) return {
			steps,
			verb: span.slice(0, match.length)
		};
	}
}
function uninflect(span) {
	for (const index of [0, 1]) {
		const token = span[index];
		if (!token) break;
		for (const word of stemsOf(token.word)) {
			const plain = span.with(index, {
				...token,
				word
			});
			if ((ACTIONS.at(plain)?.length ?? 0) > index && (index === 0 || !ACTIONS.at(span))) return plain;
		}
	}
}
// src/grammar/ui/clauses/check-clause.ts
const CHECK_LEADS = require_qualities.meanings({
	firm: `verify/assert/ensure/expect/validate/observe/notice that/if/whether/:? | make/be sure/certain that? | check/look for
    | locate/find | expected result/results/outcome/behavior/behaviour? :/-/–/— | result/assertion :`,
	loose: "check/confirm/test/double-check that/if/whether/:? | check to see that/if/whether | see if/whether | note that"
});
const COMMANDS = require_qualities.words("verify/ensure/assert/expect/validate/observe/click/tap/make/leave/keep");
const THIS_CODE = require_qualities.words("with? this/the following? javascript/js/script/code");
const HOLDS = require_qualities.words("is/returns/gives true | passes");
const WITHIN = require_qualities.words("within | in under | in less than");
function readUnledCheck(span) {
	if (VERBS.has(span[0]?.word) && !/^(?:see|focus)$/.test(span[0]?.word ?? "")) {
		const end = span.findIndex((_token, index) => index > 0 && startsPredicate(span, index));
		const subject = span.slice(0, Math.max(end, 0));
		if (!(!COMMANDS.has(span[0]?.word) && !DETERMINERS.occursIn(subject.slice(0, 2)) && !hasQuote(subject.slice(0, 2))) || end > 1 && !startsWithHelper(span.slice(end)) && !/s$|^appear/.test(span[end]?.word ?? "")) return void 0;
	}
	return readCheck(lowerOpening(span), false);
}
function lowerOpening(span) {
	const [first, second] = span;
	return first?.type === "word" && /^\p{Lu}\p{Ll}*$/u.test(first.text) && first.word !== "not" && (!isCapitalised(second) || DETERMINERS.has(first.word)) ? span.with(0, {
		...first,
		text: first.word
	}) : span;
}
function readLedCheck(span, { isOpenEnded }) {
	const [first, ...rest] = span;
	if (!first) return void 0;
	const lead = [first.word, ...stemsOf(first.word).filter(() => first.word.endsWith("s"))].map((word) => CHECK_LEADS.start([{
		...first,
		word
	}, ...rest])).find(Boolean);
	if (!lead || lead.right[0]?.word === "button" && startsWithHelper(lead.right.slice(1)) && lead.left.length === 1) return void 0;
	const [block, ...verdict] = THIS_CODE.after(lead.right) ?? [];
	if (block?.code && (verdict.length === 0 || HOLDS.whole(verdict))) return {
		steps: [{
			kind: "expect",
			condition: {
				is: "script",
				code: block.text
			}
		}],
		carries: []
	};
	if (rest[0]?.word === "for" && !hasQuote(span) && require_qualities.NOUNS.end(span)?.value.role === "alert") return void 0;
	const isSearch = /^(?:find|locate)/.test(first.word);
	const body = lead.right[0]?.word === "for" ? lead.right.slice(1) : lead.right;
	const clause = readCheck(lead.left.at(-1)?.word === ":" || ARTICLES.at(body) ? lowerOpening(body) : body, lead.value === "firm" && !isOpenEnded);
	return isSearch && clause?.carries.length ? void 0 : clause;
}
function readCheck(span, bare) {
	const timed = WITHIN.find(span, (left, right) => {
		const ms = readDuration(right);
		const statement = ms === void 0 ? void 0 : readStatement(left, bare);
		return statement && fromStatement(statement, {
			kind: "wait",
			ms,
			...statement.check
		});
	});
	const statement = timed ? void 0 : readStatement(span, bare);
	return timed ?? (statement && fromStatement(statement, {
		kind: "expect",
		...statement.check
	}));
}
function fromStatement({ subject, helpers }, step) {
	const denied = helpers.some(({ word }) => /^(?:not|never|no|unable)$/.test(word)) || subject[0]?.word === "no";
	const carries = subject.length === 0 || subject[0]?.word === "no" ? [] : denied ? [subject] : [[...subject, ...helpers], subject];
	return {
		steps: [step],
		carries,
		denied
	};
}
// src/grammar/ui/clauses/adjuncts.ts
const PURPOSE = require_qualities.words(",? to | ,? in order to | ,? so as to");
const CLAIM_SIGNS = require_qualities.words("that/is/are/whether");
const STEP_ORDERS = require_qualities.words("click/tap/press");
const MEANS = require_qualities.words("by");
const BREAKS = require_qualities.words("and/then/but/if/when/unless/until/should/must | , | ;");
const IDLE_ENDINGS = require_qualities.words("again/now/first/too | once more/again | as well | using/with the mouse | with javascript | that appear/appeared/appears/opened/opens | that is displayed/shown");
const ABOUT_QUOTES = require_qualities.words("without/no the? quotes | without the? quotation marks");
const ON = require_qualities.words("on/in/from");
function readActionWithAdjuncts(span) {
	const direct = readTrimmed(span);
	if (direct) return direct;
	const place = readBracketedPlace(span.at(-1)?.inner ?? []);
	if (place) return readTrimmed(attach(span.slice(0, -1), place));
	const remarks = span.filter((token, index) => index > 1 && isRemark(token));
	return remarks.length > 0 ? readTrimmed(span.filter((token) => !remarks.includes(token))) : void 0;
}
function readTrimmed(span) {
	return readWithPurpose(span) ?? readCore(span) ?? readMeans(span);
}
function readCore(span) {
	const trimmed = IDLE_ENDINGS.before(span);
	const isLabel = trimmed?.length === span.length - 1 && !isClosed(trimmed) && trimmed.length > 1 && !/^(?:reload|refresh|press|scroll|go|swipe)/.test(span[0]?.word ?? "");
	const body = trimmed && !isLabel ? trimmed : span;
	return ON.find(body, (left, right) => {
		return left.length > 1 && DETERMINERS.has(right[0]?.word) && readPageName(right, false) !== void 0 ? readCommand(left) : void 0;
	}) ?? readCommand(body);
}
function readWithPurpose(span) {
	return PURPOSE.find(span, (left, right) => {
		const command = isPurpose(right, isClosed(left)) && !takesDestination(left) ? readCore(left) : void 0;
		const kind = command?.steps.at(-1)?.kind;
		if (require_qualities.NOUNS.end(right)?.value.role === "field" && !DETERMINERS.has(right[1]?.word) && (kind === "fill" || kind === "upload")) return void 0;
		if (kind !== "click" && kind !== "fill" || isClosed(left)) return command;
		return right.length > 1 && (DETERMINERS.has(right[1]?.word) || !hasQuote(right)) && !/^(?:button|link)$/.test(right.at(-1)?.word ?? "") ? command : void 0;
	});
}
function isPurpose(span, afterClosedName) {
	const verb = lowerWord(span[0]);
	const actsAsVerb = afterClosedName && /^[a-z]{3,}$/.test(verb) && !ENDS_A_NAME.has(verb) && !DETERMINERS.has(verb) && !require_qualities.NOUNS.has(verb) && DETERMINERS.has(lowerWord(span[1]));
	if (!(VERBS.has(verb) || actsAsVerb) || BREAKS.occursIn(span) || NEGATIONS.occursIn(span) || STEP_ORDERS.has(verb)) return false;
	return !CHECK_VERBS.has(verb) || /^(?:see|confirm)$/.test(verb) && !CLAIM_SIGNS.occursIn(span);
}
function takesDestination(span) {
	const verb = span[0]?.word ?? "";
	return /^(?:scroll|wait)$/.test(verb) || /^(?:set|change|update|drag|switch)$/.test(verb) && !hasQuote(span.slice(-1));
}
function readMeans(span) {
	return MEANS.find(span, (aim, deed) => {
		const plain = VERBS.has(aim[0]?.word) && !CHECK_VERBS.has(aim[0]?.word) && !BREAKS.occursIn(aim) && !NEGATIONS.occursIn(aim) && deed.slice(0, 2).some(({ word }) => word.endsWith("ing")) ? uninflect(deed) : void 0;
		return plain && (readWithPurpose(plain) ?? readCore(plain));
	});
}
function readBracketedPlace(inner) {
	const region = [
		wordToken("at", 0),
		wordToken("the", 0),
		...inner
	];
	return require_qualities.REGIONS.whole(region) ? region : require_qualities.PREPOSITIONS.at(inner) ? inner : void 0;
}
function isRemark({ inner }) {
	if (inner && ABOUT_QUOTES.whole(inner)) return true;
	if (!inner?.[0] || /^\d+$/.test(inner[0].word)) return false;
	if (NEGATIONS.occursIn(inner) || require_qualities.PREPOSITIONS.at(inner) || inner.some((_token, index) => readOrdinal(inner.slice(index)))) return false;
	return !inner.some(({ word }) => STEP_VERBS.has(word) || /^(?:if|when|or|then|should|must|optional|twice|times|only|e\.g\.)$/.test(word));
}
// src/grammar/ui/clauses/clause.ts
const POLITE = require_qualities.words("please/now/next/first/finally/lastly/just/simply/again/afterwards/immediately/manually/quickly ,? | after that ,? | try/tries/attempt/attempts to | try and | proceed/proceeds to");
const HUMAN_DEEDS = require_qualities.words("clicks/taps/presses/enters/types/fills/selects/chooses/picks/visits/uploads/hovers/ticks/unchecks/swipes/verifies/waits");
const TRAVELS = require_qualities.words("navigates/browses to | has navigated/opened/visited/clicked/entered/selected");
const REPORTED = require_qualities.words("clicked/tapped/double-clicked/hovered on/over | navigated/went/scrolled to");
const BROWSER = require_qualities.words("the? browser");
const HAVE = require_qualities.words("have/has/had | also");
const BEING_AT = require_qualities.words("am/is/are currently/already/now? on/at/in/viewing");
const PASSIVE = require_qualities.meanings({
	click: "is/are/gets/was clicked/pressed/tapped on?",
	hover: "is/was hovered over?"
});
function readClause(span, surroundings) {
	const body = POLITE.after(span) ?? span;
	const actor = ACTORS.after(body) ?? afterBrowser(body, surroundings) ?? afterSomeone(body, surroundings);
	const afterActor = actor && POLITE.skip(HAVE.after(actor) ?? actor);
	const clause = readLedCheck(afterActor ?? body, surroundings) ?? (afterActor ? readDeed(afterActor, actor ?? [], surroundings) : readAction(body, surroundings)) ?? readUnledCheck(body);
	if (clause || body === span) return clause;
	return readUnledCheck(span) ?? readClause(body, surroundings);
}
function afterBrowser(span, { mood }) {
	const rest = mood === "setup" ? BROWSER.after(span) : void 0;
	return rest && BEING_AT.at(rest) ? rest : void 0;
}
function afterSomeone(span, { mood }) {
	const isAtPage = (at) => mood === "setup" && BEING_AT.at(span, at) !== void 0 && require_qualities.PAGE_NOUNS.end(span) !== void 0 && !require_qualities.ON_THE_PAGE.end(span);
	const index = span.slice(0, 4).findIndex((token, at) => HUMAN_DEEDS.has(lowerWord(token)) || mood === "setup" && TRAVELS.at(span, at) || isAtPage(at));
	return index > 0 && isSomeone(span.slice(0, index)) ? span.slice(index) : void 0;
}
function readDeed(span, whole, { mood }) {
	const place = mood === "outcome" ? void 0 : BEING_AT.after(whole);
	const steps = place && readPlace(place);
	if (steps) return {
		steps,
		carries: []
	};
	const plain = uninflect(span);
	return (plain && toClause(plain)) ?? toClause(span);
}
function readAction(span, { mood }) {
	const direct = toClause(span);
	if (!direct && REPORTED.at(span)) return toClause(uninflect(span) ?? []);
	if (direct || mood === "plain" && /^\p{Lu}/u.test(span[0]?.text ?? "")) return direct;
	const passive = mood === "setup" ? PASSIVE.end(span) : void 0;
	if (passive) return toClause([wordToken(passive.value, 0), ...passive.left]);
	const plain = /(?:s|ing)$/.test(span[0]?.word ?? "") || mood !== "plain" && /^\p{Ll}.*ed$/u.test(span[0]?.text ?? "") && hasQuote(span) ? uninflect(span) : void 0;
	return plain && toClause(plain);
}
function toClause(span) {
	const command = readActionWithAdjuncts(span);
	return command && {
		steps: command.steps,
		carries: [command.verb]
	};
}
// src/grammar/ui/clauses/conditions.ts
const IF = require_qualities.meanings({
	if: ",? only? if",
	unless: ",? unless"
});
const ONCE = require_qualities.words("once/after/when | as soon as");
const WHEN_ASKED = require_qualities.words("when/once prompted/asked | when/once prompted/asked to confirm");
const IS_THERE = require_qualities.words("it? is? present/visible/shown/displayed/available/there | it appears/exists | it shows up | any | needed/necessary");
const AND = require_qualities.words(",? and");
function readConditions(span) {
	const single = readStatement(span, false)?.check;
	const checks = single ? [single] : readEach(AND.split(span), (part) => readStatement(part, false)?.check);
	return checks && allOf(checks);
}
function readPrecondition(span) {
	return (readClause((span[0]?.word.endsWith("ing") ? uninflect(span) : void 0) ?? span, {
		mood: "plain",
		isOpenEnded: true
	})?.steps)?.map((step) => step.kind === "expect" ? {
		...step,
		kind: "wait"
	} : step);
}
function readQualified(span, surroundings) {
	const prompted = WHEN_ASKED.before(span);
	const answer = prompted && readClause(prompted, surroundings)?.steps;
	if (answer?.every((step) => step.kind !== "expect")) return answer;
	const aside = span.at(-1)?.inner;
	const opened = aside && IF.at(aside) ? [...span.slice(0, -1), ...aside] : span;
	return IF.find(opened, (left, right, word) => {
		const steps = left.length > 1 ? readClause(left, surroundings)?.steps : void 0;
		const stated = steps && readAbout(right, steps);
		const check = stated && word === "unless" ? deny(stated) : stated;
		return steps && check && [{
			kind: "if",
			...check,
			steps
		}];
	}) ?? ONCE.find(span, (left, right) => {
		const steps = left.length > 1 ? readClause(left, surroundings)?.steps : void 0;
		const check = steps && readAbout(right, steps);
		const first = check ? [{
			kind: "wait",
			...check
		}] : steps && readPrecondition(right);
		const repeatsCause = steps?.[0]?.kind === "expect" && first?.some((step) => step.kind !== "wait");
		return steps && first && !repeatsCause ? [...first, ...steps] : void 0;
	});
}
function readAbout(span, [step]) {
	const target = step && "target" in step ? step.target : void 0;
	if (IS_THERE.whole(span)) return target && toCheck({
		is: "visible",
		target
	});
	const check = readConditions(span);
	const subject = check && "target" in check.condition ? check.condition.target : void 0;
	if (!check || subject?.pronoun !== "it") return check;
	return target && {
		...check,
		condition: {
			...check.condition,
			target
		}
	};
}
// src/grammar/ui/clauses/ellipsis.ts
function readElliptical(span, previous, surroundings) {
	if (!previous) return void 0;
	const kind = previous.steps.at(-1)?.kind;
	const isCheck = kind === "expect" || kind === "wait" && previous.carries.length > 1;
	if (isCheck && previous.denied && !startsWithHelper(span) && !/s$/.test(span[0]?.word ?? "")) return void 0;
	if (isCheck && isLiteral(span[span[0]?.word === "not" ? 1 : 0])) return void 0;
	if (!isCheck && !isParallel(span, kind)) return void 0;
	const { carries } = previous;
	for (const carried of isCheck && startsWithHelper(span) ? carries.toReversed() : carries) {
		const clause = readClause([...carried, ...span], {
			...surroundings,
			mood: "outcome"
		});
		const next = clause?.steps.at(-1);
		if (clause && next?.kind === kind && (next?.kind !== "fill" || next.target)) return {
			...clause,
			isElliptical: true
		};
	}
}
function isParallel(span, kind) {
	const [first] = span;
	if (isLiteral(first) || DETERMINERS.has(first?.word) || require_qualities.NOUNS.at(span)) return true;
	if (kind === "fill" || kind === "select") return isCapitalised(first) || isLiteral(span.at(-1)) && !startsWithVerb(span);
	if (kind === "press" || kind === "scroll" || kind === "swipe") return !startsWithVerb(span) || span.length === 1;
	return first?.word === "on" || isCapitalised(first) && !(startsWithVerb(span) && span.length > 1);
}
// src/grammar/ui/clauses/sequence.ts
const JOINS = require_qualities.words(",/;? and/but then/also/finally? | ,/;? then | ,/; | ,? and? after that ,? | ,? followed by | -/—/–/->/→/=>");
const ANSWERS = require_qualities.words("yes/no/ok");
const SOFT_JOIN = /^(?:,|and|but|also)$/;
const MAX_CLAUSE_PARTS = 100;
function readSequence(span, context) {
	const steps = [];
	let previous;
	let rest = span;
	do {
		const block = context.readBlock(rest);
		if (block) return "steps" in block ? { steps: [...steps, ...block.steps] } : block;
		const next = readLongest(rest, previous, context);
		if (!next) return { stuck: rest };
		steps.push(...joinToLast(steps.splice(-1), next.clause, span));
		[previous, rest] = [next.clause, next.rest];
	} while (rest.length > 0);
	return { steps };
}
function joinToLast([last], { steps, isElliptical }, sentence) {
	const [first] = steps;
	if (!last) return steps;
	if (last.kind === "goto" && first?.kind === "goto" && !last.url && !last.page) {
		if (sentence.some(({ word }) => word === "browser")) return steps;
	}
	const found = /^(?:find|locate)$/.test(sentence[0]?.word ?? "") && last.kind === "expect" && !last.negated && last.condition.is === "visible" ? last.condition.target : void 0;
	if (found && first && "target" in first && isJustIt(first.target)) return [{
		...first,
		target: found
	}, ...steps.slice(1)];
	if (found?.role === "field" && first?.kind === "fill" && !first.target) return [
		last,
		{
			...first,
			target: found
		},
		...steps.slice(1)
	];
	if (isElliptical && last.kind === "expect" && first?.kind === "expect" && !last.negated && !first.negated) return [{
		kind: "expect",
		condition: {
			is: "all",
			checks: [...last.condition.is === "all" ? last.condition.checks : [{ condition: last.condition }], { condition: first.condition }]
		}
	}];
	return [last, ...steps];
}
function isJustIt(target) {
	return target?.pronoun === "it" && Object.keys(target).length === 1;
}
function readLongest(span, previous, context) {
	for (const { left, right } of findEnds(span).reverse()) {
		const isOpenEnded = right.length > 0 && !STEP_VERBS.has(right[0]?.word) && !ACTORS.at(right) && span.slice(left.length, span.length - right.length).every(({ word }) => SOFT_JOIN.test(word));
		const surroundings = {
			mood: previous && context.mood === "plain" ? "outcome" : context.mood,
			isOpenEnded
		};
		const body = attach(left, context.place ?? []);
		const qualified = context.readQualified(body, surroundings);
		const clause = qualified ? {
			steps: qualified,
			carries: []
		} : readClause(body, surroundings) ?? readElliptical(body, previous, surroundings);
		if (clause) return {
			clause,
			rest: right
		};
	}
}
function findEnds(span) {
	const ends = [];
	for (const { left, right } of JOINS.cuts(span)) {
		if (left.length === 0 || right.length === 0) continue;
		const join = span.slice(left.length, span.length - right.length);
		if (join.length === 1 && join[0]?.word === "," && ANSWERS.end(left) && !STEP_VERBS.has(right[0]?.word)) continue;
		const isAlso = join.at(-1)?.word === "also" && /^(?:select|choose|pick)$/.test(right[0]?.word ?? "");
		ends.push({
			left,
			right: isAlso ? span.slice(span.length - right.length - 1) : right
		});
		if (join.some(({ word }) => word === ";" || word === "then" && !startsWithHelper(left.slice(-1))) || ends.length >= MAX_CLAUSE_PARTS) return ends;
	}
	const purpose = span.findIndex(({ word }, index) => word === "to" && index > 1 && CHECK_VERBS.has(lowerWord(span[index + 1])) && span[index + 1]?.word !== "see");
	const beforePurpose = purpose > 0 ? [{
		left: span.slice(0, purpose),
		right: span.slice(purpose + 1)
	}] : [];
	return [...[...ends, ...beforePurpose].sort((a, b) => a.left.length - b.left.length), {
		left: span,
		right: []
	}];
}
// src/grammar/ui/clauses/flow.ts
const MAX_HEAD_PARTS = 20;
const STEP_LABEL = require_qualities.words("step/steps/action/precondition :");
const GHERKIN = require_qualities.meanings({
	setup: "given that? :? | when/and/but :? | and then",
	outcome: "then ,/:?"
});
const OPENERS = require_qualities.meanings({
	if: "if | in case",
	unless: "unless",
	otherwise: "otherwise/else ,? | or else ,? | if not ,",
	each: "for each/every",
	once: "once/after/when | as soon as"
});
const BODY_MARKS = require_qualities.words(", then? | then | :");
const OTHERWISE = require_qualities.words(",/;? otherwise/else ,? | ,/;? or else ,?");
const IN = require_qualities.words("in/of/from");
function readFlow(sentence) {
	const span = STEP_LABEL.after(/^\d+$/.test(sentence[1]?.word ?? "") ? sentence.toSpliced(1, 1) : sentence) ?? sentence;
	const keyword = GHERKIN.start(span);
	if (!keyword || keyword.right.length === 0) return readSteps$1(span, "plain");
	return (span[0]?.word === "when" ? readOnce(keyword.right, keyword.value) : void 0) ?? readSteps$1(keyword.right, keyword.value);
}
function readSteps$1(span, mood) {
	const readBlock = (rest) => readOpener(rest, mood) ?? readFronted(rest, mood);
	return readSequence(span, {
		mood,
		readBlock,
		readQualified: (clause, around) => readNested(clause) ?? readQualified(clause, around)
	});
}
function readNested(span) {
	const inner = only(span)?.inner;
	const outcome = inner && OPENERS.at(inner) ? readSteps$1(inner, "plain") : void 0;
	return outcome && "steps" in outcome ? outcome.steps : void 0;
}
function readOpener(span, mood) {
	const opener = OPENERS.start(span);
	if (!opener) return void 0;
	const { value, right } = opener;
	if (value === "once") return readOnce(right, mood);
	if (value === "each") return readForEach(right) ?? { stuck: span };
	if (value === "otherwise") return wrap(readBody(right), (steps) => ({
		kind: "otherwise",
		steps
	}));
	for (const [head, tail] of cutBodies(right)) {
		const stated = readConditions(head);
		const check = stated && value === "unless" ? deny(stated) : stated;
		if (!check) continue;
		const [branches] = OTHERWISE.cuts(tail);
		const body = readBody(branches?.left ?? tail);
		if (!branches || "stuck" in body) return wrap(body, (steps) => ({
			kind: "if",
			...check,
			steps
		}));
		return wrap(readSteps$1(branches.right, "plain"), (otherwise) => ({
			kind: "if",
			...check,
			steps: body.steps,
			otherwise
		}));
	}
	return { stuck: span };
}
function readBody(span) {
	if (only(span)?.word === ":") return { steps: [] };
	return readSteps$1(span[0]?.word === ":" ? span.slice(1) : span, "plain");
}
function wrap(body, make) {
	return "stuck" in body ? body : { steps: [make(body.steps)] };
}
function* cutBodies(span) {
	const cuts = BODY_MARKS.cuts(span).slice(0, MAX_HEAD_PARTS);
	const commands = cuts.filter(({ right }) => ACTIONS.at(right) ?? CHECK_LEADS.at(right));
	const others = cuts.filter((cut) => !commands.includes(cut)).reverse();
	for (const { left, right } of [...commands, ...others]) yield [left, right.length > 0 ? right : span.slice(-1)];
	for (const [index, token] of span.entries()) if (index > 1 && STEP_VERBS.has(lowerWord(token)) && span[index - 1]?.word !== "and") yield [span.slice(0, index), span.slice(index)];
}
function readForEach(span) {
	const [source] = IN.cuts(span);
	const header = !source && span.length === 2 && span[1]?.word === ":" ? readName(span.slice(0, 1))?.text : void 0;
	if (header !== void 0) return { steps: [{
		kind: "foreach",
		name: header,
		steps: []
	}] };
	const name = source && (source.left.length === 0 ? "item" : readName(source.left)?.text);
	if (!source || name === void 0 || !isVariableName(name)) return void 0;
	const cuts = BODY_MARKS.cuts(source.right).reverse();
	for (const { left, right } of cuts) {
		const over = readCollection(left);
		if (over) return wrap(readBody(right.length > 0 ? right : span.slice(-1)), (steps) => ({
			kind: "foreach",
			name,
			...over,
			steps
		}));
	}
}
function readCollection(span) {
	const token = only(span);
	const list = token?.remembered ?? /^\$\{?([^{}]+)\}?$/.exec(token?.type === "word" ? token.text : "")?.[1];
	if (list !== void 0) return { list };
	const values = readEach(splitList(span), (item) => isLiteral(only(item)) || looksLikeLabel(item) && !STEP_VERBS.has(item[0]?.word) ? readName(item)?.text : void 0);
	return values && { values };
}
function readOnce(span, mood) {
	for (const { left, right } of BODY_MARKS.cuts(span)) {
		const first = right.length > 0 ? readPrecondition(left) : void 0;
		if (!first) continue;
		const rest = readSteps$1(right, mood === "setup" ? "outcome" : mood);
		return "stuck" in rest ? rest : { steps: [...first, ...rest.steps] };
	}
}
function readFronted(span, mood) {
	if (span[0]?.word === "to" && VERBS.has(span[1]?.word) && !CHECK_VERBS.has(span[1]?.word)) {
		const [aim] = BODY_MARKS.cuts(span);
		return aim && !NEGATIONS.occursIn(aim.left) && !AND.occursIn(aim.left) ? readSteps$1(aim.right, mood) : void 0;
	}
	const preposition = require_qualities.REGIONS.at(span) ?? require_qualities.PREPOSITIONS.at(span);
	if (!preposition || /^(?:that|which|is|are|of)$/.test(span[0]?.word ?? "")) return void 0;
	for (const [written, body] of cutBodies(span)) {
		const place = written.map((token, index) => index === 0 ? {
			...token,
			text: token.word
		} : token);
		if (!(readPageName(place.slice(preposition.length), false) !== void 0 || readTarget([{
			...span[0],
			type: "quoted",
			word: ""
		}, ...place])) || !(STEP_VERBS.has(body[0]?.word) || ACTORS.at(body) || written.length < span.length - body.length)) continue;
		return readSequence(body, {
			mood,
			place,
			readBlock: () => void 0,
			readQualified: () => void 0
		});
	}
}
// src/grammar/ui/refusal.ts
var import_fastest_levenshtein = require_shared_project.require_fastest_levenshtein();
const VERB_WORDS = [...new Set([...CHECK_LEADS.vocabulary, ...ACTIONS.vocabulary])];
const KNOWN_WORDS = new Set([
	...PREDICATE_WORDS,
	...VERB_WORDS,
	...require_qualities.NOUNS.vocabulary,
	...VERBS.vocabulary,
	...CLAUSE_SIGNS.vocabulary
]);
const MAX_RETRIES = 12;
const ABSENCE = /^(?:gone|hidden|disappears?|removed|absent|invisible|missing)$/;
function explainRefusal(text, stuck, isUnderstood) {
	const typo = stuck.length <= 40 ? findTypo(text, stuck, isUnderstood) : void 0;
	if (typo) return typo;
	const clause = ACTORS.after(stuck)?.length ? ACTORS.after(stuck) ?? stuck : stuck;
	const first = clause[0];
	const offset = first.start;
	if (/^(?:if|unless)$/.test(first.word)) return {
		message: "The condition was not understood.",
		offset,
		suggestion: "If \"Accept\" is visible, click it."
	};
	if (first.word === "for" && /^(?:each|every)$/.test(clause[1]?.word ?? "")) return {
		message: "The list to go through was not understood.",
		offset,
		suggestion: "For each size in \"S\", \"M\" and \"L\", click it."
	};
	const command = ACTIONS.start(uninflect(clause) ?? clause) ?? ACTIONS.start(clause);
	const hasAuxiliary = clause.some((token, index) => token.word !== "to" && startsWithHelper(clause.slice(index)));
	const lead = CHECK_LEADS.start(clause);
	if (/^(?:do|does|never)$/.test(first.word)) return {
		message: "A step says what to do or to check; it cannot say what not to do.",
		offset
	};
	if (lead ? !command || hasAuxiliary : !command && (hasAuxiliary || !VERBS.has(first.word)) && clause.length > 2 && isStatement(clause, hasAuxiliary)) return explainCheck(lead?.right.length ? lead.right : clause);
	if (command) return explainCommand(command.left, command.right, command.value[2]);
	return {
		message: `"${first.text}" does not start a step that Haiku knows. Say what to click, type or check.`,
		offset,
		suggestion: VERBS.has(first.word) ? `Click "${first.text.replace(/^./, (letter) => letter.toUpperCase())}".` : "Click \"Save\"."
	};
}
function isStatement(clause, hasAuxiliary) {
	return hasAuxiliary || /^(?:the|an?|no)$/.test(clause[0]?.word ?? "") || clause[0]?.type === "quoted";
}
function explainCheck(span) {
	const offset = span[0]?.start ?? 0;
	if (NEGATIONS.occursIn(span) || span.some(({ word }) => ABSENCE.test(word))) return {
		message: "This check was not understood. To check that something is absent, quote its text or say what sort of element it is.",
		offset,
		suggestion: "Verify \"Loading\" is not visible."
	};
	return {
		message: "This check was not understood. Say what can be seen on the screen.",
		offset,
		suggestion: "Verify \"Saved\" is visible."
	};
}
function explainCommand(verb, object, suggestion) {
	const name = sourceOf(verb);
	if (!object[0]) return {
		message: `"${name}" needs more words after it.`,
		offset: verb[0]?.start ?? 0,
		suggestion
	};
	const from = object.find((token) => token.inner || CLAUSE_SIGNS.has(lowerWord(token)) || VAGUE_WORDS.has(lowerWord(token))) ?? object[0];
	const rest = sourceOf(object.slice(object.indexOf(from)));
	return {
		message: `After "${name}", this was not understood: ${rest.length > 60 ? `${rest.slice(0, 60)}…` : rest}. Put labels and values in quotes.`,
		offset: from.start,
		suggestion
	};
}
function findTypo(text, stuck, isUnderstood) {
	let retries = 0;
	for (const [index, { word, start, text: written }] of stuck.entries()) {
		if (!/^[a-z]{3,}$/.test(word) || KNOWN_WORDS.has(word) || index > 0 && written !== word) continue;
		for (const known of index === 0 ? VERB_WORDS : KNOWN_WORDS) {
			if (!isSlip(word, known)) continue;
			if (++retries > MAX_RETRIES) return void 0;
			const mended = written === word ? known : known.replace(/^./, (letter) => letter.toUpperCase());
			const suggestion = text.slice(0, start) + mended + text.slice(start + written.length);
			if (isUnderstood(suggestion)) return {
				message: `"${written}" looks like a slip for "${mended}".`,
				offset: start,
				suggestion,
				isTypo: true
			};
		}
	}
}
function isSlip(word, known) {
	if (known.length < 3 || Math.abs(word.length - known.length) > 1) return false;
	const gap = (0, import_fastest_levenshtein.distance)(word, known);
	return gap === 1 || gap === 2 && [...word].sort().join() === [...known].sort().join();
}
// src/grammar/ui/read.ts
const MAX_LENGTH = 2e4;
const MAX_TOKENS = 600;
const readShared = require_shared_run.rememberRecent((text) => readText(text));
const STOP = require_qualities.words(".");
const GOAL = /^\s*(?:\*\*)?goal(?:\*\*)?\s*:(?:\*\*)?\s*(?=\S)/i;
function readSentence(text, { code } = {}) {
	try {
		const outcome = code === void 0 ? readShared(text) : readText(text, code);
		if ("steps" in outcome) return {
			understood: true,
			steps: require_shared_run.copyData(outcome.steps)
		};
		return {
			understood: false,
			...explainRefusal(text, outcome.stuck, (mended) => peekSteps(mended) !== void 0)
		};
	} catch (error) {
		if (!(error instanceof require_qualities.TokenFault)) throw error;
		return {
			understood: false,
			message: error.message,
			offset: error.offset
		};
	}
}
function readSteps(text) {
	return peekSteps(text)?.map(require_shared_run.copyData);
}
function peekSteps(text) {
	const outcome = unlessFaulty(() => readShared(text));
	return outcome && "steps" in outcome ? outcome.steps : void 0;
}
function readQuery(text) {
	return unlessFaulty(() => require_qualities.withLimitedEffort(() => readTarget(toTokens(text))));
}
function unlessFaulty(read) {
	try {
		return read();
	} catch (error) {
		if (error instanceof require_qualities.TokenFault) return void 0;
		throw error;
	}
}
function readText(text, code) {
	const goal = GOAL.exec(text);
	if (goal) return { steps: [readGoal(text.slice(goal[0].length).trimEnd())] };
	const sentences = STOP.split(code === void 0 ? toTokens(text) : placeCode(toTokens(text), code)).filter((sentence) => sentence.length > 0);
	if (sentences.length === 0) throw new require_qualities.TokenFault("There is no step here.", 0);
	const steps = [];
	for (const sentence of sentences) {
		const excess = sentence[MAX_TOKENS];
		if (excess) throw new require_qualities.TokenFault("This sentence is too long. Split it into several.", excess.start);
		const outcome = require_qualities.withLimitedEffort(() => readFlow(sentence));
		if ("stuck" in outcome) return outcome.stuck.length > 0 ? outcome : { stuck: sentence };
		steps.push(...outcome.steps);
	}
	return { steps };
}
function toTokens(text) {
	if (text.length > MAX_LENGTH) throw new require_qualities.TokenFault("This sentence is too long. Split it into several.", MAX_LENGTH);
	return foldReferences(require_qualities.tokenize(text));
}
function placeCode(span, code) {
	const index = span.findLastIndex(({ word }) => /^(?:javascript|js|script|code|snippet)$/.test(word));
	const anchor = span[index];
	if (!anchor || span[index + 1]?.type === "quoted") return span;
	const placed = span.toSpliced(index + 1, 0, {
		...anchor,
		type: "quoted",
		word: "",
		text: code,
		code: true
	});
	return placed.at(-1)?.word === ":" ? placed.slice(0, -1) : placed;
}
function readGoal(text) {
	const body = text.replace(/\.$/, "");
	const quotation = body.startsWith("\"") ? require_quotations.readQuotation(body, 0) : void 0;
	return {
		kind: "goal",
		goal: quotation?.end === body.length ? quotation.text : body
	};
}
// src/grammar/ui/phrase.ts
function phrase(step) {
	return toSentence(clauseFor(step));
}
function phraseSteps(steps) {
	return steps.map(phrase).join(" ");
}
function phraseQuery(query) {
	return plainest((style) => phraseTarget(query, style), (text) => isSame(readQuery(text), query));
}
function clauseFor(step) {
	const inner = new Map();
	const phraseInner = (child) => {
		if (!inner.has(child)) inner.set(child, child.kind === "goal" ? phraseClause(child, "quoted", clauseFor) : clauseFor(child));
		return inner.get(child) ?? "";
	};
	return plainest((style) => phraseClause(step, style, phraseInner), (text) => isSame(peekSteps(toSentence(text)), [step]));
}
function plainest(write, readsBack) {
	let text = "";
	for (const style of STYLES) {
		text = write(style);
		if (readsBack(text)) break;
	}
	return text;
}
function toSentence(clause) {
	return clause.charAt(0).toUpperCase() + clause.slice(1) + (clause.endsWith(":") ? "" : ".");
}
function isSame(a, b) {
	if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b || isNothing(a) && isNothing(b);
	const [left, right] = [a, b];
	for (const key in left) if (!isSame(left[key], Object.hasOwn(right, key) ? right[key] : void 0)) return false;
	for (const key in right) if (!Object.hasOwn(left, key) && !isNothing(right[key])) return false;
	return true;
}
function isNothing(value) {
	return value === void 0 || Array.isArray(value) && value.length === 0;
}
Object.defineProperty(exports, "ACTORS", {
	enumerable: true,
	get: function() {
		return ACTORS;
	}
});
Object.defineProperty(exports, "CLAUSE_SIGNS", {
	enumerable: true,
	get: function() {
		return CLAUSE_SIGNS;
	}
});
Object.defineProperty(exports, "DETERMINERS", {
	enumerable: true,
	get: function() {
		return DETERMINERS;
	}
});
Object.defineProperty(exports, "ENDS_A_NAME", {
	enumerable: true,
	get: function() {
		return ENDS_A_NAME;
	}
});
Object.defineProperty(exports, "EVENT_VERBS", {
	enumerable: true,
	get: function() {
		return EVENT_VERBS;
	}
});
Object.defineProperty(exports, "STEP_VERBS", {
	enumerable: true,
	get: function() {
		return STEP_VERBS;
	}
});
Object.defineProperty(exports, "VAGUE_WORDS", {
	enumerable: true,
	get: function() {
		return VAGUE_WORDS;
	}
});
Object.defineProperty(exports, "VERBS", {
	enumerable: true,
	get: function() {
		return VERBS;
	}
});
Object.defineProperty(exports, "isCapitalised", {
	enumerable: true,
	get: function() {
		return isCapitalised;
	}
});
Object.defineProperty(exports, "phrase", {
	enumerable: true,
	get: function() {
		return phrase;
	}
});
Object.defineProperty(exports, "phraseList", {
	enumerable: true,
	get: function() {
		return phraseList;
	}
});
Object.defineProperty(exports, "phraseQuery", {
	enumerable: true,
	get: function() {
		return phraseQuery;
	}
});
Object.defineProperty(exports, "phraseSteps", {
	enumerable: true,
	get: function() {
		return phraseSteps;
	}
});
Object.defineProperty(exports, "readEach", {
	enumerable: true,
	get: function() {
		return readEach;
	}
});
Object.defineProperty(exports, "readQuery", {
	enumerable: true,
	get: function() {
		return readQuery;
	}
});
Object.defineProperty(exports, "readSentence", {
	enumerable: true,
	get: function() {
		return readSentence;
	}
});
Object.defineProperty(exports, "readSteps", {
	enumerable: true,
	get: function() {
		return readSteps;
	}
});
Object.defineProperty(exports, "readTarget", {
	enumerable: true,
	get: function() {
		return readTarget;
	}
});
Object.defineProperty(exports, "stemsOf", {
	enumerable: true,
	get: function() {
		return stemsOf;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
