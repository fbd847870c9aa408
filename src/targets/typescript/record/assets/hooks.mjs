// The hooks for ES modules, on a Node that runs them in a thread of their own.
import { pathOf } from "./places.cjs";
import { rewriteLoaded } from "./sources.cjs";

let entry;

export function initialize(data) {
  entry = data.entry;
}

export async function load(url, context, next) {
  return rewriteLoaded(await next(url, context), pathOf(url), entry);
}
