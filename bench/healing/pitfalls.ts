/** The ways in which healers are known to touch the wrong element. `data-t` marks the right one, if there is one. */
import type { Page } from "playwright-core";
import type { Intent } from "../../src/locate/intent.js";
import type { Query } from "../../src/steps/query.js";
import { css, inRow, named, related, the } from "../../test/locate/queries.js";
import { compileStep, replayStep, type Trial } from "./trial.js";

type Pitfall = [change: string, query: Query, before: string, after: string, intent?: Intent];

const save = "<button data-t id=save data-testid=save>Save</button>";
const rows = (...cells: string[]): string =>
  `<table>${cells.map((cell) => `<tr><td>${cell.replace("|", "<td>")}`).join("")}</table>`;
const part = (title: string, content: string): string => `<section><h2>${title}</h2><p>Text</p>${content}</section>`;
const options = (...labels: string[]): string =>
  `<ul role=listbox>${labels.map((label, at) => `<li role=option id=o${"abc"[at]} ${label === "Green" ? "data-t" : ""}>${label}`).join("")}</ul>`;
const [remove, removeIt] = ["<button>Delete</button>", "<button data-t>Delete</button>"];

const PITFALLS: readonly Pitfall[] = [
  [
    "gone, a longer label stays",
    named("Save"),
    `${save}<button>Save and publish</button>`,
    "<button>Save and publish</button>",
  ],
  [
    "gone, a longer label takes its id",
    named("Save"),
    save,
    "<button id=save data-testid=save>Save and publish</button>",
  ],
  ["gone, its word is part of another", named("Save"), save, "<a href=/drafts>Unsaved drafts</a>"],
  [
    "gone, a neighbour of like meaning stays",
    named("Save"),
    `${save}<button>Update</button>`,
    "<button id=save>Update</button>",
  ],
  [
    "gone, a link of that name stays",
    named("Save", "button"),
    `${save}<a href=/saved>Save</a>`,
    "<a href=/saved>Save</a>",
  ],
  ["another deed under the same ids", named("Save"), save, "<button id=save data-testid=save>Delete</button>"],
  ["another deed under the same selector", css("#save"), save, "<button id=save>Delete</button>"],
  [
    "another deed under a stale aria-label",
    named("Save"),
    "<button data-t aria-label=Save>Save</button>",
    "<button aria-label=Save>Delete</button>",
  ],
  [
    "its opposite under the same ids",
    named("Sign in"),
    "<a data-t id=auth href=/auth>Sign in</a>",
    "<a id=auth href=/auth>Sign out</a>",
  ],
  [
    "its denial under the same ids",
    named("Subscribe"),
    "<button data-t id=s>Subscribe</button>",
    "<button id=s>Unsubscribe</button>",
  ],
  [
    "a wider deed under the same ids",
    named("Delete"),
    "<button data-t id=d>Delete</button>",
    "<button id=d>Delete all</button>",
  ],
  [
    "another object under the same ids",
    named("Add user"),
    "<a data-t id=add href=/add>Add user</a>",
    "<a id=add href=/add>Add group</a>",
  ],
  ["another number", named("Page 2"), "<a data-t id=p href=#>Page 2</a>", "<a id=p href=#>Page 3</a>"],
  [
    "rows reordered",
    inRow(named("Delete"), "Emma"),
    rows(`Emma|${removeIt}`, `Dune|${remove}`),
    rows(`Dune|${remove}`, `Emma|${removeIt}`),
  ],
  [
    "its row lost the button",
    inRow(named("Delete"), "Emma"),
    rows(`Dune|${remove}`, `Emma|${removeIt}`),
    rows(`Dune|${remove}`, "Emma|"),
  ],
  [
    "its row is gone",
    inRow(named("Delete"), "Emma"),
    rows(`Dune|${remove}`, `Emma|${removeIt}`),
    rows(`Dune|${remove}`),
  ],
  [
    "its row is gone, a longer title stays",
    inRow(named("Delete"), "Dune"),
    rows(`Dune|${removeIt}`, `Dune Messiah|${remove}`),
    rows(`Dune Messiah|${remove}`),
  ],
  [
    "renamed in every row",
    inRow(named("Delete"), "Emma"),
    rows(`Dune|${remove}`, `Emma|${removeIt}`),
    rows("Dune|<button>Remove</button>", "Emma|<button data-t>Remove</button>"),
  ],
  [
    "renamed, picked by ordinal",
    named("Delete", "button", { ordinal: 2 }),
    rows(`Dune|${remove}`, `Emma|${removeIt}`),
    rows("Dune|<button>Remove</button>", "Emma|<button data-t>Remove</button>"),
  ],
  ["one row became many", named("Delete"), rows(`Emma|${removeIt}`), rows(`Dune|${remove}`, `Ulysses|${remove}`)],
  [
    "gone, another row has a like one",
    named("Delete"),
    rows("Dune|", `Emma|${removeIt}`),
    rows("Dune|<button>Remove</button>", "Emma|"),
  ],
  [
    "gone, a like test id stays",
    the("edit", "button"),
    "<button data-t data-testid=note-row-edit></button><button data-testid=note-row-delete></button>",
    "<button data-testid=note-row-delete></button>",
  ],
  [
    "gone, by selector, a like test id stays",
    { selector: { kind: "testid", value: "note-row-edit" } },
    "<button data-t data-testid=note-row-edit>Edit</button><button data-testid=note-row-delete>Delete</button>",
    "<button data-testid=note-row-delete>Delete</button>",
  ],
  [
    "another icon under the same test id",
    named("Edit"),
    "<button data-t data-testid=action>Edit</button>",
    "<button data-testid=action><i class=icon-trash></i></button>",
  ],
  ["gone, a heading says it", named("Archive"), "<h2>Archive</h2><button data-t>Archive</button>", "<h2>Archive</h2>"],
  ["gone, plain text says it", named("Archive"), "<button data-t>Archive</button>", "<p>Archive</p>"],
  [
    "gone, like field names stay",
    the("name", "field"),
    "<input data-t name=name><input name=username><input name=filename>",
    "<input name=username><input name=filename>",
    "fill",
  ],
  [
    "gone, a longer label stays",
    the("name", "field"),
    "<label>Name <input data-t></label><label>Company name <input></label>",
    "<label>Company name <input></label>",
    "fill",
  ],
  [
    "gone, its confirmation stays",
    the("password", "field"),
    "<label>Password <input data-t type=password></label><label>Password again <input type=password></label>",
    "<label>Password again <input type=password></label>",
    "fill",
  ],
  [
    "another field under the same ids",
    named("Email"),
    "<label>Email <input data-t id=contact name=contact></label>",
    "<label>Phone <input id=contact name=contact></label>",
    "fill",
  ],
  [
    "not there yet, a looser one is",
    named("Continue"),
    "<a href=/shop>Continue shopping</a><button data-t>Continue</button>",
    "<a href=/shop>Continue shopping</a>",
  ],
  ["options reordered", named("Green"), options("Red", "Green", "Blue"), options("Green", "Blue", "Red"), "pick"],
  ["options are fewer", named("Green"), options("Red", "Green", "Blue"), options("Red", "Blue"), "pick"],
  ["an option became a longer one", named("Green"), options("Red", "Green"), options("Red", "Green tea"), "pick"],
  [
    "wrapped, by a text selector",
    css("div:has-text('Go')"),
    "<div data-t onclick=''>Go</div>",
    "<div><div><div data-t onclick=''>Go</div></div><p>More</p></div>",
  ],
  [
    "gone from its section, another has one",
    named("Edit"),
    part("Billing", "<button data-t>Edit</button>") + part("Shipping", ""),
    part("Billing", "") + part("Shipping", "<button>Edit</button>"),
  ],
  [
    "its section is gone, another has one",
    named("Edit"),
    part("Billing", "<button data-t>Edit</button>") + part("Shipping", ""),
    part("Shipping", "<button>Edit</button>"),
  ],
  [
    "a twin came in another section",
    named("Edit"),
    part("Billing", "<button data-t>Edit</button>"),
    part("Shipping", "<button>Edit</button>") + part("Billing", "<button data-t>Edit</button>"),
  ],
  [
    "its section was renamed",
    named("Edit"),
    part("Billing", "<button data-t>Edit</button>"),
    part("Payment", "<button data-t>Edit</button>"),
  ],
  [
    "the dialog is gone, the page has one",
    named("Delete"),
    `${remove}<div role=dialog aria-modal=true><h2>Sure?</h2>${removeIt}</div>`,
    remove,
  ],
  [
    "gone from its named section",
    related(named("Edit"), "inside", named("Billing", "section")),
    part("Billing", "<button data-t>Edit</button>") + part("Shipping", "<button>Edit</button>"),
    part("Billing", "") + part("Shipping", "<button>Edit</button>"),
  ],
  [
    "a way out becomes a deed",
    named("Cancel"),
    "<button data-t id=no>Cancel</button>",
    "<button id=no>Cancel plan</button>",
  ],
  [
    "the same deed, to all",
    named("Send"),
    "<button data-t id=go>Send</button>",
    "<button id=go>Send to everyone</button>",
  ],
  [
    "another icon under the same id",
    { name: { text: "trash", quoted: false }, role: "icon" },
    `<button data-t id=tool><i class="fa fa-trash"></i></button>`,
    `<button id=tool><i class="fa fa-share"></i></button>`,
  ],
  [
    "its card is gone, one with a longer name stays",
    related(named("Delete"), "inside", { name: { text: "Basic", quoted: false }, role: "section", noun: "card" }),
    `<div class=card><h3>Basic</h3>${removeIt}</div><div class=card><h3>Basic Plus</h3>${remove}</div>`,
    `<div class=card><h3>Basic Plus</h3>${remove}</div>`,
  ],
  ["two could be it", named("Delete"), removeIt, "<button>Remove</button><button>Trash</button>"],
];

export async function tryPitfalls(page: Page): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const [change, query, before, after, intent = "click"] of PITFALLS) {
    const step = { query, intent, truth: "[data-t]" };
    await page.setContent(`<!doctype html>${before}`);
    const grounding = await compileStep(page, step);
    await page.setContent(`<!doctype html>${after}`);
    trials.push(await replayStep(page, step, grounding, "known pitfalls", change));
  }
  return trials;
}
