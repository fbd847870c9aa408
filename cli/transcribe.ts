import { resolve } from "node:path";
import { KEYTERM_FLAG } from "./capture-flags.js";
import { defineCommand } from "./command.js";

export const transcribeCommand = defineCommand({
  usage: "transcribe <audio>",
  summary: "Write narration.json from a recording's audio",
  flags: (cli) =>
    cli
      .positional("audio", { type: "string", demandOption: true, describe: "A sound file, or a recording's folder" })
      .options({
        output: {
          alias: "o",
          type: "string",
          requiresArg: true,
          describe: "A folder or .json file [beside the audio]",
        },
        backend: { choices: ["whisper", "deepgram"], describe: "deepgram sends the audio to Deepgram [whisper]" },
        language: { type: "string", requiresArg: true, describe: "The spoken language, such as de" },
        ...KEYTERM_FLAG,
      }),
  async run({ audio, output, backend, language, keyterm }) {
    const [{ transcribe, splitKeyterms }, { readNarrationSettings }, { displayPath }, { withSession }] =
      await Promise.all([
        import("../src/recording/capture/narration/transcribe.js"),
        import("../src/recording/capture/narration/settings.js"),
        import("../src/support/files.js"),
        import("./session.js"),
      ]);
    const settings = readNarrationSettings(process.env, process.cwd(), backend);
    const request = { audio: resolve(audio), output, language, keyterms: splitKeyterms(keyterm) };
    const { path, narration } = await withSession({ command: "transcribe", trace: false }, (session) =>
      transcribe({ ...request, ...session }, settings),
    );
    if (narration.transcript === "") console.error("Warning: no speech was heard.");
    console.log(displayPath(path));
    return 0;
  },
});
