/** The steps that fill in an ordinary sign-in form. */

import { describe } from "../../locate/describe.js";
import { isTextField } from "../../scene/kinds.js";
import type { UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Step } from "../../steps/steps.js";
import { mapTemplates } from "../../steps/walk.js";
import { escapeTemplate } from "../../support/template.js";

const MAKES_ACCOUNT = /\b(?:sign ?up|regist\w+|create|join)\b/i;

/** Nothing unless the page has one password field, after a field for a name. */
export function signInSteps(tree: UiTree): Step[] | undefined {
  const index = indexOf(tree);
  const fields = index.elements.filter((node) => node.visible && (isTextField(node) || node.type === "password"));
  const [password, ...others] = fields.filter(({ type }) => type === "password");
  const name = password && fields[fields.indexOf(password) - 1];
  if (!password || !name || others.length > 0) return undefined;
  const after = index.elements
    .slice(index.elements.indexOf(password))
    .filter(({ visible, role }) => visible && role === "button");
  const button =
    after.find(({ name = "" }) => /^(?:log|sign) ?(?:in|on)$/i.test(name)) ??
    after.find(({ type }) => type === "submit");
  if (MAKES_ACCOUNT.test(button?.name ?? "")) return undefined;
  const queries = [describe(name, tree, "fill"), describe(password, tree, "fill"), button && describe(button, tree)];
  const [who, secret, submit] = queries.map((query) => mapTemplates(query, escapeTemplate));
  if (!who || !secret) return undefined;
  return [
    { kind: "fill", target: who, value: "$EMAIL" },
    { kind: "fill", target: secret, value: "$PASSWORD" },
    submit ? { kind: "click", target: submit } : { kind: "press", key: "Enter" },
    { kind: "expect", condition: { is: "visible", target: secret }, negated: true },
  ];
}
