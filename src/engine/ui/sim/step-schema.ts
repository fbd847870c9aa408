/** Steps as a `.sim` holds them. Old artifacts must stay readable: add to this, and take nothing away. */
import * as z from "zod/mini";
import type { Query } from "../../../steps/query.js";
import type { Condition } from "../../../steps/steps.js";
import type { PlainStep } from "../program.js";

const { strictObject: object, optional: maybe, literal } = z;
const text = z.string();
const texts = z.array(text);
const flag = maybe(literal(true));
const amount = z.number().check(z.gte(0));
const wording = object({ text, quoted: z.boolean() });
const match = z.enum(["contains", "equals", "startsWith", "endsWith", "matches"]);
const comparison = z.enum(["eq", "gt", "gte", "lt", "lte"]);
const tone = maybe(z.enum(["error", "warning", "success"]));
const direction = z.enum(["up", "down", "left", "right"]);

// biome-ignore format: a table
const role = z.enum([
  "button", "link", "field", "checkbox", "radio", "switch", "dropdown", "option", "slider", "tab", "menu", "menuitem",
  "heading", "image", "icon", "text", "row", "column", "cell", "table", "list", "item", "dialog", "alert", "toast",
  "form", "section", "navigation", "header", "footer", "frame", "element",
]);
// biome-ignore format: a table
const state = z.enum([
  "enabled", "disabled", "checked", "selected", "focused", "empty", "expanded", "collapsed", "editable", "readonly",
  "required", "loaded",
]);
// biome-ignore format: a table
const region = z.enum([
  "top", "bottom", "left", "right", "center", "top left", "top right", "bottom left", "bottom right",
]);

const target: z.ZodMiniType<Query> = z.lazy(() =>
  object({
    name: maybe(wording),
    role: maybe(role),
    noun: maybe(text),
    selector: maybe(object({ kind: z.enum(["css", "xpath", "testid", "id"]), value: text })),
    containing: maybe(wording),
    ordinal: maybe(z.int()),
    relations: maybe(
      z.array(object({ kind: z.enum(["inside", "near", "above", "below", "leftOf", "rightOf"]), anchor: target })),
    ),
    region: maybe(region),
    pronoun: maybe(z.enum(["it", "both", "focused"])),
    anyOf: maybe(z.array(target).check(z.minLength(1))),
  }),
);

const condition: z.ZodMiniType<Condition> = z.lazy(() =>
  z.discriminatedUnion("is", [
    object({ is: literal("text"), text: wording, match, target: maybe(target), tone }),
    object({ is: literal("visible"), target, tone }),
    object({ is: literal("state"), target, state }),
    object({ is: literal("value"), target, text: wording, match }),
    object({ is: literal("attribute"), target, name: text, text: maybe(wording), match }),
    object({ is: literal("count"), target, comparison, count: text }),
    object({ is: literal("number"), target, comparison, number: text }),
    object({ is: literal("list"), target, name: text }),
    object({ is: literal("saved"), name: text, text: wording, match }),
    object({ is: literal("savedNumber"), name: text, comparison, number: text }),
    object({ is: literal("url"), text: wording, match }),
    object({ is: literal("parameter"), name: text, text: maybe(wording) }),
    object({ is: literal("page"), page: text }),
    object({ is: literal("title"), text: wording, match }),
    object({ is: literal("toast"), text: maybe(wording), tone }),
    object({ is: literal("dialog"), text: maybe(wording) }),
    object({ is: literal("download"), name: maybe(wording), content: maybe(wording) }),
    object({ is: literal("tab"), text: maybe(wording) }),
    object({
      is: literal("healthy"),
      concerns: z.array(z.enum(["js", "hydration", "console", "alerts", "requests"])).check(z.minLength(1)),
      ignore: maybe(texts),
    }),
    object({ is: literal("loaded") }),
    object({ is: literal("script"), code: text }),
    object({ is: literal("any"), conditions: z.array(condition).check(z.minLength(1)) }),
    object({ is: literal("all"), checks: z.array(object({ condition, negated: flag })).check(z.minLength(1)) }),
  ]),
);

export const stepSchema: z.ZodMiniType<PlainStep> = z.discriminatedUnion("kind", [
  object({ kind: literal("goto"), url: maybe(text), page: maybe(text) }),
  object({ kind: literal("click"), target, modifiers: maybe(texts), expands: maybe(z.boolean()) }),
  object({ kind: z.enum(["dblclick", "rightclick", "longpress", "hover", "focus", "clear"]), target }),
  object({ kind: z.enum(["check", "uncheck"]), target }),
  object({ kind: literal("fill"), target: maybe(target), value: text, append: flag }),
  object({ kind: literal("select"), target: maybe(target), value: maybe(text), position: maybe(z.int()), add: flag }),
  object({ kind: literal("press"), key: text, target: maybe(target), times: maybe(amount) }),
  object({ kind: literal("upload"), target: maybe(target), files: texts }),
  object({ kind: literal("drag"), target, to: target }),
  object({
    kind: literal("scroll"),
    target: maybe(target),
    direction: maybe(direction),
    to: maybe(z.union([z.enum(["top", "bottom"]), target])),
    percent: maybe(amount),
    pixels: maybe(amount),
  }),
  object({ kind: literal("swipe"), target: maybe(target), direction, until: maybe(target) }),
  object({ kind: literal("wait"), ms: maybe(amount), condition: maybe(condition), negated: flag }),
  object({ kind: z.enum(["back", "forward", "reload", "relaunch", "hidekeyboard"]) }),
  object({ kind: literal("dismiss"), target: maybe(target) }),
  object({ kind: literal("dialog"), action: z.enum(["accept", "dismiss"]), value: maybe(text) }),
  object({
    kind: literal("tab"),
    action: z.enum(["open", "switch", "close"]),
    which: maybe(z.union([z.int(), z.enum(["new", "previous"]), wording])),
    url: maybe(text),
  }),
  object({
    kind: literal("remember"),
    name: text,
    what: z.enum(["text", "number", "state", "list", "count", "url", "title", "literal"]),
    target: maybe(target),
    value: maybe(text),
  }),
  object({ kind: literal("expect"), condition, negated: flag }),
  object({ kind: literal("if"), condition, negated: flag }),
  object({ kind: literal("foreach"), name: text, values: maybe(texts), list: maybe(text) }),
  object({ kind: literal("run"), scenario: text, file: maybe(text), args: maybe(z.record(text, text)) }),
  object({ kind: literal("script"), code: text }),
  object({ kind: literal("screenshot"), name: maybe(text) }),
]);
