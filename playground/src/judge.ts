// Runs the program in the editor on cases, in a worker of its own.

import { notify } from "./dom";
import type { Case } from "./library";
import type { Trial } from "./protocol";
import type { SourcePane } from "./source-pane";
import { locale, say } from "./words";
import { WorkerLink } from "./worker-link";

export class Judge {
  private worker: WorkerLink | undefined;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly editor: SourcePane,
  ) {}

  cancel(): void {
    this.worker?.close();
    this.worker = undefined;
  }

  /** `undefined` if it was cancelled, or could not be done, which it then has said. */
  async run(cases: Case[], starting: (number: number) => void): Promise<Trial[] | undefined> {
    this.cancel();
    if (this.editor.hasErrors) return void notify(say("correctFirst"));
    notify();
    const [worker, trials] = [new WorkerLink(), [] as Trial[]];
    const program = { ...this.editor.source, module: this.module, locale: locale() };
    this.worker = worker;
    for (const each of cases) {
      starting(trials.length + 1);
      const trial = await worker.ask("judge", { program, case: each });
      if (this.worker !== worker) return undefined;
      if (!trial) return void notify(say("tooMuch"));
      trials.push(trial);
    }
    this.cancel();
    return trials;
  }
}
