/** Reading the page. */
import { expect, type Locator, type Page } from "@playwright/test";

/** For each match, a field's value or the text that can be seen in it. */
export function textsOf(locator: Locator, asDrawn = false): Promise<string[]> {
  return locator.evaluateAll((elements, transforms) => {
    const read = (node: Node): string => {
      if (node instanceof Text) {
        const isUpper =
          transforms && node.parentElement && getComputedStyle(node.parentElement).textTransform === "uppercase";
        return isUpper ? node.data.toUpperCase() : node.data;
      }
      if (!(node instanceof Element) || node.matches("textarea, iframe")) return "";
      const { display } = getComputedStyle(node);
      if (display !== "contents" && !node.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
        return "";
      if (node.matches("input[type=submit], input[type=button]")) return ` ${node.getAttribute("value") ?? ""} `;
      const text = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(read).join("");
      return display === "inline" && node.tagName !== "BR" ? text : ` ${text} `;
    };
    return elements.map((element) => {
      if (element instanceof HTMLSelectElement) return [...element.selectedOptions].map(({ text }) => text).join(", ");
      if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) return element.value;
      return read(element).replace(/\s+/g, " ").trim();
    });
  }, asDrawn);
}

/** What can be read on the page and in its frames. `getByText` would run the words of neighbouring blocks together. */
export async function visibleText(page: Page, triesLeft = 3): Promise<string> {
  try {
    const texts = new Set<string>();
    for (const frame of page.frames()) {
      if (frame.parentFrame() && !(await (await frame.frameElement()).isVisible())) continue;
      for (const asDrawn of [false, true]) texts.add((await textsOf(frame.locator("body"), asDrawn)).join());
    }
    return [...texts].join(" | ");
  } catch (error) {
    // A document went away while it was being read.
    if (triesLeft === 0) throw error;
    await page.waitForLoadState();
    return visibleText(page, triesLeft - 1);
  }
}

export async function textOf(locator: Locator): Promise<string> {
  await expect.poll(() => textsOf(locator)).toEqual([expect.stringMatching(/\S/)]);
  return (await textsOf(locator)).join();
}

/** The text of each match, or of each item when the one match is a list, a table or a dropdown. */
export async function itemsOf(locator: Locator): Promise<string[]> {
  const isOne = (await locator.count()) === 1;
  const options = isOne ? await locator.locator("option").allTextContents() : [];
  if (options.length > 0) return options.map((text) => text.trim());
  const items = locator.locator("li, tbody > tr:has(td), [role=listitem], [role=option]").filter({ visible: true });
  const isList = isOne && (await locator.evaluate((element) => element.matches("ul, ol, table, tbody")));
  return textsOf(isList || (isOne && (await items.count()) > 0) ? items : locator);
}

export async function stateOf(locator: Locator): Promise<string> {
  const isToggle = await locator.evaluate((element) =>
    element.matches("[type=checkbox], [type=radio], [aria-checked]"),
  );
  if (isToggle) return `${await locator.isChecked()}`;
  const text = await textOf(locator);
  expect(text).toMatch(/^(?:yes|true|on|no|false|off)$/i);
  return `${/^(?:yes|true|on)$/i.test(text)}`;
}

export function isSelected(locator: Locator): Promise<boolean> {
  const marks =
    "[aria-selected=true], [aria-checked=true], [aria-pressed=true], [aria-current]:not([aria-current=false])";
  return locator.evaluate((element, css) => element.matches(css), `:checked, ${marks}, .selected, .active, .current`);
}

export function isInvalid(locator: Locator): Promise<boolean> {
  return locator.evaluate((field) => field.matches("[aria-invalid=true], :user-invalid, [data-invalid], .is-invalid"));
}

/** Whether a disclosure is open. Nothing for an element that does not tell. */
export function isExpanded(locator: Locator): Promise<boolean | undefined> {
  return locator.evaluate((element) => {
    const controls = "[aria-expanded], summary, button, a, [role=button], [role=treeitem]";
    const control = element.closest(controls) ?? element.querySelector(controls);
    if (control?.matches("summary")) return control.parentElement?.hasAttribute("open");
    return control?.hasAttribute("aria-expanded") ? control.getAttribute("aria-expanded") === "true" : undefined;
  });
}

/** The parts of the title, the main heading and the end of the path. */
export async function pageNames(page: Page): Promise<string[]> {
  const names = [await page.title(), ...(await textsOf(page.getByRole("heading", { level: 1 })))];
  const route =
    new URL(page.url()).pathname
      .replace(/\/$|\.\w+$/, "")
      .split("/")
      .at(-1) ?? "";
  const parts = [...names, ...names.flatMap((name) => name.split(/\s[-|–—·•»:]\s|:\s/)), route];
  return parts.map((part) => part.toLowerCase().replace(/^(?:your|my|the) | page$|[^\p{L}\p{N}]/gu, ""));
}
