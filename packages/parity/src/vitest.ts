// The entry `zod-to-effect/vitest`. Importing it adds the matcher.
import { expect } from "vitest"
import { parity, type ParityOptions } from "./parity.ts"
import { failures, type Severity } from "./report.ts"
import { formatReport } from "./reports/formats.ts"

export interface MatcherOptions extends ParityOptions {
  /** Default: breaking and compatible. */
  readonly failOn?: ReadonlyArray<Severity>
}

declare module "vitest" {
  // The parameter must be declared just as vitest declares it.
  // oxlint-disable-next-line typescript/no-explicit-any, no-unused-vars
  interface Matchers<T = any> {
    /** `await expect(newDocument).toHaveParityWith(oldDocument)`. */
    toHaveParityWith(old: string | object, options?: MatcherOptions): Promise<void>
  }
}

expect.extend({
  async toHaveParityWith(now: string | object, old: string | object, options: MatcherOptions = {}) {
    const report = await parity(old, now, options)
    const differences = failures(report, options.failOn)
    return {
      pass: differences.length === 0,
      message: () =>
        differences.length === 0 ? "The documents have no such difference" : formatReport({ ...report, differences }),
    }
  },
})
