/** A view hierarchy, and how WebDriverAgent would write it and picture it. */
import { deflateSync, gzipSync } from "node:zlib";

export type Rect = [x: number, y: number, width: number, height: number];

export interface View {
  type: string;
  rect: Rect;
  id?: string;
  label?: string;
  value?: string;
  placeholder?: string;
  hidden?: boolean;
  disabled?: boolean;
  /** The key of its content in the app's `values`. */
  field?: string;
  options?: string[];
  on?: Partial<Record<"tap" | "doubleTap" | "hold" | "swipeLeft" | "submit", () => void>>;
  children?: View[];
}

export const [WIDTH, HEIGHT, SCALE] = [390, 844, 2];

export const walk = (view: View): View[] => [view, ...(view.children ?? []).flatMap(walk)];

export const contains = ([x, y, width, height]: Rect, px: number, py: number) =>
  px >= x && px < x + width && py >= y && py < y + height;

export function toXml(view: View, extra: Record<string, string> = {}): string {
  const [x, y, width, height] = view.rect;
  const tag = `XCUIElementType${view.type}`;
  const { label, value, placeholder: placeholderValue } = view;
  const flags = { enabled: !view.disabled, visible: !view.hidden, accessible: label !== undefined };
  const all = {
    type: tag,
    value,
    name: view.id ?? label,
    label,
    ...flags,
    x,
    y,
    width,
    height,
    placeholderValue,
    ...extra,
  };
  const attributes = Object.entries(all)
    .filter(([, text]) => text !== undefined)
    .map(([key, text]) => ` ${key}="${String(text).replace(/[&<>"\n]/g, (char) => `&#${char.charCodeAt(0)};`)}"`);
  return `<${tag}${attributes.join("")}>${(view.children ?? []).map((child) => toXml(child)).join("\n")}</${tag}>`;
}

const FILLS: Record<string, number> = {
  Application: 0xf2f2f7,
  NavigationBar: 0xf9f9fb,
  TabBar: 0xf9f9fb,
  Cell: 0xffffff,
  TextField: 0xffffff,
  SecureTextField: 0xffffff,
  SearchField: 0xe3e3e8,
  Button: 0xdcebff,
  Switch: 0x34c759,
  Keyboard: 0xd1d4da,
  Key: 0xffffff,
  Alert: 0xe5e5ea,
  Sheet: 0xe5e5ea,
};

/** A wireframe, in pixels rather than points, with a block for each letter. */
export function toPng(root: View): Buffer {
  const stride = 1 + WIDTH * SCALE * 3;
  const rows = Buffer.alloc(stride * HEIGHT * SCALE);
  const paint = ([x, y, width, height]: Rect, colour: number) => {
    const clamp = (value: number, most: number) => Math.max(0, Math.min(most, Math.round(value))) * SCALE;
    const rgb = Buffer.from([colour >> 16, (colour >> 8) & 255, colour & 255]);
    const [left, right] = [1 + clamp(x, WIDTH) * 3, 1 + clamp(x + width, WIDTH) * 3];
    for (let row = clamp(y, HEIGHT); row < clamp(y + height - 1, HEIGHT) && left < right; row++) {
      rows.fill(rgb, row * stride + left, row * stride + right);
    }
  };
  for (const { type, rect, hidden, label, value, children } of walk(root)) {
    if (hidden) continue;
    if (FILLS[type]) paint(rect, FILLS[type]);
    const letters = children?.length || type === "Switch" ? [] : [...(value ?? label ?? "")];
    for (const [index, letter] of letters.entries()) {
      if (letter !== " ") paint([rect[0] + 10 + index * 7, rect[1] + rect[3] / 2 - 5, 5, 10], 0x555560);
    }
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(WIDTH * SCALE, 0);
  header.writeUInt32BE(HEIGHT * SCALE, 4);
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows, { level: 1 })),
    chunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]);
}

function chunk(name: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  const framed = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length, 0);
  // A gzip stream ends with the CRC-32 of its content, and then its length.
  const gzip = gzipSync(body, { level: 0 });
  framed.writeUInt32BE(gzip.readUInt32LE(gzip.length - 8), framed.length - 4);
  return framed;
}
