// What a bundler or another runtime makes of an imported file that is no source.
import fs from "node:fs"
import path from "node:path"
import { type Module, type Project, ts } from "@zod-to-effect/project"
import { assetExpression, importType } from "@zod-to-effect/project/text"

/** The file that a relative or aliased specifier names, where that is none of the project's modules. */
export function fileFor(project: Project, from: Module, specifier: string): string | undefined {
  const { options } = project.configs.of(from.path)
  const isRelative = specifier.startsWith(".")
  if (!isRelative && !options.paths && !options.baseUrl && !specifier.startsWith("#")) return undefined
  const exists = (file: string): boolean =>
    !file.includes("/node_modules/") &&
    fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() !== true &&
    project.configs.readText(file) !== undefined
  // The compiler looks for `a.txt` under the name `a.d.txt.ts`.
  const real = (file: string): string => file.replace(/\.d(\.\w+)\.ts$/, "$1")
  const { resolvedModule } = ts.resolveModuleName(
    specifier.replace(/\?.*$/, ""),
    from.path,
    {
      ...options,
      allowJs: true,
      resolveJsonModule: true,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      customConditions: [...(options.customConditions ?? []), "node"],
    },
    {
      fileExists: (file) => !/\.d\.[cm]?ts$/.test(file) && exists(real(file)),
      readFile: project.configs.readText,
    },
  )
  return resolvedModule && real(resolvedModule.resolvedFileName)
}

/** A module that stands for `file`, or nothing if the file is code or in a format that is not known. */
export function assetSource(project: Project, from: Module, specifier: string, file: string): string | undefined {
  const extension = path.posix.extname(file)
  const type = importType(specifier, typeAttribute(from, specifier))
  const text = (): string => project.configs.readText(file) ?? ""
  const exporting = (code: string): string => `export default ${code}`
  const asset = assetExpression(file, type, text)
  if (asset !== undefined) return exporting(asset)
  if (type === "json" || extension === ".json") return exporting(`JSON.parse(${JSON.stringify(text())})`)
  if (extension !== ".jsonc") return undefined
  const { config, error } = ts.parseConfigFileTextToJson(file, text())
  return error ? undefined : exporting(`JSON.parse(${JSON.stringify(JSON.stringify(config))})`)
}

export function importOf(from: Module, specifier: string): ts.ImportDeclaration | ts.ExportDeclaration | undefined {
  return from.source.statements
    .filter((statement) => ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
    .find(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral | undefined)?.text === specifier)
}

function typeAttribute(from: Module, specifier: string): string | undefined {
  const attribute = importOf(from, specifier)?.attributes?.elements.find(({ name }) => name.text === "type")
  return attribute && ts.isStringLiteralLike(attribute.value) ? attribute.value.text : undefined
}
