// Runs the `import()` of contracts and handlers.
type Loader = <Loaded>(load: () => Promise<Loaded>) => Promise<Loaded>

/** Starts each load once the one before has ended, also if that failed. */
export function takingTurns(): Loader {
  let last: Promise<unknown> = Promise.resolve()
  return (load) => {
    const result = last.then(load)
    last = result.catch(() => undefined)
    return result
  }
}

const inTurn = /* @__PURE__ */ takingTurns()

/**
 * While one import waits for a top-level `await`, Bun lets a second that reaches the same module run ahead and fail for
 * good, so two first requests at once would break a route. Other runtimes need no turns, and on Cloudflare Workers a
 * request must not wait for another's.
 */
export const loaded: Loader = (load) => ("Bun" in globalThis ? inTurn(load) : load())
