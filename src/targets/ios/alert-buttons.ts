const DECLINING =
  /^(cancel|no|no,? thanks|not now|later|close|dismiss|deny|decline|don['’]t .*|ask app not to track)$/i;
const AGREEING = [/^(ok|yes|allow|confirm|continue|accept)$/i, /^allow (while using app|full access)$/i];

/** The button that accepts or dismisses an alert, when its label or its place leaves no doubt. */
export function chooseAlertButton(buttons: readonly string[], action: "accept" | "dismiss"): string | undefined {
  if (buttons.length === 1) return buttons[0];
  const declining = buttons.filter((label) => DECLINING.test(label));
  const others = buttons.filter((label) => !DECLINING.test(label));
  const agreeing = AGREEING.flatMap((pattern) => others.filter((label) => pattern.test(label)));
  // Of two buttons side by side, iOS puts the one that cancels first.
  const [first, second] = buttons.length === 2 ? buttons : [];
  if (action === "accept") return others.length === 1 ? others[0] : (agreeing[0] ?? (others[1] && second));
  return declining.find((label) => /^cancel$/i.test(label)) ?? declining[0] ?? (agreeing[0] === first ? second : first);
}
