export { type Allowance, type Difference, isFault, type RowProblem, type SchemaResult } from "./report.ts"
export { readSamples } from "./samples.ts"
export { verify, type VerifyOptions } from "./verify.ts"
