// Names and prints the tagged classes for the errors of a slice.
import { STATUS_CODES } from "node:http"
import type { Inventory } from "@zod-to-effect/inventory"
import { type Entity, some, ts, unwrap } from "@zod-to-effect/project"
import { answersOf } from "../read/answers.ts"
import type { Values } from "../read/values.ts"
import type { Answer, Route } from "../route.ts"
import type { Slice } from "../slice.ts"
import { pascal } from "./naming.ts"

/** Routes share a class where they share a status, a schema and a description. */
export class ErrorClasses {
  readonly #byRoute = new Map<Route, Map<number, string>>()
  readonly #declarations = new Map<string, string>()

  constructor({ names }: Inventory, values: Values, { group, routes }: Slice) {
    const sourceOf = ({ body }: Answer): unknown => {
      if (typeof body === "string" || !("zod" in body)) return JSON.stringify(body)
      const node = unwrap(body.zod)
      const entity = names.resolve(node)
      // The same expression in a helper stands for another schema at each call.
      if (body.scope && some(node, (part) => isLocal(names.resolve(part)))) return body
      return entity?.kind === "declaration" ? entity.node : node
    }
    const kinds: Array<{ answer: Answer; users: Array<readonly [string, Route]> }> = []
    for (const [id, route] of routes) {
      for (const answer of answersOf(route, values).filter(({ status, mediaType }) => status >= 400 && !mediaType)) {
        const isSame = (other: Answer): boolean =>
          other.status === answer.status &&
          other.description === answer.description &&
          sourceOf(other) === sourceOf(answer)
        const kind = kinds.find((one) => isSame(one.answer))
        if (kind) kind.users.push([id, route])
        else kinds.push({ answer, users: [[id, route]] })
      }
    }
    const taken = new Set<string>()
    for (const { answer, users } of kinds) {
      const isOnly = kinds.filter((one) => one.answer.status === answer.status).length === 1
      const owner = isOnly || users.length > 1 ? group : (users[0]?.[0] as string)
      const wanted = pascal(`${owner}-${STATUS_CODES[answer.status] ?? `Error${answer.status}`}`)
      let name = wanted
      for (let count = 2; taken.has(name); count++) name = wanted + count
      taken.add(name)
      for (const [, route] of users)
        this.#byRoute.set(route, new Map(this.#byRoute.get(route)).set(answer.status, name))
    }
  }

  get names(): Array<string> {
    return [...new Set([...this.#byRoute.values()].flatMap((own) => [...own.values()]))]
  }

  /** Those of the classes that `declare` has been asked for. */
  get declarations(): Array<string> {
    return [...this.#declarations.values()]
  }

  nameOf(route: Route, status: number): string | undefined {
    return this.#byRoute.get(route)?.get(status)
  }

  /** What stands for an error in its endpoint. `print` gives its `response(…)`. */
  declare(route: Route, status: number, print: () => string): string {
    const name = this.nameOf(route, status)
    if (name && !this.#declarations.has(name))
      this.#declarations.set(name, `export class ${name} extends ErrorResponse<${name}>()("${name}", ${print()}) {}`)
    return name ?? print()
  }
}

/** Anything but a name at the top of a module may differ between calls. */
function isLocal(entity: Entity | undefined): boolean {
  return entity?.kind === "declaration" && ts.findAncestor(entity.node.parent, ts.isFunctionLike) !== undefined
}
