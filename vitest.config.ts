import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    include: ["{packages,codemods}/*/test/**/*.test.ts", "test/*.test.ts"],
    maxWorkers: 2,
    // Most end-to-end tests start the command and the compiler several times.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
})
