import path from "node:path"
import { defineConfig } from "vitest/config"
import { BaseSequencer, type TestSpecification } from "vitest/node"

/** Without earlier timings Vitest goes by size, and a long file that starts last would run with the other core idle. */
const LONGEST = ["example-app", "rules", "random-programs", "verify", "retire", "finished-routes", "repositories"]

class LongestFirst extends BaseSequencer {
  override async sort(files: Array<TestSpecification>): Promise<Array<TestSpecification>> {
    const rank = ({ moduleId }: TestSpecification): number =>
      LONGEST.toReversed().indexOf(path.basename(moduleId, ".test.ts"))
    return (await super.sort(files)).toSorted((a, b) => rank(b) - rank(a))
  }
}

const preload = JSON.stringify(path.join(import.meta.dirname, "test/support/code-cache.cjs"))

export default defineConfig({
  test: {
    include: ["{packages,codemods}/*/test/**/*.test.ts", "test/*.test.ts"],
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    globalSetup: "test/support/quick-effect.mjs",
    // For the many short processes that tests start. Both cores are busy, so more threads only add work, and none of
    // them needs to collect much garbage, or to read certificates, as no test uses the network.
    env: {
      NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --require ${preload} --v8-pool-size=1`,
      NODE_EXTRA_CA_CERTS: "",
      GOGC: "800",
      GOMAXPROCS: "1",
    },
    // Most end-to-end tests start the command and the compiler several times.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
})
