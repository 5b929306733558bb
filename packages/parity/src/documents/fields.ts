// What is decided for each field of OpenAPI 3.0, 3.1 and 3.2 outside the Schema Object. Reading and comparing go by it.

export type Kind =
  | "document"
  | "components"
  | "server"
  | "serverVariable"
  | "paths"
  | "pathItem"
  | "operation"
  | "parameter"
  | "header"
  | "requestBody"
  | "mediaType"
  | "encoding"
  | "responses"
  | "response"
  | "callback"
  | "example"
  | "link"
  | "securityScheme"
  | "oauthFlows"
  | "oauthFlow"

/** What a field holds. `data` is not looked into. */
export type Shape = "data" | "text" | "flag" | "schema" | Kind | { readonly list: Shape } | { readonly map: Shape }

export interface Field {
  /** With `meaning` the field has a comparison of its own. Otherwise any change in it is a finding of that severity. */
  readonly decision: "meaning" | "docs" | "unproven"
  readonly shape: Shape
}

export const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"]

const meaning = (shape: Shape): Field => ({ decision: "meaning", shape })
const each = (names: ReadonlyArray<string>, field: Field): Record<string, Field> =>
  Object.fromEntries(names.map((name) => [name, field]))

const docs: Field = { decision: "docs", shape: "data" }
const unproven: Field = { decision: "unproven", shape: "data" }
const [text, flag, schema] = [meaning("text"), meaning("flag"), meaning("schema")]
const servers = meaning({ list: "server" })
const security = meaning({ list: { map: { list: "text" } } })
const parameters = meaning({ list: "parameter" })
const headers = meaning({ map: "header" })
const content = meaning({ map: "mediaType" })
const callbacks = meaning({ map: "callback" })
const links = meaning({ map: "link" })
const examples: Record<string, Field> = { example: docs, examples: { ...docs, shape: { map: "example" } } }
const serialization = { style: text, explode: flag, allowReserved: flag }
const positional: Record<string, Field> = {
  prefixEncoding: { ...unproven, shape: { list: "encoding" } },
  itemEncoding: { ...unproven, shape: "encoding" },
}
const header = {
  description: docs,
  deprecated: docs,
  required: flag,
  allowEmptyValue: flag,
  ...serialization,
  schema,
  content,
  ...examples,
}

/** `*` stands for the names that a document chooses. */
const FIELDS: Record<Kind, Record<string, Field>> = {
  document: {
    openapi: meaning("data"),
    jsonSchemaDialect: text,
    servers,
    security,
    paths: meaning("paths"),
    webhooks: meaning({ map: "pathItem" }),
    components: meaning("components"),
    ...each(["$self", "info", "tags", "externalDocs"], docs),
  },
  // A component counts where it is used.
  components: {
    schemas: meaning({ map: "schema" }),
    responses: meaning({ map: "response" }),
    parameters: meaning({ map: "parameter" }),
    examples: meaning({ map: "example" }),
    requestBodies: meaning({ map: "requestBody" }),
    securitySchemes: meaning({ map: "securityScheme" }),
    pathItems: meaning({ map: "pathItem" }),
    mediaTypes: content,
    headers,
    links,
    callbacks,
  },
  server: { url: text, variables: meaning({ map: "serverVariable" }), name: docs, description: docs },
  serverVariable: { default: text, enum: meaning({ list: "text" }), description: docs },
  paths: { "*": meaning("pathItem") },
  pathItem: {
    ...each(METHODS, meaning("operation")),
    additionalOperations: meaning({ map: "operation" }),
    servers,
    parameters,
    summary: docs,
    description: docs,
  },
  operation: {
    parameters,
    requestBody: meaning("requestBody"),
    responses: meaning("responses"),
    callbacks,
    security,
    servers,
    ...each(["operationId", "summary", "description", "tags", "deprecated", "externalDocs"], docs),
  },
  parameter: { name: text, in: text, ...header },
  header,
  requestBody: { content, required: flag, description: docs },
  mediaType: {
    schema,
    itemSchema: schema,
    encoding: meaning({ map: "encoding" }),
    ...positional,
    description: docs,
    ...examples,
  },
  encoding: {
    contentType: text,
    headers,
    ...serialization,
    encoding: { ...unproven, shape: { map: "encoding" } },
    ...positional,
  },
  responses: { "*": meaning("response") },
  response: { content, headers, links, summary: docs, description: docs },
  callback: { "*": meaning("pathItem") },
  example: each(["summary", "description", "value", "dataValue", "serializedValue", "externalValue"], docs),
  link: {
    ...each(["operationRef", "operationId", "parameters", "requestBody", "server"], unproven),
    description: docs,
  },
  securityScheme: {
    ...each(["type", "name", "in", "scheme", "openIdConnectUrl"], text),
    flows: meaning("oauthFlows"),
    oauth2MetadataUrl: unproven,
    ...each(["bearerFormat", "description", "deprecated"], docs),
  },
  oauthFlows: each(
    ["implicit", "password", "clientCredentials", "authorizationCode", "deviceAuthorization"],
    meaning("oauthFlow"),
  ),
  oauthFlow: {
    ...each(["authorizationUrl", "deviceAuthorizationUrl", "tokenUrl", "refreshUrl"], text),
    scopes: meaning({ map: "data" }),
  },
}

const BY_NAME = Object.fromEntries(
  Object.entries(FIELDS).map(([kind, fields]) => [kind, new Map(Object.entries(fields))]),
) as Record<Kind, Map<string, Field>>

export function isExtension(name: string): boolean {
  return name.startsWith("x-")
}

/** Nothing, if OpenAPI gives that kind of object no such field. */
export function knownField(kind: Kind, name: string): Field | undefined {
  return BY_NAME[kind].get(name) ?? (isExtension(name) ? undefined : BY_NAME[kind].get("*"))
}

/** Extensions are docs, and so is the prose that may stand beside any `$ref`. Other unknown fields may mean anything. */
export function fieldOf(kind: Kind, name: string): Field {
  return knownField(kind, name) ?? (isExtension(name) || name === "summary" || name === "description" ? docs : unproven)
}
