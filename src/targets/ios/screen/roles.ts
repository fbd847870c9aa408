/** What each XCUIElement is, in the platform-neutral terms of the resolver. */
import { isScroller } from "./exposure.js";
import { ancestorsOf, flatten, type XcElement } from "./source.js";

const ROLES: Record<string, string> = {
  Button: "button",
  Key: "button",
  Icon: "button",
  Link: "link",
  StaticText: "text",
  Image: "img",
  TextField: "textbox",
  SecureTextField: "textbox",
  TextView: "textbox",
  SearchField: "searchbox",
  Switch: "switch",
  Toggle: "switch",
  CheckBox: "checkbox",
  RadioButton: "radio",
  Slider: "slider",
  PickerWheel: "combobox",
  Picker: "group",
  DatePicker: "group",
  Stepper: "group",
  Keyboard: "group",
  Cell: "listitem",
  Table: "list",
  CollectionView: "list",
  NavigationBar: "navigation",
  TabBar: "tablist",
  SegmentedControl: "tablist",
  Tab: "tab",
  Toolbar: "toolbar",
  Menu: "menu",
  MenuItem: "menuitem",
  Alert: "alertdialog",
  Sheet: "dialog",
  Popover: "dialog",
  ActivityIndicator: "progressbar",
  ProgressIndicator: "progressbar",
};

const SCROLL_BAR_THICKNESS = 30;

export function roleOf(element: XcElement): string {
  const { type, traits, parent } = element;
  if (type === "Button" && ancestorsOf(element).some((above) => ROLES[above.type] === "tablist")) return "tab";
  if (type === "TextView" && (parent?.type === "Link" || traits.includes("StaticText"))) return "text";
  // SwiftUI makes the whole row a switch, with the real one inside it.
  if (ROLES[type] === "switch" && parent?.type === type) return "generic";
  if (type !== "StaticText" && type !== "Other") return ROLES[type] ?? "generic";
  if (!ownLabel(element)) return "generic";
  if (traits.includes("Button")) return "button";
  const isTitle = parent?.type === "NavigationBar" && element.children.length === 0;
  return isTitle || traits.includes("Header") ? "heading" : (ROLES[type] ?? "generic");
}

export function isField({ type }: XcElement): boolean {
  return ROLES[type] === "textbox" || ROLES[type] === "searchbox";
}

/** What the system draws, which is not the app's to check or to tap: the status bar, scroll bars and chevrons. */
export function isSystemChrome({ type, name, value, enabled, box, parent }: XcElement): boolean {
  if (type === "StatusBar") return true;
  if (type === "Button") return !enabled && /^chevron\b/.test(name ?? "");
  const isThin = box.width === SCROLL_BAR_THICKNESS || box.height === SCROLL_BAR_THICKNESS;
  return type === "Other" && parent !== undefined && isScroller(parent) && isThin && /^\d+\s?%$/.test(value ?? "");
}

/** Its label, unless it is a container that only repeats its children's, as React Native's do. */
export function ownLabel(element: XcElement): string | undefined {
  const { type, label, value, name } = element;
  if (type === "StaticText") return label ?? value ?? name;
  if (type === "Application" || !label) return undefined;
  if (ROLES[type] !== undefined) return label;
  const inner = element.children.flatMap(flatten).find((part) => part.label);
  if (!inner?.label || !label.includes(inner.label)) return label;
  return element.accessible && !inner.accessible && inner.type !== "Other" && !ROLES[inner.type]?.endsWith("box")
    ? label
    : undefined;
}

/** An empty field reports its placeholder as its value, and a secure one reports bullets. */
export function contentOf(field: XcElement): { text: string; placeholder?: string } {
  const { type, label, value = "", placeholder } = field;
  if (placeholder) return { text: value === placeholder ? "" : value, placeholder };
  const isPrompt = type === "SecureTextField" ? !/^[•●*]/.test(value) : type === "SearchField" && value === label;
  if (isPrompt) return { text: "", placeholder: value || undefined };
  // Older drivers give no placeholderValue, so this may be either, and it is the only name that the field has.
  const mayBePrompt =
    type !== "SecureTextField" && type !== "TextView" && !label && !ancestorsOf(field).at(-1)?.bundleId;
  return { text: value, placeholder: (mayBePrompt && value) || undefined };
}
