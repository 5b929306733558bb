import { expect, test } from "vitest"
import { tryRandomPrograms } from "./support/random-programs.mjs"

test.each([
  ["3.25.76", 11],
  ["4.1.13", 12],
  ["4.6.7", 13],
])("random programs migrate exactly under Zod %s", (version, seed) => {
  const { migrated, same, faults, kept } = tryRandomPrograms({ seed, version, schemas: 120 })
  expect(faults).toEqual([])
  expect(kept.filter(({ reason }) => reason === "type-error")).toEqual([])
  expect(migrated).toBeGreaterThan(90)
  expect(same).toBeGreaterThan(80)
})
