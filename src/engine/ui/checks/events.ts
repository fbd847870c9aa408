/** Checks of what has happened, whether or not it is still to be seen. */

import { findAll } from "../../../locate/find.js";
import { matchesPart, matchesText, visibleText } from "../../../locate/text.js";
import { isDialog } from "../../../scene/kinds.js";
import type { UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query, Wording } from "../../../steps/query.js";
import type { Notice } from "../driver.js";
import { StepFailure } from "../failure.js";
import { isIgnored } from "../ignore.js";
import type { Stage } from "../stage.js";
import { browserOf } from "../steps/navigate.js";
import { evaluate } from "../steps/remember.js";
import { cannotTell, type Finding, type Hearing, type Judge, weigh } from "./finding.js";
import { excerpt } from "./reading.js";
import { markOf } from "./tone.js";

export const CONCERNS = {
  js: "JavaScript error",
  hydration: "Hydration error",
  console: "Console error",
  alerts: "Error alert",
  requests: "Failed request",
};

export const judgeToast: Judge<"toast"> = ({ text }, hearing) => {
  const { turn, tree, negated } = hearing;
  // "The toast disappears" must be able to pass, so a denial is about what is showing.
  return judgeShown("A toast", noticesOf(turn.stage, tree, "toast", !negated), text, hearing);
};

export const judgeDialog: Judge<"dialog"> = ({ text }, hearing) => {
  const { turn, tree, negated } = hearing;
  const { dialogs, marks } = turn.stage;
  const drawn = indexOf(tree).elements.filter((node) => node.visible && isDialog(node));
  // A dialog that a step has answered is gone. One that Haiku had to close was shown, whatever the check hoped.
  const answered = dialogs.slice(marks.dialogs).flatMap((one) => (negated && one.byStep ? [] : [one.text]));
  return judgeShown("A dialog", [...drawn.map(visibleText), ...answered], text, hearing);
};

export const judgeDownload: Judge<"download"> = async ({ name, content }, hearing) => {
  const { stage } = hearing.turn;
  const recent = browserOf(stage).downloads().slice(stage.marks.downloads);
  const isNamed = (file: string): boolean =>
    !name || matchesPart(file, name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains");
  const named = recent.filter((download) => isNamed(download.name));
  const files = await Promise.all(named.map((download) => download.content()));
  const found = files.some((file) => file && (!content || matchesText(file.toString("utf8"), content)));
  // One that has begun is not absent.
  const truth = found || (hearing.negated && files.some((file) => !file));
  if (found) stage.noteChecked();
  const subject = ["A file", name && `named "${name.text}"`, content && `holding "${content.text}"`].filter(Boolean);
  const actual = (): string => recent.map((download) => download.name).join(", ") || "no download";
  return weigh(truth, hearing, { subject: subject.join(" "), claim: "be downloaded", actual });
};

export const judgeTab: Judge<"tab"> = async ({ text }, hearing) => {
  const { stage } = hearing.turn;
  const opened = (await browserOf(stage).tabs()).filter(({ serial }) => serial > stage.marks.tabs);
  const texts = await Promise.all(
    opened.map(async (tab) => {
      const seen = text && (await tab.snapshot());
      return `${tab.title} ${tab.url} ${seen ? visibleText(seen.root) : ""}`;
    }),
  );
  const finding = judgeShown("A new tab", texts, text, hearing, matchesPart);
  if (finding.holds && !hearing.negated) stage.noteChecked();
  return finding;
};

export const judgeHealth: Judge<"healthy"> = ({ concerns, ignore = [] }, { turn: { stage }, tree }) => {
  const alerts = noticesOf(stage, tree, "error", true).map((message) => ({ concern: "alerts" as const, message }));
  const wanted = concerns.includes("js") ? [...concerns, "hydration"] : concerns;
  const faults = [...stage.driver.health(), ...alerts]
    .filter(({ concern }) => wanted.includes(concern))
    .filter(({ message }) => !isIgnored(message, [...ignore, ...stage.settings.ignore]));
  const lines = [...new Set(faults.map(({ concern, message }) => `${CONCERNS[concern]}: ${excerpt(message)}`))];
  const problem = {
    message: `${lines[0]}${lines.length > 1 ? ` (and ${lines.length - 1} more)` : ""}`,
    expected: `no ${concerns.map((concern) => CONCERNS[concern].replace(/^[^J]/, (x) => x.toLowerCase())).join(", no ")}`,
    actual: lines.slice(0, 10).join("\n"),
    hint: 'To pass over one that is known, list some of its text under "ignore" in the frontmatter or the config.',
  };
  return { holds: lines.length === 0, byAbsence: true, final: lines.length > 0, explain: () => problem };
};

export const judgeScript: Judge<"script"> = async ({ code }, hearing) => {
  try {
    const value = await evaluate(hearing.turn, code);
    const actual = (): string => JSON.stringify(value) ?? "undefined";
    return weigh(Boolean(value), hearing, { subject: "What the JavaScript gives", claim: "be true", actual });
  } catch (error) {
    if (error instanceof StepFailure) return cannotTell(error.message);
    throw error;
  }
};

function judgeShown(
  what: string,
  texts: readonly string[],
  text: Wording | undefined,
  hearing: Hearing,
  matches = matchesText,
): Finding {
  const truth = texts.some((shown) => !text || matches(shown, text));
  const actual = (): string => [...new Set(texts)].map(excerpt).join("\n") || "none";
  return weigh(truth, hearing, { subject: text ? `${what} saying "${text.text}"` : what, claim: "be shown", actual });
}

function noticesOf(stage: Stage, tree: UiTree, kind: Notice["kind"], alsoGone: boolean): string[] {
  const notices = stage.driver.browsing?.notices();
  if (!notices) {
    const query: Query = kind === "toast" ? { role: "toast" } : { role: "alert", noun: "error message" };
    return findAll(query, tree).map(visibleText);
  }
  const all = [...notices.showing, ...(alsoGone ? notices.seen.slice(stage.marks.notices) : [])];
  // The page's own watch does not reach into shadow roots.
  const live = indexOf(tree).elements.filter(
    (node) => node.visible && node.role === "alert" && (kind === "toast" || markOf(node) === "error"),
  );
  return [
    ...all.filter((notice) => notice.kind === kind).map(({ text }) => text),
    ...live.map(visibleText).filter(Boolean),
  ];
}
