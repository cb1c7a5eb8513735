import { defineConfig } from "@playwright/test";
import base from "../playwright.config.mjs";

export default defineConfig({
  ...base,
  testDir: ".",
  outputDir: "../test-results/woocommerce",
  globalSetup: ["../e2e/support/global-setup.ts", "./support/global-setup.ts"],
  // There is one site, and each test changes its options.
  workers: 1,
  projects: [
    { name: "hpos" },
    { name: "posts", metadata: { storesOrdersAsPosts: true }, testIgnore: ["install.*", "settings.*", "forgery.*"] },
  ],
});
