// The open calls and their variables in the program's own terms, innermost first.

import { make } from "./dom";
import type { Call, Step, Variable } from "./protocol";
import { say } from "./words";

const TIE_COLOURS = 4;

/** A colour for each variable or element that some parameter is another name for. */
function tiesOf(step: Step): Map<string, string> {
  const shared = step.calls.flatMap((call) => call.variables.flatMap((each) => each.shares ?? []));
  const owners = new Set(shared.map((owner) => `${owner.function} ${owner.name}`));
  return new Map([...owners].map((owner, at) => [owner, `tie-${at % TIE_COLOURS}`]));
}

/** The elements that changed most recently, in this array as it is now. */
function lastChange(past: Step[], level: number, { name }: Variable): (string | undefined)[] {
  const depthOf = (step: Step) => (level ? step.depth - step.calls.length : 0);
  for (let at = past.length - 1; at >= 0; at--) {
    const step = past[at] as Step;
    // In a deep recursion, the same level may hold another call.
    if (depthOf(step) !== depthOf(past.at(-1) as Step)) break;
    const then = step.calls[level]?.variables.findLast((each) => each.name === name);
    if (!then) break;
    const { changed, values, indices } = then;
    if (changed.length)
      return changed.length < values.length ? changed.map((at) => indices[at]) : [];
  }
  return [];
}

function variableView(
  variable: Variable,
  call: Call,
  ties: Map<string, string>,
  last: (string | undefined)[],
) {
  const { name, values, length, indices, changed, shares } = variable;
  const tie = ties.get(shares ? `${shares.function} ${shares.name}` : `${call.function} ${name}`);
  const [ownerFunction, ownerName] = shares
    ? [shares.function, shares.name]
    : [call.function, name];
  const cells = values.map((value, at) => {
    const index = indices[at];
    const colour = index ? ties.get(`${ownerFunction} ${ownerName}${index}`) : tie;
    const cell = make("span", colour ? `cell tied ${colour}` : "cell", value);
    cell.classList.toggle("changed", changed.includes(at));
    cell.classList.toggle("last", last.includes(index));
    return index ? make("span", "", cell, make("small", "", index)) : cell;
  });
  if (length !== null && length > values.length)
    cells.push(make("span", "hint", say("moreElements", length)));
  const element = make(
    "div",
    `variable ${tie ?? ""}`,
    make("b", tie ? "tie-name" : "", name),
    make("span", "cells", ...cells),
  );
  if (shares)
    element.append(
      make("span", "tie", say("sameAs", shares.name, shares.function || say("globals"))),
    );
  return element;
}

export function variablesOf(past: Step[]): HTMLElement[] {
  const step = past.at(-1);
  if (!step) return [make("p", "hint", say("notStepping"))];
  const ties = tiesOf(step);
  const calls = step.calls.flatMap((call, level) => {
    if (!call.function && !call.variables.length) return [];
    const line = call.function ? [make("small", "", say("onLine", call.line))] : [];
    return make(
      "div",
      level === step.calls.length - 1 ? "call innermost" : "call",
      make("h3", "", call.function || say("globals"), ...line),
      ...call.variables.map((each) =>
        variableView(each, call, ties, each.length ? lastChange(past, level, each) : []),
      ),
    );
  });
  const more =
    step.depth >= step.calls.length ? [make("p", "hint", say("outerCalls", step.depth))] : [];
  return [...calls.reverse(), ...more];
}
