// Whether new code imports Effect's modules from its root or by subpath. esbuild cannot shake the former.
import { ts } from "ts-morph"
import type { Module } from "./module.ts"
import { importBindings } from "./scopes.ts"

export type ImportWay = "root" | "subpaths"

/** An export of a module. `*` stands for the whole module. */
export interface Export {
  readonly specifier: string
  readonly name: string
}

interface Load extends Export {
  readonly isType: boolean
}

/** Each capitalised export of these is a module of that name. The other ones are those of `effect/Function`. */
const BARRELS = new Set(["effect", "effect/http", "effect/http-api"])
const CORE_MODULE = /^effect\/[A-Z]\w*$/
const MINI = /^(?:zod\/(?:v4[/-])?|effect-zod\/)mini$/
const FULL_ZOD = /^zod(?:\/v[34](?:\/core)?)?$/

/**
 * Each vote goes to the way that new code under it gets, and a package counts once in its project. So what one run
 * writes never turns the decision of the next, in whatever order the files move.
 */
export class EffectImports {
  readonly #modules: ReadonlyMap<string, Module>
  readonly #packageOf: (file: string) => string
  readonly #forced: ImportWay | undefined
  #habits: ReadonlyArray<Habit> | undefined
  #ofZod: ImportWay | undefined

  /** `packageOf` gives the folder of a file's package. */
  constructor(modules: ReadonlyMap<string, Module>, packageOf: (file: string) => string, forced?: ImportWay) {
    this.#modules = modules
    this.#packageOf = packageOf
    this.#forced = forced
  }

  /** `file` may be one that is yet to be written. */
  wayOf(file: string): ImportWay {
    if (this.#forced) return this.#forced
    // An import of types costs nothing either way, so it tells only where no other does.
    this.#habits ??= [this.#habit(false), this.#habit(true)]
    const [way] = this.#habits.flatMap(
      ({ files, packages, project }) => files.get(file) ?? packages.get(this.#packageOf(file)) ?? project ?? [],
    )
    // One root import costs the whole bundle its size, and packages import each other, so this holds for all files.
    return way ?? (this.#ofZod ??= [...this.#modules.values()].some(importsZodForSize) ? "subpaths" : "root")
  }

  /** Where `file` takes an export from. Only those of Effect's barrels can come from elsewhere. */
  sourceOf(file: string, wanted: Export): Export {
    return BARRELS.has(wanted.specifier) && this.wayOf(file) === "subpaths" ? bySubpath(wanted) : wanted
  }

  #habit(ofTypes: boolean): Habit {
    const files = new Map<string, ImportWay>()
    const votes = new Map<string, Array<ImportWay>>()
    for (const module of this.#modules.values()) {
      const loads = module.text.includes("effect") ? loadsOf(module).filter(({ isType }) => isType === ofTypes) : []
      const roots = loads.filter(({ specifier }) => specifier === "effect").length
      const subpaths = new Set(loads.map(({ specifier }) => specifier).filter((one) => CORE_MODULE.test(one))).size
      if (roots + subpaths === 0) continue
      const [way, owner] = [roots >= subpaths ? "root" : "subpaths", this.#packageOf(module.path)] as const
      files.set(module.path, way)
      if (!votes.get(owner)?.push(way)) votes.set(owner, [way])
    }
    const packages = new Map([...votes].map(([owner, ways]) => [owner, majorityOf(ways)]))
    return { files, packages, project: packages.size > 0 ? majorityOf([...packages.values()]) : undefined }
  }
}

interface Habit {
  readonly files: ReadonlyMap<string, ImportWay>
  readonly packages: ReadonlyMap<string, ImportWay>
  readonly project: ImportWay | undefined
}

/** The same export without Effect's barrels. Any other stays as it is. */
export function bySubpath(given: Export): Export {
  const { specifier, name } = given
  if (!BARRELS.has(specifier) || name === "*" || name === "default") return given
  return /^[A-Z]/.test(name) ? { specifier: `${specifier}/${name}`, name: "*" } : { specifier: "effect/Function", name }
}

/** What a binding of an import declaration stands for. */
export function exportOf(binding: ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier): Export {
  const { moduleSpecifier } = ts.findAncestor(binding, ts.isImportDeclaration) as ts.ImportDeclaration
  const whole = ts.isImportClause(binding) ? "default" : "*"
  const name = ts.isImportSpecifier(binding) ? (binding.propertyName ?? binding.name).text : whole
  return { specifier: (moduleSpecifier as ts.StringLiteral).text, name }
}

/** `Schema` of `effect` is the same as the whole of `effect/Schema`. */
export function isSameExport(a: Export, b: Export): boolean {
  const [one, other] = [bySubpath(a), bySubpath(b)]
  return one.specifier === other.specifier && one.name === other.name
}

/** Puts a package's subpaths right after it: `effect`, `effect/Schema`, `effect/http/Cookies`, `effect-zod`. */
export function compareSpecifiers(a: string, b: string): number {
  const [one, other] = [a.replaceAll("/", " "), b.replaceAll("/", " ")]
  return one < other ? -1 : Number(one > other)
}

function majorityOf(ways: ReadonlyArray<ImportWay>): ImportWay {
  return ways.filter((way) => way === "root").length * 2 > ways.length ? "root" : "subpaths"
}

function importsZodForSize(module: Module): boolean {
  return (
    module.text.includes("zod") &&
    loadsOf(module).some(
      ({ specifier, name, isType }) => !isType && (MINI.test(specifier) || (name === "*" && FULL_ZOD.test(specifier))),
    )
  )
}

/** What the top of a file imports, passes on or requires. `require` has no other form, so it has no name here. */
function loadsOf({ source }: Module): Array<Load> {
  const load = (from: ts.Node | undefined, name: string, isType: boolean): Array<Load> =>
    from && ts.isStringLiteralLike(from) ? [{ specifier: from.text, name, isType }] : []
  return source.statements.flatMap((statement): Array<Load> => {
    if (ts.isImportDeclaration(statement))
      return importBindings(statement).flatMap((binding) =>
        load(statement.moduleSpecifier, exportOf(binding).name, ts.isTypeOnlyImportDeclaration(binding)),
      )
    if (ts.isExportDeclaration(statement)) return load(statement.moduleSpecifier, "", statement.isTypeOnly)
    if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference))
      return load(statement.moduleReference.expression, "", statement.isTypeOnly)
    return (ts.isVariableStatement(statement) ? statement.declarationList.declarations : []).flatMap(
      ({ initializer: call }) =>
        call && ts.isCallExpression(call) && ts.isIdentifier(call.expression) && call.expression.text === "require"
          ? load(call.arguments[0], "", false)
          : [],
    )
  })
}
