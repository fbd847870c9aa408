/** Whether an element is ready for the mouse, and where. */
import { allAnimations, state } from "./activity.js";
import type { Obstacle, PageApi, Point } from "./api.js";
import { guardPress } from "./guard.js";
import { lineageOf } from "./lineage.js";
import { elementOf, nextFrame, now } from "./natives.js";

/** In pixels. */
const WIDEST_TOGGLE = 80;
const INTERACTIVE = "a[href], button, input, select, textarea, [role=button], [role=link], [role=checkbox]";
const FIELDS = "input, select, textarea";
const DROPDOWN_INPUT = "input:is([role=combobox], [aria-haspopup], [aria-autocomplete], [readonly][type=text])";
const DEEPEST_INPUT = 3;
/** In pixels: how much taller a dropdown's box is than its input, and how thin an editor's hidden field is. */
const DROPDOWN_PADDING = 32;
const LARGEST_KEY_CATCHER = 4;
/** Across the box, from its middle outwards. */
const SPOTS = [0.5, 0.25, 0.75, 0.08, 0.92].flatMap((x) => [0.5, 0.2, 0.8].map((y) => ({ x, y })));

export const aim: PageApi["aim"] = async (ref, { guard, resume, anyState, inPlace }) => {
  const element = elementOf(ref);
  if (!element) return { outcome: "stale" };
  if (!anyState && isDisabled(element)) return { outcome: "disabled" };
  const faces = facesOf(element);
  const [face] = faces;
  if (!face) {
    const shown = lineageOf(element).find(isDrawn);
    const found = shown && (await findPoint([shown], inPlace));
    return !found ? { outcome: "unreachable" } : "at" in found ? { reveal: found.at } : found;
  }
  if (await isMoving(face)) return { outcome: "moving" };
  const found = await findPoint(faces, inPlace);
  if (!element.isConnected) return { outcome: "stale" };
  const hit = "at" in found ? hitAt(found.at) : undefined;
  const beneath = hit && isBeneathLabel(hit, face) ? hit : undefined;
  if (guard && "at" in found) guardPress([element, ...faces, ...(beneath ? [beneath] : [])], resume === true);
  return found;
};

export const aimThrough: PageApi["aimThrough"] = (frame, point) => {
  const { x, y, width } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const scale = width / ((frame as HTMLElement).offsetWidth || width);
  const at = {
    x: x + (frame.clientLeft + Number.parseFloat(paddingLeft) + point.x) * scale,
    y: y + (frame.clientTop + Number.parseFloat(paddingTop) + point.y) * scale,
  };
  const hit = hitAt(at);
  if (hit === frame) return { at };
  if (hit && findLayer(hit, frame)) return coveredBy(hit, frame);
  frame.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  scrollBy({ top: at.y < 0 || at.y > innerHeight ? at.y - innerHeight / 2 : 0, behavior: "instant" });
  return hit ? coveredBy(hit, frame) : { outcome: "moving" };
};

/** For the keyboard, only a layer over the page is in the way: a field is often under its own placeholder. */
export async function checkKeyboardAccess(element: HTMLElement): Promise<Obstacle | undefined> {
  if (isDisabled(element)) return { outcome: "disabled" };
  const faces = facesOf(element);
  const found = faces.length > 0 ? await findPoint(faces, false) : undefined;
  return found && "outcome" in found && found.outcome === "covered" && found.overlay ? found : undefined;
}

function isDisabled(element: Element): boolean {
  const control = element.closest("button, select, input, textarea, option") ?? element;
  return control.matches(":disabled") || element.closest('[aria-disabled="true"]') !== null;
}

/** What a person would press: the element, or for a restyled checkbox its label or the box drawn in its place. */
function facesOf(element: HTMLElement): Element[] {
  const labels = [...((element as HTMLInputElement).labels ?? [])];
  const isToggle = element.matches("input[type=checkbox], input[type=radio], input[type=file]");
  const contents = getComputedStyle(element).display === "contents" ? [...element.children] : [];
  // A column sorts by the link in its head, which may not reach the middle.
  const sorters = element.matches("th, [role=columnheader]") ? [...element.querySelectorAll("a[href], button")] : [];
  const sorter = sorters.filter(
    ({ textContent }) => textContent?.trim() && textContent.trim() === element.textContent?.trim(),
  );
  const faces = [...sorter, element, ...contents, ...(isToggle ? [...drawnToggleOf(element), ...labels] : [])].filter(
    isDrawn,
  );
  const boxes = boxesAround(element);
  if (boxes.length > 0) return [...faces, ...boxes];
  const [own] = faces;
  // A link that only wraps floats or blocks can have no box of its own.
  return own ? faces : [...element.querySelectorAll("*")].slice(0, 20).filter(isDrawn);
}

/** A switch may be drawn in a small box around its hidden input, and take no clicks from a label elsewhere. */
function drawnToggleOf(input: HTMLElement): Element[] {
  const box = input.parentElement;
  const isOwn = box && !box.closest("label") && box.childElementCount > 1 && box.querySelectorAll(FIELDS).length === 1;
  const takesClicks = isOwn && [box, ...box.children].some((part) => getComputedStyle(part).cursor === "pointer");
  return takesClicks && !box.querySelector("label") && box.offsetWidth <= WIDEST_TOGGLE ? [box] : [];
}

/** The input of a dropdown or of a code editor may lie under what is drawn for it, in a box that holds no other field. */
function boxesAround(element: HTMLElement): Element[] {
  const isDropdown = element.matches(DROPDOWN_INPUT);
  if (!isDropdown && !catchesKeys(element)) return [];
  const isOther = (field: Element): boolean =>
    field !== element && isDrawn(field) && field.ariaHidden !== "true" && getComputedStyle(field).opacity !== "0";
  const boxes = lineageOf(element)
    .slice(1, 1 + DEEPEST_INPUT)
    .filter((box) => isDrawn(box) && !box.matches("body, form") && ![...box.querySelectorAll(FIELDS)].some(isOther));
  if (!isDropdown) return boxes.filter((box) => !isThin(box)).slice(0, 1);
  const tallest = element.getBoundingClientRect().height + DROPDOWN_PADDING;
  const isUnseen = getComputedStyle(element).opacity === "0";
  return boxes.filter((box, at) => box.getBoundingClientRect().height <= tallest || (at === 0 && isUnseen));
}

function catchesKeys(element: HTMLElement): boolean {
  if (!element.matches("textarea, [role=textbox]")) return false;
  const { parentElement: parent } = element;
  const isClipped = parent !== null && isThin(parent) && getComputedStyle(parent).overflow === "hidden";
  return isThin(element) || isClipped || getComputedStyle(element).opacity === "0";
}

function isThin(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width, height) <= LARGEST_KEY_CATCHER;
}

/** A label that lets the pointer through stands for the shape or the field that it is drawn on. */
function isBeneathLabel(hit: Element, label: Element): boolean {
  const ignoresPointer = (one: Element): boolean => getComputedStyle(one).pointerEvents === "none";
  if (!ignoresPointer(label) || label.closest(INTERACTIVE)?.contains(hit) === false) return false;
  const lineage = lineageOf(label);
  const group = lineage.find((one) => !ignoresPointer(one));
  if (!group?.contains(hit) || group.matches("body, html") || hit.matches("svg")) return false;
  if (hit === group) return group.matches(INTERACTIVE) || getComputedStyle(group).cursor === "pointer";
  if (hit.matches(FIELDS)) return true;
  const isDrawnFirst = Boolean(hit.compareDocumentPosition(label) & Node.DOCUMENT_POSITION_FOLLOWING);
  return isDrawnFirst && hit.textContent.trim() === "";
}

function isDrawn(element: Element): boolean {
  const { width, height, right } = element.getBoundingClientRect();
  return width > 1 && height > 1 && right > -2000 && getComputedStyle(element).visibility === "visible";
}

/** Waiting for two frames is most of what a click costs, and is needed only when something on the page is in motion. */
async function isMoving(element: Element): Promise<boolean> {
  const moves = ({ playState, effect }: Animation): boolean =>
    playState === "running" &&
    (effect as KeyframeEffect).getKeyframes().some((frame) => Object.keys(frame).some((key) => !STILL.test(key)));
  if (now() - state.lastMotion > 100 && !allAnimations().some(moves)) return false;
  await nextFrame();
  const before = JSON.stringify(element.getBoundingClientRect());
  await nextFrame();
  return before !== JSON.stringify(element.getBoundingClientRect());
}

const STILL = /^(?:offset|computedOffset|easing|composite|opacity|fill|stroke)$|color$|shadow$/i;

async function findPoint(faces: readonly Element[], inPlace: boolean | undefined): Promise<{ at: Point } | Obstacle> {
  let cover: Element | undefined;
  const probe = (): Point | undefined => {
    const hits = faces.flatMap((face) => {
      for (const at of pointsIn(face)) {
        const hit = hitAt(at);
        const lineage = hit ? lineageOf(hit) : [];
        if (hit && isBeneathLabel(hit, face)) return [at];
        if (!lineage.includes(face) && !isOwnLabel(lineage, face)) cover ??= hit;
        else if (!isOtherControl(lineage, face)) return [at];
      }
      return [];
    });
    return hits[0];
  };
  const [face] = faces;
  let at = probe();
  // A sticky header or footer covers only one part of the window.
  for (const block of inPlace ? [] : (["center", "end", "start"] as const)) {
    if (at || !face) break;
    const before = JSON.stringify(face.getBoundingClientRect());
    face.scrollIntoView({ block, inline: "center", behavior: "instant" });
    if (before === JSON.stringify(face.getBoundingClientRect())) continue;
    await nextFrame();
    cover = undefined;
    at = probe();
  }
  if (at) return { at };
  return cover && face ? coveredBy(cover, face) : { outcome: "unreachable" };
}

function* pointsIn(element: Element): Generator<Point> {
  for (const box of element.getClientRects()) {
    const [left, top] = [Math.max(box.left, 0), Math.max(box.top, 0)];
    const [width, height] = [Math.min(box.right, innerWidth) - left, Math.min(box.bottom, innerHeight) - top];
    if (width < 1 || height < 1) continue;
    for (const { x, y } of SPOTS) yield { x: left + width * x, y: top + height * y };
  }
}

function hitAt({ x, y }: Point): Element | undefined {
  let hit = document.elementFromPoint(x, y);
  for (let inner = hit; inner; ) {
    hit = inner;
    const deeper = inner.shadowRoot?.elementFromPoint(x, y);
    inner = deeper && deeper !== inner ? deeper : null;
  }
  return hit ?? undefined;
}

function isOwnLabel(lineage: readonly Element[], face: Element): boolean {
  return lineage.some((one) => one instanceof HTMLLabelElement && one.control === face);
}

/** A click on a row must not land on its Delete button. */
function isOtherControl(lineage: readonly Element[], face: Element): boolean {
  const inner = lineage.slice(0, Math.max(0, lineage.indexOf(face))).find((one) => one.matches(INTERACTIVE));
  if (!inner || inner.getRootNode() !== face.getRootNode()) return false;
  if (face.matches("label, [role=combobox], [role=option], [role=checkbox], [role=switch]"))
    return inner.matches("a, button");
  return inner.textContent?.trim() !== face.textContent?.trim();
}

function coveredBy(hit: Element, element: Element): Obstacle {
  const layer = findLayer(hit, element);
  const shown = layer ?? hit;
  const name = shown.id
    ? `#${shown.id}`
    : [...shown.classList]
        .slice(0, 1)
        .map((one) => `.${one}`)
        .join("");
  return { outcome: "covered", by: `<${shown.localName}${name}>`, overlay: layer && window.__haikuTree?.ref(layer) };
}

/** The outermost floating box that holds what was hit, and not the element. */
function findLayer(hit: Element, element: Element): Element | undefined {
  const own = lineageOf(element);
  const isFloating = (one: Element): boolean => {
    const { position } = getComputedStyle(one);
    const isWide = one.getBoundingClientRect().width > innerWidth * 0.9;
    return position === "fixed" || one.matches("dialog, [role=dialog]") || (position === "absolute" && isWide);
  };
  return lineageOf(hit).findLast((one) => !own.includes(one) && isFloating(one));
}
