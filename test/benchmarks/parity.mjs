// GitHub's OpenAPI document against a copy with five edits. Usage: node test/benchmarks/parity.mjs
import fs from "node:fs"
import path from "node:path"
import { CLI } from "../support/workspace.mjs"
import { installed, measure, takingTurns } from "./processes.mjs"

const dir = installed("parity", ["@octokit/openapi@24.0.0", "api-smart-diff@1.0.6"])
const original = "node_modules/@octokit/openapi/generated/api.github.com.json"
const document = JSON.parse(fs.readFileSync(path.join(dir, original), "utf8"))
const { paths, components } = document

delete paths["/zen"]
components.schemas["simple-user"].properties.login.nullable = true
components.parameters["per-page"].schema.maximum = 100
paths["/repos/{owner}/{repo}/issues"].post.requestBody.content["application/json"].schema.required.push("body")
paths["/markdown"].post.requestBody.content["application/json"].schema.properties.mode.enum.pop()
fs.writeFileSync(path.join(dir, "edited.json"), JSON.stringify(document, undefined, 2))

const PEER = `const read = (file) => JSON.parse(fs.readFileSync(file, "utf8"))
console.log(require("api-smart-diff").apiCompare(read("${original}"), read("edited.json")).diffs.length)`
const REPORT_CPU = 'data:text/javascript,process.on("exit",()=>console.error("cpu",JSON.stringify(process.cpuUsage())))'
function withCpu(args, statuses) {
  const result = measure(["--import", REPORT_CPU, ...args], dir, statuses)
  const { user, system } = JSON.parse(/^cpu (.*)$/m.exec(result.stderr)[1])
  return { ...result, cpu: (user + system) / 1e6 }
}
const [ours, peer] = takingTurns(
  7,
  () => withCpu([CLI, "parity", original, "edited.json", "--json"], [1]),
  () => withCpu(["-e", PEER]),
)
const { differences } = JSON.parse(ours.stdout)
const row = (name, { seconds, cpu, megabytes }, findings) =>
  `| ${name} | ${seconds.toFixed(2)} s | ${cpu.toFixed(2)} s | ${megabytes.toFixed(0)} MB | ${findings} |`
console.log("| Tool | Time | CPU time | Peak memory | Findings |\n|---|---|---|---|---|")
console.log(`${row("parity", ours, differences.length)}\n${row("api-smart-diff 1.0.6", peer, peer.stdout.trim())}`)
for (const { severity, message, operations } of differences)
  console.error(`${severity}: ${message} (${operations.length} operations)`)
