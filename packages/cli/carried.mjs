// Third-party packages that travel inside dist as files, because they look for their own files or for a native binary.
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { Visitor } from "rolldown/utils"
import { parseAst } from "rolldown/parseAst"

const require = createRequire(import.meta.url)
const dirOf = (name, from = require) => path.dirname(from.resolve(`${name}/package.json`))
const CODE = /\.[cm]?js$/

/** By name: where each is installed, and the files to take beside its manifest and notices. */
export const CARRIED = {
  "@ts-morph/common": {
    dir: dirOf("@ts-morph/common", createRequire(require.resolve("ts-morph"))),
    files: /^dist\/typescript\.js$/,
  },
  effect: { dir: dirOf("effect"), files: /^dist\/.*\.(js|d\.ts)$/ },
  esbuild: { dir: dirOf("esbuild", createRequire(require.resolve("tsx"))), files: /^lib\/main\.js$/ },
  "oxc-transform": { dir: dirOf("oxc-transform"), files: /^[^/]*\.c?js$/ },
  prettier: { dir: dirOf("prettier"), files: /\.mjs$/ },
  tsx: { dir: dirOf("tsx"), files: CODE },
  typescript: { dir: dirOf("typescript"), files: CODE },
}

/** Only spares the parsing of most files. */
const MAY_IMPORT = new RegExp(`(from|import|require|resolve)[ (]*"(${Object.keys(CARRIED).join("|")})["/]`)

export const NOTICE = /^(licen[cs]e|notice|third.party.notices)[^/]*$/i

export function copyCarried() {
  for (const [name, { dir, files }] of Object.entries(CARRIED)) {
    for (const entry of fs.readdirSync(dir, { recursive: true })) {
      const file = entry.replaceAll(path.sep, "/")
      if (file.startsWith("node_modules/") || !(files.test(file) || NOTICE.test(file) || file === "package.json"))
        continue
      const target = path.join("dist/carried", name, file)
      fs.mkdirSync(path.dirname(target), { recursive: true })
      // Only tsx imports another of them.
      if (name === "tsx" && CODE.test(file))
        fs.writeFileSync(target, redirected(fs.readFileSync(path.join(dir, file), "utf8"), path.dirname(target)))
      else fs.copyFileSync(path.join(dir, file), target)
    }
  }
}

/** The path from the folder `from` to the carried file that `specifier` names, if there is one. */
export function carriedPath(specifier, from) {
  const name = Object.keys(CARRIED).find((candidate) => `${specifier}/`.startsWith(`${candidate}/`))
  if (!name) return undefined
  const { dir } = CARRIED[name]
  const isNested = name === "esbuild" || name === "@ts-morph/common"
  const file = isNested ? createRequire(`${dir}/../`).resolve(specifier) : fileURLToPath(import.meta.resolve(specifier))
  const relative = path.relative(from, path.join("dist/carried", name, path.relative(dir, file)))
  return `./${relative.replaceAll(path.sep, "/")}`
}

/** `code`, which will lie in the folder `from`, with each import, `require` and `resolve` of a carried package made relative. */
export function redirected(code, from) {
  if (!MAY_IMPORT.test(code)) return code
  const literals = []
  const source = (node) => literals.push(node.source)
  new Visitor({
    ImportDeclaration: source,
    ImportExpression: source,
    ExportAllDeclaration: source,
    ExportNamedDeclaration: source,
    CallExpression({ callee, arguments: [first] }) {
      const isOwnResolve =
        callee.property?.name === "resolve" &&
        (callee.object.name === "require" || code.slice(callee.start, callee.end).includes("import.meta"))
      if (callee.name === "require" || isOwnResolve) literals.push(first)
    },
  }).visit(parseAst(code, { sourceType: "unambiguous" }))
  return literals
    .filter((node) => typeof node?.value === "string")
    .sort((a, b) => b.start - a.start)
    .reduce((text, { value, start, end }) => {
      const target = carriedPath(value, from)
      return target ? text.slice(0, start) + JSON.stringify(target) + text.slice(end) : text
    }, code)
}
