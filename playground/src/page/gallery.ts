import type { Example } from "../protocol";
import { byId, element, onClick } from "./dom";
import { exampleHash } from "./link";

/** Lists the examples by folder, each as a link with its opening comment. */
export function setUpGallery(examples: Example[]): void {
  const dialog = byId("gallery", HTMLDialogElement);
  const folders = new Map<string, HTMLElement>();
  for (const { path, text } of examples) {
    const cut = path.lastIndexOf("/");
    const folder = cut < 0 ? "start here" : path.slice(0, cut);
    const name = path.slice(cut + 1).replace(/\.\w+$/, "");
    const link = element("a", "example", element("strong", "", name), element("span", "", description(text)));
    link.href = exampleHash(path);
    link.addEventListener("click", () => dialog.close());
    const cards = folders.get(folder) ?? element("div", "cards");
    cards.append(link);
    folders.set(folder, cards);
  }
  for (const [folder, cards] of folders) {
    byId("examples", HTMLElement).append(element("h3", "", folder), cards);
  }
  onClick("open-gallery", () => dialog.showModal());
}

/** The first sentence of the opening comment. */
function description(text: string): string {
  const comment = (/^(%.*\S.*\n)+/.exec(text)?.[0] ?? "").replace(/^%/gm, "").replace(/\s+/g, " ").trim();
  return /^.*?[\p{Ll}"\d)](?=[.:](\s|$))/u.exec(comment)?.[0] ?? comment;
}
