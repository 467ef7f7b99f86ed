// The dialog that shows a link.

import { make, notify, showDialog } from "./dom";
import { say } from "./words";

const WORDS = {
  program: { title: "shareTitle", hint: "shareHint", refusal: "tooLongToShare" },
  set: { title: "shareSetTitle", hint: "shareSetHint", refusal: "setTooLongToShare" },
} as const;

/** There is no fragment for what is too long. */
export function showLink(fragment: string | undefined, of: keyof typeof WORDS): void {
  const words = WORDS[of];
  if (!fragment) return void notify(say(words.refusal));
  const [field, hint] = [make("input", ""), make("p", "", say(words.hint))];
  field.value = location.href.split("#")[0] + fragment;
  field.readOnly = true;
  field.setAttribute("aria-label", say(words.title));
  const caution =
    location.protocol === "file:" ? [make("p", "", make("b", "", say("localLink")))] : [];
  showDialog(say(words.title), field, hint, ...caution);
  field.select();
  // Where the clipboard is refused, the link is still selected.
  navigator.clipboard?.writeText(field.value).then(
    () => hint.append(` ${say("copied")}`),
    () => {},
  );
}
