/** One library or program: its declarations, and how a test can reach each. */

import { readFileSync } from "node:fs";
import type { Constant, Declaration, Type } from "../../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type Parse, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";
import type { CrateRoot } from "../manifest.js";
import { type RustCallable, type RustType, readDataType, readFunction } from "./items.js";
import {
  type Item,
  lineageOf,
  type Module,
  modulesIn,
  pathOf,
  publicPaths,
  readCrate,
  resolvePath,
  visibilityOf,
} from "./modules.js";
import { headOf, readType, STRING, type TypeScope, withGenerics } from "./types.js";

/** Kept under a declaration's `access`. */
export interface Reach {
  /** Absent for the traits of other crates. */
  crate?: Crate;
  /** The path below the crate's name by which anyone can name it. */
  publicPath?: string[];
  /** The path below `crate::` at which it is defined. */
  path: string[];
  /** The outermost module from which `path` can be followed. */
  scope?: Module;
  item?: Item;
}

const PRELUDE =
  /^(?:Default|Clone|From|Into|TryFrom|TryInto|AsRef|AsMut|Iterator|IntoIterator|DoubleEndedIterator|ExactSizeIterator|Extend|PartialEq|PartialOrd|Ord|ToOwned|ToString)$/;
const NOT_CALLED = /^(?:Debug|Display|Drop|Hash|Serialize|Deserialize|Future|LowerHex|UpperHex|Binary|Octal)$/;

export class Crate {
  readonly top: Module;

  readonly hasStd: boolean;
  readonly functions: RustCallable[] = [];
  readonly types: RustType[] = [];
  readonly constants: Constant[] = [];
  readonly extensions: RustCallable[] = [];
  readonly paths: Map<Item | Module, string[]>;

  constructor(
    readonly root: CrateRoot,
    /** False for a dependency, of which only what is public counts. */
    readonly isOwn: boolean,
    private readonly reaches: Map<string, Reach>,
    parse: Parse,
  ) {
    this.top = readCrate(root.path, parse);
    this.hasStd = !/^\s*#!\[.*\bno_std\b/m.test(readFileSync(root.path, "utf8"));
    this.paths = root.kind === "lib" ? publicPaths(this.top) : new Map();
    const modules = modulesIn(this.top);
    for (const item of modules.flatMap(({ members }) => members)) if (item.kind === "item") this.readItem(item);
    for (const module of modules) for (const node of module.impls) this.readImpl(node, module);
  }

  /** Such as `shop::cart`. */
  nameOf(module: Module): string {
    return [this.root.name, ...(this.paths.get(module) ?? pathOf(module))].join("::");
  }

  private declare(item: Item): Declaration {
    const publicPath = this.paths.get(item);
    const lineage = lineageOf(item);
    const path = lineage.map(({ name }) => name);
    const scopes = lineage.map(({ parent, visibility }) => scopeOf(parent ?? this.top, visibility));
    const scope = scopes.reduce((deepest, one) => (lineageOf(one).length > lineageOf(deepest).length ? one : deepest));
    const access = [this.root.kind, this.root.name, ...path, item.node.type].join(" ");
    if (!this.reaches.has(access)) this.reaches.set(access, { crate: this, publicPath, path, scope, item });
    const name = publicPath?.at(-1) ?? item.name;
    const isRelocated = publicPath && !this.paths.has(item.parent) && !this.isOwn;
    return {
      name,
      access,
      module: isRelocated ? [this.root.name, ...publicPath.slice(0, -1)].join("::") : this.nameOf(item.parent),
    };
  }

  private readItem(item: Item): void {
    const { node } = item;
    const scope = this.typeScope(item.parent);
    if (node.type === "struct_item" || node.type === "enum_item")
      this.types.push(readDataType(node, this.declare(item), scope));
    if (!this.isOwn && !this.paths.has(item)) return;
    if (node.type === "function_item" && item.name !== "main")
      this.functions.push(readFunction(node, this.declare(item), scope));
    if (node.type === "const_item" || node.type === "static_item") {
      this.constants.push({ ...this.declare(item), type: readType(fieldOf(node, "type"), scope) });
    }
  }

  private readImpl(node: SyntaxNode, module: Module): void {
    const outer = withGenerics(node, this.typeScope(module));
    const self = readType(fieldOf(node, "type"), outer);
    const target = this.resolve(module, textOf(node, "type"));
    const owner = this.types.find(({ access }) => target && this.reaches.get(access ?? "")?.item === target);
    const traitText = fieldOf(node, "trait")?.text;
    const traitName = headOf({ kind: "unknown", text: traitText });
    const traitItem = traitText ? this.resolve(module, traitText) : undefined;
    if (traitName) owner?.traits.add(traitName);
    if (owner && /^(?:FromStr|Display|From<.*(?:str|String)>)$/.test(traitText?.replace(/^(?:\w+::)+/, "") ?? ""))
      owner.textual = true;
    const isHiddenTrait = traitItem && !this.isOwn && !this.paths.has(traitItem);
    if (NOT_CALLED.test(traitName) || (!owner && !traitItem) || isHiddenTrait) return;
    const body = fieldOf(node, "body");
    const bound = new Map<string, Type>([...outer.bound, ["Self", self]]);
    if (self.kind === "string") bound.set("Self::Owned", STRING);
    for (const alias of childrenOf(body, "type_item")) {
      bound.set(`Self::${fieldOf(alias, "name")?.text}`, readType(fieldOf(alias, "type"), { ...outer, bound }));
    }
    if (owner && traitName === "Iterator")
      owner.underlying = { kind: "list", item: bound.get("Self::Item") ?? { kind: "unknown" } };
    const trait = traitItem ? this.declare(traitItem) : this.foreignTrait(traitText, module);
    const written = childrenOf(body, "function_item");
    const nameOf = (method: SyntaxNode): string => textOf(method, "name");
    const provided = childrenOf(fieldOf(traitItem?.node, "body"), "function_item").filter(
      (method) => !written.some((one) => nameOf(one) === nameOf(method)),
    );
    for (const method of [...written, ...provided]) {
      const visibility = traitText ? "pub" : visibilityOf(method);
      if (visibility !== "pub" && !this.isOwn) continue;
      const access = visibility === "pub" ? undefined : `${owner?.access} ${nameOf(method)}`;
      if (access) this.reaches.set(access, { crate: this, path: [], scope: scopeOf(module, visibility) });
      const scope = { ...this.typeScope(provided.includes(method) && traitItem ? traitItem.parent : module), bound };
      const declaration = { name: nameOf(method), module: owner?.module ?? trait?.module ?? "", access };
      const callable = { ...readFunction(method, declaration, scope, owner?.name ?? self.text ?? "_"), trait };
      if (owner) owner.methods.push(callable);
      else if (callable.kind === "method") this.addExtension({ ...callable, selfType: self });
    }
  }

  /** One method stands for all the types that a trait is implemented for. */
  private addExtension(method: RustCallable): void {
    const twin = this.extensions.find(
      ({ name, trait }) => name === method.name && trait?.access === method.trait?.access,
    );
    if (!twin) this.extensions.push(method);
    else if (twin.selfType?.kind !== "string" || method.selfType?.kind !== "string") {
      twin.selfType = undefined;
      if (twin.returns.text !== method.returns.text) twin.returns = { kind: "unknown" };
    }
  }

  private foreignTrait(text: string | undefined, module: Module): Declaration | undefined {
    const [first, ...rest] = text?.replace(/<.*/s, "").split("::").filter(Boolean) ?? [];
    const name = rest.at(-1) ?? first;
    if (!first || !name || PRELUDE.test(name)) return undefined;
    const written = [...(module.uses.find((use) => use.name === first)?.path ?? [first]), ...rest];
    const path = written.map((part, index) => (index === 0 && /^(?:core|alloc)$/.test(part) ? "std" : part));
    if (path.length < 2) return undefined;
    this.reaches.set(path.join("::"), { path });
    return { name, module: path.slice(0, -1).join("::"), access: path.join("::") };
  }

  private resolve(module: Module, text: string): Item | undefined {
    const path = text.replace(/^&('\w+ )?|<.*/gs, "").split("::");
    const isType = (member: Item | Module): member is Item =>
      member.kind === "item" && /^(?:struct|enum|type|trait)_/.test(member.node.type);
    // Unlike a `use`, a type's plain name never starts at the crate's root.
    return resolvePath(module, path.length === 1 ? ["self", ...path] : path).find(isType);
  }

  private typeScope(module: Module, aliases: readonly Item[] = []): TypeScope {
    return {
      bound: new Map(),
      find: (path) => {
        const item = this.resolve(module, path);
        if (!item || aliases.includes(item) || item.node.type === "trait_item") return undefined;
        return { ...this.declare(item), node: item.node, scope: this.typeScope(item.parent, [...aliases, item]) };
      },
    };
  }
}

/** The outermost module that can see a member of `module` with this visibility. */
function scopeOf(module: Module, visibility: string): Module {
  if (visibility === "pub" || visibility === "pub(crate)") return lineageOf(module)[0]?.parent ?? module;
  return visibility === "pub(super)" ? (module.parent ?? module) : module;
}
