// Programs that show each part of the picture of memory, and the step at which to look.

import { inMain } from "./visitor";

const SWAP = `proc swap(int a, int b) {
    int held = a;
    a = b;
    b = held;
}
`;

export const SHOWN = {
  swap: [SWAP + inMain("int x = 3, y = 8;", "swap(x, y);", 'print("%d %d", x, y);'), 4],
  recursion: [
    `proc down(int n, int calls) {
    calls = calls + 1;
    if (n > 1) {
        down(n - 1, calls);
    }
}
${inMain("int calls;", "down(30, calls);", 'print("%d", calls);')}`,
    90,
  ],
  long: [SWAP + inMain("int v[1000];", "v[700] = 5;", "swap(v[700], v[703]);"), 5],
  string: [
    `proc greet(string text, string name) {
    text = text :: name;
}
${inMain('string line = "Oi, ";', 'greet(line, "Zé");', 'print("%s", line);')}`,
    3,
  ],
} as const;
