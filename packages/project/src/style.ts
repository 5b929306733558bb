import { ts } from "ts-morph"
import { ancestors, readText } from "./files.ts"
import type { Module } from "./module.ts"

/** How a file is written. */
export interface Style {
  readonly quote: '"' | "'"
  readonly semicolon: ";" | ""
  readonly indent: string
  readonly newline: string
  readonly trailingComma: boolean
  readonly width: number
}

const FORMATTER_CONFIGS = [
  ".prettierrc",
  ".prettierrc.json",
  ".prettierrc.yaml",
  ".prettierrc.yml",
  ".prettierrc.js",
  ".prettierrc.cjs",
  "prettier.config.js",
  "prettier.config.mjs",
  "biome.json",
  "biome.jsonc",
  ".oxfmtrc.json",
  "package.json",
]

export class Styles {
  readonly #root: string
  readonly #widths = new Map<string, number | undefined>()

  constructor(root: string) {
    this.#root = root
  }

  of({ text, source, path }: Module): Style {
    const imports = source.statements.filter(ts.isImportDeclaration)
    const simple = source.statements.filter(
      (statement) => ts.isImportDeclaration(statement) || ts.isVariableStatement(statement),
    )
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
    const indents = Array.from(text.matchAll(/^(\t| +)[^\s*]/gm), (match) => match[1] ?? "")
    const spaces = indents.filter((indent) => indent !== "\t").map(({ length }) => length)
    return {
      quote: imports[0]?.moduleSpecifier.getText().startsWith("'") ? "'" : '"',
      semicolon: simple.filter(({ end }) => text[end - 1] === ";").length * 2 > simple.length ? ";" : "",
      indent:
        spaces.length * 2 < indents.length
          ? "\t"
          : " ".repeat(spaces.reduce((least, length) => Math.min(least, length), spaces[0] ?? 2)),
      newline: count(/\r\n/g) > count(/(?<!\r)\n/g) ? "\r\n" : "\n",
      trailingComma: count(/,([ \t]*\/\/.*)?\r?\n\s*[}\]]/g) * 2 >= count(/(?<!\/\/.{0,200})[\w)]\r?\n\s*[}\]]\)/g),
      width: this.#configuredWidth(path) ?? (count(/^.{101,}$/gm) > 0 ? 120 : 100),
    }
  }

  #configuredWidth(file: string): number | undefined {
    for (const dir of [...ancestors(file)].slice(1).filter(({ length }) => length >= this.#root.length)) {
      if (!this.#widths.has(dir)) this.#widths.set(dir, widthIn(dir))
      const width = this.#widths.get(dir)
      if (width !== undefined) return width
    }
    return undefined
  }
}

function widthIn(dir: string): number | undefined {
  for (const name of FORMATTER_CONFIGS) {
    const text = readText(`${dir}/${name}`)
    const width = /(?:printWidth|lineWidth)["']?\s*:\s*(\d+)/.exec(text ?? "")?.[1]
    if (width !== undefined) return Number(width)
    if (text !== undefined && /prettier|biome/.test(name)) return 80
  }
  return undefined
}

export function quoted(value: string, { quote }: Style): string {
  const json = JSON.stringify(value)
  return quote === '"'
    ? json
    : `'${json.slice(1, -1).replace(/\\[^]|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`
}

/** The white space that starts the line of `position`. */
export function indentationAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", position - 1) + 1, position))?.[0] ?? ""
}
