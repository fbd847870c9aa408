/** Web addresses, and pages known by name. */

import { DETERMINERS, VAGUE_WORDS } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import { PREPOSITIONS } from "../../../english/places.js";
import { NOUNS, PAGE_NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { isCapitalised, only } from "../syntax/span.js";
import { readName } from "./wording.js";

const ADDRESS =
  /^(?:[a-z][\w+.-]*:\/\/|(?:about|data|mailto|tel):\S|\.{0,2}\/|[?#]\S|localhost\b|\$[{A-Za-z_]|[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?:$|[/:?#])|\d+\.\d+\.\d+\.\d+|[\w-]+\/\S*$)/i;
const ADDRESS_LEADS = words(
  "the/a? url/address/path/route/deeplink/uri as/of/:? | the/a? deep/universal link :? | the? url from string with parameters",
);
const PAGE_LEADS = words(
  "the? following? page/site/website/app/application/link at/:? | the following url/address :? | :",
);
const HOME = words(
  "the? app/application/site/website? homepage/home-page/frontpage | the? app/application/site/website? home/front/main/start/landing/root/index page | home",
);
const NAMED = words("the? page/screen/view named/called/titled?");
const PARTS = words("section/area/module");
const FOR = words("page/screen/view/area for/of");

export function readAddress(span: Span): string | undefined {
  const declared = only(ADDRESS_LEADS.after(span));
  if (declared?.type === "quoted") return declared.text;
  // In `the timetable page (/times.html)`, the name only explains the address.
  const aside = PAGE_NOUNS.end(span.slice(0, -1)) && span.at(-1)?.inner;
  if (aside) return readAddress(aside);
  const body = PAGE_NOUNS.before(span)?.filter((token) => token.word !== "the") ?? span;
  const written = declared ?? only(body) ?? only(PAGE_LEADS.after(span));
  const token = written?.inner ? only(written.inner) : written;
  const text = token?.text.replace(/^<(.+)>$/, "$1") ?? "";
  return ADDRESS.test(text) ? text : undefined;
}

/** `the checkout page`, `the page "Checkout"`. With `bare`, the word `page` may be left out. */
export function readPageName(span: Span, bare: boolean): string | undefined {
  if (HOME.whole(span) && (bare || span.length > 1 || span[0]?.word !== "home")) return "home";
  if ((NOUNS.end(span)?.right.length ?? 0) > 1) return undefined;
  const named = only(NAMED.after(span));
  if (named?.type === "quoted") return named.text;
  const body = DETERMINERS.has(span[0]?.word) && !/^(?:My|Your|Our)$/.test(span[0]?.text ?? "") ? span.slice(1) : span;
  if (!isCapitalised(body[0]) && VAGUE_WORDS.has(body[0]?.word)) return undefined;
  if (PREPOSITIONS.at(body) && !isCapitalised(body[0])) return undefined;
  const about = FOR.find(body, (kind, topic) => {
    const [sort, subject] = [readName(kind), readName(DETERMINERS.skip(topic))];
    return sort && subject && `${subject.text} ${sort.text}`;
  });
  const name = PAGE_NOUNS.before(body) ?? (bare ? PARTS.before(body) : undefined) ?? (bare ? body : undefined);
  return about ?? (name && readName(name, name !== body)?.text);
}
