/** From the API calls in a trace to actions. A call that only reads the page, or sets up the test, is not an action. */
import { basename } from "node:path";
import * as z from "zod/mini";
import { queryFromSelector } from "../../../importers/playwright-selector.js";
import type { RecordedAction, RecordedSession } from "../../../recording/events/recorded-action.js";
import { TabSteps } from "../../../recording/events/tab-steps.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { type SecretVariables, secretNameFor } from "../../../support/secrets.js";
import { stepsFromExpect } from "./expect-steps.js";
import type { Trace, TraceCall } from "./read-trace.js";

type PartialAction = Partial<RecordedAction> & { verb: string };

const text = z.optional(z.string());
const paramsSchema = z.object({
  selector: text,
  source: text,
  target: text,
  url: text,
  value: text,
  text,
  key: text,
  button: text,
  state: text,
  promptText: text,
  clickCount: z.optional(z.number()),
  waitTimeout: z.optional(z.number()),
  modifiers: z.optional(z.array(z.string())),
  localPaths: z.optional(z.array(z.string())),
  payloads: z.optional(z.array(z.object({ name: z.string() }))),
  options: z.optional(
    z.array(z.object({ label: text, value: text, valueOrLabel: text, index: z.optional(z.number()) })),
  ),
});

const ON_ELEMENT = new Map(
  Object.entries({
    click: "Click",
    dblclick: "Double-click",
    rightclick: "Right-click",
    hover: "Hover",
    focus: "Focus",
    check: "Check",
    uncheck: "Uncheck",
  }),
);
const HISTORY = new Map(Object.entries({ goBack: "back", goForward: "forward", reload: "reload" } as const));
const UNSUPPORTED =
  /^(?:mouse(?:Click|Down|Wheel)|touchscreenTap|keyboardDown|dispatchEvent|setContent|blur|selectText)$/;

export function actionsFromCalls(trace: Trace, secrets: SecretVariables): RecordedSession {
  if (trace.calls.length > 0 && trace.calls.every(({ method }) => method === "tracingGroup"))
    return actionsFromSentences(trace);
  const tabs = new TabSteps();
  const actions: RecordedAction[] = [];
  let startUrl: string | undefined;
  let openedByCall = false;
  const seen = new Set<number>();
  for (const call of trace.calls) {
    const tab = call.pageId ? trace.pageIds.indexOf(call.pageId) + 1 : undefined;
    if (call.method === "newPage") openedByCall = true;
    if (call.className === "Page" && call.method === "close" && tab) tabs.closed(tab, false);
    const meaning = meaningOf(call, trace, secrets);
    if (!meaning) continue;
    const opening = tab && !seen.has(tab) ? tabs.opened(tab, openedByCall) : [];
    if (tab) seen.add(tab);
    openedByCall = false;
    const { startMs, endMs, error } = call;
    const action = { url: call.url ?? actions.at(-1)?.url, startMs, endMs, tab, error, ...meaning };
    if (action.url?.startsWith("http")) startUrl ??= action.url;
    const problem = meaning.steps ? undefined : "Haiku has no words for this call or its selector";
    actions.push({ ...action, problem, steps: [...opening, ...tabs.enter(tab), ...(meaning.steps ?? [])] });
  }
  return { startUrl, actions };
}

/** Haiku's own traces have one group for each sentence, and no calls. */
function actionsFromSentences({ calls }: Trace): RecordedSession {
  const actions = calls.map(({ title = "", url, startMs, endMs, error }): RecordedAction => {
    return { verb: title, sentence: title, url, startMs, endMs, error, steps: [] };
  });
  return { startUrl: actions.find(({ url }) => url?.startsWith("http"))?.url, actions };
}

function meaningOf(call: TraceCall, trace: Trace, secrets: SecretVariables): PartialAction | undefined {
  const params = paramsSchema.safeParse(call.params).data ?? {};
  const selector = params.selector ?? params.source;
  const target = selector === undefined ? undefined : queryFromSelector(selector);
  const on = (
    verb: string,
    steps: (target: Query) => Step[] | undefined,
    more: Partial<PartialAction> = {},
  ): PartialAction => {
    return { verb, selector, quoted: target?.name?.text, steps: target && steps(target), ...more };
  };
  let method = call.method === "tap" ? "click" : call.method;
  if (method === "click" && params.button === "right") method = "rightclick";
  if (method === "click" && params.clickCount === 2) method = "dblclick";

  const verb = ON_ELEMENT.get(method);
  const modifiers = method === "click" && params.modifiers?.length ? { modifiers: params.modifiers } : {};
  if (verb) return on(verb, (target) => [{ kind: method, target, ...modifiers } as Step]);
  const history = HISTORY.get(method);
  if (history) return { verb: "Navigate", detail: history, steps: [{ kind: history }] };
  if (UNSUPPORTED.test(method)) return { verb: call.title ?? method, selector };
  switch (method) {
    case "goto": {
      const { url: asked = "" } = params;
      const url = URL.canParse(asked, trace.baseUrl) ? new URL(asked, trace.baseUrl).href : asked;
      return { verb: "Navigate to", detail: url, url, steps: [{ kind: "goto", url }] };
    }
    case "fill":
    case "type":
    case "keyboardType":
    case "keyboardInsertText": {
      const typed = params.value ?? params.text;
      if (typed === undefined) return on("Type", () => undefined);
      if (typed === "") return on("Clear", (target) => [{ kind: "clear", target }]);
      const names =
        selector
          ?.split(">>")
          .at(-1)
          ?.match(/[\w -]+/g) ?? [];
      const name = secretNameFor(names, trace.passwords.has(typed));
      const secret = name && secrets.nameOf(typed, name);
      const step: Step = {
        kind: "fill",
        value: secret ? `\${${secret}}` : typed,
        ...(method !== "fill" && { append: true }),
      };
      const shown = { verb: secret ? "Fill password" : "Type", quoted: secret ? undefined : typed, secret };
      return call.className === "Page"
        ? { ...shown, steps: [step] }
        : on("Type", (target) => [{ ...step, target }], shown);
    }
    case "press":
      return on("Press", (target) => [{ kind: "press", key: params.key ?? "", target }], {
        quoted: undefined,
        detail: params.key,
      });
    case "keyboardPress":
      return { verb: "Press", detail: params.key, steps: [{ kind: "press", key: params.key ?? "" }] };
    case "selectOption": {
      const choices = (params.options ?? []).map(({ label, index, value, valueOrLabel = value ?? "" }) =>
        index === undefined
          ? { value: label ?? trace.optionLabels.get(valueOrLabel) ?? valueOrLabel }
          : { position: index + 1 },
      );
      const choose = (target: Query): Step[] =>
        choices.map((choice, at) => ({ kind: "select", target, ...choice, ...(at > 0 && { add: true }) }));
      return on("Select", choose, { quoted: choices.map(({ value, position }) => value ?? `#${position}`).join(", ") });
    }
    case "setInputFiles": {
      const files = params.localPaths?.map((path) => basename(path)) ?? params.payloads?.map(({ name }) => name) ?? [];
      return on("Upload", (target) => (files.length > 0 ? [{ kind: "upload", target, files }] : undefined), {
        quoted: files.join(", "),
      });
    }
    case "dragAndDrop": {
      const to = queryFromSelector(params.target ?? "");
      return on("Drag", (target) => to && [{ kind: "drag", target, to }]);
    }
    case "accept":
    case "dismiss": {
      const step: Step = { kind: "dialog", action: method, ...(params.promptText && { value: params.promptText }) };
      return { verb: method === "accept" ? "Accept dialog" : "Dismiss dialog", steps: [step] };
    }
    case "waitForSelector": {
      if (params.state === "attached") return undefined;
      const negated = params.state === "hidden" || params.state === "detached";
      return on("Wait for", (target) => [
        { kind: "wait", condition: { is: "visible", target }, ...(negated && { negated }) },
      ]);
    }
    case "waitForTimeout": {
      const ms = params.waitTimeout;
      return ms ? { verb: "Wait", detail: `${ms} ms`, steps: [{ kind: "wait", ms }] } : undefined;
    }
    case "expect": {
      const detail = `${call.params.isNot ? "not " : ""}${String(call.params.expression).replaceAll(".", " ")}`;
      return on("Expect", () => undefined, { detail, steps: stepsFromExpect(call.params, target) });
    }
    default:
      return undefined;
  }
}
