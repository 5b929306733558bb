import type { Census } from "../census.ts"
import type { Step } from "../step.ts"

export function routeSteps(_census: Census): Array<Step> {
  return []
}
