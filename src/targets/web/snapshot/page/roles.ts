/** An element's role in a UiTree: its ARIA role, but for the differences listed here. */
import { getRole } from "dom-accessibility-api";
import { setOf } from "../../../../support/lists.js";

/** Where a person sees another thing than ARIA does, or the library has no entry. */
const BY_TAG = new Map(
  Object.entries({ frame: "frame", iframe: "frame", img: "img", svg: "img", meter: "meter", search: "search" }),
);
/** Their roles tell a screen reader of structure that nobody points at. */
const STRUCTURAL_TAGS = setOf("html body thead tbody tfoot dd dt hr legend math option optgroup");
/** `text` and `frame` mean something else in a UiTree, and a layout table still has rows to a person. */
const IGNORED_ROLES = setOf("none presentation text frame");
const implicitRoles = new Map<string, string>();

export function roleOf(element: Element, tag: string): string {
  if (tag === "iframe") return "frame";
  const explicit = element.getAttribute("role")?.trim().split(/\s+/)[0];
  if (explicit === "image") return "img";
  if (explicit && !IGNORED_ROLES.has(explicit)) return explicit;
  if (tag === "input") {
    const { type } = element as HTMLInputElement;
    return type === "file" ? "button" : implicitRole(tag, type);
  }
  if (tag === "select") {
    const { multiple, size } = element as HTMLSelectElement;
    return multiple || size > 1 ? "listbox" : "combobox";
  }
  if (tag === "a") return element.hasAttribute("href") ? "link" : "generic";
  if ((tag === "header" || tag === "footer") && element.closest("article, section, dialog, [role=dialog]"))
    return "generic";
  if (tag === "th") return headerRole(element);
  if (isEditingHost(element)) return "textbox";
  return BY_TAG.get(tag) ?? (STRUCTURAL_TAGS.has(tag) ? "generic" : implicitRole(tag));
}

/** The library is asked once for each tag or type, about a bare element, so that no ignored `role` misleads it. */
function implicitRole(tag: string, type?: string): string {
  if (!/^[a-z\d]+$/.test(tag)) return "generic";
  const key = `${tag} ${type}`;
  let role = implicitRoles.get(key);
  if (!role) {
    role = getRole(Object.assign(document.createElement(tag), type && { type })) ?? (type ? "textbox" : "generic");
    implicitRoles.set(key, role);
  }
  return role;
}

export function isEditingHost(element: Element): boolean {
  return element.hasAttribute("contenteditable") && (element as HTMLElement).isContentEditable;
}

function headerRole(cell: Element): string {
  const scope = cell.getAttribute("scope") ?? "";
  if (scope.startsWith("col") || cell.closest("thead")) return "columnheader";
  const besideData = [...(cell.parentElement?.children ?? [])].some(
    (other) => other.localName === "td" && other.hasChildNodes(),
  );
  return scope.startsWith("row") || besideData ? "rowheader" : "columnheader";
}
