import type { Inventory } from "@zod-to-effect/inventory"
import { lineOf, type ts } from "@zod-to-effect/project"
import type { RouteReader } from "./read/routes.ts"

/** Something that Effect's own server would not run, apart from the routes that have no twin. */
export interface Tie {
  readonly kind: "middleware" | "onError" | "notFound" | "withHono"
  /** Absolute. */
  readonly file: string
  readonly line: number
  readonly text: string
}

export function tiesOf(inventory: Inventory, reader: RouteReader): Array<Tie> {
  const tie = (kind: Tie["kind"], at: ts.Node): Tie => {
    const source = at.getSourceFile()
    const text = at.getText().replace(/\s+/g, " ")
    return {
      kind,
      file: source.fileName,
      line: lineOf(source, at.getStart()),
      text: text.length > 60 ? `${text.slice(0, 59)}…` : text,
    }
  }
  const isOurs = (node: ts.Node): boolean => reader.values.libraryCall({ node })?.specifier === "effect-hono"
  const isMiddleware = (node: ts.Node): boolean =>
    reader.values.dataOf({ node }) === undefined && !isOurs(node) && !reader.isDescribing(node)
  const registered = reader.registrations.flatMap(({ name, node }) => {
    if (name === "onError" || name === "notFound") return node.arguments.map((one) => tie(name, one))
    const isRoute = name !== "openapi" && reader.routes.some(({ call }) => call === node)
    const steps = name === "use" ? node.arguments : isRoute ? node.arguments.slice(0, -1) : []
    return steps.filter(isMiddleware).map((one) => tie("middleware", one))
  })
  const wrapped = [...inventory.project.modules.values()].flatMap((module) =>
    inventory
      .referencesIn(module)
      .references.filter(
        ({ entity }) =>
          entity.kind === "external" && entity.specifier === "effect-hono" && entity.path[0] === "withHono",
      )
      .map(({ node }) => tie("withHono", node.parent)),
  )
  return [...new Map([...registered, ...wrapped].map((one) => [`${one.file}:${one.line}:${one.text}`, one])).values()]
}
