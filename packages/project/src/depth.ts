/** Whether arrays and objects are nested in `value` more than `limit` levels deep. It looks no deeper than that. */
export function isDeeperThan(value: unknown, limit: number): boolean {
  if (typeof value !== "object" || value === null) return false
  if (limit === 0) return true
  for (const key in value) {
    const item: unknown = value[key as keyof object]
    if (typeof item === "object" && isDeeperThan(item, limit - 1)) return true
  }
  return false
}
