import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { InputError, withinDepth } from "@zod-to-effect/project/text"
import { isObject, type Json } from "../json.ts"
import { HostedModule } from "./hosted-module.ts"
import { nameOf, readData } from "./parse.ts"
import { linkDocument } from "./references.ts"
import { SchemaReader } from "./schema-reader.ts"

/** A file's path, a web address, `module.ts#export`, or a document itself. */
export type DocumentSource = string | object

export function isWebAddress(source: string): boolean {
  return /^https?:\/\//i.test(source)
}

export function isModuleAddress(source: string): boolean {
  return !isWebAddress(source) && /\.[cm]?[jt]sx?(#[\w$]+)?$/.test(source)
}

export function labelOf(source: DocumentSource, fallback: string): string {
  return typeof source !== "string"
    ? fallback
    : isWebAddress(source) && URL.canParse(source)
      ? nameOf(new URL(source))
      : source
}

/** A document of OpenAPI 3.0 or 3.1 with its references linked. The result is a copy, and never the caller's object. */
export async function loadDocument(source: DocumentSource, name: string, followsRemote = false): Promise<Json> {
  const isWeb = typeof source === "string" && isWebAddress(source)
  if (isWeb && !URL.canParse(source)) throw new InputError(`${name} is not a valid address`)
  const url = isWeb ? new URL(source) : pathToFileURL(typeof source === "string" ? source : path.resolve("document"))
  let data: unknown
  if (typeof source !== "string") data = JSON.parse(JSON.stringify(withinDepth(source, name)))
  else if (isModuleAddress(source) && !(source.includes("#") && fs.existsSync(source)))
    data = withinDepth(await HostedModule.documentOf(source), name)
  else data = await readData(url, name)

  if (isObject(data) && data.swagger !== undefined)
    throw new InputError(`${name} is a Swagger 2 document. Convert it to OpenAPI 3.0 or 3.1 first`)
  if (!isObject(data) || data.openapi === undefined)
    throw new InputError(`${name} is not an OpenAPI document: it has no "openapi" field`)
  if (!/^3\.[01](\.|$)/.test(data.openapi === 3 ? "3.0" : String(data.openapi)))
    throw new InputError(`${name} is OpenAPI ${JSON.stringify(data.openapi)}. Only 3.0 and 3.1 can be read`)
  if (data.paths !== undefined && !isObject(data.paths)) throw new InputError(`${name}: "paths" is not an object`)
  if (data.openapi === 3) data.openapi = "3.0"
  const schemas = new SchemaReader(data, name)
  await linkDocument(data, url, name, followsRemote, (schema, file) => schemas.read(schema, file))
  schemas.finish()
  return data
}
