// The formats of links. docs/playground.md describes them, and they must open in every later release.

import { deflate, fromBase64, inflate, toBase64 } from "./packing";
import { asProgram, MOST_BYTES, type Program } from "./program";

const MOST_CHARACTERS = 100_000;

/** A message often puts a full stop or a bracket after a link. */
export const FRAGMENT = /#(v|set)(\d+)=([\w-]*)/;

export type BadLink = "damaged" | "oversized" | "newer";

/** `undefined` if the link would be too large to open. */
async function fragment(tag: string, text: string): Promise<string | undefined> {
  const packed = toBase64(await deflate(text));
  const whole = `#${tag}=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return whole.length <= MOST_CHARACTERS && new Blob([text]).size <= MOST_BYTES ? whole : undefined;
}

export const programFragment = ({ language, text, input }: Program) =>
  fragment("v1", JSON.stringify({ language, text, input }));

export const setFragment = (markdown: string) => fragment("set1", markdown);

export async function contentsOf(link: string): Promise<Program | { set: string } | BadLink> {
  const [, kind, version, packed = ""] = FRAGMENT.exec(link) ?? [];
  if (Number(version) > 1) return "newer";
  if (link.length > MOST_CHARACTERS) return "oversized";
  try {
    const bytes = await inflate(
      fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/")),
      MOST_BYTES,
    );
    if (!bytes) return "oversized";
    const text = new TextDecoder().decode(bytes);
    return kind === "set" ? { set: text } : (asProgram(JSON.parse(text)) ?? "damaged");
  } catch {
    return "damaged";
  }
}
