import { isAtLeast, propertyName, quoted, ts } from "@zod-to-effect/project"
import { Stays } from "../../step.ts"
import { type Use, wrapping } from "../consumer.ts"
import { importerOf, installed, type Library, reportOf } from "./library.ts"

const PACKAGE = "@hookform/resolvers"
const STANDARD = `${PACKAGE}/standard-schema`
const OPTIONS = {
  cause: "zodResolver gets options that its Standard Schema counterpart lacks",
  remedy: "Put the messages on the schema, and drop `mode`",
}

export const hookForm: Library = {
  takes: ({ callee, index, path }, { kind }) =>
    kind === "schema" &&
    index === 0 &&
    path.length === 0 &&
    ((callee?.specifier === `${PACKAGE}/zod` && callee.name === "zodResolver") ||
      (callee?.specifier === STANDARD && callee.name === "standardSchemaResolver")),

  rewrite(use, [arrival]) {
    const report = reportOf(use)
    const standard = wrapping(use.node, report, "toStandard")
    if (arrival.callee?.specifier === STANDARD) return standard
    const { version } = installed(importerOf(use, arrival), PACKAGE, "4")
    const { expression, arguments: given } = arrival.call as ts.CallExpression
    // Release 4 takes `raw` in another place.
    if (given.length > 1 && !(isAtLeast(version, "5") && onlySetsRaw(use, given))) throw new Stays(OPTIONS)
    return (file, schema) => {
      const options = isAtLeast(version, "5.4.3") ? "" : `, { release: ${quoted(version, file.style)} }`
      const text = `${file.imported(report, "withFieldErrors")}(${file.imported(STANDARD, "standardSchemaResolver")}${options})`
      return [{ start: expression.getStart(), end: expression.end, text }, ...standard(file, schema)]
    }
  },
}

function onlySetsRaw({ census }: Use, [, ofSchema, ofResolver]: ReadonlyArray<ts.Expression>): boolean {
  const { constants } = census.inventory
  if (ofSchema && !constants.isUndefined(ofSchema)) return false
  const options = ofResolver && constants.definitionOf(ofResolver)
  return (
    !options ||
    (ts.isObjectLiteralExpression(options) && options.properties.every(({ name }) => propertyName(name) === "raw"))
  )
}
