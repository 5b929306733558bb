// Finds the formatters that a folder may be using, from the configs and manifests in and above it.
import fs from "node:fs"
import path from "node:path"
import { ancestors, declaredRange, readPackage, readText } from "@zod-to-effect/project"
import type { Formatter, FormatterName } from "./job.ts"
import { programOf } from "./programs.ts"

interface Signs {
  readonly name: FormatterName
  readonly dependency: string
  readonly config: RegExp
  /** Captures the arguments. */
  readonly script: RegExp
}

const SIGNS: ReadonlyArray<Signs> = [
  {
    name: "Prettier",
    dependency: "prettier",
    config: /^(\.prettierrc(\.(json5?|ya?ml|toml|[cm]?[jt]s))?|prettier\.config\.[cm]?[jt]s)$/,
    script: /(?:^|[\s;&|/])prettier\s([^;&|]*)/,
  },
  {
    name: "oxfmt",
    dependency: "oxfmt",
    config: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.[cm]?[jt]s)$/,
    script: /(?:^|[\s;&|/])oxfmt(?![^\s;&|])([^;&|]*)/,
  },
  {
    name: "dprint",
    dependency: "dprint",
    config: /^\.?dprint\.jsonc?$/,
    script: /(?:^|[\s;&|/])dprint\s+(?:fmt|check)\b([^;&|]*)/,
  },
  {
    name: "Biome",
    dependency: "@biomejs/biome",
    config: /^\.?biome\.jsonc?$/,
    script: /(?:^|[\s;&|/])biome\s+(?:format|check|ci)\b([^;&|]*)/,
  },
]

interface Mention {
  readonly signs: Signs
  readonly dir: string
  readonly config: string | undefined
  /** The arguments in a script that runs it. */
  readonly script: string | undefined
}

export class Candidates {
  /** Nothing above it is the project's own. */
  readonly top: string
  readonly #mentions = new Map<string, Array<Mention>>()
  readonly #found = new Map<string, Array<Formatter>>()

  constructor(root: string) {
    this.top = [...ancestors(root)].find((dir) => fs.existsSync(path.join(dir, ".git"))) ?? root
  }

  /** The configured ones first, and of those the nearest. */
  around(dir: string): Array<Formatter> {
    const known = this.#found.get(dir)
    if (known) return known
    const mentions = [...ancestors(dir)]
      .filter(({ length }) => length >= this.top.length)
      .flatMap((parent) => this.#mentionsIn(parent))
    const likeliest = [...mentions.filter(({ config, script }) => config ?? script !== undefined), ...mentions]
    const found = [...new Set(likeliest.map(({ signs }) => signs))].map((signs) =>
      formatterOf(mentions.filter((mention) => mention.signs === signs) as [Mention], dir),
    )
    this.#found.set(dir, found)
    return found
  }

  #mentionsIn(dir: string): Array<Mention> {
    const known = this.#mentions.get(dir)
    if (known) return known
    const names = fs.existsSync(dir) ? fs.readdirSync(dir) : []
    const owner = readPackage(`${dir}/package.json`, readText)
    const scripts = Object.values(owner.manifest.scripts ?? {}).map(String)
    const mentions = SIGNS.flatMap((signs) => {
      const isInManifest = signs.name === "Prettier" && owner.manifest.prettier !== undefined
      const config = isInManifest ? "package.json" : names.find((name) => signs.config.test(name))
      const script = scripts.map((line) => signs.script.exec(line)?.[1]).find((found) => found !== undefined)
      const isMentioned = config || script !== undefined || declaredRange(owner, signs.dependency) !== undefined
      return isMentioned ? [{ signs, dir, config, script }] : []
    }).sort((a, b) => Number(a.script === undefined) - Number(b.script === undefined))
    this.#mentions.set(dir, mentions)
    return mentions
  }
}

/** `mentions` are those of one formatter, the nearest first. */
function formatterOf(mentions: readonly [Mention, ...Array<Mention>], from: string): Formatter {
  const scripted = mentions.find(({ script }) => script !== undefined)
  const config = pathsAfter(/^(-c|--config|--config-path)$/, scripted)[0]
  const configured = mentions.find((mention) => mention.config ?? (config && mention === scripted)) ?? scripted
  const { signs, dir, config: name = "package.json" } = configured ?? mentions[0]
  return {
    name: signs.name,
    source: `${dir}/${name}`,
    isConfigured: configured !== undefined,
    program: programOf(signs.name, signs.dependency, from),
    config: configured === scripted ? config : undefined,
    ignoreFiles: pathsAfter(/^--ignore-path$/, scripted),
  }
}

function pathsAfter(option: RegExp, mention: Mention | undefined): Array<string> {
  if (!mention?.script) return []
  const words = mention.script.match(/"[^"]*"|'[^']*'|[^\s=]+/g) ?? []
  return words
    .filter((_, index) => option.test(words[index - 1] ?? ""))
    .map((word) => path.resolve(mention.dir, word.replace(/^["']|["']$/g, "")))
    .filter((file) => fs.existsSync(file))
}
