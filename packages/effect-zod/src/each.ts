/** Maps a list or a record of schemas. */
export function each(schemas: object, change: (schema: never) => unknown): unknown {
  if (Array.isArray(schemas)) return schemas.map((schema) => change(schema as never))
  return Object.fromEntries(Object.entries(schemas).map(([key, schema]) => [key, change(schema as never)]))
}
