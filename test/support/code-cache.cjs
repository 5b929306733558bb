// Preloaded into the processes that tests start. Node 20 has no compile cache, and compiling TypeScript's nine megabytes
// is a quarter of a short command, so the first process leaves V8's result for the others.
const fs = require("node:fs")
const Module = require("node:module")
const path = require("node:path")
const vm = require("node:vm")

const { _compile: compile } = Module.prototype

Module.prototype._compile = function (text, file, ...rest) {
  if (path.basename(file) !== "typescript.js" || !file.includes("@ts-morph"))
    return compile.call(this, text, file, ...rest)
  const cache = path.join(__dirname, "../../node_modules/.cache", `typescript-${text.length}-${process.version}`)
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined
  const script = new vm.Script(Module.wrap(text), { filename: file, cachedData })
  // By then it also holds the functions that were compiled on their first call.
  if (!cachedData)
    process.once("exit", () => {
      fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData())
      fs.renameSync(`${cache}.${process.pid}`, cache)
    })
  const wrapper = script.runInThisContext()
  return wrapper.call(this.exports, this.exports, Module.createRequire(file), this, file, path.dirname(file))
}
