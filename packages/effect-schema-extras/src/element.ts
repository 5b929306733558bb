import type * as Schema from "effect/Schema"

export type elementOf<S> = S extends { readonly value: infer Element extends Schema.Constraint }
  ? Element
  : S extends { readonly schema: infer Inner }
    ? elementOf<Inner>
    : never

/** The schema of an array's elements: its `value`, also from under `Schema.mutable` or a brand. */
export function elementOf<S extends Schema.Constraint>(array: S): elementOf<S> {
  const { value, schema } = array as { readonly value?: Schema.Constraint; readonly schema?: Schema.Constraint }
  if (!value && !schema) throw new TypeError("elementOf() takes the schema of an array")
  return (value ?? elementOf(schema as Schema.Constraint)) as elementOf<S>
}
