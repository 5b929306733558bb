/** `URL.canParse` would do, but on Node 20 it gives wrong answers for non-ASCII hosts once the caller is optimised. */
export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}

/** A pattern of URLs that parsing leaves as they are. */
export function someUrls(protocol = "https?", hostname = "[a-z]{1,20}\\.[a-z]{2,6}"): string {
  return `${protocol}://${hostname}/[a-z\\d]*`
}
