// Bundles the private workspace packages into the command, and copies the runtime packages for projects that lack them.
import fs from "node:fs"
import path from "node:path"
import { build } from "rolldown"

const { dependencies, peerDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"))
fs.rmSync("dist", { recursive: true, force: true })
await build({
  input: {
    main: "src/main.ts",
    "verify-child": "../verify/src/child/main.ts",
    "module-child": "../parity/src/documents/module-child.ts",
    parity: "../parity/src/public.ts",
    vitest: "../parity/src/vitest.ts",
    codemods: "src/library/codemods.ts",
    jscodeshift: "src/library/jscodeshift.ts",
  },
  platform: "node",
  // Only the compiler inside ts-morph is used, and reading its members through their getters is slow.
  resolve: { alias: { "ts-morph": path.resolve("compiler.mjs") } },
  external: (id) =>
    id !== "ts-morph" &&
    Object.keys({ ...dependencies, ...peerDependencies }).some((name) => `${id}/`.startsWith(`${name}/`)),
  output: { dir: "dist" },
})

for (const name of ["effect-zod", "effect-schema-extras", "effect-schema-openapi", "effect-hono"]) {
  fs.cpSync(`../${name}/dist`, `dist/stand-ins/${name}/dist`, { recursive: true })
  const { version, type, exports } = JSON.parse(fs.readFileSync(`../${name}/package.json`, "utf8"))
  fs.writeFileSync(`dist/stand-ins/${name}/manifest.json`, JSON.stringify({ name, version, type, exports }))
}
