/** A check as a statement. */

import { quote } from "../../../english/quotations.js";
import type { Check, Comparison, Condition, HealthConcern, TextMatch } from "../../../steps/checks.js";
import type { Wording } from "../../../steps/query.js";
import { phraseTarget } from "./query.js";
import { phraseCode, phraseList, phraseWording, type Style } from "./style.js";

const MATCHES: Record<TextMatch, [holds: string, fails: string]> = {
  contains: ["contains", "does not contain"],
  equals: ["is", "is not"],
  startsWith: ["starts with", "does not start with"],
  endsWith: ["ends with", "does not end with"],
  matches: ["matches the pattern", "does not match the pattern"],
};
const BOUNDS: Record<Comparison, string> = {
  eq: "",
  gt: "more than ",
  gte: "at least ",
  lt: "less than ",
  lte: "at most ",
};
const CONCERNS: Record<HealthConcern, string> = {
  js: "JavaScript errors",
  hydration: "hydration errors",
  console: "console errors",
  alerts: "error alerts",
  requests: "failed requests",
};

export function phraseCheck({ condition, negated }: Check, style: Style): string {
  const is = negated ? "is not" : "is";
  const has = negated ? "does not have" : "has";
  const isPlain = style !== "explicit";
  const say = (text: Wording): string => phraseWording(text, style);
  const saying = (text: Wording | undefined, lead: string): string => (text ? ` ${lead} ${say(text)}` : "");
  const compare = (text: Wording, match: TextMatch): string => `${MATCHES[match][negated ? 1 : 0]} ${say(text)}`;
  const target = "target" in condition && condition.target ? phraseTarget(condition.target, style) : "";

  switch (condition.is) {
    case "text":
      if (condition.tone) {
        return `the ${condition.tone} message ${say(condition.text)}${target && ` in ${target}`} ${is} visible`;
      }
      if (isPlain && condition.match === "contains") {
        return target ? `${target} ${compare(condition.text, "contains")}` : `${say(condition.text)} ${is} visible`;
      }
      return `the text of ${target || "the page"} ${compare(condition.text, condition.match)}`;
    case "visible":
      if (condition.tone) return `the ${condition.tone} message ${target} ${is} visible`;
      return `${target} ${is} ${isPlain ? "visible" : "in sight"}`;
    case "state":
      return `${target} ${is} ${condition.state === "readonly" ? "read-only" : condition.state}`;
    case "value":
      return `the value of ${target} ${compare(condition.text, condition.match)}`;
    case "attribute":
      if (!condition.text) return `${target} ${has} the attribute ${quote(condition.name)}`;
      return `the ${quote(condition.name)} attribute of ${target} ${compare(condition.text, condition.match)}`;
    case "count": {
      const [amount, counted] = [
        BOUNDS[condition.comparison] + condition.count,
        phraseTarget(condition.target, style, true),
      ];
      if (style === "plain" && !negated && condition.count !== "1") return `there are ${amount} ${counted}`;
      return `the number of ${counted} ${is} ${amount}`;
    }
    case "number":
      return `the number in ${target} ${is} ${BOUNDS[condition.comparison]}${condition.number}`;
    case "list":
      return `the list of ${phraseTarget(condition.target, style, true)} ${is} the remembered list ${quote(condition.name)}`;
    case "saved":
      return `saved value ${quote(condition.name)} ${compare(condition.text, condition.match)}`;
    case "savedNumber":
      return `the number in saved value ${quote(condition.name)} ${is} ${BOUNDS[condition.comparison]}${condition.number}`;
    case "url":
      return `the URL ${compare(condition.text, condition.match)}`;
    case "title":
      return `the page title ${compare(condition.text, condition.match)}`;
    case "parameter":
      return `the URL ${has} the parameter ${quote(condition.name)}${saying(condition.text, "with value")}`;
    case "page":
      return `${isPlain ? `the ${quote(condition.page)} page` : `the page named ${quote(condition.page)}`} ${is} open`;
    case "toast":
      return `${condition.tone ? `the ${condition.tone}` : "a"} toast${saying(condition.text, "containing")} ${is} shown`;
    case "dialog":
      return `a native dialog${saying(condition.text, "containing")} ${is} shown`;
    case "tab":
      return `a new tab${saying(condition.text, "showing")} ${is} open`;
    case "download":
      if (!condition.content) return `a file${saying(condition.name, "named")} ${is} downloaded`;
      return `the downloaded file${saying(condition.name, "named")} ${compare(condition.content, "contains")}`;
    case "healthy": {
      const ignored = condition.ignore?.length ? `, ignoring ${phraseList(condition.ignore.map(quote))}` : "";
      return `there are no ${phraseList(
        condition.concerns.map((concern) => CONCERNS[concern]),
        "or",
      )}${ignored}`;
    }
    case "loaded":
      return `the page ${is} loaded`;
    case "script":
      return `JavaScript ${phraseCode(condition.code, style)} ${is} true`;
    case "any":
      return phraseAny(condition.conditions, negated === true, style);
    case "all":
      return `both ${condition.checks.map((check) => `(${phraseCheck(check, style)})`).join(" and ")}`;
    case "unverifiable":
      if (style === "plain" && /^[ -~]+$/.test(condition.claim)) return condition.claim;
      return negated
        ? `it is not the case that (by eye ${quote(condition.claim)})`
        : `by eye that ${quote(condition.claim)}`;
  }
}

function phraseAny(conditions: readonly Condition[], negated: boolean, style: Style): string {
  const parts = conditions.map((condition) => phraseCheck({ condition }, style));
  if (style === "plain" && !negated) return `either ${parts.join(" or ")}`;
  const bracketed = parts.map((part) => `(${part})`);
  return negated ? `neither ${bracketed.join(" nor ")}` : `either ${bracketed.join(" or ")}`;
}
