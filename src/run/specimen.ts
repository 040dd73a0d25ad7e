import type { StatikRecord } from "../record/types.ts";

const operands = { F: "3.0 kN", l: "2.0 m" };
const described = { text: "Größe", ref: "/1/, 6.1", operands };

/** A record with one of each of the commonest things. Whatever sets it has done the work that falls due on first use. */
export const SPECIMEN: StatikRecord = {
  format: 2,
  version: "",
  project: { title: "Statik", date: "1970-01-01" },
  document: { name: "statik", lang: "de", colour: true, form: "full", pageNumbers: "position", omit: [] },
  sources: [{ number: 1, title: "Norm" }],
  positions: [
    {
      kind: "position",
      pos: "T1",
      title: "Träger",
      checksum: "",
      entries: [
        { kind: "heading", id: "System", title: "System" },
        { kind: "given", id: "F", symbol: "F", value: 3, unit: "kN", printed: "3.0", text: "Last" },
        { kind: "given", id: "l", symbol: "l", value: 2, unit: "m", printed: "2.0" },
        {
          kind: "step",
          id: "M_d",
          symbol: "M_d",
          formula: "min(sqrt(F^2) * l / 4, (1 + 1) * F * l)",
          value: 1.5,
          unit: "kNm",
          printed: "1.500",
          ...described,
        },
        {
          kind: "check",
          id: "M",
          formula: "F * l <= 8 [kNm]",
          utilisation: 0.75,
          printed: "0.75",
          ok: true,
          ...described,
        },
      ],
    },
  ],
};
