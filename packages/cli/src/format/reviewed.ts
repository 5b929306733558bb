import { InputError, type Obstacle, type Progress, type Project, review } from "@zod-to-effect/project"
import { format } from "./format.ts"
import type { Formatted, Texts } from "./job.ts"

export interface Reviewed extends Formatted {
  readonly obstacles: Array<Obstacle>
}

/** A codemod's result as it is shown, returned or written: formatted if `formats`, and then reviewed. */
export function reviewed(project: Project, planned: Texts, formats: boolean, progress?: Progress): Reviewed {
  const { texts, problems } = formats ? format(project, planned, progress) : { texts: planned, problems: [] }
  try {
    return { texts, problems, obstacles: review(project, texts) }
  } catch (error) {
    if (texts === planned || !(error instanceof InputError)) throw error
    // This throws in its turn, unless the formatter is to blame.
    const obstacles = review(project, planned)
    const message = `the formatter broke the syntax, so the new code is not formatted. ${error.message.split("\n")[0]}`
    return { texts: planned, problems: [{ file: `${project.root}/package.json`, message }], obstacles }
  }
}
