import { messageOf } from "./errors.js";

const AsyncFunction = (async (): Promise<void> => {}).constructor;

/** What is wrong with the body of an async function. It is only parsed, never run. */
export function findSyntaxFault(body: string, ...parameters: string[]): string | undefined {
  try {
    AsyncFunction(...parameters, body);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
