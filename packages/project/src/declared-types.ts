// TypeScript's own view of an expression, for the few that their syntax does not explain.
import { createRequire } from "node:module"
import path from "node:path"
import { ts } from "ts-morph"
import type { Module } from "./module.ts"
import type { Project } from "./project.ts"

const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  strict: true,
  noEmit: true,
  resolveJsonModule: true,
  types: [],
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
}

/** The files of the library and of dependencies, which no round of a command changes. */
const foreign = new Map<string, ts.SourceFile | undefined>()

/** The standard library lies beside the native compiler. Where there is none, its types count as `any`. */
function libraryFolder(): string {
  const require = createRequire(import.meta.url)
  const compiler = require.resolve("typescript/package.json")
  try {
    const native = createRequire(compiler).resolve(
      `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
    )
    return path.join(path.dirname(native), "lib").replaceAll(path.sep, "/")
  } catch {
    return path.dirname(compiler)
  }
}

export interface CheckerLimits {
  /** Whether an import of one of the project's modules is resolved. */
  readonly follows?: (specifier: ts.StringLiteralLike) => boolean
  /** The browser's types are most of the library. */
  readonly hasDom?: boolean
}

/** A checker that knows the nodes of `roots`. It parses all that they import, so make it late and seldom. */
export function checkerFor(
  project: Project,
  roots: ReadonlyArray<Module>,
  { follows = () => true, hasDom = true }: CheckerLimits = {},
): ts.TypeChecker {
  const library = libraryFolder()
  const cache = ts.createModuleResolutionCache(project.root, (file) => file, OPTIONS)
  const host: ts.CompilerHost = {
    getSourceFile(file, options) {
      const own = project.modules.get(file)
      if (own) return own.source
      if (!foreign.has(file)) {
        const text = ts.sys.readFile(file)
        foreign.set(file, text === undefined ? undefined : ts.createSourceFile(file, text, options))
      }
      return foreign.get(file)
    },
    resolveModuleNameLiterals: (literals, file) =>
      literals.map((literal) => {
        const { text } = literal
        const from = project.modules.get(file)
        // The imports that the compiler adds, such as JSX's, have no place.
        if (from && literal.pos >= 0 && !follows(literal)) return { resolvedModule: undefined }
        const own = from && project.resolve(from, text)
        if (!own || own.frozen) return ts.resolveModuleName(text, file, OPTIONS, host, cache)
        const extension = own.source.isDeclarationFile ? ts.Extension.Dts : path.extname(own.path)
        return { resolvedModule: { resolvedFileName: own.path, extension } }
      }),
    fileExists: (file) => project.modules.has(file) || ts.sys.fileExists(file),
    readFile: (file) => ts.sys.readFile(file),
    getModuleResolutionCache: () => cache,
    realpath: (file) => ts.sys.realpath?.(file) ?? file,
    getDefaultLibLocation: () => library,
    getDefaultLibFileName: () => `${library}/lib.esnext.full.d.ts`,
    getCurrentDirectory: () => project.root,
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile() {},
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  }
  const ambient = [...project.modules.values()].filter(({ source }) => source.isDeclarationFile)
  const rootNames = [...roots, ...ambient].filter(({ frozen }) => !frozen).map((module) => module.path)
  // The library may be newer than this parser, which then drops the link from `esnext` to the years before it.
  const lib = ["lib.es2025.d.ts", hasDom ? "lib.esnext.full.d.ts" : "lib.esnext.d.ts"]
  return ts.createProgram({ rootNames, options: { ...OPTIONS, lib }, host }).getTypeChecker()
}
