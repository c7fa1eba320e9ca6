// On a screen each solution unfolds under its exercise. On paper they stay at the back.
for (const section of document.querySelectorAll("section.exercise")) {
  const solution = /** @type {HTMLElement} */ (section.querySelector(".unfolding"));
  const source = /** @type {HTMLElement} */ (document.getElementById(solution.dataset.from ?? ""));
  solution.append(...source.cloneNode(true).childNodes);
  const steps = fold(solution);
  const buttons = /** @type {HTMLElement} */ (section.querySelector(".unfold"));
  buttons.hidden = false;
  for (const button of buttons.querySelectorAll("button")) {
    button.addEventListener("click", () => {
      if (button.value === "all") steps.all();
      else steps.next();
      buttons.hidden = steps.left() === 0;
      buttons.scrollIntoView({ block: "nearest" });
    });
  }
}
document.body.classList.add("unfolds");
