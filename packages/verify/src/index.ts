export type { Allowance, Difference, RowProblem, SchemaResult } from "./report.ts"
export { readSamples } from "./samples.ts"
export { verify, type VerifyOptions } from "./verify.ts"
