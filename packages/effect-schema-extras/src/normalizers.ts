import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import { convert } from "./ast.ts"
import type { Wrapper } from "./wrapper.ts"

/** A schema whose value is changed without a change of type. Checks added afterwards see the changed value. */
export interface normalized<S extends Schema.Constraint> extends Wrapper<
  normalized<S>,
  "same",
  S,
  "required",
  S["~encoded.optionality"]
> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
}

export type Text = Schema.Constraint & { readonly Type: string }

export function trim<S extends Text>(self: S): normalized<S> {
  return mapText(self, "trim", (text) => text.trim())
}

export function toLowerCase<S extends Text>(self: S): normalized<S> {
  return mapText(self, "toLowerCase", (text) => text.toLowerCase())
}

export function toUpperCase<S extends Text>(self: S): normalized<S> {
  return mapText(self, "toUpperCase", (text) => text.toUpperCase())
}

/** Unicode normalisation, NFC unless told otherwise. */
export function normalize(form?: string): <S extends Text>(self: S) => normalized<S> {
  return (self) => mapText(self, "normalize", (text) => text.normalize(form), [form])
}

/** Lower-case ASCII words joined by hyphens. */
export function slugify<S extends Text>(self: S): normalized<S> {
  return mapText(self, "slugify", (text) =>
    text
      .toLowerCase()
      .split(/[\s_-]+/)
      .map((word) => word.replace(/\W/g, ""))
      .filter((word) => word !== "")
      .join("-"),
  )
}

/** Replaces the value with `callback`'s result, which has the same type. */
export function overwrite<S extends Schema.Constraint>(
  callback: (value: S["Type"]) => S["Type"],
): (self: S) => normalized<S> {
  return (self) =>
    convert(
      { kind: "normalize", name: "overwrite", args: [callback] },
      { from: self.ast, to: Schema.Unknown.ast, decode: SchemaGetter.transform(callback) },
    )
}

function mapText<S extends Text>(
  self: S,
  name: string,
  map: (text: string) => string,
  args: Array<unknown> = [],
): normalized<S> {
  const decode = SchemaGetter.transform((text) => map(text as string))
  return convert({ kind: "normalize", name, args }, { from: self.ast, to: Schema.String.ast, decode })
}
