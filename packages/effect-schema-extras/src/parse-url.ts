/** `URL.canParse` would do, but on Node 20 it gives wrong answers for non-ASCII hosts once the caller is optimised. */
export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}
