/** Gherkin takes any text under a heading as its description, so a slip in a keyword can turn steps into prose. */
import type { Background, Examples, Feature, Rule, Scenario } from "@cucumber/messages";
import { startsWithVerb } from "../sentences.js";
import type { FailAt } from "./document.js";

type Described = Feature | Rule | Background | Scenario | Examples;

const STEP = /^(?:Given|When|Then|And|But|\*) /;
const MISWRITTEN_STEP = /^(?:given|when|then|gvien|givne|giv[ie]?n|giben|wehn|whne|wh?en|tehn|thne)\b/i;
const STEP_ARGUMENT = /^(?:\||""")/;
const MISWRITTEN_HEADING = /^(?:s[cs]?en[ae]ri?o|back ?ground|example)/i;
const QUOTE = /["“”]/;

export function refuseLostSteps(feature: Feature, lines: readonly string[], fail: FailAt): void {
  for (const part of partsOf(feature)) {
    const texts = part.description.split("\n").map((text) => text.trim());
    const isGroup = "children" in part;
    const lost = texts.find((text, index) => (isGroup ? isStrayStep(text, texts[index - 1]) : looksLikeStep(text)));
    if (lost === undefined) continue;
    const line = lines.findIndex((text, index) => index >= part.location.line && text.trim() === lost) + 1;
    const mend = "steps" in part ? "Start it with Given, When, Then, And, But or *." : 'Put it under a "Scenario:".';
    const message = `This looks like a step, but Gherkin reads it as the description of the ${part.keyword}.`;
    fail({ line }, message, `${mend} If it is no step, start it with #.`);
  }
}

function* partsOf(group: Feature | Rule): Generator<Described> {
  yield group;
  for (const child of group.children) {
    if (child.background) yield child.background;
    if (child.scenario) yield* [child.scenario, ...child.scenario.examples];
    if ("rule" in child && child.rule) yield* partsOf(child.rule);
  }
}

/** The prose under a feature or rule may well start with "When" or a bullet, so a keyword alone proves nothing. */
function isStrayStep(text: string, previous = ""): boolean {
  if (!STEP.test(text)) return false;
  return text.startsWith("Then ") || MISWRITTEN_HEADING.test(previous) || /^(?:Given|When) I /.test(text);
}

function looksLikeStep(text: string): boolean {
  if (STEP.test(text) || MISWRITTEN_STEP.test(text) || STEP_ARGUMENT.test(text)) return true;
  return QUOTE.test(text) && (startsWithVerb(text) || /^(?:I|and|but|\*)\b/i.test(text));
}
