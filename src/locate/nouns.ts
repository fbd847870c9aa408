import type { RoleWord } from "../english/roles.js";
import { TONES, type Tone } from "../english/tones.js";
import type { Query, Wording } from "../steps/query.js";

/** For each role, the part of a noun that narrows it: a sidebar is not any section, nor an error any message. */
const TELLING: Partial<Record<RoleWord, RegExp>> = {
  element: /^(?!element|control|component|div|span).+/,
  text: /^(?!text|paragraph|word|phrase|string).+/,
  image: /logo|avatar/,
  icon: /arrow/,
  alert: /error|warning|success|validation|confirmation/,
  field: /search|date|time/,
  section: /side ?bar|drawer|tool ?bar|banner|accordion|widget/,
  navigation: /breadcrumb/,
};
const SAID_AS: Record<string, string> = { validation: "error", confirmation: "success" };

/** What to look for when the sentence gives no name, but only a noun such as "the spinner" or "the tooltip". */
export function nounAsName({ role, noun, selector }: Query): Wording | undefined {
  const word = role && noun && !selector ? TELLING[role]?.exec(noun.toLowerCase())?.[0] : undefined;
  return word ? { text: (role === "alert" && SAID_AS[word]) || word, quoted: false } : undefined;
}

/** "An error" and "the success message" name a message by its tone alone. */
export function toneNamedBy(query: Query): Tone | undefined {
  const word = query.role === "alert" || query.role === "toast" ? (query.name ?? nounAsName(query)) : undefined;
  return word && !word.quoted ? TONES.find((tone) => tone === word.text.toLowerCase()) : undefined;
}
