/** `no JavaScript errors or failed requests, ignoring "favicon"` */

import { meanings, words } from "../../../english/lexicon.js";
import { ON_THE_PAGE } from "../../../english/places.js";
import type { Span } from "../../../english/tokens.js";
import type { Check, HealthConcern } from "../../../steps/checks.js";
import { quotedText, readEach } from "../syntax/span.js";

export const ALL_CONCERNS: readonly HealthConcern[] = ["js", "hydration", "console", "alerts", "requests"];

const CONCERNS = meanings<HealthConcern>({
  js: "uncaught/unhandled? javascript/js/script/page/runtime error/errors/exceptions | uncaught/unhandled errors/exceptions | javascript/js",
  hydration: "react? hydration error/errors/mismatches?",
  console: "browser? console error/errors? | error/errors in/on the? browser? console",
  alerts: "error alerts",
  requests:
    "failed/failing/broken network/http/api? request/requests/calls | network/http/server/5xx errors/failures | http 5xx errors/responses?",
});
const JOINS = words(",? and/or/nor no? | , no?");
const IGNORING = words(",? ignoring | ,? except for? | ,? apart from | ,? other than | ,? excluding");

/** The concerns that a denied noun phrase lists. */
export function readConcerns(span: Span): HealthConcern[] | undefined {
  const body = ON_THE_PAGE.trim(span);
  if (body.length < 2) return undefined;
  return readEach(JOINS.split(body), (item) => CONCERNS.whole(item));
}

export function cutIgnored(span: Span): { rest: Span; ignore: string[] } | undefined {
  const inner = span.at(-1)?.inner;
  return IGNORING.find(inner ? [...span.slice(0, -1), ...inner] : span, (rest, right) => {
    const ignore = readEach(JOINS.split(right), quotedText);
    return ignore && { rest, ignore };
  });
}

export function ignoring(check: Check | undefined, ignore: string[]): Check | undefined {
  return check?.condition.is === "healthy" ? { condition: { ...check.condition, ignore } } : undefined;
}
