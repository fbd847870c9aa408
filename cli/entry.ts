/** The bundle's one entry. Each half loads on demand, so the CLI never pays for the Action's libraries. */
export async function runCli(): Promise<void> {
  await (await import("./main.js")).main(process.argv.slice(2));
}

export async function runAction(): Promise<void> {
  await (await import("../src/action/main.js")).main();
}
