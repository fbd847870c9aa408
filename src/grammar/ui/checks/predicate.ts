/** What a statement says of its subject: `should not be visible`, `contains "x"`, `is more than 3`. */

import { Lexicon, meanings, words } from "../../../english/lexicon.js";
import type { ElementState } from "../../../english/qualities.js";
import { STATES } from "../../../english/qualities.js";
import type { Span } from "../../../english/tokens.js";
import type { TextMatch } from "../../../steps/checks.js";
import { isCapitalised } from "../syntax/span.js";

export type Claim =
  | { says: "present" | "located" | "loaded" | "downloaded" | "healthy" | "active" }
  | { says: "state"; state: ElementState }
  /** `is` is the bare copula. `has` and `shows` may be followed by elements as well as by text. */
  | { says: "is" | "has" | "shows" | "sees" | "at" }
  | { says: "text"; match: TextMatch };

export type Predicate = Claim & {
  denied: boolean;
  /** What follows the verb or adjective. */
  rest: Span;
  /** The auxiliaries before it. */
  helpers: Span;
  /** The first word after them. */
  verb: string;
};

const HELPERS = meanings<"be" | "modal" | "not" | "adverb">({
  be: "is/are/am/was/were/be/been/being | become/becomes/became/remain/remains/stay/stays | gets/got | has/have/had been/become",
  modal:
    "should/must/will/shall/can/does/do/did/to | need/needs/ought/has/have/continues to | expected/supposed/able/going to",
  not: "not/never | no longer | unable to",
  adverb:
    "now/still/also/again/then/eventually/finally/already/immediately/automatically/successfully/currently/clearly/indeed/both",
});
const CHANGES_FROM = words("change/changes/changed/update/updates/updated/switches/increases/decreases/goes from");
/** With no auxiliary before them, these belong to the subject: `the wine list`. */
const ALSO_NOUNS = words("list/state/offer/hold/view/link/point/cost/notice/download");
const PERFECT = words("has/have/had");
const SAME = "the? same as | identical/equal/set/changed/updated/reset to";

const CLAIMS = new Lexicon<[Claim, boolean]>([
  [
    `visible/displayed/shown/present/seen/found/listed/rendered/presented/showing/there/available/open/opened/added/triggered
    | appear/appears/appeared/reappear/reappears/exist/exists/opens | show/shows/pop/pops/come/comes/open/opens/slide/slides up`,
    [{ says: "present" }, false],
  ],
  [
    `hidden/invisible/gone/absent/missing/removed/deleted/closed/dismissed/disappear/disappears/disappeared/vanish/vanishes/close/closes
    | go/goes/went away`,
    [{ says: "present" }, true],
  ],
  ["in sight", [{ says: "located" }, false]],
  [
    "fully/completely? load/loads/loaded fully/completely? | finish/finishes/finished/done loading | ready",
    [{ says: "loaded" }, false],
  ],
  ["downloaded/downloads/download | start/starts/started/begin/begins downloading?", [{ says: "downloaded" }, false]],
  ["active", [{ says: "active" }, false]],
  ["inactive", [{ says: "active" }, true]],
  ["healthy", [{ says: "healthy" }, false]],
  ["contain/contains/include/includes/have/has/list/lists/hold/holds/offer/offers", [{ says: "has" }, false]],
  ["lack/lacks", [{ says: "has" }, true]],
  [
    "show/shows/display/displays/cost/costs/say/says/read/reads/mention/mentions/state/states/indicate/indicates",
    [{ says: "shows" }, false],
  ],
  [
    "see/sees/saw/find/finds/get/receive/receives/notice/notices/observe/observes/view | presented/greeted/prompted with | notified/told/informed/warned that/with?",
    [{ says: "sees" }, false],
  ],
  [
    `redirected/taken/navigated/sent/directed/brought/returned/forwarded/routed back? to | land/lands/landed/arrive/arrives on/at/in
    | redirect/redirects/move/moves/return/returns/navigates/goes/point/points/link/links/lead/leads back? to | end/ends up on/at | back on/at`,
    [{ says: "at" }, false],
  ],
  [
    `equal/equals/match/matches/=/== | ${SAME} | change/changes/update/updates/increase/increases/decrease/decreases/resets/default/defaults/revert/reverts to | stored/saved as | filled/pre-filled/prefilled/populated/pre-populated in? with`,
    [{ says: "text", match: "equals" }, false],
  ],
  ["different from/to/than | differ/differs from | !=", [{ says: "text", match: "equals" }, true]],
  ["start/starts/begin/begins with", [{ says: "text", match: "startsWith" }, false]],
  ["end/ends with/in", [{ says: "text", match: "endsWith" }, false]],
  [
    "match/matches the? pattern/regex/regexp | match/matches the? regular expression",
    [{ says: "text", match: "matches" }, false],
  ],
]);

/** Each way to read the span as a predicate, likeliest first. */
export function* readPredicates(span: Span): Generator<Predicate> {
  let [index, denials, hasCopula] = [0, 0, false];
  for (;;) {
    const helper = HELPERS.at(span, index);
    const isPerfect =
      PERFECT.at(span, index) && /(?:ed|gone|been|not|^fully|^completely)$/.test(span[index + 1]?.word ?? "");
    if (!helper && !isPerfect) break;
    if (helper?.value === "not") denials++;
    hasCopula ||= helper?.value === "be";
    index += helper?.length ?? 1;
  }
  const [helpers, body] = [span.slice(0, index), span.slice(index)];
  if (denials > 1 || (index === 0 && isCapitalised(body[0]))) return;
  const make = (claim: Claim, flips: boolean, rest: Span): Predicate =>
    Object.assign({ denied: flips !== (denials === 1), rest, helpers, verb: body[0]?.word ?? "" }, claim);

  // In `the status is Open`, the capital shows a value.
  const isValue = hasCopula && /^\p{Lu}\p{Ll}/u.test(body[0]?.text ?? "") && !isCapitalised(helpers.at(-1));
  const state = STATES.start(body);
  if (isValue && !/^(?:visible|displayed|enabled|disabled|checked)$/.test(body[0]?.word ?? "")) {
    yield make({ says: "is" }, false, body);
    return;
  }
  if (state && (index > 0 || !/^o(?:n|ff)$/.test(body[0]?.word ?? "")))
    yield make({ says: "state", state: state.value[0] }, state.value[1], state.right);
  // Of `changes from "A" to "B"`, only the outcome can still be seen.
  const change = CHANGES_FROM.after(body);
  if (change?.[1]?.word === "to" && denials === 0)
    yield make({ says: "text", match: "equals" }, false, change.slice(2));
  const claim = index === 0 && ALSO_NOUNS.has(body[0]?.word) ? undefined : CLAIMS.start(body);
  if (claim) yield make(claim.value[0], claim.value[1], claim.right);
  if (claim && /^(?:show|shows|display|displays)$/.test(body[0]?.word ?? ""))
    yield make({ says: "present" }, false, body.slice(1));
  if (claim && /^(?:showing|shown)$/.test(body[0]?.word ?? ""))
    yield make({ says: body[0]?.word === "shown" ? "sees" : "shows" }, false, claim.right);
  if (hasCopula) yield make({ says: "is" }, false, body);
}

export function startsPredicate(span: Span, index: number): boolean {
  return [HELPERS, PERFECT, CHANGES_FROM, CLAIMS, STATES].some((table) => table.at(span, index));
}

export function startsWithHelper(span: Span): boolean {
  const kind = HELPERS.at(span)?.value;
  return kind === "be" || kind === "modal";
}

export const PREDICATE_WORDS: readonly string[] = [...HELPERS.vocabulary, ...CLAIMS.vocabulary, ...STATES.vocabulary];
