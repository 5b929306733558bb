// A request and its answer as plain data, which can cross to a child process.
export interface Sent {
  readonly method: string
  /** With the query, and without any prefix. */
  readonly path: string
  readonly headers: Readonly<Record<string, string>>
  readonly body?: string | undefined
}

export interface Received {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
}

const SECONDS = 30
const MAX_BYTES = 16 * 2 ** 20

export async function exchange(
  fetch: (request: Request) => unknown,
  base: string,
  { method, path, headers, body }: Sent,
): Promise<Received> {
  const signal = AbortSignal.timeout(SECONDS * 1000)
  const init = { method, headers, redirect: "manual", signal } as const
  // As bytes, a body gets no content type that was not asked for.
  const hasBody = body !== undefined && method !== "GET" && method !== "HEAD"
  const response = (await fetch(
    new Request(base + path, hasBody ? { ...init, body: Buffer.from(body) } : init),
  )) as Response
  const chunks: Array<Uint8Array> = []
  let size = 0
  // An event stream does not end, so only its status and headers are compared.
  if (response.headers.get("content-type")?.includes("event-stream")) await response.body?.cancel()
  else
    for await (const chunk of response.body ?? []) {
      chunks.push(chunk)
      if ((size += chunk.length) > MAX_BYTES) throw new Error(`the answer is larger than ${MAX_BYTES / 2 ** 20} MB`)
    }
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: Buffer.concat(chunks).toString(),
  }
}
