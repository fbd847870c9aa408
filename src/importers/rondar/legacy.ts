/** The `QA_FLOWS.json` of Rondar's earlier versions. */

import type { Check, Condition } from "../../steps/checks.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { escapeTemplate } from "../../support/template.js";
import { absenceOf, countChecks, firstOf, quoted, stateChecks, targetOf, verifyAll } from "../checks.js";
import {
  commentsFor,
  type Draft,
  type DraftScenario,
  type Entry,
  entriesFor,
  entryIf,
  fillStep,
  localAddress,
  notHelper,
  originOf,
  type Remark,
  ScenarioNames,
} from "../draft.js";
import type { Json } from "../json.js";
import { VIEWPORT } from "./flows.js";

interface StepContext {
  /** A text of the source as a template. */
  template(source: Json): string;
  origin: string | undefined;
  notes: Remark[];
}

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
export function findLegacyFlows(group: Json, path: string[] = []): [address: string, flow: Json][] {
  if (group.type !== "object") return [];
  if (path.length > MAX_GROUP_DEPTH) group.refuse(`Groups of flows are nested deeper than ${MAX_GROUP_DEPTH}.`);
  if (path.length > 0 && group.first("steps", "composedOf").type === "array") return [[path.join("."), group]];
  return group.entries().flatMap(([key, child]) => findLegacyFlows(child, [...path, key]));
}

export function convertLegacy(root: Json): Draft {
  const flows = findLegacyFlows(root.get("flows").exists ? root.get("flows") : root);
  const names = new ScenarioNames();
  const titles = new Map(
    flows.map(([address, flow]) => [address, names.take(flow.get("name").optionalText() ?? address)]),
  );
  const baseUrl = root.get("metadata").get("baseUrl").optionalText()?.replace(/\/$/, "") ?? "";
  const common = root.get("commonParameters");
  const vars: Record<string, string> = {};
  const notes: Remark[] = [];

  const scenarios = flows.map(([address, flow]): DraftScenario => {
    const reference = (name: string): string => {
      if (name === "baseUrl") return escapeTemplate(baseUrl);
      const variable = BUILT_IN.get(name) ?? name;
      const possible = flow.get("possibleValues").get(name);
      const given = [
        common.get("testData").get(name),
        common.get("testCredentials").get(name),
        ...(possible.type === "array" ? possible.items() : []),
      ];
      const value = given.find(({ type }) => type === "string" || type === "number")?.text();
      if (value !== undefined && !value.includes("{")) vars[variable] ??= value;
      return `\${${variable}}`;
    };
    const template = (source: Json): string => {
      const parts = source.text().split(/\$?\{([A-Za-z_]\w*)\}/);
      return parts.map((part, index) => (index % 2 ? reference(part) : escapeTemplate(part))).join("");
    };
    const run = (other: Json): Entry[] =>
      entriesFor(other, () => {
        const found = [...titles.keys()].filter((key) => key === other.text() || key.endsWith(`.${other.text()}`));
        const scenario = titles.get(other.text()) ?? (found.length === 1 ? titles.get(found[0] ?? "") : undefined);
        if (scenario !== undefined) return [{ kind: "run", scenario }];
        return other.refuse(`This flow needs "${other.text()}", which is not one flow of this file.`);
      });
    const [prerequisite, steps] = [flow.get("prerequisite"), flow.get("steps").items()];
    const context = { template, origin: originOf(baseUrl), notes };
    const entries: Entry[] = [
      ...commentsFor(flow.get("description")),
      ...(prerequisite.type === "string" ? [prerequisite] : prerequisite.items()).flatMap(run),
      ...(steps.length > 0 ? [] : flow.get("composedOf").items().flatMap(run)),
      ...steps.flatMap((step) => entriesFor(step, () => convertOptional(step, context))),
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
      tags: [...tags, flow.get("priority").optionalText() ?? ""].map(notHelper),
      position: flow.position,
      entries,
    };
  });
  return { settings: { url: originOf(baseUrl), viewport: VIEWPORT, vars }, scenarios, notes };
}

/** An optional step could fail with no effect on the verdict. Here it runs only if its element is there. */
function convertOptional(source: Json, context: StepContext): (Step | Entry)[] {
  const steps = convertStep(source, context);
  const selector = source.first("target", "selector");
  const hasElement = selector.exists && selector.value !== "url" && source.get("action").value !== "navigate";
  if (!source.get("optional").flag() || !hasElement) return steps;
  return [entryIf({ is: "visible", target: queryOf(selector, context) }, steps, source)];
}

function convertStep(source: Json, context: StepContext): Step[] {
  const action = source.get("action").text();
  const [selector, value] = [source.first("target", "selector", "url"), source.get("value")];
  const target = (): Query => queryOf(selector, context);
  const pause = (ms: number | undefined): Step[] => (ms ? [{ kind: "wait", ms }] : []);
  switch (action) {
    case "navigate":
      return [
        { kind: "goto", url: localAddress(context.template(selector), context.origin) || "/" },
        ...pause(source.get("wait").number()),
      ];
    case "click":
    case "hover":
    case "clear":
      return [{ kind: action, target: target() }];
    case "type":
    case "fill":
      return [fillStep(target(), context.template(value))];
    case "select":
      return [{ kind: "select", target: target(), value: context.template(value) }];
    case "press":
      return [{ kind: "press", key: value.optionalText() ?? "Enter", ...(selector.exists && { target: target() }) }];
    case "screenshot":
      return [{ kind: "screenshot", ...(value.exists && { name: value.text() }) }];
    case "wait": {
      if (!selector.exists) return pause(source.first("duration", "value").number() ?? 1000);
      return stateChecks(target(), selector, source.get("condition"), context.notes).map((check) => ({
        kind: "wait",
        ...check,
      }));
    }
    case "verify":
      return verifyAll(convertVerify(source, selector, context));
    default:
      return source.refuse(`There is no legacy action "${action}".`);
  }
}

function convertVerify(source: Json, selector: Json, context: StepContext): Check[] {
  const contains = source.first("contains", "verifyContains");
  if (selector.value === "url")
    return [{ condition: { is: "url", match: "contains", text: quoted(context.template(contains)) } }];
  const target = queryOf(selector, context);
  const holds = (text: Json): Condition => ({
    is: "text",
    match: "contains",
    target: firstOf(target),
    text: quoted(context.template(text)),
  });
  const present: Check = { condition: { is: "visible", target } };
  const checks = source.entries().flatMap(([key, value]): Check[] => {
    if (/^(?:step|action|description|target|selector|optional|timeout)$/.test(key)) return [];
    if (key === "exists") return value.flag() ? [present] : countChecks(target, "eq", "0", selector, context.notes);
    if (key === "visible") return [value.flag() ? present : absenceOf(target, selector)];
    if (key === "enabled")
      return [{ condition: { is: "state", target: firstOf(target), state: value.flag() ? "enabled" : "disabled" } }];
    if (key === "contains" || key === "verifyContains") return [{ condition: holds(value) }];
    if (key === "count" || key === "minCount")
      return countChecks(target, key === "count" ? "eq" : "gte", `${value.number()}`, selector, context.notes);
    if (key !== "textIncludes") return value.refuse(`A verify step has no "${key}".`);
    const conditions = value.items().map(holds);
    const first = conditions[0] ?? value.fail("a list of texts");
    return [{ condition: conditions.length > 1 ? { is: "any", conditions } : first }];
  });
  return checks.length > 0 ? checks : [present];
}

function queryOf(selector: Json, { template }: StepContext): Query {
  const text = template(selector).replaceAll(":contains(", ":has-text(");
  const choices = text.includes(":has-text(") ? (text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^,])+/g) ?? []) : [];
  return choices.length > 1
    ? { anyOf: choices.map((one) => targetOf(selector, one.trim())) }
    : targetOf(selector, text);
}
