import { defineConfig, type Plugin } from "vite";
import { licenceNotices } from "../scripts/licence-notices.ts";

const DRAWN = /\/(classDiagram-|stateDiagram-v2-|dagre-)[\w-]+\.mjs$/;

/** Mermaid imports each type of diagram when it is used. All but those that designs hold are cut out. */
const fewerDiagrams: Plugin = {
  name: "fewer-diagrams",
  transform: {
    filter: { id: /\/mermaid\/dist\//, code: "await import(" },
    handler: (code) => ({
      code: code.replace(/await import\("([^"]+)"\)/g, (whole, module: string) =>
        DRAWN.test(module) ? whole : 'await Promise.reject(new Error("The page does not draw this."))',
      ),
      map: null,
    }),
  },
};

export default defineConfig({
  // The server may be mounted below a path.
  base: "./",
  plugins: [fewerDiagrams, licenceNotices as Plugin],
  build: {
    outDir: "../dist/page",
    emptyOutDir: true,
    // The first versions that have `light-dark()`.
    target: ["chrome123", "firefox120", "safari17.5"],
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
