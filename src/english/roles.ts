/** Nouns that say what sort of element is meant. */
import { Lexicon, words } from "./lexicon.js";

/** The resolver maps each to the platform's roles: a `field` is any control that takes input. */
export type RoleWord = keyof typeof ROLE_NOUNS;

export interface RoleNoun {
  role: RoleWord;
  /** Set when the noun is not the role's own. */
  noun?: string;
  plural: boolean;
}

/** The first noun of each role is the one that says no more than the role. */
export const ROLE_NOUNS = {
  button: ["button", "btn", "icon button", "push button", "cta", "cta button"],
  link: ["link", "hyperlink", "anchor"],
  field:
    list(`field, box, input, textbox, text box, text field, textfield, text input, input field, input box, textarea,
    text area, box input, form field, entry field, entry box, edit box, editor, bar, searchbox, searchbar, date picker, datepicker,
    time picker, date field, spinbutton, stepper, autocomplete, inputfield, input element, text editor`),
  checkbox: ["checkbox", "check box", "check-box", "tick box", "tickbox"],
  radio: ["radio button", "radio", "radio option", "radiobutton"],
  switch: ["switch", "toggle", "toggle switch", "toggle button"],
  dropdown:
    list(`dropdown, drop-down, drop down, select, select box, select list, select field, select menu, select element, combobox,
    combo box, listbox, list box, picker, picker wheel, selector, dropdown menu, dropdown list, drop-down menu, drop-down list,
    drop down menu, drop down list, dropdown field, multiselect, multi-select`),
  option: ["option", "choice", "suggestion"],
  slider: ["slider", "range slider"],
  tab: ["tab", "segment"],
  menu: ["menu", "context menu", "submenu", "menu bar", "menubar"],
  menuitem: ["menu item", "menuitem", "menu option", "menu entry"],
  heading: ["heading", "headline", "page heading", "main heading", "subheading", "title", "subtitle", "h1", "h2", "h3"],
  image: ["image", "picture", "photo", "logo", "thumbnail", "avatar", "img"],
  icon: ["icon", "symbol", "arrow"],
  text: list(
    "text, message, label, caption, hint, paragraph, word, phrase, string, tooltip, placeholder, notice, confirmation",
  ),
  row: ["row", "table row"],
  column: ["column", "column header", "column heading"],
  cell: ["cell", "table cell"],
  table: ["table", "grid", "data table"],
  list: ["list"],
  item: ["item", "list item", "entry", "result", "search result"],
  dialog:
    list(`dialog, modal, popup, pop-up, pop up, dialog box, dialogue, modal dialog, modal window, popup window, popover,
    sheet, action sheet, overlay, confirmation dialog, confirmation modal, confirmation popup`),
  alert:
    list(`alert, error, error message, warning, warning message, validation error, validation message, alert message,
    error alert, error banner, success message, confirmation message, flash message, alert box`),
  toast: ["toast", "snackbar", "notification", "toast message", "toast notification", "notification message"],
  form: ["form"],
  section:
    list(`section, panel, card, area, region, sidebar, side bar, pane, fieldset, group, block, container, tile, widget,
    drawer, toolbar, tool bar, banner, accordion, article`),
  navigation: list("navigation, nav, navbar, nav bar, navigation bar, navigation menu, nav menu, tab bar, breadcrumb"),
  header: ["header", "page header", "top bar"],
  footer: ["footer", "page footer"],
  frame: ["frame", "iframe", "webview", "web view"],
  element: list(
    "element, control, component, badge, chip, spinner, loader, indicator, progress bar, divider, separator, chart, graph, map, video, carousel, calendar, div, span",
  ),
};

export const ROLE_WORDS = Object.keys(ROLE_NOUNS) as RoleWord[];

export const NOUNS = new Lexicon<RoleNoun>(
  (Object.entries(ROLE_NOUNS) as [RoleWord, string[]][]).flatMap(([role, nouns]) =>
    nouns.flatMap((noun, index): [string, RoleNoun][] => [
      [noun, { role, ...(index > 0 && { noun }), plural: false }],
      [pluralOf(noun), { role, ...(index > 0 && { noun }), plural: true }],
    ]),
  ),
);

/** Roles whose nouns are seldom part of a label, unlike the `item` of `Add item`. */
export const CONTROL_ROLES = roles("button link field checkbox radio switch dropdown slider icon menuitem tab option");
/** Roles that hold other elements, and so are known by what they contain. */
export const CONTAINER_ROLES = roles(
  "row item section dialog table list form alert toast navigation header footer frame",
);
export const VALUE_ROLES = roles("field dropdown slider");

export const PAGE_NOUNS = words("page | screen | view | webpage | web page");
export const WHOLE_PAGE = words(
  "the/this? current/whole/entire? page/screen/webpage/window/viewport/app/application/site/website/ui/browser/document/body",
);

export function pluralOf(noun: string): string {
  return /(?:x|ch|s)$/.test(noun) ? `${noun}es` : `${noun.replace(/(?<=[^aeo])y$/, "ie")}s`;
}

function list(nouns: string): string[] {
  return nouns.split(/,\s+/);
}

function roles(names: string): ReadonlySet<RoleWord | undefined> {
  return new Set(names.split(" ") as RoleWord[]);
}
