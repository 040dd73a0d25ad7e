/** The tables, just as docs/speed.md holds them. */
import { format } from "prettier";

const NONE = "–";
const count = (number) => Math.round(number).toLocaleString("en");
const time = (ms) => (ms === undefined ? NONE : ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`);
const fine = (ms) => `${ms.toFixed(1)} ms`;
const size = (megabytes) => (megabytes ? `${Math.round(megabytes)} MB` : NONE);
const cost = (sample) => (sample?.megabytes ? `${time(sample.ms)}, ${size(sample.megabytes)}` : time(sample?.ms));
const positions = (number) => `${count(number)} position${number === 1 ? "" : "s"}`;

async function printTable(head, rows) {
  if (rows.length === 0) return;
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`);
  console.log(`\n${(await format(lines.join(""), { parser: "markdown" })).trimEnd()}`);
}

export function printBuilds(results) {
  return printTable(
    [
      "positions",
      "cold build",
      "to Typst source",
      "unchanged",
      "bare Typst",
      "2 × pdflatex",
      "save → pixels",
      "save → PDF",
    ],
    [...results].map(([number, result]) => [
      count(number),
      cost(result["ours pdf"]),
      time(result["ours typ"].ms),
      time(result.unchanged.ms),
      cost(result.typst),
      cost(result.latex),
      time(result["ours steps"]?.pixels),
      time(result["ours steps"]?.pdf),
    ]),
  );
}

const MOST_MEGABYTES = 3000;
const verdict = (value, target) => (value <= target ? "met" : "missed");

/** @param against What the other version is called, if there is one. */
export async function printRatios(results, against) {
  const ratio = (name, ours, theirs, target) => {
    if (ours === undefined) return [];
    if (theirs === undefined) return [[name, time(ours), NONE, NONE, NONE]];
    return [
      [name, time(ours), time(theirs), (ours / theirs).toFixed(2), `≤ ${target}, ${verdict(ours / theirs, target)}`],
    ];
  };
  const compared = (name, number, what, figure, target) => {
    const [ours, theirs] = ["ours", "theirs"].map((who) => results.get(number)?.[`${who} ${what}`]?.[figure]);
    return ratio(`${name}, ${positions(number)}`, ours, theirs, target);
  };
  const atEachSize = (rowsAt) => [...results.keys()].flatMap(rowsAt);
  const [ours, theirs] = ["ours", "theirs"].map((who) => results.get(1000)?.[`${who} pdf`]?.megabytes);
  const memory = [
    `memory, ${positions(1000)}`,
    size(ours),
    size(theirs),
    theirs ? (ours / theirs).toFixed(2) : NONE,
    `≤ ${size(MOST_MEGABYTES)}, ${verdict(ours, MOST_MEGABYTES)}`,
  ];
  await printTable(
    ["measured", "now", against ?? "other version", "ratio", "target"],
    [
      ...atEachSize((number) => compared("save → pixels", number, "steps", "pixels", 0.5)),
      ...atEachSize((number) => compared("save → pixels, timber beam", number, "beam", "pixels", 0.5)),
      ...atEachSize((number) => compared("save → pixels, continuous beam", number, "continuousBeam", "pixels", 0.5)),
      ...compared("cold build", 1, "pdf", "ms", 0.8),
      ...compared("cold build", 100, "pdf", "ms", 0.75),
      ...compared("to Typst source", 100, "typ", "ms", 0.5),
      ...(ours ? [memory] : []),
    ],
  );
  await printTable(
    ["positions", "unchanged", "cold build", "ratio", "target"],
    [...results].flatMap(([number, result]) => ratio(count(number), result.unchanged.ms, result["ours pdf"].ms, 0.25)),
  );
}

export function printWatchMemory(results, saves) {
  return printTable(
    ["positions", `watch at the start and after each quarter of ${saves} saves`],
    [...results].flatMap(([number, result]) => {
      const memory = result["ours steps"]?.memory;
      const at = (share) => size(memory[Math.round(share * (memory.length - 1))]);
      return memory?.[0] > 0 ? [[count(number), [0, 0.25, 0.5, 0.75, 1].map(at).join(", ")]] : [];
    }),
  );
}

export function printMemoryProfile(number, moments) {
  return printTable(
    [positions(number), "Typst's heap in use", "JavaScript's heap", "resident"],
    moments.map(([name, { native, script, resident }]) => [
      name,
      ...[native, script, resident].map((bytes) => size(bytes / 1024 / 1024)),
    ]),
  );
}

export async function printFrames({ chains, first, beam }, beams) {
  await printTable(
    ["order of nodes and members", "200 members", "2,000 members", "ratio"],
    chains.map(({ order, short, long }) => [order, fine(short), fine(long), (long / short).toFixed(1)]),
  );
  console.log(
    `\nThe first 2,000 members in a process take ${time(first)}. Five spans with 50 load cases take ${fine(beam)}.`,
  );
  await printTable(
    ["processor time", "first run", "runs 2 to 10", "warm"],
    beams.map(({ name, first, early, warm }) => [name.replace(/^\w+/, "`$&`"), ...[first, early, warm].map(time)]),
  );
}
