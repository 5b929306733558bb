// Gives both revisions the same clock and the same random numbers, so that their defaults agree.
import crypto from "node:crypto"
import { syncBuiltinESMExports } from "node:module"

export type Random = () => number

export function seeded(seed: number): Random {
  let state = seed
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

let random = seeded(1)

/** Starts the user's random numbers over. */
export function reseed(seed = 1): void {
  random = seeded(seed)
}

export function freezeClockAndChance(): void {
  const now = Date.now()
  Date.now = () => now
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, constructor) => Reflect.construct(target, args.length > 0 ? args : [now], constructor),
  })

  const fill = <T extends ArrayBufferView>(view: T): T => {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
    for (const index of bytes.keys()) bytes[index] = random() * 256
    return view
  }
  const randomUUID = (): string =>
    fill(Buffer.alloc(15))
      .toString("hex")
      .replace(/^(.{8})(.{4})(.{3})(.{3})/, "$1-$2-4$3-8$4-")
  Math.random = () => random()
  Object.assign(globalThis.crypto, { randomUUID, getRandomValues: fill })
  const { randomBytes } = crypto
  Object.assign(crypto, {
    randomUUID,
    randomBytes: (size: number, callback?: () => void) =>
      callback ? randomBytes(size, callback) : fill(Buffer.alloc(size)),
  })
  syncBuiltinESMExports()
}
