/** Locators for what has no single role. */
import { expect, type Locator, type Page } from "@playwright/test";
import { label, words } from "./text.js";

/** The matches of `first`, or if there are none, those of the next. */
export function either(page: Page, first: Locator, ...others: Locator[]): Locator {
  const [next, ...rest] = others;
  if (!next) return first;
  const otherwise = page.locator(":scope").filter({ hasNot: first });
  return first.or(otherwise.locator(either(page, next, ...rest)));
}

/** Playwright gives a summary no role. */
export function button(page: Page, name: RegExp): Locator {
  const summary = page.locator("summary").filter({ hasText: name, visible: true });
  return page
    .getByRole("button", { name })
    .or(summary)
    .or(icon(page, "button, [role=button]", name));
}

export function link(page: Page, name: RegExp): Locator {
  return page.getByRole("link", { name }).or(icon(page, "a[href]", name));
}

/** By its tooltip. Playwright takes the glyph of an icon font for the name. */
export function icon(page: Page, css: string, title: RegExp): Locator {
  return page
    .locator(css)
    .and(page.getByTitle(title))
    .filter({ hasNotText: /[\p{L}\p{N}]/u, visible: true });
}

export function pressable(page: Page, name: RegExp): Locator {
  const roles = ["link", "tab", "menuitem", "option", "checkbox", "radio", "switch"] as const;
  return roles.reduce((all, role) => all.or(page.getByRole(role, { name })), page.getByRole("button", { name }));
}

/** A control of that name, or else the text itself. */
export function named(page: Page, name: RegExp): Locator {
  const shown = page.getByText(name).or(page.getByLabel(name)).or(page.getByAltText(name)).or(page.getByTitle(name));
  return either(page, pressable(page, name), shown.filter({ visible: true }));
}

export function field(page: Page, text?: string, flags = ""): Locator {
  const kinds = "input:not([type=checkbox], [type=radio], [type=submit], [type=button]), textarea, select";
  const fields = page.locator(`${kinds}, [contenteditable], [role=textbox], [role=combobox]`).filter({ visible: true });
  if (text === undefined) return fields;
  const called = (name: RegExp): Locator => page.getByLabel(name).or(page.getByPlaceholder(name)).and(fields);
  const quoted = JSON.stringify(text);
  const byAttribute = page.locator(`[name=${quoted} i], [id=${quoted} i], [type=${quoted} i]`).and(fields);
  return either(page, called(label(text, flags)), called(words(text, flags)), byAttribute);
}

/** A table's rows, or else the items of a list, or else whatever is styled as one. */
export function row(page: Page, text?: RegExp): Locator {
  const holding = (css: string): Locator => {
    if (!text) return page.locator(css).filter({ visible: true });
    const all = page.locator(css).filter({ has: page.getByText(text), visible: true });
    return all.filter({ hasNot: all });
  };
  const rows = holding("tbody > tr:has(td), [role=row]:not(:has([role=columnheader]))");
  const items = holding(
    ":is(li, [role=listitem]):not(nav *, footer *, [role=alert], [role=status], [class*=message] > *)",
  );
  return either(
    page,
    rows,
    items,
    ...(text ? [holding("article, [class*=row i], [class*=item i], [class*=card i]")] : []),
  );
}

/** The smallest section, form or card that has the text. */
export function area(
  page: Page,
  text?: RegExp,
  css = "section, fieldset, form, article, aside, [role=region], [role=group], [class*=card i], [class*=panel i]",
): Locator {
  const areas = page.locator(css).filter({ visible: true });
  if (!text) return areas;
  const holding = areas.filter({ has: page.getByText(text) });
  return either(page, areas.and(page.getByLabel(text)), holding.filter({ hasNot: holding }));
}

export function dialog(page: Page): Locator {
  const visible = (css: string): Locator => page.locator(css).filter({ visible: true });
  return either(
    page,
    visible("dialog, [role=dialog], [role=alertdialog]"),
    visible("[aria-modal=true], .modal, .dialog"),
  );
}

export function toast(page: Page): Locator {
  const live = "[role=alert], [role=status], [aria-live=polite], [aria-live=assertive], output";
  const styled =
    "[data-sonner-toast], [class*=toast i], [id*=toast i], [class*=snackbar i], .notification, .flash, .alert";
  return page.locator(`${live}, ${styled}, .messagelist > li`).filter({ hasText: /\S/, visible: true });
}

/** The candidates in the smallest element that holds the anchor too, and never beyond the anchor's row. */
export function beside(page: Page, anchor: Locator, candidates: Locator): Locator {
  const holders = page.locator("*").filter({ has: anchor }).filter({ has: candidates });
  const anchorsRow = page.locator("tr, li, [role=row], [role=listitem]").filter({ has: anchor });
  return holders.filter({ hasNot: holders.or(anchorsRow) }).locator(candidates);
}

/** Waits for a candidate on that side of the anchor, and gives the nearest. */
export async function placed(
  candidates: Locator,
  side: "above" | "below" | "leftOf" | "rightOf",
  anchor: Locator,
): Promise<Locator> {
  const gaps: number[] = [];
  await expect(async () => {
    const from = await anchor.boundingBox();
    for (const [index, candidate] of (await candidates.all()).entries()) {
      const box = await candidate.boundingBox();
      gaps[index] = Infinity;
      if (!from || !box) continue;
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      const isLevel = box.y < from.y + from.height && from.y < box.y + box.height;
      const fits = {
        above: y < from.y,
        below: y > from.y + from.height,
        leftOf: isLevel && x < from.x,
        rightOf: isLevel && x > from.x + from.width,
      };
      if (fits[side]) gaps[index] = Math.hypot(box.x - from.x, box.y - from.y);
    }
    expect(Math.min(...gaps), `the distance to an element ${side} ${anchor}`).toBeLessThan(Infinity);
  }).toPass({ timeout: 10_000 });
  return candidates.nth(gaps.indexOf(Math.min(...gaps)));
}
