/** A crate's tree of modules, and the paths by which its items can be named. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import {
  childrenOf,
  fieldOf,
  notesAbove,
  type Parse,
  type SyntaxNode,
  textOf,
} from "../../../engine/backend/syntax.js";

export interface Module {
  kind: "module";
  name: string;
  parent?: Module;
  /** `pub`, `pub(crate)` and so on, or empty. */
  visibility: string;
  file: string;
  /** The inline modules that lead to it from the top of `file`. */
  inline: string[];
  members: (Item | Module)[];
  impls: SyntaxNode[];
  uses: Use[];
}

export interface Item {
  kind: "item";
  name: string;
  parent: Module;
  visibility: string;
  node: SyntaxNode;
}

/** `name` is `*` for a glob. */
export interface Use {
  path: string[];
  name: string;
  isPublic: boolean;
}

type Member = Item | Module;

const ITEMS = ["function_item", "struct_item", "enum_item", "type_item", "trait_item", "const_item", "static_item"];

export function readCrate(file: string, parse: Parse): Module {
  const root: Module = {
    kind: "module",
    name: "crate",
    visibility: "pub",
    file,
    inline: [],
    members: [],
    impls: [],
    uses: [],
  };
  fill(root, parse(readFileSync(file, "utf8")), dirname(file), parse);
  return root;
}

export function modulesIn(module: Module): Module[] {
  return [module, ...module.members.flatMap((member) => (member.kind === "module" ? modulesIn(member) : []))];
}

/** From the crate's root down to the member, without the root. */
export function lineageOf(member: Member): Member[] {
  return member.parent ? [...lineageOf(member.parent), member] : [];
}

/** What other crates can name, each by its shortest path. */
export function publicPaths(root: Module): Map<Member, string[]> {
  const paths = new Map<Member, string[]>([[root, []]]);
  for (const [module, path] of paths) {
    if (module.kind !== "module") continue;
    for (const [name, member] of exportsOf(module, new Set()))
      if (!paths.has(member)) paths.set(member, [...path, name]);
  }
  return paths;
}

export function exportsOf(module: Module, visiting: Set<Module>): [string, Member][] {
  if (visiting.has(module)) return [];
  const inner = new Set([...visiting, module]);
  const own = module.members
    .filter(({ visibility }) => visibility === "pub")
    .map((one): [string, Member] => [one.name, one]);
  const used = module.uses
    .filter(({ isPublic, name }) => isPublic && name !== "_")
    .flatMap((use) =>
      resolvePath(module, use.path).flatMap((found): [string, Member][] => {
        if (use.name !== "*") return found.visibility === "pub" ? [[use.name, found]] : [];
        return found.kind === "module" ? exportsOf(found, inner) : [];
      }),
    );
  return [...own, ...used];
}

/** A path may give several members: a function and a module can share a name. */
export function resolvePath(from: Module, path: readonly string[], following: readonly Use[] = []): Member[] {
  const root = lineageOf(from)[0]?.parent ?? from;
  const lookUp = (module: Member, name: string): Member[] => {
    if (module.kind !== "module") return [];
    if (name === "crate") return [root];
    if (name === "self") return [module];
    if (name === "super") return module.parent ? [module.parent] : [];
    const own = module.members.filter((member) => member.name === name);
    const isWorthFollowing = (use: Use): boolean =>
      !following.includes(use) && (use.name === name || (use.name === "*" && own.length === 0 && following.length < 3));
    const used = module.uses
      .filter(isWorthFollowing)
      .flatMap((use) => resolvePath(module, use.name === "*" ? [...use.path, name] : use.path, [...following, use]));
    return [...own, ...used];
  };
  const walk = (start: Module): Member[] =>
    path.reduce<Member[]>((found, name) => [...new Set(found.flatMap((module) => lookUp(module, name)))], [start]);
  const found = walk(from);
  // In the 2015 edition a `use` starts at the root.
  return found.length > 0 || from === root || path[0] === "self" ? found : walk(root);
}

export function visibilityOf(node: SyntaxNode): string {
  return childrenOf(node, "visibility_modifier")[0]?.text.replace(/\s/g, "") ?? "";
}

export function attributesOf(node: SyntaxNode): string {
  return notesAbove(node)
    .filter(({ type }) => type === "attribute_item")
    .map(({ text }) => text)
    .join("\n");
}

/** Its `#[cfg(…)]` attributes. */
export function conditionsOn(node: SyntaxNode): SyntaxNode[] {
  return notesAbove(node).filter(({ text }) => /^#\[\s*cfg\s*\(/.test(text));
}

function fill(module: Module, body: SyntaxNode, folder: string, parse: Parse): void {
  for (const node of childrenOf(body, ...ITEMS, "mod_item", "impl_item", "use_declaration")) {
    const attributes = attributesOf(node);
    if (/#\[(?:cfg\((?:(?:test|doc|windows)\)|all\((?:[^()]*, *)?test\b)|(?:\w+::)?test\b|bench\b)/.test(attributes))
      continue;
    const name = textOf(node, "name");
    const visibility = visibilityOf(node);
    if (node.type === "impl_item") module.impls.push(node);
    else if (node.type === "use_declaration")
      module.uses.push(...readUses(fieldOf(node, "argument"), [], visibility === "pub"));
    else if (node.type !== "mod_item") module.members.push({ kind: "item", name, parent: module, visibility, node });
    else {
      const child: Module = { ...module, name, parent: module, visibility, members: [], impls: [], uses: [] };
      const inlineBody = fieldOf(node, "body");
      const plain = name.replace(/^r#/, "");
      const named = /#\[path\s*=\s*"(.*?)"/.exec(attributes)?.[1];
      const file = named
        ? resolve(module.inline.length > 0 ? folder : dirname(module.file), named)
        : [join(folder, `${plain}.rs`), join(folder, plain, "mod.rs")].find((path) => existsSync(path));
      if (inlineBody)
        fill(Object.assign(child, { inline: [...module.inline, name] }), inlineBody, join(folder, plain), parse);
      else if (file && existsSync(file) && !lineageOf(module).some((one) => one.parent?.file === file)) {
        const below = named || basename(file) === "mod.rs" ? dirname(file) : join(folder, plain);
        fill(Object.assign(child, { file, inline: [] }), parse(readFileSync(file, "utf8")), below, parse);
      }
      module.members.push(child);
    }
  }
}

function readUses(node: SyntaxNode | undefined, prefix: string[], isPublic: boolean): Use[] {
  if (!node) return [];
  const extend = (part: SyntaxNode | undefined): string[] => [...prefix, ...(part?.text.match(/[^\s:*]+/g) ?? [])];
  if (node.type === "use_list") return childrenOf(node).flatMap((child) => readUses(child, prefix, isPublic));
  if (node.type === "scoped_use_list") return readUses(fieldOf(node, "list"), extend(fieldOf(node, "path")), isPublic);
  if (node.type === "use_wildcard") return [{ path: extend(node), name: "*", isPublic }];
  if (node.type.endsWith("comment")) return [];
  const written = extend(node.type === "use_as_clause" ? fieldOf(node, "path") : node);
  const path = written.at(-1) === "self" ? written.slice(0, -1) : written;
  return [{ path, name: fieldOf(node, "alias")?.text ?? path.at(-1) ?? "", isPublic }];
}

/** The names that lead to it from the root of its crate. */
export function pathOf(member: Item | Module): string[] {
  return lineageOf(member).map(({ name }) => name);
}
