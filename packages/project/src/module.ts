import { ts } from "ts-morph"
import { decode, type Encoding } from "./encoding.ts"

export const MAX_FILE_BYTES = 16 * 2 ** 20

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

const COMPONENT = /\.(vue|svelte|astro|mdx)$/

export function parseModule(path: string, bytes: Buffer): Module {
  if (bytes.length > MAX_FILE_BYTES) return unreadable(path, `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB`)
  const { text, encoding } = decode(bytes)
  return parseText(path, text, encoding)
}

export function parseText(path: string, text: string, encoding: Encoding): Module {
  const kind = COMPONENT.exec(path)?.[1]
  let source: ts.SourceFile
  try {
    source = parse(path, kind ? scriptsOf(text, kind) : text)
  } catch (error) {
    if (error instanceof RangeError) return unreadable(path, "its code is nested too deeply")
    throw error
  }
  const module = { path, text, encoding, source }
  if (kind) return { ...module, frozen: { kind: "component", message: `.${kind} files are not rewritten`, line: 1 } }
  const [error] = (source as { parseDiagnostics?: Array<ts.DiagnosticWithLocation> }).parseDiagnostics ?? []
  if (!error) return module
  const message = ts.flattenDiagnosticMessageText(error.messageText, " ")
  return { ...module, frozen: { kind: "unparsable", message, line: lineOf(source, error.start) } }
}

export function unreadable(path: string, message: string): Module {
  const encoding: Encoding = { charset: "utf8", hasBom: false }
  return { path, text: "", encoding, source: parse(path, ""), frozen: { kind: "unparsable", message, line: 1 } }
}

export function lineOf(source: ts.SourceFile, position: number): number {
  return source.getLineAndCharacterOfPosition(position).line + 1
}

export function isJavaScript({ path }: Module): boolean {
  return /\.[cm]?jsx?$/.test(path)
}

function parse(path: string, text: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  return ts.createSourceFile(path, text, options, true, COMPONENT.test(path) ? ts.ScriptKind.TS : undefined)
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
