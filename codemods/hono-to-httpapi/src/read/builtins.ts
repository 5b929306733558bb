// The functions and operators of the language that tables of responses are built with.
import { ts } from "@zod-to-effect/project"
import { type Evaluator, type Fields, isUndefined, type Value } from "./value.ts"

/** A call of a global, such as `Object.entries`. */
export function globalResult(values: Evaluator, name: string, args: ReadonlyArray<Value>): Value | undefined {
  const [first = {}] = args
  const list = (item: (key: string, value: Value) => Value): Value | undefined => {
    const fields = values.fieldsOf(first)
    return fields && { items: inKeyOrder(fields).map(([key, value]) => item(key, value)) }
  }
  switch (name) {
    case "Object.freeze":
      return first
    case "Object.keys":
      return list((data) => ({ data }))
    case "Object.values":
      return list((_, value) => value)
    case "Object.entries":
      return list((data, value) => ({ items: [{ data }, value] }))
    case "Object.assign":
      return merged(values, args)
    case "Object.fromEntries": {
      const entries = all(values.itemsOf(first), (entry) => {
        const [key, value = {}] = values.itemsOf(entry) ?? []
        const text = textOf(values, key)
        return text === undefined ? undefined : ([text, value] as const)
      })
      return entries && { fields: new Map(entries) }
    }
    case "Array.isArray": {
      const { node, items } = values.follow(first)
      const isList = items !== undefined || (node !== undefined && ts.isArrayLiteralExpression(node))
      return isList || values.isTrue(first) !== undefined ? { data: isList } : undefined
    }
    case "Boolean": {
      const data = values.isTrue(first)
      return data === undefined ? undefined : { data }
    }
    case "String":
    case "Number": {
      const { data } = values.follow(first)
      return data === undefined ? undefined : { data: name === "String" ? String(data) : Number(data) }
    }
    default:
      return undefined
  }
}

/** A call of a method of a list, a string or a number. */
export function methodResult(
  values: Evaluator,
  receiver: Value,
  name: string,
  args: ReadonlyArray<Value>,
): Value | undefined {
  const { data } = values.follow(receiver)
  if (data !== undefined && data !== null) {
    const isPure = args.length === 0 && /^(toString|toUpperCase|toLowerCase|trim)$/.test(name)
    return isPure ? { data: String(data)[name as "trim"]() } : undefined
  }
  const items = values.itemsOf(receiver)
  if (!items) return undefined
  const [first = {}, second] = args
  const results = (): Array<Value> | undefined => all(items, (item, at) => values.apply(first, [item, { data: at }]))
  const flat = (parts: ReadonlyArray<Value> | undefined): Value | undefined => {
    const lists = all(parts, (part) => values.itemsOf(part) ?? (values.isTrue(part) === undefined ? undefined : [part]))
    return lists && { items: lists.flat() }
  }
  switch (name) {
    case "map": {
      const mapped = results()
      return mapped && { items: mapped }
    }
    case "flatMap":
      return flat(results())
    case "flat":
      return args.length === 0 ? flat(items) : undefined
    case "concat":
      return flat([{ items }, ...args])
    case "filter": {
      const verdicts = all(results(), (result) => values.isTrue(result))
      return verdicts && { items: items.filter((_, at) => verdicts[at]) }
    }
    case "includes": {
      const [wanted, ...held] = all([first, ...items], (item) => values.follow(item).data) ?? []
      return wanted === undefined ? undefined : { data: held.includes(wanted) }
    }
    case "join": {
      const [separator, ...texts] = all([args[0] ?? { data: "," }, ...items], (item) => textOf(values, item)) ?? []
      return separator === undefined ? undefined : { data: texts.join(separator) }
    }
    case "reduce": {
      const isFresh = second?.node !== undefined && isContainerLiteral(second.node)
      return items.reduce<Value | undefined>(
        (sum, item, at) => sum && values.apply(first, [values.follow(sum), item, { data: at }], isFresh),
        second,
      )
    }
    default:
      return undefined
  }
}

export function operatorResult(values: Evaluator, operator: string, left: Value, right: Value): Value | undefined {
  const one = values.follow(left)
  const truth = values.isTrue(one)
  if (truth === undefined) return undefined
  const isNullish = (value: Value): boolean => isUndefined(value) || value.data === null
  if (operator === "&&") return truth ? right : left
  if (operator === "||") return truth ? left : right
  if (operator === "??") return isNullish(one) ? right : left
  const other = values.follow(right)
  if (values.isTrue(other) === undefined) return undefined
  const [a, b] = [one.data, other.data]
  if (operator === "in") {
    const fields = values.fieldsOf(other)
    return fields && a !== undefined ? { data: fields.has(String(a)) } : undefined
  }
  if (/^[=!]==?$/.test(operator)) {
    const isLoose = operator.length === 2
    const hasNullish = isNullish(one) || isNullish(other)
    // Two objects, or a loose comparison that converts.
    if (!hasNullish && (isLoose ? typeof a !== typeof b || a === undefined : a === undefined && b === undefined))
      return undefined
    const isSame = hasNullish ? isNullish(one) && isNullish(other) && (isLoose || a === b) : a === b
    return { data: isSame === operator.startsWith("=") }
  }
  if (typeof a === "number" && typeof b === "number") {
    const data = { "+": a + b, "-": a - b, "*": a * b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[operator]
    return data === undefined ? undefined : { data }
  }
  const isText = a !== undefined && b !== undefined && (typeof a === "string" || typeof b === "string")
  return operator === "+" && isText ? { data: `${a}${b}` } : undefined
}

/** The fields of all, the later over the earlier. */
export function merged(values: Evaluator, parts: ReadonlyArray<Value>): Value | undefined {
  const each = all(parts, (part) => values.fieldsOf(part))
  return each && { fields: new Map(each.flatMap((fields) => [...fields])) }
}

/** A string or number, as a key or a template spells it. */
export function textOf(values: Evaluator, value: Value | undefined): string | undefined {
  const { data } = values.follow(value ?? {})
  return typeof data === "string" || typeof data === "number" ? String(data) : undefined
}

export function isContainerLiteral(node: ts.Node): boolean {
  if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node)) return isContainerLiteral(node.expression)
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)
}

/** JavaScript lists integer keys first, from the lowest. */
export function inKeyOrder(fields: Fields): Array<[string, Value]> {
  return Object.entries(Object.fromEntries(fields))
}

function all<A, B>(
  items: ReadonlyArray<A> | undefined,
  change: (item: A, index: number) => B | undefined,
): Array<B> | undefined {
  const changed = items?.map(change)
  return changed?.includes(undefined) ? undefined : (changed as Array<B> | undefined)
}
