/** Whether the Zod release in use is `version` or a later one. */
export type Since = (version: string) => boolean

export function sinceOf(release: string): Since {
  const rank = (version: string): number => {
    const [major = 0, minor = 0, patch = 0] = version.split(".").map((digits) => Number.parseInt(digits))
    return major * 1e6 + minor * 1e3 + patch
  }
  const own = rank(release)
  if (Number.isNaN(own)) throw new TypeError(`release is a version of Zod, such as "4.1.8", and not "${release}"`)
  return (version) => own >= rank(version)
}
