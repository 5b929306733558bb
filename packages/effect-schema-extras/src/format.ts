import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { filter } from "./ast.ts"
import { generable } from "./sample-patterns.ts"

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
  /** A pattern of valid texts for Effect's arbitraries, where `test` is none that they can use. */
  readonly sample?: string | undefined
  /** Arguments that Zod takes before the options. */
  readonly args?: Array<unknown>
}

export function format(definition: Definition, options: FormatOptions = {}): Format {
  const { name, expected, test, keyword, sample, args = [] } = definition
  const { message, ...rest } = options
  const pattern = sample ? { source: `^(?:${sample})$`, flags: "u" } : test instanceof RegExp && generable(test)
  const annotations: Schema.Annotations.Filter = {
    ...(message !== undefined && { message }),
    toJsonSchema: () => ({
      ...(keyword && { format: keyword }),
      ...(test instanceof RegExp && isPortable(test) && { pattern: test.source }),
    }),
    ...(pattern && { arbitraryConstraint: { patterns: [pattern] } }),
  }
  const accepts = (text: string): boolean => (test instanceof RegExp ? text.search(test) !== -1 : Boolean(test(text)))
  return filter({ kind: "format", format: name, options: rest, args }, expected, accepts, annotations)
}

/** JSON Schema has no flags, and reads a pattern as the flag `u` does. */
function isPortable({ source, flags }: RegExp): boolean {
  try {
    return /^u?$/.test(flags) && new RegExp(source, "u").unicode
  } catch {
    return false
  }
}

/** A pattern that must match the whole string. */
export function whole(source: string, flags?: string): RegExp {
  return new RegExp(`^(?:${source})$`, flags)
}
