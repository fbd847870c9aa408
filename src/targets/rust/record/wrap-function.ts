/**
 * Makes a function report its calls. Its body moves into a closure, or an `async` block, so that every `return` and
 * `?` comes out at one place, even those inside macros.
 */
import type { Edit } from "../../../engine/backend/record/edits.js";
import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";
import { quote } from "../emit/literal.js";
import { parametersOf } from "../read/items.js";
import { attributesOf } from "../read/modules.js";
import { onOneLine, plainName } from "./data-types.js";
import { isConst, markBlocks, markHazards, startOfStatements } from "./mark-blocks.js";
import { RECORDER } from "./recorder.js";

export interface Host {
  file: string;
  /** The type of the `impl`, or the trait, that the function is in. */
  owner?: string;
  /** The trait that the `impl` is of. */
  trait?: string;
  /** Blocks and functions are numbered across the workspace. */
  nextNumber(): number;
}

interface Parameter {
  name: string;
  isMutable: boolean;
  /** For one that is a pattern: gives it a name, and the statement that takes it apart again. */
  renaming?: { edit: Edit; statement: string };
}

/** The compiler and the standard library call these; a sentence would not. */
const NOT_WRITTEN =
  /^(?:Debug|Drop|Hash|Serialize|Deserialize|Visitor|Future|Stream|Deref|DerefMut|Error|(?:Lower|Upper)(?:Hex|Exp)|Binary|Octal|Pointer)$/;
const NO_RESULT = /^(?:|\(\)|!|(?:\w+::)*(?:ExitCode|Result(?:<\(\)[,>].*)?))$/;

/** The ways to instrument a function, from the one that sees most to the one that is surest to compile. */
export function wrapFunction(node: SyntaxNode, host: Host): Edit[][] {
  const body = fieldOf(node, "body");
  const modifiers = childrenOf(node, "function_modifiers")[0];
  const attributes = attributesOf(node);
  const isUnfit = /\b(?:naked|panic_handler)\b/.test(attributes) || /\bextern\b/.test(modifiers?.text ?? "");
  if (!body || node.hasError || isUnfit || host.trait === "GlobalAlloc") return [];
  const keyword = modifiers?.children.find((child) => child?.type === "const");
  const unconst = keyword && isConst(node) ? [{ at: keyword.startIndex, length: "const".length, text: "" }] : [];
  const isAsync = /\basync\b/.test(modifiers?.text ?? "");
  const hazards = { at: startOfStatements(body), text: markHazards(body) };
  const marks = [hazards, ...markBlocks(body, host.nextNumber)];
  const guard = { at: hazards.at, text: ` let _haiku_call = ${RECORDER}::Call::unwatched();` };
  // A function that never returns is the program's loop, and an async one gives the thread away while it waits.
  const isEndless = fieldOf(node, "return_type")?.text === "!";
  const guards = isAsync || isEndless ? [] : [guard];
  // A closure would be the caller that `track_caller` reports.
  const isWritten = !NOT_WRITTEN.test(host.trait ?? "") && !/\btrack_caller\b/.test(attributes) && !isEndless;
  const forms = isWritten
    ? [
        watch(node, body, host, { isAsync, marks }),
        watch(node, body, host, { isAsync, marks: [hazards], mustMove: true }),
      ]
    : [[...guards, ...marks]];
  return [...forms, [...guards, hazards]].map((edits) => [...unconst, ...edits]);
}

function watch(
  node: SyntaxNode,
  body: SyntaxNode,
  host: Host,
  { isAsync, marks, mustMove }: { isAsync: boolean; marks: Edit[]; mustMove?: boolean },
): Edit[] {
  const { self, others } = parametersOf(node);
  const isDisplay = host.trait === "Display";
  const parameters = isDisplay ? [] : others.map(readParameter);
  const changesSelf = /&.*\bmut\b/.test(self?.text ?? "");
  const changes = changesSelf || parameters.some(({ isMutable }) => isMutable);
  const returnType = fieldOf(node, "return_type");
  const returns = returnType ? onOneLine(returnType, hideImpl) : "()";
  const isHidden = /\bimpl\b/.test(returnType?.text ?? "");
  // What the result borrows from cannot be looked at again.
  const isMoved = mustMove || !changes ? mustMove || isAsync : isHidden || /&(?!')|'_/.test(returns);
  const canLookAgain = changes && !isMoved;

  const show = (place: string): string => `&|haiku_look| ${RECORDER}::show!(haiku_look, ${place})`;
  const before = [
    ...(self ? [`receiver(${show("self")})`] : []),
    ...parameters.map(({ name }) => `argument(${show(name)})`),
    `begin(${!changes})`,
  ];
  const after = ["end()"];
  if (isDisplay) after.push(`printed(&|| ${RECORDER}::text!(self))`);
  else if (isHidden) after.push(`returned(&|haiku_look| haiku_look.opaque("impl"))`);
  const outcome = isDisplay || isHidden ? "" : ` ${RECORDER}::outcome!(haiku_call, haiku_result);`;
  const changed = parameters.flatMap(({ name, isMutable }, index) =>
    isMutable && canLookAgain ? [`argument_after(${index}, ${show(name)})`] : [],
  );
  const givesSelf = new RegExp(`^&(?:'\\w+ )?mut (?:Self|${host.owner})\\b`).test(returns);
  if (changesSelf && (canLookAgain || givesSelf))
    changed.push(`receiver_after(${!canLookAgain}, ${show(canLookAgain ? "self" : "haiku_result")})`);

  const calls = (methods: string[]): string => methods.map((method) => ` haiku_call.${method};`).join("");
  const move = isMoved ? "move " : "";
  const opening = isAsync
    ? `haiku_call.awaiting(async ${move}{${isHidden ? "" : ` if false { return ${RECORDER}::never::<${returns}>(); }`}`
    : `${RECORDER}::once(${move}|| -> ${returns} {`;
  const name = isDisplay ? "to_string" : plainName(fieldOf(node, "name"));
  const mayBeLoop =
    !isDisplay && NO_RESULT.test(returns) && (!changesSelf || /^(?:run|serve|listen|start|main)/.test(name));
  const start = [
    declareSite(name, host, self !== undefined, parameters, mayBeLoop),
    `let mut haiku_call = ${RECORDER}::enter(&HAIKU_SITE);`,
    `if haiku_call.is_watched {${calls(before)} }`,
    ...parameters.flatMap(({ renaming }) => renaming?.statement ?? []),
    `let haiku_result = ${opening}`,
  ];
  const end = `})${isAsync ? ".await" : ""}; if haiku_call.is_watched {${calls(after)}${outcome}${calls(changed)} }`;
  return [
    ...parameters.flatMap(({ renaming }) => renaming?.edit ?? []),
    { at: startOfStatements(body), text: ` ${start.join(" ")}` },
    ...marks,
    { at: body.endIndex - 1, text: `${end} haiku_result ` },
  ];
}

function declareSite(name: string, host: Host, isMethod: boolean, parameters: Parameter[], mayBeLoop: boolean): string {
  const { file, owner } = host;
  const kind = isMethod ? "method" : owner ? "static" : "function";
  const params = parameters.map((parameter) => parameter.name.replace(/^r#/, ""));
  const members = [
    { file, name, owner },
    { kind, params },
  ].map((object) => quote(JSON.stringify(object).slice(1, -1)));
  return `static HAIKU_SITE: ${RECORDER}::Site = ${RECORDER}::Site::new(${host.nextNumber()}, ${members.join(", ")}, ${mayBeLoop});`;
}

function readParameter(node: SyntaxNode, index: number): Parameter {
  const pattern = fieldOf(node, "pattern");
  const isMutable = /^&\s*(?:'\w+\s+)?mut\b/.test(textOf(node, "type"));
  if (!pattern || pattern.type === "identifier" || pattern.text.includes("\n"))
    return { name: pattern ? onOneLine(pattern) : "()", isMutable };
  const name = `haiku_argument${index}`;
  const edit = { at: pattern.startIndex, length: pattern.text.length, text: name };
  return { name, isMutable, renaming: { edit, statement: `let ${pattern.text} = ${name};` } };
}

/** A closure cannot say `impl Trait`, but can leave the type to be inferred. */
function hideImpl({ text, type }: SyntaxNode): string | undefined {
  return /^(?:abstract|bounded)_type$/.test(type) && text.startsWith("impl") ? "_" : undefined;
}
