import { type Action, act, check, scenario, untrue } from "../steps.js";

const raiseToast = (button: string): Action =>
  act(`Click "${button}"`, { events: [`toast ${button}`], fleeting: true });

// The denial of a message is of its text in any tone, so a text in the wrong tone has no denial that must pass.
export const ALERTS = [
  scenario(
    "alerts",
    "Inline alerts",
    [
      check('the error message "%" [is|is not] visible', "The card was declined", "The card has expired"),
      check('the warning "%" [is|is not] visible', "Storage is almost full", "Storage is empty"),
      check('the success message "%" [is|is not] visible', "Your plan is now active", "Your plan was renewed"),
      untrue('the success message "The card was declined" is visible'),
      untrue('the success message "Storage is almost full" is visible'),
      untrue('the error message "Your plan is now active" is visible'),
      untrue('the error message "Maintenance is planned for Sunday" is visible'),
      untrue("there are no error alerts"),
    ],
    "inline alerts",
  ),
];

export const TOASTS = [
  scenario("toasts", "A neutral toast", [
    untrue("a toast is visible"),
    raiseToast("Share"),
    check('a toast [says|does not say] "%"', "Anyone with the link can read it", "Bookshop"),
    untrue("no toast is visible"),
    untrue('the error message "Anyone with the link can read it" is visible'),
  ]),
  scenario(
    "toasts",
    "Toasts in tones",
    [
      raiseToast("Publish"),
      check("% [is|is not] shown", "a success message", "an error message"),
      untrue('the error message "The page is live" is visible'),
      raiseToast("Sync"),
      check('the warning "%" [is|is not] visible', "Two items were skipped", "Six items were skipped"),
      untrue('the success message "Two items were skipped" is visible'),
      raiseToast("Upload"),
      check('the error message "%" [is|is not] visible', "The file is too large", "The file is empty"),
      untrue('the success message "The file is too large" is visible'),
      untrue("no error is shown"),
    ],
    "toast tones",
  ),
];
