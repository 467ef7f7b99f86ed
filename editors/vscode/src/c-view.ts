// A read-only document with a program's C, which follows each change.

import { execFile } from "node:child_process";
import * as vscode from "vscode";
import { findBinary, localeFlag, wantsPlainC } from "./settings";

const { l10n, window, workspace } = vscode;

export const SCHEME = "softy2c";

const viewOf = ({ uri }: vscode.TextDocument) =>
  vscode.Uri.from({ scheme: SCHEME, path: `${uri.path}.c`, query: uri.toString() });

/** `undefined` if the program has errors. */
function translate(binary: string, source: vscode.TextDocument): Promise<string | undefined> {
  const words = [localeFlag(), `--lang=${source.languageId}`, "-"];
  if (wantsPlainC()) words.unshift("--plain");
  return new Promise((resolve) => {
    const child = execFile(binary, words, { maxBuffer: 1 << 28 }, (failure, c) =>
      resolve(failure ? undefined : c),
    );
    // If it ends without reading, its status says so.
    child.stdin?.on("error", () => {}).end(source.getText());
  });
}

export class CView implements vscode.TextDocumentContentProvider {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly lastGood = new Map<string, string>();

  async show(source: vscode.TextDocument): Promise<void> {
    if (!(await findBinary())) return;
    const options = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false };
    await window.showTextDocument(viewOf(source), options);
  }

  refresh(source: vscode.TextDocument): void {
    if (source.uri.scheme !== SCHEME) this.changed.fire(viewOf(source));
  }

  async provideTextDocumentContent({ query }: vscode.Uri): Promise<string> {
    const source = await workspace.openTextDocument(vscode.Uri.parse(query));
    const binary = await findBinary();
    const c = binary && (await translate(binary, source));
    if (c) this.lastGood.set(query, c);
    const last = this.lastGood.get(query);
    const notice = last
      ? l10n.t("The program has errors, so this is the C of its last correct version.")
      : l10n.t("The C appears here once the program has no errors.");
    return c || `/* ${notice} */\n${last ?? ""}`;
  }
}
