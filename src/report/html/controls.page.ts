/** Runs in report.html: the filters, the theme and enlarging a screenshot. */
const form = document.querySelector("#filters") as HTMLFormElement;
const theme = document.querySelector("#theme") as HTMLButtonElement;
const specs = [...document.querySelectorAll<HTMLElement>(".spec")].map((element) => {
  const path = element.querySelector("h2")?.textContent ?? "";
  const entries = [...element.querySelectorAll<HTMLElement>(".entry")].map((entry) => ({
    entry,
    traits: ["all", ...(entry.dataset.is ?? "").split(" ")],
    text: `${path} ${entry.textContent}`.toLowerCase(),
  }));
  return { element, entries };
});

for (const radio of form.querySelectorAll<HTMLInputElement>("[name=is]")) {
  const amount = specs.flatMap(({ entries }) => entries).filter(({ traits }) => traits.includes(radio.value)).length;
  const label = radio.parentElement as HTMLElement;
  (label.querySelector("b") as HTMLElement).textContent = String(amount);
  label.hidden = amount === 0 && radio.value !== "all";
}
form.hidden = specs.length === 0;
form.addEventListener("input", applyFilters);
form.addEventListener("submit", (event) => event.preventDefault());

theme.hidden = false;
theme.addEventListener("click", () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
});

document.addEventListener("click", ({ target }) => (target as Element).closest(".shot")?.classList.toggle("large"));

function applyFilters(): void {
  const data = new FormData(form);
  const [trait = "all", target = "", text = ""] = ["is", "target", "text"].map((name) => String(data.get(name) ?? ""));
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const filtering = trait !== "all" || words.length > 0;
  for (const { element, entries } of specs) {
    for (const { entry, traits, text: content } of entries) {
      entry.hidden = !traits.includes(trait) || !words.every((word) => content.includes(word));
    }
    const isEmpty = filtering && entries.every(({ entry }) => entry.hidden);
    element.hidden = isEmpty || (target !== "" && element.dataset.target !== target);
  }
  (document.querySelector("#nothing") as HTMLElement).hidden = specs.some(({ element }) => !element.hidden);
}
