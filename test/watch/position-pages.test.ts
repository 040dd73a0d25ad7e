import { expect, test } from "vitest";
import { allEntries } from "../../src/record/walk.ts";
import { renderTypst } from "../../src/render/typst.ts";
import { cutShort, PositionPages } from "../../src/watch/position-pages.ts";
import { branchRecord } from "../library/branches/records.ts";
import { run } from "../support/run.ts";

const beginning = (record, pos, id) => new PositionPages(record, pos, [], "none").sourceUntil(id);

/** Cut from the source of the whole position. */
function expected(record, pos, id) {
  const whole = renderTypst(record, { only: [pos], markSteps: true, highlight: { [pos]: [] } });
  return cutShort(whole, pos, id) ?? whole;
}

function steps(c, count) {
  for (let step = 1; step <= count; step++) c.step(`s_${step} = ${step} + 1`);
}

test("a beginning is rendered without the rest", () => {
  const { record } = run((c) => (steps(c, 9), c.check("s_9 <= 20")));
  const source = renderTypst(record, { only: ["T1"], until: "s_2" });
  expect(source.match(/\(T1\.\d+\)/g)).toEqual(["(T1.1)", "(T1.2)", "(T1.3)", "(T1.4)"]);
  expect(source).not.toContain('"Zusammenfassung"');
});

test("a beginning has the end of a section that only a later step calls for", () => {
  const { record } = run((c) => {
    c.given("q", 3);
    c.section("A", (c) => c.given("q", 4));
    steps(c, 9);
    c.step("a = 2 * q");
  });
  expect(beginning(record, "T1", "s_2")).toContain("Ende von Abschnitt 1");
  expect(beginning(record, "T1", "s_2")).toBe(expected(record, "T1", "s_2"));
});

test.each(["timber", "concrete"])("a beginning of a member of %s is that of its whole source", (group) => {
  const record = branchRecord(group, "de");
  for (const { pos, entries } of record.positions.slice(0, 4)) {
    const ids = allEntries(entries).flatMap(({ id }, index) => (index % 5 === 0 ? id : []));
    const wanted = ids.map((id) => expected(record, pos, id));
    expect(ids.filter((id, index) => beginning(record, pos, id) !== wanted[index])).toEqual([]);
  }
});

test("a beginning that was made ready gives way to a window further down, and to the whole", () => {
  const { record } = run((c) => steps(c, 12));
  const pages = new PositionPages(record, "T1", [], "none");
  for (const id of ["s_2", "s_3", "s_8", "s_1", "s_12", "unknown", undefined]) {
    expect(pages.sourceUntil(id)).toBe(expected(record, "T1", id ?? "none"));
  }
});
