import { REPORT, type Release, reportEntryOf } from "@zod-to-effect/inventory"
import { Stays } from "../step.ts"
import type { Use } from "./consumer.ts"

const MIXED = { cause: "its schemas come from several Zod releases", remedy: "Move the project to one release" }

/** The Zod that the schemas of a use were written for. */
export function releaseOf({ census: { inventory }, module, origins }: Use): Release {
  const modules = new Set(origins?.length ? origins.map((origin) => inventory.project.moduleOf(origin)) : [module])
  const releases = [...modules].map((one) => {
    const entry = reportEntryOf(inventory, one)
    return inventory.zod.releaseOf(
      one,
      entry.startsWith(`${REPORT}/v3`) ? "v3" : entry.endsWith("mini") ? "mini" : "v4",
    )
  })
  if (new Set(releases.map(({ version }) => version)).size > 1) throw new Stays(MIXED)
  return releases[0] as Release
}

/** What to tell effect-schema-openapi, which writes like Zod 4.6 unless it is given a `release`. */
export function releaseOption(release: Release): string | undefined {
  return release.since("4.6") ? undefined : release.version
}
