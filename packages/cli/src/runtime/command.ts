import type { Command } from "../command.ts"

export const runtimeCommand: Command = {
  summary: "Copy the runtime packages into your repository, to install them by hand",
  help: `Copy the tarballs of the packages that migrated code imports into a folder (default: vendor). They are on no
registry, so commit them. \`zod-to-effect install\` copies and installs them in one step.

Usage: zod-to-effect runtime [folder]

Example:
  zod-to-effect runtime
  npm install effect@4.2.1 ./vendor/effect-*.tgz`,
  options: {},
  run: async (invocation) => (await import("./run.ts")).runRuntime(invocation),
}
