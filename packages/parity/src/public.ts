// The entry `zod-to-effect/parity`.
export { parity, type ParityOptions } from "./parity.ts"
export { type Acceptance, type Difference, failures, type Place, type Report, type Severity } from "./report.ts"
export { type Format, formatReport } from "./reports/formats.ts"
export { replay, type ReplayOptions } from "./replay/replay.ts"
