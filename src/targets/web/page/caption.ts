let label: HTMLElement | undefined;

/** In a closed shadow root, so that no check can take the caption for the app's own text. */
export function caption(text: string): void {
  if (!label?.isConnected) {
    const host = document.createElement("haiku-caption");
    label = host.attachShadow({ mode: "closed" }).appendChild(document.createElement("div"));
    label.style.cssText = `position: fixed; z-index: 2147483647; left: 50%; bottom: 32px; translate: -50%; max-width: 80%;
      padding: 12px 20px; border-radius: 10px; background: #000d; color: #fff; font: 20px/1.4 system-ui, sans-serif;
      pointer-events: none`;
    document.documentElement.append(host);
  }
  label.textContent = text;
}
