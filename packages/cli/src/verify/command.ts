import type { Command } from "../command.ts"

export const verifyCommand: Command = {
  summary: "Run the Zod schemas of a git revision against those of the working tree",
  help: `Run each Zod schema of a git revision against its Effect schema and its .zod in the working tree,
on generated inputs. It runs your schemas' code, in a child process, and changes no file.

Usage: zod-to-effect verify [paths…] --base REF [options]

Options:
  --base REF               the revision that has the old schemas
  --samples [NAME=]FILE    also try the rows of a JSON or JSON Lines file, on one schema or all; repeatable
  --shard I/N              run the Ith of N equal parts
  --seed N                 vary the random part of the inputs (default: 1)
  --timeout SECONDS        the limit for one schema (default: 30)
  --memory MB              the limit for a child process (default: 2048)
  --max-skipped N          fail if more than N schemas are skipped (default: any number may be)
  --errors                 compare the error of every rejected input, and fail if one differs from Zod's
  --json                   print one JSON report

Exits with 1 if any schema differs, is gone, or no longer loads or runs.

Examples:
  zod-to-effect verify --base HEAD
  zod-to-effect verify src/billing --base origin/main --shard 2/4
  zod-to-effect verify --base main --samples Invoice=rows.jsonl`,
  options: {
    base: { type: "string" },
    samples: { type: "string", multiple: true },
    shard: { type: "string" },
    seed: { type: "string" },
    timeout: { type: "string" },
    memory: { type: "string" },
    "max-skipped": { type: "string" },
    errors: { type: "boolean" },
    json: { type: "boolean" },
  },
  run: async (invocation) => (await import("./run.ts")).runVerify(invocation),
}
