import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { ROOT, Workspace } from "./support/workspace.mjs"

const PAGES = [
  "README.md",
  ...fs.readdirSync(path.join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"))
const read = (page) => fs.readFileSync(path.join(ROOT, page), "utf8")
const found = (page, pattern) => Array.from(read(page).matchAll(pattern), ([, part]) => part)

test("each whole example in the docs compiles", () => {
  const examples = PAGES.filter((page) => !page.startsWith("docs/reasons")).flatMap((page) =>
    found(page, /^```ts\n(import [^]*?)^```/gm).map((code, index) => [`${page}-${index}.ts`, code]),
  )
  expect(examples.length).toBeGreaterThan(5)
  const project = new Workspace(Object.fromEntries(examples), { git: false, packages: ["hono", "zod-to-effect"] })
  project.link("vitest", "../example-app/node_modules/vitest")
  expect(project.typeErrors()).toEqual([])
  project.remove()
})

test("each link leads to a page, and to a heading on it", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-")
  const places = new Set(
    PAGES.flatMap((page) => [page, ...found(page, /^#+ (.*)/gm).map((heading) => `${page}#${anchorOf(heading)}`)]),
  )
  const links = PAGES.flatMap((page) =>
    found(page, /\]\(([\w/.-]+\.md(?:#[^)]+)?|#[^)]+)\)/g).map((to) => [
      page,
      to.startsWith("#") ? page + to : path.posix.join(path.dirname(page), to),
    ]),
  )
  expect(links.length).toBeGreaterThan(100)
  expect(links.filter(([, to]) => !places.has(to))).toEqual([])
})

test("the README shows what migrate writes", () => {
  const [before, after] = found("README.md", /^\/\/ (?:before|after)\n([^]*?)^```/gm)
  const project = new Workspace({ "user.ts": `import { z } from "zod"\n\n${before}` })
  project.json("migrate", "--write")
  const written = project.read("user.ts")
  expect(written.slice(written.indexOf("export"))).toBe(after)
  project.remove()
})
