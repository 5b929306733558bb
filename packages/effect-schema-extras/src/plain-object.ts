export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // The second test also holds for objects from another realm.
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
