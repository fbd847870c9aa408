/** The words by which a link shows that following it would change data. */
import { setOf } from "../support/lists.js";

const DESTRUCTIVE = setOf(`delete del destroy remove purge wipe erase truncate unsubscribe revoke deactivate terminate
  impersonate löschen loschen supprimer eliminar borrar verwijderen`);
/** Often glued to such a verb in an address, as in `/deleteall`. */
const GLUED_OBJECTS = /(?:all|account|user|item)$/;
/** These also name harmless pages, such as a blog's archive, so they count only as the first word. */
const COMMANDS = setOf(`cancel archive trash discard clear reset disable ban block suspend close leave drop flush empty
  kill stop restart shutdown approve reject accept decline publish unpublish toggle unfollow disconnect unlink refund
  exit quit`);
/** One of these before one of `LISTED_THINGS` is a noun: "leave requests", "block list". */
const ALSO_NOUNS = setOf("leave block stop refund exit archive");
const LISTED_THINGS = setOf("requests list lists policy words balance balances types history");

/** Whole names that start with a command, yet only open a page. */
const HARMLESS_PAGES = ["archive", "trash", "reset password"];
const HARMLESS_LABELS = `cancel, close, reset, reset your, reset my, reset your password, reset my password,
  clear filter, clear filters, clear all filter, clear all filters`.split(/,\s*/);

/** Here and below, `words` is in lower case, with one space between words. */
export function isDestructive(words: string): boolean {
  return words.split(" ").some((word) => DESTRUCTIVE.has(word.replace(GLUED_OBJECTS, "")));
}

export function startsWithCommand(words: string): boolean {
  return COMMANDS.has(words.split(" ")[0] ?? "");
}

export function isHarmlessPage(words: string): boolean {
  const [first = "", ...rest] = words.split(" ");
  return HARMLESS_PAGES.includes(words) || (ALSO_NOUNS.has(first) && LISTED_THINGS.has(rest.join(" ")));
}

export function isHarmlessLabel(words: string): boolean {
  return HARMLESS_LABELS.includes(words) || isHarmlessPage(words);
}
