/** How a page words a message that an author names by its purpose, such as "the welcome message". */
import { type Lexicon, plainSpan, words } from "./lexicon.js";
import type { Tone } from "./tones.js";

export interface Purpose {
  /** The author's words for it. */
  named: Lexicon<true>;
  /** How such a message may begin. */
  opens: Lexicon<true>;
  /** What it may say anywhere. */
  says?: Lexicon<true>;
  /** It may also be a denial, such as "No orders yet", with one of these after the negative word. */
  denies?: Lexicon<true>;
  /** Any message in this tone serves the purpose too. */
  tone?: Tone;
}

const PURPOSES: readonly Purpose[] = [
  {
    named: words("welcome/greeting"),
    opens: words("hello/hi/hey/howdy/greetings | good morning/afternoon/evening"),
    says: words("signed/logged in as"),
  },
  {
    named: words("confirmation/success/thank/thanks/thank-you"),
    opens: words("thank/thanks"),
    says: words("successfully | has/have been placed/confirmed/received/sent/saved"),
    tone: "success",
  },
  {
    named: words("error/failure/validation"),
    opens: words("invalid/incorrect/wrong/sorry/oops | unable/failed to"),
    says: words("went wrong"),
    tone: "error",
  },
  {
    named: words(
      "empty/empty-state/no-result/no-results/no-data/no-items/no-match/no-matches | no result/results/data/item/items/match/matches",
    ),
    opens: words(
      `sorry/oops? there are/is no | sorry/oops? nothing here/found/to/matched/matches | sorry/oops? no/0 results/matches/records/rows/data`,
    ),
    says: words("is empty"),
    denies: words("yet/found/available | to show/display"),
  },
  { named: words("loading/busy"), opens: words("please wait | one moment | just a moment/sec/second | fetching") },
];
const FAREWELL = words("thank/thanks you? for visiting");
const DENIAL = words("sorry/oops? no");
const NOT_YET = words("haven't");

export function purposesNamedBy(description: string): Purpose[] {
  return PURPOSES.filter(({ named }) => named.occursIn(plainSpan(description)));
}

export function isWordedFor({ opens, says, denies }: Purpose, text: string): boolean {
  const span = plainSpan(text);
  const denied = DENIAL.after(span) ?? NOT_YET.cuts(span)[0]?.right ?? [];
  return Boolean((opens.at(span) && !FAREWELL.at(span)) || says?.occursIn(span) || denies?.occursIn(denied));
}
