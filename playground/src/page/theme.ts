import { onClick } from "./dom";
import { Saved } from "./storage";

/** The page follows the system's colours until the button says otherwise. */
export function setUpTheme(): void {
  const choice = new Saved("localStorage", "theme", "");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (choice.value ? choice.value === "dark" : system.matches);
  const apply = () => document.documentElement.classList.toggle("dark", isDark());
  system.addEventListener("change", apply);
  onClick("theme", () => {
    choice.save(isDark() !== system.matches ? "" : isDark() ? "light" : "dark");
    apply();
  });
  apply();
}
