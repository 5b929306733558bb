import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"

export const HOME = path.join(fs.realpathSync(os.tmpdir()), "zod-to-effect-benchmarks")

/** A folder in which `specs` are installed from npm. It is reused. */
export function installed(name, specs) {
  const dir = path.join(HOME, name)
  if (!fs.existsSync(path.join(dir, "package-lock.json"))) {
    fs.mkdirSync(dir, { recursive: true })
    fs.writeFileSync(path.join(dir, "package.json"), "{}")
    const { status, stderr } = spawnSync("npm", ["install", "--ignore-scripts", "--legacy-peer-deps", ...specs], {
      cwd: dir,
      encoding: "utf8",
    })
    if (status !== 0) throw new Error(`Could not install ${specs.join(" ")}: ${stderr}`)
  }
  return dir
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))'

/** Runs Node as a whole process. Gives its time, and the peak memory of that process. */
export function measure(args, cwd, statuses = [0]) {
  const started = performance.now()
  const result = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  })
  if (!statuses.includes(result.status)) throw new Error(`${args.join(" ")} failed:\n${result.stdout}${result.stderr}`)
  return {
    ...result,
    seconds: (performance.now() - started) / 1000,
    megabytes: Number([...result.stderr.matchAll(/maxRSS (\d+)/g)].at(-1)?.[1]) / 1024,
  }
}

/** Runs each of `runs` in turn, `rounds` times over, so that a busy spell slows all alike. Gives the fastest of each. */
export function takingTurns(rounds, ...runs) {
  const results = Array.from({ length: rounds }, () => runs.map((run) => run()))
  return runs.map((_, index) => results.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[0])
}
