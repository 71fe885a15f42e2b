// Which plot shows which columns. What the address leaves open is chosen to suit the distribution.

const PLOTS = [
  ["histogram", "Histogram"],
  ["s-curve", "S-curve"],
  ["paths", "Paths"],
  ["scatter", "Scatter"],
];
// Fewer values in a row make no path.
const SHORTEST_PATH = 3;

/** {name, isText, vector} for each column of a reply. `vector` names the list that it is part of. */
export function columnsIn({ columns, column_dtypes, dtype, shape }) {
  if (!columns && shape.length === 1) return [{ name: "Value", isText: dtype === "text" }];
  return Array.from({ length: columns?.length ?? shape[1] }, (_, index) => ({
    name: columns?.[index] ?? `value_${index}`,
    isText: (column_dtypes?.[index] ?? dtype) === "text",
    vector: columns ? /^(.*)\.\d+$/s.exec(columns[index])?.[1] : "Value",
  }));
}

/** The indices of the path through each vector of numbers. */
function pathsIn(columns) {
  const numbers = [...columns.keys()].filter((at) => columns[at].vector && !columns[at].isText);
  const groups = Map.groupBy(numbers, (at) => columns[at].vector);
  return [...groups.values()].filter((path) => path.length >= SHORTEST_PATH);
}

/** A model's columns go by name, since a new line would move their indices. */
export const keyOf = (columns, index, isModel) => (isModel ? columns[index].name : String(index));

/** Returns {plot, plots, shown, path, isModel}. `shown` holds the indices of the plotted columns. */
export function viewOf(state, columns, { name, kind }) {
  const isModel = name === "model";
  const paths = pathsIn(columns);
  const last = columns.length - 1;
  const endsPath = kind === "process" || name === "formula";
  const indexOf = (key, usual) => {
    const named = isModel ? columns.findIndex((column) => column.name === key) : -1;
    if (named >= 0) return named;
    return key && columns[Number(key)] ? Number(key) : usual;
  };
  let x = indexOf(state.x, isModel || endsPath ? last : 0);
  const y = indexOf(state.y, isModel ? Math.max(0, last - 1) : Math.min(1, last));

  const possible = { histogram: true, "s-curve": true, paths: paths.length, scatter: last > 0 };
  const isPath = (isModel || endsPath) && paths.some((path) => path.includes(x));
  const usual = isPath ? "paths" : last > 0 && !isModel ? "scatter" : "histogram";
  const plots = PLOTS.filter(([plot]) => possible[plot]);
  const wanted = state.plot || usual;
  const plot = plots.some(([one]) => one === wanted) ? wanted : "histogram";

  let path;
  if (plot === "paths") {
    path = paths.find((one) => one.includes(x));
    if (!path) x = (path = paths.at(-1)).at(-1);
  }
  return { plot, plots, path, isModel, shown: plot === "scatter" ? [x, y] : [x] };
}
