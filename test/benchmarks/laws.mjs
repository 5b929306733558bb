// Usage: npx tsx test/benchmarks/laws.mjs [--zod VERSION] [--only REGEX] [--law REGEX] [--brief] [--exempt]
//          [--random SCHEMAS [--seed SEED] | ZOD EXPRESSION...]
// Prints each law that the rules' examples, random programs or the given expressions break.
import { parseArgs } from "node:util"
import { checkLaws } from "../support/laws.mjs"
import { SCALARS } from "../support/laws/scalars.mjs"
import { randomPrograms } from "../support/random-programs.mjs"
import { examplePrograms, ruleExamples, sortExamples } from "../support/rule-examples.mjs"
import { NEWEST, Workspace } from "../support/workspace.mjs"

const text = (value) => ({ type: "string", default: value })
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    zod: text(NEWEST),
    only: text(""),
    law: text(""),
    random: text("0"),
    seed: text("1"),
    brief: { type: "boolean" },
    exempt: { type: "boolean" },
  },
})
const version = options.zod
const usual = [...(await ruleExamples(version)).used, ...(await sortExamples(SCALARS, version)).used]
const examples = positionals.length > 0 ? positionals : usual
const isRandom = Number(options.random) > 0
const files = isRandom
  ? randomPrograms({ seed: Number(options.seed), version, schemas: Number(options.random) })
  : examplePrograms(examples.filter((example) => new RegExp(options.only).test(example)))

const workspace = new Workspace(files, { zod: version })
try {
  const { schemas } = workspace.json("migrate", "--write", "--no-check")
  const { checked, broken } = checkLaws(workspace, files, schemas, { isThorough: true, isRandom })
  const shown = broken.filter(
    ({ law, exemption }) => new RegExp(options.law).test(law) && (options.exempt || !exemption),
  )
  const cut = (line) => line.replace(/\s+/g, " ").slice(0, options.brief ? 200 : 2000)
  let previous
  for (const { file, name, zod, effect, law, value, problem, exemption } of shown) {
    if (previous !== file + name) console.log(options.brief ? zod.split("\n").at(-1) : `\n${zod}\n---\n${effect}\n---`)
    previous = file + name
    console.log(`  ${law}${exemption ? ` (exempt: ${exemption})` : ""}: ${cut(value ?? "")} → ${cut(problem)}`)
  }
  const unexcused = broken.filter(({ exemption }) => !exemption).length
  console.log(`${checked} schemas, ${unexcused} broken laws, ${broken.length - unexcused} exempt`)
  if (unexcused > 0) process.exitCode = 1
} finally {
  workspace.remove()
}
