import fs from "node:fs"
import os from "node:os"
import { parseArgs } from "node:util"
import v8 from "node:v8"
import { type Command, type ExitCode, type Invocation, UsageError } from "./command.ts"
import { finishCommand } from "./finish/command.ts"
import { httpApiCommand } from "./httpapi/command.ts"
import { installCommand } from "./install/command.ts"
import { migrateCommand } from "./migrate/command.ts"
import { parityCommand } from "./parity/command.ts"
import { replayCommand } from "./replay/command.ts"
import { routesCommand } from "./routes/command.ts"
import { runtimeCommand } from "./runtime/command.ts"
import { statusCommand } from "./status/command.ts"
import { printable } from "./terminal.ts"
import { verifyCommand } from "./verify/command.ts"

const COMMANDS = new Map<string, Command>([
  ["status", statusCommand],
  ["migrate", migrateCommand],
  ["install", installCommand],
  ["verify", verifyCommand],
  ["parity", parityCommand],
  ["routes", routesCommand],
  ["httpapi", httpApiCommand],
  ["replay", replayCommand],
  ["finish", finishCommand],
  ["runtime", runtimeCommand],
])

const HELP = `Move a TypeScript repository from Zod to Effect Schema without changing its behaviour.

Usage: zod-to-effect <command> [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join("\n")}

Examples:
  zod-to-effect migrate               show what would change
  zod-to-effect migrate --write       apply it
  zod-to-effect install               add the packages that the new code imports
  zod-to-effect verify --base HEAD    run the old schemas against the new
  zod-to-effect parity old.json new.json
  zod-to-effect migrate --help        all options of a command

Exit codes: 0 done, 1 a difference or a failed check, 2 bad usage or unreadable input.`

async function main([name, ...args]: ReadonlyArray<string>): Promise<ExitCode> {
  if (name === undefined || name === "--help" || name === "-h" || name === "help")
    return say(COMMANDS.get(args[0] ?? "")?.help ?? HELP)
  if (name === "--version" || name === "-v")
    return say(JSON.parse(fs.readFileSync(new URL("../package.json", import.meta.url), "utf8")).version)
  const command = COMMANDS.get(name)
  if (!command) throw new UsageError(`Unknown command "${name}". The commands are: ${[...COMMANDS.keys()].join(", ")}.`)
  const invocation = parse(command, args)
  return invocation.values.help ? say(command.help) : command.run(invocation)
}

function parse({ options }: Command, args: Array<string>): Invocation {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: { ...options, help: { type: "boolean", short: "h" } },
    }) as Invocation
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional[^]*/, ""))
  }
}

function say(text: string): ExitCode {
  console.log(text)
  return 0
}

// With few cores, V8's optimiser takes the time from the work itself, and most of it goes into inlining.
if (os.availableParallelism() <= 4) v8.setFlagsFromString("--no-turbo-inlining")

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error
})

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  const { name, message, stack, syscall } = error as NodeJS.ErrnoException
  const isExpected = ["UsageError", "InputError", "CheckError"].includes(name) || syscall !== undefined
  console.error(isExpected ? `error: ${printable(message)}` : `zod-to-effect failed, which is a bug in it:\n${stack}`)
  if (name === "UsageError") console.error("Run zod-to-effect --help for usage.")
  process.exitCode = name === "CheckError" ? 1 : 2
}
