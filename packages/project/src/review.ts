// The one gate between a codemod's result and whatever shows, returns or writes it.
import { compilerObstacles, type Obstacle } from "./compiler-fit.ts"
import { refuseOldEffect } from "./effect-version.ts"
import { InputError } from "./input-error.ts"
import type { Project } from "./project.ts"
import { addedSyntaxError } from "./syntax-errors.ts"

/** Throws if `texts` are of no use to anyone. Gives what the user has to change before they can be written. */
export function review(project: Project, texts: ReadonlyMap<string, string>): Array<Obstacle> {
  if (texts.size === 0) return []
  refuseOldEffect(project, texts)
  for (const [file, text] of texts) {
    const error = addedSyntaxError(file, text, project.modules.get(file))
    if (error)
      throw new InputError(
        [
          `The new text of ${project.relative(file)} would not parse, at its line ${error.line}: ${error.message}`,
          `  ${text.split("\n")[error.line - 1]?.trim().slice(0, 200)}`,
          "No file was changed. This is a fault in zod-to-effect, so please report it. To go on, give paths that leave that code out.",
        ].join("\n"),
      )
  }
  return compilerObstacles(project, texts)
}

/** For whoever is about to write. */
export function refuseObstacles(project: Project, obstacles: ReadonlyArray<Obstacle>): void {
  if (obstacles.length === 0) return
  const lines = obstacles.map(({ file, message }) => `  ${project.relative(file)}: ${message}.`)
  throw new InputError(
    ["The project's own compiler could not build the new code:", ...lines, "No file was changed."].join("\n"),
  )
}
