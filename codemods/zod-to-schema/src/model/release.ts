/** The Zod that a piece of code runs against. Rules ask it before they rely on behaviour that releases disagree on. */
export class Release {
  readonly major: 3 | 4
  readonly isMini: boolean
  /** The version whose behaviour applies: `zod/v3` of Zod 4 is 3.25, and `zod/v4` of Zod 3.25 is 4.0.0. */
  readonly version: string
  /** The entry of effect-zod that derives schemas of this Zod. */
  readonly bridge: string

  constructor(installed: string, entry: "root" | "v3" | "v4" | "mini") {
    const isZod4 = compare(installed, "4") >= 0
    this.major = entry === "v3" || (entry === "root" && !isZod4) ? 3 : 4
    this.isMini = entry === "mini"
    this.version = isZod4 === (this.major === 4) ? installed : isZod4 ? "3.25.76" : "4.0.0"
    const v3 = compare(installed, "3.25") >= 0 ? "effect-zod/v3" : "effect-zod/v3-legacy"
    this.bridge = this.major === 3 ? v3 : this.isMini ? "effect-zod/mini" : "effect-zod"
  }

  since(version: string): boolean {
    return compare(this.version, version) >= 0
  }
}

export function compare(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => version.split(".").map((part) => Number.parseInt(part)))
  return (
    [0, 1, 2].map((index) => (left?.[index] ?? 0) - (right?.[index] ?? 0)).find((difference) => difference !== 0) ?? 0
  )
}
