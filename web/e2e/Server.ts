import { expect } from "@playwright/test";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { repository } from "./programs";

/** The real service, started by its launcher on a free port. */
export class Server {
  private process?: ChildProcess;
  private printed = "";

  private constructor(
    readonly url: string,
    private readonly dataFolder: string,
    private readonly flags: string[],
  ) {}

  static async create(dataFolder: string, ...flags: string[]) {
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), "close");
    return new Server(`http://127.0.0.1:${port}`, dataFolder, flags);
  }

  async start() {
    const command = ["serve", "--urls", this.url, "--data", this.dataFolder, ...this.flags];
    this.process = spawn(join(repository, "mocapweb"), command, { stdio: ["ignore", "pipe", "inherit"] });
    this.process.stdout?.on("data", (text: Buffer) => (this.printed += text.toString()));
    while (!(await fetch(`${this.url}/healthz`).catch(() => undefined))?.ok) {
      if (!this.isRunning) throw new Error("The server stopped while starting.");
      await sleep(100);
    }
  }

  /** The link that makes the first administrator. */
  async setupLink() {
    const find = () => /http\S+\/join#[\w-]+/.exec(this.printed)?.[0] ?? "";
    await expect.poll(find).not.toBe("");
    return find();
  }

  [Symbol.asyncDispose]() {
    return this.stop();
  }

  async stop() {
    if (!this.isRunning || !this.process?.kill()) return;
    expect(await once(this.process, "exit"), "The server stops cleanly, even with pages open").toEqual([0, null]);
  }

  private get isRunning() {
    return this.process?.exitCode === null && this.process.signalCode === null;
  }
}
