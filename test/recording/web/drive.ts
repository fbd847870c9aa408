import { execa } from "execa";
import { chromium, type Page } from "playwright-core";
import { onTestFinished, vi } from "vitest";
import { freePort } from "../../helpers/free-port.js";
import { type createProject, haikuBin } from "../../helpers/run-haiku.js";

/** Starts a command that records, and attaches to its browser to send it real mouse and keyboard input. */
export async function startRecording(project: ReturnType<typeof createProject>, args: string[], env = {}) {
  const port = await freePort();
  const haiku = execa(process.execPath, [haikuBin, ...args, "--headless", "--debug-port", String(port)], {
    cwd: project.dir,
    env: { NO_COLOR: "1", ...env },
    reject: false,
  });
  onTestFinished(() => void haiku.kill());
  let [said, heard] = ["", 0];
  haiku.stderr.on("data", (data) => {
    said += data;
  });
  /** Waits for text that comes after what was last waited for. */
  const hear = (text: string) =>
    vi.waitFor(
      () => {
        const at = said.indexOf(text, heard);
        if (at < 0) throw new Error(`No "${text}" in:\n${said}`);
        heard = at + text.length;
      },
      { timeout: 40_000 },
    );
  await hear("end the session");
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  const page = browser.contexts().flatMap((context) => context.pages())[0] as Page;
  page.setDefaultTimeout(20_000);
  const key = async (line: string, answer?: string) => {
    haiku.stdin.write(`${line}\n`);
    if (answer) await hear(answer);
  };
  const end = async () => {
    await key("q");
    return haiku;
  };
  return { haiku, browser, page, hear, key, end };
}

/** The toolbar's shadow root is closed, so its buttons are found through DevTools. */
export async function pressToolbar(page: Page, label: string): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  const { x, y } = await vi.waitFor(
    async () => {
      const { root } = await devtools.send("DOM.getDocument", { depth: -1, pierce: true });
      type Node = typeof root;
      const all = (node: Node): Node[] => [
        node,
        ...[...(node.children ?? []), ...(node.shadowRoots ?? [])].flatMap(all),
      ];
      const toolbar = all(root).filter(({ localName }) => localName === "haiku-toolbar");
      const button = toolbar.flatMap(all).find(({ children }) => children?.[0]?.nodeValue === label);
      const { model } = await devtools.send("DOM.getBoxModel", { nodeId: button?.nodeId });
      return { x: (model.content[0] ?? 0) + 2, y: (model.content[1] ?? 0) + 2 };
    },
    { timeout: 20_000 },
  );
  await page.mouse.click(x, y);
  await devtools.detach();
}

export async function typeInto(page: Page, selector: string, text: string): Promise<void> {
  await page.click(selector);
  await page.keyboard.type(text);
}

export function bodyOf(spec: string): string {
  return spec.slice(spec.indexOf("\n# ") + 1);
}
