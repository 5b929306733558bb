import { lineOf, type Module, type Project, type ts } from "@zod-to-effect/project"

/** `file:line`, from the project's root. */
export function placeOf(project: Project, node: ts.Node): string {
  const source = node.getSourceFile()
  return `${project.relative(source.fileName)}:${lineOf(source, node.getStart())}`
}

/** Why a module cannot be run, with its file and line. */
export function whyFrozen(project: Project, { path, frozen }: Module): string | undefined {
  const why =
    frozen?.kind === "component"
      ? "a component needs its framework's compiler"
      : `it does not parse: ${frozen?.message}`
  return frozen && `${project.relative(path)}:${frozen.line}: ${why}`
}
