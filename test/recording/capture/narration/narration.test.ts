import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../../helpers/run-haiku.js";
import { serve } from "../../../helpers/serve.js";

const WHISPER = join(import.meta.dirname, "fixtures/whisper-cli");
const RECORD = ["record-terminal", "--shell", "bash", "-o", "rec", "--narrate"];

async function projectWithSound() {
  const project = createProject({ "ggml-tiny.en.bin": "lmgg" });
  await execa("sox", ["-n", "-r", "44100", "-c", "2", project.path("voice.wav"), "synth", "1", "sine", "440"]);
  const env = {
    HOME: project.dir,
    HAIKU_AUDIO_INPUT: "voice.wav",
    SEKKO_WHISPER_CLI: WHISPER,
    SEKKO_WHISPER_MODEL: "~/ggml-tiny.en.bin",
  };
  return { project, env };
}

async function serveDeepgram() {
  const seen: { url?: string; key?: string; bytes: number }[] = [];
  const state = { status: 200 };
  const words = [{ word: "oats", punctuated_word: "Oats.", start: 0.9, end: 1.3, confidence: 0.98 }];
  const results = {
    channels: [{ alternatives: [{ transcript: "Oats.", words }] }],
    utterances: [{ transcript: "Oats.", start: 0.9, end: 1.3 }],
  };
  const server = await serve({
    "/v1/listen": async (request, response) => {
      seen.push({
        url: request.url,
        key: request.headers.authorization,
        bytes: Buffer.concat(await request.toArray()).length,
      });
      response.writeHead(state.status).end(JSON.stringify(state.status === 200 ? { results } : { err_msg: "No." }));
    },
  });
  onTestFinished(server.close);
  return { seen, state, env: { HAIKU_DEEPGRAM_URL: server.url, DEEPGRAM_API_KEY: "dg-key" } };
}

test("records through SoX and transcribes locally, even with a Deepgram key at hand", async () => {
  const [{ project, env }, deepgram] = await Promise.all([projectWithSound(), serveDeepgram()]);
  const args = [...RECORD, "--keyterm", "Haiku, oats", "--keyterm", "SoX"];
  expect(await project.run(args, { env: { ...env, ...deepgram.env }, input: "echo oats\n" })).toMatchObject({
    exitCode: 0,
  });
  expect((await execa("sox", ["--i", project.path("rec/voice-over.wav")])).stdout).toMatch(
    /Channels +: 1\nSample Rate +: 16000[\s\S]*16000 samples/,
  );
  expect(project.read("whisper-args.json")).toContain('"--prompt","Haiku, oats, SoX"');
  expect(JSON.parse(project.read("rec/narration.json"))).toEqual({
    transcript: "Adding oats.",
    backend: "whisper.cpp",
    audioStartEpoch: JSON.parse(project.read("rec/voice-over-meta.json")).audioStartEpoch,
    words: [
      { text: "Adding", startMs: 0, endMs: 300, confidence: 0.9 },
      { text: "oats.", startMs: 300, endMs: 700, confidence: 0.5 },
    ],
    segments: [{ text: "Adding oats.", startMs: 0, endMs: 700 }],
  });
  expect(deepgram.seen).toEqual([]);
});

test("a failed transcription loses nothing, and Deepgram is used when selected", async () => {
  const [{ project, env }, deepgram] = await Promise.all([projectWithSound(), serveDeepgram()]);
  const recorded = await project.run([...RECORD, "--keyterm", "oats"], {
    env: { ...env, SEKKO_WHISPER_CLI: "false" },
    input: "true\n",
  });
  expect([recorded.exitCode, recorded.stderr]).toEqual([
    0,
    expect.stringContaining("To try again: haiku transcribe rec"),
  ]);
  expect(["recording.cast", "voice-over.wav", "narration.json"].map((name) => project.exists(`rec/${name}`))).toEqual([
    true,
    true,
    false,
  ]);

  project.write({ ".env": "SEKKO_TRANSCRIPTION_MODE=deepgram\n" });
  const transcribe = () =>
    project.run(["transcribe", "rec", "--keyterm", "rye bread", "-o", "elsewhere"], { env: deepgram.env });
  expect(await transcribe()).toMatchObject({ exitCode: 0, stdout: "elsewhere/narration.json" });
  expect(deepgram.seen).toEqual([
    {
      url: expect.stringMatching(/model=nova-3.*keyterm=oats&keyterm=rye\+bread$/),
      key: "Token dg-key",
      bytes: expect.any(Number),
    },
  ]);
  expect(deepgram.seen[0]?.bytes).toBeGreaterThan(1000);
  const narration = project.read("elsewhere/narration.json");
  expect(JSON.parse(narration)).toMatchObject({
    backend: "deepgram",
    audioStartEpoch: expect.any(Number),
    segments: [{ text: "Oats.", startMs: 900, endMs: 1300 }],
  });

  for (const [status, reason] of [
    [401, "does not accept the API key"],
    [413, "the audio is too large"],
  ] as const) {
    deepgram.state.status = status;
    expect(await transcribe()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(reason) });
  }
  expect(project.read("elsewhere/narration.json")).toBe(narration);
});

test("does not begin a narrated session without SoX", async () => {
  const project = createProject();
  const { exitCode, stderr } = await project.run(["record-terminal", "--narrate", "--shell", "/bin/bash"], {
    env: { PATH: project.dir },
  });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("haiku setup sox")]);
});

test("setup fetches the model, and refuses what is not one", async () => {
  const server = await serve({ "/model.bin": (_request, response) => response.end("lmgg model"), "/page": "<html>" });
  onTestFinished(server.close);
  const project = createProject();
  const env = { HAIKU_WHISPER_CLI: WHISPER, HAIKU_WHISPER_MODEL: project.path("m/model.bin") };
  const setUp = (path: string) =>
    project.run(["setup", "whisper"], { env: { ...env, HAIKU_WHISPER_MODEL_URL: server.url + path } });
  expect(await setUp("/page")).toMatchObject({
    exitCode: 2,
    output: expect.stringContaining("is not a whisper.cpp model"),
  });
  expect(await setUp("/model.bin")).toMatchObject({ exitCode: 0 });
  expect(project.read("m/model.bin")).toBe("lmgg model");
});
