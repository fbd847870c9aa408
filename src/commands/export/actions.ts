/** The steps that do something, as statements. */

import { findPage, isHome, resolveAddress } from "../../engine/ui/address.js";
import type { Slot } from "../../engine/ui/program.js";
import type { Query } from "../../steps/query.js";
import type { PlainStep, StepOf } from "../../steps/steps.js";
import type { Use } from "./locators.js";
import { scriptArguments } from "./scripts.js";
import { cannotExport, literal, member } from "./source-text.js";
import type { Values } from "./values.js";

export type ActionStep = Exclude<PlainStep, { kind: "if" | "foreach" | "run" | "expect" }>;

export interface ActionContext {
  values: Values;
  locate(query: Query, use: Use, slot?: Slot): string;
  pages: Record<string, string>;
  /** An expression for the address where scenarios start. */
  start: string;
  /** An expression for the path of a file to upload. */
  pathOf(template: string): string;
}

const CLICKS = {
  dblclick: "dblclick()",
  rightclick: 'click({ button: "right" })',
  longpress: "click({ delay: 800 })",
  hover: "hover()",
  focus: "focus()",
};
const HISTORY = { back: "goBack", forward: "goForward", reload: "reload" };
const SCROLL_PIXELS = 600;

export function statementsFor(step: ActionStep, context: ActionContext): string[] {
  const { values, locate } = context;
  const on = (query: Query, call: string, use: Use = "action"): string =>
    `await ${locate(query, use, "target")}.${call};`;
  switch (step.kind) {
    case "goto":
      return goTo(step, context);
    case "relaunch":
      return goTo({ kind: "goto" }, context);
    case "back":
    case "forward":
    case "reload":
      return ["await settled(page);", `await page.${HISTORY[step.kind]}();`];
    case "click": {
      if (step.expands !== undefined) {
        const state = `isExpanded(${locate(step.target, "action", "target")})`;
        return [`if ((await ${state}) !== ${step.expands}) ${on(step.target, "click()")}`];
      }
      // A row's buttons often show only while the pointer is over it.
      const row = step.target.relations?.find(
        ({ kind, anchor }) => kind === "inside" && /^(?:row|item)$/.test(anchor.role ?? ""),
      );
      const modifiers = step.modifiers ? `{ modifiers: [${step.modifiers.map(literal).join(", ")}] }` : "";
      return [
        ...(row ? [`await ${locate(row.anchor, "scope")}.first().hover();`] : []),
        on(step.target, `click(${modifiers})`),
      ];
    }
    case "dblclick":
    case "rightclick":
    case "longpress":
    case "hover":
    case "focus":
      return [on(step.target, CLICKS[step.kind])];
    case "check":
    case "uncheck": {
      const { target } = step;
      return [on(target.role || target.selector ? target : { ...target, role: "checkbox" }, `${step.kind}()`)];
    }
    case "clear":
      return [on(step.target, "clear()", "fill")];
    case "fill": {
      const field = step.target
        ? locate(step.target, "fill", "target")
        : 'either(page, field(page).and(page.locator(":focus")), field(page))';
      const value = values.text(step.value);
      if (step.target?.role === "dropdown") return [`await choose(page, ${field}, ${value});`];
      return [`await ${field}.fill(${step.append ? `(await ${field}.inputValue()) + ` : ""}${value});`];
    }
    case "select": {
      const option = step.value === undefined ? step.position && `${step.position}` : values.text(step.value);
      const add = step.add ? ", true" : "";
      const { target } = step;
      if (target && option) return [`await choose(page, ${locate(target, "fill", "target")}, ${option}${add});`];
      if (target || step.value === undefined)
        return [on(target ?? { role: "option", ordinal: step.position }, "click()")];
      return [`await pick(page, ${option}${add});`];
    }
    case "press": {
      const press = step.target
        ? on(step.target, `press(${literal(step.key)})`, "fill")
        : `await page.keyboard.press(${literal(step.key)});`;
      return [(step.times ?? 1) > 1 ? `for (let times = 0; times < ${step.times}; times++) ${press}` : press];
    }
    case "upload":
      return upload(step, context);
    case "drag":
      return [on(step.target, `dragTo(${locate(step.to, "action", "to")})`)];
    case "scroll":
      return scroll(step, context);
    case "wait":
      return [step.ms === undefined ? "await settled(page);" : `await page.waitForTimeout(${step.ms});`];
    case "dismiss":
      return [`await dismiss(page, ${step.target ? locate(step.target, "scope") : "dialog(page)"});`];
    case "dialog":
      return [
        `await answerDialog(page, ${step.action === "accept"}${step.value === undefined ? "" : `, ${values.text(step.value)}`});`,
      ];
    case "tab":
      return changeTab(step, values);
    case "remember":
      return [
        ...(step.what === "literal" ? [] : ["await settled(page);"]),
        `saved${member(step.name)} = ${read(step, context)};`,
      ];
    case "script":
      return [`expect(await inPage(${scriptArguments(step.code, values)})).not.toBe(false);`];
    case "screenshot":
      return [
        `await test.info().attach(${literal(step.name ?? "screenshot")}, { body: await page.screenshot(), contentType: "image/png" });`,
      ];
    case "swipe":
    case "hidekeyboard":
      return cannotExport("A gesture of a touch screen");
  }
}

/** Where the step goes, unless it has to find a link. */
export function addressOf({ url, page }: StepOf<"goto">, pages: Record<string, string>): string | undefined {
  if (url === undefined) return page === undefined ? "" : (findPage(page, pages) ?? (isHome(page) ? "/" : undefined));
  // Playwright would take a bare host for a path.
  const whole = resolveAddress(url.replace(/\$.*/s, ""), "relative:/");
  return whole.startsWith("http") && !/^https?:/i.test(url) ? `${whole.split(":")[0]}://${url}` : url;
}

function goTo(step: StepOf<"goto">, { values, pages, start, locate }: ActionContext): string[] {
  const address = addressOf(step, pages);
  if (address !== undefined) return [`await page.goto(${address === "" ? start : values.text(address)});`];
  return [
    `await ${locate({ name: { text: step.page ?? "", quoted: false }, role: "link" }, "action", "target")}.click();`,
  ];
}

function upload({ target, files }: StepOf<"upload">, { locate, pathOf, values }: ActionContext): string[] {
  const paths = `[${files.map(pathOf).join(", ")}]`;
  if (!target) return [`await page.locator("input[type=file]").setInputFiles(${paths});`];
  if (target.selector) return [`await ${locate(target, "action")}.setInputFiles(${paths});`];
  const input = `page.locator("input[type=file]")`;
  const labelled = target.name && `page.getByLabel(${values.pattern(target.name)}).and(${input})`;
  if (target.role !== "button")
    return [`await ${labelled ? `either(page, ${labelled}, ${input})` : input}.setInputFiles(${paths});`];
  return [
    `await (await Promise.all([page.waitForEvent("filechooser"), ${locate(target, "action", "target")}.click()]))[0].setFiles(${paths});`,
  ];
}

function scroll(
  { target, direction = "down", to, percent, pixels }: StepOf<"scroll">,
  { locate }: ActionContext,
): string[] {
  if (typeof to === "object") return [`await ${locate(to, "read", "to")}.first().scrollIntoViewIfNeeded();`];
  const area = target ? locate(target, "scope", "target") : 'page.locator("html")';
  const isVertical = direction === "up" || direction === "down";
  const side = isVertical ? "top" : "left";
  const length = `box.scroll${isVertical ? "Height" : "Width"}`;
  const distance = `${direction === "up" || direction === "left" ? "-" : ""}${pixels ?? SCROLL_PIXELS}`;
  const edge = to === "top" ? "0" : length;
  const range = `(${length} - box.client${isVertical ? "Height" : "Width"})`;
  const place = to ? edge : percent !== undefined && `(${range} * ${percent}) / 100`;
  return [
    `await ${area}.evaluate((box) => box.${place ? "scrollTo" : "scrollBy"}({ ${side}: ${place || distance}, behavior: "instant" }));`,
  ];
}

function changeTab({ action, which, url }: StepOf<"tab">, values: Values): string[] {
  if (action === "open")
    return [
      "page = await page.context().newPage();",
      ...(url === undefined ? [] : [`await page.goto(${values.text(url)});`]),
    ];
  const tab = `await findTab(page, ${typeof which === "object" ? values.pattern(which, "contains", true) : JSON.stringify(which ?? "previous")})`;
  return [
    action === "switch" ? `page = ${tab};` : `page = await closeTab(page, ${which === undefined ? "page" : tab});`,
  ];
}

function read({ what, target = {}, value = "" }: StepOf<"remember">, { values, locate }: ActionContext): string {
  if (what === "literal") return values.text(value);
  if (what === "url" || what === "title") return what === "url" ? "page.url()" : "await page.title()";
  const isDescribed = target.name && !target.name.quoted && !target.role && !target.selector;
  if (isDescribed)
    cannotExport(
      `Reading "${target.name?.text}", which names no element,`,
      'Name the element, as in: Remember the text of the "#total" element.',
    );
  const locator = locate(target, "read");
  const readers = {
    text: `await textOf(${locator})`,
    number: `String(numberIn(await textOf(${locator})))`,
    state: `await stateOf(${locator})`,
    list: `await listOf(${locator})`,
    count: `String(await ${locator}.count())`,
  };
  return readers[what];
}
