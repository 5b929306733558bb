// Prints the contract and the handlers for the routes of one file.
import type { Inventory } from "@zod-to-effect/inventory"
import { findInstalled, isAtLeast, type Module, type ts } from "@zod-to-effect/project"
import { commentFor } from "../fingerprint.ts"
import { sourceOf } from "../read/schemas.ts"
import type { Values } from "../read/values.ts"
import { type Answer, type Description, endpointPath, Obstacle, type Route } from "../route.ts"
import { answersOf, printHandler } from "./handler.ts"
import { Imports } from "./imports.ts"
import { camel, generatedId, pascal } from "./naming.ts"

export interface Slice {
  readonly group: string
  /** The file of the Hono routes. */
  readonly module: Module
  /** The path of its files, before `.contract.ts`. */
  readonly stem: string
  /** By the id of the endpoint. */
  readonly routes: ReadonlyMap<string, Route>
}

export interface Printed {
  readonly text: string
  readonly toExport: ReadonlySet<ts.Node>
}

/** Stands where the name of a route's own schema goes, until the schema codemod has said whether it moved. */
export const PENDING = /__pending\(([\p{L}\p{N}]+)\)/gu

const CONTRACT_IMPORTS = `import { Schema } from "effect"
import { HttpApiEndpoint, HttpApiGroup, OpenApi } from "effect/http-api"
import { asWritten, ResponseSide, InvalidRequest, noContent, PayloadRequired, response } from "effect-hono"
import { fromZod } from "effect-hono/zod"`
const HANDLER_IMPORTS = `import { HttpApiBuilder } from "effect/http-api"
import { failure, withHono } from "effect-hono"
import type { Context, Env as AnyEnv } from "hono"`

const namesIn = (imports: string): Array<string> => imports.match(/\w+(?=,| \})/g) ?? []

export function printContract(inventory: Inventory, values: Values, { group, module, stem, routes }: Slice): Printed {
  const name = `${pascal(group)}Group`
  const imports = new Imports(inventory, `${stem}.contract.ts`, [...namesIn(CONTRACT_IMPORTS), name])
  const own = new Map<ts.Node, { name: string; text: string }>()
  const schema = (node: ts.Node, wanted: string): string => {
    const source = sourceOf(inventory, node)
    if (source.kind === "twin") return imports.twin(source.declaration, source.alias)
    if (source.kind === "effect") return imports.copy(source.node) + (source.member ? `.${source.member}` : "")
    if (source.kind === "zod") return `fromZod(${imports.copy(node)})`
    imports.exposeTwins(node)
    if (!own.has(node)) own.set(node, { text: imports.copy(node), name: imports.free(`${camel(wanted)}Schema`) })
    return `__pending(${own.get(node)?.name})`
  }
  const endpoints = [...routes].map(([id, route]) => printEndpoint(id, route, answersOf(route, values), schema))
  // hono-openapi 1.6 documents a response by Zod's output, which has no undeclared keys, and 1.1 by its input.
  const generator = findInstalled(inventory.project.packageOf(module.path).dir, "hono-openapi")?.version ?? "0"
  const side = isAtLeast(generator, "1.6") ? "closed" : "encoded"
  const hasSide = [...routes.values()].some(({ description }) => description?.library === "hono-openapi")
  const constants = [...own.values()].map((one) => `const ${one.name} = ${one.text}`)
  const declaration = `export const ${name} = HttpApiGroup.make(${JSON.stringify(group)}).add(${endpoints.join(",\n")})${hasSide ? `.annotate(ResponseSide, "${side}")` : ""}`
  return {
    text: [`${CONTRACT_IMPORTS}\n${imports}`, ...constants, declaration].join("\n\n"),
    toExport: imports.toExport,
  }
}

function printEndpoint(
  id: string,
  route: Route,
  answers: ReadonlyArray<Answer>,
  schema: (node: ts.Node, name: string) => string,
): string {
  const { library, request, documented, hasStandardRefusal, isPayloadRequired } = route.description as Description
  const json = JSON.stringify
  const answer = ({ status, body, description }: Answer): string => {
    const rest = description === undefined ? "" : `, ${json(description)}`
    if (body === "none") return `noContent(${status}${rest})`
    if (body === "unknown") return `response(${status}, Schema.Unknown${rest})`
    const text =
      "zod" in body
        ? schema(body.zod, `${id}-${status < 400 ? "result" : `error${status}`}`)
        : `Schema.Unknown.annotate({ jsonSchema: ${json(body.json)} })`
    return `response(${status}, ${text}${rest})`
  }
  const list = (key: string, items: Array<string>): Array<string> =>
    items.length === 0 ? [] : [`${key}: ${items.length === 1 ? items[0] : `[${items.join(", ")}]`}`]
  const refusal = hasStandardRefusal && !answers.some(({ status }) => status === 400) ? ["InvalidRequest"] : []
  const options = [
    ...Object.entries(request).map(([part, node]) => `${part}: ${schema(node, `${id}-${part}`)}`),
    ...list("success", answers.filter(({ status }) => status < 400).map(answer)),
    ...list("error", [...refusal, ...answers.filter(({ status }) => status >= 400).map(answer)]),
  ]
  const {
    operationId = library === "hono-openapi" ? generatedId(route) : undefined,
    tags,
    security,
    ...rest
  } = documented
  const annotations = json({ identifier: operationId, ...rest, override: (tags ?? security) && { tags, security } })
  return [
    `HttpApiEndpoint.${route.method.toLowerCase()}(${json(id)}, ${json(endpointPath(route))}, asWritten({\n${options.join(",\n")}}))`,
    isPayloadRequired === undefined ? "" : `.annotate(PayloadRequired, ${isPayloadRequired})`,
    annotations === "{}" ? "" : `.annotateMerge(OpenApi.annotations(${annotations}))`,
  ].join("")
}

export function printHandlers(
  inventory: Inventory,
  values: Values,
  { group, stem, routes }: Slice,
  api: string,
  untyped: ReadonlySet<Route>,
): Printed {
  const name = `${pascal(group)}Handlers`
  const imports = new Imports(inventory, `${stem}.handlers.ts`, [...namesIn(HANDLER_IMPORTS), name, "Api", "handlers"])
  const calls = [...routes].map(
    ([id, route]) =>
      `\n${commentFor(route.handler as ts.Node)}\n.handle(${JSON.stringify(id)}, ${printHandler(route, values, imports, !untyped.has(route))})`,
  )
  const declaration = `export const ${name} = HttpApiBuilder.group(Api, ${JSON.stringify(group)}, (handlers) => handlers${calls.join("")})`
  return {
    text: `${HANDLER_IMPORTS}\n${imports}\nimport { Api } from ${JSON.stringify(api)}\n\n${declaration}`,
    toExport: imports.toExport,
  }
}

/** What keeps a route's schemas or handler from moving to another file. */
export function obstacleInCode(inventory: Inventory, values: Values, route: Route): Obstacle | undefined {
  const slice = { group: "trial", module: route.module, stem: route.module.path, routes: new Map([["trial", route]]) }
  try {
    if (/\.[cm]?jsx?$/.test(route.module.path)) throw new Obstacle("it is in a JavaScript file")
    printContract(inventory, values, slice)
    printHandlers(inventory, values, slice, "", new Set())
    return undefined
  } catch (error) {
    if (error instanceof Obstacle) return error
    throw error
  }
}
