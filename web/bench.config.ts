import { defineConfig } from "@playwright/test";
import journeys from "./playwright.config";

export default defineConfig(journeys, { testDir: "bench", outputDir: "../artifacts/page-bench", timeout: 0 });
