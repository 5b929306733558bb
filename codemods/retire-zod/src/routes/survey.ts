// What the steps for routes know of a project: its routes and endpoints, and the libraries' names and releases.
import { ExistingSlices, RouteReader, type Router } from "@zod-to-effect/hono-to-httpapi/reading"
import type { Inventory } from "@zod-to-effect/inventory"
import {
  findInstalled,
  isAtLeast,
  memberAccess,
  type Module,
  type Package,
  type Project,
  type Reference,
  some,
  ts,
} from "@zod-to-effect/project"
import { Translator } from "@zod-to-effect/zod-to-schema"
import type { Census } from "../census.ts"

export const RUNTIME = "effect-hono"
export const ZOD_OPENAPI = "@hono/zod-openapi"
export const ZOD_VALIDATOR = "@hono/zod-validator"
export const HONO_OPENAPI = "hono-openapi"

export class Survey {
  readonly census: Census
  readonly inventory: Inventory
  readonly reader: RouteReader
  readonly slices: ExistingSlices
  readonly #members = new Map<string, Array<ts.Node>>()
  readonly #users = new Map<string, ReadonlySet<Package>>()

  #translator: Translator | undefined

  constructor(census: Census) {
    this.census = census
    this.inventory = census.inventory
    this.reader = new RouteReader(this.inventory)
    this.slices = new ExistingSlices(this.inventory, this.reader)
    const note = (node: ts.Node): boolean => {
      const name = memberAccess(node)?.name
      if (name !== undefined && !this.#members.get(name)?.push(node)) this.#members.set(name, [node])
      return false
    }
    for (const { source } of this.inventory.project.modules.values()) some(source, note)
  }

  get translator(): Translator {
    return (this.#translator ??= new Translator(this.inventory, { wrapsZod: false }))
  }

  /** Each access of a member with one of these names, on anything. */
  members(...names: Array<string>): Array<ts.Node> {
    return names.flatMap((name) => this.#members.get(name) ?? [])
  }

  methodCalls(...names: Array<string>): Array<ts.CallExpression> {
    return this.members(...names).flatMap((node) => callOf(node) ?? [])
  }

  /** Whether code under `node`, or any that it names, uses a package that `pattern` matches. */
  reaches(node: ts.Node, pattern: RegExp, seen = new Set<ts.Node>()): boolean {
    return this.inventory.referencesWithin(node).some(({ entity }) => {
      if (entity.kind === "external") return pattern.test(entity.specifier)
      if (entity.kind !== "declaration" || seen.has(entity.node)) return false
      return this.reaches(entity.node, pattern, seen.add(entity.node))
    })
  }

  /** Whether a call may give middleware of hono-openapi. */
  describes(call: ts.CallExpression): boolean {
    const entity = this.inventory.names.resolve(call.expression)
    return entity?.kind === "declaration" && this.reaches(entity.node, /^hono-openapi/)
  }

  /** Whether the package of `module` has a library that makes a document. */
  hasDocuments({ path }: Module): boolean {
    const owner = this.inventory.project.packageOf(path)
    return [HONO_OPENAPI, ZOD_OPENAPI].some((name) => this.#usersOf(name).has(owner))
  }

  #usersOf(specifier: string): ReadonlySet<Package> {
    if (!this.#users.has(specifier)) {
      const uses = referencesTo(this.inventory, specifier).filter(({ name }) => name !== "z")
      this.#users.set(specifier, new Set(uses.map(({ module }) => this.inventory.project.packageOf(module.path))))
    }
    return this.#users.get(specifier) as ReadonlySet<Package>
  }

  isOpenApiHono({ construction }: Router): boolean {
    return exportAt(this.inventory, construction.expression, ZOD_OPENAPI) === "OpenAPIHono"
  }
}

/** The uses of a package's exports, each with the export's name. */
export function referencesTo(
  inventory: Inventory,
  specifier: string,
): Array<Reference & { readonly name: string | undefined; readonly module: Module }> {
  return [...inventory.project.modules.values()].flatMap((module) =>
    inventory.referencesIn(module).references.flatMap((reference) => {
      const { entity } = reference
      const isIt = entity.kind === "external" && entity.specifier === specifier
      return isIt ? [{ ...reference, name: entity.path[0], module }] : []
    }),
  )
}

/** Which export of a package `node` stands for. */
export function exportAt({ names }: Inventory, node: ts.Node, specifier: string): string | undefined {
  const entity = names.resolve(node)
  return entity?.kind === "external" && entity.specifier === specifier ? entity.path.at(-1) : undefined
}

export function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined
}

/** Each package of `way` is looked up from the one before it. One that is not installed counts as the newest. */
export function isSince(project: Project, module: Module, way: ReadonlyArray<string>, release: string): boolean {
  const found = way.reduce<{ dir: string; version?: string } | undefined>(
    (from, name) => from && findInstalled(from.dir, name),
    project.packageOf(module.path),
  )
  return found?.version === undefined || isAtLeast(found.version, release)
}

/** By static imports, which are all that loading waits for. */
export function importedFrom(project: Project, starts: ReadonlyArray<Module>): Set<Module> {
  const all = new Set(starts)
  for (const module of all)
    for (const statement of module.source.statements) {
      const from = (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) && statement.moduleSpecifier
      const imported = from && ts.isStringLiteral(from) ? project.resolve(module, from.text) : undefined
      if (imported) all.add(imported)
    }
  return all
}
