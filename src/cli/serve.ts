import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

const LOOPBACK = "127.0.0.1";

const PORT_FAULTS: Record<string, string> = {
  EADDRINUSE: "is taken by another program",
  EACCES: "needs rights that this user does not have",
};

/** Serves the built app to this computer only, and returns its address. */
export async function serve(folder: string, port: number): Promise<string> {
  if (!existsSync(join(folder, "index.html")))
    throw new Error("The app has not been built. Run npm run build first.");
  // `dev` looks at the disk and has browsers check back on each request, so a rebuild or an upgrade shows at once.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const fault = PORT_FAULTS[(error as NodeJS.ErrnoException).code ?? ""];
    throw fault
      ? new Error(`Port ${port} ${fault}. Choose another with --port, or any free one with --port 0.`)
      : error;
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
