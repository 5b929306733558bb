import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { ROOT, Workspace } from "./support/workspace.mjs"

test("each whole example in the docs compiles, and each link leads to a file", () => {
  const pages = [
    "README.md",
    ...fs
      .readdirSync(path.join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ]
  const read = (page) => fs.readFileSync(path.join(ROOT, page), "utf8")
  const examples = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/^```ts\n(import [^]*?)^```/gm), ([, code], index) => [`${page}-${index}.ts`, code]),
  )
  expect(examples.length).toBeGreaterThan(5)
  const project = new Workspace(Object.fromEntries(examples), { git: false, packages: ["hono", "zod-to-effect"] })
  project.link("vitest", "../example-app/node_modules/vitest")
  expect(project.typeErrors()).toEqual([])
  project.remove()

  const links = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([\w/.-]+\.md)/g), ([, to]) => path.join(ROOT, path.dirname(page), to)),
  )
  expect(links.filter((file) => !fs.existsSync(file))).toEqual([])
})
