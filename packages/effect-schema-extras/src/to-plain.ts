import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"

/** A copy in which each instance of a schema class is a plain object. A class with methods stays. */
export function toPlain<T>(value: T): T {
  return isObject(value) ? (plain(value, []) as T) : value
}

function plain(value: object, above: Array<object>): object {
  const prototype = Object.getPrototypeOf(value) as object | null
  const convert = prototype === Object.prototype ? plainObject : converterOf(value, prototype)
  // What a transform or `Unknown` gives may hold itself.
  if (!convert || above.includes(value)) return value
  above.push(value)
  const result = convert(value as never, above)
  above.pop()
  return result !== value && Object.isFrozen(value) ? Object.freeze(result) : result
}

type Converter = (value: never, above: Array<object>) => object
type Fields = Record<string, unknown>

function converterOf(value: object, prototype: object | null): Converter | undefined {
  if (Array.isArray(value)) return plainArray
  if (prototype === Map.prototype || prototype === Set.prototype) return plainCollection
  return prototype !== null && isBare(prototype) ? plainInstance : undefined
}

function plainObject(value: Fields, above: Array<object>, given = value): Fields {
  let result = given
  for (const key of Object.keys(value)) {
    const part = value[key]
    const converted = isObject(part) ? plain(part, above) : undefined
    if (!converted || converted === part) continue
    if (result === value) result = { ...value }
    // The key is an own one already, so `__proto__` sets no prototype.
    result[key] = converted
  }
  return result
}

function plainInstance(value: Fields, above: Array<object>): Fields {
  return plainObject(value, above, { ...value })
}

function plainArray(value: Array<unknown>, above: Array<object>): Array<unknown> {
  let result = value
  for (let index = 0; index < value.length; index++) {
    const part = value[index]
    const converted = isObject(part) ? plain(part, above) : undefined
    if (!converted || converted === part) continue
    if (result === value) result = value.slice()
    result[index] = converted
  }
  return result
}

function plainCollection(value: Map<unknown, unknown> | Set<unknown>, above: Array<object>): object {
  const items = [...value]
  const converted = plainArray(items, above)
  if (converted === items) return value
  return value instanceof Map ? new Map(converted as Array<[unknown, unknown]>) : new Set(converted)
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>()

/** Whether `prototype` is that of a schema class to which nobody has added a member. */
function isBare(prototype: object): boolean {
  let verdict = verdicts.get(prototype)
  if (verdict === undefined) {
    const written = writtenClasses(prototype)
    verdict = written.length > 0 && written.every((one) => Reflect.ownKeys(one.prototype).length === 1)
    verdicts.set(prototype, verdict)
  }
  return verdict
}

/** Whether the class of `instance`, which was made from what `struct` gave, never does more than hold those fields. */
export function addsNothing(instance: object, struct: SchemaAST.AST): boolean {
  const prototype = Object.getPrototypeOf(instance) as object
  // A struct without fields gives its input back.
  const names = struct._tag === "Objects" ? struct.propertySignatures.map(({ name }) => String(name)) : []
  return (
    names.length > 0 &&
    isBare(prototype) &&
    Reflect.ownKeys(instance).every((key) => names.includes(key as string)) &&
    // What a constructor does for other inputs cannot be seen.
    writtenClasses(prototype).every((one) => !Function.prototype.toString.call(one).includes("constructor"))
  )
}

/** The schema classes that `prototype` comes from, without those that `Schema.Class` and `extend` make. */
function writtenClasses(prototype: object | null): Array<{ readonly prototype: object }> {
  const own = prototype && Object.hasOwn(prototype, "constructor") && prototype.constructor
  if (!own || !Schema.isSchema(own)) return []
  const above = writtenClasses(Object.getPrototypeOf(prototype))
  return Object.hasOwn(own, "fields") ? above : [own, ...above]
}
