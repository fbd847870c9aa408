"use strict";
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_grounding = require("./engine.ui.address.js");
const require_sources = require("./engine.ui.audit.js");
const require_read = require("./engine.ui.flows.js");
const require_plan = require("./engine.ui.plan.doc-string.js");
const require_draft_secrets = require("./importers.draft-secrets.js");
const require_walk = require("./steps.checks.js");
const require_shared_flags = require("./shared.flags.js");
const require_template = require("./support.template.js");
const require_syntax = require("./support.syntax.js");
const require_pronouns = require("./engine.ui.pronouns.js");
const require_pattern = require("./support.pattern.js");
const require_tones = require("./english.tones.js");
// src/commands/export/source-text.ts
const UNPRINTABLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;
function literal(text) {
	const json = JSON.stringify(text).replace(UNPRINTABLE, escapeCharacter);
	return text.includes("\"") && !/['\\]/.test(text) ? `'${json.slice(1, -1).replaceAll("\\\"", "\"")}'` : json;
}
function comment(text) {
	return `// ${text.replace(/[\n\t]/g, " ").replace(UNPRINTABLE, escapeCharacter)}`;
}
function member(name) {
	return /^[A-Za-z]\w*$/.test(name) ? `.${name}` : `[${literal(name)}]`;
}
function objectOf(fields) {
	const parts = fields.map(([name, value]) => {
		if (name === void 0) return `...${value}`;
		return name === value ? name : `${member(name).replace(/^\./, "")}: ${value}`;
	});
	return parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}";
}
function block(head, body, tail = "}") {
	return [
		`${head} {`,
		...body.map((line) => line && `  ${line}`),
		tail
	];
}
function identifierFor(words, taken) {
	const camel = (words.normalize("NFD").replace(/\p{M}/gu, "").match(/[A-Za-z\d]+/g)?.slice(0, 6) ?? []).map((part, index) => (index === 0 ? part[0]?.toLowerCase() : part[0]?.toUpperCase()) + part.slice(1)).join("");
	const base = /^[a-z]/.test(camel) ? camel : `steps${camel}`;
	const name = require_shared_run.freeName(base, (one) => taken.has(one), "");
	taken.add(name);
	return name;
}
function cannotExport(what, hint = "Word it another way, or leave its scenario out with --flow or --tag.") {
	throw new require_shared_flags.HaikuError("spec", `${what} cannot be exported.`, { hint });
}
function escapeCharacter(character) {
	return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
// src/commands/export/scripts.ts
function scriptArguments(code, values) {
	const { read, set } = require_walk.variablesInCode(code);
	return `page, ${objectOf([...new Map([...set.map((name) => [name, `saved${member(name)}`]), ...read.map((name) => [name, values.reference(name)])])])}, async (vars) => ${toBody(code.trim())}`;
}
function toBody(code) {
	const parses = (body) => !require_syntax.findSyntaxFault(`"use strict"; ${body}`);
	const expression = code.replace(/;$/, "");
	if (parses(`return (${expression}\n)`) && parses(`return [${expression}\n]`)) return /\/\/|^\{|,/.test(expression) ? `(${expression}${expression.includes("//") ? "\n" : ""})` : expression;
	return parses(code) ? `{\n${code}\n}` : cannotExport("JavaScript that does not parse", "Mend the code.");
}
// src/commands/export/actions.ts
const CLICKS = {
	dblclick: "dblclick()",
	rightclick: "click({ button: \"right\" })",
	longpress: "click({ delay: 800 })",
	hover: "hover()",
	focus: "focus()"
};
const HISTORY = {
	back: "goBack",
	forward: "goForward",
	reload: "reload"
};
const SCROLL_PIXELS = 600;
function statementsFor(step, context) {
	const { values, locate } = context;
	const on = (query, call, use = "action") => `await ${locate(query, use, "target")}.${call};`;
	switch (step.kind) {
		case "goto": return goTo(step, context);
		case "relaunch": return goTo({ kind: "goto" }, context);
		case "back":
		case "forward":
		case "reload": return ["await settled(page);", `await page.${HISTORY[step.kind]}();`];
		case "click": {
			if (step.expands !== void 0) return [`if ((await ${`isExpanded(${locate(step.target, "action", "target")})`}) !== ${step.expands}) ${on(step.target, "click()")}`];
			const row = step.target.relations?.find(({ kind, anchor }) => kind === "inside" && /^(?:row|item)$/.test(anchor.role ?? ""));
			const modifiers = step.modifiers ? `{ modifiers: [${step.modifiers.map(literal).join(", ")}] }` : "";
			return [...row ? [`await ${locate(row.anchor, "scope")}.first().hover();`] : [], on(step.target, `click(${modifiers})`)];
		}
		case "dblclick":
		case "rightclick":
		case "longpress":
		case "hover":
		case "focus": return [on(step.target, CLICKS[step.kind])];
		case "check":
		case "uncheck": {
			const { target } = step;
			return [on(target.role || target.selector ? target : {
				...target,
				role: "checkbox"
			}, `${step.kind}()`)];
		}
		case "clear": return [on(step.target, "clear()", "fill")];
		case "fill": {
			const field = step.target ? locate(step.target, "fill", "target") : "either(page, field(page).and(page.locator(\":focus\")), field(page))";
			const value = values.text(step.value);
			if (step.target?.role === "dropdown") return [`await choose(page, ${field}, ${value});`];
			return [`await ${field}.fill(${step.append ? `(await ${field}.inputValue()) + ` : ""}${value});`];
		}
		case "select": {
			const option = step.value === void 0 ? step.position && `${step.position}` : values.text(step.value);
			const add = step.add ? ", true" : "";
			const { target } = step;
			if (target && option) return [`await choose(page, ${locate(target, "fill", "target")}, ${option}${add});`];
			if (target || step.value === void 0) return [on(target ?? {
				role: "option",
				ordinal: step.position
			}, "click()")];
			return [`await pick(page, ${option}${add});`];
		}
		case "press": {
			const press = step.target ? on(step.target, `press(${literal(step.key)})`, "fill") : `await page.keyboard.press(${literal(step.key)});`;
			return [(step.times ?? 1) > 1 ? `for (let times = 0; times < ${step.times}; times++) ${press}` : press];
		}
		case "upload": return upload(step, context);
		case "drag": return [on(step.target, `dragTo(${locate(step.to, "action", "to")})`)];
		case "scroll": return scroll(step, context);
		case "wait": return [step.ms === void 0 ? "await settled(page);" : `await page.waitForTimeout(${step.ms});`];
		case "dismiss": return [`await dismiss(page, ${step.target ? locate(step.target, "scope") : "dialog(page)"});`];
		case "dialog": return [`await answerDialog(page, ${step.action === "accept"}${step.value === void 0 ? "" : `, ${values.text(step.value)}`});`];
		case "tab": return changeTab(step, values);
		case "remember": return [...step.what === "literal" ? [] : ["await settled(page);"], `saved${member(step.name)} = ${read(step, context)};`];
		case "script": return [`expect(await inPage(${scriptArguments(step.code, values)})).not.toBe(false);`];
		case "screenshot": return [`await test.info().attach(${literal(step.name ?? "screenshot")}, { body: await page.screenshot(), contentType: "image/png" });`];
		case "swipe":
		case "hidekeyboard": return cannotExport("A gesture of a touch screen");
	}
}
function addressOf({ url, page }, pages) {
	if (url === void 0) return page === void 0 ? "" : require_grounding.findPage(page, pages) ?? (require_grounding.isHome(page) ? "/" : void 0);
	const whole = require_grounding.resolveAddress(url.replace(/\$.*/s, ""), "relative:/");
	return whole.startsWith("http") && !/^https?:/i.test(url) ? `${whole.split(":")[0]}://${url}` : url;
}
function goTo(step, { values, pages, start, locate }) {
	const address = addressOf(step, pages);
	if (address !== void 0) return [`await page.goto(${address === "" ? start : values.text(address)});`];
	return [`await ${locate({
		name: {
			text: step.page ?? "",
			quoted: false
		},
		role: "link"
	}, "action", "target")}.click();`];
}
function upload({ target, files }, { locate, pathOf, values }) {
	const paths = `[${files.map(pathOf).join(", ")}]`;
	if (!target) return [`await page.locator("input[type=file]").setInputFiles(${paths});`];
	if (target.selector) return [`await ${locate(target, "action")}.setInputFiles(${paths});`];
	const input = `page.locator("input[type=file]")`;
	const labelled = target.name && `page.getByLabel(${values.pattern(target.name)}).and(${input})`;
	if (target.role !== "button") return [`await ${labelled ? `either(page, ${labelled}, ${input})` : input}.setInputFiles(${paths});`];
	return [`await (await Promise.all([page.waitForEvent("filechooser"), ${locate(target, "action", "target")}.click()]))[0].setFiles(${paths});`];
}
function scroll({ target, direction = "down", to, percent, pixels }, { locate }) {
	if (typeof to === "object") return [`await ${locate(to, "read", "to")}.first().scrollIntoViewIfNeeded();`];
	const area = target ? locate(target, "scope", "target") : "page.locator(\"html\")";
	const isVertical = direction === "up" || direction === "down";
	const side = isVertical ? "top" : "left";
	const length = `box.scroll${isVertical ? "Height" : "Width"}`;
	const distance = `${direction === "up" || direction === "left" ? "-" : ""}${pixels ?? SCROLL_PIXELS}`;
	const edge = to === "top" ? "0" : length;
	const range = `(${length} - box.client${isVertical ? "Height" : "Width"})`;
	const place = to ? edge : percent !== void 0 && `(${range} * ${percent}) / 100`;
	return [`await ${area}.evaluate((box) => box.${place ? "scrollTo" : "scrollBy"}({ ${side}: ${place || distance}, behavior: "instant" }));`];
}
function changeTab({ action, which, url }, values) {
	if (action === "open") return ["page = await page.context().newPage();", ...url === void 0 ? [] : [`await page.goto(${values.text(url)});`]];
	const tab = `await findTab(page, ${typeof which === "object" ? values.pattern(which, "contains", true) : JSON.stringify(which ?? "previous")})`;
	return [action === "switch" ? `page = ${tab};` : `page = await closeTab(page, ${which === void 0 ? "page" : tab});`];
}
function read({ what, target = {}, value = "" }, { values, locate }) {
	if (what === "literal") return values.text(value);
	if (what === "url" || what === "title") return what === "url" ? "page.url()" : "await page.title()";
	if (target.name && !target.name.quoted && !target.role && !target.selector) cannotExport(`Reading "${target.name?.text}", which names no element,`, "Name the element, as in: Remember the text of the \"#total\" element.");
	const locator = locate(target, "read");
	return {
		text: `await textOf(${locator})`,
		number: `String(numberIn(await textOf(${locator})))`,
		state: `await stateOf(${locator})`,
		list: `await listOf(${locator})`,
		count: `String(await ${locator}.count())`
	}[what];
}
// src/commands/export/assertions.ts
const BRANCH_MS = 500;
const BOUNDS = {
	eq: "toBe",
	gt: "toBeGreaterThan",
	gte: "toBeGreaterThanOrEqual",
	lt: "toBeLessThan",
	lte: "toBeLessThanOrEqual"
};
const STATES = {
	enabled: "toBeEnabled()",
	disabled: "toBeDisabled()",
	checked: "toBeChecked()",
	focused: "toBeFocused()",
	editable: "toBeEditable()",
	readonly: "toHaveJSProperty(\"readOnly\", true)",
	required: "toHaveJSProperty(\"required\", true)"
};
const SEARCHES = /^(?:text|visible|count|toast)$/;
function assertionsFor(check, context) {
	const { condition, negated } = check;
	const isBound = condition.is === "count" && !condition.comparison.startsWith("g");
	const isAbsence = (negated || isBound) && !/^(?:any|saved)/.test(condition.is);
	const isSearch = SEARCHES.test(condition.is) && !context.frames && !(condition.is === "text" && (condition.target || condition.match === "contains"));
	const anchors = isAbsence && "target" in condition ? condition.target?.relations ?? [] : [];
	return [
		...isAbsence ? [`await ${isSearch ? "settledWithoutFrames" : "settled"}(page);`] : [],
		...anchors.map(({ kind, anchor }) => `await ${context.expect}(${context.locate(anchor, kind === "inside" ? "scope" : "read")}.first()).toBeAttached();`),
		...assert(condition, negated === true, context)
	];
}
function testFor(check, context) {
	return block("await holds(page, async (expect) =>", assertionsFor(check, {
		...context,
		expect: "expect",
		timeoutMs: BRANCH_MS
	}), "})");
}
function assert(condition, negated, context) {
	const { values, locate, expect } = context;
	const not = negated ? ".not" : "";
	const on = (subject, matcher) => `await ${expect}(${subject})${not}.${matcher};`;
	const polled = (subject, matcher, negation = not) => `await ${expect}.poll(${subject.includes("await ") ? "async " : ""}() => ${subject})${negation}.${matcher};`;
	const among = (texts, pattern = "/(?:)/") => polled(texts, `toContainEqual(expect.stringMatching(${pattern}))`);
	const shows = (locator) => negated ? `await ${expect}(${locator}).toHaveCount(0);` : `await ${expect}(${locator.replace(/\.first\(\)$/, "")}.first()).toBeVisible();`;
	const about = (locator, line) => [...negated ? [`await ${expect}(${locator}.first()).toBeAttached();`] : [], line];
	const control = (target) => locate(target, "read");
	switch (condition.is) {
		case "text":
		case "value": {
			const { target, text, match } = condition;
			const pattern = values.pattern(text, match);
			if (!target && match === "contains") return [polled("visibleText(page)", `toMatch(${pattern})`)];
			if (!target) return [shows(`${context.frames ? "page.frameLocator()" : "page"}.getByText(${pattern}).filter({ visible: true })`)];
			const locator = locate(target, condition.is === "value" && !target.role ? "fill" : "read");
			if (target.role === "field" && condition.is === "value") return [on(locator, `toHaveValue(${pattern})`)];
			const isAny = negated || !target.name && !target.containing && !target.relations && target.role !== "field";
			const texts = `textsOf(${locator})`;
			return about(locator, isAny ? among(texts, pattern) : polled(texts, `toEqual([expect.stringMatching(${pattern})])`));
		}
		case "visible":
			if (!negated && condition.target.role === "option" && condition.target.relations?.[0]?.anchor.role === "dropdown") return [on(`${control(condition.target)}.first()`, "toBeAttached()")];
			return [shows(locate(condition.target, negated ? "absence" : "read"))];
		case "state": {
			const { target, state } = condition;
			const isToggle = state === "checked" && !target.role && !target.selector;
			const locator = control(isToggle ? {
				...target,
				role: "switch"
			} : target);
			const matcher = STATES[state];
			const orRadio = isToggle && target.name && `either(page, ${control({
				...target,
				role: "radio"
			})}, ${locator})`;
			if (matcher) return [on(orRadio || locator, matcher)];
			if (state === "expanded" || state === "collapsed") return [polled(`isExpanded(${locator})`, `toBe(${state === "expanded"})`)];
			if (state === "loaded") return cannotExport("A check that an image has loaded");
			if (state === "invalid" && negated) return cannotExport("A check that a field is not invalid");
			if (state === "invalid") return [polled(`isInvalid(${locator})`, "toBe(true)")];
			if (state === "empty") return about(locator, polled(`textsOf(${locator})`, "toEqual([\"\"])"));
			const option = target.name && (!target.role || target.role === "option") && `page.locator("option", { hasText: ${values.pattern(target.name, "equals")} })`;
			return [polled(`isSelected(${option && !target.relations ? `either(page, ${option}, ${locator})` : locator})`, `toBe(${!negated})`, "")];
		}
		case "attribute": {
			const { target, name, text, match } = condition;
			if (name === "class" && text && (match === "contains" || match === "equals")) return [on(control(target), `toContainClass(${values.text(text.text)})`)];
			return [on(control(target), `toHaveAttribute(${literal(name)}${text ? `, ${values.pattern(text, match, true)}` : ""})`)];
		}
		case "count": {
			const locator = control(condition.target);
			if (locator.includes("await placed(")) cannotExport("A count beside another element");
			const count = values.number(condition.count);
			return [condition.comparison === "eq" ? on(locator, `toHaveCount(${count})`) : polled(`${locator}.count()`, `${BOUNDS[condition.comparison]}(${count})`)];
		}
		case "number": return [polled(`numberIn(await textOf(${control(condition.target)}))`, `${BOUNDS[condition.comparison]}(${values.number(condition.number)})`)];
		case "list": return about(control(condition.target), polled(`itemsOf(${control(condition.target)})`, `toEqual(listIn(${values.reference(condition.name)}))`));
		case "saved": return [`expect(${values.reference(condition.name)})${not}.toMatch(${values.pattern(condition.text, condition.match)});`];
		case "savedNumber": return [`expect(numberIn(${values.reference(condition.name)}))${not}.${BOUNDS[condition.comparison]}(${values.number(condition.number)});`];
		case "url": {
			const { text, match } = condition;
			if (match === "equals") return [on("page", `toHaveURL(address(${values.text(text.text)}))`)];
			return [on("page", `toHaveURL(addressLike(${values.pattern(text, match, true)}))`)];
		}
		case "parameter": {
			const value = condition.text ? `, ${values.pattern(condition.text, "equals")}` : "";
			return [on("page", `toHaveURL(parameter(${literal(condition.name)}${value}))`)];
		}
		case "page": {
			const path = require_grounding.findPage(condition.page, context.pages) ?? (require_grounding.isHome(condition.page) ? "/" : void 0);
			if (path) return [on("page", `toHaveURL(address(${values.text(path)}))`)];
			return [polled("pageNames(page)", `toContain(${literal(require_grounding.foldPageName(condition.page))})`)];
		}
		case "title": return [on("page", `toHaveTitle(${values.pattern(condition.text, condition.match)})`)];
		case "toast": return [shows(locate({
			role: "toast",
			containing: condition.text
		}, "read"))];
		case "dialog": return [among("dialogsOf(page)", condition.text && values.pattern(condition.text))];
		case "download": {
			const { name, content } = condition;
			const pattern = name && values.pattern(name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains", true);
			return [among(`downloadsOf(page${content ? `, ${values.pattern(content)}` : ""})`, pattern)];
		}
		case "tab": return [among("newTabsOf(page)", condition.text && values.pattern(condition.text, "contains", true))];
		case "healthy": {
			const patterns = [...condition.ignore ?? [], ...context.ignore].filter((entry) => entry.trim() !== "").map((entry) => values.pattern({
				text: /^\/.+\/[imsu]*$/.test(entry) ? entry : `/${require_pattern.escapePattern(entry)}/i`,
				quoted: true
			}, "matches"));
			return [`expect(await faultsOf(page, [${condition.concerns.map(literal).join(", ")}]${patterns.length > 0 ? `, [${patterns.join(", ")}]` : ""})).toEqual([]);`];
		}
		case "loaded": return negated ? cannotExport("A check that the page has not loaded") : ["await settled(page);"];
		case "script": return [`await expectInPage(${scriptArguments(condition.code, values)}, { truthy: ${!negated}, timeout: ${context.timeoutMs} });`];
		case "all": return condition.checks.flatMap((check) => assertionsFor(check, context));
		case "any": {
			const each = condition.conditions.map((one) => assertionsFor({
				condition: one,
				...negated && { negated }
			}, context));
			if (negated) return each.flat();
			return [
				"await Promise.any([",
				...each.flatMap((lines) => block("(async () =>", lines, "})(),")).map((line) => line && `  ${line}`),
				"]);"
			];
		}
		case "unverifiable": return cannotExport("A claim about looks");
	}
}
// src/commands/export/locators.ts
const ARIA_ROLES = {
	button: "button",
	link: "link",
	checkbox: "checkbox",
	radio: "radio",
	option: "option",
	slider: "slider",
	tab: "tab",
	menu: "menu",
	menuitem: "menuitem",
	heading: "heading",
	image: "img",
	column: "columnheader",
	cell: "cell",
	navigation: "navigation"
};
const AREAS = {
	table: "table, [role=table], [role=grid]",
	list: "ul, ol, [role=list], [role=listbox]",
	form: "form",
	header: "header, [role=banner]",
	footer: "footer, [role=contentinfo]"
};
const NAMED_BY_ROLE = /^(?:button|link|checkbox|radio|switch|tab|menuitem\w*|option|treeitem|heading|img|textbox|searchbox|spinbutton|combobox|listbox|slider)$/;
const DIALOGS = "dialog, [role$=dialog], [aria-modal=true], .modal, .dialog";
const VISIBLE = ".filter({ visible: true })";
function locatorFor(query, use, locatorContext, groundings = []) {
	const [first] = groundings;
	const isSteady = groundings.every(({ locators }) => JSON.stringify(locators[0]) === JSON.stringify(first?.locators[0]));
	const onPage = build(query, use, locatorContext.values, isSteady ? first : void 0);
	const isPlaced = onPage.startsWith("(await placed(");
	return locatorContext.frames && !isPlaced && !onPage.includes(".contentFrame()") ? within("page.frameLocator()", onPage) : onPage;
}
function build(query, use, values, grounding) {
	if (query.pronoun) return "page.locator(\":focus\")";
	if (query.region) cannotExport(`A place on the screen ("at the ${query.region}")`);
	if (query.anyOf) {
		const choices = query.anyOf.map((choice) => build(choice, use, values));
		return use === "absence" ? choices.reduce((all, one) => `${all}.or(${one})`) : `either(page, ${choices.join(", ")})`;
	}
	const { relations = [], ordinal } = query;
	let locator = (grounding && !query.selector ? fromGrounding(grounding, query, values) : void 0) ?? fromWords(query, use, values, grounding?.fingerprint.role);
	if (grounding?.fingerprint.dialog && relations.length === 0 && query.role !== "dialog") locator = within("dialog(page)", locator);
	for (const { kind, anchor } of relations.toSorted((a, b) => Number(b.kind === "inside") - Number(a.kind === "inside"))) {
		const other = build(anchor, kind === "inside" ? "scope" : "read", values);
		if (kind === "inside") locator = within(anchor.role === "frame" ? `${other}.contentFrame()` : other, locator);
		else if (kind === "near") locator = `beside(page, ${other}, ${locator})`;
		else if (use === "absence" || ordinal) cannotExport("A count, a position or an absence beside another element");
		else locator = `(await placed(${locator}, "${kind}", ${other}))`;
	}
	if (ordinal === void 0) return locator;
	if (ordinal === 1) return `${locator}.first()`;
	return ordinal === -1 ? `${locator}.last()` : `${locator}.nth(${ordinal > 0 ? ordinal - 1 : ordinal})`;
}
function fromGrounding({ locators, fingerprint: { role } }, query, values) {
	const stored = (kind) => locators.flatMap((one) => one.by === kind && "value" in one ? one.value : [])[0];
	const [testId, id, field, href] = [
		"testid",
		"id",
		"field",
		"href"
	].map(stored);
	const css = (selector) => `page.locator(${literal(selector)})`;
	const identified = id && css(/^[A-Za-z][\w-]*$/.test(id) ? `#${id}` : `[id=${literal(id)}]`) || field && css(`[name=${literal(field)}]:visible`) || testId && `page.getByTestId(${literal(testId)})`;
	const name = stored("name") ?? stored("label");
	if (name === void 0) return identified || (href && !query.name ? css(`a[href$=${literal(href)}]:visible`) : void 0);
	const pattern = values.pattern({
		text: require_template.escapeTemplate(name),
		quoted: true
	}, "label");
	if (!NAMED_BY_ROLE.test(role)) return stored("label") ? identified || `page.getByLabel(${pattern})` : `page.getByText(${pattern})${VISIBLE}`;
	const isPressed = role === "button" || role === "link";
	const byRole = isPressed ? `${role}(page, ${pattern})` : `page.getByRole("${role}", { name: ${pattern} })`;
	const orBeside = `either(page, ${byRole}, beside(page, page.getByText(${pattern}), page.getByRole("${role}")))`;
	if (/^(?:checkbox|radio|switch)$/.test(role)) {
		if (!query.role) return `named(page, ${pattern})`;
		return identified ? `${byRole}.or(${identified})` : orBeside;
	}
	const mayBeUnnamed = stored("label") !== void 0 || !query.name || query.role === "icon";
	if (identified && mayBeUnnamed) return `${byRole}.or(${identified})`;
	return stored("label") !== void 0 && !isPressed ? orBeside : byRole;
}
function fromWords(query, use, values, knownRole, match) {
	const { name, role, selector, containing } = query;
	if (name && !name.quoted && use !== "absence" && match === void 0) {
		const [whole, part] = ["label", "contains"].map((how) => fromWords(query, use, values, knownRole, how));
		return whole === part ? `${whole}` : `either(page, ${whole}, ${part})`;
	}
	const holds = containing && values.pattern(containing);
	const whole = name && values.pattern(name, match ?? (use === "absence" ? "contains" : "label"));
	const part = holds ?? (name && values.pattern(name));
	const having = (locator, text = holds) => text ? `${locator}.filter({ has: page.getByText(${text}) })` : locator;
	const call = (helper, ...more) => `${helper}(${["page", ...more].filter(Boolean).join(", ")})`;
	const field = () => call("field", name && values.text(name.text), name && !name.quoted ? "\"i\"" : void 0);
	if (selector) return having(fromSelector(selector, values), part) + (use === "action" && knownRole === void 0 && !query.ordinal ? "" : VISIBLE);
	if (role === "row" || role === "item") return call("row", part);
	if (role === "dialog") return name ? `${call("area", part, literal(DIALOGS))}.and(dialog(page))` : having(call("dialog"));
	if (role === "toast" || role === "alert") return having(call("toast"), part);
	if (role === "frame") return `page.locator("iframe")${name ? `.and(page.getByTitle(${part}).or(page.locator("[name=" + JSON.stringify(${values.text(name.text)}) + " i]")))` : ""}`;
	if (role && AREAS[role]) return listOrArea(AREAS[role], name && part, holds, having);
	if (role === "section" || use === "scope" && !role) return call("area", part);
	if (role === "dropdown" && whole && !knownRole) return call("either", field(), call("pressable", whole));
	if (role === "field" || role === "slider" || role === "dropdown" && knownRole !== "button" || use === "fill" && !role) return field();
	if (use === "absence" && whole && (role === "button" || role === "link")) return call("pressable", whole);
	const options = whole ? `, { name: ${whole} }` : "";
	if (role === "switch" && !knownRole) return `page.getByRole("switch"${options}).or(page.getByRole("checkbox"${options}))`;
	const aria = knownRole && NAMED_BY_ROLE.test(knownRole) ? knownRole : role && ARIA_ROLES[role];
	if (aria) {
		const byRole = having(`page.getByRole("${aria}"${options})`);
		return name && /^(?:checkbox|radio)$/.test(aria) ? call("either", byRole, `${call("row", part)}.getByRole("${aria}")`) : byRole;
	}
	if (name && role !== "text") return having(call("named", whole));
	if (name || holds) return `page.getByText(${whole ?? holds})${VISIBLE}`;
	if (role === "icon") return `page.locator("svg, img, i, button:not(:has(svg, img, i))")${VISIBLE}`;
	return cannotExport("An element with no name, role or selector");
}
function listOrArea(css, name, holds, having) {
	if (!name) return having(`page.locator(${literal(css)})${VISIBLE}`, holds);
	const next = `page.getByRole("heading", { name: ${name} }).locator("xpath=following::*[self::ul or self::ol or self::table or self::form][1]")`;
	return having(`either(page, area(page, ${name}, ${literal(css)}), ${next})`, holds);
}
function fromSelector({ kind, value }, values) {
	if (kind === "testid") return `page.getByTestId(${values.text(value)})`;
	const prefix = kind === "css" ? /^[\w-]+=|^["'/]/.test(value) ? "css=" : "" : `${kind}=`;
	return `page.locator(${values.text(prefix + value)})`;
}
function within(scope, locator) {
	return locator.startsWith("page.") && !/\.(?:or|and)\(/.test(locator) ? scope + locator.slice(4) : `${scope}.locator(${locator})`;
}
// src/commands/export/flow-writer.ts
var FlowWriter = class {
	flow;
	facts;
	#subjects = [];
	#grounded = new Map();
	#answers = new Map();
	#hasActed = false;
	constructor(flow, facts) {
		this.flow = flow;
		this.facts = facts;
		let opener;
		for (const entry of require_sources.walk(flow.body)) {
			if (require_sources.isLine(entry)) continue;
			if (entry.step.kind === "dialog" && opener) this.#answers.set(opener, entry.step);
			if (!/^(?:expect|wait|if|remember|screenshot)$/.test(entry.step.kind)) opener = entry;
		}
	}
	write(values, entries = this.flow.body) {
		return entries.flatMap((entry) => {
			if (!require_sources.isLine(entry)) return this.#writeAction(entry, values);
			try {
				if (entry.body.length === 0) cannotExport("A sentence that the model has not yet worked out", "Run \"haiku compile\" first.");
				return [comment(entry.text), ...this.write(values, entry.body)];
			} catch (error) {
				const problem = require_shared_run.toProblem(error);
				this.facts.problems.push({
					...problem,
					position: problem.position ?? this.facts.positionOf(this.flow, entry)
				});
				return [];
			}
		});
	}
	#writeAction(action, values) {
		const answer = this.#answers.get(action);
		const text = answer?.value === void 0 ? "" : `, text: ${values.text(answer.value)}`;
		const lines = (action.step.kind === "foreach" ? [action.step] : this.#resolve(action.step)).flatMap((step) => this.#writeStep(step, action, values));
		return answer ? [`watch(page).answer = { accept: ${answer.action === "accept"}${text} };`, ...lines] : lines;
	}
	#resolve(step) {
		const needed = JSON.stringify(step).includes("\"pronoun\":\"both\"") ? 2 : Number(JSON.stringify(step).includes("\"pronoun\":\"it\""));
		if (this.#subjects.length < needed) cannotExport("An \"it\" or \"both\" that points into another scenario", "Name the element.");
		return require_pronouns.resolvePronouns(step, this.#subjects);
	}
	#writeStep(step, action, values) {
		const { facts } = this;
		const locatorContext = {
			values,
			frames: facts.frames
		};
		const locate = (query, use, slot) => {
			const key = JSON.stringify(query);
			const own = slot && action.groundings?.[slot];
			if (own) this.#grounded.set(key, { target: own });
			const earlier = use === "absence" || step.kind === "expect" && step.condition.is === "count" ? void 0 : this.#grounded.get(key)?.target;
			return locatorFor(query, use, locatorContext, own ?? earlier);
		};
		const context = {
			...facts,
			...locatorContext,
			locate,
			expect: "expect"
		};
		const condition = "condition" in step ? step.condition : void 0;
		const subject = ("target" in step ? step.target : condition && "target" in condition ? condition.target : void 0) ?? (condition?.is === "text" ? { name: condition.text } : void 0);
		if (subject) this.#mention(subject);
		switch (step.kind) {
			case "expect": return assertionsFor(step, context);
			case "if": {
				const test = testFor(step, context);
				const head = [`if (${test[0]}`, ...test.slice(1, -1)];
				const taken = block(`${test.at(-1)})`, this.write(values, action.body));
				const otherwise = action.otherwise ? block("} else", this.write(values, action.otherwise)) : ["}"];
				return [
					...head,
					...taken.slice(0, -1),
					...otherwise
				];
			}
			case "foreach": {
				const name = identifierFor(step.name, new Set([...facts.taken, ...values.local.values()]));
				const items = step.list ? `listIn(${values.reference(step.list)})` : `[${step.values?.map((one) => values.text(one)).join(", ")}]`;
				this.#mention({ name: {
					text: `\${${step.name}}`,
					quoted: true
				} });
				return block(`for (const ${name} of ${items})`, this.write(values.bind(step.name, name), action.body));
			}
			case "run": {
				const own = Object.entries(step.args ?? {}).map(([key, value]) => [key.toLowerCase(), values.text(value)]);
				const fields = [...new Map([...values.local, ...own])];
				const args = fields.length > 0 ? objectOf([...values.hasArgs ? [[void 0, "args"]] : [], ...fields]) : values.hasArgs && "args";
				this.#subjects = [];
				this.#hasActed = true;
				return [`${facts.hasTabs ? "page = " : ""}await ${facts.functionFor(step)}(page${args ? `, ${args}` : ""});`];
			}
			default: {
				if (step.kind === "wait" && step.condition) {
					const timeoutMs = Math.max(step.ms ?? 0, facts.timeoutMs);
					const expect = timeoutMs > facts.timeoutMs ? `expect.configure({ timeout: ${timeoutMs} })` : "expect";
					return assertionsFor({
						condition: step.condition,
						negated: step.negated
					}, {
						...context,
						expect,
						timeoutMs
					});
				}
				const pathOf = (template) => facts.pathOf(template, this.flow, values);
				const lines = statementsFor(step, {
					...facts,
					values,
					locate,
					pathOf
				});
				const waits = step.kind === "goto" && this.#hasActed;
				this.#hasActed = step.kind !== "goto";
				return waits ? ["await settled(page);", ...lines] : lines;
			}
		}
	}
	#mention(query) {
		const others = this.#subjects.filter((subject) => JSON.stringify(subject.query) !== JSON.stringify(query));
		this.#subjects = [...others.slice(-1), { query }];
	}
};
// src/commands/export/library.ts
const FILES = [
	"variables",
	"text",
	"elements",
	"reading",
	"activity",
	"actions"
];
const DECLARATION = /^export (?:async )?(?:function|class|const|let|type|interface) (\w+)/m;
function helpersUsedBy(code) {
	const blocks = blocksByName();
	const used = new Set();
	const visit = (text) => {
		for (const name of namesIn(text)) {
			const block = used.has(name) ? void 0 : blocks.get(name);
			if (block === void 0) continue;
			used.add(name);
			visit(block);
		}
	};
	visit(code);
	return [...blocks].flatMap(([name, block]) => used.has(name) ? block : []);
}
function helperNames() {
	return [...blocksByName().keys()];
}
function namesIn(code) {
	const bare = code.replace(/\/\*\*.*|^\s*\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/gm, "");
	return new Set(bare.match(/(?<![\w$]|[^.]\.)[A-Za-z_]\w*/g));
}
function blocksByName() {
	const blocks = FILES.flatMap((file) => require_shared_flags.readAsset(`commands/export/assets/${file}.ts`).trim().split(/\r?\n\r?\n(?=\S)/));
	return new Map([`export const FAILURE_WORDS = ${require_tones.FAILURE_WORDS};`, ...blocks].flatMap((block) => {
		const name = DECLARATION.exec(block)?.[1];
		return name ? [[name, block.replace(/^export /m, "")]] : [];
	}));
}
// src/commands/export/values.ts
var Values = class Values {
	variables;
	local;
	hasArgs;
	constructor(variables, local = new Map(), hasArgs = false) {
		this.variables = variables;
		this.local = local;
		this.hasArgs = hasArgs;
	}
	bind(name, expression) {
		return new Values(this.variables, new Map([...this.local, [name.toLowerCase(), expression]]), this.hasArgs);
	}
	reference(name) {
		const { bound, remembered, defaultOf, needed } = this.variables;
		const folded = name.toLowerCase();
		const local = this.local.get(folded);
		if (local) return local;
		const fallback = defaultOf(name);
		const outside = `env(${[name, fallback].flatMap((one) => one === void 0 ? [] : literal(one)).join(", ")})`;
		const kept = remembered.get(folded);
		const isArgument = this.hasArgs && bound.has(folded);
		if (!kept && !isArgument && fallback === void 0) needed.add(name);
		const own = kept ? fallback !== void 0 || kept !== name ? `(saved${member(kept)} ?? ${outside})` : `recall(${literal(kept)})` : outside;
		return isArgument ? `(args${member(folded)} ?? ${own})` : own;
	}
	text(template) {
		const names = require_template.referencesIn(template);
		return require_template.fillTemplate(template.replaceAll("\0", ""), () => "\0").split("\0").flatMap((part, index) => {
			const name = names[index];
			return [...part === "" ? [] : [literal(part)], ...name === void 0 ? [] : [this.reference(name)]];
		}).join(" + ") || "\"\"";
	}
	pattern({ text, quoted }, match = "contains", matchesInWords = false) {
		if (match === "matches") {
			const [, body = text, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(text) ?? [];
			return `new RegExp(${this.text(body)}${flags && `, "${flags}"`})`;
		}
		const flags = quoted ? "" : "i";
		const call = (helper, ...more) => `${helper}(${[this.text(text), ...more.map(literal)].join(", ")})`;
		if (match === "startsWith" || match === "endsWith") return call("portion", flags, match === "startsWith" ? "start" : "end");
		const helpers = {
			equals: "exactly",
			label: "label",
			contains: matchesInWords ? "portion" : "words"
		};
		return quoted ? call(helpers[match]) : call(helpers[match], flags);
	}
	number(template) {
		return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(template) ? template : `numberIn(${this.text(template)})`;
	}
};
// src/commands/export/test-file.ts
const RESERVED = `args example index baseURL browser context page path process state shared test expect baseExpect times vars kept arguments await break case catch class const
  continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface
  let new null package private protected public require return static super switch this throw true try typeof undefined var void while with yield`;
const TEST_TIMEOUT_MS = 3e5;
const SIGNED_OUT = "{ cookies: [], origins: [] }";
var TestFile = class {
	plan;
	#functions = new Map();
	#facts;
	#isShared;
	constructor(plan) {
		this.plan = plan;
		const { program } = plan;
		const taken = new Set([...RESERVED.split(/\s+/), ...helperNames()]);
		const roots = [...plan.tests, ...program.flows.filter(({ role }) => role !== "test" && role !== "routine")];
		const called = [...plan.signIn ? [plan.signIn] : [], ...roots].flatMap((flow) => [...this.#reach(flow)].slice(1));
		for (const flow of new Set([...plan.signIn ? [plan.signIn] : [], ...called])) this.#functions.set(flow, identifierFor(flow.scenario, taken));
		this.#isShared = program.settings.session === "shared";
		this.#facts = {
			...plan,
			taken,
			hasTabs: program.flows.some((flow) => require_read.stepsOf(flow).some(({ kind }) => kind === "tab")),
			functionFor: (step) => this.#functions.get(require_sources.findFlow(program, step)) ?? ""
		};
	}
	write() {
		const tests = this.plan.tests.map((flow) => this.#test(flow));
		const functions = [...this.#functions].map(([flow, name]) => this.#function(flow, name));
		const hooks = Object.fromEntries([
			"beforeAll",
			"beforeEach",
			"afterEach",
			"afterAll"
		].map((role) => [role, this.#hook(role)]));
		const used = helpersUsedBy([
			...tests,
			...functions,
			...Object.values(hooks)
		].flat().join("\n")).join("\n");
		const needs = {
			watch: used.includes("function watch("),
			saved: used.includes("const saved:")
		};
		const body = [
			...this.#settings(),
			...this.#hooks(hooks, needs),
			...tests,
			...functions
		].map((lines) => lines.join("\n"));
		const helpers = helpersUsedBy(body.join("\n"));
		const names = namesIn([...body, ...helpers].join("\n"));
		const types = [
			"BrowserContextOptions",
			"Download",
			"Locator",
			"Page"
		].filter((name) => names.has(name)).map((name) => `type ${name}`);
		const head = [
			comment(`Exported from ${this.plan.specFile} by "haiku export".`),
			...body.some((text) => text.includes("path.resolve(")) ? ["import path from \"node:path\";"] : [],
			`import { ${[
				"expect as baseExpect",
				...types,
				"test"
			].join(", ")} } from "@playwright/test";`
		];
		const isState = (helper) => /^(?:let|const|class) /m.test(helper);
		return `${[
			head.join("\n"),
			...helpers.filter(isState),
			...body,
			...helpers.filter((one) => !isState(one))
		].join("\n\n")}\n`;
	}
	#settings() {
		const { baseUrl, viewport, timeoutMs, retries, savedSignIn } = this.plan;
		const options = [
			`...(baseURL && { baseURL })`,
			viewport && `viewport: { width: ${viewport.width}, height: ${viewport.height} }`,
			`actionTimeout: ${Math.max(timeoutMs, 1e4)}`,
			savedSignIn && `storageState: ${savedSignIn}`
		];
		const mode = [
			this.#isShared && "mode: \"serial\"",
			retries > 0 && `retries: ${retries}`,
			`timeout: ${TEST_TIMEOUT_MS}`
		];
		return [[`const baseURL = process.env.HAIKU_URL${baseUrl ? ` ?? ${baseUrl}` : ""};`, `const expect = baseExpect.configure({ timeout: ${timeoutMs} });`], [`test.use({ ${options.filter(Boolean).join(", ")} });`, `test.describe.configure({ ${mode.filter(Boolean).join(", ")} });`]];
	}
	#hooks(hooks, needs) {
		const { signIn, savedSignIn } = this.plan;
		const { beforeAll = [], beforeEach = [], afterEach = [], afterAll = [] } = hooks;
		const watch = needs.watch ? ["watch(page);"] : [];
		const setUp = [...signIn ? [...this.#open([signIn]), `await ${this.#functions.get(signIn)}(page);`] : [], ...beforeAll.length > 0 ? [...this.#open(this.#flows("beforeAll")), ...beforeAll] : []];
		const hook = (name, fixtures, lines) => lines.length > 0 ? [block(`test.${name}(async (${fixtures}) =>`, lines, "});")] : [];
		if (this.#isShared) {
			const first = [...this.#flows("beforeEach"), ...this.plan.tests.slice(0, 1)];
			return [
				["let page: Page;"],
				...hook("beforeAll", "{ browser }", [
					"page = await (await browser.newContext()).newPage();",
					...watch,
					...setUp.length > 0 ? setUp : this.#open(first)
				]),
				...hook("beforeEach", "", beforeEach),
				...hook("afterEach", "", afterEach),
				...hook("afterAll", "", [...afterAll, "await page.context().close();"])
			];
		}
		const hasState = setUp.length > 0;
		const alone = (lines, options = "") => [
			`const context = await browser.newContext(${options});`,
			`${this.#facts.hasTabs ? "let" : "const"} page = await context.newPage();`,
			...watch,
			...lines,
			"await context.close();"
		];
		const keep = [
			"await settled(page);",
			"state = await context.storageState({ indexedDB: true });",
			...needs.saved ? ["kept = { ...saved };"] : []
		];
		const reset = needs.saved ? ["for (const name in saved) delete saved[name];", ...hasState ? ["Object.assign(saved, kept);"] : []] : [];
		const opens = beforeEach.length > 0 ? this.#open(this.#flows("beforeEach")) : [];
		const declarations = [
			`let state: BrowserContextOptions["storageState"]${savedSignIn ? ` = ${savedSignIn}` : ""};`,
			...needs.saved ? ["let kept: typeof saved = {};"] : [],
			"test.use({ storageState: ({}, use) => use(state) });"
		];
		const tearDown = () => alone([
			...reset,
			...this.#open(this.#flows("afterAll")),
			...afterAll
		], hasState ? "{ storageState: state }" : "");
		return [
			...hasState ? [declarations, ...hook("beforeAll", "{ browser }", alone([...setUp, ...keep]))] : [],
			...hook("beforeEach", "{ page }", [
				...watch,
				...reset,
				...opens,
				...beforeEach
			]),
			...hook("afterEach", "{ page }", afterEach),
			...hook("afterAll", "{ browser }", afterAll.length > 0 ? tearDown() : [])
		];
	}
	#hook(role) {
		return this.#flows(role).flatMap((flow) => new FlowWriter(flow, this.#facts).write(new Values(this.plan.variables)));
	}
	#test(flow) {
		const { variables, signIn } = this.plan;
		const { columns = [], rows = [] } = flow.examples ?? {};
		const outside = new Values(variables);
		const row = columns.reduce((values, column) => values.bind(column, `args${member(column.toLowerCase())}`), outside);
		const name = this.#functions.get(flow);
		const body = [...this.#isShared || this.#flows("beforeEach").length > 0 ? [] : this.#open([flow]), ...name ? [`await ${name}(page${rows.length > 0 ? ", args" : ""});`] : new FlowWriter(flow, this.#facts).write(row)];
		const title = rows.length > 0 ? `${literal(`${flow.scenario} (`)} + (index + 1) + ")"` : literal(flow.scenario);
		const tags = flow.tags.length > 0 ? `, { tag: [${flow.tags.map((tag) => literal(`@${tag.replace(/^@/, "")}`)).join(", ")}] }` : "";
		const start = rows.length > 0 ? ["const args = example();"] : [];
		let lines = block(`test(${title}${tags}, async (${this.#isShared ? "" : "{ page }"}) =>`, [...start, ...body], "});");
		if (rows.length > 0) lines = [
			"for (const [index, example] of [",
			...rows.map((cells) => `  () => (${objectOf(columns.map((column, at) => [column.toLowerCase(), outside.text(cells[at] ?? "")]))}),`),
			...block("].entries())", lines)
		];
		return signIn && !this.#isShared && [...this.#flows("beforeEach"), flow].some((one) => this.#reach(one).has(signIn)) ? block("test.describe(() =>", [
			`test.use({ storageState: ${SIGNED_OUT} });`,
			"",
			...lines
		], "});") : lines;
	}
	#function(flow, name) {
		const { hasTabs } = this.#facts;
		const hasArgs = this.plan.variables.bound.size > 0;
		const body = new FlowWriter(flow, this.#facts).write(new Values(this.plan.variables, new Map(), hasArgs));
		return block(`async function ${name}(page: Page${hasArgs ? ", args: Args = {}" : ""}): Promise<${hasTabs ? "Page" : "void"}>`, [...body, ...hasTabs ? ["return page;"] : []]);
	}
	#open(flows) {
		const firstOf = (flow) => {
			const step = require_read.stepsOf(flow).find((one) => one.kind !== "remember" || one.what !== "literal");
			const callee = step?.kind === "run" && require_sources.findFlow(this.plan.program, step);
			return callee ? firstOf(callee) : step;
		};
		const step = flows.map(firstOf).find(Boolean);
		return step?.kind === "goto" && addressOf(step, this.plan.pages) !== void 0 ? [] : [`await page.goto(${this.plan.start});`];
	}
	#flows(role) {
		return require_read.flowsIn(this.plan.program, role);
	}
	#reach(flow) {
		return require_sources.reachedFrom(flow, this.plan.program);
	}
};
// src/commands/export/export.ts
async function exportSpecs(request, session) {
	const { cwd, output } = request;
	const workspace = require_shared_project.openWorkspace(request);
	const context = require_shared_run.createContext(workspace, session);
	const found = require_shared_run.findSpecs(workspace);
	const web = found.filter(({ target, kind }) => target === "web" && kind === "spec");
	const other = found.find((one) => !web.includes(one) && (web.length === 0 || request.paths.some((path) => (0, node_path.resolve)(cwd, path) === one.path)));
	if (other) throw new require_shared_flags.HaikuError("usage", `${other.file} is not a web spec.`, { hint: "Only a .web.haiku spec can be exported." });
	const selected = await require_shared_run.selectSpecs(web, workspace, true);
	if (output?.endsWith(".ts") && selected.length > 1) throw new require_shared_flags.HaikuError("usage", "For several specs, -o takes a folder.");
	const [files, problems, texts] = [
		[],
		[],
		new Map()
	];
	for (const { spec, error, selects } of selected) {
		if (!spec) {
			problems.push(...error ? [error] : []);
			continue;
		}
		const name = `${require_shared_run.stemOf(spec.path)}.spec.ts`;
		const path = output?.endsWith(".ts") ? (0, node_path.resolve)(cwd, output) : (0, node_path.join)(output ? (0, node_path.resolve)(cwd, output) : (0, node_path.dirname)(spec.path), name);
		if (texts.has(path)) throw new require_shared_flags.HaikuError("usage", `Two specs would both be exported to ${require_shared_project.displayPath(path, cwd)}.`, { hint: "Leave out -o." });
		const stored = readStored(spec, workspace);
		const planned = stored ? {
			program: stored,
			problems: []
		} : require_plan.planSpec(spec, context);
		problems.push(...planned.problems);
		if (planned.problems.length > 0) continue;
		const plan = planFile({
			spec,
			selects,
			path,
			program: planned.program,
			frames: request.frames
		}, context);
		texts.set(path, new TestFile(plan).write());
		problems.push(...plan.problems);
		files.push({
			file: require_shared_project.displayPath(path, cwd),
			grounded: stored !== void 0,
			variables: [...plan.variables.needed].sort()
		});
	}
	if (problems.length === 0) await require_shared_project.writeNewFiles(texts, request.force);
	return {
		files,
		problems
	};
}
function readStored(spec, { cache, options }) {
	const path = require_shared_run.artifactPathOf(spec.path, "web");
	const file = require_shared_project.displayPath(path, options.cwd);
	const onDisk = require_shared_run.readArtifact(path, file);
	if (onDisk?.header) require_shared_project.refuseNewerFormat(onDisk.header, file);
	const fresh = onDisk?.header && !require_shared_project.findStaleness(spec, onDisk.header) ? onDisk : cache.find(spec);
	return fresh && require_read.readSim(fresh.text, file);
}
function planFile({ spec, program, selects, path, frames }, context) {
	const { config, options, projectRoot } = context;
	const { settings, flows } = program;
	const sources = new require_sources.Sources({ spec }, {
		...context,
		variable: () => void 0
	});
	const variables = surveyVariables(program, sources, config.secrets ?? []);
	const values = new Values(variables);
	const beside = (absolute) => `path.resolve(path.dirname(test.info().file), ${JSON.stringify(require_shared_project.displayPath(absolute, (0, node_path.dirname)(path)))})`;
	const ownPath = settings.url?.startsWith("/") ? settings.url : void 0;
	const base = options.url ?? (ownPath ? config.url : settings.url ?? config.url);
	const auth = require_sources.parseAuth(settings.auth ?? config.auth);
	const authPath = auth?.kind === "file" && (auth.path.startsWith("$") ? auth.path : require_shared_project.displayPath(require_shared_run.resolveSpecPath(auth.path, spec.path, projectRoot), projectRoot));
	const { signIn } = settings;
	const parts = flows.flatMap((flow) => [...require_sources.walk(flow.body)]).flatMap((entry) => require_sources.isLine(entry) ? [] : require_walk.partsOf([entry.step, entry.groundings]));
	return {
		program,
		variables,
		tests: flows.filter((flow) => flow.role === "test" && selects({
			name: flow.scenario,
			tags: flow.tags
		}) && runsAlone(flow, program, variables, sources)),
		specFile: require_shared_project.displayPath(spec.path, (0, node_path.dirname)(path)),
		baseUrl: base && values.text(require_template.referencesIn(base).length > 0 ? base : require_grounding.resolveAddress(base, void 0)),
		start: values.text(ownPath ?? ""),
		savedSignIn: authPath ? values.text(authPath) : void 0,
		signIn: signIn && !(signIn.from && !signIn.file) ? require_sources.findFlow(program, signIn) : void 0,
		viewport: settings.viewport ?? config.viewport,
		retries: settings.retries ?? config.retries ?? 0,
		timeoutMs: settings.timeout ?? config.timeout ?? DEFAULT_TIMEOUT_MS,
		pages: config.pages ?? {},
		ignore: [...config.ignore ?? [], ...settings.ignore ?? []],
		frames: frames ?? parts.some((part) => "framed" in part),
		problems: [],
		positionOf: (flow, line) => sources.positionOf(flow, line),
		pathOf: (template, flow, own) => require_template.referencesIn(template).length > 0 ? own.text(template) : beside(sources.resolvePath(template, flow))
	};
}
const DEFAULT_TIMEOUT_MS = 5e3;
function surveyVariables(program, sources, configSecrets) {
	const steps = program.flows.flatMap(require_read.stepsOf);
	const bound = [...program.flows.flatMap(({ examples }) => examples?.columns ?? []), ...steps.flatMap((step) => step.kind === "run" ? Object.keys(step.args ?? {}) : step.kind === "foreach" ? step.name : [])];
	const remembered = steps.flatMap((step) => step.kind === "remember" ? step.name : require_walk.codeOf(step).flatMap((code) => require_walk.variablesInCode(code).set));
	const typed = steps.flatMap((step) => step.kind === "fill" && require_draft_secrets.typesSecret(step) ? require_template.referencesIn(step.value) : []);
	const secrets = new Set([
		...configSecrets,
		...program.settings.secrets ?? [],
		...typed
	]);
	for (const flow of program.flows.filter(({ role }) => role !== "routine")) {
		const audit = new require_sources.Audit(program, sources);
		audit.visit(flow, new require_sources.Scope(() => "any"));
		for (const name of audit.secrets) secrets.add(name);
	}
	const borrowed = program.flows.filter(({ file }) => file);
	return {
		bound: new Set(bound.map((name) => name.toLowerCase())),
		remembered: new Map(remembered.map((name) => [name.toLowerCase(), name])),
		defaultOf(name) {
			const value = sources.variable(name, borrowed);
			return value !== "" && (secrets.has(name) || require_shared_run.mayNameSecret(name)) ? void 0 : value;
		},
		needed: new Set()
	};
}
function runsAlone(flow, program, { remembered }, sources) {
	const columns = flow.examples?.columns.map((column) => column.toLowerCase()) ?? [];
	const used = new Set(require_walk.referencesOf(require_read.stepsOf(flow)).map((name) => name.toLowerCase()));
	const isOwn = (name) => columns.includes(name.toLowerCase()) || remembered.has(name.toLowerCase()) || sources.variable(name, []) !== void 0 || /^[A-Z_\d]+$/.test(name);
	return require_read.argumentsTo(flow, program).every((name) => !used.has(name.toLowerCase()) || isOwn(name));
}
exports.exportSpecs = exportSpecs;
