import { act, check, scenario } from "../steps.js";

export const SHELL = [
  scenario("shell", "Places", [
    check('"%" [is|is not] visible in the sidebar', "Orders", "Sign out"),
    check('"%" [is|is not] visible in the sidebar', "Billing", "Revenue"),
    check('"%" [is|is not] visible in the header', "Ada Lovelace", "Refunds"),
    check('"%" [is|is not] visible in the "Revenue" card', "12,400", "310"),
    check('the card containing "Refunds" [contains|does not contain] "%"', "Two are waiting", "Up on last month"),
    check('the plan [is|is not] "%"', "Team", "Grace Hopper"),
    check('there [are|are not] % "View report" buttons', "2", "3"),
    act('Click "View report" in the "Refunds" card', { events: ["report Refunds"] }),
    act('Click "Settings" in the sidebar', { values: { section: "Settings" } }),
    check('the "%" heading [is|is not] visible', "Settings", "Overview"),
    act('Click "Sign out" in the header', { events: ["signOut"] }),
  ]),
];
