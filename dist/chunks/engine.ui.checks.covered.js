"use strict";
const require_shared_flags = require("./shared.flags.js");
require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_words = require("./english.normalise.js");
const require_text = require("./english.compounds.js");
const require_tone = require("./scene.colours.js");
const require_meaning = require("./english.meaning.js");
const require_shape = require("./scene.geometry.js");
const require_qualities = require("./english.effort.js");
const require_describe = require("./english.icons.js");
const require_tones = require("./english.tones.js");
const require_summary = require("./locate.summary.js");
const require_find = require("./locate.find.js");
const require_walk = require("./steps.checks.js");
const require_failure = require("./engine.ui.failure.js");
const require_pronouns = require("./engine.ui.pronouns.js");
const require_navigate = require("./engine.ui.checks.holders.js");
const require_progress = require("./english.progress.js");
const require_grounding = require("./engine.ui.address.js");
const require_sources = require("./engine.ui.audit.js");
const require_ignore = require("./engine.ui.ignore.js");
const require_dialog_answers = require("./english.dialog-answers.js");
let node_fs = require("node:fs");
let node_timers_promises = require("node:timers/promises");
// src/engine/ui/checks/covered.ts
function without(flag, tree) {
	return require_tone.indexOf(tree).nodes.some((node) => node[flag]) ? {
		...tree,
		root: hide(tree.root, flag)
	} : void 0;
}
function withUnconfirmed(tree) {
	return require_tone.indexOf(tree).nodes.some(({ unconfirmed }) => unconfirmed) ? {
		...tree,
		root: showUnconfirmed(tree.root)
	} : void 0;
}
function showUnconfirmed(node) {
	const children = node.children.map(showUnconfirmed);
	const visible = node.visible || node.unconfirmed === true || children.some((child) => child.visible);
	return {
		...node,
		children,
		visible
	};
}
function hide(node, flag) {
	if (node[flag]) return {
		...node,
		visible: false
	};
	const children = node.children.map((child) => hide(child, flag));
	if (children.every((child, at) => child === node.children[at])) return node;
	return {
		...node,
		children,
		visible: children.some(({ visible, name }) => visible && name !== " ")
	};
}
// src/engine/ui/dates.ts
const FORMS = {
	date: /^\d{4}-\d\d-\d\d$/,
	time: /^\d\d:\d\d(?::\d\d)?$/,
	"datetime-local": /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?$/,
	month: /^\d{4}-\d\d$/,
	week: /^\d{4}-W\d\d$/
};
function isDateInput(type) {
	return type !== void 0 && Object.hasOwn(FORMS, type);
}
async function toInputValue(text, type, now = new Date()) {
	const written = text.trim();
	if (written === "" || FORMS[type]?.test(written)) return written;
	const { casual, GB } = await Promise.resolve().then(() => require("./npm.chrono-node.locales.en.index.js"));
	const [result] = (/^\d\d?\.\d\d?\./.test(written) ? GB : casual).parse(written, now);
	const leftOver = result && written.replace(result.text, "").replace(/\b(?:on|at|the)\b|[\s,.]/gi, "");
	if (!result || leftOver || result.end) return void 0;
	const { start } = result;
	const part = (name, width = 2) => `${start.get(name)}`.padStart(width, "0");
	const month = `${part("year", 4)}-${part("month")}`;
	const hasDay = start.isCertain("day") || start.isCertain("weekday");
	const hasTime = start.isCertain("hour") || /noon|midnight/i.test(written);
	const seconds = start.get("second") && /:\d\d:\d\d/.test(written) ? `:${part("second")}` : "";
	const [date, time] = [`${month}-${part("day")}`, `${part("hour")}:${part("minute")}${seconds}`];
	if (type === "month") return start.isCertain("month") ? month : void 0;
	if (type === "time") return hasTime ? time : void 0;
	if (!hasDay) return void 0;
	if (type === "week") return isoWeekOf(date);
	return type === "date" ? date : hasTime ? `${date}T${time}` : void 0;
}
function isoWeekOf(date) {
	const thursday = new Date(`${date}T00:00Z`);
	thursday.setUTCDate(thursday.getUTCDate() + 4 - (thursday.getUTCDay() || 7));
	const year = thursday.getUTCFullYear();
	return `${year}-W${`${Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / 6048e5) + 1}`.padStart(2, "0")}`;
}
// src/locate/likely.ts
const BUSY_SIGN = /spinner|loader|loading|progress/i;
const UNNAMED = [
	"dialog",
	"alert",
	"toast",
	"form",
	"table",
	"list",
	"menu",
	"image",
	"frame"
];
const LITERAL = [
	"row",
	"item",
	"cell",
	"option"
];
const AREAS = [
	"section",
	"navigation",
	"header",
	"footer",
	"heading",
	"text",
	"element"
];
const LINKING = require_words.wordSet("and or of for to in on with by from at");
const OWN_PURPOSE = /^(?:login|logout|register|search|filter|subscribe)$/;
const SHORTEST_STEM = 5;
function findLikely(target, tree) {
	const { name, role, noun = "" } = target;
	if (!name || name.quoted || !role || target.containing || target.selector || LITERAL.includes(role)) return void 0;
	const index = require_tone.indexOf(tree);
	const sort = {
		...target,
		name: void 0,
		ordinal: void 0
	};
	if (role === "element" && BUSY_SIGN.test(`${name.text} ${noun}`)) return require_find.findPossible({
		...sort,
		noun: "spinner"
	}, tree)[0];
	const described = tellingWords(require_words.wordsOf(name.text));
	const isOverlay = role === "dialog" || role === "alert" || role === "toast";
	if (role !== "dialog" && isOverlay && described.every((word) => require_tones.TONES.some((tone) => tone === word))) return void 0;
	if (isOverlay) return require_find.findPossible(sort, tree)[0];
	const isArea = UNNAMED.includes(role) || AREAS.includes(role);
	const byWords = require_find.findPossible(sort, tree).find((node) => wordsFor(node, role, index).some((own) => isArea ? overlaps(own, described, role) : abridges(own, described)));
	const kin = UNNAMED.includes(role) || role === "element" && noun !== "" || /banner|drawer|side/.test(noun) ? require_find.findAll(sort, tree).find((node) => !isOther(node, described, index)) : void 0;
	const maySlide = role === "section" && /drawer|pane|side/.test(noun);
	return byWords ?? kin ?? (maySlide ? require_find.findAll({
		role: "dialog",
		relations: target.relations
	}, tree)[0] : void 0);
}
function fitsWell(query, tree) {
	const request = {
		query,
		intent: "read",
		index: require_tone.indexOf(tree),
		lenient: false
	};
	return require_find.findAll(query, tree).some((node) => (require_describe.roleCost(node, request) ?? 0) < require_describe.COSTS.plain && !isOtherSort(node, query));
}
function isOtherSort({ role }, query) {
	return query.role === "section" && /^(?:list|menu|navigation)$/.test(role);
}
function tellingWords(words) {
	return require_meaning.meaningOf(words).filter((word) => !LINKING.has(word));
}
function wordsFor(node, role, index) {
	const isWorded = role === "text" || role === "heading" || !AREAS.includes(role);
	const labels = index.memo(require_tone.labelsOf, node).filter(({ text }) => isWorded || text !== index.textOf(node));
	const identifiers = [node.id, node.testId].flatMap((name) => name ? [require_words.identifierWords(name)] : []);
	return [...labels.map(({ text }) => require_words.wordsOf(text)), ...identifiers].map(tellingWords);
}
function overlaps(own, described, role) {
	const shared = described.filter((word) => own.some((other) => isAkin(word, other)));
	return role === "text" ? shared.length === described.length : shared.length > 0 && !differs(own, described);
}
function abridges(own, described) {
	const within = (part, whole) => part.length > 0 && part.every((word) => whole.some((other) => isAkin(word, other)));
	return within(described, own) || within(own, described) && within(described.filter(require_meaning.isDecisive), own);
}
function differs(own, described) {
	const hasMore = (words, others) => words.some((word) => require_meaning.isDecisive(word) && !others.includes(word));
	return hasMore(own, described) && hasMore(described, own);
}
function isAkin(a, b) {
	const [short, long] = a.length < b.length ? [a, b] : [b, a];
	const stem = short.replace(/(?:e|er|ing|ed|ion)$/, "");
	return a === b || stem.length >= SHORTEST_STEM && long.startsWith(stem);
}
function isOther(node, described, index) {
	const isChrome = ({ role }) => /^(?:navigation|banner|contentinfo|search|menubar)$/.test(role);
	if (node.role !== "menu" && index.closest(node, isChrome)) return true;
	if (node.role !== "form") return false;
	const parts = index.subtreeOf(node).filter(({ visible }) => visible);
	const fields = parts.filter((part) => require_shape.isField(part) && !require_shape.isToggle(part));
	if (!parts.some(require_shape.isField) || fields.length === 1 && fields[0]?.role === "searchbox") return true;
	const purposes = parts.flatMap(({ type, name = "" }) => type === "submit" ? require_meaning.meaningOf(require_words.wordsOf(name)) : []);
	return !described.some((word) => /^(?:auth|credential|regist|newsletter|subscri)/.test(word)) && purposes.some((word) => OWN_PURPOSE.test(word));
}
// src/engine/ui/checks/finding.ts
const MATCHES = {
	contains: "contain",
	equals: "be",
	startsWith: "start with",
	endsWith: "end with",
	matches: "match"
};
const COMPARISONS = {
	eq: {
		words: "",
		test: (actual, wanted) => actual === wanted
	},
	gt: {
		words: "more than ",
		test: (actual, wanted) => actual > wanted
	},
	gte: {
		words: "at least ",
		test: (actual, wanted) => actual >= wanted
	},
	lt: {
		words: "less than ",
		test: (actual, wanted) => actual < wanted
	},
	lte: {
		words: "at most ",
		test: (actual, wanted) => actual <= wanted
	}
};
function findingOf(truth, { negated }, words) {
	const expected = `${negated ? "not " : ""}${words.claim}`;
	const verb = words.claim.startsWith("be ") ? "is" : "does";
	return {
		holds: truth !== negated,
		byAbsence: negated,
		explain: () => ({
			message: `${words.subject} should ${expected}, and it ${verb}${negated ? "" : " not"}.`,
			expected: expected.replace(/^(not )?be /, "$1"),
			actual: words.actual(),
			nearest: negated ? void 0 : words.nearest?.()
		})
	};
}
function cannotTell(message, hint) {
	return {
		holds: void 0,
		explain: () => ({
			message,
			hint
		})
	};
}
function claimOf(match, { text }) {
	return `${MATCHES[match]} "${text}"`;
}
// src/english/purposes.ts
const PURPOSES = [
	{
		named: require_qualities.words("welcome/greeting"),
		opens: require_qualities.words("hello/hi/hey/howdy/greetings | good morning/afternoon/evening"),
		says: require_qualities.words("signed/logged in as")
	},
	{
		named: require_qualities.words("confirmation/success/thank/thanks/thank-you"),
		opens: require_qualities.words("thank/thanks"),
		says: require_qualities.words("successfully | has/have been placed/confirmed/received/sent/saved"),
		tone: "success"
	},
	{
		named: require_qualities.words("error/failure/validation"),
		opens: require_qualities.words("invalid/incorrect/wrong/sorry/oops | unable/failed to"),
		says: require_qualities.words("went wrong"),
		tone: "error"
	},
	{
		named: require_qualities.words("empty/empty-state/no-result/no-results/no-data/no-items/no-match/no-matches | no result/results/data/item/items/match/matches"),
		opens: require_qualities.words(`sorry/oops? there are/is no | sorry/oops? nothing here/found/to/matched/matches | sorry/oops? no/0 results/matches/records/rows/data`),
		says: require_qualities.words("is empty"),
		denies: require_qualities.words("yet/found/available | to show/display")
	},
	{
		named: require_qualities.words("loading/busy"),
		opens: require_qualities.words("please wait | one moment | just a moment/sec/second | fetching")
	}
];
const FAREWELL = require_qualities.words("thank/thanks you? for visiting");
const DENIAL = require_qualities.words("sorry/oops? no");
const NOT_YET = require_qualities.words("haven't");
function purposesNamedBy(description) {
	return PURPOSES.filter(({ named }) => named.occursIn(require_qualities.plainSpan(description)));
}
function isWordedFor({ opens, says, denies }, text) {
	const span = require_qualities.plainSpan(text);
	const denied = DENIAL.after(span) ?? NOT_YET.cuts(span)[0]?.right ?? [];
	return Boolean(opens.at(span) && !FAREWELL.at(span) || says?.occursIn(span) || denies?.occursIn(denied));
}
// src/engine/ui/checks/purposes.ts
const LONGEST_MESSAGE = 200;
function findByPurpose(target, tree) {
	const { name, role, noun = "" } = target;
	if (!name || name.quoted || role !== "text" || target.containing || target.selector) return void 0;
	const purposes = purposesNamedBy(`${name.text} ${noun}`);
	if (purposes.length === 0) return void 0;
	const index = require_tone.indexOf(tree);
	const holders = index.nodes.filter((run) => run.role === "text" && run.visible && run.name !== " " && purposes.some((purpose) => serves(run, purpose, index))).map((run) => run.inline && index.parentOf(run) || run);
	return require_describe.withinScope(holders, {
		query: target,
		intent: "read",
		index,
		lenient: true
	})[0];
}
function serves(node, purpose, index) {
	const cell = index.closest(node, require_shape.isCell);
	const isData = cell !== void 0 && index.parentOf(cell)?.children.filter(require_shape.isCell).length !== 1;
	const text = index.lineOf(node);
	if (text.length > LONGEST_MESSAGE || isData || index.closest(node, require_shape.isControl)) return false;
	if (isWordedFor(purpose, text)) return true;
	const message = index.closest(node, (outer) => require_tone.isMessage(outer, index) || !index.textOf(outer, LONGEST_MESSAGE));
	const { tone } = purpose;
	return tone !== void 0 && message !== void 0 && require_tone.hasTone(message, tone, index) === true;
}
// src/engine/ui/checks/doubts.ts
function findLostAnchor(target, tree) {
	for (const { anchor } of (target.anyOf ?? [target]).flatMap(({ relations = [] }) => relations)) {
		const found = require_find.find(anchor, tree, "scope");
		if (found.outcome !== "none" || require_find.findAll(anchor, tree).length > 0) continue;
		return {
			holds: void 0,
			missing: true,
			explain: () => require_navigate.explainMiss(found, anchor)
		};
	}
}
function explainUncertainAbsence(node, target, text, { tree, negated }) {
	if (node.options?.some(({ label }) => require_text.matchesText(label, text))) {
		const hint = `Say which is meant: that it has the option "${text.text}", or that "${text.text}" is selected in it.`;
		return cannotTell(`The ${require_summary.summarise(node)} offers "${text.text}", and shows "${require_navigate.contentOf(node)}".`, hint);
	}
	if (!negated) return void 0;
	if (!target.role && require_navigate.isOnlyCaption(node, target, tree)) return cannotTell(`The ${require_summary.summarise(node)} is only a caption, so nothing can be missing from it.`, "Name the list, table or section that it stands for.");
	const index = require_tone.indexOf(tree);
	const field = index.subtreeOf(node).find((one) => one.visible && one.editable && require_text.matchesText(one.value ?? "", text));
	return field && index.closest(field, ({ role }) => role === "cell" || role === "listitem") ? cannotTell(`"${text.text}" is in the ${require_summary.summarise(field)} there.`) : void 0;
}
function doubtDescription(target, { tree, scenario }) {
	for (const choice of target.anyOf ?? [target]) {
		const other = scenario.subjects.some(({ query, ref }) => ref && JSON.stringify(query) === JSON.stringify(choice)) ? void 0 : findLikely(choice, tree) ?? findByPurpose(choice, tree);
		if (!other || scenario.earlier.some((screen) => fitsWell(choice, screen))) continue;
		const example = `the "${choice.name?.text}" ${choice.noun ?? choice.role}`;
		return cannotTell(`The ${require_summary.summariseIn(other, require_tone.indexOf(tree))} is showing, and may be the ${require_summary.summariseQuery(choice)}.`, `If another is meant, quote its title or its text as the page has it: ${example}.`);
	}
}
function doubtCount({ relations = [] }, nodes, tree) {
	const index = require_tone.indexOf(tree);
	for (const { kind, anchor } of relations) {
		const found = kind === "inside" && nodes.length > 1 ? require_find.find(anchor, tree, "scope") : void 0;
		if (found?.outcome !== "several") continue;
		const holders = found.nodes.filter((holder) => nodes.some((node) => index.contains(holder, node)));
		if (holders.length > 0 && !holders.some((holder) => nodes.every((node) => index.contains(holder, node)))) return {
			holds: void 0,
			explain: () => require_navigate.explainMiss(found, anchor)
		};
	}
}
function doubtResults({ noun, name, relations }, tree) {
	if (!noun?.endsWith("result") || name || relations) return void 0;
	const notice = findByPurpose({
		role: "text",
		name: {
			text: "no results",
			quoted: false
		}
	}, tree);
	return notice && cannotTell(`The page says "${require_navigate.contentOf(notice)}", so its items may not be results.`, "Name the list that holds them: there are 2 results in the \"Matches\" list.");
}
// src/engine/ui/steps/remember.ts
async function remember({ scenario, step, action, scope }) {
	const { name, what, target } = step;
	if (what === "literal") {
		scope.remembered.set(name, scope.evaluate(action.step.kind === "remember" && action.step.value || ""));
		return;
	}
	const read = await require_navigate.poll(scenario, { selectors: target ? require_find.selectorsOf(target) : [] }, (sample) => {
		const { tree, activity } = sample;
		if (require_navigate.isCatchingUp(sample)) return require_navigate.notYet;
		if (activity.unreachable) return () => require_navigate.withPageContext(scenario, require_navigate.notYet(), sample);
		if (what === "url" || what === "title") return { done: tree[what] ?? "" };
		if (!target) return require_failure.fail("This step does not say what to remember.");
		if (what === "count") return { done: `${require_find.findAll(target, tree).length}` };
		const outcome = what === "list" ? readList(target, tree) : readValue(scenario, what, target, tree);
		return "done" in outcome ? outcome : async () => require_navigate.withPageContext(scenario, await outcome(), sample);
	});
	const list = Array.isArray(read) ? read : void 0;
	scope.remembered.set(name, {
		text: list?.join(", ") ?? `${read}`,
		list,
		sources: []
	});
}
async function runScript(context) {
	const { scenario, step } = context;
	await require_navigate.lookWhenReady(scenario);
	if (await scenario.act(() => evaluate(context, step.code), { opens: true }) === false) require_failure.fail("The JavaScript gave false.");
}
async function evaluate({ scenario, scope }, code) {
	const { read, set } = require_walk.variablesInCode(code);
	const given = Object.fromEntries([...read, ...set].flatMap((name) => {
		const value = scope.find(name);
		return value ? [[name, value.text]] : [];
	}));
	const outcome = await require_navigate.browserOf(scenario).evaluate(code, given);
	if ("threw" in outcome) return require_failure.fail(`The JavaScript threw: ${outcome.threw}`);
	for (const [name, text] of Object.entries(outcome.vars)) if (text !== given[name]) scope.remembered.set(name, {
		text,
		sources: read
	});
	return outcome.value;
}
async function takeScreenshot({ scenario, step }) {
	await require_navigate.lookWhenReady(scenario);
	const content = await scenario.driver.screenshot();
	const name = step.name?.replace(/\.png$/i, "") ?? `line-${scenario.report.line}`;
	const kept = scenario.options.keep?.({
		kind: "screenshot",
		extension: "png",
		content
	}, name);
	if (kept) scenario.report.attachments = [...scenario.report.attachments ?? [], kept];
}
function readList(target, tree) {
	const items = require_navigate.listOf(target, tree);
	return items.length > 0 ? { done: items } : () => ({ message: `There is no ${require_summary.summariseQuery(target)} to remember.` });
}
function readValue(scenario, what, target, tree) {
	const found = require_navigate.findReadable(target, tree);
	if (found.outcome !== "one") return () => require_navigate.explainMiss(found, target);
	const content = require_describe.afterCaption(require_navigate.contentOf(found.node), target.name) ?? require_navigate.contentOf(found.node);
	const text = `${(what === "text" ? content : what === "number" ? require_navigate.numberIn(content) : require_navigate.stateOf(found.node)) ?? ""}`;
	if (!text) return () => ({ message: `The ${require_summary.summarise(found.node)} has no ${what} to remember.` });
	scenario.mention(target, found.node);
	return { done: text };
}
// src/engine/ui/checks/events.ts
const CONCERNS = {
	js: "JavaScript error",
	hydration: "Hydration error",
	console: "Console error",
	alerts: "Error alert",
	requests: "Failed request"
};
const judgeToast = ({ text }, context) => {
	const { scenario, tree, negated } = context;
	return judgeShown("A toast", noticesOf(scenario, tree, "toast", !negated), text, context);
};
const judgeDialog = ({ text }, context) => {
	const { scenario, tree, negated } = context;
	const { dialogs, marks } = scenario;
	const drawn = require_tone.indexOf(tree).elements.filter((node) => node.visible && require_shape.isDialog(node));
	const answered = dialogs.slice(marks.dialogs).flatMap((one) => negated && one.byStep ? [] : [one.text]);
	return judgeShown("A dialog", [...drawn.map(require_text.visibleText), ...answered], text, context);
};
const judgeDownload = async ({ name, content }, context) => {
	const { scenario } = context;
	const recent = require_navigate.browserOf(scenario).downloads().slice(scenario.marks.downloads);
	const isNamed = (file) => !name || require_text.matchesPart(file, name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains");
	const named = recent.filter((download) => isNamed(download.name));
	const files = await Promise.all(named.map((download) => download.content()));
	const found = files.some((file) => file && (!content || require_text.matchesText(file.toString("utf8"), content)));
	const truth = found || context.negated && files.some((file) => !file);
	if (found) scenario.noteChecked();
	const subject = [
		"A file",
		name && `named "${name.text}"`,
		content && `holding "${content.text}"`
	].filter(Boolean);
	const actual = () => recent.map((download) => download.name).join(", ") || "no download";
	return findingOf(truth, context, {
		subject: subject.join(" "),
		claim: "be downloaded",
		actual
	});
};
const judgeTab = async ({ text }, context) => {
	const { scenario } = context;
	const opened = (await require_navigate.browserOf(scenario).tabs()).filter(({ serial }) => serial > scenario.marks.tabs);
	const finding = judgeShown("A new tab", await Promise.all(opened.map(async (tab) => {
		const seen = text && await tab.snapshot();
		return `${tab.title} ${tab.url} ${seen ? require_text.visibleText(seen.root) : ""}`;
	})), text, context, require_text.matchesPart);
	if (finding.holds && !context.negated) scenario.noteChecked();
	return finding;
};
async function judgePopupWindow(target, context) {
	const { role, noun = "", ...description } = target;
	if (role !== "dialog" || !/^pop.?up/.test(noun) || Object.keys(description).length > 0) return void 0;
	for (const tab of await context.scenario.driver.browsing?.tabs() ?? []) {
		if (tab.current || !await tab.isPopup()) continue;
		return findingOf(true, context, {
			subject: "A popup",
			claim: "be open",
			actual: () => `the window ${tab.url}`
		});
	}
}
const judgeHealth = ({ concerns, ignore = [] }, { scenario, tree }) => {
	const alerts = noticesOf(scenario, tree, "error", true).map((message) => ({
		concern: "alerts",
		message
	}));
	const wanted = concerns.includes("js") ? [...concerns, "hydration"] : concerns;
	const faults = [...scenario.driver.health(), ...alerts].filter(({ concern }) => wanted.includes(concern)).filter(({ message }) => !require_ignore.isIgnored(message, [...ignore, ...scenario.settings.ignore]));
	const lines = [...new Set(faults.map(({ concern, message }) => `${CONCERNS[concern]}: ${require_navigate.excerpt(message)}`))];
	const problem = {
		message: `${lines[0]}${lines.length > 1 ? ` (and ${lines.length - 1} more)` : ""}`,
		expected: `no ${concerns.map((concern) => CONCERNS[concern].replace(/^[^J]/, (x) => x.toLowerCase())).join(", no ")}`,
		actual: lines.slice(0, 10).join("\n"),
		hint: "To pass over one that is known, list some of its text under \"ignore\" in the frontmatter or the config."
	};
	return {
		holds: lines.length === 0,
		byAbsence: true,
		final: lines.length > 0,
		explain: () => problem
	};
};
const judgeScript = async ({ code }, context) => {
	try {
		const value = await evaluate(context, code);
		const actual = () => JSON.stringify(value) ?? "undefined";
		return findingOf(Boolean(value), context, {
			subject: "What the JavaScript gives",
			claim: "be true",
			actual
		});
	} catch (error) {
		if (error instanceof require_failure.StepFailure) return cannotTell(error.message);
		throw error;
	}
};
function judgeShown(what, texts, text, context, matches = require_text.matchesText) {
	const truth = texts.some((shown) => !text || matches(shown, text));
	const actual = () => [...new Set(texts)].map(require_navigate.excerpt).join("\n") || "none";
	return findingOf(truth, context, {
		subject: text ? `${what} saying "${text.text}"` : what,
		claim: "be shown",
		actual
	});
}
function noticesOf(scenario, tree, kind, alsoGone) {
	const gone = alsoGone && scenario.driver.browsing?.notices().seen.slice(scenario.marks.notices) || [];
	return [...require_tone.noticesIn(require_tone.indexOf(tree)), ...gone].filter((notice) => notice.kind === kind).map(({ text }) => text);
}
// src/scene/states.ts
const DISABLED = require_words.wordSet("disabled");
const SELECTED = require_words.wordSet("selected active current checked chosen on");
const UNSELECTED = require_words.wordSet("unselected inactive unchecked off");
const INVALID = require_words.wordSet("invalid error danger");
const DENIALS = require_words.wordSet("not no non un");
const DEEPEST_FIELD = 4;
function isDisabled(node, index) {
	const holders = require_shape.isField(node) && node.tag === "input" ? [] : [node, ...wrappersOf(node, index)];
	return node.disabled === true || holders.some((holder) => holder.disabled || hasMark(holder, DISABLED));
}
function isChecked(node, index) {
	const own = node.checked ?? node.selected ?? soleToggleIn(node, index)?.checked;
	return own === "mixed" ? void 0 : own;
}
function isSelected(node, index) {
	const own = markedSelection(node, index);
	if (own !== void 0) return own;
	const whole = wrappersOf(node, index).at(-1) ?? node;
	const peers = index.parentOf(whole)?.children.filter((peer) => peer !== whole && peer.visible && peer.tag === whole.tag) ?? [];
	const namesakeIn = (peer) => index.subtreeOf(peer).find(({ tag }) => tag === node.tag) ?? peer;
	if (peers.some((peer) => markedSelection(namesakeIn(peer), index))) return false;
	const look = lookOf$1(whole, index);
	return peers.length === 0 || peers.some((peer) => lookOf$1(peer, index) === look) ? false : void 0;
}
function isExpanded(node, index) {
	const opener = index.subtreeOf(node).find(({ expanded }) => expanded !== void 0);
	if (opener && index.spanOf(opener)[0] - index.spanOf(node)[0] <= 1) return opener.expanded;
	const outer = index.closest(node, ({ expanded }) => expanded !== void 0);
	return outer && index.spanOf(node)[0] - index.spanOf(outer)[0] <= 1 ? outer.expanded : void 0;
}
function isInvalid(node, index) {
	if (!require_shape.isField(node)) return void 0;
	if (node.invalid || require_tone.errorsOf(node, index).length > 0) return true;
	const holdsOther = (outer) => index.subtreeOf(outer).some((part) => part !== node && part.visible && require_shape.isField(part));
	return [node, ...index.ancestorsOf(node).slice(0, DEEPEST_FIELD).filter((outer) => outer.role === "generic" && !holdsOther(outer))].some((holder) => hasMark(holder, INVALID) && !holder.classes?.includes("ng-untouched"));
}
function isRequired(node) {
	return require_shape.isField(node) ? node.required === true || /^\s*\*|\*\s*$/.test(node.label ?? "") : void 0;
}
function markedSelection(node, index) {
	const holders = [node, ...wrappersOf(node, index)];
	const toggle = node.role === "row" || node.tag === "label" ? index.subtreeOf(node).find(require_shape.isToggle) : void 0;
	const stated = [...holders, ...toggle ? [toggle] : []].flatMap(({ selected, checked }) => [selected, checked]);
	if (stated.includes(true)) return true;
	if (node.role === "treeitem" ? node.selected === false : stated.includes(false)) return false;
	if (holders.some((holder) => hasMark(holder, SELECTED))) return true;
	return holders.some((holder) => hasMark(holder, UNSELECTED)) ? false : void 0;
}
function wrappersOf(node, index) {
	const wrappers = [];
	const own = new Set(index.subtreeOf(node));
	for (const outer of index.ancestorsOf(node).slice(0, DEEPEST_FIELD)) {
		const isOther = (part) => part.visible && !own.has(part) && require_shape.isControl(part) && !index.contains(part, node);
		if (index.textOf(outer) !== index.textOf(node) || outer.tag === "body" || index.subtreeOf(outer).some(isOther)) break;
		wrappers.push(outer);
	}
	return wrappers;
}
function hasMark({ classes = [], marks = [] }, words) {
	const says = (name) => {
		const [last = "", before = ""] = require_words.identifierWords(name).toReversed();
		return words.has(last) && !DENIALS.has(before) && !name.includes(":");
	};
	return marks.some(says) || classes.some(says);
}
function soleToggleIn(node, index) {
	const [toggle, ...more] = index.subtreeOf(node).filter(require_shape.isToggle);
	return more.length === 0 && node.role !== "row" ? toggle : void 0;
}
function lookOf$1(node, index) {
	const parts = [...new Set([node, index.parentOf(index.sourceOfText(node)) ?? node])].filter((part) => index.contains(node, part));
	return JSON.stringify(parts.map(({ fill, ink, bold, faint, boxed }) => [
		fill,
		ink,
		bold,
		faint,
		boxed
	]));
}
// src/engine/ui/checks/states.ts
const STATES = {
	enabled: (node, index) => !isDisabled(node, index),
	disabled: isDisabled,
	loaded: (node) => node.role === "img" ? !node.blank : void 0,
	checked: isChecked,
	selected: isSelected,
	focused: (node, index) => index.subtreeOf(node).some(({ focused }) => focused),
	empty: isEmpty,
	expanded: isExpanded,
	collapsed: (node, index) => isExpanded(node, index) === void 0 ? void 0 : !isExpanded(node, index),
	editable: (node) => node.editable === true && !node.disabled,
	readonly: (node) => require_shape.isTextField(node) ? node.editable !== true : void 0,
	required: isRequired,
	invalid: isInvalid
};
function isEmpty(node, index) {
	if (node.filled || node.choices) return false;
	if (node.options) return node.options.every(({ selected, value }) => !selected || value === "");
	if (require_navigate.isCollection(node)) return require_navigate.itemsOf(node, index.tree).length === 0;
	if (require_shape.isField(node)) return require_navigate.contentOf(node) === "";
	return require_text.visibleText(node) === "" && !index.subtreeOf(node).slice(1).some((part) => require_describe.isIcon(part) || Boolean(part.value));
}
// src/engine/ui/checks/toned.ts
const IN_PROGRESS = /^\w+ing\b(?!.*ed\b)|please wait|\.\.\.$/i;
function keepToTone(found, target, context) {
	const tone = require_describe.toneNamedBy(target);
	if (!tone) return found;
	const index = require_tone.indexOf(context.tree);
	const counts = (node) => {
		return tone === "success" && node.role === "status" && require_tone.presentationOf(node, index).marked === void 0 ? !isMereStatus(node, context) : context.negated;
	};
	return found.filter((node) => require_tone.hasTone(node, tone, index) ?? counts(node));
}
function isMereStatus(node, { tree, scenario }) {
	const text = require_tone.indexOf(tree).textOf(node);
	const wasThere = (screen) => require_text.showsText(screen.root, {
		text,
		quoted: true
	});
	return IN_PROGRESS.test(text) || scenario.earlier.length > 0 && scenario.earlier.every(wasThere);
}
// src/engine/ui/checks/elements.ts
const judgeText = ({ text, match, target }, context) => {
	const { tree, negated } = context;
	const nearest = (node) => () => require_navigate.nearestTexts(text.text, node, tree);
	if (match !== "equals" && require_words.normalise(text.text) === "") return cannotTell("The text to look for is empty.");
	if (target) return judgeEach(target, require_navigate.findReadable(target, tree), context, (node) => {
		if (node.filled) return hiddenValue(node);
		const words = {
			subject: `The ${require_summary.summariseQuery(target)}`,
			claim: claimOf(match, text),
			nearest: nearest(node)
		};
		if (node.choices) return findingOf(require_navigate.valuesOf(node, tree).some((value) => require_text.matchesText(value, text, match)), context, {
			...words,
			actual: () => require_navigate.contentOf(node)
		});
		const parts = require_navigate.partsHeldBy(node, target, tree) ?? [node];
		const shows = (part) => {
			const figure = require_describe.afterCaption(require_navigate.contentOf(part), target.name);
			return require_text.showsText(part, text, match) || figure !== void 0 && require_text.matchesText(figure, text, match);
		};
		const truth = match === "contains" || negated ? parts.some(shows) : parts.length > 0 && parts.every(shows);
		const doubt = !truth && match === "contains" && parts[0] === node && explainUncertainAbsence(node, target, text, context);
		const actual = () => require_navigate.excerpt(parts.map(require_navigate.contentOf).join(", "));
		return doubt || findingOf(truth, context, {
			...words,
			actual
		});
	});
	const elements = () => require_tone.indexOf(tree).elements;
	const shownIn = (node) => node.visible && node.value === void 0 && require_text.showsText(node, text, match);
	const truth = match === "contains" ? require_text.showsText(tree.root, text) : elements().some(shownIn);
	if (negated && !truth && elements().some((node) => node.unread && node.box.y < tree.viewport.height)) return cannotTell(`"${text.text}" may be in a frame that could not be read.`);
	const actual = () => require_navigate.excerpt(require_text.visibleText(truth && elements().findLast(shownIn) || tree.root));
	return findingOf(truth, context, {
		subject: `"${text.text}"`,
		claim: "be visible",
		actual,
		nearest: nearest(tree.root)
	});
};
const judgeVisible = async (condition, context) => {
	const { tree, negated } = context;
	const window = await judgePopupWindow(condition.target, context);
	if (window) return window;
	const target = require_navigate.besideField(condition.target);
	const pinned = require_pronouns.isPinned(target) && require_pronouns.findMeant(target, tree, "read");
	const same = pinned && pinned.outcome === "one" && pinned.node.visible && !negated ? [pinned.node] : [];
	const offering = require_navigate.nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
	const fitting = keepToTone(negated ? require_find.findPossible(target, tree) : require_find.findAll(target, tree), target, context);
	const [node] = [
		...same,
		...fitting,
		...offering
	];
	const lost = !node && (findLostAnchor(target, tree) ?? (negated && doubtDescription(target, context)));
	if (lost) return lost;
	const nearest = () => {
		const found = require_find.find(target, tree, "read");
		return found.outcome === "none" ? found.nearest.map((one) => require_summary.summarise(one) + (one.visible ? "" : " (hidden)")) : [];
	};
	const words = {
		subject: `The ${require_summary.summariseQuery(target)}`,
		claim: "be visible",
		nearest
	};
	return {
		...findingOf(node !== void 0, context, {
			...words,
			actual: () => node ? require_summary.summarise(node) : "none"
		}),
		node
	};
};
const judgeState = ({ target, state }, context) => judgeEach(target, findControl(target, context, state), context, (node) => {
	const option = state === "selected" && node.options?.find(({ label }) => isNamed(label, target));
	const cells = state === "empty" && target.role === "column" ? require_navigate.partsHeldBy(node, target, context.tree) : void 0;
	if (cells?.length === 0) return cannotTell(`No cell is seen under the ${require_summary.summarise(node)}.`, "Check that the table has no rows.");
	const isSo = (part) => STATES[state](part, require_tone.indexOf(context.tree));
	const truth = option ? option.selected === true : cells?.every(isSo) ?? isSo(node);
	if (truth === void 0) return cannotTell(`The ${require_summary.summarise(node)} does not say whether it is ${state}.`);
	const actual = () => state === "empty" ? require_navigate.excerpt((cells ?? [node]).map(require_navigate.contentOf).join(" ")) : `${truth ? "" : "not "}${state}`;
	const finding = findingOf(truth, context, {
		subject: `The ${require_summary.summarise(node)}`,
		claim: `be ${state}`,
		actual
	});
	return state === "empty" ? {
		...finding,
		byAbsence: !context.negated && !require_shape.isField(node)
	} : finding;
});
const judgeValue = ({ target, text, match }, context) => judgeEach(target, findControl(target, context), context, async (node) => {
	if (node.filled) return hiddenValue(node);
	const date = isDateInput(node.type) ? await toInputValue(text.text, node.type) : void 0;
	const cells = target.role === "column" ? require_navigate.partsHeldBy(node, target, context.tree) : void 0;
	const values = (cells ?? [node]).flatMap((part) => require_navigate.valuesOf(part, context.tree));
	const truth = values.some((value) => value === date || require_text.matchesText(value, text, match));
	const isListed = node.choices?.some((shown) => shown.split(", ").some((part) => require_text.matchesText(part, text, match)));
	if (!truth && isListed) return cannotTell(`The ${require_summary.summarise(node)} shows "${require_navigate.contentOf(node)}", which may be several choices.`);
	return findingOf(truth, context, {
		subject: `The ${require_summary.summarise(node)}`,
		claim: claimOf(match, text),
		actual: () => require_navigate.excerpt(cells ? values.join(", ") : values[0] ?? "")
	});
});
const judgeAttribute = ({ target, name, text, match }, context) => judgeEach(target, require_pronouns.findMeant(target, context.tree, "value"), context, async (node) => {
	const value = await require_navigate.browserOf(context.scenario).attribute(node, name);
	const values = name === "class" && match !== "matches" ? [value ?? "", ...(value ?? "").split(/\s+/)] : [value ?? ""];
	const how = name === "class" && match === "contains" ? "equals" : match;
	return findingOf(value !== void 0 && (!text || values.some((one) => require_text.matchesPart(one, text, how))), context, {
		subject: `The ${name} attribute of the ${require_summary.summarise(node)}`,
		claim: text ? claimOf(match, text) : "be set",
		actual: () => value ?? "not set"
	});
});
const judgeCount = ({ target, comparison, count }, context) => {
	const { tree } = context;
	const wanted = require_navigate.numberIn(count);
	if (wanted === void 0) return cannotTell(`"${count}" is not a number.`);
	const drawn = require_find.findAll(target, tree);
	const nodes = drawn.length > 0 ? drawn : require_navigate.nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
	const lost = nodes.length === 0 ? findLostAnchor(target, tree) : doubtCount(target, nodes, tree);
	if (lost) return lost;
	const { words, test } = COMPARISONS[comparison];
	const finding = findingOf(test(nodes.length, wanted), context, {
		subject: `The number of "${require_summary.summariseQuery(target)}" elements`,
		claim: `be ${words}${wanted}`,
		actual: () => `${nodes.length}`,
		nearest: () => nodes.slice(0, 5).map(require_summary.summarise)
	});
	return finding.holds && (nodes.length === 0 ? doubtDescription(target, context) : doubtResults(target, tree)) || {
		...finding,
		byAbsence: context.negated || !comparison.startsWith("g")
	};
};
const judgeNumber = ({ target, comparison, number }, context) => judgeEach(target, require_navigate.findReadable(target, context.tree), context, (node) => {
	const [actual, wanted] = [require_navigate.numberShownBy(node), require_navigate.numberIn(number)];
	if (wanted === void 0) return cannotTell(`"${number}" is not a number.`);
	if (actual === void 0) return cannotTell(`The ${require_summary.summarise(node)} shows no number.`);
	const { words, test } = COMPARISONS[comparison];
	const subject = `The ${require_summary.summariseQuery(target)}`;
	return findingOf(test(actual, wanted), context, {
		subject,
		claim: `be ${words}${wanted}`,
		actual: () => `${actual}`
	});
});
const judgeList = ({ target, name }, context) => {
	const { text, list = [text] } = context.scope.get(name);
	const items = require_navigate.listOf(target, context.tree);
	if (require_find.findAll(target, context.tree).length === 0) return {
		...cannotTell(`There is no ${require_summary.summariseQuery(target)} on the screen.`),
		missing: true
	};
	return {
		...findingOf(items.length === list.length && items.every((item, index) => item === list[index]), context, {
			subject: `The ${require_summary.summariseQuery(target)}`,
			claim: `be ${list.join(", ")}`,
			actual: () => items.join(", ")
		}),
		byAbsence: true
	};
};
async function judgeEach(target, found, { negated, action, tree }, judge) {
	if (found.outcome === "none") return {
		holds: void 0,
		missing: true,
		explain: () => require_navigate.explainMiss(found, target)
	};
	const nodes = found.outcome === "one" ? [found.node] : found.nodes;
	const findings = await Promise.all(nodes.map(async (node) => ({
		...await judge(node),
		node
	})));
	const [first] = findings;
	if (first && findings.every(({ holds }) => holds === first.holds)) return first;
	const decisive = (!target.name || require_describe.findColouredBoxes(target, require_tone.indexOf(tree)).length > 0) && !target.containing && !target.relations && !nodes.some(require_shape.isField) && !nodes.some(({ role }) => role === "button") && findings.find(({ holds }) => holds === !negated);
	const miss = found;
	return decisive || {
		holds: void 0,
		explain: () => require_navigate.explainMiss(miss, target, action.step)
	};
}
function findControl(target, { tree, scenario }, state) {
	const index = require_tone.indexOf(tree);
	const offering = index.elements.filter((node) => node.visible && node.options?.some((x) => isNamed(x.label, target)));
	const found = state === "empty" ? require_navigate.findReadable(target, tree) : require_pronouns.findMeant(target, tree, "value");
	const isOwn = found.outcome === "one" && require_shape.isToggle(found.node);
	if (state === "selected" && offering.length === 1 && offering[0] && !isOwn && !target.relations) return {
		outcome: "one",
		node: offering[0]
	};
	const ref = found.outcome === "none" && !target.relations && scenario.acted.get(JSON.stringify(target));
	const node = ref && scenario.driver.browsing ? index.byRef(ref) : void 0;
	return node?.visible && require_shape.isField(node) ? {
		outcome: "one",
		node
	} : found;
}
function hiddenValue(node) {
	return cannotTell(`What the ${require_summary.summarise(node)} holds cannot be seen.`, "Check that it is empty, or not empty.");
}
function isNamed(label, { name }) {
	return name !== void 0 && require_text.matchesText(label, name, "equals");
}
// src/engine/ui/checks/location.ts
const judgeUrl = ({ text, match }, context) => {
	const { url = "" } = context.tree;
	if (text.text.trim() === "") return cannotTell("The address to look for is empty.");
	const local = url.replace(/^\w+:\/\/[^/]*/, "");
	const forms = match === "contains" || match === "endsWith" ? [url] : [url, local];
	const bare = match === "endsWith" ? [url.replace(/\/$/, "")] : [];
	return findingOf(match === "equals" ? require_grounding.isSameAddress(url, require_grounding.resolveAddress(text.text, /^[#?]/.test(text.text) ? url : require_navigate.baseOf(context.scenario) ?? url)) : [...forms, ...bare].some((form) => [form, require_grounding.decodeAddress(form)].some((one) => require_text.matchesPart(one, text, match))), context, {
		subject: "The address",
		claim: claimOf(match, text),
		actual: () => url
	});
};
const judgeParameter = ({ name, text }, context) => {
	const { url = "about:blank" } = context.tree;
	const { search, hash } = new URL(url);
	const truth = [search, hash.replace(/^[^?]*/, "")].flatMap((query) => new URLSearchParams(query).getAll(name)).some((value) => !text || require_text.matchesText(value, text, "equals"));
	const claim = text ? claimOf("equals", text) : "be in the address";
	return findingOf(truth, context, {
		subject: `The parameter "${name}"`,
		claim,
		actual: () => url
	});
};
const judgeTitle = ({ text, match }, context) => {
	const { title = "" } = context.tree;
	const words = {
		subject: "The title",
		claim: claimOf(match, text),
		actual: () => title
	};
	return findingOf(require_text.matchesText(title, text, match), context, words);
};
const judgePage = ({ page }, context) => {
	const { scenario, scope, tree } = context;
	const { url, title = "" } = tree;
	const configured = url && require_grounding.findPage(page, scenario.settings.pages);
	const headings = require_tone.indexOf(tree).elements.filter(({ role, visible }) => role === "heading" && visible);
	const top = headings.filter(({ tag }) => tag === "h1");
	const names = [title, ...(top.length > 0 ? top : headings.slice(0, 1)).map((node) => node.name ?? require_text.visibleText(node))];
	const isAt = (address) => !!url && require_grounding.isSameAddress(url, require_grounding.resolveAddress(address, require_navigate.baseOf(scenario) ?? url));
	const route = url?.replace(/\?[^#]*/, "").replace(/\/$|\.\w+$/, "").split("/").slice(3).at(-1) ?? "";
	const isNamed = [...names.flatMap((name) => [name, ...name.split(/\s[-|–—·•»:]\s|:\s/)]), require_grounding.decodeAddress(route)].some((part) => require_grounding.foldPageName(part.replace(/^(?:your|my) /i, "")) === require_grounding.foldPageName(page));
	const truth = configured ? isAt(scope.evaluate(configured).text) : isNamed || require_grounding.isHome(page) && isAt("/");
	const actual = () => [...names.filter(Boolean).map((name) => `"${name}"`), url].filter(Boolean).join(", ");
	return findingOf(truth, context, {
		subject: `The ${page} page`,
		claim: "be open",
		actual
	});
};
// src/engine/ui/checks/remembered.ts
const judgeSaved = ({ name, text, match }, context) => {
	const value = context.scope.get(name).text;
	const isSameNumber = match === "equals" && /^-?\d+(?:\.\d+)?$/.test(value) && Number(text.text || "x") === +value;
	const words = {
		subject: `The value "${name}"`,
		claim: claimOf(match, text),
		actual: () => require_navigate.excerpt(value)
	};
	return settled(findingOf(isSameNumber || require_text.matchesText(value, text, match), context, words));
};
const judgeSavedNumber = ({ name, comparison, number }, context) => {
	const [actual, wanted] = [require_navigate.numberIn(context.scope.get(name).text), require_navigate.numberIn(number)];
	if (wanted === void 0) return settled(cannotTell(`"${number}" is not a number.`));
	if (actual === void 0) return settled(cannotTell(`The value "${name}" holds no number.`));
	const { words, test } = COMPARISONS[comparison];
	const said = {
		subject: `The value "${name}"`,
		claim: `be ${words}${wanted}`,
		actual: () => `${actual}`
	};
	return settled(findingOf(test(actual, wanted), context, said));
};
function settled(finding) {
	return {
		...finding,
		byAbsence: false,
		final: !finding.holds
	};
}
// src/engine/ui/checks/tone.ts
const NAMES = {
	error: "an error",
	warning: "a warning",
	success: "a success message"
};
function doubtTone(condition, context) {
	const { tone } = condition;
	const target = condition.is === "toast" ? void 0 : condition.target;
	const text = condition.is === "visible" ? target?.name : condition.text;
	if (!tone || !text) return void 0;
	const { tree } = context;
	const index = require_tone.indexOf(tree);
	const found = target ? require_find.findAll(target, tree, condition.is === "text" ? "scope" : "read") : [];
	const holders = (found.some((area) => require_text.showsText(area, text)) ? found : [tree.root]).flatMap((area) => holdersOf(text, area));
	const looks = holders.map((holder) => findToneMismatch(holder, tone, text, context));
	const [holder, look] = [holders[0], looks[0]];
	if (!holder || looks.includes(void 0)) return void 0;
	return {
		holds: false,
		explain: () => ({
			message: `"${text.text}" should be shown as ${NAMES[tone]}, and it is ${look}.`,
			actual: require_summary.summarise(index.closest(holder, require_shape.isControl) ?? holder),
			hint: `If any text will do, write: Verify "${text.text}" is visible.`
		})
	};
}
function holdersOf(text, node) {
	if (!node.visible || node.role === "text" && node.inline || !require_text.showsText(node, text)) return [];
	const inner = node.children.flatMap((child) => holdersOf(text, child));
	return inner.length > 0 ? inner : [node];
}
function findToneMismatch(holder, tone, text, context) {
	const index = require_tone.indexOf(context.tree);
	const boxes = require_tone.boxesAround(holder, index);
	const marks = boxes.map(require_tone.markOf);
	if (boxes.some((box) => require_shape.isControl(box) || isLabel(box) || box.role === "columnheader") && !marks.some((mark, at) => mark && (at === 0 || !boxes.slice(0, at).some(isLabel)))) return "a label";
	const { marked, painted, isNeutral } = require_tone.presentationOf(holder, index);
	const shown = marked ?? painted;
	if (shown) return shown === "success" === (tone === "success") ? void 0 : `shown as ${NAMES[shown]}`;
	const words = index.textOf(holder);
	const worded = require_tones.toneOfWords(words);
	if (tone === "success") return require_tones.soundsNegative(words) ? "worded as an error" : void 0;
	if (worded === "success") return "worded as a success";
	if (boxes.some((box) => require_tone.looksLikeToast(box, index) || isNeutral && require_tone.isMessage(box, index)) && !worded && !require_tones.soundsNegative(words)) return "shown as plain information";
	const isAnnounced = !context.scenario.driver.browsing || boxes.some(({ role }) => role.startsWith("alert"));
	const arrival = arrivalOf(holder, text, context);
	if (arrival === "alone") return void 0;
	const isInstruction = marks.includes("info") || arrival === "with its form" && !worded;
	return (worded || require_tones.soundsNegative(words) || isAnnounced) && !isInstruction ? void 0 : "plain text that answers no step";
}
function isLabel({ tag }) {
	return tag === "label";
}
function arrivalOf(holder, text, { tree, scenario }) {
	const pathOf = (url = "") => url.replace(/[?#].*/, "");
	const without = scenario.earlier.filter(({ url, root }) => pathOf(url) === pathOf(tree.url) && !require_text.showsText(root, text));
	if (without.length === 0) return void 0;
	const index = require_tone.indexOf(tree);
	const fieldsIn = (box) => index.subtreeOf(box).filter((node) => node.visible && require_shape.isField(node));
	const [fields] = index.ancestorsOf(holder).map(fieldsIn).filter(({ length }) => length > 0);
	const hadFields = (screen) => screen.root.ref !== tree.root.ref || require_tone.indexOf(screen).elements.some((old) => old.visible && fields?.some((field) => isSameField(field, old)));
	return !fields || without.some(hadFields) ? "alone" : "with its form";
}
function isSameField(field, old) {
	return old.ref === field.ref || require_shape.isField(old) && !!field.name && old.name === field.name;
}
// src/locate/second-look.ts
const POPUP_ROLES = [
	"menu",
	"listbox",
	"tooltip"
];
const SLACK = 8;
function findWordsDrawnIn(words, place, query, index) {
	const isColumn = query.role === "column" && place.role === "columnheader";
	const counted = isColumn ? [place, ...require_tone.cellsUnder(place, index)] : [place];
	const box = isColumn ? stripUnder(place, index) : extentOf(place, query, index);
	const layer = layerOf(place, index);
	return index.nodes.find((run) => run.role === "text" && run.visible && !run.covered && require_shape.isCentredIn(run.box, box) && require_text.matchesText(run.name ?? "", words) && !counted.some((part) => index.contains(part, run)) && layerOf(run, index) === layer && (isColumn && counted.length === 1 ? true : isSeenAt(run, place, index)));
}
function stripUnder(header, index) {
	const table = index.closest(header, require_shape.isTable) ?? header;
	const holder = index.closest(table, ({ box }) => box.y + box.height > header.box.y + header.box.height * 2) ?? table;
	const { y, height } = (holder !== table && index.ancestorsOf(table).indexOf(holder) > 2 ? table : holder).box;
	return {
		...header.box,
		y,
		height
	};
}
function extentOf(place, query, index) {
	const { width, height } = place.box;
	const outer = index.ancestorsOf(place).filter(({ tag }) => tag !== "body" && tag !== "html");
	const record = query.role === "row" || query.role === "item" ? recordAround(place, index) : void 0;
	if (record) return record.box;
	if (query.role === "row" && place.role === "generic") return (outer.findLast(({ box }) => box.height <= height + SLACK && box.height > 0) ?? place).box;
	return (isNamedAsPart(place, query) && place.role === "generic" ? outer.findLast(({ box }) => box.width <= width + 32 && box.width < index.tree.viewport.width * .9) ?? place : place).box;
}
function recordAround(item, index) {
	const list = index.parentOf(item);
	if (item.role !== "listitem" || !list) return void 0;
	const heightsIn = ({ children }) => children.filter(({ role, visible }) => role === "listitem" && visible).map(({ box }) => Math.round(box.height));
	const heights = heightsIn(list);
	if (Math.max(...heights) - Math.min(...heights) <= SLACK) return void 0;
	const isAlike = (other) => other !== list && `${heightsIn(other)}` === `${heights}`;
	return index.elements.some(isAlike) ? list : void 0;
}
function isNamedAsPart({ id, testId, classes = [] }, { name, noun, role }) {
	const said = require_words.wordsOf([name?.text, noun ?? role].join(" "));
	const mentions = [
		id,
		testId,
		...classes
	].map((one) => require_words.identifierWords(one ?? "")).filter((own) => own.some((word) => said.includes(word)));
	return mentions.length > 0 && mentions.every((own) => !said.includes(own.at(-1) ?? ""));
}
function layerOf(node, index) {
	return index.closest(node, (outer) => outer.floats === true || require_shape.isDialog(outer) || POPUP_ROLES.includes(outer.role));
}
function isSeenAt(run, place, index) {
	const apart = (node, other) => [node, ...index.ancestorsOf(node)].filter((outer) => !index.contains(outer, other));
	const [aroundRun, aroundPlace] = [apart(run, place), apart(place, run)];
	const isScrolledOut = [...aroundRun, ...aroundPlace].some(({ scroll, box }) => scroll && !require_shape.isCentredIn(run.box, box));
	const isBeneath = aroundPlace.some(({ fill, box }) => fill !== void 0 && require_shape.isCentredIn(run.box, box));
	return !isScrolledOut && !isBeneath;
}
// src/engine/ui/checks/unseen.ts
const PLACE_ROLES = [
	void 0,
	"section",
	"menu",
	"dialog",
	"list",
	"table",
	"form",
	"navigation"
];
const LARGEST_ICON = 32;
const LISTED_ROLES = [
	"row",
	"item",
	"cell",
	"option",
	"column"
];
function findUnseen(condition, finding, context) {
	const { target } = "target" in condition ? condition : { target: void 0 };
	const recased = condition.is === "text" && context.negated && findRecased(condition, finding.node, context);
	if (recased) return recased;
	const isAboutEvery = condition.is === "text" && condition.match !== "contains" && target?.role === "column";
	if (!target || !(finding.byAbsence || isAboutEvery)) return void 0;
	const readsCells = condition.is === "value" || condition.is === "state" && condition.state === "empty";
	const isAboutContent = condition.is === "text" || readsCells && target.role === "column";
	if (!isAboutContent && condition.is !== "visible" && condition.is !== "count") return void 0;
	const places = isAboutContent ? [{
		query: target,
		nodes: finding.node ? [finding.node] : []
	}] : placesOf(target, context);
	const words = isAboutContent ? "match" in condition && condition.match === "contains" && condition.text : target.containing ?? (target.name?.quoted && target.name);
	for (const { query, nodes } of places) for (const node of nodes) {
		const doubt = findUndrawn(node, query, target, context);
		if (doubt) return doubt;
		if (context.negated && words && cannotHold(node, query, context.tree) && require_text.showsText(context.tree.root, words)) return cannotTell(`"${words.text}" is on the page, and the ${require_summary.summarise(node)} that was taken for the ${require_summary.summariseQuery(query)} could not hold it.`, "Name the place by its title, or open it first.");
		if (!(context.negated && words && findWordsDrawnIn(words, node, query, require_tone.indexOf(context.tree)))) continue;
		return cannotTell(`"${words.text}" is drawn within the ${require_summary.summariseQuery(query)}, though not as a part of the ${require_summary.summarise(node)} that was taken for it.`, "Name the place by its title, or check for the text on the whole page.");
	}
	const [list] = places.length === 0 && LISTED_ROLES.includes(target.role ?? "") ? require_describe.partialListsOf(require_tone.indexOf(context.tree)) : [];
	return list && explainPartial(list, context);
}
function placesOf(target, { tree }) {
	return (target.anyOf ?? [target]).flatMap(({ relations = [] }) => relations).filter(({ kind }) => kind === "inside").map(({ anchor }) => ({
		query: anchor,
		nodes: require_find.findAll(anchor, tree, "scope")
	}));
}
function cannotHold(node, query, tree) {
	if (!PLACE_ROLES.includes(query.role) || query.selector || query.pronoun) return false;
	const text = require_tone.indexOf(tree).textOf(node);
	const { width, height } = node.box;
	if (!/\p{L}/u.test(text)) return !require_shape.isField(node) && height > 0 && Math.max(width, height) <= LARGEST_ICON;
	return query.role !== void 0 && require_shape.isPressable(node) && require_navigate.isOnlyCaption(node, query, tree);
}
function findRecased({ text, match, target }, place, { tree }) {
	if (match !== "contains") return void 0;
	const run = (place && target ? require_navigate.partsHeldBy(place, target, tree) ?? [place] : [tree.root]).flatMap((part) => require_tone.indexOf(tree).subtreeOf(part)).find(({ visible, shown }) => visible && shown !== void 0 && require_text.matchesText(shown, {
		...text,
		quoted: false
	}, "equals"));
	return run && cannotTell(`"${run.shown?.trim()}" is showing, and differs from "${text.text}" only by the style of its letters.`);
}
function findUndrawn(place, query, target, context) {
	const index = require_tone.indexOf(context.tree);
	if (target.role === "option" && query !== target && require_tone.isClosedDropdown(place, index)) return cannotTell(`The ${require_summary.summarise(place)} is closed, so its options cannot be seen.`, "Click it first.");
	if (context.hasScrolledThrough) return void 0;
	const whole = (query.role === "column" && place.role === "columnheader" ? index.closest(place, require_shape.isTable) : index.memo(require_tone.openListOf, place)) ?? place;
	const [list] = require_describe.partialListsAt(whole, index).filter(({ rows }) => !rows.some((row) => index.contains(row, whole)));
	return list && (index.contains(whole, list.rows[0] ?? whole) ? explainPartial(list, context) : void 0);
}
function explainPartial({ rows }, { negated }) {
	return cannotTell(`The list draws only ${rows.length} of its rows at a time, and the others may ${negated ? "have it" : "differ"}.`, "Filter or search the list first, or check a count that the page itself shows.");
}
// src/engine/ui/checks/judge.ts
const UNCONFIRMED = cannotTell("XCTest calls it invisible, but its box is on the screen and nothing covers it, so it may be showing.", "Check for something that the screen shows in its place.");
const JUDGES = {
	text: judgeText,
	visible: judgeVisible,
	state: judgeState,
	value: judgeValue,
	attribute: judgeAttribute,
	count: judgeCount,
	number: judgeNumber,
	list: judgeList,
	saved: judgeSaved,
	savedNumber: judgeSavedNumber,
	url: judgeUrl,
	parameter: judgeParameter,
	page: judgePage,
	title: judgeTitle,
	toast: judgeToast,
	dialog: judgeDialog,
	download: judgeDownload,
	tab: judgeTab,
	healthy: judgeHealth,
	script: judgeScript,
	loaded: (_condition, context) => ({
		...findingOf(true, context, {
			subject: "The page",
			claim: "be loaded",
			actual: () => "loaded"
		}),
		byAbsence: true
	}),
	any: async ({ conditions }, context) => {
		const findings = await judgeAll(conditions.map((condition) => ({
			condition,
			negated: context.negated || void 0
		})), context);
		return context.negated ? conjoin(findings) : disjoin(findings);
	},
	all: async ({ checks }, context) => context.negated ? cannotTell("A list of checks cannot be denied as a whole.") : conjoin(await judgeAll(checks, context)),
	unverifiable: ({ claim }) => cannotTell(`Haiku cannot judge this: ${claim}.`)
};
async function judge({ condition, negated }, step, whole) {
	const tree = condition.is === "text" && !condition.target?.containing && without("cut", whole) || whole;
	const judgeOne = JUDGES[condition.is];
	const context = {
		...step,
		tree,
		negated: negated === true
	};
	const finding = await judgeOne(condition, context);
	if (!finding.holds) return finding;
	const judgeOn = (other) => other ? judgeOne(condition, {
		...context,
		tree: other
	}) : finding;
	const doubt = findUnseen(condition, finding, context);
	if (doubt) return doubt;
	if (finding.byAbsence && (condition.is === "text" || condition.is === "visible" || condition.is === "count")) return !(condition.is !== "count" || condition.count === "0") || (await judgeOn(withUnconfirmed(tree))).holds ? finding : UNCONFIRMED;
	if (!negated && condition.is === "toast") return doubtTone(condition, context) ?? finding;
	if (negated || condition.is !== "text" && condition.is !== "visible") return finding;
	const seen = await judgeOn(without("covered", tree));
	if (seen.holds) return doubtTone(condition, context) ?? finding;
	const hint = "It is on the page, but something opaque lies over it.";
	return {
		holds: false,
		explain: async () => ({
			...await seen.explain(),
			hint
		})
	};
}
function judgeAll(checks, context) {
	return Promise.all(checks.map(async (check) => {
		const finding = await judge(check, context, context.tree);
		return {
			...finding,
			parts: finding.parts ?? [{
				condition: check.condition,
				finding
			}]
		};
	}));
}
function conjoin(findings) {
	const against = findings.find(({ holds }) => holds === false) ?? findings.find(({ holds }) => !holds);
	const last = findings.at(-1) ?? cannotTell("There is nothing to check.");
	return against ?? {
		...last,
		parts: findings.flatMap(({ parts = [] }) => parts),
		byAbsence: findings.some(({ byAbsence }) => byAbsence)
	};
}
function disjoin(findings) {
	const held = findings.filter(({ holds }) => holds);
	const best = held.find(({ byAbsence }) => !byAbsence) ?? held[0];
	if (best) return best;
	return {
		holds: findings.some(({ holds, missing }) => holds === void 0 && !missing) ? void 0 : false,
		async explain() {
			const problems = await Promise.all(findings.map((finding) => finding.explain()));
			return {
				...problems[0],
				message: `None of these holds. ${problems.map(({ message }) => message).join(" ")}`
			};
		}
	};
}
// src/engine/ui/checks/looked-at.ts
const MOST_PLACES = 3;
const MOST_PICTURES = 12;
const pictures = new WeakMap();
function reportLookedAt(scenario, check, finding, tree) {
	const { width, height } = tree.viewport;
	const entries = thingsOf(check.condition, finding, tree).map(({ sought, node }) => {
		const isPage = node === tree.root;
		return {
			sought,
			found: isPage ? "the whole page" : require_summary.describeSpot(node, require_tone.indexOf(tree)),
			box: isPage ? tree.viewport : node.box,
			viewport: {
				width,
				height
			}
		};
	});
	if (entries.length > 0) scenario.report.lookedAt = [...scenario.report.lookedAt ?? [], ...entries];
	return entries;
}
async function pictureLookedAt(scenario, entries, tree) {
	const { mode, keep, isSecretFree } = scenario.options;
	const inView = entries.filter(({ box }) => box !== tree.viewport && require_shape.overlaps(box, tree.viewport));
	if (mode !== "compile" || !keep || !scenario.driver.browsing || inView.length === 0) return;
	const taken = pictures.get(scenario) ?? [];
	const layout = require_tone.indexOf(tree).nodes.flatMap(({ visible, name, value }) => visible ? [name, value] : []).join("\n");
	let picture = taken.find((one) => one.actedAt === scenario.actedAt && one.layout === layout);
	if (!picture && taken.length < MOST_PICTURES && isSecretFree?.(layout)) {
		const content = await scenario.driver.screenshot().catch(() => void 0);
		const path = content && keep({
			kind: "screenshot",
			extension: "png",
			content
		}, `check-${scenario.report.line}`).path;
		picture = path ? {
			actedAt: scenario.actedAt,
			layout,
			path
		} : void 0;
		if (picture) pictures.set(scenario, [...taken, picture]);
	}
	for (const entry of inView) entry.screenshot = picture?.path;
}
function thingsOf(condition, finding, tree) {
	if (finding.parts) return finding.parts.flatMap((part) => thingsOf(part.condition, part.finding, tree));
	const target = "target" in condition ? condition.target : void 0;
	if (!target) return condition.is === "text" ? [{
		sought: `"${condition.text.text}"`,
		node: holderOf(condition.text.text, finding, tree)
	}] : [];
	const places = placesOf(target, { tree }).flatMap(({ query, nodes }) => nodes.slice(0, MOST_PLACES).map((node) => ({
		sought: `the ${require_summary.summariseQuery(query)}`,
		node
	})));
	const own = finding.node ?? (places.length === 0 && !finding.missing ? tree.root : void 0);
	return [...places, ...own ? [{
		sought: `the ${require_summary.summariseQuery(target)}`,
		node: own
	}] : []];
}
function holderOf(text, { holds, byAbsence }, tree) {
	const holders = holds === !byAbsence ? require_tone.indexOf(tree).mentioning(require_words.normalise(text).toLowerCase()) : new Set();
	return [...holders].find((node) => !node.children.some((child) => holders.has(child))) ?? tree.root;
}
// src/engine/ui/checks/provisional.ts
var LateFailure = class extends require_failure.StepFailure {
	report;
	constructor(problem, report) {
		super(problem);
		this.report = report;
	}
};
const PARTICIPLE = /^[a-z]{3,}ing$/;
const ELLIPSIS = /(?:…|\.\.\.)\s*$/;
const DATA_STATES = [
	"checked",
	"selected",
	"empty"
];
var ProvisionalChecks = class {
	scenario;
	#checks = [];
	#judged = new WeakSet();
	constructor(scenario) {
		this.scenario = scenario;
	}
	get selectors() {
		return this.#checks.flatMap(({ selectors }) => selectors);
	}
	add(entry) {
		if (require_navigate.isPending(entry.view, require_navigate.AWAITED.usual) && !this.#isAboutPassingState(entry)) this.#checks.push(entry);
	}
	async review(view) {
		if (this.#checks.length === 0 || require_navigate.isPending(view, require_navigate.AWAITED.answers)) return;
		const isOver = !require_navigate.isPending(view, require_navigate.AWAITED.usual);
		for (const entry of this.#checks) {
			if (this.#judged.has(entry) && !entry.problem) continue;
			entry.problem = await this.#findRollback(entry, view);
			if (isOver) this.#judged.add(entry);
		}
		this.#checks = this.#checks.filter((entry) => entry.problem || !this.#judged.has(entry));
	}
	async excuseIf(now, isLaterState) {
		const kept = [];
		for (const entry of this.#checks) if ((await entry.judge(now)).holds || !await isLaterState(entry.view.tree)) kept.push(entry);
		this.#checks = kept;
	}
	conclude() {
		const failed = this.#checks.splice(0).find(({ problem }) => problem);
		if (failed?.problem) throw new LateFailure(failed.problem, failed.report);
	}
	forget() {
		this.#checks = [];
	}
	async #findRollback(entry, { tree, activity }) {
		const { tree: then, activity: was } = entry.view;
		if (!(tree.root.ref === then.root.ref && tree.url === then.url) || activity.answers?.count === was.answers?.count) return void 0;
		const finding = await entry.judge(tree);
		if (finding.holds) return void 0;
		const refusal = activity.answers?.refusals[was.answers?.refusals.length ?? 0];
		if (!refusal && !this.#isAboutInput(entry.check, finding)) return void 0;
		const problem = await finding.explain();
		return {
			...problem,
			message: `This held at first, but the page took it back when ${refusal ?? "the app answered"}. ${problem.message}`,
			hint: "If it is meant to show only for a moment, check what takes its place in the next step."
		};
	}
	#isAboutPassingState({ check, view, finding: { node } }) {
		const wordings = wordingsIn(check);
		if ([...wordings.map(({ text }) => text), ...nounsIn(check)].filter((text) => !this.#wasTyped(text)).some(namesProgress)) return true;
		if (node && (node.role === "progressbar" || require_shape.isMarkedWith(node, require_progress.LOADING_MARKS))) return true;
		if (runsIn(view.tree.root).filter((text) => ELLIPSIS.test(text)).some((text) => wordings.some((wording) => require_text.matchesText(text, wording)))) return true;
		if ((this.scenario.driver.browsing?.notices().showing.filter(({ kind }) => kind === "toast") ?? []).some(({ text }) => wordings.some((wording) => require_text.matchesText(text, wording)))) return true;
		return require_walk.conditionsIn(check).some((one) => one.is === "state" && !DATA_STATES.includes(one.state));
	}
	#isAboutInput(check, { holds, missing }) {
		const isChoice = (one) => one.is === "state" || one.is === "count" || one.is === "number";
		if (require_walk.conditionsIn(check).some(isChoice)) return holds === false && !missing;
		return !require_walk.conditionsIn(check).some(({ is }) => is === "value") && wordingsIn(check).some(({ text }) => this.#wasTyped(text));
	}
	#wasTyped(text) {
		return this.scenario.typedTexts.has(text.trim().toLowerCase());
	}
};
function wordingsIn(check) {
	return require_walk.partsOf(check).filter((part) => "text" in part && typeof part.text === "string");
}
function nounsIn(check) {
	return require_walk.partsOf(check).flatMap((part) => {
		const { noun, selector } = part;
		return noun ?? (selector ? require_words.identifierWords(selector.value).join(" ") : []);
	});
}
function namesProgress(text) {
	const word = text.trim().toLowerCase();
	return PARTICIPLE.test(word) && !require_progress.LASTING_STATES.has(word) || ELLIPSIS.test(text) || require_progress.IN_PROGRESS.occursIn(require_qualities.plainSpan(text));
}
function runsIn(node) {
	return node.role === "text" ? [node.visible && node.name || ""] : node.children.flatMap(runsIn);
}
// src/engine/ui/checks/expect.ts
async function expect(context, check, atLeastMs) {
	const { scenario } = context;
	let heldBefore;
	const options = watch(check, true);
	await require_navigate.poll(scenario, {
		...options,
		atLeastMs
	}, async (sample) => {
		const finding = await judge(check, context, sample.tree);
		const explain = async () => {
			reportLookedAt(scenario, check, finding, sample.tree);
			return require_navigate.withPageContext(scenario, await finding.explain(), sample);
		};
		if (finding.final) throw new require_failure.StepFailure(await finding.explain());
		if (!finding.holds) return explain;
		if (finding.byAbsence) {
			const objection = findReasonToWait(scenario, await discountOldRequests(sample, check, context), check.condition.is !== "loaded");
			if (objection) return objection;
		} else if (require_navigate.isCatchingUp(sample)) {
			heldBefore ??= await didHoldBefore(check, context);
			if (heldBefore || mayBeUnfilled(check, scenario, sample)) return require_navigate.notYet;
		}
		if (!finding.byAbsence && ["text", "visible"].includes(check.condition.is)) scenario.driver.browsing?.vouch();
		mention(scenario, check.condition, finding);
		await scenario.provisional.excuseIf(sample.tree, (earlier) => isLaterState(check, finding, context, earlier));
		if (!finding.byAbsence && readsOnlyTree(check)) {
			const { report } = scenario;
			const judgeAgain = (tree) => judge(check, context, tree);
			const selectors = options.selectors ?? [];
			scenario.provisional.add({
				check,
				report,
				selectors,
				view: sample,
				finding,
				judge: judgeAgain
			});
		}
		await pictureLookedAt(scenario, reportLookedAt(scenario, check, finding, sample.tree), sample.tree);
		return { done: true };
	});
}
function decide(context) {
	const { scenario, step } = context;
	return require_navigate.poll(scenario, watch(step, true), async (sample) => {
		const finding = await judge(step, context, sample.tree);
		const holds = finding.missing && (!step.negated || step.condition.is === "visible") ? step.negated === true : finding.holds;
		if (holds === void 0) return async () => require_navigate.withPageContext(scenario, await finding.explain(), sample);
		const objection = holds !== (step.negated === true) && !finding.missing ? require_navigate.isCatchingUp(sample) && require_navigate.notYet : findReasonToWait(scenario, sample, true);
		if (objection) return objection;
		mention(scenario, step.condition, finding);
		return { done: holds };
	});
}
function findReasonToWait(scenario, sample, heedTimers) {
	const { level, reason, doubt, mayIgnore } = sample.activity;
	const why = doubt ?? (level === "loading" || level === "waiting" ? reason : void 0);
	if (!why) return (heedTimers ? require_navigate.isUnsettled(sample) : require_navigate.isCatchingUp(sample)) ? require_navigate.notYet : void 0;
	const hint = mayIgnore ? "If that is as it should be, list part of its address under \"ignore\" in the frontmatter or the config." : void 0;
	return () => require_navigate.withPageContext(scenario, {
		message: `This cannot be trusted to hold, because ${why}.`,
		hint
	}, sample);
}
async function discountOldRequests(sample, check, context) {
	const { before, actedAt } = context.scenario;
	const { requests, doubt, brief } = sample.activity;
	if (!requests || doubt || brief || requests.since >= actedAt || before?.root.ref !== sample.tree.root.ref) return sample;
	return readsOnlyTree(check) && !usesSelector(check) && (await judge(check, context, before)).holds === false ? {
		...sample,
		activity: requests.apart
	} : sample;
}
async function isLaterState(check, finding, context, earlier) {
	if (!readsOnlyTree(check) || usesSelector(check)) return !finding.byAbsence;
	return (await judge(check, context, earlier)).holds === false;
}
function mayBeUnfilled(check, { before }, sample) {
	const isOfData = (one) => one.is === "value" || one.is === "number" || one.is === "state" && DATA_STATES.includes(one.state);
	return before?.root.ref !== sample.tree.root.ref && require_navigate.isAwaiting(sample, require_navigate.AWAITED.answers) && require_walk.conditionsIn(check).some(isOfData);
}
function readsOnlyTree(check) {
	return require_walk.conditionsIn(check).every((condition) => require_walk.definitionOf(condition)?.reads === "tree");
}
function usesSelector(check) {
	return require_walk.partsOf(check).some((part) => "selector" in part);
}
async function didHoldBefore(check, context) {
	const { before } = context.scenario;
	if (!before || !readsOnlyTree(check)) return false;
	return usesSelector(check) || (await judge(check, context, before)).holds === true;
}
function watch({ condition, negated }, yes) {
	const targets = require_walk.partsOf(condition).flatMap((part) => "target" in part && part.target ? [part.target] : []);
	const isAbout = (target) => target?.role === "dialog" || target?.role === "alert";
	const shows = (one, text) => {
		if (one.is === "dialog") return !one.text || require_text.matchesText(text, one.text);
		if (one.is === "text") return (!one.target || isAbout(one.target)) && require_text.matchesText(text, one.text, one.match);
		if (one.is === "any") return one.conditions.some((each) => shows(each, text));
		if (one.is !== "visible") return false;
		const words = one.target.containing ?? one.target.name;
		return words ? (isAbout(one.target) || !one.target.role) && require_text.matchesText(text, words) : isAbout(one.target);
	};
	return {
		selectors: targets.flatMap(require_find.selectorsOf),
		onDialog({ text, blocking }) {
			if (blocking === "leave" && !require_walk.conditionsIn({ condition }).some(namesDialog)) return void 0;
			if (!shows(condition, text)) return void 0;
			if (negated) throw new require_failure.StepFailure({
				message: "A dialog is showing what should not be there.",
				actual: text
			});
			return { done: yes };
		}
	};
}
function namesDialog(condition) {
	return condition.is === "dialog" || "target" in condition && condition.target?.role === "dialog";
}
function mention(scenario, condition, { node }) {
	if ("target" in condition && condition.target) scenario.mention(condition.target, node);
	else if (condition.is === "text") scenario.mention({ name: condition.text });
}
// src/engine/ui/steps/dialog-steps.ts
async function answer({ scenario, step, action, scope }) {
	const { driver } = scenario;
	const native = async () => {
		const dialog = await driver.dialog();
		if (!dialog) return false;
		if (require_shared_run.mentionsSecret(dialog.text) && action.step.kind === "dialog") for (const name of scope.evaluate(action.step.value ?? "").sources) scenario.options.onSecret?.(name);
		await require_navigate.answerDialog(scenario, dialog, step.action, step.value);
		return true;
	};
	if (await native()) return;
	if (!await require_navigate.poll(scenario, { onDialog: () => ({ done: false }) }, async ({ tree }) => {
		if (await native()) return { done: true };
		const drawn = require_tone.indexOf(tree).elements.findLast((node) => node.visible && require_shape.isDialog(node));
		if (!drawn) return () => ({
			message: "No dialog is open.",
			expected: "a dialog",
			actual: "none"
		});
		const button = findAnswer(drawn, tree, step.action);
		const [field, ...more] = require_tone.indexOf(tree).subtreeOf(drawn).filter((node) => node.visible && require_shape.isTextField(node));
		if (!button || step.value !== void 0 && (!field || more.length > 0)) return () => ({
			message: `It is not clear how to ${step.action} the ${require_summary.summarise(drawn)}.`,
			hint: NAME_IT
		});
		const typed = field && step.value !== void 0 && await require_navigate.perform(scenario, field, {
			kind: "fill",
			value: step.value
		});
		const { outcome } = typed && typed.outcome !== "done" ? typed : await require_navigate.perform(scenario, button, { kind: "click" });
		return outcome === "done" ? { done: true } : () => ({ message: `The ${require_summary.summarise(button)} is ${outcome}.` });
	})) await native();
}
async function dismiss({ scenario, step }) {
	const native = await require_navigate.findBlockingDialog(scenario);
	const { target } = step;
	const isOfNextPage = native?.blocking === "leave" && target !== void 0 && target.role !== "dialog";
	if (native && !isOfNextPage) return require_navigate.answerDialog(scenario, native, "dismiss");
	const overlay = await require_navigate.poll(scenario, { selectors: target ? require_find.selectorsOf(target) : [] }, async ({ tree }) => {
		const found = target && require_pronouns.findMeant(target, tree, "scope");
		const named = target?.name?.quoted || target?.selector || target?.containing;
		const node = found?.outcome === "one" ? found.node : named ? void 0 : require_navigate.findOverlay(tree);
		if (!node) return () => target && found && found.outcome !== "one" ? require_navigate.explainMiss(found, target) : { message: "There is no dialog, popup or banner to close." };
		const whole = [node, ...require_tone.indexOf(tree).ancestorsOf(node).slice(0, 2)].find((one) => require_navigate.findCloser(one, tree, true));
		const closer = whole && whole !== tree.root && require_navigate.findCloser(whole, tree, true);
		if (!closer) {
			await scenario.act(() => scenario.driver.browsing ? scenario.driver.press("Escape") : scenario.driver.swipe("down", node));
			return { done: node };
		}
		const { outcome } = await require_navigate.perform(scenario, closer, { kind: "click" });
		return outcome === "done" ? { done: node } : () => ({ message: `The ${require_summary.summarise(closer)} is ${outcome}.` });
	});
	await require_navigate.poll(scenario, {}, ({ tree }) => {
		const still = require_tone.indexOf(tree).byRef(overlay.ref);
		if (!still?.visible || require_text.visibleText(still) !== require_text.visibleText(overlay)) return { done: true };
		return () => ({
			message: `The ${require_summary.summarise(overlay)} did not close.`,
			hint: NAME_IT
		});
	});
}
const NAME_IT = "Name its button, as in: Click \"Done\" in the dialog.";
function findAnswer(dialog, tree, action) {
	if (action === "dismiss") {
		const closer = require_navigate.findCloser(dialog, tree, true);
		if (closer) return closer;
	}
	const buttons = require_tone.indexOf(tree).subtreeOf(dialog).filter((node) => node.visible && require_shape.isPressable(node));
	const named = buttons.filter(({ name = "" }) => require_dialog_answers.isAnswer(name, action));
	const others = buttons.filter(({ role, name = "" }) => role === "button" && !require_dialog_answers.isAnswer(name, "dismiss"));
	const choices = named.length > 0 || action === "dismiss" ? named : others;
	return choices.length === 1 ? choices[0] : void 0;
}
// src/engine/ui/steps/options.ts
const OPTION_ROLES = new Set([
	"option",
	"menuitem",
	"menuitemradio",
	"menuitemcheckbox",
	"treeitem"
]);
function bestFits(items, choice, textsOf) {
	const { value, position = 1 } = choice;
	if (value === void 0) return items.filter((item) => item === items.at(position > 0 ? position - 1 : position));
	return [
		(item) => require_text.matchesText(textsOf(item)[0] ?? "", {
			text: value,
			quoted: true
		}, "equals"),
		(item) => textsOf(item).some((text) => require_text.matchesText(text, {
			text: value,
			quoted: false
		}, "equals")),
		(item) => addsOnlyDetail(textsOf(item)[0] ?? "", value)
	].map((fits) => items.filter(fits)).find((found) => found.length > 0) ?? [];
}
function chooseNatively(dropdown, choice) {
	const labels = new Set(nativeFits(dropdown, choice).map(({ label }) => label));
	const [only] = labels;
	return {
		kind: "choose",
		labels: [labels.size === 1 && only !== void 0 ? only : choice.value ?? `option ${choice.position}`],
		add: choice.add
	};
}
function nativeFits({ options = [] }, choice) {
	return bestFits(choice.value === void 0 ? options.filter(({ value }, index) => index > 0 || value !== "") : options, choice, ({ label, value }) => [label, value]);
}
function findOption(choice, dropdown, closed, tree) {
	const index = require_tone.indexOf(tree);
	const own = index.byRef(dropdown.ref);
	const showing = index.elements.filter((node) => require_shape.isPresent(node) && node !== own);
	const isInside = (node) => own !== void 0 && index.contains(own, node);
	const isNew = (node) => !require_tone.indexOf(closed).byRef(node.ref)?.visible;
	const list = own && index.memo(require_tone.openListOf, own);
	const listed = list ? showing.filter((node) => node !== list && index.contains(list, node)) : [];
	const options = showing.filter((node) => OPTION_ROLES.has(node.role));
	const others = showing.filter((node) => (isNew(node) || listed.includes(node)) && node.role !== "status" && node.value === void 0);
	const pools = [
		listed.filter((node) => OPTION_ROLES.has(node.role)),
		showing.filter((node) => isInside(node) && (OPTION_ROLES.has(node.role) || require_shape.isToggle(node))),
		listed.filter((node) => require_shape.isStyledAs(node, require_describe.STYLES.option)),
		options.filter(isNew),
		dropdown.expanded || dropdown.focused ? options : [],
		others.filter((node) => node.role === "listitem" || require_shape.isControl(node) || node.clickable),
		choice.value === void 0 ? [] : others
	];
	const labelOf = (node) => node.name || node.label || require_text.visibleText(node);
	for (const pool of pools) {
		const nodes = innermost(bestFits(choice.value === void 0 ? innermost(pool, tree) : pool, choice, (node) => [labelOf(node)]), tree);
		if (nodes.length === 1 && nodes[0]) return {
			outcome: "one",
			node: nodes[0]
		};
		if (nodes.length === 0) continue;
		return {
			outcome: "several",
			nodes,
			message: `Several options fit: ${nodes.slice(0, 5).map(require_summary.summarise).join("; ")}.`,
			wordings: []
		};
	}
	const wanted = choice.value === void 0 ? `number ${choice.position}` : require_summary.quote(choice.value);
	return {
		outcome: "none",
		nearest: pools.find((pool) => pool.length > 0)?.slice(0, 8) ?? [],
		message: `The ${require_summary.summarise(dropdown)} has no option ${wanted}.`
	};
}
function findOffer(query, choice, tree) {
	const found = require_find.find(query, tree, "pick");
	const named = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
	const offers = require_tone.indexOf(tree).elements.filter((node) => require_shape.isPresent(node) && node.options).flatMap((node) => nativeFits(node, choice).map(({ label, value }) => ({
		node,
		label,
		value
	})));
	const best = choice.value === void 0 ? offers : bestFits(offers, choice, ({ label, value }) => [label, value]);
	const offering = [...new Set(best.map(({ node }) => node))];
	const choosable = named.filter((node) => require_shape.isToggle(node) || OPTION_ROLES.has(node.role));
	const nodes = [...offering, ...choosable];
	if (offering.length === 0) return found;
	if (nodes.length === 1 && nodes[0]) return {
		outcome: "one",
		node: nodes[0]
	};
	return {
		outcome: "several",
		nodes,
		message: `That could be chosen in ${nodes.length} places: ${nodes.map(require_summary.summarise).join("; ")}.`,
		wordings: []
	};
}
function addsOnlyDetail(label, value) {
	if (!require_text.matchesText(label, {
		text: value,
		quoted: false
	})) return false;
	const [before = "", ...rest] = require_words.normalise(label).toLowerCase().split(require_words.normalise(value).toLowerCase());
	const after = rest.join(value);
	const runsOn = /^[ -]?\p{L}/u.test(after) && !/^ \S+@/.test(after) && !/\d$/.test(value);
	return !/\p{L}[ -]?$/u.test(before) && !runsOn;
}
function innermost(nodes, tree) {
	const index = require_tone.indexOf(tree);
	return nodes.filter((node, at) => !index.contains(node, nodes[at + 1] ?? tree.root) || node === tree.root);
}
// src/engine/ui/steps/typing-place.ts
function findTypingPlace(tree) {
	const node = require_tone.indexOf(tree).elements.findLast((one) => one.focused && (require_shape.isTextField(one) || one.options));
	return node ? {
		outcome: "one",
		node
	} : require_find.find({ role: "field" }, tree, "fill");
}
// src/engine/ui/steps/fill.ts
async function fill(context) {
	const { scenario, step } = context;
	if ((await require_navigate.findBlockingDialog(scenario))?.blocking === "prompt") {
		scenario.promptText = step.value;
		return;
	}
	if (step.target) {
		const request = require_navigate.requestElement(context, step.target, "fill");
		const { node } = await require_navigate.useElement(scenario, request, (field) => planEntry(context, field, step.value, step.append));
		return scenario.mention(step.target, node);
	}
	await require_navigate.lookWhenReady(scenario, require_navigate.AWAITED.keyboard);
	if (!scenario.driver.browsing && scenario.view && findTypingPlace(scenario.view.tree).outcome !== "one") return scenario.act(() => scenario.driver.type(step.value));
	const query = {
		role: "field",
		pronoun: "focused"
	};
	const request = {
		query,
		intent: "fill",
		search: findTypingPlace
	};
	const atCaret = scenario.isEditing && !step.append && scenario.driver.browsing !== void 0;
	const { node } = await require_navigate.useElement(scenario, request, async (field) => {
		const entry = await planEntry(context, field, step.value, step.append);
		return entry?.kind === "fill" && atCaret && field.focused ? {
			...entry,
			atCaret
		} : entry;
	});
	scenario.isEditing = atCaret;
	scenario.mention(query, node);
}
async function clear(context) {
	const { scenario, step } = context;
	const { node } = await require_navigate.useElement(scenario, require_navigate.requestElement(context, step.target, "fill"), () => ({
		kind: "fill",
		value: ""
	}));
	scenario.mention(step.target, node);
}
async function upload(context) {
	const { scenario, step } = context;
	const paths = step.files.map((file) => existingFile(context, file));
	if (!step.target && await uploadToChooser(scenario, paths)) return;
	const query = step.target ?? { selector: {
		kind: "css",
		value: "input[type=file]"
	} };
	const { node } = await require_navigate.useElement(scenario, require_navigate.requestElement(context, query, "upload"), () => ({
		kind: "upload",
		paths
	}));
	scenario.mention(query, node);
}
async function planEntry(context, field, value, append) {
	const { scenario, action, scope } = context;
	if (field.options) return chooseNatively(field, { value });
	if (field.type === "file") return {
		kind: "upload",
		paths: [existingFile(context, value)]
	};
	if (isDateInput(field.type)) return {
		kind: "fill",
		value: await toInputValue(value, field.type) ?? require_failure.fail(`"${value}" is not a ${field.type} for the ${require_summary.summarise(field)}.`, "Write it in full, as in \"5 March 2025\", \"2025-03-05\", \"tomorrow\" or \"2:30 pm\".")
	};
	const secret = field.type === "password";
	if (secret && "value" in action.step) for (const name of scope.evaluate(action.step.value ?? "").sources) scenario.options.onSecret?.(name);
	return {
		kind: "fill",
		value,
		append,
		secret
	};
}
async function uploadToChooser(scenario, paths) {
	const { browsing } = scenario.driver;
	if (!browsing) return false;
	await require_navigate.lookWhenReady(scenario);
	if (!await browsing.hasFileChooser()) return false;
	const outcome = await scenario.act(() => browsing.chooseFiles(paths));
	if (outcome.outcome === "refused") require_failure.fail(`The file chooser ${outcome.reason}`);
	return true;
}
function existingFile({ resolvePath }, written) {
	const path = resolvePath(written);
	if ((0, node_fs.statSync)(path, { throwIfNoEntry: false })) return path;
	throw new require_shared_flags.HaikuError("io", `There is no file ${written} to upload.`, { hint: "A path is relative to the spec, or to the project root." });
}
// src/engine/ui/steps/open-list.ts
const MOST_PAGES = 500;
async function withOptionsShown(context, { condition }, check) {
	const { scenario } = context;
	const target = (condition.is === "visible" || condition.is === "count") && condition.target;
	const holder = target && target.role === "option" && target.relations?.find(({ kind }) => kind === "inside")?.anchor;
	if (!target || !holder || !scenario.driver.browsing) return check(context);
	const { tree } = await settledView(scenario, require_find.selectorsOf(target));
	const [dropdown, ...others] = require_find.findAll(holder, tree, "value");
	if (!dropdown || others.length > 0 || dropdown.options) return check(context);
	const opens = require_tone.isClosedDropdown(dropdown, require_tone.indexOf(tree));
	if (opens) await require_navigate.perform(scenario, dropdown, { kind: "click" });
	const hasScrolledThrough = condition.is === "visible" && (target.name ?? target.containing) !== void 0 && await scrollListTo(scenario, dropdown, (shown) => require_find.findAll(target, shown).length > 0);
	try {
		await check({
			...context,
			hasScrolledThrough
		});
	} finally {
		if (opens) await closeList(scenario, dropdown);
	}
}
async function scrollListTo(scenario, dropdown, isThere) {
	let lastTop;
	for (let page = 0; page < MOST_PAGES; page++) {
		const { tree } = await settledView(scenario);
		if (isThere(tree)) return true;
		const index = require_tone.indexOf(tree);
		const list = listOf(dropdown, tree);
		const [partial] = list ? require_describe.partialListsAt(list, index) : [];
		const scroller = partial && index.closest(partial.rows[0], ({ scroll }) => scroll !== void 0);
		if (!partial || !scroller) return page > 0;
		const top = scroller.scroll?.top;
		if (page > 1 && top === lastTop) return !partial.after;
		lastTop = top;
		const move = page === 0 && partial.before ? {
			direction: "up",
			amount: "end"
		} : {
			direction: "down",
			amount: "page"
		};
		await scenario.driver.scroll({
			...move,
			within: scroller
		});
	}
	return false;
}
async function closeList(scenario, dropdown) {
	const isOpen = (tree) => require_tone.indexOf(tree).byRef(dropdown.ref)?.expanded !== false && listOf(dropdown, tree) !== void 0;
	const stillOpen = await require_navigate.poll(scenario, { onDialog: () => ({ done: false }) }, (sample) => isOpen(sample.tree) && require_navigate.isCatchingUp(sample) ? require_navigate.notYet : { done: isOpen(sample.tree) });
	const before = scenario.view?.tree;
	const own = before && require_tone.indexOf(before).byRef(dropdown.ref);
	if (!stillOpen || !before || !own) return;
	const isInDialog = require_tone.indexOf(before).closest(own, ({ modal }) => modal === true) !== void 0 && !require_describe.isShutOut(own, require_tone.indexOf(before));
	await scenario.driver.press(isInDialog && own.focused ? "Tab" : "Escape");
	const { tree } = await settledView(scenario);
	if (isOpen(tree)) scenario.note(`The list of the ${require_summary.summarise(dropdown)} is still open.`);
}
function listOf(dropdown, tree) {
	const index = require_tone.indexOf(tree);
	const own = index.byRef(dropdown.ref);
	return own && index.memo(require_tone.openListOf, own);
}
function settledView(scenario, selectors = []) {
	return require_navigate.poll(scenario, { selectors }, (sample) => require_navigate.isCatchingUp(sample) ? require_navigate.notYet : { done: sample });
}
// src/english/caret.ts
const CARET_KEYS = require_words.wordSet("home end arrowleft arrowright backspace delete space");
function placesCaret(key) {
	return CARET_KEYS.has(key.split("+").at(-1)?.toLowerCase() ?? "");
}
// src/engine/ui/steps/pointer.ts
const ARROW_MARKS = require_words.wordSet("switcher toggle toggler expander arrow caret chevron");
const NATIVE_ANSWERS = {
	ok: "accept",
	enter: "accept",
	cancel: "dismiss",
	escape: "dismiss"
};
async function point(context) {
	const { scenario, step } = context;
	if (step.kind === "click" && await answersDialog(context, step.target.name?.text)) return;
	if (step.kind === "click" && scenario.driver.platform === "ios" && isHomeButton(step.target, scenario.report.text)) return scenario.act(() => scenario.driver.press("Home"));
	const action = step.kind === "click" ? {
		kind: "click",
		modifiers: step.modifiers
	} : { kind: step.kind };
	const expands = step.kind === "click" ? step.expands : void 0;
	const intent = step.kind === "hover" ? "hover" : step.kind === "focus" ? "value" : "click";
	const { node } = await require_navigate.useElement(scenario, require_navigate.requestElement(context, step.target, intent), (found, tree) => {
		if (expands === void 0) return action;
		const index = require_tone.indexOf(tree);
		if ((isExpanded(found, index) ?? index.subtreeOf(found).find(require_shape.isControl)?.expanded) === expands) return void 0;
		if (found.role !== "treeitem" || found.expanded === void 0 || found.children.length === 0) return action;
		const arrow = arrowOf(found, index);
		return arrow ? {
			kind: "click",
			part: arrow
		} : {
			kind: "press",
			key: expands ? "ArrowRight" : "ArrowLeft"
		};
	});
	scenario.mention(step.target, node);
}
async function drag(context) {
	const { scenario, step } = context;
	const destination = require_navigate.requestElement(context, step.to, "hover", "to");
	let { node: to } = await require_navigate.useElement(scenario, destination, () => void 0);
	const { node } = await require_navigate.useElement(scenario, require_navigate.requestElement(context, step.target, "hover"), (_node, tree) => {
		to = require_navigate.resolve(scenario, destination, tree, false).node ?? to;
		return {
			kind: "drag",
			to
		};
	}, require_find.selectorsOf(step.to));
	scenario.mention(step.target, node);
}
async function press(context) {
	const { scenario, step } = context;
	const { key, target, times = 1 } = step;
	if (await answersDialog(context, key)) return;
	if (target) {
		const { node } = await require_navigate.useElement(scenario, require_navigate.requestElement(context, target, "value"), () => ({
			kind: "press",
			key
		}));
		scenario.mention(target, node);
	} else if (scenario.driver.browsing) await require_navigate.lookWhenReady(scenario, require_navigate.AWAITED.keyboard);
	for (let count = target ? 1 : 0; count < times; count++) {
		scenario.throwIfAborted();
		await scenario.act(() => scenario.driver.press(key), { opens: true });
	}
	scenario.isEditing = placesCaret(key);
}
function arrowOf(item, index) {
	const parts = index.subtreeOf(item).filter(({ visible }) => visible);
	return parts.slice(0, parts.findIndex(({ role, name }) => role === "text" && name !== " ")).find((part) => part !== item && (part.clickable || part.role === "button") && !index.textOf(part) && (index.subtreeOf(part).some(require_describe.isIcon) || require_shape.isMarkedWith(part, ARROW_MARKS)));
}
function isHomeButton({ name, role, relations }, sentence) {
	return name?.quoted === false && name.text.toLowerCase() === "home" && role === "button" && !relations && /\bpress(?:es)? (?:the )?home\b/i.test(sentence);
}
async function answersDialog({ scenario }, word = "") {
	const action = Object.hasOwn(NATIVE_ANSWERS, word.toLowerCase()) && NATIVE_ANSWERS[word.toLowerCase()];
	const dialog = action && await require_navigate.findBlockingDialog(scenario);
	if (!dialog || dialog.blocking === "leave") return false;
	await require_navigate.answerDialog(scenario, dialog, action);
	return true;
}
// src/engine/ui/steps/scroll.ts
const MAX_PAGES = 100;
const OPPOSITES = {
	up: "down",
	down: "up",
	left: "right",
	right: "left"
};
async function scroll(context) {
	const { scenario, step } = context;
	const { to, percent, pixels } = step;
	const within = await findArea(context, step.target);
	const move = (direction, amount) => scenario.act(() => scenario.driver.scroll({
		direction,
		amount,
		within
	}));
	if (to === "top" || to === "bottom") return move(to === "top" ? "up" : "down", "end");
	if (!to) return move(step.direction ?? "down", percent ? { percent } : pixels ? { pixels } : "page");
	const node = await moveUntil(scenario, to, step.direction ? [step.direction] : ["down", "up"], (way) => move(way, "page"));
	if (scenario.driver.browsing) await require_navigate.perform(scenario, node, { kind: "reveal" });
}
async function swipe(context) {
	const { scenario, step } = context;
	const on = await findArea(context, step.target);
	const move = (direction) => scenario.act(() => scenario.driver.swipe(direction, on));
	if (step.until) await moveUntil(scenario, step.until, [step.direction, OPPOSITES[step.direction]], move);
	else await move(step.direction);
}
async function findArea(context, target) {
	const { scenario } = context;
	if (target) return (await require_navigate.useElement(scenario, require_navigate.requestElement(context, target, "scope"), () => void 0)).node;
	if (scenario.driver.browsing) await require_navigate.lookWhenReady(scenario);
}
async function moveUntil(scenario, query, ways, move) {
	const look = () => require_navigate.poll(scenario, { selectors: require_find.selectorsOf(query) }, (sample) => {
		const node = require_find.findAll(query, sample.tree)[0] ?? findWords(query, sample.tree);
		return !node && require_navigate.isCatchingUp(sample) ? require_navigate.notYet : { done: {
			node,
			tree: sample.tree
		} };
	});
	let seen = await look();
	for (const way of ways) for (let page = 0, earlier = ""; !seen.node && page < MAX_PAGES && earlier !== layoutOf(seen.tree); page++) {
		earlier = layoutOf(seen.tree);
		await move(way);
		seen = await look();
	}
	if (!seen.node) return require_failure.fail(`The ${require_summary.summariseQuery(query)} did not come into view, going ${ways.join(" and ")}.`);
	scenario.mention(query, seen.node);
	return seen.node;
}
function findWords({ name, ...others }, tree) {
	if (!name?.quoted || Object.keys(others).length > 0) return void 0;
	return [...require_tone.indexOf(tree).mentioning(require_words.normalise(name.text).toLowerCase())].findLast((node) => node.visible && !(node.role === "text" && node.inline) && require_text.showsText(node, name));
}
function layoutOf(tree) {
	return require_tone.indexOf(tree).nodes.filter(({ visible }) => visible).map(({ name, box }) => `${name} ${Math.round(box.x)} ${Math.round(box.y)}`).join();
}
// src/engine/ui/steps/toggle.ts
async function toggle(context) {
	const { scenario, step } = context;
	const wanted = step.kind === "check";
	const request = require_navigate.requestElement(context, step.target, "check");
	const used = await require_navigate.useElement(scenario, request, (node) => {
		if (stateOf(node) === wanted) return void 0;
		if (!wanted && node.role === "radio") require_failure.fail(`The ${require_summary.summarise(node)} cannot be unchecked.`, "Choose another instead.");
		if (!wanted && stateOf(node) === void 0) require_failure.fail(`The ${require_summary.summarise(node)} does not say if it is checked.`, "Click it.");
		return { kind: "click" };
	});
	await confirmState(scenario, request, used, wanted);
	scenario.mention(step.target, used.node);
}
async function confirmState(scenario, request, used, wanted) {
	const { node } = used;
	let from = stateOf(node);
	if (from === wanted) return;
	if (from === void 0) return scenario.note(`The ${require_summary.summarise(node)} was clicked; it does not say if it is checked.`);
	const byWords = require_find.find(request.query, used.tree, request.intent);
	const options = {
		selectors: require_find.selectorsOf(request.query),
		onDialog: () => ({ done: true })
	};
	await require_navigate.poll(scenario, options, async ({ tree }) => {
		const same = require_tone.indexOf(tree).byRef(node.ref);
		const again = byWords.outcome === "one" && byWords.node === node && require_find.find(request.query, tree, request.intent);
		const now = again ? again.outcome === "one" && again.node : same;
		if (!now || request.query.ordinal && now !== same || stateOf(now) === wanted) return { done: true };
		if (from === "mixed" && stateOf(now) === !wanted) {
			if ((await require_navigate.perform(scenario, now, { kind: "click" })).outcome === "done") from = !wanted;
		}
		const [expected, actual] = wanted ? ["checked", "not checked"] : ["not checked", "checked"];
		return () => ({
			message: `The ${require_summary.summarise(node)} was clicked, and is still ${actual}.`,
			expected,
			actual
		});
	});
}
function stateOf(node) {
	return node.checked ?? (node.role === "option" ? node.selected : void 0);
}
// src/engine/ui/steps/select.ts
async function select(context) {
	const { scenario, step } = context;
	const { target, value, position } = step;
	const named = value === void 0 ? {
		role: "option",
		ordinal: position
	} : { name: {
		text: value,
		quoted: true
	} };
	if (target && value === void 0 && position === void 0) return pick(scenario, require_navigate.requestElement(context, target, "pick"), step);
	if (!target) {
		const search = (tree) => findOffer(named, step, tree);
		return pick(scenario, {
			...require_navigate.requestElement(context, named, "pick", "option"),
			search
		}, step);
	}
	let chosen = false;
	let isHeld = false;
	const dropdown = await require_navigate.useElement(scenario, require_navigate.requestElement(context, target, "select"), async (node, tree) => {
		const direct = await planDirectly(context, node);
		chosen = direct !== void 0;
		if (chosen) return direct;
		isHeld = value !== void 0 && node.choices?.includes(value) === true;
		if (isHeld) return void 0;
		return node.expanded || findOption(step, node, tree, tree).outcome !== "none" ? void 0 : { kind: "click" };
	});
	const widget = chosen ? await openDeafWidget(scenario, dropdown) : dropdown;
	if (widget && !isHeld) {
		const search = (tree) => findOption(step, widget.node, widget.tree, tree);
		if (value !== void 0) await typeToFilter(scenario, widget.node, value, search);
		if (value !== void 0) await scrollListTo(scenario, widget.node, (tree) => search(tree).outcome !== "none");
		await pick(scenario, {
			query: named,
			intent: "pick",
			search
		}, step, widget.node);
		if (!widget.node.expanded && scenario.driver.browsing) await closeList(scenario, widget.node);
	}
	scenario.mention(target, dropdown.node);
}
async function openDeafWidget(scenario, { node: was, tree: before }) {
	const old = was.options && require_tone.faceOf(was, require_tone.indexOf(before));
	if (!old) return void 0;
	const { tree } = await scenario.look();
	const index = require_tone.indexOf(tree);
	const [hidden, face] = [index.byRef(was.ref), index.byRef(old.ref)];
	if (!hidden || !face || hidden.value === was.value || lookOf(face, tree) !== lookOf(old, before)) return void 0;
	const [chosen, ...more] = was.options?.filter(({ selected }) => selected) ?? [];
	if (chosen && more.length === 0) await require_navigate.perform(scenario, hidden, {
		kind: "choose",
		labels: [chosen.label]
	});
	await require_navigate.perform(scenario, face, { kind: "click" });
	return {
		node: face,
		tree
	};
}
function lookOf(face, tree) {
	const index = require_tone.indexOf(tree);
	return [
		face.value,
		index.textOf(index.parentOf(face) ?? face),
		...face.choices ?? []
	].join("\n");
}
async function planDirectly(context, node) {
	const { scenario, step } = context;
	if (node.options || !scenario.driver.browsing && node.role === "combobox") return chooseNatively(node, step);
	const isSet = isDateInput(node.type) || node.role === "slider" || node.role === "spinbutton" || node.type === "color";
	const hasList = node.tag === "input" && await scenario.driver.browsing?.attribute(node, "list") !== void 0;
	return step.value !== void 0 && (isSet || hasList) ? planEntry(context, node, step.value) : void 0;
}
async function typeToFilter(scenario, dropdown, value, search) {
	await require_navigate.poll(scenario, {}, async (sample) => {
		const { tree } = sample;
		if (search?.(tree).outcome !== "none") return { done: true };
		if (require_navigate.isCatchingUp(sample)) return require_navigate.notYet;
		const index = require_tone.indexOf(tree);
		const own = index.byRef(dropdown.ref);
		const field = index.elements.findLast((node) => node.focused && require_shape.isTextField(node));
		if (field && (field === own || !scenario.before || !require_tone.indexOf(scenario.before).byRef(field.ref)?.focused)) await require_navigate.perform(scenario, field, {
			kind: "fill",
			value
		});
		return { done: true };
	});
}
async function pick(scenario, request, choice, dropdown) {
	const used = await require_navigate.useElement(scenario, request, (node, tree) => {
		if (node.options) return chooseNatively(node, choice);
		const isOneOfSeveral = choice.add || require_tone.indexOf(tree).closest(node, ({ multiple }) => multiple === true);
		if (node.checked === true || isOneOfSeveral && isSelected(node, require_tone.indexOf(tree))) return void 0;
		return { kind: "click" };
	});
	if (require_shape.isToggle(used.node)) await confirmState(scenario, request, used, true);
	else if (dropdown || used.node.role === "option") await confirmChoice(scenario, request.query, used, dropdown);
	scenario.mention(request.query, used.node);
}
async function confirmChoice(scenario, query, { node }, dropdown) {
	await require_navigate.poll(scenario, {
		selectors: require_find.selectorsOf(query),
		onDialog: () => ({ done: true })
	}, ({ tree }) => {
		const index = require_tone.indexOf(tree);
		const [now, holder] = [index.byRef(node.ref), dropdown && index.byRef(dropdown.ref)];
		const shown = holder && now && query.name && !index.contains(holder, now) && require_text.showsText(holder, query.name);
		const restyled = now && (`${now.classes}` !== `${node.classes}` || now.children.length !== node.children.length);
		const silent = !dropdown && node.selected === void 0;
		if (!now?.visible || now.selected || now.checked || shown || restyled || silent) return { done: true };
		return () => ({ message: `The ${require_summary.summarise(node)} was clicked, and was not chosen.` });
	});
}
// src/engine/ui/steps/perform.ts
const STEPS = {
	goto: require_navigate.goTo,
	back: require_navigate.navigate,
	forward: require_navigate.navigate,
	reload: require_navigate.navigate,
	relaunch: require_navigate.navigate,
	tab: require_navigate.changeTab,
	click: point,
	dblclick: point,
	rightclick: point,
	longpress: point,
	hover: point,
	focus: point,
	drag,
	press,
	hidekeyboard: ({ scenario }) => scenario.act(() => scenario.driver.hideKeyboard()),
	fill,
	clear,
	upload,
	select,
	check: toggle,
	uncheck: toggle,
	scroll,
	swipe,
	dialog: answer,
	dismiss,
	remember,
	script: runScript,
	screenshot: takeScreenshot,
	expect: (context) => withOptionsShown(context, context.step, (open) => expect(open, context.step)),
	wait: (context) => {
		const { ms = 0, condition, negated } = context.step;
		if (!condition && ms > 864e5) require_failure.fail("This pause is longer than the limit of one day.");
		if (!condition && ms > 0) return context.scenario.pause(ms);
		return expect(context, {
			condition: condition ?? { is: "loaded" },
			negated
		}, ms);
	}
};
function performStep(context) {
	return STEPS[context.step.kind](context);
}
// src/engine/ui/interpret.ts
const MAX_LOOP = 1e4;
var Interpreter = class {
	scenario;
	options;
	steps = [];
	failed;
	#places = new WeakMap();
	#halted = false;
	#line;
	#cause;
	constructor(scenario, options) {
		this.scenario = scenario;
		this.options = options;
	}
	async run(flow, scope) {
		this.#halted = false;
		await this.#runBlock(flow.body, flow, scope);
		return !this.#halted;
	}
	async finish() {
		const { scenario } = this;
		const last = this.steps.findLast(({ status }) => status === "passed");
		if (!last || !scenario.driver.browsing) return;
		scenario.report = last;
		try {
			if (scenario.unseen) await awaitLastEffect(scenario);
			scenario.provisional.conclude();
		} catch (thrown) {
			this.#fail(last, thrown);
		}
	}
	skip(flow, block = flow.body) {
		this.steps.push(...require_sources.linesOf(block).map((line) => this.#resultFor(line, flow, "skipped")));
	}
	async #runBlock(block, flow, scope) {
		for (const entry of block) if (this.#halted) this.skip(flow, [entry]);
		else if (require_sources.isLine(entry)) await this.#runLine(entry, flow, scope);
		else await this.#runAction(entry, flow, scope);
	}
	async #runLine(line, flow, scope) {
		const { scenario, options } = this;
		const [outer, report] = [scenario.report, this.#resultFor(line, flow, "passed")];
		const started = performance.now();
		this.steps.push(report);
		this.#places.set(report, {
			flow,
			line
		});
		scenario.report = report;
		const outerLine = this.#line;
		this.#line = line;
		try {
			await scenario.driver.announce?.(line.text);
			if (!require_sources.isOpen(line)) await this.#runBlock(line.body, flow, scope);
			else if (!options.assistant) require_failure.fail("This sentence has no steps.");
			else await options.assistant.complete(line, scope, (action) => this.#runAction(action, flow, scope));
			if (this.#halted) Object.assign(report, {
				status: "failed",
				error: this.#cause,
				byInnerStep: true
			});
			if (options.stepDelayMs && !this.#halted) await scenario.pause(options.stepDelayMs);
		} catch (thrown) {
			if (thrown instanceof LateFailure) report.status = "skipped";
			this.#fail(report, thrown);
		}
		report.durationMs = Math.round(performance.now() - started);
		scenario.report = outer;
		this.#line = outerLine;
		options.onStep?.(report);
	}
	#fail(current, thrown) {
		const report = thrown instanceof LateFailure ? thrown.report : current;
		const problem = toStepProblem(thrown);
		const place = this.#places.get(report);
		const position = problem.position ?? (place && this.options.sources.positionOf(place.flow, place.line));
		const failed = Object.assign(report, {
			status: "failed",
			error: {
				...problem,
				position
			}
		});
		this.failed ??= failed;
		this.#cause = failed.error;
		this.#halted = true;
		this.scenario.provisional.forget();
	}
	async #runAction(action, flow, scope) {
		const { scenario, options } = this;
		const { step: written, body = [], otherwise = [] } = action;
		scenario.throwIfAborted();
		if (written.kind === "run") {
			const callee = require_sources.findFlow(options.program, written) ?? require_failure.fail(`There is no scenario "${written.scenario}".`);
			return this.#runBlock(callee.body, callee, scope.bindTemplates(written.args ?? {}));
		}
		if (written.kind === "foreach") {
			const values = written.list ? itemsOf(scope.get(written.list)) : written.values?.map((x) => scope.evaluate(x));
			if (!values?.length) return require_failure.fail("There is nothing to go through.");
			if (values.length > MAX_LOOP) require_failure.fail(`A loop may go round ${MAX_LOOP} times at most, not ${values.length}.`);
			for (const value of values) {
				scenario.mention({ name: {
					text: value.text,
					quoted: true
				} });
				if (!this.#halted) await this.#runBlock(body, flow, scope.bind([[written.name, value]]));
			}
			return;
		}
		const resolvePath = (path) => options.sources.resolvePath(path, flow);
		for (const step of require_pronouns.resolvePronouns(scope.fill(written), scenario.subjects)) {
			await require_navigate.ensureStarted(scenario, step);
			if (step.kind !== "if") await this.#perform({
				scenario,
				step,
				action,
				scope,
				resolvePath
			});
			else if (await decide({
				scenario,
				step,
				action,
				scope,
				resolvePath
			})) {
				await this.#runBlock(body, flow, scope);
				this.skip(flow, otherwise);
			} else {
				scenario.note("The condition did not hold.");
				this.skip(flow, body);
				await this.#runBlock(otherwise, flow, scope);
			}
		}
	}
	async #perform(context) {
		const { assistant } = this.options;
		try {
			await performStep(context);
			assistant?.noteDone(context.action);
		} catch (thrown) {
			if (thrown instanceof LateFailure) throw thrown;
			if (!(thrown instanceof require_failure.StepFailure && await assistant?.retarget(context, this.#line))) throw thrown;
			await performStep({
				...context,
				step: context.scope.fill(context.action.step)
			});
		}
	}
	#resultFor({ line, text }, flow, status) {
		return {
			line,
			text,
			status,
			...flow.file && { file: this.options.sources.fileOf(flow) }
		};
	}
};
async function awaitLastEffect(scenario) {
	const onDialog = ({ blocking }) => blocking === "leave" ? void 0 : { done: true };
	await require_navigate.poll(scenario, { onDialog }, async (sample) => {
		if (sample.activity.unreachable) await require_navigate.withPageContext(scenario, require_navigate.notYet(), sample);
		return require_navigate.isAwaiting(sample, require_navigate.AWAITED.leaving) ? require_navigate.notYet : { done: true };
	});
}
function itemsOf({ text, list, sources }) {
	return (list ?? text.split(",").flatMap((item) => item.trim() || [])).map((item) => ({
		text: item,
		sources
	}));
}
function toStepProblem(thrown) {
	if (thrown instanceof require_failure.StepFailure) return thrown.problem;
	if (!(thrown instanceof require_sources.UnsetVariable)) return require_shared_run.toProblem(thrown);
	return {
		code: "variable",
		message: thrown.message,
		hint: "The step that remembers it was not run."
	};
}
// src/engine/ui/scenario-state.ts
var ScenarioState = class {
	options;
	driver;
	settings;
	learned = new Map();
	acted = new Map();
	dialogs = [];
	marks = {
		notices: 0,
		dialogs: 0,
		downloads: 0,
		tabs: 1
	};
	provisional = new ProvisionalChecks(this);
	typedTexts = new Set();
	typed;
	isEditing = false;
	report = {
		line: 0,
		text: "",
		status: "passed"
	};
	subjects = [];
	started;
	view;
	before;
	earlier = [];
	actedAt = -1e400;
	untouched;
	promptText;
	unseen = false;
	#checked = false;
	constructor(options) {
		this.options = options;
		this.driver = options.driver;
		this.settings = options.settings;
		this.started = options.started ?? options.driver.platform !== "web";
	}
	async look(selectors = []) {
		this.throwIfAborted();
		const tree = await this.driver.snapshot([...selectors, ...this.provisional.selectors]);
		this.view = {
			tree,
			activity: this.driver.browsing?.activity() ?? { level: "idle" }
		};
		this.unseen &&= this.view.activity.level === "loading" || require_navigate.isPending(this.view, require_navigate.AWAITED.leaving);
		if (!(this.driver.browsing && await this.driver.dialog())) await this.provisional.review(this.view);
		return this.view;
	}
	async act(work, { opens = false } = {}) {
		const { browsing } = this.driver;
		this.provisional.conclude();
		this.typed = void 0;
		this.isEditing = false;
		this.before = this.view?.tree;
		if (this.before) this.earlier = [...this.earlier.slice(-19), this.before];
		this.actedAt = performance.now();
		if (opens && this.untouched?.root.ref !== this.before?.root.ref) this.untouched = this.before;
		this.marks.notices = browsing?.notices().seen.length ?? 0;
		this.marks.dialogs = this.dialogs.length;
		if (this.#checked && browsing) Object.assign(this.marks, browsing.tally());
		this.#checked = false;
		this.unseen = true;
		const outcome = await work();
		await this.driver.settle(this.settings.timeoutMs);
		return outcome;
	}
	noteChecked() {
		this.#checked = true;
	}
	mention(query, node) {
		const same = (subject) => JSON.stringify(subject.query) === JSON.stringify(query);
		this.subjects = [...this.subjects.filter((subject) => !same(subject)).slice(-1), {
			query,
			ref: node?.ref
		}];
	}
	note(text) {
		if (!this.report.notes?.includes(text)) this.report.notes = [...this.report.notes ?? [], text];
	}
	async pause(ms) {
		await (0, node_timers_promises.setTimeout)(ms, void 0, { signal: this.options.signal }).catch(() => this.throwIfAborted());
	}
	throwIfAborted() {
		if (this.options.signal?.aborted) throw new require_shared_flags.HaikuError("interrupted", "The run was interrupted.");
	}
};
// src/support/slug.ts
const LONGEST = 60;
function slugOf(name, keep = "start") {
	const letters = [...(name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-")];
	return (keep === "start" ? letters.slice(0, LONGEST) : letters.slice(-60)).join("").replace(/^-|-$/g, "");
}
Object.defineProperty(exports, "CONCERNS", {
	enumerable: true,
	get: function() {
		return CONCERNS;
	}
});
Object.defineProperty(exports, "Interpreter", {
	enumerable: true,
	get: function() {
		return Interpreter;
	}
});
Object.defineProperty(exports, "ScenarioState", {
	enumerable: true,
	get: function() {
		return ScenarioState;
	}
});
Object.defineProperty(exports, "findOption", {
	enumerable: true,
	get: function() {
		return findOption;
	}
});
Object.defineProperty(exports, "nativeFits", {
	enumerable: true,
	get: function() {
		return nativeFits;
	}
});
Object.defineProperty(exports, "slugOf", {
	enumerable: true,
	get: function() {
		return slugOf;
	}
});
