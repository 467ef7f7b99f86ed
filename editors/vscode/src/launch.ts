// What to start, and where. It needs nothing of VS Code, so it can be tested without it.

import { homedir } from "node:os";
import { basename, dirname } from "node:path";

export type Workspace = "folder" | "empty";

/** A window with no folder refuses to start a process anywhere but in the home folder. */
export function placeOf(path: string, workspace: Workspace): { cwd: string; file: string } {
  return workspace === "folder"
    ? { cwd: dirname(path), file: basename(path) }
    : { cwd: homedir(), file: path };
}
