// Holds migrated schemas to what Effect derives from them. laws/statements.mjs has the laws.
import fs from "node:fs"
import path from "node:path"
import { buildSync } from "esbuild"
import { ROOT } from "./workspace.mjs"

const MAIN = `const [first, jit, aot] = await Promise.all([1, 2, 3].map((copy) => import(\`./bundle.mjs?\${copy}\`)))
console.log(JSON.stringify(first.check(first.subjects, { jit, aot })))`

/** The runtime packages come from their sources, and Effect as it is installed, with its compilers. */
function aliasesIn(workspace) {
  const source = (name, file) => path.join(ROOT, "packages", name, "src", file)
  return {
    "effect-schema-extras": source("effect-schema-extras", "index.ts"),
    "effect-schema-extras/v3": source("effect-schema-extras", "v3.ts"),
    "effect-zod": source("effect-zod", "index.ts"),
    "effect-zod/v3": source("effect-zod", "v3.ts"),
    "effect-zod/v3-legacy": path.join(ROOT, "packages/effect-zod/dist/v3-legacy.js"),
    effect: path.join(fs.realpathSync(path.join(ROOT, "node_modules/effect")), "dist"),
    zod: fs.realpathSync(workspace.path("node_modules/zod")),
  }
}

/**
 * `workspace` has been migrated, `files` are its sources from before, and `schemas` is the list in `migrate`'s report.
 * `isThorough` tries every input, and `isRandom` says that the checks on a value may contradict each other.
 * Gives the number of schemas that decoded something, and each broken law with its `exemption`, if it has one.
 */
export function checkLaws(workspace, files, schemas, settings = {}) {
  const migrated = schemas.filter(({ status, effectName }) => status === "migrated" && effectName)
  const modules = [...new Set(migrated.map(({ file }) => file))]
  const imports = modules.map(
    (file, at) => `import * as old${at} from "./old/${file}"\nimport * as new${at} from "../${file}"\n`,
  )
  const subjects = migrated.map(({ file, name, effectName }) => {
    const at = modules.indexOf(file)
    return `{ original: old${at}.${name}, derived: new${at}.${name}, schema: new${at}.${effectName}, ...${JSON.stringify(settings)} }`
  })
  const run = JSON.stringify(path.join(import.meta.dirname, "laws/run.mjs"))
  workspace.write({
    ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`.laws/old/${file}`, text])),
    ".laws/entry.mjs": `${imports.join("")}export * from ${run}\nexport const subjects = [${subjects.join(",\n")}]\n`,
    ".laws/main.mjs": MAIN,
  })
  try {
    buildSync({
      entryPoints: [workspace.path(".laws/entry.mjs")],
      outfile: workspace.path(".laws/bundle.mjs"),
      absWorkingDir: ROOT,
      alias: aliasesIn(workspace),
      bundle: true,
      format: "esm",
      platform: "node",
      logLevel: "error",
    })
    const { stdout, stderr } = workspace.spawn(process.execPath, [".laws/main.mjs"])
    if (stdout === "") throw new Error(stderr)
    const results = JSON.parse(stdout)
    const broken = results.flatMap((result, at) => {
      const { file, line, name } = migrated[at]
      const zod = files[file].split("\n").slice(0, line).join("\n")
      const code = (text) => text.replace(/^import [^]*?from ".*"\n/gm, "").trim()
      return result.broken.map((one) => ({ ...one, file, name, zod: code(zod), effect: code(workspace.read(file)) }))
    })
    return { checked: results.filter(({ decoded }) => decoded > 0).length, broken }
  } finally {
    fs.rmSync(workspace.path(".laws"), { recursive: true })
  }
}
