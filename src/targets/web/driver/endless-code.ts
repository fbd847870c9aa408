/** Whether the code at a place in a script runs again as soon as it is done, whatever happens, as a long poll's does. */
import { parse } from "@babel/parser";
import type { Node } from "@babel/types";

/** After a longer pause it is a refresh, whose first answer the page may be waiting for. */
const LONGEST_PAUSE_MS = 1000;
/** The methods, properties and events whose callback runs when a request has been answered. */
const ON_ANSWER = new Set(["then", "finally", "done", "always", "success", "complete", "onload", "onloadend"]);

export function parseScript(source: string): Node {
  return parse(source, { sourceType: "unambiguous", errorRecovery: true, attachComment: false }).program;
}

export function isEndlessAt(script: Node, offset: number): boolean {
  const path = pathTo(script, offset);
  const at = path.findLastIndex(isFunction);
  if (path.slice(at + 1).some(isEndlessLoop)) return true;
  const owner = path[at];
  const name = owner && nameOf(owner, path[at - 1]);
  return owner !== undefined && name !== undefined && callsBack(owner, { name, offset });
}

/** A function, and the place in it where it makes the request. */
interface Caller {
  name: string;
  offset: number;
}

function pathTo(node: Node, offset: number): Node[] {
  const inner = childrenOf(node).find(({ start, end }) => (start ?? 0) <= offset && offset < (end ?? 0));
  return inner ? [node, ...pathTo(inner, offset)] : [node];
}

function childrenOf(node: Node): Node[] {
  const isNode = (value: unknown): value is Node => typeof (value as Node | null | undefined)?.type === "string";
  return Object.values(node).flat().filter(isNode);
}

function isFunction({ type }: Node): boolean {
  return /Function|Method/.test(type);
}

/** Looks at what runs as part of `node`, leaving out callbacks and the handling of errors. */
function holds(node: Node, test: (inner: Node) => boolean): boolean {
  if (isFunction(node) || node.type === "CatchClause") return false;
  return test(node) || childrenOf(node).some((child) => holds(child, test));
}

/** A loop that retries, or reads a list page by page, has a way out of its own. */
function isEndlessLoop(node: Node): boolean {
  if (node.type !== "WhileStatement" && node.type !== "DoWhileStatement" && node.type !== "ForStatement") return false;
  const { test, body } = node;
  const isInTest = (name: string | undefined): boolean =>
    Boolean(test && name && holds(test, (inner) => keyOf(inner) === name));
  const isWayOut = (inner: Node): boolean => {
    if (inner.type === "AssignmentExpression") return isInTest(keyOf(inner.left));
    return inner.type === "ReturnStatement" || inner.type === "BreakStatement";
  };
  const isLongPause = (inner: Node): boolean => inner.type === "NumericLiteral" && inner.value > LONGEST_PAUSE_MS;
  const mentionsLongPause = (inner: Node): boolean => isLongPause(inner) || childrenOf(inner).some(mentionsLongPause);
  const pauses = (inner: Node): boolean =>
    inner.type === "ExpressionStatement" && inner.expression.type === "AwaitExpression" && mentionsLongPause(inner);
  const isOnFlag = !test || !holds(test, ({ type }) => /Binary|Call|Assignment|Await/.test(type));
  const isOnLength = isInTest("length") || isInTest("size");
  const waits = holds(body, ({ type }) => type === "AwaitExpression");
  return isOnFlag && !isOnLength && waits && !holds(node, isWayOut) && !childrenOf(body).some(pauses);
}

function nameOf(owner: Node, parent: Node | undefined): string | undefined {
  if ("id" in owner && owner.id) return keyOf(owner.id);
  if ("key" in owner) return keyOf(owner.key);
  if (parent?.type === "VariableDeclarator") return keyOf(parent.id);
  if (parent?.type === "AssignmentExpression") return keyOf(parent.left);
  return parent && "key" in parent ? keyOf(parent.key) : undefined;
}

function keyOf(node: Node): string | undefined {
  if (node.type === "MemberExpression") return keyOf(node.property);
  if (node.type === "PrivateName") return node.id.name;
  return node.type === "Identifier" ? node.name : undefined;
}

/** Whether a callback is the caller, or always calls it. */
function callsBack(callback: Node | null | undefined, caller: Caller): boolean {
  if (!callback) return false;
  if (isFunction(callback) && "body" in callback) return alwaysCalls(callback.body as Node, caller);
  return keyOf(callback) === caller.name;
}

function alwaysCalls(node: Node | null | undefined, caller: Caller): boolean {
  switch (node?.type) {
    case "BlockStatement":
      return blockAlwaysCalls(node.body, caller);
    case "IfStatement":
      return alwaysCalls(node.consequent, caller) && alwaysCalls(node.alternate, caller);
    case "TryStatement":
      return alwaysCalls(node.block, caller) || alwaysCalls(node.finalizer, caller);
    case "ExpressionStatement":
    case "SequenceExpression":
    case "ReturnStatement":
    case "AwaitExpression":
    case "UnaryExpression":
    case "ObjectExpression":
      return childrenOf(node).some((child) => alwaysCalls(child, caller));
    case "AssignmentExpression":
      return ON_ANSWER.has(keyOf(node.left) ?? "") ? callsBack(node.right, caller) : alwaysCalls(node.right, caller);
    case "ObjectProperty":
      return ON_ANSWER.has(keyOf(node.key) ?? "") && callsBack(node.value, caller);
    case "ObjectMethod":
      return ON_ANSWER.has(keyOf(node.key) ?? "") && callsBack(node, caller);
    case "CallExpression":
      return callAlwaysCalls(node, caller);
    default:
      return false;
  }
}

function blockAlwaysCalls(statements: readonly Node[], caller: Caller): boolean {
  for (const statement of statements) {
    if (alwaysCalls(statement, caller)) return true;
    const followsRequest = (statement.end ?? 0) > caller.offset;
    if (followsRequest && holds(statement, ({ type }) => type === "ReturnStatement")) return false;
  }
  return false;
}

function callAlwaysCalls(call: Extract<Node, { type: "CallExpression" }>, caller: Caller): boolean {
  const { callee, arguments: given } = call;
  const [first, second] = given;
  const name = keyOf(callee) ?? "";
  // `get() { return http.get(url) }` only shares its name with what it calls.
  const isOwn = callee.type !== "MemberExpression" || callee.object.type === "ThisExpression";
  if (name === caller.name && isOwn) return true;
  if (name === "setTimeout") {
    const isSoon = !second || (second.type === "NumericLiteral" && second.value <= LONGEST_PAUSE_MS);
    return isSoon && callsBack(first, caller);
  }
  if (name === "addEventListener" && first?.type === "StringLiteral") {
    return ON_ANSWER.has(`on${first.value}`) && callsBack(second, caller);
  }
  if (ON_ANSWER.has(name) && callsBack(first, caller)) return true;
  const options = given.filter(({ type }) => type === "ObjectExpression");
  const chain = callee.type === "MemberExpression" ? [callee.object] : [];
  return [...options, ...chain].some((part) => alwaysCalls(part, caller));
}
