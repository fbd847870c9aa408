import type { Recording, RecordOptions, Subject } from "../../recording/recorder.js";
import type { Session } from "../../runner/context.js";

/** Only the recorder that the subject needs is loaded. */
export async function record(subject: Subject, options: RecordOptions, session: Session): Promise<Recording> {
  switch (subject.kind) {
    case "web":
      return (await import("../../recording/web/record.js")).recordWeb(subject, options, session);
    case "ios":
      return (await import("../../recording/ios/record.js")).recordIos(subject, options, session);
    case "command":
      return (await import("../../recording/backend/record.js")).recordCommand(subject, options, session);
  }
}
