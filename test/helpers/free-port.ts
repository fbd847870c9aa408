import { type AddressInfo, createServer } from "node:net";

/** A loopback port that nothing listened on a moment ago. */
export async function freePort() {
  const server = createServer();
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const { port } = server.address() as AddressInfo;
  await new Promise((done) => server.close(done));
  return port;
}
