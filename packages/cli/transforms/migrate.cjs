// For `jscodeshift -t`. It gives the same bytes as `zod-to-effect migrate --write --no-check`.
module.exports = async (file, _api, options) =>
  (await import("../dist/jscodeshift.js")).transform("migrate", file, options)
