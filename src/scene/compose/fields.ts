/** Fields that are drawn out of several elements become one node, with the value that a person sees. */
import { isField } from "../kinds.js";
import type { UiNode } from "../tree.js";
import { composeDropdown } from "./dropdowns.js";
import { nodesUnder, runsUnder, wrap } from "./nodes.js";

/** A field and its ancestors, nearest first. */
export type Lineage = readonly UiNode[];

/** In pixels. What takes the keys for a code editor is no larger in one direction. */
const LARGEST_KEY_CATCHER = 4;
const SMALLEST_EDITOR = { width: 80, height: 16 };
const DEEPEST_KEY_CATCHER = 3;
const FEWEST_BOXES = 4;
const BUBBLE_HEIGHT = 32;

export function composeFields(lineages: readonly Lineage[]): void {
  for (const lineage of lineages) {
    const [field] = lineage;
    if (field?.role === "combobox" || (field?.popup && !field.options)) composeDropdown(lineage);
    else if (field?.multiline) composeEditor(lineage);
    if (field?.validation) addBubble(lineage);
  }
  composeBoxes(lineages.filter(([field]) => field && isCharacterBox(field)));
}

/** A code editor draws its own lines, and takes keys through a field that nobody can see. */
function composeEditor([field, ...ancestors]: Lineage): void {
  if (!field || field.box.width + field.box.height === 0) return;
  const isTiny = Math.min(field.box.width, field.box.height) <= LARGEST_KEY_CATCHER;
  if (field.visible && !isTiny && field.entry !== "editor") return;
  const editor = ancestors
    .slice(0, DEEPEST_KEY_CATCHER)
    .find(({ visible, box }) => visible && box.width >= SMALLEST_EDITOR.width && box.height >= SMALLEST_EDITOR.height);
  if (!editor || editor.tag === "body" || editor.role === "form") return;
  const isOther = (part: UiNode): boolean =>
    part !== field && part.visible && (part.tag === "label" || (isField(part) && part.editable !== false));
  if (nodesUnder(editor).some(isOther)) return;
  Object.assign(field, { entry: "editor", visible: true, box: editor.box, value: linesOf(editor) });
}

/** Without the numbers in its margin. */
function linesOf(editor: UiNode): string {
  const lines = new Map<number, UiNode[]>();
  const numbers = new Set(marginOf(editor));
  for (const run of runsUnder(editor).filter((one) => !numbers.has(one))) {
    const top = [...lines.keys()].find((y) => Math.abs(y - run.box.y) < run.box.height / 2) ?? run.box.y;
    lines.set(top, [...(lines.get(top) ?? []), run]);
  }
  const textOf = (runs: UiNode[]): string =>
    runs.map(({ name, box }, at) => (box.x - endOf(runs[at - 1] ?? { box }) > 2 ? ` ${name}` : name)).join("");
  return [...lines]
    .sort(([a], [b]) => a - b)
    .map(([, runs]) => textOf(runs).replace(/\s+/g, " ").trim())
    .join("\n");
}

function endOf({ box }: Pick<UiNode, "box">): number {
  return box.x + box.width;
}

/** Whole numbers that end at one edge, before any other text begins, and count up line by line. */
function marginOf(editor: UiNode): UiNode[] {
  const runs = runsUnder(editor);
  const edge = Math.min(...runs.map(endOf));
  const margin = runs.filter((run) => endOf(run) <= edge + 2).sort((a, b) => a.box.y - b.box.y);
  const counts = margin.every(
    ({ name = "" }, at) => /^\d+$/.test(name.trim()) && Number(name) > Number(margin[at - 1]?.name ?? 0),
  );
  return counts && runs.every((run) => margin.includes(run) || run.box.x >= edge) ? margin : [];
}

function isCharacterBox({ visible, tag, maxLength, box }: UiNode): boolean {
  return visible && tag === "input" && (maxLength === 1 || box.width <= box.height * 1.3);
}

/** A code that is typed into a row of boxes, one character each. */
function composeBoxes(lineages: readonly Lineage[]): void {
  const lines = new Map<string, Lineage[]>();
  for (const lineage of lineages) {
    const key = `${lineage[0]?.box.y} ${lineage[0]?.box.height} ${lineage.length}`;
    lines.set(key, [...(lines.get(key) ?? []), lineage]);
  }
  for (const line of lines.values()) {
    const [first = []] = line;
    const depth = first.findIndex((outer, at) => line.every((lineage) => lineage[at] === outer));
    const holder = first[depth];
    if (line.length < FEWEST_BOXES || !holder || holder.role === "row") continue;
    const [from, to] = [first, line.at(-1) ?? []].map((lineage) =>
      holder.children.indexOf(lineage[depth - 1] as UiNode),
    );
    if (from === undefined || to === undefined || from < 0 || to < from) continue;
    const parts = holder.children.slice(from, to + 1);
    if (parts.some((part) => runsUnder(part).some(({ name = "" }) => /[\p{L}\d]/u.test(name)))) continue;
    const boxes = line.map(([box]) => box as UiNode);
    const legend = first
      .slice(depth, depth + 2)
      .flatMap(({ children }) => children)
      .find(({ tag }) => tag === "legend");
    const own = boxes.filter(({ label }) => label).length === 1 ? boxes[0]?.label : undefined;
    const label =
      own ??
      (legend &&
        runsUnder(legend)
          .map(({ name }) => name)
          .join("")
          .trim()) ??
      holder.name;
    const field: UiNode = {
      ...wrap(
        "textbox",
        parts.filter(({ name }) => name !== " "),
      ),
      entry: "boxes",
      editable: true,
      label,
      name: label,
    };
    if (boxes.some(({ type }) => type === "password"))
      Object.assign(field, { type: "password", filled: boxes[0]?.filled });
    else field.value = boxes.map(({ value }) => value).join("");
    holder.children.splice(from, parts.length, field);
  }
}

/** The browser draws its message under the field. */
function addBubble([field, parent]: Lineage): void {
  if (!field || !parent) return;
  const box = { ...field.box, y: field.box.y + field.box.height, height: BUBBLE_HEIGHT };
  const run = {
    ref: `${field.ref}.text`,
    role: "text",
    name: field.validation,
    box,
    visible: true,
    inline: true,
    children: [],
  };
  const bubble = { ref: `${field.ref}.bubble`, role: "alert", marks: ["error"], box, visible: true, children: [run] };
  parent.children.splice(parent.children.indexOf(field) + 1, 0, bubble);
}
