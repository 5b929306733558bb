import { InputError } from "./input-error.ts"
import { runtimeImports } from "./imports.ts"
import { findInstalled, isAtLeast, type Package } from "./packages.ts"
import type { Project } from "./project.ts"

export const OLDEST_EFFECT = "4.2.0"

/** Throws if one of `texts` imports a runtime package, and its package is on an Effect that is too old for that. */
export function refuseOldEffect(project: Project, texts: ReadonlyMap<string, string>): void {
  for (const owner of new Set([...texts.keys()].map((file) => project.packageOf(file)))) {
    const version = oldEffectOf(project, owner)
    if (version === undefined) continue
    if ([...texts].some(([file, text]) => project.packageOf(file).dir === owner.dir && runtimeImports(text).length > 0))
      throw new InputError(
        `${owner.dir}/package.json: this package has Effect ${version}, and the generated code needs ${OLDEST_EFFECT} or later. Upgrade Effect first.`,
      )
  }
}

/** A copy that is only hoisted from another dependency, as Prisma's is, gives way when Effect is installed. */
function oldEffectOf(project: Project, owner: Package): string | undefined {
  const installed = findInstalled(owner.dir, "effect")?.version
  const version = installed ?? project.dependencies.likelyVersion(owner, "effect", [OLDEST_EFFECT])
  if (version === undefined || isAtLeast(version, OLDEST_EFFECT)) return undefined
  const isUsed =
    project.dependencies.declarer(owner, "effect") !== undefined ||
    [...project.modules.values()].some(
      ({ path, text }) =>
        !project.edited.has(path) && project.packageOf(path).dir === owner.dir && runtimeImports(text).length > 0,
    )
  return isUsed ? version : undefined
}
