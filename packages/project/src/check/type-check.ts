import { runtimeImports } from "../imports.ts"
import type { Module } from "../module.ts"
import type { Progress, Project } from "../project.ts"
import type { StandIns } from "../stand-ins.ts"
import { Affected } from "./affected.ts"
import { Compiler } from "./compiler.ts"
import type { Inquiry } from "./inquiry.ts"
import { withoutKnown } from "./known-errors.ts"
import type { TypeProblem } from "./type-problem.ts"
import { type IsItem, ValueTypes } from "./value-types.ts"

type Texts = ReadonlyMap<string, string>

/** With that, a program has all the globals that Effect declares. */
const IMPORTS_ROOT = /\b(from|import) ["']effect["']/

/** Finds the type errors that a change adds to a project. One compiler process serves all the checks of a command. */
export class TypeCheck {
  /** Errors that any import of Effect brings, at their places in the original. They count as known. */
  readonly fromEffectAlone: Array<TypeProblem> = []
  /** Files whose errors do not count, such as those of a package whose dependencies are not installed. */
  skips: (file: string) => boolean = () => false
  readonly #project: Project
  readonly #compiler: Compiler
  readonly #progress: Progress | undefined
  readonly #known = new Map<string, Array<TypeProblem>>()
  readonly #probed = new Set<string>()
  #affected: Affected | undefined

  constructor(project: Project, standIns: StandIns, progress?: Progress) {
    this.#project = project
    this.#compiler = new Compiler(project, standIns)
    this.#progress = progress
  }

  /** The errors that `texts` add in `files`, or anywhere. The original is checked only where there are errors. */
  addedErrors(texts: Texts, files?: ReadonlyArray<string>): Array<TypeProblem> {
    if (texts.size === 0) return []
    const { modules } = this.#project
    const all = (this.#affected ??= new Affected(this.#project)).by([...texts.keys()])
    this.#progress?.(files ? `Checking types in ${files.length} of ${all.size} files` : "Checking types")
    const checked = [...(files ?? all)].filter((file) => all.has(file) && !this.skips(file))
    const after = byFile(this.#compiler.check(texts, checked))
    const unchecked = [...after.keys()].filter((file) => modules.has(file) && !this.#known.has(file))
    const before = this.#problems(new Map(), unchecked)
    for (const file of unchecked) this.#known.set(file, before.get(file) ?? [])
    const added = (): Array<TypeProblem> =>
      [...after].flatMap(([file, problems]) => {
        const module = modules.get(file)
        return module
          ? withoutKnown(module, texts.get(file) ?? module.text, this.#known.get(file) ?? [], problems)
          : problems
      })
    const errors = added()
    return this.#probe(texts, errors) ? added() : errors
  }

  /** For questions about an error of the last check. */
  inquiryIn(file: string): Inquiry {
    return this.#compiler.inquiryIn(file)
  }

  /** `project` is the one that is checked, or an edited copy. The answers last until `work` returns. */
  withValueTypes<T>(project: Project, isItem: IsItem, work: (types: ValueTypes) => T): T {
    return this.#compiler.withPrograms(project.edited, (open) => work(new ValueTypes(project, open, isItem)))
  }

  close(): void {
    this.#compiler.close()
  }

  /** Effect's types add to the global ones, which can break code that has nothing to do with any schema. */
  #probe(texts: Texts, errors: ReadonlyArray<TypeProblem>): boolean {
    const { modules, configs } = this.#project
    const isUnexplained = (error: TypeProblem): boolean =>
      this.inquiryIn(error.file).diagnose(error).causes.length === 0
    const fresh = errors.filter(({ file }) => modules.has(file) && !this.#probed.has(file))
    if (fresh.length === 0) return false
    const withEffect = new Set(
      [...modules.values()].filter(({ text }) => IMPORTS_ROOT.test(text)).map(({ path }) => configs.of(path)),
    )
    const suspect = fresh.filter((error) => !withEffect.has(configs.of(error.file)) && isUnexplained(error))
    const files = [...new Set(suspect.map(({ file }) => file))]
    // Only some of Effect's modules declare globals, so a file gets the very imports that it is going to have.
    const probes = [...texts].flatMap(([file, text]) => {
      const lines = runtimeImports(text).map((specifier) => `\n;import ${JSON.stringify(specifier)}`)
      const module = modules.get(file)
      return module && lines.length > 0 ? [[file, module.text + lines.join("")] as const] : []
    })
    const found = this.#problems(new Map(probes), files)
    for (const file of files) {
      const [module, known] = [modules.get(file) as Module, this.#known.get(file) ?? []]
      const brought = withoutKnown(module, module.text, known, found.get(file) ?? [])
      this.fromEffectAlone.push(...brought)
      this.#known.set(file, [...known, ...brought])
      this.#probed.add(file)
    }
    return files.length > 0
  }

  #problems(texts: Texts, files: ReadonlyArray<string>): Map<string, Array<TypeProblem>> {
    return byFile(files.length === 0 ? [] : this.#compiler.checkAside(texts, files))
  }
}

function byFile(problems: ReadonlyArray<TypeProblem>): Map<string, Array<TypeProblem>> {
  const groups = new Map<string, Array<TypeProblem>>()
  for (const problem of problems) if (!groups.get(problem.file)?.push(problem)) groups.set(problem.file, [problem])
  return groups
}
