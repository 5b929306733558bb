// What the command brings along in its dist folder.
import { fileURLToPath } from "node:url"
import type { StandIns } from "@zod-to-effect/project"

/** Where `runtime` puts the tarballs, unless told otherwise. */
export const VENDOR = "vendor"

export function ownFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url))
}

export function standIns(): StandIns {
  return {
    effect: { dir: ownFile("carried/effect"), importsZod: false },
    "effect-zod": { dir: ownFile("stand-ins/effect-zod"), importsZod: true },
    "effect-hono": { dir: ownFile("stand-ins/effect-hono"), importsZod: true },
    "effect-schema-extras": { dir: ownFile("stand-ins/effect-schema-extras"), importsZod: false },
  }
}
