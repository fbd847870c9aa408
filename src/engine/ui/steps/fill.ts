/** Putting text and files into fields. */
import { statSync } from "node:fs";
import { summarise } from "../../../locate/summary.js";
import type { UiNode } from "../../../scene/tree.js";
import type { Query } from "../../../steps/query.js";
import { HaikuError } from "../../../support/errors.js";
import { isDateInput, toInputValue } from "../dates.js";
import type { ElementAction } from "../driver.js";
import { fail } from "../failure.js";
import { lookWhenReady } from "../poll.js";
import { seek, type Turn } from "../turn.js";
import { useElement } from "../use-element.js";
import { findBlockingDialog } from "./dialog.js";
import { chooseNatively } from "./options.js";
import { findTypingPlace } from "./typing-place.js";

export async function fill(turn: Turn<"fill">): Promise<void> {
  const { stage, step } = turn;
  if ((await findBlockingDialog(stage))?.blocking === "prompt") {
    stage.promptText = step.value;
    return;
  }
  if (step.target) {
    const sought = seek(turn, step.target, "fill");
    const { node } = await useElement(stage, sought, (field) => planEntry(turn, field, step.value, step.append));
    return stage.mention(step.target, node);
  }
  await lookWhenReady(stage);
  // A device may have its keyboard up without saying for which field.
  if (!stage.driver.browsing && stage.view && findTypingPlace(stage.view.tree).outcome !== "one") {
    return stage.act(() => stage.driver.type(step.value));
  }
  const query: Query = { role: "field", pronoun: "focused" };
  const sought = { query, intent: "fill", search: findTypingPlace } as const;
  const { node } = await useElement(stage, sought, (field) => planEntry(turn, field, step.value, step.append));
  stage.mention(query, node);
}

export async function clear(turn: Turn<"clear">): Promise<void> {
  const { stage, step } = turn;
  const { node } = await useElement(stage, seek(turn, step.target, "fill"), () => ({ kind: "fill", value: "" }));
  stage.mention(step.target, node);
}

export async function upload(turn: Turn<"upload">): Promise<void> {
  const { stage, step } = turn;
  const paths = step.files.map((file) => existingFile(turn, file));
  const query = step.target ?? { selector: { kind: "css", value: "input[type=file]" } };
  const { node } = await useElement(stage, seek(turn, query, "upload"), () => ({ kind: "upload", paths }));
  stage.mention(query, node);
}

/** How this kind of field is given a value. */
export async function planEntry(
  turn: Turn,
  field: UiNode,
  value: string,
  append?: boolean,
): Promise<ElementAction | undefined> {
  const { stage, action, scope } = turn;
  if (field.options) return chooseNatively(field, { value });
  if (field.type === "file") return { kind: "upload", paths: [existingFile(turn, value)] };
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
    for (const name of scope.evaluate(action.step.value ?? "").sources) stage.options.onSecret?.(name);
  }
  return { kind: "fill", value, append, secret };
}

function existingFile({ resolvePath }: Turn, written: string): string {
  const path = resolvePath(written);
  if (statSync(path, { throwIfNoEntry: false })) return path;
  throw new HaikuError("io", `There is no file ${written} to upload.`, {
    hint: "A path is relative to the spec, or to the project root.",
  });
}
