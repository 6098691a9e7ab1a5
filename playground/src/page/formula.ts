// Sets a formula as the LaTeX output does.
import type { Formula, Role } from "../protocol";
import { element } from "./dom";

const SIGNS: Record<string, string> = { "->>": "↠", "|->>": "↦*", "*": "×", "++": "∘" };
const SCRIPT: Record<string, string> = { A: "𝒜", C: "𝒞", K: "𝒦", S: "𝒮" };
const RELATION = /^[⊢:→↑↓⇒⇐≤$]$/;

export function formula(symbols: Formula): HTMLElement {
  const whole = element("span", "math");
  let tint: HTMLElement | undefined;
  for (const [role, text, filled] of symbols) {
    tint = filled ? (tint ?? whole.appendChild(element("span", "filled"))) : undefined;
    (tint ?? whole).append(symbol(role, text));
  }
  return whole;
}

export function plainText(symbols: Formula): string {
  return symbols.map(([, text]) => text).join("");
}

export function symbol(role: Role, text: string): Node | string {
  if (role === "punctuation") {
    if (text === "λ") return element("i", "", text);
    return RELATION.test(text) ? element("span", "relation", text) : (SIGNS[text] ?? text);
  }
  if (role === "operator" && /^[ACKS]⁻?$/.test(text)) {
    return text.replace(/^./, (letter) => SCRIPT[letter] ?? letter);
  }
  if (role === "variable" || role === "type") {
    const [, stem = text, index = "", primes = ""] = /^(\D+)(\d*)('*)$/.exec(text) ?? [];
    // A word such as "int" is upright, and a letter is a variable.
    const name = element(role === "type" && /^\p{L}{2}/u.test(stem) ? "span" : "i", role, stem.replaceAll("'", "′"));
    if (index) name.append(element("sub", "", index), "′".repeat(primes.length));
    return name;
  }
  return element("span", role, text);
}
