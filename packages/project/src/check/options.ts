import path from "node:path"
import { ts } from "ts-morph"
import { findInstalled } from "../packages.ts"
import type { Project } from "../project.ts"
import type { Config } from "../tsconfig.ts"

const DROPPED =
  /^(incremental|composite|declarationMap|emitDeclarationOnly|sourceMap|inlineSourceMap|inlineSources|noCheck|noEmitOnError|downlevelIteration|esModuleInterop|allowSyntheticDefaultImports|alwaysStrict|importsNotUsedAsValues|preserveValueImports)$/
const JSX = ["", "preserve", "react", "react-native", "react-jsx", "react-jsxdev"]

/**
 * A config's options for the native compiler, which has dropped `baseUrl`, ES5 and Node 10 resolution, and changed some
 * defaults. Workspace packages point to their sources, because their builds still hold the old types.
 */
export function nativeOptions(project: Project, { options, dir }: Config): Record<string, unknown> {
  const flags = Object.entries(options).filter(([name, value]) => typeof value === "boolean" && !DROPPED.test(name))
  const isNode =
    options.module !== undefined && options.module >= ts.ModuleKind.Node16 && options.module <= ts.ModuleKind.NodeNext
  const hasOldDefaults = Number.parseInt(findInstalled(dir, "typescript")?.version ?? "7") < 6
  const base = options.baseUrl ?? (options.pathsBasePath as string | undefined) ?? dir
  const paths = Object.entries({ ...(options.baseUrl && { "*": ["*"] }), ...options.paths })
  const { target = ts.ScriptTarget.ESNext } = options
  return {
    ...(hasOldDefaults && { strict: false, noUncheckedSideEffectImports: false }),
    ...Object.fromEntries(flags),
    declaration: options.declaration ?? options.composite ?? false,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    allowJs: true,
    rootDir: path.parse(dir).root,
    target: target >= ts.ScriptTarget.ESNext ? "esnext" : `es${2013 + Math.max(target, ts.ScriptTarget.ES2015)}`,
    module: isNode ? "nodenext" : "preserve",
    moduleResolution: isNode ? "nodenext" : "bundler",
    jsx: JSX[options.jsx ?? ts.JsxEmit.Preserve],
    jsxImportSource: options.jsxImportSource,
    lib: options.lib?.map((file) => file.replace(/^lib\.|\.d\.ts$/g, "")),
    types: options.types ?? ["*"],
    typeRoots: options.typeRoots,
    rootDirs: options.rootDirs,
    customConditions: options.customConditions,
    paths: {
      ...Object.fromEntries([...project.workspaceImports].map(([specifier, file]) => [specifier, [file]])),
      ...Object.fromEntries(paths.map(([pattern, targets]) => [pattern, targets.map((to) => path.resolve(base, to))])),
    },
  }
}
