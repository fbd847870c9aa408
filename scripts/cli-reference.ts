/** The generated parts of `docs/cli.md`, from the commands' own definitions. */
import type { Argv, Options } from "yargs";
import type { Command } from "../cli/command.js";
import { COMMANDS } from "../cli/commands.js";
import { COMPLETION } from "../cli/completion.js";

const REGIONS: Record<string, () => string> = { commands: renderCommands, flags: renderFlags };

/** Replaces what is between `<!-- generated: NAME -->` and `<!-- end generated -->`, for each region. */
export function fillRegions(page: string): string {
  return Object.entries(REGIONS).reduce((text, [name, render]) => {
    const region = new RegExp(`(<!-- generated: ${name} -->\\n).*?(<!-- end generated -->)`, "s");
    if (!region.test(text))
      throw new Error(`The page lacks <!-- generated: ${name} --> or its <!-- end generated -->.`);
    return text.replace(region, (_all, start, end) => `${start}\n${render()}\n\n${end}`);
  }, page);
}

function renderCommands(): string {
  const rows = COMMANDS.map(({ usage, aliases = [], summary }) => [
    `[\`${usage}\`](#haiku-${nameOf(usage)})`,
    [escapeMarkup(summary), ...aliases.map((alias) => `Also \`${alias}\``)].join(". "),
  ]);
  return renderTable(["Command", "Job"], [...rows, [`\`${COMPLETION.usage}\``, COMPLETION.summary]]);
}

function renderFlags(): string {
  const sections = COMMANDS.map((command) => {
    const name = nameOf(command.usage);
    const heading = `### haiku ${name}\n\n\`haiku ${command.usage}\`: ${escapeMarkup(command.summary)}.`;
    const rows = listArguments(command);
    if (name === "compile") return `${heading} ${describeAsRecite(rows)}`;
    return rows.length > 0 ? `${heading}\n\n${renderArguments(rows)}` : heading;
  });
  return sections.join("\n\n");
}

/** `compile` has nearly all of `recite`'s flags, so only the differences are listed. */
function describeAsRecite(rows: readonly string[][]): string {
  const ofRecite = COMMANDS.filter(({ usage }) => nameOf(usage) === "recite").flatMap(listArguments);
  const lacking = ofRecite.map(([name]) => name).filter((name) => !rows.some(([own]) => own === name));
  const different = rows.filter((row) => !ofRecite.some((other) => other.join() === row.join()));
  const except = lacking.length > 0 ? `, except ${lacking.join(", ")}` : "";
  return `It takes the flags of [\`recite\`](#haiku-recite)${except}.\n\n${renderArguments(different)}`;
}

function renderArguments(rows: readonly string[][]): string {
  return renderTable(["Argument", "Takes", "Meaning"], rows);
}

/** yargs has no public way to list a command's flags, so it declares them to a stand-in with the methods in use. */
function listArguments(command: Command): string[][] {
  const rows: string[][] = [];
  const recorder = {
    parserConfiguration: () => recorder,
    conflicts: () => recorder,
    positional(name: string, options: Options) {
      rows.push(describeArgument([name], options));
      return recorder;
    },
    option: (name: string, options: Options) => recorder.options({ [name]: options }),
    options(flags: Record<string, Options>) {
      for (const [name, options] of Object.entries(flags)) {
        const spellings = [name, options.alias ?? []]
          .flat()
          .map((word) => (word.length > 1 ? `--${word}` : `-${word}`));
        if (!options.hidden) rows.push(describeArgument(spellings, options));
      }
      return recorder;
    },
  };
  command.flags(recorder as unknown as Argv);
  return rows;
}

function describeArgument(spellings: readonly string[], options: Options): string[] {
  const defaultValue = options.default === undefined ? "" : ` [${options.default}]`;
  const meaning = escapeMarkup((options.describe ?? "") + defaultValue);
  return [spellings.map((word) => `\`${word}\``).join(", "), describeValue(options), meaning];
}

function describeValue({ choices, type, array }: Options): string {
  if (choices) return choices.map((choice) => `\`${choice}\``).join(", ");
  if (type === "boolean") return "";
  return array ? "values" : "a value";
}

function renderTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

function escapeMarkup(text: string): string {
  return text.replace(/[|<*$]/g, "\\$&");
}

function nameOf(usage: string): string {
  return usage.replace(/ .*/, "");
}
