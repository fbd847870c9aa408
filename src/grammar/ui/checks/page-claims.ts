/** Statements about the user, the page, its address and title, and downloads. */

import { ACTORS, ARTICLES } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { ON_THE_PAGE } from "../../../english/places.js";
import { NOUNS, WHOLE_PAGE } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Check, Condition, TextMatch } from "../../../steps/checks.js";
import type { Wording } from "../../../steps/query.js";
import { readAddress, readPageName } from "../nouns/address.js";
import { isSomeone } from "../nouns/person.js";
import { readTarget } from "../nouns/target.js";
import { readName, readText, wordingOf } from "../nouns/wording.js";
import { hasQuote, only, quotedText } from "../syntax/span.js";
import { allOf, toCheck } from "./combine.js";
import { ALL_CONCERNS } from "./health.js";
import type { Predicate } from "./predicate.js";
import { readSighting } from "./sighting.js";
import { readSpecialSighting } from "./special.js";

const SUBJECTS = meanings<"url" | "title" | "console" | "download" | "system">({
  url: "the? current/new? page/page's/browser? url/path/location | the? current/page address | the? address bar | the url of the page | the url path",
  title:
    "the? current? page/page's/document/browser/window/tab title | the? title | the title of the page/tab/document | the browser tab title",
  console: "the? browser? console",
  download: "the/a? downloaded file | the/a? download | the/a? file",
  system: "the? system/response | the? page content/text/body",
});
const ON = words("on/at/in");
const NAMED_FILE = words("the/a? downloaded? file/download named/called? | the/a?");
const PARAMETER = words("the? url/query? parameter/param");
const PARAMETER_NOUN = words("url/query? parameter/param");
const SCRIPT = words("the/this? following? javascript/js/script/expression code? | this/the following? code");
const TRUTH = meanings<"true" | "false">({ true: "true/truthy", false: "false/falsy" });
const TITLE_OR_URL = meanings<"title" | "url">({ title: "the/a? title of?", url: "the/a? url of?" });
const AS_TITLE_OR_URL = meanings<"title" | "url">({ title: "as the/its? title", url: "as the/its? url" });

/** `"other"` means that the subject is none of these, and may be an element. */
export function readPageClaim(subject: Span, predicate: Predicate): Check | "other" | undefined {
  const kind = SUBJECTS.whole(subject);
  const isPresence = predicate.says === "present";
  // "The editor" sees a page, but contains text.
  const isThing =
    NOUNS.end(subject) !== undefined && /^(?:has|shows|text|is)$/.test(predicate.says) && !ON.at(predicate.rest);
  const isPerson = (ACTORS.whole(subject) && !isThing) || (/^sees?$/.test(predicate.verb) && isSomeone(subject));
  if (isPerson && !(isPresence || predicate.says === "state")) return readAboutUser(predicate);
  if (WHOLE_PAGE.whole(subject) || kind === "system") return readAboutPage(predicate);
  if (kind === "url" || (kind === "title" && !isPresence)) return readAboutText(kind, predicate);
  if (kind === "console") return readAboutConsole(predicate);
  const condition = readDownload(subject, predicate, kind === "download") ?? readParameter(subject, predicate);
  if (condition) return toCheck(condition, predicate.denied);
  const code = readCode(subject);
  const truth = predicate.says === "is" ? TRUTH.whole(predicate.rest) : undefined;
  if (code !== undefined && truth) return toCheck({ is: "script", code }, predicate.denied !== (truth === "false"));
  return readAboutNamedPage(subject, predicate);
}

/** The text that a predicate compares its subject with. A bare `is` means equality, and `contains` a part. */
export function readComparison(predicate: Predicate): { text: Wording; match: TextMatch } | undefined {
  const { says, rest } = predicate;
  const match =
    says === "text"
      ? predicate.match
      : says === "is"
        ? "equals"
        : says === "has" || says === "shows"
          ? "contains"
          : undefined;
  const pattern = /^\/(.*[\\^$*+[(|].*)\/$/.exec(only(rest)?.word ? (rest[0]?.text ?? "") : "")?.[1];
  if (pattern && says === "text") return { text: { text: pattern, quoted: true }, match: "matches" };
  const quoted = quotedText(rest) ?? "";
  if (/^match/.test(predicate.verb) && /^\^|\\[dwsb./]|\.[*+]|\][*+{]/.test(quoted) && match === "equals") {
    return { text: { text: quoted, quoted: true }, match: "matches" };
  }
  const isExact = rest[0]?.word === "exactly";
  const text = readText(isExact ? rest.slice(1) : rest);
  return match && text && { text, match: isExact ? "equals" : match };
}

function readAboutUser(predicate: Predicate): Check | undefined {
  const { says, rest, denied } = predicate;
  if (says === "sees" || says === "has") return readSighting(rest, { denied });
  const place = says === "at" ? rest : says === "is" ? ON.after(rest) : undefined;
  const condition = place && readWhereabouts(place);
  return condition && toCheck(condition, denied);
}

function readWhereabouts(span: Span): Condition | undefined {
  const url = readAddress(span);
  if (url !== undefined) return { is: "url", text: { text: url, quoted: true }, match: "equals" };
  const special = readSpecialSighting(span);
  if (special) return special;
  const target = readTarget(span);
  if (target?.role === "tab") return { is: "state", target, state: "selected" };
  const page = WHOLE_PAGE.whole(span) ? undefined : readPageName(span, true);
  return page === undefined ? undefined : { is: "page", page };
}

function readAboutPage(predicate: Predicate): Check | undefined {
  const { says, rest, denied } = predicate;
  const titled = says === "present" && !denied && rest[0]?.word === "with" ? readTitle(rest.slice(1)) : undefined;
  if (titled) return toCheck(titled);
  if (says === "loaded" || (says === "present" && !denied)) {
    return rest.length === 0
      ? toCheck({ is: "loaded" }, denied)
      : withoutTrouble(toCheck({ is: "loaded" }, denied), rest);
  }
  if (says === "healthy")
    return denied || rest.length > 0 ? undefined : toCheck({ is: "healthy", concerns: [...ALL_CONCERNS] });
  if (says === "has" || says === "shows") {
    const title = readTitle(rest);
    return title ? toCheck(title, denied) : readSighting(rest, { denied });
  }
  if (says === "is" && rest[0]?.word === "titled") return readAboutText("title", { ...predicate, rest: rest.slice(1) });
  if (says === "is" && !ON.at(rest) && (quotedText(rest) !== undefined || readPageName(rest, false) !== undefined))
    return readAboutUser({ ...predicate, says: "at" });
  return says === "at" || says === "is" ? readAboutUser(predicate) : undefined;
}

/** `the title "Home"` and `"Home" as its title`, and likewise the URL. */
function readTitle(span: Span): Condition | undefined {
  const [leading, trailing] = [TITLE_OR_URL.start(span), AS_TITLE_OR_URL.end(span)];
  const is = (leading ?? trailing)?.value;
  const text = readText(leading?.right ?? trailing?.left ?? []);
  return is && text && { is, text, match: "equals" };
}

/** `loads without errors` */
function withoutTrouble(check: Check, rest: Span): Check | undefined {
  const text = rest.map(({ word }) => word).join(" ");
  if (check.negated || !/^with(?:out(?: any)?| no) errors?$/.test(text)) return undefined;
  return allOf([check, toCheck({ is: "healthy", concerns: [...ALL_CONCERNS] })]);
}

function readAboutNamedPage(subject: Span, predicate: Predicate): Check | "other" | undefined {
  const page = readPageName(subject, false);
  if (page === undefined) return "other";
  const here = toCheck({ is: "page", page });
  if (predicate.says === "present" || predicate.says === "loaded") {
    if (ON_THE_PAGE.skip(predicate.rest).length === 0) return toCheck(here.condition, predicate.denied);
    if (predicate.rest[0]?.word !== "with" || predicate.denied)
      return withoutTrouble(toCheck(here.condition, predicate.denied), predicate.rest);
  }
  const isWith = predicate.says === "present" || predicate.says === "loaded";
  const shown = isWith ? readSighting(predicate.rest.slice(1), { denied: false }) : readAboutPage(predicate);
  return shown && allOf([here, shown]);
}

function readAboutText(is: "url" | "title", predicate: Predicate): Check | undefined {
  const special = is === "url" && predicate.says === "has" ? readSpecialSighting(predicate.rest) : undefined;
  if (special?.is === "parameter") return toCheck(special, predicate.denied);
  const comparison = readComparison(predicate.says === "at" ? { ...predicate, says: "is" } : predicate);
  const isAdjective =
    predicate.says === "is" && /^\p{Ll}[\p{L} ]*$/u.test(comparison?.text.text ?? "") && !hasQuote(predicate.rest);
  return comparison && !isAdjective ? toCheck({ is, ...comparison }, predicate.denied) : undefined;
}

function readAboutConsole({ says, rest, denied }: Predicate): Check | undefined {
  const text = rest.map(({ word }) => word).join(" ");
  const isClean =
    says === "is" ? !denied && text === "clean" : (denied ? /^(?:any )?errors$/ : /^no errors$/).test(text);
  return isClean ? toCheck({ is: "healthy", concerns: ["console"] }) : undefined;
}

function readDownload(subject: Span, predicate: Predicate, isDownload: boolean): Condition | undefined {
  const file = only(NAMED_FILE.skip(subject).filter(({ word }) => word !== "file"));
  const name = file && (file.type === "quoted" || /\.\w+$/.test(file.word)) ? wordingOf(file) : undefined;
  const called = name && { name };
  if (predicate.says === "downloaded" && /^(?:start|begin)/.test(predicate.verb) && subject.at(-1)?.word !== "download")
    return undefined;
  if (predicate.says === "downloaded")
    return predicate.rest.length === 0 && (name || isDownload) ? { is: "download", ...called } : undefined;
  if (!subject.some(({ word }) => /^download/.test(word)) || !(name || isDownload)) return undefined;
  if (predicate.says === "is" && /^(?:named|called)$/.test(predicate.rest[0]?.word ?? "")) {
    const given = readName(predicate.rest.slice(1));
    return given && { is: "download", name: given };
  }
  const comparison = readComparison(predicate);
  return comparison?.match === "contains" ? { is: "download", ...called, content: comparison.text } : undefined;
}

function readParameter(subject: Span, predicate: Predicate): Condition | undefined {
  const name = only(PARAMETER.after(subject) ?? PARAMETER_NOUN.before(ARTICLES.skip(subject)))?.text;
  if (name === undefined) return undefined;
  if (predicate.says === "present" && predicate.rest.length === 0) return { is: "parameter", name };
  const comparison = readComparison(predicate);
  return comparison?.match === "equals" ? { is: "parameter", name, text: comparison.text } : undefined;
}

function readCode(subject: Span): string | undefined {
  const declared = SCRIPT.after(subject);
  return declared ? quotedText(declared) : only(subject)?.code && subject[0]?.text;
}
