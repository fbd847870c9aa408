import { expect, test } from "vitest";
import { matchesPart, matchesText } from "../../src/locate/text.js";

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
  ["Order A-1001.", "A-1001"],
  ["A-1001 - Blue", "A-1001"],
  ["A-1001—paid", "A-1001"],
  ["A-1001-B, A-1001", "A-1001"],
  ["ORD-1001", "1001"],
  ["ORD-1001", "ORD-"],
  ["Showing 1-10 of 57", "10 of 57"],
  ["9am-5pm", "9am"],
  ["$5/month", "$5"],
  ["a 30-day trial", "30"],
  ["Rated 4/5", "4"],
  ["Due 2031-04-09", "2031"],
  ["uploads/report.pdf", "report.pdf"],
  ["report.pdf", ".pdf"],
  ["bob@x.com", "x.com"],
  ["Sent to bob@x.com.Thanks", "bob@x.com"],
  ["read-only and/or hidden", "read"],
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
  ["A-1001-B", "A-1001"],
  ["A-1001-B", "1001"],
  ["X-A-1001", "A-1001"],
  ["Order A-1001-2 paid", "Order A-1001"],
  ["my-project-old", "my-project"],
  ["1.5.2", "1.5"],
  ["1.5.x", "1.5"],
  ["1.5-beta", "1.5"],
  ["5%", "5"],
  ["A-B-5", "5"],
  ["555-1234", "1234"],
  ["bob@x.com.au", "bob@x.com"],
  ["ann.bob@x.com", "bob@x.com"],
  ["ann+bob@x.com", "bob@x.com"],
  ["Sent to bob@x.com.au", "Sent to bob@x.com"],
  ["mail.x.com", "x.com"],
  ["2031-04-09", "2031-04"],
  ["2031-04-09", "09"],
  ["1/2/2031", "1/2"],
  ["1/2/2031", "1"],
  ["11/2/2031", "2/2031"],
  ["/docs/api/v2", "/docs/api"],
  ["src/docs/api", "docs/api"],
  ["report.pdf.bak", "report.pdf"],
  ["old-report.pdf", "report.pdf"],
  ["anything", ""],
])("%j does not contain %j", (actual, wanted) => {
  expect(matchesText(actual, quoted(wanted))).toBe(false);
});

test("a start, an end and an address may be part of a code", () => {
  expect(matchesText("A-1001-B", quoted("A-1001"), "startsWith")).toBe(true);
  expect(matchesText("ann.bob@x.com", quoted("bob@x.com"), "endsWith")).toBe(false);
  expect(matchesPart("http://shop.test/orders/5/edit", quoted("/orders/5"))).toBe(true);
  expect(matchesPart("http://shop.test/orders/55", quoted("/orders/5"))).toBe(false);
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
