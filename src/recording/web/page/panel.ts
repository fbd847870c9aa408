/** Draws the toolbar. It uses no markup, inline style or script that a content security policy could refuse. */
import { OWN_UI_ATTRIBUTE } from "../../../targets/web/recorder/messages.js";
import { COMMANDS, type CommandName, type ToolbarState } from "../messages.js";

const CORNERS = 4;
const MARGIN = 12;
const CONTROLS = "a[href], button, input, select, textarea, summary, iframe, [role=button], [contenteditable]";
const IN_HEADER: readonly CommandName[] = ["move", "fold", "end"];
const WHEN_PAUSED: readonly CommandName[] = ["start", "undo", "discard", ...IN_HEADER];

export class Panel {
  readonly field = make("input", "name");
  readonly #host = document.createElement("haiku-toolbar");
  /** Closed, so that neither the app's scripts nor a tool's selectors meet what is in it. */
  readonly #root = this.#host.attachShadow({ mode: "closed" });
  readonly #panel = make("div", "panel");
  readonly #outline = make("div", "outline");
  readonly #title = make("span", "title");
  readonly #lines = make("ol", "lines");
  readonly #notice = make("p", "notice");
  readonly #buttons = new Map<CommandName, HTMLButtonElement>();
  #state: ToolbarState | undefined;
  #corner = 0;
  #topLayer = 0;

  constructor(styles: string) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    this.#root.adoptedStyleSheets = [sheet];
    this.#host.setAttribute(OWN_UI_ATTRIBUTE, "");
    const [header, actions] = [make("div", "header"), make("div", "actions")];
    header.append(make("span", "light"), this.#title);
    for (const [name, { key, label, help }] of Object.entries(COMMANDS)) {
      const button = make("button", name, label);
      // Out of the tab order, or a recorded Tab would not lead where a replayed one does.
      Object.assign(button, { tabIndex: -1, title: `${help} (${key} in the terminal)` });
      this.#buttons.set(name as CommandName, button);
      (IN_HEADER.includes(name as CommandName) ? header : actions).append(button);
    }
    Object.assign(this.field, { hidden: true, tabIndex: -1, placeholder: `${COMMANDS.name.asks}, then Enter` });
    this.#panel.append(header, this.#lines, this.#notice, this.field, actions);
    this.#panel.popover = "manual";
    this.#outline.popover = "manual";
    this.#root.append(this.#outline, this.#panel);
  }

  get isNaming(): boolean {
    return this.#root.activeElement === this.field;
  }

  show(state: ToolbarState): void {
    this.#state = state;
    this.#panel.dataset.mode = state.mode;
    this.#panel.classList.toggle("folded", state.folded);
    this.#title.textContent = state.title;
    this.#notice.textContent = state.notice ?? "";
    this.#lines.replaceChildren(...state.lines.map(({ kind, text }) => make("li", kind, text)));
    for (const [name, button] of this.#buttons)
      button.disabled = state.mode === "paused" && !WHEN_PAUSED.includes(name);
    if (state.mode !== "pointing") this.outline(undefined);
    this.place();
  }

  /** Keeps the toolbar in the document, above the page's dialogs, and off its controls. */
  place(): void {
    if (window !== window.top || !this.#state || !this.#mount()) return;
    const layers = document.querySelectorAll(":modal, :popover-open").length;
    if (layers > this.#topLayer) this.#panel.togglePopover(false);
    this.#topLayer = layers;
    this.#panel.togglePopover(true);
    if (!this.#panel.matches(":hover") && !this.isNaming) {
      this.#panel.classList.remove("shy");
      const roomy = this.#clearCorner();
      // With no room it shrinks until it is hovered over, which under a modal dialog it cannot be.
      this.#panel.classList.toggle("shy", roomy === undefined && !document.querySelector(":modal"));
      this.#corner = roomy ?? this.#clearCorner() ?? this.#corner;
    }
    this.#panel.dataset.corner = String((this.#state.corner ?? this.#corner) % CORNERS);
  }

  outline(element: Element | undefined): void {
    if (!this.#host.isConnected && !(element && this.#mount())) return;
    this.#outline.togglePopover(element !== undefined);
    const { x = 0, y = 0, width = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
    Object.assign(this.#outline.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  }

  /** By position, since under a modal dialog the toolbar is inert and is no event's target. */
  partAt(x: number, y: number): CommandName | "field" | "panel" | undefined {
    const holds = (element: Element): boolean => overlaps(element.getBoundingClientRect(), new DOMRect(x, y, 1, 1));
    if (!holds(this.#panel)) return undefined;
    if (holds(this.field)) return "field";
    return [...this.#buttons].find(([, button]) => !button.disabled && holds(button))?.[0] ?? "panel";
  }

  #mount(): boolean {
    if (document.readyState === "loading") return false;
    if (!this.#host.isConnected) document.documentElement?.append(this.#host);
    return this.#host.isConnected;
  }

  #clearCorner(): number | undefined {
    const { width, height } = this.#panel.getBoundingClientRect();
    const controls = [...document.querySelectorAll(CONTROLS)].slice(0, 2000).map((one) => one.getBoundingClientRect());
    const [right, bottom] = [innerWidth - width - MARGIN, innerHeight - height - MARGIN];
    const isClear = (corner: number): boolean => {
      const place = new DOMRect(corner % 3 === 0 ? right : MARGIN, corner < 2 ? bottom : MARGIN, width, height);
      return !controls.some((box) => overlaps(box, place));
    };
    return [this.#corner, 0, 1, 3, 2].find(isClear);
  }
}

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  text = "",
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.width > 0 && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
