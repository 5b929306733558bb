// A class that exists already cannot become a struct for the sake of a step that needs plain objects.
import { Kept } from "../reasons.ts"
import { call, type Code, extra } from "./code.ts"
import type { Model } from "./model.ts"
import { wrapping } from "./wrappers.ts"

export class HoldsClass extends Kept {
  readonly model: Model

  constructor(model: Model) {
    super("effect-schema", "it needs plain objects, and a part of it gives class instances")
    this.model = model
  }
}

export function isMadePlain(code: Code): boolean {
  const callee = typeof code === "object" && code.kind === "call" ? code.callee : ""
  return typeof callee === "object" && callee.kind === "import" && callee.name === "asPlain"
}

export function plain(model: Model): Model {
  const { presence, release, variants, isClosed, values } = model
  const code = call(extra(release, "asPlain"), model.code)
  return {
    ...wrapping(model, presence && { ...presence, bare: undefined }, code),
    variants,
    isClosed,
    values,
    holdsClass: false,
  }
}
