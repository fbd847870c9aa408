/** Verbs, for telling where a clause begins. What each one means is in `actions/` and `checks/`. */
import { words } from "./lexicon.js";
import type { Span } from "./tokens.js";

const CHECKING = "verify/check/ensure/assert/expect/confirm/validate/observe/notice/see";
const ACTING = `click/tap/press/hit/push/follow/touch/double-click/right-click/hover/focus/type/enter/input/write/fill/set/change
  | clear/select/choose/pick/tick/untick/uncheck/toggle/turn/switch/upload/attach/drag/drop/scroll/swipe/wait/go/navigate/visit
  | open/close/dismiss/accept/reload/refresh/remember/run/submit/search/move/paste/copy/expand/collapse/take/launch/relaunch`;
const OTHERS = `access/activate/add/adjust/allow/apply/approve/archive/assign/begin/bring/browse/buy/cancel/compare/complete
  | configure/continue/create/delete/disable/discard/display/download/edit/enable/exit/export/filter/find/finish/generate/get
  | give/hide/import/insert/install/invite/keep/leave/let/load/log/login/logout/look/make/mark/modify/pay/perform/place/play
  | preview/print/proceed/publish/put/reach/read/register/reject/remove/rename/repeat/replace/reset/restore/return/reveal
  | review/save/send/share/show/sign/skip/sort/start/stop/store/trigger/try/undo/unlock/update/use/view/watch/zoom`;

export const CHECK_VERBS = words(CHECKING);
export const STEP_VERBS = words(`${CHECKING} | ${ACTING}`);
export const VERBS = words(`${CHECKING} | ${ACTING} | ${OTHERS}`);

/** Verbs that report an outcome. Words that end in one are a claim, and no name. */
export const EVENT_VERBS = words(
  `opens/closes/loads/works/fails/succeeds/passes/changes/updates/completes/finishes/starts/stops/crashes/happens/occurs
  | renders/increases/decreases/resets/expands/collapses/moves/persists/responds/refreshes/reloads/redirects/freezes/plays`,
);

const IRREGULAR = new Map([
  ["went", "go"],
  ["gone", "go"],
  ["chose", "choose"],
  ["chosen", "choose"],
  ["wrote", "write"],
  ["took", "take"],
  ["ran", "run"],
]);

/** The plain forms that `word` could be an inflection of. */
export function stemsOf(word: string): string[] {
  const irregular = IRREGULAR.get(word);
  if (irregular) return [irregular];
  const stem = /^(.{2,}?)(?:ing|ied|ies|ed|es|s)$/.exec(word)?.[1];
  return stem ? [word.replace(/s$/, ""), stem, `${stem}e`, `${stem}y`, stem.replace(/(.)\1$/, "$1")] : [];
}

export function startsWithVerb(span: Span): boolean {
  const word = span[0]?.word ?? "";
  return VERBS.has(word) || stemsOf(word).some((stem) => STEP_VERBS.has(stem));
}
