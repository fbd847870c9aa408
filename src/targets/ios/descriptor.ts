import type { TargetDescriptor } from "../../engine/run/descriptor.js";

export const ios: TargetDescriptor = {
  name: "ios",
  specSuffix: ".ios.haiku",
  artifact: { pattern: /\.ios\.sim$/, nameFor: (stem) => `${stem}.ios.sim`, comment: "#" },
  starter: {
    path: "specs/launch.ios.haiku",
    text: `# The app opens
Verify "Error" is not visible.

// Replace that with what a person would do and see, such as:
//   Tap "Sign in".
//   Verify "Welcome back" appears.
`,
  },
  load: async () => (await import("./target.js")).iosTarget,
};
