export const id = 927;
export const ids = [927,3532,7486];
export const modules = {

/***/ 17486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readJsonFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
/* harmony import */ var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);




/** A companion file of a recording, if it is there. An error never quotes the file, which may hold secrets. */
function readJsonFile(path, schema) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return undefined;
    const value = (0,_read_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)((0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { maxMegabytes: 50 }));
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const where = result.error.issues[0]?.path.join(".") || "the top level";
    const reason = value === undefined ? "it is not valid JSON" : `${where} is not what its format asks for`;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("input", `Cannot read ${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)}: ${reason}.`, {
        hint: "Mend the file, or move it away to go on without it.",
    });
}


/***/ }),

/***/ 90317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson),
/* harmony export */   s: () => (/* binding */ readJsonLines)
/* harmony export */ });
const LONGEST_LINE = 24 * 1024 * 1024;
/** The JSON value of each line of a stream. A line that is damaged, or too long to hold, gives `undefined`. */
async function* readJsonLines(stream) {
    let parts = [];
    let length = 0;
    function* finishLine() {
        const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
        [parts, length] = [[], 0];
        if (line !== "")
            yield parseJson(line);
    }
    for await (const chunk of stream) {
        for (let from = 0; from < chunk.length;) {
            const newline = chunk.indexOf(10, from);
            const end = newline < 0 ? chunk.length : newline;
            length += end - from;
            if (length <= LONGEST_LINE)
                parts.push(chunk.subarray(from, end));
            if (newline >= 0)
                yield* finishLine();
            from = end + 1;
        }
    }
    yield* finishLine();
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 1724:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importFiles: () => (/* binding */ importFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./lib/src/support/credentials.js
var credentials = __webpack_require__(34224);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var support_files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/support/secrets.js
var support_secrets = __webpack_require__(66935);
// EXTERNAL MODULE: ./lib/src/targets/web/recorder/secret-fields.js
var secret_fields = __webpack_require__(1727);
// EXTERNAL MODULE: ./lib/src/import/flowcheck/suite.js + 7 modules
var suite = __webpack_require__(89073);
// EXTERNAL MODULE: ./lib/src/import/json.js
var json = __webpack_require__(446);
// EXTERNAL MODULE: ./lib/src/import/rondar/bootstrap.js
var rondar_bootstrap = __webpack_require__(72415);
// EXTERNAL MODULE: ./lib/src/support/template.js
var support_template = __webpack_require__(88882);
// EXTERNAL MODULE: ./lib/src/import/checks.js
var import_checks = __webpack_require__(30185);
// EXTERNAL MODULE: ./lib/src/import/draft.js
var draft = __webpack_require__(22221);
// EXTERNAL MODULE: ./lib/src/import/rondar/checks.js
var rondar_checks = __webpack_require__(160);
// EXTERNAL MODULE: ./lib/src/import/rondar/targets.js
var targets = __webpack_require__(25751);
;// CONCATENATED MODULE: ./lib/src/import/rondar/flows.js






/** Rondar's window, at which its recordings were made. */
const VIEWPORT = "1920x1080";
function convertFlows(root, bootstrap) {
    const flows = root.get("flows").items();
    const names = new draft/* ScenarioNames */.T3();
    const notes = [];
    const titles = flows.map((flow, index) => names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
    const signIn = names.take("Sign in first");
    const scenarios = flows.map((flow, index) => {
        const { position } = flow;
        const start = [
            ...(typesCredentials(flow) ? [] : [{ kind: "run", scenario: signIn }]),
            { kind: "goto", url: (0,support_template/* escapeTemplate */.s5)(flow.get("startRoute").optionalText() ?? "/") },
        ];
        if (flow.get("_validationStatus").value === "failed")
            notes.push({ message: "This flow failed when Rondar tried it.", position });
        const steps = flow.get("steps").items();
        const entries = [...(0,draft/* entriesFor */.aB)(flow, () => start), ...steps.flatMap((step) => convertStep(step, notes))];
        if (steps.length === 0)
            entries.push({ problem: "This flow has no steps.", position });
        const tags = flow
            .get("tags")
            .items()
            .map((tag) => (0,draft/* notHelper */.QG)(tag.text()));
        return { name: titles[index] ?? "", tags, position, entries };
    });
    const needsSignIn = !flows.every(typesCredentials);
    if (needsSignIn) {
        const entries = bootstrap ? (0,rondar_bootstrap/* bootstrapEntries */.J$)(bootstrap, "sign-in") : (0,rondar_bootstrap/* automaticSignIn */.cm)("/", root);
        scenarios.push({ name: signIn, tags: ["helper"], position: root.position, entries });
    }
    const seenAt = flows[0]?.get("steps").items()[0]?.get("stateAfter").get("url").optionalText();
    const url = bootstrap ? (0,rondar_bootstrap/* bootstrapOrigin */.nU)(bootstrap) : (0,draft/* originOf */.yv)(seenAt);
    const isOptional = needsSignIn && !bootstrap && !flows.some(typesCredentials);
    return {
        settings: { url, viewport: VIEWPORT, vars: isOptional ? { ...rondar_bootstrap/* OPTIONAL_CREDENTIALS */.Qt } : {} },
        scenarios,
        notes,
    };
}
/** A step's `description` is left out, since it holds what was typed. */
function convertStep(step, notes) {
    const actions = step.get("actions").items();
    const checks = step.get("verify").items();
    const route = step.get("route");
    const landmark = step.get("landmark");
    // Rondar never checks where a step ended. A number in it may be another at the next run.
    const isSteady = (text) => text.type === "string" && !/\d/.test(text.text());
    const isWaitedFor = actions.at(-1)?.get("type").value === "waitForURL";
    const fragment = /#!?\/[^?]*/.exec(step.get("stateAfter").get("url").optionalText() ?? "")?.[0] ?? "";
    const arrival = () => [
        ...(isSteady(route) && !isWaitedFor && !/\d/.test(fragment) ? [(0,rondar_checks/* pathCheck */.un)(route.text() + fragment)] : []),
        ...(landmark.get("selector").value === "h1" && isSteady(landmark.get("text")) ? [(0,rondar_checks/* landmarkCheck */.H2)(landmark)] : []),
    ];
    return [
        ...actions.flatMap((action, at) => (0,draft/* entriesFor */.aB)(action, () => convertAction(action, actions[at - 1], actions[at + 1], notes))),
        ...(checks.length > 0 ? (0,rondar_checks/* convertChecks */.xg)(checks, "flow", notes) : (0,draft/* entriesFor */.aB)(step, arrival)),
    ];
}
function convertAction(action, before, after, notes) {
    const type = action.get("type").text();
    const selector = action.get("selector");
    const value = action.get("value");
    switch (type) {
        case "click": {
            const opens = after?.get("type").value === "select" && after.first("triggerSelector", "selector").value === selector.value;
            const focuses = after?.get("type").value === "fill" && (0,targets/* isSameElement */.N4)(action, after) && !isToggle(after);
            return opens || focuses ? [] : [{ kind: "click", target: (0,targets/* clickTarget */.eZ)(selector, action.get("text")) }];
        }
        case "hover":
            return [{ kind: "hover", target: (0,targets/* clickTarget */.eZ)(selector, action.get("text")) }];
        case "fill":
            if (isToggle(action))
                return (0,targets/* isSameElement */.N4)(action, before) ? [] : [{ kind: "click", target: (0,import_checks/* targetOf */.$r)(selector) }];
            if (/^select\b/.test(selector.text()))
                return [{ kind: "select", target: (0,targets/* fieldTarget */.ep)(action, "dropdown"), value: (0,targets/* typedValue */.iG)(value) }];
            return [(0,targets/* fillStep */.UW)((0,targets/* fieldTarget */.ep)(action), (0,targets/* typedValue */.iG)(value))];
        case "select":
            return [convertSelect(action)];
        case "submit":
            return (0,targets/* submitSteps */.Yx)(action, before);
        case "press": {
            if (action.get("_autoInserted").value)
                return [{ kind: "dismiss" }];
            return [
                { kind: "press", key: action.get("key").text(), ...(selector.exists && { target: (0,targets/* fieldTarget */.ep)(action) }) },
            ];
        }
        case "waitForURL":
            if (/\/[^/]*\d/.test(value.text()))
                notes.push({
                    message: `${value.text()} may hold the id of a record, which must then be the same at each run.`,
                    position: value.position,
                });
            // An address that the app passed through on its way to the next one may be gone before anyone looks.
            return after?.get("type").value === "waitForURL" ? [] : [(0,rondar_checks/* pathCheck */.un)(value.text())];
        default:
            return action.refuse(`Rondar has no action "${type}", and skips it.`);
    }
}
/** By its text: Rondar's position is always 1 for a native dropdown, and counts the whole page's options for others. */
function convertSelect(action) {
    const trigger = action.get("triggerSelector");
    const selectors = [action.get("selector"), ...action.get("selectorFallbacks").items()];
    // A custom option's `value` may be its `data-value`, which is not shown.
    const shown = selectors.map((one) => /:has-text\((["'])(.+)\1\)$/.exec(one.optionalText() ?? "")?.[2]).find(Boolean);
    const recorded = action.get("value").optionalText() ? (0,targets/* typedValue */.iG)(action.get("value")) : undefined;
    const value = shown && !recorded?.startsWith("$") ? (0,support_template/* escapeTemplate */.s5)(shown) : recorded;
    const choice = value
        ? { value }
        : { position: action.get("position").number() || action.get("position").fail("a number from 1") };
    if (trigger.exists)
        return { kind: "select", target: (0,targets/* clickTarget */.eZ)(trigger, action.get("triggerText")), ...choice };
    if (action.get("triggerText").optionalText())
        return { kind: "select", target: (0,targets/* named */.KT)(action.get("triggerText").text()), ...choice };
    const isNative = /^(?:select\b[^\s>]*|#[\w-]+|\[[^\]]+\])$/.test(action.get("selector").text()) &&
        !shown &&
        !/\[(?:data-value|role)/.test(action.get("selector").text());
    return { kind: "select", ...(isNative && { target: (0,targets/* fieldTarget */.ep)(action, "dropdown") }), ...choice };
}
/** The recorder gives a checkbox or a radio button as a `fill`, with its value. */
function isToggle(action) {
    return action.get("value").value === "on" || /type=["']?(?:checkbox|radio)/.test(`${action.get("selector").value}`);
}
function typesCredentials(flow) {
    const actions = flow
        .get("steps")
        .items()
        .flatMap((step) => step.get("actions").items());
    return actions.some((action) => action.get("type").value === "fill" &&
        (/\$(?:EMAIL|PASSWORD)/.test(`${action.get("value").value}`) ||
            /email|password/i.test(`${action.get("field").value}`)));
}

;// CONCATENATED MODULE: ./lib/src/import/rondar/features.js






const INTERACTIVE = /^(?:create|edit|delete|search|clear_search|sort|pagination|submit_form|submit_invalid|login(?:_invalid)?)$/;
/** What needs an interaction is only prose in the model. It goes in a draft of its own, so that the rest can run. */
function convertFeatures(root, bootstrap) {
    const names = new draft/* ScenarioNames */.T3();
    const notes = [];
    const [health, capabilities] = [[], []];
    for (const [key, feature] of root.get("features").entries()) {
        const block = feature.get("health");
        const open = (route) => (0,draft/* entriesFor */.aB)(route, () => [goTo(route.text())]);
        if (block.exists) {
            const landmark = block.get("landmark");
            const entries = [
                ...open(block.get("route").exists ? block.get("route") : feature.get("route")),
                ...(0,draft/* entriesFor */.aB)(landmark, () => (landmark.exists ? [(0,rondar_checks/* landmarkCheck */.H2)(landmark)] : [])),
                ...(0,rondar_checks/* convertChecks */.xg)(block.get("checks").items(), "health", notes),
            ];
            health.push({
                name: names.take(`${titleOf(key)} is healthy`),
                tags: ["smoke", (0,draft/* notHelper */.QG)(key)],
                position: block.position,
                entries,
            });
        }
        for (const [name, capability] of feature.get("capabilities").entries()) {
            const { position } = capability;
            const mode = capability.get("mode").optionalText() ?? (INTERACTIVE.test(name) ? "interactive" : "passive");
            const isPassive = mode !== "interactive";
            const edgeCases = capability.get("edge_cases").items();
            const scenarioFor = (source, title, steps) => {
                const checks = source
                    .get("verify")
                    .entries()
                    .filter(([check]) => !check.startsWith("_"));
                const entries = [
                    ...open(feature.get("route")),
                    ...steps,
                    ...source.get("expected").items().flatMap(draft/* commentsFor */.Um),
                    ...(0,rondar_checks/* convertChecks */.xg)(checks.map(([, check]) => check), "health", notes),
                ];
                return {
                    name: names.take(`${titleOf(key)}: ${title.replaceAll("_", " ")}`),
                    tags: ["full", (0,draft/* notHelper */.QG)(key)],
                    position,
                    entries,
                };
            };
            const prose = (source) => [
                {
                    problem: `Rondar has only a description, and no steps: ${source.get("interaction").optionalText() ?? name}`,
                    position: source.position,
                },
            ];
            const scenario = scenarioFor(capability, name, isPassive ? [] : prose(capability));
            (scenario.entries.some((entry) => "problem" in entry) ? capabilities : health).push(scenario);
            for (const edge of edgeCases)
                capabilities.push(scenarioFor(edge, edge.get("name").optionalText() ?? name, prose(edge)));
        }
    }
    const login = root.get("shared").get("authenticated");
    const draftOf = (scenarios) => {
        const signIn = bootstrap
            ? (0,rondar_bootstrap/* bootstrapEntries */.J$)(bootstrap, "whole")
            : login.exists && (0,rondar_bootstrap/* automaticSignIn */.cm)(login.get("route").optionalText() ?? "/", login);
        const hook = signIn && scenarios.length > 0 ? [{ name: "Before all", position: root.position, entries: signIn }] : [];
        return {
            settings: { url: bootstrap && (0,rondar_bootstrap/* bootstrapOrigin */.nU)(bootstrap), viewport: VIEWPORT },
            scenarios: [...hook, ...scenarios],
            notes,
        };
    };
    return { health: draftOf(health), capabilities: draftOf(capabilities) };
}
/** The rest of the file is a catalogue of selectors that nothing runs. */
function convertAnchorPoints(root) {
    const names = new draft/* ScenarioNames */.T3();
    const notes = [];
    const scenariosIn = (group, path) => group.entries().flatMap(([key, route]) => {
        const { position } = route;
        if (route.type === "object")
            return scenariosIn(route, [...path, key]);
        if (route.type !== "string" || !/^\/[^:{*[]*$/.test(route.text())) {
            notes.push({ message: `${route.path} is not a fixed path, and got no scenario.`, position });
            return [];
        }
        const steps = [
            goTo(route.text()),
            (0,rondar_checks/* pathCheck */.un)(route.text()),
            (0,import_checks/* verify */.MX)({ is: "healthy", concerns: ["js", "alerts"] }),
        ];
        const name = names.take(`${titleOf([...path, key].join(" "))} is healthy`);
        return [{ name, tags: ["smoke"], position, entries: (0,draft/* entriesFor */.aB)(route, () => steps) }];
    });
    const url = (0,draft/* originOf */.yv)(root.get("metadata").get("baseUrl").optionalText());
    return { settings: { url, viewport: VIEWPORT }, scenarios: scenariosIn(root.get("routes"), []), notes };
}
function goTo(route) {
    return { kind: "goto", url: (0,support_template/* escapeTemplate */.s5)(route) };
}
function titleOf(key) {
    return key.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
}

;// CONCATENATED MODULE: ./lib/src/import/rondar/legacy.js





const BUILT_IN = new Map([
    ["email", "EMAIL"],
    ["password", "PASSWORD"],
]);
const CATEGORIES = new Map([
    ["smokeTesting", "smoke"],
    ["criticalPath", "critical"],
]);
const MAX_GROUP_DEPTH = 20;
/** An object with `steps` is a flow, at any depth, and is addressed as `group.name`. */
function findLegacyFlows(group, path = []) {
    if (group.type !== "object")
        return [];
    if (path.length > MAX_GROUP_DEPTH)
        group.refuse(`Groups of flows are nested deeper than ${MAX_GROUP_DEPTH}.`);
    if (path.length > 0 && group.first("steps", "composedOf").type === "array")
        return [[path.join("."), group]];
    return group.entries().flatMap(([key, child]) => findLegacyFlows(child, [...path, key]));
}
function convertLegacy(root) {
    const flows = findLegacyFlows(root.get("flows").exists ? root.get("flows") : root);
    const names = new draft/* ScenarioNames */.T3();
    const titles = new Map(flows.map(([address, flow]) => [address, names.take(flow.get("name").optionalText() ?? address)]));
    const baseUrl = root.get("metadata").get("baseUrl").optionalText()?.replace(/\/$/, "") ?? "";
    const common = root.get("commonParameters");
    const vars = {};
    const notes = [];
    const scenarios = flows.map(([address, flow]) => {
        const reference = (name) => {
            if (name === "baseUrl")
                return (0,support_template/* escapeTemplate */.s5)(baseUrl);
            const variable = BUILT_IN.get(name) ?? name;
            const possible = flow.get("possibleValues").get(name);
            const given = [
                common.get("testData").get(name),
                common.get("testCredentials").get(name),
                ...(possible.type === "array" ? possible.items() : []),
            ];
            const value = given.find(({ type }) => type === "string" || type === "number")?.text();
            if (value !== undefined && !value.includes("{"))
                vars[variable] ??= value;
            return `\${${variable}}`;
        };
        const template = (source) => {
            const parts = source.text().split(/\$?\{([A-Za-z_]\w*)\}/);
            return parts.map((part, index) => (index % 2 ? reference(part) : (0,support_template/* escapeTemplate */.s5)(part))).join("");
        };
        const run = (other) => (0,draft/* entriesFor */.aB)(other, () => {
            const found = [...titles.keys()].filter((key) => key === other.text() || key.endsWith(`.${other.text()}`));
            const scenario = titles.get(other.text()) ?? (found.length === 1 ? titles.get(found[0] ?? "") : undefined);
            return [
                {
                    kind: "run",
                    scenario: scenario ?? other.refuse(`This flow needs "${other.text()}", which is not one flow of this file.`),
                },
            ];
        });
        const [prerequisite, steps] = [flow.get("prerequisite"), flow.get("steps").items()];
        const setting = { template, origin: (0,draft/* originOf */.yv)(baseUrl), notes };
        const entries = [
            ...(0,draft/* commentsFor */.Um)(flow.get("description")),
            ...(prerequisite.type === "string" ? [prerequisite] : prerequisite.items()).flatMap(run),
            ...(steps.length > 0 ? [] : flow.get("composedOf").items().flatMap(run)),
            ...steps.flatMap((step) => (0,draft/* entriesFor */.aB)(step, () => convertOptional(step, setting))),
        ];
        if (!entries.some((entry) => !("comment" in entry)))
            entries.push({ problem: "This flow has no steps.", position: flow.position });
        const categories = root
            .get("flowCategories")
            .entries()
            .filter(([, list]) => list.items().some(({ value }) => value === address));
        const tags = [...address.split(".").slice(0, -1), ...categories.map(([name]) => CATEGORIES.get(name) ?? name)];
        return {
            name: titles.get(address) ?? address,
            tags: [...tags, flow.get("priority").optionalText() ?? ""].map(draft/* notHelper */.QG),
            position: flow.position,
            entries,
        };
    });
    return { settings: { url: (0,draft/* originOf */.yv)(baseUrl), viewport: VIEWPORT, vars }, scenarios, notes };
}
/** An optional step could fail with no effect on the verdict. Here it runs only if its element is there. */
function convertOptional(source, setting) {
    const steps = legacy_convertStep(source, setting);
    const selector = source.first("target", "selector");
    if (!source.get("optional").flag() ||
        !selector.exists ||
        selector.value === "url" ||
        source.get("action").value === "navigate")
        return steps;
    const { position } = source;
    const condition = { is: "visible", target: queryOf(selector, setting) };
    return [{ step: { kind: "if", condition, steps: [] }, body: steps.map((step) => ({ step, position })), position }];
}
function legacy_convertStep(source, setting) {
    const action = source.get("action").text();
    const [selector, value] = [source.first("target", "selector", "url"), source.get("value")];
    const target = () => queryOf(selector, setting);
    const pause = (ms) => (ms ? [{ kind: "wait", ms }] : []);
    switch (action) {
        case "navigate":
            return [
                { kind: "goto", url: (0,draft/* localAddress */.q8)(setting.template(selector), setting.origin) || "/" },
                ...pause(source.get("wait").number()),
            ];
        case "click":
        case "hover":
        case "clear":
            return [{ kind: action, target: target() }];
        case "type":
        case "fill":
            return [(0,targets/* fillStep */.UW)(target(), setting.template(value))];
        case "select":
            return [{ kind: "select", target: target(), value: setting.template(value) }];
        case "press":
            return [{ kind: "press", key: value.optionalText() ?? "Enter", ...(selector.exists && { target: target() }) }];
        case "screenshot":
            return [{ kind: "screenshot", ...(value.exists && { name: value.text() }) }];
        case "wait": {
            if (!selector.exists)
                return pause(source.first("duration", "value").number() ?? 1000);
            return (0,import_checks/* stateChecks */.D)(target(), selector, source.get("condition"), setting.notes).map((check) => ({
                kind: "wait",
                ...check,
            }));
        }
        case "verify":
            return (0,import_checks/* verifyAll */.Vf)(convertVerify(source, selector, setting));
        default:
            return source.refuse(`There is no legacy action "${action}".`);
    }
}
function convertVerify(source, selector, setting) {
    const contains = source.first("contains", "verifyContains");
    if (selector.value === "url")
        return [{ condition: { is: "url", match: "contains", text: (0,import_checks/* quoted */.TL)(setting.template(contains)) } }];
    const target = queryOf(selector, setting);
    const holds = (text) => ({
        is: "text",
        match: "contains",
        target: (0,import_checks/* firstOf */.Ku)(target),
        text: (0,import_checks/* quoted */.TL)(setting.template(text)),
    });
    const present = { condition: { is: "visible", target } };
    const checks = source.entries().flatMap(([key, value]) => {
        if (/^(?:step|action|description|target|selector|optional|timeout)$/.test(key))
            return [];
        if (key === "exists")
            return value.flag() ? [present] : (0,import_checks/* countChecks */.ls)(target, "eq", "0", selector, setting.notes);
        if (key === "visible")
            return [value.flag() ? present : (0,import_checks/* absenceOf */.Lr)(target, selector)];
        if (key === "enabled")
            return [{ condition: { is: "state", target: (0,import_checks/* firstOf */.Ku)(target), state: value.flag() ? "enabled" : "disabled" } }];
        if (key === "contains" || key === "verifyContains")
            return [{ condition: holds(value) }];
        if (key === "count" || key === "minCount")
            return (0,import_checks/* countChecks */.ls)(target, key === "count" ? "eq" : "gte", `${value.number()}`, selector, setting.notes);
        if (key !== "textIncludes")
            return value.refuse(`A verify step has no "${key}".`);
        const conditions = value.items().map(holds);
        return [
            {
                condition: conditions.length > 1 ? { is: "any", conditions } : (conditions[0] ?? value.fail("a list of texts")),
            },
        ];
    });
    return checks.length > 0 ? checks : [present];
}
function queryOf(selector, { template }) {
    const text = template(selector).replaceAll(":contains(", ":has-text(");
    const choices = text.includes(":has-text(") ? (text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^,])+/g) ?? []) : [];
    return choices.length > 1
        ? { anyOf: choices.map((one) => (0,import_checks/* targetOf */.$r)(selector, one.trim())) }
        : (0,import_checks/* targetOf */.$r)(selector, text);
}

// EXTERNAL MODULE: ./lib/src/import/sekko.js + 1 modules
var sekko = __webpack_require__(83941);
// EXTERNAL MODULE: ./lib/src/import/sekko-events.js
var sekko_events = __webpack_require__(5267);
// EXTERNAL MODULE: ./lib/src/import/session-spec.js
var session_spec = __webpack_require__(54644);
// EXTERNAL MODULE: ./lib/src/import/write-draft.js
var write_draft = __webpack_require__(99307);
;// CONCATENATED MODULE: ./lib/src/import/import.js
/** `haiku import`: tells which tool wrote each file, converts it, and writes the specs. */


















const BOOTSTRAP = "QA_INIT_BOOTSTRAP.json";
const USUAL_NAMES = [
    "*.suite.json",
    "QA_{RECORDED_FLOWS,FEATURE_MODEL,INIT_BOOTSTRAP,FLOWS,ANCHOR_POINTS}*.json",
    "user-events.json",
];
/** Writes nothing unless every file can be read. */
async function importFiles(request) {
    const { cwd, outputDir } = request;
    const result = { specs: [], empty: [] };
    const files = new Map();
    for (const path of new Set(request.paths.flatMap((one) => expand((0,external_node_path_.resolve)(cwd, one), cwd)))) {
        const converted = convertFile(path, request);
        if (converted.length === 0)
            result.empty.push((0,support_files.displayPath)(path, cwd));
        for (const [stem, { text, problems, notes, secrets }] of converted) {
            const pathFor = (name) => (0,external_node_path_.join)(outputDir ? (0,external_node_path_.resolve)(cwd, outputDir) : (0,external_node_path_.dirname)(path), `${name}.web.haiku`);
            let target = pathFor(stem);
            for (let number = 2; files.has(target); number++)
                target = pathFor(`${stem}-${number}`);
            files.set(target, text);
            result.specs.push({ file: (0,support_files.displayPath)(target, cwd), problems, notes, secretNames: Object.keys(secrets) });
        }
    }
    if (files.size === 0)
        throw new errors/* HaikuError */.fF("input", `There is no flow to import in ${result.empty.join(", ")}.`);
    await (0,support_files.writeNewFiles)(files, request.force);
    return result;
}
function expand(path, cwd) {
    if (!(0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory())
        return [path];
    const found = (0,dist/* globSync */.AZ)(USUAL_NAMES, { cwd: path, absolute: true }).sort();
    if (found.length > 0)
        return found;
    throw new errors/* HaikuError */.fF("usage", `${(0,support_files.displayPath)(path, cwd)} has no file of Flowcheck's, Rondar's or sekko's.`, {
        hint: `Those looked for are ${USUAL_NAMES.join(", ")}. Give any other by its path.`,
    });
}
function convertFile(path, request) {
    const root = (0,json/* readJson */.V)(path, (0,support_files.displayPath)(path, request.cwd));
    const stem = (0,external_node_path_.basename)(path)
        .replace(/(?:\.suite)?\.json$/i, "")
        .replace(/^QA_[A-Z_]+/, (name) => name.slice(3).toLowerCase().replaceAll("_", "-"));
    const write = (draft, name = stem) => draft.scenarios.length > 0 ? [[name, (0,write_draft/* writeDraft */.d)(draft)]] : [];
    if (root.type === "array")
        return convertEvents(path, root, stem);
    if (root.get("suite").type === "object")
        return write((0,suite/* convertSuite */.G)(root.get("suite")));
    if (root.get("flows").type === "array")
        return write(convertFlows(root, findBootstrap(path, request)));
    if (root.get("steps").type === "array")
        return write((0,rondar_bootstrap/* convertBootstrap */.WF)(root), stem.replace("init-bootstrap", "sign-in"));
    if (root.get("features").type === "object") {
        const { health, capabilities } = convertFeatures(root, findBootstrap(path, request));
        return [...write(health), ...write(capabilities, `${stem}-capabilities`)];
    }
    if (findLegacyFlows(root).length > 0)
        return write(convertLegacy(root));
    if (root.get("routes").type === "object")
        return write(convertAnchorPoints(root));
    if (root.first("global", "known_issues", "agent_hints").exists) {
        const hint = 'In haiku.config.yaml, its viewport is "viewport", defaultTimeout is "timeout" and known_issues is "ignore".';
        root.refuse("This is Rondar's QA_INSTRUCTIONS.json, which holds no test, and which its runners never read.", hint);
    }
    return root.refuse("This is not a file that Haiku can import.", "It takes a Flowcheck suite; Rondar's flows, feature model, bootstrap or legacy files; and sekko's user-events.json.");
}
function findBootstrap(beside, { bootstrap, cwd }) {
    const path = bootstrap ? (0,external_node_path_.resolve)(cwd, bootstrap) : (0,external_node_path_.join)((0,external_node_path_.dirname)(beside), BOOTSTRAP);
    return bootstrap || (bootstrap !== false && (0,external_node_fs_.existsSync)(path)) ? (0,json/* readJson */.V)(path, (0,support_files.displayPath)(path, cwd)) : undefined;
}
function convertEvents(path, root, stem) {
    for (const event of root.items()) {
        event.get("type").text();
        if (event.get("timestamp").type !== "number")
            event.get("timestamp").fail("a time in milliseconds");
    }
    const redactor = new support_secrets/* Redactor */.pO();
    const secrets = new secret_fields/* SecretVariables */.Y(redactor);
    const { startUrl, actions } = (0,sekko/* actionsFromEvents */.$)((0,sekko_events/* readUserEvents */.n)(path) ?? [], (value) => redactor.add(value));
    if (actions.length === 0)
        return [];
    const { text, variables, problems } = (0,session_spec/* writeSessionSpec */.V)({ title: "Recorded session", startUrl, actions, secrets }, new credentials/* Scrubber */.h(redactor));
    const events = root.items();
    const places = actions.flatMap(({ problem, startMs }) => problem ? [events.find((event) => event.get("timestamp").value === startMs) ?? root] : []);
    const remarks = problems.map((message, index) => ({
        message: `${message}.`,
        position: (places[index] ?? root).position,
    }));
    return [
        [stem, { text, problems: remarks, notes: [], secrets: Object.fromEntries(variables.map((name) => [name, ""])) }],
    ];
}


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

/***/ 54644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ writeSessionSpec)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67941);
/* harmony import */ var _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36695);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66935);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88882);
/** Words the actions of a recorded session as a `.web.haiku` spec. */





const MARKS = /\[REDACTED(?::(\w+)|[A-Z ]*)\]/g;
/** Fields of a step that are not templates. */
const NOT_TEXT = new Set(["kind", "is", "role", "noun", "match", "state", "action", "key", "comparison", "modifiers"]);
function writeSessionSpec(session, scrubber) {
    const { title, startUrl, actions, comments } = session;
    const origin = startUrl && /^https?:/.test(startUrl) && URL.canParse(startUrl) ? new URL(startUrl).origin : undefined;
    const variables = new Set();
    const problems = [];
    const secrets = new Map();
    const oneLine = (text) => scrubber.scrub(text).replace(/\s+/g, " ").trim();
    // A credential in an address or a value becomes a variable.
    const toTemplate = (text) => (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeTemplate */ .s5)(scrubber.scrub(session.secrets?.mask(text) ?? text)).replace(MARKS, (_mark, name, at) => {
        if (name)
            return `\${${name}}`;
        const key = `${at} ${text}`;
        if (!secrets.has(key))
            secrets.set(key, `SECRET_${secrets.size + 1}`);
        return `\${${secrets.get(key)}}`;
    });
    const word = (step, secret) => {
        const isAddressCheck = step.kind === "expect" && step.condition.is === "url" && step.condition.match === "equals";
        const json = JSON.stringify(step, (key, value) => {
            if (typeof value !== "string" || NOT_TEXT.has(key))
                return value;
            const isLocal = (key === "url" || (key === "text" && isAddressCheck)) &&
                origin &&
                (value === origin || /^\/(?!\/)/.test(value.slice(origin.length))) &&
                value.startsWith(origin);
            const template = secret && value === `\${${secret}}` ? value : toTemplate(isLocal ? value.slice(origin.length) || "/" : value);
            for (const name of (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(template))
                variables.add(name);
            return template;
        });
        return (0,_language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)(JSON.parse(json));
    };
    const lines = [];
    const firstStep = actions.flatMap(({ steps, sentence }) => sentence && !isHeader(sentence) ? ((0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readSteps */ .I$)(sentence) ?? []) : steps)[0];
    if (startUrl && firstStep?.kind !== "goto")
        lines.push(word({ kind: "goto", url: startUrl }, undefined));
    for (const [index, action] of actions.entries()) {
        lines.push(...(comments?.get(index) ?? []).map((comment) => `// ${oneLine(comment)}`));
        if (action.error)
            lines.push(`// This failed in the recording: ${oneLine(action.error)}`);
        if (action.sentence) {
            lines.push(`${isHeader(action.sentence) ? "// " : ""}${oneLine(action.sentence)}`);
            for (const name of (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(action.sentence))
                variables.add(name);
        }
        const check = arrivalCheck(action, actions[index - 1], actions[index + 1]);
        lines.push(...[...action.steps, ...check].map((step) => word(step, action.secret)));
        if (action.problem) {
            const problem = oneLine(`Action ${index + 1} (${action.verb}) was not carried over: ${action.problem}`);
            problems.push(problem);
            lines.push(`// ${problem}.${action.selector ? ` Selector: ${oneLine(action.selector)}` : ""}`, `TODO: write action ${index + 1}.`);
        }
    }
    const unnamedSecrets = [...variables].filter((name) => !(0,_support_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .isSecretName */ .eh)(name));
    const settings = { url: origin, secrets: unnamedSecrets.length > 0 ? unnamedSecrets : undefined };
    const frontmatter = origin || settings.secrets ? `---\n${(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(settings)}---\n` : "";
    return { text: `${frontmatter}# ${oneLine(title)}\n${lines.join("\n")}\n`, variables: [...variables], problems };
}
/** The steps that a block or a "Run" led to follow it in the recording, so it must not run again. */
function isHeader(sentence) {
    return sentence.endsWith(":") || ((0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readSteps */ .I$)(sentence)?.every(({ kind }) => kind === "run") ?? false);
}
/** Where an action led, unless that was true before it, or the path holds a number, which may differ at the next run. */
function arrivalCheck(action, before, after) {
    const isArrival = (other) => other?.verb === "Navigate to" && other.isEffect === true;
    if (!isArrival(action) || isArrival(after) || !before || before.isEffect || before.tab !== action.tab)
        return [];
    const pathOf = (url = "") => URL.canParse(url) ? new URL(url).pathname + (/#\/[^?]*/.exec(url)?.[0] ?? "") : "";
    const path = pathOf(action.url);
    if (before.url?.includes(path) || !/^[a-z/#_.-]{2,80}$/i.test(path))
        return [];
    return [{ kind: "expect", condition: { is: "url", text: { text: path, quoted: true }, match: "contains" } }];
}


/***/ }),

/***/ 86885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ stablePath),
/* harmony export */   x: () => (/* binding */ isStableIdentifier)
/* harmony export */ });
/** Which ids, classes and addresses will be the same at the next run. */
const GENERATED = [
    // The prefixes of UI libraries and of CSS-in-JS.
    /^(?:radix|rc[-_]|headlessui|downshift|mui-|react-(?:aria|select)|mantine-|ember\d|ext-|yui_|ui-id|gwt-uid|j_idt?|cdk-|mat-[a-z-]+\d|el-id|css-|sc-|jsx-|svelte-|ng-|base-ui|reka-|v-)/i,
    // React's `useId`, in its three spellings.
    /[:«»]|(?:^|[-_])_?r_[0-9a-z]+_/i,
    // A counter or a record's number. One digit glued to a word, as in `password1`, is a name.
    /\d{2}|(?:^|[-_.[])\d/,
    // A hash.
    /\d[a-z]+\d|\d[a-z]{2}|__(?=[\w-]{5}$).*[A-Z\d]|(?:[a-z][A-Z]{1,2}){3}|^[a-f\d]{8}/,
];
function isStableIdentifier(identifier) {
    return identifier.length <= 60 && !GENERATED.some((pattern) => pattern.test(identifier));
}
/** A link's path and route, without host and query; nothing if it has a record's number or leads nowhere. */
function stablePath(href) {
    if (!href || /^(?!https?:)[a-z][a-z\d+.-]*:/i.test(href))
        return undefined;
    const path = href.replace(/^(?:https?:)?\/\/[^/?#]*/i, "").replace(/[?;][^#]*/, "");
    return /^(?:#!?)?$|\d|[^/]{40}/.test(path) ? undefined : path;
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

/***/ 13532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  displayPath: () => (/* binding */ displayPath),
  readUserText: () => (/* binding */ readUserText),
  writeAtomic: () => (/* binding */ writeAtomic),
  writeNewFiles: () => (/* binding */ writeNewFiles)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/src/support/decode.js


/** Windows-1252's bytes 0x80 to 0x9F. Some Node releases decode that label as Latin-1, which lacks them. */
const CP1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
/** Bytes in UTF-8, UTF-16 or Windows-1252, as text with no byte-order mark and with LF line ends. */
function decodeText(bytes, file) {
    const text = decode(bytes, file)
        .replace(/^\uFEFF+/, "")
        .replace(/\r+\n|\r/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0)
        throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
    return text;
}
function decode(bytes, file) {
    const utf16 = utf16Order(bytes);
    if (utf16)
        return new TextDecoder(utf16).decode(bytes);
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes.toString("utf8");
    const text = bytes
        .toString("latin1")
        .replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
    const lossy = bytes.toString("utf8");
    // Western text has the odd accent. Runs of high bytes mean another code page, and valid UTF-8 means a mixture.
    const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
    const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
    if (foreign < 0 && !mixed)
        return text;
    const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
    throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
}
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    const sample = bytes.subarray(0, 400);
    if (!sample.includes(0))
        return undefined;
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20)
        return "utf-16le";
    if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20)
        return "utf-16be";
    return undefined;
}
function lineAt(text, index) {
    return text.slice(0, index).split("\n").length;
}
function undecodable(file, line, message) {
    return new errors/* HaikuError */.fF("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
}

;// CONCATENATED MODULE: ./lib/src/support/files.js






const MEGABYTE = 1024 * 1024;
/** A path as users see it and as results hold it: relative, with forward slashes. */
function displayPath(path, cwd = process.cwd()) {
    return (0,external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/") || ".";
}
/** Reads a file that a person wrote, however it was saved. See `decodeText`. */
function readUserText(path, { maxMegabytes = 5, shownAs = displayPath(path) } = {}) {
    let bytes;
    try {
        if ((0,external_node_fs_.statSync)(path).size <= maxMegabytes * MEGABYTE)
            bytes = (0,external_node_fs_.readFileSync)(path);
    }
    catch (cause) {
        const reason = (0,errors/* systemCode */.xU)(cause) === "ENOENT" ? "there is no such file" : (0,errors/* messageOf */.bD)(cause);
        throw new errors/* HaikuError */.fF("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
    }
    if (bytes)
        return decodeText(bytes, shownAs);
    throw new errors/* HaikuError */.fF("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
        hint: "Split it into smaller files.",
    });
}
/** Readers see the old file or the new one, never a part. Missing folders are made. */
async function writeAtomic(path, content, options = {}) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await replaceFile(await (0,promises_.realpath)(path).catch(() => path), content, options.mode);
    }
    catch (cause) {
        const hint = (0,errors/* systemCode */.xU)(cause) === "ENOSPC" ? "The disk is full. Free some space and run this again." : undefined;
        throw new errors/* HaikuError */.fF("io", `Cannot write ${displayPath(path)}: ${(0,errors/* messageOf */.bD)(cause)}`, { cause, hint });
    }
}
/** Writes each text at its path, or none of them if that would replace a file that differs, unless `force` is set. */
async function writeNewFiles(files, force = false) {
    const differs = ([path, text]) => (0,external_node_fs_.existsSync)(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
    const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
    if (taken.length > 0) {
        throw new errors/* HaikuError */.fF("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
            hint: "Give --force to replace, or another place with -o.",
        });
    }
    for (const [path, text] of files)
        await writeAtomic(path, text);
}
/** The libraries for this install signal handlers of their own, which would cut short a run's wind-down. */
async function replaceFile(path, content, wantedMode) {
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.haiku-${(0,external_node_crypto_.randomUUID)()}.tmp`);
    const mode = wantedMode ?? (await (0,promises_.stat)(path).catch(() => undefined))?.mode;
    try {
        await (0,promises_.writeFile)(draft, content, { mode, flush: true });
        await (0,promises_.rename)(draft, path);
    }
    catch (error) {
        await (0,promises_.rm)(draft, { force: true });
        throw error;
    }
}


/***/ }),

/***/ 66935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XF: () => (/* binding */ REDACTED),
/* harmony export */   eh: () => (/* binding */ isSecretName),
/* harmony export */   pO: () => (/* binding */ Redactor)
/* harmony export */ });
const REDACTED = "[redacted]";
const SECRET_NAME = /PASSWORD|PASSWD|SECRET|TOKEN|_KEY$/i;
/** Below this length a value is masked only where it stands alone, or "1" would blot out every number. */
const SHORT = 4;
function isSecretName(name) {
    return SECRET_NAME.test(name);
}
/** Knows the secret values of a run, and removes them from anything about to be written or shown. */
class Redactor {
    #values = new Set();
    #listeners = [];
    #pattern;
    get isEmpty() {
        return this.#values.size === 0;
    }
    add(value) {
        if (value.trim() === "" || this.#values.has(value))
            return;
        this.#values.add(value);
        this.#pattern = undefined;
        for (const listener of this.#listeners)
            listener(value);
    }
    /** Calls `listener` with every secret, past and future. */
    onSecret(listener) {
        this.#listeners.push(listener);
        for (const value of this.#values)
            listener(value);
    }
    /** Covers each secret as plain, URL-encoded, JSON-escaped, HTML-escaped and Base64 text (so Basic auth too). */
    scrub(text) {
        if (this.isEmpty)
            return text;
        this.#pattern ??= patternFor([...this.#values]);
        return text.replace(this.#pattern, REDACTED);
    }
    /** A copy of plain data with every string scrubbed, except under the keys in `keep`. */
    scrubData(data, keep = new Set()) {
        if (this.isEmpty || data === undefined)
            return data;
        const scrubString = (key, value) => typeof value === "string" && !keep.has(key) ? this.scrub(value) : value;
        return JSON.parse(JSON.stringify(data, scrubString));
    }
}
function patternFor(values) {
    const sources = [...new Set(values.flatMap((value) => [value, value.trim(), value.replace(/\s+/g, " ").trim()]))]
        .sort((a, b) => b.length - a.length)
        .flatMap((value) => {
        const spelled = [...value].map(spellingsOf).join("");
        if (value.length < SHORT)
            return [`(?<![A-Za-z0-9])${spelled}(?![A-Za-z0-9])`];
        return [spelled, ...base64Cores(value).map((core) => [...core].map(base64Spellings).join(""))];
    });
    return new RegExp(sources.join("|"), "g");
}
const ENTITIES = {
    "&": "amp",
    "<": "lt",
    ">": "gt",
    '"': "quot",
    "'": "apos",
    "\u00a0": "nbsp",
};
const CONTROL_ESCAPES = { "\n": "n", "\r": "r", "\t": "t" };
/** Encoders differ in which characters they escape, and they nest, so each character is matched in any spelling. */
function spellingsOf(char) {
    if (/[A-Za-z0-9]/.test(char))
        return char;
    const code = char.codePointAt(0) ?? 0;
    const units = char.split("").map((unit) => unit.charCodeAt(0));
    const literal = units.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("");
    const spellings = [
        [...Buffer.from(char)].map((byte) => `%(?:25)?${hex(byte, 2)}`).join(""),
        units.map((unit) => `\\\\{1,4}u${hex(unit, 4)}`).join(""),
        `&#0*${code};`,
        `&#[xX]0*${hex(code, 1)};`,
    ];
    if (ENTITIES[char])
        spellings.push(`&${ENTITIES[char]};`);
    if (CONTROL_ESCAPES[char])
        spellings.push(`\\\\{1,4}${CONTROL_ESCAPES[char]}`);
    if (char === " ")
        spellings.push("\\+");
    spellings.push(/["'/\\]/.test(char) ? `\\\\{0,7}${literal}` : literal);
    return `(?:${spellings.join("|")})`;
}
function hex(value, width) {
    const digits = value.toString(16).padStart(width, "0");
    return digits.replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
/** The Base64 characters that depend on `value` alone, at each of the three offsets that it can have in a text. */
function base64Cores(value) {
    const bytes = Buffer.from(value);
    const cores = [0, 1, 2].map((offset) => {
        const encoded = Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64");
        return encoded.slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6));
    });
    return cores.filter((core) => core.length >= 6);
}
function base64Spellings(char) {
    if (char === "+")
        return "(?:[+-]|%2[bB])";
    return char === "/" ? "(?:[/_]|%2[fF])" : char;
}


/***/ })

};
