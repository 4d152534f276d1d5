import { defineConfig } from "@playwright/test";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const chromium = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));
if (!chromium) throw new Error("The browser tests need Chromium on PATH. `./mocapweb test` installs it.");

export default defineConfig({
  testDir: "e2e",
  outputDir: "../artifacts/e2e",
  workers: 1,
  reporter: "list",
  forbidOnly: !!process.env.CI,
  // Limits for a hang only: a busy machine renders WebGL in software.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1280, height: 640 },
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: chromium, args: ["--disable-quic", "--enable-unsafe-swiftshader"] },
  },
});
