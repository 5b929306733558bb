// Finds each Jest that would meet Effect, and cannot load ES modules.
import path from "node:path"
import { declaredNames, isUnder, type Package, type Project, readText, specifiersIn, ts } from "@zod-to-effect/project"
import { neededBy } from "./install/needs.ts"

export interface JestWarning {
  readonly kind: "jest"
  readonly file: string
  readonly message: string
}

interface Setup {
  readonly file: string
  readonly trees: ReadonlyArray<ts.Node>
}

const RUNNERS = ["jest", "jest-cli", "ts-jest", "@swc/jest", "jest-expo", "react-scripts"]
const CONFIGS = ["js", "ts", "mjs", "mts", "cjs", "cts", "json"].map((extension) => `jest.config.${extension}`)
const EFFECT_FILE = "/app/node_modules/effect/dist/index.js"
const MESSAGE =
  "Jest cannot load Effect, which is an ES module, so tests that reach the new code will fail. docs/jest.md of zod-to-effect has the transform to add"

export function jestWarnings(project: Project, texts: ReadonlyMap<string, string>): Array<JestWarning> {
  const reached = new Set<Package>()
  for (const [file, text] of texts) {
    const owner = project.packageOf(file)
    if (!reached.has(owner) && neededBy(text).length > 0) reached.add(owner)
  }
  // A package's tests also load the workspace packages that it depends on.
  for (const { name } of reached)
    for (const other of project.packages) if (name && declaredNames(other).includes(name)) reached.add(other)

  const files = [...reached].flatMap(({ dir }) => {
    const around = project.packages.filter((outer) => isUnder(dir, [outer.dir])).reverse()
    const setups = around.map((owner) => setupsOf(project, owner)).find(({ length }) => length > 0)
    const bare = around.find((owner) => declaredNames(owner).some((name) => RUNNERS.includes(name)))
    return (setups ?? (bare ? [{ file: `${bare.dir}/package.json`, trees: [] }] : []))
      .filter(({ trees }) => !compilesEffect(trees) && !runsModules(around, trees))
      .map(({ file }) => file)
  })
  return [...new Set(files)].map((file) => ({ kind: "jest", file, message: MESSAGE }))
}

/** The package's own config, and those that its scripts name. */
function setupsOf(project: Project, owner: Package): Array<Setup> {
  const named = scriptsOf(owner).flatMap(
    (script) => /\bjest\b[^&|;]*\s(?:-c|--config)[= ]["']?([^\s"']+)/.exec(script)?.[1] ?? [],
  )
  const files = new Set([...CONFIGS, ...named].map((name) => path.posix.join(owner.dir, name)))
  const inline = owner.manifest.jest
  return [
    ...(inline
      ? [{ file: `${owner.dir}/package.json`, trees: [ts.parseJsonText("jest", JSON.stringify(inline))] }]
      : []),
    ...[...files].map((file) => ({ file, trees: treesOf(project, file) })).filter(({ trees }) => trees.length > 0),
  ]
}

/** A config, followed by the project's files that it builds on. */
function treesOf(project: Project, file: string): Array<ts.Node> {
  const first = project.modules.get(file)
  if (!first) {
    const text = file.endsWith(".json") ? readText(file) : undefined
    return text === undefined ? [] : [ts.parseJsonText(file, text)]
  }
  const modules = new Set([first])
  for (const module of modules) {
    const presets = valuesOf([module.source], "preset").map(textOf)
    for (const specifier of [...specifiersIn(module.text), ...presets]) {
      const other = specifier && project.resolve(module, specifier)
      if (other) modules.add(other)
    }
  }
  return [...modules].map(({ source }) => source)
}

function compilesEffect(trees: ReadonlyArray<ts.Node>): boolean {
  const keysOf = (setting: string): Array<string | undefined> =>
    valuesOf(trees, setting).flatMap((value) =>
      ts.isObjectLiteralExpression(value) ? value.properties.map(({ name }) => name && textOf(name)) : [undefined],
    )
  const isMapped = (specifier: string): boolean =>
    keysOf("moduleNameMapper").some((key) => key?.includes("effect") && matches(key, specifier))
  // The runtime packages import by subpath, whichever way the project's files do.
  if (isMapped("effect") && isMapped("effect/Schema")) return true

  const [ignored] = valuesOf(trees, "transformIgnorePatterns")
  if (!ignored) return false
  const patterns = ts.isArrayLiteralExpression(ignored) ? ignored.elements.map(textOf) : [undefined]
  if (patterns.some((pattern) => pattern !== undefined && matches(pattern, EFFECT_FILE))) return false
  // Of a pattern that is computed, it can only be said whether Effect was thought of.
  const namesEffect = nodesOf(trees).some((node) => ts.isStringLiteralLike(node) && /\beffect\b/.test(node.text))
  if (patterns.includes(undefined) && !namesEffect) return false

  const keys = keysOf("transform")
  const presets = valuesOf(trees, "preset").map(textOf)
  const isTypeScriptOnly = presets.some((preset) => preset === "ts-jest" || preset === "ts-jest/presets/default")
  return (keys.length === 0 && !isTypeScriptOnly) || keys.some((key) => key === undefined || matches(key, EFFECT_FILE))
}

/** The flag alone leaves the project's files CommonJS. */
function runsModules(around: ReadonlyArray<Package>, trees: ReadonlyArray<ts.Node>): boolean {
  const settings = around.flatMap((owner) => [...scriptsOf(owner), readText(`${owner.dir}/.npmrc`) ?? ""])
  return (
    settings.some((text) => text.includes("--experimental-vm-modules")) &&
    (around[0]?.manifest.type === "module" ||
      valuesOf(trees, "extensionsToTreatAsEsm").length > 0 ||
      valuesOf(trees, "preset").some((preset) => textOf(preset)?.endsWith("-esm")) ||
      nodesOf(trees).some((node) => ts.isIdentifier(node) && node.text.endsWith("EsmPreset")))
  )
}

function scriptsOf({ manifest }: Package): Array<string> {
  return Object.values(manifest.scripts ?? {}).filter((script) => typeof script === "string")
}

function nodesOf(trees: ReadonlyArray<ts.Node>): Array<ts.Node> {
  const nodes: Array<ts.Node> = []
  const visit = (node: ts.Node): void => {
    nodes.push(node)
    ts.forEachChild(node, visit)
  }
  for (const tree of trees) visit(tree)
  return nodes
}

/** What is given for `setting`, in an object or by assignment. */
function valuesOf(trees: ReadonlyArray<ts.Node>, setting: string): Array<ts.Node> {
  return nodesOf(trees).flatMap((node): Array<ts.Node> => {
    if (ts.isShorthandPropertyAssignment(node)) return node.name.text === setting ? [node.name] : []
    if (ts.isPropertyAssignment(node)) return textOf(node.name) === setting ? [node.initializer] : []
    const isAssigned =
      ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left) && node.left.name.text === setting
    return isAssigned ? [node.right] : []
  })
}

function textOf(node: ts.Node): string | undefined {
  const isKey = ts.isIdentifier(node) && ts.isPropertyAssignment(node.parent) && node.parent.name === node
  return isKey || ts.isStringLiteralLike(node) ? (node as ts.Identifier).text : undefined
}

/** Jest itself reports a pattern that is no regular expression. */
function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern.replace("<rootDir>", "/app")).test(text)
  } catch {
    return false
  }
}
