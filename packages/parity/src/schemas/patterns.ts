const compiled = new Map<string, RegExp | undefined>()

/** JSON Schema's patterns are Unicode ones. Generators also copy in patterns that are only valid without that flag. */
export function compilePattern(pattern: string): RegExp | undefined {
  if (!compiled.has(pattern)) compiled.set(pattern, attempt(pattern, "u") ?? attempt(pattern, ""))
  return compiled.get(pattern)
}

/** A pattern that does not compile constrains nothing here. The search treats it as unknown. */
export function matches(pattern: string, text: string): boolean {
  return compilePattern(pattern)?.test(text) ?? true
}

function attempt(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return undefined
  }
}
