// Where a `$ref` may lead, and how its fragment is read.
import { InputError } from "@zod-to-effect/project/text"
import { own } from "../json.ts"
import { readData } from "./parse.ts"

/** The data of the file that a `$ref` in `from` names by `address`. `name` is what errors call the document. */
export async function readReferenced(
  address: string,
  from: URL,
  name: string,
  followsRemote: boolean,
): Promise<unknown> {
  const target = URL.canParse(address, from.href) ? new URL(address, from) : undefined
  const isLocal = target?.protocol === "file:" && from.protocol === "file:" && target.host === ""
  if (!target || (!isLocal && !/^https?:$/.test(target.protocol)))
    throw new InputError(`${name}: the $ref "${address}" cannot be followed`)
  if (!isLocal && !followsRemote)
    throw new InputError(`${name}: the $ref "${address}" is remote. Pass --follow-remote to fetch it`)
  return readData(target).catch((error: Error) => {
    throw new InputError(`${name}: the $ref "${address}" leads nowhere: ${error.message}`)
  })
}

export function pointTo(data: unknown, fragment: string): unknown {
  if (fragment !== "" && !fragment.startsWith("/")) return undefined
  return fragment
    .split("/")
    .slice(1)
    .reduce((part, token) => own(part, unescape(token).replaceAll("~1", "/").replaceAll("~0", "~")), data)
}

function unescape(token: string): string {
  try {
    return token.includes("%") ? decodeURIComponent(token) : token
  } catch {
    return token
  }
}
