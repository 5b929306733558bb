// Writes types that only the compiler knows.
import { applyEdits, checkerFor, type Edit, type Module, type Project, some, ts } from "@zod-to-effect/project"
import { specifierOf } from "./imports.ts"

const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType
const UNTYPED = "Promise<Response>"

export class InferredTypes {
  readonly #project: Project
  readonly #modules: ReadonlyArray<Module>
  #made: ts.TypeChecker | undefined

  /** `modules` are all that will be asked about. */
  constructor(project: Project, modules: ReadonlyArray<Module>) {
    this.#project = project
    this.#modules = modules
  }

  at(node: ts.Node): string {
    return this.#print(this.#checker.getTypeAtLocation(node), node)
  }

  /** What a Hono handler tells a typed client, as a union of `Answered` and plain responses. */
  answersOf(handler: ts.Node): string {
    const checker = this.#checker
    const returned = checker.getTypeAtLocation(handler).getCallSignatures()[0]?.getReturnType()
    const awaited = returned && checker.getAwaitedType(returned)
    const answers = (awaited?.isUnion() ? awaited.types : awaited ? [awaited] : []).map((answer) => {
      const [body, status, format] = ["_data", "_status", "_format"].map((key) => {
        const symbol = answer.getProperty(key)
        return symbol && this.#print(checker.getTypeOfSymbol(symbol), handler)
      })
      if (!body) return UNTYPED
      const isAnyStatus = status?.endsWith("ContentfulStatusCode")
      const given = format !== '"json"' ? [body, status, format] : isAnyStatus ? [body] : [body, status]
      return `Answered<${given.join(", ")}>`
    })
    return [...new Set(answers)].join(" | ") || UNTYPED
  }

  get #checker(): ts.TypeChecker {
    return (this.#made ??= checkerFor(this.#project, this.#modules))
  }

  #print(type: ts.Type, at: ts.Node): string {
    const project = this.#project
    const module = project.moduleOf(at)
    const head = "type T = "
    const text = head + this.#checker.typeToString(type, module.source, FLAGS)
    const edits: Array<Edit> = []
    // The compiler names a file that is not imported here by its whole path.
    some(ts.createSourceFile("type.ts", text, ts.ScriptTarget.Latest, true), (node) => {
      if (!ts.isImportTypeNode(node)) return false
      const { text: file } = (node.argument as ts.LiteralTypeNode).literal as ts.StringLiteral
      const installed = file.split("/node_modules/").slice(1).at(-1)
      if (!installed && !file.startsWith(project.root)) return false
      const specifier = installed ? entryFor(installed) : specifierOf(project, module.path, `${file}.ts`, module)
      const close = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken) as ts.Node
      edits.push({ start: node.argument.getStart(), end: close.getStart(), text: JSON.stringify(specifier) })
      return false
    })
    return applyEdits(text, edits).slice(head.length)
  }
}

/** Effect's modules and Hono's utilities are entries of their own. Any other package is asked at its root. */
function entryFor(file: string): string {
  const own = /^(?:(effect)\/dist\/([A-Z]\w*)|(hono)\/dist\/types\/(utils\/[\w-]+))$/.exec(file)
  if (own) return own.slice(1).filter(Boolean).join("/")
  return file
    .split("/")
    .slice(0, file.startsWith("@") ? 2 : 1)
    .join("/")
    .replace("@types/", "")
}
