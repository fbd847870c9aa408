import { ARTICLES, COMMA, OR } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { CONTAINER_ROLES, NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { STEP_VERBS, startsWithVerb } from "../../../english/verbs.js";
import type { Check, Condition } from "../../../steps/checks.js";
import { type Query, within } from "../../../steps/query.js";
import { shareEnding } from "../nouns/lists.js";
import { isMarked, readTarget } from "../nouns/target.js";
import { looksLikeLabel } from "../nouns/wording.js";
import { hasQuote, isCapitalised, lowerWord, readEach, splitList } from "../syntax/span.js";
import { allowsNone, provesAbsence } from "./absence.js";
import { allOf, anyOf, toCheck } from "./combine.js";
import { readConcerns } from "./health.js";
import { readCondition } from "./presence.js";

export interface Setting {
  denied: boolean;
  /** What it is said to be inside. */
  scope?: Query;
}

export const ORDER = meanings({ before: "before", after: "after" });
const HOLDING = words("with/containing/showing");
const NO = words("no | not | neither | none of");
const BUT_NOT = words(",? but not/no | ,? instead of");
const QUANTIFIERS = words("both | either | all of? the | any of? | the following :? | :");

export function readSighting(span: Span, setting: Setting): Check | undefined {
  const [contrast] = setting.denied ? [] : BUT_NOT.cuts(span);
  if (!contrast) return readList(span, setting);
  const [seen, unseen] = [readList(contrast.left, setting), readList(contrast.right, { ...setting, denied: true })];
  return seen && unseen && allOf([seen, unseen]);
}

function readList(span: Span, setting: Setting): Check | undefined {
  const negative = isCapitalised(span[0]) ? undefined : NO.after(span);
  if (negative && setting.denied) return undefined;
  const denied = setting.denied || negative !== undefined;
  const opening = negative ?? span;
  const body = isCapitalised(opening[0]) || opening.length === 1 ? opening : QUANTIFIERS.skip(opening);
  if (/^(?:both|all)$/.test(lowerWord(span[0])) && body !== opening && splitList(body).length === 1) {
    const target = span[0]?.word === "both" && !denied ? readTarget(body, true) : undefined;
    return (
      target &&
      toCheck({
        is: "count",
        target: setting.scope ? within(target, setting.scope) : target,
        comparison: "eq",
        count: "2",
      })
    );
  }
  const concerns = denied && !setting.scope ? readConcerns(body) : undefined;
  if (concerns) return toCheck({ is: "healthy", concerns });

  const inner = { ...setting, denied };
  const choices = OR.split(body);
  const items = choices.length > 1 ? choices.flatMap((choice) => COMMA.split(choice)) : splitList(body);
  const single = choices.length > 1 && hasQuote(body) ? undefined : readOne(body, inner, negative !== undefined);
  if (single || items.length < 2) return single;
  if (!items.slice(1).every((item) => isItem(item, hasQuote(body)))) return undefined;
  // After `no A and`, only another `no` shows that the denial goes on.
  if (negative && choices.length === 1 && items.slice(1).some((item) => ARTICLES.at(item))) return undefined;
  const checks = readEach(shareEnding(items), (item, index) => {
    const own = index > 0 ? NO.after(item) : undefined;
    return readOne(
      own ?? item,
      { ...inner, denied: denied || own !== undefined },
      negative !== undefined || own !== undefined,
    );
  });
  return checks && (choices.length > 1 && !denied ? anyOf(checks) : allOf(checks));
}

/** Whether words after an `and` or a comma go on with the list, and are no new clause. */
function isItem(item: Span, amongQuotes: boolean): boolean {
  if (startsWithVerb(item)) {
    const isLabel = isCapitalised(item[0]) || !STEP_VERBS.has(item[0]?.word) || item[0]?.word === "search";
    const isOrder = /^(?:click|tap|press|type|enter|verify)$/.test(item[0]?.word ?? "") || isMarked(item.slice(1));
    return isLabel && !isOrder && (NOUNS.end(item) !== undefined || (item.length === 1 && looksLikeLabel(item)));
  }
  // A loose word after a quotation is more likely a verb that is not known.
  return !amongQuotes || isMarked(item) || looksLikeLabel(item) || NOUNS.occursIn(item);
}

function readOne(span: Span, { denied, scope }: Setting, afterNo: boolean): Check | undefined {
  const condition =
    readCondition(span, scope, afterNo) ?? readOrder(span, scope) ?? (denied ? undefined : readContents(span, scope));
  const passesOnNothing = denied || (condition?.is === "count" && allowsNone(condition));
  return condition && (!passesOnNothing || provesAbsence(condition, span)) ? toCheck(condition, denied) : undefined;
}

/** `"A" before "B"` holds in a column or in a row. */
function readOrder(span: Span, scope: Query | undefined): Condition | undefined {
  return ORDER.find(span, (left, right, order) => {
    const [target, anchor] = [readTarget(left), readTarget(right)];
    if (!target?.name?.quoted || !anchor?.name?.quoted) return undefined;
    const kinds = order === "before" ? (["above", "leftOf"] as const) : (["below", "rightOf"] as const);
    const anyOf = kinds.map(
      (kind): Query => ({ ...target, relations: [...(target.relations ?? []), { kind, anchor }] }),
    );
    return { is: "visible", target: scope ? within({ anyOf }, scope) : { anyOf } };
  });
}

/** `a login form with a "Sign in" button` */
function readContents(span: Span, scope: Query | undefined): Condition | undefined {
  const [cut] = HOLDING.cuts(span);
  const holder = cut && !HOLDING.occursIn(cut.right) ? readTarget(cut.left) : undefined;
  if (!cut || !holder || !CONTAINER_ROLES.has(holder.role) || !(hasQuote(cut.right) || NOUNS.end(cut.right)))
    return undefined;
  const check = readSighting(cut.right, { denied: false, scope: scope ? within(holder, scope) : holder });
  return check?.negated ? undefined : check?.condition;
}
