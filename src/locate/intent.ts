/**
 * What a step wants of its target. `select` wants a dropdown, and `pick` one choice: an option, radio, tab or link.
 * `read` is a check, `value` a check of a control's value or state, and `scope` an area that holds other things.
 */
export type Intent = "click" | "hover" | "fill" | "select" | "pick" | "check" | "upload" | "read" | "value" | "scope";

export function isAction(intent: Intent): boolean {
  return intent !== "read" && intent !== "value" && intent !== "scope";
}
