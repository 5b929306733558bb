// Prints the contract for the routes of one file.
import type { Inventory } from "@zod-to-effect/inventory"
import type { Answer, Description, Zod } from "../description.ts"
import { descriptionCommentFor } from "../fingerprint.ts"
import { answersOf } from "../read/answers.ts"
import type { Values } from "../read/values.ts"
import { endpointPath, type Route } from "../route.ts"
import type { Printed, Slice } from "../slice.ts"
import { ContractSchemas, ZOD_BY } from "./contract-schemas.ts"
import { documentationOf, type Habits, habitsIn, printFragment } from "./documentation.ts"
import { ErrorClasses } from "./errors.ts"
import { effectImports, Imports } from "./imports.ts"
import { generatedId, pascal } from "./naming.ts"

const EFFECT_MODULES = {
  effect: ["Schema"],
  "effect/http-api": ["HttpApiEndpoint", "HttpApiGroup", "HttpApiSchema", "OpenApi"],
}
const CONTRACT_IMPORTS = `import { asWritten, Documented, ErrorResponse, InvalidRequest, noContent, PayloadRequired, response, ResponseSide, writable } from "effect-hono"
import { fromZod } from "effect-hono/zod"
import { OpenAPIHono } from "@hono/zod-openapi"`

const json = JSON.stringify

export function printContract(
  inventory: Inventory,
  values: Values,
  slice: Slice,
  writable: ReadonlySet<Route> = new Set(),
): Printed {
  const { group, module, stem, routes } = slice
  const name = `${pascal(group)}Group`
  const file = `${stem}.contract.ts`
  const reserved = [...Object.values(EFFECT_MODULES).flat(), ...(CONTRACT_IMPORTS.match(/\w+(?=,| \})/g) ?? [])]
  const errors = new ErrorClasses(inventory, values, slice)
  const imports = new Imports(inventory, file, [...reserved, ...errors.names, name])
  const schemas = new ContractSchemas(inventory, values, imports)
  const habits = habitsIn(inventory.project, module.path)
  const drafts = [...routes].map(([id, route]) => {
    const description = route.description as Description
    const answers = answersOf(route, values)
    const endpoint = printEndpoint(id, route, answers, schemas, errors, habits, writable.has(route))
    const documented = Object.entries(documentationOf(description, answers, habits)).map(
      ([key, part]) => `${key}: ${printFragment(part, (zod) => schemas.print(zod, `${id}-documented-${key}`))}`,
    )
    if (description.library === "zod-openapi") documented.push(ZOD_BY)
    return { text: `\n${descriptionCommentFor(inventory, description)}\n${endpoint}`, documented }
  })
  const shared = drafts[0]?.documented.filter((field) => drafts.every((one) => one.documented.includes(field))) ?? []
  const annotation = (fields: ReadonlyArray<string>): string =>
    fields.length === 0 ? "" : `.annotate(Documented, { ${fields.join(", ")} })`
  const endpoints = drafts.map(
    ({ text, documented }) => text + annotation(documented.filter((one) => !shared.includes(one))),
  )
  const hasSide = [...routes.values()].some(({ description }) => description?.library === "hono-openapi")
  const side = hasSide ? `.annotate(ResponseSide, "${habits.describesOutput ? "closed" : "encoded"}")` : ""
  const declaration = `export const ${name} = HttpApiGroup.make(${json(group)}).add(${endpoints.join(",")})${side}${annotation(shared)}`
  const body = schemas.withSharedNames(
    [...schemas.declarations, ...errors.declarations, declaration].join("\n\n"),
    group,
  )
  // One statement for each module, since the copies may bring `z` from that of the generator.
  const [own, shares] = [`${imports}`, /^import \{(?=.* from "@hono\/zod-openapi")/m]
  const head = shares.test(own)
    ? `${CONTRACT_IMPORTS.replace(/\n.*OpenAPIHono.*/, "")}\n${own.replace(shares, "$& OpenAPIHono,")}`
    : `${CONTRACT_IMPORTS}\n${own}`
  const ofEffect = Object.entries(EFFECT_MODULES).map(([barrel, names]) =>
    effectImports(inventory.project, file, barrel, names),
  )
  return { text: `${ofEffect.join("\n")}\n${head}\n\n${body}`, toExport: imports.toExport }
}

function printEndpoint(
  id: string,
  route: Route,
  answers: ReadonlyArray<Answer>,
  schemas: ContractSchemas,
  errors: ErrorClasses,
  habits: Habits,
  isWritable: boolean,
): string {
  const { library, request, documented, hasStandardRefusal, isPayloadRequired, isHidden } =
    route.description as Description
  const answer = (one: Answer): string =>
    printAnswer(one, (zod) => schemas.print(zod, `${id}-${one.status < 400 ? "result" : `error${one.status}`}`))
  const list = (key: string, items: Array<string>): Array<string> =>
    items.length === 0 ? [] : [`${key}: ${items.length === 1 ? items[0] : `[${items.join(", ")}]`}`]
  const hasRefusal = hasStandardRefusal && habits.addsRefusal && !answers.some(({ status }) => status === 400)
  const { params: _, ...parts } = request
  const params = schemas.params(route, `${id}-params`)
  const options = [
    ...(params ? [`params: ${params}`] : []),
    ...Object.entries(parts).map(([part, zod]) => {
      const text = schemas.print(zod, `${id}-${part}`)
      return `${part}: ${isWritable && part !== "headers" && !text.startsWith("fromZod(") ? `writable(${text})` : text}`
    }),
    ...list("success", answers.filter(({ status }) => status < 400).map(answer)),
    ...list("error", [
      ...(hasRefusal ? ["InvalidRequest"] : []),
      ...answers
        .filter(({ status }) => status >= 400)
        .map((one) => errors.declare(route, one.status, () => answer(one))),
    ]),
  ]
  const {
    operationId: identifier = library === "hono-openapi" ? generatedId(route) : undefined,
    summary,
    description,
    deprecated,
    ...rest
  } = documented
  const override = Object.keys(rest).length > 0 ? rest : undefined
  const annotations = json({ identifier, summary, description, deprecated, override, exclude: isHidden || undefined })
  return [
    `HttpApiEndpoint.${route.method.toLowerCase()}(${json(id)}, ${json(endpointPath(route))}, asWritten({\n${options.join(",\n")}}))`,
    isPayloadRequired === undefined ? "" : `.annotate(PayloadRequired, ${isPayloadRequired})`,
    annotations === "{}" ? "" : `.annotateMerge(OpenApi.annotations(${annotations}))`,
  ].join("")
}

function printAnswer({ status, body, mediaType, description }: Answer, schema: (zod: Zod) => string): string {
  const rest = description === undefined ? "" : `, ${json(description)}`
  if (body === "none") return `noContent(${status}${rest})`
  if (mediaType) {
    const options = mediaType === "text/plain" ? "" : `{ contentType: ${json(mediaType)} }`
    return `response(${status}, Schema.String.pipe(HttpApiSchema.asText(${options}))${rest})`
  }
  if (body === "unknown") return `response(${status}, Schema.Unknown${rest})`
  const text = "zod" in body ? schema(body) : `Schema.Unknown.annotate({ jsonSchema: ${json(body.json)} })`
  return `response(${status}, ${text}${rest})`
}
