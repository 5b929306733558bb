import v8 from "node:v8"
import { parity } from "@zod-to-effect/parity"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { reporting } from "./reporting.ts"

export function runParity(invocation: Invocation): Promise<ExitCode> {
  const { positionals, values } = invocation
  const [old, now] = positionals
  if (old === undefined || now === undefined || positionals.length > 2)
    throw new UsageError("parity takes two documents: OLD and NEW.")
  // The work is too short to repay most of what V8's optimiser does. Later releases of V8 lack this flag.
  if (process.versions.v8.startsWith("11.3.")) v8.setFlagsFromString("--interrupt-budget=1000000")
  return reporting(invocation, () =>
    parity(old, now, {
      oldPrefix: values["old-prefix"] as string | undefined,
      newPrefix: values["new-prefix"] as string | undefined,
      onlyMigrated: values["only-migrated"] === true,
      followRemote: values["follow-remote"] === true,
    }),
  )
}
