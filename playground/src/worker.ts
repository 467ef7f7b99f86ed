// Runs the machine for a moment at each request.

import load, { Document, Run } from "../generated/softy2c_wasm";
import { type Goal, isAtGoal, type Reply, type Request, type State, type Step } from "./protocol";

const MOMENT_MS = 30;
const JUMPS_AT_A_TIME = 20_000;
const MOST_CHARACTERS = 200_000;

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
let running: Run | undefined;
let startedAt = 0;

function tellTime(run: Run): void {
  const now = new Date();
  const day = [now.getFullYear(), now.getMonth() + 1, now.getDate(), now.getDay() + 1];
  const time = [now.getHours(), now.getMinutes(), now.getSeconds(), now.getMilliseconds()];
  run.set_time(performance.now() - startedAt, Uint16Array.from([...day, ...time]));
}

function advance(run: Run, goal: Goal): Reply {
  const reply: Reply = { steps: [], output: "", state: { event: "paused" } };
  const deadline = performance.now() + MOMENT_MS;
  while (
    reply.state.event === "paused" &&
    performance.now() < deadline &&
    reply.output.length < MOST_CHARACTERS
  ) {
    const next: State | { event: "step"; step: Step } | { event: "time" } = JSON.parse(
      run.advance(JUMPS_AT_A_TIME),
    );
    if (next.event === "time") {
      tellTime(run);
    } else if (next.event === "step") {
      reply.steps.push(next.step);
      if (isAtGoal(next.step, goal)) break;
    } else {
      reply.state = next;
      reply.output += decoder.decode(run.output(), {
        stream: ["paused", "input", "wait"].includes(next.event),
      });
    }
  }
  return reply;
}

async function answer({ start, input, goal }: Request): Promise<Reply> {
  if (start) {
    await load({ module_or_path: start.module });
    const seed = Math.random() * 2 ** 32;
    running = Run.start(new Document(start.file, start.text, start.locale), start.mode, seed);
    startedAt = performance.now();
  }
  if (!running) throw new Error("there is no program to run");
  if (input === null) running.end();
  else if (input) running.give(input);
  return advance(running, goal);
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  const crashed: Reply = { steps: [], output: "", state: { event: "crashed" } };
  postMessage(await answer(data).catch(() => crashed));
});
