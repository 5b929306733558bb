// Real packages that ship their TypeScript sources. They come from npm into a temporary folder, which is reused.
import fs from "node:fs"
import path from "node:path"
import { Workspace } from "../support/workspace.mjs"
import { HOME } from "./processes.mjs"

export const PACKAGES = {
  "@farcaster/miniapp-core@0.6.0": ["zod@4.3.6", "ox@0.14.67"],
  "@agentuity/core@2.0.21": ["zod@4.3.6"],
  "@continuedev/config-yaml@1.42.0": ["zod@3.25.76", "yaml@2.9.1", "@continuedev/config-types@1.0.14"],
  "@atproto/oauth-types@0.6.3": ["zod@3.25.76", "@atproto/did@0.3.0", "@atproto/jwk@0.6.0"],
  "@mistralai/mistralai@2.7.0": [
    "zod@4.3.6",
    "@opentelemetry/api@1.10.0",
    "@opentelemetry/semantic-conventions@1.45.0",
    "ws@8.23.4",
    "@types/ws@8.18.2",
  ],
}

export function chosen(pattern = "") {
  return Object.keys(PACKAGES).filter((spec) => new RegExp(pattern).test(spec))
}

export function timed(work) {
  const started = performance.now()
  const result = work()
  return { result, seconds: (performance.now() - started) / 1000 }
}

/** The package's unchanged sources as a committed project, with its dependencies and the current runtime packages. */
export function prepare(spec) {
  const dir = path.join(HOME, spec.replace(/\W+/g, "-").replace(/^-/, ""))
  const isReady = fs.existsSync(path.join(dir, ".git"))
  const project = new Workspace({}, { dir, zod: null, git: false })
  const npm = (...args) => {
    const { status, stdout, stderr } = project.spawn("npm", [...args, "--ignore-scripts", "--silent"])
    if (status !== 0) throw new Error(`npm ${args.join(" ")} failed: ${stderr}`)
    return stdout.trim()
  }
  if (isReady) {
    project.git("checkout", "-q", "HEAD", "--", ".")
  } else {
    const tarball = npm("pack", spec).split("\n").at(-1)
    project.spawn("tar", [
      "xzf",
      tarball,
      "--strip-components=1",
      "--exclude=*.test.ts",
      "--exclude=*.vitest.ts",
      "--exclude=__tests__",
      "package/src",
    ])
    fs.rmSync(project.path(tarball))
    npm("install", "--no-save", "--legacy-peer-deps", "effect@4.2.1", "@types/node@20", ...PACKAGES[spec])
    project
      .write({
        "tsconfig.json": project
          .read("tsconfig.json")
          .replace('"types":[]', '"types":["node"],"resolveJsonModule":true'),
      })
      .commit()
  }
  return project.copyRuntime()
}
