import type { UiTree } from "../../../scene/tree.js";
import type { Check, Condition } from "../../../steps/checks.js";
import type { StepContext } from "../step-context.js";
import { without, withUnconfirmed } from "./covered.js";
import {
  judgeAttribute,
  judgeCount,
  judgeList,
  judgeNumber,
  judgeState,
  judgeText,
  judgeValue,
  judgeVisible,
} from "./elements.js";
import { judgeDialog, judgeDownload, judgeHealth, judgeScript, judgeTab, judgeToast } from "./events.js";
import { type CheckContext, cannotTell, type Finding, findingOf, type Judge } from "./finding.js";
import { judgePage, judgeParameter, judgeTitle, judgeUrl } from "./location.js";
import { judgeSaved, judgeSavedNumber } from "./remembered.js";
import { doubtTone } from "./tone.js";
import { findUnseen } from "./unseen.js";

const UNCONFIRMED = cannotTell(
  "XCTest calls it invisible, but its box is on the screen and nothing covers it, so it may be showing.",
  "Check for something that the screen shows in its place.",
);

const JUDGES: { [Is in Condition["is"]]: Judge<Is> } = {
  text: judgeText,
  visible: judgeVisible,
  state: judgeState,
  value: judgeValue,
  attribute: judgeAttribute,
  count: judgeCount,
  number: judgeNumber,
  list: judgeList,
  saved: judgeSaved,
  savedNumber: judgeSavedNumber,
  url: judgeUrl,
  parameter: judgeParameter,
  page: judgePage,
  title: judgeTitle,
  toast: judgeToast,
  dialog: judgeDialog,
  download: judgeDownload,
  tab: judgeTab,
  healthy: judgeHealth,
  script: judgeScript,
  // What makes it true is the soundness that any finding by absence needs.
  loaded: (_condition, context) => ({
    ...findingOf(true, context, { subject: "The page", claim: "be loaded", actual: () => "loaded" }),
    byAbsence: true,
  }),
  any: async ({ conditions }, context) => {
    const findings = await judgeAll(
      conditions.map((condition) => ({ condition, negated: context.negated || undefined })),
      context,
    );
    return context.negated ? conjoin(findings) : disjoin(findings);
  },
  all: async ({ checks }, context) =>
    context.negated
      ? cannotTell("A list of checks cannot be denied as a whole.")
      : conjoin(await judgeAll(checks, context)),
  unverifiable: ({ claim }) => cannotTell(`Haiku cannot judge this: ${claim}.`),
};

export async function judge({ condition, negated }: Check, step: StepContext, whole: UiTree): Promise<Finding> {
  // What a line clamp cuts off still helps to find an element, but it is not visible.
  const isAboutSight = condition.is === "text" && !condition.target?.containing;
  const tree = (isAboutSight && without("cut", whole)) || whole;
  const judgeOne = JUDGES[condition.is] as Judge<Condition["is"]>;
  const context = { ...step, tree, negated: negated === true };
  const finding = await judgeOne(condition, context);
  if (!finding.holds) return finding;
  const judgeOn = (other: UiTree | undefined) => (other ? judgeOne(condition, { ...context, tree: other }) : finding);
  const doubt = findUnseen(condition, finding, context);
  if (doubt) return doubt;
  if (finding.byAbsence && (condition.is === "text" || condition.is === "visible" || condition.is === "count")) {
    // A count may be of things that XCTest rightly hides, so only a count of none is doubted.
    const isNone = condition.is !== "count" || condition.count === "0";
    return !isNone || (await judgeOn(withUnconfirmed(tree))).holds ? finding : UNCONFIRMED;
  }
  if (!negated && condition.is === "toast") return doubtTone(condition, context) ?? finding;
  if (negated || (condition.is !== "text" && condition.is !== "visible")) return finding;
  const seen = await judgeOn(without("covered", tree));
  if (seen.holds) return doubtTone(condition, context) ?? finding;
  const hint = "It is on the page, but something opaque lies over it.";
  return { holds: false, explain: async () => ({ ...(await seen.explain()), hint }) };
}

function judgeAll(checks: readonly Check[], context: CheckContext): Promise<Finding[]> {
  return Promise.all(
    checks.map(async (check) => {
      const finding = await judge(check, context, context.tree);
      return { ...finding, parts: finding.parts ?? [{ condition: check.condition, finding }] };
    }),
  );
}

function conjoin(findings: readonly Finding[]): Finding {
  const against = findings.find(({ holds }) => holds === false) ?? findings.find(({ holds }) => !holds);
  const last = findings.at(-1) ?? cannotTell("There is nothing to check.");
  return (
    against ?? {
      ...last,
      parts: findings.flatMap(({ parts = [] }) => parts),
      byAbsence: findings.some(({ byAbsence }) => byAbsence),
    }
  );
}

function disjoin(findings: readonly Finding[]): Finding {
  const held = findings.filter(({ holds }) => holds);
  const best = held.find(({ byAbsence }) => !byAbsence) ?? held[0];
  if (best) return best;
  const unknown = findings.some(({ holds, missing }) => holds === undefined && !missing);
  return {
    holds: unknown ? undefined : false,
    async explain() {
      const problems = await Promise.all(findings.map((finding) => finding.explain()));
      return { ...problems[0], message: `None of these holds. ${problems.map(({ message }) => message).join(" ")}` };
    },
  };
}
