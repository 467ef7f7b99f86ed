// Runs a program in the terminal. No shell is involved, so a file's name is only ever an argument.

import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import { findBinary, localeFlag } from "./settings";

const { l10n, tasks, window } = vscode;

/** VS Code expands what follows this in a task's arguments, and has no way to escape it. */
const VARIABLE = "${";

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
  const words = [flag, localeFlag(), `--lang=${document.languageId}`, "--", basename(path)];
  const execution = new vscode.ProcessExecution(binary, words, { cwd: dirname(path) });
  const scope = vscode.TaskScope.Workspace;
  const task = new vscode.Task({ type: "process" }, scope, basename(path), "softy2c", execution);
  task.presentationOptions = { clear: true, echo: false, focus: true, showReuseMessage: false };
  await tasks.executeTask(task);
}
