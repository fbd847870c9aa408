/** What iOS does for any app: bars, tables, the keyboard, alerts, and what a touch lands on. */
import { contains, HEIGHT, type Rect, type View, WIDTH, walk } from "./views.js";

export interface Popup {
  type: "Alert" | "Sheet";
  title: string;
  message?: string;
  /** It belongs to SpringBoard, so the app's tree lacks it. */
  system?: boolean;
  buttons: Record<string, () => void>;
}

export const SCREEN: Rect = [0, 0, WIDTH, HEIGHT];
const ROW = 44;
const TOP = 91;
const KEYBOARD_TOP = 553;

export const text = (label: string, y: number, x = 20): View => ({
  type: "StaticText",
  label,
  value: label,
  rect: [x, y, Math.min(350, 20 + label.length * 7), 22],
});

export const button = (label: string, rect: Rect, tap: () => void, more: Partial<View> = {}): View => ({
  type: "Button",
  label,
  rect,
  on: { tap },
  children: [{ type: "StaticText", label, value: label, rect }],
  ...more,
});

export abstract class PhoneApp {
  abstract readonly bundleId: string;
  abstract readonly name: string;
  /** 1 is not running, 3 in the background and 4 in front. */
  state = 1;
  stack: string[] = [];
  values: Record<string, string> = {};
  focus: string | undefined;
  popup: Popup | undefined;
  /** Changes with the screen, which makes element ids stale. */
  generation = 0;
  /** Every touch, by what it landed on. */
  readonly touched: string[] = [];
  #offset = 0;
  #furthest = 0;
  #timers: NodeJS.Timeout[] = [];

  protected abstract start(): string;
  protected abstract content(screen: string): View[];
  abstract open(url: string): boolean;

  launch() {
    if (this.state === 1) {
      Object.assign(this, { stack: [], values: {}, popup: undefined });
      this.push(this.start());
    }
    this.state = 4;
  }

  terminate() {
    for (const timer of this.#timers.splice(0)) clearTimeout(timer);
    this.state = 1;
  }

  push(screen: string) {
    this.stack.push(screen);
    this.#changeScreen();
  }

  pop() {
    this.stack.pop();
    this.#changeScreen();
  }

  later(ms: number, action: () => void) {
    this.#timers.push(setTimeout(action, ms));
  }

  /** Covered views are still called visible here, as XCTest sometimes calls them. */
  render(showSystemAlerts = true): View {
    if (this.state !== 4) {
      const icon = { ...button(this.name, [30, 70, 64, 80], () => this.launch()), type: "Icon" };
      return { type: "Application", label: " ", id: "SpringBoard", rect: SCREEN, children: [icon] };
    }
    const layers = [this.content(this.stack.at(-1) ?? ""), this.focus ? [this.#keyboard()] : []];
    if (this.popup && (showSystemAlerts || !this.popup.system)) layers.push([this.#popupView(this.popup)]);
    const windows = layers.map((children): View => ({ type: "Window", rect: SCREEN, children }));
    return { type: "Application", label: this.name, rect: SCREEN, children: windows };
  }

  touch(kind: "tap" | "doubleTap" | "hold" | "swipeLeft", x: number, y: number) {
    const all = walk(this.render());
    const reachable = this.popup && this.state === 4 ? walk(this.#popupView(this.popup)) : all;
    const stops = (view: View) => view.on?.[kind] ?? view.field ?? /Keyboard|Bar$/.test(view.type);
    const hit = reachable.findLast((view) => !view.hidden && contains(view.rect, x, y) && stops(view));
    this.touched.push(`${kind} ${hit?.label ?? hit?.field ?? hit?.type ?? "nothing"}`);
    if (hit?.disabled) return;
    if (kind === "tap" && hit?.field && /Field$/.test(hit.type)) this.focus = hit.field;
    hit?.on?.[kind]?.();
  }

  drag(from: { x: number; y: number }, to: { x: number; y: number }) {
    if (this.popup || (this.focus && from.y >= KEYBOARD_TOP)) return;
    const wheel = walk(this.render()).find(({ options, rect }) => options && contains(rect, from.x, from.y));
    if (wheel?.field && wheel.options) {
      const next = wheel.options[wheel.options.indexOf(wheel.value ?? "") + Math.sign(from.y - to.y)];
      if (next) this.values[wheel.field] = next;
    } else if (Math.abs(to.y - from.y) > Math.abs(to.x - from.x)) {
      this.#offset = Math.max(0, Math.min(this.#furthest, this.#offset + from.y - to.y));
    } else if (to.x < from.x) this.touch("swipeLeft", from.x, from.y);
  }

  type(keys: string) {
    for (const key of keys) {
      const { focus } = this;
      if (!focus) return;
      const value = this.values[focus] ?? "";
      if (key !== "\n") this.values[focus] = key === "\b" ? value.slice(0, -1) : value + key;
      else {
        const field = walk(this.render()).find((view) => view.field === focus);
        this.focus = undefined;
        field?.on?.submit?.();
      }
    }
  }

  answer(label: string) {
    const action = this.popup?.buttons[label];
    this.popup = undefined;
    action?.();
  }

  protected field(type: string, field: string, placeholder: string, y: number, more: Partial<View> = {}): View {
    const content = this.values[field] ?? "";
    const value = (type === "SecureTextField" ? "•".repeat(content.length) : content) || placeholder;
    return { type, field, placeholder, value, rect: [16, y, 358, 40], ...more };
  }

  protected navigationBar(title: string): View {
    const previous = this.stack.at(-2);
    const back = previous ? [button(previous, [0, 47, 90, 44], () => this.pop(), { children: [] })] : [];
    return { type: "NavigationBar", id: title, rect: [0, 47, WIDTH, 44], children: [...back, text(title, 58, 150)] };
  }

  /** Rows far from the screen are not made. Those just off it are, and their children give false positions. */
  protected table(rows: (Partial<View> & { label: string })[], top = TOP): View {
    this.#furthest = Math.max(0, top + rows.length * ROW + 90 - HEIGHT);
    const cells = rows.flatMap((row, index): View[] => {
      const y = top + index * ROW - this.#offset;
      const hidden = y >= HEIGHT || y + ROW <= 0;
      const chevron: View = { type: "Button", label: "chevron", disabled: true, rect: [358, 15, 12, 14] };
      const children = [text(row.label, 11), ...(row.children ?? [chevron])].map(
        (child): View => ({ ...child, rect: child.rect.with(1, child.rect[1] + (hidden ? 143 : y)) as Rect }),
      );
      return y < -200 || y > HEIGHT + 200 ? [] : [{ type: "Cell", rect: [0, y, WIDTH, ROW], hidden, ...row, children }];
    });
    // A false position takes no touch.
    for (const cell of cells) if (cell.hidden) for (const child of cell.children ?? []) child.on = undefined;
    return { type: "Table", rect: SCREEN, children: cells };
  }

  #changeScreen() {
    this.focus = undefined;
    this.#offset = 0;
    this.generation++;
  }

  #keyboard(): View {
    const key = (label: string, typed: string, rect: Rect, type = "Key"): View => ({
      type,
      label,
      rect,
      on: { tap: () => this.type(typed) },
    });
    const letters = ["qwertyuiop", "asdfghjkl", "zxcvbnm"].flatMap((row, line) =>
      [...row].map((letter, index) => key(letter, letter, [3 + line * 19 + index * 39, 565 + line * 54, 33, 44])),
    );
    const others = [
      key("delete", "\b", [340, 673, 46, 44]),
      key("space", " ", [100, 727, 185, 44]),
      key("return", "\n", [295, 727, 90, 44], "Button"),
    ];
    return {
      type: "Keyboard",
      rect: [0, KEYBOARD_TOP, WIDTH, HEIGHT - KEYBOARD_TOP],
      children: [...letters, ...others],
    };
  }

  #popupView({ type, title, message, buttons }: Popup): View {
    const top = type === "Alert" ? 330 : 600;
    const labels = Object.keys(buttons);
    const children = [
      text(title, top + 12, 70),
      ...(message ? [text(message, top + 40, 70)] : []),
      ...labels.map((label, index) => button(label, [60, top + 76 + index * ROW, 270, ROW], () => this.answer(label))),
    ];
    return { type, label: title, rect: [60, top, 270, 76 + labels.length * ROW], children };
  }
}
