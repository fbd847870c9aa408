import * as core from "@actions/core";
import { parseShard } from "../engine/run/shard.js";
import { isUiTarget } from "../spec/names.js";
import type { TargetName } from "../spec/spec.js";
import { HaikuError, messageOf } from "../support/errors.js";
import { parseJson } from "../support/json.js";
import { nearest } from "../support/nearest.js";
import { TARGET_NAMES } from "../targets/registry.js";

export type Inputs = ReturnType<typeof readInputs>;

export function readInputs() {
  const faults: string[] = [];
  const read = <T>(name: string, parse: (text: string) => T, fallback: T): T => {
    const text = core.getInput(name);
    try {
      return text === "" ? fallback : parse(text);
    } catch (error) {
      faults.push(`The input "${name}" is wrong. ${messageOf(error)}`);
      return fallback;
    }
  };
  const inputs = {
    command: read("command", oneOf(["recite", "compile", "report"]), "recite"),
    paths: read("specs", lines, []),
    workingDirectory: read("working-directory", String, "."),
    targets: read("targets", parseTargets, parseTargets("auto")),
    mode: read("mode", oneOf(["strict", "hybrid", "record"]), "strict"),
    url: read("url", String, undefined),
    start: read("start", String, undefined),
    waitOn: read("wait-on", String, undefined),
    vars: read("vars", parseVars, {}),
    tags: read("tag", words, []),
    shard: read("shard", parseShard, undefined),
    workers: read("workers", wholeNumber(1), undefined),
    retries: read("retries", wholeNumber(0), undefined),
    heal: read("heal", yesOrNo, false),
    cache: read("cache", yesOrNo, true),
    upload: read("upload", yesOrNo, true),
    comment: read("comment", yesOrNo, true),
    name: read("name", String, undefined),
    token: read("github-token", String, undefined),
    prNumber: read("pr-number", (text) => wholeNumber(1)(text.replace(/^#/, "")), undefined),
    needs: read("needs", parseNeeds, {}),
    results: read("results", lines, []),
    serviceTimeoutMs: 1000 * Math.min(3600, read("service-timeout", wholeNumber(1), 30)),
    matrix: read("matrix", parseContext, {}),
    matrixPlace: read("strategy", parseMatrixPlace, undefined),
  };
  // A wrong input has its default above, so that the error can still be published.
  return { ...inputs, error: faults.length > 0 ? new HaikuError("usage", faults.join("\n")) : undefined };
}

function oneOf<const T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice) return choice;
    const guess = nearest(text, choices);
    throw new Error(
      `It takes ${choices.join(", ")}, and "${text}" is none of them.${guess ? ` Did you mean "${guess}"?` : ""}`,
    );
  };
}

function yesOrNo(text: string): boolean {
  return oneOf(["true", "false"])(text) === "true";
}

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new Error(`It takes a whole number from ${least}, not "${text}".`);
  };
}

function lines(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

function words(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

function parseTargets(text: string): TargetName[] {
  const groups: Record<string, readonly TargetName[]> = {
    auto: TARGET_NAMES.filter((target) => (target === "ios") === (process.platform === "darwin")),
    all: TARGET_NAMES,
    backend: TARGET_NAMES.filter((target) => !isUiTarget(target)),
  };
  const asked = words(text).map(oneOf([...Object.keys(groups), ...TARGET_NAMES]));
  return TARGET_NAMES.filter((target) => asked.some((word) => word === target || groups[word]?.includes(target)));
}

/** A faulty line is named by its number, since it may be part of a secret. */
function parseVars(text: string): Record<string, string> {
  const pairs = lines(text).flatMap((line, index): [string, string][] => {
    const [, name, value = ""] = /^([A-Za-z_]\w*)=(.*)$/s.exec(line) ?? [];
    if (name) return [[name, value]];
    if (line.startsWith("#")) return [];
    throw new Error(`Line ${index + 1} is not NAME=value. Give a value of several lines through "env" instead.`);
  });
  return Object.fromEntries(pairs);
}

function parseContext(text: string): Record<string, unknown> {
  const value = parseJson(text);
  if (typeof value === "object") return { ...value };
  throw new Error("It takes the context of the same name, given through toJSON().");
}

/** Each job's `result`. */
function parseNeeds(text: string): Record<string, string> {
  const jobs = Object.entries(parseContext(text));
  return Object.fromEntries(jobs.map(([key, job]) => [key, String((job as { result?: unknown } | null)?.result)]));
}

function parseMatrixPlace(text: string): { index: number; total: number } | undefined {
  const { "job-index": index, "job-total": total } = parseContext(text);
  return typeof index === "number" && typeof total === "number" && total > 1 ? { index: index + 1, total } : undefined;
}
