import { act, check, scenario } from "../steps.js";

export const TABLE = [
  scenario("table", "Rows and columns", [
    check("the table [has|does not have] % rows", "7", "8"),
    check('the row containing "Emma" [contains|does not contain] "%"', "Austen", "Joyce"),
    check('the "Price" cell in the row containing "Ulysses" [is|is not] "%"', "25.00", "11.00"),
    check('the "Author" column [contains|does not contain] "%"', "Stoker", "Emma"),
    check('"%" [is|is not] visible in the table', "Dracula", "Walden"),
    act('Check the checkbox in the row containing "Beloved"', { values: { selected: ["Beloved"] } }),
    check('the checkbox in the row containing "%" [is|is not] checked', "Beloved", "Emma"),
    act('Click the Edit button in the row where Title is "Dune"', { events: ["edit Dune"] }),
    act('Click "Price"', { values: { sort: "asc" } }),
    check('the first row [contains|does not contain] "%"', "Walden", "Dune"),
    check('the last row [contains|does not contain] "%"', "Dracula", "Ivanhoe"),
    check('"Orlando" [appears|does not appear] above "%"', "Emma", "Walden"),
    act("Click the first Delete button", { events: ["delete Walden"] }),
    check('the "Title" column [contains|does not contain] "%"', "Ulysses", "Walden"),
    act("Click the Edit button in the last row", { events: ["edit Ulysses"] }),
    act('Type "zebra" into the Search field', { values: { search: "zebra" } }),
    check('"%" [is|is not] visible', "No books found", "Emma"),
    check("the table [has|does not have] % rows", "0", "7"),
  ]),
  scenario(
    "table",
    "Page numbers",
    [act('Click "2"', { values: { page: 2 } }), check("the table [has|does not have] % rows", "3", "7")],
    "page numbers",
  ),
  scenario(
    "table",
    "The next page",
    [
      act("Click the next page button", { values: { page: 2 } }),
      check('the second row [contains|does not contain] "%"', "Walden", "Emma"),
    ],
    "named page arrows",
  ),
];
