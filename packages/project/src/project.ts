import path from "node:path"
import { ts } from "ts-morph"
import type { Dependencies } from "./dependencies.ts"
import { EffectImports, type ImportWay } from "./effect-imports.ts"
import { type Module, parseText } from "./module.ts"
import { entryTargets, type Package, sourceStems } from "./packages.ts"
import type { Configs } from "./tsconfig.ts"

export type Progress = (stage: string, done?: number, total?: number) => void

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".d.ts", ".js", ".jsx", ".mjs", ".cjs"]
const RUNTIMES = ["node", "bun", "deno", "workerd", "browser"]

/** The parsed source files of a repository, with its packages and compiler options. It never changes. */
export class Project {
  readonly root: string
  readonly modules: ReadonlyMap<string, Module>
  readonly packages: ReadonlyArray<Package>
  readonly configs: Configs
  readonly dependencies: Dependencies
  /** Specifiers of workspace packages that were resolved, with the source file that each stands for. */
  readonly workspaceImports = new Map<string, string>()
  /** The text of the files that differ from what is on disk. */
  readonly edited: ReadonlyMap<string, string>
  /** It goes by the files as they were loaded, so all the passes of a command come to one decision. */
  readonly effectImports: EffectImports
  readonly #resolved = new Map<string, Module | undefined>()

  constructor(
    root: string,
    modules: ReadonlyMap<string, Module>,
    packages: ReadonlyArray<Package>,
    configs: Configs,
    dependencies: Dependencies,
    edited: ReadonlyMap<string, string> = new Map(),
    effectImports?: EffectImports,
  ) {
    this.effectImports = effectImports ?? new EffectImports(modules, (file) => this.packageOf(file).dir)
    this.edited = edited
    this.root = root
    this.modules = modules
    this.packages = packages
    this.configs = configs
    this.dependencies = dependencies
  }

  /** The path of one of its files from the root, as messages and baselines have it. */
  relative(file: string): string {
    return file.slice(this.root.length + 1)
  }

  /** The same project with other text in some files, which may be new. */
  withTexts(texts: ReadonlyMap<string, string>): Project {
    const modules = new Map(this.modules)
    for (const [file, text] of texts) {
      modules.set(file, parseText(file, text, modules.get(file)?.encoding ?? { charset: "utf8", hasBom: false }))
    }
    return new Project(
      this.root,
      modules,
      this.packages,
      this.configs,
      this.dependencies,
      new Map([...this.edited, ...texts]),
      this.effectImports,
    )
  }

  /** The same project, in which all new imports of Effect go `way`, if there is one. */
  importingEffect(way: ImportWay | undefined): Project {
    const imports = new EffectImports(this.modules, (file) => this.packageOf(file).dir, way)
    return new Project(this.root, this.modules, this.packages, this.configs, this.dependencies, this.edited, imports)
  }

  moduleOf(node: ts.Node): Module {
    return this.modules.get(node.getSourceFile().fileName) as Module
  }

  packageOf(file: string): Package {
    const owner = this.packages.findLast(({ dir }) => file.startsWith(`${dir}/`))
    return owner ?? { dir: this.root, name: undefined, manifest: {} }
  }

  /** The project's own module that `specifier` names. A workspace package resolves to its source, not its build. */
  resolve(from: Module, specifier: string): Module | undefined {
    const dir = path.posix.dirname(from.path)
    const key = `${dir}\0${specifier}`
    if (!this.#resolved.has(key)) {
      const module = /^\.\.?(\/|$)/.test(specifier)
        ? this.#atPath(path.posix.join(dir, specifier))
        : this.#named(from, specifier)
      this.#resolved.set(key, module)
    }
    return this.#resolved.get(key)
  }

  /** The modules that other packages can import from `owner`. */
  entriesOf(owner: Package): Array<Module> {
    return [...entryTargets(owner).values()].flatMap((targets) => {
      const stems = targets.flatMap((target) => sourceStems(owner, target, this.configs))
      const wildcard = stems.find((stem) => stem.includes("*") && this.#matching(stem).length > 0)
      return wildcard ? this.#matching(wildcard) : (this.#firstAt(stems) ?? [])
    })
  }

  /** A specifier that is no path means the same in all files of one package and config. */
  #named(from: Module, specifier: string): Module | undefined {
    const key = `${this.packageOf(from.path).dir}\0${this.configs.of(from.path).path}\0${specifier}`
    if (!this.#resolved.has(key))
      this.#resolved.set(key, this.#aliased(from, specifier) ?? this.#inWorkspace(specifier))
    return this.#resolved.get(key)
  }

  #matching(stem: string): Array<Module> {
    const prefix = stem.slice(0, stem.indexOf("*"))
    return [...this.modules.values()].filter((module) => module.path.startsWith(prefix))
  }

  #firstAt(stems: ReadonlyArray<string>): Module | undefined {
    return stems.map((stem) => this.#atPath(stem)).find((module) => module !== undefined)
  }

  #atPath(file: string): Module | undefined {
    const bare = file.replace(/\/$/, "")
    const [, stem, flavour] = /^(.*)\.([cm]?)jsx?$/.exec(bare) ?? []
    const compiled = stem === undefined ? [] : [`${stem}.${flavour}ts`, `${stem}.tsx`]
    const candidates = [
      ...compiled,
      bare,
      ...EXTENSIONS.map((end) => bare + end),
      ...EXTENSIONS.map((end) => `${bare}/index${end}`),
    ]
    return this.modules.get(candidates.find((candidate) => this.modules.has(candidate)) ?? "")
  }

  /** Through `paths`, `baseUrl` or the manifest's `imports`. */
  #aliased(from: Module, specifier: string): Module | undefined {
    const { options } = this.configs.of(from.path)
    const bundler = { ...options, allowJs: true, moduleResolution: ts.ModuleResolutionKind.Bundler }
    const manifestAt = (file: string): object | undefined =>
      file.endsWith("/package.json")
        ? this.packages.find(({ dir }) => file === `${dir}/package.json`)?.manifest
        : undefined
    const host: ts.ModuleResolutionHost = {
      fileExists: (file) => this.modules.has(file) || manifestAt(file) !== undefined,
      directoryExists: (dir) => !dir.endsWith("/node_modules") && !dir.includes("/node_modules/", this.root.length),
      readFile: (file) => JSON.stringify(manifestAt(file)),
    }
    const isAliased = options.paths ?? options.baseUrl ?? specifier.startsWith("#")
    const under = (conditions: ReadonlyArray<string>): string | undefined => {
      const customConditions = [...(options.customConditions ?? []), ...conditions]
      return ts.resolveModuleName(specifier, from.path, { ...bundler, customConditions }, host).resolvedModule
        ?.resolvedFileName
    }
    // An entry of `imports` may have a target for each runtime and no default.
    const file = isAliased ? (under([]) ?? (specifier.startsWith("#") ? under(RUNTIMES) : undefined)) : undefined
    return (file === undefined ? undefined : this.modules.get(file)) ?? this.#conventional(from, specifier)
  }

  /** Frameworks define these aliases in generated or bundler configs, which may not be on disk. */
  #conventional(from: Module, specifier: string): Module | undefined {
    const [, alias, rest] = /^(@|~~?|\$lib)\/(.*)$/.exec(specifier) ?? []
    if (alias === undefined) return undefined
    const { dir } = this.packageOf(from.path)
    return this.#firstAt(
      (alias === "$lib" ? ["src/lib/"] : ["src/", "app/", ""]).map((base) => `${dir}/${base}${rest}`),
    )
  }

  #inWorkspace(specifier: string): Module | undefined {
    const owner = this.packages.find(({ name }) => name !== undefined && `${specifier}/`.startsWith(`${name}/`))
    if (!owner) return undefined
    const subpath = `.${specifier.slice(owner.name?.length)}`
    const targets = [...entryTargets(owner)].flatMap(([pattern, files]) => {
      const [before = "", after] = pattern.split("*")
      if (after === undefined) return pattern === subpath ? files : []
      const matches = subpath.startsWith(before) && subpath.endsWith(after)
      return matches
        ? files.map((file) => file.replaceAll("*", subpath.slice(before.length, subpath.length - after.length)))
        : []
    })
    const implied = subpath === "." ? "index" : subpath
    const module = this.#firstAt([...targets, implied].flatMap((target) => sourceStems(owner, target, this.configs)))
    if (module) this.workspaceImports.set(specifier, module.path)
    return module
  }
}

/** Whether `file` is one of `targets`, or lies in one. */
export function isUnder(file: string, targets: ReadonlyArray<string>): boolean {
  return targets.some((target) => `${file}/`.startsWith(`${target}/`))
}
