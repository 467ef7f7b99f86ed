// Starts the language server, and registers the commands.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { CView, SCHEME } from "./c-view";
import { LANGUAGE_NAMES, LANGUAGES } from "./languages";
import { findBinary, wantsPlainC } from "./settings";
import { runInTerminal } from "./terminal";

const { commands, l10n, window, workspace } = vscode;

let client: LanguageClient | undefined;

async function restartServer(): Promise<void> {
  await deactivate();
  const command = await findBinary();
  if (!command) return;
  const options = {
    documentSelector: Object.keys(LANGUAGES).map((language) => ({ language })),
    initializationOptions: { plain: wantsPlainC(), byLanguageId: true },
  };
  client = new LanguageClient("softy2c", { command, args: ["--lsp"] }, options);
  await client.start();
}

/** A button above an editor gives that editor's file; the command palette gives none. */
function command(name: string, act: (program: vscode.TextDocument) => Promise<void>) {
  return commands.registerCommand(`softy2c.${name}`, async (file?: vscode.Uri) => {
    const shown = [window.activeTextEditor, ...window.visibleTextEditors];
    const program = file
      ? await workspace.openTextDocument(file)
      : shown.find((editor) => editor && editor.document.languageId in LANGUAGES)?.document;
    if (program) return act(program);
    void window.showErrorMessage(
      l10n.t("First open a program in one of these languages: {0}.", LANGUAGE_NAMES),
    );
  });
}

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const view = new CView();
  subscriptions.push(
    command("run", (program) => runInTerminal(program, "--run")),
    command("trace", (program) => runInTerminal(program, "--trace")),
    command("showC", (program) => view.show(program)),
    workspace.registerTextDocumentContentProvider(SCHEME, view),
    workspace.onDidChangeTextDocument(({ document }) => view.refresh(document)),
    workspace.onDidChangeConfiguration(async (change) => {
      if (!change.affectsConfiguration("softy2c")) return;
      for (const document of workspace.textDocuments) view.refresh(document);
      await restartServer();
    }),
  );
  await restartServer();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
  client = undefined;
}
