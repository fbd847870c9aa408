"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_words = require("./english.normalise.js");
const require_text = require("./english.compounds.js");
const require_tone = require("./scene.colours.js");
const require_meaning = require("./english.meaning.js");
const require_shape = require("./scene.geometry.js");
const require_qualities = require("./english.effort.js");
const require_identifiers = require("./locate.identifiers.js");
const require_describe = require("./english.icons.js");
const require_summary = require("./locate.summary.js");
const require_find = require("./locate.find.js");
const require_failure = require("./engine.ui.failure.js");
const require_pronouns = require("./engine.ui.pronouns.js");
const require_progress = require("./english.progress.js");
const require_grounding = require("./engine.ui.address.js");
// src/engine/ui/checks/holders.ts
var import_fastest_levenshtein = require_shared_project.require_fastest_levenshtein();
function partsHeldBy(node, { role, name }, tree) {
	const index = require_tone.indexOf(tree);
	if (role === "column" && require_shape.isCell(node) && require_tone.headerOf(node, index) === node) return require_tone.cellsUnder(node, index);
	if (!name || role && role !== "section") return void 0;
	const section = require_tone.sectionsOf(index).find(({ heading, owner }) => owner === heading && index.contains(heading, node));
	if (!section || role !== "section" && !isOnlyCaption(node, { name }, tree)) return void 0;
	const inside = index.nodes.slice(index.lastPlaceOf(section.heading) + 1, section.to + 1);
	const whole = new Set(inside.filter((part) => index.lastPlaceOf(part) <= section.to));
	return [...whole].filter((part) => part.visible && !whole.has(index.parentOf(part) ?? node));
}
function besideField(query) {
	const [relation, ...more] = query.relations ?? [];
	const isEntry = relation?.anchor.role === "field" || relation?.anchor.role === "dropdown";
	if (query.role !== "alert" || relation?.kind !== "inside" || !isEntry) return query;
	return {
		...query,
		relations: [{
			...relation,
			kind: "near"
		}, ...more]
	};
}
function isOnlyCaption(node, { name }, tree) {
	const text = require_words.undecorated(require_tone.indexOf(tree).textOf(node));
	return name !== void 0 && !require_shape.isField(node) && require_text.matchesText(text, {
		text: require_words.undecorated(name.text),
		quoted: false
	}, "equals");
}
function nativeOptionsOf(query, tree) {
	const { role, name, containing, selector, ordinal, relations = [] } = query;
	if (role !== "option" || selector || ordinal || relations.some(({ kind }) => kind !== "inside")) return [];
	const index = require_tone.indexOf(tree);
	const holders = relations.map(({ anchor }) => require_find.findAll(anchor, tree, "value"));
	const isMeant = (label) => (!name || require_text.matchesText(label, name, "equals")) && (!containing || require_text.matchesText(label, containing));
	return index.elements.filter((node) => node.options && require_shape.isPresent(node)).filter((node) => holders.every((found) => found.some((holder) => index.contains(holder, node)))).flatMap((dropdown) => (dropdown.options ?? []).map(({ label }) => ({
		label,
		dropdown
	}))).filter(({ label }) => isMeant(label));
}
// src/engine/ui/checks/reading.ts
const ITEM_ROLES = new Set([
	"listitem",
	"option",
	"row",
	"menuitem",
	"tab"
]);
function findReadable(query, tree) {
	const found = require_pronouns.findMeant(query, tree, "value");
	const nodes = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
	const section = !query.role && !query.anyOf && nodes.length > 0 && nodes.every((node) => isCaptionLink(node, query, tree)) ? require_pronouns.findMeant({
		...query,
		role: "section"
	}, tree, "read") : void 0;
	if (section?.outcome === "one") return section;
	if (nodes.length > 0 && nodes.every((node) => node.visible)) return found;
	const read = require_pronouns.findMeant(query, tree, "read");
	const area = read.outcome === "none" ? require_pronouns.findMeant(query, tree, "scope") : read;
	return area.outcome === "none" || area.outcome === "one" && !area.node.visible ? read : area;
}
function isCaptionLink(node, query, tree) {
	return (node.role === "link" || node.role === "tab") && isOnlyCaption(node, query, tree);
}
function contentOf$1(node) {
	if (require_shape.isField(node) && !require_shape.isToggle(node)) return node.value ?? (node.tag === "input" ? "" : require_text.visibleText(node));
	return require_text.visibleText(node) || (node.value ?? node.name ?? "");
}
function valuesOf(node, tree) {
	const chosen = node.options?.filter(({ selected }) => selected).flatMap(({ label, value }) => [label, value]) ?? [];
	const marked = require_tone.indexOf(tree).subtreeOf(node).filter((one) => one !== node && (one.checked || one.selected));
	if (marked.length > 0 && !node.value) return marked.map((one) => one.name ?? "");
	return [
		contentOf$1(node),
		...chosen,
		...node.choices ? [...node.choices, node.choices.join(" ")] : []
	];
}
function stateOf(node) {
	if (require_shape.isToggle(node)) return node.checked === true;
	const [, yes, no] = /^(?:(yes|true|on)|(no|false|off))$/i.exec(contentOf$1(node)) ?? [];
	return yes ? true : no ? false : void 0;
}
function listOf(query, tree) {
	const found = require_find.findAll(query, tree);
	const [only] = found;
	if (!only || found.length > 1) return found.map(contentOf$1);
	if (only.options) return only.options.map(({ label }) => label);
	const items = itemsOf(only, tree);
	return (items.length > 0 || isCollection(only) ? items : found).map(contentOf$1);
}
function isCollection(node) {
	return require_shape.isTable(node) || [
		"list",
		"listbox",
		"menu",
		"rowgroup"
	].includes(node.role);
}
function itemsOf(node, tree) {
	return require_tone.indexOf(tree).subtreeOf(node).filter((item) => item !== node && item.visible && ITEM_ROLES.has(item.role) && !require_tone.isHeaderRow(item)).filter((item) => !require_tone.isPlaceholderRow(item, require_tone.indexOf(tree)));
}
function numberShownBy(node) {
	return numberIn(require_text.textWithPlainNumbers(node)) ?? numberIn(contentOf$1(node));
}
function numberIn(text) {
	const [, sign, digits] = /(?:(?<![\p{L}\p{N}])(-)\p{Sc}?)?(\d+(?:[.,]\d+)*|\.\d+)/u.exec(require_words.normalise(text)) ?? [];
	if (digits === void 0) return void 0;
	const decimalComma = /,(?:\d\d?|\d{4,})$|\.\d{3},\d+$/.test(digits) || /^\d{1,3}(?:\.\d{3}){2,}$/.test(digits);
	const value = Number(decimalComma ? digits.replaceAll(".", "").replace(",", ".") : digits.replaceAll(",", ""));
	return Number.isNaN(value) ? void 0 : sign ? -value : value;
}
function nearestTexts(wanted, within, tree) {
	const index = require_tone.indexOf(tree);
	const sought = require_words.normalise(wanted).toLowerCase();
	const wordCount = sought.split(" ").length;
	const gapOf = (text) => {
		const line = text.toLowerCase();
		if (line.includes(sought)) return 0;
		const words = line.split(" ");
		const stretches = words.map((_, at) => words.slice(at, at + wordCount).join(" "));
		return Math.min(...stretches.map((stretch) => (0, import_fastest_levenshtein.distance)(stretch, sought))) / Math.max(1, sought.length);
	};
	const lines = index.subtreeOf(within).filter(({ role, name }) => role === "text" && name?.trim()).map((run) => run.visible ? {
		text: index.lineOf(run),
		note: ""
	} : {
		text: run.name ?? "",
		note: " (hidden)"
	}).filter(({ text }) => text.length < 300).map((line) => ({
		...line,
		gap: gapOf(line.text)
	})).filter(({ gap }) => gap < .5).sort((a, b) => a.gap - b.gap);
	return [...new Set(lines.map(({ text, note }) => require_summary.quote(text) + note))].slice(0, 3);
}
function excerpt(text) {
	return text.length <= 300 ? text : `${text.slice(0, Math.max(0, text.lastIndexOf(" ", 300)))} …`;
}
// src/engine/ui/effect.ts
const AWAITED = {
	nothing: [],
	answers: ["request", "reply"],
	usual: [
		"request",
		"reply",
		"timer"
	],
	keyboard: [
		"request",
		"reply",
		"timer",
		"animation"
	],
	leaving: [
		"request",
		"reply",
		"timer",
		"debounce"
	]
};
function isPending({ activity }, parts) {
	return activity.effect?.some((part) => parts.includes(part)) ?? false;
}
function awaitedBefore(node, intent, scenario, view) {
	const { before, typed } = scenario;
	if (before?.root.ref !== view.tree.root.ref) return AWAITED.usual;
	const was = require_tone.indexOf(before).byRef(node.ref);
	const isNew = !(was?.visible || was?.reachable);
	const label = require_qualities.plainSpan(node.name || require_text.visibleText(node));
	if ((isNew || was?.disabled || was?.name !== node.name) && intent === "click" && require_progress.INTERRUPTS.at(label)) return AWAITED.nothing;
	if (isNew) return AWAITED.answers;
	if (intent === "fill" && typed && typed.ref !== node.ref) return AWAITED.answers;
	return node.href ? AWAITED.leaving : AWAITED.usual;
}
// src/engine/ui/steps/dialog.ts
async function findBlockingDialog({ driver }) {
	return driver.browsing ? driver.dialog() : void 0;
}
async function answerDialog(scenario, dialog, action, value = scenario.promptText) {
	scenario.promptText = void 0;
	scenario.dialogs.push({
		text: dialog.text,
		byStep: true
	});
	await scenario.driver.answerDialog(action, value);
	await scenario.driver.settle(scenario.settings.timeoutMs);
}
async function clearDialog(scenario, dialog) {
	if (dialog.blocking === "leave") {
		await scenario.driver.answerDialog("accept");
		return scenario.note("The page asked whether to leave it, and that was accepted.");
	}
	if (dialog.blocking !== "alert") require_failure.fail(`The page is waiting for an answer to the ${dialog.blocking} dialog ${require_summary.quote(dialog.text)}.`, "Put \"Accept the dialog.\" or \"Dismiss the dialog.\" before this step.");
	scenario.dialogs.push({
		text: dialog.text,
		byStep: false
	});
	await scenario.driver.answerDialog("accept");
	scenario.note(`The alert ${require_summary.quote(dialog.text)} was closed.`);
}
// src/engine/ui/poll.ts
const PATIENCE_MS = 3500;
const LONGEST_NAP_MS = 200;
const STRETCH = 4;
async function poll(scenario, options, attempt) {
	const { driver, settings } = scenario;
	const started = performance.now();
	const limit = Math.max(settings.timeoutMs, options.atLeastMs ?? 0);
	let deadline = limit;
	for (let tries = 0;; tries++) {
		const elapsedMs = performance.now() - started;
		const view = await scenario.look(options.selectors);
		const dialog = driver.browsing && await driver.dialog();
		if (dialog?.blocking) {
			const answer = options.onDialog?.(dialog);
			if (answer) return answer.done;
			await clearDialog(scenario, dialog);
			if (elapsedMs > limit && tries > 1) throw new require_failure.StepFailure({ message: "The page keeps opening dialogs." });
			continue;
		}
		const working = view.activity.level === "loading" || view.activity.level === "waiting";
		if (settings.elastic && working) deadline = Math.min(Math.max(deadline, elapsedMs + 1e3), limit * STRETCH);
		const last = elapsedMs >= deadline;
		const isAnswerDue = elapsedMs < limit && isPending(view, ["request"]);
		const patient = elapsedMs < PATIENCE_MS || isAnswerDue || !last && view.activity.level === "loading";
		const outcome = await attempt({
			...view,
			last,
			patient,
			elapsedMs
		});
		if ("done" in outcome) return outcome.done;
		if (last && outcome !== notYet) throw new require_failure.StepFailure(await outcome());
		const leftMs = last ? LONGEST_NAP_MS : deadline - (performance.now() - started);
		await driver.changed(Math.max(0, Math.min(LONGEST_NAP_MS, leftMs)));
	}
}
function notYet() {
	return { message: "The app did not settle." };
}
function isUnsettled({ activity, patient }) {
	return activity.level !== "idle" && patient;
}
function isCatchingUp({ activity, patient }) {
	return activity.brief === true && patient;
}
function isAwaiting(sample, parts) {
	return sample.patient && isPending(sample, parts);
}
async function lookWhenReady(scenario, parts = AWAITED.usual) {
	await poll(scenario, {}, (sample) => isAwaiting(sample, parts) ? notYet : { done: true });
}
// src/engine/ui/step-context.ts
function requestElement({ action, scope }, query, intent, slot = "target") {
	const { step } = action;
	const slots = step;
	const written = slot === "option" && step.kind === "select" && step.value !== void 0 ? { name: {
		text: step.value ?? "",
		quoted: true
	} } : slots[slot];
	if (typeof written !== "object" || require_pronouns.pronounsIn(written).length > 0) return {
		query,
		intent
	};
	return {
		query,
		intent,
		home: {
			action,
			slot,
			written,
			values: () => scope.knownValues()
		}
	};
}
// src/english/overlays.ts
const CROSSES = "×/✕/✖/✗/╳/⨯/x";
const CONSENT_TOPICS = "cookie/cookies/consent";
const CONSENT = require_qualities.words(CONSENT_TOPICS);
const NUISANCES = require_qualities.words(`${CONSENT_TOPICS}/newsletter/survey | mailing list | special offer | % off`);
const CLOSES = require_qualities.words(`close/dismiss | ${CROSSES}
  | close/dismiss this/the? dialog/modal/popup/pop-up/banner/window/message/notification/alert/overlay/ad`);
const PUTS_OFF = require_qualities.words("no thanks | no thank you | not now | maybe? later | remind me later | skip tour/intro? | skip for now | got it");
const GOES_WITHOUT = require_qualities.words("continue without");
const REFUSES_CONSENT = require_qualities.words("reject/decline/refuse/deny all? cookies?");
const LIMITS_CONSENT = require_qualities.words("necessary/essential cookies? only | only necessary/essential");
const GIVES_CONSENT = require_qualities.words(`i? accept/agree/allow/understand/ok/okay all? cookies?
  | i? accept/agree/allow/understand/ok/okay all? cookies? and/& close/continue`);
const LEAVES = require_qualities.words("cancel/done");
const OK = require_qualities.words("ok/okay");
// src/engine/ui/overlays.ts
const MAX_ROUNDS = 4;
const CLOSER_MARKS = require_words.wordSet("close dismiss");
const OVERLAY_MARKS = require_words.wordSet("modal popup overlay banner toast cookie consent");
const CLOSERS = [(label) => CLOSES.whole(label), (label) => PUTS_OFF.whole(label) ?? GOES_WITHOUT.at(label)];
const CONSENT_CLOSERS = [(label) => REFUSES_CONSENT.whole(label) ?? LIMITS_CONSENT.occursIn(label), (label) => GIVES_CONSENT.whole(label)];
const LAST_RESORTS = [(label) => CLOSER_MARKS.has(label[0]?.word ?? ""), (label) => LEAVES.whole(label)];
var Overlays = class {
	scenario;
	hint;
	#rounds = 0;
	#notBefore = 0;
	#notes = new Set();
	constructor(scenario) {
		this.scenario = scenario;
	}
	async clear(layer, sample) {
		const { scenario } = this;
		const { tree, elapsedMs } = sample;
		if (!layer || !scenario.driver.browsing || isCatchingUp(sample) || sample.last) return;
		if (this.#rounds >= MAX_ROUNDS || elapsedMs < this.#notBefore) return;
		const overlay = contentOf(layer, tree);
		if (this.#wasOpenedByFlow(overlay, tree)) {
			this.hint = `${describeOverlay(overlay)} came up after an earlier step, so it was left open. Close it with a step.`;
			return;
		}
		this.#rounds++;
		this.#notBefore = elapsedMs + 500;
		const closer = findCloser(overlay, tree, false);
		if (closer && (await scenario.driver.perform(closer, { kind: "click" })).outcome !== "done") return;
		if (!closer) await scenario.driver.press("Escape");
		const how = closer ? `by clicking ${require_summary.quote(labelOf(closer) || "its close button")}` : "with Escape";
		this.#notes.add(`${describeOverlay(overlay)} was in the way, and was dismissed ${how}.`);
		this.hint = `${describeOverlay(overlay)} could not be dismissed. Close it with a step.`;
	}
	report() {
		for (const note of this.#notes) this.scenario.note(note);
	}
	#wasOpenedByFlow(overlay, tree) {
		const { untouched, acted } = this.scenario;
		const inside = require_tone.indexOf(tree).subtreeOf(overlay);
		const used = new Set(acted.values());
		if (inside.some(({ ref }) => used.has(ref))) return true;
		if (untouched?.root.ref !== tree.root.ref) return false;
		if (inside.some((node) => node.role !== "text" && require_tone.indexOf(untouched).byRef(node.ref)?.visible)) return false;
		const text = require_qualities.plainSpan(require_text.visibleText(overlay));
		const [mention] = NUISANCES.cuts(text);
		const topic = mention && text[mention.left.length]?.word.replace(/s$/, "");
		return !topic || [...acted.keys()].some((query) => query.toLowerCase().includes(topic));
	}
};
function findCloser(overlay, tree, asked) {
	const controls = require_tone.indexOf(tree).subtreeOf(overlay).filter((node) => node.visible && !node.disabled && !require_shape.isField(node) && (require_shape.isControl(node) || node.clickable));
	const labelled = (tests) => tests.flatMap((test) => controls.filter((node) => test(require_qualities.plainSpan(labelOf(node)))))[0];
	const marked = controls.find((node) => labelOf(node).length < 2 && require_shape.isMarkedWith(node, CLOSER_MARKS));
	const isConsent = CONSENT.occursIn(require_qualities.plainSpan(require_text.visibleText(overlay)));
	const closer = labelled(CLOSERS) ?? marked ?? (isConsent ? labelled(CONSENT_CLOSERS) : void 0);
	if (closer || !asked) return closer;
	return labelled(controls.length === 1 ? [...LAST_RESORTS, (label) => OK.whole(label)] : LAST_RESORTS);
}
function findOverlay(tree) {
	const showing = require_tone.indexOf(tree).elements.filter(({ visible }) => visible);
	return showing.findLast(require_shape.isDialog) ?? showing.find((node) => require_shape.isMarkedWith(node, OVERLAY_MARKS) && findCloser(node, tree, true));
}
function contentOf(layer, tree) {
	return require_text.visibleText(layer) === "" ? findOverlay(tree) ?? layer : layer;
}
function describeOverlay(overlay) {
	const text = overlay.name || require_text.visibleText(overlay);
	return text ? `The overlay ${require_summary.quote(text)}` : "An overlay";
}
function labelOf(node) {
	return require_words.normalise(node.name || require_text.visibleText(node) || node.title || "");
}
// src/locate/fingerprint.ts
const LIKENESSES = [
	"same",
	"reworded",
	"longer",
	"shorter",
	"different"
];
const TELLING_TYPES = new Set(["password", "file"]);
function storedName(label, query) {
	if (/\d/.test(query.name?.text ?? "")) return require_words.undecorated(label);
	return maskNumbers(require_words.undecorated(label));
}
function storedPlace(node, index) {
	const place = require_tone.placeName(node, index);
	return place && (place.startsWith("(") ? place : maskNumbers(require_words.undecorated(place)));
}
function storedType({ type }) {
	return type && TELLING_TYPES.has(type) ? type : void 0;
}
function identifierOf(node, kind) {
	if (kind === "href") return require_identifiers.stablePath(node.href);
	return kind === "testid" ? node.testId : kind === "field" ? node.fieldName : node.id;
}
function sharedIdentifiers(node, locators) {
	return locators.flatMap((locator) => {
		if (locator.by === "sentence" || locator.by === "position" || locator.by === "name" || locator.by === "label") return [];
		return identifierOf(node, locator.by) === locator.value ? locator.by : [];
	});
}
function isSameSort(node, { role, type }) {
	if (storedType(node) !== type && role !== "combobox") return false;
	if (node.role === role) return true;
	const was = { role };
	if (require_shape.isToggle(was)) return require_shape.isToggle(node) && role.includes("radio") === node.role.includes("radio");
	if (require_shape.isTextField(was)) return require_shape.isTextField(node);
	if (require_shape.isDropdown(was)) return require_shape.isDropdown(node) || require_shape.isTextField(node);
	if (require_shape.isPressable(was)) return require_shape.isPressable(node) || node.clickable === true && node.role !== "heading" && !require_shape.isField(node);
	return !require_shape.isField(was) && !require_shape.isField(node) && node.role !== "heading";
}
function likenessTo(node, fingerprint, { query, index }) {
	const labels = index.memo(require_tone.labelsOf, node).filter(({ cost }) => cost < require_tone.LABEL_COSTS.secondary).map(({ text }) => storedName(text, query));
	const names = [fingerprint.name, fingerprint.was].filter((name) => name !== void 0);
	if (labels.length === 0 || names.length === 0) return void 0;
	const shown = require_shape.isField(node) ? "" : storedName(index.textOf(node, 60), query);
	if (shown && shown !== labels[0] && names.every((name) => statesOtherDeed(name, shown))) return "different";
	const found = names.flatMap((name) => labels.map((label) => require_meaning.compareLabels(name, label)));
	return LIKENESSES.find((likeness) => found.includes(likeness));
}
function statesOtherDeed(before, after) {
	const said = require_meaning.meaningOf(require_words.wordsOf(before));
	return require_meaning.compareLabels(before, after) === "different" && require_meaning.meaningOf(require_words.wordsOf(after)).some((word) => require_meaning.isDecisive(word) && !/^\d/.test(word) && !said.includes(word));
}
function wordsShownBy(node, index) {
	const icons = index.subtreeOf(node).flatMap((inner) => [...inner.classes ?? [], inner.testId ?? ""]).flatMap(require_words.identifierWords);
	return require_tone.mainLabel(node, index) ?? icons.filter((word) => !/^(?:default|lock|block|show|only)$/.test(word)).join(" ");
}
function findObjection(node, grounding, request) {
	const { fingerprint } = grounding;
	if (!isSameSort(node, fingerprint)) return `it is not a ${fingerprint.type ?? fingerprint.role}`;
	if (isInDialog(node, request.index) !== (fingerprint.dialog ?? false)) return `it is ${fingerprint.dialog ? "not " : ""}in a dialog`;
	if (stoodBeside(node, fingerprint, request)) return "it was already there, beside the target";
	if (fingerprint.row === "exact" && !isInExactRow(node, request)) return "it is in another row";
	const place = storedPlace(node, request.index);
	return isElsewhere(node, place, grounding, request.index) ? `it is in another section${place ? `, ${require_summary.quote(place)}` : ""}` : void 0;
}
function isInDialog(node, index) {
	return index.closest(node, require_shape.isDialog) !== void 0;
}
function neighbourKey(node, { query, index }) {
	const label = require_tone.mainLabel(node, index);
	return label && `${node.role} ${storedName(label, query)}`;
}
function neighboursOf(node, index) {
	const controls = index.memo(visibleControls, index.tree.root);
	const at = controls.indexOf(node);
	return at < 0 ? [] : [controls[at - 1], controls[at + 1]].filter((other) => other !== void 0);
}
function namesRow(request) {
	const { containing, relations = [] } = request.query;
	return containing !== void 0 || relations.some((relation) => rowWordsOf(relation, request));
}
function isInExactRow(node, request) {
	const { query, index } = request;
	if (query.containing && !require_describe.holdsExactly(node, query.containing, index)) return false;
	return (query.relations ?? []).every((relation) => {
		const containing = rowWordsOf(relation, request);
		return !containing || require_describe.anchorsOf(relation, request).some((anchor) => require_describe.holdsExactly(anchor, containing, index));
	});
}
function rowWordsOf(relation, request) {
	const { containing, name } = relation.anchor;
	const isInRow = (anchor) => !require_shape.isField(anchor) && require_tone.rowOf(anchor, request.index) !== void 0;
	return containing ?? (name && require_describe.anchorsOf(relation, request).some(isInRow) ? {
		...name,
		quoted: false
	} : void 0);
}
function stoodBeside(node, fingerprint, request) {
	const label = require_tone.mainLabel(node, request.index);
	if (!label) return false;
	const name = storedName(label, request.query);
	const closeness = (other) => LIKENESSES.indexOf(other ? require_meaning.compareLabels(other, name) : "different");
	const own = closeness(fingerprint.name);
	return (fingerprint.beside ?? []).some((key) => {
		const [role = "", ...words] = key.split(" ");
		const theirs = closeness(words.join(" "));
		if (LIKENESSES[theirs] === "different" || !isSameSort(node, {
			role,
			type: storedType(node)
		})) return false;
		return theirs < own || theirs === own && (own > 0 || node.role === role && role !== fingerprint.role);
	});
}
function isElsewhere(node, place, { fingerprint, locators }, index) {
	if (place === fingerprint.in) return false;
	if (fingerprint.notIn?.includes(place ?? "(page)")) return true;
	if (!fingerprint.in || sharedIdentifiers(node, locators).length > 0) return false;
	const homes = require_tone.sectionsOf(index).filter(({ title }) => maskNumbers(require_words.undecorated(title)) === fingerprint.in);
	const at = index.placeOf(node);
	if (homes.length > 0) return !homes.some(({ from, to }) => from <= at && at <= to);
	const named = index.elements.filter((area) => area.visible && !require_shape.isControl(area) && area.role !== "heading" && area.children.length > 0 && area.name === fingerprint.in);
	return named.length > 0 && !named.some((area) => index.contains(area, node));
}
function visibleControls(_root, index) {
	return index.elements.filter((node) => node.visible && require_shape.isControl(node));
}
function maskNumbers(text) {
	return text.replace(/\d+(?:[.,:/-]\d+)*/g, "#");
}
// src/locate/locators.ts
function locate(locator, fingerprint, request) {
	if (locator.by === "sentence") return (request.query.anyOf ?? [request.query]).map((query) => ({
		...request,
		query
	})).map((option) => require_describe.narrow(require_describe.matchAll(option), option)).find((nodes) => nodes.length > 0) ?? [];
	const scope = scopeOf(request);
	const pool = candidatesFor(request);
	if (locator.by === "position") {
		const peers = peersOf(fingerprint, request);
		return peers.length === locator.of ? peers.slice(locator.at - 1, locator.at) : [];
	}
	const { by, value } = locator;
	const passes = (node) => {
		if (by !== "name" && by !== "label") return identifierOf(node, by) === value;
		const label = node.role === fingerprint.role ? require_tone.mainLabel(node, request.index) : void 0;
		return label !== void 0 && storedName(label, request.query) === value;
	};
	const found = require_describe.withinScope(pool.filter(passes), scope);
	const innermost = found.filter((node, at) => !found[at + 1] || !request.index.contains(node, found[at + 1]));
	return require_describe.narrow(require_describe.pickByPlace(innermost, scope), scope);
}
function peersOf(fingerprint, request) {
	const sameRole = candidatesFor(request).filter(({ role }) => role === fingerprint.role);
	if (sameRole.length > MOST_PEERS) return [];
	return require_describe.withinScope(sameRole, scopeOf(request)).filter((node) => storedPlace(node, request.index) === fingerprint.in);
}
function candidatesFor({ index, intent }) {
	return index.elements.filter((node) => node.visible || require_shape.isPresent(node) && (intent !== "read" || require_shape.isField(node)));
}
function scopeOf(request) {
	const { selector: _selector, name: _name, ...query } = request.query;
	return {
		...request,
		query
	};
}
const MOST_PEERS = 40;
// src/locate/ground.ts
const SENTENCE = { by: "sentence" };
const ADDRESS = /\S@\S|\/\//;
const DATE = /\b(?:ago|yesterday|morning|afternoon|evening|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? #|# (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const LONGEST_STORED = 80;
const MOST_LISTED = 6;
const MOST_LOCATORS = 8;
function ground(node, query, tree, options) {
	const { intent, written = query, values = [] } = options;
	const request = {
		query,
		intent,
		index: require_tone.indexOf(tree),
		lenient: false
	};
	const mayStore = (text) => isStorable(text, written, values);
	const base = withoutGaps({
		role: node.role,
		type: storedType(node),
		dialog: isInDialog(node, request.index) || void 0,
		framed: request.index.ancestorsOf(node).some(({ role }) => role === "frame") || void 0
	});
	if (JSON.stringify([written.containing, written.relations]) === JSON.stringify([query.containing, query.relations]) && query.ordinal === void 0 && namesRow(request) && isInExactRow(node, request)) base.row = "exact";
	const label = require_tone.mainLabel(node, request.index);
	if (require_describe.reread(query) !== void 0 && require_meaning.compareLabels(query.name?.text ?? "", label ?? "") !== "same" || isWhollyLive(query, written)) return {
		locators: [SENTENCE],
		fingerprint: base
	};
	const name = label && isOwnName(label, node, request) ? storedName(label, query) : void 0;
	const place = query.relations || query.ordinal ? void 0 : storedPlace(node, request.index);
	const fingerprint = withoutGaps({
		...base,
		name: mayStore(name) ? name : void 0,
		in: mayStore(place) ? place : void 0
	});
	const inRow = require_tone.dataRowOf(node, request.index) !== void 0;
	const { beside, notIn } = findOthers(node, fingerprint, request);
	const list = (texts) => {
		const kept = [...new Set(texts.filter(mayStore))].slice(0, MOST_LISTED);
		return kept.length > 0 ? kept : void 0;
	};
	const finds = (locator) => {
		const found = locate(locator, fingerprint, request);
		return found.length === 1 && found[0] === node;
	};
	const byName = fingerprint.name ? [{
		by: require_shape.isField(node) ? "label" : "name",
		value: fingerprint.name
	}] : [];
	const byIdentifier = (query.ordinal ? [] : [
		"testid",
		"field",
		"id",
		"href"
	]).flatMap((by) => {
		const value = identifierOf(node, by);
		if (!mayStore(value) || inRow && (by === "id" || by === "href") || !fingerprint.name && inRow) return [];
		return by === "href" || require_identifiers.isStableIdentifier(value) ? [{
			by,
			value
		}] : [];
	});
	const peers = fingerprint.name && require_shape.isControl(node) && !inRow && !query.ordinal && node.role !== "link" ? peersOf(fingerprint, request) : [];
	const byPosition = peers.length > 1 && peers.includes(node) ? [{
		by: "position",
		at: peers.indexOf(node) + 1,
		of: peers.length
	}] : [];
	const locators = (label !== void 0 && require_shape.isControl(node) && !query.ordinal && !query.selector && echoes(label, query) ? [
		...byName,
		...byIdentifier,
		SENTENCE,
		...byPosition
	] : [
		SENTENCE,
		...byName,
		...byIdentifier,
		...byPosition
	]).filter(finds);
	return {
		locators: locators.length > 0 ? locators : [SENTENCE],
		fingerprint: withoutGaps({
			...fingerprint,
			beside: list(beside),
			notIn: list(notIn)
		})
	};
}
function mergeHealed(old, fresh) {
	const all = [...fresh.locators, ...old.locators.filter(({ by }) => by !== "position")];
	const unique = [...new Map(all.map((locator) => [JSON.stringify(locator), locator])).values()];
	const ranked = [...unique.filter(({ by }) => by !== "position").slice(0, MOST_LOCATORS), ...unique.filter(({ by }) => by === "position")];
	const was = old.fingerprint.name === fresh.fingerprint.name ? old.fingerprint.was : old.fingerprint.name;
	return {
		locators: ranked,
		fingerprint: withoutGaps({
			...fresh.fingerprint,
			was
		})
	};
}
function isWhollyLive(query, written) {
	if (query.anyOf || query.pronoun || query.containing) return true;
	if (written.name?.text !== query.name?.text || written.selector?.value !== query.selector?.value) return true;
	const { selector } = query;
	if (!selector) return query.name === void 0 && (query.ordinal !== void 0 || query.role === "row" || query.role === "item" || query.role === "cell");
	return !(selector.kind === "id" || selector.kind === "testid" || /^[a-z]*(?:#[\w-]+|\[(?:name|id|data-(?:test[\w-]*|cy|qa))=[^\]]+\])$/i.test(selector.value)) || query.ordinal !== void 0;
}
function isOwnName(label, node, request) {
	const { query, intent, index } = request;
	if (echoes(label, query)) return true;
	const inRow = require_tone.dataRowOf(node, index) !== void 0;
	if (require_shape.isField(node)) return !(inRow && (require_shape.isToggle(node) || !node.label));
	if (!require_describe.isAction(intent) || !/\p{L}/u.test(label)) return !answers(node, request);
	return node.role === "button" ? !inRow || !answers(node, request) : query.selector !== void 0 && !inRow || !answers(node, request);
}
function answers(node, request) {
	return !request.query.selector && locate(SENTENCE, { role: node.role }, request).includes(node);
}
function echoes(label, { name }) {
	if (!name) return false;
	if (require_meaning.compareLabels(name.text, label) !== "different") return true;
	return !name.quoted && require_words.wordsOf(label).length <= 8 && require_words.findRun(require_meaning.meaningOf(require_words.wordsOf(label)), require_meaning.meaningOf(require_words.wordsOf(name.text))) !== void 0;
}
function findOthers(node, fingerprint, request) {
	const { index, query } = request;
	if (!fingerprint.name) return {
		beside: [],
		notIn: []
	};
	const similar = candidatesFor(request).filter((other) => (require_shape.isControl(other) || other.clickable) && !index.contains(other, node) && !index.contains(node, other) && isSameSort(other, fingerprint));
	const alike = require_describe.withinScope(similar, scopeOf(request)).filter((other) => require_meaning.compareLabels(fingerprint.name ?? "", storedName(require_tone.mainLabel(other, index) ?? "", query)) !== "different");
	const own = neighbourKey(node, request);
	const twins = alike.filter((other) => neighbourKey(other, request) === own && (!node.href || other.href !== node.href));
	const neighbours = neighboursOf(node, index).filter((other) => other.role !== "link" && isSameSort(other, fingerprint) && !require_tone.dataRowOf(other, index) && !require_tone.dataRowOf(node, index));
	const beside = [...alike, ...neighbours].map((other) => neighbourKey(other, request)).filter((key) => key !== own);
	if (query.relations || query.ordinal || fingerprint.dialog) return {
		beside,
		notIn: []
	};
	return {
		beside,
		notIn: [...twins.map((twin) => storedPlace(twin, index) ?? "(page)"), ...adjacentTitles(node, request)].filter((title) => title !== (fingerprint.in ?? "(page)"))
	};
}
function adjacentTitles(node, { index }) {
	const at = index.placeOf(node);
	const home = require_tone.sectionsOf(index).findLast(({ from, to, heading }) => from <= at && at <= to && heading.tag !== "h1");
	const peers = require_tone.sectionsOf(index).filter(({ heading }) => heading.tag === home?.heading.tag);
	const place = home ? peers.indexOf(home) : -2;
	return [peers[place - 1], peers[place + 1]].flatMap((section) => section && !/\d/.test(section.title) ? require_words.undecorated(section.title) : []);
}
function isStorable(text, written, values) {
	if (!text) return false;
	if (text === written.name?.text) return true;
	if (text.length > LONGEST_STORED || ADDRESS.test(text) || DATE.test(text)) return false;
	const letters = (source) => require_words.wordsOf(source.replace(/\d+/g, " "));
	return !values.some((value) => value.length > 3 && text.includes(value) || require_words.findRun(letters(text), letters(value)));
}
function withoutGaps({ role, name, was, type, dialog, framed, in: place, row, beside, notIn }) {
	const entries = Object.entries({
		name,
		was,
		type,
		dialog,
		framed,
		in: place,
		row,
		beside,
		notIn
	}).filter(([, value]) => value !== void 0);
	return {
		role,
		...Object.fromEntries(entries)
	};
}
// src/locate/heal.ts
const SCORES = {
	same: .7,
	reworded: .6,
	longer: .3,
	shorter: .3,
	nameless: .25,
	testid: .35,
	field: .3,
	id: .3,
	href: .3,
	sentence: .25,
	role: .05,
	place: .05,
	neighbour: .05,
	otherAddress: -.3
};
const LIMITS = {
	floor: .6,
	margin: .2
};
function heal(grounding, query, tree, intent) {
	const request = {
		query,
		intent,
		index: require_tone.indexOf(tree),
		lenient: false
	};
	const { fingerprint, locators } = grounding;
	if (!fingerprint.name && locators.every(({ by }) => by === "sentence")) return refuse("The target is found anew at each run, so there is nothing to heal it by.");
	const scope = scopeOf(request);
	const said = locate({ by: "sentence" }, fingerprint, request);
	const controlsOnly = require_shape.isControl({ role: fingerprint.role });
	const resembling = candidatesFor(request).filter((node) => require_shape.isControl(node) || node.clickable || !controlsOnly && node.role === fingerprint.role).filter((node) => (likenessTo(node, fingerprint, request) ?? "different") !== "different" || sharedIdentifiers(node, locators).length > 0);
	const scored = require_describe.withinScope(resembling, scope).filter((node, at, nodes) => require_shape.isControl(node) || !nodes.some((other, place) => place !== at && (require_shape.isControl(other) ? request.index.contains(other, node) : false) || other !== node && request.index.contains(node, other))).map((node) => scoreCandidate(node, grounding, request, said.includes(node))).sort((a, b) => b.score - a.score);
	const allowed = scored.filter(({ objection }) => !objection);
	const [best] = allowed;
	if (!best) return refuse(scored[0] ? `The ${require_summary.summarise(scored[0].node)} was not taken, because ${scored[0].objection}.` : "Nothing on the screen is like the target.");
	if (best.score < LIMITS.floor) return refuse(`The ${require_summary.summarise(best.node)} is not enough like the target.`);
	const rivals = allowed.filter(({ score }) => score > best.score - LIMITS.margin).map(({ node }) => node);
	rivals.sort((a, b) => request.index.placeOf(a) - request.index.placeOf(b));
	const uniform = new Set(rivals.map((node) => neighbourKey(node, request))).size === 1;
	const [node, ...others] = uniform || !query.ordinal ? require_describe.narrow(require_describe.pickByPlace(rivals, scope), scope) : [];
	if (node && others.length === 0 && (rivals.length === 1 || uniform)) return {
		outcome: "healed",
		node,
		score: Math.min(1, Math.round(best.score * 100) / 100)
	};
	return refuse(`The target could be any of: ${rivals.slice(0, 4).map((each) => require_summary.summariseIn(each, request.index)).join("; ")}.`);
}
function scoreCandidate(node, grounding, request, fitsSentence) {
	const { fingerprint, locators } = grounding;
	const { index } = request;
	const likeness = likenessTo(node, fingerprint, request);
	const shared = new Set(sharedIdentifiers(node, locators));
	const neighbours = neighboursOf(node, index).filter((other) => fingerprint.beside?.includes(neighbourKey(other, request) ?? ""));
	const movedAway = likeness !== "same" && !shared.has("href") && locators.some(({ by }) => by === "href") && identifierOf(node, "href") !== void 0;
	return {
		node,
		score: (likeness === "different" ? 0 : SCORES[likeness ?? "nameless"]) + [...shared].reduce((sum, kind) => sum + SCORES[kind], 0) + (fitsSentence && shared.size > 0 ? SCORES.sentence : 0) + (node.role === fingerprint.role ? SCORES.role : 0) + (storedPlace(node, index) === fingerprint.in ? SCORES.place : 0) + neighbours.length * SCORES.neighbour + (movedAway && shared.size === 0 && likeness !== "reworded" ? SCORES.otherAddress : 0) + 1e-9,
		objection: findObjection(node, grounding, request) ?? findMeaningMismatch(node, likeness, grounding, request)
	};
}
function findMeaningMismatch(node, likeness, { fingerprint, locators }, request) {
	const { index, query, intent } = request;
	const name = fingerprint.name ?? query.name?.text ?? "";
	if (likeness === "different") return `it does not mean ${require_summary.quote(name)}`;
	const inRow = require_tone.dataRowOf(node, index) !== void 0;
	if (likeness !== "same" && inRow && !query.relations && !query.ordinal) return "the sentence does not say which row it is in";
	if (likeness !== "same" && !require_shape.isControl(node) && !(node.clickable && require_describe.isAction(intent))) return `it does not say ${require_summary.quote(name)}`;
	if (likeness === "longer" || likeness === "shorter") {
		const shared = sharedIdentifiers(node, locators);
		const isDeed = node.role !== "option" && !require_shape.isField(node) && require_meaning.meaningOf(require_words.wordsOf(name)).some(require_meaning.isDecisive);
		const isSameThing = shared.includes("href") || shared.includes("field") && node.role !== "radio";
		return isDeed || isSameThing ? void 0 : `it does not mean ${require_summary.quote(name)}`;
	}
	if (likeness) return void 0;
	return statesOtherDeed([name, ...locators.flatMap((locator) => "value" in locator ? require_words.identifierWords(locator.value) : [])].join(" "), wordsShownBy(node, index)) ? "it says something else" : void 0;
}
function refuse(message) {
	return {
		outcome: "refused",
		message
	};
}
// src/locate/opened-menu.ts
function preferOpenedMenu(found, tree, before) {
	if (found.outcome !== "several" || before?.root.ref !== tree.root.ref) return found;
	const isOpened = ({ role, ref }) => role === "menu" && !require_tone.indexOf(before).byRef(ref)?.visible;
	const [node, ...others] = found.nodes.filter((one) => require_tone.indexOf(tree).closest(one, isOpened));
	const restWereThere = found.nodes.every((one) => one === node || require_tone.indexOf(before).byRef(one.ref)?.visible);
	return node && others.length === 0 && restWereThere ? {
		outcome: "one",
		node
	} : found;
}
// src/locate/replay.ts
function replay(grounding, query, tree, intent) {
	const request = {
		query,
		intent,
		index: require_tone.indexOf(tree),
		lenient: false
	};
	let refusal;
	for (const [rank, locator] of grounding.locators.entries()) {
		const found = locate(locator, grounding.fingerprint, request);
		const misfits = found.map((node) => findMisfit(node, locator, grounding, request));
		const fitting = found.filter((_, at) => misfits[at] === void 0);
		const [node] = fitting;
		if (node && fitting.length === 1 && (found.length === 1 || grounding.fingerprint.in)) return {
			outcome: rank === 0 ? "primary" : "fallback",
			node,
			locator: require_grounding.renderLocator(locator)
		};
		if (found[0] && fitting.length === 0 && locator.by !== "position") refusal ??= `The ${require_summary.summarise(found[0])} was not taken, because ${misfits[0]}.`;
	}
	const live = require_find.find(query, tree, intent);
	const blockedBy = live.outcome === "none" ? live.blockedBy : grounding.fingerprint.dialog ? void 0 : require_describe.modalOver(tree.root, request.index);
	return {
		outcome: "none",
		message: live.outcome === "one" ? refusal ?? `No stored locator finds the ${require_summary.summarise(live.node)}.` : [live.message, refusal].filter(Boolean).join(" "),
		...blockedBy && { blockedBy }
	};
}
function findMisfit(node, locator, grounding, request) {
	const { fingerprint, locators } = grounding;
	const objection = findObjection(node, grounding, request);
	if (objection) return objection;
	const label = require_tone.mainLabel(node, request.index);
	const bySentence = locator.by === "sentence";
	if (!fingerprint.name) {
		const [said, shown] = [request.query.name?.text ?? "", wordsShownBy(node, request.index)];
		return !bySentence && (label || said) && shown && statesOtherDeed(said, shown) ? "it says something else" : void 0;
	}
	const likeness = likenessTo(node, fingerprint, request);
	if (likeness === "same" || likeness === "reworded" && locator.by !== "position") return void 0;
	const was = fingerprint.name;
	const turned = label !== void 0 && label !== node.placeholder && (statesOtherDeed(was, label) || statesOtherDeed(label, was));
	if (bySentence && locators[0] === locator && !turned) return void 0;
	return `the target was called ${require_summary.quote(fingerprint.name)}`;
}
// src/engine/ui/resolve.ts
const RANKS = [
	void 0,
	"primary",
	"fallback",
	"healed"
];
const mends = new WeakMap();
function resolve(scenario, request, tree, over) {
	const { query, intent, home } = request;
	const stored = (home && (scenario.learned.get(home.action) ?? home.action.groundings)?.[home.slot]) ?? [];
	if (stored.length === 0 || scenario.options.mode === "compile") return resolveLive(scenario, request, tree, stored);
	const replays = stored.map((grounding) => ({
		grounding,
		...replay(grounding, query, tree, intent)
	}));
	const primary = agreed(replays.flatMap((one) => one.outcome === "primary" ? [one] : []));
	if (primary) return {
		node: primary.node,
		commit: () => reportLocator(scenario, "primary")
	};
	const explain = async () => {
		const found = search(request, tree);
		if (found.outcome !== "one") return explainMiss(found, query, home?.action.step, home?.slot);
		return {
			message: `The ${require_summary.summariseQuery(query)} is no longer the element that this step was compiled on.`,
			expected: stored.map(require_grounding.renderGrounding).join("\n"),
			actual: require_summary.summarise(found.node),
			hint: "If it is still the one meant, run \"haiku compile --fresh\" on this spec."
		};
	};
	const [blockedBy] = replays.flatMap((one) => one.outcome === "none" && one.blockedBy || []);
	const isKnownGone = scenario.view?.activity.level === "idle" && stored.some((grounding) => mends.has(grounding));
	if (!(over || isKnownGone) || blockedBy) return {
		explain,
		blockedBy
	};
	const fallback = agreed(replays.flatMap((one) => one.outcome === "fallback" ? [one] : []));
	const heals = fallback ? [] : stored.map((grounding) => ({
		grounding,
		...heal(grounding, query, tree, intent)
	}));
	const mend = fallback ?? agreed(heals.flatMap((one) => one.outcome === "healed" ? [one] : []));
	if (!mend) {
		const log = heals.flatMap((one) => one.outcome === "refused" ? [one.message] : []);
		return { explain: async () => ({
			...await explain(),
			log
		}) };
	}
	const fresh = groundNode(mend.node, request, tree);
	const change = {
		from: require_grounding.renderGrounding(mend.grounding),
		to: fallback?.locator ?? require_grounding.renderGrounding(fresh)
	};
	if (!over && mends.get(mend.grounding) !== change.to) return { explain };
	if (!fallback && scenario.options.mode === "strict") return { async explain() {
		scenario.report.heal = {
			...change,
			proposed: true
		};
		return {
			message: `No stored locator finds the ${require_summary.summariseQuery(query)}. It now seems to be ${require_summary.summarise(mend.node)}.`,
			hint: "If that is right, run \"haiku recite --heal\" on this spec and commit the artifact."
		};
	} };
	return {
		node: mend.node,
		commit() {
			reportLocator(scenario, fallback ? "fallback" : "healed", change);
			mends.set(mend.grounding, change.to);
			const mended = stored.map((one) => one === mend.grounding ? mergeHealed(one, fresh) : one);
			if (scenario.options.mode === "heal") learn(scenario, request, mended);
		}
	};
}
async function explainMiss(found, query, step, slot) {
	const expected = `one ${require_summary.summariseQuery(query)}`;
	if (found.outcome === "none") return {
		message: found.message,
		expected,
		actual: "none",
		nearest: found.nearest.map(require_summary.summarise)
	};
	const { suggestWordings } = await Promise.resolve().then(() => require("./engine.ui.rewording.js"));
	const hint = suggestWordings(found.wordings, step, slot);
	return {
		message: found.message,
		expected,
		actual: `${found.nodes.length} of them`,
		hint
	};
}
function resolveLive(scenario, request, tree, stored) {
	const { query, intent } = request;
	const found = preferOpenedMenu(search(request, tree), tree, scenario.before);
	if (found.outcome !== "one") return {
		explain: () => explainMiss(found, query, request.home?.action.step, request.home?.slot),
		blockedBy: found.outcome === "none" ? found.blockedBy : void 0
	};
	const { node } = found;
	const covers = (grounding) => {
		const again = replay(grounding, query, tree, intent);
		return again.outcome === "primary" && again.node === node;
	};
	return {
		node,
		commit() {
			reportLocator(scenario, "primary");
			if ((scenario.options.mode === "compile" || scenario.options.mode === "heal") && request.home && !stored.some(covers)) learn(scenario, request, [...stored, groundNode(node, request, tree)]);
		}
	};
}
function search(request, tree) {
	return request.search?.(tree) ?? require_pronouns.findMeant(request.query, tree, request.intent);
}
function groundNode(node, { query, intent, home }, tree) {
	return ground(node, query, tree, {
		intent,
		written: home?.written,
		values: home?.values()
	});
}
function agreed(hits) {
	return hits.every(({ node }) => node === hits[0]?.node) ? hits[0] : void 0;
}
function learn({ learned }, { home }, groundings) {
	if (!home) return;
	learned.set(home.action, {
		...learned.get(home.action) ?? home.action.groundings,
		[home.slot]: groundings
	});
}
function reportLocator({ report }, locator, change) {
	if (RANKS.indexOf(locator) > RANKS.indexOf(report.locator)) Object.assign(report, {
		locator,
		heal: change
	});
}
// src/engine/ui/row-hover.ts
const MOST_HOVERS = 3;
async function hoverOverPlace({ driver }, query, tree, hovered) {
	const anchor = (driver.browsing ? (query.anyOf?.[0] ?? query).relations : void 0)?.find(({ kind }) => kind === "inside" || kind === "near")?.anchor;
	const found = anchor && require_find.find(anchor, tree, "scope");
	if (found?.outcome !== "one" || hovered.has(found.node.ref) || hovered.size >= MOST_HOVERS) return false;
	const { outcome } = await driver.perform(found.node, { kind: "hover" });
	if (outcome === "done") hovered.add(found.node.ref);
	return outcome === "done";
}
// src/engine/ui/use-element.ts
const OBSTACLES = {
	stale: "keeps being replaced",
	moving: "does not stop moving",
	disabled: "is disabled",
	readonly: "is read-only",
	unreachable: "cannot be brought into view",
	covered: "is covered"
};
const OPENERS = [
	"click",
	"dblclick",
	"rightclick",
	"longpress",
	"press",
	"choose"
];
async function useElement(scenario, request, plan, more = []) {
	const overlays = new Overlays(scenario);
	const selectors = [...require_find.selectorsOf(request.query), ...more];
	const hovered = new Set();
	let waitedOut = false;
	const attempt = async (sample) => {
		const { tree } = sample;
		const found = resolve(scenario, request, tree, waitedOut || sample.last);
		if (!found.node) {
			if (!found.blockedBy && !isAwaiting(sample, AWAITED.keyboard) && await hoverOverPlace(scenario, request.query, tree, hovered)) return notYet;
			await overlays.clear(found.blockedBy, sample);
			return () => explainAbsence(scenario, found, sample, overlays.hint);
		}
		if (sample.last && !waitedOut && !resolve(scenario, request, tree, false).node) return { done: void 0 };
		const { node } = found;
		if (isAwaiting(sample, awaitedBefore(node, request.intent, scenario, sample))) return notYet;
		if (mayBeOvertaken(scenario, request, node, sample)) return notYet;
		const action = await plan(node, tree);
		const outcome = action ? await perform(scenario, node, action) : { outcome: "done" };
		if (outcome.outcome === "done") {
			found.commit();
			overlays.report();
			if (outcome.note) scenario.note(outcome.note);
			return { done: {
				node,
				tree
			} };
		}
		if (outcome.outcome === "refused") require_failure.fail(`The ${require_summary.summarise(node)} ${outcome.reason}`);
		if (outcome.outcome === "lacking") {
			const { wanted, offered } = outcome;
			const message = `The ${require_summary.summarise(node)} has no one option "${wanted}" that can be chosen.`;
			return () => ({
				message,
				expected: wanted,
				actual: offered.slice(0, 20).join(", ")
			});
		}
		const cover = outcome.outcome === "covered" ? outcome : void 0;
		const layer = cover?.overlay === void 0 ? void 0 : require_tone.indexOf(tree).byRef(cover.overlay);
		if (cover) await overlays.clear(require_describe.modalOver(node, require_tone.indexOf(tree)) ?? layer, sample);
		const obstacle = `${OBSTACLES[outcome.outcome]}${cover?.by ? ` by ${cover.by}` : ""}`;
		const hint = outcome.outcome === "readonly" ? "If it opens a picker, click it and then click the value." : void 0;
		return () => ({
			message: `The ${require_summary.summarise(node)} is there, but it ${obstacle}.`,
			hint: overlays.hint ?? hint
		});
	};
	for (;; waitedOut = true) {
		const used = await poll(scenario, { selectors }, attempt);
		if (!used) continue;
		scenario.acted.set(JSON.stringify(request.query), used.node.ref);
		return used;
	}
}
async function perform(scenario, node, action) {
	const opens = OPENERS.includes(action.kind);
	const outcome = await scenario.act(() => scenario.driver.perform(action.kind === "click" && action.part || node, action), { opens });
	if (action.kind === "fill") {
		scenario.typed = node;
		scenario.typedTexts.add(action.value.trim().toLowerCase());
	}
	return outcome;
}
function mayBeOvertaken({ before }, { query, intent, home }, node, sample) {
	if (!isCatchingUp(sample)) return false;
	if (sample.activity.level === "loading" || query.ordinal !== void 0) return true;
	const request = {
		query,
		intent,
		index: require_tone.indexOf(sample.tree),
		lenient: false
	};
	if (!query.name || home?.action.groundings || require_describe.exactFit(query.name, request)(node) !== void 0) return false;
	return before?.root.ref !== sample.tree.root.ref || require_tone.indexOf(before).byRef(node.ref)?.visible === true;
}
async function explainAbsence(scenario, found, sample, hint) {
	scenario.report.unresolved = true;
	const problem = await found.explain();
	return withPageContext(scenario, {
		...problem,
		hint: hint ?? problem.hint
	}, sample);
}
async function withPageContext(scenario, problem, { activity, tree, elapsedMs }) {
	if (activity.unreachable) throw new require_shared_flags.HaikuError("app", `The app cannot be reached: ${activity.doubt}.`, {
		hint: "Check that it is running, and that it has not crashed.",
		cause: new require_failure.StepFailure(problem)
	});
	const unseen = (await scenario.driver.browsing?.tabs() ?? []).some(({ lastUsed }) => lastUsed === 0);
	const log = [
		`Waited ${(elapsedMs / 1e3).toFixed(1)} s${tree.url ? ` at ${tree.url}` : ""}.`,
		...[activity.doubt, activity.level !== "stirring" && activity.reason].flatMap((x) => x ? [`Meanwhile ${x}.`] : []),
		...problem.log ?? []
	];
	const tabHint = unseen ? "Another tab is open. To go on there, write \"Switch to the new tab.\"" : void 0;
	return {
		...problem,
		hint: problem.hint ?? tabHint,
		log
	};
}
// src/engine/ui/steps/navigate.ts
async function ensureStarted(scenario, step) {
	if (scenario.started || step.kind === "remember" && step.what === "literal") return;
	scenario.started = true;
	if (step.kind === "tab" && step.url !== void 0 && !scenario.settings.url || step.kind === "goto" && addressOf(scenario, step) !== void 0) return;
	await scenario.driver.open(startUrl(scenario));
}
async function goTo(context) {
	const { scenario, step } = context;
	const address = addressOf(scenario, step, (template) => context.scope.evaluate(template).text);
	if (address !== void 0) return leave(scenario, () => scenario.driver.open(address));
	if (step.page === void 0) return scenario.act(() => scenario.driver.open(""));
	const name = {
		text: step.page,
		quoted: false
	};
	await useElement(scenario, requestElement(context, { anyOf: (scenario.driver.browsing ? [
		"link",
		"tab",
		"menuitem"
	] : [
		"tab",
		"button",
		"item"
	]).map((role) => ({
		name,
		role
	})) }, "click"), () => ({ kind: "click" })).catch((error) => {
		const hint = "Give its address, or name it under \"pages\" in haiku.config.yaml.";
		if (error instanceof require_failure.StepFailure) error.problem.hint ??= hint;
		throw error;
	});
}
function navigate({ scenario, step }) {
	const { driver } = scenario;
	const isRestart = step.kind === "relaunch" && driver.browsing;
	return leave(scenario, () => isRestart ? driver.open(startUrl(scenario)) : driver.navigate(step.kind));
}
async function changeTab({ scenario, step }) {
	const browsing = browserOf(scenario);
	if (scenario.view) await lookWhenReady(scenario, step.action === "close" ? AWAITED.leaving : AWAITED.usual);
	if (step.action === "open") {
		const url = step.url === void 0 ? void 0 : require_grounding.resolveAddress(step.url, baseOf(scenario));
		return scenario.act(() => browsing.openTab(url));
	}
	const tab = await poll(scenario, {}, async () => {
		const tabs = await browsing.tabs();
		const [chosen, ...rivals] = chooseTabs(tabs, step);
		if (chosen && rivals.length === 0) return { done: chosen };
		const actual = tabs.map(({ title, url }, index) => `${index + 1}: "${title}" at ${url}`).join("\n");
		return () => ({
			message: chosen ? "Several tabs fit." : "No such tab is open.",
			actual
		});
	});
	await scenario.act(() => step.action === "close" ? tab.close() : tab.activate());
}
function browserOf({ driver }) {
	return driver.browsing ?? require_failure.fail("This step is only for web specs.");
}
async function leave(scenario, go) {
	if (scenario.view && scenario.driver.browsing) await lookWhenReady(scenario, AWAITED.leaving);
	await scenario.act(go);
	scenario.before = void 0;
}
function addressOf(scenario, { url, page }, fill = (text) => text) {
	const configured = page === void 0 ? void 0 : require_grounding.findPage(page, scenario.settings.pages);
	const written = url ?? (configured && fill(configured));
	if (!scenario.driver.browsing) return written;
	if (written !== void 0) return require_grounding.resolveAddress(written, baseOf(scenario));
	if (page === void 0) return startUrl(scenario);
	return require_grounding.isHome(page) ? require_grounding.resolveAddress("/", baseOf(scenario)) : void 0;
}
function baseOf({ settings, driver }) {
	const current = driver.browsing?.url();
	return settings.url ?? (current?.startsWith("about:") ? void 0 : current);
}
function startUrl({ settings }) {
	if (settings.url) return settings.url;
	throw require_grounding.missingUrl("There is no url at which to start this scenario.");
}
function chooseTabs(tabs, { action, which }) {
	const others = tabs.filter(({ current }) => !current);
	if (which === void 0) return action === "close" ? tabs.filter(({ current }) => current) : others;
	if (typeof which === "number") return tabs.filter((tab) => tab === tabs.at(which > 0 ? which - 1 : which));
	if (which === "new") {
		const unseen = tabs.filter(({ lastUsed }) => lastUsed === 0);
		return (unseen.length > 0 ? unseen : tabs.filter(({ serial }) => serial > 1)).slice(-1);
	}
	if (which === "previous") {
		const used = others.filter(({ lastUsed }) => lastUsed > 0).sort((a, b) => b.lastUsed - a.lastUsed);
		return (used.length > 0 ? used : tabs.filter(({ current }) => current)).slice(0, 1);
	}
	const titled = tabs.filter(({ title }) => require_text.matchesText(title, which, "equals"));
	return titled.length > 0 ? titled : tabs.filter(({ title, url }) => require_text.matchesPart(`${title} ${url}`, which));
}
Object.defineProperty(exports, "AWAITED", {
	enumerable: true,
	get: function() {
		return AWAITED;
	}
});
Object.defineProperty(exports, "answerDialog", {
	enumerable: true,
	get: function() {
		return answerDialog;
	}
});
Object.defineProperty(exports, "baseOf", {
	enumerable: true,
	get: function() {
		return baseOf;
	}
});
Object.defineProperty(exports, "besideField", {
	enumerable: true,
	get: function() {
		return besideField;
	}
});
Object.defineProperty(exports, "browserOf", {
	enumerable: true,
	get: function() {
		return browserOf;
	}
});
Object.defineProperty(exports, "changeTab", {
	enumerable: true,
	get: function() {
		return changeTab;
	}
});
Object.defineProperty(exports, "contentOf", {
	enumerable: true,
	get: function() {
		return contentOf$1;
	}
});
Object.defineProperty(exports, "ensureStarted", {
	enumerable: true,
	get: function() {
		return ensureStarted;
	}
});
Object.defineProperty(exports, "excerpt", {
	enumerable: true,
	get: function() {
		return excerpt;
	}
});
Object.defineProperty(exports, "explainMiss", {
	enumerable: true,
	get: function() {
		return explainMiss;
	}
});
Object.defineProperty(exports, "findBlockingDialog", {
	enumerable: true,
	get: function() {
		return findBlockingDialog;
	}
});
Object.defineProperty(exports, "findCloser", {
	enumerable: true,
	get: function() {
		return findCloser;
	}
});
Object.defineProperty(exports, "findOverlay", {
	enumerable: true,
	get: function() {
		return findOverlay;
	}
});
Object.defineProperty(exports, "findReadable", {
	enumerable: true,
	get: function() {
		return findReadable;
	}
});
Object.defineProperty(exports, "goTo", {
	enumerable: true,
	get: function() {
		return goTo;
	}
});
Object.defineProperty(exports, "isAwaiting", {
	enumerable: true,
	get: function() {
		return isAwaiting;
	}
});
Object.defineProperty(exports, "isCatchingUp", {
	enumerable: true,
	get: function() {
		return isCatchingUp;
	}
});
Object.defineProperty(exports, "isCollection", {
	enumerable: true,
	get: function() {
		return isCollection;
	}
});
Object.defineProperty(exports, "isOnlyCaption", {
	enumerable: true,
	get: function() {
		return isOnlyCaption;
	}
});
Object.defineProperty(exports, "isPending", {
	enumerable: true,
	get: function() {
		return isPending;
	}
});
Object.defineProperty(exports, "isUnsettled", {
	enumerable: true,
	get: function() {
		return isUnsettled;
	}
});
Object.defineProperty(exports, "itemsOf", {
	enumerable: true,
	get: function() {
		return itemsOf;
	}
});
Object.defineProperty(exports, "listOf", {
	enumerable: true,
	get: function() {
		return listOf;
	}
});
Object.defineProperty(exports, "lookWhenReady", {
	enumerable: true,
	get: function() {
		return lookWhenReady;
	}
});
Object.defineProperty(exports, "nativeOptionsOf", {
	enumerable: true,
	get: function() {
		return nativeOptionsOf;
	}
});
Object.defineProperty(exports, "navigate", {
	enumerable: true,
	get: function() {
		return navigate;
	}
});
Object.defineProperty(exports, "nearestTexts", {
	enumerable: true,
	get: function() {
		return nearestTexts;
	}
});
Object.defineProperty(exports, "notYet", {
	enumerable: true,
	get: function() {
		return notYet;
	}
});
Object.defineProperty(exports, "numberIn", {
	enumerable: true,
	get: function() {
		return numberIn;
	}
});
Object.defineProperty(exports, "numberShownBy", {
	enumerable: true,
	get: function() {
		return numberShownBy;
	}
});
Object.defineProperty(exports, "partsHeldBy", {
	enumerable: true,
	get: function() {
		return partsHeldBy;
	}
});
Object.defineProperty(exports, "perform", {
	enumerable: true,
	get: function() {
		return perform;
	}
});
Object.defineProperty(exports, "poll", {
	enumerable: true,
	get: function() {
		return poll;
	}
});
Object.defineProperty(exports, "requestElement", {
	enumerable: true,
	get: function() {
		return requestElement;
	}
});
Object.defineProperty(exports, "resolve", {
	enumerable: true,
	get: function() {
		return resolve;
	}
});
Object.defineProperty(exports, "scopeOf", {
	enumerable: true,
	get: function() {
		return scopeOf;
	}
});
Object.defineProperty(exports, "stateOf", {
	enumerable: true,
	get: function() {
		return stateOf;
	}
});
Object.defineProperty(exports, "statesOtherDeed", {
	enumerable: true,
	get: function() {
		return statesOtherDeed;
	}
});
Object.defineProperty(exports, "useElement", {
	enumerable: true,
	get: function() {
		return useElement;
	}
});
Object.defineProperty(exports, "valuesOf", {
	enumerable: true,
	get: function() {
		return valuesOf;
	}
});
Object.defineProperty(exports, "withPageContext", {
	enumerable: true,
	get: function() {
		return withPageContext;
	}
});
