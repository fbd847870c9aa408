/** Breadth first, one visit a route. */
import type { Link } from "./links.js";
import type { Routes } from "./routes.js";
import { signInSteps } from "./sign-in-form.js";
import { type PageSnapshot, type Site, visit } from "./visit.js";

export interface Target {
  url: string;
  key: string;
  depth: number;
  /** The page and the link that led here. */
  from?: { page: CrawledPage; link: Link };
}

export interface CrawledPage extends Target {
  snapshot: PageSnapshot;
  /** The route that it redirects to. */
  movedTo?: string;
  /** Another record's page, which shows what the two have in common. */
  sibling?: PageSnapshot;
}

export interface Crawl {
  pages: CrawledPage[];
  /** The reason, by route. */
  skipped: Map<string, string>;
  /** Routes that the limit left unvisited. */
  unvisited: string[];
}

export interface CrawlRequest {
  starts: string[];
  maxPages: number;
  routes: Routes;
  site: Site;
  onPage(page: CrawledPage): void;
  /** Tells when to stop early. */
  isEnough?(page: CrawledPage): boolean;
}

export async function crawl({ starts, maxPages, routes, site, onPage, isEnough }: CrawlRequest): Promise<Crawl> {
  const { bounds } = site;
  const [pages, skipped, queue] = [[] as CrawledPage[], new Map<string, string>(), [] as Target[]];
  const known = new Map<string, Target>();
  const enqueue = (target: Omit<Target, "key">): void => {
    const key = routes.keyOf(target.url);
    const earlier = known.get(key);
    // The plain address of a list is better than one of its filters.
    if (earlier && queue.includes(earlier) && earlier.url.includes("?") && !target.url.includes("?"))
      earlier.url = target.url;
    if (earlier || skipped.has(key)) return;
    const keyed = { ...target, key };
    known.set(key, keyed);
    queue.push(keyed);
  };
  const follow = (page: CrawledPage): void => {
    const links = page.snapshot.links.filter(({ url }) => url.startsWith(`${bounds.origin}/`));
    routes.learnSlugs(links);
    const refused = new Map(links.map((link) => [link, bounds.reasonToSkipLink(link)]));
    // An address that one link calls "Delete" is not followed by way of another that has only an icon.
    for (const [{ url }, reason] of refused) {
      const query = bounds.reasonToSkipAddress(url.replace(/\?[^#]*/, ""))
        ? ""
        : new URL(url).search.replace(/=[^&]*/g, "");
      const route = routes.keyOf(url) + query;
      if (reason && !known.has(route)) skipped.set(route, reason);
    }
    const refusedUrls = new Set(links.filter((link) => refused.get(link)).map(({ url }) => url));
    const allowed = links.filter(({ url }) => !refusedUrls.has(url));
    for (const link of allowed.toSorted((a, b) => Number(b.clickable) - Number(a.clickable))) {
      enqueue({ url: withoutAnchor(link.url), depth: page.depth + 1, from: { page, link } });
    }
  };
  const findSibling = async ({ from, key, url }: Target): Promise<PageSnapshot | undefined> => {
    const isSibling = (link: Link): boolean =>
      link.url.startsWith(`${bounds.origin}/`) &&
      withoutAnchor(link.url) !== url &&
      routes.keyOf(link.url) === key &&
      !bounds.reasonToSkipLink(link);
    const other = routes.isRecord(url)
      ? [from?.page.snapshot, from?.page.sibling].flatMap((one) => one?.links ?? []).find(isSibling)
      : undefined;
    const seen = other && (await visit(other.url, site));
    return seen && "url" in seen && !seen.isErrorPage && routes.keyOf(seen.url) === key ? seen : undefined;
  };

  for (const url of starts) enqueue({ url, depth: 0 });
  while (pages.length < maxPages) {
    const target = queue.shift();
    if (!target) break;
    const snapshot = await visit(target.url, site);
    if ("stopped" in snapshot) {
      const { url, reason } = snapshot.stopped;
      const to = url.replace(bounds.origin, "").replace(/\?.*/s, "");
      skipped.set(url === target.url ? target.key : `${target.key} → ${to}`, reason);
      continue;
    }
    // An app that lives under a path, as an admin site does, links to a root that may be no part of it.
    if (target.key === "/" && target.from && snapshot.status === 404) {
      skipped.set(target.key, "HTTP 404, and outside the app");
      continue;
    }
    const landed = routes.keyOf(snapshot.url);
    const page: CrawledPage = { ...target, snapshot, movedTo: landed === target.key ? undefined : landed };
    if (page.movedTo && site.signIn && snapshot.tree && signInSteps(snapshot.tree)) {
      Object.assign(snapshot, { isErrorPage: true, faults: ["It sends a user who is signed in to the sign-in form"] });
    }
    if (!page.movedTo && !snapshot.isErrorPage) page.sibling = await findSibling(target);
    pages.push(page);
    onPage(page);
    if (isEnough?.(page)) break;
    if (!page.movedTo) follow(page);
    else if (snapshot.isErrorPage) continue;
    // Where it led is a route of its own.
    else if (!routes.isRecord(snapshot.url)) enqueue({ url: snapshot.url, depth: target.depth });
    else follow(page);
  }
  return { pages, skipped, unvisited: queue.map(({ key }) => key) };
}

function withoutAnchor(url: string): string {
  return url.replace(/#(?!!?\/).*/s, "");
}
