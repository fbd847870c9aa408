/**
 * Text in a step is a template. `$NAME` and `${any name}` are references, `$5` is text, and `$$NAME` is the text
 * `$NAME`. Artifacts hold templates, so a variable's value is never stored.
 */
const REFERENCE = /\$\$(?=\$*[A-Za-z_{])|\$\{([^{}\n]+)\}|\$([A-Za-z_][A-Za-z0-9_]*)/g;

export function referencesIn(template: string): string[] {
  if (!template.includes("$")) return [];
  return [...template.matchAll(REFERENCE)].flatMap((match) => match[1] ?? match[2] ?? []);
}

export function fillTemplate(template: string, lookUp: (name: string) => string): string {
  return template.replace(REFERENCE, (_match, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    return name === undefined ? "$" : lookUp(name);
  });
}

/** The template that stands for exactly `text`. */
export function escapeTemplate(text: string): string {
  return text.replace(/\$(?=\$*[A-Za-z_{])/g, "$$$$");
}
