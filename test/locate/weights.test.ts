/** One case for each weight of the resolver and the healer, with the figure that it must come to. */
import { expect, test } from "vitest";
import { readQuery } from "../../src/grammar/ui/read.js";
import { COSTS } from "../../src/locate/costs.js";
import { find } from "../../src/locate/find.js";
import type { Grounding, Locator } from "../../src/locate/grounding.js";
import { heal, SCORES, scoreCandidate } from "../../src/locate/heal.js";
import type { Intent } from "../../src/locate/intent.js";
import { rank } from "../../src/locate/match.js";
import { LABEL_COSTS } from "../../src/scene/labels.js";
import { indexOf } from "../../src/scene/tree-index.js";
import { isHit, useStage } from "./stage.js";

const stage = useStage();

type CostCase = [html: string, words: string, intent: Intent, cost: number];

const RESOLVER: Record<keyof typeof COSTS, CostCase> = {
  captioned: ["<p data-hit>Total: 5</p>", "the total", "read", 0.25],
  decorated: ["<button data-hit>Inbox (3)</button>", '"Inbox"', "click", 0.5],
  otherCase: ["<button data-hit>SAVE</button>", '"Save"', "click", 0.6],
  quotedInMessage: ["<p role=alert data-hit>Seat 4 is taken</p>", 'the "taken" alert', "read", 1],
  respelt: ["<button data-hit>Log in</button>", "the login button", "click", 2],
  identifier: ["<button id=basket data-hit>3</button>", "the basket button", "click", 2.5],
  className: ["<button class=basket data-hit>3</button>", "the basket button", "click", 2.7],
  synonym: ["<button data-hit>Remove</button>", "the delete button", "click", 3],
  part: ["<button data-hit>Weekly digest</button>", "the digest button", "click", 3.5],
  identifierEnd: ["<div id=app-palette data-hit>Red</div>", "the palette", "read", 3.8],
  hint: ["<button id=weekly-digest data-hit>3</button>", "the digest button", "click", 4],
  token: ["<button class=weekly-digest data-hit>3</button>", "the digest button", "click", 4.5],
  partOfCommand: ["<button data-hit>Add to cart</button>", "the cart button", "click", 5],
  partOfOtherCommand: ["<button id=note-delete data-hit>3</button>", "the note button", "click", 5.5],
  rowByLayout: ["<ul><li data-hit>Dune<li>Emma</ul>", 'the row containing "Dune"', "read", 0.3],
  nearControl: ['<div style="cursor: pointer" data-hit>Open</div>', '"Open"', "click", 0.4],
  linkItem: ["<ul><li data-hit><a href=/a>Dune</a></ul>", "the item", "read", 0.4],
  insideControl: ["<button><p data-hit>Open</p><p>the door</p></button>", '"Open"', "click", 0.8],
  loose: ["<a href=/ data-hit>Open</a>", 'the "Open" button', "click", 1.2],
  textAsValue: ["<p data-hit>Open</p>", '"Open"', "value", 1.7],
  plain: ["<p data-hit>Open</p>", '"Open"', "click", 2.2],
};

const LABELS: Record<keyof typeof LABEL_COSTS | "share", CostCase> = {
  title: ["<section data-hit><h2>Billing</h2><p>None due</section>", 'the "Billing" section', "scope", 0.2],
  nearby: ["City <input placeholder=Paris data-hit>", 'the "City" field', "fill", 0.7],
  secondary: ["<button title=Refresh data-hit>Go</button>", '"Refresh"', "click", 1],
  row: [
    "<table><tr><td><input type=checkbox data-hit><td>Dune<td>Lent<td>Late</table>",
    'the "Late" checkbox',
    "check",
    1.5,
  ],
  share: ["<button title=Remove data-hit>Go</button>", "the delete button", "click", 3.25],
};

test.each(Object.entries({ ...RESOLVER, ...LABELS }))("the cost %s", async (_name, [html, words, intent, cost]) => {
  const tree = await stage.show(html);
  const query = readQuery(words) ?? expect.unreachable();
  const match = rank({ query, intent, index: indexOf(tree), lenient: false }).find(({ node }) => isHit(node, tree));
  expect(match?.cost).toBeCloseTo(cost, 5);
});

test.each([
  [
    "a lead of 0.2 decides",
    "<button id=basket data-hit>3</button><button class=basket>4</button>",
    "the basket button",
    "one",
  ],
  ["a lead of 0.1 does not", "<button>Inbox (3)</button><button>INBOX</button>", '"Inbox"', "several"],
  ["half as far again is as close", near(40, 66), 'the button next to "Dune"', "several"],
  ["any farther is not", near(40, 70), 'the button next to "Dune"', "one"],
])("%s", async (_name, html, words, outcome) => {
  expect(find(readQuery(words) ?? expect.unreachable(), await stage.show(html), "click").outcome).toBe(outcome);
});

function near(left: number, right: number): string {
  const button = (margin: string) => `<button style="${margin}">Go</button>`;
  return `<div style="display: flex">${button(`margin-right: ${left}px`)}<b>Dune</b>${button(`margin-left: ${right}px`)}</div>`;
}

type ScoreCase = [html: string, was: Partial<Grounding["fingerprint"]>, locators: Locator[], score: number];

/** Unless a case says otherwise, the target was a link called "Add" in a section that has gone. */
const HEALER: Record<keyof typeof SCORES, ScoreCase> = {
  same: ["<button data-hit>Add</button>", {}, [], 0.7],
  reworded: ["<button data-hit>Create</button>", {}, [], 0.6],
  longer: ["<button data-hit>Add user</button>", {}, [], 0.3],
  shorter: ["<button data-hit>Add</button>", { name: "Add user" }, [], 0.3],
  nameless: ["<button data-hit></button>", {}, [], 0.25],
  testid: ["<button data-testid=a data-hit>Add</button>", {}, [{ by: "testid", value: "a" }], 1.05],
  field: ["<button name=a data-hit>Add</button>", {}, [{ by: "field", value: "a" }], 1],
  id: ["<button id=a data-hit>Add</button>", {}, [{ by: "id", value: "a" }], 1],
  href: ["<a href=/a data-hit>Add</a>", { role: "button" }, [{ by: "href", value: "/a" }], 1],
  sentence: ["<button id=a data-hit>Add</button>", {}, [{ by: "id", value: "a" }], 1.25],
  role: ["<button data-hit>Add</button>", { role: "button" }, [], 0.75],
  place: ["<button data-hit>Add</button>", { in: undefined }, [], 0.75],
  neighbour: ["<button>Print</button><button data-hit>Add</button>", { beside: ["button Print"] }, [], 0.75],
  otherAddress: ["<a href=/b data-hit>Add user</a>", { role: "button" }, [{ by: "href", value: "/a" }], 0],
};

function groundingOf(was: ScoreCase[1], locators: Locator[] = []): Grounding {
  return {
    locators: [{ by: "name", value: "Add" }, ...locators],
    fingerprint: { role: "link", name: "Add", in: "Old", ...was },
  };
}

test.each(Object.entries(HEALER))("the score %s", async (name, [html, was, locators, score]) => {
  const tree = await stage.show(html);
  const index = indexOf(tree);
  const node = index.elements.find((one) => isHit(one, tree)) ?? expect.unreachable();
  const request = { query: { name: { text: "Add", quoted: true } }, intent: "click", index, lenient: false } as const;
  expect(scoreCandidate(node, groundingOf(was, locators), request, name === "sentence").score).toBeCloseTo(score, 5);
});

test.each([
  ["0.6 is enough", "<button>Create</button>", {}, "healed"],
  ["0.55 is not", "<button id=a></button>", {}, "refused"],
  ["a lead of 0.3 is enough", "<button id=a>Create</button><button>New</button>", {}, "healed"],
  ["a lead of 0.1 is not", "<button>Add</button><button>New</button>", {}, "refused"],
])("to heal, %s", async (_name, html, was, outcome) => {
  const query = { name: { text: "Append", quoted: true } };
  expect(heal(groundingOf(was, [{ by: "id", value: "a" }]), query, await stage.show(html), "click").outcome).toBe(
    outcome,
  );
});

test("every weight has a case", () => {
  expect(Object.keys(RESOLVER)).toEqual(Object.keys(COSTS));
  expect(Object.keys(LABELS)).toEqual([...Object.keys(LABEL_COSTS), "share"]);
  expect(Object.keys(HEALER)).toEqual(Object.keys(SCORES));
});
