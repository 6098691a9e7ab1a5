import { byId } from "./dom";
import { OWN_RULES } from "./drafts";

/** The system that the nearest `system` line at or before a line names, or else the file's first. */
export function systemAt(name: string, text: string, line: number): string | undefined {
  const named = text.split("\n").map((each) => /^system\s+(?:"([^"]+)"|([\w-]+))/i.exec(each));
  const [, path, bundled] = named.slice(0, line).findLast(Boolean) ?? named.find(Boolean) ?? [];
  return path === undefined ? bundled : name.slice(0, name.lastIndexOf("/") + 1) + path;
}

/** A menu of systems, whose first entry follows the editor's cursor. */
export class SystemMenu {
  private readonly menu: HTMLSelectElement;
  private readonly following = new Option("", "");
  private atCursor = "";

  constructor(id: string, changed: () => void) {
    this.menu = byId(id, HTMLSelectElement);
    this.menu.append(this.following);
    this.menu.addEventListener("change", changed);
  }

  get value(): string {
    return this.menu.value || this.atCursor;
  }

  offer(systems: string[]): void {
    this.menu.append(...[...systems, OWN_RULES].map((name) => new Option(name)));
  }

  follow(system: string): void {
    this.atCursor = system;
    this.following.text = `${system} (at the cursor)`;
  }
}
