export { cutOver } from "./cutover.ts"
export { httpApi } from "./httpapi.ts"
export { listRoutes, survey, type RouteReport } from "./list.ts"
