import { act, check, scenario } from "../steps.js";

export const SELECTS = [
  scenario("selects", "One choice", [
    check('"%" [is|is not] selected in the Format dropdown', "Paperback", "Hardback"),
    check("the % dropdown [is|is not] empty", "Language", "Format"),
    act('Select "Hardback" from the Format dropdown', { values: { format: "Hardback" } }),
    check('the value of the Format dropdown [is|is not] "%"', "Hardback", "Paperback"),
    act('Select "French" from the Language dropdown', { values: { language: "French" } }),
    check("the % dropdown [is|is not] empty", "Shelf", "Language"),
    act('Select "Shelf 110" from the Shelf dropdown', { values: { shelf: "Shelf 110" } }),
    check('"%" [is|is not] selected in the Shelf dropdown', "Shelf 110", "Shelf 11"),
    check('the Format dropdown [has|does not have] the option "%"', "Audiobook", "French"),
    check('the Shelf dropdown [has|does not have] the option "%"', "Shelf 60", "Shelf 121", { undrawn: true }),
  ]),
  scenario(
    "selects",
    "Several choices",
    [
      act('Select "Poetry" and "Travel" from the Genres dropdown', { values: { genres: ["Poetry", "Travel"] } }),
      check('"%" [is|is not] selected in the Genres dropdown', "Travel", "Drama"),
      act('Select "German" from the Language dropdown', { values: { language: "German" } }),
    ],
    "multiple select",
  ),
  scenario(
    "selects",
    "Searching",
    [
      act('Select "Percy Shelley" from the Author dropdown', { values: { author: "Percy Shelley" } }),
      check('"%" [is|is not] selected in the Author dropdown', "Percy Shelley", "Mary Shelley"),
    ],
    "searchable select",
  ),
];
