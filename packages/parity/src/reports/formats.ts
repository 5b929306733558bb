import type { Report } from "../report.ts"
import { html } from "./html.ts"
import { type FormatOptions, github, junit, markdown, terminal } from "./text-formats.ts"

export type Format = "terminal" | "json" | "markdown" | "junit" | "github" | "html"

export const FORMATS: Readonly<Record<Format, (report: Report, options: FormatOptions) => string>> = {
  terminal,
  json: (report) => JSON.stringify(report, undefined, 2),
  markdown,
  junit,
  github,
  html,
}

export function formatReport(report: Report, format: Format = "terminal", options: FormatOptions = {}): string {
  return FORMATS[format](report, options)
}
