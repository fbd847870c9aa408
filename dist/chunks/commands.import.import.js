"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_run = require("./shared.run.js");
const require_suite = require("./importers.flowcheck.assertions.js");
const require_json = require("./importers.json.js");
const require_bootstrap = require("./importers.rondar.bootstrap.js");
const require_template = require("./support.template.js");
const require_checks = require("./importers.checks.js");
const require_draft = require("./importers.draft.js");
const require_write_draft = require("./importers.write-draft.js");
const require_sekko = require("./recording.events.sekko-events.js");
const require_session_spec = require("./recording.events.session-spec.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
// src/importers/rondar/flows.ts
const VIEWPORT = "1920x1080";
function convertFlows(root, bootstrap) {
	const flows = root.get("flows").items();
	const names = new require_draft.ScenarioNames();
	const notes = [];
	const titles = flows.map((flow, index) => names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
	const signIn = names.take("Sign in first");
	const scenarios = flows.map((flow, index) => {
		const { position } = flow;
		const start = [...typesCredentials(flow) ? [] : [{
			kind: "run",
			scenario: signIn
		}], {
			kind: "goto",
			url: require_template.escapeTemplate(flow.get("startRoute").optionalText() ?? "/")
		}];
		if (flow.get("_validationStatus").value === "failed") notes.push({
			message: "This flow failed when Rondar tried it.",
			position
		});
		const steps = flow.get("steps").items();
		const entries = [...require_draft.entriesFor(flow, () => start), ...steps.flatMap((step) => convertStep$1(step, notes))];
		if (steps.length === 0) entries.push({
			problem: "This flow has no steps.",
			position
		});
		const tags = flow.get("tags").texts().map(require_draft.notHelper);
		return {
			name: titles[index] ?? "",
			tags,
			position,
			entries
		};
	});
	const needsSignIn = !flows.every(typesCredentials);
	if (needsSignIn) {
		const entries = bootstrap ? require_bootstrap.bootstrapEntries(bootstrap, "sign-in") : require_bootstrap.automaticSignIn("/", root);
		scenarios.push({
			name: signIn,
			tags: ["helper"],
			position: root.position,
			entries
		});
	}
	const seenAt = flows[0]?.get("steps").items()[0]?.get("stateAfter").get("url").optionalText();
	const url = bootstrap ? require_bootstrap.bootstrapOrigin(bootstrap) : require_draft.originOf(seenAt);
	const isOptional = needsSignIn && !bootstrap && !flows.some(typesCredentials);
	return {
		settings: {
			url,
			viewport: VIEWPORT,
			vars: isOptional ? { ...require_bootstrap.OPTIONAL_CREDENTIALS } : {}
		},
		scenarios,
		notes
	};
}
function convertStep$1(step, notes) {
	if (!step.first("actions", "verify", "route", "landmark").exists) return [{
		problem: `This step has no "actions" or "verify", as Rondar's do. A Flowcheck file has "suite" at its top.`,
		position: step.position
	}];
	const actions = step.get("actions").items();
	const checks = step.get("verify").items();
	const route = step.get("route");
	const landmark = step.get("landmark");
	const isSteady = (text) => text.type === "string" && !/\d/.test(text.text());
	const isWaitedFor = actions.at(-1)?.get("type").value === "waitForURL";
	const fragment = /#!?\/[^?]*/.exec(step.get("stateAfter").get("url").optionalText() ?? "")?.[0] ?? "";
	const arrival = () => [...isSteady(route) && !isWaitedFor && !/\d/.test(fragment) ? [require_bootstrap.pathCheck(route.text() + fragment)] : [], ...landmark.get("selector").value === "h1" && isSteady(landmark.get("text")) ? [require_bootstrap.landmarkCheck(landmark)] : []];
	return [...actions.flatMap((action, at) => require_draft.entriesFor(action, () => convertAction(action, actions[at - 1], actions[at + 1], notes))), ...checks.length > 0 ? require_bootstrap.convertChecks(checks, "flow", notes) : require_draft.entriesFor(step, arrival)];
}
function convertAction(action, before, after, notes) {
	const type = action.get("type").text();
	const selector = action.get("selector");
	const value = action.get("value");
	switch (type) {
		case "click": {
			const opens = after?.get("type").value === "select" && after.first("triggerSelector", "selector").value === selector.value;
			const focuses = after?.get("type").value === "fill" && require_bootstrap.isSameElement(action, after) && !isToggle(after);
			return opens || focuses ? [] : [{
				kind: "click",
				target: require_bootstrap.clickTarget(selector, action.get("text"))
			}];
		}
		case "hover": return [{
			kind: "hover",
			target: require_bootstrap.clickTarget(selector, action.get("text"))
		}];
		case "fill":
			if (isToggle(action)) return require_bootstrap.isSameElement(action, before) ? [] : [{
				kind: "click",
				target: require_checks.targetOf(selector)
			}];
			if (/^select\b/.test(selector.text())) return [{
				kind: "select",
				target: require_bootstrap.fieldTarget(action, "dropdown"),
				value: require_bootstrap.typedValue(value)
			}];
			return [require_draft.fillStep(require_bootstrap.fieldTarget(action), require_bootstrap.typedValue(value))];
		case "select": return [convertSelect(action)];
		case "submit": return require_bootstrap.submitSteps(action, before);
		case "press":
			if (action.get("_autoInserted").value) return [{ kind: "dismiss" }];
			return [{
				kind: "press",
				key: action.get("key").text(),
				...selector.exists && { target: require_bootstrap.fieldTarget(action) }
			}];
		case "waitForURL":
			if (/\/[^/]*\d/.test(value.text())) notes.push({
				message: `${value.text()} may hold the id of a record, which must then be the same at each run.`,
				position: value.position
			});
			return after?.get("type").value === "waitForURL" ? [] : [require_bootstrap.pathCheck(value.text())];
		default: return action.refuse(`Rondar has no action "${type}", and skips it.`);
	}
}
function convertSelect(action) {
	const trigger = action.get("triggerSelector");
	const shown = [action.get("selector"), ...action.get("selectorFallbacks").items()].map((one) => /:has-text\((["'])(.+)\1\)$/.exec(one.optionalText() ?? "")?.[2]).find(Boolean);
	const recorded = action.get("value").optionalText() ? require_bootstrap.typedValue(action.get("value")) : void 0;
	const value = shown && !recorded?.startsWith("$") ? require_template.escapeTemplate(shown) : recorded;
	const choice = value ? { value } : { position: action.get("position").number() || action.get("position").fail("a number from 1") };
	if (trigger.exists) return {
		kind: "select",
		target: require_bootstrap.clickTarget(trigger, action.get("triggerText")),
		...choice
	};
	if (action.get("triggerText").optionalText()) return {
		kind: "select",
		target: require_bootstrap.named(action.get("triggerText").text()),
		...choice
	};
	return {
		kind: "select",
		.../^(?:select\b[^\s>]*|#[\w-]+|\[[^\]]+\])$/.test(action.get("selector").text()) && !shown && !/\[(?:data-value|role)/.test(action.get("selector").text()) && { target: require_bootstrap.fieldTarget(action, "dropdown") },
		...choice
	};
}
function isToggle(action) {
	return action.get("value").value === "on" || /type=["']?(?:checkbox|radio)/.test(`${action.get("selector").value}`);
}
function typesCredentials(flow) {
	return flow.get("steps").items().flatMap((step) => step.get("actions").items()).some((action) => action.get("type").value === "fill" && (/\$(?:EMAIL|PASSWORD)/.test(`${action.get("value").value}`) || /email|password/i.test(`${action.get("field").value}`)));
}
// src/importers/rondar/features.ts
const INTERACTIVE = /^(?:create|edit|delete|search|clear_search|sort|pagination|submit_form|submit_invalid|login(?:_invalid)?)$/;
function convertFeatures(root, bootstrap) {
	const names = new require_draft.ScenarioNames();
	const notes = [];
	const [health, capabilities] = [[], []];
	for (const [key, feature] of root.get("features").entries()) {
		const block = feature.get("health");
		const open = (route) => require_draft.entriesFor(route, () => [goTo(route.text())]);
		if (block.exists) {
			const landmark = block.get("landmark");
			const entries = [
				...open(block.get("route").exists ? block.get("route") : feature.get("route")),
				...require_draft.entriesFor(landmark, () => landmark.exists ? [require_bootstrap.landmarkCheck(landmark)] : []),
				...require_bootstrap.convertChecks(block.get("checks").items(), "health", notes)
			];
			health.push({
				name: names.take(`${titleOf(key)} is healthy`),
				tags: ["smoke", require_draft.notHelper(key)],
				position: block.position,
				entries
			});
		}
		for (const [name, capability] of feature.get("capabilities").entries()) {
			const { position } = capability;
			const isPassive = (capability.get("mode").optionalText() ?? (INTERACTIVE.test(name) ? "interactive" : "passive")) !== "interactive";
			const edgeCases = capability.get("edge_cases").items();
			const scenarioFor = (source, title, steps) => {
				const checks = source.get("verify").entries().flatMap(([key, check]) => key.startsWith("_") ? [] : [check]);
				const entries = [
					...open(feature.get("route")),
					...steps,
					...source.get("expected").items().flatMap(require_draft.commentsFor),
					...require_bootstrap.convertChecks(checks, "health", notes)
				];
				return {
					name: names.take(`${titleOf(key)}: ${title.replaceAll("_", " ")}`),
					tags: ["full", require_draft.notHelper(key)],
					position,
					entries
				};
			};
			const prose = (source) => [{
				problem: `Rondar has only a description, and no steps: ${source.get("interaction").optionalText() ?? name}`,
				position: source.position
			}];
			const scenario = scenarioFor(capability, name, isPassive ? [] : prose(capability));
			(scenario.entries.some((entry) => "problem" in entry) ? capabilities : health).push(scenario);
			for (const edge of edgeCases) capabilities.push(scenarioFor(edge, edge.get("name").optionalText() ?? name, prose(edge)));
		}
	}
	const login = root.get("shared").get("authenticated");
	const draftOf = (scenarios) => {
		const signIn = bootstrap ? require_bootstrap.bootstrapEntries(bootstrap, "whole") : login.exists && require_bootstrap.automaticSignIn(login.get("route").optionalText() ?? "/", login);
		return {
			settings: {
				url: bootstrap && require_bootstrap.bootstrapOrigin(bootstrap),
				viewport: VIEWPORT
			},
			scenarios: afterSignIn(signIn, scenarios, root),
			notes
		};
	};
	return {
		health: draftOf(health),
		capabilities: draftOf(capabilities)
	};
}
function convertAnchorPoints(root, bootstrap) {
	const names = new require_draft.ScenarioNames();
	const notes = [];
	const scenariosIn = (group, path) => group.entries().flatMap(([key, route]) => {
		const { position } = route;
		if (route.type === "object") return scenariosIn(route, [...path, key]);
		if (route.type !== "string" || !/^\/[^:{*[]*$/.test(route.text())) {
			notes.push({
				message: `${route.path} is not a fixed path, and got no scenario.`,
				position
			});
			return [];
		}
		const steps = [
			goTo(route.text()),
			require_bootstrap.pathCheck(route.text()),
			require_checks.verify({
				is: "healthy",
				concerns: ["js", "alerts"]
			})
		];
		return [{
			name: names.take(`${titleOf([...path, key].join(" "))} is healthy`),
			tags: ["smoke"],
			position,
			entries: require_draft.entriesFor(route, () => steps)
		}];
	});
	const url = require_draft.originOf(root.get("metadata").get("baseUrl").optionalText());
	const scenarios = scenariosIn(root.get("routes"), []);
	return {
		settings: {
			url: url ?? (bootstrap && require_bootstrap.bootstrapOrigin(bootstrap)),
			viewport: VIEWPORT
		},
		scenarios: afterSignIn(bootstrap && require_bootstrap.bootstrapEntries(bootstrap, "whole"), scenarios, root),
		notes
	};
}
function afterSignIn(entries, scenarios, { position }) {
	return entries && scenarios.length > 0 ? [{
		name: "Before all",
		position,
		entries
	}, ...scenarios] : scenarios;
}
function goTo(route) {
	return {
		kind: "goto",
		url: require_template.escapeTemplate(route)
	};
}
function titleOf(key) {
	return key.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
}
// src/importers/rondar/legacy.ts
const BUILT_IN = new Map([["email", "EMAIL"], ["password", "PASSWORD"]]);
const CATEGORIES = new Map([["smokeTesting", "smoke"], ["criticalPath", "critical"]]);
const MAX_GROUP_DEPTH = 20;
function findLegacyFlows(group, path = []) {
	if (group.type !== "object") return [];
	if (path.length > MAX_GROUP_DEPTH) group.refuse(`Groups of flows are nested deeper than ${MAX_GROUP_DEPTH}.`);
	if (path.length > 0 && group.first("steps", "composedOf").type === "array") return [[path.join("."), group]];
	return group.entries().flatMap(([key, child]) => findLegacyFlows(child, [...path, key]));
}
function convertLegacy(root) {
	const flows = findLegacyFlows(root.get("flows").exists ? root.get("flows") : root);
	const names = new require_draft.ScenarioNames();
	const titles = new Map(flows.map(([address, flow]) => [address, names.take(flow.get("name").optionalText() ?? address)]));
	const baseUrl = root.get("metadata").get("baseUrl").optionalText()?.replace(/\/$/, "") ?? "";
	const common = root.get("commonParameters");
	const vars = {};
	const notes = [];
	const scenarios = flows.map(([address, flow]) => {
		const reference = (name) => {
			if (name === "baseUrl") return require_template.escapeTemplate(baseUrl);
			const variable = BUILT_IN.get(name) ?? name;
			const possible = flow.get("possibleValues").get(name);
			const value = [
				common.get("testData").get(name),
				common.get("testCredentials").get(name),
				...possible.type === "array" ? possible.items() : []
			].find(({ type }) => type === "string" || type === "number")?.text();
			if (value !== void 0 && !value.includes("{")) vars[variable] ??= value;
			return `\${${variable}}`;
		};
		const template = (source) => {
			return source.text().split(/\$?\{([A-Za-z_]\w*)\}/).map((part, index) => index % 2 ? reference(part) : require_template.escapeTemplate(part)).join("");
		};
		const run = (other) => require_draft.entriesFor(other, () => {
			const found = [...titles.keys()].filter((key) => key === other.text() || key.endsWith(`.${other.text()}`));
			const scenario = titles.get(other.text()) ?? (found.length === 1 ? titles.get(found[0] ?? "") : void 0);
			if (scenario !== void 0) return [{
				kind: "run",
				scenario
			}];
			return other.refuse(`This flow needs "${other.text()}", which is not one flow of this file.`);
		});
		const [prerequisite, steps] = [flow.get("prerequisite"), flow.get("steps").items()];
		const context = {
			template,
			origin: require_draft.originOf(baseUrl),
			notes
		};
		const entries = [
			...require_draft.commentsFor(flow.get("description")),
			...(prerequisite.type === "string" ? [prerequisite] : prerequisite.items()).flatMap(run),
			...steps.length > 0 ? [] : flow.get("composedOf").items().flatMap(run),
			...steps.flatMap((step) => require_draft.entriesFor(step, () => convertOptional(step, context)))
		];
		if (!entries.some((entry) => !("comment" in entry))) entries.push({
			problem: "This flow has no steps.",
			position: flow.position
		});
		const categories = root.get("flowCategories").entries().filter(([, list]) => list.items().some(({ value }) => value === address));
		const tags = [...address.split(".").slice(0, -1), ...categories.map(([name]) => CATEGORIES.get(name) ?? name)];
		return {
			name: titles.get(address) ?? address,
			tags: [...tags, flow.get("priority").optionalText() ?? ""].map(require_draft.notHelper),
			position: flow.position,
			entries
		};
	});
	return {
		settings: {
			url: require_draft.originOf(baseUrl),
			viewport: VIEWPORT,
			vars
		},
		scenarios,
		notes
	};
}
function convertOptional(source, context) {
	const steps = convertStep(source, context);
	const selector = source.first("target", "selector");
	const hasElement = selector.exists && selector.value !== "url" && source.get("action").value !== "navigate";
	if (!source.get("optional").flag() || !hasElement) return steps;
	return [require_draft.entryIf({
		is: "visible",
		target: queryOf(selector, context)
	}, steps, source)];
}
function convertStep(source, context) {
	const action = source.get("action").text();
	const [selector, value] = [source.first("target", "selector", "url"), source.get("value")];
	const target = () => queryOf(selector, context);
	const pause = (ms) => ms ? [{
		kind: "wait",
		ms
	}] : [];
	switch (action) {
		case "navigate": return [{
			kind: "goto",
			url: require_draft.localAddress(context.template(selector), context.origin) || "/"
		}, ...pause(source.get("wait").number())];
		case "click":
		case "hover":
		case "clear": return [{
			kind: action,
			target: target()
		}];
		case "type":
		case "fill": return [require_draft.fillStep(target(), context.template(value))];
		case "select": return [{
			kind: "select",
			target: target(),
			value: context.template(value)
		}];
		case "press": return [{
			kind: "press",
			key: value.optionalText() ?? "Enter",
			...selector.exists && { target: target() }
		}];
		case "screenshot": return [{
			kind: "screenshot",
			...value.exists && { name: value.text() }
		}];
		case "wait":
			if (!selector.exists) return pause(source.first("duration", "value").number() ?? 1e3);
			return require_checks.stateChecks(target(), selector, source.get("condition"), context.notes).map((check) => ({
				kind: "wait",
				...check
			}));
		case "verify": return require_checks.verifyAll(convertVerify(source, selector, context));
		default: return source.refuse(`There is no legacy action "${action}".`);
	}
}
function convertVerify(source, selector, context) {
	const contains = source.first("contains", "verifyContains");
	if (selector.value === "url") return [{ condition: {
		is: "url",
		match: "contains",
		text: require_checks.quoted(context.template(contains))
	} }];
	const target = queryOf(selector, context);
	const holds = (text) => ({
		is: "text",
		match: "contains",
		target: require_checks.firstOf(target),
		text: require_checks.quoted(context.template(text))
	});
	const present = { condition: {
		is: "visible",
		target
	} };
	const checks = source.entries().flatMap(([key, value]) => {
		if (/^(?:step|action|description|target|selector|optional|timeout)$/.test(key)) return [];
		if (key === "exists") return value.flag() ? [present] : require_checks.countChecks(target, "eq", "0", selector, context.notes);
		if (key === "visible") return [value.flag() ? present : require_checks.absenceOf(target, selector)];
		if (key === "enabled") return [{ condition: {
			is: "state",
			target: require_checks.firstOf(target),
			state: value.flag() ? "enabled" : "disabled"
		} }];
		if (key === "contains" || key === "verifyContains") return [{ condition: holds(value) }];
		if (key === "count" || key === "minCount") return require_checks.countChecks(target, key === "count" ? "eq" : "gte", `${value.number()}`, selector, context.notes);
		if (key !== "textIncludes") return value.refuse(`A verify step has no "${key}".`);
		const conditions = value.items().map(holds);
		const first = conditions[0] ?? value.fail("a list of texts");
		return [{ condition: conditions.length > 1 ? {
			is: "any",
			conditions
		} : first }];
	});
	return checks.length > 0 ? checks : [present];
}
function queryOf(selector, { template }) {
	const text = template(selector).replaceAll(":contains(", ":has-text(");
	const choices = text.includes(":has-text(") ? text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^,])+/g) ?? [] : [];
	return choices.length > 1 ? { anyOf: choices.map((one) => require_checks.targetOf(selector, one.trim())) } : require_checks.targetOf(selector, text);
}
// src/commands/import/import.ts
const BOOTSTRAP = "QA_INIT_BOOTSTRAP.json";
const USUAL_NAMES = [
	"*.suite.json",
	"QA_{RECORDED_FLOWS,FEATURE_MODEL,INIT_BOOTSTRAP,FLOWS,ANCHOR_POINTS}*.json",
	"user-events.json"
];
async function importFiles(request) {
	const { cwd, outputDir } = request;
	const result = {
		specs: [],
		empty: []
	};
	const files = new Map();
	for (const path of new Set(request.paths.flatMap((one) => expand((0, node_path.resolve)(cwd, one), cwd)))) {
		const converted = convertFile(path, request);
		if (converted.length === 0) result.empty.push(require_shared_project.displayPath(path, cwd));
		for (const [stem, { text, problems, notes, secrets }] of converted) {
			const pathFor = (name) => (0, node_path.join)(outputDir ? (0, node_path.resolve)(cwd, outputDir) : (0, node_path.dirname)(path), `${name}.web.haiku`);
			const target = pathFor(require_shared_run.freeName(stem, (name) => files.has(pathFor(name)), "-"));
			files.set(target, text);
			result.specs.push({
				file: require_shared_project.displayPath(target, cwd),
				problems,
				notes,
				secretNames: Object.keys(secrets)
			});
		}
	}
	if (files.size === 0) throw new require_shared_flags.HaikuError("input", `There is no flow to import in ${result.empty.join(", ")}.`);
	await require_shared_project.writeNewFiles(files, request.force);
	return result;
}
function expand(path, cwd) {
	if (!require_shared_project.isFolder(path)) return [path];
	const found = require_shared_run.globSync(USUAL_NAMES, {
		cwd: path,
		absolute: true
	}).sort();
	if (found.length > 0) return found;
	throw new require_shared_flags.HaikuError("usage", `${require_shared_project.displayPath(path, cwd)} has no file of Flowcheck's, Rondar's or sekko's.`, { hint: `Those looked for are ${USUAL_NAMES.join(", ")}. Give any other by its path.` });
}
function convertFile(path, request) {
	const root = require_json.readJson(path, require_shared_project.displayPath(path, request.cwd));
	const stem = (0, node_path.basename)(path).replace(/(?:\.suite)?\.json$/i, "").replace(/^QA_[A-Z_]+/, (name) => name.slice(3).toLowerCase().replaceAll("_", "-"));
	const write = (draft, name = stem) => draft.scenarios.length > 0 ? [[name, require_write_draft.writeDraft(draft)]] : [];
	if (root.type === "array") return convertEvents(root, stem);
	if (root.get("suite").type === "object") return write(require_suite.convertSuite(root.get("suite")));
	if (root.get("flows").type === "array") return write(convertFlows(root, findBootstrap(path, request)));
	if (root.get("steps").type === "array") return write(require_bootstrap.convertBootstrap(root), stem.replace("init-bootstrap", "sign-in"));
	if (root.get("features").type === "object") {
		const { health, capabilities } = convertFeatures(root, findBootstrap(path, request));
		return [...write(health), ...write(capabilities, `${stem}-capabilities`)];
	}
	if (findLegacyFlows(root).length > 0) return write(convertLegacy(root));
	if (root.get("routes").type === "object") return write(convertAnchorPoints(root, findBootstrap(path, request)));
	if (root.first("global", "known_issues", "agent_hints").exists) root.refuse("This is Rondar's QA_INSTRUCTIONS.json, which holds no test, and which its runners never read.", "In haiku.config.yaml, its viewport is \"viewport\", defaultTimeout is \"timeout\" and known_issues is \"ignore\".");
	return root.refuse("This is not a file that Haiku can import.", "It takes a Flowcheck suite; Rondar's flows, feature model, bootstrap or legacy files; and sekko's user-events.json.");
}
function findBootstrap(beside, { bootstrap, cwd }) {
	const path = bootstrap ? (0, node_path.resolve)(cwd, bootstrap) : (0, node_path.join)((0, node_path.dirname)(beside), BOOTSTRAP);
	return bootstrap || bootstrap !== false && (0, node_fs.existsSync)(path) ? require_json.readJson(path, require_shared_project.displayPath(path, cwd)) : void 0;
}
function convertEvents(root, stem) {
	const redactor = new require_shared_run.Redactor();
	const secrets = new require_shared_run.SecretVariables(redactor);
	const { startUrl, actions } = require_sekko.actionsFromEvents(root.as(require_sekko.eventsSchema), (value) => redactor.add(value));
	if (actions.length === 0) return [];
	const { text, variables, problems } = require_session_spec.writeSessionSpec({
		title: "Recorded session",
		startUrl,
		actions,
		secrets
	}, new require_shared_run.Scrubber(redactor));
	const events = root.items();
	const places = actions.flatMap(({ problem, startMs }) => problem ? [events.find((event) => event.get("timestamp").value === startMs) ?? root] : []);
	return [[stem, {
		text,
		problems: problems.map((message, index) => ({
			message: `${message}.`,
			position: (places[index] ?? root).position
		})),
		notes: [],
		secrets: Object.fromEntries(variables.map((name) => [name, ""]))
	}]];
}
exports.importFiles = importFiles;
