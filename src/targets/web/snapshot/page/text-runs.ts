import { INLINE, isWireText, VISIBLE, type WireNode, type WireText } from "../page-api.js";
import type { Area } from "./clipping.js";

const range = document.createRange();

export function measureText(text: Text): DOMRect {
  range.selectNodeContents(text);
  return range.getBoundingClientRect();
}

export function textRun(source: string, box: Area, visible: boolean, style: CSSStyleDeclaration): WireText {
  const text = source.replace(/\s+/g, " ");
  const [x, y] = [Math.round(box.left), Math.round(box.top)];
  const run: WireText = [
    INLINE | (visible ? VISIBLE : 0),
    x,
    y,
    Math.round(box.right) - x,
    Math.round(box.bottom) - y,
    text,
  ];
  const shown = visible ? transform(text, style.textTransform) : text;
  if (shown !== text) run.push(shown);
  return run;
}

/** White space matters only where it parts two things on one line. */
export function addSpace(siblings: WireNode[], withinLine: boolean): void {
  const last = siblings.at(-1);
  if (last ? !(last[0] & INLINE) : !withinLine) return;
  if (!last || !isWireText(last) || !last[5].endsWith(" ")) siblings.push([INLINE | VISIBLE, 0, 0, 0, 0, " "]);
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
