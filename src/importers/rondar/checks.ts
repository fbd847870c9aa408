/** The checks in Rondar's `verify` and `health.checks`. */

import type { HealthConcern } from "../../steps/checks.js";
import type { Step } from "../../steps/steps.js";
import { escapePattern } from "../../support/pattern.js";
import { escapeTemplate } from "../../support/template.js";
import { absenceOf, countChecks, firstOf, quoted, targetOf, verify, verifyAll } from "../checks.js";
import { type Entry, entriesFor, type Remark } from "../draft.js";
import type { Json } from "../json.js";

const CONCERNS = new Map<string, HealthConcern[]>([
  ["no_js_errors", ["js"]],
  ["no_console_errors", ["console"]],
  ["no_error_alerts", ["alerts"]],
  ["no_errors", ["js", "alerts"]],
  ["no_request_failures", ["requests"]],
]);

/** In a flow, either of the two checks for errors covers both kinds. */
export function convertChecks(checks: readonly Json[], place: "flow" | "health", notes: Remark[]): Entry[] {
  return checks.flatMap((check) => entriesFor(check, () => convertCheck(check, place, notes)));
}

export function pathCheck(path: string): Step {
  return verify({ is: "url", match: "equals", text: quoted(escapeTemplate(path)) });
}

export function landmarkCheck(landmark: Json): Step {
  const selector = landmark.get("selector");
  const text = landmark.get("text").optionalText()?.trim() ?? "";
  if (selector.text() === "title") {
    return text
      ? verify({ is: "title", match: "contains", text: quoted(escapeTemplate(text)) })
      : landmark.get("text").fail("a text");
  }
  const target = targetOf(selector);
  // For `data-page` and `data-testid`, Rondar stores the attribute's value as the text.
  const css = selector.text();
  const isAttributeValue = /^\[data-(?:page|testid)\b/.test(css) && (css.includes(text) || !css.includes("="));
  if (text === "" || isAttributeValue) return verify({ is: "visible", target });
  // Rondar runs the texts of an element's children together: "PendingSort".
  const pieces = text.split(/(?<=\p{Ll})(?=[\p{Lu}\d])/u);
  const wording = quoted(escapeTemplate(pieces.length > 1 ? pieces.map(escapePattern).join(" ?") : text));
  const match = pieces.length > 1 ? "matches" : "contains";
  return verify({ is: "text", target: firstOf(target), match, text: wording });
}

function convertCheck(check: Json, place: "flow" | "health", notes: Remark[]): Step[] {
  const type = check.get("type").text();
  const concerns =
    place === "flow" && /^no_(?:js|console)_errors$/.test(type) ? (["js", "console"] as const) : CONCERNS.get(type);
  if (concerns) return [verify({ is: "healthy", concerns: [...concerns] })];
  const text = () => quoted(escapeTemplate(check.first("value", "text").text()));
  const target = () => targetOf(check.get("selector"));
  switch (type) {
    case "url_is":
      return [pathCheck(check.get("value").text())];
    case "landmark_visible":
      return [landmarkCheck(check)];
    case "text_visible":
      return [verify({ is: "text", match: "equals", text: text() })];
    case "text_appeared":
      return [verify({ is: "text", match: "contains", text: text() })];
    case "toast_contains":
      return [verify({ is: "toast", text: text() })];
    case "toast_appeared":
      return [verify({ is: "toast", ...(check.first("value", "text").exists && { text: text() }) })];
    case "element_exists":
    case "element_present":
    case "element_appeared":
    case "custom_selector_visible":
      return [verify({ is: "visible", target: target() })];
    case "element_gone":
      return verifyAll(countChecks(target(), "eq", "0", check.get("selector"), notes));
    case "custom_selector_hidden":
      return verifyAll([absenceOf(target(), check.get("selector"))]);
    default:
      return check.refuse(`The check "${type}" has no equal in Haiku. Write what it should verify.`);
  }
}
