// Starts this checkout's server with accounts on, so that it has every route, and saves its OpenAPI document.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const repository = join(import.meta.dirname, "../..");

const probe = createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const url = `http://127.0.0.1:${probe.address().port}`;
await once(probe.close(), "close");

const data = await mkdtemp(join(tmpdir(), "mocapweb-openapi-"));
const server = spawn(join(repository, "mocapweb"), ["serve", "--urls", url, "--data", data, "--accounts"], {
  stdio: ["ignore", "ignore", "inherit"],
});
const exited = once(server, "exit");
try {
  let answer;
  while (!(answer = await fetch(`${url}/openapi/v1.json`).catch(() => undefined))) {
    if (server.exitCode !== null || server.signalCode !== null) throw new Error("The server stopped while starting.");
    await sleep(200);
  }
  if (!answer.ok) throw new Error(`The server answered with error ${answer.status}.`);
  const document = await answer.json();
  // It is only the address of this run.
  delete document.servers;
  await writeFile(join(repository, "docs/openapi.json"), `${JSON.stringify(document, null, 2)}\n`);
} finally {
  server.kill();
  await exited;
  await rm(data, { recursive: true });
}
