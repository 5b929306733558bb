// Lets Node import the files that a bundler would inline. It is preloaded after tsx, and so is asked before it.
import fs from "node:fs"
import { createRequire, type InitializeHook, type LoadHook, register } from "node:module"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { runInThisContext } from "node:vm"
import { isMainThread } from "node:worker_threads"
import { assetExpression, importType } from "@zod-to-effect/project/text"
import { parse } from "yaml"

/** Node or tsx loads these. */
const NATIVE = /^(\.([cm]?[jt]s|[jt]sx|json|node))?$/
/** Only a parser or a compiler gives these their meaning. Any other file of a project is taken for a template. */
const NO_TEXT = /^\.(toml|jsonc|json5|vue|svelte|astro|mdx)$/

/** The code of what `file` exports, or nothing if it is not this loader's business. */
function expressionFor(file: string, type: string | undefined): string | undefined {
  const text = (): string => fs.readFileSync(file, "utf8").replace(/^\ufeff/, "")
  const extension = path.extname(file)
  const asset = assetExpression(file, type, text)
  if (asset !== undefined || NATIVE.test(extension)) return asset
  if (/^\.ya?ml$/.test(extension)) return `JSON.parse(${JSON.stringify(JSON.stringify(parse(text()) ?? null))})`
  if (type !== undefined || NO_TEXT.test(extension))
    throw new Error(`${file} is of a kind that only Bun or a bundler imports`)
  return file.includes(`${path.sep}node_modules${path.sep}`) ? undefined : JSON.stringify(text())
}

let entry = ""

export const initialize: InitializeHook<string> = (url) => void (entry = url)

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context)
  const expression = expressionFor(fileURLToPath(url), importType(url, context.importAttributes?.type))
  if (expression !== undefined) return { format: "module", source: `export default ${expression}`, shortCircuit: true }
  const loaded = await next(url, context)
  // With a source, its `require` would come back to these hooks, and could not take their modules.
  if (url === entry && loaded.format === "commonjs") return { format: "commonjs" }
  const source = loaded.format === "module" && loaded.source ? Buffer.from(loaded.source as string).toString() : ""
  if (!source.includes("import.meta.env")) return loaded
  // As under Vite. It goes on the first line of code, so that the others keep their numbers.
  return { ...loaded, source: source.replace(/^(#!.*\n)?/, "$1import.meta.env ??= process.env;") }
}

/** CommonJS does not pass the hooks, and takes a file with an unknown ending for JavaScript. */
function hookRequire(): void {
  const { extensions } = createRequire(import.meta.url)
  const loadScript = extensions[".js"]
  extensions[".js"] = (module, name) => {
    const expression = expressionFor(name.replace(/\?[^/\\]*$/, ""), importType(name, undefined))
    if (expression === undefined) return loadScript(module, name)
    module.exports = { __esModule: true, default: runInThisContext(expression) }
  }
}

// The hooks have a thread of their own, which loads this file again.
if (isMainThread) {
  register(import.meta.url, { data: process.argv[2] })
  hookRequire()
}
