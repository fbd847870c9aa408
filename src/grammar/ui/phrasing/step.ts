/** A step as a clause, in lower case and with no full stop. */

import { quote } from "../../../english/quotations.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { phraseCheck } from "./check.js";
import { phraseOrdinal, phraseTarget } from "./query.js";
import { phraseAddress, phraseCode, phraseList, phraseValue, phraseWording, type Style } from "./style.js";

type Of<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

const VERBS = {
  dblclick: "double-click",
  rightclick: "right-click",
  longpress: "long-press",
  hover: "hover over",
  focus: "focus",

  uncheck: "uncheck",
};
const WHOLE_STEPS = {
  back: "go back",
  forward: "go forward",
  reload: "reload the page",
  relaunch: "relaunch the app",
  hidekeyboard: "hide the keyboard",
};

/** `phraseInner` words the steps of a block. */
export function phraseClause(step: Step, style: Style, phraseInner: (step: Step) => string): string {
  const name = (query: Query): string => phraseTarget(query, style);
  const at = (lead: string, query: Query | undefined): string => (query ? ` ${lead} ${name(query)}` : "");
  const body = (steps: readonly Step[]): string => {
    const clauses = steps.map((inner) => ("steps" in inner ? `(${phraseInner(inner)})` : phraseInner(inner)));
    return clauses.length === 0 ? ":" : `, ${clauses.join(", then ")}`;
  };

  switch (step.kind) {
    case "goto":
      if (step.url !== undefined) return `go to ${phraseAddress(step.url, style)}`;
      if (step.page === undefined) return "open the app";
      return style === "explicit" ? `go to the page named ${quote(step.page)}` : `go to the ${quote(step.page)} page`;
    case "click":
      if (step.expands !== undefined) return `${step.expands ? "expand" : "collapse"} ${name(step.target)}`;
      return `click ${name(step.target)}${step.modifiers?.length ? ` while holding ${step.modifiers.join("+")}` : ""}`;
    case "check":
      return `${style === "plain" ? "check" : "tick"} ${name(step.target)}`;
    case "clear":
      return style === "explicit" ? `clear (${name(step.target)})` : `clear ${name(step.target)}`;
    case "dblclick":
    case "rightclick":
    case "longpress":
    case "hover":
    case "focus":
    case "uncheck":
      return `${VERBS[step.kind]} ${name(step.target)}`;
    case "fill":
      return `${step.append ? "append" : "type"} ${phraseValue(step.value, style)}${at(step.append ? "to" : "into", step.target)}`;
    case "select": {
      const option = step.position
        ? `the ${phraseOrdinal(step.position)} option`
        : phraseValue(step.value ?? "", style);
      return `${step.add ? "also " : ""}select ${option}${at(style === "explicit" ? "out of" : "from", step.target)}`;
    }
    case "press": {
      const key = style === "plain" && /^[\w+]+$/.test(step.key) ? step.key : `the ${quote(step.key)} key`;
      return `press ${key}${step.times ? ` ${step.times} time${step.times === 1 ? "" : "s"}` : ""}${at("in", step.target)}`;
    }
    case "upload":
      return `upload ${phraseList(step.files.map(quote))}${at("to", step.target)}`;
    case "drag":
      return `drag ${name(step.target)} onto ${name(step.to)}`;
    case "scroll":
      return `scroll${phraseScroll(step, style)}`;
    case "swipe":
      return `swipe ${step.direction}${at("on", step.target)}${step.until ? ` until ${name(step.until)} is ${style === "explicit" ? "in sight" : "visible"}` : ""}`;
    case "wait": {
      if (!step.condition) return `wait ${phraseDuration(step.ms ?? 0)}`;
      const limit = step.ms === undefined ? "" : ` up to ${phraseDuration(step.ms)}`;
      return `wait${limit} until ${phraseCheck({ ...step, condition: step.condition }, style)}`;
    }
    case "back":
    case "forward":
    case "reload":
    case "relaunch":
    case "hidekeyboard":
      return WHOLE_STEPS[step.kind];
    case "dismiss":
      if (!step.target) return "dismiss any overlay";
      return style === "explicit" ? `dismiss (${name(step.target)})` : `close ${name(step.target)}`;
    case "dialog":
      if (step.action === "dismiss") return "cancel the dialog";
      return step.value === undefined ? "accept the dialog" : `answer the prompt with ${quote(step.value)}`;
    case "tab":
      return phraseTab(step, style);
    case "remember":
      return `remember ${phraseSource(step, style)} as ${quote(step.name)}`;
    case "expect":
      return `verify ${phraseCheck(step, style)}`;
    case "if":
      return `if ${phraseCheck(step, style)}${body(step.steps)}${step.otherwise?.length ? `; otherwise${body(step.otherwise)}` : ""}`;
    case "otherwise":
      return `otherwise${body(step.steps)}`;
    case "foreach": {
      if (!step.values && step.list === undefined) return `for each ${quote(step.name)}:`;
      const over =
        step.list === undefined
          ? phraseList((step.values ?? []).map(quote))
          : `the remembered list ${quote(step.list)}`;
      return `for each ${style === "plain" && /^\w+$/.test(step.name) ? step.name : quote(step.name)} in ${over}${body(step.steps)}`;
    }
    case "run": {
      const args = Object.entries(step.args ?? {}).map(
        ([key, value]) => `${style === "plain" && /^\w+$/.test(key) ? key : quote(key)} = ${quote(value)}`,
      );
      return `run ${quote(step.scenario)}${step.file === undefined ? "" : ` from ${quote(step.file)}`}${args.length > 0 ? ` with ${phraseList(args)}` : ""}`;
    }
    case "script":
      return step.code === "" && style === "plain"
        ? "run JavaScript:"
        : `run JavaScript ${phraseCode(step.code, style)}`;
    case "screenshot":
      return `take a screenshot${step.name === undefined ? "" : ` named ${quote(step.name)}`}`;
    case "goal":
      return `goal: ${style === "plain" && /^[\w ,'-]+$/.test(step.goal) ? step.goal : quote(step.goal)}`;
  }
}

function phraseScroll({ target, direction, to, percent, pixels }: Of<"scroll">, style: Style): string {
  return [
    target && `in ${phraseTarget(target, style)}`,
    direction,
    percent !== undefined && `${percent}%`,
    pixels !== undefined && `${pixels} pixels`,
    to && (typeof to === "string" ? `to the ${to}` : `to ${phraseTarget(to, style)}`),
  ]
    .filter(Boolean)
    .map((part) => ` ${part}`)
    .join("");
}

function phraseTab({ action, which, url }: Of<"tab">, style: Style): string {
  if (action === "open") return url === undefined ? "open a new tab" : `open ${phraseAddress(url, style)} in a new tab`;
  const verb = action === "close" ? "close" : "switch to";
  if (which === undefined) return `${verb} the ${action === "close" ? "current" : "new"} tab`;
  if (typeof which === "object") return `${verb} the tab titled ${phraseWording(which, "quoted")}`;
  return `${verb} the ${typeof which === "number" ? phraseOrdinal(which) : which} tab`;
}

function phraseSource({ what, target = {}, value = "" }: Of<"remember">, style: Style): string {
  if (what === "literal") return quote(value);
  if (what === "url" || what === "title") return what === "url" ? "the URL" : "the page title";
  if (what === "number") return `the number in ${phraseTarget(target, style)}`;
  return `the ${what === "count" ? "number" : what} of ${phraseTarget(target, style, what === "list" || what === "count")}`;
}

function phraseDuration(ms: number): string {
  return ms > 0 && ms % 1000 === 0 ? `${ms / 1000} second${ms === 1000 ? "" : "s"}` : `${ms} ms`;
}
