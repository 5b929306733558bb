import { isPlain } from "./values.ts"

const MAX_STEPS = 400

/** A smaller input that still passes `test`. */
export async function shrink(input: unknown, test: (candidate: unknown) => Promise<boolean>): Promise<unknown> {
  let best = input
  let steps = 0
  for (let hasShrunk = true; hasShrunk;) {
    hasShrunk = false
    for (const candidate of smaller(best)) {
      if (++steps > MAX_STEPS) return best
      if (!(await test(candidate))) continue
      best = candidate
      hasShrunk = true
      break
    }
  }
  return best
}

function* smaller(value: unknown): Generator<unknown> {
  if (typeof value === "string" && value.length > 1) {
    const characters = Array.from(value)
    if (characters.length > 1)
      yield* [characters.slice(0, characters.length >> 1).join(""), characters.slice(1).join("")]
  } else if (Array.isArray(value) || isPlain(value)) {
    const entries = Object.entries(value)
    const rebuild = (parts: typeof entries): unknown =>
      Array.isArray(value) ? parts.map(([, item]) => item) : Object.fromEntries(parts)
    if (entries.length > 3)
      yield* [rebuild(entries.slice(0, entries.length >> 1)), rebuild(entries.slice(entries.length >> 1))]
    for (const index of entries.keys()) yield rebuild(entries.toSpliced(index, 1))
    for (const [index, [key, item]] of entries.entries())
      for (const candidate of smaller(item)) yield rebuild(entries.with(index, [key, candidate]))
  }
}
