// Runs a program in the terminal. No shell is involved, so a file's name is only ever an argument.

import { basename } from "node:path";
import * as vscode from "vscode";
import { placeOf } from "./launch";
import { findBinary, localeFlag } from "./settings";

const { l10n, tasks, window, workspace } = vscode;

/** VS Code expands what follows this in a task's arguments, and has no way to escape it. */
const VARIABLE = "${";

const SOURCE = "softy2c";

/** Otherwise VS Code asks what to do with the earlier run, in a box that takes the typing. */
async function endEarlierRuns(): Promise<void> {
  const ended = (run: vscode.TaskExecution) =>
    new Promise<void>((done) => {
      const listener = tasks.onDidEndTask(({ execution }) => {
        if (execution.task.source !== SOURCE) return;
        listener.dispose();
        done();
      });
      run.terminate();
    });
  await Promise.all(tasks.taskExecutions.filter(({ task }) => task.source === SOURCE).map(ended));
}

export async function runInTerminal(document: vscode.TextDocument, flag: "--run" | "--trace") {
  if (document.isUntitled || (document.isDirty && !(await document.save()))) {
    return void window.showErrorMessage(l10n.t("Save the program in a file first."));
  }
  const path = document.uri.fsPath;
  if (path.includes(VARIABLE)) {
    return void window.showErrorMessage(
      l10n.t("VS Code cannot run a file with “{0}” in its path. Rename it.", VARIABLE),
    );
  }
  const binary = await findBinary();
  if (!binary) return;
  const { cwd, file } = placeOf(path, workspace.workspaceFolders?.length ? "folder" : "empty");
  const words = [flag, localeFlag(), `--lang=${document.languageId}`, "--", file];
  const execution = new vscode.ProcessExecution(binary, words, { cwd });
  const scope = vscode.TaskScope.Workspace;
  const task = new vscode.Task({ type: "process" }, scope, basename(path), SOURCE, execution);
  task.presentationOptions = { clear: true, echo: false, focus: true, showReuseMessage: false };
  await endEarlierRuns();
  await tasks.executeTask(task);
}
