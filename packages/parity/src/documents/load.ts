import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { InputError, withinDepth } from "@zod-to-effect/project/text"
import { brief, isObject, type Json } from "../json.ts"
import { HostedModule, isModuleName } from "../modules/hosted-module.ts"
import { nameOf, readData } from "./parse.ts"
import { linkDocument } from "./references.ts"
import { SchemaReader } from "./schema-reader.ts"
import { fromSwagger } from "./swagger/convert.ts"

/** A file's path, a web address, `module.ts#export`, or a document itself. */
export type DocumentSource = string | object

export function isWebAddress(source: string): boolean {
  return /^https?:\/\//i.test(source)
}

export function isModuleAddress(source: string): boolean {
  return !isWebAddress(source) && isModuleName(source)
}

export function labelOf(source: DocumentSource, fallback: string): string {
  return typeof source !== "string"
    ? fallback
    : isWebAddress(source) && URL.canParse(source)
      ? nameOf(new URL(source))
      : source
}

/** A document of OpenAPI 3 with its references linked. The result is a copy, and never the caller's object. */
export async function loadDocument(source: DocumentSource, name: string, followsRemote = false): Promise<Json> {
  const isWeb = typeof source === "string" && isWebAddress(source)
  if (isWeb && !URL.canParse(source)) throw new InputError(`${name} is not a valid address`)
  const url = isWeb ? new URL(source) : pathToFileURL(typeof source === "string" ? source : path.resolve("document"))
  let data: unknown
  if (typeof source !== "string") data = JSON.parse(JSON.stringify(withinDepth(source, name)))
  else if (isModuleAddress(source) && !(source.includes("#") && fs.existsSync(source)))
    data = withinDepth(await HostedModule.documentOf(source), name)
  else data = await readData(url, name)

  if (!isObject(data) || (data.openapi ?? data.swagger) === undefined)
    throw new InputError(`${name} is not an OpenAPI document: it has no "openapi" or "swagger" field`)
  const isSwagger = data.openapi === undefined
  const written = isSwagger ? data.swagger : data.openapi
  // YAML reads 3.0 as a number.
  const version = typeof written === "number" && Number.isInteger(written) ? `${written}.0` : String(written)
  if (!(isSwagger ? /^2\.0(\.|$)/ : /^3\.[012]([.-]|$)/).test(version))
    throw new InputError(
      `${name} is ${isSwagger ? "Swagger" : "OpenAPI"} ${brief(written)}. Only Swagger 2.0 and OpenAPI 3.0 to 3.2 can be read`,
    )
  if (data.paths !== undefined && !isObject(data.paths)) throw new InputError(`${name}: "paths" is not an object`)
  if (typeof data.$self === "string") shortenReferences(data, `${data.$self}#`)
  const document = isSwagger ? await fromSwagger(data, url, name, followsRemote) : { ...data, openapi: version }
  const schemas = new SchemaReader(document, name)
  await linkDocument(document, url, name, followsRemote, (schema, file) => schemas.read(schema, file))
  schemas.finish()
  return document
}

/** Since 3.2 a document may refer to itself by the address that it gives itself. */
function shortenReferences(part: unknown, self: string): void {
  if (typeof part !== "object" || part === null) return
  if (isObject(part) && typeof part.$ref === "string" && part.$ref.startsWith(self))
    part.$ref = part.$ref.slice(self.length - 1)
  for (const inner of Object.values(part)) shortenReferences(inner, self)
}
