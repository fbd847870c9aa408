/**
 * Runs before the recorder's listener and the app's, so what it stops neither of them sees. A click on the toolbar
 * therefore closes no menu and moves no focus.
 */
import { lineageOf } from "../../targets/web/page/lineage.js";
import type { ToolbarState } from "./messages.js";
import { Panel } from "./page/panel.js";
import { post } from "./page/post.js";
import { watchPage } from "./page/watch-page.js";

const MOUSE_EVENTS = "pointerdown mousedown pointerup mouseup click dblclick auxclick contextmenu".split(" ");
const FIELD_EVENTS = "keydown keypress keyup beforeinput input focusin focus".split(" ");

let panel: Panel | undefined;
let mode: ToolbarState["mode"] = "hidden";
/** The current press belongs to the toolbar, so the app gets none of its events. */
let claimed = false;

window.__haikuShow = (state, styles) => {
  mode = state.mode;
  if (window === window.top || mode === "pointing") panel ??= new Panel(styles);
  panel?.show(state);
};
for (const type of MOUSE_EVENTS) addEventListener(type, (event) => onMouse(event as MouseEvent), true);
for (const type of FIELD_EVENTS) addEventListener(type, onFieldEvent, true);
addEventListener("pointermove", (event) => mode === "pointing" && panel?.outline(pointedAt(event)), true);
addEventListener("DOMContentLoaded", () => panel?.place());
watchPage(() => panel?.place());
post({ kind: "ready" });

function onMouse(event: MouseEvent): void {
  if (!event.isTrusted || !panel) return;
  const part = panel.partAt(event.clientX, event.clientY);
  if (event.type === "pointerdown") claimed = part !== undefined || mode === "pointing";
  // A click with no count comes from a key.
  if (!claimed || (event.type === "click" && event.detail === 0)) return;
  event.stopImmediatePropagation();
  if (part !== "field") event.preventDefault();
  if (event.type !== "pointerdown") return;
  if (part === "name") {
    panel.field.hidden = false;
    panel.field.focus();
  } else if (part === undefined) {
    const element = pointedAt(event);
    mode = "recording";
    post({
      kind: "pointed",
      refs: (element ? lineageOf(element) : []).map((one) => window.__haikuTree?.ref(one) ?? ""),
    });
  } else if (part !== "field" && part !== "panel") post({ kind: "command", command: { name: part } });
}

function onFieldEvent(event: Event): void {
  const key = event.type === "keydown" ? (event as KeyboardEvent).key : undefined;
  if (panel?.isNaming) {
    event.stopImmediatePropagation();
    if (key !== "Enter" && key !== "Escape") return;
    event.preventDefault();
    if (key === "Enter") post({ kind: "command", command: { name: "name", text: panel.field.value } });
    panel.field.blur();
    Object.assign(panel.field, { hidden: true, value: "" });
  } else if (mode === "pointing" && key === "Escape") {
    event.stopImmediatePropagation();
    event.preventDefault();
    post({ kind: "command", command: { name: "check" } });
  }
}

function pointedAt(event: MouseEvent): Element | undefined {
  if (panel?.partAt(event.clientX, event.clientY)) return undefined;
  const target = event.composedPath().find((node) => node instanceof Element);
  if (!target || target.closest("a, button, input, select, textarea, img, svg")) return target;
  // Text may show through an empty box that lies over it.
  for (const layer of (target.getRootNode() as Document).elementsFromPoint(event.clientX, event.clientY)) {
    const hasText = [...layer.childNodes].some((node) => node instanceof Text && node.data.trim() !== "");
    if (hasText) return layer.contains(target) ? target : layer;
    if (getComputedStyle(layer).backgroundColor !== "rgba(0, 0, 0, 0)") break;
  }
  return target;
}
