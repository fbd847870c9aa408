/** Which ids, classes and addresses will be the same at the next run. */

const GENERATED = [
  // The prefixes of UI libraries and of CSS-in-JS.
  /^(?:radix|rc[-_]|headlessui|downshift|mui-|react-(?:aria|select)|mantine-|ember\d|ext-|yui_|ui-id|gwt-uid|j_idt?|cdk-|mat-[a-z-]+\d|el-id|css-|sc-|jsx-|svelte-|ng-|base-ui|reka-|v-)/i,
  // React's `useId`, in its three spellings.
  /[:«»]|(?:^|[-_])_?r_[0-9a-z]+_/i,
  // A counter or a record's number. One digit glued to a word, as in `password1`, is a name.
  /\d{2}|(?:^|[-_.[])\d/,
  // A hash.
  /\d[a-z]+\d|\d[a-z]{2}|__(?=[\w-]{5}$).*[A-Z\d]|(?:[a-z][A-Z]{1,2}){3}|^[a-f\d]{8}/,
];

export function isStableIdentifier(identifier: string): boolean {
  return identifier.length <= 60 && !GENERATED.some((pattern) => pattern.test(identifier));
}

/** A link's path and route, without host and query; nothing if it has a record's number or leads nowhere. */
export function stablePath(href: string | undefined): string | undefined {
  if (!href || /^(?!https?:)[a-z][a-z\d+.-]*:/i.test(href)) return undefined;
  const path = href.replace(/^(?:https?:)?\/\/[^/?#]*/i, "").replace(/[?;][^#]*/, "");
  return /^(?:#!?)?$|\d|[^/]{40}/.test(path) ? undefined : path;
}
