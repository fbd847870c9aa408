// Every Node process under the recorded command loads this first.
const { isMainThread, parentPort } = require("node:worker_threads");

const isLoaderThread = !isMainThread && !parentPort;
const isPackageManager = /\/(?:npm|npx|pnpm|yarn)(?:-cli)?(?:\.c?js)?$/.test(process.argv[1] ?? "");

if (process.env.HAIKU_RECORD_DIR && !isLoaderThread && !isPackageManager) require("./loaders.cjs").install();
