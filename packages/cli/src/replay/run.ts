import { replay } from "@zod-to-effect/parity"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { reporting } from "../parity/reporting.ts"

export function runReplay(invocation: Invocation): Promise<ExitCode> {
  const { positionals, values } = invocation
  const [old, now] = positionals
  if (old === undefined || now === undefined || positionals.length > 2)
    throw new UsageError("replay takes two apps: OLD and NEW.")
  const headers = ((values.header ?? []) as Array<string>).map((given) => {
    const [, name, value] = /^([\w-]+):\s*([ -~]*)$/.exec(given) ?? []
    if (name === undefined) throw new UsageError('--header takes "NAME: VALUE".')
    return [name, value]
  })
  return reporting(invocation, () =>
    replay(old, now, {
      oldPrefix: values["old-prefix"] as string | undefined,
      newPrefix: values["new-prefix"] as string | undefined,
      document: values.document as string | undefined,
      requests: values.requests as string | undefined,
      headers: Object.fromEntries(headers),
      unsafe: values.unsafe === true,
      ignore: values.ignore as Array<string> | undefined,
      compareHeaders: values["compare-header"] as Array<string> | undefined,
    }),
  )
}
