// A stand-in for the repository, in which a formatter can rewrite files in place and still find its configs.
import fs from "node:fs"
import path from "node:path"
import { ancestors } from "@zod-to-effect/project/text"
import type { Texts } from "../job.ts"

const SETTINGS = /(\.(json[c5]?|ya?ml|toml|css|wasm|grit)|^\..*(ignore|rc)|^\.editorconfig)$/
const SCRIPT = /\.[cm]?[jt]s$/

/**
 * Fills `mirror` with `texts` at their paths from `top`. In the folders above them, settings are copied and other
 * folders are linked. No file is a link, so that nothing can be written through one. Scripts are copied only in and
 * above `home`, where a config may be one.
 */
export function fillMirror(mirror: string, top: string, home: string, texts: Texts): void {
  const inMirror = (file: string): string => path.join(mirror, path.relative(top, file))
  const folders = new Set(
    [...texts.keys()].flatMap((file) =>
      [...ancestors(path.dirname(file))].filter(({ length }) => length >= top.length),
    ),
  )
  for (const dir of folders) fs.mkdirSync(inMirror(dir), { recursive: true })
  for (const [file, text] of texts) fs.writeFileSync(inMirror(file), text)
  // Without it, `.gitignore` does not count.
  fs.mkdirSync(path.join(mirror, ".git"))
  for (const dir of folders) {
    for (const entry of fs.existsSync(dir) ? fs.readdirSync(dir, { withFileTypes: true }) : []) {
      const file = path.join(dir, entry.name)
      const kind = entry.isSymbolicLink() ? fs.existsSync(file) && fs.statSync(file) : entry
      const isSetting = SETTINGS.test(entry.name) || (dir.length <= home.length && SCRIPT.test(entry.name))
      if (!kind || !(kind.isDirectory() || (kind.isFile() && isSetting)) || fs.existsSync(inMirror(file))) continue
      if (kind.isDirectory()) fs.symlinkSync(file, inMirror(file), "junction")
      else fs.copyFileSync(file, inMirror(file))
    }
  }
}
