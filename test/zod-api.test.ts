// Fails when Zod has a function or method that the codemod neither translates nor knows to leave.
import { expect, test } from "vitest"
import { NOT_SCHEMAS } from "@zod-to-effect/inventory"
import {
  CHECK_FORMS,
  findConstructor,
  findMethod,
  FUNCTION_FORMS,
} from "../codemods/zod-to-schema/src/rules/catalogue.ts"
import { STAYS } from "../codemods/zod-to-schema/src/rules/without-rule.ts"
import { RELEASES } from "./support/workspace.mjs"

const isKnown = (name) =>
  Boolean(findConstructor(name) ?? findMethod(name)) ||
  [FUNCTION_FORMS, CHECK_FORMS, STAYS, NOT_SCHEMAS].some((table) => table.has(name))

function functionsOf(owner, prefix = "") {
  return Object.entries(owner).flatMap(([name, value]) => {
    if (/^(coerce|iso|late)$/.test(name)) return functionsOf(value, `${name}.`)
    return typeof value === "function" && /^(_?[a-z])/.test(name) ? prefix + name : []
  })
}

function methodsOf(schema) {
  const names = new Set<string>()
  for (let owner = schema; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner)) names.add(name)
  return [...names].filter(
    (name) => /^[a-z]/.test(name) && name !== "constructor" && typeof schema[name] === "function",
  )
}

function samplesOf(z) {
  const text = z.string()
  const classic = "refine" in text
  return [
    ...["string", "number", "bigint", "boolean", "date", "any", "function", "file", "email", "int"].flatMap(
      (name) => z[name]?.() ?? [],
    ),
    z.object({ a: text }),
    z.array(text),
    z.tuple([text]),
    z.record(text, text),
    z.map(text, text),
    z.set(text),
    z.enum(["a"]),
    z.literal("a"),
    z.union([text, text]),
    z.lazy(() => text),
    z.optional(text),
    ...(classic
      ? [
          text.default(""),
          text.catch(""),
          text.transform(String),
          text.refine(Boolean),
          text.readonly(),
          text.pipe(text),
          text.brand(),
        ]
      : []),
  ]
}

const entries = Object.entries(RELEASES).flatMap(([version, name]) =>
  version.startsWith("4") ? [name, `${name}/mini`] : [name],
)

test.each(entries)("every function and method of %s has a rule or a stated reason", async (entry) => {
  const { z } = await import(entry)
  const names = new Set([...functionsOf(z), ...samplesOf(z).flatMap(methodsOf)])
  expect(names.size).toBeGreaterThan(80)
  expect([...names].filter((name) => !isKnown(name))).toEqual([])
})
