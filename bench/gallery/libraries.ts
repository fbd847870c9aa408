/** The libraries of the gallery, and the specs that each one runs. */
import { DISCLOSURE } from "./specs/disclosure.js";
import { FORM } from "./specs/form.js";
import { ALERTS, TOASTS } from "./specs/messages.js";
import { SELECTS } from "./specs/selects.js";
import { SHELL } from "./specs/shell.js";
import { TABLE } from "./specs/table.js";
import { CODE, DATES, GRID, PROSE } from "./specs/widgets.js";
import type { Feature, Scenario } from "./steps.js";

export interface Library {
  name: string;
  group: "first" | "held-out" | "widgets";
  /** The script of its screens, under `fixtures/` and without an extension. */
  entry: string;
  /** The module of a web worker that it starts. */
  worker?: string;
  scenarios: Scenario[];
}

const KIT_SCENARIOS = [...SHELL, ...FORM, ...SELECTS, ...TABLE, ...DISCLOSURE, ...ALERTS, ...TOASTS];

const LIBRARIES: Library[] = [
  kit("mui", "first"),
  kit("antd", "first"),
  kit("radix", "first", ["multiple select", "searchable select", "tree"]),
  kit("mantine", "first", ["named page arrows"]),
  kit("bootstrap", "first", ["searchable select", "tree"]),
  kit("element-plus", "held-out"),
  kit("angular-material", "held-out", ["page numbers", "inline alerts", "toast tones"]),
  kit("shoelace", "held-out", ["searchable select"]),
  widget("ag-grid", GRID),
  widget("tanstack-table", GRID),
  widget("react-select", SELECTS),
  widget("tiptap", PROSE),
  widget("quill", PROSE),
  widget("codemirror", CODE),
  { ...widget("monaco", CODE), worker: "monaco-editor/editor/editor.worker.js" },
  widget("react-datepicker", DATES),
  widget("react-toastify", TOASTS),
  widget("sonner", TOASTS),
];

/** The libraries with these names or in these groups, or all of them. With a screen, only its scenarios. */
export function chooseLibraries(names: string[], screen?: string): Library[] {
  const known = new Set(LIBRARIES.flatMap(({ group, name }) => [group, name]));
  const unknown = names.find((name) => !known.has(name));
  if (unknown) throw new Error(`There is no library or group "${unknown}". Choose from ${[...known].join(", ")}.`);
  const chosen = LIBRARIES.filter(({ name, group }) => !names.length || names.includes(name) || names.includes(group))
    .map((library) => ({ ...library, scenarios: library.scenarios.filter((one) => !screen || one.screen === screen) }))
    .filter(({ scenarios }) => scenarios.length > 0);
  if (chosen.length === 0) throw new Error(`None of these libraries has the screen "${screen}".`);
  return chosen;
}

function kit(name: string, group: Library["group"], lacks: Feature[] = []): Library {
  const scenarios = KIT_SCENARIOS.filter(({ needs }) => !needs || !lacks.includes(needs));
  return { name, group, entry: `kits/${name}`, scenarios };
}

function widget(name: string, scenarios: Scenario[]): Library {
  return { name, group: "widgets", entry: `widgets/${name}`, scenarios };
}
