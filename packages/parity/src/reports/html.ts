// One page that needs no other file. Its policy lets only its own script and style run.
import { createHash } from "node:crypto"
import { inert } from "@zod-to-effect/project/text"
import { placeText } from "../baseline.ts"
import { type Difference, type Report, SEVERITIES } from "../report.ts"
import { escapeMarkup, rowsOf, totalsOf, witnessOf } from "./wording.ts"

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; --line: #8884 }
body { margin: 0 auto; padding: 1rem 1.5rem; max-width: 90rem }
h1 { font-size: 1.3rem; overflow-wrap: anywhere } h2 { font-size: 1.1rem } h3 { font-size: 1rem; margin: 0; overflow-wrap: anywhere }
form { display: flex; flex-wrap: wrap; gap: .5rem 1.2rem; align-items: center; padding: .6rem 0; border-block: 1px solid var(--line) }
input[type=search] { flex: 1; min-width: 14rem; padding: .3rem .5rem; font: inherit }
main { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 2rem; align-items: start }
@media (max-width: 60rem) { main { grid-template-columns: minmax(0, 1fr) } }
table { border-collapse: collapse; width: 100%; font-size: .85rem }
td, th { border-bottom: 1px solid var(--line); padding: .25rem .4rem; text-align: center }
th:first-child { text-align: left; overflow-wrap: anywhere }
button { all: unset; cursor: pointer; font-family: ui-monospace, monospace; font-weight: normal }
button:hover, button:focus-visible, button[aria-pressed=true] { text-decoration: underline; font-weight: bold }
article { border: 1px solid var(--line); border-radius: 6px; padding: .7rem 1rem; margin-bottom: .8rem }
ul { margin: .4rem 0; padding-left: 1.2rem; max-height: 9rem; overflow: auto; font-size: .9rem }
pre { margin: .2rem 0; padding: .5rem; background: #8881; white-space: pre-wrap; overflow-wrap: anywhere; max-height: 22rem; overflow: auto; font-size: .8rem }
.sides { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: .8rem }
.tag { border-radius: 4px; padding: 0 .4rem; color: #fff; font-size: .85rem; background: #666 }
.breaking { background: #b3261e } .compatible { background: #1f6fb2 } .unproven { background: #8a5a00 }
[hidden] { display: none }`

const SCRIPT = `
const form = document.forms[0]
const rows = [...document.querySelectorAll("tbody tr")]
let chosen = -1
function update() {
  const query = form.query.value.toLowerCase()
  const affected = new Set()
  let count = 0
  for (const article of document.querySelectorAll("article")) {
    const operations = article.dataset.operations.split(" ").map(Number)
    const matches = form[article.dataset.kind].checked && article.textContent.toLowerCase().includes(query)
    if (matches) for (const index of operations) affected.add(index)
    article.hidden = !matches || (chosen !== -1 && !operations.includes(chosen))
    if (!article.hidden) count++
  }
  rows.forEach((row, index) => {
    row.hidden = !affected.has(index) && index !== chosen && !form.all.checked
    row.querySelector("button").setAttribute("aria-pressed", index === chosen)
  })
  document.querySelector("output").value = count + " shown"
}
rows.forEach((row, index) => row.querySelector("button").addEventListener("click", () => { chosen = chosen === index ? -1 : index; update() }))
form.addEventListener("input", update)
form.addEventListener("submit", (event) => event.preventDefault())
update()`

const text = (value: string): string => escapeMarkup(inert(value))
const hash = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`

export function html(report: Report): string {
  const numbers = new Map(rowsOf(report).map((operation, index) => [operation, index]))
  const kinds = [...SEVERITIES, "accepted"]
  const rows = rowsOf(report).map((operation) => {
    const cells = SEVERITIES.map((severity) => {
      const count = report.differences.filter(
        (difference) => difference.severity === severity && difference.operations.includes(operation),
      ).length
      return `<td>${count > 0 ? `<span class="tag ${severity}">${count}</span>` : "·"}</td>`
    })
    return `<tr><th scope="row"><button type="button">${text(operation)}</button></th>${cells.join("")}</tr>`
  })
  const stale = report.stale.flatMap(({ id, places }) => places.map((place) => `<li>${text(`${id}: ${place}`)}</li>`))
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(SCRIPT)}">
<title>Parity report</title>
<style>${STYLE}</style>
<h1>${text(report.old)} → ${text(report.new)}</h1>
<p>${totalsOf(report)}</p>
<form>
${kinds.map((kind) => `<label><input type="checkbox" name="${kind}"${kind === "docs" || kind === "accepted" ? "" : " checked"}> <span class="tag ${kind}">${kind}</span></label>`).join("\n")}
<label><input type="checkbox" name="all"> all operations</label>
<input type="search" name="query" aria-label="Filter by text" placeholder="Filter by text"> <output></output>
</form>
<main>
<section><h2>Operations</h2><table><thead><tr><th>Operation</th>${SEVERITIES.map((severity) => `<th>${severity}</th>`).join("")}</tr></thead>
<tbody>${rows.join("\n")}</tbody></table>
${stale.length > 0 ? `<h2>Stale in the baseline</h2><ul>${stale.join("")}</ul>` : ""}</section>
<section><h2>Differences</h2>
${[...report.differences, ...report.accepted].map((difference) => article(difference, numbers)).join("\n")}</section>
</main>
<script>${SCRIPT}</script>
</html>`
}

function article(difference: Difference & { readonly reason?: string }, numbers: ReadonlyMap<string, number>): string {
  const { severity, message, places, operations, reason } = difference
  const side = (title: string, value: unknown): string =>
    `<div>${title}<pre>${(JSON.stringify(value, undefined, 2) ?? "nothing").split("\n").map(text).join("\n")}</pre></div>`
  return [
    `<article data-kind="${reason === undefined ? severity : "accepted"}" data-operations="${operations.map((operation) => numbers.get(operation)).join(" ")}">`,
    `<h3><span class="tag ${severity}">${severity}</span> ${text(message)}</h3>`,
    reason === undefined ? "" : `<p>Accepted: ${text(reason)}</p>`,
    `<ul>${places.map((place) => `<li>${text(placeText(place))}</li>`).join("")}</ul>`,
    ...witnessOf(difference, 4000).map((witness) => `Witness<pre>${text(witness)}</pre>`),
    "old" in difference || "new" in difference
      ? `<div class="sides">${side("Old", difference.old)}${side("New", difference.new)}</div>`
      : "",
    "</article>",
  ].join("")
}
