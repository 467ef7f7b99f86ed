// The link format. docs/playground.md describes it, and it must open in every later release.

import { deflate, fromBase64, inflate, toBase64 } from "./packing";
import { asProgram, MOST_BYTES, type Program } from "./program";

const MOST_CHARACTERS = 100_000;

export type BadLink = "damaged" | "oversized" | "newer";

/** `undefined` if the link would be too large to open. */
export async function fragmentOf({ language, text, input }: Program): Promise<string | undefined> {
  const json = JSON.stringify({ language, text, input });
  const packed = toBase64(await deflate(json));
  const fragment = `#v1=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  const fits = fragment.length <= MOST_CHARACTERS && new Blob([json]).size <= MOST_BYTES;
  return fits ? fragment : undefined;
}

export async function programOf(fragment: string): Promise<Program | BadLink> {
  // A message often puts a full stop or a bracket after a link.
  const [, version, packed = ""] = /^#v(\d+)=([\w-]*)/.exec(fragment) ?? [];
  if (Number(version) > 1) return "newer";
  if (fragment.length > MOST_CHARACTERS) return "oversized";
  try {
    const bytes = fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const json = await inflate(bytes, MOST_BYTES);
    if (!json) return "oversized";
    return asProgram(JSON.parse(new TextDecoder().decode(json))) ?? "damaged";
  } catch {
    return "damaged";
  }
}
