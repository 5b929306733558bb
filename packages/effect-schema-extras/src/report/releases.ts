/** The first release of each range in which Zod's errors stay the same. */
const RANGES = ["3.23", "3.25.40", "4.0", "4.0.7", "4.1", "4.1.13", "4.3", "4.4", "4.5", "4.6", "4.6.6"] as const

export type Range = (typeof RANGES)[number]
export type Since = (first: Range) => boolean

export function sinceOf(range: Range): Since {
  return (first) => RANGES.indexOf(first) <= RANGES.indexOf(range)
}
