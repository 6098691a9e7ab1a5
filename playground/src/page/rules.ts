import type { Role } from "../protocol";
import { isSetback, type Checker } from "./checker";
import { byId, element } from "./dom";
import { formula } from "./formula";
import { setbackView } from "./problems";
import { SystemMenu } from "./systems";

/** The page of a system's syntax and rules. */
export class RulesPane {
  readonly menu = new SystemMenu("rules-system", () => void this.refresh());
  private readonly output = byId("rules-text", HTMLElement);

  constructor(private readonly checker: Checker) {}

  async refresh(): Promise<void> {
    const answer = await this.checker.ask("rules", "rules", this.menu.value);
    if (answer) this.output.replaceChildren(...(isSetback(answer) ? setbackView(answer) : sections(answer.text)));
  }
}

/** The text has a title, and then headings in the first column with indented blocks under them. */
function sections(page: string): HTMLElement[] {
  const [title = "", ...parts] = page.trimEnd().split(/\n+(?=\S)/);
  // The typing rules are what a derivation cites, so they come first.
  const isTyping = (part: string) => Number(part.includes("─"));
  parts.sort((one, other) => isTyping(other) - isTyping(one));
  return [
    element("h2", "", title),
    ...parts.flatMap((part) => {
      const [heading = "", ...lines] = part.split("\n");
      const blocks = lines.map((line) => line.slice(2)).join("\n").replace(/^\n/, "").split("\n\n");
      return [element("h3", "", heading), element("div", "blocks", ...blocks.map(block))];
    }),
  ];
}

function block(text: string): HTMLElement {
  const rule = /^(?:(.*)\n)?─+ (.*)\n(.*)$/.exec(text);
  if (!rule) return element("pre", "", text);
  const [, premises = "", label = "", conclusion = ""] = rule;
  const [name = "", ...conditions] = label.split("   ");
  const fraction = element("div", "fraction", element("div", "", maths(premises)), element("div", "", maths(conclusion)));
  return element("div", "schema math", fraction, element("span", "rule-name", name, ...conditions.map(maths)));
}

/** The page of rules is text, so its symbols are told apart by their look: a lone letter is a metavariable. */
function maths(text: string): HTMLElement {
  const parts = text.match(/-\[|\]->|⊥⊥|[a-zA-Z][a-zA-Z\u0302]*[\d']*⁻?|./gu) ?? [];
  const role = (part: string): Role =>
    part.endsWith("⁻") ? "operator" : /^[a-zA-Z][\d']*$|\u0302/.test(part) ? "variable" : "punctuation";
  return formula(parts.map((part) => [role(part), part, false]));
}
