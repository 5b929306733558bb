import { isOnly, type Sorts } from "@zod-to-effect/inventory"
import { memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { call, type Code, extra, list, member, schema, text } from "../model/code.ts"
import type { Model, Presence } from "../model/model.ts"
import { REQUIRED } from "../model/presence.ts"
import { excerpt, Kept } from "../reasons.ts"
import { argument, construct } from "./params.ts"
import type { Call, RuleTable } from "./rule.ts"

const LITERALS: Sorts = ["string", "number", "bigint", "boolean"]

function literal(site: Call): Model {
  const { release, reader } = site
  const node = argument(site, 0)
  const value = reader.constants.valueOf(node)
  const isList = release.major === 4 && Array.isArray(value)
  const values = reader.constants.isUndefined(node)
    ? [undefined]
    : Array.isArray(value)
      ? value
      : value === undefined
        ? undefined
        : [value]
  const code = reader.fragment(node)
  if (values?.some((one) => typeof one === "number" && !Number.isFinite(one)))
    throw new Kept("unsupported", "a literal is not a finite number", node)
  if (values?.length === 0) throw new Kept("unsupported", "a literal has no values", node)
  // This may need a compiler's program, which a schema that stays for another reason can do without.
  reader.afterwards(() => {
    const sorts = isList ? [] : reader.sorts.of(node)
    if (!isList && release.major === 4 && isOnly(sorts, "array"))
      throw new Kept("dynamic", `the literals in ${excerpt(node)} are not constants`, node)
    if (!isOnly(sorts, ...LITERALS) && !(values && isOnly(sorts, "nullish")))
      throw new Kept("dynamic", `no type tells that ${excerpt(node)} is a string, number, bigint or boolean`, node)
  })
  if (values?.some((one) => one === null || one === undefined)) {
    const handling = (special: null | undefined): Presence["null"] => (values.includes(special) ? "passes" : "rejects")
    const presence = { undefined: handling(undefined), null: handling(null) }
    return construct(site, "other", call(extra(release, "literal"), code), { presence, values }, 1)
  }
  return construct(
    site,
    "other",
    call(schema(isList ? "Literals" : "Literal"), code),
    { values, node: isList ? "literals" : "literal" },
    1,
  )
}

/** Whether it is a list or an object that Effect's own `Literals` or `Enum` reads as Zod does. */
function enumKind(node: ts.Expression, { release, reader, name }: Call): "array" | "object" | undefined {
  if (release.major === 3) return name === "nativeEnum" ? "object" : "array"
  const access = memberAccess(reader.constants.definitionOf(node))
  if (access?.name === "options" && reader.isSchema(access.object as ts.Expression)) return "array"
  const value = reader.constants.valueOf(node)
  if (Array.isArray(value) && value.some((one) => typeof one !== "string"))
    throw new Kept("release-quirk", "Zod 4 drops the numbers in an enum's list", node)
  const sorts = reader.sorts.of(node)
  if (isOnly(sorts, "array")) return "array"
  if (!isOnly(sorts, "object")) return undefined
  // The two tell the reverse entries of a numeric enum in different ways, which can show where a value is also a key.
  if (typeof value === "object" && value !== null) {
    const values = Object.values(value)
    const isAmbiguous = values.some((one) => typeof one === "number") && values.some((one) => Object.hasOwn(value, one))
    return isAmbiguous ? undefined : "object"
  }
  const members = reader.sorts.membersOf(node)
  return isOnly(members, "string") || isOnly(members, "number") ? "object" : undefined
}

function enumeration(site: Call): Model {
  const { release, reader } = site
  const node = argument(site, 0)
  const kind = enumKind(node, site)
  const value = reader.constants.valueOf(node)
  const values = typeof value === "object" && value !== null ? Object.values(value) : undefined
  if (values?.length === 0) throw new Kept("unsupported", "an enum has no values", node)
  const constructor = kind === undefined ? extra(release, "enumOf") : schema(kind === "array" ? "Literals" : "Enum")
  return construct(
    site,
    kind === "array" ? "enum" : "other",
    call(constructor, reader.fragment(node)),
    { values, node: "literals" },
    1,
  )
}

/** `.extract()` and `.exclude()`, which keep the message and, in Zod 3, the description. */
function narrowed(self: Model, site: Call): Model {
  const { release, reader, name } = site
  if (self.isWorded || site.args[1] || self.node !== "literals" || (release.major === 3 && self.description)) {
    throw new Kept("unsupported", `\`.${name}()\` is used on an enum with a message, description or check`, site.node)
  }
  const node = argument(site, 0)
  const chosen = reader.constants.valueOf(node)
  const code =
    name === "extract"
      ? call(member(self.code, "pick"), reader.fragment(node))
      : call(extra(release, "excluding"), self.code, reader.fragment(node))
  const values = !Array.isArray(chosen)
    ? undefined
    : name === "extract"
      ? chosen
      : self.values?.filter((value) => !chosen.includes(value))
  return { family: "enum", release, presence: REQUIRED, code, values, node: "literals" }
}

export function literalsModel(self: Model, names: ReadonlyArray<string>): Model {
  return {
    family: "enum",
    release: self.release,
    presence: REQUIRED,
    code: call(schema("Literals"), list(names.map(text))),
    values: names,
    node: "literals",
  }
}

/** Zod makes a pattern of each part, and reads checks into it in ways that differ between releases. */
function templatePart(node: ts.Expression, site: Call): Code {
  const { reader, release } = site
  if (!reader.isSchema(node) && isOnly(reader.sorts.of(node), ...LITERALS, "nullish")) return reader.fragment(node)
  const model = reader.schema(node)
  if (model.values?.length === 0)
    throw new Kept("unsupported", `the template part ${excerpt(node)} has no values`, node)
  const written = node.getText().replace(/\s+/g, "")
  const isBare = /^[\w$.]*\b(string|number|bigint|boolean|null|int)\(\)(\.int\(\))?(\.(optional|nullable)\(\))?$/.test(
    written,
  )
  if (!model.node?.startsWith("literal") && !isBare)
    throw new Kept("unsupported", `the template part ${excerpt(node)} has checks, or is declared elsewhere`, node)
  if (!release.since("4.1.7") && isBare && /int\(|boolean|null\(/.test(written))
    throw new Kept("release-quirk", `Zod ${release.version} spells ${excerpt(node)} in its own way`, node)
  return model.code
}

export const literalRules: RuleTable = {
  title: "Literals and enums",
  constructors: [
    { names: ["literal"], example: 'z.literal("a")', read: literal },
    { names: ["enum"], example: 'z.enum(["a", "b"])', read: enumeration },
    { names: ["nativeEnum"], example: 'z.nativeEnum({ A: "a", B: 2 } as const)', read: enumeration },
    {
      names: ["templateLiteral"],
      example: 'z.templateLiteral(["id-", z.number()])',
      major: 4,
      read(site) {
        const parts = unwrap(argument(site, 0))
        if (!ts.isArrayLiteralExpression(parts) || parts.elements.some(ts.isSpreadElement))
          throw new Kept("dynamic", "the parts of the template are not written out", parts)
        return construct(
          site,
          "other",
          call(extra(site.release, "templateLiteral"), list(parts.elements.map((part) => templatePart(part, site)))),
          {},
          1,
        )
      },
    },
  ],
  methods: [
    { names: ["extract"], on: ["enum"], example: 'z.enum(["a", "b", "c"]).extract(["b", "a"])', read: narrowed },
    { names: ["exclude"], on: ["enum"], example: 'z.enum(["a", "b", "c"]).exclude(["a"])', read: narrowed },
  ],
}
