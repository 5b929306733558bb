import { literalsOf } from "./clauses.ts"
import { numberAt } from "./keywords.ts"
import { isRounded } from "./ranges.ts"
import { firstMeeting, type Goal, type Result, type Searcher } from "./search.ts"

const BOUNDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"]
const MULTIPLES = 40

/** Between two neighbouring bounds, numbers differ only in what divides them, so a few beside each bound stand for all. */
export function findNumber(goal: Goal, searcher: Searcher): Result {
  const all = [...goal.atoms, ...goal.rivals.flat()]
  const listed = goal.rivals.flatMap((rival) => literalsOf(rival) ?? []).filter((value) => typeof value === "number")
  const points = [
    ...new Set([0, ...listed, ...all.flatMap((atom) => BOUNDS.flatMap((key) => numberAt(atom, key) ?? []))]),
  ].sort((a, b) => a - b)
  const divisorsOf = (atoms: Goal["atoms"]): Array<number> => [
    ...new Set(atoms.flatMap((atom) => numberAt(atom, "multipleOf") || [])),
  ]
  const [own, divisors] = [divisorsOf(goal.atoms), divisorsOf(all)]
  const step =
    own.length === 1
      ? (own[0] as number)
      : own.reduce((product, divisor) => (Number.isInteger(divisor) ? lcm(product, divisor) : product), 1)

  function* candidates(): Generator<number> {
    const nearest = points.toSorted((a, b) => Math.abs(a) - Math.abs(b))
    for (const point of nearest) {
      searcher.tick(divisors.length > 0 ? MULTIPLES : 1)
      for (const unit of new Set([step, 1, ...own]))
        for (let count = 0; count <= (divisors.length > 0 ? MULTIPLES : 2); count++)
          yield* [count, -count].map((offset) => (Math.round(point / unit) + offset) * unit + 0)
    }
    for (const [index, point] of points.entries()) {
      const [below, above] = [points[index - 1] ?? point - 2, points[index + 1] ?? point + 2]
      yield* [
        point,
        point + 0.5,
        point - 0.5,
        (point + above) / 2,
        (point + below) / 2,
        point + (above - point) / Math.PI,
        point * 2,
      ]
    }
  }
  const result = firstMeeting(goal, exact(candidates()))
  const isExact = divisors.every(
    (divisor) => Number.isInteger(divisor) || (own.length === 1 && own[0] === divisor && divisors.length === 1),
  )
  return result === "none" && !isExact ? "unknown" : result
}

function* exact(numbers: Iterable<number>): Generator<number> {
  for (const number of numbers) if (!isRounded(number)) yield number
}

function lcm(a: number, b: number): number {
  const gcd = (x: number, y: number): number => (y === 0 ? x : gcd(y, x % y))
  return (a * b) / gcd(a, b)
}
