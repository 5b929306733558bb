import type { Module, Progress, Project, TypeChecker, TypeProblem } from "@zod-to-effect/project"
import type { Rewrite } from "../print/rewrite.ts"
import { type NewError, newErrors } from "./new-errors.ts"

/** Finds the type errors that rewrites would add to a project. */
export class RewriteChecker {
  /** Errors that any import of Effect brings, so that no schema is to blame. `errors` leaves them out. */
  readonly fromEffectAlone: Array<NewError> = []
  readonly #probed = new Set<string>()
  readonly #checker: TypeChecker
  readonly #project: Project
  /** Text that earlier passes have changed, and that `project` already has. */
  readonly #base: ReadonlyMap<string, string>
  readonly #progress: Progress | undefined
  readonly #before = new Map<string, Array<TypeProblem>>()

  constructor(
    checker: TypeChecker,
    project: Project,
    base: ReadonlyMap<string, string>,
    progress: Progress | undefined,
  ) {
    this.#checker = checker
    this.#project = project
    this.#base = base
    this.#progress = progress
  }

  /** Looks in `files`, or in all. The original is checked only where the new text has errors. */
  errors(rewrites: ReadonlyArray<Rewrite>, files?: ReadonlyArray<string>): Array<NewError> {
    const { modules } = this.#project
    const byPath = new Map(rewrites.map((rewrite) => [rewrite.module.path, rewrite]))
    this.#progress?.(files ? `Checking types in ${files.length} of ${modules.size} files` : "Checking types")
    const texts = new Map([...this.#base, ...rewrites.map(({ module, text }) => [module.path, text] as const)])
    const after = byFile(this.#checker.check(texts, files ?? [...modules.keys()]))
    const unchecked = [...after.keys()].filter((file) => !this.#before.has(file))
    const before = byFile(unchecked.length > 0 ? this.#checker.check(this.#base, unchecked) : [])
    for (const file of unchecked) this.#before.set(file, before.get(file) ?? [])
    const compare = (): Array<NewError> =>
      [...after].flatMap(([file, problems]) => {
        const module = modules.get(file)
        return module ? newErrors(module, byPath.get(file), this.#before.get(file) ?? [], problems) : []
      })
    const errors = compare()
    const strays = new Set(errors.flatMap(({ owner, file }) => (owner || this.#probed.has(file) ? [] : file)))
    if (strays.size === 0) return errors
    this.#probe(rewrites, [...strays])
    return compare()
  }

  /** Effect's types add to the global ones, which can break code that has nothing to do with any schema. */
  #probe(rewrites: ReadonlyArray<Rewrite>, files: ReadonlyArray<string>): void {
    const importers = rewrites.filter(({ packages }) => packages.length > 0)
    const texts = importers.map(({ module }) => [module.path, `${module.text}\n;import "effect"`] as const)
    const found = byFile(this.#checker.check(new Map([...this.#base, ...texts]), files))
    for (const file of files) {
      const module = this.#project.modules.get(file) as Module
      const known = this.#before.get(file) ?? []
      const added = newErrors(module, undefined, known, found.get(file) ?? [])
      this.fromEffectAlone.push(...added)
      this.#before.set(file, [...known, ...added])
      this.#probed.add(file)
    }
  }
}

function byFile(problems: ReadonlyArray<TypeProblem>): Map<string, Array<TypeProblem>> {
  const groups = new Map<string, Array<TypeProblem>>()
  for (const problem of problems) if (!groups.get(problem.file)?.push(problem)) groups.set(problem.file, [problem])
  return groups
}
