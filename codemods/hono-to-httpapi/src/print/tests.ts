// Prints the two tests of a slice.
import { hasFixedExports } from "@zod-to-effect/inventory"
import { declaredRange, hasExportModifier, type Project, ts } from "@zod-to-effect/project"
import { endpointPath } from "../route.ts"
import type { Mount } from "./mount.ts"
import type { Slice } from "../slice.ts"

/** Nothing if a test cannot reach the app. */
export function printTests(project: Project, slice: Slice, mount: Mount, prefix: string): string | undefined {
  const file = `${slice.stem}.test.ts`
  const binding = importOf(project, mount)
  if (!binding) return undefined
  const owners = [project.packageOf(file), project.packageOf(`${project.root}/package.json`)]
  const has = (name: string): boolean => owners.some((owner) => declaredRange(owner, name) !== undefined)
  const runner = has("vitest")
    ? "vitest"
    : has("@types/bun") || has("bun-types")
      ? "bun:test"
      : has("jest")
        ? "@jest/globals"
        : "node:test"
  const routes = [...slice.routes.values()]
  const libraries = new Set(routes.map(({ description }) => description?.library))
  const json = JSON.stringify
  const label = (route: (typeof routes)[number]): string =>
    `${route.method} ${endpointPath(route).replace(/:(\w+)/g, "{$1}")}`
  const described = routes.filter(({ description }) => description?.library).map(label)
  const original = libraries.has("zod-openapi")
    ? 'app.getOpenAPI31Document({ openapi: "3.1.0", info: { title: "Hono", version: "0" } })'
    : "await generateSpecs(app)"
  const isEmpty = (text: string): string =>
    runner === "node:test" ? `assert.deepEqual(${text}, [])` : `expect(${text}).toEqual([])`
  const parity = `test(${json(`${slice.group}: the twins are documented as the Hono routes are`)}, async () => {
    const report = await parity(${original}, document, { newPrefix: prefix, onlyMigrated: true })
    const described = ${json(described)}
    ${isEmpty("failures(report).filter(({ operations }) => operations.some((one) => described.includes(one)))")}
  })`
  return `import assert from "node:assert/strict"
    import { generateSpecs } from "hono-openapi"
    import { expect, test } from ${json(runner)}
    import { failures, parity, replay } from "zod-to-effect/parity"
    import ${binding} from ${json(mount.specifier(file, mount.module.path))}
    import { httpApi } from ${json(mount.specifier(file, mount.indexFile))}

    const prefix = ${json(prefix)}
    const document = httpApi.document(prefix)
    // Without credentials, a guarded route is only compared as far as its refusal.
    const headers: Record<string, string> = {}

    test(${json(`${slice.group}: the twins answer as the Hono routes do`)}, async () => {
      // Only safe methods are sent, since both sides share their state.
      const operations = ${json(routes.map(label))}
      const report = await replay(app, app, { newPrefix: prefix, document, operations, headers })
      ${isEmpty("failures(report)")}
    })

    ${described.length > 0 ? parity : ""}`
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
