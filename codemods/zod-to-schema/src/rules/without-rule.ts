// The builders of Zod's API that have no rule. A test holds this list and the rules against Zod's real exports.

function grouped(groups: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(groups).flatMap(([names, why]) => names.split(" ").map((name) => [name, why] as const)))
}

/** Functions and methods that build a schema which must stay in Zod, with the reason. */
export const STAYS: ReadonlyMap<string, string> = grouped({
  "function _function args returns input output":
    "Effect has no schema for functions, and no view of a schema's sides that keeps Zod's behaviour",
  promise: "Effect has no schema for promises",
  register: "the registry holds the Zod schema itself",
  "deepPartial exactPartial": "it rebuilds fields by rules that differ between releases",
  "fromJSONSchema late.object": "the schema is built at run time",
  "clone apply withParser toZod getDiscriminatedOption invertCodec": "it works on Zod's internals",
  "effect transformer refinement innerType sourceType removeCatch setKey setLimit": "it is a low-level part of Zod 3",
  "property properties": "Effect has no check that runs a schema on a property",
  success: "it reports issues and a result at once",
  looseRecord: "Effect's records cannot keep the keys that do not fit",
  currencyCode: "the list of currencies changes between releases",
})
