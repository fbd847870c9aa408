import { type AddressInfo, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { Mirror } from "../../../src/recording/ios/mirror.js";

test("frames are cut from the stream by length, and screenshots stand in once it stops", async () => {
  const part = (jpeg: string) =>
    `--BoundaryString\r\nContent-type: image/jpeg\r\nContent-Length: ${jpeg.length}\r\n\r\n${jpeg}\r\n\r\n`;
  const frames = part("one") + part("two\r\n\r\n--BoundaryString");
  let timer: NodeJS.Timeout | undefined;
  const server = createServer((socket) => {
    socket.on("error", () => {}).resume();
    socket.write(
      `HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace; boundary=--BoundaryString\r\n\r\n${frames.slice(0, -9)}`,
    );
    timer = setInterval(() => socket.write(frames.slice(-9) + part("two\r\n\r\n--BoundaryString").slice(0, -9)), 20);
  });
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const mirror = new Mirror(async () => Buffer.from("screenshot"), (server.address() as AddressInfo).port);
  onTestFinished(() => {
    mirror.close();
    server.close();
  });
  const shown = async () => (await mirror.frame()).bytes.toString();
  await expect.poll(shown, { timeout: 30_000 }).toBe("two\r\n\r\n--BoundaryString");
  clearInterval(timer);
  await expect.poll(shown, { timeout: 30_000 }).toBe("screenshot");
});
