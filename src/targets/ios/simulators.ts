import * as z from "zod/mini";
import { HaikuError } from "../../support/errors.js";
import { nearest } from "../../support/nearest.js";
import { type Host, MINUTE_MS, runTool, toolFailure } from "./xcode.js";

export interface Simulator {
  udid: string;
  name: string;
  /** Of iOS, such as 18.2. */
  version: string;
  booted: boolean;
}

const deviceSchema = z.object({
  udid: z.string(),
  name: z.string(),
  state: z.string(),
  isAvailable: z.optional(z.boolean()),
});
const listingSchema = z.object({ devices: z.record(z.string(), z.array(deviceSchema)) });

/** The simulator that `wanted` names, or else the booted one, or else an iPhone. */
export async function findSimulator(wanted: string | undefined, host: Host): Promise<Simulator> {
  const simulators = await listSimulators(host);
  // Only a tie-break, so it may fail.
  const sdk = await runTool(["xcrun", "--sdk", "iphonesimulator", "--show-sdk-version"], host).catch(() => undefined);
  return chooseSimulator(simulators, wanted, sdk?.ok ? sdk.stdout.trim() : undefined);
}

/** The usable iOS simulators in the output of `simctl list devices -j`. */
export function parseSimulators(json: string): Simulator[] {
  let devices: z.output<typeof listingSchema>["devices"];
  try {
    ({ devices } = listingSchema.parse(JSON.parse(json.slice(json.indexOf("{")))));
  } catch {
    throw toolFailure("simctl's list of simulators cannot be read.", json);
  }
  return Object.entries(devices).flatMap(([runtime, list]) => {
    const version = /\biOS[- ](\d+)[-.](\d+)/.exec(runtime)?.slice(1).join(".");
    if (!version) return [];
    return list
      .filter(({ isAvailable }) => isAvailable !== false)
      .map(({ udid, name, state }) => ({ udid, name, version, booted: state === "Booted" }));
  });
}

/** A name is shared by several runtimes: a booted one comes first, then the SDK's own, then the newest. */
export function chooseSimulator(simulators: readonly Simulator[], wanted?: string, sdk?: string): Simulator {
  const isSdk = ({ version }: Simulator): number => Number(`${sdk}.`.startsWith(`${version}.`));
  const ranked = simulators.toSorted(
    (a, b) =>
      Number(b.booted) - Number(a.booted) ||
      isSdk(b) - isSdk(a) ||
      b.version.localeCompare(a.version, "en", { numeric: true }),
  );
  const [best] = ranked;
  if (!best) {
    throw new HaikuError("toolchain", "Xcode has no iOS simulator.", {
      hint: 'Install one with "xcodebuild -downloadPlatform iOS".',
    });
  }
  if (!wanted || wanted === "booted") {
    const booted = ranked.filter((simulator) => simulator.booted);
    if (booted.length <= 1) return booted[0] ?? ranked.find(({ name }) => name.startsWith("iPhone")) ?? best;
    throw new HaikuError("usage", `Several simulators are booted: ${booted.map(describeSimulator).join(", ")}.`, {
      hint: 'Name one with --device, or with "device:" in the frontmatter.',
    });
  }
  const key = wanted.toLowerCase().replace(/\s+/g, " ").trim();
  const found = ranked.find((simulator) => namesOf(simulator).some((name) => name.toLowerCase() === key));
  if (found) return found;
  const names = [...new Set(ranked.map(({ name }) => name))];
  const guess = nearest(wanted, names);
  throw new HaikuError("usage", `No available iOS simulator is called "${wanted}".`, {
    hint: `${guess ? `Did you mean "${guess}"? ` : ""}There are: ${names.join(", ")}.`,
  });
}

export function describeSimulator({ name, version }: Simulator): string {
  return `${name} (${version})`;
}

export async function bootSimulator(simulator: Simulator, host: Host): Promise<void> {
  if (simulator.booted) return;
  host.log(`Booting ${describeSimulator(simulator)}.`);
  const failure = `${describeSimulator(simulator)} did not boot.`;
  let said = "";
  for (const args of [
    ["boot", simulator.udid],
    ["bootstatus", simulator.udid, "-b"],
  ]) {
    const { ok, output } = await runTool(["xcrun", "simctl", ...args], host, 10 * MINUTE_MS);
    if (!ok && !/current state: Boot(ed|ing)/.test(output)) throw toolFailure(failure, output);
    said = output;
  }
  // bootstatus can succeed without having booted anything.
  const isUp = (await listSimulators(host)).some(({ udid, booted }) => booted && udid === simulator.udid);
  if (!isUp) throw toolFailure(failure, said);
}

async function listSimulators(host: Host): Promise<Simulator[]> {
  const { ok, stdout, output } = await runTool(["xcrun", "simctl", "list", "devices", "-j"], host);
  if (!ok) throw toolFailure("simctl could not list the simulators.", output);
  return parseSimulators(stdout);
}

function namesOf(simulator: Simulator): string[] {
  return [simulator.udid, simulator.name, describeSimulator(simulator), `${simulator.name} (iOS ${simulator.version})`];
}
