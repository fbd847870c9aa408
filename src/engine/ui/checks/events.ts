/** Checks of what has happened, whether or not it is still to be seen. */

import { matchesPart, matchesText, visibleText } from "../../../locate/text.js";
import { isDialog } from "../../../scene/kinds.js";
import type { Notice } from "../../../scene/tone.js";
import { noticesIn } from "../../../scene/tone.js";
import type { UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query, Wording } from "../../../steps/query.js";
import { StepFailure } from "../failure.js";
import { isIgnored } from "../ignore.js";
import type { ScenarioState } from "../scenario-state.js";
import { browserOf } from "../steps/navigate.js";
import { evaluate } from "../steps/remember.js";
import { type CheckContext, cannotTell, type Finding, findingOf, type Judge } from "./finding.js";
import { excerpt } from "./reading.js";

export const CONCERNS = {
  js: "JavaScript error",
  hydration: "Hydration error",
  console: "Console error",
  alerts: "Error alert",
  requests: "Failed request",
};

export const judgeToast: Judge<"toast"> = ({ text }, context) => {
  const { scenario, tree, negated } = context;
  // "The toast disappears" must be able to pass, so a denial is about what is showing.
  return judgeShown("A toast", noticesOf(scenario, tree, "toast", !negated), text, context);
};

export const judgeDialog: Judge<"dialog"> = ({ text }, context) => {
  const { scenario, tree, negated } = context;
  const { dialogs, marks } = scenario;
  const drawn = indexOf(tree).elements.filter((node) => node.visible && isDialog(node));
  // A dialog that a step has answered is gone. One that Haiku had to close was shown, whatever the check hoped.
  const answered = dialogs.slice(marks.dialogs).flatMap((one) => (negated && one.byStep ? [] : [one.text]));
  return judgeShown("A dialog", [...drawn.map(visibleText), ...answered], text, context);
};

export const judgeDownload: Judge<"download"> = async ({ name, content }, context) => {
  const { scenario } = context;
  const recent = browserOf(scenario).downloads().slice(scenario.marks.downloads);
  const isNamed = (file: string): boolean =>
    !name || matchesPart(file, name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains");
  const named = recent.filter((download) => isNamed(download.name));
  const files = await Promise.all(named.map((download) => download.content()));
  const found = files.some((file) => file && (!content || matchesText(file.toString("utf8"), content)));
  // One that has begun is not absent.
  const truth = found || (context.negated && files.some((file) => !file));
  if (found) scenario.noteChecked();
  const subject = ["A file", name && `named "${name.text}"`, content && `holding "${content.text}"`].filter(Boolean);
  const actual = (): string => recent.map((download) => download.name).join(", ") || "no download";
  return findingOf(truth, context, { subject: subject.join(" "), claim: "be downloaded", actual });
};

export const judgeTab: Judge<"tab"> = async ({ text }, context) => {
  const { scenario } = context;
  const opened = (await browserOf(scenario).tabs()).filter(({ serial }) => serial > scenario.marks.tabs);
  const texts = await Promise.all(
    opened.map(async (tab) => {
      const seen = text && (await tab.snapshot());
      return `${tab.title} ${tab.url} ${seen ? visibleText(seen.root) : ""}`;
    }),
  );
  const finding = judgeShown("A new tab", texts, text, context, matchesPart);
  if (finding.holds && !context.negated) scenario.noteChecked();
  return finding;
};

/** "A popup" may be a window as well as a box on the page. Nothing if no such window is open beside this one. */
export async function judgePopupWindow(target: Query, context: CheckContext): Promise<Finding | undefined> {
  const { role, noun = "", ...description } = target;
  if (role !== "dialog" || !/^pop.?up/.test(noun) || Object.keys(description).length > 0) return undefined;
  for (const tab of (await context.scenario.driver.browsing?.tabs()) ?? []) {
    if (tab.current || !(await tab.isPopup())) continue;
    return findingOf(true, context, { subject: "A popup", claim: "be open", actual: () => `the window ${tab.url}` });
  }
  return undefined;
}

export const judgeHealth: Judge<"healthy"> = ({ concerns, ignore = [] }, { scenario, tree }) => {
  const alerts = noticesOf(scenario, tree, "error", true).map((message) => ({ concern: "alerts" as const, message }));
  const wanted = concerns.includes("js") ? [...concerns, "hydration"] : concerns;
  const faults = [...scenario.driver.health(), ...alerts]
    .filter(({ concern }) => wanted.includes(concern))
    .filter(({ message }) => !isIgnored(message, [...ignore, ...scenario.settings.ignore]));
  const lines = [...new Set(faults.map(({ concern, message }) => `${CONCERNS[concern]}: ${excerpt(message)}`))];
  const problem = {
    message: `${lines[0]}${lines.length > 1 ? ` (and ${lines.length - 1} more)` : ""}`,
    expected: `no ${concerns.map((concern) => CONCERNS[concern].replace(/^[^J]/, (x) => x.toLowerCase())).join(", no ")}`,
    actual: lines.slice(0, 10).join("\n"),
    hint: 'To pass over one that is known, list some of its text under "ignore" in the frontmatter or the config.',
  };
  return { holds: lines.length === 0, byAbsence: true, final: lines.length > 0, explain: () => problem };
};

export const judgeScript: Judge<"script"> = async ({ code }, context) => {
  try {
    const value = await evaluate(context, code);
    const actual = (): string => JSON.stringify(value) ?? "undefined";
    return findingOf(Boolean(value), context, { subject: "What the JavaScript gives", claim: "be true", actual });
  } catch (error) {
    if (error instanceof StepFailure) return cannotTell(error.message);
    throw error;
  }
};

function judgeShown(
  what: string,
  texts: readonly string[],
  text: Wording | undefined,
  context: CheckContext,
  matches = matchesText,
): Finding {
  const truth = texts.some((shown) => !text || matches(shown, text));
  const actual = (): string => [...new Set(texts)].map(excerpt).join("\n") || "none";
  return findingOf(truth, context, {
    subject: text ? `${what} saying "${text.text}"` : what,
    claim: "be shown",
    actual,
  });
}

function noticesOf(scenario: ScenarioState, tree: UiTree, kind: Notice["kind"], alsoGone: boolean): string[] {
  const gone = (alsoGone && scenario.driver.browsing?.notices().seen.slice(scenario.marks.notices)) || [];
  return [...noticesIn(indexOf(tree)), ...gone].filter((notice) => notice.kind === kind).map(({ text }) => text);
}
