// What `httpapi` can give up to make a slice compile, and which of that may answer an error.
import {
  type Advice,
  type Fallback as Searchable,
  memberAccess,
  some,
  ts,
  type TypeProblem,
} from "@zod-to-effect/project"
import type { Slice } from "./slice.ts"
import type { Concessions } from "./print/handler/rewriting.ts"
import type { Route } from "./route.ts"

export type Fallback = Searchable &
  /** The contract's own schemas stay in Zod. */
  (
    | { readonly kind: "zod"; readonly subject: string }
    /** The request loses `readonly`. */
    | { readonly kind: "writable"; readonly subject: Route }
    /** The handler gives something up, or the route stays on Hono. */
    | { readonly kind: keyof Concessions | "kept"; readonly subject: Route }
  )

/** How the compiler says that a value is `readonly` where it must not be. */
const WRITES =
  /assigned to the mutable|read-only property|only permits reading|not exist on type 'readonly .*\[\]'|ype 'readonly .*\[\]' is (missing|not assignable)/

export class Fallbacks {
  readonly #known = new Map<Fallback["subject"], Array<Fallback>>()

  advise(
    slices: ReadonlyArray<Slice>,
    texts: ReadonlyMap<string, string>,
    { file, position, code, message }: TypeProblem,
  ): Advice<Fallback> & { readonly why: string } {
    const slice = slices.find(({ stem, module }) => file.startsWith(`${stem}.`) || file === module.path)
    const id = slice && endpointAt(texts.get(file) ?? "", position)
    const route = id === undefined ? undefined : slice?.routes.get(id)
    const isInContract = file.endsWith(".contract.ts")
    const keep = (chosen: ReadonlyArray<Slice>): Array<Fallback> =>
      chosen.flatMap(({ routes }) => [...routes.values()].map((subject) => this.#once({ kind: "kept", subject })))
    const turns = [
      ...(route && !isInContract ? this.#concessions(route, message) : []),
      slice && isInContract && !route ? [this.#once({ kind: "zod", subject: slice.stem })] : [],
      route ? [this.#once({ kind: "kept", subject: route })] : [],
      keep(slice ? [slice] : []),
      keep(slices),
    ].filter(({ length }) => length > 0)
    const near = slice ? [slice] : slices
    const routes = route ? [route] : near.flatMap((one) => [...one.routes.values()])
    const reach = new Set([...routes, ...near.map(({ stem }) => stem)])
    return {
      id: `${file}:${id ?? ""}`,
      certain: route && !isInContract && WRITES.test(message) ? [this.#once({ kind: "writable", subject: route })] : [],
      guesses: () => turns,
      reach: () => reach,
      // An error in a contract causes others wherever the API is used.
      isPrimary: isInContract,
      why: `it would add a type error: TS${code}: ${message.split("\n").at(-1)}`,
    }
  }

  /** Each turn costs a check, so it has only what the handler could need. */
  #concessions(subject: Route, message: string): Array<Array<Fallback>> {
    const reads = (names: RegExp): boolean =>
      some(subject.handler as ts.Node, (node) => names.test(memberAccess(node)?.name ?? ""))
    const mutable = reads(/^valid$/) ? (["mutable"] as const) : []
    const anyEnv = reads(/^(get|set|var|env)$/) ? (["anyEnv"] as const) : []
    const turns: Array<ReadonlyArray<keyof Concessions>> = [
      /read-?only/i.test(message) ? mutable : [],
      ["untyped"],
      mutable.length + anyEnv.length > 0 ? ["untyped", ...mutable, ...anyEnv] : [],
      ["withHono", "untyped", ...mutable, "anyEnv"],
    ]
    return turns.map((kinds) => kinds.map((kind) => this.#once({ kind, subject })))
  }

  #once(fallback: Fallback): Fallback {
    const known = this.#known.get(fallback.subject) ?? []
    const same = known.find(({ kind }) => kind === fallback.kind)
    if (!same) this.#known.set(fallback.subject, [...known, fallback])
    return same ?? fallback
  }
}

/** The id of the endpoint, or of the handler, that a position of a slice's file lies in. */
function endpointAt(text: string, position: number): string | undefined {
  const visit = (node: ts.Node): string | undefined => {
    if (position < node.pos || position >= node.end) return undefined
    const call = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) ? node : undefined
    const { name, expression } = (call?.expression ?? {}) as Partial<ts.PropertyAccessExpression>
    const isIt = name && position >= name.pos && (name.text === "handle" || expression?.getText() === "HttpApiEndpoint")
    const id = isIt ? call?.arguments[0] : undefined
    return id && ts.isStringLiteral(id) ? id.text : ts.forEachChild(node, visit)
  }
  return visit(ts.createSourceFile("slice.ts", text, ts.ScriptTarget.Latest, true))
}
