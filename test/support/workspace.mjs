// Temporary projects that use the built command as a user does.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"

export const ROOT = path.resolve(import.meta.dirname, "../..")
export const TSC = path.join(ROOT, "node_modules/typescript/bin/tsc")
export const CLI = path.join(ROOT, "packages/cli/bin.js")

/** The installed Zod releases, by version, with their folder under test/node_modules. */
export const RELEASES = Object.fromEntries(
  fs
    .readdirSync(path.join(ROOT, "test/node_modules"))
    .filter((name) => /^zod(-\d|$)/.test(name))
    .map((name) => [
      JSON.parse(fs.readFileSync(path.join(ROOT, "test/node_modules", name, "package.json"), "utf8")).version,
      name,
    ]),
)
export const NEWEST = Object.keys(RELEASES).find((version) => RELEASES[version] === "zod")

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    module: "preserve",
    allowImportingTsExtensions: true,
    jsx: "preserve",
    types: [],
  },
}

export class Workspace {
  /** `zod: null` installs none. Everything is committed unless `git` is false. */
  constructor(files, { zod = NEWEST, git = true, packages = [], dir } = {}) {
    this.dir = dir ?? fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "zod-to-effect-test-")))
    this.write({
      "package.json": '{ "type": "module" }',
      "tsconfig.json": JSON.stringify(TSCONFIG),
      ".gitignore": "node_modules\n",
      ...files,
    })
    if (zod) this.link("zod", RELEASES[zod])
    for (const name of packages) this.link(name, name)
    if (git) this.commit()
  }

  link(name, source, home = ".") {
    const target = this.path(home, "node_modules", name)
    fs.mkdirSync(path.dirname(target), { recursive: true })
    const installed = (source === "effect" && process.env.TEST_EFFECT) || path.join(ROOT, "test/node_modules", source)
    fs.symlinkSync(fs.realpathSync(installed), target, "junction")
  }

  /** Copies the runtime packages in, so that they use this project's Zod. */
  installRuntime() {
    if (fs.existsSync(this.path("node_modules/effect"))) return this
    this.link("effect", "effect")
    return this.copyRuntime()
  }

  copyRuntime() {
    for (const name of fs.readdirSync(path.join(ROOT, "packages")).filter((folder) => folder.startsWith("effect-")))
      for (const part of ["package.json", "dist"])
        fs.cpSync(path.join(ROOT, "packages", name, part), this.path("node_modules", name, part), { recursive: true })
    return this
  }

  path(...parts) {
    return path.join(this.dir, ...parts)
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8")
  }

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true })
      fs.writeFileSync(this.path(file), content)
    }
    return this
  }

  spawn(command, args, options = {}) {
    const env = { ...process.env, FORCE_COLOR: "0", ...options.env }
    return spawnSync(command, args, { cwd: this.dir, encoding: "utf8", maxBuffer: 2 ** 30, ...options, env })
  }

  git(...args) {
    return this.spawn("git", [
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "core.autocrlf=false",
      ...args,
    ]).stdout
  }

  commit() {
    this.git("init", "-q")
    this.git("add", "-A")
    this.git("commit", "-q", "--allow-empty", "-m", "state")
    return this
  }

  run(...args) {
    return this.spawn(process.execPath, [CLI, ...args])
  }

  json(...args) {
    const { status, stdout, stderr } = this.run(...args, "--json")
    if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} exited with ${status}: ${stderr}`)
    return JSON.parse(stdout)
  }

  /** The compiler's own verdict, one error to an entry. */
  typeErrors(project = ".") {
    this.installRuntime()
    const { stdout } = this.spawn(process.execPath, [TSC, "-p", project, "--pretty", "false"])
    return stdout.split(/\n(?=\S)/).filter((entry) => entry.trim() !== "")
  }

  /** Turns `src` into JavaScript in `out`. */
  compile(dir = this.dir) {
    const flags = "--noCheck --noEmit false --rewriteRelativeImportExtensions --rootDir src --outDir out".split(" ")
    const { status, stdout } = this.spawn(process.execPath, [TSC, ...flags], { cwd: dir })
    if (status !== 0) throw new Error(stdout)
    fs.writeFileSync(path.join(dir, "out/.gitignore"), "*\n")
    return this
  }

  remove() {
    fs.rmSync(this.dir, { recursive: true, force: true })
  }
}
