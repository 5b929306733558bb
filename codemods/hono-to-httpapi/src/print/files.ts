// Puts together all the files that some slices need.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  applyEdits,
  type Edit,
  listRemovals,
  type Module,
  removalOf,
  type Style,
  Styles,
  ts,
  withoutUnusedImports,
} from "@zod-to-effect/project"
import type { Values } from "../read/values.ts"
import type { Route } from "../route.ts"
import type { Slice } from "../slice.ts"
import type { CapturedTypes } from "./captured-types.ts"
import { convertOwnSchemas } from "./contract-schemas.ts"
import { printContract } from "./contract.ts"
import type { Concessions } from "./handler/rewriting.ts"
import { importEdit, type Mount } from "./mount.ts"
import { provisionEdits, provisionsOf } from "./provisions.ts"
import { printHandlers } from "./slice.ts"
import { needsExport, printTests } from "./tests.ts"
import { format } from "prettier"

export interface Plan {
  readonly slices: ReadonlyMap<Mount, ReadonlyArray<Slice>>
  readonly prefix: string
  readonly types: CapturedTypes
  /** What handlers give up to compile. */
  readonly conceded: ReadonlyMap<Route, Concessions>
  /** Routes whose handlers need a request without `readonly`. */
  readonly writable: ReadonlySet<Route>
  /** The stems of the contracts whose own schemas stay in Zod. */
  readonly keepingZod: ReadonlySet<string>
}

export interface Files {
  /** The new text of each file, by path. */
  readonly texts: Map<string, string>
  /** Why a handler keeps `withHono`. */
  readonly withHono: ReadonlyMap<Route, string>
}

export async function printFiles(inventory: Inventory, values: Values, plan: Plan): Promise<Files> {
  const { project } = inventory
  const styles = new Styles(project.root)
  const texts = new Map<string, string>()
  const withHono = new Map<Route, string>()
  const generated = new Map<string, Style>()
  const edits = new Map<string, Array<Edit>>()
  const toExport = new Set<ts.Node>()
  const imported = new Map<Module, Array<string>>()
  const edit = (module: Module, list: ReadonlyArray<Edit>, ...names: Array<string>): void => {
    if (list.length === 0) return
    edits.set(module.path, [...(edits.get(module.path) ?? []), ...list])
    imported.set(module, [...(imported.get(module) ?? []), ...names])
  }
  for (const [mount, slices] of plan.slices) {
    if (slices.length === 0) continue
    const add = (file: string, text: string | undefined, model = mount.module): void => {
      if (text === undefined) return
      texts.set(file, text)
      generated.set(file, styles.of(model))
    }
    const prefix = mount.prefix ?? plan.prefix
    for (const slice of slices) {
      const { stem, module } = slice
      const contract = printContract(inventory, values, slice, plan.writable)
      const handlers = printHandlers(
        inventory,
        values,
        slice,
        mount.specifier(`${stem}.handlers.ts`, mount.apiFile),
        plan.conceded,
      )
      for (const statement of [...contract.toExport, ...handlers.toExport]) toExport.add(statement)
      for (const [route, reason] of handlers.withHono) withHono.set(route, reason)
      add(`${stem}.contract.ts`, contract.text, module)
      add(`${stem}.handlers.ts`, handlers.text, module)
      for (const provision of provisionsOf(inventory, slice)) {
        const key = `${project.relative(module.path)}/${provision.name}`
        const names = provision.captures.size > 0 ? ["dependencies", "provide"] : ["provide"]
        edit(module, provisionEdits(provision, key, plan.types, styles.of(module)), ...names)
      }
      const tests = printTests(project, values, slice, mount, prefix)
      if (tests) add(tests.file, tests.text, module)
    }
    add(mount.apiFile, mount.api(slices))
    add(mount.indexFile, mount.index(slices))
    edit(mount.module, mount.edits(prefix, styles.of(mount.module)), "mountHttpApi")
    if (needsExport(project, mount)) toExport.add(mount.variable.parent.parent)
  }
  for (const [module, names] of imported) edits.get(module.path)?.unshift(importEdit(module, names, styles.of(module)))
  for (const statement of toExport) {
    const { fileName } = statement.getSourceFile()
    const start = statement.getStart()
    edits.set(fileName, [
      ...(edits.get(fileName) ?? []),
      { start, end: start, text: "export " },
      ...withoutTypeExport(statement),
    ])
  }
  for (const [file, list] of edits)
    if (list.length > 0) texts.set(file, applyEdits(project.modules.get(file)?.text ?? "", list))
  convertOwnSchemas(project, texts, plan.keepingZod)
  for (const [file, style] of generated) texts.set(file, await formatted(file, texts.get(file) ?? "", style))
  return { texts, withHono }
}

function formatted(file: string, text: string, { quote, semicolon, indent, newline, width }: Style): Promise<string> {
  return format(withoutUnusedImports(file, text), {
    parser: "typescript",
    singleQuote: quote === "'",
    semi: semicolon === ";",
    useTabs: indent === "\t",
    tabWidth: indent === "\t" ? 4 : indent.length,
    endOfLine: newline === "\n" ? "lf" : "crlf",
    printWidth: width,
  })
}

/** A class that is exported whole can no longer be listed as a type. */
function withoutTypeExport(statement: ts.Node): Array<Edit> {
  const name = ts.isClassDeclaration(statement) ? statement.name?.text : undefined
  const isIt = (entry: ts.Node): boolean => (entry as ts.ExportSpecifier).name.text === name
  return statement.getSourceFile().statements.flatMap((other) => {
    const list = ts.isExportDeclaration(other) && !other.moduleSpecifier ? other.exportClause : undefined
    if (!list || !ts.isNamedExports(list) || !list.elements.some(isIt)) return []
    return list.elements.length === 1 ? [removalOf(other)] : listRemovals(list.elements, isIt)
  })
}
