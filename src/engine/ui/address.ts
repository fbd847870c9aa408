/** Web addresses as people write them. */
import { HaikuError } from "../../support/errors.js";

const LOCAL_HOST = /^(?:(?:[\w-]+\.)*localhost|\d+(?:\.\d+){3}|\[[\d:a-f]+\]|[\w.-]+(?=:\d))(?::\d+)?(?:[/?#]|$)/i;
const PUBLIC_HOST = /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|io|dev|app|co|ai|edu|gov|uk|de))(?:[/?#]|$)/i;

export function resolveAddress(written: string, base: string | undefined): string {
  const text = written.trim();
  const full = LOCAL_HOST.test(text) ? `http://${text}` : PUBLIC_HOST.test(text) ? `https://${text}` : text;
  if (URL.canParse(full, base)) return new URL(full, base).href;
  if (base || /^\w+:/.test(full)) throw new HaikuError("spec", `"${written}" is not a web address.`);
  throw missingUrl(`"${written}" is not a whole address, and there is no url for it to be relative to.`);
}

export function missingUrl(message: string): HaikuError {
  return new HaikuError("config", message, {
    hint: 'Give --url, or put "url: http://localhost:3000" in the frontmatter or in haiku.config.yaml.',
  });
}

/** The address of a page that the config names. "The Sign-in page" finds `sign in`. */
export function findPage(name: string, pages: Record<string, string>): string | undefined {
  return Object.entries(pages).find(([known]) => foldPageName(known) === foldPageName(name))?.[1];
}

export function isHome(name: string): boolean {
  return /^(?:home|homepage|start|landing|index|root|main|front)$/.test(foldPageName(name));
}

export function foldPageName(name: string): string {
  const bare = name.toLowerCase().replace(/^the\s+|\s+(?:page|screen|view)$/g, "");
  return bare.replace(/[^\p{L}\p{N}]/gu, "");
}

/** A query or a fragment counts only if `expected` has one; a final slash never does. */
export function isSameAddress(actual: string, expected: string): boolean {
  if (!URL.canParse(actual) || !URL.canParse(expected)) return false;
  const [have, want] = [new URL(actual), new URL(expected)];
  const trim = (text: string): string => decodeAddress(text).replace(/^#$|\/+$/, "");
  // In an app that routes by fragment, the fragment is the page.
  const routed = want.hash !== "" || /^#!?\/./.test(have.hash);
  return (
    have.protocol === want.protocol &&
    have.host === want.host &&
    trim(have.pathname) === trim(want.pathname) &&
    (want.search === "" || `${have.searchParams}` === `${want.searchParams}`) &&
    (!routed || trim(trim(have.hash)) === trim(trim(want.hash)))
  );
}

export function decodeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
