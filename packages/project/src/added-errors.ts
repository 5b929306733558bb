import type { Project } from "./project.ts"
import type { StandIns } from "./stand-ins.ts"
import { TypeChecker, type TypeProblem } from "./type-check.ts"

/** The type errors that `texts` would add, in `files` or anywhere. An old error excuses one of its code in its file. */
export function addedErrors(
  project: Project,
  standIns: StandIns,
  texts: ReadonlyMap<string, string>,
  files?: ReadonlyArray<string>,
): Array<TypeProblem> {
  if (texts.size === 0) return []
  const changed = project.withTexts(texts)
  const after = check(changed, standIns, texts, files ?? [...changed.modules.keys()])
  const older = [...new Set(after.map(({ file }) => file))].filter((file) => project.modules.has(file))
  const before = older.length > 0 ? check(project, standIns, new Map(), older) : []
  const excused = (error: TypeProblem, isExact: boolean): boolean => {
    const index = before.findIndex(
      ({ file, code, message }) =>
        file === error.file && code === error.code && (!isExact || message === error.message),
    )
    return index !== -1 && before.splice(index, 1).length > 0
  }
  return after.filter((error) => !excused(error, true)).filter((error) => !excused(error, false))
}

function check(
  project: Project,
  standIns: StandIns,
  texts: ReadonlyMap<string, string>,
  files: ReadonlyArray<string>,
): Array<TypeProblem> {
  const checker = new TypeChecker(project, standIns)
  try {
    return checker.check(texts, files)
  } finally {
    checker.close()
  }
}
