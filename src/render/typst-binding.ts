import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Binding from "@myriaddreamin/typst-ts-node-compiler";
import { withEnvironment } from "../base/environment.ts";
import { InputError } from "../base/errors.ts";
import { builtInTemplatesDir } from "./templates.ts";

const REINSTALL = "nachweis again on this machine, with its optional dependencies.";

function loadBinding(): typeof Binding {
  try {
    return createRequire(import.meta.url)("@myriaddreamin/typst-ts-node-compiler") as typeof Binding;
  } catch (error) {
    // The package tries several files, and lists why each failed.
    const causes = [(error as Error).cause ?? error].flat() as NodeJS.ErrnoException[];
    const refusal = causes.find(({ code }) => code === "ERR_DLOPEN_FAILED");
    const reason = refusal ? `cannot be loaded: ${refusal.message.split(/\.?\r?\n/)[0]}` : "is not installed";
    throw new InputError(
      `Typst's module for ${process.platform}-${process.arch} ${reason}.`,
      refusal && process.platform === "win32"
        ? `Install the Microsoft Visual C++ Redistributable, for VCRUNTIME140.dll. If you have it, install ${REINSTALL}`
        : `Install ${REINSTALL}`,
    );
  }
}

export function createCompiler(workspace: string): Binding.NodeCompiler {
  const { NodeCompiler } = loadBinding();
  const fonts = join(builtInTemplatesDir(), "fonts");
  // Typst prefers the machine's fonts to its built-in ones, and `fontPaths` to both. On Linux we also spare it the search.
  return withEnvironment("FONTCONFIG_FILE", join(fonts, "fonts.conf"), () =>
    NodeCompiler.create({ workspace, fontArgs: [{ fontPaths: [fonts] }] }),
  );
}
