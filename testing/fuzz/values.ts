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

const awkwardText = fc.oneof(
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
