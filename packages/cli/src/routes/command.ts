import type { Command } from "../command.ts"

export const routesCommand: Command = {
  summary: "List Hono routes as done, next, later or defer",
  help: `List every Hono route with its full path, how near it is to an HttpApi, and the schemas to migrate first.

Usage: zod-to-effect routes [paths…] [options]

Options:
  --format FORMAT   terminal, markdown or json
  --json            the same as --format json

Examples:
  zod-to-effect routes
  zod-to-effect routes src/billing --format markdown`,
  options: { format: { type: "string" }, json: { type: "boolean" } },
  run: async (invocation) => (await import("./run.ts")).runRoutes(invocation),
}
