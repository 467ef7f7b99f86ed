// Answers the page's questions, one at a time.

import load, { Document } from "../generated/softy2c_wasm";
import { Recording } from "./player";
import type { Services } from "./protocol";
import { spreadsheet } from "./spreadsheet";
import { Timeline } from "./timeline";

let timeline: Timeline | undefined;

function started(): Timeline {
  if (!timeline) throw new Error("there is no program to run");
  return timeline;
}

const services: {
  [Name in keyof Services]: (ask: Services[Name][0]) => Promise<Services[Name][1]>;
} = {
  async advance(request) {
    if (request.start) {
      await load({ module_or_path: request.start.module });
      timeline = new Timeline(new Recording(request.start));
    }
    return started().advance(request);
  },

  spreadsheet: async (words) => spreadsheet(started().recording, words),

  async judge({ program, case: { input, expected, isWhole } }) {
    await load({ module_or_path: program.module });
    const document = new Document(program.file, program.text, program.locale);
    const trial = document.judge(input, expected, isWhole);
    document.free();
    return JSON.parse(trial ?? "");
  },
};

let queue = Promise.resolve();

addEventListener("message", ({ data }: MessageEvent<{ name: keyof Services; question: never }>) => {
  queue = queue.then(async () => {
    postMessage(await services[data.name](data.question).catch(() => undefined));
  });
});
