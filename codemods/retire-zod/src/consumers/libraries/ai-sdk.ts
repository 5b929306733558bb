import type { Inventory } from "@zod-to-effect/inventory"
import { isAtLeast, quoted, ts } from "@zod-to-effect/project"
import { refuseUnwrittenNames } from "../../documents/names.ts"
import { Stays } from "../../step.ts"
import { type Use, wrapping } from "../consumer.ts"
import { releaseOf, releaseOption } from "../release.ts"
import { arrivalsOf } from "./arrivals.ts"
import { type Arrival, importerOf, installed, type Library, reportOf } from "./library.ts"

const UTILS = "@ai-sdk/provider-utils"
const REFERENCES = { cause: "the AI SDK's zodSchema gets options", remedy: "Drop `useReferences`, which needs Zod" }
const OLD_SDK = {
  cause: `the AI SDK needs Zod for a model's schema before ${UTILS} 4.0.5`,
  remedy: "Upgrade to a later AI SDK 6",
}

/** The ways from a function's first argument to a schema. */
type Places = ReadonlyArray<readonly [callee: RegExp, path: RegExp]>

/** Those whose JSON Schema may go to a model. */
const DESCRIBED: Places = [
  [
    /^(tool|dynamicTool|createProvider(Defined|Executed)?ToolFactory(WithOutputSchema)?)$/,
    /^(inputSchema|outputSchema|parameters)$/,
  ],
  [/^(generateObject|streamObject|Output\.object)$/, /^schema$/],
  [/^Output\.array$/, /^element$/],
  [/^(generateText|streamText|ToolLoopAgent|Experimental_Agent)$/, /^tools\.[^.]+\.(inputSchema|outputSchema)$/],
  [/^(zodSchema|asSchema)$/, /^$/],
]
/** Those that only validate. */
const VALIDATING: Places = [
  [/^create(Json|EventSource)ResponseHandler$/, /^$/],
  [/^createJsonErrorResponseHandler$/, /^errorSchema$/],
  [/^(parseProviderOptions|parseJsonEventStream|(safeV|v)alidateTypes|(safeP|p)arseJSON)$/, /^schema$/],
]

export const aiSdk: Library = {
  takes: (arrival, { kind }) => kind === "schema" && isTaken(arrival),

  rewrite(use, arrivals) {
    const [first] = arrivals
    const version = utilsVersion(use, first)
    const isDescribed = arrivals.some((arrival) => isAt(arrival, DESCRIBED))
    const report = reportOf(use)
    // Release 3 validates with the Standard Schema of a Zod schema too.
    if (!isDescribed && !isAtLeast(version, "4")) return wrapping(use.node, report, "toStandard")
    if (isDescribed && !isAtLeast(version, "4.0.5")) throw new Stays(OLD_SDK)
    if (isDescribed) refuseUnwrittenNames(use.census)
    const converts = first.callee?.name === "zodSchema"
    if (converts && first.call.arguments?.length !== 1) throw new Stays(REFERENCES)
    const zod = releaseOf(use)
    const release = releaseOption(zod)

    return (file) => {
      const { node } = use
      const settings = [
        ...(release === undefined ? [] : [`release: ${quoted(release, file.style)}`]),
        ...(zod.major === 4 && !isAtLeast(version, "4.0.47") ? ["closesRecords: true"] : []),
      ]
      const options = isDescribed && settings.length > 0 ? `, { ${settings.join(", ")} }` : ""
      const adapters = `${file.imported("effect-schema-openapi", "toAiSchema")}(${file.imported(report, "toParser")}(`
      const { expression } = first.call
      const renamed = converts
        ? [
            {
              start: expression.getStart(),
              end: expression.end,
              text: file.imported(first.callee.specifier, "asSchema"),
            },
          ]
        : []
      return [
        ...renamed,
        { start: node.getStart(), end: node.getStart(), text: adapters },
        { start: node.end, end: node.end, text: `)${options})` },
      ]
    }
  },
}

/** Whether the member of an object is for the SDK alone, also where that object has a name before it is passed. */
export function isForAiSdk(inventory: Inventory, member: ts.Node): boolean {
  const value = ts.isShorthandPropertyAssignment(member) ? member.name : (member as ts.PropertyAssignment).initializer
  const arrivals = (value && arrivalsOf(inventory, value)) ?? []
  return arrivals.length > 0 && arrivals.every(isTaken)
}

function isTaken(arrival: Arrival): boolean {
  return isAt(arrival, DESCRIBED) || isAt(arrival, VALIDATING)
}

function isAt({ callee, index, path }: Arrival, places: Places): boolean {
  if (index !== 0 || (callee?.specifier !== "ai" && callee?.specifier !== UTILS)) return false
  return places.some(([name, way]) => name.test(callee.name) && way.test(path.join(".")))
}

/** `ai` may have another copy than the project. */
function utilsVersion(use: Use, arrival: Arrival): string {
  const importer = importerOf(use, arrival)
  return installed(arrival.callee?.specifier === UTILS ? importer : installed(importer, "ai", "5").dir, UTILS, "3")
    .version
}
