import { expect, test } from "vitest";
import { Bounds } from "../../../src/commands/scan/bounds.js";
import { selectorFor } from "../../../src/commands/scan/link-selector.js";
import type { Link } from "../../../src/commands/scan/links.js";
import { Routes } from "../../../src/commands/scan/routes.js";

const ORIGIN = "http://localhost:3000";
const bounds = new Bounds(ORIGIN, ["/private", "*/drafts", "#/beta"]);
const link = (written: string, label = "Open"): Link => ({
  url: new URL(written, ORIGIN).href,
  written,
  labels: [label],
  context: "",
  acts: false,
  downloads: false,
  fillsDialog: false,
  inNavigation: false,
  inShadowRoot: false,
  clickable: true,
});

test.each([
  ["/logout", "signs out"],
  ["/users/sign_out", "signs out"],
  ["/Account/LogOff", "signs out"],
  ["/#/signout", "signs out"],
  ["/logout.php", "signs out"],
  ["/wp-login.php?action=logout", "signs out"],
  ["/?logout=1", "signs out"],
  ["/notes/1/delete", "may change data"],
  ["/deleteNote?id=1", "may change data"],
  ["/notes?delete=4", "may change data"],
  ["/orders/9/cancel", "may change data"],
  ["/notes/9/archive", "may change data"],
  ["/notes/archive/9", "may change data"],
  ["/notes/archive?id=9", "may change data"],
  ["/cart/empty", "may change data"],
  ["/admin/reset-database", "may change data"],
  ["/vote?csrf_token=abc", "may change data"],
  ["/private/x", "excluded"],
  ["/a/drafts/b", "excluded"],
  ["/#/beta", "excluded"],
  ["/report.pdf", "a file"],
  ["http://localhost:3001/", "another origin"],
  ["/login?next=/logout", undefined],
  ["/search?q=delete", undefined],
  ["/blog/archive/2020", undefined],
  ["/deleted-items", undefined],
  ["/reset-password", undefined],
  ["/catalog-outlet", undefined],
  ["/leave-requests", undefined],
  ["/deliveries", undefined],
])("%s: %s", (address, reason) => expect(bounds.reasonToSkipLink(link(address))).toBe(reason));

test.each([
  ["Sign out", "signs out"],
  ["Delete my account and all of its data", "may change data"],
  ["Cancel subscription", "may change data"],
  ["Cancel", undefined],
  ["Leave requests", undefined],
  ["How we decide what to remove from the catalogue", undefined],
])("a link that says %j: %s", (label, reason) => expect(bounds.reasonToSkipLink(link("/x", label))).toBe(reason));

test("the selector of a record's link takes no other link", () => {
  const links = ["/notes/1", "/notes/new", "/notes/1/delete", "/notes/2", "/notes/2/delete", "/about"].map((to) =>
    link(to),
  );
  expect(selectorFor({ ...link("/notes/1"), inShadowRoot: true }, links, new Routes())?.value).toBe(
    "a[href^='/notes/']:not([href='/notes/new']):not([href*='/delete'])",
  );
});

test("slugs in a list are one route, and a query that routes is part of it", () => {
  const routes = new Routes();
  routes.learnSlugs(["a-b", "c-d", "e-f", "g-h"].map((slug) => link(`/posts/${slug}`)));
  const keys = ["/posts/a-b/", "/posts/new", "/index.php?page=about&sort=1", "/list?page=2"].map((to) =>
    routes.keyOf(ORIGIN + to),
  );
  expect(keys).toEqual(["/posts/:id", "/posts/new", "/index.php?page=about", "/list"]);
});
