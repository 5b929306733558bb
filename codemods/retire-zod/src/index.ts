export { finish } from "./finish.ts"
export { guard, readAllowed, writeAllowed } from "./guard.ts"
export { type Counts, type Status, status } from "./status.ts"
