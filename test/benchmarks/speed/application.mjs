// `migrate` and `status` on an application that the user names, beside one run of the native compiler.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { CLI } from "../../support/workspace.mjs"
import { takingTurns } from "../processes.mjs"

const TSC = path.join(
  path.dirname(createRequire(new URL("../../../package.json", import.meta.url)).resolve("typescript/package.json")),
  "bin/tsc",
)

/** Runs Node under bash, whose `time` also counts the processes that Node waited for, such as the compiler. */
function timed(args, cwd, statuses = [0]) {
  const script = 'TIMEFORMAT="%R %U %S"; time "$@"'
  const { status, stderr, error } = spawnSync("bash", ["-c", script, "bash", process.execPath, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
    stdio: ["ignore", "ignore", "pipe"],
  })
  if (!statuses.includes(status)) throw new Error(`${args.join(" ")} failed in ${cwd}:\n${error?.message ?? stderr}`)
  const [seconds, user, system] = stderr.trim().split("\n").at(-1).split(" ").map(Number)
  return { seconds, cpu: user + system }
}

export function applicationRows(folder) {
  if (!fs.existsSync(path.join(folder, "tsconfig.json"))) throw new Error(`${folder} has no tsconfig.json`)
  const [migrate, unformatted, status, tsc] = takingTurns(
    Number(process.env.ROUNDS ?? 3),
    () => timed([CLI, "migrate", "--inline"], folder),
    () => timed([CLI, "migrate", "--inline", "--no-format"], folder),
    () => timed([CLI, "status"], folder),
    // An application may have type errors of its own.
    () => timed([TSC, "--noEmit", "--incremental", "false", "--composite", "false", "-p", "."], folder, [0, 1, 2]),
  )
  const beside = "native `tsc`"
  const rows = (work, ours) => [
    { work: `${work}, wall time`, ours, beside, theirs: tsc },
    { work: `${work}, CPU time`, ours: { seconds: ours.cpu }, beside, theirs: { seconds: tsc.cpu } },
  ]
  return [
    ...rows("`migrate --inline`", migrate),
    ...rows("`migrate --inline --no-format`", unformatted),
    ...rows("`status`", status),
  ]
}
