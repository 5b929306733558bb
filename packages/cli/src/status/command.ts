import type { Command } from "../command.ts"

export const statusCommand: Command = {
  summary: "Show how far the migration is, and what to move next; --check guards it in CI",
  help: `Show how many schemas are in Zod, bridged or Effect only, what to migrate next, and what holds back most.

Usage: zod-to-effect status [paths…] [options]

Options:
  --check              fail on a Zod schema that the baseline does not list, or that doubles an Effect one
  --baseline FILE      the Zod schemas that are allowed (default: zod-baseline.json in the project's root)
  --update-baseline    list today's Zod schemas in that file
  --format FORMAT      terminal, json or markdown; with --check terminal, json or github
  --json               the same as --format json

Examples:
  zod-to-effect status
  zod-to-effect status --update-baseline
  zod-to-effect status --check --format github`,
  options: {
    check: { type: "boolean" },
    baseline: { type: "string" },
    "update-baseline": { type: "boolean" },
    format: { type: "string" },
    json: { type: "boolean" },
  },
  run: async (invocation) =>
    invocation.values.check || invocation.values["update-baseline"]
      ? (await import("./check.ts")).runCheck(invocation)
      : (await import("./run.ts")).runStatus(invocation),
}
