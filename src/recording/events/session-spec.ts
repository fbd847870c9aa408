/** Words the actions of a recorded session as a `.web.haiku` spec. */

import { stringify } from "yaml";
import { phrase } from "../../grammar/ui/phrase.js";
import { readSteps } from "../../grammar/ui/read.js";
import { originOf } from "../../importers/draft.js";
import type { Step } from "../../steps/steps.js";
import { isSecretName, type Scrubber, type SecretVariables } from "../../support/secrets.js";
import { escapeTemplate, referencesIn } from "../../support/template.js";
import type { RecordedAction, RecordedSession } from "./recorded-action.js";

export interface Session extends RecordedSession {
  title: string;
  /** The secrets that were typed, where the recording holds their values. */
  secrets?: SecretVariables;
  /** Comments for the action at each index. */
  comments?: ReadonlyMap<number, readonly string[]>;
}

export interface SessionSpec {
  text: string;
  /** What must be set before it can run. */
  variables: string[];
  /** Each is a line of the spec that is not understood, so that the spec refuses to run until it is mended. */
  problems: string[];
}

const MARKS = /\[REDACTED(?::(\w+)|[A-Z ]*)\]/g;
/** Fields of a step that are not templates. */
const NOT_TEXT = new Set(["kind", "is", "role", "noun", "match", "state", "action", "key", "comparison", "modifiers"]);

export function writeSessionSpec(session: Session, scrubber: Scrubber): SessionSpec {
  const { title, startUrl, actions, comments } = session;
  const origin = originOf(startUrl);
  const variables = new Set<string>();
  const problems: string[] = [];
  const secrets = new Map<string, string>();
  const oneLine = (text: string): string => scrubber.scrub(text).replace(/\s+/g, " ").trim();
  // A credential in an address or a value becomes a variable.
  const toTemplate = (text: string): string =>
    escapeTemplate(scrubber.scrub(session.secrets?.mask(text) ?? text)).replace(
      MARKS,
      (_mark, name: string | undefined, at: number) => {
        if (name) return `\${${name}}`;
        const key = `${at} ${text}`;
        if (!secrets.has(key)) secrets.set(key, `SECRET_${secrets.size + 1}`);
        return `\${${secrets.get(key)}}`;
      },
    );
  const word = (step: Step, secret: string | undefined): string => {
    const isAddressCheck = step.kind === "expect" && step.condition.is === "url" && step.condition.match === "equals";
    const json = JSON.stringify(step, (key, value: unknown) => {
      if (typeof value !== "string" || NOT_TEXT.has(key)) return value;
      const isLocal =
        (key === "url" || (key === "text" && isAddressCheck)) &&
        origin &&
        (value === origin || /^\/(?!\/)/.test(value.slice(origin.length))) &&
        value.startsWith(origin);
      const template =
        secret && value === `\${${secret}}` ? value : toTemplate(isLocal ? value.slice(origin.length) || "/" : value);
      for (const name of referencesIn(template)) variables.add(name);
      return template;
    });
    return phrase(JSON.parse(json) as Step);
  };

  const lines: string[] = [];
  const firstStep = actions.flatMap(({ steps, sentence }) =>
    sentence && !isHeader(sentence) ? (readSteps(sentence) ?? []) : steps,
  )[0];
  if (startUrl && firstStep?.kind !== "goto") lines.push(word({ kind: "goto", url: startUrl }, undefined));
  for (const [index, action] of actions.entries()) {
    lines.push(...(comments?.get(index) ?? []).map((comment) => `// ${oneLine(comment)}`));
    if (action.error) lines.push(`// This failed in the recording: ${oneLine(action.error)}`);
    if (action.sentence) {
      lines.push(`${isHeader(action.sentence) ? "// " : ""}${oneLine(action.sentence)}`);
      for (const name of referencesIn(action.sentence)) variables.add(name);
    }
    const check = arrivalCheck(action, actions[index - 1], actions[index + 1]);
    lines.push(...[...action.steps, ...check].map((step) => word(step, action.secret)));
    if (action.problem) {
      const problem = oneLine(`Action ${index + 1} (${action.verb}) was not carried over: ${action.problem}`);
      problems.push(problem);
      lines.push(
        `// ${problem}.${action.selector ? ` Selector: ${oneLine(action.selector)}` : ""}`,
        `TODO: write action ${index + 1}.`,
      );
    }
  }
  const unnamedSecrets = [...variables].filter((name) => !isSecretName(name));
  const settings = { url: origin, secrets: unnamedSecrets.length > 0 ? unnamedSecrets : undefined };
  const frontmatter = origin || settings.secrets ? `---\n${stringify(settings)}---\n` : "";
  return { text: `${frontmatter}# ${oneLine(title)}\n${lines.join("\n")}\n`, variables: [...variables], problems };
}

/** The steps that a block or a "Run" led to follow it in the recording, so it must not run again. */
function isHeader(sentence: string): boolean {
  return sentence.endsWith(":") || (readSteps(sentence)?.every(({ kind }) => kind === "run") ?? false);
}

/** Where an action led, unless that was true before it, or the path holds a number, which may differ at the next run. */
function arrivalCheck(
  action: RecordedAction,
  before: RecordedAction | undefined,
  after: RecordedAction | undefined,
): Step[] {
  const isArrival = (other: RecordedAction | undefined): boolean =>
    other?.verb === "Navigate to" && other.isEffect === true;
  if (!isArrival(action) || isArrival(after) || !before || before.isEffect || before.tab !== action.tab) return [];
  const pathOf = (url = ""): string =>
    URL.canParse(url) ? new URL(url).pathname + (/#\/[^?]*/.exec(url)?.[0] ?? "") : "";
  const path = pathOf(action.url);
  if (path === pathOf(before.url) || !/^[a-z/#_.-]{2,80}$/i.test(path)) return [];
  // The address of a form often holds that of the list that it goes back to.
  const match = before.url?.includes(path) ? "equals" : "contains";
  return [{ kind: "expect", condition: { is: "url", text: { text: path, quoted: true }, match } }];
}
