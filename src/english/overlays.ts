/** What banners and dialogs are about, and what their buttons say. Match these against `plainSpan(text)`. */
import { words } from "./lexicon.js";

const CROSSES = "×/✕/✖/✗/╳/⨯/x";
const CONSENT_TOPICS = "cookie/cookies/consent";

export const CONSENT = words(CONSENT_TOPICS);
/** The topics of overlays that come up unasked. */
export const NUISANCES = words(`${CONSENT_TOPICS}/newsletter/survey | mailing list | special offer | % off`);

export const CLOSES = words(
  `close/dismiss | ${CROSSES}
  | close/dismiss this/the? dialog/modal/popup/pop-up/banner/window/message/notification/alert/overlay/ad`,
);
export const PUTS_OFF = words(
  "no thanks | no thank you | not now | maybe? later | remind me later | skip tour/intro? | skip for now | got it",
);
export const GOES_WITHOUT = words("continue without");
export const REFUSES_CONSENT = words("reject/decline/refuse/deny all? cookies?");
export const LIMITS_CONSENT = words("necessary/essential cookies? only | only necessary/essential");
export const GIVES_CONSENT = words(
  `i? accept/agree/allow/understand/ok/okay all? cookies?
  | i? accept/agree/allow/understand/ok/okay all? cookies? and/& close/continue`,
);
export const LEAVES = words("cancel/done");
export const OK = words("ok/okay");
