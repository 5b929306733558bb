// Whether the project's own compiler can import Effect. The type check cannot tell, as it runs a newer compiler with
// options of its own.
import fs from "node:fs"
import path from "node:path"
import { ts } from "ts-morph"
import { runtimeImports, specifiersIn } from "./imports.ts"
import { findInstalled, isAtLeast } from "./packages.ts"
import type { Project } from "./project.ts"
import type { Config } from "./tsconfig.ts"

export interface Obstacle {
  readonly file: string
  /** With the remedy. */
  readonly message: string
}

interface Misfit {
  readonly message: string
  /** It holds only for a file that is compiled as CommonJS and imports Effect itself. */
  readonly isForCommonJs?: boolean
}

const { ModuleKind, ModuleResolutionKind } = ts
/** The last release of each span in which the rules below give one answer. */
const TYPESCRIPT_RELEASES = ["4.9.5", "5.6.3", "5.7.3", "5.9.3", "6.0.0", "7.0.0"]

/** An obstacle for each config under which `texts` would bring in an Effect that the compiler cannot use. */
export function compilerObstacles(project: Project, texts: ReadonlyMap<string, string>): Array<Obstacle> {
  let importers: Array<string> | undefined
  const gainsImport = ([file, text]: readonly [string, string]): boolean => {
    const before = runtimeImports(project.modules.get(file)?.text ?? "")
    return runtimeImports(text).some((specifier) => !before.includes(specifier))
  }
  return [...configsInUse(project, texts)].flatMap(([config, members]) => {
    const misfits = config.path ? misfitsOf(project, config) : []
    if (misfits.length === 0) return []
    importers ??= [...texts].filter(gainsImport).map(([file]) => file)
    const compiled = importers.length > 0 ? reachedFrom(project, texts, members) : new Set<string>()
    const checked = importers.filter(
      (file) => compiled.has(file) && (config.options.checkJs || /\.[cm]?tsx?$/.test(file)),
    )
    return misfits
      .filter(({ isForCommonJs }) => checked.some((file) => !isForCommonJs || isCommonJs(project, file)))
      .map(({ message }) => ({ file: config.path as string, message }))
  })
}

function misfitsOf(project: Project, config: Config): Array<Misfit> {
  const owner = project.packageOf(`${config.dir}/`)
  const versionOf = (name: string, releases: ReadonlyArray<string>): string | undefined =>
    findInstalled(config.dir, name)?.version ?? project.dependencies.likelyVersion(owner, name, releases)
  const version = versionOf("typescript", TYPESCRIPT_RELEASES)
  return [
    version === undefined ? undefined : typesMisfit(config, version, versionOf("@types/node", [])),
    resolutionMisfit(config, version),
  ].filter((misfit) => misfit !== undefined)
}

function typesMisfit({ options, problem }: Config, version: string, nodeTypes: string | undefined): Misfit | undefined {
  if (!isAtLeast(version, "5"))
    return { message: `TypeScript ${version} cannot read Effect's types. Upgrade it to 5.9 or later` }
  // What a base that could not be read sets is unknown.
  if (options.skipLibCheck ?? problem) return undefined
  const skip = 'or set "skipLibCheck": true'
  if (!isAtLeast(version, "5.7"))
    return { message: `TypeScript ${version} finds errors in Effect's types. Upgrade it to 5.9 or later, ${skip}` }
  const { lib, target = isAtLeast(version, "6") ? ts.ScriptTarget.ESNext : 0 } = options
  const hasLib = (pattern: RegExp): boolean | undefined => lib?.some((file) => pattern.test(file))
  // Node's types bring ES2020 along, and from release 22 the web's `Storage`.
  if (!(hasLib(/^lib\.es(20[2-9]|next)/) ?? target >= ts.ScriptTarget.ES2020) && nodeTypes === undefined)
    return { message: `Effect's types need the library of ES2020. Raise "lib" or "target", ${skip}` }
  if (hasLib(/^lib\.dom\.d/) === false && !isAtLeast(nodeTypes ?? "0", "22"))
    return { message: `Effect's types name globals of the web, such as Storage. Add "dom" to "lib", ${skip}` }
  return undefined
}

/** `version` is absent where nothing names a TypeScript, and only what the config spells out is then held against it. */
function resolutionMisfit({ options, problem }: Config, version: string | undefined): Misfit | undefined {
  const isBefore = (least: string): boolean => version !== undefined && !isAtLeast(version, least)
  const { module } = options
  const resolution = options.moduleResolution ?? (problem ? undefined : impliedResolution(options, version))
  const upgrade = isBefore("5.8") ? "upgrade TypeScript to 5.9 or later, and " : ""
  const unmapped = ["effect", "effect/*"].filter((pattern) => options.paths?.[pattern] === undefined)
  const isMapped = unmapped.length === 0
  const readsNoExports =
    resolution === ModuleResolutionKind.Node10 ||
    resolution === ModuleResolutionKind.Classic ||
    (resolution === ModuleResolutionKind.Bundler && options.resolvePackageJsonExports === false)
  if (readsNoExports && unmapped.length === 1)
    return {
      message: `"paths" must map both Effect's root and its modules, which the runtime packages import. Map "${unmapped[0]}" to its dist/${unmapped[0] === "effect" ? "index.d.ts" : "*"} too`,
    }
  if (!isMapped && (resolution === ModuleResolutionKind.Node10 || resolution === ModuleResolutionKind.Classic)) {
    const name = resolution === ModuleResolutionKind.Node10 ? '"node10" (or "node")' : '"classic"'
    const origin = options.moduleResolution === undefined ? ', which is the default for its "module",' : ""
    return {
      message: `moduleResolution ${name}${origin} cannot find Effect, whose package has only "exports". If Node runs the compiler's output, ${upgrade}set "module" and "moduleResolution" to "nodenext". With a bundler, set "module": "esnext" and "moduleResolution": "bundler"`,
    }
  }
  if (!isMapped && resolution === ModuleResolutionKind.Bundler && options.resolvePackageJsonExports === false)
    return {
      message: '"resolvePackageJsonExports": false hides Effect, whose package has only "exports". Remove that option',
    }
  const isNode = resolution === ModuleResolutionKind.Node16 || resolution === ModuleResolutionKind.NodeNext
  const requiresModules =
    module === ModuleKind.Node20 || ((module ?? ModuleKind.NodeNext) === ModuleKind.NodeNext && !isBefore("5.8"))
  if (!isNode || requiresModules) return undefined
  return {
    isForCommonJs: true,
    message: `under this "module" and "moduleResolution" a CommonJS file cannot import Effect, which is an ES module. Either ${upgrade}set both to "nodenext", or make the package "type": "module"`,
  }
}

function impliedResolution(
  { module, target }: ts.CompilerOptions,
  version: string | undefined,
): ts.ModuleResolutionKind {
  if (module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext)
    return ModuleResolutionKind.Node16
  // "classic" would not find Zod either, so with an unknown compiler only "commonjs" points to the old defaults.
  const hasOldDefaults = version === undefined ? module === ModuleKind.CommonJS : !isAtLeast(version, "6")
  if (!hasOldDefaults || module === ModuleKind.Preserve) return ModuleResolutionKind.Bundler
  const emitsCommonJs = module === undefined ? (target ?? 0) < ts.ScriptTarget.ES2015 : module === ModuleKind.CommonJS
  return emitsCommonJs ? ModuleResolutionKind.Node10 : ModuleResolutionKind.Classic
}

/** The configs that govern a file, and those that a build names, such as `tsconfig.cjs.json`, with their files. */
function configsInUse(project: Project, texts: ReadonlyMap<string, string>): Map<Config, Array<string>> {
  const { configs } = project
  const used = new Map<Config, Array<string>>()
  for (const file of new Set([...project.modules.keys(), ...texts.keys()])) {
    const config = configs.of(file)
    // A new file is in no config's list yet.
    const isMember = config.files.has(file) || !project.modules.has(file)
    if (isMember && !used.get(config)?.push(file)) used.set(config, [file])
  }
  const named = project.packages.flatMap(({ dir, manifest }) => {
    const words = Object.values(manifest.scripts ?? {}).flatMap((script) => String(script).split(/[\s="']+/))
    // Nest's command takes this one without being told.
    const implied = fs.existsSync(`${dir}/nest-cli.json`) ? ["tsconfig.build.json"] : []
    const files = [...words.filter((word) => /tsconfig[^/]*\.json$/.test(word)), ...implied].map((word) =>
      path.posix.join(dir, word),
    )
    return [...files, ...configs.near(dir).flatMap(({ references }) => references)].flatMap(
      (file) => configs.at(file) ?? [],
    )
  })
  for (const config of named) used.set(config, [...(used.get(config) ?? []), ...config.files])
  return used
}

/** The compiler takes in whatever its files import, in other packages too. */
function reachedFrom(project: Project, texts: ReadonlyMap<string, string>, files: ReadonlyArray<string>): Set<string> {
  const reached = new Set(files)
  for (const file of reached) {
    const module = project.modules.get(file)
    if (!module) continue
    for (const specifier of specifiersIn(texts.get(file) ?? module.text)) {
      const target = project.resolve(module, specifier)
      if (target) reached.add(target.path)
    }
  }
  return reached
}

function isCommonJs(project: Project, file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.c[jt]s$/.test(file)
  return project.packageOf(file).manifest.type !== "module"
}
