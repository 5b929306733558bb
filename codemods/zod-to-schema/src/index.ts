export { forecast, migrate, type MigrateOptions, type Migration } from "./migrate.ts"
export { type ReasonId, REASONS } from "./reasons.ts"
export type { KeptSchema } from "./report.ts"
