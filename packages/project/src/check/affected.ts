import { specifiersIn } from "../imports.ts"
import type { Project } from "../project.ts"
import type { Config } from "../tsconfig.ts"

/** Tells which files a change can give an error: those of its own programs, and of the programs that import from these. */
export class Affected {
  readonly #project: Project
  readonly #members = new Map<Config, Array<string>>()
  readonly #imported = new Map<Config, ReadonlySet<Config>>()

  constructor(project: Project) {
    this.#project = project
    for (const file of project.modules.keys()) {
      const config = project.configs.of(file)
      if (!this.#members.get(config)?.push(file)) this.#members.set(config, [file])
    }
  }

  by(changed: ReadonlyArray<string>): Set<string> {
    const reached = new Set(changed.map((file) => this.#project.configs.of(file)))
    for (const config of reached)
      for (const other of this.#members.keys())
        if (!reached.has(other) && this.#importedBy(other).has(config)) reached.add(other)
    return new Set([...[...reached].flatMap((config) => this.#members.get(config) ?? []), ...changed])
  }

  #importedBy(config: Config): ReadonlySet<Config> {
    const project = this.#project
    let imported = this.#imported.get(config)
    if (!imported) {
      const modules = (this.#members.get(config) ?? []).flatMap((file) => project.modules.get(file) ?? [])
      const targets = modules.flatMap((module) =>
        specifiersIn(module.text).flatMap((specifier) => project.resolve(module, specifier) ?? []),
      )
      this.#imported.set(config, (imported = new Set(targets.map(({ path }) => project.configs.of(path)))))
    }
    return imported
  }
}
