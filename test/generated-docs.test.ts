// These pages come from the rules and reasons. `vitest run test/generated-docs.test.ts --update` rewrites them.
import { expect, test } from "vitest"
import { REASONS } from "../codemods/zod-to-schema/src/reasons.ts"
import { RULE_TABLES } from "../codemods/zod-to-schema/src/rules/catalogue.ts"
import { STAYS } from "../codemods/zod-to-schema/src/rules/without-rule.ts"
import { REASON_EXAMPLES } from "./support/reason-examples.mjs"
import { NEWEST, Workspace } from "./support/workspace.mjs"

const cell = (code) => (code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``).replaceAll("|", "\\|")

function translations(examples, specifier) {
  const files = examples.map((example, index) => [
    `${index}.ts`,
    `import { z } from "${specifier}"\nconst Subject = ${example}\n`,
  ])
  const project = new Workspace({ ...Object.fromEntries(files), ".prettierrc": '{ "printWidth": 1000 }' })
  project.run("migrate", "--write", "--no-check", "--style", "struct")
  const results = examples.map((example, index) => [
    example,
    project.read(`${index}.ts`).split("const Subject = ")[1].replace(/\s+/g, " ").trim(),
  ])
  project.remove()
  return new Map(results)
}

test("docs/mapping.md", async () => {
  const rulesOf = ({ constructors, methods }) => [...constructors, ...methods]
  const examplesFor = (major) =>
    RULE_TABLES.flatMap(rulesOf).flatMap((rule) => ((rule.major ?? major) === major ? rule.example : []))
  const [four, three] = [translations(examplesFor(4), "zod"), translations(examplesFor(3), "zod/v3")]
  const row = ({ example, names }) => {
    const others = names.filter((name) => !example.includes(`.${name}`))
    const older = three.get(example)
    return `| ${cell(example)}${others.length > 0 ? `, also ${others.map(cell).join(", ")}` : ""} | ${four.has(example) ? cell(four.get(example)) : "–"} | ${older === undefined ? "–" : older === four.get(example) ? "same" : cell(older)} |`
  }
  const stays = [...new Set(STAYS.values())].map(
    (why) =>
      `| ${[...STAYS.keys()]
        .filter((name) => STAYS.get(name) === why)
        .map(cell)
        .join(", ")} | ${why} |`,
  )
  const page = [
    "# Zod to Effect",
    "",
    `What \`migrate\` writes for each rule's example under Zod ${NEWEST} and Zod 3.25. Other releases get options that follow their`,
    "behaviour. Names without `Schema.` come from [effect-schema-extras](effect-schema-extras.md). This page is generated from the rules.",
    ...RULE_TABLES.flatMap((table) => [
      "",
      `## ${table.title}`,
      "",
      "| Zod | From Zod 4 | From Zod 3 |",
      "|---|---|---|",
      ...rulesOf(table).map(row),
    ]),
    "\n## What stays in Zod\n\n| Zod | Why |\n|---|---|",
    ...stays,
    "",
  ]
  await expect(page.join("\n")).toMatchFileSnapshot("../docs/mapping.md")
})

test.each(Object.entries(REASONS))("docs/reasons/%s.md", async (id, { title, why, remedy }) => {
  const { files, paths = [], flags = [] } = REASON_EXAMPLES[id]
  const project = new Workspace(files, { git: false })
  const subject = project
    .json("migrate", ...paths, ...flags, ...(id === "type-error" ? [] : ["--no-check"]))
    .schemas.find(({ name }) => name === "Subject")
  project.remove()
  expect(subject).toMatchObject({ status: "kept", reason: id })

  const code = Object.entries(files).flatMap(([name, text]) => ["```ts", `// ${name}`, `${text}\`\`\``, ""])
  const page = [`# ${title}`, "", `Reason \`${id}\`. ${why}`, "", "## Example", "", ...code]
  page.push(
    `\`${["migrate", ...paths, ...flags].join(" ")}\` reports:`,
    "",
    "```",
    `${subject.file}:${subject.line}  Subject: ${subject.detail}`,
    "```",
    "",
    "## What to do",
    "",
    remedy,
    "",
  )
  await expect(page.join("\n")).toMatchFileSnapshot(`../docs/reasons/${id}.md`)
})

test("docs/reasons/README.md", async () => {
  const rows = Object.entries(REASONS).map(([id, { title }]) => `| [\`${id}\`](${id}.md) | ${title} |`)
  const page = [
    "# Why a schema stays in Zod",
    "",
    "The id is the `reason` field of the JSON report. These pages are generated.",
    "",
    "| Id | Meaning |",
    "|---|---|",
    ...rows,
    "",
  ]
  await expect(page.join("\n")).toMatchFileSnapshot("../docs/reasons/README.md")
})
