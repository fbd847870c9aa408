/**
 * Whether the recorder's words for a control lead replay back to it, on captures of real screens.
 * Usage: tsx bench/ios-round-trip.ts FOLDER_OF_XML [--verbose]
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readSentence } from "../src/grammar/ui/read.js";
import { find } from "../src/locate/find.js";
import { phraseForTouch } from "../src/recording/ios/naming.js";
import { readTouch } from "../src/recording/ios/touches.js";
import type { UiTree } from "../src/scene/tree.js";
import { areaOf, centreOf, intersect } from "../src/targets/ios/screen/boxes.js";
import { Screen } from "../src/targets/ios/screen/screen.js";
import { ancestorsOf, isWithin, type XcElement } from "../src/targets/ios/screen/source.js";

const CONTROL = /^(Button|Cell|Link|Switch|Slider|PickerWheel|(Secure)?TextField|SearchField)$/;

const [folder, flag] = process.argv.slice(2);
if (!folder) throw new Error("Give a folder of WebDriverAgent XML captures.");
const total = { controls: 0, right: 0 };
for (const file of readdirSync(folder).filter((name) => name.endsWith(".xml"))) {
  const screen = new Screen(readFileSync(join(folder, file), "utf8"));
  const tree = screen.toTree();
  const controls = screen.elements.filter((element) => isLabelledControl(element, screen.root));
  const trips = controls.map((control) => ({ control, ...travel(control, screen, tree) }));
  const right = trips.filter(({ fault }) => !fault).length;
  console.log(`${file}: ${right}/${controls.length}`);
  for (const { control, sentence = "", fault } of trips) {
    if (fault || flag === "--verbose") console.log(`  ${control.type} "${control.label}": ${sentence} ${fault ?? ""}`);
  }
  total.controls += controls.length;
  total.right += right;
}
console.log(`${total.right} of ${total.controls} round-trip.`);
process.exitCode = total.controls > 0 && total.right === total.controls ? 0 : 1;

/** Judged from the capture's own attributes, so that a control that Haiku fails to see still counts. */
function isLabelledControl(element: XcElement, root: XcElement): boolean {
  const { type, label, value, reportedVisible, box, children, accessible } = element;
  const isCustom = type === "Other" && children.length === 0 && (accessible || element.parent?.label === label);
  const isHeader = isCustom && ancestorsOf(element).some((above) => above.type === "Table");
  const hasLabel = Boolean(label ?? (type.endsWith("Field") && value));
  return (
    (CONTROL.test(type) || (isCustom && !isHeader)) &&
    hasLabel &&
    reportedVisible &&
    areaOf(intersect(box, root.box)) > 0
  );
}

function travel(control: XcElement, screen: Screen, tree: UiTree): { sentence?: string; fault?: string } {
  const at = centreOf(screen.exposureOf(control).box);
  const meaning = readTouch({ kind: "touch", from: at, to: at, ms: 50 }, tree, screen);
  if (meaning.is !== "action") return { fault: `was read as ${meaning.is}` };
  const sentence = phraseForTouch(meaning.step);
  const reading = readSentence(sentence);
  const [step, ...more] = reading.understood ? reading.steps : [];
  if (!step || more.length > 0 || !("target" in step) || !step.target) return { sentence, fault: "was not read back" };
  const found = find(step.target, tree, step.kind === "check" || step.kind === "uncheck" ? "check" : "click");
  const element = found.outcome === "one" ? screen.elementOf(found.node) : undefined;
  if (!element) return { sentence, fault: `found ${found.outcome}` };
  // iOS nests a link in a link of the same label.
  const isTwin = element.type === control.type && element.label === control.label && isWithin(element, control);
  return { sentence, fault: element === control || isTwin ? undefined : `found ${element.type} "${element.label}"` };
}
