// Keeps the C in step with the source, and lights a line in both.

import { CPane } from "./c-pane";
import { byId, notify } from "./dom";
import { type CKind, references, view } from "./library";
import { type Light, light, lightNames, reveal } from "./lit-lines";
import type { Drawn } from "./picture";
import type { SourcePane } from "./source-pane";
import { remember, setting } from "./storage";
import { say } from "./words";

const KINDS: CKind[] = ["plain", "exact"];

export class Pairing {
  private readonly c = new CPane((line) => this.point(line, "c"));
  private readonly lit = new Map<Light, number | undefined>();
  kind: CKind = setting("kind") === "exact" ? "exact" : "plain";

  /** The lines of C that the open statement quotes. */
  private quoted: string[] = [];

  constructor(
    private readonly editor: SourcePane,
    kindChanged: () => void,
  ) {
    for (const kind of KINDS) {
      byId(kind).onclick = () => {
        this.kind = kind;
        remember("kind", kind);
        this.translate();
        this.c.revealLine(this.c.lightQuoted(this.quoted));
        this.revealInC();
        kindChanged();
      };
    }
  }

  /** For another program, whose errors must not leave the last one's C behind. */
  restart(quoted: string[]): void {
    this.quoted = quoted;
    this.lit.clear();
    this.c.clear();
    this.translate();
    this.c.skipHead();
    this.c.revealLine(this.c.lightQuoted(quoted));
  }

  translate(): void {
    for (const kind of KINDS) byId(kind).setAttribute("aria-pressed", String(kind === this.kind));
    const c = this.editor.hasErrors ? undefined : view(this.editor.source, this.kind);
    if (!c && !this.editor.hasErrors) notify(say("tooMuch"));
    this.c.show(c);
    this.c.lightQuoted(this.quoted);
    for (const kind of ["pointed", "current", "fault"] as const)
      this.c.light(kind, this.lit.get(kind));
    this.c.explain(this.lit.get("pointed"));
    this.revealInC();
  }

  point(line: number | undefined, from: "source" | "c"): void {
    if (!this.light("pointed", line)) return;
    this.c.explain(line);
    if (from === "source") this.c.reveal(line);
    else reveal(this.editor.view, line);
  }

  pointAtVariable(drawn: Drawn | undefined): void {
    const { view: editor, source } = this.editor;
    const places = drawn ? references(source, drawn.offset) : [];
    lightNames(editor, places);
    if (places[0]) reveal(editor, editor.state.doc.lineAt(places[0][0]).number);
    this.c.lightName(drawn);
  }

  follow(kind: "current" | "fault", line: number | undefined): void {
    if (!this.light(kind, line) || line === undefined) return;
    this.light("pointed", undefined);
    this.c.explain(line);
    this.c.reveal(line);
    reveal(this.editor.view, line);
  }

  revealInC(): void {
    this.c.reveal(this.lit.get("fault") ?? this.lit.get("current") ?? this.lit.get("pointed"));
  }

  /** Whether that is a change. */
  private light(kind: Light, line: number | undefined): boolean {
    if (this.lit.get(kind) === line) return false;
    this.lit.set(kind, line);
    light(this.editor.view, kind, line === undefined ? [] : [line]);
    this.c.light(kind, line);
    return true;
  }
}
