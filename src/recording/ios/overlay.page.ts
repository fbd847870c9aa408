/** The recorder's page: it mirrors the screen, sends what the user does, and shows the steps. */
import type { Command, Line, OverlayState, Touch } from "./messages.js";

const FRAME_PAUSE_MS = 120;
/** A tap waits this long to see whether it is half of a double tap. */
const DOUBLE_TAP_MS = 250;
const SLOP = 10;
const KEYS: Record<string, string> = { Enter: "\n", Backspace: "\b" };
const STATUS = { ready: "Recording", busy: "Working", ended: "Finished" };

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const mirror = byId("screen") as HTMLImageElement;
let state: OverlayState | undefined;
let sending: Promise<unknown> = Promise.resolve();
let press: { from: Touch["from"]; at: number } | undefined;
let held: { tap: Touch; timer: number } | undefined;

const events = new EventSource(`state${location.search}`);
events.onmessage = ({ data }: MessageEvent<string>) => render(JSON.parse(data) as OverlayState);
events.onerror = () => state && render({ ...state, status: "ended" });
void showFrames();

mirror.addEventListener("pointerdown", (event) => {
  if (event.button !== 0) return;
  mirror.setPointerCapture(event.pointerId);
  (document.activeElement as HTMLElement | null)?.blur();
  press = { from: toPoints(event), at: event.timeStamp };
  ripple(event);
});

mirror.addEventListener("pointerup", (event) => {
  if (!press) return;
  const touch: Touch = { kind: "touch", from: press.from, to: toPoints(event), ms: event.timeStamp - press.at };
  press = undefined;
  if (document.body.classList.contains("pointing")) {
    point(false);
    send({ kind: "check", at: touch.to });
  } else if (held && isNear(held.tap.from, touch.from) && isNear(touch.from, touch.to)) {
    held.tap.double = true;
    release();
  } else {
    release();
    held = { tap: touch, timer: window.setTimeout(release, isNear(touch.from, touch.to) ? DOUBLE_TAP_MS : 0) };
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") point(false);
  const text = KEYS[event.key] ?? ([...event.key].length === 1 ? event.key : undefined);
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  const pressesButton = event.target instanceof HTMLButtonElement && (text === "\n" || text === " ");
  if (text === undefined || isShortcut || pressesButton) return;
  event.preventDefault();
  send({ kind: "keys", text });
});

document.addEventListener("paste", ({ clipboardData }) => {
  send({ kind: "keys", text: clipboardData?.getData("text").replace(/\r\n?/g, "\n") ?? "" });
});

// After a click, Enter and Space belong to the app again.
document.addEventListener("click", ({ target, detail }) => detail > 0 && (target as HTMLElement).blur());
byId("check").addEventListener("click", () => point(!document.body.classList.contains("pointing")));
for (const button of document.querySelectorAll<HTMLElement>("[data-command]")) {
  button.addEventListener("click", () => send({ kind: button.dataset.command } as Command));
}

/** One request at a time, so that commands arrive in the order in which they were made. */
function send(command: Command): void {
  release();
  const post = (): Promise<Response> =>
    fetch(`command${location.search}`, { method: "POST", body: JSON.stringify(command) });
  sending = sending.then(post).catch(() => {});
}

function release(): void {
  const tap = held?.tap;
  window.clearTimeout(held?.timer);
  held = undefined;
  if (tap) send(tap);
}

function point(isOn: boolean): void {
  document.body.classList.toggle("pointing", isOn);
  byId("check").setAttribute("aria-pressed", String(isOn));
  byId("check").textContent = isOn ? "Point at what to check" : "Add a check";
}

function toPoints({ clientX, clientY }: PointerEvent): Touch["from"] {
  const shown = mirror.getBoundingClientRect();
  const { width, height } = state?.size ?? shown;
  const scale = (offset: number, extent: number, points: number): number =>
    Math.round(Math.min(points - 1, Math.max(0, (offset / extent) * points)));
  return { x: scale(clientX - shown.x, shown.width, width), y: scale(clientY - shown.y, shown.height, height) };
}

function isNear(a: Touch["from"], b: Touch["from"]): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) < SLOP;
}

function ripple({ clientX, clientY }: PointerEvent): void {
  const dot = document.body.appendChild(create("div", { className: "ripple" }));
  Object.assign(dot.style, { left: `${clientX}px`, top: `${clientY}px` });
  dot.animate({ opacity: [0.5, 0], scale: [0.5, 1.3] }, 450).onfinish = () => dot.remove();
}

function render(next: OverlayState): void {
  const previous = state;
  const differs = (key: "lines" | "alert"): boolean => JSON.stringify(next[key]) !== JSON.stringify(previous?.[key]);
  state = next;
  document.body.dataset.status = next.status;
  byId("status").textContent = STATUS[next.status];
  byId("file").textContent = next.file;
  byId("subject").textContent = [next.app, next.device].filter(Boolean).join(" on ");
  Object.assign(byId("notice"), { textContent: next.notice ?? "", hidden: !next.notice });
  if (differs("lines")) {
    byId("empty").hidden = next.lines.length > 0;
    byId("lines").replaceChildren(...next.lines.map(renderLine));
    byId("lines").lastElementChild?.scrollIntoView({ block: "nearest" });
  }
  if (differs("alert")) {
    byId("alert").hidden = !next.alert;
    byId("alert-text").textContent = next.alert?.text ?? "";
    const toButton = (button: string): HTMLElement =>
      create("button", { textContent: button, onclick: () => send({ kind: "alert", button }) });
    byId("alert-buttons").replaceChildren(...(next.alert?.buttons ?? []).map(toButton));
  }
  if (next.status !== "ended") return;
  events.close();
  for (const button of document.querySelectorAll("button")) button.disabled = true;
}

function renderLine({ id, kind, text }: Line): HTMLElement {
  const item = create("li", { className: kind });
  const remove = create("button", {
    textContent: "×",
    ariaLabel: `Remove: ${text}`,
    onclick: () => send({ kind: "remove", id }),
  });
  item.append(create("span", { textContent: text }), remove);
  return item;
}

function create(tag: string, properties: Partial<HTMLElement>): HTMLElement {
  return Object.assign(document.createElement(tag), properties);
}

async function showFrames(): Promise<void> {
  while (state?.status !== "ended") {
    const response = document.hidden ? undefined : await fetch(`frame${location.search}`).catch(() => undefined);
    const picture = response?.ok ? await response.blob().catch(() => undefined) : undefined;
    if (picture) {
      const shown = mirror.src;
      mirror.src = URL.createObjectURL(picture);
      await mirror.decode().catch(() => {});
      URL.revokeObjectURL(shown);
    }
    await new Promise((done) => setTimeout(done, FRAME_PAUSE_MS));
  }
}
