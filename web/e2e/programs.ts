import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);

export const repository = join(import.meta.dirname, "../..");

export const runFfmpeg = (...options: string[]) => run("ffmpeg", ["-y", ...options]);

/** `./mocapweb test` has built the tool already, and even a build with nothing to do takes seconds. */
export async function runFootageTool(...options: string[]) {
  const program = join(repository, "artifacts/bin/Footage/release/MocapWeb.Footage.dll");
  if (!existsSync(program))
    await run("dotnet", ["build", "--configuration", "Release", join(repository, "tools/Footage")]);
  await run("dotnet", [program, ...options]);
}
