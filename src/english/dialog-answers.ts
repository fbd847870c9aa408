/** The labels of the buttons that answer a dialog. An entry that ends in "…" may be followed by other words. */
const LABELS = {
  accept: "ok; okay; allow; agree; continue; proceed; yes…; confirm…; accept…",
  dismiss: "cancel; close; dismiss; ×; ✕; x; no…; don't…",
  iosAccept: "ok; yes; allow; confirm; continue; accept",
  iosGrant: "allow while using app; allow full access",
  iosDismiss:
    "cancel; no; no thanks; no, thanks; not now; later; close; dismiss; deny; decline; don't…; ask app not to track",
};

export function isAnswer(label: string, kind: keyof typeof LABELS): boolean {
  const text = label.toLowerCase().replaceAll("’", "'");
  const firstWord = /^(?:don't|\w*)/.exec(text)?.[0];
  return LABELS[kind].split("; ").some((entry) => entry === text || entry === `${firstWord}…`);
}
