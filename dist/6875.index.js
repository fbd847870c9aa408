export const id = 6875;
export const ids = [6875,7336];
export const modules = {

/***/ 57336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 72415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J$: () => (/* binding */ bootstrapEntries),
/* harmony export */   Qt: () => (/* binding */ OPTIONAL_CREDENTIALS),
/* harmony export */   WF: () => (/* binding */ convertBootstrap),
/* harmony export */   cm: () => (/* binding */ automaticSignIn),
/* harmony export */   nU: () => (/* binding */ bootstrapOrigin),
/* harmony export */   rx: () => (/* binding */ readBootstrap)
/* harmony export */ });
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88882);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22221);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(446);
/* harmony import */ var _write_draft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99307);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(160);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25751);







function readBootstrap(path) {
    const draft = convertBootstrap((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .V)(path));
    const { text, problems, secrets } = (0,_write_draft_js__WEBPACK_IMPORTED_MODULE_3__/* .writeDraft */ .d)({ ...draft, settings: {} });
    const sentences = text.slice(text.indexOf("# Sign in\n")).trimEnd().split("\n").slice(1);
    return { url: draft.settings.url, sentences, problems, secrets };
}
function convertBootstrap(root) {
    const scenario = { name: "Sign in", position: root.position, entries: bootstrapEntries(root, "whole") };
    return { settings: { url: bootstrapOrigin(root) }, scenarios: [scenario], notes: [] };
}
function bootstrapOrigin(root) {
    return (0,_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .originOf */ .yv)(root.get("baseUrl").optionalText());
}
/** The `sign-in` part ends at the first navigation. Rondar passes over a step that fails after it. */
function bootstrapEntries(root, part) {
    const all = root.get("steps").items();
    if (all.length === 0)
        root.get("steps").fail("a list of at least one step");
    const origin = bootstrapOrigin(root);
    const address = (url) => (0,_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .localAddress */ .q8)(url.text(), origin);
    const typed = all.findIndex((step) => step.get("type").value === "input");
    const arrival = all.findIndex((step, index) => index > typed && step.get("type").value === "navigation");
    const steps = part === "sign-in" && arrival >= 0 ? all.slice(0, arrival + 1) : all;
    const convert = (step, index) => {
        const type = step.get("type").text();
        const [before, after] = [steps[index - 1], steps[index + 1]];
        const act = (one) => arrival >= 0 && index > arrival && one.target ? [ifVisible(one.target, [one], step)] : [one];
        if (type === "navigation") {
            const url = address(step.get("url"));
            if (index !== arrival || typed < 0)
                return [{ kind: "goto", url: (0,_support_template_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeTemplate */ .s5)(url) }];
            // Of a chain of redirects, only the last address can be waited for.
            const last = all.slice(index).find((_one, at) => all[index + at + 1]?.get("type").value !== "navigation") ?? step;
            return [(0,_checks_js__WEBPACK_IMPORTED_MODULE_4__/* .pathCheck */ .un)(address(last.get("url")).replace(/\?.*/, ""))];
        }
        if (type === "submit")
            return arrival >= 0 && index > arrival && before?.get("type").value === "navigation"
                ? []
                : (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .submitSteps */ .Yx)(step, before);
        if (type === "input")
            return act((0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .fillStep */ .UW)((0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .fieldTarget */ .ep)(step), (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .typedValue */ .iG)(step.get("value"))));
        if (type === "select")
            return act({ kind: "select", target: (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .fieldTarget */ .ep)(step, "dropdown"), value: (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .typedValue */ .iG)(step.get("value")) });
        if (type !== "click")
            return step.refuse(`A bootstrap has no step of the type "${type}".`);
        if (after?.get("type").value === "input" && (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameElement */ .N4)(step, after))
            return [];
        return act({ kind: "click", target: (0,_targets_js__WEBPACK_IMPORTED_MODULE_5__/* .clickTarget */ .eZ)(step.get("selector"), step.get("text")) });
    };
    const isRedirect = (index) => arrival >= 0 &&
        index > arrival &&
        steps.slice(arrival, index + 1).every((one) => one.get("type").value === "navigation");
    const [base, route, landmark] = [root.get("baseUrl"), root.get("finalRoute"), root.get("finalLandmark")];
    const isWhole = steps === all;
    return [
        ...(0,_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesFor */ .aB)(base, () => steps[0]?.get("type").value === "navigation"
            ? []
            : [{ kind: "goto", url: base.exists ? (0,_support_template_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeTemplate */ .s5)(address(base)) : "/" }]),
        ...steps.flatMap((step, index) => (isRedirect(index) ? [] : (0,_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesFor */ .aB)(step, () => convert(step, index)))),
        ...(0,_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesFor */ .aB)(route, () => isWhole && route.exists && arrival !== all.length - 1 ? [(0,_checks_js__WEBPACK_IMPORTED_MODULE_4__/* .pathCheck */ .un)(route.text())] : []),
        ...(0,_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesFor */ .aB)(landmark, () => (isWhole && landmark.exists ? [(0,_checks_js__WEBPACK_IMPORTED_MODULE_4__/* .landmarkCheck */ .H2)(landmark)] : [])),
    ];
}
/** Rondar's variables are empty when they are not given, and it then signs nobody in. */
const OPTIONAL_CREDENTIALS = { EMAIL: "", PASSWORD: "" };
function automaticSignIn(route, source) {
    const { position } = source;
    const password = { selector: { kind: "css", value: "input[type=password]" } };
    const user = {
        anyOf: ["email", "username"].map((text) => ({ name: { text, quoted: false }, role: "field" })),
    };
    const steps = [
        { kind: "fill", target: user, value: "$EMAIL" },
        { kind: "fill", target: password, value: "$PASSWORD" },
        { kind: "press", key: "Enter" },
        { kind: "wait", condition: { is: "visible", target: password }, negated: true },
    ];
    const body = [
        { step: { kind: "goto", url: (0,_support_template_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeTemplate */ .s5)(route) }, position },
        ifVisible(password, steps, source),
    ];
    return [
        {
            comment: "Signs in only when --email and --password are given. Delete this if the app has no sign-in.",
            position,
        },
        { step: { kind: "if", condition: { is: "script", code: 'vars.PASSWORD !== ""' }, steps: [] }, body, position },
    ];
}
function ifVisible(target, steps, source) {
    const { position } = source;
    const body = steps.map((step) => ({ step, position }));
    return { step: { kind: "if", condition: (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .presenceOf */ .Fq)(target, source.get("selector")), steps: [] }, body, position };
}


/***/ }),

/***/ 160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H2: () => (/* binding */ landmarkCheck),
/* harmony export */   un: () => (/* binding */ pathCheck),
/* harmony export */   xg: () => (/* binding */ convertChecks)
/* harmony export */ });
/* harmony import */ var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88882);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30185);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22221);




const CONCERNS = new Map([
    ["no_js_errors", ["js"]],
    ["no_console_errors", ["console"]],
    ["no_error_alerts", ["alerts"]],
    ["no_errors", ["js", "alerts"]],
    ["no_request_failures", ["requests"]],
]);
/** In a flow, either of the two checks for errors covers both kinds. */
function convertChecks(checks, place, notes) {
    return checks.flatMap((check) => (0,_draft_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesFor */ .aB)(check, () => convertCheck(check, place, notes)));
}
function pathCheck(path) {
    return (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "url", match: "equals", text: (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)((0,_support_template_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeTemplate */ .s5)(path)) });
}
function landmarkCheck(landmark) {
    const selector = landmark.get("selector");
    const text = landmark.get("text").optionalText()?.trim() ?? "";
    if (selector.text() === "title") {
        return text
            ? (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "title", match: "contains", text: (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)((0,_support_template_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeTemplate */ .s5)(text)) })
            : landmark.get("text").fail("a text");
    }
    const target = (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .targetOf */ .$r)(selector);
    // For `data-page` and `data-testid`, Rondar stores the attribute's value as the text.
    if (text === "" ||
        (/^\[data-(?:page|testid)\b/.test(selector.text()) &&
            (selector.text().includes(text) || !selector.text().includes("="))))
        return (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "visible", target });
    // Rondar runs the texts of an element's children together: "PendingSort".
    const pieces = text.split(/(?<=\p{Ll})(?=[\p{Lu}\d])/u);
    const wording = (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)((0,_support_template_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeTemplate */ .s5)(pieces.length > 1 ? pieces.map(_support_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .M).join(" ?") : text));
    return (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({
        is: "text",
        target: (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .firstOf */ .Ku)(target),
        match: pieces.length > 1 ? "matches" : "contains",
        text: wording,
    });
}
function convertCheck(check, place, notes) {
    const type = check.get("type").text();
    const concerns = place === "flow" && /^no_(?:js|console)_errors$/.test(type) ? ["js", "console"] : CONCERNS.get(type);
    if (concerns)
        return [(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "healthy", concerns: [...concerns] })];
    const text = () => (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)((0,_support_template_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeTemplate */ .s5)(check.first("value", "text").text()));
    const target = () => (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .targetOf */ .$r)(check.get("selector"));
    switch (type) {
        case "url_is":
            return [pathCheck(check.get("value").text())];
        case "landmark_visible":
            return [landmarkCheck(check)];
        case "text_visible":
            return [(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "text", match: "equals", text: text() })];
        case "text_appeared":
            return [(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "text", match: "contains", text: text() })];
        case "toast_contains":
            return [(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "toast", text: text() })];
        case "toast_appeared":
            return [(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "toast", ...(check.first("value", "text").exists && { text: text() }) })];
        case "element_exists":
        case "element_present":
        case "element_appeared":
        case "custom_selector_visible":
            return [(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .MX)({ is: "visible", target: target() })];
        case "element_gone":
            return (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyAll */ .Vf)((0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .countChecks */ .ls)(target(), "eq", "0", check.get("selector"), notes));
        case "custom_selector_hidden":
            return (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyAll */ .Vf)([(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .absenceOf */ .Lr)(target(), check.get("selector"))]);
        default:
            return check.refuse(`The check "${type}" has no equal in Haiku. Write what it should verify.`);
    }
}


/***/ }),

/***/ 25751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   N4: () => (/* binding */ isSameElement),
/* harmony export */   UW: () => (/* binding */ fillStep),
/* harmony export */   Yx: () => (/* binding */ submitSteps),
/* harmony export */   eZ: () => (/* binding */ clickTarget),
/* harmony export */   ep: () => (/* binding */ fieldTarget),
/* harmony export */   iG: () => (/* binding */ typedValue)
/* harmony export */ });
/* harmony import */ var _locate_identifiers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86885);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88882);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);
/* harmony import */ var _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70165);




/** A longer text may have been cut, or be a whole card's. */
const LONGEST_NAME = 40;
function clickTarget(selector, text) {
    const css = selector.text();
    const shown = text.optionalText()?.trim() ?? "";
    const label = attributeIn(css, "aria-label") ?? (shown.length < LONGEST_NAME && !shown.includes("\n") ? shown : "");
    // A selector that picks a row or a place says more than a text that every row has.
    const isPlaced = /:nth-|>>|:has-text\(.*\)\s+\S/.test(css) || (/^\w*(?:#|\[data-testid=).*\d/.test(css) && !isGenerated(css));
    if (!label || isPlaced)
        return (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(selector);
    const tag = /^(a|button)(?:$|[[.#:])\S*$/.exec(css.replace(/"[^"]*"|'[^']*'/g, ""))?.[1];
    return named(label, (0,_playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__/* .roleWordFor */ ._W)(attributeIn(css, "role") ?? (tag === "a" ? "link" : (tag ?? ""))));
}
function fieldTarget(action, role = "field") {
    const selector = action.get("selector");
    const css = selector.text();
    const field = action.get("field").optionalText() ?? "";
    // Failing a placeholder, `field` is a name or an id, which a person never sees.
    const isWords = /^\p{Lu}|\s/u.test(field) || (isGenerated(css) && !/^(?:unknown)?$/.test(field));
    const label = attributeIn(css, "aria-label") ?? attributeIn(css, "placeholder") ?? (isWords ? field : undefined);
    return label && !/:nth-/.test(css) ? named(label, role) : (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(selector);
}
/** Rondar fills `$NAME` in values. It stores `***` for a password that it did not recognise. */
function typedValue(value) {
    const text = value.text();
    if (text === "***")
        return "$PASSWORD";
    const parts = text.split(/((?<!\w)\$[A-Z][A-Z0-9_]*(?!\w))/);
    return parts.map((part, index) => (index % 2 ? part : (0,_support_template_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeTemplate */ .s5)(part))).join("");
}
function fillStep(target, value) {
    return value === "" ? { kind: "clear", target } : { kind: "fill", target, value };
}
/** After a click or Enter, a `submit` is only the form's answer to it. */
function submitSteps(action, before) {
    if (before?.get("type").value === "click" || before?.get("key").value === "Enter")
        return [];
    const form = (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .codeForText */ .ag)((0,_support_template_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeTemplate */ .s5)(action.get("selector").text()));
    return [{ kind: "script", code: `document.querySelector(${form}).requestSubmit()` }];
}
function isSameElement(one, other) {
    return one.get("selector").value === other?.get("selector").value;
}
function named(text, role) {
    return { name: (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)((0,_support_template_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeTemplate */ .s5)(text.replace(/\s+/g, " ").trim())), ...(role && { role }) };
}
function attributeIn(css, name) {
    return new RegExp(String.raw `^[\w-]*\[${name}=(["'])([^\\\]]+)\1\]$`).exec(css)?.[2];
}
function isGenerated(css) {
    const id = /^\w*#(\S+)$/.exec(css)?.[1];
    return id !== undefined && !(0,_locate_identifiers_js__WEBPACK_IMPORTED_MODULE_3__/* .isStableIdentifier */ .x)(id.replace(/[-_]\d+$/, "-"));
}


/***/ }),

/***/ 54417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ reproduce),
/* harmony export */   JJ: () => (/* binding */ ownProblemOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   cz: () => (/* binding */ detailsOf),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   gs: () => (/* binding */ problemOfSpec),
/* harmony export */   hu: () => (/* binding */ failuresOfScenario),
/* harmony export */   sF: () => (/* binding */ attachmentsOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97781);


/** Errors first. Whatever did not pass gives at least one, even when its result does not say why. */
function failuresOf(result) {
    const failures = [
        ...(result.error ? [failure("error", result.error, {})] : []),
        ...result.specs.flatMap((spec) => (result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))),
    ];
    if (result.status !== "passed" && !failures.some(({ kind }) => kind === result.status)) {
        failures.push(failure(result.status, { message: "The run did not pass." }, {}));
    }
    return [...failures.filter(({ kind }) => kind === "error"), ...failures.filter(({ kind }) => kind === "failed")];
}
function failuresOfScenario(spec, scenario) {
    if (scenario.status === "passed" || scenario.status === "skipped")
        return [];
    const { status, error, steps } = scenario;
    const failures = steps
        .filter((step) => step.status === "failed" && !step.byInnerStep)
        .map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, { spec, scenario, step }));
    const own = ownProblemOf(scenario);
    if (own && !failures.some(({ problem }) => problem === own))
        failures.push(failure(status, own, { spec, scenario }));
    return failures;
}
/** The scenario's error, unless one of its steps already tells of it. */
function ownProblemOf({ status, error, steps }) {
    if (error)
        return steps.some((step) => step.error?.message === error.message) ? undefined : error;
    const isExplained = status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed");
    return isExplained ? undefined : { message: "This scenario did not pass." };
}
/** The spec's error, or that it never ran, when none of its scenarios accounts for its status. */
function problemOfSpec(spec) {
    if (spec.error || spec.status === "passed")
        return spec.error;
    if (spec.scenarios.some(({ status }) => status === spec.status))
        return undefined;
    return { message: wasNeverStarted(spec) ? "This spec was not run." : "This spec did not pass." };
}
/** The step's attachments and the scenario's, each once. */
function attachmentsOf({ attachments = [], steps, firstFailure }) {
    const all = [
        ...steps.flatMap((step) => step.attachments ?? []),
        ...(firstFailure?.attachments ?? []),
        ...attachments,
    ];
    return [...new Map(all.map((attachment) => [attachment.path, attachment])).values()];
}
/** What a problem says beyond its message, under the labels that every report uses. */
function detailsOf({ expected, actual, nearest = [], hint }) {
    const details = [
        ["Expected", expected],
        ["Actual", actual],
        ["Nearest", nearest.length > 0 ? nearest.join("\n") : undefined],
        ["Hint", hint],
    ];
    return details.flatMap(([label, text]) => (text === undefined ? [] : [[label, text || "(empty)"]]));
}
/** An error points at its place with a caret. A failed step does not, since it is shown under its own sentence. */
function headlineOf({ message, code, position }) {
    return code ? (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatError */ .Wk)({ message, position }) : message;
}
/** A problem as plain text. */
function explain(problem) {
    const { log = [] } = problem;
    const labelled = (label, text) => `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `\n${" ".repeat(10)}`)}`;
    return [
        headlineOf(problem),
        ...detailsOf(problem).map(([label, text]) => labelled(label, text)),
        ...(log.length > 0 ? [labelled("Log", log.join("\n"))] : []),
    ].join("\n");
}
/** The command that runs just this again. */
function reproduce({ spec, scenario }, flags = [], directory = spec?.directory ?? ".") {
    if (!spec)
        return undefined;
    const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
    // A row of examples is reported under its own name, but is selected by its scenario's.
    const name = scenario?.flow ?? scenario?.name;
    const flow = name === undefined ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name];
    const command = ["haiku", "recite", path, ...flow, ...flags].map(_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .Z).join(" ");
    return directory === "." ? command : `cd ${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .Z)(directory)} && ${command}`;
}
function failuresOfSpec(spec) {
    const problem = problemOfSpec(spec);
    const own = problem ? [failure(spec.status === "failed" ? "failed" : "error", problem, { spec })] : [];
    return [...own, ...spec.scenarios.flatMap((scenario) => failuresOfScenario(spec, scenario))];
}
function wasNeverStarted({ error, scenarios }) {
    return !error && scenarios.length === 0;
}
function failure(kind, problem, at) {
    const { spec, scenario, step } = at;
    const place = step
        ? { file: step.file ?? spec?.path, line: step.line }
        : (problem.position ?? { file: spec?.path, line: scenario?.line });
    return { kind, problem, ...at, file: place.file, line: place.line };
}


/***/ }),

/***/ 7851:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ describeTally),
/* harmony export */   bk: () => (/* binding */ VERDICTS),
/* harmony export */   sv: () => (/* binding */ tallyOf),
/* harmony export */   x1: () => (/* binding */ describeSelectorHealth)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);

function tallyOf({ specs, error, status }) {
    const scenarios = specs.flatMap((spec) => spec.scenarios);
    const steps = scenarios.flatMap((scenario) => scenario.steps);
    const ended = (how) => scenarios.filter((scenario) => scenario.status === how).length;
    const found = (how) => steps.filter(({ locator }) => locator === how).length;
    const errors = ended("error") + specs.filter((spec) => spec.error).length + (error ? 1 : 0);
    return {
        passed: ended("passed"),
        failed: ended("failed"),
        skipped: ended("skipped"),
        flaky: scenarios.filter(({ flaky }) => flaky).length,
        errors: Math.max(errors, status === "error" ? 1 : 0),
        primary: found("primary"),
        fallback: found("fallback"),
        healed: found("healed"),
        unresolved: steps.filter((step) => step.status === "failed" && (step.unresolved || step.heal?.proposed)).length,
        compiled: specs.filter(({ artifact }) => artifact?.written === "compiled").length,
    };
}
/** Such as "1 failed, 12 passed, 2 flaky". */
function describeTally(tally) {
    const some = (amount, word) => amount > 0 ? `${amount.toLocaleString("en-US")} ${word}` : "";
    const parts = [
        tally.errors > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(tally.errors, "error") : "",
        some(tally.failed, "failed"),
        some(tally.passed, "passed"),
        some(tally.skipped, "skipped"),
        some(tally.flaky, "flaky"),
        some(tally.healed, "healed"),
        some(tally.compiled, "compiled"),
    ];
    return parts.filter(Boolean).join(", ") || "no scenario needed to run";
}
/** Nothing when no step looked for an element. */
function describeSelectorHealth({ primary, fallback, healed, unresolved }) {
    const total = primary + fallback + healed + unresolved;
    if (total === 0)
        return undefined;
    return `${Math.floor((100 * primary) / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
}
const VERDICTS = { passed: "Passed", failed: "Failed", error: "Error", skipped: "Skipped" };


/***/ }),

/***/ 54009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTerminal: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57336);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97781);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54417);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7851);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87358);







const MARKS = { passed: "✓", failed: "✗", error: "!", skipped: "-" };
const COLORS = { passed: "green", failed: "red", error: "red", skipped: "dim" };
const RECAP_LENGTH = 20;
/** The step-by-step verdict. It ends with what went wrong and the totals, since the end is what people see. */
function renderTerminal(result, options) {
    const paint = picocolors__WEBPACK_IMPORTED_MODULE_5__.createColors(options.color);
    const inOutput = (path) => {
        const shown = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__.displayPath)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path));
        return shown.startsWith("../../") ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path) : shown;
    };
    const blocks = [
        ...result.specs.map((spec) => renderSpec(spec, paint, inOutput)),
        (result.jobs ?? []).map(({ name, status, outcome }) => `${mark(status, paint)} ${inline(`${name}: ${outcome}`)}`),
        renderRecap(result, paint),
        renderTotals(result, paint, inOutput("report.html")),
    ];
    return blocks
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join("\n"))
        .join("\n\n");
}
function renderSpec(spec, paint, inOutput) {
    const { cache, cacheReason, artifact, notices = [] } = spec;
    const facts = [`cache ${cache}${cacheReason ? `: ${cacheReason}` : ""}`];
    if (artifact?.written)
        facts.push(`${artifact.written} ${artifact.path}`);
    return [
        `${mark(spec.status, paint)} ${paint.bold(inline(spec.path))} ${paint.dim(`(${inline(facts.join("; "))})`)}`,
        ...spec.scenarios.flatMap((scenario) => renderScenario(scenario, paint, inOutput)),
        ...renderProblem((0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .problemOfSpec */ .gs)(spec), 2, paint),
        ...notices.flatMap((notice) => indent(`Note: ${notice}`, 2, paint.yellow)),
    ];
}
function renderScenario(scenario, paint, inOutput) {
    const { name, status, durationMs, attempts = 1, flaky, firstFailure, warnings = [] } = scenario;
    const facts = [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(durationMs), ...(attempts > 1 ? [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(attempts, "attempt")] : [])].join(", ");
    const title = `  ${mark(status, paint)} ${inline(name)} ${paint.dim(`(${status === "skipped" ? status : facts})`)}`;
    const earlier = firstFailure && `line ${firstFailure.line} failed at first: ${firstFailure.error?.message ?? ""}`;
    return [
        flaky ? `${title} ${paint.yellow("flaky")}` : title,
        ...scenario.steps.flatMap((step) => renderStep(step, paint)),
        ...renderProblem((0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .ownProblemOf */ .JJ)(scenario), 4, paint),
        ...(flaky && earlier ? indent(`Flaky: ${earlier}`, 4, paint.yellow) : []),
        ...warnings.flatMap((warning) => indent(`Warning: ${warning}`, 4, paint.yellow)),
        ...(0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attachmentsOf */ .sF)(scenario).flatMap(({ kind, path }) => {
            const viewer = kind === "trace" ? `npx playwright show-trace ${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .Z)(inOutput(path))}` : undefined;
            return indent(`${kind}: ${viewer ?? inOutput(path)}`, 4, paint.dim);
        }),
    ];
}
function renderStep(step, paint) {
    const { status, line, file, locator, heal, notes = [] } = step;
    const text = status === "skipped" ? paint.dim(inline(step.text)) : inline(step.text);
    const origin = file ? paint.dim(` (in ${inline(file)})`) : "";
    const found = locator && locator !== "primary" ? ` ${paint.yellow(`[${locator}]`)}` : "";
    const healing = heal && `${heal.proposed ? "Proposed heal (--heal applies it)" : "Found by"}: ${heal.from} → ${heal.to}`;
    return [
        `    ${mark(status, paint)} ${paint.dim(String(line).padStart(3))}  ${text}${origin}${found}`,
        ...renderProblem(step.byInnerStep ? undefined : step.error, 11, paint),
        ...(healing ? indent(healing, 11, paint.yellow) : []),
        ...notes.flatMap((note) => indent(note, 11, paint.dim)),
    ];
}
function renderRecap(result, paint) {
    const failures = (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .failuresOf */ .dJ)(result).filter(({ spec }) => spec);
    const lines = failures.slice(0, RECAP_LENGTH).map(({ kind, file, line, step, problem }) => {
        const what = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(inline(step?.text ?? problem.message), 160);
        return `${mark(kind, paint)} ${inline([file, line].filter(Boolean).join(":"))}  ${what}`;
    });
    if (failures.length > RECAP_LENGTH)
        lines.push(`… and ${failures.length - RECAP_LENGTH} more`);
    const leftOut = (result.leftOut ?? []).map(({ path, target }) => `${path} (${target})`);
    return [
        ...lines,
        ...renderProblem(result.error, 0, paint),
        ...(leftOut.length > 0
            ? indent(`${result.jobs ? "No job ran" : "Left out"}: ${leftOut.join(", ")}`, 0, paint.yellow)
            : []),
        ...(result.notices ?? []).flatMap((notice) => indent(`Note: ${notice}`, 0, paint.yellow)),
    ];
}
function renderTotals(result, paint, reportPath) {
    const { status, durationMs, shard, specs } = result;
    const tally = (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .tallyOf */ .sv)(result);
    const health = (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSelectorHealth */ .x1)(tally);
    const facts = [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(specs.length, "spec")];
    if (shard)
        facts.push(`shard ${shard.index}/${shard.total}`);
    if (durationMs !== undefined)
        facts.push((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(durationMs));
    return [
        ...(health ? [`Selector health: ${health}`] : []),
        `Report: ${inline(reportPath)}`,
        `${paint.bold(paint[COLORS[status]](`${_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .VERDICTS */ .bk[status]}:`))} ${(0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .describeTally */ .O1)(tally)} (${facts.join(", ")})`,
    ];
}
function renderProblem(problem, depth, paint) {
    return problem ? indent((0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)(problem), depth, paint.red) : [];
}
function indent(text, depth, color) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .forLog */ .Ig)(text)
        .split("\n")
        .map((line) => " ".repeat(depth) + color(line));
}
function mark(status, paint) {
    return paint[COLORS[status]](MARKS[status]);
}
function inline(text) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .forLog */ .Ig)((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(text));
}


/***/ }),

/***/ 26875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scan: () => (/* binding */ scan)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/recite/context.js
var recite_context = __webpack_require__(8326);
// EXTERNAL MODULE: ./lib/src/recite/recite.js + 2 modules
var recite = __webpack_require__(86240);
// EXTERNAL MODULE: ./lib/src/recite/workspace.js + 1 modules
var recite_workspace = __webpack_require__(66325);
// EXTERNAL MODULE: ./lib/src/record/web/credentials.js
var web_credentials = __webpack_require__(3129);
// EXTERNAL MODULE: ./lib/src/record/web/play.js
var play = __webpack_require__(33405);
// EXTERNAL MODULE: ./lib/src/record/web/record.js + 16 modules
var record = __webpack_require__(79171);
// EXTERNAL MODULE: ./lib/src/record/web/sign-in-watch.js
var sign_in_watch = __webpack_require__(79058);
// EXTERNAL MODULE: ./lib/src/report/terminal.js
var terminal = __webpack_require__(54009);
// EXTERNAL MODULE: ./lib/src/run/result.js
var run_result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/support/credentials.js
var support_credentials = __webpack_require__(34224);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var support_files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/targets/web/session/host.js + 1 modules
var session_host = __webpack_require__(83399);
// EXTERNAL MODULE: ./lib/src/ui/address.js
var ui_address = __webpack_require__(85109);
// EXTERNAL MODULE: ./lib/src/record/web/lasting.js
var lasting = __webpack_require__(31295);
// EXTERNAL MODULE: ./lib/src/support/credential-patterns.js
var credential_patterns = __webpack_require__(62833);
;// CONCATENATED MODULE: ./lib/src/scan/bounds.js
/** What a scan does not go to, and why. */




const DESTROYS = "delete|del|destroy|remove|purge|wipe|erase|truncate|unsubscribe|revoke|deactivate|terminate|impersonate|l[öo]schen|supprimer|eliminar|borrar|verwijderen";
/** These also name harmless pages, such as a blog's archive, so they count only as the deed that a link ends in. */
const CHANGES = "cancel|archive|trash|discard|clear|reset|disable|ban|block|suspend|close|leave|drop|flush|empty|kill|stop|restart|shutdown|approve|reject|accept|decline|publish|unpublish|toggle|unfollow|disconnect|unlink|refund|exit|quit";
const DESTRUCTIVE = new RegExp(`(?:^| )(?:${DESTROYS})(?:all|account|user|item)?(?: |$)`, "i");
const COMMANDING = new RegExp(`^(?:${CHANGES})(?: |$)`, "i");
const AS_NOUN = "^(?:leave|block|stop|refund|exit|archive) (?:requests|lists?|policy|words|balances?|types|history)$";
/** Alone, these go back to a list or open one. */
const PLAIN_LABEL = new RegExp(`^(?:cancel|close|archive|trash|reset(?: your| my)?(?: password)?|clear(?: all)? filters?)$|${AS_NOUN}`, "i");
const PLAIN_PAGE = new RegExp(`^(?:archive|trash|reset password)$|${AS_NOUN}`, "i");
const YEAR = /^(?:19|20)\d\d$/;
const FILE = /\.(?:pdf|zip|gz|tgz|tar|csv|xlsx?|docx?|pptx?|png|jpe?g|gif|svg|webp|ico|mp[34]|webm|dmg|exe|apk|json|xml|rss|atom|txt|ics|css|js)$/i;
class Bounds {
    origin;
    #excluded;
    /** Each of `excluded` is the start of a route, in which `*` stands for any text. */
    constructor(origin, excluded) {
        this.origin = origin;
        this.#excluded = excluded.map((given) => {
            const route = (/^https?:/.test(given) ? (0,lasting/* routeOf */.Lu)(given) : given).replace(/^(?![/#*])/, "/");
            const source = route.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", ".*");
            return new RegExp(`${route.startsWith("#") ? "" : "(?:^|#!?)"}${source}`);
        });
    }
    againstAddress(address) {
        const url = new URL(address);
        if (url.origin !== this.origin)
            return "another origin";
        const route = (0,ui_address/* decodeAddress */.FS)((0,lasting/* routeOf */.Lu)(address));
        if (this.#excluded.some((pattern) => pattern.test(route)))
            return "excluded";
        const parameters = [url.search, url.hash.replace(/^[^?]*/, "")].flatMap((query) => [...new URLSearchParams(query)]);
        // `?next=/logout` and `?q=delete` only mention it.
        const deeds = parameters.flatMap(([name, value]) => /^(?:action|do|op|cmd|task|mode|act|_?method|page|view|route|r)$/i.test(name) ? value : name);
        const segments = route.split("/").filter(Boolean).map(wordsOf);
        const parts = [...segments, ...deeds.map(wordsOf)];
        if (parts.some((part) => sign_in_watch/* SIGN_OUT */.P8.test(part)) || /sessions? (?:destroy|end)\b/.test(segments.join(" ")))
            return "signs out";
        const namesRecord = parameters.some(([name]) => /id$/i.test(name)) || route.split("/").some((one) => (0,lasting/* isId */.eQ)(one) && !YEAR.test(one));
        const isCommand = (part, at) => COMMANDING.test(part) &&
            part.split(" ").length <= 2 &&
            (namesRecord || at >= segments.length || !PLAIN_PAGE.test(part));
        if (parts.some((part, at) => DESTRUCTIVE.test(part) || isCommand(part, at)))
            return "may change data";
        // A link that carries a token is one that acts.
        if (parameters.some(([name]) => (0,credential_patterns/* isCredentialName */.hN)(name) || /nonce|csrf/i.test(name)))
            return "may change data";
        return FILE.test(url.pathname) ? "a file" : undefined;
    }
    againstLink(link) {
        const byAddress = this.againstAddress(link.url);
        if (byAddress)
            return byAddress;
        if (link.labels.some((label) => sign_in_watch/* SIGN_OUT */.P8.test(label)))
            return "signs out";
        const commands = (label) => {
            const words = wordsOf(label);
            const isShort = words.split(" ").length <= 4;
            return (/[🗑❌]/u.test(label) ||
                (isShort && DESTRUCTIVE.test(words)) ||
                DESTRUCTIVE.test(words.split(" ")[0] ?? "") ||
                (isShort && COMMANDING.test(words) && !PLAIN_LABEL.test(words)));
        };
        if (link.acts || link.labels.some(commands))
            return "may change data";
        return link.downloads ? "a file" : undefined;
    }
    /** For what a page asks for by script as it loads. */
    againstRequest(method, address) {
        const path = (0,ui_address/* decodeAddress */.FS)(new URL(address).pathname).split("/").map(wordsOf);
        if (path.some((part) => sign_in_watch/* SIGN_OUT */.P8.test(part)))
            return "signs out";
        return method === "DELETE" || path.some((part) => DESTRUCTIVE.test(part)) ? "may change data" : undefined;
    }
}
function wordsOf(text) {
    return text
        .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
        .replace(/\.\w{2,4}$/, "")
        .replace(/[^\p{L}\p{N}]+/gu, " ")
        .trim()
        .toLowerCase();
}

// EXTERNAL MODULE: ./lib/src/locate/describe.js
var describe = __webpack_require__(69468);
// EXTERNAL MODULE: ./lib/src/locate/kinds.js
var kinds = __webpack_require__(74842);
// EXTERNAL MODULE: ./lib/src/locate/tree-index.js
var tree_index = __webpack_require__(28304);
// EXTERNAL MODULE: ./lib/src/support/template.js
var template = __webpack_require__(88882);
// EXTERNAL MODULE: ./lib/src/ui/templates.js
var templates = __webpack_require__(10118);
;// CONCATENATED MODULE: ./lib/src/scan/sign-in-form.js





const MAKES_ACCOUNT = /sign ?up|regist|create|join/i;
/** Nothing unless the page has one password field, after a field for a name. */
function signInSteps(tree) {
    const index = (0,tree_index/* indexOf */.q)(tree);
    const fields = index.elements.filter((node) => node.visible && ((0,kinds/* isTextField */.mB)(node) || node.type === "password"));
    const [password, ...others] = fields.filter(({ type }) => type === "password");
    const name = password && fields[fields.indexOf(password) - 1];
    if (!password || !name || others.length > 0)
        return undefined;
    const after = index.elements
        .slice(index.elements.indexOf(password))
        .filter(({ visible, role }) => visible && role === "button");
    const button = after.find(({ name = "" }) => /^(?:log|sign) ?(?:in|on)$/i.test(name)) ??
        after.find(({ type }) => type === "submit");
    if (MAKES_ACCOUNT.test(button?.name ?? ""))
        return undefined;
    const queries = [(0,describe/* describe */.q0)(name, tree, "fill"), (0,describe/* describe */.q0)(password, tree, "fill"), button && (0,describe/* describe */.q0)(button, tree)];
    const [who, secret, submit] = queries.map((query) => (0,templates/* mapTemplates */.wT)(query, template/* escapeTemplate */.s5));
    if (!who || !secret)
        return undefined;
    return [
        { kind: "fill", target: who, value: "$EMAIL" },
        { kind: "fill", target: secret, value: "$PASSWORD" },
        submit ? { kind: "click", target: submit } : { kind: "press", key: "Enter" },
        { kind: "expect", condition: { is: "visible", target: secret }, negated: true },
    ];
}

// EXTERNAL MODULE: ./lib/src/report/text.js
var report_text = __webpack_require__(87358);
// EXTERNAL MODULE: ./lib/src/ui/checks/events.js
var checks_events = __webpack_require__(43382);
// EXTERNAL MODULE: ./lib/src/ui/failure.js
var failure = __webpack_require__(33839);
// EXTERNAL MODULE: ./lib/src/ui/ignore.js
var ignore = __webpack_require__(35507);
// EXTERNAL MODULE: ./lib/src/ui/poll.js
var poll = __webpack_require__(60208);
// EXTERNAL MODULE: ./lib/src/ui/stage.js
var ui_stage = __webpack_require__(47179);
;// CONCATENATED MODULE: ./lib/src/scan/guard.js
const guards = new WeakMap();
/** It stays as long as the page does. Asking again clears what it has stopped. */
async function guard(page, bounds) {
    const standing = guards.get(page);
    if (standing)
        return Object.assign(standing, { stopped: undefined });
    const devtools = await page.context().newCDPSession(page);
    const { frameTree } = await devtools.send("Page.getFrameTree");
    const state = {};
    guards.set(page, state);
    devtools.on("Fetch.requestPaused", ({ requestId, request: { url, method }, resourceType, frameId }) => {
        const isPage = resourceType === "Document" && frameId === frameTree.frame.id;
        // A page that submits a form by itself.
        const posts = isPage && method !== "GET" ? "may change data" : undefined;
        const reason = isPage ? (bounds.againstAddress(url) ?? posts) : bounds.againstRequest(method, url);
        if (reason)
            state.stopped ??= { url, reason };
        const answer = reason
            ? devtools.send("Fetch.failRequest", { requestId, errorReason: "Aborted" })
            : devtools.send("Fetch.continueRequest", { requestId });
        answer.catch(() => undefined);
    });
    const types = ["Document", "XHR", "Fetch"];
    await devtools.send("Fetch.enable", { patterns: types.map((resourceType) => ({ resourceType })) });
    return state;
}

// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
;// CONCATENATED MODULE: ./lib/src/scan/links.js

/** Those in closed menus and in open shadow roots too. */
function readLinks(page) {
    return page.evaluate(`${(0,assets/* readAsset */.fs)("scan/links.page.js")};window.__haikuLinks`);
}

;// CONCATENATED MODULE: ./lib/src/scan/visit.js










const ERROR_HEADING = /^(?:(?:oops|sorry|error)\W* )?(?:(?:40[34]|50[0-4])\b\W*(?:$|error|(?:page )?not found|forbidden|internal|this page)|(?:(?:this )?page )?(?:not found|could not be found)\W*$|something went wrong|(?:unexpected )?application error|internal server error|access denied|forbidden\W*$)/i;
async function visit(url, { host, settings, bounds, signIn }) {
    const session = await host.open({ settings, worker: 0, signIn });
    const { driver } = session;
    const watch = await guard(driver.watcher.page, bounds);
    try {
        const sight = await look(url, driver, new ui_stage/* Stage */.B({ driver, settings, mode: "compile", signal: host.context.signal }));
        // A router may have moved on without asking the server.
        const reason = sight.url !== url && sight.url.startsWith("http") ? bounds.againstAddress(sight.url) : undefined;
        const stopped = watch.stopped ?? (reason && { url: sight.url, reason });
        const isFile = sight.url === "about:blank" || driver.watcher.downloads.length > 0 || !isHtml(driver);
        return stopped ? { stopped } : isFile && !sight.isErrorPage ? { stopped: { url, reason: "a file" } } : sight;
    }
    finally {
        await session.close();
    }
}
async function look(url, driver, stage) {
    try {
        await driver.open(url);
        const tree = await (0,poll/* poll */.wt)(stage, {}, (moment) => ((0,poll/* isUnsettled */.P4)(moment) ? poll/* notYet */.y8 : { done: moment.tree }));
        return { ...judge(tree, driver), tree, links: await readLinks(driver.watcher.page).catch(() => []) };
    }
    catch (error) {
        const isThisPage = error instanceof errors/* HaikuError */.fF &&
            error.code === "app" &&
            !/CONNECTION_REFUSED|NAME_NOT|ERR_CERT|SSL/.test(error.message);
        if (!(error instanceof failure/* StepFailure */.p) && !isThisPage)
            throw error;
        const status = driver.watcher.traffic.log.findLast(({ response }) => response)?.response?.status();
        const fault = status && status >= 400 ? `HTTP ${status}` : (0,report_text/* oneLine */.TN)((0,errors/* messageOf */.bD)(error));
        return { url, links: [], faults: [fault], isErrorPage: true, status };
    }
}
function judge(tree, driver) {
    const url = tree.url ?? "";
    const index = (0,tree_index/* indexOf */.q)(tree);
    const status = driver.watcher.traffic.statusOf(url) ?? 200;
    const headings = index.elements.filter(({ role, visible }) => role === "heading" && visible).slice(0, 3);
    const errorHeading = headings.map((node) => index.textOf(node)).find((text) => ERROR_HEADING.test(text));
    const isBlank = url !== "about:blank" &&
        index.textOf(tree.root) === "" &&
        !index.elements.some(({ role, tag, visible }) => visible && ((role !== "generic" && role !== "document") || tag === "canvas"));
    const pageFault = status >= 400
        ? `HTTP ${status}`
        : errorHeading
            ? `The page says "${errorHeading}"`
            : isBlank && "The page is blank";
    const { seen, showing } = driver.browsing.notices();
    const alerts = [...seen, ...showing]
        .filter(({ kind }) => kind === "error")
        .map(({ text }) => `${checks_events/* CONCERNS */.I1.alerts}: ${text}`);
    const events = [...driver.health().map(({ concern, message }) => `${checks_events/* CONCERNS */.I1[concern]}: ${message}`), ...alerts];
    const faults = [
        ...(pageFault ? [pageFault] : []),
        ...events.filter((text) => !(0,ignore/* isIgnored */.p)(text, driver.options.ignore)),
    ];
    return {
        url,
        faults: [...new Set(faults.map(report_text/* oneLine */.TN))],
        status,
        isErrorPage: Boolean(pageFault),
        errorHeading: status < 400 ? errorHeading : undefined,
    };
}
function isHtml({ watcher }) {
    const last = watcher.traffic.log.findLast(({ request, frame }) => request.isNavigationRequest() && !frame?.parentFrame());
    return /html/.test(last?.response?.headers()["content-type"] ?? "html");
}

;// CONCATENATED MODULE: ./lib/src/scan/crawl.js


async function crawl({ starts, maxPages, routes, venue, onPage, isEnough }) {
    const { bounds } = venue;
    const [pages, skipped, queue] = [[], new Map(), []];
    const known = new Map();
    const enqueue = (target) => {
        const key = routes.keyOf(target.url);
        const earlier = known.get(key);
        // The plain address of a list is better than one of its filters.
        if (earlier && queue.includes(earlier) && earlier.url.includes("?") && !target.url.includes("?"))
            earlier.url = target.url;
        if (earlier || skipped.has(key))
            return;
        const keyed = { ...target, key };
        known.set(key, keyed);
        queue.push(keyed);
    };
    const follow = (page) => {
        const links = page.sight.links.filter(({ url }) => url.startsWith(`${bounds.origin}/`));
        routes.learnSlugs(links);
        const refused = new Map(links.map((link) => [link, bounds.againstLink(link)]));
        // An address that one link calls "Delete" is not followed by way of another that has only an icon.
        for (const [{ url }, reason] of refused) {
            const query = bounds.againstAddress(url.replace(/\?[^#]*/, "")) ? "" : new URL(url).search.replace(/=[^&]*/g, "");
            const route = routes.keyOf(url) + query;
            if (reason && !known.has(route))
                skipped.set(route, reason);
        }
        const refusedUrls = new Set(links.filter((link) => refused.get(link)).map(({ url }) => url));
        const allowed = links.filter(({ url }) => !refusedUrls.has(url));
        for (const link of allowed.toSorted((a, b) => Number(b.clickable) - Number(a.clickable))) {
            enqueue({ url: withoutAnchor(link.url), depth: page.depth + 1, from: { page, link } });
        }
    };
    const findTwin = async ({ from, key, url }) => {
        const isTwin = (link) => link.url.startsWith(`${bounds.origin}/`) &&
            withoutAnchor(link.url) !== url &&
            routes.keyOf(link.url) === key &&
            !bounds.againstLink(link);
        const other = routes.isRecord(url)
            ? [from?.page.sight, from?.page.twin].flatMap((one) => one?.links ?? []).find(isTwin)
            : undefined;
        const seen = other && (await visit(other.url, venue));
        return seen && "url" in seen && !seen.isErrorPage && routes.keyOf(seen.url) === key ? seen : undefined;
    };
    for (const url of starts)
        enqueue({ url, depth: 0 });
    while (pages.length < maxPages) {
        const target = queue.shift();
        if (!target)
            break;
        const sight = await visit(target.url, venue);
        if ("stopped" in sight) {
            const { url, reason } = sight.stopped;
            const to = url.replace(bounds.origin, "").replace(/\?.*/s, "");
            skipped.set(url === target.url ? target.key : `${target.key} → ${to}`, reason);
            continue;
        }
        // An app that lives under a path, as an admin site does, links to a root that may be no part of it.
        if (target.key === "/" && target.from && sight.status === 404) {
            skipped.set(target.key, "HTTP 404, and outside the app");
            continue;
        }
        const landed = routes.keyOf(sight.url);
        const page = { ...target, sight, movedTo: landed === target.key ? undefined : landed };
        if (page.movedTo && venue.signIn && sight.tree && signInSteps(sight.tree)) {
            Object.assign(sight, { isErrorPage: true, faults: ["It sends a user who is signed in to the sign-in form"] });
        }
        if (!page.movedTo && !sight.isErrorPage)
            page.twin = await findTwin(target);
        pages.push(page);
        onPage(page);
        if (isEnough?.(page))
            break;
        if (!page.movedTo)
            follow(page);
        else if (sight.isErrorPage)
            continue;
        // Where it led is a route of its own.
        else if (!routes.isRecord(sight.url))
            enqueue({ url: sight.url, depth: target.depth });
        else
            follow(page);
    }
    return { pages, skipped, unvisited: queue.map(({ key }) => key) };
}
function withoutAnchor(url) {
    return url.replace(/#(?!!?\/).*/s, "");
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./lib/src/language/ui/phrase.js + 3 modules
var phrase = __webpack_require__(67941);
// EXTERNAL MODULE: ./lib/src/targets/web/session/sign-in.js
var sign_in = __webpack_require__(96574);
// EXTERNAL MODULE: ./lib/src/ui/auth.js
var ui_auth = __webpack_require__(4207);
// EXTERNAL MODULE: ./lib/src/import/rondar/bootstrap.js
var bootstrap = __webpack_require__(72415);
// EXTERNAL MODULE: ./lib/src/spec/load.js
var load = __webpack_require__(3814);
;// CONCATENATED MODULE: ./lib/src/scan/set-up.js
/** The flow that runs before the crawl, and before each spec that the scan writes. */












const OWN_FILE = "set-up.web.haiku";
const RONDAR_FILE = "QA_INIT_BOOTSTRAP.json";
/** Records, converts or finds the set-up flow. It gives `vars` the values that only the recording or the file has. */
async function findSetUp(options, vars, session) {
    const { cwd, url, folder, bootstrapFile } = options;
    const own = (0,external_node_path_.join)(folder, OWN_FILE);
    if (options.bootstrap === false)
        return undefined;
    if (options.recordBootstrap) {
        session.log("Record the set-up flow, such as signing in, and finish it (f).");
        const output = bootstrapFile ?? own;
        const request = { ...options, output, name: "Set up", oneFlow: true, validate: false };
        const { specs, vars: typed, exitCode } = await (0,record.recordWeb)({ url }, request, session);
        if (!specs[0] || exitCode === 2)
            throw new errors/* HaikuError */.fF("interrupted", "The set-up flow was not finished.");
        Object.assign(vars, typed);
        return chooseScenario(specs[0], "", cwd);
    }
    const given = bootstrapFile ?? [own, (0,external_node_path_.join)(cwd, RONDAR_FILE)].find(external_node_fs_.existsSync);
    if (given === undefined)
        return undefined;
    const auth = (0,ui_auth/* parseAuth */.k)(given);
    if (auth?.kind === "scenario" && auth.file)
        return chooseScenario((0,external_node_path_.resolve)(cwd, auth.file), auth.scenario, cwd);
    if (auth?.kind !== "file")
        throw new errors/* HaikuError */.fF("usage", `--bootstrap-file takes a .web.haiku spec or Rondar's JSON, not ${given}.`);
    const { sentences, secrets, problems } = (0,bootstrap/* readBootstrap */.rx)((0,external_node_path_.resolve)(cwd, given));
    for (const [name, value] of Object.entries(secrets))
        vars[name] ??= value;
    for (const { message } of problems)
        session.log(`${given}: ${message}`);
    const text = `---\nurl: ${new URL(url).origin}\nauth: none\n---\n# Set up @helper\n${sentences.join("\n")}\n`;
    if (!(0,external_node_fs_.existsSync)(own) || options.force)
        await (0,support_files.writeAtomic)(own, text);
    else if ((0,support_files.readUserText)(own) !== text)
        session.log(`${(0,support_files.displayPath)(own, cwd)} is used as it stands. --force converts ${given} again.`);
    return chooseScenario(own, "", cwd);
}
/** Gives the state that the flow leaves, and the page that it ends on. */
async function runSetUp(setUp, venue, context) {
    const { host, settings } = venue;
    // On a page of its own, since the crawl's would stop the form.
    const session = await host.open({ settings, worker: 1 });
    const { driver } = session;
    const text = (0,phrase/* phrase */.MZ)({ kind: "run", scenario: setUp.scenario, file: (0,support_files.displayPath)(setUp.path, (0,external_node_path_.join)(setUp.path, "..")) });
    const failed = await (0,play/* play */.Z)({ path: (0,external_node_path_.join)(setUp.path, "..", "(scan).web.haiku"), text, driver, settings }, context);
    if (failed) {
        throw new errors/* HaikuError */.fF("app", `"${setUp.scenario}" failed, so nothing was scanned.`, {
            hint: `${(0,errors/* formatError */.Wk)(failed.error)}\nCheck the credentials, or record the flow with --record-bootstrap.`,
        });
    }
    const stage = new ui_stage/* Stage */.B({ driver, settings, mode: "compile", signal: context.signal });
    await (0,poll/* poll */.wt)(stage, {}, (moment) => ((0,poll/* isUnsettled */.P4)(moment) ? poll/* notYet */.y8 : { done: true }));
    return { signIn: await session.captureSignIn?.(), url: driver.browsing.url() };
}
function chooseScenario(path, wanted, cwd) {
    const spec = (0,load/* loadSpec */.II)(path, cwd);
    const names = spec.scenarios.filter(({ role }) => role === "test").map(({ name }) => name);
    const scenario = wanted || (names.length === 1 ? names[0] : undefined);
    if (scenario)
        return { path, scenario };
    throw new errors/* HaikuError */.fF("usage", `${spec.file} has ${names.length} scenarios, and the set-up is one.`, {
        hint: `Name it, as in --bootstrap-file "${spec.file}#${names[0] ?? "Sign in"}".`,
    });
}

;// CONCATENATED MODULE: ./lib/src/scan/entrance.js
/** How the scan gets into the app: a saved sign-in, a set-up flow, the config's `auth`, or the app's sign-in form. */












const SIGN_IN_FILE = "sign-in.web.haiku";
const USUAL_PATHS = ["/login", "/signin", "/sign-in", "/auth/login", "/accounts/login/", "/users/sign_in"];
/** Nothing for an app that is scanned signed out. */
async function enter(lobby) {
    const { folder, venue, context } = lobby;
    const { options, config, projectRoot } = context;
    const byFile = (path) => ({
        signIn: (0,sign_in/* readSignIn */.ze)(path, (0,support_files.displayPath)(path, options.cwd)),
        auth: (0,support_files.displayPath)(path, folder),
    });
    const byFlow = async (setUp) => {
        context.log(`Running "${setUp.scenario}" from ${(0,support_files.displayPath)(setUp.path, options.cwd)}.`);
        return { ...(await runSetUp(setUp, venue, context)), auth: `${(0,support_files.displayPath)(setUp.path, folder)}#${setUp.scenario}` };
    };
    if (options.auth)
        return byFile((0,external_node_path_.resolve)(options.cwd, options.auth));
    if (lobby.setUp)
        return byFlow(lobby.setUp);
    const configured = (0,ui_auth/* parseAuth */.k)(config.auth);
    if (configured?.kind === "file" && !configured.path.includes("$"))
        return byFile((0,external_node_path_.resolve)(projectRoot, configured.path));
    if (configured?.kind === "scenario" && configured.file) {
        return byFlow(chooseScenario((0,external_node_path_.resolve)(projectRoot, configured.file), configured.scenario, options.cwd));
    }
    const path = (0,external_node_path_.join)(folder, SIGN_IN_FILE);
    const [email, password] = ["EMAIL", "PASSWORD"].map((name) => context.variable(name, path));
    const isAsked = options.vars?.EMAIL !== undefined || options.vars?.PASSWORD !== undefined;
    if (!email || !password) {
        if (isAsked)
            throw new errors/* HaikuError */.fF("usage", "Signing in takes both --email and --password.");
        return undefined;
    }
    if ((0,external_node_fs_.existsSync)(path))
        return byFlow(chooseScenario(path, "Sign in", options.cwd));
    const form = await findForm(lobby);
    if (!form) {
        const hint = "Record the way in with --record-bootstrap, or give a saved sign-in with --auth.";
        if (isAsked)
            throw new errors/* HaikuError */.fF("app", "No form with a name and a password was found to sign in with.", { hint });
        context.log(`No sign-in form was found, so the app is scanned signed out. ${hint}`);
        return undefined;
    }
    const start = (0,phrase/* phrase */.MZ)({ kind: "goto", url: (0,template/* escapeTemplate */.s5)(form.url.slice(venue.bounds.origin.length)) });
    await (0,support_files.writeAtomic)(path, `---\nurl: ${venue.bounds.origin}\nauth: none\n---\n# Sign in @helper\n${[start, ...form.sentences].join("\n")}\n`);
    return byFlow({ path, scenario: "Sign in" }).catch(async (error) => {
        await (0,promises_.rm)(path, { force: true });
        throw error;
    });
}
async function findForm({ venue, explore }) {
    const formOf = ({ tree }) => tree && signInSteps(tree)?.map(phrase/* phrase */.MZ);
    const page = (await explore(({ sight }) => formOf(sight) !== undefined)).at(-1);
    const sentences = page && formOf(page.sight);
    if (page && sentences)
        return { url: page.url, sentences };
    for (const url of USUAL_PATHS.map((path) => venue.bounds.origin + path)) {
        const sight = venue.bounds.againstAddress(url) ? undefined : await visit(url, venue);
        const found = sight && "url" in sight && formOf(sight);
        if (found)
            return { url, sentences: found };
    }
    return undefined;
}

// EXTERNAL MODULE: ./lib/src/locate/rows.js
var rows = __webpack_require__(39656);
// EXTERNAL MODULE: ./lib/src/locate/text.js
var locate_text = __webpack_require__(71942);
// EXTERNAL MODULE: ./lib/src/record/web/proposals.js
var proposals = __webpack_require__(52188);
;// CONCATENATED MODULE: ./lib/src/scan/landmark.js







const EMPTY_STATE = /^(?:no|nothing)\b|\b(?:empty|yet)\b/i;
const FURNITURE = new Set(["banner", "navigation", "contentinfo", "complementary"]);
/** Best first. `personal` is what must not be written down, such as the name that signed in. */
function landmarksOf(page, isRecord, personal) {
    const { tree } = page.sight;
    if (!tree || page.sight.isErrorPage)
        return [];
    const twin = page.twin?.tree;
    // With only one record to look at, its data is told by the row that led to it.
    const leads = isRecord && !twin ? linksFromLists(page) : [];
    const unfit = [...personal, ...leads.flatMap(({ labels }) => labels[0] || [])];
    const isFit = (text) => !EMPTY_STATE.test(text) &&
        !leads.some(({ context }) => context.includes(text)) &&
        !unfit.some((value) => (0,locate_text/* matchesText */.Fm)(text, { text: value, quoted: true }));
    const partsOf = (text) => text
        .split(/ [-|–—·•»] |: /)
        .filter(isFit)
        .flatMap((part) => (0,lasting/* lastingText */.KY)(part) ?? []);
    const index = (0,tree_index/* indexOf */.q)(tree);
    const isFurniture = (node) => !!index.closest(node, ({ role }) => FURNITURE.has(role));
    const headings = (0,proposals/* headingsOf */.z)(tree)
        .filter((node) => node.tag === "h1" || !index.closest(node, ({ role }) => role === "article"))
        .sort((a, b) => Number(isFurniture(a)) - Number(isFurniture(b)))
        .slice(0, 6)
        .flatMap((node) => {
        const text = (0,locate_text/* visibleText */.Q6)(node);
        const whole = isFit(text) ? (0,proposals/* headingCondition */.s8)(node, tree) : undefined;
        return [
            ...(whole ? [whole] : []),
            ...partsOf(text)
                .filter((part) => part !== text)
                .map(proposals/* inHeading */.EJ),
        ];
    });
    const titles = partsOf(tree.title ?? "").map((text) => ({ is: "title", text: { text, quoted: true }, match: "contains" }));
    const controls = index.elements
        .filter((node) => node.visible && (0,kinds/* isControl */.c0)(node) && !isFurniture(node) && !(0,rows/* dataRowOf */.sm)(node, index))
        .filter(({ role }) => role !== "link")
        .slice(0, 3)
        .flatMap((node) => (0,describe/* describe */.q0)(node, tree, "read") ?? [])
        .filter(({ name, ordinal, relations }) => name && !ordinal && !relations && (0,lasting/* lastingText */.KY)(name.text) === name.text && isFit(name.text))
        .map((target) => ({ is: "visible", target }));
    // A title is there even when nothing is drawn.
    return [...headings, ...controls, ...titles].filter((one) => holds(one, tree) && (!twin || holds(one, twin)));
}
/** The first that few other pages have. The app's name, on every page, tells nothing. */
function chooseLandmark(candidates, others) {
    const isRare = (one) => others.filter((tree) => holds(one, tree)).length <= others.length / 2;
    return candidates.find(isRare) ?? candidates[0];
}
function holds(condition, tree) {
    return condition.is === "title" ? (0,locate_text/* matchesText */.Fm)(tree.title ?? "", condition.text) : (0,proposals/* holdsIn */.a5)(condition, tree);
}
/** The links on the way to the page that each chose one more record. */
function linksFromLists({ from, key }) {
    if (!from)
        return [];
    const isSameRecord = key.includes(":id") && key.split(":id").length === from.page.key.split(":id").length;
    return [...(isSameRecord ? [] : [from.link]), ...(from.page.key.includes(":id") ? linksFromLists(from.page) : [])];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 3 modules
var schemas = __webpack_require__(63619);
// EXTERNAL MODULE: ./lib/src/capture/read-json.js
var read_json = __webpack_require__(17486);
// EXTERNAL MODULE: ./lib/src/spec/names.js
var names = __webpack_require__(31872);
// EXTERNAL MODULE: ./lib/src/spec/parse.js + 5 modules
var parse = __webpack_require__(78871);
;// CONCATENATED MODULE: ./lib/src/scan/merge.js
/**
 * Puts scenarios into spec files. `scan.json` holds a hash of each as it was written, which tells the ones that the
 * user has since edited or deleted.
 */










const ledgerSchema = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(1),
    routes: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ file: schemas/* string */.YjP(), name: schemas/* string */.YjP(), kind: schemas/* string */.YjP(), hash: schemas/* string */.YjP() })),
});
async function merge(scenarios, destination) {
    const { folder, stem } = destination;
    const ledgerPath = (0,external_node_path_.join)(folder, stem ? `${stem}.scan.json` : "scan.json");
    const ledger = (0,read_json/* readJsonFile */.J)(ledgerPath, ledgerSchema) ?? { version: 1, routes: {} };
    const files = new Map();
    const open = (name) => {
        const file = files.get(name) ?? readSpecFile((0,external_node_path_.join)(folder, (0,external_node_path_.basename)(name)));
        files.set(name, file);
        return file;
    };
    const homeOf = ({ feature, kind, signedIn }) => {
        const auth = signedIn ? destination.auth.signedIn : destination.auth.signedOut;
        const own = [stem, kind === "broken" ? "broken" : stem ? undefined : feature].filter(Boolean).join("-");
        const state = signedIn ? "signed-in" : "signed-out";
        for (let tries = !signedIn && destination.auth.signedIn ? 1 : 0;; tries++) {
            const name = `${[own, tries > 0 && state, tries > 1 && tries].filter(Boolean).join("-")}.web.haiku`;
            const file = open(name);
            if (file.blocks.length === 0) {
                Object.assign(file, { auth, blocks: [`---\n${(0,dist/* stringify */.As)({ url: destination.url, auth })}---\n`] });
            }
            // A spec has one sign-in, and the one that signs in cannot be signed in already.
            if (file.auth === auth && !destination.auth.signedIn?.startsWith(name))
                return name;
        }
    };
    const write = (scenario, name, at) => {
        const { blocks } = open(name);
        if (at !== undefined)
            blocks[at] = scenario.text + (/\s*$/.exec(blocks[at] ?? "")?.[0] ?? "\n");
        else
            blocks.push(`${blocks.pop()?.trimEnd()}\n${blocks.length > 0 ? "\n" : ""}`, `${scenario.text}\n`);
        ledger.routes[scenario.id] = { file: name, name: scenario.name, kind: scenario.kind, hash: hashOf(scenario.text) };
    };
    const hasScenario = (file, name) => open(file).blocks.some((block) => /^#+ (.*?)(?: @[\w:-]+)*\s*$/m.exec(block)?.[1] === name);
    const place = (scenario) => {
        const earlier = ledger.routes[scenario.id];
        if (!earlier) {
            const home = homeOf(scenario);
            if (hasScenario(home, scenario.name))
                return "edited";
            write(scenario, home);
            return "added";
        }
        const { blocks } = open(earlier.file);
        const at = blocks.findIndex((block) => hashOf(block) === earlier.hash);
        if (at < 0)
            return hasScenario(earlier.file, earlier.name) ? "edited" : "deleted";
        if (earlier.hash === hashOf(scenario.text))
            return "unchanged";
        // A page that has broken or moved must go on failing the scenario that it used to pass.
        if (earlier.kind !== "broken" && (scenario.kind === "broken" || scenario.name !== earlier.name))
            return "differs";
        if (earlier.kind === scenario.kind)
            write(scenario, earlier.file, at);
        else {
            blocks.splice(at, 1);
            write(scenario, homeOf(scenario));
        }
        return "updated";
    };
    const fates = new Map(scenarios.map((scenario) => [scenario, place(scenario)]));
    const written = [];
    for (const file of files.values())
        if (await save(file))
            written.push(file.path);
    const routes = Object.entries(ledger.routes).sort(([a], [b]) => (a < b ? -1 : 1));
    await (0,support_files.writeAtomic)(ledgerPath, `${JSON.stringify({ version: 1, routes: Object.fromEntries(routes) }, null, 2)}\n`);
    const standing = routes.filter(([, { file, name }]) => hasScenario(file, name));
    const sound = standing.filter(([, { kind }]) => kind !== "broken");
    return {
        fates,
        written,
        specs: [...new Set(sound.map(([, { file }]) => open(file).path))],
        unseen: standing.filter(([id]) => !scenarios.some((one) => one.id === id)).map(([id]) => id),
    };
}
function readSpecFile(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        return { path, auth: undefined, blocks: [], original: "" };
    const text = (0,support_files.readUserText)(path);
    const { auth } = (0,parse/* parseSpec */.F)({ path, file: (0,support_files.displayPath)(path), target: "web", text }).frontmatter;
    const blocks = text.split(/^(?=#+ )/m);
    return { path, auth, blocks: text.startsWith("#") ? ["", ...blocks] : blocks, original: text };
}
/** Tells whether it wrote the file. One that has lost its last scenario goes, with its artifact. */
async function save({ path, blocks, original }) {
    const text = blocks.join("");
    if (text === original || (original === "" && blocks.length < 2))
        return false;
    if (blocks.length < 2) {
        await Promise.all([path, (0,names/* artifactPathOf */.p4)(path, "web")].map((one) => (0,promises_.rm)(one, { force: true })));
        return false;
    }
    const usesCrlf = original !== "" && (0,external_node_fs_.readFileSync)(path).includes("\r");
    await (0,support_files.writeAtomic)(path, usesCrlf ? text.replaceAll("\n", "\r\n") : text);
    return true;
}
function hashOf(block) {
    return (0,external_node_crypto_.createHash)("sha256")
        .update(block
        .normalize("NFC")
        .trim()
        .replace(/[ \t]+$/gm, ""))
        .digest("hex")
        .slice(0, 16);
}

;// CONCATENATED MODULE: ./lib/src/scan/report.js
/** What a scan tells its user. */

const FATES = {
    added: "added",
    updated: "updated",
    unchanged: "unchanged",
    edited: "kept as you edited them",
    deleted: "left out, since you deleted or renamed them",
    differs: "kept, though the page has broken or moved",
};
const MOST_LISTED = 20;
function describePage({ key, movedTo, sight }) {
    const route = movedTo ? `${key} → ${movedTo}` : key;
    return (0,report_text/* forLog */.Ig)(sight.faults.length > 0 ? `  ✗ ${route}: ${sight.faults[0]}` : `  ✓ ${route}`);
}
function describeScan({ pages, skipped, unvisited }, { fates, unseen }) {
    const list = (title, lines) => {
        const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
        return lines.length === 0
            ? []
            : [`${title}:`, ...[...lines.slice(0, MOST_LISTED), ...more].map((line) => `  ${line}`)];
    };
    const namesOf = (fate) => [...fates].filter(([, one]) => one === fate).map(([{ name }]) => name);
    const tally = Object.keys(FATES).flatMap((fate) => {
        const { length } = namesOf(fate);
        return length > 0 ? `${length} ${FATES[fate]}` : [];
    });
    const broken = pages.filter(({ sight }) => sight.faults.length > 0);
    const linkedFrom = ({ from }) => (from ? ` (linked from ${from.page.key})` : "");
    return (0,report_text/* forLog */.Ig)([
        `Scanned ${(0,report_text/* count */.U9)(pages.length, "route")}. Scenarios: ${tally.join(", ")}.`,
        ...list("Not followed", [...skipped].map(([route, reason]) => `${route} (${reason})`)),
        ...list("Not visited, for --max-pages", unvisited),
        ...list("Updated", namesOf("updated")),
        ...list("Not met by this scan, and kept", unseen),
        ...list("Changed since they were written, so their scenarios fail", namesOf("differs")),
        ...list("Broken", broken.map((page) => `${page.key}${linkedFrom(page)}: ${page.sight.faults[0]}`)),
    ].join("\n"));
}

;// CONCATENATED MODULE: ./lib/src/scan/routes.js
/** Which addresses are the same route. */

/** In `index.php?page=about`, the query is the route. */
const ROUTING = /^(?:page|view|route|r|p|section|module|controller|action)$/i;
/** This many slugs in one place of a page's content are records, and not pages of their own. */
const LEAST_SLUGS = 4;
class Routes {
    /** The routes under which every slug is a record. */
    #parents = new Set();
    /** `/notes/7` gives `/notes/:id`. A final slash makes no difference to `keyOf`. */
    patternOf(url) {
        const route = (0,lasting/* foldIds */.WU)((0,lasting/* routeOf */.Lu)(url));
        const parent = [...this.#parents].find((one) => route.startsWith(one));
        const [slug = "", ...rest] = route.slice(parent?.length).split("/");
        return parent && slug.includes("-") ? [`${parent}:id`, ...rest].join("/") : route;
    }
    keyOf(url) {
        const query = [...new URL(url).searchParams].filter(([name, value]) => ROUTING.test(name) && !(0,lasting/* isId */.eQ)(value) && value);
        const pattern = this.patternOf(url)
            .replace(/#!?\/$/, "")
            .replace(/\/index\.html?$/, "/");
        return (pattern.replace(/\/$/, "") || "/") + (query.length > 0 ? `?${new URLSearchParams(query)}` : "");
    }
    /** Whether the address names one record, in its path or its query. */
    isRecord(url) {
        const parameters = [...new URL(url).searchParams];
        return this.patternOf(url).includes(":id") || parameters.some(([name, value]) => /id$/i.test(name) && (0,lasting/* isId */.eQ)(value));
    }
    learnSlugs(links) {
        const slugs = new Map();
        for (const { url } of links.filter(({ inNavigation }) => !inNavigation)) {
            const [, parent, slug] = /^(\/.+\/)([^/]+-[^/]+)\/?$/.exec((0,lasting/* foldIds */.WU)((0,lasting/* routeOf */.Lu)(url))) ?? [];
            if (parent && slug)
                slugs.set(parent, (slugs.get(parent) ?? new Set()).add(slug));
        }
        for (const [parent, { size }] of slugs)
            if (size >= LEAST_SLUGS)
                this.#parents.add(parent);
    }
}

// EXTERNAL MODULE: ./lib/src/record/web/health.js
var health = __webpack_require__(33129);
;// CONCATENATED MODULE: ./lib/src/scan/link-selector.js

const MOST_DENIALS = 6;
/** It takes the links to this route among a page's `links`, and no other link of theirs. */
function selectorFor(link, links, routes) {
    const { written } = link;
    const folded = routes.patternOf(link.url).split("/");
    const slugs = (0,lasting/* routeOf */.Lu)(link.url)
        .split("/")
        .filter((_, at) => folded[at] === ":id");
    const isOpen = (token) => (0,lasting/* isId */.eQ)(token) || slugs.includes(token);
    const tokensOf = (href) => href.split(/([/?&=#])/);
    const fixedPartsOf = (href) => tokensOf(href)
        .map((token) => (isOpen(token) ? "\n" : token))
        .join("")
        .split("\n");
    const [start = "", ...rest] = fixedPartsOf(written);
    const end = rest.pop();
    if (/['\\]/.test(written))
        return undefined;
    if (end === undefined)
        return { kind: "css", value: `a${test("", written)}` };
    // CSS cannot tell /notes/7 from a /notes/tags or a /notes/7/delete that is added later. XPath can, outside shadow roots.
    const isNumbered = tokensOf(written).every((token) => !isOpen(token) || /^\d+$/.test(token));
    if (end.length < 2 && isNumbered && !link.inShadowRoot) {
        const bare = written.replace(/\d/g, "");
        return { kind: "xpath", value: `//a[translate(@href,'0123456789','')='${bare}' and @href!='${bare}']` };
    }
    const middles = rest.filter((part) => part.length > 1);
    const key = routes.keyOf(link.url);
    const fits = (href) => href.startsWith(start) && href.endsWith(end) && middles.every((part) => href.includes(part));
    const others = links.filter((one) => fits(one.written) && (!one.url.startsWith("http") || routes.keyOf(one.url) !== key));
    const denials = new Set(others.map((other) => {
        const mark = fixedPartsOf(other.written)
            .slice(1)
            .findLast((part) => part.length > 1 && !written.includes(part));
        return `:not(${mark ? test("*", mark) : test("", other.written)})`;
    }));
    const isQuotable = others.every((other) => !/['\\]/.test(other.written));
    if ((start + end).length < 2 || denials.size > MOST_DENIALS || !isQuotable)
        return undefined;
    const tests = [start && test("^", start), ...middles.map((part) => test("*", part)), end && test("$", end)];
    return { kind: "css", value: `a${tests.join("")}${[...denials].join("")}` };
}
function test(how, text) {
    return `[href${how}='${text}']`;
}

;// CONCATENATED MODULE: ./lib/src/scan/scenario.js
/** The health scenario of a route. */







function writeScenario(page, landmark, wording) {
    const { routes, credentials, signedIn } = wording;
    const { sight, key, movedTo } = page;
    const say = (step) => (0,phrase/* phrase */.MZ)(credentials.word(step));
    const check = (condition) => ({ kind: "expect", condition });
    const arrival = (url) => say((0,lasting/* addressCheck */.pO)(url, routes.patternOf(url)));
    const checks = [
        arrival(sight.isErrorPage ? page.url : sight.url),
        ...(landmark ? [say(check(landmark))] : []),
        ...(sight.errorHeading ? [say({ kind: "expect", condition: (0,proposals/* appears */.vF)(sight.errorHeading), negated: true })] : []),
        say(health/* HEALTH_CHECK */.U),
    ];
    /** A record's page is reached from its list, which may be empty. A broken one is asked for outright. */
    const reach = (target, then) => {
        const { from, url } = target;
        const isFromList = from?.link.clickable && routes.isRecord(url) && sight.faults.length === 0 && from.page.sight.faults.length === 0;
        const selector = isFromList ? selectorFor(from.link, from.page.sight.links, routes) : undefined;
        if (!from || !selector)
            return [say({ kind: "goto", url: url.replace(/^\w+:\/\/[^/]+(?=\/(?!\/))/, "") }), ...then];
        const link = { role: "link", selector };
        const inside = [say({ kind: "click", target: { ...link, ordinal: 1 } }), ...then];
        const header = say({ kind: "if", condition: { is: "visible", target: link }, steps: [] });
        return reach(from.page, [arrival(from.page.sight.url), header, ...inside.map((line) => `  ${line}`)]);
    };
    const kind = sight.faults.length > 0 ? "broken" : movedTo ? "redirect" : "page";
    const shown = (route) => (0,ui_address/* decodeAddress */.FS)(route).replace(/\s/g, encodeURIComponent);
    const name = movedTo && !sight.isErrorPage ? `${shown(key)} redirects to ${shown(movedTo)}` : shown(key);
    const feature = featureOf(page.url, wording.base);
    const isSmoke = page.depth <= 1 && !routes.isRecord(page.url);
    const tags = [feature, isSmoke ? "smoke" : "full", ...(kind === "broken" ? ["broken"] : [])];
    const notes = sight.faults
        .slice(0, 3)
        .map((fault) => `// Broken when it was scanned: ${(0,report_text/* clip */.$Q)(wording.scrub(fault), 200)}`);
    const text = [
        `# ${name} ${[...new Set(tags)].map((tag) => `@${tag}`).join(" ")}`,
        ...notes,
        ...reach(page, checks),
    ].join("\n");
    return { id: signedIn ? `${key} (signed in)` : key, name, feature, kind, signedIn, text };
}
/** The first word of the route after the base. */
function featureOf(url, base) {
    const route = (0,lasting/* routeOf */.Lu)(url);
    const rest = route.includes("#") ? route.replace(/^[^#]*#!?/, "") : route.slice(base.length);
    const word = rest.split("/").find((segment) => /^[a-z]/i.test(segment)) ?? "";
    const feature = word
        .toLowerCase()
        .replace(/\.\w+$/, "")
        .replace(/%..|[^a-z\d]+/g, "-")
        .replace(/-+/g, "-")
        .replace(/-$/, "")
        .slice(0, 40);
    if (feature === "" || feature === "index")
        return "home";
    // These tags mean something else.
    return /^(?:helper|smoke|full|broken)$/.test(feature) ? `${feature}-page` : feature;
}

;// CONCATENATED MODULE: ./lib/src/scan/scan.js
/** `haiku scan`: get in, crawl, write a scenario for each route, and compile them. */
























const DEFAULT_FOLDER = "health";
/** For an app with a sign-in, how many routes are visited signed out. */
const MOST_PUBLIC = 10;
async function scan(options, session) {
    const { cwd, env, auth, timeoutMs } = options;
    const vars = { ...options.vars };
    const asked = { cwd, env, paths: [], url: options.url, vars, auth, timeoutMs, model: false };
    const workspace = (0,recite_workspace/* openWorkspace */.OH)({ ...asked, browser: "chromium" });
    const address = workspace.options.url ?? workspace.config.url;
    if (!address)
        throw new errors/* HaikuError */.fF("usage", "Say which app to scan.", { hint: "haiku scan http://localhost:3000" });
    const url = (0,record.parseAppUrl)((0,ui_address/* resolveAddress */.tG)(address, undefined));
    if (!url.protocol.startsWith("http"))
        throw new errors/* HaikuError */.fF("usage", "Only an http or https address can be scanned.");
    const output = (0,external_node_path_.resolve)(cwd, options.output ?? DEFAULT_FOLDER);
    const stem = output.endsWith(".haiku") ? (0,external_node_path_.basename)(output).replace(/(?:\.web)?\.haiku$/, "") : undefined;
    const folder = stem ? (0,external_node_path_.dirname)(output) : output;
    const setUp = auth ? undefined : await findSetUp({ ...options, url: url.href, folder }, vars, session);
    const context = (0,recite_context/* createContext */.q)(workspace, session);
    const host = new session_host.WebHost(context);
    const venue = { host, settings: (0,play/* settingsFor */.z)(url.origin, context), bounds: new Bounds(url.origin, options.exclude) };
    const routes = new Routes();
    const found = await host
        .ready()
        .then(() => survey({ starts: [url.href], maxPages: options.maxPages, routes, venue }, { folder, setUp, context }))
        .finally(() => host.close());
    if (found.pages.length === 0) {
        const [[route, reason] = []] = found.skipped;
        throw new errors/* HaikuError */.fF("app", `Nothing could be scanned: ${route} (${reason}).`, {
            hint: "Start at another address.",
        });
    }
    const signedOut = workspace.config.auth && "none";
    const scenarios = writeScenarios(found, routes, url, context);
    const merged = await merge(scenarios, { folder, stem, url: url.origin, auth: { signedIn: found.auth, signedOut } });
    const lines = [describeScan(found, merged), ...merged.written.map((path) => `Wrote ${(0,support_files.displayPath)(path, cwd)}`)];
    const isBroken = [...merged.fates].some(([{ kind }, fate]) => fate === "differs" || (kind === "broken" && fate !== "deleted"));
    let exitCode = isBroken ? 1 : 0;
    if (options.validate !== false && merged.specs.length > 0) {
        session.log("Compiling the specs, which runs the new scenarios once.");
        // The specs name their own sign-in, and some have none.
        const request = { ...asked, url: url.origin, auth: undefined, paths: merged.specs };
        const { result, outputDir } = await (0,recite/* recite */.n)(request, { ...session, command: "compile" });
        if (result.status !== "passed")
            lines.push((0,terminal.renderTerminal)(result, { color: false, outputDir }));
        exitCode = Math.max(exitCode, (0,run_result.exitCodeOf)(result.status));
    }
    return { report: session.redactor.scrub(lines.join("\n")), exitCode };
}
/** An app with a sign-in is crawled from inside, and then its public pages from outside. */
async function survey(request, lobby) {
    const { starts, maxPages, venue } = request;
    const { log } = lobby.context;
    const onPage = (page) => log(describePage(page));
    const quietly = { ...request, maxPages: MOST_PUBLIC, onPage() { } };
    const explore = async (isEnough) => (await crawl({ ...quietly, isEnough })).pages;
    const entrance = await enter({ ...lobby, venue, explore });
    const asksPassword = ({ sight }) => !!sight.tree && (0,sign_in_watch/* countPasswords */.MG)(sight.tree) === 1;
    if (!entrance) {
        const result = await crawl({ ...request, onPage });
        if (result.pages.some(asksPassword))
            log("The app has a sign-in. To scan behind it, give --email and --password.");
        return { ...result, inside: [] };
    }
    const { signIn, url = "", auth } = entrance;
    const ended = url.startsWith(`${venue.bounds.origin}/`) && !venue.bounds.againstAddress(url) ? [url] : [];
    const inside = await crawl({ ...request, starts: [...starts, ...ended], venue: { ...venue, signIn }, onPage });
    if (inside.pages.length > 0 && inside.pages.every(asksPassword)) {
        throw new errors/* HaikuError */.fF("app", "Every page asks for a password, so the sign-in did not last.", {
            hint: "It must leave a cookie or storage behind. A saved sign-in may have expired.",
        });
    }
    const room = Math.min(MOST_PUBLIC, maxPages - inside.pages.length);
    const outside = await crawl({ ...quietly, maxPages: room > 0 ? MOST_PUBLIC : 0 });
    const isNew = ({ key, movedTo }) => !movedTo && !inside.pages.some((one) => one.key === key && !one.movedTo);
    const open = outside.pages.filter(isNew).slice(0, room);
    for (const page of open)
        onPage(page);
    const skipped = new Map([...inside.skipped, ...outside.skipped]);
    return { pages: [...inside.pages, ...open], inside: inside.pages, skipped, unvisited: inside.unvisited, auth };
}
function writeScenarios({ pages, inside }, routes, start, context) {
    const given = Object.fromEntries(["EMAIL", "PASSWORD"].map((name) => [name, context.variable(name, context.options.cwd)]));
    const credentials = new web_credentials/* Credentials */.J(context.redactor, given);
    credentials.notePublic(pages.map(({ key }) => key).join(" "));
    const personal = Object.values(given).flatMap((value) => value || []);
    const scrubber = new support_credentials/* Scrubber */.h(context.redactor);
    const folders = start.pathname.split("/").map((_, at, all) => all.slice(0, at + 1).join("/"));
    const isShared = (folder) => pages.every(({ url }) => `${new URL(url).pathname}/`.startsWith(`${folder}/`));
    const base = folders.findLast(isShared) ?? "";
    return pages.map((page) => {
        const others = pages.filter((other) => other !== page && !other.movedTo).flatMap(({ sight }) => sight.tree ?? []);
        const landmark = chooseLandmark(landmarksOf(page, routes.isRecord(page.sight.url), personal), others);
        const scrub = (text) => scrubber.scrub(text.replaceAll(start.origin, ""));
        return writeScenario(page, landmark, { routes, credentials, base, signedIn: inside.includes(page), scrub });
    });
}


/***/ }),

/***/ 34224:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ Scrubber)
/* harmony export */ });
/* harmony import */ var _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);


/** Each known value makes every later search slower, and a recording can hold any number of tokens. */
const MOST_LEARNED = 150;
/** For recordings, whose secrets nobody has declared: removes what a Redactor knows, and what looks like a credential. */
class Scrubber {
    known;
    #learned = new Set();
    #fields = new Set();
    constructor(known = new _secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .pO()) {
        this.known = known;
    }
    /** Remembers the credentials in `text`, so that they are also removed where nothing gives them away. */
    learn(text) {
        if (this.#fields.size > 0)
            this.#learnFields(text);
        if (this.#learned.size >= MOST_LEARNED)
            return;
        for (const { start, end } of (0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .findCredentials */ .gD)(text)) {
            const value = text.slice(start, end);
            if (text[end] === "@")
                this.#learnValue(value.slice(value.indexOf(":") + 1));
            else if (/^[^=;\s]+=[^=]/.test(value))
                this.#learnCookies(value);
            else
                this.#learnValue(value);
        }
    }
    /** From now on, `learn` takes what a form or a JSON body holds under this name for a password. */
    expectField(name) {
        this.#fields.add(name);
    }
    learnEnvironment(env) {
        for (const [name, value] of Object.entries(env))
            if (value && (0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN)(name))
                this.#learnValue(value);
    }
    scrub(text, options = {}) {
        return this.scrubAcross([text], options).join("");
    }
    /** Scrubs pieces as the one text that they make. A mark goes into the piece in which its secret begins. */
    scrubAcross(pieces, options = {}) {
        const text = pieces.join("");
        const spans = mergeSpans([...(0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .findCredentials */ .gD)(text, options), ...this.#findKnown(text)]);
        let [offset, next] = [0, 0];
        return pieces.map((piece) => {
            const end = offset + piece.length;
            let result = "";
            for (let span = spans[next]; span && span.start < end; span = spans[next]) {
                if (span.start >= offset)
                    result += text.slice(offset, span.start) + (span.mark ?? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .MARK */ .M$);
                offset = Math.min(span.end, end);
                if (span.end > end)
                    break;
                next++;
            }
            result += text.slice(offset, end);
            offset = end;
            return result;
        });
    }
    /** The value of a header, cookie, parameter or field. */
    scrubNamed(name, value) {
        return value !== "" && (0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN)(name) ? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .MARK */ .M$ : this.scrub(value);
    }
    /** A plain word, number or path is not learned: it would be blotted out wherever it occurs. */
    #learnValue(value) {
        if (value.length < 8 || value.length > 400 || this.#learned.size >= MOST_LEARNED)
            return;
        if (/^[A-Z]?[a-z_.-]+$|^[\d.:-]+$|^[/~]|^https?:|\s/.test(value))
            return;
        this.#learned.add(value);
        this.known.add(value);
    }
    #learnFields(text) {
        const inJson = [...text.matchAll(/"([^"]{1,80})": ?"((?:[^"\\]|\\.){1,400})"/g)].map(([, name, value]) => [
            name,
            value,
        ]);
        for (const [name = "", value = ""] of [...new URLSearchParams(text), ...inJson]) {
            if (!this.#fields.has(name) ||
                value.length > 400 ||
                value.includes(_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .MARK */ .M$) ||
                this.#learned.size >= 2 * MOST_LEARNED)
                continue;
            this.#learned.add(value);
            this.known.add(value);
        }
    }
    #learnCookies(header) {
        for (const [, name = "", value = ""] of header.matchAll(/([^=;\s]+)=([^;\s]+)/g)) {
            if ((0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN)(name) || /^[\w%+/=-]{24,}$/.test(value))
                this.#learnValue(value);
        }
    }
    /** Lines the Redactor's answer up with the text, to tell what it removed. */
    #findKnown(text) {
        const scrubbed = this.known.scrub(text);
        if (scrubbed === text)
            return [];
        const [first = "", ...kept] = scrubbed.split(_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .REDACTED */ .XF);
        let start = first.length;
        return kept.map((part, index) => {
            const end = index === kept.length - 1 ? text.length - part.length : text.indexOf(part, start + 1);
            const span = { start, end };
            start = end + part.length;
            return span;
        });
    }
}
function mergeSpans(spans) {
    const merged = [];
    for (const span of spans.sort((a, b) => a.start - b.start)) {
        const last = merged.at(-1);
        if (last && span.start < last.end)
            last.end = Math.max(last.end, span.end);
        else
            merged.push(span);
    }
    return merged;
}


/***/ }),

/***/ 83399:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WebHost: () => (/* binding */ WebHost)
});

// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/within.js
var within = __webpack_require__(7687);
// EXTERNAL MODULE: ./lib/src/targets/web/browser.js + 1 modules
var web_browser = __webpack_require__(52343);
// EXTERNAL MODULE: ./lib/src/targets/web/driver/driver.js + 9 modules
var driver_driver = __webpack_require__(46574);
// EXTERNAL MODULE: ./lib/src/targets/web/driver/in-page.js
var in_page = __webpack_require__(984);
;// CONCATENATED MODULE: ./lib/src/targets/web/session/reset.js

/** The one origin that the scenario was on, if it has left nothing but what `resetPage` removes. */
function findSoleOrigin({ watcher, sight }) {
    const { traffic, tabs, dialogs, downloads, page } = watcher;
    const [origin, ...others] = traffic.origins;
    const isSimple = tabs.size === 1 && others.length === 0 && dialogs.length === 0 && downloads.length === 0;
    const isQuiet = traffic.isIdle && !traffic.lasting && !sight.lasting && page.context().serviceWorkers().length === 0;
    return isSimple && isQuiet && !page.isClosed() && page.url().startsWith(`${origin}/`) ? origin : undefined;
}
/** Whether a page that was on `origin` can be given this state without a new context. */
function canHold(origin, signIn) {
    const hasDatabases = (stored) => "indexedDB" in stored && `${stored.indexedDB}` !== "";
    return signIn?.origins.every((stored) => stored.origin === origin && !hasDatabases(stored)) ?? true;
}
/** Tells whether the page is now as good as new, and holds `signIn`. */
async function resetPage(last, devtools, origin, signIn) {
    const { page, traffic } = last.watcher;
    const lasting = await Promise.all(page.frames().map((frame) => (0,in_page/* ask */.kA)(frame, "silence")));
    if (lasting.includes(true) || !(await leaveForBlank(page)))
        return false;
    // The app's code is gone, so whatever it wrote on its way out is there to be cleared.
    const context = page.context();
    const [blankOrigin] = await Promise.all([
        page.evaluate(clearTab),
        devtools.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" }),
        devtools.send("Network.clearBrowserCookies"),
        devtools.send("Network.clearBrowserCache"),
        devtools.send("Page.resetNavigationHistory"),
        context.clearPermissions(),
        page.mouse.move(-1, -1),
    ]);
    if (blankOrigin !== origin || !traffic.isIdle || traffic.origins.size > 1 || context.pages().length > 1)
        return false;
    if (signIn?.cookies.length)
        await context.addCookies(signIn.cookies);
    const items = signIn?.origins.flatMap(({ localStorage }) => localStorage) ?? [];
    if (items.length > 0)
        await page.evaluate(fillStorage, items);
    return true;
}
/** A blank page that the document opens itself keeps its origin and its process, with the compiled code in it. */
async function leaveForBlank(page) {
    const arrived = page.waitForEvent("framenavigated", {
        predicate: (frame) => frame === page.mainFrame(),
        timeout: 2000,
    });
    await Promise.all([arrived, page.evaluate('location.replace("about:blank")').catch(() => undefined)]);
    return page.url() === "about:blank";
}
/** Gives the tab's origin, or nothing if the last document did something lasting as it went. */
function clearTab() {
    sessionStorage.clear();
    localStorage.clear();
    // The browser may hold a name that this document never saw, and hears only of changes.
    window.name = "haiku";
    window.name = "";
    return window.__haiku?.silence() ? undefined : origin;
}
function fillStorage(items) {
    for (const { name, value } of items)
        localStorage.setItem(name, value);
}

// EXTERNAL MODULE: ./lib/src/targets/web/session/sign-in.js
var sign_in = __webpack_require__(96574);
;// CONCATENATED MODULE: ./lib/src/targets/web/session/host.js







const DEFAULT_VIEWPORT = { width: 1280, height: 720 };
const RESET_PATIENCE_MS = 5000;
/** A process that has loaded this many apps has grown, and a new one keeps memory level. */
const MOST_REUSES = 100;
class WebHost {
    context;
    workers;
    #seats = new Map();
    #browser;
    constructor(context) {
        this.context = context;
        this.workers = context.options.workers ?? 1;
        this.#browser = this.#launch();
    }
    async ready() {
        await this.#browser;
    }
    async open(request) {
        const { options, signal, redactor } = this.context;
        const signIn = request.signIn;
        const seat = await this.#takeSeat(request, signIn);
        const onOpened = await (0,sign_in/* restoreSessionStorage */.w3)(seat.page, signIn);
        const driver = new driver_driver/* WebDriver */.b(seat.page, {
            ...request.settings,
            signal,
            redactor,
            captions: options.demo,
            onOpened,
        });
        seat.driver = driver;
        seat.uses++;
        return {
            driver,
            async evidence(failure) {
                seat.spoiled = true;
                return (await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(165)]).then(__webpack_require__.bind(__webpack_require__, 20165))).collectEvidence(driver, failure, redactor);
            },
            captureSignIn: () => (0,sign_in/* captureSignIn */.nW)(driver.watcher.page),
            close: onOpened,
        };
    }
    async close() {
        for (const { driver } of this.#seats.values())
            driver?.dispose();
        await this.#browser.then((browser) => (0,within/* within */.u)(RESET_PATIENCE_MS, browser.close())).catch(() => undefined);
    }
    #launch() {
        const { browser, headed, demo, slowMoMs, env } = this.context.options;
        return (0,web_browser/* launchBrowser */.Ik)({ browser, headed: headed ?? demo, slowMoMs, env });
    }
    async #takeSeat(request, signIn) {
        const { viewport = DEFAULT_VIEWPORT } = request.settings;
        const old = this.#seats.get(request.worker);
        const isReused = old !== undefined && (await this.#clean(old, viewport, signIn));
        old?.driver?.dispose();
        this.context.trace.write("page", { worker: request.worker, isolation: isReused ? "reset" : "context" });
        if (isReused)
            return old;
        this.#seats.delete(request.worker);
        if (old)
            await (0,within/* within */.u)(RESET_PATIENCE_MS, old.page.context().close()).catch(() => undefined);
        try {
            const browser = await this.#liveBrowser();
            const storageState = signIn && { cookies: signIn.cookies, origins: signIn.origins };
            const context = await browser.newContext({ viewport, storageState });
            await (0,in_page/* installScripts */.In)(context);
            const page = await context.newPage();
            const mayReuse = browser.browserType().name() === "chromium" && this.context.options.isolation !== "context";
            const devtools = mayReuse ? await context.newCDPSession(page) : undefined;
            const seat = {
                page,
                devtools,
                uses: 0,
                spoiled: false,
                seeded: signIn?.origins.map(({ origin }) => origin) ?? [],
            };
            this.#seats.set(request.worker, seat);
            return seat;
        }
        catch (cause) {
            if (cause instanceof errors/* HaikuError */.fF)
                throw cause;
            throw new errors/* HaikuError */.fF("runner", `The browser could not open a page: ${(0,errors/* messageOf */.bD)(cause).split("\n")[0]}`, {
                cause,
            });
        }
    }
    async #clean(seat, viewport, signIn) {
        const { page, devtools, driver, uses } = seat;
        const origin = driver && findSoleOrigin(driver);
        const fits = JSON.stringify(page.viewportSize()) === JSON.stringify(viewport) && uses < MOST_REUSES;
        if (!devtools || !origin || !fits || seat.spoiled || !canHold(origin, signIn))
            return false;
        if (!seat.seeded.every((one) => one === origin))
            return false;
        return (await (0,within/* within */.u)(RESET_PATIENCE_MS, resetPage(driver, devtools, origin, signIn)).catch(() => false)) === true;
    }
    /** One crash fails the scenarios that it caught, and no more. */
    async #liveBrowser() {
        const starting = this.#browser;
        if (!(await starting).isConnected() && this.#browser === starting)
            this.#browser = this.#launch();
        return this.#browser;
    }
}


/***/ }),

/***/ 96574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nW: () => (/* binding */ captureSignIn),
/* harmony export */   w3: () => (/* binding */ restoreSessionStorage),
/* harmony export */   ze: () => (/* binding */ readSignIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);



const pair = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const schema = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    cookies: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .extend */ .X$i(pair, { domain: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), path: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })), []),
    origins: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .url */ .OZ5(), localStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(pair) })), []),
    sessionStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), items: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()])) })),
});
function readSignIn(path, shownAs) {
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__.readUserText)(path, { shownAs, maxMegabytes: 50 });
    try {
        const data = JSON.parse(text);
        if ("cookies" in data || "origins" in data)
            return schema.parse(data);
    }
    catch {
        // The parser's message would quote the file, which holds session tokens.
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("input", `${shownAs} is not a saved sign-in.`, {
        hint: "Make one with --save-auth. Playwright's storage state files also work.",
    });
}
async function captureSignIn(page) {
    const [state, sessionStorage] = await Promise.all([
        page.context().storageState({ indexedDB: true }),
        page.evaluate(() => ({ origin, items: Object.entries(window.sessionStorage) })).catch(() => undefined),
    ]);
    return { ...state, ...(sessionStorage?.items.length ? { sessionStorage } : undefined) };
}
/** Gives the function that stops it, for once the first page is open: signing out must not be undone by a reload. */
async function restoreSessionStorage(page, signIn) {
    let script = signIn?.sessionStorage &&
        (await page.addInitScript((saved) => {
            if (origin === saved.origin)
                for (const [name, value] of saved.items)
                    sessionStorage.setItem(name, value);
        }, signIn.sessionStorage));
    return async () => {
        await script?.dispose().catch(() => undefined);
        script = undefined;
    };
}


/***/ })

};
