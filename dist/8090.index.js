"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 8090;
const ids = [8090, 3532];
const modules = {
  /***/
  1724: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        importFiles: () => (
          /* binding */
          importFiles
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var dist = __webpack_require__(73382);
      var credentials = __webpack_require__(34224);
      var errors = __webpack_require__(75231);
      var support_files = __webpack_require__(13532);
      var support_secrets = __webpack_require__(66935);
      var secret_fields = __webpack_require__(1727);
      var suite = __webpack_require__(89073);
      var json = __webpack_require__(446);
      var rondar_bootstrap = __webpack_require__(72415);
      var support_template = __webpack_require__(88882);
      var import_checks = __webpack_require__(30185);
      var draft = __webpack_require__(22221);
      var rondar_checks = __webpack_require__(160);
      var targets = __webpack_require__(25751);
      ;
      const VIEWPORT = "1920x1080";
      function convertFlows(root, bootstrap) {
        const flows = root.get("flows").items();
        const names = new draft.T3();
        const notes = [];
        const titles = flows.map((flow, index) => names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
        const signIn = names.take("Sign in first");
        const scenarios = flows.map((flow, index) => {
          const { position } = flow;
          const start = [
            ...typesCredentials(flow) ? [] : [{ kind: "run", scenario: signIn }],
            { kind: "goto", url: (0, support_template.s5)(flow.get("startRoute").optionalText() ?? "/") }
          ];
          if (flow.get("_validationStatus").value === "failed")
            notes.push({ message: "This flow failed when Rondar tried it.", position });
          const steps = flow.get("steps").items();
          const entries = [...(0, draft.aB)(flow, () => start), ...steps.flatMap((step) => convertStep(step, notes))];
          if (steps.length === 0)
            entries.push({ problem: "This flow has no steps.", position });
          const tags = flow.get("tags").items().map((tag) => (0, draft.QG)(tag.text()));
          return { name: titles[index] ?? "", tags, position, entries };
        });
        const needsSignIn = !flows.every(typesCredentials);
        if (needsSignIn) {
          const entries = bootstrap ? (0, rondar_bootstrap.J$)(bootstrap, "sign-in") : (0, rondar_bootstrap.cm)("/", root);
          scenarios.push({ name: signIn, tags: ["helper"], position: root.position, entries });
        }
        const seenAt = flows[0]?.get("steps").items()[0]?.get("stateAfter").get("url").optionalText();
        const url = bootstrap ? (0, rondar_bootstrap.nU)(bootstrap) : (0, draft.yv)(seenAt);
        const isOptional = needsSignIn && !bootstrap && !flows.some(typesCredentials);
        return {
          settings: { url, viewport: VIEWPORT, vars: isOptional ? { ...rondar_bootstrap.Qt } : {} },
          scenarios,
          notes
        };
      }
      function convertStep(step, notes) {
        if (!step.first("actions", "verify", "route", "landmark").exists) {
          const problem = `This step has no "actions" or "verify", as Rondar's do. A Flowcheck file has "suite" at its top.`;
          return [{ problem, position: step.position }];
        }
        const actions = step.get("actions").items();
        const checks = step.get("verify").items();
        const route = step.get("route");
        const landmark = step.get("landmark");
        const isSteady = (text) => text.type === "string" && !/\d/.test(text.text());
        const isWaitedFor = actions.at(-1)?.get("type").value === "waitForURL";
        const fragment = /#!?\/[^?]*/.exec(step.get("stateAfter").get("url").optionalText() ?? "")?.[0] ?? "";
        const arrival = () => [
          ...isSteady(route) && !isWaitedFor && !/\d/.test(fragment) ? [(0, rondar_checks.un)(route.text() + fragment)] : [],
          ...landmark.get("selector").value === "h1" && isSteady(landmark.get("text")) ? [(0, rondar_checks.H2)(landmark)] : []
        ];
        return [
          ...actions.flatMap((action, at) => (0, draft.aB)(action, () => convertAction(action, actions[at - 1], actions[at + 1], notes))),
          ...checks.length > 0 ? (0, rondar_checks.xg)(checks, "flow", notes) : (0, draft.aB)(step, arrival)
        ];
      }
      function convertAction(action, before, after, notes) {
        const type = action.get("type").text();
        const selector = action.get("selector");
        const value = action.get("value");
        switch (type) {
          case "click": {
            const opens = after?.get("type").value === "select" && after.first("triggerSelector", "selector").value === selector.value;
            const focuses = after?.get("type").value === "fill" && (0, targets.N4)(action, after) && !isToggle(after);
            return opens || focuses ? [] : [{ kind: "click", target: (0, targets.eZ)(selector, action.get("text")) }];
          }
          case "hover":
            return [{ kind: "hover", target: (0, targets.eZ)(selector, action.get("text")) }];
          case "fill":
            if (isToggle(action))
              return (0, targets.N4)(action, before) ? [] : [{ kind: "click", target: (0, import_checks.$r)(selector) }];
            if (/^select\b/.test(selector.text()))
              return [{ kind: "select", target: (0, targets.ep)(action, "dropdown"), value: (0, targets.iG)(value) }];
            return [(0, targets.UW)((0, targets.ep)(action), (0, targets.iG)(value))];
          case "select":
            return [convertSelect(action)];
          case "submit":
            return (0, targets.Yx)(action, before);
          case "press": {
            if (action.get("_autoInserted").value)
              return [{ kind: "dismiss" }];
            return [
              { kind: "press", key: action.get("key").text(), ...selector.exists && { target: (0, targets.ep)(action) } }
            ];
          }
          case "waitForURL":
            if (/\/[^/]*\d/.test(value.text()))
              notes.push({
                message: `${value.text()} may hold the id of a record, which must then be the same at each run.`,
                position: value.position
              });
            return after?.get("type").value === "waitForURL" ? [] : [(0, rondar_checks.un)(value.text())];
          default:
            return action.refuse(`Rondar has no action "${type}", and skips it.`);
        }
      }
      function convertSelect(action) {
        const trigger = action.get("triggerSelector");
        const selectors = [action.get("selector"), ...action.get("selectorFallbacks").items()];
        const shown = selectors.map((one) => /:has-text\((["'])(.+)\1\)$/.exec(one.optionalText() ?? "")?.[2]).find(Boolean);
        const recorded = action.get("value").optionalText() ? (0, targets.iG)(action.get("value")) : void 0;
        const value = shown && !recorded?.startsWith("$") ? (0, support_template.s5)(shown) : recorded;
        const choice = value ? { value } : { position: action.get("position").number() || action.get("position").fail("a number from 1") };
        if (trigger.exists)
          return { kind: "select", target: (0, targets.eZ)(trigger, action.get("triggerText")), ...choice };
        if (action.get("triggerText").optionalText())
          return { kind: "select", target: (0, targets.KT)(action.get("triggerText").text()), ...choice };
        const isNative = /^(?:select\b[^\s>]*|#[\w-]+|\[[^\]]+\])$/.test(action.get("selector").text()) && !shown && !/\[(?:data-value|role)/.test(action.get("selector").text());
        return { kind: "select", ...isNative && { target: (0, targets.ep)(action, "dropdown") }, ...choice };
      }
      function isToggle(action) {
        return action.get("value").value === "on" || /type=["']?(?:checkbox|radio)/.test(`${action.get("selector").value}`);
      }
      function typesCredentials(flow) {
        const actions = flow.get("steps").items().flatMap((step) => step.get("actions").items());
        return actions.some((action) => action.get("type").value === "fill" && (/\$(?:EMAIL|PASSWORD)/.test(`${action.get("value").value}`) || /email|password/i.test(`${action.get("field").value}`)));
      }
      ;
      const INTERACTIVE = /^(?:create|edit|delete|search|clear_search|sort|pagination|submit_form|submit_invalid|login(?:_invalid)?)$/;
      function convertFeatures(root, bootstrap) {
        const names = new draft.T3();
        const notes = [];
        const [health, capabilities] = [[], []];
        for (const [key, feature] of root.get("features").entries()) {
          const block = feature.get("health");
          const open = (route) => (0, draft.aB)(route, () => [goTo(route.text())]);
          if (block.exists) {
            const landmark = block.get("landmark");
            const entries = [
              ...open(block.get("route").exists ? block.get("route") : feature.get("route")),
              ...(0, draft.aB)(landmark, () => landmark.exists ? [(0, rondar_checks.H2)(landmark)] : []),
              ...(0, rondar_checks.xg)(block.get("checks").items(), "health", notes)
            ];
            health.push({
              name: names.take(`${titleOf(key)} is healthy`),
              tags: ["smoke", (0, draft.QG)(key)],
              position: block.position,
              entries
            });
          }
          for (const [name, capability] of feature.get("capabilities").entries()) {
            const { position } = capability;
            const mode = capability.get("mode").optionalText() ?? (INTERACTIVE.test(name) ? "interactive" : "passive");
            const isPassive = mode !== "interactive";
            const edgeCases = capability.get("edge_cases").items();
            const scenarioFor = (source, title, steps) => {
              const checks = source.get("verify").entries().filter(([check]) => !check.startsWith("_"));
              const entries = [
                ...open(feature.get("route")),
                ...steps,
                ...source.get("expected").items().flatMap(draft.Um),
                ...(0, rondar_checks.xg)(checks.map(([, check]) => check), "health", notes)
              ];
              return {
                name: names.take(`${titleOf(key)}: ${title.replaceAll("_", " ")}`),
                tags: ["full", (0, draft.QG)(key)],
                position,
                entries
              };
            };
            const prose = (source) => [
              {
                problem: `Rondar has only a description, and no steps: ${source.get("interaction").optionalText() ?? name}`,
                position: source.position
              }
            ];
            const scenario = scenarioFor(capability, name, isPassive ? [] : prose(capability));
            (scenario.entries.some((entry) => "problem" in entry) ? capabilities : health).push(scenario);
            for (const edge of edgeCases)
              capabilities.push(scenarioFor(edge, edge.get("name").optionalText() ?? name, prose(edge)));
          }
        }
        const login = root.get("shared").get("authenticated");
        const draftOf = (scenarios) => {
          const signIn = bootstrap ? (0, rondar_bootstrap.J$)(bootstrap, "whole") : login.exists && (0, rondar_bootstrap.cm)(login.get("route").optionalText() ?? "/", login);
          return {
            settings: { url: bootstrap && (0, rondar_bootstrap.nU)(bootstrap), viewport: VIEWPORT },
            scenarios: afterSignIn(signIn, scenarios, root),
            notes
          };
        };
        return { health: draftOf(health), capabilities: draftOf(capabilities) };
      }
      function convertAnchorPoints(root, bootstrap) {
        const names = new draft.T3();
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
            (0, rondar_checks.un)(route.text()),
            (0, import_checks.MX)({ is: "healthy", concerns: ["js", "alerts"] })
          ];
          const name = names.take(`${titleOf([...path, key].join(" "))} is healthy`);
          return [{ name, tags: ["smoke"], position, entries: (0, draft.aB)(route, () => steps) }];
        });
        const url = (0, draft.yv)(root.get("metadata").get("baseUrl").optionalText());
        const scenarios = scenariosIn(root.get("routes"), []);
        return {
          settings: { url: url ?? (bootstrap && (0, rondar_bootstrap.nU)(bootstrap)), viewport: VIEWPORT },
          scenarios: afterSignIn(bootstrap && (0, rondar_bootstrap.J$)(bootstrap, "whole"), scenarios, root),
          notes
        };
      }
      function afterSignIn(entries, scenarios, { position }) {
        return entries && scenarios.length > 0 ? [{ name: "Before all", position, entries }, ...scenarios] : scenarios;
      }
      function goTo(route) {
        return { kind: "goto", url: (0, support_template.s5)(route) };
      }
      function titleOf(key) {
        return key.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
      }
      ;
      const BUILT_IN = /* @__PURE__ */ new Map([
        ["email", "EMAIL"],
        ["password", "PASSWORD"]
      ]);
      const CATEGORIES = /* @__PURE__ */ new Map([
        ["smokeTesting", "smoke"],
        ["criticalPath", "critical"]
      ]);
      const MAX_GROUP_DEPTH = 20;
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
        const names = new draft.T3();
        const titles = new Map(flows.map(([address, flow]) => [address, names.take(flow.get("name").optionalText() ?? address)]));
        const baseUrl = root.get("metadata").get("baseUrl").optionalText()?.replace(/\/$/, "") ?? "";
        const common = root.get("commonParameters");
        const vars = {};
        const notes = [];
        const scenarios = flows.map(([address, flow]) => {
          const reference = (name) => {
            if (name === "baseUrl")
              return (0, support_template.s5)(baseUrl);
            const variable = BUILT_IN.get(name) ?? name;
            const possible = flow.get("possibleValues").get(name);
            const given = [
              common.get("testData").get(name),
              common.get("testCredentials").get(name),
              ...possible.type === "array" ? possible.items() : []
            ];
            const value = given.find(({ type }) => type === "string" || type === "number")?.text();
            if (value !== void 0 && !value.includes("{"))
              vars[variable] ??= value;
            return `\${${variable}}`;
          };
          const template = (source) => {
            const parts = source.text().split(/\$?\{([A-Za-z_]\w*)\}/);
            return parts.map((part, index) => index % 2 ? reference(part) : (0, support_template.s5)(part)).join("");
          };
          const run = (other) => (0, draft.aB)(other, () => {
            const found = [...titles.keys()].filter((key) => key === other.text() || key.endsWith(`.${other.text()}`));
            const scenario = titles.get(other.text()) ?? (found.length === 1 ? titles.get(found[0] ?? "") : void 0);
            return [
              {
                kind: "run",
                scenario: scenario ?? other.refuse(`This flow needs "${other.text()}", which is not one flow of this file.`)
              }
            ];
          });
          const [prerequisite, steps] = [flow.get("prerequisite"), flow.get("steps").items()];
          const setting = { template, origin: (0, draft.yv)(baseUrl), notes };
          const entries = [
            ...(0, draft.Um)(flow.get("description")),
            ...(prerequisite.type === "string" ? [prerequisite] : prerequisite.items()).flatMap(run),
            ...steps.length > 0 ? [] : flow.get("composedOf").items().flatMap(run),
            ...steps.flatMap((step) => (0, draft.aB)(step, () => convertOptional(step, setting)))
          ];
          if (!entries.some((entry) => !("comment" in entry)))
            entries.push({ problem: "This flow has no steps.", position: flow.position });
          const categories = root.get("flowCategories").entries().filter(([, list]) => list.items().some(({ value }) => value === address));
          const tags = [...address.split(".").slice(0, -1), ...categories.map(([name]) => CATEGORIES.get(name) ?? name)];
          return {
            name: titles.get(address) ?? address,
            tags: [...tags, flow.get("priority").optionalText() ?? ""].map(draft.QG),
            position: flow.position,
            entries
          };
        });
        return { settings: { url: (0, draft.yv)(baseUrl), viewport: VIEWPORT, vars }, scenarios, notes };
      }
      function convertOptional(source, setting) {
        const steps = legacy_convertStep(source, setting);
        const selector = source.first("target", "selector");
        if (!source.get("optional").flag() || !selector.exists || selector.value === "url" || source.get("action").value === "navigate")
          return steps;
        const { position } = source;
        const condition = { is: "visible", target: queryOf(selector, setting) };
        return [{ step: { kind: "if", condition, steps: [] }, body: steps.map((step) => ({ step, position })), position }];
      }
      function legacy_convertStep(source, setting) {
        const action = source.get("action").text();
        const [selector, value] = [source.first("target", "selector", "url"), source.get("value")];
        const target = () => queryOf(selector, setting);
        const pause = (ms) => ms ? [{ kind: "wait", ms }] : [];
        switch (action) {
          case "navigate":
            return [
              { kind: "goto", url: (0, draft.q8)(setting.template(selector), setting.origin) || "/" },
              ...pause(source.get("wait").number())
            ];
          case "click":
          case "hover":
          case "clear":
            return [{ kind: action, target: target() }];
          case "type":
          case "fill":
            return [(0, targets.UW)(target(), setting.template(value))];
          case "select":
            return [{ kind: "select", target: target(), value: setting.template(value) }];
          case "press":
            return [{ kind: "press", key: value.optionalText() ?? "Enter", ...selector.exists && { target: target() } }];
          case "screenshot":
            return [{ kind: "screenshot", ...value.exists && { name: value.text() } }];
          case "wait": {
            if (!selector.exists)
              return pause(source.first("duration", "value").number() ?? 1e3);
            return (0, import_checks.D)(target(), selector, source.get("condition"), setting.notes).map((check) => ({
              kind: "wait",
              ...check
            }));
          }
          case "verify":
            return (0, import_checks.Vf)(convertVerify(source, selector, setting));
          default:
            return source.refuse(`There is no legacy action "${action}".`);
        }
      }
      function convertVerify(source, selector, setting) {
        const contains = source.first("contains", "verifyContains");
        if (selector.value === "url")
          return [{ condition: { is: "url", match: "contains", text: (0, import_checks.TL)(setting.template(contains)) } }];
        const target = queryOf(selector, setting);
        const holds = (text) => ({
          is: "text",
          match: "contains",
          target: (0, import_checks.Ku)(target),
          text: (0, import_checks.TL)(setting.template(text))
        });
        const present = { condition: { is: "visible", target } };
        const checks = source.entries().flatMap(([key, value]) => {
          if (/^(?:step|action|description|target|selector|optional|timeout)$/.test(key))
            return [];
          if (key === "exists")
            return value.flag() ? [present] : (0, import_checks.ls)(target, "eq", "0", selector, setting.notes);
          if (key === "visible")
            return [value.flag() ? present : (0, import_checks.Lr)(target, selector)];
          if (key === "enabled")
            return [{ condition: { is: "state", target: (0, import_checks.Ku)(target), state: value.flag() ? "enabled" : "disabled" } }];
          if (key === "contains" || key === "verifyContains")
            return [{ condition: holds(value) }];
          if (key === "count" || key === "minCount")
            return (0, import_checks.ls)(target, key === "count" ? "eq" : "gte", `${value.number()}`, selector, setting.notes);
          if (key !== "textIncludes")
            return value.refuse(`A verify step has no "${key}".`);
          const conditions = value.items().map(holds);
          return [
            {
              condition: conditions.length > 1 ? { is: "any", conditions } : conditions[0] ?? value.fail("a list of texts")
            }
          ];
        });
        return checks.length > 0 ? checks : [present];
      }
      function queryOf(selector, { template }) {
        const text = template(selector).replaceAll(":contains(", ":has-text(");
        const choices = text.includes(":has-text(") ? text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^,])+/g) ?? [] : [];
        return choices.length > 1 ? { anyOf: choices.map((one) => (0, import_checks.$r)(selector, one.trim())) } : (0, import_checks.$r)(selector, text);
      }
      var sekko = __webpack_require__(83941);
      var sekko_events = __webpack_require__(5267);
      var session_spec = __webpack_require__(54644);
      var write_draft = __webpack_require__(99307);
      ;
      const BOOTSTRAP = "QA_INIT_BOOTSTRAP.json";
      const USUAL_NAMES = [
        "*.suite.json",
        "QA_{RECORDED_FLOWS,FEATURE_MODEL,INIT_BOOTSTRAP,FLOWS,ANCHOR_POINTS}*.json",
        "user-events.json"
      ];
      async function importFiles(request) {
        const { cwd, outputDir } = request;
        const result = { specs: [], empty: [] };
        const files = /* @__PURE__ */ new Map();
        for (const path of new Set(request.paths.flatMap((one) => expand((0, external_node_path_.resolve)(cwd, one), cwd)))) {
          const converted = convertFile(path, request);
          if (converted.length === 0)
            result.empty.push((0, support_files.displayPath)(path, cwd));
          for (const [stem, { text, problems, notes, secrets }] of converted) {
            const pathFor = (name) => (0, external_node_path_.join)(outputDir ? (0, external_node_path_.resolve)(cwd, outputDir) : (0, external_node_path_.dirname)(path), `${name}.web.haiku`);
            let target = pathFor(stem);
            for (let number = 2; files.has(target); number++)
              target = pathFor(`${stem}-${number}`);
            files.set(target, text);
            result.specs.push({ file: (0, support_files.displayPath)(target, cwd), problems, notes, secretNames: Object.keys(secrets) });
          }
        }
        if (files.size === 0)
          throw new errors.fF("input", `There is no flow to import in ${result.empty.join(", ")}.`);
        await (0, support_files.writeNewFiles)(files, request.force);
        return result;
      }
      function expand(path, cwd) {
        if (!(0, external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory())
          return [path];
        const found = (0, dist.AZ)(USUAL_NAMES, { cwd: path, absolute: true }).sort();
        if (found.length > 0)
          return found;
        throw new errors.fF("usage", `${(0, support_files.displayPath)(path, cwd)} has no file of Flowcheck's, Rondar's or sekko's.`, {
          hint: `Those looked for are ${USUAL_NAMES.join(", ")}. Give any other by its path.`
        });
      }
      function convertFile(path, request) {
        const root = (0, json.V)(path, (0, support_files.displayPath)(path, request.cwd));
        const stem = (0, external_node_path_.basename)(path).replace(/(?:\.suite)?\.json$/i, "").replace(/^QA_[A-Z_]+/, (name) => name.slice(3).toLowerCase().replaceAll("_", "-"));
        const write = (draft2, name = stem) => draft2.scenarios.length > 0 ? [[name, (0, write_draft.d)(draft2)]] : [];
        if (root.type === "array")
          return convertEvents(root, stem);
        if (root.get("suite").type === "object")
          return write((0, suite.G)(root.get("suite")));
        if (root.get("flows").type === "array")
          return write(convertFlows(root, findBootstrap(path, request)));
        if (root.get("steps").type === "array")
          return write((0, rondar_bootstrap.WF)(root), stem.replace("init-bootstrap", "sign-in"));
        if (root.get("features").type === "object") {
          const { health, capabilities } = convertFeatures(root, findBootstrap(path, request));
          return [...write(health), ...write(capabilities, `${stem}-capabilities`)];
        }
        if (findLegacyFlows(root).length > 0)
          return write(convertLegacy(root));
        if (root.get("routes").type === "object")
          return write(convertAnchorPoints(root, findBootstrap(path, request)));
        if (root.first("global", "known_issues", "agent_hints").exists) {
          const hint = 'In haiku.config.yaml, its viewport is "viewport", defaultTimeout is "timeout" and known_issues is "ignore".';
          root.refuse("This is Rondar's QA_INSTRUCTIONS.json, which holds no test, and which its runners never read.", hint);
        }
        return root.refuse("This is not a file that Haiku can import.", "It takes a Flowcheck suite; Rondar's flows, feature model, bootstrap or legacy files; and sekko's user-events.json.");
      }
      function findBootstrap(beside, { bootstrap, cwd }) {
        const path = bootstrap ? (0, external_node_path_.resolve)(cwd, bootstrap) : (0, external_node_path_.join)((0, external_node_path_.dirname)(beside), BOOTSTRAP);
        return bootstrap || bootstrap !== false && (0, external_node_fs_.existsSync)(path) ? (0, json.V)(path, (0, support_files.displayPath)(path, cwd)) : void 0;
      }
      function convertEvents(root, stem) {
        const redactor = new support_secrets.pO();
        const secrets = new secret_fields.Y(redactor);
        const { startUrl, actions } = (0, sekko.$)(root.as(sekko_events.D), (value) => redactor.add(value));
        if (actions.length === 0)
          return [];
        const { text, variables, problems } = (0, session_spec.V)({ title: "Recorded session", startUrl, actions, secrets }, new credentials.h(redactor));
        const events = root.items();
        const places = actions.flatMap(({ problem, startMs }) => problem ? [events.find((event) => event.get("timestamp").value === startMs) ?? root] : []);
        const remarks = problems.map((message, index) => ({
          message: `${message}.`,
          position: (places[index] ?? root).position
        }));
        return [
          [stem, { text, problems: remarks, notes: [], secrets: Object.fromEntries(variables.map((name) => [name, ""])) }]
        ];
      }
    })
  ),
  /***/
  72415: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J$: () => (
          /* binding */
          bootstrapEntries
        ),
        /* harmony export */
        Qt: () => (
          /* binding */
          OPTIONAL_CREDENTIALS
        ),
        /* harmony export */
        WF: () => (
          /* binding */
          convertBootstrap
        ),
        /* harmony export */
        cm: () => (
          /* binding */
          automaticSignIn
        ),
        /* harmony export */
        nU: () => (
          /* binding */
          bootstrapOrigin
        ),
        /* harmony export */
        rx: () => (
          /* binding */
          readBootstrap
        )
        /* harmony export */
      });
      var _support_template_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88882);
      var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);
      var _draft_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22221);
      var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(446);
      var _write_draft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99307);
      var _checks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(160);
      var _targets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25751);
      function readBootstrap(path) {
        const draft = convertBootstrap((0, _json_js__WEBPACK_IMPORTED_MODULE_2__.V)(path));
        const { text, problems, secrets } = (0, _write_draft_js__WEBPACK_IMPORTED_MODULE_3__.d)({ ...draft, settings: {} });
        const sentences = text.slice(text.indexOf("# Sign in\n")).trimEnd().split("\n").slice(1);
        return { url: draft.settings.url, sentences, problems, secrets };
      }
      function convertBootstrap(root) {
        const scenario = { name: "Sign in", position: root.position, entries: bootstrapEntries(root, "whole") };
        return { settings: { url: bootstrapOrigin(root) }, scenarios: [scenario], notes: [] };
      }
      function bootstrapOrigin(root) {
        return (0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.yv)(root.get("baseUrl").optionalText());
      }
      function bootstrapEntries(root, part) {
        const all = root.get("steps").items();
        if (all.length === 0)
          root.get("steps").fail("a list of at least one step");
        const origin = bootstrapOrigin(root);
        const address = (url) => (0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.q8)(url.text(), origin);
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
              return [{ kind: "goto", url: (0, _support_template_js__WEBPACK_IMPORTED_MODULE_6__.s5)(url) }];
            const last = all.slice(index).find((_one, at) => all[index + at + 1]?.get("type").value !== "navigation") ?? step;
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_4__.un)(address(last.get("url")).replace(/\?.*/, ""))];
          }
          if (type === "submit")
            return arrival >= 0 && index > arrival && before?.get("type").value === "navigation" ? [] : (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.Yx)(step, before);
          if (type === "input")
            return act((0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.UW)((0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.ep)(step), (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.iG)(step.get("value"))));
          if (type === "select")
            return act({ kind: "select", target: (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.ep)(step, "dropdown"), value: (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.iG)(step.get("value")) });
          if (type !== "click")
            return step.refuse(`A bootstrap has no step of the type "${type}".`);
          if (after?.get("type").value === "input" && (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.N4)(step, after))
            return [];
          return act({ kind: "click", target: (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.eZ)(step.get("selector"), step.get("text")) });
        };
        const isRedirect = (index) => arrival >= 0 && index > arrival && steps.slice(arrival, index + 1).every((one) => one.get("type").value === "navigation");
        const [base, route, landmark] = [root.get("baseUrl"), root.get("finalRoute"), root.get("finalLandmark")];
        const isWhole = steps === all;
        return [
          ...(0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(base, () => steps[0]?.get("type").value === "navigation" ? [] : [{ kind: "goto", url: base.exists ? (0, _support_template_js__WEBPACK_IMPORTED_MODULE_6__.s5)(address(base)) : "/" }]),
          ...steps.flatMap((step, index) => isRedirect(index) ? [] : (0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(step, () => convert(step, index))),
          ...(0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(route, () => isWhole && route.exists && arrival !== all.length - 1 ? [(0, _checks_js__WEBPACK_IMPORTED_MODULE_4__.un)(route.text())] : []),
          ...(0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(landmark, () => isWhole && landmark.exists ? [(0, _checks_js__WEBPACK_IMPORTED_MODULE_4__.H2)(landmark)] : [])
        ];
      }
      const OPTIONAL_CREDENTIALS = { EMAIL: "", PASSWORD: "" };
      function automaticSignIn(route, source) {
        const { position } = source;
        const password = { selector: { kind: "css", value: "input[type=password]" } };
        const user = {
          anyOf: ["email", "username"].map((text) => ({ name: { text, quoted: false }, role: "field" }))
        };
        const steps = [
          { kind: "fill", target: user, value: "$EMAIL" },
          { kind: "fill", target: password, value: "$PASSWORD" },
          { kind: "press", key: "Enter" },
          { kind: "wait", condition: { is: "visible", target: password }, negated: true }
        ];
        const body = [
          { step: { kind: "goto", url: (0, _support_template_js__WEBPACK_IMPORTED_MODULE_6__.s5)(route) }, position },
          ifVisible(password, steps, source)
        ];
        return [
          {
            comment: "Signs in only when --email and --password are given. Delete this if the app has no sign-in.",
            position
          },
          { step: { kind: "if", condition: { is: "script", code: 'vars.PASSWORD !== ""' }, steps: [] }, body, position }
        ];
      }
      function ifVisible(target, steps, source) {
        const { position } = source;
        const body = steps.map((step) => ({ step, position }));
        return { step: { kind: "if", condition: (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.Fq)(target, source.get("selector")), steps: [] }, body, position };
      }
    })
  ),
  /***/
  160: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H2: () => (
          /* binding */
          landmarkCheck
        ),
        /* harmony export */
        un: () => (
          /* binding */
          pathCheck
        ),
        /* harmony export */
        xg: () => (
          /* binding */
          convertChecks
        )
        /* harmony export */
      });
      var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88882);
      var _checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30185);
      var _draft_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22221);
      const CONCERNS = /* @__PURE__ */ new Map([
        ["no_js_errors", ["js"]],
        ["no_console_errors", ["console"]],
        ["no_error_alerts", ["alerts"]],
        ["no_errors", ["js", "alerts"]],
        ["no_request_failures", ["requests"]]
      ]);
      function convertChecks(checks, place, notes) {
        return checks.flatMap((check) => (0, _draft_js__WEBPACK_IMPORTED_MODULE_2__.aB)(check, () => convertCheck(check, place, notes)));
      }
      function pathCheck(path) {
        return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "url", match: "equals", text: (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(path)) });
      }
      function landmarkCheck(landmark) {
        const selector = landmark.get("selector");
        const text = landmark.get("text").optionalText()?.trim() ?? "";
        if (selector.text() === "title") {
          return text ? (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "title", match: "contains", text: (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(text)) }) : landmark.get("text").fail("a text");
        }
        const target = (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.$r)(selector);
        if (text === "" || /^\[data-(?:page|testid)\b/.test(selector.text()) && (selector.text().includes(text) || !selector.text().includes("=")))
          return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "visible", target });
        const pieces = text.split(new RegExp("(?<=\\p{Ll})(?=[\\p{Lu}\\d])", "u"));
        const wording = (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(pieces.length > 1 ? pieces.map(_support_pattern_js__WEBPACK_IMPORTED_MODULE_0__.M).join(" ?") : text));
        return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({
          is: "text",
          target: (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Ku)(target),
          match: pieces.length > 1 ? "matches" : "contains",
          text: wording
        });
      }
      function convertCheck(check, place, notes) {
        const type = check.get("type").text();
        const concerns = place === "flow" && /^no_(?:js|console)_errors$/.test(type) ? ["js", "console"] : CONCERNS.get(type);
        if (concerns)
          return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "healthy", concerns: [...concerns] })];
        const text = () => (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(check.first("value", "text").text()));
        const target = () => (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.$r)(check.get("selector"));
        switch (type) {
          case "url_is":
            return [pathCheck(check.get("value").text())];
          case "landmark_visible":
            return [landmarkCheck(check)];
          case "text_visible":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "text", match: "equals", text: text() })];
          case "text_appeared":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "text", match: "contains", text: text() })];
          case "toast_contains":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "toast", text: text() })];
          case "toast_appeared":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "toast", ...check.first("value", "text").exists && { text: text() } })];
          case "element_exists":
          case "element_present":
          case "element_appeared":
          case "custom_selector_visible":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "visible", target: target() })];
          case "element_gone":
            return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Vf)((0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.ls)(target(), "eq", "0", check.get("selector"), notes));
          case "custom_selector_hidden":
            return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Vf)([(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Lr)(target(), check.get("selector"))]);
          default:
            return check.refuse(`The check "${type}" has no equal in Haiku. Write what it should verify.`);
        }
      }
    })
  ),
  /***/
  25751: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        KT: () => (
          /* binding */
          named
        ),
        /* harmony export */
        N4: () => (
          /* binding */
          isSameElement
        ),
        /* harmony export */
        UW: () => (
          /* binding */
          fillStep
        ),
        /* harmony export */
        Yx: () => (
          /* binding */
          submitSteps
        ),
        /* harmony export */
        eZ: () => (
          /* binding */
          clickTarget
        ),
        /* harmony export */
        ep: () => (
          /* binding */
          fieldTarget
        ),
        /* harmony export */
        iG: () => (
          /* binding */
          typedValue
        )
        /* harmony export */
      });
      var _locate_identifiers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86885);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88882);
      var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);
      var _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70165);
      const LONGEST_NAME = 40;
      function clickTarget(selector, text) {
        const css = selector.text();
        const shown = text.optionalText()?.trim() ?? "";
        const label = attributeIn(css, "aria-label") ?? (shown.length < LONGEST_NAME && !shown.includes("\n") ? shown : "");
        const isPlaced = /:nth-|>>|:has-text\(.*\)\s+\S/.test(css) || /^\w*(?:#|\[data-testid=).*\d/.test(css) && !isGenerated(css);
        if (!label || isPlaced)
          return (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.$r)(selector);
        const tag = /^(a|button)(?:$|[[.#:])\S*$/.exec(css.replace(/"[^"]*"|'[^']*'/g, ""))?.[1];
        return named(label, (0, _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__._W)(attributeIn(css, "role") ?? (tag === "a" ? "link" : tag ?? "")));
      }
      function fieldTarget(action, role = "field") {
        const selector = action.get("selector");
        const css = selector.text();
        const field = action.get("field").optionalText() ?? "";
        const isWords = new RegExp("^\\p{Lu}|\\s", "u").test(field) || isGenerated(css) && !/^(?:unknown)?$/.test(field);
        const label = attributeIn(css, "aria-label") ?? attributeIn(css, "placeholder") ?? (isWords ? field : void 0);
        return label && !/:nth-/.test(css) ? named(label, role) : (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.$r)(selector);
      }
      function typedValue(value) {
        const text = value.text();
        if (text === "***")
          return "$PASSWORD";
        const parts = text.split(/((?<!\w)\$[A-Z][A-Z0-9_]*(?!\w))/);
        return parts.map((part, index) => index % 2 ? part : (0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(part)).join("");
      }
      function fillStep(target, value) {
        return value === "" ? { kind: "clear", target } : { kind: "fill", target, value };
      }
      function submitSteps(action, before) {
        if (before?.get("type").value === "click" || before?.get("key").value === "Enter")
          return [];
        const form = (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.ag)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(action.get("selector").text()));
        return [{ kind: "script", code: `document.querySelector(${form}).requestSubmit()` }];
      }
      function isSameElement(one, other) {
        return one.get("selector").value === other?.get("selector").value;
      }
      function named(text, role) {
        return { name: (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(text.replace(/\s+/g, " ").trim())), ...role && { role } };
      }
      function attributeIn(css, name) {
        return new RegExp(String.raw`^[\w-]*\[${name}=(["'])([^\\\]]+)\1\]$`).exec(css)?.[2];
      }
      function isGenerated(css) {
        const id2 = /^\w*#(\S+)$/.exec(css)?.[1];
        return id2 !== void 0 && !(0, _locate_identifiers_js__WEBPACK_IMPORTED_MODULE_3__.x)(id2.replace(/[-_]\d+$/, "-"));
      }
    })
  ),
  /***/
  54644: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        V: () => (
          /* binding */
          writeSessionSpec
        )
        /* harmony export */
      });
      var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
      var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67941);
      var _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36695);
      var _support_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66935);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88882);
      const MARKS = /\[REDACTED(?::(\w+)|[A-Z ]*)\]/g;
      const NOT_TEXT = /* @__PURE__ */ new Set(["kind", "is", "role", "noun", "match", "state", "action", "key", "comparison", "modifiers"]);
      function writeSessionSpec(session, scrubber) {
        const { title, startUrl, actions, comments } = session;
        const origin = startUrl && /^https?:/.test(startUrl) && URL.canParse(startUrl) ? new URL(startUrl).origin : void 0;
        const variables = /* @__PURE__ */ new Set();
        const problems = [];
        const secrets = /* @__PURE__ */ new Map();
        const oneLine = (text) => scrubber.scrub(text).replace(/\s+/g, " ").trim();
        const toTemplate = (text) => (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.s5)(scrubber.scrub(session.secrets?.mask(text) ?? text)).replace(MARKS, (_mark, name, at) => {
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
            const isLocal = (key === "url" || key === "text" && isAddressCheck) && origin && (value === origin || /^\/(?!\/)/.test(value.slice(origin.length))) && value.startsWith(origin);
            const template = secret && value === `\${${secret}}` ? value : toTemplate(isLocal ? value.slice(origin.length) || "/" : value);
            for (const name of (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ii)(template))
              variables.add(name);
            return template;
          });
          return (0, _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__.MZ)(JSON.parse(json));
        };
        const lines = [];
        const firstStep = actions.flatMap(({ steps, sentence }) => sentence && !isHeader(sentence) ? (0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__.I$)(sentence) ?? [] : steps)[0];
        if (startUrl && firstStep?.kind !== "goto")
          lines.push(word({ kind: "goto", url: startUrl }, void 0));
        for (const [index, action] of actions.entries()) {
          lines.push(...(comments?.get(index) ?? []).map((comment) => `// ${oneLine(comment)}`));
          if (action.error)
            lines.push(`// This failed in the recording: ${oneLine(action.error)}`);
          if (action.sentence) {
            lines.push(`${isHeader(action.sentence) ? "// " : ""}${oneLine(action.sentence)}`);
            for (const name of (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ii)(action.sentence))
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
        const unnamedSecrets = [...variables].filter((name) => !(0, _support_secrets_js__WEBPACK_IMPORTED_MODULE_3__.eh)(name));
        const settings = { url: origin, secrets: unnamedSecrets.length > 0 ? unnamedSecrets : void 0 };
        const frontmatter = origin || settings.secrets ? `---
${(0, yaml__WEBPACK_IMPORTED_MODULE_0__.As)(settings)}---
` : "";
        return { text: `${frontmatter}# ${oneLine(title)}
${lines.join("\n")}
`, variables: [...variables], problems };
      }
      function isHeader(sentence) {
        return sentence.endsWith(":") || ((0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__.I$)(sentence)?.every(({ kind }) => kind === "run") ?? false);
      }
      function arrivalCheck(action, before, after) {
        const isArrival = (other) => other?.verb === "Navigate to" && other.isEffect === true;
        if (!isArrival(action) || isArrival(after) || !before || before.isEffect || before.tab !== action.tab)
          return [];
        const pathOf = (url = "") => URL.canParse(url) ? new URL(url).pathname + (/#\/[^?]*/.exec(url)?.[0] ?? "") : "";
        const path = pathOf(action.url);
        if (path === pathOf(before.url) || !/^[a-z/#_.-]{2,80}$/i.test(path))
          return [];
        const match = before.url?.includes(path) ? "equals" : "contains";
        return [{ kind: "expect", condition: { is: "url", text: { text: path, quoted: true }, match } }];
      }
    })
  ),
  /***/
  86885: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          stablePath
        ),
        /* harmony export */
        x: () => (
          /* binding */
          isStableIdentifier
        )
        /* harmony export */
      });
      const GENERATED = [
        // The prefixes of UI libraries and of CSS-in-JS.
        /^(?:radix|rc[-_]|headlessui|downshift|mui-|react-(?:aria|select)|mantine-|ember\d|ext-|yui_|ui-id|gwt-uid|j_idt?|cdk-|mat-[a-z-]+\d|el-id|css-|sc-|jsx-|svelte-|ng-|base-ui|reka-|v-)/i,
        // React's `useId`, in its three spellings.
        /[:«»]|(?:^|[-_])_?r_[0-9a-z]+_/i,
        // A counter or a record's number. One digit glued to a word, as in `password1`, is a name.
        /\d{2}|(?:^|[-_.[])\d/,
        // A hash.
        /\d[a-z]+\d|\d[a-z]{2}|__(?=[\w-]{5}$).*[A-Z\d]|(?:[a-z][A-Z]{1,2}){3}|^[a-f\d]{8}/
      ];
      function isStableIdentifier(identifier) {
        return identifier.length <= 60 && !GENERATED.some((pattern) => pattern.test(identifier));
      }
      function stablePath(href) {
        if (!href || /^(?!https?:)[a-z][a-z\d+.-]*:/i.test(href))
          return void 0;
        const path = href.replace(/^(?:https?:)?\/\/[^/?#]*/i, "").replace(/[?;][^#]*/, "");
        return /^(?:#!?)?$|\d|[^/]{40}/.test(path) ? void 0 : path;
      }
    })
  ),
  /***/
  98547: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c: () => (
          /* binding */
          splitTags
        ),
        /* harmony export */
        y: () => (
          /* binding */
          toTag
        )
        /* harmony export */
      });
      const LETTERS = String.raw`\p{L}\p{M}\p{N}_:-`;
      const TAG = new RegExp(String.raw`(?<=^|\s)@([${LETTERS}]+)(?=\s|$)`, "gu");
      const OTHERS = new RegExp(`[^${LETTERS}]+`, "gu");
      function splitTags(text) {
        const tags = [...text.matchAll(TAG)].map(([, tag = ""]) => tag);
        return { tags, rest: text.replace(TAG, "").replace(/\s+/g, " ").trim() };
      }
      function toTag(text) {
        return text.replace(OTHERS, "-").replace(/^-|-$/g, "");
      }
    })
  ),
  /***/
  34224: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        h: () => (
          /* binding */
          Scrubber
        )
        /* harmony export */
      });
      var _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
      var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);
      const MOST_LEARNED = 150;
      class Scrubber {
        known;
        #learned = /* @__PURE__ */ new Set();
        #fields = /* @__PURE__ */ new Set();
        constructor(known = new _secrets_js__WEBPACK_IMPORTED_MODULE_1__.pO()) {
          this.known = known;
        }
        /** Remembers the credentials in `text`, so that they are also removed where nothing gives them away. */
        learn(text) {
          if (this.#fields.size > 0)
            this.#learnFields(text);
          if (this.#learned.size >= MOST_LEARNED)
            return;
          for (const { start, end } of (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(text)) {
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
            if (value && (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name))
              this.#learnValue(value);
        }
        scrub(text, options = {}) {
          return this.scrubAcross([text], options).join("");
        }
        /** Scrubs pieces as the one text that they make. A mark goes into the piece in which its secret begins. */
        scrubAcross(pieces, options = {}) {
          const text = pieces.join("");
          const spans = mergeSpans([...(0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(text, options), ...this.#findKnown(text)]);
          let [offset, next] = [0, 0];
          return pieces.map((piece) => {
            const end = offset + piece.length;
            let result = "";
            for (let span = spans[next]; span && span.start < end; span = spans[next]) {
              if (span.start >= offset)
                result += text.slice(offset, span.start) + (span.mark ?? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$);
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
          return value !== "" && (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name) ? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$ : this.scrub(value);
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
            value
          ]);
          for (const [name = "", value = ""] of [...new URLSearchParams(text), ...inJson]) {
            if (!this.#fields.has(name) || value.length > 400 || value.includes(_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$) || this.#learned.size >= 2 * MOST_LEARNED)
              continue;
            this.#learned.add(value);
            this.known.add(value);
          }
        }
        #learnCookies(header) {
          for (const [, name = "", value = ""] of header.matchAll(/([^=;\s]+)=([^;\s]+)/g)) {
            if ((0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name) || /^[\w%+/=-]{24,}$/.test(value))
              this.#learnValue(value);
          }
        }
        /** Lines the Redactor's answer up with the text, to tell what it removed. */
        #findKnown(text) {
          const scrubbed = this.known.scrub(text);
          if (scrubbed === text)
            return [];
          const [first = "", ...kept] = scrubbed.split(_secrets_js__WEBPACK_IMPORTED_MODULE_1__.XF);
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
    })
  ),
  /***/
  13532: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        displayPath: () => (
          /* binding */
          displayPath
        ),
        readUserText: () => (
          /* binding */
          readUserText
        ),
        writeAtomic: () => (
          /* binding */
          writeAtomic
        ),
        writeNewFiles: () => (
          /* binding */
          writeNewFiles
        )
      });
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_fs_ = __webpack_require__(73024);
      var promises_ = __webpack_require__(51455);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_buffer_ = __webpack_require__(4573);
      var errors = __webpack_require__(75231);
      ;
      const CP1252_HIGH = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
      function decodeText(bytes, file) {
        const text = decode(bytes, file).replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
        const nul = text.indexOf("\0");
        if (nul >= 0)
          throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
        return text;
      }
      function decode(bytes, file) {
        const utf16 = utf16Order(bytes);
        if (utf16)
          return new TextDecoder(utf16).decode(bytes);
        if ((0, external_node_buffer_.isUtf8)(bytes))
          return bytes.toString("utf8");
        const text = bytes.toString("latin1").replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 128));
        const lossy = bytes.toString("utf8");
        const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
        const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
        if (foreign < 0 && !mixed)
          return text;
        const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
        throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
      }
      function utf16Order(bytes) {
        if (bytes[0] === 255 && bytes[1] === 254)
          return "utf-16le";
        if (bytes[0] === 254 && bytes[1] === 255)
          return "utf-16be";
        const sample = bytes.subarray(0, 400);
        if (!sample.includes(0))
          return void 0;
        const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
        if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20)
          return "utf-16le";
        if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20)
          return "utf-16be";
        return void 0;
      }
      function lineAt(text, index) {
        return text.slice(0, index).split("\n").length;
      }
      function undecodable(file, line, message) {
        return new errors.fF("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
      }
      ;
      const MEGABYTE = 1024 * 1024;
      function displayPath(path, cwd = process.cwd()) {
        return (0, external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/") || ".";
      }
      function readUserText(path, { maxMegabytes = 5, shownAs = displayPath(path) } = {}) {
        let bytes;
        try {
          if ((0, external_node_fs_.statSync)(path).size <= maxMegabytes * MEGABYTE)
            bytes = (0, external_node_fs_.readFileSync)(path);
        } catch (cause) {
          const reason = (0, errors.xU)(cause) === "ENOENT" ? "there is no such file" : (0, errors.bD)(cause);
          throw new errors.fF("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
        }
        if (bytes)
          return decodeText(bytes, shownAs);
        throw new errors.fF("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
          hint: "Split it into smaller files."
        });
      }
      async function writeAtomic(path, content, options = {}) {
        try {
          await (0, promises_.mkdir)((0, external_node_path_.dirname)(path), { recursive: true });
          await replaceFile(await (0, promises_.realpath)(path).catch(() => path), content, options.mode);
        } catch (cause) {
          const hint = (0, errors.Cg)(cause);
          throw new errors.fF("io", `Cannot write ${displayPath(path)}: ${(0, errors.bD)(cause)}`, { cause, hint });
        }
      }
      async function writeNewFiles(files, force = false) {
        const differs = ([path, text]) => (0, external_node_fs_.existsSync)(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
        const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
        if (taken.length > 0) {
          throw new errors.fF("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
            hint: "Give --force to replace, or another place with -o."
          });
        }
        for (const [path, text] of files)
          await writeAtomic(path, text);
      }
      async function replaceFile(path, content, wantedMode) {
        const draft = (0, external_node_path_.join)((0, external_node_path_.dirname)(path), `.haiku-${(0, external_node_crypto_.randomUUID)()}.tmp`);
        const mode = wantedMode ?? (await (0, promises_.stat)(path).catch(() => void 0))?.mode;
        try {
          await (0, promises_.writeFile)(draft, content, { mode, flush: true });
          await (0, promises_.rename)(draft, path);
        } catch (error) {
          await (0, promises_.rm)(draft, { force: true });
          throw error;
        }
      }
    })
  ),
  /***/
  49639: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          lastIndexWhile
        ),
        /* harmony export */
        s: () => (
          /* binding */
          setOf
        )
        /* harmony export */
      });
      function setOf(words) {
        return new Set(words.split(/\s+/));
      }
      function lastIndexWhile(sorted, test) {
        let [low, high] = [0, sorted.length];
        while (low < high) {
          const middle = low + high >> 1;
          if (test(sorted[middle]))
            low = middle + 1;
          else
            high = middle;
        }
        return low - 1;
      }
    })
  ),
  /***/
  55479: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        k: () => (
          /* binding */
          copyData
        ),
        /* harmony export */
        r: () => (
          /* binding */
          rememberRecent
        )
        /* harmony export */
      });
      const MOST_REMEMBERED = 5e3;
      function rememberRecent(compute) {
        const recent = /* @__PURE__ */ new Map();
        return (text, ...more) => {
          const known = recent.get(text);
          if (known !== void 0)
            return known;
          if (recent.size >= MOST_REMEMBERED)
            recent.clear();
          const result = compute(text, ...more);
          recent.set(text, result);
          return result;
        };
      }
      function copyData(data) {
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map(copyData);
        const copy = { ...data };
        for (const key in copy)
          if (typeof copy[key] === "object")
            copy[key] = copyData(copy[key]);
        return copy;
      }
    })
  ),
  /***/
  66935: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        XF: () => (
          /* binding */
          REDACTED
        ),
        /* harmony export */
        eh: () => (
          /* binding */
          isSecretName
        ),
        /* harmony export */
        pO: () => (
          /* binding */
          Redactor
        )
        /* harmony export */
      });
      const REDACTED = "[redacted]";
      const SECRET_NAME = /PASSWORD|PASSWD|SECRET|TOKEN|_KEY$/i;
      const SHORT = 4;
      function isSecretName(name) {
        return SECRET_NAME.test(name);
      }
      class Redactor {
        #values = /* @__PURE__ */ new Set();
        #listeners = [];
        #pattern;
        get isEmpty() {
          return this.#values.size === 0;
        }
        add(value) {
          if (value.trim() === "" || this.#values.has(value))
            return;
          this.#values.add(value);
          this.#pattern = void 0;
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
        scrubData(data, keep = /* @__PURE__ */ new Set()) {
          if (this.isEmpty || data === void 0)
            return data;
          const scrubString = (key, value) => typeof value === "string" && !keep.has(key) ? this.scrub(value) : value;
          return JSON.parse(JSON.stringify(data, scrubString));
        }
      }
      function patternFor(values) {
        const sources = [...new Set(values.flatMap((value) => [value, value.trim(), value.replace(/\s+/g, " ").trim()]))].sort((a, b) => b.length - a.length).flatMap((value) => {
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
        "\xA0": "nbsp"
      };
      const CONTROL_ESCAPES = { "\n": "n", "\r": "r", "	": "t" };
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
          `&#[xX]0*${hex(code, 1)};`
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
      function base64Cores(value) {
        const bytes = Buffer.from(value);
        const cores = [0, 1, 2].map((offset) => {
          const encoded = Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64");
          return encoded.slice(Math.ceil(offset * 8 / 6), Math.floor((offset + bytes.length) * 8 / 6));
        });
        return cores.filter((core) => core.length >= 6);
      }
      function base64Spellings(char) {
        if (char === "+")
          return "(?:[+-]|%2[bB])";
        return char === "/" ? "(?:[/_]|%2[fF])" : char;
      }
    })
  )
};
