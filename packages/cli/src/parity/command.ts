import type { Command } from "../command.ts"
import { REPORT_HELP, REPORT_OPTIONS } from "./report-options.ts"

export const parityCommand: Command = {
  summary: "Compare two OpenAPI documents by meaning",
  help: `Compare two OpenAPI documents by meaning. Each is a JSON or YAML file, a URL, or module.ts#export holding a
Hono app, an HttpApi or a function that makes one. A module is run, in a child process.

Usage: zod-to-effect parity OLD NEW [options]

Options:
  --only-migrated          leave out operations that NEW does not have yet
  --old-prefix PATH        compare what lies under this path in OLD
  --new-prefix PATH        the same for NEW (default for both: detected)
  --follow-remote          fetch $refs to web addresses
${REPORT_HELP}

Examples:
  zod-to-effect parity openapi.json src/app.ts#app
  zod-to-effect parity src/app.ts#app src/api.ts#Api --only-migrated --report html=parity.html
  zod-to-effect parity old.yaml new.yaml --baseline parity.json --fail-on breaking --format github`,
  options: {
    "only-migrated": { type: "boolean" },
    "old-prefix": { type: "string" },
    "new-prefix": { type: "string" },
    "follow-remote": { type: "boolean" },
    ...REPORT_OPTIONS,
  },
  run: async (invocation) => (await import("./run.ts")).runParity(invocation),
}
