import { describe, expect, test } from "vitest"
import { parity } from "../src/index.ts"
import { lines, object, onWire, ref, taking, text } from "./documents.ts"

const integer = { type: "integer" }
const by = (mapping, more = {}) => ({ discriminator: { propertyName: "kind", mapping, ...more } })
const between = async (make, old, now) => lines(await parity(make(old), make(now)))
const lost = (tag) => `breaking request body: no longer admits the object with kind "${tag}"`
const gained = (tag) => `compatible request body: now admits the object with kind "${tag}"`
const LIVES = [
  "breaking request body: lives: no longer admits integer",
  "compatible request body: lives: now admits string",
]

describe("a union", () => {
  const oneOf = [ref("Cat"), ref("Dog")]
  const pets = { Cat: object({ kind: text, lives: integer }), Dog: object({ kind: text }) }
  const tagged = { Cat: object({ kind: { const: "cat" }, lives: integer }), Dog: object({ kind: { const: "dog" } }) }

  test("a renamed tag has a witness with that tag", async () => {
    const [old, now] = ["cat", "feline"].map((tag) => taking({ oneOf, ...by({ [tag]: ref("Cat").$ref }) }, pets))
    const report = await parity(old, now)
    expect(lines(report)).toEqual([lost("cat"), gained("feline")])
    expect(onWire(report).map(({ witness }) => witness)).toEqual([
      { kind: "cat", lives: 0 },
      { kind: "feline", lives: 0 },
    ])
  })

  test("a component's name is its tag, unless it is mapped", async () => {
    const named = (mapping) => (name) =>
      taking({ oneOf: [ref(name), ref("Dog")], ...by(mapping(name)) }, { [name]: pets.Cat, Dog: pets.Dog })
    expect(
      await between(
        named(() => undefined),
        "Cat",
        "Feline",
      ),
    ).toEqual([lost("Cat"), gained("Feline")])
    expect(
      await between(
        named((name) => ({ cat: name })),
        "Cat",
        "Feline",
      ),
    ).toEqual([])
  })

  test.each([
    ["a mapping and constants", taking({ oneOf, ...by({ cat: "Cat", dog: "Dog" }) }, pets)],
    ["constants that are not the names", taking({ oneOf, ...by() }, tagged)],
    ["inline arms", taking({ oneOf: Object.values(tagged), ...by() })],
    ["a mapping alone", taking({ type: "object", ...by({ cat: "Cat", dog: "Dog" }) }, pets)],
    [
      "a nested union",
      taking({ oneOf: [ref("Cats"), ref("Dog")], ...by() }, { ...tagged, Cats: { oneOf: [ref("Cat")] } }),
    ],
  ])("%s: the same as a plain union", async (_, document) =>
    expect(lines(await parity(document, taking({ anyOf: oneOf }, tagged)))).toEqual([]),
  )

  test("a tag may be a number, and the union nullable", async () => {
    const schemas = { Cat: object({ kind: integer }), Dog: object({ kind: integer, bark: text }) }
    const old = taking({ oneOf, nullable: true, ...by({ 1: "Cat", 2: "Dog" }) }, schemas, "3.0.3")
    const now = {
      anyOf: [object({ kind: { const: 1 } }), object({ kind: { const: 2 }, bark: text }), { type: "null" }],
    }
    expect(lines(await parity(old, taking(now)))).toEqual([])
  })

  test("the default takes an unknown tag, and none", async () => {
    const old = taking(
      { oneOf, ...by({ cat: "Cat" }, { defaultMapping: "Dog" }) },
      { ...pets, Dog: { type: "object" } },
    )
    const now = { anyOf: [tagged.Cat, { type: "object", properties: { kind: { not: { const: "cat" } } } }] }
    expect(lines(await parity(old, taking(now)))).toEqual([])
  })

  test.each([
    ["leads nowhere", (tag) => taking({ oneOf, ...by({ [tag]: "https://example.com/bird.json" }) }, pets)],
    ["contradicts its target", (tag) => taking({ oneOf, ...by({ [tag]: "Cat" }) }, tagged)],
  ])("a change in a mapping that %s is unproven", async (_, make) =>
    expect(await between(make, "a", "b")).toEqual(["unproven request body: the discriminator differs"]),
  )

  test("a changed mapping is unproven where the tag is not sent", async () => {
    const unsent = object({ kind: { ...text, readOnly: true } })
    const make = (tag) => taking({ oneOf, ...by({ [tag]: "Cat" }) }, { Cat: unsent, Dog: { ...unsent } })
    expect(await between(make, "a", "b")).toEqual(["unproven request body: the discriminator differs"])
  })

  test("alternatives may include the union that lists them", async () => {
    const make = (lives) =>
      taking(ref("Pet"), {
        Pet: { ...object({ kind: text }), oneOf, ...by() },
        Cat: { allOf: [ref("Pet"), object({ lives })] },
        Dog: { allOf: [ref("Pet")] },
      })
    expect(await between(make, integer, text)).toEqual(LIVES)
  })
})

describe("a parent", () => {
  const child = (parent, properties) => ({ allOf: [ref(parent), object(properties)] })
  const family = (mapping, more, root = ref("Pet")) =>
    taking(root, { Pet: { ...object({ kind: text }), ...by(mapping) }, Dog: child("Pet", { bark: text }), ...more })

  test.each([
    ["by its mapping", (lives) => family({ cat: "Cat" }, { Cat: child("Pet", { lives }) })],
    ["by allOf alone", (lives) => family(undefined, { Cat: child("Pet", { lives }) })],
    ["two levels down", (lives) => family(undefined, { Puppy: child("Dog", { lives }) })],
    ["below a subtype", (lives) => family(undefined, { Puppy: child("Dog", { lives }) }, ref("Dog"))],
    ["that does not include it", (lives) => family({ cat: "Cat" }, { Cat: object({ lives }) })],
    [
      "through an alias",
      (lives) => family(undefined, { Cat: child("Animal", { lives }), Animal: ref("Pet") }, ref("Animal")),
    ],
    [
      "through a wrapper",
      (lives) => family({ cat: "Cat" }, { Cat: child("Pet", { lives }), Any: { allOf: [ref("Pet")] } }, ref("Any")),
    ],
  ])("reaches a subtype %s", async (_, make) => expect(await between(make, integer, text)).toEqual(LIVES))

  test("a subtype that is gone narrows it", async () =>
    expect(await between((more) => family(undefined, more), { Cat: child("Pet", {}) }, {})).toEqual([lost("Cat")]))

  test("a subtype does not stand for its siblings, and has its own tag", async () => {
    const dog = (tag, lives) => family({ [tag]: "Dog" }, { Cat: child("Pet", { lives }) }, ref("Dog"))
    expect(lines(await parity(dog("dog", integer), dog("dog", text)))).toEqual([])
    expect(lines(await parity(dog("dog", text), dog("hound", text)))).toEqual([lost("dog"), gained("hound")])
  })

  test.each(["x-discriminator-value", "x-ms-discriminator-value"])("%s gives a subtype's tag", async (key) => {
    const make = (tag) => family(undefined, { Cat: { ...child("Pet", {}), [key]: tag } })
    expect(await between(make, "cat", "feline")).toEqual([lost("cat"), gained("feline")])
  })

  test("it equals the union of its subtypes", async () =>
    expect(lines(await parity(family({ dog: "Dog" }), taking(object({ kind: { const: "dog" }, bark: text }))))).toEqual(
      [],
    ))

  test("a subtype may hold its parent", async () => {
    const make = (lives) =>
      family(undefined, { Cat: child("Pet", { lives, friends: { type: "array", items: ref("Pet") } }) })
    expect(await between(make, integer, text)).toEqual(LIVES)
  })

  test("subtypes whose names are not the tags do not hide each other", async () => {
    const make = (lives) =>
      taking(ref("Pet"), {
        Pet: { ...object({ kind: { enum: ["cat", "dog"] } }), ...by() },
        Cat: child("Pet", { lives }),
        Dog: child("Pet", {}),
      })
    expect(await between(make, integer, text)).not.toEqual([])
  })
})
