import { survey, type RouteReport } from "@zod-to-effect/hono-to-httpapi"
import { isUnder } from "@zod-to-effect/project"
import { codeSpan } from "@zod-to-effect/project/text"
import type { ExitCode, Invocation } from "../command.ts"
import { chosenFormat } from "../chosen-format.ts"
import { paint, plural, printable } from "../terminal.ts"
import { openProject, relative } from "../write.ts"

const COLOURS = { done: "green", next: "cyan", later: "yellow", defer: "dim" } as const

export function runRoutes(invocation: Invocation): ExitCode {
  const format = chosenFormat(invocation, ["terminal", "markdown", "json"])
  const { project, targets } = openProject(invocation)
  const found = survey(project)
  const ties = found.ties
    .filter(({ file }) => isUnder(file, targets))
    .map((tie) => ({ ...tie, file: relative(tie.file) }))
  const routes = found.routes
    .filter(({ file }) => isUnder(file, targets))
    .map((route) => ({
      ...route,
      file: relative(route.file),
      schemas: route.schemas.map(({ name, file }) => ({ name, file: relative(file) })),
    }))
  const counts = Object.keys(COLOURS).map(
    (wanted) => `${routes.filter(({ status }) => status === wanted).length} ${wanted}`,
  )
  const total = `${plural(routes.length, "route")}: ${counts.join(", ")}.`
  const tieLines = ties.map(({ kind, file, line, text }) =>
    format === "markdown"
      ? `- ${kind} ${codeSpan(text)} in ${codeSpan(file)}`
      : `  ${kind.padEnd(10)} ${printable(`${file}:${line}  ${text}`)}`,
  )
  const tied =
    ties.length === 0 ? [] : ["", "Besides the routes that are not done, these still need Hono:", ...tieLines]
  if (format === "json") console.log(JSON.stringify({ version: 1, routes, ties }, undefined, 2))
  else console.log([...routes.flatMap(format === "markdown" ? item : lines), ...tied, "", total].join("\n"))
  return 0
}

function notesOf({ status, reason, schemas }: RouteReport): Array<string> {
  const first =
    status === "done" || schemas.length === 0 ? [] : [`migrate first: ${schemas.map(({ name }) => name).join(", ")}`]
  return [...(reason ? [reason] : []), ...first]
}

function lines(route: RouteReport): Array<string> {
  const { status, method, path, file, line } = route
  const head = `${paint(COLOURS[status], status.padEnd(6))} ${printable(`${method.padEnd(6)} ${path}`)}  ${paint("dim", printable(`${file}:${line}`))}`
  return [head, ...notesOf(route).map((note) => `${" ".repeat(14)}${printable(note)}`)]
}

function item(route: RouteReport): Array<string> {
  const { status, method, path, file } = route
  const head = `- [${status === "done" ? "x" : " "}] **${status}** ${codeSpan(`${method} ${path}`)} in ${codeSpan(file)}`
  return [head, ...notesOf(route).map((note) => `  - ${codeSpan(note)}`)]
}
