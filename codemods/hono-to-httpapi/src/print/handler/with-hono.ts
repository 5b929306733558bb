// Prints a handler that keeps Hono's context. Its body stays as written, apart from its input and its success.
import { type Edit, some, ts } from "@zod-to-effect/project"
import { answersOf, repliesOf } from "../../read/answers.ts"
import type { HandlersFile } from "./file.ts"
import { printInput } from "./input.ts"
import type { Concessions } from "./rewriting.ts"
import type { Source } from "./source.ts"

export function printWithHono(
  file: HandlersFile,
  source: Source,
  prelude: ReadonlyArray<string>,
  concessions: Concessions,
): string {
  const { untyped, anyEnv } = concessions
  const { imports, values } = file
  const { route, handler, body, words } = source
  const edits: Array<Edit> = [{ start: handler.getStart(), end: body.getStart(), text: "" }]
  const inputs = new Map<string, string>()
  for (const [call, part] of source.inputs) {
    const other = `valid${part[0]?.toUpperCase()}${part.slice(1)}`
    if (!inputs.has(part)) inputs.set(part, words.has(part) ? imports.free(other, body.getText()) : part)
    edits.push({ start: call.getStart(), end: call.end, text: inputs.get(part) as string })
  }

  const [success] = answersOf(route, values)
  const canType = !untyped && !success?.mediaType && !some(body, (node) => source.pathOf(node) === "status")
  for (const { call, status, body: value } of canType ? repliesOf(handler, values) : []) {
    const isGuarded = source.around(call).some(ts.isTryStatement)
    if (isGuarded || status !== success?.status || (success.body === "none") !== !value) continue
    if (value && source.pathOf(call.expression) !== "json") continue
    if (!value) edits.push({ start: call.getStart(), end: call.end, text: "undefined" })
    else
      edits.push(
        { start: call.getStart(), end: value.getStart(), text: "(" },
        { start: value.end, end: call.end, text: ")" },
      )
  }

  const isUsed = (use: ts.Node): boolean => !edits.some(({ start, end }) => start <= use.getStart() && use.end <= end)
  const [environment] = route.router.construction.typeArguments ?? []
  const typeOf = (name: string, local = name): string => imports.library("hono", name, local, true)
  const context = (): string => {
    const env = (): string => (anyEnv ? "any" : environment ? imports.copy(environment) : typeOf("Env", "AnyEnv"))
    const types = anyEnv || environment || route.path.includes(":") ? `<${env()}, ${JSON.stringify(route.path)}>` : ""
    return `${handler.parameters[0]?.name.getText()}: ${typeOf("Context")}${types}`
  }
  const isAsync = handler.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword)
  const { parameter, statements } = printInput(file, source, inputs, concessions)
  const first = [...statements, ...prelude]
  const text = imports.copy(handler, edits)
  const wrapped = `${file.name("withHono")}(${isAsync ? "async " : ""}(${[...source.uses].some(isUsed) ? context() : ""}) => ${text})`
  return first.length === 0
    ? `(${parameter}) => ${wrapped}`
    : `${file.name("Effect")}.fnUntraced(function* (${parameter}) {\n${first.join(";\n")};\nreturn yield* ${wrapped}\n})`
}
