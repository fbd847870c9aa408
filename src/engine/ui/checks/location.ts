/** Checks of which page is open. */
import { matchesPart, matchesText, visibleText } from "../../../locate/text.js";
import { indexOf } from "../../../scene/tree-index.js";
import { decodeAddress, findPage, foldPageName, isHome, isSameAddress, resolveAddress } from "../address.js";
import { baseOf } from "../steps/navigate.js";
import { cannotTell, claimOf, findingOf, type Judge } from "./finding.js";

export const judgeUrl: Judge<"url"> = ({ text, match }, context) => {
  const { url = "" } = context.tree;
  if (text.text.trim() === "") return cannotTell("The address to look for is empty.");
  const local = url.replace(/^\w+:\/\/[^/]*/, "");
  const forms = match === "contains" || match === "endsWith" ? [url] : [url, local];
  const bare = match === "endsWith" ? [url.replace(/\/$/, "")] : [];
  const truth =
    match === "equals"
      ? isSameAddress(url, resolveAddress(text.text, /^[#?]/.test(text.text) ? url : (baseOf(context.scenario) ?? url)))
      : [...forms, ...bare].some((form) => [form, decodeAddress(form)].some((one) => matchesPart(one, text, match)));
  return findingOf(truth, context, { subject: "The address", claim: claimOf(match, text), actual: () => url });
};

export const judgeParameter: Judge<"parameter"> = ({ name, text }, context) => {
  const { url = "about:blank" } = context.tree;
  const { search, hash } = new URL(url);
  const values = [search, hash.replace(/^[^?]*/, "")].flatMap((query) => new URLSearchParams(query).getAll(name));
  const truth = values.some((value) => !text || matchesText(value, text, "equals"));
  const claim = text ? claimOf("equals", text) : "be in the address";
  return findingOf(truth, context, { subject: `The parameter "${name}"`, claim, actual: () => url });
};

export const judgeTitle: Judge<"title"> = ({ text, match }, context) => {
  const { title = "" } = context.tree;
  const words = { subject: "The title", claim: claimOf(match, text), actual: () => title };
  return findingOf(matchesText(title, text, match), context, words);
};

export const judgePage: Judge<"page"> = ({ page }, context) => {
  const { scenario, scope, tree } = context;
  const { url, title = "" } = tree;
  const configured = url && findPage(page, scenario.settings.pages);
  const headings = indexOf(tree).elements.filter(({ role, visible }) => role === "heading" && visible);
  const top = headings.filter(({ tag }) => tag === "h1");
  const names = [title, ...(top.length > 0 ? top : headings.slice(0, 1)).map((node) => node.name ?? visibleText(node))];
  const isAt = (address: string): boolean =>
    !!url && isSameAddress(url, resolveAddress(address, baseOf(scenario) ?? url));
  const route =
    url
      ?.replace(/\?[^#]*/, "")
      .replace(/\/$|\.\w+$/, "")
      .split("/")
      .slice(3)
      .at(-1) ?? "";
  // The whole name or a whole part of it: "Sign in to see your dashboard" is not the dashboard.
  const parts = [...names.flatMap((name) => [name, ...name.split(/\s[-|–—·•»:]\s|:\s/)]), decodeAddress(route)];
  const isNamed = parts.some((part) => foldPageName(part.replace(/^(?:your|my) /i, "")) === foldPageName(page));
  const truth = configured ? isAt(scope.evaluate(configured).text) : isNamed || (isHome(page) && isAt("/"));
  const actual = (): string => [...names.filter(Boolean).map((name) => `"${name}"`), url].filter(Boolean).join(", ");
  return findingOf(truth, context, { subject: `The ${page} page`, claim: "be open", actual });
};
