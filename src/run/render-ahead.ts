import type { StatikRecord } from "../record/types.ts";

/**
 * Renders a position for Typst while later scripts still run. The view keeps the result with the position, and uses
 * it only if the whole document asks for the same. A fault is left for that to find.
 */
export async function renderAhead(record: StatikRecord): Promise<void> {
  try {
    const { typstMarkup } = await import("../render/typst-markup.ts");
    const { place } = await import("../render/view/document.ts");
    place(typstMarkup, record, {});
  } catch {
    return;
  }
}
