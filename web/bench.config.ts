import { defineConfig } from "@playwright/test";
import journeys from "./playwright.config";

export default defineConfig(journeys, { testDir: "bench", outputDir: "../artifacts/click-to-pose", timeout: 0 });
