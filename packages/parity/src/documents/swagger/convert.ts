// Rewrites a Swagger 2 document as OpenAPI 3.0. The published converters do not serve: they drop some values of
// `collectionFormat`, and give a shared response the document's `produces` whatever its operation says.
// A part that is no object is passed on as it is, for the reader of OpenAPI 3 to refuse.
import { InputError } from "@zod-to-effect/project/text"
import { brief, isObject, type Json, objectAt } from "../../json.ts"
import { isExtension, METHODS } from "../fields.ts"
import { contentOf, convertBody, convertField, convertForm } from "./parameters.ts"
import { type Part, Parts, WRITTEN_PATHS } from "./parts.ts"

const FLOWS = new Map<unknown, string>([
  ["application", "clientCredentials"],
  ["accessCode", "authorizationCode"],
])

export async function fromSwagger(swagger: Json, url: URL, name: string, followsRemote: boolean): Promise<Json> {
  const { swagger: _, host, basePath, schemes, consumes, produces, securityDefinitions, ...others } = swagger
  const { definitions, parameters, responses, paths, ...kept } = others
  const parts = new Parts(swagger, url, name, followsRemote)

  function refuse(place: string, value: unknown, wanted: string): never {
    throw new InputError(`${name}: ${place} is ${brief(value)}, not ${wanted}`)
  }

  function texts(place: string, value: unknown): Array<string> {
    const list = [value ?? []].flat()
    return list.every((one) => typeof one === "string") ? list.filter(Boolean) : refuse(place, value, "text")
  }

  function serversFor(stated: Array<string>): Array<Json> {
    const path = texts("basePath", basePath)
      .join("")
      .replace(/^(?!\/)(?=.)/, "/")
    const [authority] = texts("host", host)
    // Without a host it is the one that serves the document, and without schemes the one that it is served by.
    const origins =
      stated.length > 0 ? stated.map((one) => `${one}://${authority ?? "{host}"}`) : [authority ? `//${authority}` : ""]
    return origins.map((origin) => ({ url: origin + path })).filter((server) => server.url !== "")
  }

  async function parametersOf({ value, home }: Part, place: string): Promise<Array<Json>> {
    const list = value.parameters ?? []
    if (!Array.isArray(list) || !list.every(isObject)) refuse(`${place}.parameters`, list, "a list of objects")
    const all: Array<Json> = []
    for (const written of list) all.push(withSchemas(await parts.follow(written, home)))
    return all
  }

  function withSchemas({ value, home }: Part): Json {
    parts.adopt(value.schema, home)
    parts.adopt(value.items, home)
    return value
  }

  async function convertResponse(written: Part, types: Array<string>): Promise<Json> {
    const part = await parts.follow(written.value, written.home)
    const { schema, examples, headers, ...rest } = withSchemas(part)
    return {
      ...rest,
      headers: await mapObjects(headers, async (one) => convertField(withSchemas(await parts.follow(one, part.home)))),
      ...(schema !== undefined && schema !== null && { content: contentOf(types, { schema }) }),
      ...(examples !== undefined && { "x-examples": examples }),
    }
  }

  async function convertOperation(part: Part, shared: Array<Json>, place: string): Promise<Json> {
    const { consumes: taken = consumes, produces: given = produces, schemes: ownSchemes, ...rest } = part.value
    const own = await parametersOf(part, place)
    const overrides = (one: Json, other: Json): boolean =>
      one.in === other.in && (one.in === "body" || one.name === other.name)
    const all = [...shared.filter((one) => !own.some((other) => overrides(one, other))), ...own]
    const [bodies = [], fields = []] = ["body", "formData"].map((location) => all.filter((one) => one.in === location))
    if (bodies.length + Math.min(fields.length, 1) > 1)
      throw new InputError(`${name}: ${place} has a body parameter beside another, or beside those of a form`)
    const [accepted, produced] = [texts(`${place}.consumes`, taken), texts(`${place}.produces`, given)]
    const stated = texts(`${place}.schemes`, ownSchemes)
    return {
      ...rest,
      parameters: all.filter((one) => !bodies.includes(one) && !fields.includes(one)).map(convertField),
      ...(bodies[0] && { requestBody: convertBody(bodies[0], accepted) }),
      ...(fields.length > 0 && { requestBody: convertForm(fields, accepted) }),
      responses: await mapObjects(rest.responses, async (value, status) =>
        isExtension(status) ? value : convertResponse({ value, home: part.home }, produced),
      ),
      ...(stated.length > 0 && { servers: serversFor(stated) }),
    }
  }

  async function convertPath(written: Json, path: string): Promise<unknown> {
    const { $ref: __, ...beside } = written
    const levels = [...(written.$ref ? [await parts.follow(written, url)] : []), { value: beside, home: url }]
    const shared: Array<Json> = []
    for (const level of levels) shared.push(...(await parametersOf(level, `paths.${path}`)))
    const item: Json = {}
    for (const { value, home } of levels)
      Object.assign(
        item,
        await mapObjects(value, async (inner, key) =>
          METHODS.includes(key)
            ? convertOperation(await parts.follow(inner, home), shared, `paths.${path}.${key}`)
            : inner,
        ),
      )
    return { ...item, parameters: [] }
  }

  parts.adopt({ definitions }, url)
  const document = {
    servers: serversFor(texts("schemes", schemes)),
    ...kept,
    openapi: "3.0.3",
    paths: await mapObjects(paths, async (item, path) => (isExtension(path) ? item : convertPath(item, path))),
    components: {
      ...objectAt(kept, "components"),
      schemas: definitions ?? objectAt(kept.components, "schemas"),
      securitySchemes: await mapObjects(securityDefinitions, async (scheme) => convertScheme(scheme)),
    },
  }
  // References to schemas still lead into these. They are not enumerable, so that they are not compared as fields.
  for (const [key, value] of Object.entries({ definitions, parameters, responses, [WRITTEN_PATHS]: paths }))
    Object.defineProperty(document, key, { value })
  return document
}

function convertScheme(scheme: Json): Json {
  const { flow, authorizationUrl = null, tokenUrl = null, scopes = null, ...rest } = scheme
  if (scheme.type === "basic") return { ...rest, type: "http", scheme: "basic" }
  if (scheme.type !== "oauth2") return scheme
  return { ...rest, flows: { [FLOWS.get(flow) ?? String(flow)]: { authorizationUrl, tokenUrl, scopes } } }
}

/** One at a time, so that the first fault is the one that is reported. */
async function mapObjects(map: unknown, convert: (value: Json, key: string) => Promise<unknown>): Promise<unknown> {
  if (!isObject(map)) return map ?? {}
  const entries: Array<[string, unknown]> = []
  for (const [key, value] of Object.entries(map))
    entries.push([key, isObject(value) ? await convert(value, key) : value])
  return Object.fromEntries(entries)
}
