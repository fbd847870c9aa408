/** An element's identifiers, value and state. */

import type { Details } from "../page-api.js";
import { refOf } from "./refs.js";
import { isEditingHost } from "./roles.js";
import { readValidity } from "./validity.js";

export const TEST_ID_ATTRIBUTES = ["data-testid", "data-test-id", "data-test", "data-cy", "data-qa"];

const MOST_CLASSES = 24;
/** A longer address holds the picture itself. */
const LONGEST_SOURCE = 200;
const VALUELESS = new Set(["password", "checkbox", "radio", "button", "submit", "reset", "image"]);
/** A "show password" button turns the field into a text field, but what it holds is no less secret. */
const passwordFields = new WeakSet<Element>();

export function readDetails(element: Element, tag: string): Details {
  const details: Details = {};
  if (element.hasAttributes()) {
    for (const name of element.getAttributeNames()) readAttribute(element, name, details);
  }
  if (tag === "input") readInput(element as HTMLInputElement, details);
  else if (tag === "textarea")
    readTextField(element as HTMLTextAreaElement, Object.assign(details, { multiline: true }));
  else if (tag === "select") readSelect(element as HTMLSelectElement, details);
  else if (tag === "button")
    details.type = (element as HTMLButtonElement).form ? (element as HTMLButtonElement).type : "button";
  else if (tag === "img" && (element as HTMLImageElement).naturalWidth === 0) details.blank = true;
  else if (tag === "summary") details.expanded = element.parentElement?.hasAttribute("open");
  else if (tag === "details") details.expanded = element.hasAttribute("open");
  else if (tag === "progress" || tag === "meter") details.value = String((element as HTMLProgressElement).value);
  else if (tag === "div" && "editContext" in element && element.editContext) {
    Object.assign(
      details,
      { editable: true, multiline: true, value: "" },
      !element.hasChildNodes() && { entry: "editor" },
    );
  }
  if (tag === "svg" || tag === "img") readSymbol(element, details);
  else if (tag === "input" || tag === "select" || tag === "textarea")
    readValidity(element as HTMLInputElement, details);
  if ((details.type || tag === "select" || tag === "textarea") && element.matches(":disabled")) details.disabled = true;
  if (details.disabled) delete details.editable;
  return details;
}

function readAttribute(element: Element, name: string, details: Details): void {
  const read = (): string => element.getAttribute(name) ?? "";
  switch (name) {
    case "class": {
      const classes = read().trim();
      if (classes) details.classes = classes.split(/\s+/, MOST_CLASSES);
      break;
    }
    case "id":
    case "title":
    case "placeholder":
    case "href":
      if (read()) details[name] = read();
      break;
    case "name":
      details.fieldName = read();
      break;
    case "aria-placeholder":
    case "data-placeholder":
      if (read() && read() !== "true") details.placeholder ??= read();
      else addMark(details, "placeholder");
      break;
    case "data-original-title":
    case "data-bs-original-title":
    case "data-tooltip":
      details.title ??= read();
      break;
    case "aria-checked":
    case "aria-pressed":
      details.checked = read() === "mixed" ? "mixed" : read() === "true";
      break;
    case "aria-selected":
      details.selected = read() === "true";
      break;
    case "aria-current":
      details.selected ??= read() !== "false";
      break;
    case "aria-expanded":
      details.expanded = read() === "true";
      break;
    case "aria-disabled":
      if (read() === "true") details.disabled = true;
      break;
    case "required":
    case "aria-required":
      if (read() !== "false") details.required = true;
      break;
    case "aria-invalid":
      details.invalid = read() !== "false";
      break;
    case "aria-live":
      if (read() !== "off") details.live = true;
      break;
    case "data-state":
    case "data-type":
    case "data-status":
    case "data-variant":
    case "data-severity":
    case "variant":
      addMark(details, read());
      break;
    case "data-active":
    case "data-selected":
    case "data-checked":
    case "data-disabled":
    case "data-invalid":
    case "data-error":
      if (read() !== "false") addMark(details, name.slice("data-".length));
      break;
    case "data-icon":
    case "data-lucide":
    case "icon":
      details.symbol = read();
      break;
    case "aria-haspopup":
      if (read() === "listbox") details.popup = true;
      break;
    case "aria-controls":
    case "aria-owns": {
      const list = (element.getRootNode() as Document).getElementById(read().trim().split(/\s+/)[0] ?? "");
      if (list) details.controls = refOf(list);
      break;
    }
    case "aria-multiselectable":
      details.multiple = read() === "true";
      break;
    case "aria-rowcount":
      details.rowCount = Number(read());
      break;
    case "maxlength":
      details.maxLength = Number(read());
      break;
    case "dir":
      details.rtl = element.matches(":dir(rtl)");
      break;
    case "aria-valuenow":
      details.value = read();
      break;
    case "contenteditable":
      if (!isEditingHost(element)) break;
      details.editable = true;
      details.multiline = element.ariaMultiLine !== "false";
      // biome-ignore lint/performance/useDomNodeTextContent: the value must keep the breaks between paragraphs
      details.value = (element as HTMLElement).innerText.trim();
      break;
    default:
      if (TEST_ID_ATTRIBUTES.includes(name) && (!details.testId || name === "data-testid")) details.testId = read();
  }
}

function addMark(details: Details, mark: string): void {
  details.marks = [...(details.marks ?? []), mark];
}

function readSymbol(picture: Element, details: Details): void {
  const use = picture.firstElementChild;
  const source = picture.getAttribute("src") ?? use?.getAttribute("href") ?? use?.getAttribute("xlink:href") ?? "";
  const [, name] = (source.length < LONGEST_SOURCE && /([\w-]+)(?:\.\w+)?(?:\?.*)?$/.exec(source)) || [];
  if (name) details.symbol ??= name;
}

function readInput(input: HTMLInputElement, details: Details): void {
  // A dropdown asks for a "new-password" only to keep the browser's own suggestions away.
  const asksForPassword = /(?:current|new)-password/.test(input.autocomplete) && input.role !== "combobox";
  if (input.type === "password" || asksForPassword) passwordFields.add(input);
  const type = passwordFields.has(input) ? "password" : input.type;
  details.type = type;
  if (type === "checkbox" || type === "radio") details.checked = input.indeterminate ? "mixed" : input.checked;
  else if (type === "file") details.value = [...(input.files ?? [])].map((file) => file.name).join(", ");
  else if (!VALUELESS.has(type)) readTextField(input, details);
  else if (type === "password") Object.assign(details, { editable: !input.readOnly, filled: input.value !== "" });
}

function readTextField(field: HTMLInputElement | HTMLTextAreaElement, details: Details): void {
  details.value = field.value;
  details.editable = !field.readOnly;
}

function readSelect(select: HTMLSelectElement, details: Details): void {
  details.options = [...select.options].map((option) => ({
    label: option.label,
    value: option.value,
    ...(option.selected && { selected: true }),
    ...((option.matches(":disabled") || option.hidden) && { disabled: true }),
  }));
  details.value = [...select.selectedOptions].map((option) => option.label).join(", ");
}
