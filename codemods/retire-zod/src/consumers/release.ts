import { type Inventory, REPORT, type Release, reportEntryOf } from "@zod-to-effect/inventory"
import type { Module } from "@zod-to-effect/project"
import { Stays } from "../step.ts"
import type { Use } from "./consumer.ts"
import { homesOf } from "./parse.ts"

const MIXED = { cause: "its schemas come from several Zod releases", remedy: "Move the project to one release" }

/** The Zod that the schemas of a use were written for. */
export function releaseOf(use: Use): Release {
  const releases = homesOf(use).map((module) => releaseIn(use.census.inventory, module))
  if (new Set(releases.map(({ version }) => version)).size > 1) throw new Stays(MIXED)
  return releases[0] as Release
}

export function releaseIn(inventory: Inventory, module: Module): Release {
  const entry = reportEntryOf(inventory, module)
  return inventory.zod.releaseOf(
    module,
    entry.startsWith(`${REPORT}/v3`) ? "v3" : entry.endsWith("mini") ? "mini" : "v4",
  )
}

/** What to tell effect-schema-openapi, which writes like Zod 4.6 unless it is given a `release`. */
export function releaseOption(release: Release): string | undefined {
  return release.since("4.6") ? undefined : release.version
}
