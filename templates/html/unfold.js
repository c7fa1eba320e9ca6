// @ts-check
/**
 * Hides a worked solution, and gives the means to show it again a step at a time. A step is a
 * heading or a sentence with what it introduces, an entry of a numbered list, or a result.
 * @param {Element} solution
 * @returns { { next(): Element | undefined, all(): void, left(): number } }
 */
export function fold(solution) {
  /** @type {Element[][]} */
  const steps = [];
  /** @type {Element[]} */
  let waiting = [];
  for (const block of solution.children) {
    const entries = block.matches(".list.steps") ? [...block.children] : [];
    waiting.push(block, ...entries.slice(0, 1));
    const next = block.nextElementSibling;
    if (next && (block.matches("h3") || (block.matches("p") && !next.matches("p, h3, .result")))) continue;
    steps.push(waiting, ...entries.slice(1).map((entry) => [entry]));
    waiting = [];
  }
  steps.flat().forEach((element) => element.classList.add("folded"));
  const next = () => {
    const step = steps.shift();
    step?.forEach((element) => element.classList.remove("folded"));
    return step?.[0];
  };
  return { next, all: () => { while (next()); }, left: () => steps.length };
}
