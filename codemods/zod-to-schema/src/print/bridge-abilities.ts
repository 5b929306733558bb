// What new code may ask of the bridge. That may be a team's own module, or an effect-zod that knows no `nameAs`.
import fs from "node:fs"
import path from "node:path"
import type { Inventory } from "@zod-to-effect/inventory"
import { findInstalled, type Module } from "@zod-to-effect/project"

export interface BridgeAbilities {
  /** Its `zod` takes `nameAs`. */
  readonly takesOptions: boolean
  has(step: "withZod" | "withZodRef"): boolean
}

/** Any bridge has `zod` and `withStatics`. */
const BASIC: BridgeAbilities = { takesOptions: false, has: () => false }
const FULL: BridgeAbilities = { takesOptions: true, has: () => true }

const ofPackages = new WeakMap<object, BridgeAbilities>()

/** `specifier` is how `module` imports a module that stands in for effect-zod. */
export function abilitiesOf(
  { project, names }: Inventory,
  module: Module,
  specifier: string | undefined,
): BridgeAbilities {
  const installedFor = (importer: Module): BridgeAbilities => {
    const owner = project.packageOf(importer.path)
    if (!ofPackages.has(owner)) ofPackages.set(owner, isOutdated(owner.dir) ? BASIC : FULL)
    return ofPackages.get(owner) as BridgeAbilities
  }
  const isOurs = (given: string): boolean => /^effect-zod($|\/)/.test(given)
  if (specifier === undefined || isOurs(specifier)) return installedFor(module)
  const own = project.resolve(module, specifier)
  const passesOn = (name: string): boolean => {
    const entity = own && names.exported(own, name, "value")
    return entity?.kind === "external" && isOurs(entity.specifier) && installedFor(entity.from).takesOptions
  }
  return { takesOptions: passesOn("zod"), has: passesOn }
}

function isOutdated(dir: string): boolean {
  const installed = findInstalled(dir, "effect-zod")
  const types = installed && path.join(installed.dir, "dist/index.d.ts")
  return types !== undefined && fs.existsSync(types) && !fs.readFileSync(types, "utf8").includes("withZod")
}
