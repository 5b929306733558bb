import { expect, test } from "vitest"
import { tryRandomPrograms } from "./support/random-programs.mjs"

test.each([
  ["3.25.76", 11],
  ["4.1.13", 12],
  ["4.6.7", 13],
])("random programs migrate exactly under Zod %s", (version, seed) => {
  const settings = { seed, version, schemas: 120, withLaws: version !== "4.1.13" }
  const { migrated, same, faults, kept, unloadable, errors, laws } = tryRandomPrograms(settings)
  expect([...faults, ...unloadable]).toEqual([])
  expect(kept.filter(({ reason }) => reason === "type-error")).toEqual([])
  expect(migrated).toBeGreaterThan(90)
  expect(same).toBeGreaterThan(80)
  expect(errors.compared).toBeGreaterThan(500)
  expect(errors.same / errors.compared).toBeGreaterThanOrEqual(0.99)
  if (!laws) return
  expect(laws.broken.filter(({ exemption }) => !exemption)).toEqual([])
  expect(laws.checked).toBeGreaterThan(80)
})

test.each([
  ["3.25.76", "js", 21],
  ["4.1.13", "ts", 22],
  ["4.6.7", "js", 23],
])("rough programs need no type check under Zod %s, in .%s files", (version, extension, seed) => {
  const settings = { seed, version, extension, schemas: 45, isRough: true, args: ["--no-check"] }
  const { migrated, same, faults, kept, unloadable } = tryRandomPrograms(settings)
  expect([...faults, ...unloadable]).toEqual([])
  expect(kept.map(({ reason }) => reason)).toContain("async-check")
  expect(migrated).toBeGreaterThan(45)
  expect(same).toBeGreaterThan(45)
})
