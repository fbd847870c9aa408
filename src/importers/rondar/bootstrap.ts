/** `QA_INIT_BOOTSTRAP.json`, and the sign-in that Rondar does by itself without one. */
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { escapeTemplate } from "../../support/template.js";
import { presenceOf } from "../checks.js";
import {
  type Draft,
  type Entry,
  entriesFor,
  entryIf,
  fillStep,
  localAddress,
  originOf,
  type Remark,
} from "../draft.js";
import { type Json, readJson } from "../json.js";
import { writeDraft } from "../write-draft.js";
import { landmarkCheck, pathCheck } from "./checks.js";
import { clickTarget, fieldTarget, isSameElement, submitSteps, typedValue } from "./targets.js";

export interface Bootstrap {
  /** The origin that it was recorded on. */
  url: string | undefined;
  /** The lines of a scenario that signs in. */
  sentences: string[];
  problems: Remark[];
  /** The values of passwords that the file held in the open, by the names that the sentences use. */
  secrets: Record<string, string>;
}

export function readBootstrap(path: string): Bootstrap {
  const draft = convertBootstrap(readJson(path));
  const { text, problems, secrets } = writeDraft({ ...draft, settings: {} });
  const sentences = text.slice(text.indexOf("# Sign in\n")).trimEnd().split("\n").slice(1);
  return { url: draft.settings.url, sentences, problems, secrets };
}

export function convertBootstrap(root: Json): Draft {
  const scenario = { name: "Sign in", position: root.position, entries: bootstrapEntries(root, "whole") };
  return { settings: { url: bootstrapOrigin(root) }, scenarios: [scenario], notes: [] };
}

export function bootstrapOrigin(root: Json): string | undefined {
  return originOf(root.get("baseUrl").optionalText());
}

/** The `sign-in` part ends at the first navigation. Rondar passes over a step that fails after it. */
export function bootstrapEntries(root: Json, part: "whole" | "sign-in"): Entry[] {
  const all = root.get("steps").items();
  if (all.length === 0) root.get("steps").fail("a list of at least one step");
  const origin = bootstrapOrigin(root);
  const address = (url: Json): string => localAddress(url.text(), origin);
  const typed = all.findIndex((step) => step.get("type").value === "input");
  const arrival = all.findIndex((step, index) => index > typed && step.get("type").value === "navigation");
  const steps = part === "sign-in" && arrival >= 0 ? all.slice(0, arrival + 1) : all;

  const convert = (step: Json, index: number): (Step | Entry)[] => {
    const type = step.get("type").text();
    const [before, after] = [steps[index - 1], steps[index + 1]];
    const act = (one: Step & { target?: Query }): (Step | Entry)[] =>
      arrival >= 0 && index > arrival && one.target ? [ifVisible(one.target, [one], step)] : [one];
    if (type === "navigation") {
      const url = address(step.get("url"));
      if (index !== arrival || typed < 0) return [{ kind: "goto", url: escapeTemplate(url) }];
      // Of a chain of redirects, only the last address can be waited for.
      const last = all.slice(index).find((_one, at) => all[index + at + 1]?.get("type").value !== "navigation") ?? step;
      return [pathCheck(address(last.get("url")).replace(/\?.*/, ""))];
    }
    if (type === "submit")
      return arrival >= 0 && index > arrival && before?.get("type").value === "navigation"
        ? []
        : submitSteps(step, before);
    if (type === "input") return act(fillStep(fieldTarget(step), typedValue(step.get("value"))));
    if (type === "select")
      return act({ kind: "select", target: fieldTarget(step, "dropdown"), value: typedValue(step.get("value")) });
    if (type !== "click") return step.refuse(`A bootstrap has no step of the type "${type}".`);
    if (after?.get("type").value === "input" && isSameElement(step, after)) return [];
    return act({ kind: "click", target: clickTarget(step.get("selector"), step.get("text")) });
  };
  const isRedirect = (index: number): boolean =>
    arrival >= 0 &&
    index > arrival &&
    steps.slice(arrival, index + 1).every((one) => one.get("type").value === "navigation");

  const [base, route, landmark] = [root.get("baseUrl"), root.get("finalRoute"), root.get("finalLandmark")];
  const isWhole = steps === all;
  return [
    ...entriesFor(base, () =>
      steps[0]?.get("type").value === "navigation"
        ? []
        : [{ kind: "goto", url: base.exists ? escapeTemplate(address(base)) : "/" }],
    ),
    ...steps.flatMap((step, index) => (isRedirect(index) ? [] : entriesFor(step, () => convert(step, index)))),
    ...entriesFor(route, () =>
      isWhole && route.exists && arrival !== all.length - 1 ? [pathCheck(route.text())] : [],
    ),
    ...entriesFor(landmark, () => (isWhole && landmark.exists ? [landmarkCheck(landmark)] : [])),
  ];
}

/** Rondar's variables are empty when they are not given, and it then signs nobody in. */
export const OPTIONAL_CREDENTIALS = { EMAIL: "", PASSWORD: "" };

export function automaticSignIn(route: string, source: Json): Entry[] {
  const { position } = source;
  const password: Query = { selector: { kind: "css", value: "input[type=password]" } };
  const user: Query = {
    anyOf: ["email", "username"].map((text) => ({ name: { text, quoted: false }, role: "field" })),
  };
  const steps: Step[] = [
    { kind: "fill", target: user, value: "$EMAIL" },
    { kind: "fill", target: password, value: "$PASSWORD" },
    { kind: "press", key: "Enter" },
    { kind: "wait", condition: { is: "visible", target: password }, negated: true },
  ];
  const body = [
    { step: { kind: "goto", url: escapeTemplate(route) } as const, position },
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

function ifVisible(target: Query, steps: readonly Step[], source: Json): Entry {
  return entryIf(presenceOf(target, source.get("selector")), steps, source);
}
