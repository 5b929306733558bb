// What a parameter or a response of Swagger 2 becomes depends on the operation that uses it, so references to those are
// followed before the conversion. References to schemas stay, and are linked after it.
import { InputError } from "@zod-to-effect/project/text"
import { isObject, type Json } from "../../json.ts"
import { forEachSubschema } from "../../schemas/keywords.ts"
import { pointTo, readReferenced, referencedUrl } from "../files.ts"
import { nameOf } from "../parse.ts"

/** A piece of a document, and the file that it is written in. */
export interface Part {
  readonly value: Json
  readonly home: URL
}

/** The key under which a converted document keeps the paths as they were written. */
export const WRITTEN_PATHS = "swagger-paths"

export class Parts {
  readonly #url: URL
  readonly #name: string
  readonly #followsRemote: boolean
  readonly #files: Map<string, unknown>

  constructor(document: Json, url: URL, name: string, followsRemote: boolean) {
    this.#url = url
    this.#name = name
    this.#followsRemote = followsRemote
    this.#files = new Map([[url.href, document]])
  }

  /** `value` itself, or the end of its references. */
  async follow(value: Json, home: URL, passed: ReadonlyArray<Json> = []): Promise<Part> {
    const { $ref: reference } = value
    if (typeof reference !== "string") return { value, home }
    const name = home.href === this.#url.href ? this.#name : nameOf(home)
    if (passed.includes(value)) throw new InputError(`${name}: the $ref "${reference}" only leads back to itself`)
    const [address = "", fragment = ""] = reference.split("#")
    const url = referencedUrl(address, home, name)
    const data = this.#files.get(url.href) ?? (await readReferenced(address, home, name, this.#followsRemote))
    const target = pointTo(data, fragment)
    if (!isObject(target)) throw new InputError(`${name}: the $ref "${reference}" points to nothing`)
    this.#files.set(url.href, data)
    return this.follow(target, url, [...passed, value])
  }

  /** Makes the references of a schema from `home` hold in the converted document, in place. */
  adopt<T>(schema: T, home: URL): T {
    if (!isObject(schema)) return schema
    const { $ref: reference } = schema
    if (typeof reference === "string" && URL.canParse(reference, home.href))
      (schema as Json).$ref =
        home.href === this.#url.href
          ? reference.replace(/^#\/paths\//, `#/${WRITTEN_PATHS}/`)
          : new URL(reference, home).href
    forEachSubschema(schema, (inner) => this.adopt(inner, home))
    return schema
  }
}
