/** What a scan does not go to, and why. */

import { decodeAddress } from "../../engine/ui/address.js";
import { isId, routeOf } from "../../recording/web/lasting.js";
import { SIGN_OUT } from "../../recording/web/sign-in-watch.js";
import { isCredentialName } from "../../support/secrets.js";
import type { Link } from "./links.js";

export type Reason = "another origin" | "excluded" | "signs out" | "may change data" | "a file" | "a dialog";

const DESTROYS =
  "delete|del|destroy|remove|purge|wipe|erase|truncate|unsubscribe|revoke|deactivate|terminate|impersonate|l[öo]schen|supprimer|eliminar|borrar|verwijderen";
/** These also name harmless pages, such as a blog's archive, so they count only as the deed that a link ends in. */
const CHANGES =
  "cancel|archive|trash|discard|clear|reset|disable|ban|block|suspend|close|leave|drop|flush|empty|kill|stop|restart|shutdown|approve|reject|accept|decline|publish|unpublish|toggle|unfollow|disconnect|unlink|refund|exit|quit";
const DESTRUCTIVE = new RegExp(`(?:^| )(?:${DESTROYS})(?:all|account|user|item)?(?: |$)`, "i");
const COMMANDING = new RegExp(`^(?:${CHANGES})(?: |$)`, "i");
const AS_NOUN = "^(?:leave|block|stop|refund|exit|archive) (?:requests|lists?|policy|words|balances?|types|history)$";
/** Alone, these go back to a list or open one. */
const PLAIN_LABEL = new RegExp(
  `^(?:cancel|close|archive|trash|reset(?: your| my)?(?: password)?|clear(?: all)? filters?)$|${AS_NOUN}`,
  "i",
);
const PLAIN_PAGE = new RegExp(`^(?:archive|trash|reset password)$|${AS_NOUN}`, "i");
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
      const source = route.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", ".*");
      return new RegExp(`${route.startsWith("#") ? "" : "(?:^|#!?)"}${source}`);
    });
  }

  againstAddress(address: string): Reason | undefined {
    const url = new URL(address);
    if (url.origin !== this.origin) return "another origin";
    const route = decodeAddress(routeOf(address));
    if (this.#excluded.some((pattern) => pattern.test(route))) return "excluded";
    const parameters = [url.search, url.hash.replace(/^[^?]*/, "")].flatMap((query) => [...new URLSearchParams(query)]);
    // `?next=/logout` and `?q=delete` only mention it.
    const deeds = parameters.flatMap(([name, value]) =>
      /^(?:action|do|op|cmd|task|mode|act|_?method|page|view|route|r)$/i.test(name) ? value : name,
    );
    const segments = route.split("/").filter(Boolean).map(wordsOf);
    const parts = [...segments, ...deeds.map(wordsOf)];
    if (parts.some((part) => SIGN_OUT.test(part)) || /sessions? (?:destroy|end)\b/.test(segments.join(" ")))
      return "signs out";
    const namesRecord =
      parameters.some(([name]) => /id$/i.test(name)) || route.split("/").some((one) => isId(one) && !YEAR.test(one));
    const isCommand = (part: string, at: number): boolean =>
      COMMANDING.test(part) &&
      part.split(" ").length <= 2 &&
      (namesRecord || at >= segments.length || !PLAIN_PAGE.test(part));
    if (parts.some((part, at) => DESTRUCTIVE.test(part) || isCommand(part, at))) return "may change data";
    // A link that carries a token is one that acts.
    if (parameters.some(([name]) => isCredentialName(name) || /nonce|csrf/i.test(name))) return "may change data";
    return FILE.test(url.pathname) ? "a file" : undefined;
  }

  againstLink(link: Link): Reason | undefined {
    const byAddress = this.againstAddress(link.url);
    if (byAddress) return byAddress;
    if (link.labels.some((label) => SIGN_OUT.test(label))) return "signs out";
    const commands = (label: string): boolean => {
      const words = wordsOf(label);
      const isShort = words.split(" ").length <= 4;
      return (
        /[🗑❌]/u.test(label) ||
        (isShort && DESTRUCTIVE.test(words)) ||
        DESTRUCTIVE.test(words.split(" ")[0] ?? "") ||
        (isShort && COMMANDING.test(words) && !PLAIN_LABEL.test(words))
      );
    };
    if (link.acts || link.labels.some(commands)) return "may change data";
    return link.downloads ? "a file" : link.fillsDialog ? "a dialog" : undefined;
  }

  /** For what a page asks for by script as it loads. */
  againstRequest(method: string, address: string): Reason | undefined {
    const path = decodeAddress(new URL(address).pathname).split("/").map(wordsOf);
    if (path.some((part) => SIGN_OUT.test(part))) return "signs out";
    return method === "DELETE" || path.some((part) => DESTRUCTIVE.test(part)) ? "may change data" : undefined;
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
