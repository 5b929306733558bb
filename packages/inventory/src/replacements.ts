// Finds the modules that something else may stand in for: a test's mock, or a file for another platform.
import path from "node:path"
import {
  isFunction,
  memberAccess,
  type Module,
  propertyName,
  returnsOf,
  some,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import type { Inventory } from "./inventory.ts"

export interface Replacement {
  /** The module whose exports are reached in a way that cannot be followed. */
  readonly target: Module
  /** Where that happens. */
  readonly node: ts.Node
  /** Whether importers may get something else than the module's own export of this name. */
  readonly replaces: (name: string) => boolean
  /** Whether the code there may read the export of this name. */
  readonly reads: (name: string) => boolean
}

const MOCKS = new Set(["mock", "doMock", "unstable_mockModule", "setMock", "module", "mockModule"])
const LOADS = new Set(["importActual", "importMock", "requireActual", "requireMock", "createMockFromModule"])
const SPIES = new Set(["spyOn", "replaceProperty", "method", "spy", "stub"])
const RUNNERS = new Set(["vi", "vitest", "jest", "mock", "rs", "rstest"])
const PLATFORMS = new Set(["ios", "android", "native", "web"])
const ALL = (): boolean => true

export function replacementsIn(inventory: Inventory, module: Module): Array<Replacement> {
  const { used } = inventory.referencesIn(module)
  const found: Array<Replacement> = twinsOf(inventory, module).map((target) => ({
    target,
    node: module.source,
    replaces: ALL,
    reads: ALL,
  }))
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) found.push(...readCall(inventory, module, node))
    ts.forEachChild(node, visit)
  }
  // Node's own runner has `mock` as a member of a test's context.
  if ([...RUNNERS].some((name) => used.value.has(name)) || module.text.includes(".mock.module(")) visit(module.source)
  return found
}

/** For the `Shop` in `spyOn(Shop, "open")`, the one name that is read from it. */
export function nameSpiedOn(node: ts.Node): [string] | undefined {
  const { parent } = node
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return undefined
  const [, name] = parent.arguments
  const access = memberAccess(parent.expression)
  const runner = access && (memberAccess(access.object)?.name ?? access.object.getText())
  const isSpy = access
    ? SPIES.has(access.name) && (RUNNERS.has(runner ?? "") || runner === "sinon")
    : parent.expression.getText() === "spyOn"
  return isSpy && name && ts.isStringLiteralLike(name) ? [name.text] : undefined
}

/** `a.ts` and `a.ios.ts`, or `a.ts` and `__mocks__/a.ts`, for the second of each pair. */
function twinsOf({ project }: Inventory, module: Module): Array<Module> {
  const { dir, name } = path.posix.parse(module.path)
  const isMock = path.posix.basename(dir) === "__mocks__"
  if (!isMock && !PLATFORMS.has(path.posix.extname(name).slice(1))) return []
  const original = project.resolve(module, isMock ? `../${name}` : `./${path.posix.parse(name).name}`)
  return original ? [module, original] : [module]
}

function readCall({ project }: Inventory, module: Module, node: ts.CallExpression): Array<Replacement> {
  const access = memberAccess(node.expression)
  const runner = access && (memberAccess(access.object)?.name ?? access.object.getText())
  if (!access || !RUNNERS.has(runner ?? "") || !(MOCKS.has(access.name) || LOADS.has(access.name))) return []
  const [first, factory] = node.arguments
  // Also `import("./a")` and `require.resolve("./a")`.
  const specifier = first && ts.isCallExpression(first) ? first.arguments[0] : first
  const target = specifier && ts.isStringLiteralLike(specifier) ? project.resolve(module, specifier.text) : undefined
  if (!target) return []
  const reads = (name: string): boolean => some(module.source, (one) => ts.isIdentifier(one) && one.text === name)
  const replaces = LOADS.has(access.name) ? () => false : replacedBy(factory, runner === "jest")
  return [{ target, node, replaces, reads }]
}

/** Under Jest a name that the factory leaves out is `undefined`. Under the others no test can have read it. */
function replacedBy(written: ts.Expression | undefined, isLenient: boolean): Replacement["replaces"] {
  const factory = written && unwrap(written)
  const results = factory && isFunction(factory) ? returnsOf(factory).map(unwrap) : []
  if (!factory || results.length === 0 || !results.every(ts.isObjectLiteralExpression)) return ALL
  const properties = results.flatMap((result) => [...result.properties])
  const spreads = properties.filter(ts.isSpreadAssignment)
  const keys = properties.filter((one) => !ts.isSpreadAssignment(one)).map(({ name }) => propertyName(name))
  const loadsOriginal =
    (factory as ts.ArrowFunction).parameters.length > 0 ||
    some(factory, (one) => /^(import|require)Actual$/.test(memberAccess(one)?.name ?? ""))
  const isKnown = spreads.length === 0 ? !isLenient : spreads.length === 1 && loadsOriginal
  return isKnown && !keys.includes(undefined) ? (name) => keys.includes(name) : ALL
}
