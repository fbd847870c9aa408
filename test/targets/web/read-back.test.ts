import { expect, test } from "vitest";
import { showsTyped } from "../../../src/targets/web/page/read-back.js";

test.each([
  ["1250,50", "1.250,50 €"],
  ["1250.5", "$1,250.50"],
  ["100000", "₹1,00,000"],
  ["-3", "-$3.00"],
  ["2512", "25.12"],
  ["123", "AB-123"],
  ["5551234567", "+1 (555) 123-4567"],
])("%s is only formatted as %s", (typed, shown) => expect(showsTyped(shown, typed)).toBe(true));

test.each([
  ["12.50", "1.250 €"],
  ["12,50", "1,250"],
  ["1250", "$12.50"],
  ["5", "50"],
  ["-3", "3"],
  ["01234", "1234"],
])("%s is changed in %s", (typed, shown) => expect(showsTyped(shown, typed)).toBe(false));
