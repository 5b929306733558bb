// Prints the contract for the routes of one file.
import type { Inventory } from "@zod-to-effect/inventory"
import { findInstalled, isAtLeast, type ts } from "@zod-to-effect/project"
import { answersOf } from "../read/answers.ts"
import { sourceOf } from "../read/schemas.ts"
import type { Values } from "../read/values.ts"
import { type Answer, type Description, endpointPath, type Route } from "../route.ts"
import type { Printed, Slice } from "../slice.ts"
import { Imports } from "./imports.ts"
import { camel, generatedId, pascal } from "./naming.ts"

/** Stands where the name of a route's own schema goes, until the schema codemod has said whether it moved. */
export const PENDING = /__pending\(([\p{L}\p{N}]+)\)/gu

const CONTRACT_IMPORTS = `import { Schema } from "effect"
import { HttpApiEndpoint, HttpApiGroup, OpenApi } from "effect/http-api"
import { asWritten, ResponseSide, InvalidRequest, noContent, PayloadRequired, response } from "effect-hono"
import { fromZod } from "effect-hono/zod"`

export function printContract(inventory: Inventory, values: Values, { group, module, stem, routes }: Slice): Printed {
  const name = `${pascal(group)}Group`
  const imports = new Imports(inventory, `${stem}.contract.ts`, [
    ...(CONTRACT_IMPORTS.match(/\w+(?=,| \})/g) ?? []),
    name,
  ])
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
