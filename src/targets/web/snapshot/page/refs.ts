/** Tells this document's refs from those of other frames, and of the document that was here before. */
export const DOCUMENT_ID = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

const serials = new WeakMap<Element, number>();
const elements: WeakRef<Element>[] = [];

export function serialOf(element: Element): number {
  let serial = serials.get(element);
  if (serial === undefined) {
    serial = elements.push(new WeakRef(element)) - 1;
    serials.set(element, serial);
  }
  return serial;
}

export function refOf(element: Element): string {
  return `${DOCUMENT_ID}.${serialOf(element)}`;
}

export function elementAt(ref: string): Element | undefined {
  const [owner, serial] = ref.split(".");
  const element = owner === DOCUMENT_ID ? elements[Number(serial)]?.deref() : undefined;
  return element?.isConnected ? element : undefined;
}
