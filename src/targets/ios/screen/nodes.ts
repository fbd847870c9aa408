import type { UiNode } from "../../../scene/tree.js";
import type { Layout } from "./exposure.js";
import { contentOf, isField, isSystemChrome, ownLabel, roleOf } from "./roles.js";
import { flatten, isWithin, type XcElement } from "./source.js";

export interface NodeSettings {
  layout: Layout;
  focused?: XcElement;
  /** It is labelled with the title of the screen before, yet people call it the back button. */
  backButton?: XcElement;
}

/** Roles whose label is drawn as text. WebDriverAgent often gives them no child that holds it. */
const CAPTIONED = new Set(["button", "link", "tab", "menuitem", "listitem", "heading", "switch", "generic"]);
const TICKS = new Set(["switch", "checkbox", "radio"]);

export function toNode(element: XcElement, settings: NodeSettings): UiNode {
  const { exposures, modal, keyboard } = settings.layout;
  const { visible, box, hiddenBy, unconfirmed } = exposures.get(element) ?? { visible: false, box: element.box };
  const role = roleOf(element);
  // Keys can be tapped, but the "1" on a number pad must not satisfy a check for "1".
  const isKey = keyboard !== undefined && element !== keyboard && isWithin(element, keyboard);
  const isReachable = isKey ? visible && role === "button" : hiddenBy !== undefined;
  const node: UiNode = {
    ref: element.ref,
    role,
    name: element === keyboard ? "keyboard" : ownLabel(element),
    tag: element.type,
    box,
    visible: visible && !isKey,
    id: identifierOf(element),
    ...(isReachable && { reachable: true }),
    ...(unconfirmed && !isKey && { unconfirmed }),
    ...(element === modal && { modal: true }),
    ...(element === keyboard && { raised: true }),
    ...(!element.enabled && { disabled: true }),
    ...(element === settings.focused && { focused: true }),
    ...(element === settings.backButton && { title: "Back" }),
    ...stateOf(element, role),
    children: element.children.filter((child) => !isSystemChrome(child)).map((child) => toNode(child, settings)),
  };
  if (role === "text" && node.children.length > 0) node.role = "generic";
  const isLeaf = !element.children.flatMap(flatten).some(ownLabel);
  if (role === "listitem" || (role === "generic" && node.name && (isLeaf || element.accessible))) node.clickable = true;
  const captions = isKey ? [] : captionsOf(element, node, settings);
  node.children.unshift(...captions.map((name, index) => textNode(node, name, index)));
  return node;
}

export function textNode({ ref, box, visible, reachable, unconfirmed }: UiNode, name: string, index = 0): UiNode {
  const doubts = { ...(reachable && { reachable }), ...(unconfirmed && { unconfirmed }) };
  return { ref: `${ref}#${index}`, role: "text", name, box, visible, ...doubts, children: [] };
}

/** `name` is the label when there is no identifier. */
function identifierOf({ name, label, type }: XcElement): string | undefined {
  const isText = type === "Application" || (type === "StaticText" && label === undefined);
  return isText || name === label ? undefined : name;
}

function stateOf(element: XcElement, role: string): Partial<UiNode> {
  const { value, traits, type, parent } = element;
  const isOn = value === "1" || value === "true";
  if (TICKS.has(role)) return { checked: isOn };
  if (isField(element) && role !== "text") {
    const { text, placeholder } = contentOf(element);
    const content = type !== "SecureTextField" ? { value: text } : { type: "password", filled: text !== "" };
    return { ...content, placeholder, editable: element.enabled };
  }
  if (role === "slider") return { value, editable: element.enabled };
  if (role === "combobox") return { value: wheelValue(value), label: parent?.label, id: element.name ?? parent?.name };
  if (role === "text") return element.label && value && value !== element.label ? { shown: value } : {};
  const isPressable = role === "button" || role === "tab";
  const isTicked = role === "listitem" && element.children.some(({ name }) => name === "checkmark");
  const selected = traits.includes("Selected") || isTicked || (isPressable && isOn);
  return { ...((selected || role === "tab") && { selected }), ...(value && !(isPressable && isOn) && { value }) };
}

/** VoiceOver's position, as in "March, 3 of 12", is not on the screen. */
export function wheelValue(value = ""): string {
  return value.replace(/, \d+ of \d+$/, "");
}

function captionsOf(element: XcElement, node: UiNode, { layout }: NodeSettings): string[] {
  const inner = element.children.filter((child) => !isSystemChrome(child)).flatMap(flatten);
  const own = ownLabel(element);
  if (element.type === "StaticText" && node.role === "generic") return own && !inner.some(ownLabel) ? [own] : [];
  // A text view is as often a paragraph as a field, and only the keyboard tells them apart.
  if (element.type === "TextView" && node.role === "textbox") return node.value && !layout.keyboard ? [node.value] : [];
  if (!CAPTIONED.has(node.role) || inner.some((part) => part.type !== "Image" && ownLabel(part))) return [];
  if (node.role === "switch" && element.parent?.children.some((part) => part !== element && part.label === own))
    return [];
  return [own, node.role === "listitem" || node.role === "button" ? node.value : undefined].flatMap(
    (text) => text ?? [],
  );
}
