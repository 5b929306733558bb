// What the writing commands say about runtime packages that are still to be installed.
import { declaredRange, type Project } from "@zod-to-effect/project"
import { getUserAgent } from "package-manager-detector"
import { neededBy, withCompanions } from "./install/needs.ts"
import { relative } from "./write.ts"

export interface Installation {
  /** The folder of the package that needs them. */
  readonly dir: string
  readonly packages: ReadonlyArray<string>
  /** To be run in `dir`. It works before the code is written, too. */
  readonly command: string
}

/** The runtime packages that each changed package comes to import and does not yet declare. */
export function missingPackages(project: Project, texts: ReadonlyMap<string, string>): Array<Installation> {
  const byDir = new Map<string, Array<string>>()
  for (const [file, text] of texts) {
    const owner = project.packageOf(file)
    const names = withCompanions([...(byDir.get(owner.dir) ?? []), ...neededBy(text)])
    const missing = names.filter((name) => !declaredRange(owner, name))
    if (missing.length > 0) byDir.set(owner.dir, missing)
  }
  return [...byDir].map(([dir, packages]) => ({
    dir: relative(dir) || ".",
    packages,
    command: [installLine(relative(dir) !== ""), ...packages.map((name) => `--add ${name}`)].join(" "),
  }))
}

/** Through the runner that the user has. None of these would fetch the name from a registry. */
function installLine(isElsewhere: boolean): string {
  const runners: Partial<Record<string, string>> = {
    pnpm: "pnpm exec",
    yarn: "yarn run",
    "yarn@berry": isElsewhere ? "yarn run --top-level" : "yarn run",
    bun: "bun run",
  }
  return `${runners[getUserAgent() ?? ""] ?? "npx --no"} zod-to-effect install`
}

export function installAdvice(install: ReadonlyArray<Installation>): Array<string> {
  if (install.length === 0) return []
  return ["The new code needs runtime packages. Once it is written, install them with:", `  ${installLine(false)}`]
}
