// Puts together all the files that some slices need.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  applyEdits,
  type Edit,
  listRemovals,
  type Project,
  removalOf,
  type Style,
  Styles,
  ts,
  withoutUnusedImports,
} from "@zod-to-effect/project"
import { migrate } from "@zod-to-effect/zod-to-schema"
import type { Values } from "../read/values.ts"
import type { Route } from "../route.ts"
import type { Slice } from "../slice.ts"
import { PENDING, printContract } from "./contract.ts"
import type { Mount } from "./mount.ts"
import { printHandlers } from "./slice.ts"
import { needsExport, printTests } from "./tests.ts"
import { format } from "prettier"

export interface Plan {
  readonly slices: ReadonlyMap<Mount, ReadonlyArray<Slice>>
  readonly prefix: string
  /** Routes whose replies do not have the contract's types, and stay responses. */
  readonly untyped: ReadonlySet<Route>
  /** The stems of the contracts whose own schemas stay in Zod. */
  readonly keepingZod: ReadonlySet<string>
}

/** The new text of each file, by path. */
export async function printFiles(inventory: Inventory, values: Values, plan: Plan): Promise<Map<string, string>> {
  const { project } = inventory
  const styles = new Styles(project.root)
  const texts = new Map<string, string>()
  const generated = new Map<string, Style>()
  const edits = new Map<string, Array<Edit>>()
  const toExport = new Set<ts.Node>()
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
      const contract = printContract(inventory, values, slice)
      const handlers = printHandlers(
        inventory,
        values,
        slice,
        mount.specifier(`${stem}.handlers.ts`, mount.apiFile),
        plan.untyped,
      )
      for (const statement of [...contract.toExport, ...handlers.toExport]) toExport.add(statement)
      add(`${stem}.contract.ts`, contract.text, module)
      add(`${stem}.handlers.ts`, handlers.text, module)
      if (!project.modules.has(`${stem}.test.ts`))
        add(`${stem}.test.ts`, printTests(project, slice, mount, prefix), module)
    }
    add(mount.apiFile, mount.api(slices))
    add(mount.indexFile, mount.index(slices))
    edits.set(mount.module.path, mount.edits(prefix, styles.of(mount.module)))
    if (needsExport(project, mount)) toExport.add(mount.variable.parent.parent)
  }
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
  convertOwnSchemas(project, texts, plan)
  for (const [file, style] of generated) texts.set(file, await formatted(file, texts.get(file) ?? "", style))
  return texts
}

/** Runs the schema codemod on the schemas that the routes had inline. One that it keeps is wrapped. */
function convertOwnSchemas(project: Project, texts: Map<string, string>, { keepingZod }: Plan): void {
  const drafts = [...texts]
    .filter(([file, text]) => file.endsWith(".contract.ts") && text.search(PENDING) !== -1)
    .map(([file]) => file)
  const targets = drafts.filter((file) => !keepingZod.has(file.replace(/\.contract\.ts$/, "")))
  // As strings, the names are no Zod callers.
  for (const file of drafts)
    texts.set(
      file,
      (texts.get(file) as string).replace(PENDING, (mark) => JSON.stringify(mark)),
    )
  const { changes = [], schemas = [] } =
    targets.length > 0 ? migrate(project.withTexts(texts), { targets, style: "struct" }) : {}
  for (const { module, text } of changes) texts.set(module.path, text)
  for (const file of drafts) {
    const text = (texts.get(file) as string).replace(new RegExp(`"${PENDING.source}"`, "gu"), (_, name: string) => {
      const found = schemas.find((schema) => schema.file === file && schema.name === name)
      return found?.status === "migrated" ? found.effectName : `fromZod(${name})`
    })
    texts.set(file, text)
  }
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
