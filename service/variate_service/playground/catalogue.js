// Finds laws in the catalogue.

const fold = (text) => text.toLowerCase().replace(/[\s_.'’-]+/g, "");
const namesOf = (law) => [law.name, ...law.aliases].map(fold);

export function findLaw(laws, name) {
  const wanted = fold(String(name));
  return laws.find((law) => namesOf(law).includes(wanted));
}

// SciPy's many laws would otherwise bury the built-in ones.
const isExtra = (law) => law.name.startsWith("scipy.");

/** The laws that match `query`, as [heading, laws] groups: by kind, or one list with the best first. */
export function searchLaws(laws, query) {
  const wanted = fold(query);
  if (!wanted) {
    const kinds = [
      ...new Set(laws.toSorted((a, b) => isExtra(a) - isExtra(b)).map((law) => law.kind)),
    ];
    const leading = ["continuous", "discrete"];
    return [...new Set([...leading, ...kinds])].map((kind) => [
      kind,
      laws.filter((law) => law.kind === kind),
    ]);
  }
  const words = query.toLowerCase().split(/\s+/);
  const tests = [
    (law) => namesOf(law).includes(wanted),
    (law) => namesOf(law).some((name) => name.startsWith(wanted)),
    (law) => namesOf(law).some((name) => name.includes(wanted)),
    (law) =>
      words.every((word) => `${law.name} ${law.kind} ${law.summary}`.toLowerCase().includes(word)),
  ];
  const found = laws
    .map((law) => ({ law, rank: tests.findIndex((test) => test(law)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || isExtra(a.law) - isExtra(b.law));
  return found.length ? [["best matches", found.map(({ law }) => law)]] : [];
}
