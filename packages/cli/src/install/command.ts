import type { Command } from "../command.ts"

export const installCommand: Command = {
  summary: "Install the runtime packages into each package that imports them",
  help: `Install Effect and the runtime packages into each package whose code imports them, with the project's own npm, pnpm,
Yarn or Bun. Their tarballs are copied into the repository, so commit those. If the install moves Zod or any other
dependency, or gives a runtime package another Zod than the app, it is undone.

Usage: zod-to-effect install [paths…] [options]

Options:
  --add NAME      also install this one into the package of each path, though nothing imports it yet
  --vendor DIR    where the tarballs go (default: vendor, in the project's root)
  --dry-run       show what would be added, and change nothing
  --force         keep the result even if the check finds something
  --json          print one JSON document

Examples:
  zod-to-effect migrate --write && zod-to-effect install
  zod-to-effect install packages/api --add effect-zod`,
  options: {
    add: { type: "string", multiple: true },
    vendor: { type: "string" },
    "dry-run": { type: "boolean" },
    force: { type: "boolean" },
    json: { type: "boolean" },
  },
  run: async (invocation) => (await import("./run.ts")).runInstall(invocation),
}
