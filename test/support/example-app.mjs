import fs from "node:fs"
import path from "node:path"
import { ROOT, Workspace } from "./workspace.mjs"

const SOURCE = path.join(ROOT, "test/example-app")

export function copyExampleFiles() {
  const app = new Workspace({}, { git: false, zod: null })
  fs.cpSync(SOURCE, app.dir, { recursive: true, filter: (file) => path.basename(file) !== "node_modules" })
  return app
}

/** A copy of the example app, with its dependencies and the runtime packages in place. */
export function copyExampleApp({ git = true } = {}) {
  const app = copyExampleFiles()
  const { dependencies, devDependencies } = JSON.parse(app.read("package.json"))
  for (const name of Object.keys({ ...dependencies, ...devDependencies }))
    app.link(name, path.join("../example-app/node_modules", name))
  app.link("zod-to-effect", "zod-to-effect")
  app.installRuntime()
  return git ? app.commit() : app
}

export function runAppTests(app, { args = [], ...options } = {}) {
  return app.spawn(process.execPath, [app.path("node_modules/vitest/vitest.mjs"), "run", ...args], {
    ...options,
    env: { CI: "1", ...options.env },
  })
}

/** The arguments of `replay` for the app's routes against their twins. Each side runs in a process of its own. */
export const REPLAY = [
  "src/app.ts#app",
  "src/app.ts#app",
  "--new-prefix=/experimental/httpapi",
  "--header=authorization: Bearer demo",
  "--unsafe",
  "--ignore=createdAt",
  "--ignore=updatedAt",
]
