import { fileURLToPath } from "node:url"
import {
  dataText,
  InputError,
  MAX_DEPTH,
  readDataText,
  refuseLarge,
  tooDeep,
  withinDepth,
} from "@zod-to-effect/project/text"

const FETCH_SECONDS = 30

export function nameOf(url: URL): string {
  return url.protocol === "file:" ? fileURLToPath(url) : url.origin + url.pathname
}

/** The JSON or YAML at a file or web address, in UTF-8 or UTF-16. */
export async function readData(url: URL, name = nameOf(url)): Promise<unknown> {
  const text = url.protocol === "file:" ? readDataText(url, name) : dataText(await download(url, name), name)
  return withinDepth(await parse(text, name, url.pathname), name)
}

async function download(url: URL, name: string): Promise<Buffer> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_SECONDS * 1000), redirect: "manual" })
    const location = response.headers.get("location")
    if (!response.ok)
      throw new InputError(
        `${name} answered ${response.status}${location ? `, pointing to ${location}. Give that address if you trust it` : ""}`,
      )
    const chunks: Array<Uint8Array> = []
    let size = 0
    for await (const chunk of response.body ?? []) {
      refuseLarge((size += chunk.length), name)
      chunks.push(chunk)
    }
    return Buffer.concat(chunks)
  } catch (error) {
    if (error instanceof InputError) throw error
    const { cause, message } = error as Error
    throw new InputError(
      `${name} could not be fetched: ${url.username || url.password ? "it holds credentials" : ((cause as Error | undefined)?.message ?? message)}`,
    )
  }
}

async function parse(text: string, name: string, path: string): Promise<unknown> {
  const looksLikeJson = /^\s*[[{]/.test(text)
  try {
    if (looksLikeJson || path.endsWith(".json")) return JSON.parse(text)
  } catch (error) {
    if (!/\.ya?ml$/.test(path)) throw new InputError(`${name} is not valid JSON: ${(error as Error).message}`)
  }
  // The YAML parser recurses, and is slow to give up.
  if (new RegExp(`(?:[[{]\\s*|- ){${MAX_DEPTH}}|^ {${MAX_DEPTH * 4}}`, "m").test(text)) throw tooDeep(name)
  try {
    const yaml = await import("yaml")
    // A copy, because an alias is one object in two places.
    return JSON.parse(
      JSON.stringify(
        yaml.parse(text.replace(/\r\n?/g, "\n"), { merge: true, maxAliasCount: 10_000, logLevel: "error" }) ?? null,
      ),
    )
  } catch (error) {
    throw new InputError(`${name} is not valid YAML: ${(error as Error).message.split("\n")[0]?.replace(/:$/, "")}`)
  }
}
