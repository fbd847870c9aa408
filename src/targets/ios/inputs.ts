/** Gives values to fields, sliders and picker wheels. These need WebDriverAgent's own handle on the element. */

import type { ActionOutcome } from "../../engine/ui/driver.js";
import { StepFailure } from "../../engine/ui/failure.js";
import { normalise } from "../../english/normalise.js";
import { isSameBox } from "./screen/boxes.js";
import { wheelValue } from "./screen/nodes.js";
import { contentOf, isField } from "./screen/roles.js";
import type { Screen } from "./screen/screen.js";
import type { XcElement } from "./screen/source.js";
import type { Watcher } from "./watcher.js";
import { elementIdOf, ignoreWdaErrors, isWdaError, type WdaClient } from "./wda-client.js";

export interface InputRequest {
  element: XcElement;
  screen: Screen;
  value: string;
  append?: boolean;
}

/** XCTest places a slider by dragging its thumb, and promises no more than a best effort. */
const SLIDER_TOLERANCE = 0.1;

export async function setValue(client: WdaClient, watcher: Watcher, request: InputRequest): Promise<ActionOutcome> {
  const { element } = request;
  const set = isField(element) ? typeInto : { Slider: slide, PickerWheel: turnWheel }[element.type];
  if (!set)
    throw new StepFailure({ message: `That is a ${element.type}, which takes no value.`, hint: "Tap it instead." });
  const id = await findHandle(client, watcher, request);
  if (!id) return { outcome: "stale" };
  try {
    await set(client, id, request);
    return { outcome: "done" };
  } catch (error) {
    if (isWdaError(error, "stale element reference")) return { outcome: "stale" };
    throw error;
  }
}

/** Types into whatever has the keyboard. */
export async function sendKeys(client: WdaClient, text: string): Promise<void> {
  try {
    await client.call("POST S/wda/keys", { value: [text] });
  } catch (error) {
    // The driver's message may quote the text, which may be secret.
    if (!isWdaError(error, "invalid element state", "unknown error")) throw error;
    throw new StepFailure({ message: "Nothing took the typing.", hint: "Tap a field first, or name it in this step." });
  }
}

/** Names repeat and some fields have none, so the handle is the one of this type that is in this place. */
async function findHandle(
  client: WdaClient,
  watcher: Watcher,
  { element, screen }: InputRequest,
): Promise<string | undefined> {
  const found = await client.call("POST S/elements", { using: "class name", value: `XCUIElementType${element.type}` });
  const ids = (Array.isArray(found) ? found : []).flatMap((reference) => elementIdOf(reference) ?? []);
  const likeliest = screen.elements.filter(({ type }) => type === element.type).indexOf(element);
  for (const id of new Set([...ids.slice(likeliest, likeliest + 1), ...ids])) {
    const box = await watcher.boxOf(id);
    if (box && isSameBox(box, element.box)) return id;
  }
  return undefined;
}

async function typeInto(client: WdaClient, id: string, { element, value, append }: InputRequest): Promise<void> {
  if (!append && contentOf(element).text !== "") await client.call("POST S/element/:uuid/clear", {}, id);
  if (value === "") return;
  try {
    await client.call("POST S/element/:uuid/value", { text: value }, id);
  } catch (error) {
    if (!isWdaError(error, "invalid element state")) throw error;
    // Secure fields sometimes refuse this route, yet take keys once they are tapped.
    await client.call("POST S/element/:uuid/click", {}, id);
    const active = elementIdOf(await client.ask("GET S/element/active", undefined, "no such element"));
    if (active !== id) throw new StepFailure({ message: "The field did not take the keyboard, so nothing was typed." });
    if (!append) await client.call("POST S/element/:uuid/clear", {}, id);
    await sendKeys(client, value);
  }
}

async function slide(client: WdaClient, id: string, { value }: InputRequest): Promise<void> {
  const position = positionOf(value);
  if (position === undefined) {
    throw new StepFailure({
      message: `A slider is set to a share of its track, and "${value}" is not one.`,
      hint: 'Write a percentage, such as "70%".',
    });
  }
  await client.call("POST S/element/:uuid/value", { text: String(position) }, id);
  const shown = await textOf(client, id);
  const reached = shown?.endsWith("%") ? positionOf(shown) : undefined;
  if (reached !== undefined && Math.abs(reached - position) > SLIDER_TOLERANCE) {
    throw new StepFailure({ message: `The slider stopped at ${shown}, not at ${value}.` });
  }
}

/** A bare 70 could be a value in the app's own units, which XCTest cannot aim at. */
function positionOf(text: string): number | undefined {
  const [, digits = "", percent] = /^(\d*[.,]?\d+)\s*(%|percent)?$/.exec(text.trim()) ?? [];
  const position = Number.parseFloat(digits.replace(",", ".")) / (percent ? 100 : 1);
  return position <= 1 ? position : undefined;
}

/** A wheel that lacks the value may stay where it is without any error. */
async function turnWheel(client: WdaClient, id: string, { value }: InputRequest): Promise<void> {
  const failure = `The picker could not be set to "${value}"`;
  await client.call("POST S/element/:uuid/value", { text: value }, id).catch((error) => {
    if (!isWdaError(error, "invalid argument", "invalid element state", "unknown error")) throw error;
    throw new StepFailure({ message: `${failure}.`, hint: error.message });
  });
  const shown = await textOf(client, id);
  // A wheel may add its unit, as in "30 minutes".
  if (shown === undefined || `${normalise(wheelValue(shown))} `.startsWith(`${normalise(value)} `)) return;
  throw new StepFailure({ message: `${failure}: it shows "${shown}".` });
}

function textOf(client: WdaClient, id: string): Promise<string | undefined> {
  const text = client.call("GET S/element/:uuid/text", undefined, id);
  return text.then(String, ignoreWdaErrors("unknown command", "stale element reference"));
}
