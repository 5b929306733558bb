// Prints the API that the groups join, and mounts it in the app.
import {
  applyEdits,
  type Edit,
  indentationAt,
  InputError,
  type Module,
  type Project,
  quoted,
  type Style,
  ts,
} from "@zod-to-effect/project"
import type { Home } from "../read/slices.ts"
import { effectImports, specifierOf } from "./imports.ts"
import { pascal } from "./naming.ts"
import type { Slice } from "../slice.ts"

export const DEFAULT_PREFIX = "/experimental/httpapi"

/** The outermost app, and the files that serve its slices. */
export class Mount {
  readonly module: Module
  readonly variable: ts.VariableDeclaration
  readonly apiFile: string
  readonly indexFile: string
  /** The prefix that the app has mounted, if it has. */
  readonly prefix: string | undefined
  readonly #project: Project
  readonly #needsOptIn: boolean

  constructor(project: Project, { apiFile, indexFile, mount, holder, needsOptIn }: Home) {
    this.#project = project
    this.variable = holder as ts.VariableDeclaration
    this.module = project.moduleOf(this.variable)
    this.#needsOptIn = needsOptIn
    this.apiFile = apiFile
    this.indexFile = indexFile
    this.prefix = mount && (mount.prefix ?? DEFAULT_PREFIX)
  }

  specifier(from: string, to: string): string {
    return specifierOf(this.#project, from, to, this.module)
  }

  api(slices: ReadonlyArray<Slice>): string {
    const empty = `${effectImports(this.#project, this.apiFile, "effect/http-api", ["HttpApi"])}\n\nexport const Api = HttpApi.make("api")\n`
    return this.#join(this.apiFile, empty, slices, "Group", (source, names) => {
      const end = find(source, (call) => call.expression.getText() === "HttpApi.make")?.end
      return end === undefined ? undefined : { start: end, end, text: names.map((name) => `.add(${name})`).join("") }
    })
  }

  index(slices: ReadonlyArray<Slice>): string {
    const empty = `${effectImports(this.#project, this.indexFile, "effect", ["Layer"])}
import { fromHttpApi, onDemand, type Slices } from "effect-hono"
import { Api } from ${JSON.stringify(this.specifier(this.indexFile, this.apiFile))}

export const httpApi: Slices = fromHttpApi(Api, Layer.mergeAll(), {
  onMismatch: ({ operation, status }) => console.warn(\`The \${status} response of \${operation} does not fit its schema\`),
  checkOneIn: 20,
})
`
    return this.#join(this.indexFile, empty, slices, "Handlers", (source, names) => {
      const list = find(source, (call) => call.expression.getText() === "Layer.mergeAll")?.arguments
      const end = list?.at(-1)?.end ?? list?.pos
      return end === undefined ? undefined : { start: end, end, text: `${list?.length ? ", " : ""}${names.join(", ")}` }
    })
  }

  edits(prefix: string, style: Style): Array<Edit> {
    if (this.prefix !== undefined) return []
    const { text, path: file } = this.module
    const statement = this.variable.parent.parent
    const given = [
      ...(prefix === DEFAULT_PREFIX ? [] : [`prefix: ${quoted(prefix, style)}`]),
      ...(this.#needsOptIn ? ["optIn: true"] : []),
    ]
    const options = given.length === 0 ? "" : `, { ${given.join(", ")} }`
    const call = `mountHttpApi(${this.variable.name.getText()}, ${this.loader(file, style)}${options})${style.semicolon}`
    const end = statement.end + (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(statement.end))?.[0].length ?? 0)
    const line = style.newline + indentationAt(text, statement.getStart())
    return [{ start: end, end, text: line + call }]
  }

  loader(from: string, style: Style): string {
    return `() => import(${quoted(this.specifier(from, this.indexFile), style)})`
  }

  #join(
    file: string,
    empty: string,
    slices: ReadonlyArray<Slice>,
    kind: "Group" | "Handlers",
    addition: (source: ts.SourceFile, names: Array<string>) => Edit | undefined,
  ): string {
    const text = this.#project.modules.get(file)?.text ?? empty
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
    const fresh = slices.filter(({ group }) => !new RegExp(`\\b${pascal(group)}${kind}\\b`).test(text))
    if (fresh.length === 0) return text
    const specifierFor = ({ stem }: Slice): string =>
      JSON.stringify(this.specifier(file, `${stem}.${kind === "Group" ? "contract" : "handlers"}.ts`))
    // A file that imports its handlers at the top goes on doing so.
    const isOnDemand = kind === "Handlers" && importsFromRuntime(source).some(({ name }) => name.text === "onDemand")
    const edit = addition(
      source,
      fresh.map((slice) => {
        const name = pascal(slice.group) + kind
        const load = `async () => (await import(${specifierFor(slice)})).${name}`
        return isOnDemand ? `onDemand(${JSON.stringify(slice.group)}, ${load})` : name
      }),
    )
    const end = source.statements.findLast(ts.isImportDeclaration)?.end ?? 0
    if (!edit)
      throw new InputError(
        `${file} has no ${kind === "Group" ? "HttpApi.make()" : "Layer.mergeAll()"} for a group to join`,
      )
    if (isOnDemand) return applyEdits(text, [edit])
    const lines = fresh.map((slice) => `\nimport { ${pascal(slice.group)}${kind} } from ${specifierFor(slice)}`)
    return applyEdits(text, [{ start: end, end, text: lines.join("") }, edit])
  }
}

/** Imports names from effect-hono. */
export function importEdit({ source }: Module, names: ReadonlyArray<string>, style: Style): Edit {
  const imports = source.statements.filter(ts.isImportDeclaration)
  const known = importsFromRuntime(source)
  const missing = [...new Set(names)].sort().filter((name) => !known.some((one) => one.getText() === name))
  const start = (known[0] ?? imports[0])?.getStart() ?? 0
  const line = `import { ${missing.join(", ")} } from ${quoted("effect-hono", style)}${style.semicolon}${style.newline}`
  return { start, end: start, text: known[0] ? missing.map((name) => `${name}, `).join("") : line }
}

function importsFromRuntime({ statements }: ts.SourceFile): ReadonlyArray<ts.ImportSpecifier> {
  const bindings = statements
    .filter(ts.isImportDeclaration)
    .find(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text === "effect-hono")
    ?.importClause?.namedBindings
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : []
}

function find(node: ts.Node, test: (call: ts.CallExpression) => boolean): ts.CallExpression | undefined {
  return ts.isCallExpression(node) && test(node) ? node : ts.forEachChild(node, (child) => find(child, test))
}
