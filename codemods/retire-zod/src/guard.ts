// Keeps Effect Schema the single source of truth: no new Zod schema, and none that doubles an Effect one.
import { effectNamesOf, type Unit } from "@zod-to-effect/inventory"
import { InputError, lineOf, type Project, ts } from "@zod-to-effect/project"
import { readBaselineFile, saveText } from "@zod-to-effect/project/text"
import { Census, type Declared, keysOf } from "./census.ts"

/** For each file, from the project's root, the names of its Zod schemas. A name is there once for each that has it. */
export type Allowed = Readonly<Record<string, ReadonlyArray<string>>>

export interface Violation {
  readonly kind: "unlisted" | "twin"
  /** Absolute. */
  readonly file: string
  readonly line: number
  readonly name: string
  readonly message: string
}

export interface Verdict {
  readonly violations: ReadonlyArray<Violation>
  /** What a baseline would list now. */
  readonly current: Allowed
  /** Entries of the baseline that are gone from the code. */
  readonly stale: ReadonlyArray<{ readonly file: string; readonly name: string }>
}

const VERSION = 1
/** Fewer keys are alike by chance. */
const MIN_KEYS = 3

export function guard(project: Project, allowed: Allowed): Verdict {
  const census = new Census(project)
  const left = new Map(Object.entries(allowed).map(([file, names]) => [file, [...names]]))
  const current: Record<string, Array<string>> = {}
  const shapes = census.effect.map((node) => ({ node, keys: keysOf(node) }))
  const twinOf = (unit: Unit): Declared | undefined => {
    const keys = keysOf(unit.node)
    const names = unit.kind === "schema" ? [unit.name, ...effectNamesOf(census.inventory, unit)] : []
    return shapes.find(({ node, keys: other }) => {
      const isAlike = keys.length > 0 && keys.join() === other.join()
      return names.includes(node.name.text)
        ? isAlike || node.getSourceFile() === unit.module.source
        : isAlike && keys.length >= MIN_KEYS
    })?.node
  }
  const { inventory } = census
  const callsZod = ({ node }: Unit): boolean =>
    inventory.referencesWithin(node).some((use) => inventory.zod.nameOf(use.entity) && inventory.isBuilderCall(use))
  const violations = census.zod
    .filter((unit) => !isExcused(unit) && (unit.kind !== "static" || callsZod(unit)))
    .flatMap((unit): Array<Violation> => {
      const { module, name, node } = unit
      const file = project.relative(module.path)
      const place = { file: module.path, line: lineOf(module.source, node.getStart()), name }
      const names = left.get(file) ?? []
      // A baseline lists a static by the name of its member.
      const listed = unit.kind === "static" ? "zod" : name
      const isListed = names.includes(listed) && names.splice(names.indexOf(listed), 1).length > 0
      ;(current[file] ??= []).push(listed)
      const twin = twinOf(unit)
      if (twin) {
        const where = project.relative(twin.getSourceFile().fileName)
        return [
          {
            ...place,
            kind: "twin",
            message: `${name} doubles the Effect schema ${twin.name.text} in ${where}. Use its .zod`,
          },
        ]
      }
      const message = `${name} is a Zod schema that the baseline does not list. Write it in Effect, or say why not in a "// zod-to-effect-keep: …" comment`
      return isListed ? [] : [{ ...place, kind: "unlisted", message }]
    })
  return { violations, current, stale: [...left].flatMap(([file, names]) => names.map((name) => ({ file, name }))) }
}

/** By a comment with a reason, anywhere between the start of its statement and itself. */
export function isExcused({ module, node }: Unit): boolean {
  const statement = ts.findAncestor(node, (outer) => ts.isStatement(outer)) ?? node
  const excuse = /zod-to-effect-keep:[ \t]*[^\s*]/
  const inFront =
    ts.findAncestor(
      node,
      (outer) => outer === statement || excuse.test(module.text.slice(outer.pos, outer.getStart())),
    ) ?? statement
  return excuse.test(module.text.slice(inFront.pos, inFront.getStart()))
}

export function readAllowed(file: string): Allowed {
  const { schemas } = readBaselineFile(file, VERSION)
  const isNames = (names: unknown): boolean => Array.isArray(names) && names.every((name) => typeof name === "string")
  if (typeof schemas !== "object" || schemas === null || !Object.values(schemas).every(isNames))
    throw new InputError(`${file} is not a baseline of status: "schemas" must give a list of names for each file`)
  return schemas as Allowed
}

export function writeAllowed(file: string, allowed: Allowed): void {
  const schemas = Object.entries(allowed)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, names]) => [name, names.toSorted()])
  saveText(file, `${JSON.stringify({ version: VERSION, schemas: Object.fromEntries(schemas) }, undefined, 2)}\n`)
}
