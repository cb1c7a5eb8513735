import { expect, test } from "vitest";
import { checkTranslations } from "./check";

const check = (file, source, phrases = {}, errors = {}) =>
  checkTranslations({ [file]: source }, { "common.json": phrases, "errors.json": errors });

test.each([
  ["components/a.tsx", 'const a = t(yes ? "Save" : "Send");', /a.tsx:1: this phrase has no Nepali: "Send"/],
  ["components/a.tsx", 'const a: Phrase[] = ["Save", "Send it"];', /phrase has no Nepali: "Send it"/],
  ["components/a.tsx", 'const a = <p title="Hello">{t("Save")}</p>;', /does not pass through t\(\): "Hello"/],
  ["components/a.tsx", 'const a = <p>{t("Save")} now</p>;', /does not pass through t\(\): "now"/],
  ["components/keys/a.tsx", 'const a = <p>English {t("Save") + t("Roll")}</p>;', /no Nepali: "Roll"/],
  ["server/money/a.ts", 't("Save"); throw invalid("a", "a is too short.");', /error has no Nepali: "is too short"/],
  ["server/money/a.ts", 't("Save"); throw new AppError("x", "It is over.");', /error has no Nepali: "It is over."/],
  ["lib/a.ts", 't("Save"); z.string().min(1, "must be longer");', /error has no Nepali: "must be longer"/],
  ["lib/a.ts", "", /nothing uses this: "Save"/],
])("in %s, `%s` is the one problem", (file, source, problem) => {
  expect(check(file, source, { Save: "सेभ" })).toEqual([expect.stringMatching(problem)]);
});

test.each(["", "नमस्ते", "नमस्ते {other}", "नमस्ते {name", "<b>{name}</b>"])(
  "%j does not translate a phrase with a name",
  (nepali) => {
    const source = 't("Hello {name}", { name });';
    expect(check("lib/a.ts", source, { "Hello {name}": "नमस्ते {name}" })).toEqual([]);
    expect(check("lib/a.ts", source, { "Hello {name}": nepali })).toEqual([
      expect.stringContaining("other placeholders"),
    ]);
  },
);

test("a phrase stands in one file", () => {
  const twice = { "a.json": { Save: "सेभ" }, "b.json": { Save: "राख्नुहोस्" } };
  expect(checkTranslations({ "lib/a.ts": 't("Save");' }, twice)).toEqual(['b.json: this is also in a.json: "Save"']);
});
