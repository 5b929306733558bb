import type { Command } from "../command.ts"

export const migrateCommand: Command = {
  summary: "Rewrite Zod schemas as Effect schemas, with a derived .zod for their callers",
  help: `Rewrite Zod schemas as Effect schemas. Callers keep working through a derived .zod, and a schema
that cannot be translated exactly stays in Zod and is reported. Shows the diff; --write applies it.

Usage: zod-to-effect migrate [paths…] [options]

With paths, only the schemas under them move; their callers are updated anywhere in the project.

Options:
  --write                  change the files, all or none
  --force                  write even over uncommitted work
  --style class|struct     the form of named objects (default: class)
  --inline                 also convert schemas written as arguments, properties and locals
  --wrap-zod               move a schema although a part of it must stay Zod, and wrap that part
  --bridge-import MODULE   import zod() and its like from your own module, not effect-zod
  --effect-imports WAY     root or subpaths (default: as the project imports Effect, or else Zod)
  --no-check               skip the type check and its fall-backs
  --verify                 run old against new first, and keep in Zod whatever differs (runs your code)
  --no-format              do not run the project's formatter
  --json                   print one JSON report instead of the diff and summary

Examples:
  zod-to-effect migrate
  zod-to-effect migrate src/billing --write
  zod-to-effect migrate --write --style struct --bridge-import @/util/effect-zod
  zod-to-effect migrate --json > report.json`,
  options: {
    write: { type: "boolean" },
    force: { type: "boolean" },
    style: { type: "string" },
    inline: { type: "boolean" },
    "wrap-zod": { type: "boolean" },
    "bridge-import": { type: "string" },
    "effect-imports": { type: "string" },
    "no-check": { type: "boolean" },
    verify: { type: "boolean" },
    "no-format": { type: "boolean" },
    json: { type: "boolean" },
  },
  run: async (invocation) => (await import("./run.ts")).runMigrate(invocation),
}
