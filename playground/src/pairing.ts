// Keeps the C in step with the source, and lights a line in both.

import { CPane } from "./c-pane";
import { byId, notify } from "./dom";
import { type CKind, view } from "./library";
import { type Light, light, reveal } from "./lit-lines";
import type { SourcePane } from "./source-pane";
import { remember, setting } from "./storage";
import { say } from "./words";

const KINDS: CKind[] = ["plain", "exact"];

export class Pairing {
  private readonly c = new CPane((line) => this.point(line, "c"));
  private readonly lit = new Map<Light, number | undefined>();
  kind: CKind = setting("kind") === "exact" ? "exact" : "plain";

  constructor(private readonly editor: SourcePane) {
    for (const kind of KINDS) {
      byId(kind).onclick = () => {
        this.kind = kind;
        remember("kind", kind);
        this.translate();
      };
    }
  }

  /** For another program, whose errors must not leave the last one's C behind. */
  restart(): void {
    this.lit.clear();
    this.c.clear();
    this.translate();
    this.c.skipHead();
  }

  translate(): void {
    for (const kind of KINDS) byId(kind).setAttribute("aria-pressed", String(kind === this.kind));
    const c = this.editor.hasErrors ? undefined : view(this.editor.source, this.kind);
    if (!c && !this.editor.hasErrors) notify(say("tooMuch"));
    this.c.show(c);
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
