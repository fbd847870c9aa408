/** Replaces "it" and "the result" with the call that they stand for, which still runs once. */
import type { Expression, Statement } from "../../steps/statement.js";
import type { Line } from "./lines.js";

interface Slot {
  statement: Statement | undefined;
  /** A `let` to insert before the statement. */
  binding?: Statement;
}

/** No sentence can spell this name, so it hides none of the author's. */
const RESULT_NAME = "result ";

export function resolvePronouns(lines: readonly Line[]): void {
  const isNamed = lines.some(({ statements }) =>
    statements.some((statement) => statement.kind === "let" && statement.name === "result"),
  );
  const slotsByLine = lines.map(({ statements, row }) =>
    statements.map(
      (statement): Slot => ({
        statement: isNamed || row?.has("result") ? statement : replace(statement, readBareResult),
      }),
    ),
  );
  const slots = slotsByLine.flat();
  for (const [index, slot] of slots.entries()) {
    const source = sourceOf(slot.statement);
    if (!source) continue;
    const users: Slot[] = [];
    for (const later of slots.slice(index + 1)) {
      const isUser = usesResult(later.statement);
      if (isUser) users.push(later);
      if (!(isUser && later.statement?.kind === "expect") && sourceOf(later.statement)) break;
    }
    if (users.length > 0) share(source, slot, users, users[0] === slots[index + 1]);
  }
  for (const [index, line] of lines.entries()) {
    line.statements = (slotsByLine[index] ?? []).flatMap(({ binding, statement }) =>
      [binding, statement].filter((entry) => entry !== undefined),
    );
  }
}

function readBareResult(node: Expression): Expression {
  return node.kind === "name" && node.name.toLowerCase() === "result" ? { kind: "result" } : node;
}

/** Checks that were about "it", and so do not change what it means. */
const settled = new WeakSet<Statement>();

/** What "it" means after this statement. */
function sourceOf(statement: Statement | undefined): Expression | undefined {
  if (!statement || settled.has(statement) || statement.kind === "set") return undefined;
  if (statement.kind === "let") return { kind: "name", name: statement.name };
  if (statement.kind === "call") return statement.call;
  let subject = statement.subject;
  while (subject.kind === "length" || ((subject.kind === "member" || subject.kind === "index") && hasCall(subject)))
    subject = subject.of;
  return subject;
}

function share(source: Expression, producer: Slot, users: Slot[], isAdjacent: boolean): void {
  const substitute = (value: Expression, slots: Slot[]): void => {
    for (const slot of slots) {
      slot.statement &&= replace(slot.statement, (node) => (node.kind === "result" ? value : node));
      if (slot.statement?.kind === "expect") settled.add(slot.statement);
    }
  };
  const { statement } = producer;
  const isFailure = (slot: Slot): boolean =>
    slot.statement?.kind === "expect" && slot.statement.outcome.is === "failing";
  const isOnlyCheck = users.length === 1 && users[0]?.statement?.kind === "expect" && isAdjacent;
  if (!hasCall(source) || (isOnlyCheck && statement?.kind === "call") || users.every(isFailure)) {
    // The check makes the call itself, as it must to see a failure.
    if (statement?.kind === "call") producer.statement = undefined;
    substitute(source, users);
    // "The message is …" is about the error that was just named.
    const type = statement?.kind === "expect" && statement.outcome.is === "failing" && statement.outcome.type;
    for (const { statement: later } of users)
      if (type && later?.kind === "expect" && later.outcome.is === "failing") later.outcome.type ??= type;
    return;
  }
  const local: Expression = { kind: "name", name: RESULT_NAME };
  producer.binding = { kind: "let", name: RESULT_NAME, value: source };
  producer.statement =
    statement?.kind === "expect" ? replace(statement, (node) => (node === source ? local : node)) : undefined;
  substitute(local, users);
}

function has(node: unknown, test: (kind: unknown) => boolean): boolean {
  if (typeof node !== "object" || node === null || ("kind" in node && node.kind === "cell")) return false;
  return Object.entries(node).some(([key, value]) => (key === "kind" ? test(value) : has(value, test)));
}

const hasCall = (expression: Expression): boolean =>
  has(expression, (kind) => /^(?:call|new|action|code)$/.test(String(kind)));
const usesResult = (statement: Statement | undefined): boolean => has(statement, (kind) => kind === "result");

/** A copy with each expression put through `change`, which is not asked about the parts of one that it changes. */
function replace<T>(node: T, change: (expression: Expression) => Expression): T {
  if (Array.isArray(node)) return node.map((item) => replace(item, change)) as T;
  if (typeof node !== "object" || node === null || ("kind" in node && node.kind === "cell")) return node;
  const changed = "kind" in node ? change(node as Expression) : node;
  if (changed !== node) return changed as T;
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, replace(value, change)])) as T;
}
