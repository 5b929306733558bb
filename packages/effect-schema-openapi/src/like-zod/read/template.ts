import type { Part } from "../part.ts"
import type { Since } from "../release.ts"
import { escaped } from "../zod4/patterns.ts"

/** The pattern that Zod gives a template literal of these parts. */
export function templatePattern(parts: ReadonlyArray<Part | string>, since: Since): string {
  const sign = since("4.1.8") ? "-?" : ""
  const spelled = (part: Part): string => {
    switch (part.type) {
      case "number":
        return part.constraints?.some(({ kind }) => kind === "range") ? `${sign}\\d+` : "-?\\d+(?:\\.\\d+)?"
      case "bigint":
        return `${sign}\\d+n?`
      case "boolean":
        return since("4.1.8") ? "(?:true|false)" : "true|false"
      case "null":
      case "undefined":
        return part.type
      case "literal":
      case "enum":
      case "nativeEnum":
        return `(${part.values.map((value) => escaped(String(value))).join("|")})`
      case "union":
        return `(${part.members.map(spelled).join("|")})`
      case "optional":
        return `(${spelled(part.inner)})?`
      case "nullable":
        return `(${spelled(part.inner)}|null)`
      default:
        return "[\\s\\S]{0,}"
    }
  }
  return new RegExp(`^${parts.map((part) => (typeof part === "string" ? escaped(part) : spelled(part))).join("")}$`)
    .source
}
