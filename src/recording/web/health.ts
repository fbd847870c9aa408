import type { Step } from "../../steps/steps.js";

export const HEALTH_CHECK: Step = {
  kind: "expect",
  condition: { is: "healthy", concerns: ["js", "console", "alerts", "requests"] },
};
