// The inventory tells builders from checks by lists of its own, because it lies below the rules.
import { expect, test } from "vitest"
import { isBuilder } from "@zod-to-effect/inventory"
import { CHECK_FORMS, FUNCTION_FORMS, RULE_TABLES } from "../codemods/zod-to-schema/src/rules/catalogue.ts"

const namesOf = (kind) => RULE_TABLES.flatMap((table) => table[kind].flatMap((rule) => rule.names))
const builders = new Set([...namesOf("constructors"), ...FUNCTION_FORMS.keys()])
const builds = (name) => isBuilder({ path: name.split(".") })

test("each function that a rule translates counts as a builder", () => {
  expect([...builders].filter((name) => !builds(name))).toEqual([])
})

test("no check or method does, unless a builder has its name", () => {
  const others = [...namesOf("methods"), ...CHECK_FORMS.keys()].filter((name) => !builders.has(name))
  expect(others.filter(builds)).toEqual([])
})

test("a function of a later Zod counts, so that it is reported", () => {
  expect(builds("quaternion")).toBe(true)
})
