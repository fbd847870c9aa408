/** The fixed names by which the parts of a recording find each other. */
export const FILES = {
  trace: "trace.zip",
  har: "recording.har",
  userEvents: "user-events.json",
  extensionNetwork: "extension-network.json",
  systemScreenshots: "system-screenshots",
  cast: "recording.cast",
  audio: "voice-over.wav",
  compressedAudio: "voice-over.mp3",
  audioMeta: "voice-over-meta.json",
  narration: "narration.json",
} as const;
