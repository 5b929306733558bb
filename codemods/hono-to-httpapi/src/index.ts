export { cutOver } from "./cutover.ts"
export { httpApi } from "./httpapi.ts"
export { listRoutes, type RouteReport } from "./list.ts"
