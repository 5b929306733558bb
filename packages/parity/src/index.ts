export { readBaseline, withBaseline, writeBaseline } from "./baseline.ts"
export * from "./public.ts"
export { SEVERITIES } from "./report.ts"
export { FORMATS } from "./reports/formats.ts"
