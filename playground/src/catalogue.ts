// The menu of all that can be opened: sets, the visitor's programs, and the examples.

import { make } from "./dom";
import { examples } from "./examples";
import { fileOf, LANGUAGES } from "./program";
import { listedSets, slotOf } from "./sets";
import { allWork } from "./storage";
import { say } from "./words";

function group(label: string, entries: [title: string, key: string][]): HTMLElement[] {
  const element = make("optgroup", "", ...entries.map(([title, key]) => new Option(title, key)));
  element.label = label;
  return entries.length ? [element] : [];
}

export function catalogue(): HTMLElement[] {
  const [all, own] = [examples(), allWork().filter((work) => !slotOf(work.id))];
  return [
    ...group(
      say("sets"),
      listedSets().map(([name, id]) => [name, `set:${id}`]),
    ),
    ...group(
      say("mine"),
      own.map((work) => [fileOf(work.name, work.language), `work:${work.id}`]),
    ),
    ...LANGUAGES.flatMap(({ id, name }) =>
      group(
        say("examplesIn", name),
        all
          .filter((each) => each.language === id)
          .map((each) => [each.title, `example:${each.file}`]),
      ),
    ),
  ];
}
