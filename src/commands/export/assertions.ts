/** A check as web-first assertions. */

import { findPage, foldPageName, isHome } from "../../engine/ui/address.js";
import type { ElementState } from "../../english/qualities.js";
import type { Check, Comparison, Condition } from "../../steps/checks.js";
import type { Query } from "../../steps/query.js";
import { escapePattern } from "../../support/pattern.js";
import type { LocatorContext, Use } from "./locators.js";
import { scriptArguments } from "./scripts.js";
import { block, cannotExport, literal } from "./source-text.js";

export interface CheckContext extends LocatorContext {
  locate(query: Query, use: Use): string;
  pages: Record<string, string>;
  ignore: readonly string[];
  /** The `expect` to call, which may have a timeout of its own. */
  expect: string;
  timeoutMs: number;
}

/** A branch does not wait for its condition. */
const BRANCH_MS = 500;
const BOUNDS: Record<Comparison, string> = {
  eq: "toBe",
  gt: "toBeGreaterThan",
  gte: "toBeGreaterThanOrEqual",
  lt: "toBeLessThan",
  lte: "toBeLessThanOrEqual",
};
const STATES: Partial<Record<ElementState, string>> = {
  enabled: "toBeEnabled()",
  disabled: "toBeDisabled()",
  checked: "toBeChecked()",
  focused: "toBeFocused()",
  editable: "toBeEditable()",
  readonly: 'toHaveJSProperty("readOnly", true)',
  required: 'toHaveJSProperty("required", true)',
};
/** What these look for may be in a frame. */
const SEARCHES = /^(?:text|visible|count|toast)$/;

export function assertionsFor(check: Check, context: CheckContext): string[] {
  const { condition, negated } = check;
  const isBound = condition.is === "count" && !condition.comparison.startsWith("g");
  const isAbsence = (negated || isBound) && !/^(?:any|saved)/.test(condition.is);
  const isSearch =
    SEARCHES.test(condition.is) &&
    !context.frames &&
    !(condition.is === "text" && (condition.target || condition.match === "contains"));
  // Nothing can be said to be missing from a row that is not there.
  const anchors = isAbsence && "target" in condition ? (condition.target?.relations ?? []) : [];
  return [
    ...(isAbsence ? [`await ${isSearch ? "settledWithoutFrames" : "settled"}(page);`] : []),
    ...anchors.map(
      ({ kind, anchor }) =>
        `await ${context.expect}(${context.locate(anchor, kind === "inside" ? "scope" : "read")}.first()).toBeAttached();`,
    ),
    ...assert(condition, negated === true, context),
  ];
}

/** An expression that tells whether the check holds now. */
export function testFor(check: Check, context: CheckContext): string[] {
  const lines = assertionsFor(check, { ...context, expect: "expect", timeoutMs: BRANCH_MS });
  return block("await holds(page, async (expect) =>", lines, "})");
}

function assert(condition: Condition, negated: boolean, context: CheckContext): string[] {
  const { values, locate, expect } = context;
  const not = negated ? ".not" : "";
  const on = (subject: string, matcher: string): string => `await ${expect}(${subject})${not}.${matcher};`;
  const polled = (subject: string, matcher: string, negation = not): string =>
    `await ${expect}.poll(${subject.includes("await ") ? "async " : ""}() => ${subject})${negation}.${matcher};`;
  const among = (texts: string, pattern = "/(?:)/"): string =>
    polled(texts, `toContainEqual(expect.stringMatching(${pattern}))`);
  const shows = (locator: string): string =>
    negated
      ? `await ${expect}(${locator}).toHaveCount(0);`
      : `await ${expect}(${locator.replace(/\.first\(\)$/, "")}.first()).toBeVisible();`;
  // A negated check must not pass merely because its element is missing.
  const about = (locator: string, line: string): string[] => [
    ...(negated ? [`await ${expect}(${locator}.first()).toBeAttached();`] : []),
    line,
  ];
  const control = (target: Query): string => locate(target, "read");

  switch (condition.is) {
    case "text":
    case "value": {
      const { target, text, match } = condition;
      const pattern = values.pattern(text, match);
      if (!target && match === "contains") return [polled("visibleText(page)", `toMatch(${pattern})`)];
      if (!target)
        return [
          shows(`${context.frames ? "page.frameLocator()" : "page"}.getByText(${pattern}).filter({ visible: true })`),
        ];
      const locator = locate(target, condition.is === "value" && !target.role ? "fill" : "read");
      if (target.role === "field" && condition.is === "value") return [on(locator, `toHaveValue(${pattern})`)];
      const isAny = negated || (!target.name && !target.containing && !target.relations && target.role !== "field");
      const texts = `textsOf(${locator})`;
      return about(
        locator,
        isAny ? among(texts, pattern) : polled(texts, `toEqual([expect.stringMatching(${pattern})])`),
      );
    }
    case "visible":
      // The options of a closed dropdown are not drawn.
      if (!negated && condition.target.role === "option" && condition.target.relations?.[0]?.anchor.role === "dropdown")
        return [on(`${control(condition.target)}.first()`, "toBeAttached()")];
      return [shows(locate(condition.target, negated ? "absence" : "read"))];
    case "state": {
      const { target, state } = condition;
      const isToggle = state === "checked" && !target.role && !target.selector;
      const locator = control(isToggle ? { ...target, role: "switch" } : target);
      const matcher = STATES[state];
      const orRadio = isToggle && target.name && `either(page, ${control({ ...target, role: "radio" })}, ${locator})`;
      if (matcher) return [on(orRadio || locator, matcher)];
      if (state === "expanded" || state === "collapsed")
        return [polled(`isExpanded(${locator})`, `toBe(${state === "expanded"})`)];
      if (state === "loaded") return cannotExport("A check that an image has loaded");
      // Only the markup is read, so an error that is merely drawn beside the field would pass the denial.
      if (state === "invalid" && negated) return cannotExport("A check that a field is not invalid");
      if (state === "invalid") return [polled(`isInvalid(${locator})`, "toBe(true)")];
      if (state === "empty") return about(locator, polled(`textsOf(${locator})`, 'toEqual([""])'));
      const option =
        target.name &&
        (!target.role || target.role === "option") &&
        `page.locator("option", { hasText: ${values.pattern(target.name, "equals")} })`;
      const selectable = option && !target.relations ? `either(page, ${option}, ${locator})` : locator;
      return [polled(`isSelected(${selectable})`, `toBe(${!negated})`, "")];
    }
    case "attribute": {
      const { target, name, text, match } = condition;
      if (name === "class" && text && (match === "contains" || match === "equals"))
        return [on(control(target), `toContainClass(${values.text(text.text)})`)];
      return [
        on(control(target), `toHaveAttribute(${literal(name)}${text ? `, ${values.pattern(text, match, true)}` : ""})`),
      ];
    }
    case "count": {
      const locator = control(condition.target);
      if (locator.includes("await placed(")) cannotExport("A count beside another element");
      const count = values.number(condition.count);
      return [
        condition.comparison === "eq"
          ? on(locator, `toHaveCount(${count})`)
          : polled(`${locator}.count()`, `${BOUNDS[condition.comparison]}(${count})`),
      ];
    }
    case "number": {
      const shown = `numberIn(await textOf(${control(condition.target)}))`;
      return [polled(shown, `${BOUNDS[condition.comparison]}(${values.number(condition.number)})`)];
    }
    case "list":
      return about(
        control(condition.target),
        polled(`itemsOf(${control(condition.target)})`, `toEqual(listIn(${values.reference(condition.name)}))`),
      );
    case "saved":
      return [
        `expect(${values.reference(condition.name)})${not}.toMatch(${values.pattern(condition.text, condition.match)});`,
      ];
    case "savedNumber":
      return [
        `expect(numberIn(${values.reference(condition.name)}))${not}.${BOUNDS[condition.comparison]}(${values.number(condition.number)});`,
      ];
    case "url": {
      const { text, match } = condition;
      if (match === "equals") return [on("page", `toHaveURL(address(${values.text(text.text)}))`)];
      return [on("page", `toHaveURL(addressLike(${values.pattern(text, match, true)}))`)];
    }
    case "parameter": {
      const value = condition.text ? `, ${values.pattern(condition.text, "equals")}` : "";
      return [on("page", `toHaveURL(parameter(${literal(condition.name)}${value}))`)];
    }
    case "page": {
      const path = findPage(condition.page, context.pages) ?? (isHome(condition.page) ? "/" : undefined);
      if (path) return [on("page", `toHaveURL(address(${values.text(path)}))`)];
      return [polled("pageNames(page)", `toContain(${literal(foldPageName(condition.page))})`)];
    }
    case "title":
      return [on("page", `toHaveTitle(${values.pattern(condition.text, condition.match)})`)];
    case "toast":
      return [shows(locate({ role: "toast", containing: condition.text }, "read"))];
    case "dialog":
      return [among("dialogsOf(page)", condition.text && values.pattern(condition.text))];
    case "download": {
      const { name, content } = condition;
      const pattern = name && values.pattern(name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains", true);
      return [among(`downloadsOf(page${content ? `, ${values.pattern(content)}` : ""})`, pattern)];
    }
    case "tab":
      return [among("newTabsOf(page)", condition.text && values.pattern(condition.text, "contains", true))];
    case "healthy": {
      const ignored = [...(condition.ignore ?? []), ...context.ignore].filter((entry) => entry.trim() !== "");
      const patterns = ignored.map((entry) =>
        values.pattern(
          { text: /^\/.+\/[imsu]*$/.test(entry) ? entry : `/${escapePattern(entry)}/i`, quoted: true },
          "matches",
        ),
      );
      const concerns = condition.concerns.map(literal).join(", ");
      return [
        `expect(await faultsOf(page, [${concerns}]${patterns.length > 0 ? `, [${patterns.join(", ")}]` : ""})).toEqual([]);`,
      ];
    }
    case "loaded":
      return negated ? cannotExport("A check that the page has not loaded") : ["await settled(page);"];
    case "script":
      return [
        `await expectInPage(${scriptArguments(condition.code, values)}, { truthy: ${!negated}, timeout: ${context.timeoutMs} });`,
      ];
    case "all":
      return condition.checks.flatMap((check) => assertionsFor(check, context));
    case "any": {
      const each = condition.conditions.map((one) =>
        assertionsFor({ condition: one, ...(negated && { negated }) }, context),
      );
      if (negated) return each.flat();
      const attempts = each.flatMap((lines) => block("(async () =>", lines, "})(),"));
      return ["await Promise.any([", ...attempts.map((line) => line && `  ${line}`), "]);"];
    }
    case "unverifiable":
      return cannotExport("A claim about looks");
  }
}
