/** Putting files into file fields. */

import { DETERMINERS } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import type { Span } from "../../../english/tokens.js";
import type { Step } from "../../../steps/steps.js";
import { readTarget } from "../nouns/target.js";
import { only, readEach, splitList } from "../syntax/span.js";
import type { ActionParser, Verb } from "./action.js";

const FILE_LEADS = words("the/a/an? file/files/image/photo/document/picture/attachment named/called/at?");
const UPLOAD_TO = words("to/into/in/on/for/as/using/via/through/with");
const readUpload: ActionParser = (object) => {
  const files = readFiles(object);
  if (files) return [{ kind: "upload", files }];
  return UPLOAD_TO.find(object, (left, right) => {
    const [named, target] = [readFiles(left), readTarget(right)];
    return named && target && [{ kind: "upload", target, files: named } satisfies Step];
  });
};

export const UPLOAD_VERBS: Verb[] = [
  ["upload/attach | select/choose/pick the/a? file/files", readUpload, 'Upload "cover.png" to the "Cover" field.'],
];

function readFiles(span: Span): string[] | undefined {
  return readEach(splitList(FILE_LEADS.after(span) ?? DETERMINERS.skip(span)), (item) => {
    const token = only(FILE_LEADS.trim(item));
    return token?.type === "quoted" || /\.\w+$|^\$/.test(token?.word ?? "") ? token?.text : undefined;
  });
}
