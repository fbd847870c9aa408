import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { selectorKey, type UiNode, type UiTree } from "../../src/scene/tree.js";
import type { Selector } from "../../src/steps/query.js";
import { launchBrowser } from "../../src/targets/web/browser.js";
import { snapshot } from "../../src/targets/web/snapshot/snapshot.js";

const HIT: Selector = { kind: "css", value: "[data-hit]" };

/** One real page for a test file. The elements that a case expects carry `data-hit`. */
export function useStage() {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
  });
  afterAll(() => browser.close());
  return {
    page: () => page,
    async show(html: string, selectors: Selector[] = []): Promise<UiTree> {
      await page.setContent(`<!doctype html><meta charset=utf-8>${html}`);
      return snapshot(page, [HIT, ...selectors]);
    },
  };
}

export function isHit(node: UiNode, tree: UiTree): boolean {
  return tree.selected?.[selectorKey(HIT)]?.includes(node.ref) ?? false;
}
