import { send } from "./channel.js";

/** The browser shows each dialog as usual, and the user's answer is reported as the page gets it. */
export function watchDialogs(): void {
  const { alert, confirm, prompt } = window;
  window.alert = (...args: [unknown?]): void => {
    alert.apply(window, args);
    send({ kind: "dialog", text: String(args[0] ?? ""), accepted: true });
  };
  window.confirm = (...args): boolean => {
    const accepted = confirm.apply(window, args);
    send({ kind: "dialog", text: String(args[0] ?? ""), accepted });
    return accepted;
  };
  window.prompt = (...args): string | null => {
    const value = prompt.apply(window, args);
    send({ kind: "dialog", text: String(args[0] ?? ""), accepted: value !== null, value: value ?? undefined });
    return value;
  };
}
