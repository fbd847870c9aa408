import { normalise } from "../english/normalise.js";
import { flatten } from "./flatten.js";
import type { UiNode, UiTree } from "./tree.js";

/** Where a node was last indexed. A search asks for places so often that a `Map` is too slow. */
const PLACE = Symbol("place");
type Placed = UiNode & { [PLACE]?: number };

const indexes = new WeakMap<UiTree, TreeIndex>();

/** A tree is indexed once, so it must not change afterwards. */
export function indexOf(tree: UiTree): TreeIndex {
  const index = indexes.get(tree) ?? new TreeIndex(tree);
  indexes.set(tree, index);
  return index;
}

/** Order, ancestry and text of a tree's nodes, each in constant time. */
export class TreeIndex {
  /** In reading order. */
  readonly nodes: UiNode[] = [];
  /** What a query can find: all but the runs of text, for which their elements stand. */
  readonly elements: UiNode[] = [];
  private readonly parents: (UiNode | undefined)[] = [];
  private readonly lasts: number[] = [];
  private readonly flat;
  private readonly memos = new Map<unknown, Map<object, unknown>>();
  private readonly texts: (string | undefined)[];
  private readonly mentions = new Map<string, Set<UiNode>>();
  private places: Map<UiNode, number> | undefined;
  private refs: Map<string, UiNode> | undefined;

  constructor(readonly tree: UiTree) {
    this.add(tree.root, undefined);
    this.flat = flatten(tree.root, "written");
    this.texts = new Array(this.nodes.length);
  }

  byRef(ref: string): UiNode | undefined {
    this.refs ??= new Map(this.nodes.map((node) => [node.ref, node]));
    return this.refs.get(ref);
  }

  placeOf(node: Placed): number {
    const place = node[PLACE] ?? 0;
    if (this.nodes[place] === node) return place;
    // Trees may share nodes.
    this.places ??= new Map(this.nodes.map((each, at) => [each, at]));
    return this.places.get(node) ?? -1;
  }

  /** The place of the last node under it. */
  lastPlaceOf(node: UiNode): number {
    return this.lasts[this.placeOf(node)] ?? -1;
  }

  parentOf(node: UiNode): UiNode | undefined {
    return this.parents[this.placeOf(node)];
  }

  /** Nearest first. */
  ancestorsOf(node: UiNode): UiNode[] {
    const ancestors: UiNode[] = [];
    for (let at = this.parentOf(node); at; at = this.parentOf(at)) ancestors.push(at);
    return ancestors;
  }

  /** The node itself or its nearest ancestor that passes. */
  closest(node: UiNode | undefined, test: (node: UiNode) => boolean): UiNode | undefined {
    let at = node;
    while (at && !test(at)) at = this.parentOf(at);
    return at;
  }

  /** The node and all that is under it. */
  subtreeOf(node: UiNode): UiNode[] {
    return this.nodes.slice(this.placeOf(node), this.lastPlaceOf(node) + 1);
  }

  /** A node contains itself. */
  contains(outer: UiNode, inner: UiNode): boolean {
    const from = this.placeOf(outer);
    const at = this.placeOf(inner);
    return at >= from && at <= (this.lasts[from] ?? -1);
  }

  /** Its visible text, or nothing when that is longer than `longest`. */
  textOf(node: UiNode, longest = Infinity): string {
    const place = this.placeOf(node);
    const start = this.flat.starts[place] ?? 0;
    const end = this.flat.ends[place] ?? 0;
    if (end === start || end - start > longest) return "";
    this.texts[place] ??= normalise(this.flat.text.slice(start, end).trim());
    return this.texts[place];
  }

  /** The nodes whose text, in lower case, includes `part`. */
  mentioning(part: string): ReadonlySet<UiNode> {
    const known = this.mentions.get(part);
    if (known) return known;
    const found = new Set<UiNode>();
    const visit = (node: UiNode): void => {
      if (!this.textOf(node).toLowerCase().includes(part)) return;
      found.add(node);
      node.children.forEach(visit);
    };
    visit(this.tree.root);
    this.mentions.set(part, found);
    return found;
  }

  /** Where its text starts and ends within that of the whole tree. */
  spanOf(node: UiNode): [start: number, end: number] {
    const place = this.placeOf(node);
    return [this.flat.starts[place] ?? 0, this.flat.ends[place] ?? 0];
  }

  /** The innermost node that has all of its text. */
  sourceOfText(node: UiNode): UiNode {
    const [start, end] = this.spanOf(node);
    const inner = node.children.find((child) => this.spanOf(child)[1] > start);
    return inner && this.spanOf(inner)[1] === end ? this.sourceOfText(inner) : node;
  }

  /** The whole line of text that a run is part of. */
  lineOf(run: UiNode): string {
    const { text, ends } = this.flat;
    const end = ends[this.placeOf(run)] ?? 0;
    const stop = text.indexOf("\n", end);
    return normalise(text.slice(text.lastIndexOf("\n", end - 1) + 1, stop < 0 ? undefined : stop));
  }

  /** `compute(subject, this)`, worked out once a tree. */
  memo<Subject extends object, T>(compute: (subject: Subject, index: TreeIndex) => T, subject: Subject): T {
    let results = this.memos.get(compute);
    if (!results) {
      results = new Map();
      this.memos.set(compute, results);
    }
    const known = results.get(subject);
    if (known !== undefined || results.has(subject)) return known as T;
    const result = compute(subject, this);
    results.set(subject, result);
    return result;
  }

  private add(node: Placed, parent: UiNode | undefined): void {
    const place = this.nodes.push(node) - 1;
    node[PLACE] = place;
    this.parents.push(parent);
    this.lasts.push(place);
    if (node.role !== "text" || !node.inline) this.elements.push(node);
    for (const child of node.children) this.add(child, node);
    this.lasts[place] = this.nodes.length - 1;
  }
}
