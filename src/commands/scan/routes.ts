/** Which addresses are the same route. */
import { foldIds, isId, routeOf } from "../../recording/web/stable-parts.js";
import type { Link } from "./links.js";

/** In `index.php?page=about`, the query is the route. */
const ROUTING = /^(?:page|view|route|r|p|section|module|controller|action)$/i;
/** This many slugs in one place of a page's content are records, and not pages of their own. */
const LEAST_SLUGS = 4;

export class Routes {
  /** The routes under which every slug is a record. */
  readonly #parents = new Set<string>();

  /** `/notes/7` gives `/notes/:id`. A final slash makes no difference to `keyOf`. */
  patternOf(url: string): string {
    const route = foldIds(routeOf(url));
    const parent = [...this.#parents].find((one) => route.startsWith(one));
    const [slug = "", ...rest] = route.slice(parent?.length).split("/");
    return parent && slug.includes("-") ? [`${parent}:id`, ...rest].join("/") : route;
  }

  keyOf(url: string): string {
    const query = [...new URL(url).searchParams].filter(([name, value]) => ROUTING.test(name) && !isId(value) && value);
    const pattern = this.patternOf(url)
      .replace(/#!?\/$/, "")
      .replace(/\/index\.html?$/, "/");
    return (pattern.replace(/\/$/, "") || "/") + (query.length > 0 ? `?${new URLSearchParams(query)}` : "");
  }

  /** Whether the address names one record, in its path or its query. */
  isRecord(url: string): boolean {
    const parameters = [...new URL(url).searchParams];
    return this.patternOf(url).includes(":id") || parameters.some(([name, value]) => /id$/i.test(name) && isId(value));
  }

  learnSlugs(links: readonly Link[]): void {
    const slugs = new Map<string, Set<string>>();
    for (const { url } of links.filter(({ inNavigation }) => !inNavigation)) {
      const [, parent, slug] = /^(\/.+\/)([^/]+-[^/]+)\/?$/.exec(foldIds(routeOf(url))) ?? [];
      if (parent && slug) slugs.set(parent, (slugs.get(parent) ?? new Set<string>()).add(slug));
    }
    for (const [parent, { size }] of slugs) if (size >= LEAST_SLUGS) this.#parents.add(parent);
  }
}
