import { spawnSync } from "node:child_process"
import path from "node:path"
import { expect, test } from "vitest"

test("the static types in types/ hold", () => {
  const tsc = path.resolve(import.meta.dirname, "../../../node_modules/typescript/bin/tsc")
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", path.join(import.meta.dirname, "types")], {
    encoding: "utf8",
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" })
})
