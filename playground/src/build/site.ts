// Writes the whole playground as one file.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import type { Embedded } from "../protocol";
import { examples } from "./examples";
import { FONT_PACKAGES, fontFaces } from "./fonts";
import { licences } from "./licences";

async function bundle(entry: string): Promise<{ text: string; packages: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    alias: { "vdash-java": "./target/teavm/vdash.js" },
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    logLevel: "error",
  });
  return {
    text: outputFiles.map((file) => file.text).join(""),
    packages: Object.keys(metafile.inputs).flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
  };
}

const [page, worker, style] = await Promise.all([
  bundle("src/page/main.ts"),
  bundle("src/worker/worker.ts"),
  bundle("src/page/styles/all.css"),
]);
const embedded: Embedded = { worker: worker.text, ...examples() };
const parts: Record<string, string> = {
  // One script may run, and nothing may be fetched. CodeMirror writes styles as it goes.
  policy: [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(page.text).digest("base64")}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "font-src data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; "),
  style: (await fontFaces()) + style.text,
  embedded: JSON.stringify(embedded).replace(/<(?=[/!])/g, "\\u003c"),
  script: page.text,
  licences: licences([...page.packages, ...FONT_PACKAGES]),
};
const html = readFileSync("src/page/index.html", "utf8").replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
  const part = parts[name];
  if (part === undefined) throw new Error(`index.html asks for an unknown part, ${name}`);
  return part;
});
mkdirSync("target/site", { recursive: true });
writeFileSync("target/site/index.html", html);
console.log(`Wrote target/site/index.html, ${Math.round(Buffer.byteLength(html) / 1000)} kB`);
