// `--write` as a real process, when things go wrong around it.
import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import path from "node:path"
import { afterEach, beforeEach, expect, test } from "vitest"
import { CLI, Workspace } from "./support/workspace.mjs"

const SCHEMA = 'import { z } from "zod"\n\nexport const userSchema = z.object({ id: z.string() })\n'
const WRITE = ["migrate", "--write", "--no-check"]
const STOPPING = ["--import", path.join(import.meta.dirname, "support/stop-at-swap.mjs"), CLI, ...WRITE]

let project
const changed = () => project.git("status", "--porcelain", "--ignored", ":!node_modules").split("\n").filter(Boolean)
const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) })

beforeEach(() => {
  project = new Workspace({ "a.ts": SCHEMA, "b.ts": SCHEMA, "c.ts": `${SCHEMA}// ${"long ".repeat(40_000)}\n` })
})
afterEach(() => project.remove())

/** Starts a write, and pauses it after a.ts and before b.ts. Gives a function that lets it end. */
async function pausedWrite() {
  const env = { ...process.env, STOP_AT: "b.ts", STOP_WITH: "SIGSTOP" }
  const child = spawn(process.execPath, STOPPING, { cwd: project.dir, env, stdio: ["ignore", "ignore", "pipe"] })
  let stderr = ""
  child.stderr.on("data", (chunk) => (stderr += chunk))
  while (!stderr.includes("stopping")) await once(child.stderr, "data")
  return async () => {
    const resuming = setInterval(() => child.kill("SIGCONT"), 20)
    const [status] = await once(child, "close")
    clearInterval(resuming)
    return { status, stderr }
  }
}

test("refuses uncommitted work without --force", () => {
  project.write({ "a.ts": `${SCHEMA}// edited\n` })
  expect(project.run(...WRITE)).toMatchObject({ status: 2, stderr: expect.stringMatching(/uncommitted[^]*a\.ts/) })
  expect(project.read("a.ts")).toBe(`${SCHEMA}// edited\n`)
  expect(project.run(...WRITE, "--force").status).toBe(0)
  expect(project.read("a.ts")).toContain("export class User")
})

test("the run after a kill undoes it and says so, and verify will not read the half", () => {
  project.spawn(process.execPath, STOPPING, { env: { STOP_AT: "b.ts", STOP_WITH: "SIGKILL" } })
  expect(project.read("a.ts")).toContain("export class User")
  expect(project.run("verify", "--base", "HEAD")).toMatchObject(refusal("cut short"))
  expect(project.run("status")).toMatchObject({ status: 0, stderr: expect.stringContaining("(1 file put back)") })
  expect(changed()).toEqual([])
})

test("a second run waits for no one and changes nothing while the first writes", async () => {
  const resume = await pausedWrite()
  const second = project.run(...WRITE, "--force")
  expect(await resume()).toMatchObject({ status: 0 })
  expect(second).toMatchObject(refusal("Another run"))
  expect(changed()).toEqual([" M a.ts", " M b.ts", " M c.ts"])
})

test("an edit during the write is kept, and the files written so far are put back", async () => {
  const resume = await pausedWrite()
  fs.appendFileSync(project.path("c.ts"), "// edited\n")
  expect(await resume()).toMatchObject(refusal("c.ts: it was edited after it was read. No file was changed."))
  expect(changed()).toEqual([" M c.ts"])
  expect(project.read("c.ts")).toMatch(/^import \{ z \}[^]*edited\n$/)
})

test("a limit on file size changes no file", () => {
  const result = project.spawn("sh", ["-c", 'ulimit -f 64 && exec "$@"', "sh", process.execPath, CLI, ...WRITE])
  expect(result).toMatchObject(refusal("c.ts: EFBIG"))
  expect(changed()).toEqual([])
})

// A small disk of its own needs Linux, with user namespaces allowed.
test.runIf(spawnSync("unshare", ["-Urm", "true"]).status === 0)("a full disk changes no file", () => {
  const script = `mkdir disk && mount -t tmpfs -o size=300k none disk && cp *.ts *.json disk && cd disk && "$@"
    echo "exit $?" && ls -A && cmp a.ts ../a.ts && cmp c.ts ../c.ts && echo same`
  const result = project.spawn("unshare", [
    "-Urm",
    "sh",
    "-c",
    script,
    "sh",
    process.execPath,
    CLI,
    ...WRITE,
    "--force",
  ])
  expect(result.stderr).toContain("c.ts: the disk is full. No file was changed.")
  expect(result.stdout).toBe("exit 2\na.ts\nb.ts\nc.ts\npackage.json\ntsconfig.json\nsame\n")
})

test("changes no file if one is read-only, and keeps modes", () => {
  fs.chmodSync(project.path("a.ts"), 0o755)
  fs.chmodSync(project.path("b.ts"), 0o444)
  expect(project.run(...WRITE, "--force")).toMatchObject(refusal("b.ts: it is read-only"))
  expect(project.read("a.ts")).toBe(SCHEMA)
  fs.chmodSync(project.path("b.ts"), 0o644)
  project.run(...WRITE, "--force")
  expect(project.read("a.ts")).not.toBe(SCHEMA)
  expect(fs.statSync(project.path("a.ts")).mode & 0o777).toBe(0o755)
})

test("writes nothing outside the project, in node_modules or in what git ignores", () => {
  const untouched = ["built/a.ts", "local.ts", "above.ts", "node_modules/x/a.ts"].map((name) => `app/${name}`)
  project.write({
    ...Object.fromEntries([...untouched, "app/own.ts", "other/a.ts"].map((name) => [name, SCHEMA])),
    "app/package.json": "{}",
    "app/.gitignore": "built\n",
    ".gitignore": "node_modules\nabove.ts\n",
    ".git/info/exclude": "local.ts\n",
  })
  fs.symlinkSync(project.path("other"), project.path("app/linked"))
  fs.symlinkSync(project.path("a.ts"), project.path("app/link.ts"))
  fs.linkSync(project.path("b.ts"), project.path("app/twin.ts"))
  const inApp = (...args) =>
    project.spawn(process.execPath, [CLI, ...WRITE, "--force", ...args], { cwd: project.path("app") })
  expect(inApp("linked")).toMatchObject(refusal("outside the project"))
  expect(JSON.parse(inApp("--json").stdout).files).toEqual(["own.ts", "twin.ts"])
  for (const name of [...untouched, "other/a.ts", "a.ts", "b.ts"]) expect(project.read(name), name).toBe(SCHEMA)
})

test("a project in a folder that an outer repository ignores is still read", () => {
  project.write({
    ".gitignore": "node_modules\nscratch\n",
    "scratch/p/package.json": "{}",
    "scratch/p/src/a.ts": SCHEMA,
  })
  const { stdout } = project.spawn(process.execPath, [CLI, ...WRITE, "--force", "--json"], {
    cwd: project.path("scratch/p"),
  })
  expect(JSON.parse(stdout).files).toEqual(["src/a.ts"])
})
