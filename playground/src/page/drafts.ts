// Which text the editors hold. A link or an example is saved apart from the user's own text.
import type { Example } from "../protocol";
import { readLink } from "./link";
import { Saved } from "./storage";

export const OWN_RULES = "my.rules";

const STARTER_RULES = `% Your own system. Load it with the line: system "${OWN_RULES}"
system mine extends stlc
title "the simply typed λ-calculus with a fixed point"

M += fix x. M

rule fix
  G, x : A |- M : A
  -----------------
  G |- fix x. M : A
`;

export interface Draft {
  /** The file's name; the paths of its rule files start from its folder. */
  name: string;
  text: Saved;
  rules: Saved;
  /** What it is, if it is not the user's own. */
  visiting?: string;
  /** Why the address could not be followed. */
  warning?: string;
}

export function ownDraft(examples: Example[]): Draft {
  const first = examples.find((example) => example.path === "tutorial.deriv");
  return {
    name: "my.deriv",
    text: new Saved("localStorage", "text", first?.text ?? ""),
    rules: new Saved("localStorage", "rules", STARTER_RULES),
  };
}

export function draftAt(hash: string, examples: Example[]): Draft {
  const own = ownDraft(examples);
  const link = readLink(hash);
  const visit = (part: string, text: string) =>
    new Saved("sessionStorage", `${part}${hash}`, text.replace(/\r\n?/g, "\n"));
  switch (link.kind) {
    case "own":
      return own;
    case "malformed":
      return {
        ...own,
        warning: "This link is damaged: its percent-encoding is malformed, perhaps cut short. Here is your own text.",
      };
    case "shared":
      return {
        name: "shared.deriv",
        text: visit("text", link.text),
        rules: link.rules === undefined ? own.rules : visit("rules", link.rules),
        visiting: "a shared link",
      };
    case "example": {
      const example = examples.find((each) => each.path === link.path);
      return example
        ? { name: example.path, text: visit("text", example.text), rules: own.rules, visiting: "an example" }
        : { ...own, warning: `There is no example ${link.path}. Here is your own text.` };
    }
  }
}
