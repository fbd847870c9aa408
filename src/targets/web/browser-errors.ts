/** Playwright and the browsers report failures only as text. This file turns that text into facts. */
import { messageOf } from "../../support/errors.js";

/** `not-a-page`: the app answered with a download, a redirect by script or no content. */
type NavigationFailure = "not-a-page" | "http-error" | "unreachable" | "other";

export function classifyNavigationFailure(error: unknown): NavigationFailure {
  const message = messageOf(error);
  if (/Download is starting|interrupted by another navigation|ERR_ABORTED/.test(message)) return "not-a-page";
  if (message.includes("ERR_HTTP_RESPONSE_CODE_FAILURE")) return "http-error";
  return /CONNECTION_REFUSED|NAME_NOT|ERR_CERT|SSL/.test(navigationReasonOf(error)) ? "unreachable" : "other";
}

/** The browser's own code, such as `net::ERR_CONNECTION_REFUSED`, or else the error's first line. */
export function navigationReasonOf(error: unknown): string {
  return /(?:net::|NS_)\w+/.exec(messageOf(error))?.[0] ?? summaryOf(error);
}

/** The error without the call log that Playwright appends. */
export function summaryOf(error: unknown): string {
  return messageOf(error).split("\n")[0] ?? "";
}

export function isPageGone(error: unknown): boolean {
  return /has been closed|crashed/.test(messageOf(error));
}

export function isDisplayMissing(error: unknown): boolean {
  return /XServer|X server|\$DISPLAY/.test(messageOf(error));
}

export function unknownKeyOf(error: unknown): string | undefined {
  return /Unknown key: (.*)/.exec(messageOf(error))?.[1];
}
