// Node takes half a second to load Effect's modules one by one, and two seconds through tsx, in each of the several
// hundred processes that the tests start. So temporary projects get the installed release as one bundle.
import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { buildSync } from "esbuild"

const ROOT = path.resolve(import.meta.dirname, "../..")
const INSTALLED = fs.realpathSync(path.join(ROOT, "node_modules/effect"))
/** The folders of `dist` whose modules can be imported. */
const FOLDERS = [".", "http", "http-api"]

/** Vitest's global setup. Benchmarks and the demo go without it, and so use Effect as it is installed. */
export default async function setup() {
  const { version } = JSON.parse(fs.readFileSync(path.join(INSTALLED, "package.json"), "utf8"))
  const home = path.join(ROOT, "node_modules/.cache", `effect-${version}-${FOLDERS.length}`)
  if (!fs.existsSync(home)) {
    fs.mkdirSync(path.dirname(home), { recursive: true })
    const draft = fs.mkdtempSync(`${home}-`)
    await bundleInto(path.join(draft, "node_modules/effect"))
    fs.renameSync(draft, home)
  }
  process.env.TEST_EFFECT = path.join(home, "node_modules/effect")
}

async function bundleInto(dir) {
  const [from, to] = [INSTALLED, dir].map((one) => path.join(one, "dist"))
  const entryPoints = FOLDERS.map((folder) => path.join(from, folder, "index.js"))
  buildSync({ entryPoints, outdir: to, bundle: true, splitting: true, format: "esm" })
  fs.copyFileSync(path.join(INSTALLED, "package.json"), path.join(dir, "package.json"))
  for (const folder of FOLDERS)
    for (const [name, module] of Object.entries(await import(pathToFileURL(path.join(to, folder, "index.js")).href))) {
      if (!fs.existsSync(path.join(from, folder, `${name}.js`)) || typeof module !== "object") continue
      const exported = Object.keys(module).map((key, at) => `const _${at} = all.${key}\nexport { _${at} as ${key} }\n`)
      fs.writeFileSync(
        path.join(to, folder, `${name}.js`),
        `import { ${name} as all } from "./index.js"\n${exported.join("")}`,
      )
    }
  // Most of each declaration file is documentation, which the compiler would scan on every run.
  for (const file of fs.readdirSync(from, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
    fs.mkdirSync(path.dirname(path.join(to, file)), { recursive: true })
    const text = fs.readFileSync(path.join(from, file), "utf8")
    fs.writeFileSync(path.join(to, file), text.replace(/^ *\/\*\*\n[^]*?\*\/\n/gm, ""))
  }
}
