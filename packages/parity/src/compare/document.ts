// The fields of a document that belong to no operation.
import { itemsOf, type Operation } from "../documents/operations.ts"
import { brief, type Json, objectAt } from "../json.ts"
import { compareDecided, compareProse, mapAt, paired } from "./decided.ts"
import type { Finding } from "./values.ts"

/** Schemas are read as 2020-12, which the dialects of OpenAPI only add annotations to. */
const USUAL_DIALECT =
  /^https?:\/\/(json-schema\.org\/draft\/2020-12\/schema|spec\.openapis\.org\/oas\/3\.\d\/dialect\/)/

/** `operations` are those of both documents. What they use is compared with them. */
export function compareDocuments(old: Json, now: Json, operations: ReadonlyArray<Operation>): Array<Finding> {
  const inner = (field: "components" | "paths"): Array<Finding> =>
    compareDecided(field, objectAt(old, field), objectAt(now, field), field)
  const used = new Set(
    operations.flatMap(({ pathItem, security }) => [
      pathItem,
      ...security.flatMap((way) => [...way.values()].flatMap(({ schemes }) => schemes)),
    ]),
  )
  const unused = (was: Map<string, Json>, is: Map<string, Json>): ReturnType<typeof paired<Json>> =>
    paired(was, is).filter(([, ...sides]) => !sides.some((side) => side && used.has(side)))
  const pathsOf = (document: Json): Map<string, Json> =>
    new Map([...itemsOf(objectAt(document, "paths")), ...mapAt(document, "webhooks")])
  const [wasDialect, isDialect] = [old, now].map(({ jsonSchemaDialect: dialect }) =>
    USUAL_DIALECT.test(String(dialect)) ? undefined : dialect,
  )
  const dialect: Finding = {
    severity: "unproven",
    where: "top level",
    message: `the jsonSchemaDialect was ${brief(wasDialect, 200)}, and is ${brief(isDialect, 200)}`,
  }
  return [
    ...(wasDialect === isDialect ? [] : [dialect]),
    ...compareDecided("document", old, now, "top level"),
    ...inner("components"),
    ...inner("paths"),
    ...unused(pathsOf(old), pathsOf(now)).flatMap(([path, was = {}, is = {}]) =>
      compareDecided("pathItem", was, is, `path ${path}`),
    ),
    ...unused(mapAt(old.components, "securitySchemes"), mapAt(now.components, "securitySchemes")).flatMap(
      ([name, was, is]) =>
        compareProse("a security scheme that no operation names", was, is, `security scheme ${name}`),
    ),
  ]
}
