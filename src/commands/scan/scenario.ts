/** The health scenario of a route. */

import { decodeAddress } from "../../engine/ui/address.js";
import { phrase } from "../../grammar/ui/phrase.js";
import { verify } from "../../importers/checks.js";
import type { Credentials } from "../../recording/web/credentials.js";
import { appears, HEALTH_CHECK } from "../../recording/web/proposals.js";
import { addressCheck, routeOf } from "../../recording/web/stable-parts.js";
import type { Condition } from "../../steps/checks.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { clip } from "../../support/text.js";
import type { CrawledPage } from "./crawl.js";
import { selectorFor } from "./link-selector.js";
import type { Routes } from "./routes.js";

export interface Scenario {
  /** The same at every scan. */
  id: string;
  name: string;
  feature: string;
  kind: "page" | "redirect" | "broken";
  signedIn: boolean;
  text: string;
}

export interface ScenarioContext {
  routes: Routes;
  credentials: Credentials;
  /** The part of the start address that every route shares, such as `/admin`. */
  base: string;
  signedIn: boolean;
  scrub(text: string): string;
}

export function writeScenario(page: CrawledPage, landmark: Condition | undefined, context: ScenarioContext): Scenario {
  const { routes, credentials, signedIn } = context;
  const { snapshot, key, movedTo } = page;
  const say = (step: Step): string => phrase(credentials.word(step));
  const arrival = (url: string): string => say(addressCheck(url, routes.patternOf(url)));
  const checks = [
    arrival(snapshot.isErrorPage ? page.url : snapshot.url),
    ...(landmark ? [say(verify(landmark))] : []),
    ...(snapshot.errorHeading ? [say(verify(appears(snapshot.errorHeading), true))] : []),
    say(HEALTH_CHECK),
  ];
  /** A record's page is reached from its list, which may be empty. A broken page is opened by its address. */
  const reach = (target: CrawledPage, then: string[]): string[] => {
    const { from, url } = target;
    const isFromList =
      from?.link.clickable &&
      routes.isRecord(url) &&
      snapshot.faults.length === 0 &&
      from.page.snapshot.faults.length === 0;
    const selector = isFromList ? selectorFor(from.link, from.page.snapshot.links, routes) : undefined;
    if (!from || !selector) return [say({ kind: "goto", url: url.replace(/^\w+:\/\/[^/]+(?=\/(?!\/))/, "") }), ...then];
    const link: Query = { role: "link", selector };
    const inside = [say({ kind: "click", target: { ...link, ordinal: 1 } }), ...then];
    const header = say({ kind: "if", condition: { is: "visible", target: link }, steps: [] });
    return reach(from.page, [arrival(from.page.snapshot.url), header, ...inside.map((line) => `  ${line}`)]);
  };

  const kind = snapshot.faults.length > 0 ? "broken" : movedTo ? "redirect" : "page";
  const shown = (route: string): string => decodeAddress(route).replace(/\s/g, encodeURIComponent);
  const name = movedTo && !snapshot.isErrorPage ? `${shown(key)} redirects to ${shown(movedTo)}` : shown(key);
  const feature = featureOf(page.url, context.base);
  const isSmoke = page.depth <= 1 && !routes.isRecord(page.url);
  const tags = [feature, isSmoke ? "smoke" : "full", ...(kind === "broken" ? ["broken"] : [])];
  const notes = snapshot.faults
    .slice(0, 3)
    .map((fault) => `// Broken when it was scanned: ${clip(context.scrub(fault), 200)}`);
  const text = [
    `# ${name} ${[...new Set(tags)].map((tag) => `@${tag}`).join(" ")}`,
    ...notes,
    ...reach(page, checks),
  ].join("\n");
  return { id: signedIn ? `${key} (signed in)` : key, name, feature, kind, signedIn, text };
}

/** The first word of the route after the base. */
function featureOf(url: string, base: string): string {
  const route = routeOf(url);
  const rest = route.includes("#") ? route.replace(/^[^#]*#!?/, "") : route.slice(base.length);
  const word = rest.split("/").find((segment) => /^[a-z]/i.test(segment)) ?? "";
  const feature = word
    .toLowerCase()
    .replace(/\.\w+$/, "")
    .replace(/%..|[^a-z\d]+/g, "-")
    .replace(/-+/g, "-")
    .replace(/-$/, "")
    .slice(0, 40);
  if (feature === "" || feature === "index") return "home";
  // These tags mean something else.
  return /^(?:helper|smoke|full|broken)$/.test(feature) ? `${feature}-page` : feature;
}
