import type { Command } from "../command.ts"

export const REPORT_HELP = `  --fail-on LIST           severities that exit with 1, or none (default: breaking,compatible)
  --baseline FILE          differences that are accepted, with their reasons
  --update-baseline        list the failing differences in that file, and drop stale entries
  --format FORMAT          terminal, json, markdown, junit, github or html
  --json                   the same as --format json
  --report FORMAT=FILE     also write a report to a file; repeatable`

export const REPORT_OPTIONS: Command["options"] = {
  "fail-on": { type: "string" },
  baseline: { type: "string" },
  "update-baseline": { type: "boolean" },
  format: { type: "string" },
  json: { type: "boolean" },
  report: { type: "string", multiple: true },
}
