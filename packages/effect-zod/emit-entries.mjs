// Zod 3.23 and 3.24 have no "zod/v3". Their entry is the Zod 3 one, importing "zod" instead.
import fs from "node:fs"

const copies = {
  "v3.js": "v3-legacy.js",
  "v3.d.ts": "v3-legacy.d.ts",
  "require/v3.cjs": "require/v3-legacy.cjs",
  "zod3/types.d.ts": "zod3/legacy-types.d.ts",
}
for (const [from, to] of Object.entries(copies)) {
  const text = fs.readFileSync(`dist/${from}`, "utf8")
  fs.writeFileSync(`dist/${to}`, text.replaceAll('"zod/v3"', '"zod"').replace(/zod3\/types\b/g, "zod3/legacy-types"))
}

// The entries for `require` differ only in the build of Zod that they load.
for (const entry of ["index", "mini", "v3", "v3-legacy"])
  fs.writeFileSync(`dist/require/${entry}.d.cts`, `export * from "../${entry}.js"\n`)
