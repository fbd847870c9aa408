import type { TargetDescriptor } from "../../engine/run/descriptor.js";

export const web: TargetDescriptor = {
  name: "web",
  specSuffix: ".web.haiku",
  artifact: { pattern: /\.(?:web|feature)\.sim$/, nameFor: (stem) => `${stem}.web.sim`, comment: "#" },
  starter: {
    path: "specs/home.web.haiku",
    text: `# The home page loads
Go to /.
Verify there are no JavaScript errors.
Verify there are no failed requests.

// Go on with what a person would do and see, such as:
//   Type $EMAIL into the email field. Click "Sign in".
//   Verify "Welcome back" appears.
`,
  },
  load: async () => (await import("./target.js")).webTarget,
};
