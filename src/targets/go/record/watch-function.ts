/** Makes a function report its calls. It keeps its name and its frame, so stack traces and `recover` are as they were. */
import type { Edit } from "../../../engine/backend/record/edits.js";
import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";
import { namesIn, receiverWords } from "../read-declarations.js";
import { joinResults, readType, type TypeScope } from "../read-types.js";
import type { Catalogue } from "./catalogue.js";

const LOOP_NAME = /^(?:run|serve|listen|start|execute|main)/i;
const BARE_SCOPE: TypeScope = {
  module: "own",
  imported: (module) => ({ module, isRead: false }),
  typeParameters: new Set(),
};

/** It also declares the trail that `markBranches` needs. */
export function watchFunction(
  node: SyntaxNode,
  body: SyntaxNode,
  file: string,
  edits: Edit[],
  catalogue: Catalogue,
): void {
  const name = textOf(node, "name");
  const [owner, ...ownersTypes] = receiverWords(node);
  const typeParameters = childrenOf(fieldOf(node, "type_parameters")).flatMap((one) => namesIn(one));
  const anyType = new Set(["any", "interface{}", ...ownersTypes, ...typeParameters.map(({ text }) => text)]);
  const receiver = nameAll(fieldOf(node, "receiver"), "_haikuSelf", edits);
  const all = nameAll(fieldOf(node, "parameters"), "_haikuArgument", edits);
  const parameters = all.slice(all[0]?.type?.text === "context.Context" ? 1 : 0);
  const results = nameResults(fieldOf(node, "result"), edits);
  const returns = joinResults(results.map(({ type }) => readType(type, BARE_SCOPE)));
  const givesNothing = (returns.kind === "result" ? returns.of : returns).kind === "void";
  const id = catalogue.addFunction({
    file,
    name,
    owner,
    params: parameters.map((one) => one.name),
    loose: parameters.map(({ type }) => anyType.has(type?.text ?? "")),
    variadic: parameters.at(-1)?.type?.parent?.type === "variadic_parameter_declaration",
    results: returns.kind,
    generic: results[0]?.type?.text.endsWith(`[${typeParameters.map(({ text }) => text).join(", ")}]`) === true,
    driver: givesNothing && (LOOP_NAME.test(name) || (!owner && parameters.length === 0)),
  });
  const list = (named: readonly Named[]): string => named.map((one) => one.name).join(", ");
  const begin = `if _haikuCall.Wanted { _haikuCall.Begin(${list([...receiver, ...parameters])}) }`;
  const end = `defer func() { if _haikuCall.Leave() { _haikuCall.End(${list(results)}) } }()`;
  const enter = `if _haikuCall := _haiku.Enter(${id}); _haikuCall != nil { ${begin}; ${end} }`;
  // The project's own calls, which may be many millions, ask only once where they are.
  const opening = `_haikuTrail, _haikuInside := _haiku.Follow(); _ = _haikuTrail;`;
  edits.push({
    at: body.startIndex + 1,
    text: `${opening} if !_haikuInside { ${enter}; _haikuTrail, _ = _haiku.Follow() };`,
  });
}

export interface Named {
  name: string;
  type: SyntaxNode | undefined;
}

/** Gives a name to each of a list that has none, or has `_`. */
export function nameAll(list: SyntaxNode | undefined, stem: string, edits: Edit[]): Named[] {
  let count = 0;
  return childrenOf(list).flatMap((declaration) => {
    const type = fieldOf(declaration, "type");
    const names = namesIn(declaration);
    if (names.length === 0) {
      edits.push({ at: declaration.startIndex, text: `${stem}${++count} ` });
      return { name: `${stem}${count}`, type };
    }
    return names.map((name) => {
      if (name.text !== "_") return { name: name.text, type };
      edits.push({ at: name.startIndex, length: 1, text: `${stem}${++count}` });
      return { name: `${stem}${count}`, type };
    });
  });
}

function nameResults(result: SyntaxNode | undefined, edits: Edit[]): Named[] {
  if (!result || result.type === "parameter_list") return nameAll(result, "_haikuResult", edits);
  const isBracketed = result.type === "parenthesized_type";
  edits.push({ at: result.startIndex + (isBracketed ? 1 : 0), text: isBracketed ? "_haikuResult " : "(_haikuResult " });
  if (!isBracketed) edits.push({ at: result.endIndex, text: ")" });
  return [{ name: "_haikuResult", type: result }];
}
