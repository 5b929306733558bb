// What a bundler or another runtime makes of an imported file that is neither code nor data.
import path from "node:path"

const TEXT = /^\.(txt|text|md|sql|graphql|gql)$/
const STYLE = /^\.(css|scss|sass|less|styl)$/
const LOCATED = /^\.(png|jpe?g|gif|svg|webp|avif|ico|bmp|woff2?|ttf|otf|eot|mp[34]|wav|ogg|webm|flac|aac|pdf|wasm)$/

/** How an import asks for its file: by a query such as `?raw`, or else by its `type` attribute. */
export function importType(specifier: string, attribute: string | undefined): string | undefined {
  return /\?(raw|url|inline)\b/.exec(specifier)?.[1] ?? attribute
}

/** The code of the default export, or nothing if the file is no asset. `type` is that of `importType`. */
export function assetExpression(file: string, type: string | undefined, text: () => string): string | undefined {
  const extension = path.extname(file)
  if (type === "raw" || type === "text" || (!type && TEXT.test(extension))) return JSON.stringify(text())
  if (type === "url" || type === "file" || LOCATED.test(extension)) return JSON.stringify(file)
  if (!STYLE.test(extension)) return undefined
  return type === "inline" ? JSON.stringify(text()) : "new Proxy({}, { get: (_, name) => name })"
}
