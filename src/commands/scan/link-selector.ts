/** How a scenario finds the link to a record's page without knowing its id. */

import { isId, routeOf } from "../../recording/web/stable-parts.js";
import type { Selector } from "../../steps/query.js";
import type { Link } from "./links.js";
import type { Routes } from "./routes.js";

const MOST_EXCLUSIONS = 6;

/** A selector that matches the links to this route, and none of the page's other `links`. */
export function selectorFor(link: Link, links: readonly Link[], routes: Routes): Selector | undefined {
  const { written } = link;
  const folded = routes.patternOf(link.url).split("/");
  const slugs = routeOf(link.url)
    .split("/")
    .filter((_, at) => folded[at] === ":id");
  const isOpen = (token: string): boolean => isId(token) || slugs.includes(token);
  const tokensOf = (href: string): string[] => href.split(/([/?&=#])/);
  const fixedPartsOf = (href: string): string[] =>
    tokensOf(href)
      .map((token) => (isOpen(token) ? "\n" : token))
      .join("")
      .split("\n");
  const [start = "", ...rest] = fixedPartsOf(written);
  const end = rest.pop();
  if (/['\\]/.test(written)) return undefined;
  if (end === undefined) return { kind: "css", value: `a${test("", written)}` };

  // CSS cannot tell /notes/7 from a /notes/tags or a /notes/7/delete that is added later. XPath can, outside shadow roots.
  const isNumbered = tokensOf(written).every((token) => !isOpen(token) || /^\d+$/.test(token));
  if (end.length < 2 && isNumbered && !link.inShadowRoot) {
    const bare = written.replace(/\d/g, "");
    return { kind: "xpath", value: `//a[translate(@href,'0123456789','')='${bare}' and @href!='${bare}']` };
  }
  const middles = rest.filter((part) => part.length > 1);
  const key = routes.keyOf(link.url);
  const fits = (href: string): boolean =>
    href.startsWith(start) && href.endsWith(end) && middles.every((part) => href.includes(part));
  const others = links.filter(
    (one) => fits(one.written) && (!one.url.startsWith("http") || routes.keyOf(one.url) !== key),
  );
  const exclusions = new Set(
    others.map((other) => {
      const mark = fixedPartsOf(other.written)
        .slice(1)
        .findLast((part) => part.length > 1 && !written.includes(part));
      return `:not(${mark ? test("*", mark) : test("", other.written)})`;
    }),
  );
  const isQuotable = others.every((other) => !/['\\]/.test(other.written));
  if ((start + end).length < 2 || exclusions.size > MOST_EXCLUSIONS || !isQuotable) return undefined;
  const tests = [start && test("^", start), ...middles.map((part) => test("*", part)), end && test("$", end)];
  return { kind: "css", value: `a${tests.join("")}${[...exclusions].join("")}` };
}

function test(how: string, text: string): string {
  return `[href${how}='${text}']`;
}
