/** Which parts of a workspace are instrumented, and the simpler forms to fall back on if one does not compile. */

import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { applyEdits, type Edit } from "../../../engine/backend/record/edits.js";
import { childrenOf, fieldOf, type Parse, type SyntaxNode } from "../../../engine/backend/syntax.js";
import { type CargoPackage, isWithin } from "../manifest.js";
import { attributesOf, type Module, modulesIn, readCrate } from "../read/modules.js";
import { ownerOf } from "./data-types.js";
import { spellOutDefault } from "./derived-default.js";
import { isConst } from "./mark-blocks.js";
import { showType } from "./show-type.js";
import { wrapFunction } from "./wrap-function.js";

/** A function or a type. */
export interface Piece {
  node: SyntaxNode;
  owner?: string;
  file: string;
  /** The first is in use. With none left, the code is as the user wrote it. */
  forms: Edit[][];
  /** It fell back to a form that does not record its calls. */
  isLost?: boolean;
}

/** Where a file belongs. */
export interface Origin {
  package: CargoPackage;
  isLibrary: boolean;
  /** What a sentence calls its module. */
  module: string;
}

export interface Place {
  file: string;
  line: number;
}

/** From `const` or `static`, to the end of the statement. It reads text, so that macros and doctests count too. */
const CONSTANT = /(?<!['*])\b(?:const|static)\b(?!\s+(?:unsafe\s+)?fn\b)[^=;{]*[={](?:\[[^\]]*\]|[^;])*|;[^;\]\n]*\]/g;

export class Plan {
  readonly pieces: Piece[] = [];
  readonly origins = new Map<string, Origin>();
  private readonly sources = new Map<string, string>();
  private numbers = 0;

  constructor(packages: readonly CargoPackage[], parse: Parse) {
    for (const found of packages) {
      for (const root of found.roots) {
        // A library and a program may share a file.
        const modules = modulesIn(readCrate(root.path, parse)).filter(
          ({ file }) => !this.sources.has(file) && isWithin(found.workspace, file),
        );
        for (const module of modules) {
          const name = module.parent ? module.name : root.name;
          this.addModule(module, { package: found, isLibrary: root.kind === "lib", module: name }, parse);
        }
      }
    }
    this.pieces = [...new Map(this.pieces.map((piece) => [`${piece.node.startIndex} ${piece.file}`, piece])).values()];
    const texts = packages.flatMap(({ folder }) =>
      globSync(["**/*.rs", "README.md"], { cwd: folder, absolute: true, ignore: ["**/target/**"] }),
    );
    const sources = texts.map((path) => readFileSync(path, "utf8"));
    for (const piece of findEvaluated(this.constFunctions(), sources)) piece.forms = [];
  }

  /** Every file, changed or not, so that none goes back to being a link with an older time. */
  render(): Map<string, string> {
    const editsOf = (file: string): Edit[] =>
      this.pieces.flatMap((piece) => (piece.file === file && piece.forms[0]) || []);
    return new Map([...this.sources].map(([file, source]) => [file, applyEdits(source, editsOf(file))]));
  }

  /** Falls back to a simpler form for each piece that an error points at. Tells whether there was any. */
  fallBack(errors: readonly { places: Place[]; isConstant: boolean }[]): boolean {
    const active = this.pieces.filter(({ forms }) => forms.length > 0);
    const holds = ({ file, node }: Piece, place: Place): boolean =>
      file === place.file && node.startPosition.row < place.line && place.line <= node.endPosition.row + 1;
    const stepping = new Set<Piece>();
    const leaving = new Set<Piece>();
    for (const { places, isConstant } of errors) {
      const named = active.filter((piece) => places.some((place) => holds(piece, place)));
      const constant = isConstant ? this.constFunctions().filter((piece) => active.includes(piece)) : [];
      if (constant.length > 0) for (const piece of constant) leaving.add(piece);
      else for (const piece of named) stepping.add(piece);
    }
    if (stepping.size + leaving.size === 0) {
      const near = active.filter(({ file }) => errors.some(({ places }) => places.some((one) => one.file === file)));
      for (const piece of near.length > 0 ? near : active) leaving.add(piece);
    }
    for (const piece of [...stepping, ...leaving]) {
      const wasWritten = piece.forms.length > 1 && piece.node.type === "function_item";
      piece.forms = leaving.has(piece) ? [] : piece.forms.slice(1);
      piece.isLost ||= wasWritten && piece.forms.length <= 1;
    }
    return stepping.size + leaving.size > 0;
  }

  private constFunctions(): Piece[] {
    return this.pieces.filter(({ node }) => isConst(node));
  }

  private addModule(module: Module, origin: Origin, parse: Parse): void {
    const { file } = module;
    const host = { file, nextNumber: () => this.numbers++ };
    if (!this.sources.has(file)) {
      this.sources.set(file, readFileSync(file, "utf8"));
      this.origins.set(file, origin);
    }
    const addFunction = (node: SyntaxNode, owner?: string, trait?: string): void => {
      const forms = wrapFunction(node, { ...host, owner, trait });
      this.pieces.push({ file, node, owner, forms });
    };
    const addMethods = (holder: SyntaxNode, owner: string, trait?: string): void => {
      for (const node of childrenOf(fieldOf(holder, "body"), "function_item"))
        if (!attributesOf(node).includes("cfg(test)")) addFunction(node, owner, trait);
    };
    for (const item of module.members) {
      if (item.kind !== "item") continue;
      const { node } = item;
      if (node.type === "function_item" && (item.name !== "main" || module.parent)) addFunction(node);
      else if (node.type === "trait_item") addMethods(node, item.name);
      else if (/^(?:struct|enum)_item$/.test(node.type)) {
        const [shown, made] = [showType(item), spellOutDefault(node, host, parse)];
        this.pieces.push({ file, node, forms: made.length > 0 ? [[...made, ...shown], shown] : [shown] });
      }
    }
    for (const node of module.impls)
      addMethods(node, ownerOf(node), fieldOf(node, "trait")?.text.replace(/<.*/s, "").split("::").at(-1));
  }
}

/** A `const fn` can be observed only as a plain function, which it can be unless the compiler must evaluate it. */
function findEvaluated(functions: readonly Piece[], sources: readonly string[]): Set<Piece> {
  const evaluated = new Set<Piece>();
  const texts = functions.length > 0 ? [sources.flatMap((source) => source.match(CONSTANT) ?? []).join("\n")] : [];
  for (const text of texts) {
    for (const candidate of functions) {
      if (evaluated.has(candidate) || !isCalledIn(text, candidate)) continue;
      evaluated.add(candidate);
      texts.push(fieldOf(candidate.node, "body")?.text ?? "");
    }
  }
  return evaluated;
}

function isCalledIn(text: string, { node, owner }: Piece): boolean {
  const call = new RegExp(`(?:\\b([A-Z]\\w*)::)?\\b${fieldOf(node, "name")?.text}\\s*(?:\\(|::<)`, "g");
  return [...text.matchAll(call)].some(([, type]) => type === undefined || type === "Self" || type === owner);
}
