import type { Command } from "../command.ts"
import { REPORT_HELP, REPORT_OPTIONS } from "../parity/report-options.ts"

export const replayCommand: Command = {
  summary: "Send the same requests to two apps and compare the answers",
  help: `Send the same requests to two apps and compare status, headers and bodies. Each is a URL, or module.ts#export
holding an app or a function that makes one, which is run in a child process of its own. Only GET, HEAD and OPTIONS
are sent unless you say so.

Usage: zod-to-effect replay OLD NEW [options]

Options:
  --old-prefix PATH        put before each path for OLD
  --new-prefix PATH        the same for NEW, whose PATH/doc is then the document
  --document SOURCE        the OpenAPI document to make requests from (default: that of OLD)
  --requests FILE          take the requests from a HAR or JSON Lines file instead
  --header "NAME: VALUE"   send with each request; repeatable. Reports never show it
  --unsafe                 also send POST, PUT, PATCH and DELETE, which change data on both sides
  --ignore FIELD           leave out a key, or a dotted path, of the bodies; repeatable
  --compare-header NAME    also compare this header; repeatable
${REPORT_HELP}

Examples:
  zod-to-effect replay src/app.ts#app src/app.ts#app --new-prefix /experimental/httpapi --unsafe --ignore createdAt
  zod-to-effect replay http://localhost:3000 http://localhost:3001 --requests session.har`,
  options: {
    "old-prefix": { type: "string" },
    "new-prefix": { type: "string" },
    document: { type: "string" },
    requests: { type: "string" },
    header: { type: "string", multiple: true },
    unsafe: { type: "boolean" },
    ignore: { type: "string", multiple: true },
    "compare-header": { type: "string", multiple: true },
    ...REPORT_OPTIONS,
  },
  run: async (invocation) => (await import("./run.ts")).runReplay(invocation),
}
