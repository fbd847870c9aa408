import { isAnswer } from "../../english/dialog-answers.js";

/** The button that accepts or dismisses an alert, when its label or its place leaves no doubt. */
export function chooseAlertButton(buttons: readonly string[], action: "accept" | "dismiss"): string | undefined {
  if (buttons.length === 1) return buttons[0];
  const declining = buttons.filter((label) => isAnswer(label, "iosDismiss"));
  const others = buttons.filter((label) => !isAnswer(label, "iosDismiss"));
  const agreeing = (["iosAccept", "iosGrant"] as const).flatMap((kind) =>
    others.filter((label) => isAnswer(label, kind)),
  );
  // Of two buttons side by side, iOS puts the one that cancels first.
  const [first, second] = buttons.length === 2 ? buttons : [];
  if (action === "accept") return others.length === 1 ? others[0] : (agreeing[0] ?? (others[1] && second));
  return declining.find((label) => /^cancel$/i.test(label)) ?? declining[0] ?? (agreeing[0] === first ? second : first);
}
