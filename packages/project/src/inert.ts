// Keeps users' text from being obeyed where a report is shown.

/** One line, with control characters shown, so that it cannot steer a terminal or a log. */
export function inert(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  )
}

/** A Markdown code span, in which nothing is markup, a mention or a link. */
export function codeSpan(text: string): string {
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  const pad = fence.length > 1 || text === "" ? " " : ""
  return fence + pad + inert(text) + pad + fence
}

/** A command that GitHub Actions shows as an annotation. */
export function workflowCommand(
  level: string,
  properties: Record<string, string | number>,
  lines: ReadonlyArray<string>,
): string {
  const escaped = (text: string): string => inert(text).replaceAll("%", "%25").replaceAll("##[", "#\\u0023[")
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${escaped(`${value}`).replace(/[:,]/g, encodeURIComponent)}`,
  )
  return `::${level} ${pairs.join(",")}::${lines.map(escaped).join("%0A")}`
}
