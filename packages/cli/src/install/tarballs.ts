// The runtime packages as files in the user's repository.
import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { gunzipSync, gzipSync } from "node:zlib"
import { createTar, parseTar } from "nanotar"
import manifest from "../../package.json" with { type: "json" }
import { ownFile } from "../own-files.ts"
import { ON_ZOD } from "./needs.ts"

export interface Tarball {
  /** It holds a hash, because package managers keep serving the old content of a path that they have seen. */
  readonly fileName: string
  readonly bytes: Buffer
}

/**
 * Package managers share one copy of a package among all who ask for it, whichever Zod each has. With `zod`, a range,
 * this gives a package of another version that takes only that Zod, so that it cannot be shared wrongly.
 */
export function tarballOf(name: string, zod?: string): Tarball {
  const stem = `${name}-${manifest.version}`
  const plain = fs.readFileSync(ownFile(`runtime/${stem}.tgz`))
  if (zod === undefined || !ON_ZOD.includes(name)) return named(stem, plain)
  const label = `zod${zod.replace("^", "").replaceAll(".", "-")}`
  const files = parseTar(gunzipSync(plain)).map(({ name: file, data, text }) => {
    if (file !== "package/package.json") return { name: file, data: data ?? "" }
    const fields = JSON.parse(text)
    const tied = {
      ...fields,
      version: `${fields.version}-${label}`,
      peerDependencies: { ...fields.peerDependencies, zod },
    }
    return { name: file, data: JSON.stringify(tied, undefined, 2) }
  })
  return named(`${stem}-${label}`, gzipSync(createTar(files, { attrs: { mtime: 0, mode: "644" } })))
}

/** Whether `specifier`, declared in `dir`, names a tarball of ours that is gone, or is none of `current`. */
export function isOutdated(dir: string, name: string, specifier: string, current: ReadonlyArray<Tarball>): boolean {
  const file = path.resolve(dir, specifier.replace(/^file:/, ""))
  const isOurs = /^(file:|[./])/.test(specifier) && path.basename(file).startsWith(`${name}-`) && file.endsWith(".tgz")
  if (!isOurs) return false
  try {
    const hash = hashOf(fs.readFileSync(file))
    return current.every(({ bytes }) => hashOf(bytes) !== hash)
  } catch {
    return true
  }
}

function named(stem: string, bytes: Buffer): Tarball {
  return { fileName: `${stem}-${hashOf(bytes)}.tgz`, bytes }
}

/** Of the content, since its compression differs between platforms. */
function hashOf(bytes: Buffer): string {
  return createHash("sha256").update(gunzipSync(bytes)).digest("hex").slice(0, 8)
}
