import path from "node:path"
import { createFileSystemLayer } from "typescript/fs"
import { API, type Diagnostic, type Project as CompilerProject, type Snapshot } from "typescript/sync"
import { Inquiry } from "./inquiry.ts"
import { nativeOptions } from "./options.ts"
import { OLDEST_EFFECT } from "../effect-version.ts"
import { slash } from "../files.ts"
import { findInstalled, isAtLeast } from "../packages.ts"
import type { Project } from "../project.ts"
import { standInFiles, type StandIns } from "../stand-ins.ts"
import type { Config } from "../tsconfig.ts"
import { findZod } from "../zod-copy.ts"
import type { TypeProblem } from "./type-problem.ts"

/** A state of the compiler, with the texts that it has in place of what is on disk and the configs that it has opened. */
interface State {
  readonly snapshot: Snapshot
  readonly files: ReadonlyMap<string, string>
  readonly opened: ReadonlySet<Config>
}

/** Checks edited text in memory with the native compiler. It writes nothing, and needs no TypeScript in the project. */
export class Compiler {
  readonly #project: Project
  readonly #standIns: StandIns
  #api: API | undefined
  #state: State | undefined

  constructor(project: Project, standIns: StandIns) {
    this.#project = project
    this.#standIns = standIns
  }

  /** The errors in `files` when the project has `texts` in place of what is on disk. */
  check(texts: ReadonlyMap<string, string>, files: ReadonlyArray<string>): Array<TypeProblem> {
    const previous = this.#state
    this.#state = this.#open(texts, files)
    previous?.snapshot.dispose()
    return this.#diagnose(this.#state.snapshot, files)
  }

  /** The same, but the last `check` can still be asked about. */
  checkAside(texts: ReadonlyMap<string, string>, files: ReadonlyArray<string>): Array<TypeProblem> {
    const { snapshot } = this.#open(texts, files)
    try {
      return this.#diagnose(snapshot, files)
    } finally {
      snapshot.dispose()
    }
  }

  /** For questions about an error of the last `check`. */
  inquiryIn(file: string): Inquiry {
    return new Inquiry(opened((this.#state as State).snapshot, this.#project.configs.of(file)))
  }

  /** Gives `work` the program of any file, as it is with `texts`. Nothing is checked but what `work` asks about. */
  withPrograms<T>(texts: ReadonlyMap<string, string>, work: (open: (file: string) => CompilerProject) => T): T {
    const snapshots = new Map<Config, Snapshot>()
    const open = (file: string): CompilerProject => {
      const config = this.#project.configs.of(file)
      if (!snapshots.has(config)) {
        const state = this.#open(texts, [file])
        this.#state ??= state
        snapshots.set(config, state.snapshot)
      }
      return opened(snapshots.get(config) as Snapshot, config)
    }
    try {
      return work(open)
    } finally {
      for (const snapshot of snapshots.values()) if (snapshot !== this.#state?.snapshot) snapshot.dispose()
    }
  }

  close(): void {
    this.#api?.close()
  }

  #diagnose(snapshot: Snapshot, files: ReadonlyArray<string>): Array<TypeProblem> {
    return [...this.#groups(files)].flatMap(([config, members]) => {
      const { program } = opened(snapshot, config)
      const diagnostics = [...program.getSyntacticDiagnostics(members), ...program.getSemanticDiagnostics(members)]
      if (config.options.declaration ?? config.options.composite) {
        diagnostics.push(...program.getDeclarationDiagnostics(members.filter((file) => config.files.has(file))))
      }
      return diagnostics.flatMap(({ fileName, pos, end, code, ...rest }) =>
        fileName ? [{ file: fileName, position: pos, end, code, message: flatten(rest) }] : [],
      )
    })
  }

  #groups(files: ReadonlyArray<string>): Map<Config, Array<string>> {
    const groups = new Map<Config, Array<string>>()
    for (const file of files) {
      if (this.#project.modules.get(file)?.frozen) continue
      const config = this.#project.configs.of(file)
      const group = groups.get(config)
      if (group) group.push(file)
      else groups.set(config, [file])
    }
    return groups
  }

  /** After the first time, the compiler is told only what differs, and keeps its other trees and resolved imports. */
  #open(texts: ReadonlyMap<string, string>, wanted: ReadonlyArray<string>): State {
    const project = this.#project
    const files = new Map([...project.edited, ...texts])
    for (const module of project.modules.values()) {
      if (module.encoding.charset !== "utf8" && !files.has(module.path)) files.set(module.path, module.text)
    }
    for (const [config, members] of this.#groups([...new Set([...project.modules.keys(), ...texts.keys()])])) {
      const declarations = [...config.files].filter((file) => /\.d\.[cm]?ts$/.test(file))
      const compilerOptions = nativeOptions(project, config)
      files.set(
        configPath(config),
        JSON.stringify({ compilerOptions, files: [...new Set([...members, ...declarations])] }),
      )
    }
    const last = this.#state
    const needed = [...this.#groups(wanted).keys()]
    const openProjects = needed.filter((config) => !last?.opened.has(config)).map(configPath)
    const state = { files, opened: new Set([...(last?.opened ?? []), ...needed]) }
    if (!last) {
      const all = new Map(files)
      const symlinks = this.#addStandIns(all)
      this.#api ??= new API({ cwd: project.root })
      const fileSystem = createFileSystemLayer([...all], { symlinks })
      return { ...state, snapshot: this.#api.createSnapshot({ fileSystem, openProjects }) }
    }

    const changed = [...files].filter(([file, text]) => last.files.get(file) !== text)
    const dropped = [...last.files.keys()].filter((file) => !files.has(file))
    const restored = dropped
      .flatMap((file) => project.modules.get(file) ?? [])
      .map(({ path, text }) => [path, text] as const)
    const removedPaths = dropped.filter((file) => !project.modules.has(file))
    const fileSystem = createFileSystemLayer([...changed, ...restored], { removedPaths })
    const ensurePrograms = needed.flatMap((config) => last.snapshot.getConfiguredProject(configPath(config))?.id ?? [])
    return { ...state, snapshot: last.snapshot.update({ fileSystem, openProjects, ensurePrograms }) }
  }

  /** A package that imports Zod is copied beside each package's own Zod; the others are linked. */
  #addStandIns(files: Map<string, string>): Record<string, { target: string; host: boolean }> {
    const symlinks: Record<string, { target: string; host: boolean }> = {}
    const project = this.#project
    for (const owner of new Set([project.packageOf(`${project.root}/`), ...project.packages])) {
      const home = owner.dir
      const zod = findZod(owner)
      if (zod && zod.dir !== findInstalled(home, "zod")?.dir)
        symlinks[`${home}/node_modules/zod`] = { target: zod.dir, host: true }
      for (const [name, { dir, importsZod }] of Object.entries(this.#standIns)) {
        const installed = findInstalled(home, name)
        if (installed && (name !== "effect" || isAtLeast(installed.version, OLDEST_EFFECT))) continue
        const target = `${home}/node_modules/${name}`
        if (name === "effect") symlinks[target] = { target: slash(dir), host: true }
        else
          for (const [file, text] of declarationFiles(dir, importsZod ? zod?.version : undefined))
            files.set(`${target}/${file}`, text)
      }
    }
    return symlinks
  }
}

function opened(snapshot: Snapshot, config: Config): CompilerProject {
  const project = snapshot.getConfiguredProject(configPath(config))
  if (!project) throw new Error(`The compiler did not open ${config.path ?? config.dir}`)
  return project
}

function configPath({ dir, path: file }: Config): string {
  return `${dir}/zod-to-effect.${file ? path.basename(file) : "json"}`
}

function flatten({ text, messageChain = [] }: Pick<Diagnostic, "text" | "messageChain">): string {
  return [text, ...messageChain.map(flatten)].join("\n")
}

/** The compiler merges copies of a package that have one version, so a copy tied to a Zod release carries its number. */
function declarationFiles(dir: string, zodVersion: string | undefined): Array<[string, string]> {
  return standInFiles(dir, /\.d\.c?ts$/).map(([name, text]) => [
    name,
    name === "package.json" ? text.replace(/(?<="version":"[^"]*)"/, `-${zodVersion ?? 0}"`) : text,
  ])
}
