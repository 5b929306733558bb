import type { Command } from "../command.ts"

export const finishCommand: Command = {
  summary: "Move callers from .zod to Effect, and remove the bridge",
  help: `Move callers from .zod to Effect, then remove the statics, aliases and imports that nothing uses. Functions that take
schemas move with all their callers. It ends with what still holds Zod. Shows the diff; --write applies it.

Usage: zod-to-effect finish [paths…] [options]

Options:
  --write                change the files, all or none
  --force                write even over uncommitted work
  --public               also change what a package's entry exports
  --wrap-zod             wrap a schema that must stay Zod, so that the code which takes it can move
  --effect-imports WAY   root or subpaths (default: as the project imports Effect, or else Zod)
  --no-check             skip the type check and its fall-backs
  --no-format            do not run the project's formatter
  --json                 print one JSON report instead of the diff and summary

Examples:
  zod-to-effect migrate --inline --write && git commit -am "Move inline schemas"
  zod-to-effect finish --write`,
  options: {
    write: { type: "boolean" },
    force: { type: "boolean" },
    public: { type: "boolean" },
    "wrap-zod": { type: "boolean" },
    "effect-imports": { type: "string" },
    "no-check": { type: "boolean" },
    "no-format": { type: "boolean" },
    json: { type: "boolean" },
  },
  run: async (invocation) => (await import("./run.ts")).runFinish(invocation),
}
