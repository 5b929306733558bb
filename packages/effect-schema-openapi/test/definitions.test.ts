import Ajv2020 from "ajv/dist/2020"
import { Effect, Schema } from "effect"
import { describe, expect, test } from "vitest"
import { makeWithDefs, toJsonSchema } from "../src/index.ts"
import { holding, list, named, number, object, of, ref, text } from "./shorthand.ts"

const { Struct, String: Text, Finite, Array: List, suspend } = Schema

describe("names", () => {
  test("one that ends in a number is kept, even for an equal schema, and is not given to another", () => {
    const members = [
      named("Error", Text),
      named("Error_404", Text),
      named("Error", Finite),
      named("Error_1", Schema.Null),
      named("Error", Text),
    ]
    expect(of(Schema.Tuple(members))).toMatchObject({
      prefixItems: ["Error", "Error_404", "Error_2", "Error_1", "Error"].map(ref),
      components: { schemas: { Error: text, Error_404: text, Error_2: number, Error_1: { type: "null" } } },
    })
  })

  test("makeWithDefs shares definitions, and never lets two schemas have one name", () => {
    const defs = {}
    const schemas = [named("Item", Text), named("Item", Text), named("Item", Finite), named("Lot 7", Finite)]
    expect(schemas.map((schema) => makeWithDefs(schema, { defs }))).toEqual(
      ["Item", "Item", "Item_1", "Lot_7"].map(ref),
    )
    expect(defs).toEqual({ Item: text, Item_1: number, Lot_7: number })
  })

  test("a class has its name under a codec too, and one that extends it has its own", () => {
    class Seat extends Schema.Class<Seat>("Seat")({ row: Schema.FiniteFromString }) {}
    class Box extends Seat.extend<Box>("Box")({ door: Text }) {}
    const json = { ...text, contentMediaType: "application/json", contentSchema: ref("Seat") }
    expect(of(Struct({ a: Seat, b: Schema.fromJsonString(Seat), c: Box }))).toEqual(
      holding(object({ a: ref("Seat"), b: json, c: ref("Box") }), {
        Seat: object({ row: text }),
        Box: object({ row: text, door: text }),
      }),
    )
    expect(of(Schema.toType(Seat))).toEqual(holding(ref("Seat"), { Seat: object({ row: number }) }))
  })
})

describe("a schema that holds itself", () => {
  const folder = object({ folders: list(ref("Folder")) })
  const OnStruct = named("Folder", Struct({ folders: List(suspend(() => OnStruct)) }))
  const OnInner = Struct({
    folders: List(
      named(
        "Folder",
        suspend(() => OnInner),
      ),
    ),
  })
  const OnOuter = named(
    "Folder",
    suspend(() => Struct({ folders: List(OnOuter) })),
  )
  const OnBoth = named(
    "Folder",
    Struct({
      folders: List(
        named(
          "Folder",
          suspend(() => OnBoth),
        ),
      ),
    }),
  )
  const Checked = named("Folder", Struct({ folders: List(suspend(() => Checked)) })).check(
    Schema.makeFilter(() => true),
  )
  class Folder extends Schema.Class<Folder>("Folder")({ folders: List(suspend((): Schema.Codec<Folder> => Folder)) }) {}

  test.each([
    ["the struct", OnStruct],
    ["the suspension inside", OnInner],
    ["the suspension around", OnOuter],
    ["both", OnBoth],
    ["the struct, before a check", Checked],
    ["the struct, projected", Schema.toEncoded(OnStruct)],
    ["the suspension, projected", Schema.toEncoded(OnInner)],
    ["a class", Folder],
    ["a class's type", Schema.toType(Folder)],
    ["a class's JSON codec", Schema.toCodecJson(Folder)],
    ["a flipped class", Schema.flip(Folder)],
  ])("is one definition, with the identifier of %s", (_, schema) => {
    expect(of(schema)).toEqual(holding(ref("Folder"), { Folder: folder }))
  })

  test("a class that would be written out in place takes its identifier", () => {
    expect(of(Folder, { names: "given" })).toEqual(holding(ref("Folder"), { Folder: folder }))
  })

  test("a field that it shares with another schema is no definition", () => {
    expect(of(Struct(OnStruct.fields))).toEqual(holding(folder, { Folder: folder }))
    const Tree = named(
      "Tree",
      Struct({ trees: List(suspend(() => Tree)).pipe(Schema.withDecodingDefault(Effect.succeed([]))) }),
    )
    expect(of(Schema.fromJsonString(Tree)).components).toEqual({
      schemas: { Tree: object({ trees: { ...list(ref("Tree")), default: [] } }, []) },
    })
  })

  test("a suspension's description stays where it was written", () => {
    const Link = Struct({ next: Schema.optional(suspend(() => Link).annotate({ identifier: "Link", title: "Next" })) })
    expect(of(Link)).toEqual(holding(ref("Link"), { Link: object({ next: { ...ref("Link"), title: "Next" } }, []) }))
  })

  test("two that hold each other have a definition each", () => {
    const Team = Struct({
      lead: named(
        "Lead",
        suspend(() => Lead),
      ),
    })
    const Lead = Struct({
      teams: List(
        named(
          "Team",
          suspend(() => Team),
        ),
      ),
    })
    expect(of(Team)).toEqual(
      holding(ref("Team"), { Team: object({ lead: ref("Lead") }), Lead: object({ teams: list(ref("Team")) }) }),
    )
    const validate = new Ajv2020().compile(toJsonSchema(Team))
    expect([[], [{}]].map((teams) => validate({ lead: { teams } }))).toEqual([true, false])
  })
})
