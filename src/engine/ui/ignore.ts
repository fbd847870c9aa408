import { matchesPattern } from "../../support/pattern.js";

/** An entry of an ignore list is text that the message holds, in any case, or a /pattern/. */
export function isIgnored(message: string, ignore: readonly string[]): boolean {
  return ignore.some((entry) => {
    if (entry.trim() === "") return false;
    if (message.toLowerCase().includes(entry.toLowerCase())) return true;
    const isPattern = /^\/.+\/[imsu]*$/.test(entry);
    return isPattern && matchesPattern(message, entry);
  });
}
