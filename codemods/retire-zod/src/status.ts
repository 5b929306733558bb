import path from "node:path"
import { isTopLevel, isWrapper, type Unit } from "@zod-to-effect/inventory"
import { isUnder, type Module, type Project } from "@zod-to-effect/project"
import { forecast, type ReasonId } from "@zod-to-effect/zod-to-schema"
import { Census } from "./census.ts"

export interface Counts {
  zod: number
  bridged: number
  effect: number
  /** Uses of the Zod side of a bridged schema. */
  callers: number
  /** Zod schemas that Effect code holds, in `fromZod`. */
  wrappers: number
}

export interface Status {
  readonly total: Counts
  /** Paths are absolute. */
  readonly packages: ReadonlyArray<
    Counts & { readonly dir: string; readonly folders: ReadonlyArray<Counts & { readonly dir: string }> }
  >
  /** Each needs only the ones before it. */
  readonly batches: ReadonlyArray<{
    readonly title: string
    readonly files: ReadonlyArray<string>
    readonly schemas: number
  }>
  /** Schemas that `migrate` would keep for a reason of their own, those that hold back most first. */
  readonly blockers: ReadonlyArray<{
    readonly file: string
    readonly line: number
    readonly name: string
    readonly reason: ReasonId
    readonly detail: string
    readonly holdsBack: number
  }>
}

const KINDS = ["Shared leaves", "DTOs", "Errors", "Route validators"] as const

export function status(project: Project, targets: ReadonlyArray<string> = [project.root]): Status {
  const census = new Census(project)
  const isTarget = (file: string): boolean => isUnder(file, targets)
  const empty = (): Counts => ({ zod: 0, bridged: 0, effect: 0, callers: 0, wrappers: 0 })
  const total = empty()
  const packages = new Map<string, Counts & { folders: Map<string, Counts> }>()
  const count = (file: string, field: keyof Counts): void => {
    if (!isTarget(file)) return
    const [home, dir] = [project.packageOf(file).dir, path.posix.dirname(file)]
    const owner = packages.get(home) ?? { ...empty(), folders: new Map<string, Counts>() }
    const folder = owner.folders.get(dir) ?? empty()
    packages.set(home, owner)
    owner.folders.set(dir, folder)
    for (const counts of [total, owner, folder]) counts[field]++
  }
  for (const { module } of census.zod) count(module.path, "zod")
  for (const node of census.effect.filter(isTopLevel))
    count(node.getSourceFile().fileName, census.isBridged(node) ? "bridged" : "effect")
  for (const { module } of census.uses) count(module.path, "callers")
  for (const module of project.modules.values()) {
    for (const { node, entity } of census.inventory.referencesIn(module).references)
      if (isWrapper(census.inventory.names, node, entity)) count(module.path, "wrappers")
  }

  const needs = new Map(
    census.zod.map((unit) => {
      const used = census.inventory.referencesWithin(unit.node).flatMap((use) => census.inventory.unitOf(use) ?? [])
      return [unit, new Set(used.filter((other) => other !== unit && other.migratedAs === undefined))]
    }),
  )
  const users = new Map<Unit, Array<Unit>>()
  for (const [unit, others] of needs)
    for (const other of others) if (!users.get(other)?.push(unit)) users.set(other, [unit])
  const kept = new Map(
    forecast(census.inventory).flatMap((schema) =>
      schema.status === "kept" ? [[`${schema.file}:${schema.name}`, schema]] : [],
    ),
  )
  const keptOf = ({ module, name }: Unit): ReturnType<typeof kept.get> => kept.get(`${module.path}:${name}`)
  const blockers = census.zod.flatMap((unit) => {
    const found = keptOf(unit)
    if (!found || found.reason === "dependency" || found.reason === "inline" || !isTarget(found.file)) return []
    const held = new Set([unit])
    for (const one of held) for (const user of users.get(one) ?? []) held.add(user)
    const { file, line, name, reason, detail } = found
    return { file, line, name, reason, detail, holdsBack: held.size - 1 }
  })
  const byDir = <T>(entries: Iterable<[string, T]>): Array<T & { dir: string }> =>
    [...entries].map(([dir, counts]) => ({ dir, ...counts })).sort((a, b) => a.dir.localeCompare(b.dir))
  return {
    total,
    packages: byDir(packages).map((owner) => ({ ...owner, folders: byDir(owner.folders) })),
    batches: batchesOf(
      census.zod.filter((unit) => !keptOf(unit) && isTarget(unit.module.path)),
      needs,
    ),
    blockers: blockers.sort((a, b) => b.holdsBack - a.holdsBack),
  }
}

/** By files, since those are what `migrate` takes. Files that need each other share a batch. */
function batchesOf(units: ReadonlyArray<Unit>, needs: ReadonlyMap<Unit, ReadonlySet<Unit>>): Status["batches"] {
  const left = new Map<Module, Array<Unit>>()
  for (const unit of units) if (!left.get(unit.module)?.push(unit)) left.set(unit.module, [unit])
  const neededBy = (module: Module): Array<Module> =>
    (left.get(module) ?? [])
      .flatMap((unit) => [...(needs.get(unit) ?? [])].map((other) => other.module))
      .filter((other) => other !== module && left.has(other))
  const shared = new Set([...left.keys()].flatMap(neededBy))
  const kinds = new Map(
    [...left].map(([module, own]) => {
      if (
        /from ["']@?(hono|trpc|express|fastify)/.test(module.text) &&
        /\.(get|post|put|patch|delete|input)\(|createRoute/.test(module.text)
      )
        return [module, 3]
      if (own.every(({ name }) => /error|problem|failure/i.test(name))) return [module, 2]
      return [module, shared.has(module) && neededBy(module).length === 0 ? 0 : 1]
    }),
  )
  const batches: Array<Status["batches"][number]> = []
  while (left.size > 0) {
    const ready = [...left.keys()].filter((module) => neededBy(module).length === 0)
    const kind = Math.min(...(ready.length > 0 ? ready : [...left.keys()]).map((module) => kinds.get(module) ?? 1))
    const chosen = new Set(
      ready.length > 0 ? ready.filter((module) => kinds.get(module) === kind) : [...left.keys()].slice(0, 1),
    )
    for (const module of chosen) for (const other of neededBy(module)) chosen.add(other)
    const schemas = [...chosen].reduce((sum, module) => sum + (left.get(module)?.length ?? 0), 0)
    batches.push({ title: KINDS[kind] as string, files: [...chosen].map((module) => module.path), schemas })
    for (const module of chosen) left.delete(module)
  }
  return batches
}
