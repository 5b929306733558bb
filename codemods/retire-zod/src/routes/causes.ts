// Why a route keeps its description or validators.
import type { Cause } from "../step.ts"

export const NOT_CUT_OVER: Cause = {
  cause: "a route that Hono still answers is described by createRoute",
  remedy: "Run httpapi and httpapi --cutover. `routes` says what holds a route back",
}
export const DIFFERS: Cause = {
  cause: "a route and its contract do not say the same",
  remedy: "Carry the later edit over to the other, or have both name one schema",
}
export const STILL_ZOD: Cause = {
  cause: "a route validates with a Zod schema of its own",
  remedy: "Run migrate --inline, which says why a schema stays",
}
export const UNREAD: Cause = {
  cause: "a route's description holds more than its contract",
  remedy: "Make that part a constant and add it to the contract, or move the route to byContract by hand",
}
export const OUT_OF_REACH: Cause = {
  cause: "a route's hook or middleware cannot be named where the route is registered",
  remedy: "Put it in a constant at the top of its file",
}
export const OLD_RELEASE: Cause = {
  cause: "the installed validator behaves in a way that effect-hono does not repeat",
  remedy: "Upgrade it first, and run your tests",
}
export const DOCUMENT: Cause = {
  cause: "the app's document is made in a way that cannot take in the contracts",
  remedy: "Pass it through withContracts of effect-hono by hand",
}
export const CHAINED: Cause = {
  cause: "a later call in the route's chain needs OpenAPIHono",
  remedy: "Register that one in a statement of its own",
}
export const NEEDS_CLASS: Cause = {
  cause: "code uses a part of OpenAPIHono that Hono lacks",
  remedy: "Use addComponent or withContracts of effect-hono in its place",
}
