// Detects and runs the project's package manager.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import { InputError, readText } from "@zod-to-effect/project"
import { type Agent, detect, getUserAgent, LOCKS, resolveCommand } from "package-manager-detector"

export interface Manager {
  readonly agent: Agent
  /** The folder of the lockfile. */
  readonly home: string
}

/** In CI, these would refuse to change the lockfile. */
const UNFROZEN: Partial<Record<Agent, Array<string>>> = {
  npm: [],
  pnpm: ["--no-frozen-lockfile"],
  yarn: [],
  "yarn@berry": ["--no-immutable"],
  bun: [],
}

export const LOCKFILES: ReadonlyArray<string> = Object.keys(LOCKS)

export async function managerOf(home: string, root: string): Promise<Manager> {
  const strategies = ["lockfile", "packageManager-field", "devEngines-field", "install-metadata"] as const
  const found =
    (await detect({ cwd: home, stopDir: root, strategies: [...strategies] }))?.agent ?? getUserAgent() ?? "npm"
  // Without a `packageManager` field, only the lockfile tells the two Yarns apart.
  const isBerry = found === "yarn" && readText(`${home}/yarn.lock`)?.includes("\n__metadata:")
  const agent = isBerry ? "yarn@berry" : found
  if (!UNFROZEN[agent])
    throw new InputError(
      `${home} is installed with ${agent}, and install drives npm, pnpm, Yarn and Bun. Copy the tarballs with \`zod-to-effect runtime\`, and add them by hand.`,
    )
  return { agent, home }
}

/** Brings the installed packages in line with the manifests. Gives what went wrong, if anything did. */
export function runManager({ agent, home }: Manager): string | undefined {
  // pnpm would install the workspace around a package that is no member of it.
  const alone = agent === "pnpm" && !fs.existsSync(`${home}/pnpm-workspace.yaml`) ? ["--ignore-workspace"] : []
  const { command, args } = resolveCommand(agent, "install", [...(UNFROZEN[agent] ?? []), ...alone]) as {
    command: string
    args: Array<string>
  }
  const line = [command, ...args].join(" ")
  console.error(`$ ${line}`)
  // `npx` hands on its own project folder and its `--no`, which would misdirect an npm below it.
  const env = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_prefix|yes)$/.test(name))
  const { status, error } = spawnSync(command, args, {
    cwd: home,
    env: Object.fromEntries(env),
    stdio: ["inherit", 2, 2],
    shell: process.platform === "win32",
  })
  if (error) return `${command} could not be started (${error.message}). Put it on the PATH`
  return status === 0 ? undefined : `\`${line}\` failed`
}
