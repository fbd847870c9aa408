/** Flowcheck's nine assertions. */

import type { Check, TextMatch } from "../../steps/checks.js";
import type { Wording } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { absenceOf, codeForText, countChecks, firstOf, presenceOf, quoted, verify, verifyAll } from "../checks.js";
import { type Entry, localAddress } from "../draft.js";
import type { Json } from "../json.js";
import { codeForEquals, codeForPath, convertCode } from "./code.js";
import { type Converter, note, type Place, pick, selectorIn } from "./place.js";

const DELIMITED = /^\/(.+)\/([dgimsuy]*)$/s;

const polled =
  (convert: (fields: Json, place: Place) => Check[]): Converter =>
  (fields, place) =>
    verifyAll(convert(fields, place), fields.get("timeoutMs").number());

const ASSERTIONS: Record<string, Converter> = {
  expectText: polled((fields, place) => {
    const target = selectorIn(fields, place);
    const checks = matchersIn(fields, place).map(
      (matcher): Check => ({ condition: { is: "text", target: firstOf(target), ...matcher } }),
    );
    return checks.length > 0 ? checks : [{ condition: presenceOf(target, fields.get("selector")) }];
  }),
  expectVisible: polled((fields, place) => {
    const target = selectorIn(fields, place);
    return [
      fields.get("visible").flag() === false
        ? absenceOf(target, fields.get("selector"))
        : { condition: presenceOf(target, fields.get("selector")) },
    ];
  }),
  expectEnabled: polled((fields, place) => {
    const state = fields.get("enabled").flag() === false ? "disabled" : "enabled";
    return [{ condition: { is: "state", target: firstOf(selectorIn(fields, place)), state } }];
  }),
  expectUrl: polled((fields, place) =>
    requireOne(matchersIn(fields, place), fields).flatMap(({ match, text }): Check[] => {
      const local = quoted(localAddress(text.text, place.suite.origin));
      if (match === "matches") return [{ condition: { is: "url", match, text } }];
      // "Is" passes over a query or a fragment that the expected address lacks, and Flowcheck does not.
      const matches: TextMatch[] =
        match === "equals" ? ["equals", "endsWith"] : [local.text === text.text ? "contains" : "startsWith"];
      return matches.map((one) => ({ condition: { is: "url", match: one, text: local } }));
    }),
  ),
  expectTitle: polled((fields, place) =>
    requireOne(matchersIn(fields, place), fields).map((matcher) => ({ condition: { is: "title", ...matcher } })),
  ),
  expectCount: polled((fields, place) => {
    const target = selectorIn(fields, place);
    const all = fields.get("equals").exists ? ({ equals: "eq" } as const) : ({ min: "gte", max: "lte" } as const);
    const bounds = Object.entries(all).filter(([key]) => fields.get(key).exists);
    if (bounds.length === 0) return [{ condition: presenceOf(target, fields.get("selector")) }];
    return bounds.flatMap(([key, comparison]) =>
      countChecks(target, comparison, place.store.template(fields.get(key)), fields.get("selector"), place.suite.notes),
    );
  }),
  custom: polled((fields, { store }) => {
    const code = convertCode(fields.get("js"), store);
    if (!/\breturn\b/.test(code))
      fields.get("js").refuse("This code returns nothing, so the assertion could never pass.");
    return [{ condition: { is: "script", code } }];
  }),
  expectVar: (fields, place) => checkValue(`variables.${fields.get("path").text()}`, fields, place),
  expectExtract: (fields, place) =>
    checkValue(`variables.${fields.get("from").text()}.${fields.get("field").text()}`, fields, place),
};

export function convertAssertion(source: Json, place: Place): (Step | Entry)[] {
  const [fields, convert] = pick(source, ASSERTIONS, "assertion");
  return convert(fields, place);
}

/** A bare pattern that happens to have a slash at each end must not lose them. */
export function barePattern(template: string): Wording {
  return quoted(/^\/.+\/[imsu]*$/s.test(template) ? `/${template}/` : template);
}

/** Flowcheck heeds only the first of several. Here each must hold. */
function matchersIn(fields: Json, { store }: Place): { match: TextMatch; text: Wording }[] {
  const keys = { equals: "equals", includes: "contains", regex: "matches" } as const;
  return Object.entries(keys).flatMap(([key, match]): { match: TextMatch; text: Wording }[] => {
    if (!fields.get(key).exists) return [];
    const text = store.template(fields.get(key));
    if (match !== "matches") return text === "" && match === "contains" ? [] : [{ match, text: quoted(text) }];
    const [body, flags] = splitPattern(text, fields.get(key));
    return [{ match, text: flags ? quoted(`/${body}/${flags}`) : barePattern(body) }];
  });
}

function splitPattern(template: string, source: Json): [body: string, flags: string] {
  const [, body = template, flags = ""] = DELIMITED.exec(template) ?? [];
  try {
    new RegExp(body.replace(/\$\{[^}]*\}/g, "x"), flags);
  } catch {
    source.fail("a valid regular expression");
  }
  return [flags.includes("y") ? `^(?:${body})` : body, flags.replace(/[dgy]/g, "")];
}

function requireOne<T>(matchers: T[], fields: Json): T[] {
  return matchers.length > 0
    ? matchers
    : fields.refuse("This assertion has no equals, includes or regex, so it checks nothing.");
}

function checkValue(path: string, fields: Json, place: Place): Step[] {
  const { store } = place;
  const value = codeForPath(path, fields, store);
  const binding = store.bindings.get(path) ?? (/^vars\.\w+$/.test(value) ? store.find(path, fields) : undefined);
  const [type, equals] = [fields.get("type"), fields.get("equals")];
  const comparesText = (equals.type ?? "string") === "string" && !fields.get("includes").exists && !type.exists;
  // A sentence takes "3.0" for "3" and wants whole words, so numbers and parts of a text are checked by code.
  const mayBeNumber = /^[-\d.]+$|\{\{/.test(`${equals.value}`);
  if (binding && "name" in binding && binding.kind === "string" && comparesText && !mayBeNumber) {
    const matchers = matchersIn(fields, place);
    if (matchers.length > 0) return matchers.map((matcher) => verify({ is: "saved", name: binding.name, ...matcher }));
  }
  // A variable's own text is its JSON where it is not a string.
  const text =
    /^(?:Number\(|\()?(vars(?:\.\w+|\["[^"]+"\]))(?:\)|\.split\(", "\)| === "true"\))?$/.exec(value)?.[1] ??
    `[${value}].map((one) => (typeof one === "string" ? one : JSON.stringify(one)))[0]`;
  const [includes, regex] = [fields.get("includes"), fields.get("regex")];
  const claims: string[] = [];
  if (type.exists)
    claims.push(
      type.value === "array" ? `Array.isArray(${value})` : `typeof ${value} === ${JSON.stringify(type.text())}`,
    );
  if (equals.type !== undefined) claims.push(codeForEquals(value, store.fixed(equals)));
  if (includes.exists) claims.push(`${text}.includes(${codeForText(store.template(includes))})`);
  if (regex.exists) {
    const [body, flags] = splitPattern(store.template(regex), regex);
    claims.push(`new RegExp(${codeForText(body)}, "${flags}").test(${text})`);
  }
  if (claims.length === 0) note(place, fields, "This assertion checked nothing. It now checks that there is a value.");
  return (claims.length > 0 ? claims : [`${value} !== undefined`]).map((code) => verify({ is: "script", code }));
}
