// The page's end of a worker.

import type { Services } from "./protocol";

/** From bundle.ts. */
declare const WORKER_CODE: string;

const address = URL.createObjectURL(new Blob([WORKER_CODE], { type: "text/javascript" }));

export class WorkerLink {
  private readonly worker = new Worker(address);
  private readonly waiting: ((answer: unknown) => void)[] = [];
  private isClosed = false;

  constructor() {
    this.worker.onmessage = ({ data }) => this.waiting.shift()?.(data);
    this.worker.onerror = () => this.close();
  }

  /** `undefined` if the worker ran out of memory or stack, or was closed. */
  ask<Name extends keyof Services>(name: Name, question: Services[Name][0]) {
    return new Promise<Services[Name][1] | undefined>((resolve) => {
      if (this.isClosed) return resolve(undefined);
      this.waiting.push(resolve as (answer: unknown) => void);
      this.worker.postMessage({ name, question });
    });
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
  }
}
