/** `QA_RECORDED_FLOWS.json`. */
import type { Step } from "../../steps/steps.js";
import { escapeTemplate } from "../../support/template.js";
import { targetOf } from "../checks.js";
import {
  type Draft,
  type DraftScenario,
  type Entry,
  entriesFor,
  fillStep,
  notHelper,
  originOf,
  type Remark,
  ScenarioNames,
} from "../draft.js";
import type { Json } from "../json.js";
import { automaticSignIn, bootstrapEntries, bootstrapOrigin, OPTIONAL_CREDENTIALS } from "./bootstrap.js";
import { convertChecks, landmarkCheck, pathCheck } from "./checks.js";
import { clickTarget, fieldTarget, isSameElement, named, submitSteps, typedValue } from "./targets.js";

/** Rondar's window, at which its recordings were made. */
export const VIEWPORT = "1920x1080";

export function convertFlows(root: Json, bootstrap: Json | undefined): Draft {
  const flows = root.get("flows").items();
  const names = new ScenarioNames();
  const notes: Remark[] = [];
  const titles = flows.map((flow, index) => names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
  const signIn = names.take("Sign in first");
  const scenarios = flows.map((flow, index): DraftScenario => {
    const { position } = flow;
    const start: Step[] = [
      ...(typesCredentials(flow) ? [] : [{ kind: "run", scenario: signIn } as const]),
      { kind: "goto", url: escapeTemplate(flow.get("startRoute").optionalText() ?? "/") },
    ];
    if (flow.get("_validationStatus").value === "failed")
      notes.push({ message: "This flow failed when Rondar tried it.", position });
    const steps = flow.get("steps").items();
    const entries = [...entriesFor(flow, () => start), ...steps.flatMap((step) => convertStep(step, notes))];
    if (steps.length === 0) entries.push({ problem: "This flow has no steps.", position });
    const tags = flow.get("tags").texts().map(notHelper);
    return { name: titles[index] ?? "", tags, position, entries };
  });

  const needsSignIn = !flows.every(typesCredentials);
  if (needsSignIn) {
    const entries = bootstrap ? bootstrapEntries(bootstrap, "sign-in") : automaticSignIn("/", root);
    scenarios.push({ name: signIn, tags: ["helper"], position: root.position, entries });
  }
  const seenAt = flows[0]?.get("steps").items()[0]?.get("stateAfter").get("url").optionalText();
  const url = bootstrap ? bootstrapOrigin(bootstrap) : originOf(seenAt);
  const isOptional = needsSignIn && !bootstrap && !flows.some(typesCredentials);
  return {
    settings: { url, viewport: VIEWPORT, vars: isOptional ? { ...OPTIONAL_CREDENTIALS } : {} },
    scenarios,
    notes,
  };
}

/** A step's `description` is left out, since it holds what was typed. */
function convertStep(step: Json, notes: Remark[]): Entry[] {
  if (!step.first("actions", "verify", "route", "landmark").exists) {
    const problem = `This step has no "actions" or "verify", as Rondar's do. A Flowcheck file has "suite" at its top.`;
    return [{ problem, position: step.position }];
  }
  const actions = step.get("actions").items();
  const checks = step.get("verify").items();
  const route = step.get("route");
  const landmark = step.get("landmark");
  // Rondar never checks where a step ended. A number in it may be another at the next run.
  const isSteady = (text: Json): boolean => text.type === "string" && !/\d/.test(text.text());
  const isWaitedFor = actions.at(-1)?.get("type").value === "waitForURL";
  const fragment = /#!?\/[^?]*/.exec(step.get("stateAfter").get("url").optionalText() ?? "")?.[0] ?? "";
  const arrival = (): Step[] => [
    ...(isSteady(route) && !isWaitedFor && !/\d/.test(fragment) ? [pathCheck(route.text() + fragment)] : []),
    ...(landmark.get("selector").value === "h1" && isSteady(landmark.get("text")) ? [landmarkCheck(landmark)] : []),
  ];
  return [
    ...actions.flatMap((action, at) =>
      entriesFor(action, () => convertAction(action, actions[at - 1], actions[at + 1], notes)),
    ),
    ...(checks.length > 0 ? convertChecks(checks, "flow", notes) : entriesFor(step, arrival)),
  ];
}

function convertAction(action: Json, before: Json | undefined, after: Json | undefined, notes: Remark[]): Step[] {
  const type = action.get("type").text();
  const selector = action.get("selector");
  const value = action.get("value");
  switch (type) {
    case "click": {
      const opens =
        after?.get("type").value === "select" && after.first("triggerSelector", "selector").value === selector.value;
      const focuses = after?.get("type").value === "fill" && isSameElement(action, after) && !isToggle(after);
      return opens || focuses ? [] : [{ kind: "click", target: clickTarget(selector, action.get("text")) }];
    }
    case "hover":
      return [{ kind: "hover", target: clickTarget(selector, action.get("text")) }];
    case "fill":
      if (isToggle(action)) return isSameElement(action, before) ? [] : [{ kind: "click", target: targetOf(selector) }];
      if (/^select\b/.test(selector.text()))
        return [{ kind: "select", target: fieldTarget(action, "dropdown"), value: typedValue(value) }];
      return [fillStep(fieldTarget(action), typedValue(value))];
    case "select":
      return [convertSelect(action)];
    case "submit":
      return submitSteps(action, before);
    case "press": {
      if (action.get("_autoInserted").value) return [{ kind: "dismiss" }];
      return [
        { kind: "press", key: action.get("key").text(), ...(selector.exists && { target: fieldTarget(action) }) },
      ];
    }
    case "waitForURL":
      if (/\/[^/]*\d/.test(value.text()))
        notes.push({
          message: `${value.text()} may hold the id of a record, which must then be the same at each run.`,
          position: value.position,
        });
      // An address that the app passed through on its way to the next one may be gone before anyone looks.
      return after?.get("type").value === "waitForURL" ? [] : [pathCheck(value.text())];
    default:
      return action.refuse(`Rondar has no action "${type}", and skips it.`);
  }
}

/** By its text: Rondar's position is always 1 for a native dropdown, and counts the whole page's options for others. */
function convertSelect(action: Json): Step {
  const trigger = action.get("triggerSelector");
  const selectors = [action.get("selector"), ...action.get("selectorFallbacks").items()];
  // A custom option's `value` may be its `data-value`, which is not shown.
  const shown = selectors.map((one) => /:has-text\((["'])(.+)\1\)$/.exec(one.optionalText() ?? "")?.[2]).find(Boolean);
  const recorded = action.get("value").optionalText() ? typedValue(action.get("value")) : undefined;
  const value = shown && !recorded?.startsWith("$") ? escapeTemplate(shown) : recorded;
  const choice = value
    ? { value }
    : { position: action.get("position").number() || action.get("position").fail("a number from 1") };
  if (trigger.exists) return { kind: "select", target: clickTarget(trigger, action.get("triggerText")), ...choice };
  if (action.get("triggerText").optionalText())
    return { kind: "select", target: named(action.get("triggerText").text()), ...choice };
  const isNative =
    /^(?:select\b[^\s>]*|#[\w-]+|\[[^\]]+\])$/.test(action.get("selector").text()) &&
    !shown &&
    !/\[(?:data-value|role)/.test(action.get("selector").text());
  return { kind: "select", ...(isNative && { target: fieldTarget(action, "dropdown") }), ...choice };
}

/** The recorder gives a checkbox or a radio button as a `fill`, with its value. */
function isToggle(action: Json): boolean {
  return action.get("value").value === "on" || /type=["']?(?:checkbox|radio)/.test(`${action.get("selector").value}`);
}

function typesCredentials(flow: Json): boolean {
  const actions = flow
    .get("steps")
    .items()
    .flatMap((step) => step.get("actions").items());
  return actions.some(
    (action) =>
      action.get("type").value === "fill" &&
      (/\$(?:EMAIL|PASSWORD)/.test(`${action.get("value").value}`) ||
        /email|password/i.test(`${action.get("field").value}`)),
  );
}
