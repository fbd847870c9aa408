import { type PageMessage, TOOLBAR_BINDING } from "../messages.js";

export function post(message: PageMessage): void {
  const binding = Reflect.get(window, TOOLBAR_BINDING) as ((json: string) => Promise<void>) | undefined;
  binding?.(JSON.stringify(message)).catch(() => undefined);
}
