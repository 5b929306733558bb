import type { Command } from "../command.ts"

export const httpApiCommand: Command = {
  summary: "Write an HttpApi slice beside each file of Hono routes",
  help: `Write a contract, handlers and tests beside each file of Hono routes, and mount them in parallel, behind the same
middleware. A route that cannot be translated stays on Hono and is reported. Shows the diff; --write applies it.

Usage: zod-to-effect httpapi [files…] [options]

Options:
  --write                change the files, all or none
  --force                write even over uncommitted work
  --prefix PATH          where the twins are served (default: /experimental/httpapi)
  --cutover              serve existing slices at the original paths, and remove the Hono handlers
  --effect-imports WAY   root or subpaths (default: as the project imports Effect, or else Zod)
  --no-format            do not run the project's formatter
  --json                 print one JSON report instead of the diff and summary

Examples:
  zod-to-effect httpapi src/routes/tasks.ts --write
  zod-to-effect httpapi src/routes/tasks.ts --cutover --write`,
  options: {
    write: { type: "boolean" },
    force: { type: "boolean" },
    prefix: { type: "string" },
    cutover: { type: "boolean" },
    "effect-imports": { type: "string" },
    "no-format": { type: "boolean" },
    json: { type: "boolean" },
  },
  run: async (invocation) => (await import("./run.ts")).runHttpApi(invocation),
}
