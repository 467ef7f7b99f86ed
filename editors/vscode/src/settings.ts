// Where softy2c is, and how the user wants it run.

import { commands, env, l10n, window, workspace } from "vscode";
import which from "which";

const setting = (name: string) => workspace.getConfiguration("softy2c").get<string>(name);

export const wantsPlainC = () => setting("kindOfC") !== "exact";

export const localeFlag = () => `--locale=${env.language.startsWith("pt") ? "pt" : "en"}`;

/** Its full path. If it is missing, tells the user how to get it. */
export async function findBinary(): Promise<string | undefined> {
  const name = setting("path") || "softy2c";
  const found = await which(name, { nothrow: true });
  if (found) return found;
  const message = l10n.t(
    "The program “{0}” was not found. Install the softy2c wheel (py -m pip install FILE.whl), or unpack its archive and put the program's full path in the settings.",
    name,
  );
  void window.showErrorMessage(message, l10n.t("Open Settings")).then((chosen) => {
    if (chosen) void commands.executeCommand("workbench.action.openSettings", "softy2c.path");
  });
  return undefined;
}
