/** Builds once. After a failure, the next call tries again. */
export function onceBuilt<Given extends Array<unknown>, Built>(
  build: (...given: Given) => Promise<Built>,
): (...given: Given) => Promise<Built> {
  let building: Promise<Built> | undefined
  return (...given) =>
    (building ??= build(...given).catch((error: unknown) => {
      building = undefined
      throw error
    }))
}
