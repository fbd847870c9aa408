import { buildScene } from "../../../scene/build.js";
import { selectorKey, type UiNode, type UiTree } from "../../../scene/tree.js";
import type { Selector } from "../../../steps/query.js";
import { HaikuError } from "../../../support/errors.js";
import { areaOf } from "./boxes.js";
import { findBackButton } from "./controls.js";
import { type Exposure, isScroller, type Layout, layOut } from "./exposure.js";
import { textNode, toNode } from "./nodes.js";
import { isField, ownLabel, roleOf } from "./roles.js";
import { ancestorsOf, flatten, parseSource, type XcElement } from "./source.js";

/** An alert as the alert routes give it. One that belongs to the system may be missing from the app's tree. */
export interface Alert {
  text: string;
  buttons: string[];
}

/** The ref of a button of an alert that is not in the tree starts with this. */
export const SYSTEM_ALERT = "alert";

/** One reading of the device's screen. */
export class Screen {
  readonly root: XcElement;
  readonly layout: Layout;
  /** In document order. */
  readonly elements: readonly XcElement[];
  readonly #byRef: Map<string, XcElement>;

  constructor(xml: unknown) {
    this.root = parseSource(xml);
    this.layout = layOut(this.root);
    this.elements = flatten(this.root);
    this.#byRef = new Map(this.elements.map((element) => [element.ref, element]));
  }

  get visible(): XcElement[] {
    return this.elements.filter((element) => this.exposureOf(element).visible);
  }

  get fields(): XcElement[] {
    return this.visible.filter(isField);
  }

  /** True of a launch screen, where no check can mean anything yet. */
  get isBlank(): boolean {
    const isApps = (element: XcElement): boolean => !ancestorsOf(element).some(({ type }) => type === "StatusBar");
    return !this.visible.some((element) => (ownLabel(element) || roleOf(element) !== "generic") && isApps(element));
  }

  /** The scroll view that a drag in the middle of the screen would most likely move. */
  get mainScroller(): XcElement | undefined {
    const area = (element: XcElement): number => areaOf(this.exposureOf(element).box);
    return this.visible.filter(isScroller).sort((a, b) => area(b) - area(a))[0];
  }

  /** The title in the frontmost navigation bar. */
  get heading(): string | undefined {
    const title = this.visible.findLast((part) => part.parent?.type === "NavigationBar" && roleOf(part) === "heading");
    return title && ownLabel(title);
  }

  /** Equal for two readings when nothing moved, came or went. Texts are left out, since a clock never rests. */
  get arrangement(): string {
    return this.elements.map(({ type, box }) => [type, box.x, box.y, box.width, box.height].join()).join(";");
  }

  /** Equal for two readings when they look the same. */
  get appearance(): string {
    return this.arrangement + JSON.stringify(this.elements.map(({ label, value }) => [label, value]));
  }

  elementOf(node: Pick<UiNode, "ref">): XcElement | undefined {
    return this.#byRef.get(node.ref.replace(/#.*/, ""));
  }

  exposureOf(element: XcElement): Exposure {
    return this.layout.exposures.get(element) ?? { visible: false, box: element.box };
  }

  toTree(extra: { selectors?: readonly Selector[]; focused?: XcElement; systemAlert?: Alert } = {}): UiTree {
    const { selectors = [], focused, systemAlert } = extra;
    const root = buildScene(toNode(this.root, { layout: this.layout, focused, backButton: findBackButton(this) }));
    const bar = this.visible.findLast(({ type }) => type === "NavigationBar");
    const selected = Object.fromEntries(selectors.map((selector) => [selectorKey(selector), this.#select(selector)]));
    return {
      root: systemAlert ? { ...root, children: [alertNode(systemAlert, root)] } : root,
      viewport: this.root.box,
      title: this.heading ?? bar?.name,
      ...(selectors.length > 0 && { selected }),
    };
  }

  /** Of CSS, only `#identifier` has a meaning here. Matching nothing instead would let a check of absence pass. */
  #select({ kind, value }: Selector): string[] {
    const identifier = kind === "css" ? /^#([\w-]+)$/.exec(value)?.[1] : kind === "xpath" ? undefined : value;
    if (identifier) return this.elements.filter(({ name }) => name === identifier).map(({ ref }) => ref);
    throw new HaikuError("spec", `An iOS app has no ${kind === "css" ? "CSS" : "XPath"} selectors: ${value}`, {
      hint: 'Use the label, or the accessibility identifier: the element with id "save".',
    });
  }
}

/** Its place is unknown, so its parts are stacked down the middle, in reading order. */
function alertNode({ text, buttons }: Alert, root: UiNode): UiNode {
  const lines = text.split("\n").filter(Boolean);
  const rowHeight = 44;
  const height = rowHeight * (lines.length + buttons.length);
  const box = { x: root.box.width / 6, y: (root.box.height - height) / 2, width: (root.box.width * 2) / 3, height };
  const children = [...lines, ...buttons].map((name, row): UiNode => {
    const place = { ...box, y: box.y + row * rowHeight, height: rowHeight };
    const node = { ref: `${SYSTEM_ALERT}.${row}`, role: "text", name, box: place, visible: true, children: [] };
    return row < lines.length ? node : { ...node, role: "button", children: [textNode(node, name)] };
  });
  return { ref: SYSTEM_ALERT, role: "alertdialog", name: lines[0], box, visible: true, modal: true, children };
}
