/** Which tests failed, from what libtest prints. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Verdict } from "../../../engine/backend/record/observation.js";

export class VerdictReader {
  private readonly passed = new Set<string>();
  private readonly failed = new Set<string>();
  /** Test programs that began and did not reach their summary. */
  private unfinished = 0;
  private hasSummary = false;
  private isInFailures = false;
  private rest = "";

  read(text: string): void {
    const lines = (this.rest + text).split("\n");
    this.rest = lines.pop()?.slice(-4096) ?? "";
    for (const line of lines) this.readLine(stripVTControlCharacters(line).trimEnd());
  }

  /** `--quiet` and `--nocapture` hide who passed, but each summary lists who failed. */
  verdicts(observations: string): Verdict[] {
    const isComplete = this.hasSummary && this.unfinished <= 0;
    const tests = new Set([...this.passed, ...this.failed, ...(isComplete ? testsSeenIn(observations) : [])]);
    return [...tests].map((test) => ({ e: "test", test, passed: !this.failed.has(test) }));
  }

  private readLine(line: string): void {
    const [, test, verdict] = /^test (\S+)(?: - should panic)? \.\.\. (ok|FAILED)$/.exec(line) ?? [];
    if (test) (verdict === "ok" ? this.passed : this.failed).add(test);
    if (/^running \d+ tests?$/.test(line)) this.unfinished++;
    if (line.startsWith("test result: ")) [this.unfinished, this.hasSummary] = [this.unfinished - 1, true];
    const listed = this.isInFailures ? /^ {4}(\S+)/.exec(line)?.[1] : undefined;
    if (listed) this.failed.add(listed);
    else this.isInFailures = line === "failures:";
  }
}

function testsSeenIn(observations: string): string[] {
  return readdirSync(observations).flatMap((name) => [
    ...new Set(readFileSync(join(observations, name), "utf8").match(/(?<=^\{"e":"call","test":")[^"]+/gm)),
  ]);
}
