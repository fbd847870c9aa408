import * as z from "zod/mini";
import type { ElementState } from "../../../english/qualities.js";
import { quoted, verify } from "../../../importers/checks.js";
import { literalOf } from "../../../importers/playwright-selector.js";
import type { Condition, TextMatch } from "../../../steps/checks.js";
import type { Query, Wording } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";

const flag = z.optional(z.boolean());
const expected = z.object({
  string: z.optional(z.string()),
  regexSource: z.optional(z.string()),
  matchSubstring: flag,
  ignoreCase: flag,
  regexFlags: z.optional(z.string()),
});
const paramsSchema = z.object({
  expression: z.string(),
  expressionArg: z.optional(z.unknown()),
  expectedText: z.optional(z.array(expected)),
  expectedNumber: z.optional(z.number()),
  expectedValue: z.optional(z.unknown()),
  isNot: flag,
});

const STATES: Record<string, [state: ElementState, denied: boolean]> = {
  "to.be.enabled": ["enabled", false],
  "to.be.disabled": ["enabled", true],
  "to.be.checked": ["checked", false],
  "to.be.unchecked": ["checked", true],
  "to.be.focused": ["focused", false],
  "to.be.empty": ["empty", false],
  "to.be.editable": ["editable", false],
  "to.be.readonly": ["editable", true],
};

/** The checks that say what one of Playwright Test's assertions says, if there are such. */
export function stepsFromExpect(params: unknown, target: Query | undefined): Step[] | undefined {
  const { data } = paramsSchema.safeParse(params);
  if (!data) return undefined;
  const { expression, expectedText = [], expectedNumber, isNot = false } = data;
  const check = (condition: Condition, denied = false): Step[] => [verify(condition, isNot !== denied)];
  const text = expectedText.length === 1 && expectedText[0] ? textOf(expectedText[0]) : undefined;
  if (expression === "to.have.url") return text && check({ is: "url", ...text });
  if (expression === "to.have.title") return text && check({ is: "title", ...text });
  if (!target) return undefined;

  const state = Object.hasOwn(STATES, expression) ? STATES[expression] : undefined;
  if (state) {
    const wantsCleared = JSON.stringify(data.expectedValue ?? "").includes('"k":"checked","v":{"b":false}');
    return check({ is: "state", target, state: state[0] }, state[1] || wantsCleared);
  }
  switch (expression) {
    case "to.be.visible":
    case "to.be.hidden":
      return check({ is: "visible", target }, expression === "to.be.hidden");
    case "to.have.count":
      return check({ is: "count", target, comparison: "eq", count: String(expectedNumber) });
    case "to.have.text":
      return text && check({ is: "text", target, ...text });
    case "to.have.value":
      return text && check({ is: "value", target, ...text });
    case "to.have.attribute.value":
      return text && check({ is: "attribute", target, name: String(data.expressionArg), ...text });
    case "to.have.text.array": {
      const texts = expectedText.flatMap((each) => textOf(each) ?? []);
      if (isNot || target.ordinal || texts.length < expectedText.length) return undefined;
      const each = texts.flatMap((one, index) =>
        check({ is: "text", target: { ...target, ordinal: index + 1 }, ...one }),
      );
      return [...check({ is: "count", target, comparison: "eq", count: String(texts.length) }), ...each];
    }
    default:
      return undefined;
  }
}

function textOf(wanted: z.output<typeof expected>): { text: Wording; match: TextMatch } | undefined {
  const { string, regexSource: source, matchSubstring, regexFlags } = wanted;
  if (wanted.ignoreCase || regexFlags?.includes("i")) return undefined;
  if (string !== undefined) return { text: quoted(string), match: matchSubstring ? "contains" : "equals" };
  if (source === undefined) return undefined;
  const whole = /^\^.*\$$/.test(source) ? literalOf(source) : undefined;
  return { text: quoted(whole ?? source), match: whole ? "equals" : "matches" };
}
