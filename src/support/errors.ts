/** A place in a user's file. Lines and columns count from 1. */
export interface Position {
  /** As shown to the user: relative to the working folder. */
  file: string;
  line: number;
  column?: number;
  /** The text of that line, shown above a caret. */
  source?: string;
}

/** Stable names for what went wrong; they appear in `summary.json`. */
export type ErrorCode =
  | "usage"
  | "config"
  | "io"
  | "spec"
  | "not-understood"
  | "variable"
  | "artifact"
  | "cache-miss"
  | "toolchain"
  | "app"
  | "runner"
  | "model"
  | "input"
  | "interrupted"
  | "internal";

export interface ErrorDetails {
  position?: Position;
  /** How to mend it. */
  hint?: string;
  cause?: unknown;
}

/** An error that the user can act on: exit 2, shown without a stack trace. A step that fails is a result instead. */
export class HaikuError extends Error {
  override readonly name = "HaikuError";
  readonly code: ErrorCode;
  readonly position: Position | undefined;
  readonly hint: string | undefined;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.position = details.position;
    this.hint = details.hint;
  }
}

/** `file:line:column: cause`, the line with a caret, and the mend. */
export function formatError(error: { message: string; position?: Position; hint?: string }): string {
  const { position, hint, message } = error;
  const place = position && [position.file, position.line, position.column].filter(Boolean).join(":");
  const lines = [place ? `${place}: ${message}` : message];
  if (position?.source) lines.push(...excerpt(position.source, position.column));
  if (hint) lines.push(...hint.split("\n").map((line) => `  ${line}`));
  return lines.join("\n");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

export function hintForSystemError(error: unknown): string | undefined {
  const isFull = ["ENOSPC", "EDQUOT"].includes(systemCode(error) ?? "");
  return isFull ? "The project's disk or the temporary folder is full. Free some space and run this again." : undefined;
}

/** Anything thrown, as a HaikuError. What is neither ours nor the system's is a bug, and keeps its stack. */
export function toHaikuError(error: unknown): HaikuError {
  if (error instanceof HaikuError) return error;
  if (systemCode(error))
    return new HaikuError("io", messageOf(error), { cause: error, hint: hintForSystemError(error) });
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return new HaikuError("internal", detail, { cause: error, hint: "This is a bug in Haiku. Please report it." });
}

const EXCERPT_WIDTH = 160;

function excerpt(source: string, column: number | undefined): string[] {
  const start = Math.max(0, (column ?? 1) - EXCERPT_WIDTH + 40);
  const shown = `    ${source.slice(start, start + EXCERPT_WIDTH).replaceAll("\t", " ")}`;
  return column ? [shown, `    ${" ".repeat(Math.max(0, column - 1 - start))}^`] : [shown];
}
