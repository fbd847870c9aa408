import { act, check, scenario } from "../steps.js";

/** Components that show one thing and hide another. */
export const DISCLOSURE = [
  scenario("tabs", "Tabs", [
    check('the "%" tab [is|is not] disabled', "History", "Reviews"),
    act('Click the "Reviews" tab', { values: { tab: "Reviews" } }),
    check('the "%" tab [is|is not] selected', "Reviews", "Details"),
    check('"%" [is|is not] visible', "Loved by 214 readers", "Published in 1965"),
  ]),
  scenario("menu", "A menu", [
    act('Click "Actions"', { values: { menu: true }, fleeting: true }),
    check('"%" [is|is not] visible in the menu', "Duplicate", "Print"),
    check('the "%" menu item [is|is not] disabled', "Export", "Archive"),
    act('Click "Archive" in the menu', { values: { menu: false }, events: ["pick Archive"] }),
    check('"%" [is|is not] visible', "Moved to the attic", "Duplicate"),
    act("Click Actions > Duplicate", { values: { menu: false }, events: ["pick Duplicate"] }),
  ]),
  scenario("dialog", "A dialog", [
    act('Click "Rename"', { values: { dialog: true } }),
    check('the "%" dialog [is|is not] visible', "Rename shelf", "Delete shelf"),
    check('"%" [is|is not] visible in the dialog', "Readers will see the change", "Bookshop"),
    act('Type "Modern" into the "New name" field', { values: { draft: "Modern" } }),
    act('Click "Save" in the dialog', { events: ["rename"] }),
    check("the % [is|is not] visible", '"Rename" button', "dialog"),
    act('Click "Rename"', { values: { dialog: true } }),
    act("Close the dialog", { values: { dialog: false } }),
    check('"%" [is|is not] visible', "This shelf is called Modern", "Readers will see the change"),
  ]),
  scenario("drawer", "A drawer", [
    act('Click "Show filters"', { values: { drawer: true } }),
    check("the % [is|is not] visible", "drawer", "table"),
    check('"%" [is|is not] visible in the drawer', "Narrow the list", "Browse the catalogue"),
    act('Check "In stock only" in the drawer', { values: { inStock: true } }),
    act('Click "Apply"', { events: ["apply"] }),
    check('"%" [is|is not] visible', "Showing 4 books", "Narrow the list"),
  ]),
  scenario(
    "tree",
    "A tree",
    [
      check('"%" [is|is not] expanded', "Fiction", "Science"),
      check('"%" [is|is not] visible', "Fantasy", "Physics"),
      act('Expand "Science"', { values: { expanded: ["Fiction", "Science"] } }),
      act('Click "Physics"', { values: { node: "Physics" } }),
      check('"%" [is|is not] selected', "Physics", "Biology"),
      act('Collapse "Fiction"', { values: { expanded: ["Science"] } }),
      check('"%" [is|is not] visible', "Biology", "Crime"),
    ],
    "tree",
  ),
];
