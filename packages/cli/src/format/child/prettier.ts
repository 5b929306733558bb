import { createRequire } from "node:module"
import path from "node:path"
import type * as Prettier from "prettier"
import type { Formatter, Pass, Texts } from "../job.ts"

/** Calls the project's copy, of release 2 or 3, in the way of its own command. */
export async function runPrettier({ program, source, config }: Formatter, top: string, texts: Texts): Promise<Pass> {
  // Plugins are looked for from the current folder.
  process.chdir(path.dirname(source))
  const prettier = createRequire(source)(program as string) as typeof Prettier
  const readsGitignore = Number.parseInt(prettier.version) >= 3
  const formatted = new Map<string, string>()
  let failure: string | undefined
  for (const [file, text] of texts) {
    try {
      const ignorePath = path.join(top, ".gitignore")
      if (readsGitignore && (await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) continue
      const options = await prettier.resolveConfig(file, { editorconfig: true, ...(config && { config }) })
      formatted.set(file, await prettier.format(text, { ...options, filepath: file }))
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error)
      failure ??= `${path.relative(top, file)}: ${message.split("\n")[0]}`
    }
  }
  return { texts: formatted, failure }
}
