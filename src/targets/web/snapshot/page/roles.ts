const BY_TAG = new Map(
  Object.entries({
    article: "article",
    aside: "complementary",
    button: "button",
    details: "group",
    dialog: "dialog",
    fieldset: "group",
    figure: "figure",
    footer: "contentinfo",
    form: "form",
    frame: "frame",
    h1: "heading",
    h2: "heading",
    h3: "heading",
    h4: "heading",
    h5: "heading",
    h6: "heading",
    header: "banner",
    iframe: "frame",
    img: "img",
    li: "listitem",
    main: "main",
    menu: "list",
    meter: "meter",
    nav: "navigation",
    ol: "list",
    output: "status",
    progress: "progressbar",
    search: "search",
    section: "region",
    summary: "button",
    svg: "img",
    table: "table",
    td: "cell",
    textarea: "textbox",
    tr: "row",
    ul: "list",
  }),
);

const BY_INPUT_TYPE: Record<string, string> = {
  button: "button",
  checkbox: "checkbox",
  file: "button",
  image: "button",
  number: "spinbutton",
  radio: "radio",
  range: "slider",
  reset: "button",
  search: "searchbox",
  submit: "button",
};

export function roleOf(element: Element, tag: string): string {
  if (tag === "iframe") return "frame";
  const explicit = element.getAttribute("role")?.trim().split(/\s+/)[0];
  if (explicit === "image") return "img";
  // `text` and `frame` mean something else in a UiTree.
  if (explicit && !["none", "presentation", "text", "frame"].includes(explicit)) return explicit;
  if (tag === "input") return BY_INPUT_TYPE[(element as HTMLInputElement).type] ?? "textbox";
  if (tag === "select") {
    const { multiple, size } = element as HTMLSelectElement;
    return multiple || size > 1 ? "listbox" : "combobox";
  }
  if (tag === "a") return element.hasAttribute("href") ? "link" : "generic";
  if ((tag === "header" || tag === "footer") && element.closest("article, section, dialog, [role=dialog]"))
    return "generic";
  if (tag === "th") return headerRole(element);
  if (isEditingHost(element)) return "textbox";
  return BY_TAG.get(tag) ?? "generic";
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
