// What a program printed and was given. Only the end is kept, so memory stays bounded.

import { byId, make } from "./dom";
import { type Pane, showPane } from "./panes";
import type { Progress } from "./protocol";
import { say, type Word } from "./words";

const MOST_CHARACTERS = 100_000;
const MOST_LINES = 2000;
/** What a program prints to empty a terminal. */
const CLEAR = "\x1bc";

interface Piece {
  text: string;
  kind: "printed" | "typed" | "fault";
  /** How much had been printed before it. */
  start: number;
  /** For what was typed: which piece of input it is, from 1. */
  input: number;
}

function showHint(id: string, word: Word, values: string): void {
  const shown = values
    .trim()
    .slice(0, 300)
    .replace(/\s*\n\s*/g, " ⏎ ");
  byId(id).textContent = shown && say(word, shown);
  byId(id).hidden = !shown;
}

export class Console {
  private readonly output = byId("output");
  private readonly form = byId<HTMLFormElement>("ask");
  private readonly field = byId<HTMLInputElement>("answer");
  private pieces: Piece[] = [];
  private hasDropped = false;
  private printed = 0;
  /** Lines that were sent while nothing was being read, as a terminal keeps them. */
  private typedAhead: (string | null)[] = [];
  /** The pane that a question took the place of. */
  private displaced: Pane | undefined;
  private waiting: ((input: string | null) => void) | undefined;

  constructor() {
    // A form, since Android's keyboards send no usable key events.
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.answer(`${this.field.value}\n`);
    };
    byId("end-input").onclick = () => this.answer(null);
  }

  clear(): void {
    [this.pieces, this.hasDropped, this.printed] = [[], false, 0];
    this.output.replaceChildren(make("span", "hint", say("noOutput")));
    this.displaced = undefined;
    this.setStatus("");
    this.showPrepared("", "prepared");
  }

  /** Prepared input is never fed unseen. */
  showPrepared(input: string, origin: "prepared" | "fromCase"): void {
    showHint("prepared", origin, input);
  }

  write(text: string, kind: Piece["kind"], input = 0): void {
    if (text) this.pieces.push({ text, kind, start: this.printed, input });
    if (kind === "printed") this.printed += text.length;
  }

  /** As it was at a step, or else all of it. */
  show(then: Progress | undefined): void {
    this.trim();
    const spans = this.hasDropped ? [make("span", "hint", say("dropped"))] : [];
    for (const piece of this.pieces) {
      if (then && (piece.kind === "fault" || piece.input > then.inputs)) break;
      const shown = then ? Math.max(0, then.printed - piece.start) : Infinity;
      const screens =
        piece.kind === "printed" ? piece.text.slice(0, shown).split(CLEAR) : [piece.text];
      if (screens.length > 1) spans.length = 0;
      const [text, kind] = [screens.at(-1) ?? "", piece.kind];
      const previous = spans.at(-1);
      if (previous?.className === kind) previous.append(text);
      else spans.push(make("span", kind, text));
    }
    this.output.replaceChildren(...spans);
    this.output.normalize();
    this.output.scrollTop = this.output.scrollHeight;
  }

  setStatus(text: string): void {
    if (byId("status").textContent !== text) byId("status").textContent = text;
  }

  /** The field stays until the run ends, so a phone's keyboard does not close between values. */
  ask(then: (input: string | null) => void): void {
    this.waiting = then;
    if (this.typedAhead.length) return void this.deliver();
    this.form.hidden = false;
    this.setStatus(say("waiting"));
    this.displaced ??= document.body.dataset.pane as Pane;
    document.body.dataset.hasAsked = "";
    showPane("console");
    this.field.focus();
  }

  /** After a step that read, a phone goes back to what it was showing. */
  giveWay(): void {
    if (this.displaced && document.body.dataset.pane === "console") showPane(this.displaced);
    this.displaced = undefined;
  }

  stopAsking(): void {
    if (this.form.contains(document.activeElement)) this.output.focus();
    [this.waiting, this.typedAhead] = [undefined, []];
    this.form.hidden = true;
    this.field.value = "";
    this.deliver();
  }

  private answer(input: string | null): void {
    this.field.value = "";
    this.typedAhead.push(input);
    this.deliver();
  }

  private deliver(): void {
    const then = this.waiting;
    const input = then ? this.typedAhead.shift() : undefined;
    showHint("typed-ahead", "typedAhead", this.typedAhead.join(""));
    if (!then || input === undefined) return;
    this.waiting = undefined;
    then(input);
  }

  private trim(): void {
    let [characters, lines] = [0, 0];
    for (let at = this.pieces.length - 1; at >= 0; at--) {
      const piece = this.pieces[at] as Piece;
      for (let end = piece.text.length; end > 0; end--) {
        if (piece.text[end - 1] === "\n") lines++;
        if (++characters <= MOST_CHARACTERS && lines <= MOST_LINES) continue;
        this.pieces.splice(0, at + 1, {
          ...piece,
          text: piece.text.slice(end),
          start: piece.start + end,
        });
        this.hasDropped = true;
        return;
      }
    }
  }
}
