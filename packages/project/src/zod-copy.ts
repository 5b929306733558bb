// Which copy of Zod a package's code runs against.
import { findAsPeer, findThrough } from "./dependencies.ts"
import { declaredRange, findInstalled, type Installed, type Package } from "./packages.ts"

/** It exports a `z`, so an application can use Zod without ever naming it. */
export const ZOD_HOST = "@hono/zod-openapi"

/** The copy behind an import of `specifier`. Without one, the copy that the package's schemas most likely use. */
export function findZod(owner: Package, specifier?: string): Installed | undefined {
  const isHosted =
    specifier === undefined
      ? declaredRange(owner, "zod") === undefined && declaredRange(owner, ZOD_HOST) !== undefined
      : specifier === ZOD_HOST
  return (
    (isHosted ? findThrough(owner, ZOD_HOST, "zod") : undefined) ??
    findInstalled(owner.dir, "zod") ??
    findAsPeer(owner, "zod")
  )
}
