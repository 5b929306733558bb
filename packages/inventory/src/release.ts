import { isAtLeast } from "@zod-to-effect/project"

/** The Zod that a piece of code runs against. Rules ask it before they rely on behaviour that releases disagree on. */
export class Release {
  readonly major: 3 | 4
  readonly isMini: boolean
  /** The version whose behaviour applies: `zod/v3` of Zod 4 is 3.25, and `zod/v4` of Zod 3.25 is 4.0.0. */
  readonly version: string
  /** The entry of effect-zod that derives schemas of this Zod. */
  readonly bridge: string

  constructor(installed: string, entry: "root" | "v3" | "v4" | "mini") {
    const isZod4 = isAtLeast(installed, "4")
    this.major = entry === "v3" || (entry === "root" && !isZod4) ? 3 : 4
    this.isMini = entry === "mini"
    this.version = isZod4 === (this.major === 4) ? installed : isZod4 ? "3.25.76" : "4.0.0"
    const v3 = isAtLeast(installed, "3.25") ? "effect-zod/v3" : "effect-zod/v3-legacy"
    this.bridge = this.major === 3 ? v3 : this.isMini ? "effect-zod/mini" : "effect-zod"
  }

  since(version: string): boolean {
    return isAtLeast(this.version, version)
  }
}
