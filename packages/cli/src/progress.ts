const QUIET_MS = 300
const REDRAW_MS = 80
const BAR_WIDTH = 24

/** A progress line on stderr. It stays away from short work; without a terminal it names each stage once. */
export class ProgressLine {
  readonly #started = performance.now()
  #drawn = 0
  #stage = ""

  readonly update = (stage: string, done?: number, total?: number): void => {
    const now = performance.now()
    const isNew = stage !== this.#stage
    const isLong = total === undefined && stage.startsWith("Checking")
    if (
      (now - this.#started < QUIET_MS && !(isLong && process.stderr.isTTY)) ||
      (!isNew && now - this.#drawn < REDRAW_MS)
    )
      return
    this.#stage = stage
    this.#drawn = now
    if (process.stderr.isTTY) {
      const filled = total ? Math.round((BAR_WIDTH * (done ?? 0)) / total) : 0
      const bar = total ? ` [${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${done}/${total}` : "…"
      process.stderr.write(`\r\u001b[K${stage}${bar}`)
    } else if (isNew) {
      process.stderr.write(`${stage}…\n`)
    }
  }

  /** Clears the line when `work` ends, however it does. */
  async during<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await work()
    } finally {
      if (process.stderr.isTTY && this.#drawn > 0) process.stderr.write("\r\u001b[K")
    }
  }
}
