// What the fuzz tests send. No URL here or made from these is ever called: no fuzz test runs a job or follows a redirect.
import * as fc from "fast-check";

/** Text that has broken a parser, a query, a header or a page somewhere. */
const AWKWARD = [
  ...["", " ", "\0", "a\0b", "\uD800", "\u200B", "\r\n", "\u202E", "😀", "चिया", "१२३", "İ", "\uFFFF"],
  ...[
    "%",
    "%00",
    "%ZZ",
    "%E0%A4",
    "%2F",
    "..",
    "/",
    "\\",
    "?",
    "#",
    "&",
    "=",
    ";",
    ",",
    ".",
    ":",
    "*",
    "'",
    '"',
    "<b>",
  ],
  ...["__proto__", "constructor", "toString", "null", "undefined", "true", "NaN", "Infinity", "[]", "{}", "$1", "$@1"],
  ...[
    "0",
    "-1",
    "1.5",
    "1e999",
    "0x10",
    "2147483648",
    "999999999",
    "9007199254740993",
    "99999999999999",
    "9".repeat(30),
  ],
  ...["0000-01-01", "0001-01-01", "9999-12-31", "2090-12-30", "2083-08-30", "0000-01-01T00:00:00+23:59"],
  ...["9999-12-31T23:59:59Z", "9999-12-31T23:59:59-23:59", "00000000-0000-0000-0000-000000000000"],
  ...["http://", "http://[", "javascript:alert(1)", "a".repeat(65), "क".repeat(300), "a".repeat(3000)],
];

/** Chance is not trusted with these: every field gets each. They are what Postgres or a date cannot hold. */
export const WORST = ["a\0b", "a\uD800", "0000-01-01", "9999-12-31T23:59:59-23:59", "99999999999999"];

export const awkwardText = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ maxLength: 20 }),
  fc.string({ unit: "binary", maxLength: 20 }),
);

/** One of these texts with up to three parts cut out, replaced or added. */
export function mangled(...texts) {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(awkwardText, fc.nat(99).map(String), fc.constant("")));
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((edited, [place, cut, added]) => {
      const at = place % (edited.length + 1);
      return edited.slice(0, at) + added + edited.slice(at + cut);
    }, text),
  );
}

/** These bytes with a few of them changed, and perhaps cut short. */
export function damaged(bytes) {
  const change = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
  return fc
    .tuple(fc.array(change, { minLength: 1, maxLength: 3 }), fc.option(fc.nat(bytes.length), { freq: 2 }))
    .map(([changes, length]) => {
      const copy = Buffer.from(bytes);
      for (const [at, byte] of changes) copy[at] = byte;
      return copy.subarray(0, length ?? undefined);
    });
}

export const awkwardJson = fc.oneof(
  awkwardText,
  fc.constantFrom(null, true, 0, -1, 0.5, 2 ** 31, 2 ** 53, -(2 ** 53), 1e308, [], {}, [[]], [null], { "": {} }),
  fc.dictionary(awkwardText, awkwardText, { maxKeys: 2 }),
  fc.jsonValue({ maxDepth: 2 }),
);

/** Text as it can stand in a URL. Half the time a "%" is left as it is, which makes broken escapes. */
export const inUrl = (texts) =>
  fc.tuple(texts, fc.boolean()).map(([text, isRaw]) => {
    const escaped = encodeURIComponent(text.toWellFormed());
    return isRaw ? escaped.replaceAll("%25", "%") : escaped;
  });

/** Text as it can stand in a header. */
export const inHeader = (texts) =>
  texts.map((text) =>
    Buffer.from(text)
      .toString("latin1")
      .replace(/[^ -~\x80-\xFF]/g, "")
      .trim()
      .slice(0, 4000),
  );

/** These fields with one or two of them, or of `names`, dropped or given one of `values`. */
export function mutated(fields, names, values = (_name) => awkwardText) {
  const edit = fc
    .constantFrom(...new Set([...Object.keys(fields), ...names]))
    .chain((name) => fc.tuple(fc.constant(name), fc.option(values(name), { nil: undefined, freq: 8 })));
  return fc
    .array(edit, { minLength: 1, maxLength: 2 })
    .map((edits) => Object.entries({ ...fields, ...Object.fromEntries(edits) }))
    .map((entries) => Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
}

/** The same values for one `name` on every run. `FUZZ_SEED` gives others, and `FUZZ_TIMES` multiplies their number. */
export function draw(name, count, arbitrary) {
  const seed = [...name].reduce(
    (sum, letter) => (sum * 31 + letter.codePointAt(0)) | 0,
    Number(process.env.FUZZ_SEED ?? 2083),
  );
  return fc.sample(arbitrary, { seed, numRuns: count * Number(process.env.FUZZ_TIMES ?? 1), unbiased: true });
}
