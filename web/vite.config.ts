import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

const service = "http://127.0.0.1:5080";

export default defineConfig({
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  build: {
    // Every asset stays a file of its own, so a content security policy needs no `data:` source.
    assetsInlineLimit: 0,
    // Three.js is one chunk, fetched only by a take's page.
    chunkSizeWarningLimit: 800,
  },
  server: {
    proxy: { "/api": service, "/reference": service, "/openapi": service, "/hubs": { target: service, ws: true } },
  },
  test: { include: ["{src,checks}/**/*.test.ts"] },
});
