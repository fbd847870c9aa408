import { expect, describe as group, test } from "vitest";
import { describe } from "../../src/locate/describe.js";
import { find, findAll, findPossible } from "../../src/locate/find.js";
import type { Intent } from "../../src/locate/intent.js";
import { summarise, summariseQuery } from "../../src/locate/summary.js";
import { hitTest } from "../../src/scene/hit-test.js";
import { isControl } from "../../src/scene/kinds.js";
import { indexOf } from "../../src/scene/tree-index.js";
import type { Query } from "../../src/steps/query.js";
import { inRow, named, related, row, the } from "./queries.js";
import { isHit, useStage } from "./stage.js";

type Case = [query: Query, intent: Intent, html: string];

const stage = useStage();
const titled = (cases: Case[]) =>
  cases.map((each) => [`${summariseQuery(each[0])} in ${each[2].slice(0, 70)}`, ...each] as const);
const BOOKS = (mark: string): string =>
  `<table><tr><th>Title<th>Price<th></tr><tr><td>Dune Messiah<td>7<td><button>Delete</button>
   <tr><td>Dune<td>9<td><button>Delete</button><tr><td>Emma<td>5<td><button>Delete</button></table>`.replace(
    mark,
    mark.replace(/>([^>]*)$/, " data-hit>$1"),
  );
const MODAL = `<button>Delete</button><a href=/x>Help</a><dialog id=d><h2>Sure?</h2><button data-hit>Delete</button></dialog><script>d.showModal()</script>`;

group("finds", () => {
  test.each(
    titled([
      [
        related(named("genre"), "near", named("Facets")),
        "click",
        "<p>Facets: <a href=/a>author</a>, <a data-hit href=/g>genre</a><p><a href=/s>genre</a>",
      ],
      [named("Roles", "tab"), "click", "<a data-hit role=tab href=#r>Roles</a><p>Next: <a role=tab href=#r>Roles</a>"],
      [
        named("Save"),
        "click",
        "<h2>Save</h2><button>Save and publish</button><button data-hit><span>Save</span></button>",
      ],
      [named("Save", "button"), "click", "<a href=/s>Save</a><input data-hit type=submit value=Save>"],
      [named("Add user", "button"), "click", "<a data-hit href=/a>Add user</a>"],
      [named("ADD"), "read", "<button data-hit style='text-transform:uppercase'>Add</button>"],
      [named("Next"), "click", "<button data-hit>Next ›</button>"],
      [named("Inbox"), "click", "<a data-hit href=/i>Inbox <span>3</span></a>"],
      [named("Close"), "click", "<button data-hit aria-label=Close>×</button>"],
      [
        named("Close"),
        "click",
        "<button data-hit>× <span style='position:absolute;clip:rect(0,0,0,0)'>Close</span></button>",
      ],
      [named("Print"), "click", "<button data-hit title=Print><svg width=9 height=9></svg></button>"],
      [named("Home"), "click", "<a data-hit href=/><img alt=Home width=20 height=20></a>"],
      [named("Go"), "click", "<style>button::after{content:'Go'}</style><button data-hit></button>"],
      [named("Buy"), "click", "<span id=l hidden><b>Buy</b></span><button data-hit aria-labelledby=l>$</button>"],
      [named("Open"), "click", "<p>Open</p><div data-hit style='cursor:pointer'><span>Open</span></div>"],
      [named("Docs"), "click", "<a data-hit href=/docs>Docs</a><footer><a href=/docs>Docs</a></footer>"],
      [named("Search"), "click", "<input placeholder=Search><button data-hit>Search</button>"],
      [named("Search"), "fill", "<input data-hit placeholder=Search…><button>Search</button>"],
      [named("Delete"), "click", MODAL],
      [
        named("Red"),
        "pick",
        `<div role=dialog aria-modal=true>Pick</div><ul style="position:fixed;top:99px"><li data-hit role=option>Red</ul>`,
      ],
      [
        named("OK"),
        "click",
        `<button>OK</button><div style="position:fixed;inset:0;background:#0008"></div><div role=dialog style="position:fixed;top:99px"><button data-hit>OK</button></div>`,
      ],
      [the("login", "button"), "click", "<button data-hit>Log in</button><button>Log out</button>"],
      [the("login", "button"), "click", "<button data-hit>Sign in</button><button>Sign up</button>"],
      [
        the("submit", "button"),
        "click",
        "<form><button type=button>Cancel</button><button data-hit>Create</button></form>",
      ],
      [
        the("cart", "icon"),
        "click",
        "<button><i class='fa fa-user'></i></button><button data-hit><i class='fa fa-shopping-cart'></i></button>",
      ],
      [the("close", "button"), "click", "<button data-hit>×</button><button>OK</button>"],
      [
        { role: "element", noun: "spinner" },
        "read",
        "<p>Hi</p><div data-hit class=loading-spinner style='height:9px'></div>",
      ],
      [
        { role: "alert", noun: "error message" },
        "read",
        "<p class=success>Fine</p><p data-hit class=errornote>Wrong</p>",
      ],
      [
        { role: "section", noun: "sidebar" },
        "read",
        "<section><h2>News</h2>A sidebar</section><aside data-hit>Links</aside>",
      ],
      [{ role: "text", noun: "tooltip" }, "read", "<p>Text</p><div data-hit role=tooltip>Copy</div>"],
      [
        { role: "alert", noun: "validation error" },
        "read",
        "<button class=btn-danger>Drop</button><p data-hit class=invalid-feedback>Too short</p>",
      ],
      [the("count"), "value", "<button>Increase count</button> <p><b data-hit id=count>5</b> so far</p>"],
      [named("Cart"), "value", "<h1>Shop</h1><div data-hit><h2>Cart</h2><p>Dune</p><p>Emma</p></div>"],
      [the("total"), "read", "<p>Sum: <b data-hit id=total>5</b></p>"],
      [the("total"), "value", "<dl><dt>Total<dd data-hit>5<dt>Tax<dd>1</dl>"],

      [
        named("Email", "field"),
        "fill",
        "<label for=e>Email: *</label><input data-hit id=e><label>Email again <input></label>",
      ],
      [the("email", "field"), "fill", "<label>Email address: <input data-hit></label><label>Name <input></label>"],
      [the("email", "field"), "fill", "<label>Login <input data-hit type=email></label><label>Name <input></label>"],
      [
        the("password", "field"),
        "fill",
        "<label>Password <input data-hit type=password></label><label>Password confirmation <input type=password></label>",
      ],
      [the("first name", "field"), "fill", "<input data-hit name='user[firstName]'><input name='user[lastName]'>"],
      [the("search", "field", { noun: "box" }), "fill", "<input data-hit type=search name=q><input name=x>"],
      [
        named("City"),
        "fill",
        "<table><tr><td>Name:<td><input><tr><td><b>City:</b><td><input data-hit><tr><td>Zip<td><input></table>",
      ],
      [named("City"), "fill", "<table><tr><td>Name<td>City<tr><td><input><td><input data-hit></table>"],
      [
        named("City"),
        "fill",
        "<table><tr><td valign=top>City<td><textarea data-hit rows=9></textarea><tr><td>Zip<td><input></table>",
      ],
      [named("City"), "fill", "Name <input> City <input data-hit> Zip <input>"],
      [named("City"), "fill", "Name<br><input><br>City<br><input data-hit><br>Zip<br><input>"],
      [
        named("City"),
        "fill",
        "<div><label>City</label><p>Where you live</p><input data-hit></div><div><label>Zip</label><input></div>",
      ],
      [named("Notes"), "fill", "<p>Notes</p><div data-hit contenteditable><p>Old</p></div>"],
      [named("Country"), "select", "<p>Country <select data-hit><option>Peru</select> Size <select><option>S</select>"],
      [named("No"), "check", "<input type=radio>Yes <input data-hit type=radio>No"],
      [named("No"), "check", "Yes <input type=radio> No <input data-hit type=radio>"],
      [named("Yes"), "check", "Smoker? <input data-hit type=radio>Yes <input type=radio>No"],
      [
        the("terms", "checkbox"),
        "check",
        "<label><input data-hit type=checkbox hidden>I accept the terms and conditions</label>",
      ],
      [
        named("Milk"),
        "check",
        "<ul><li><input data-hit type=checkbox style='opacity:0'><label>Milk</label><li><input type=checkbox><label>Tea</label></ul>",
      ],
      [named("Photo"), "upload", "<label for=f>Photo</label><input data-hit id=f type=file style='display:none'>"],

      [inRow(named("Delete"), "Dune"), "click", BOOKS("9<td><button>")],
      [related(named("Delete"), "near", named("Emma")), "click", BOOKS("5<td><button>")],
      [related(named("Delete"), "inside", named("Emma")), "click", BOOKS("5<td><button>")],
      [named("Delete", "button", { ordinal: -1 }), "click", BOOKS("5<td><button>")],
      [related(named("Delete"), "inside", { role: "row", ordinal: 2 }), "click", BOOKS("9<td><button>")],
      [inRow(named("Price", "cell"), "Emma"), "read", BOOKS("<td>5")],
      [inRow(named("Price", "column"), "Emma"), "read", BOOKS("<td>5")],
      [related(inRow({ role: "cell" }, "Emma"), "inside", named("Price", "column")), "read", BOOKS("<td>5")],
      [the("Delete for Emma"), "click", BOOKS("5<td><button>")],
      [the("price of Emma"), "value", BOOKS("<td>5")],
      [row("Emma"), "read", `<ul><li>Emma was here</ul><table><tr data-hit><td>Emma<td>5</table>`],
      [the("page 2"), "click", "<a href=?p=1>1</a> <a data-hit href=?p=2>2</a>"],
      [the("cart", "link"), "click", "<a data-hit href=/cart>🛒 2</a><button>Add to cart</button>"],
      [
        the("login", "form"),
        "read",
        "<form><button>Search</button></form><form data-hit><button>Sign in</button></form>",
      ],
      [
        the("product", undefined, { ordinal: 1 }),
        "click",
        "<input placeholder='Find products'><div data-hit class=product>Lamp <b>9</b></div><div class=product>Desk <b>90</b></div>",
      ],
      [named("Price", "column"), "click", BOOKS("<th>Price")],
      [
        inRow(named("Delete"), "Emma"),
        "click",
        `<table><tr><td>Menu <button>Delete</button><td>${BOOKS("5<td><button>")}</table>`,
      ],
      [
        inRow(the("delete", "button"), "Tea"),
        "click",
        "<style>.destroy{display:none}li:hover .destroy{display:block}</style><ul><li>Milk<button class=destroy></button><li>Tea<button data-hit class=destroy></button></ul>",
      ],
      [
        inRow(named("Buy"), "Emma"),
        "click",
        "<div><div><h3>Dune</h3><div><button>Buy</button></div></div><div><h3>Emma</h3><div><button data-hit>Buy</button></div></div></div>",
      ],
      [
        inRow(named("Buy"), "Emma"),
        "click",
        "<h1>Shop</h1><button>Buy</button><div><div><span>Emma</span><button data-hit>Buy</button></div></div>",
      ],
      [
        related(named("Buy"), "inside", named("Emma", "section", { noun: "card" })),
        "click",
        "<div class=col><div class=card><div class=card-body><h5>Dune</h5><p>9</p></div><button>Buy</button></div></div><div class=col><div class=card><div class=card-body><h5>Emma</h5><p>5</p></div><button data-hit>Buy</button></div></div>",
      ],
      [
        related(named("City"), "inside", named("Billing", "section")),
        "fill",
        "<fieldset><legend>Shipping</legend>City <input></fieldset><fieldset><legend>Billing</legend>City <input data-hit></fieldset>",
      ],
      [
        related(named("Edit"), "inside", the("billing", "section")),
        "click",
        "<h2>Shipping</h2><button>Edit</button><h2>Billing</h2><button data-hit>Edit</button><h2>Other</h2><button>Edit</button>",
      ],
      [
        related(named("Edit"), "below", named("Billing")),
        "click",
        "<h2>Shipping</h2><button>Edit</button><h2>Billing</h2><button data-hit>Edit</button><h2>Other</h2><button>Edit</button>",
      ],
      [
        related({ role: "button" }, "rightOf", named("Qty")),
        "click",
        "<button>-</button> <span>Qty</span> <button data-hit>+</button>",
      ],
      [
        related(named("Edit"), "near", named("Emma")),
        "click",
        "Dune <button>Edit</button><br>Emma <button data-hit>Edit</button>",
      ],
      [
        named("Help", undefined, { region: "top right" }),
        "click",
        "<button>Help</button><button data-hit style='float:right'>Help</button>",
      ],
      [{ anyOf: [named("Accept"), named("OK")] }, "click", "<button data-hit>OK</button>"],
      [{ pronoun: "focused" }, "fill", "<input><input data-hit id=f><script>f.focus()</script>"],
    ]),
  )("%s", async (_title, query, intent, html) => {
    const tree = await stage.show(html);
    const found = find(query, tree, intent);
    expect(found.outcome === "one" ? isHit(found.node, tree) || summarise(found.node) : found.message).toBe(true);
  });
});

group("does not find", () => {
  test.each(
    titled([
      [named("Save"), "click", "<button>Save and publish</button><a href=/d>Unsaved drafts</a><p>Save your work</p>"],
      [the("save", "button"), "click", "<button>Save and publish</button><button>Don't save</button>"],
      [the("save", "button"), "click", "<button id=save>Delete</button>"],
      [named("Save", "button"), "read", "<button>save</button><h2>Save</h2><a href=/s>Save</a>"],
      [named("Page"), "click", "<button>Page 2</button>"],
      [named("C"), "click", "<button>C++</button><button>C#</button>"],
      [named("Archive"), "click", "<h2>Archive</h2>"],
      [the("name", "field"), "fill", "<input name=username><label>Filename <input name=filename></label>"],
      [the("password", "field"), "fill", "<label>Confirm password <input type=password name=confirm_password></label>"],
      [the("edit", "button"), "click", "<button data-testid=note-row-delete></button>"],
      [named("Save"), "click", "<button style='opacity:0'>Save</button>"],
      [named("Help"), "click", MODAL],
      [named("Terms"), "check", "<div style='opacity:0'><label><input type=checkbox>Terms</label></div>"],
      [inRow(named("Delete"), "Dune"), "click", "<ul><li>Dune<li>Emma <button>Delete</button></ul>"],
      [
        inRow(named("Delete"), "Dune"),
        "click",
        "<div><div><span>Dune</span></div><div><span>Emma</span><button>Delete</button></div></div>",
      ],
      [inRow(named("Delete"), "Dune"), "click", "<ul><li>Books <button>Delete</button><ul><li>Dune</ul></ul>"],
      [
        related(named("Delete"), "near", named("Dune")),
        "click",
        "<table><tr><td>Dune<td><tr><td>Emma<td><button>Delete</button></table>",
      ],
      [related(named("Edit"), "near", named("Dune")), "click", "Dune<br>Emma <button>Edit</button>"],
      [
        related(named("Edit"), "below", named("Billing")),
        "click",
        "<h2>Billing</h2><h2>Other</h2><button>Edit</button>",
      ],
      [row("ada"), "read", "<ul class=messagelist><li class=success>The user <a href=/1>ada</a> was added.</ul>"],
      [{ role: "dialog" }, "read", "<span id=drawer>Drawer</span>"],
      [row("Item 1"), "read", "<ul><li>Item 11<li>Item 1.5</ul>"],
      [named("Delete", undefined, { ordinal: 4 }), "click", BOOKS("")],
      [
        { role: "alert", noun: "error message" },
        "read",
        "<p role=alert class='alert alert-success'>Saved</p><p class=error></p>",
      ],
      [{ role: "section", noun: "sidebar" }, "read", "<section><h2>News</h2><p>Sidebar</p></section>"],
      [{ role: "text", noun: "tooltip" }, "read", "<p>Text</p>"],
      [named("Copy", "text", { noun: "tooltip" }), "read", "<button title=Copy>C</button>"],
      [the("success", "alert"), "read", "<p role=alert class='alert alert-danger'>Failed</p>"],
    ]),
  )("%s", async (_title, query, intent, html) => {
    const found = find(query, await stage.show(html), intent);
    expect(found.outcome === "one" ? summarise(found.node) : found.outcome).toBe("none");
  });
});

test("several are listed, with wordings that single each out", async () => {
  const tree = await stage.show(BOOKS(""));
  const found = find(named("Delete"), tree, "click");
  if (found.outcome !== "several") throw new Error(found.outcome);
  expect(found.message).toBe(
    'The "Delete" could be any of 3 elements: button "Delete" in the row "Dune Messiah"; button "Delete" in the row "Dune"; button "Delete" in the row "Emma".',
  );
  expect(found.wordings).toEqual(["Dune Messiah", "Dune", "Emma"].map((title) => inRow(named("Delete"), title)));
});

test("links that a script steers are different links", async () => {
  expect(find(named("Edit"), await stage.show("<a href=#>Edit</a> <a href=#>Edit</a>"), "click").outcome).toBe(
    "several",
  );
});

test("a miss says what came nearest, and what is in the way", async () => {
  expect(
    find(named("Sign in", "button"), await stage.show("<button>Sign In now</button><a href=/h>Help</a>"), "click"),
  ).toMatchObject({
    message: 'Found no "Sign in" button. Nearest: button "Sign In now".',
  });
  expect(find(named("Help"), await stage.show(MODAL), "click")).toMatchObject({ blockedBy: { role: "dialog" } });
});

test("counts leave out header rows and menus", async () => {
  const menu = "<nav><ul><li><a href=/a>A</a></ul></nav><ul><li><a href=#/all>All</a></ul>";
  expect(findAll({ role: "row" }, await stage.show(menu + BOOKS("")))).toHaveLength(3);
  expect(findAll(row("Dune"), await stage.show(BOOKS("")))).toHaveLength(2);
  expect(findAll({ role: "row" }, await stage.show(`${menu}<table><tr><th>Title</table>`))).toHaveLength(0);
  const todos = await stage.show(`<h1>todos</h1><ul id=todo-list><li>Milk<li>Tea</ul>${menu}`);
  expect(
    [the("todos"), the("todo", "item"), { role: "item" } as const].map((query) => findAll(query, todos).length),
  ).toEqual([2, 2, 2]);
  const empty = await stage.show(`<h1>todos</h1><ul id=todo-list></ul>${menu}`);
  expect([the("todo", "item"), { role: "item" } as const].map((query) => findAll(query, empty).length)).toEqual([0, 0]);
});

test("for absence, whatever could be meant is present", async () => {
  const tree = await stage.show(`<a href=/o>LOG OUT</a><button>Save and publish</button>${MODAL}`);
  const present = [
    named("Log out", "button"),
    the("save", "button"),
    named("Help"),
    named("Save", "button"),
    named("Sure?", "button"),
  ];
  expect(present.map((query) => findPossible(query, tree).length > 0)).toEqual([true, true, true, false, false]);
});

test("every control is hit, described and found again", async () => {
  const tree = await stage.show(`<nav><a href=/>Home</a></nav><h2>Shipping</h2>City <input><button>Edit</button>
    <h2>Billing</h2>City <input><button>Edit</button><button class=print-icon></button><button>+</button><button>+</button>${BOOKS("")}`);
  const controls = indexOf(tree).elements.filter(isControl);
  const queries = controls.map((node) => describe(node, tree) ?? {});
  expect(queries.map(summariseQuery)).toEqual([
    '"Home" link',
    '"City" field in the "Shipping" section',
    '"Edit" button in the "Shipping" section',
    '"City" field in the "Billing" section',
    '"Edit" button in the "Billing" section',
    "print icon button",
    '"+" button number 1',
    '"+" button number 2',
    ...["Dune Messiah", "Dune", "Emma"].map((title) => `"Delete" button in the row containing "${title}"`),
  ]);
  expect(queries.map((query) => find(query, tree, "click"))).toEqual(
    controls.map((node) => ({ outcome: "one", node })),
  );
  expect(controls.map(({ box }) => hitTest(tree, { x: box.x + box.width / 2, y: box.y + box.height / 2 }))).toEqual(
    controls,
  );
});

test("a row is found by what one of its fields holds, and by no other field's", async () => {
  const line = (value: string, mark = ""): string =>
    `<tr><td><input value="${value}"><td><button ${mark}>Delete</button>`;
  const tree = await stage.show(`<input value=Emma><table>${line("Emma")}${line("Dune", "data-hit")}</table>`);
  expect(findAll(inRow(named("Delete"), "Dune"), tree).map((node) => isHit(node, tree))).toEqual([true]);
});

test("two trees that share their nodes each keep their own order", async () => {
  const whole = await stage.show("<h1>Books</h1><button>Save</button>");
  const [button] = findAll(named("Save"), whole);
  const place = indexOf(whole).placeOf(button);
  const part = { ...whole, root: button };
  expect([indexOf(part).placeOf(button), indexOf(part).placeOf(whole.root)]).toEqual([0, -1]);
  expect(place).toBeGreaterThan(1);
  expect(indexOf(whole).placeOf(button)).toBe(place);
});
