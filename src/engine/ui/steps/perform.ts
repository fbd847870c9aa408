import { LONGEST_WAIT_MS } from "../../../spec/settings-schema.js";
import type { PlainStep } from "../../../steps/steps.js";
import { expect } from "../checks/expect.js";
import { fail } from "../failure.js";
import type { StepContext } from "../step-context.js";
import { answer, dismiss } from "./dialog-steps.js";
import { clear, fill, upload } from "./fill.js";
import { changeTab, goTo, navigate } from "./navigate.js";
import { withOptionsShown } from "./open-list.js";
import { drag, point, press } from "./pointer.js";
import { remember, runScript, takeScreenshot } from "./remember.js";
import { scroll, swipe } from "./scroll.js";
import { select } from "./select.js";
import { toggle } from "./toggle.js";

type Kind = Exclude<PlainStep["kind"], "if" | "foreach" | "run">;

const STEPS: { [K in Kind]: (context: StepContext<K>) => Promise<void> } = {
  goto: goTo,
  back: navigate,
  forward: navigate,
  reload: navigate,
  relaunch: navigate,
  tab: changeTab,
  click: point,
  dblclick: point,
  rightclick: point,
  longpress: point,
  hover: point,
  focus: point,
  drag,
  press,
  hidekeyboard: ({ scenario }) => scenario.act(() => scenario.driver.hideKeyboard()),
  fill,
  clear,
  upload,
  select,
  check: toggle,
  uncheck: toggle,
  scroll,
  swipe,
  dialog: answer,
  dismiss,
  remember,
  script: runScript,
  screenshot: takeScreenshot,
  expect: (context) => withOptionsShown(context, context.step, (open) => expect(open, context.step)),
  wait: (context) => {
    const { ms = 0, condition, negated } = context.step;
    if (!condition && ms > LONGEST_WAIT_MS) fail("This pause is longer than the limit of one day.");
    if (!condition && ms > 0) return context.scenario.pause(ms);
    return expect(context, { condition: condition ?? { is: "loaded" }, negated }, ms);
  },
};

/** Does any step but a branch, a loop or a call. Throws a StepFailure, or a HaikuError when the app is gone. */
export function performStep(context: StepContext): Promise<void> {
  return (STEPS[context.step.kind as Kind] as (context: StepContext) => Promise<void>)(context);
}
