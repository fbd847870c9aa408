import { expect, test } from "vitest";
import { matchesText } from "../../src/locate/text.js";

const quoted = (text: string) => ({ text, quoted: true });

test.each([
  ["1 item left", "1 item"],
  ["Total: 5.", "5"],
  ["Total: $5", "5"],
  ["Pages 1-5", "5"],
  ["Owed: -5", "-5"],
  ["Owed: −5", "-5"],
  ["5, 6 and 7", "5"],
  ["It’s “done”…", `It's "done"...`],
  ["Cafe\u0301 open", "Café"],
  ["Sign\u00a0in\n now", "Sign in now"],
  ["1\u202f500 €", "1 500 €"],
  ["保存しました", "保存"],
  ["共5件", "5"],
  ["Ada's books", "Ada"],
  ["(draft)", "draft"],
  ["11 items, 1 item", "1 item"],
  ["super\u00adcalifragile", "supercalifragile"],
])("%j contains %j", (actual, wanted) => {
  expect(matchesText(actual, quoted(wanted))).toBe(true);
});

test.each([
  ["11 items", "1 item"],
  ["11 item", "1 item"],
  ["1 items", "1 item"],
  ["Unsaved", "saved"],
  ["non-refundable", "refundable"],
  ["5.50", "5"],
  ["5.50", "50"],
  ["$5.50", "$5"],
  ["0.5", "5"],
  ["about .5", "5"],
  ["-5", "5"],
  ["-$5", "$5"],
  ["$-5", "5"],
  ["1,500", "500"],
  ["1,500", "1"],
  ["1\u00a0500", "500"],
  ["10:30", "30"],
  ["共15件", "5件"],
  ["You can't edit", "You can"],
  ["Café", "Caf"],
  ["Привет", "Прив"],
  ["saved", "Saved"],
  ["anything", ""],
])("%j does not contain %j", (actual, wanted) => {
  expect(matchesText(actual, quoted(wanted))).toBe(false);
});

test("unquoted text ignores case", () => {
  expect(matchesText("ÉTÉ Saved", { text: "été saved", quoted: false })).toBe(true);
});

test("the ends of a text are matched by whole words too", () => {
  expect(matchesText("12 items", quoted("12"), "startsWith")).toBe(true);
  expect(matchesText("12 items", quoted("1"), "startsWith")).toBe(false);
  expect(matchesText("Unsaved", quoted("saved"), "endsWith")).toBe(false);
  expect(matchesText(" Saved\n", quoted("Saved"), "equals")).toBe(true);
});

test("a pattern is a regular expression, and a broken one is an error", () => {
  expect(matchesText("Order 123", quoted("^Order \\d+$"), "matches")).toBe(true);
  expect(matchesText("ORDER", quoted("/order/i"), "matches")).toBe(true);
  expect(() => matchesText("x", quoted("("), "matches")).toThrow(/Invalid regular expression/);
});
