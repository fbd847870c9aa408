import { expect, test } from "vitest";
import { tryPitfalls } from "../../bench/healing/pitfalls.js";
import { find } from "../../src/locate/find.js";
import { type GroundOptions, ground, mergeHealed } from "../../src/locate/ground.js";
import { type Grounding, groundingSchema, renderGrounding } from "../../src/locate/grounding.js";
import { heal } from "../../src/locate/heal.js";
import { isStableIdentifier } from "../../src/locate/identifiers.js";
import { replay } from "../../src/locate/replay.js";
import type { Query } from "../../src/steps/query.js";
import { inRow, named, the } from "./queries.js";
import { isHit, useStage } from "./stage.js";

const stage = useStage();

async function compile(html: string, query: Query, options: Partial<GroundOptions> = {}): Promise<Grounding> {
  const tree = await stage.show(html);
  const found = find(query, tree, options.intent ?? "click");
  if (found.outcome !== "one") throw new Error(found.message);
  return ground(found.node, query, tree, { intent: "click", ...options });
}

async function outcomeOn(html: string, grounding: Grounding, query: Query): Promise<string> {
  const tree = await stage.show(html);
  const replayed = replay(grounding, query, tree, "click");
  const result = replayed.outcome === "none" ? heal(grounding, query, tree, "click") : replayed;
  return "node" in result && !isHit(result.node, tree) ? "wrong" : result.outcome;
}

test("a grounding is small, valid and readable", async () => {
  const html =
    "<section><h2>Billing</h2><button data-testid=save id=:r1:>Save</button><button>Cancel</button></section>";
  const grounding = await compile(html, named("Save"));
  expect(groundingSchema.parse(grounding).fingerprint).toEqual({
    role: "button",
    name: "Save",
    in: "Billing",
    beside: ["button Cancel"],
  });
  expect(renderGrounding(grounding)).toBe(
    'button "Save" in "Billing", by name "Save", then test id "save", then the sentence, then position 1 of 2',
  );
  expect(groundingSchema.safeParse({ ...grounding, locators: [{ message: "failed" }] }).success).toBe(false);
});

test("counters, dates, hosts, generated ids and variables leave no trace", async () => {
  const page = (n: number, user: string, day: string): string =>
    `<h2>Orders of ${user}</h2><a id=ember${n} href="http://host${n}.test/cart?s=${n}">Cart (${n})</a>
     <h2>${day} ${n}</h2><p>Nothing</p><button>Sign out ${user}</button>`;
  const first = await compile(page(3, "ada7", "March"), the("cart", "link"), { values: ["ada7"] });
  expect(await compile(page(41, "grace", "June"), the("cart", "link"), { values: ["grace"] })).toEqual(first);
  expect(first.locators).toEqual([{ by: "name", value: "Cart" }, { by: "href", value: "/cart" }, { by: "sentence" }]);
});

test("a query with a variable is answered anew with each value", async () => {
  const list =
    "<ul><li><a href=/dune>Dune</a> <button>Delete</button><li><a data-hit href=/emma>Emma</a> <button data-hit>Delete</button></ul>";
  const link = await compile(list, named("Dune"), { written: named("$BOOK"), values: ["Dune"] });
  const button = await compile(list, inRow(named("Delete"), "Dune"), {
    written: inRow(named("Delete"), "$BOOK"),
    values: ["Dune"],
  });
  expect(JSON.stringify([link, button])).not.toMatch(/dune/i);
  expect(await outcomeOn(list, link, named("Emma"))).toBe("primary");
  expect(await outcomeOn(list, button, inRow(named("Delete"), "Emma"))).toBe("primary");
  expect(await outcomeOn(list, link, named("Ulysses"))).toBe("refused");
});

test("a scope that is part of an unquoted name is kept", async () => {
  const grounding = await compile("<ul><li><b>Bob</b> <button>Edit</button></ul>", the("Edit for Bob"));
  expect(await outcomeOn("<ul><li><b>Ann</b> <button>Edit</button></ul>", grounding, the("Edit for Bob"))).toBe(
    "refused",
  );
});

test("an ordinal keeps its meaning when the data changes", async () => {
  const query: Query = { role: "link", ordinal: 1 };
  const grounding = await compile("<a href=/dune>Dune</a><a href=/emma>Emma</a>", query);
  expect(await outcomeOn("<a data-hit href=/emma>Emma</a><a href=/dune>Dune</a>", grounding, query)).toBe("primary");
});

test.each([
  ["primary", "<div><div><button data-hit>Log in</button></div></div>"],
  ["fallback", "<button data-hit data-testid=login>Sign in</button>"],
  ["fallback", "<a data-hit href=/login>Log in</a>"],
  ["healed", "<button data-hit>Sign in</button><button>Help</button>"],
  ["healed", "<button data-hit data-testid=login>Log in securely</button>"],
  ["refused", "<button>Log in securely</button>"],
  ["refused", "<button data-testid=login>Log in with Google</button>"],
  ["refused", "<button data-testid=login>Sign up</button>"],
])("%s: %s", async (outcome, after) => {
  const grounding = await compile("<button data-testid=login>Log in</button><button>Help</button>", named("Log in"));
  expect(await outcomeOn(after, grounding, named("Log in"))).toBe(outcome);
});

test("a saved heal replays as primary, and the old page as a fallback", async () => {
  const [before, after] = ["<button data-hit>Delete</button>", "<button data-hit>Remove</button>"];
  const old = await compile(before, named("Delete"));
  const tree = await stage.show(after);
  const healed = heal(old, named("Delete"), tree, "click");
  if (healed.outcome !== "healed") throw new Error(healed.message);
  const merged = mergeHealed(old, ground(healed.node, named("Delete"), tree, { intent: "click" }));
  expect(await outcomeOn(after, merged, named("Delete"))).toBe("primary");
  expect(await outcomeOn(before, merged, named("Delete"))).toBe("fallback");
});

test("an unexpected dialog with a button of the same name is in the way, not the target", async () => {
  const grounding = await compile("<button>OK</button>", named("OK"));
  const tree = await stage.show("<button>OK</button><div role=dialog aria-modal=true><button>OK</button></div>");
  expect(replay(grounding, named("OK"), tree, "click")).toMatchObject({
    outcome: "none",
    blockedBy: { role: "dialog" },
  });
});

test("no known pitfall touches a wrong element or loses a surviving one", async () => {
  const trials = await tryPitfalls(stage.page());
  expect(trials.length).toBeGreaterThan(30);
  expect(trials.filter(({ survives, haiku }) => haiku !== (survives ? "right" : "refused"))).toEqual([]);
});

test("generated ids are told from written ones", () => {
  const written = ["id_password1", "new-todo", "submitButton", "user[email]", "_save", "saveAsPDF"];
  const generated = [
    ":r1:",
    "radix-«r3»",
    "_r_4_",
    "mui-7",
    "rc-tabs-0",
    "row-17",
    "input_3",
    "a3f9c2e1",
    "Button_root__x7Kq2",
    "ember412",
  ];
  expect([...written, ...generated].filter(isStableIdentifier)).toEqual(written);
});
