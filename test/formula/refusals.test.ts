import { expect, test } from "vitest";
import { refusal } from "../support/run.ts";

const withInputs = (record) =>
  refusal((c) => {
    c.given("w_d", "4 kN/m");
    c.given("l", "5 m");
    c.given("a", 2);
    c.given("y", [1, 2]);
    c.given("z", [1, 2, 3]);
    record(c);
  });

test.each([
  ["x = wd * l", /Unknown name "wd".*Did you mean "w_d"/],
  ["x = a > 9 ? q : 1", /Unknown name "q"/],
  ["x = 2 * h", /Unknown name "h"/],
  ["x = w_d + l", /add kN\/m and m/],
  ["x = min(l, 1)", /compare m and a bare number/],
  ["l = 2", /l is already defined/],
  ["pi = 3", /fixed meaning/],
  ["x = l / (a - 2)", /Division by zero/],
  ["x = 0^-1", /Division by zero/],
  ["x = sqrt(-a)", /Root of a negative/],
  ["x = (-a)^0.5", /Root of a negative/],
  ["x = ln(l)", /ln\(\) takes a bare number, not 5.000 m/],
  ["x = ln(0)", /no value/],
  ["x = a^l", /exponent cannot have a unit/],
  ["x = sin(a)", /takes an angle/],
  ["x = tan(90°)", /no value/],
  ["x = asin(a)", /no value/],
  ["x = 10^400", /beyond the range/],
  ["x = sqrt(l)", /m\^0.5.*empirical/],
  ["x = ceil(l)", /10 \[mm\]/],
  ["x = min(1,5 * a)", /"1,5" is ambiguous/],
  ["x = and(a)", /"and" needs a comparison on each side/],
  ["x = a < 1 or or ? 1 : 2", /"or" needs a comparison on each side/],
  ["x = 2 a", /operator is missing/],
  ["x = 30 mm", /30 \[mm\]/],
  ["x = a (l)", /Unknown function "a"/],
  ["x = (a)(a)", /operator is missing/],
  ["x = log(a)", /ln or log10/],
  ["x = a ** 2", /"\^"/],
  ["x = a % 2", /no place/],
  ["x = a!", /no place/],
  ["x = a.constructor", /no place/],
  ["x = 'a'", /no place/],
  ["x = b = 2", /one "="/],
  ["x = a +", /Cannot read/],
  ["x = a * / l", /at "\/"/],
  ["x = (a", /never closed/],
  ["x = ()", /Cannot read/],
  ["x = a : 2", /Divide with/],
  ["x = a < 3", /comparison stands where a number/],
  ["x = ", /empty/],
  ["a * 2", /symbol = formula/],
  ["l_ü = 2", /umlauts/],
  ["x = sum(y * z)", /equally long/],
  ["x = sum(a)", /takes a list/],
  [`x = ${"(".repeat(50)}1${")".repeat(50)}`, /nested more than 40/],
  [`x = ${"-".repeat(1500)}1`, /nested more than 40/],
  [`x = ${"a^".repeat(900)}1`, /nested more than 40/],
  [`x = ${"a + ".repeat(600)}1`, /longer than 2000/],
])("step %#", (equation, message) => expect(withInputs((c) => c.step(equation))).toMatch(message));

test.each([
  [(c) => c.step("x = w_d * l", { unit: "kNm" }), /in kN, which cannot be given as kNm/],
  [(c) => c.step("x = a", { unit: "°" }), /bare number, which cannot be given as °/],
  [(c) => c.step("x = l", { units: "m" }), /no option "units".*Did you mean "unit"/],
  [(c) => c.step("x = l", { decimals: -1 }), /whole number/],
  [(c) => c.step("x = l", { in: { l: "kN" } }), /takes l in kN, but it is in m/],
  [(c) => c.step("x = l", { in: { L: "m" } }), /Did you mean "l"/],
  [(c) => c.given("x", NaN), /NaN is not a quantity/],
  [(c) => c.given("x", undefined), /x has no value/],
  [(c) => c.given("x", "5 KN"), /Did you mean "kN"/],
  [(c) => c.given("x", 5, "kN"), /takes an object/],
  [(c) => c.given("x", "5 kN", { like: "m" }), /x cannot be 5 kN/],
  [(c) => c.given("x", ["1 m", "2 kN"]), /x cannot be 2 kN/],
  [(c) => c.check("w_d <= l"), /compare kN\/m and m/],
  [(c) => c.check("1 <= a <= 3"), /c.require/],
  [(c) => c.check("a"), /comparison is needed/],
  [(c) => c.require(true), /needs a text/],
  [(c) => c.value("l") > 3, /\.in\("m"\)/],
  [(c) => c.text("Träger 梁"), /"梁" \(U\+6881\)/],
  [(c) => c.text("a\u0001b"), /U\+0001/],
  [(c) => c.text("x", { ref: "/7/, 1.2" }), /Source \/7\/ is not declared/],
  [(c) => c.section("A", async () => {}), /async/],
])("call %#", (record, message) => expect(withInputs(record)).toMatch(message));
