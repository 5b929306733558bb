// `migrate` on the sources of @mistralai/mistralai, beside other codemods and beside itself.
import fs from "node:fs"
import path from "node:path"
import { CLI, Workspace } from "../../support/workspace.mjs"
import { prepare } from "../packages.mjs"
import { installed, measure, takingTurns } from "../processes.mjs"

const SPEC = "@mistralai/mistralai@2.7.0"
const QUICK = [CLI, "migrate", "--write", "--no-check", "--no-format"]

function fromClean(project, args) {
  return () => {
    project.git("checkout", "-q", "HEAD", "--", ".")
    return measure(args, project.dir)
  }
}

export function codemodRows() {
  const peers = installed("peers", ["zod-v3-to-v4@1.21.5", "jscodeshift@17.4.1"])
  const reprint = path.join(peers, "reprint.cjs")
  fs.writeFileSync(reprint, "module.exports = (file, api) => api.jscodeshift(file.source).toSource()")
  const project = prepare(SPEC)
  const runs = [
    QUICK,
    [CLI, "migrate", "--write"],
    [path.join(peers, "node_modules/zod-v3-to-v4/dist/index.js"), "tsconfig.json"],
    [path.join(peers, "node_modules/jscodeshift/bin/jscodeshift.js"), "-t", reprint, "--parser=ts", "src"],
  ]
  const [quick, checked, peer, bare] = takingTurns(3, ...runs.map((args) => fromClean(project, args)))
  const [work, beside] = ["`migrate --write --no-check --no-format`", "zod-v3-to-v4"]
  // jscodeshift's workers and the compiler are processes of their own, whose memory is not measured.
  return [
    { work, ours: quick, beside, theirs: peer },
    { work, ours: quick, beside: "jscodeshift, parse and print", theirs: { seconds: bare.seconds } },
    { work: "`migrate --write`", ours: { seconds: checked.seconds }, beside, theirs: peer },
  ]
}

export function scaleRows() {
  const single = prepare(SPEC)
  const tenfold = new Workspace({ "tsconfig.json": single.read("tsconfig.json") }, { zod: null, git: false })
  try {
    fs.symlinkSync(single.path("node_modules"), tenfold.path("node_modules"), "junction")
    for (let copy = 0; copy < 10; copy++) fs.cpSync(single.path("src"), tenfold.path(`src${copy}`), { recursive: true })
    const [ours, theirs] = takingTurns(2, fromClean(tenfold.commit(), QUICK), fromClean(single, QUICK))
    return [{ work: "`--no-check` on ten copies", ours, beside: "one copy", theirs }]
  } finally {
    tenfold.remove()
  }
}
