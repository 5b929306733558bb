import type { Census } from "../census.ts"
import type { Step } from "../step.ts"

export function errorSteps(_census: Census): Array<Step> {
  return []
}
