import { lastIndexWhile } from "../../../../support/lists.js";
import { type Area, NOWHERE } from "./clipping.js";
import { type PageNode, type TextRun, textNode } from "./nodes.js";

/** Any but a thin or no-break space within a number, which groups its digits. */
const WHITE_SPACE = /(?!(?<=\d)[\u00a0\u202f\u2009]\d{3}(?!\d))\s+/g;

export function textRun(source: string, box: Area, visible: boolean, textTransform: string): TextRun {
  const text = source.replace(WHITE_SPACE, " ");
  const run = textNode(text, box, visible);
  const shown = visible ? transform(text, textTransform) : text;
  if (shown !== text) run.shown = shown;
  return run;
}

/** Where the lines begin that lie mostly below `bottom`. Nothing if all or none of them do. */
export function findCut(node: Text, bottom: number): number | undefined {
  const range = document.createRange();
  const isShown = (offset: number): boolean => {
    range.setStart(node, offset);
    range.setEnd(node, node.length);
    const [line] = [...range.getClientRects()].filter(({ width }) => width > 0);
    return line !== undefined && line.top + line.height / 2 < bottom;
  };
  const words = [...node.data.matchAll(/\S{1,30}/g)].map(({ index }) => index);
  const last = lastIndexWhile(words, isShown);
  return last < 0 ? undefined : words[last + 1];
}

/** White space matters only where it parts two things on one line. */
export function addSpace(siblings: PageNode[], withinLine: boolean): void {
  const last = siblings.at(-1);
  if (last ? !last.inline : !withinLine) return;
  if (!last?.text?.endsWith(" ")) siblings.push(textNode(" ", NOWHERE, true));
}

/** What a button made with `<input>` says. */
export function captionOf(input: HTMLInputElement): string {
  if (input.type === "submit") return input.hasAttribute("value") ? input.value : "Submit";
  if (input.type === "reset") return input.hasAttribute("value") ? input.value : "Reset";
  return input.type === "button" ? input.value : "";
}

/** Generated content that changes what is said, unlike a bullet, an arrow or a cross. */
export function isMeaningful(generated: string): boolean {
  return /[\p{L}\p{N}\p{Sc}%]|^[-−]$/u.test(generated);
}

function transform(text: string, how: string): string {
  if (how === "uppercase") return text.toUpperCase();
  if (how === "lowercase") return text.toLowerCase();
  return how === "capitalize" ? text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase()) : text;
}
