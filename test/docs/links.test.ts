import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PAGES, parsePage, read, root } from "./pages.js";

const links = PAGES.flatMap((page) =>
  parsePage(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? [])
    .map(String)
    .filter((href) => !URL.canParse(href))
    .map((href) => {
      const [path, anchor] = href.split("#");
      return { page, href, file: path ? join(dirname(page), path) : page, anchor };
    }),
);

/** As GitHub makes them from headings. */
function anchorsOf(page: string): string[] {
  const headings = parsePage(page).filter((_, index, tokens) => tokens[index - 1]?.type === "heading_open");
  return headings.map(({ content }) =>
    content
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test("every relative link leads to a file, and to a heading in it", () => {
  const broken = links.filter(
    ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(links.length).toBeGreaterThan(100);
  expect(broken.map(({ page, href }) => `${page}: ${href}`)).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const listed = links.filter(({ page }) => page === "README.md").map(({ file }) => file);
  expect(PAGES.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual([]);
});

test("the files that the contributors' pages name exist", () => {
  const text = read("CONTRIBUTING.md") + read("docs/architecture.md");
  const paths = text.match(/\b(?:src|test|scripts|bench)\/[\w./-]+\.ts\b/g) ?? [];
  expect(paths.length).toBeGreaterThan(10);
  expect(paths.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});
