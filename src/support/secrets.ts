/** The one module that knows what a secret is, and how to keep it out of what Haiku writes. */
export { isCredentialName, isSecretName, mayNameSecret, mentionsSecret } from "./secrets/names.js";
export { findCredentials, MARK } from "./secrets/patterns.js";
export { REDACTED, Redactor } from "./secrets/redactor.js";
export { Scrubber } from "./secrets/scrubber.js";
export { SecretVariables, secretNameFor } from "./secrets/variables.js";
