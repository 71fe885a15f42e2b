// Light or dark: the system's choice, until the user makes one.

import { byId } from "./dom.js";
import { remembered } from "./storage.js";

export function setUpTheme() {
  const chosen = remembered("localStorage", "variate-theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (chosen.get() ? chosen.get() === "dark" : system.matches);
  const apply = () => {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    byId("theme").setAttribute("aria-pressed", isDark());
  };
  byId("theme").addEventListener("click", () => {
    chosen.set(isDark() ? "light" : "dark");
    apply();
  });
  system.addEventListener("change", apply);
  apply();
}
