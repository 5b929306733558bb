// Prints the two tests of a slice.
import { hasFixedExports } from "@zod-to-effect/inventory"
import { declaredRange, hasExportModifier, type Project, ts } from "@zod-to-effect/project"
import { type Description, schemasIn } from "../description.ts"
import { testRunnerOf } from "../read/test-runner.ts"
import type { Values } from "../read/values.ts"
import { endpointPath, type Route } from "../route.ts"
import type { Slice } from "../slice.ts"
import type { Mount } from "./mount.ts"
import { testFileFor } from "./test-place.ts"

const COMMAND_IMPORT = /from ["']zod-to-effect\/parity["']/
const json = JSON.stringify

/** Nothing if a test cannot reach the app, or if its file is taken. */
export function printTests(
  project: Project,
  values: Values,
  slice: Slice,
  mount: Mount,
  prefix: string,
): { readonly file: string; readonly text: string } | undefined {
  const binding = importOf(project, mount)
  // Requests are made from the document.
  const routes = [...slice.routes.values()].filter(({ description }) => !description?.isHidden)
  if (!binding || routes.length === 0) return undefined
  const runner = testRunnerOf(project, values, slice.module.path)
  const file = testFileFor(project, slice, runner)
  if (project.modules.has(file)) return undefined

  const isNode = runner.module === "node:test"
  const test = (name: string, body: string, found: string): string =>
    `test(${json(`${slice.group}: ${name}`)}, async () => {
      ${body}
      ${isNode ? `assert.deepEqual(${found}, [])` : `expect(${found}).toEqual([])`}
    }${isNode ? "" : ", 60_000"})`
  const answers = test(
    "the twins answer as the Hono routes do",
    `// Only safe methods are sent, since both sides share their state.
    const report = await replay(app, app, { newPrefix: prefix, document, operations, headers, excuseVarying: true })`,
    "failures(report)",
  )
  const original = originalDocument(routes)
  const documents =
    original &&
    test(
      "the twins are documented as the Hono routes are",
      `const report = await parity(${original}, document, { newPrefix: prefix, onlyMigrated: true })
      const own = failures(report).filter((difference) => difference.operations.some((one) => operations.includes(one)))
      // A route that Hono's document lacks has nothing to differ from.`,
      'own.filter(({ where }) => where !== "operation")',
    )
  // Jest's globals need no import, whose types a strict package manager would hide.
  const owner = project.packageOf(file)
  const hasGlobals = runner.module === "@jest/globals" && declaredRange(owner, "@types/jest") !== undefined
  const text = `import assert from "node:assert/strict"
    import { generateSpecs } from "hono-openapi"
    ${hasGlobals ? "" : `import { expect, test } from ${json(runner.module)}`}
    import { failures, parity, replay } from "zod-to-effect/parity"
    import ${binding} from ${json(mount.specifier(file, mount.module.path))}
    import { httpApi } from ${json(mount.specifier(file, mount.indexFile))}

    const prefix = ${json(prefix)}
    const document = httpApi.document(prefix)
    const operations = ${json(routes.map((route) => `${route.method} ${endpointPath(route).replace(/:(\w+)/g, "{$1}")}`))}
    // Without credentials, a guarded route is only compared as far as its refusal.
    const headers: Record<string, string> = {}

    ${answers}

    ${documents ?? ""}`
  return { file, text }
}

/** Such a file imports the command, which the project may not have yet. */
export function isGeneratedTest(text: string): boolean {
  return COMMAND_IMPORT.test(text)
}

/** The code for Hono's own document of the routes, if it has one. */
function originalDocument(routes: ReadonlyArray<Route>): string | undefined {
  const descriptions = routes.map(({ description }) => description as Description)
  const uses = (library: string): boolean => descriptions.some((one) => one.library === library)
  if (uses("zod-openapi") && routes[0]?.root.construction.expression.getText().includes("OpenAPI"))
    return 'app.getOpenAPI31Document({ openapi: "3.1.0", info: { title: "Hono", version: "0" } })'
  if (!uses("hono-openapi")) return undefined
  // The app adds its own components only where it serves the document.
  const components: Record<string, object> = {}
  for (const [kind, named] of descriptions.flatMap(({ besides }) => Object.entries(besides.components ?? {})))
    components[kind] = { ...components[kind], ...(named as object) }
  if (schemasIn(components).length > 0) return undefined
  const options = Object.keys(components).length > 0 ? `, ${json({ documentation: { components } })}` : ""
  return `await generateSpecs(app${options})`
}

/** Whether the app has to be exported for the tests, and can be. */
export function needsExport(project: Project, mount: Mount): boolean {
  return importOf(project, mount) !== undefined && exportedAs(mount) === undefined
}

/** Nothing if the app is local to a function, or to a file that its framework lets export no more. */
function importOf(project: Project, mount: Mount): string | undefined {
  const name = mount.variable.name.getText()
  if (!ts.isSourceFile(mount.variable.parent.parent.parent)) return undefined
  if (exportedAs(mount) === undefined && hasFixedExports(project, mount.module)) return undefined
  return exportedAs(mount) === "default" ? "app" : `{ ${name === "app" ? name : `${name} as app`} }`
}

function exportedAs({ module, variable }: Mount): "name" | "default" | undefined {
  const name = variable.name.getText()
  if (hasExportModifier(variable) || new RegExp(`^export \\{[^}]*\\b${name}\\s*[,}]`, "m").test(module.text))
    return "name"
  const value = module.source.statements.find(ts.isExportAssignment)?.expression.getText() ?? ""
  return value === name ? "default" : undefined
}
