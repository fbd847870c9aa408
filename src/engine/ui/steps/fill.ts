/** Putting text and files into fields. */
import { statSync } from "node:fs";
import { summarise } from "../../../locate/summary.js";
import type { UiNode } from "../../../scene/tree.js";
import type { Query } from "../../../steps/query.js";
import { HaikuError } from "../../../support/errors.js";
import { isDateInput, toInputValue } from "../dates.js";
import type { ElementAction } from "../driver.js";
import { AWAITED } from "../effect.js";
import { fail } from "../failure.js";
import { lookWhenReady } from "../poll.js";
import type { ScenarioState } from "../scenario-state.js";
import { requestElement, type StepContext } from "../step-context.js";
import { useElement } from "../use-element.js";
import { findBlockingDialog } from "./dialog.js";
import { chooseNatively } from "./options.js";
import { findTypingPlace } from "./typing-place.js";

export async function fill(context: StepContext<"fill">): Promise<void> {
  const { scenario, step } = context;
  if ((await findBlockingDialog(scenario))?.blocking === "prompt") {
    scenario.promptText = step.value;
    return;
  }
  if (step.target) {
    const request = requestElement(context, step.target, "fill");
    const { node } = await useElement(scenario, request, (field) => planEntry(context, field, step.value, step.append));
    return scenario.mention(step.target, node);
  }
  await lookWhenReady(scenario, AWAITED.keyboard);
  // A device may have its keyboard up without saying for which field.
  if (!scenario.driver.browsing && scenario.view && findTypingPlace(scenario.view.tree).outcome !== "one") {
    return scenario.act(() => scenario.driver.type(step.value));
  }
  const query: Query = { role: "field", pronoun: "focused" };
  const request = { query, intent: "fill", search: findTypingPlace } as const;
  const atCaret = scenario.isEditing && !step.append && scenario.driver.browsing !== undefined;
  const { node } = await useElement(scenario, request, async (field) => {
    const entry = await planEntry(context, field, step.value, step.append);
    return entry?.kind === "fill" && atCaret && field.focused ? { ...entry, atCaret } : entry;
  });
  scenario.isEditing = atCaret;
  scenario.mention(query, node);
}

export async function clear(context: StepContext<"clear">): Promise<void> {
  const { scenario, step } = context;
  const { node } = await useElement(scenario, requestElement(context, step.target, "fill"), () => ({
    kind: "fill",
    value: "",
  }));
  scenario.mention(step.target, node);
}

export async function upload(context: StepContext<"upload">): Promise<void> {
  const { scenario, step } = context;
  const paths = step.files.map((file) => existingFile(context, file));
  if (!step.target && (await uploadToChooser(scenario, paths))) return;
  const query = step.target ?? { selector: { kind: "css", value: "input[type=file]" } };
  const { node } = await useElement(scenario, requestElement(context, query, "upload"), () => ({
    kind: "upload",
    paths,
  }));
  scenario.mention(query, node);
}

/** How this kind of field is given a value. */
export async function planEntry(
  context: StepContext,
  field: UiNode,
  value: string,
  append?: boolean,
): Promise<ElementAction | undefined> {
  const { scenario, action, scope } = context;
  if (field.options) return chooseNatively(field, { value });
  if (field.type === "file") return { kind: "upload", paths: [existingFile(context, value)] };
  if (isDateInput(field.type)) {
    const date = await toInputValue(value, field.type);
    const hint = 'Write it in full, as in "5 March 2025", "2025-03-05", "tomorrow" or "2:30 pm".';
    return {
      kind: "fill",
      value: date ?? fail(`"${value}" is not a ${field.type} for the ${summarise(field)}.`, hint),
    };
  }
  const secret = field.type === "password";
  if (secret && "value" in action.step) {
    for (const name of scope.evaluate(action.step.value ?? "").sources) scenario.options.onSecret?.(name);
  }
  return { kind: "fill", value, append, secret };
}

/** Tells whether the last action opened a file chooser, which has now been given the files. */
async function uploadToChooser(scenario: ScenarioState, paths: string[]): Promise<boolean> {
  const { browsing } = scenario.driver;
  if (!browsing) return false;
  await lookWhenReady(scenario);
  if (!(await browsing.hasFileChooser())) return false;
  const outcome = await scenario.act(() => browsing.chooseFiles(paths));
  if (outcome.outcome === "refused") fail(`The file chooser ${outcome.reason}`);
  return true;
}

function existingFile({ resolvePath }: StepContext, written: string): string {
  const path = resolvePath(written);
  if (statSync(path, { throwIfNoEntry: false })) return path;
  throw new HaikuError("io", `There is no file ${written} to upload.`, {
    hint: "A path is relative to the spec, or to the project root.",
  });
}
