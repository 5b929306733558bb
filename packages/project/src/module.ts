import { ts } from "ts-morph"
import { decode, type Encoding } from "./encoding.ts"

const MAX_FILE_BYTES = 16 * 2 ** 20
/** In nodes, of which a call in a chain takes two. Code that walks a tree by recursion relies on this limit. */
const MAX_DEPTH = 1000

export interface Module {
  /** Absolute, with forward slashes. */
  readonly path: string
  readonly text: string
  readonly encoding: Encoding
  readonly source: ts.SourceFile
  /**
   * Why the file may be read but never edited. A component's scripts are parsed without its markup, and a file with a
   * syntax error as far as the parser got, so that what they import is still known.
   */
  readonly frozen?: { readonly kind: "component" | "unparsable"; readonly message: string; readonly line: number }
}

const IMPORT = /^(?:import|export)\b[\s\w$,*{}]+\bfrom\s*["'][^"'\n]+["']/gm
const COMPONENT = /\.(vue|svelte|astro|mdx)$/

export function parseModule(path: string, bytes: Buffer): Module {
  const { text, encoding } = decode(bytes)
  if (bytes.length > MAX_FILE_BYTES) return unreadable(path, `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB`, text)
  return parseText(path, text, encoding)
}

export function parseText(path: string, text: string, encoding: Encoding): Module {
  const kind = COMPONENT.exec(path)?.[1]
  const source = parse(path, kind ? scriptsOf(text, kind) : text)
  if (!source) return unreadable(path, `its syntax is nested more than ${MAX_DEPTH} levels deep`, text)
  const module = { path, text, encoding, source }
  if (kind) return { ...module, frozen: { kind: "component", message: `.${kind} files are not rewritten`, line: 1 } }
  if (text.includes("\r") && !text.includes("\n"))
    return {
      ...module,
      frozen: { kind: "unparsable", message: "its lines end in CR alone. Save it with LF or CRLF", line: 1 },
    }
  const [error] = (source as { parseDiagnostics?: Array<ts.DiagnosticWithLocation> }).parseDiagnostics ?? []
  if (!error) return module
  const message = ts.flattenDiagnosticMessageText(error.messageText, " ")
  return { ...module, frozen: { kind: "unparsable", message, line: lineOf(source, error.start) } }
}

/** Stands for a file that is not parsed. Its imports are kept, so that the names it uses do not change their meaning. */
export function unreadable(path: string, message: string, content = ""): Module {
  const text = content.match(IMPORT)?.join("\n") ?? ""
  const [source, encoding] = [parse(path, text) as ts.SourceFile, { charset: "utf8", hasBom: false } as const]
  return { path, text, encoding, source, frozen: { kind: "unparsable", message, line: 1 } }
}

export function lineOf(source: ts.SourceFile, position: number): number {
  return source.getLineAndCharacterOfPosition(position).line + 1
}

export function isJavaScript({ path }: Module): boolean {
  return /\.[cm]?jsx?$/.test(path)
}

/** Gives nothing for a tree that is too deep. */
function parse(path: string, text: string): ts.SourceFile | undefined {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo }
  let [parent, depth]: [ts.Node | undefined, number] = [undefined, 0]
  const adopt = (node: ts.Node): void => {
    if (++depth > MAX_DEPTH) throw new RangeError()
    const outer = parent
    ;(node as { parent: ts.Node | undefined }).parent = outer
    parent = node
    ts.forEachChild(node, adopt)
    parent = outer
    depth--
  }
  try {
    const source = ts.createSourceFile(path, text, options, false, COMPONENT.test(path) ? ts.ScriptKind.TS : undefined)
    adopt(source)
    return source
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** The file with all but its scripts blanked out, so that positions stay true. */
function scriptsOf(text: string, kind: string): string {
  const pattern =
    kind === "mdx"
      ? /^(import\b[^]*?["'][^"'\n]+["'])/dgm
      : kind === "astro"
        ? /^\s*---([^]*?)\n---|<script\b[^>]*>([^]*?)<\/script>/dg
        : /<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>([^]*?)<\/script>/dg
  const blank = (part: string): string => part.replace(/[^\r\n]/g, " ")
  let result = ""
  for (const match of text.matchAll(pattern)) {
    const [start, end] = match.indices?.[1] ?? match.indices?.[2] ?? [result.length, result.length]
    result += blank(text.slice(result.length, start)) + text.slice(start, end)
  }
  return result
}
