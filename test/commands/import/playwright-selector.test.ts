import { expect, test } from "vitest";
import { queryFromSelector } from "../../../src/importers/playwright-selector.js";

const quoted = (text: string) => ({ text, quoted: true });
const css = (value: string) => ({ selector: { kind: "css", value } });
const inside = (anchor: object) => ({ relations: [{ kind: "inside", anchor }] });

test.each([
  ['internal:role=button[name="Say \\"a >> b\\""i]', { role: "button", name: quoted('Say "a >> b"') }],
  ["internal:role=link[name=/^Sign in$/i]", { role: "link", name: quoted("Sign in") }],
  ['internal:label="Email"s', { name: quoted("Email") }],
  ['internal:attr=[placeholder="Search"i]', { role: "field", name: quoted("Search") }],
  ['internal:testid=[data-testid="cart"s]', { selector: { kind: "testid", value: "cart" } }],
  ['internal:testid=[data-qa="cart"s]', css('[data-qa="cart"]')],
  ["text=Log in", { name: quoted("Log in") }],
  ["//a[@id='x']", { selector: { kind: "xpath", value: "//a[@id='x']" } }],
  ["ul > li >> nth=-1", { ...css("ul > li"), ordinal: -1 }],
  ['input[name="q"]:visible', css('input[name="q"]')],
  ['tr:has-text("Dune") .remove', { ...css(".remove"), ...inside({ role: "row", containing: quoted("Dune") }) }],
  [
    'internal:role=listitem >> internal:has-text="Oats"i >> internal:role=checkbox >> nth=0',
    { role: "checkbox", ordinal: 1, ...inside({ role: "item", containing: quoted("Oats") }) },
  ],
  ["#pay >> internal:control=enter-frame >> button", { ...css("button"), ...inside(css("#pay")) }],
])("reads %s", (selector, query) => expect(queryFromSelector(selector)).toEqual(query));

test.each([
  "internal:role=checkbox[checked=true]",
  "internal:text=/item \\d+/",
  'li >> internal:has-not-text="Oats"i',
  "button >> ..",
  'input:right-of(:text("Name"))',
  "_react=Button",
])("refuses %s", (selector) => expect(queryFromSelector(selector)).toBeUndefined());
