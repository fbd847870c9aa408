/** A Gherkin doc string is the text that its step leaves out. */
import { quote } from "../../../english/quotations.js";
import { maskQuotes } from "../../../spec/quotes.js";
import { HaikuError } from "../../../support/errors.js";

/** Where the text goes. Each pattern matches the words that it replaces, if there are any. */
const GAPS = [
  /\b(?:the following(?: text| message)?|this text|this message)(?= (?:in|into|is|should|appears)\b|$)/i,
  /(?<=\b(?:types?|enters?|pastes?|writes?) )(?:the text |text )?(?=(?:in|into) )/i,
  /(?<=\b(?:with|to|sees?|contains?|says?|reads?|shows?|be|is|(?:the|has|have) (?:text|value)))$/i,
];
const SCRIPT = /\b(?:javascript|js|script)\b/i;

/** Whether the doc string under this step is code to run. */
export function takesCode(step: string): boolean {
  return SCRIPT.test(maskQuotes(step)) && /\b(?:runs?|executes?|evaluates?|true)\b/i.test(maskQuotes(step));
}

/** The step with the doc string quoted in it. Throws a HaikuError if the step lacks no text. */
export function insertDocString(step: string, docString: string): string {
  const text = step.replace(/\s*:$/, "");
  const masked = maskQuotes(text);
  for (const pattern of GAPS) {
    const gap = pattern.exec(masked);
    if (!gap) continue;
    const parts = [text.slice(0, gap.index).trim(), quote(docString), text.slice(gap.index + gap[0].length).trim()];
    return parts.join(" ").trim();
  }
  throw new HaikuError("spec", "This step does not use the doc string under it.", {
    hint: 'Remove it, or leave the text out of the step: When I type into "Bio":',
  });
}
