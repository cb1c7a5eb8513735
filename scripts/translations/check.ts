import { IntlMessageFormat } from "intl-messageformat";
import { findEnglish } from "./find";

type Catalogue = Record<string, string>;

/** What only a developer, an operator or a gateway's admin reads. A phrase that they give to `t` is still checked. */
const MAY_STAY_ENGLISH = [
  /^app\/(?:api|oauth|\.well-known|\(site\)\/(?:admin|docs|layout))/,
  /^app\/.*\]\/(?:keys|webhooks|deliveries|requests|sandbox|payouts)\//,
  // The first writes both languages out, so that a shopper is sent no catalogue.
  /^app\/\(shopper\)\/(?:error|pay\/request)/,
  /^server\/(?:selling\/checkout\/receive-push|money\/payments\/(?:choose-provider|start-attempt)|notices\/channels\/settings)/,
  /^components\/(?:admin|docs|keys|requests|sandbox|webhooks)\//,
  /^lib\/(?:api-reference|test-values|key-powers|language\/|schemas\/(?:key|webhook|payout|sandbox|request-log|event))/,
  /^server\/(?:runtime|testmode|money\/payouts|notices\/webhooks|accounts\/(?:keys|oauth|signing)|selling\/payment-requests)\//,
  /^server\/platform\/(?!http\/(?:form|rate-limit)|pictures\/|spreadsheets\/)/,
  /^server\/providers\/(?:urls|sandbox|.*simulator|.*test-kit)/,
];

/** The names of its placeholders and tags. Throws if it does not parse. */
function namesIn(message: string): string {
  const tree = JSON.stringify(new IntlMessageFormat(message, "en").getAst());
  return [...new Set(tree.match(/(?<="type":[1-68],"value":")\w+/g))].sort().join();
}

function isFaithful(english: string, nepali: string, isError: boolean): boolean {
  // A figure in paisa is for programs, and Nepali leaves it out.
  const numbered = (text: string): string => String(text.match(/\{\d\}(?! paisa)/g)?.sort());
  try {
    // Nepali may need no plural where English does, but it must use nothing that it is not given.
    const [given = [], used = []] = isError
      ? []
      : [english, nepali].map((text) => namesIn(text).split(",").filter(Boolean));
    const mayDrop = (name: string): boolean => english.includes(`{${name}, plural`) && !english.includes("#");
    const fits =
      used.every((name) => given.includes(name)) && given.every((name) => used.includes(name) || mayDrop(name));
    return nepali.trim() !== "" && (isError ? numbered(english) === numbered(nepali) : fits);
  } catch {
    return false;
  }
}

/** Answers each problem as a line. `sources` and `catalogues` are by file, and the catalogue `errors.json` stands apart. */
export function checkTranslations(sources: Record<string, string>, catalogues: Record<string, Catalogue>): string[] {
  const entries = Object.entries(catalogues).flatMap(([file, catalogue]) =>
    Object.entries(catalogue).map(([english, nepali]) => ({
      file,
      english,
      nepali,
      isError: file.endsWith("errors.json"),
    })),
  );
  const known = Map.groupBy(entries, ({ english, isError }) => `${isError ? "error" : "phrase"} ${english}`);
  const [problems, used]: [string[], Set<string>] = [[], new Set()];
  for (const [file, source] of Object.entries(sources)) {
    const { found, strings } = findEnglish(file, source);
    for (const text of [...strings, ...found.map(({ text }) => text)]) used.add(text);
    const mayStay = MAY_STAY_ENGLISH.some((pattern) => pattern.test(file));
    for (const { kind, text, line, isCertain } of found) {
      // A sentence in a file that has both may be either.
      if (
        known.has(`${kind} ${text}`) ||
        (!isCertain && (mayStay || (kind !== "bare" && ["error", "phrase"].some((one) => known.has(`${one} ${text}`)))))
      )
        continue;
      problems.push(
        `${file}:${line}: ${kind === "bare" ? "this does not pass through t()" : `this ${kind} has no Nepali`}: ${JSON.stringify(text)}`,
      );
    }
  }
  for (const [first, second] of known.values()) {
    const problem = (what: string): number =>
      problems.push(`${(second ?? first)?.file}: ${what}: ${JSON.stringify(first?.english)}`);
    if (!first) continue;
    if (second) problem(`this is also in ${first.file}`);
    if (!used.has(first.english)) problem("nothing uses this");
    if (!isFaithful(first.english, first.nepali, first.isError))
      problem("its Nepali is empty, does not parse, or has other placeholders");
  }
  return problems;
}
