/** Going to pages, and moving between tabs. */

import { ARTICLES, MENU_ARROWS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { WHOLE_PAGE } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { within } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { readAddress, readPageName } from "../nouns/address.js";
import { readInteger, readOrdinal } from "../nouns/quantity.js";
import { readTarget } from "../nouns/target.js";
import { wordingOf } from "../nouns/wording.js";
import { only, quotedText } from "../syntax/span.js";
import { type ActionParser, alone, firstOf, type Verb } from "./action.js";
import { click, readClick } from "./pointer.js";

type Which = NonNullable<Extract<Step, { kind: "tab" }>["which"]>;

const THE_APP = words("the/our/my? web? app/application/site/website url? | the? base url | the/a? browser");
const IN_BROWSER = words(
  "in/using/with the/a/my? web? browser | in/using/with/on google? chrome/chromium/firefox/safari/edge browser?",
);
const URL_NOUN = words("url");
const NEW_TAB = words("a/another? new browser? tab/window | another tab/window");
const IN_NEW_TAB = words("in a/another? new browser? tab/window");
const AT = words("at/with/on/to/for");
const TAB_NOUNS = words("browser? tab/window");
const TAB_NAMING = words(
  "browser? tab/window titled/named/called/showing/containing | browser? tab/window with the? title/url/address",
);
const WHICH_TAB = meanings<"new" | "previous" | "first">({
  new: "new/newest/latest/last/popup/pop-up/opened | newly opened",
  previous: "previous/other/parent",
  first: "original/main",
});
const NEXT_PAGE = words("the? next page | the? next page of the? results");
const THIS_TAB = words("the/this? current? browser? tab/window");
const A_PAGE_BACK = words("a/one page | to the? previous/last page/screen | in the? browser? history | in the browser");

const readUrl: ActionParser = (object) => {
  const span = IN_BROWSER.trim(object);
  const url =
    readAddress(URL_NOUN.before(span) ?? span) ??
    AT.find(span, (left, right) => (THE_APP.whole(left) || readPageName(left, false) ? readAddress(right) : undefined));
  if (url !== undefined) return [{ kind: "goto", url }];
  return THE_APP.whole(span) ? [{ kind: "goto" }] : undefined;
};

function toPage(bare: boolean): ActionParser {
  return (object) => {
    const page =
      WHOLE_PAGE.whole(object) || /\b(?:next|previous)$/.test(object.at(-2)?.word ?? "")
        ? undefined
        : readPageName(object, bare);
    return page === undefined ? undefined : [{ kind: "goto", page }];
  };
}

/** `Go to the Billing tab` and `Go to Settings > General` are clicks. */
const readElement: ActionParser = (object) => {
  const target = readTarget(object);
  const isControl = /^(?:tab|link|menu|menuitem|button)$/.test(target?.role ?? "") || target?.relations;
  return isControl || MENU_ARROWS.occursIn(object) ? readClick(object) : undefined;
};

const readNewTab: ActionParser = (object) => {
  const rest = NEW_TAB.after(object);
  if (rest?.length === 0) return [{ kind: "tab", action: "open" }];
  const url = readAddress((rest ? AT.after(rest) : IN_NEW_TAB.before(object)) ?? []);
  return url === undefined ? undefined : [{ kind: "tab", action: "open", url }];
};

/** `the "Billing" tab` is left alone, since it is far more often a tab within the page. */
function readWhichTab(object: Span): Which | undefined {
  const span = ARTICLES.skip(object);
  const title = only(TAB_NAMING.after(span));
  if (title?.type === "quoted") return wordingOf(title);
  const number = readInteger(only(TAB_NOUNS.after(span)));
  if (number) return number;
  const described = TAB_NOUNS.before(span);
  if (!described) return /^pop-?up$/.test(only(span)?.word ?? "") ? "new" : undefined;
  const isBrowsers = span.at(-1)?.word === "window" || span.at(-2)?.word === "browser";
  if (isBrowsers && quotedText(described) !== undefined && described[0]) return wordingOf(described[0]);
  const which = WHICH_TAB.whole(described);
  if (which) return which === "first" ? 1 : which;
  const position = readOrdinal(described);
  return position?.rest.length === 0 && position.ordinal > 0 ? position.ordinal : undefined;
}

const readSwitchTab: ActionParser = (object) => {
  const which = readWhichTab(object);
  return which === undefined ? undefined : [{ kind: "tab", action: "switch", which }];
};

export const readCloseTab: ActionParser = (object) => {
  if (THIS_TAB.whole(object)) return [{ kind: "tab", action: "close" }];
  const inPage = readWhichTab(object) === undefined ? readTarget(object) : undefined;
  if (inPage?.role === "tab" && inPage.name && !inPage.relations && !inPage.ordinal && !inPage.containing) {
    return [click(within({ name: { text: "close", quoted: false } }, inPage))];
  }
  const which =
    TAB_NOUNS.occursIn(object) && !/^pop/.test(object.at(-2)?.word ?? "") ? readWhichTab(object) : undefined;
  return which === undefined ? undefined : [{ kind: "tab", action: "close", which }];
};

function history(kind: "back" | "forward"): ActionParser {
  return (object) => (A_PAGE_BACK.skip(object).length === 0 ? [{ kind }] : undefined);
}

const readPrevious: ActionParser = (object) =>
  /^(?:the )?previous (?:page|screen)$/.test(object.map(({ word }) => word).join(" ")) ? [{ kind: "back" }] : undefined;

/** `report.pdf` has the form of a host name, and is an entry in a list of files. */
const readDocument: ActionParser = (object) =>
  /^[^/]+\.(?:pdf|txt|csv|docx?|xlsx?|png|jpe?g|json|md|zip)$/i.test(only(object)?.text ?? "")
    ? readClick(object)
    : undefined;

const readInBrowser: ActionParser = (object) => toPage(true)(IN_BROWSER.before(object) ?? []);

export const readPlace = firstOf(readUrl, toPage(false), readElement, toPage(true));
const readNext: ActionParser = (object) =>
  NEXT_PAGE.whole(object) && [click({ name: { text: "next", quoted: false } })];

const readDestination = firstOf(readPrevious, readNext, readNewTab, readSwitchTab, readPlace);
const GO_EXAMPLE = "Go to /login.";

export const NAVIGATION_VERBS: Verb[] = [
  [
    "go/navigate/browse/head/return/proceed back/over/directly/straight? to :? | visit/access :? | log on to | start/begin at/on/from",
    readDestination,
    GO_EXAMPLE,
  ],
  [
    "open up? :? | reopen/re-open/view",
    firstOf(readDocument, readNewTab, readUrl, readInBrowser, toPage(false), readClick),
    'Go to /login, or: Click "Settings".',
  ],
  ["load/launch/start/navigate/browse", firstOf(readUrl, toPage(false)), GO_EXAMPLE],
  ["go/navigate/return home", alone({ kind: "goto", page: "home" }), GO_EXAMPLE],
  ["go/navigate/move back/backward/backwards | press back", history("back"), "Go back."],
  ["go/navigate/move forward/forwards", history("forward"), "Go forward."],
  [
    "hard? reload/refresh",
    (object) =>
      object.length === 0 || WHOLE_PAGE.whole(object) || THIS_TAB.whole(object) ? [{ kind: "reload" }] : undefined,
    "Reload the page.",
  ],
  [
    "relaunch/restart/reopen/re-launch the? app/application | kill/close/quit/terminate and relaunch/reopen/restart the app | relaunch",
    alone({ kind: "relaunch" }),
    "Relaunch the app.",
  ],
  ["switch back/over? to", firstOf(readSwitchTab, readElement, toPage(false)), "Switch to the new tab."],
];
