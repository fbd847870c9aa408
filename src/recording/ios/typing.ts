import { isDeepStrictEqual } from "node:util";
import { isTextField } from "../../scene/kinds.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Query } from "../../steps/query.js";
import { mentionsSecret } from "../../support/secrets.js";
import { escapeTemplate } from "../../support/template.js";
import { queryFor } from "./naming.js";
import type { Entry, Script } from "./script.js";

/** A run of keystrokes into one field, which becomes one step. */
export class Typing {
  readonly isSecure: boolean;
  readonly #field: UiNode | undefined;
  readonly #target: Query | undefined;
  /** The tap that gave the field the keyboard, which the step makes needless. */
  readonly #tap: Entry | undefined;
  #text: string;
  #entry: Entry | undefined;

  constructor(
    private readonly script: Script,
    tree: UiTree,
    lastTap?: { entry: Entry; node: UiNode },
  ) {
    const { nodes } = indexOf(tree);
    const fields = nodes.filter((node) => node.visible && isTextField(node));
    const tapped = lastTap && lastTap.entry === script.last && isTextField(lastTap.node) ? lastTap : undefined;
    const isTapped = ({ ref, tag }: UiNode): boolean => ref === tapped?.node.ref && tag === tapped.node.tag;
    const field = fields.find((node) => node.focused) ?? fields.find(isTapped);
    // When it is not known which field has the keyboard, any secure one on the screen may.
    this.isSecure = (field ? [field] : nodes.filter(isTextField)).some(holdsSecret);
    this.#target = field && queryFor(field, tree, "fill");
    this.#tap =
      field && this.#target && isTapped(field) && isDeepStrictEqual(field.box, tapped?.node.box)
        ? tapped?.entry
        : undefined;
    this.#field = field;
    this.#text = this.#target && !this.isSecure && field?.value !== field?.placeholder ? (field?.value ?? "") : "";
    if (this.isSecure)
      script.noteLabels(nodes.flatMap(({ name, placeholder }) => [name, placeholder].flatMap((text) => text ?? [])));
  }

  get secret(): string {
    return this.isSecure ? this.#text : "";
  }

  /** An app may move the keyboard on by itself, as from a card's number to its PIN. */
  hasLostFocus(tree: UiTree): boolean {
    const focused = indexOf(tree).nodes.find((node) => node.focused);
    return focused !== undefined && !(this.#field && isSameField(focused, this.#field));
  }

  /** `\b` deletes. The step says what the field ends up holding, not how it got there. */
  take(keys: string): void {
    for (const key of keys) this.#text = key === "\b" ? [...this.#text].slice(0, -1).join("") : this.#text + key;
    if (this.#entry) this.script.remove(this.#entry.id);
    this.#entry = undefined;
    if (this.#text === "" && !this.#target) return;
    if (this.#tap) this.script.remove(this.#tap.id);
    const target = this.#target;
    const value = this.isSecure ? "" : escapeTemplate(this.#text);
    this.#entry = this.script.add({
      step:
        target && this.#text === "" ? { kind: "clear", target } : { kind: "fill", ...(target && { target }), value },
      secret: this.secret,
    });
  }
}

/** A ref is a place in the tree, which shifts when a hint or a list of suggestions appears. */
function isSameField(a: UiNode, b: UiNode): boolean {
  const isCalledAlike = (a.id ?? a.name) !== undefined && a.id === b.id && a.name === b.name;
  return a.tag === b.tag && (a.ref === b.ref || isCalledAlike || isDeepStrictEqual(a.box, b.box));
}

/** A secure field that is set to show its text becomes a plain one, and keeps only its name. */
function holdsSecret({ type, name, placeholder, id }: UiNode): boolean {
  return type === "password" || mentionsSecret([name, placeholder, id].join(" "));
}
