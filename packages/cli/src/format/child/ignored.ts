import fs from "node:fs"
import path from "node:path"
import { ancestors } from "@zod-to-effect/project/text"
import ignore, { type Ignore } from "ignore"
import type { Formatter, Texts } from "../job.ts"

const rules = new Map<string, Ignore | undefined>()

/**
 * Prettier and oxfmt read `.prettierignore` only in the folder that they are started in. That may be the root or a
 * package, so each one above a file counts.
 */
export function withoutIgnored({ name, ignoreFiles }: Formatter, top: string, texts: Texts): Texts {
  if (name !== "Prettier" && name !== "oxfmt") return texts
  const isIgnored = (file: string): boolean =>
    [...ancestors(path.dirname(file))]
      .filter(({ length }) => length >= top.length)
      .map((dir) => path.join(dir, ".prettierignore"))
      .concat(ignoreFiles)
      .some((list) => {
        const relative = path.relative(path.dirname(list), file)
        return ignore.isPathValid(relative) && rulesIn(list)?.ignores(relative)
      })
  return new Map([...texts].filter(([file]) => !isIgnored(file)))
}

function rulesIn(list: string): Ignore | undefined {
  if (!rules.has(list)) rules.set(list, fs.existsSync(list) ? ignore().add(fs.readFileSync(list, "utf8")) : undefined)
  return rules.get(list)
}
