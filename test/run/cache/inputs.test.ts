import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, PROJECT_FILE, REPOSITORY, script } from "../../support/project.ts";
import { BUILD, entries, expectNoticed, isSpared, outcome } from "./support.ts";

const svg = (width) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="${width}" height="9"/></svg>`;
const aliasTo = (...paths) => JSON.stringify({ compilerOptions: { paths: { loads: paths } } });
const importing = (specifier) => ({
  "calcs/project.ts": PROJECT_FILE,
  "calcs/a.calc.ts": script("A", `c.given("a", a);`, `import { a } from "${specifier}";`),
});
const OWN = {
  ...importing("../lib/loads"),
  "lib/loads.js": "export const a = 1;",
  "calcs/b.calc.ts": script(
    "B",
    `c.given("n", c.read("t.csv", { x: "kN" }).length); c.image("i.svg", { caption: "Plan" });`,
  ),
  "calcs/t.csv": "x;y\n1;2\n",
  "calcs/i.svg": svg(10),
  "calcs/notes.ts": "export const unused = 1;",
};
const PACKAGE = {
  ...importing("loads"),
  "node_modules/loads/package.json": '{ "main": "one.js" }',
  "node_modules/loads/one.js": "export const a = 1;",
  "node_modules/loads/two.js": "export const a = 2;",
};
const ALIAS = {
  ...importing("loads"),
  "tsconfig.json": '{ "extends": "./base.json" }',
  "base.json": aliasTo("./first.ts", "./one.ts"),
  "one.ts": "export const a = 1;",
  "two.ts": "export const a = 2;",
};
const builtIn = (name) => fs.readFileSync(`${REPOSITORY}/templates/${name}`, "utf8");

test.each([
  [
    "an imported file, with its size and time kept",
    OWN,
    (p) => {
      const { atime, mtime } = fs.statSync(p.path("lib/loads.js"));
      p.edit("lib/loads.js", "1", "2");
      fs.utimesSync(p.path("lib/loads.js"), atime, mtime);
    },
  ],
  ["a file that an import looks for first", OWN, (p) => p.write("lib/loads.ts", "export const a = 2;")],
  ["a script", OWN, (p) => p.edit("calcs/a.calc.ts", "Position A", "Position Z")],
  ["the project", OWN, (p) => p.edit("calcs/project.ts", "Halle", "Haus")],
  ["an added script", OWN, (p) => p.write("calcs/roof/c.calc.ts", script("C", `c.given("a", 1);`))],
  ["a removed script", OWN, (p) => p.remove("calcs/b.calc.ts")],
  ["a file that has become a misnamed script", OWN, (p) => p.write("calcs/notes.ts", script("C", ""))],
  ["a script beside calcs/", OWN, (p) => p.write("c.calc.ts", script("C", ""))],
  ["a table", OWN, (p) => p.write("calcs/t.csv", "x;y\n1;2\n3;4\n")],
  ["an image", OWN, (p) => p.write("calcs/i.svg", svg(20))],
  ["a removed image", OWN, (p) => p.remove("calcs/i.svg")],
  ["an added template", OWN, (p) => p.write("templates/typst/style.typ", `${builtIn("typst/style.typ")}\n// ours\n`)],
  ["a package's file", PACKAGE, (p) => p.edit("node_modules/loads/one.js", "1", "3")],
  ["a package's manifest", PACKAGE, (p) => p.edit("node_modules/loads/package.json", "one", "two")],
  ["a nearer package", PACKAGE, (p) => p.write("calcs/node_modules/loads/index.js", "export const a = 4;")],
  ["what tsconfig.json extends", ALIAS, (p) => p.write("base.json", aliasTo("./two.ts"))],
  ["a file that an alias looks for first", ALIAS, (p) => p.write("first.ts", "export const a = 5;")],
])("notices %s", (_, files, change) => expectNoticed(createProject(files), change));

test.each([
  ["its own files", OWN],
  ["a package", PACKAGE],
])("a project with %s is spared, even if a file was saved again", async (_, files) => {
  const project = createProject(files);
  expect(await project.run(BUILD)).toMatchObject({ status: 0 });
  project.write("calcs/a.calc.ts", project.read("calcs/a.calc.ts"));
  expect(await isSpared(project)).toBe(true);
});

test("notices a table that a script did without", () => {
  const body = `let n = 0; try { n = c.read("t.csv", { x: "kN" }).length; } catch {} c.given("n", n);`;
  const project = createProject({ "calcs/project.ts": PROJECT_FILE, "calcs/a.calc.ts": script("A", body) });
  return expectNoticed(project, () => project.write("calcs/t.csv", "x;y\n1;2\n"));
});

test("notices a submission, a damaged one, and a Nachtrag that is out of date", async () => {
  const project = createProject(OWN);
  await project.run(BUILD);
  await project.run(["submit", "--note", "Erstfassung", "--date", "2026-02-01", "--format", "typ", "--out", "sent"]);
  await project.run(BUILD);
  expect(project.record().revisions).toHaveLength(1);
  expect(await isSpared(project)).toBe(true);
  await expectNoticed(project, () => project.write("out/nachtrag-x.pdf", "old"));
  project.remove("out/nachtrag-x.pdf");
  await expectNoticed(project, () => project.write("submitted/index-a.json", "{}"));
});

test("notices flags, SOURCE_DATE_EPOCH and the day", async () => {
  const project = createProject({ "calcs/a.calc.ts": script("A", `c.given("a", 1);`) });
  const dateWith = async (env) => (await project.run(BUILD, { env }), project.record().project.date);
  expect(await dateWith({ SOURCE_DATE_EPOCH: "0" })).toBe("1970-01-01");
  expect(await dateWith({ SOURCE_DATE_EPOCH: "86400" })).toBe("1970-01-02");
  // These clocks are 25 hours apart.
  expect(await dateWith({ TZ: "Pacific/Pago_Pago" })).not.toBe(await dateWith({ TZ: "Pacific/Kiritimati" }));
  const german = await outcome(project);
  expect((await outcome(project, [...BUILD, "--lang", "en"])).files).not.toEqual(german.files);
  expect(await outcome(project)).toEqual(german);
});

test("notices a change of the program, its templates and its fonts", async () => {
  const [project, installed] = [createProject(OWN), createProject()];
  for (const name of ["dist/cli.js", "dist/lib", "templates", "package.json"]) {
    fs.cpSync(`${REPOSITORY}/${name}`, installed.path(name), { recursive: true });
  }
  fs.symlinkSync(`${REPOSITORY}/node_modules`, installed.path("node_modules"), "junction");
  const run = () => execFileSync(process.execPath, [installed.path("dist/cli.js"), ...BUILD], { cwd: project.root });
  const font = installed.path("templates/fonts/LICENSE-Libertinus.txt");
  fs.utimesSync(font, 1e9, 1e9);
  // Only files of some age are known by their stamps.
  await new Promise((resolve) => setTimeout(resolve, 2600));
  run();
  expect(await isSpared(project, run)).toBe(true);
  fs.writeFileSync(font, fs.readFileSync(font).reverse());
  fs.utimesSync(font, 1e9, 1e9);
  expect(await isSpared(project, run), "same size and date").toBe(false);
  for (const name of [
    "templates/fonts/new.txt",
    "dist/lib/runner.cjs",
    "dist/lib/libraries.cjs",
    "templates/typst/style.typ",
    "templates/fonts/NewCM10-Bold.otf",
  ]) {
    fs.appendFileSync(installed.path(name), "\n");
    expect(await isSpared(project, run), name).toBe(false);
  }
  expect(entries(project)).toHaveLength(1);
});
