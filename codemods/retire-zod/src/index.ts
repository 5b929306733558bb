export { finish, type Finished, type FinishOptions, type Remainder } from "./finish.ts"
export { guard, readAllowed, type Violation, writeAllowed } from "./guard.ts"
export { type Counts, type Status, status } from "./status.ts"
