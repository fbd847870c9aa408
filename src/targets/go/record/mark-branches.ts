/** Makes a function note the branches that it takes, by which calls that do different things are told apart. */
import type { Edit } from "../../../engine/backend/record/edits.js";
import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";
import { type Catalogue, MARKS } from "./catalogue.js";

const CASES = new Set(["expression_case", "type_case", "default_case", "communication_case"]);
const BRANCHING = new Set(["if_statement", "for_statement"]);
const ORDERINGS = new Set(["<", "<=", ">", ">="]);
/** What is evaluated when compiling, and function literals, which have trails of their own. */
const PASSED_OVER = new Set(["func_literal", "const_declaration", "type_declaration", "array_type", "keyed_element"]);
/** Names, fields, items, lengths, numbers and sums of them: to evaluate one again does nothing. */
const HARMLESS = /^(?:(?:len|cap)\([\w.]+\)|'[^'\n]+'|[\w.[\] +-])+$/;

type Trait = keyof typeof MARKS;
const EFFECTS = [
  /^(?:os|ioutil)\.(?:Create|WriteFile|OpenFile|Remove|Rename|Mkdir|Temp(?:Dir|File)|Ch(?:mod|own|times|dir)|Truncate|Symlink|Link|CopyFS|StartProcess|Setenv|Unsetenv|Exit)/,
  /^(?:exec\.Command|(?:net|tls|grpc|smtp)\.(?:Dial|Listen|Lookup|NewClient|SendMail)|(?:sqlx?|gorm|pgx|pgxpool)\.(?:Open|Connect|New)|syscall\.)/,
  /^http\.(?:Get|Head|Post|ListenAndServe|Serve|NewRequest|DefaultClient)/,
  /(?:[cC]lient\.(?:Do|Get|Head|Post|PostForm)|\.(?:Dial|DialContext|ListenAndServe|ListenAndServeTLS|ExecContext))$/,
];
const UNSTEADY = [
  /^(?:time\.(?:Since|Until)|(?:\w+\.)*(?:time)?[nN]ow)$/,
  /^\w?rand\.(?!New)\w+$/,
  /^uuid\.New(?:String|Random|UUID|V[1467])?$/,
  /^os\.(?:Getenv|LookupEnv|Environ|Hostname|Getpid|Getwd|Getuid|User\w+Dir|Executable)$/,
];
const SPELLINGS: Record<Trait, RegExp[]> = {
  effects: EFFECTS,
  unsteady: UNSTEADY,
  shuffled: [/^maps\.(?:Keys|Values|All)$|\.Map(?:Keys|Range)$/],
  sorted: [/^(?:sort\.|slices\.Sort)/],
};

/** Call it after the function's other opening statements are in, as they decide which trail it follows. */
export function markBranches(body: SyntaxNode, edits: Edit[], catalogue: Catalogue, hasTrail: boolean): void {
  const marks: Edit[] = [];
  const traits: Edit[] = [];
  const visit = (node: SyntaxNode, parentType: string, outerStart: number): void => {
    const { type } = node;
    if (PASSED_OVER.has(type)) return;
    const start = branchStart(node, type, parentType) ?? outerStart;
    if (start !== outerStart) marks.push({ at: start, text: `_haikuTrail.Mark(${catalogue.addBranches(1)});` });
    const trait = type === "call_expression" && traitOf(textOf(node, "function"));
    if (trait) traits.push({ at: start, text: `_haikuTrail.Mark(${MARKS[trait]});` });
    const ranged = type === "for_statement" && rangedOver(node);
    if (ranged) {
      const statement = `if _haikuTrail != nil { _haikuTrail.Range(${ranged}) };`;
      traits.push({ at: (fieldOf(node, "body")?.startIndex ?? 0) + 1, text: statement });
    }
    const wrap = type === "binary_expression" ? wrapComparison(node, catalogue) : wrapPanic(node, type);
    if (wrap) marks.push({ at: wrap.node.startIndex, text: wrap.before });
    for (const child of childrenOf(node)) visit(child, type, start);
    if (wrap) marks.push({ at: wrap.node.endIndex, text: wrap.after });
  };
  visit(body, "", body.startIndex + 1);
  if (!hasTrail && marks.length + traits.length > 0)
    edits.push({ at: body.startIndex + 1, text: "_haikuTrail, _ := _haiku.Follow();" });
  for (const edit of [...traits, ...marks]) edits.push(edit);
}

/** Where the statements of a branch begin. */
function branchStart(node: SyntaxNode, type: string, parentType: string): number | undefined {
  if (type === "block" && BRANCHING.has(parentType)) return node.startIndex + 1;
  return CASES.has(type) ? node.children.find((child) => child?.type === ":")?.endIndex : undefined;
}

/** What a loop goes through, if that can be named again inside it. */
function rangedOver(loop: SyntaxNode): string | undefined {
  const clause = childrenOf(loop, "range_clause")[0];
  const [over = "", root = ""] = /^\*?(\w+)(?:\.\w+)*$/.exec(textOf(clause, "right")) ?? [];
  const names: string[] = fieldOf(clause, "left")?.text.match(/\w+/g) ?? [];
  return names.length > 0 && !names.includes(root) ? over : undefined;
}

interface Wrap {
  node: SyntaxNode;
  before: string;
  after: string;
}

function wrapComparison(node: SyntaxNode, catalogue: Catalogue): Wrap | undefined {
  const operator = textOf(node, "operator");
  if (!ORDERINGS.has(operator) && operator !== "==" && operator !== "!=") return undefined;
  const sides = [textOf(node, "left"), textOf(node, "right")];
  const level = ORDERINGS.has(operator) && sides.every((side) => HARMLESS.test(side)) ? sides.join(" == ") : "false";
  // Comparing again makes the result untyped, as it was, so that it still fits a named boolean type.
  return { node, before: `(_haikuTrail.Compare(${catalogue.addBranches(3)}, `, after: `, ${level}) == true)` };
}

function wrapPanic(node: SyntaxNode, type: string): Wrap | undefined {
  if (type !== "call_expression" || fieldOf(node, "function")?.text !== "panic") return undefined;
  const [cause, ...others] = childrenOf(fieldOf(node, "arguments"));
  return cause && others.length === 0 ? { node: cause, before: "_haikuTrail.Panic(", after: ")" } : undefined;
}

/** Whether a call, by its spelling, makes the code around it unfit to replay, or its result unfit to check. */
function traitOf(callee: string): Trait | undefined {
  return (Object.keys(SPELLINGS) as Trait[]).find((trait) => SPELLINGS[trait].some((one) => one.test(callee)));
}
