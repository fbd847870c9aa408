/** What controls say of themselves. */
import { plainSpan, words } from "./lexicon.js";

const PROMPTS = words("please? select/choose/pick/search | none/nothing selected/chosen");

/** It asks for a choice, as "Select a country…" does. */
export function isPrompt(text: string): boolean {
  return PROMPTS.at(plainSpan(text)) !== undefined;
}
