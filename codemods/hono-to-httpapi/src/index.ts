export { cutOver } from "./cutover.ts"
export { type Conversion, httpApi, type HttpApiOptions, type RouteOutcome } from "./httpapi.ts"
export { listRoutes, type RouteReport } from "./list.ts"
