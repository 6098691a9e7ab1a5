const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

exports.activate = (context) => {
  const command = workspace.getConfiguration("vdash").get("command");
  const client = new LanguageClient(
    "vdash",
    { command, args: ["lsp"] },
    {
      documentSelector: [{ language: "vdash" }],
      synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.rules") },
    },
  );
  context.subscriptions.push(client);
  return client.start();
};
