import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { filter } from "./ast.ts"

export type Format = SchemaAST.Filter<string>

export interface FormatOptions {
  readonly message?: string | undefined
}

export interface LenientOptions extends FormatOptions {
  /** Follows the wider rule of earlier Zod releases. */
  readonly lenient?: boolean
}

interface Definition {
  /** Zod's name for the format. */
  readonly name: string
  readonly expected: string
  readonly test: RegExp | ((text: string) => unknown)
  /** The `format` keyword of JSON Schema, where there is one. */
  readonly keyword?: string
  /** Arguments that Zod takes before the options. */
  readonly args?: Array<unknown>
}

export function format({ name, expected, test, keyword, args = [] }: Definition, options: FormatOptions = {}): Format {
  const { message, ...rest } = options
  const annotations: Schema.Annotations.Filter = {
    ...(message !== undefined && { message }),
    toJsonSchema: () => ({
      ...(keyword && { format: keyword }),
      ...(test instanceof RegExp && /^u?$/.test(test.flags) && { pattern: test.source }),
    }),
    ...(test instanceof RegExp && { arbitraryConstraint: { patterns: [{ source: test.source, flags: test.flags }] } }),
  }
  const accepts = (text: string): boolean => (test instanceof RegExp ? text.search(test) !== -1 : Boolean(test(text)))
  return filter({ kind: "format", format: name, options: rest, args }, expected, accepts, annotations)
}

/** A pattern that must match the whole string. */
export function whole(source: string, flags?: string): RegExp {
  return new RegExp(`^(?:${source})$`, flags)
}
