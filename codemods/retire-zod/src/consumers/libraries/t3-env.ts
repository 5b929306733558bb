import { propertyName, ts } from "@zod-to-effect/project"
import { Stays } from "../../step.ts"
import { wrapping } from "../consumer.ts"
import { importerOf, installed, type Library, reportOf } from "./library.ts"

const FINAL_SCHEMA = {
  cause: "t3-env hands its shapes to createFinalSchema",
  remedy: "Move that callback by hand, with toStandard around the struct that it builds",
}

export const t3Env: Library = {
  takes: ({ callee, index, path }, { kind }) =>
    callee?.name === "createEnv" &&
    /^@t3-oss\/env-(core|nextjs|nuxt)$/.test(callee.specifier) &&
    index === 0 &&
    /^(server|client|shared)$/.test(path[0] ?? "") &&
    path.length === (kind === "shape" ? 1 : 2),

  rewrite(use, arrivals) {
    const { constants } = use.census.inventory
    const setsFinalSchema = (written: ts.Node): boolean => {
      const options = constants.definitionOf(written)
      if (!ts.isObjectLiteralExpression(options)) return false
      return options.properties.some((one) =>
        ts.isSpreadAssignment(one) ? setsFinalSchema(one.expression) : propertyName(one.name) === "createFinalSchema",
      )
    }
    for (const arrival of arrivals) {
      installed(importerOf(use, arrival), arrival.callee?.specifier ?? "", "0.12")
      if (arrival.call.arguments?.some(setsFinalSchema)) throw new Stays(FINAL_SCHEMA)
    }
    return wrapping(use.node, reportOf(use), use.kind === "shape" ? "toStandardEach" : "toStandard")
  },
}
