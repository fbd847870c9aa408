import { systemCode } from "../src/support/errors.js";

/** A reader that leaves early, as `head` does, changes no verdict. A result that could not be saved is an error. */
export function guardOutput(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error) => {
    if (systemCode(error) === "EPIPE") return;
    console.error(`Cannot write the result: ${error.message}`);
    process.once("exit", () => {
      process.exitCode = 2;
    });
  });
}
