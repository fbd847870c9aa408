/** What the pictures of common icons stand for. */
import { meaningOf } from "./meaning.js";
import { wordSet, wordsOf } from "./words.js";

/** Each line gives the names of one picture, and then what it means. */
const PICTURES = [
  "trash, bin, trashcan, garbage, delete: delete",
  "pencil, pen, edit: edit",
  "gear, cog, settings, setting: settings",
  "plus: add",
  "x, xmark, times, cross, close: close",
  "magnifier, magnifying, loupe, search: search",
  "hamburger, burger, bars: menu",
  "ellipsis, dots, kebab, more: more",
  "bell: notification",
  "house, home: home",
  "eye: view",
  "floppy: save",
  "funnel: filter",
  "envelope, mail: email",
  "printer: print",
  "paperclip: attach",
  "heart: like",
  "star: favorite",
  "tick, check, checkmark: done",
  "clone, duplicate, copy: copy",
  "person, user, avatar: profile",
  "question: help",
].map((line) => line.split(": ").map(wordsOf));

/** An icon set's prefixes and styles, which say nothing of the picture. */
const NOISE =
  wordSet(`icon icons svg fa fas far fab bi mdi pi el anticon lucide tabler feather glyphicon material symbol mui root
  solid regular outline outlined fill filled rounded sharp line alt o sm md lg small medium large font size`);

/** The words for an icon, given the words of its identifiers: they themselves, and other names of the picture. */
export function namesOfIcon(words: readonly string[]): { own: string[]; related: string[] } {
  const own = words.map((word) => word.replace(/\d+$/, "")).filter((word) => word && !NOISE.has(word));
  const related = PICTURES.filter(([names = []]) => own.some((word) => names.includes(word))).flat(2);
  return { own, related: related.flatMap((word) => [word, ...meaningOf([word])]) };
}
