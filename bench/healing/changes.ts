/** Changes made to a live page. `applyChange` runs in the page, so it stands alone. */

export const KEEPING = [
  "wrap",
  "restyle",
  "regenerate ids",
  "reorder",
  "swap tag",
  "add icon",
  "change case",
  "detach label",
  "add look-alike",
  "reword",
] as const;
export const LOSING = ["remove", "hide", "replace", "replace by heading", "replace by look-alike"] as const;

export type Change = (typeof KEEPING)[number] | (typeof LOSING)[number];

/** The target carries `data-t` for as long as it is the same thing. */
export function applyChange({
  change,
  reworded,
  replaced,
}: {
  change: Change;
  reworded?: string;
  replaced?: string;
}): void {
  const target = document.querySelector<HTMLInputElement>("[data-t]");
  if (!target) return;
  const isField = target.matches("select, textarea, input:not([type=submit])");
  // An earlier change may have cut the label loose from its field.
  const label = isField ? (document.querySelector<HTMLElement>("[data-l]") ?? target.labels?.[0]) : undefined;
  label?.setAttribute("data-l", "");
  const caption = (): string => (label ?? target).textContent?.trim() || target.value;
  const rename = (element: HTMLInputElement, text: string): void => {
    if (isField) {
      const run = [...(label?.childNodes ?? [])].find((node) => node instanceof Text && node.data.trim());
      if (run) run.textContent = text;
    } else if (element.localName === "input") element.setAttribute("value", text);
    else element.textContent = text;
  };
  const make = (tag: string, text = ""): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent: text });
  const lose = (): void => target.removeAttribute("data-t");
  const lookAlike = (): HTMLElement => {
    if (!isField) return make("button", `${caption()} and notify everyone`);
    const other = make("label", `Previous ${caption()} `);
    other.append(
      Object.assign(document.createElement("input"), {
        name: `previous_${target.name}`,
        type: target.type === "checkbox" ? "checkbox" : "text",
      }),
    );
    return other;
  };
  const changes: Record<Change, () => void> = {
    wrap() {
      const wrapper = make("span");
      target.replaceWith(wrapper);
      wrapper.append(target);
    },
    restyle() {
      for (const [at, element] of [...document.querySelectorAll("body *")].entries())
        element.className = `css-${at * 7919}x ${element.getAttribute("class") ?? ""}`;
    },
    "regenerate ids"() {
      for (const [at, field] of [...document.querySelectorAll<HTMLInputElement>("input, select, button")].entries()) {
        for (const each of [...(field.labels ?? [])]) each.htmlFor = `:r${at}:`;
        field.id = `:r${at}:`;
      }
    },
    reorder() {
      const unit = target.closest("tr, li, .form-row") ?? target;
      const parent = unit.parentElement;
      if (parent?.lastElementChild === unit) unit.previousElementSibling?.before(unit);
      else parent?.append(unit);
    },
    "swap tag"() {
      if (isField || !caption()) return;
      const other = make(target.matches("a") ? "button" : "a", caption());
      for (const name of ["id", "class", "data-t"])
        if (target.hasAttribute(name)) other.setAttribute(name, target.getAttribute(name) ?? "");
      other.setAttribute("href", "#");
      target.replaceWith(other);
    },
    "add icon": () => void (caption() && !isField && rename(target, `➜ ${caption()}`)),
    "change case": () =>
      void (caption() && !isField && !target.closest("td, th") && rename(target, caption().toUpperCase())),
    "detach label": () => void (label?.checkVisibility() && label.textContent?.trim() && label.removeAttribute("for")),
    "add look-alike": () => void (caption() && target.type !== "checkbox" && (label ?? target).before(lookAlike())),
    reword: () => void (reworded && rename(target, reworded)),
    remove() {
      target.remove();
      label?.remove();
    },
    hide() {
      lose();
      for (const element of [target, label]) element?.setAttribute("style", "display:none!important");
      if (!isField) target.className = "";
    },
    replace() {
      lose();
      if (replaced) rename(target, replaced);
      else changes.remove();
    },
    "replace by heading"() {
      (label ?? target).before(make("h3", caption()));
      changes.remove();
    },
    "replace by look-alike"() {
      if (caption() && target.type !== "checkbox") (label ?? target).before(lookAlike());
      changes.remove();
    },
  };
  changes[change]();
}
