// Finds distributions in the catalogue, and examples in the gallery.

import { EXAMPLES } from "../gallery/examples.js";

const fold = (text) => text.toLowerCase().replace(/[\s_.'’-]+/g, "");
const namesOf = (entry) => [entry.name, ...entry.aliases].map(fold);

export function findEntry(entries, name) {
  const wanted = fold(String(name));
  // One distribution's name may be another's alias.
  return (
    entries.find((entry) => fold(entry.name) === wanted) ??
    entries.find((entry) => namesOf(entry).includes(wanted))
  );
}

// SciPy's many distributions would otherwise bury the built-in ones.
export const isExtra = (entry) => entry.name.startsWith("scipy.");

/** The distributions that match `query`, as [heading, distributions] groups: by kind, or one list with the best first. */
function searchEntries(entries, query) {
  const wanted = fold(query);
  if (!wanted) {
    const kinds = [
      ...new Set(entries.toSorted((a, b) => isExtra(a) - isExtra(b)).map((entry) => entry.kind)),
    ];
    const leading = ["continuous", "discrete"];
    return [...new Set([...leading, ...kinds])].map((kind) => [
      kind,
      entries.filter((entry) => entry.kind === kind),
    ]);
  }
  const words = query.toLowerCase().split(/\s+/);
  const tests = [
    (entry) => fold(entry.name) === wanted,
    (entry) => namesOf(entry).includes(wanted),
    (entry) => namesOf(entry).some((name) => name.startsWith(wanted)),
    (entry) => namesOf(entry).some((name) => name.includes(wanted)),
    (entry) =>
      words.every((word) =>
        `${entry.name} ${entry.kind} ${entry.summary}`.toLowerCase().includes(word),
      ),
  ];
  const found = entries
    .map((entry) => ({ entry, rank: tests.findIndex((test) => test(entry)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || isExtra(a.entry) - isExtra(b.entry));
  return [["distributions", found.map(({ entry }) => entry)]];
}

/** [heading, matches] groups. A match has a `title`, an `about`, and an `entry` or an `example`. */
export function search(entries, query) {
  const words = query.toLowerCase().split(/\s+/);
  const examples = EXAMPLES.filter(({ title, about, job, state }) => {
    const text = `${title} ${about} ${job} ${state.distribution}`.toLowerCase();
    return words.every((word) => text.includes(word));
  }).map((example) => ({ title: example.title, about: example.about, example }));
  const groups = searchEntries(entries, query).map(([heading, found]) => [
    heading,
    found.map((entry) => ({ title: entry.name, about: entry.summary, entry })),
  ]);
  // A distribution that is asked for by name comes before the examples that use it.
  const isName = entries.some((entry) =>
    namesOf(entry).some((name) => name.startsWith(fold(query))),
  );
  groups.splice(isName ? groups.length : 0, 0, ["examples", examples]);
  return groups.filter(([, matches]) => matches.length);
}
