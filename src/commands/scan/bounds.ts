/** What a scan does not go to, and why. */

import { decodeAddress } from "../../engine/ui/address.js";
import { isDestructive, isHarmlessLabel, isHarmlessPage, startsWithCommand } from "../../english/link-words.js";
import { SIGN_OUT } from "../../recording/web/sign-in-watch.js";
import { isId, routeOf } from "../../recording/web/stable-parts.js";
import { setOf } from "../../support/lists.js";
import { escapePattern } from "../../support/pattern.js";
import { isCredentialName } from "../../support/secrets.js";
import type { Link } from "./links.js";

export type Reason = "another origin" | "excluded" | "signs out" | "may change data" | "a file" | "a dialog";

/** Query parameters whose value names what the request does. */
const ACTION_PARAMETERS = setOf("action do op cmd task mode act method _method page view route r");
const YEAR = /^(?:19|20)\d\d$/;
const FILE =
  /\.(?:pdf|zip|gz|tgz|tar|csv|xlsx?|docx?|pptx?|png|jpe?g|gif|svg|webp|ico|mp[34]|webm|dmg|exe|apk|json|xml|rss|atom|txt|ics|css|js)$/i;

export class Bounds {
  readonly #excluded: RegExp[];

  /** Each of `excluded` is the start of a route, in which `*` stands for any text. */
  constructor(
    readonly origin: string,
    excluded: readonly string[],
  ) {
    this.#excluded = excluded.map((given) => {
      const route = (/^https?:/.test(given) ? routeOf(given) : given).replace(/^(?![/#*])/, "/");
      const source = route.split("*").map(escapePattern).join(".*");
      return new RegExp(`${route.startsWith("#") ? "" : "(?:^|#!?)"}${source}`);
    });
  }

  reasonToSkipAddress(address: string): Reason | undefined {
    const url = new URL(address);
    if (url.origin !== this.origin) return "another origin";
    const route = decodeAddress(routeOf(address));
    if (this.#excluded.some((pattern) => pattern.test(route))) return "excluded";
    const parameters = [url.search, url.hash.replace(/^[^?]*/, "")].flatMap((query) => [...new URLSearchParams(query)]);
    // The values of other parameters, as in `?next=/logout` or `?q=delete`, do nothing by themselves.
    const actions = parameters.flatMap(([name, value]) => (ACTION_PARAMETERS.has(name.toLowerCase()) ? value : name));
    const segments = route.split("/").filter(Boolean).map(wordsOf);
    const parts = [...segments, ...actions.map(wordsOf)];
    if (parts.some((part) => SIGN_OUT.test(part)) || /sessions? (?:destroy|end)\b/.test(segments.join(" ")))
      return "signs out";
    const namesRecord =
      parameters.some(([name]) => /id$/i.test(name)) || route.split("/").some((one) => isId(one) && !YEAR.test(one));
    const isCommand = (part: string, at: number): boolean =>
      startsWithCommand(part) &&
      part.split(" ").length <= 2 &&
      (namesRecord || at >= segments.length || !isHarmlessPage(part));
    if (parts.some((part, at) => isDestructive(part) || isCommand(part, at))) return "may change data";
    // A link that carries a token is one that acts.
    if (parameters.some(([name]) => isCredentialName(name) || /nonce|csrf/i.test(name))) return "may change data";
    return FILE.test(url.pathname) ? "a file" : undefined;
  }

  reasonToSkipLink(link: Link): Reason | undefined {
    const byAddress = this.reasonToSkipAddress(link.url);
    if (byAddress) return byAddress;
    if (link.labels.some((label) => SIGN_OUT.test(label))) return "signs out";
    const commands = (label: string): boolean => {
      const words = wordsOf(label);
      const isShort = words.split(" ").length <= 4;
      return (
        /[🗑❌]/u.test(label) ||
        (isShort && isDestructive(words)) ||
        isDestructive(words.split(" ")[0] ?? "") ||
        (isShort && startsWithCommand(words) && !isHarmlessLabel(words))
      );
    };
    if (link.acts || link.labels.some(commands)) return "may change data";
    return link.downloads ? "a file" : link.fillsDialog ? "a dialog" : undefined;
  }

  /** For what a page asks for by script as it loads. */
  reasonToSkipRequest(method: string, address: string): Reason | undefined {
    const path = decodeAddress(new URL(address).pathname).split("/").map(wordsOf);
    if (path.some((part) => SIGN_OUT.test(part))) return "signs out";
    return method === "DELETE" || path.some((part) => isDestructive(part)) ? "may change data" : undefined;
  }
}

function wordsOf(text: string): string {
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/\.\w{2,4}$/, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase();
}
