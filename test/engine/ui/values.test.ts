import { expect, test } from "vitest";
import { isSameAddress, resolveAddress } from "../../../src/engine/ui/address.js";
import { numberIn } from "../../../src/engine/ui/checks/reading.js";
import { toInputValue } from "../../../src/engine/ui/dates.js";

test.each([
  ["tomorrow", "date", "2031-01-01"],
  ["3/4/2025", "date", "2025-03-04"],
  ["3.4.2025", "date", "2025-04-03"],
  ["25/12/2025", "date", "2025-12-25"],
  ["noon", "time", "12:00"],
  ["March 2031", "month", "2031-03"],
  ["1 January 2027", "week", "2026-W53"],
  ["March 2031", "date", undefined],
  ["5 March 2031", "datetime-local", undefined],
  ["not tomorrow", "date", undefined],
  ["31 February 2031", "date", undefined],
])("%s in a %s input is %s", async (text, type, value) => {
  expect(await toInputValue(text, type, new Date(2030, 11, 31, 12))).toBe(value);
});

test.each([
  ["Total: $1,234.50", 1234.5],
  ["1.234,50 €", 1234.5],
  ["-$5", -5],
  ["Item-5", 5],
  ["none", undefined],
])("the number in %s is %s", (text, number) => {
  expect(numberIn(text)).toBe(number);
});

test.each([
  ["/login", "http://app.test/login"],
  ["login.html", "http://app.test/shop/login.html"],
  ["localhost:3000/a", "http://localhost:3000/a"],
  ["example.com", "https://example.com/"],
])("%s is %s", (written, address) => {
  expect(resolveAddress(written, "http://app.test/shop/")).toBe(address);
});

test.each([
  ["/cart/?step=2#top", "/cart", true],
  ["/cart/items", "/cart", false],
  ["/login?next=/cart", "/cart", false],
  ["/cart?step=2", "/cart?step=1", false],
  ["/#/active", "/", false],
  ["/#/", "/", true],
])("whether %s is %s: %s", (actual, expected, same) => {
  expect(isSameAddress(`http://app.test${actual}`, `http://app.test${expected}`)).toBe(same);
});
