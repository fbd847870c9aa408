import type { Page } from "playwright-core";
import { readAsset } from "../../support/assets.js";

export interface Link {
  url: string;
  /** Its `href` attribute. */
  written: string;
  /** Its text, and what a screen reader or a tooltip says of it. */
  labels: string[];
  /** The text of its row. */
  context: string;
  /** Its markup says that it does something, as `data-method="delete"` does. */
  acts: boolean;
  downloads: boolean;
  /** A script fetches its address into a dialog. Opened alone, that is half a page. */
  fillsDialog: boolean;
  inNavigation: boolean;
  inShadowRoot: boolean;
  /** It is shown, and opens in the same tab. */
  clickable: boolean;
}

/** Those in closed menus and in open shadow roots too. */
export function readLinks(page: Page): Promise<Link[]> {
  return page.evaluate(`${readAsset("commands/scan/links.page.js")};window.__haikuLinks`);
}
