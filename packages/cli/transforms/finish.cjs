// For `jscodeshift -t`. It gives the same bytes as `zod-to-effect finish --write --no-check`.
module.exports = async (file, _api, options) =>
  (await import("../dist/jscodeshift.js")).transform("finish", file, options)
