import type { Inventory } from "@zod-to-effect/inventory"
import { type Module, type Style, Styles, type ts } from "@zod-to-effect/project"
import { placeComments } from "../print/comments.ts"
import { Layout } from "../print/layout.ts"
import { Readings } from "../read/readings.ts"
import { Kept, type ReasonId } from "../reasons.ts"
import type { Host } from "./host.ts"
import { HostSpelling } from "./host-spelling.ts"
import { LeafReader } from "./leaf-reader.ts"

/** Why an expression has no exact Effect form. It is no `Error`, because no one needs its stack. */
export class Untranslatable {
  readonly node: ts.Node
  readonly reason: ReasonId
  readonly message: string

  constructor(node: ts.Node, reason: ReasonId, message: string) {
    this.node = node
    this.reason = reason
    this.message = message
  }
}

/** Applies the rules of `migrate` to single expressions, for a change that another codemod plans. */
export class Translator {
  readonly #readings: Readings
  readonly #styles: Styles
  readonly #styleOf = new Map<Module, Style>()

  constructor(inventory: Inventory, options: { readonly wrapsZod: boolean }) {
    this.#readings = new Readings(inventory, { convertsInline: true, wrapsZod: options.wrapsZod })
    this.#styles = new Styles(inventory.project.root)
  }

  /** Effect code for an expression that builds a Zod schema, or a shape or list of them. Throws `Untranslatable`. */
  translate(node: ts.Expression, host: Host): string {
    try {
      const reader = new LeafReader(this.#readings, node, host)
      const { code } = reader.read()
      const { module } = reader.owner
      const { overrides } = reader.reading
      if (!this.#styleOf.has(module)) this.#styleOf.set(module, this.#styles.of(module))
      const comments = placeComments(node, code, overrides)
      const layout = new Layout(module, this.#styleOf.get(module) as Style, new HostSpelling(host, overrides), comments)
      return layout.render(layout.expression(code, comments.loose), node.getStart())
    } catch (error) {
      throw error instanceof Kept ? new Untranslatable(error.node ?? node, error.reason, error.detail) : error
    }
  }
}
