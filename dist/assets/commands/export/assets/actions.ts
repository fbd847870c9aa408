/** Actions that take more than one call. */
import { expect, type Locator, type Page } from "@playwright/test";
import { dialogsOf, watch } from "./activity.js";
import { dialog, either, field, named } from "./elements.js";
import { exactly, label, words } from "./text.js";

/** Chooses in a native or a custom dropdown, by text or by position from 1. */
export async function choose(page: Page, dropdown: Locator, option: string | number, add = false): Promise<void> {
  const nth = (all: Locator): Locator => all.nth(Number(option) > 0 ? Number(option) - 1 : Number(option));
  if (await dropdown.evaluate((element) => element instanceof HTMLSelectElement)) {
    const all = dropdown.locator("option");
    const text = `${option}`;
    const fits = [exactly(text), exactly(text, "i"), words(text, "i")].map((hasText) =>
      page.locator("option", { hasText }),
    );
    const byValue = page.locator(`option[value=${JSON.stringify(text)}]`);
    const wanted =
      typeof option === "number"
        ? nth(all.and(page.locator(':not([value=""])')))
        : dropdown.locator(either(page, fits[0], fits[1], byValue, fits[2]));
    const kept = add ? await dropdown.locator("option:checked").elementHandles() : [];
    await expect(wanted).toBeAttached();
    await expect(dropdown).toBeEnabled();
    // A widget such as Select2 is drawn beside the dropdown that it hides.
    const force = await dropdown.evaluate((element) =>
      [element.previousElementSibling, element.nextElementSibling].some(
        (beside) =>
          beside?.matches(
            ":is([class*=select], [class*=chosen], [class*=choices], [class*=dropdown], .ts-wrapper):not(label, select)",
          ) && beside.checkVisibility(),
      ),
    );
    await dropdown.selectOption([...kept, ...(await wanted.elementHandles())], { force });
    return;
  }
  if ((await dropdown.getAttribute("aria-expanded")) !== "true") await dropdown.click();
  const options = page.locator("[role=option], [role^=menuitem], [role=treeitem]").filter({ visible: true });
  if (typeof option === "number") return nth(options).click();
  await either(
    page,
    options.filter({ hasText: label(option, "i") }),
    options.filter({ hasText: words(option, "i") }),
    named(page, label(option)),
  ).click();
}

/** An option of whichever dropdown has it, or a radio button, a checkbox or a link. */
export async function pick(page: Page, text: string, add = false): Promise<void> {
  const dropdown = page
    .locator("select")
    .filter({ has: page.locator("option", { hasText: label(text, "i") }), visible: true });
  const target = either(page, dropdown, named(page, label(text, "i")));
  const kind = await target.evaluate((element) =>
    element instanceof HTMLInputElement ? element.type : element.localName,
  );
  if (kind === "select") await choose(page, dropdown, text, add);
  else await (kind === "checkbox" || kind === "radio" ? target.check() : target.click());
}

/** A native dialog was answered as it opened. One that the app draws is answered here. */
export async function answerDialog(page: Page, accept: boolean, text?: string): Promise<void> {
  await expect.poll(() => dialogsOf(page)).not.toEqual([]);
  const activity = watch(page);
  activity.answer = undefined;
  if (activity.dialogs.splice(0).length > 0) return;
  if (text !== undefined) await dialog(page).locator(field(page)).fill(text);
  const refusal = page.getByRole("button", { name: /^(?:cancel|no\b.*|close|dismiss|don.t .*|[×✕x])$/i });
  const consent = page.getByRole("button", {
    name: /^(?:ok(?:ay)?|yes\b.*|confirm\b.*|accept\b.*|allow|agree|continue|proceed)$/i,
  });
  const other = page.getByRole("button").filter({ hasNotText: /^\s*(?:cancel|no\b.*|close|dismiss|[×✕x]?)\s*$/i });
  await (accept ? dialog(page).locator(either(page, consent, other)) : dialog(page).locator(refusal).first()).click();
}

/** By its own close control, or else by Escape. */
export async function dismiss(page: Page, overlay: Locator): Promise<void> {
  await expect(overlay).toBeVisible();
  const closer = overlay.getByRole("button", {
    name: /^(?:close|dismiss|cancel|no thanks|not now|got it|skip)\b|^[×✕x]$/i,
  });
  await ((await closer.count()) > 0 ? closer.first().click() : page.keyboard.press("Escape"));
  await expect(overlay).toBeHidden();
}

/** By position from 1, or by text of the title or address. */
export async function findTab(page: Page, which: number | "new" | "previous" | RegExp): Promise<Page> {
  let found: Page[] = [];
  await expect(async () => {
    const tabs = page.context().pages();
    if (typeof which === "number") found = tabs.filter((tab) => tab === tabs.at(which > 0 ? which - 1 : which));
    else if (which === "new")
      found = tabs
        .slice(1)
        .filter((tab) => tab !== page || tabs.length === 2)
        .slice(-1);
    else if (which === "previous") found = tabs.filter((tab) => tab !== page);
    else {
      const titles = await Promise.all(tabs.map(async (tab) => `${await tab.title()} ${tab.url()}`));
      found = tabs.filter((_tab, index) => which.test(titles[index]));
    }
    expect(found.length, `tabs that are ${which}`).toBe(1);
  }).toPass({ timeout: 10_000 });
  await found[0].bringToFront();
  return found[0];
}

/** Gives the tab to go on in. */
export async function closeTab(page: Page, tab: Page): Promise<Page> {
  const next =
    tab === page
      ? ((await tab.opener()) ??
        page
          .context()
          .pages()
          .findLast((other) => other !== tab))
      : page;
  await tab.close();
  return next ?? page.context().newPage();
}
