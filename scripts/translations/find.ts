// Finds the English in a source file by its syntax and its look. The type checker would be surer, and takes a minute.
import ts from "typescript";

export interface Found {
  /** A phrase and an error each need a translation. Bare text never passes through `t` at all. */
  kind: "phrase" | "error" | "bare";
  text: string;
  line: number;
  /** It is given to `t`, and was not just judged by its look. */
  isCertain?: true;
}

const WORDS = /^[A-Z][a-z]|^[A-Z]+(?:'s)? [a-z]/;
const SENTENCE = /^(?:[a-z]*[A-Z]|\{\d\} \w).* .*(?:\.|\.\{\d\})$/s;
const COMPLAINT = /^(?:must|is|has|can|holds|needs|does|takes|would|already) \S/;
/** A complaint, after the name of its field. */
const NAMED_COMPLAINT = /^(?:[a-z][a-z_.]*|\{0\}) (.+)\.$/s;
/** What is given to these is for a developer, an operator or a log. */
const UNSHOWN_CALL =
  /^(?:\w*Error|ProviderUnreachable|describe|sql|require|.*\b(?:describe|log\.\w+|warn|meta|where))$/;
const UNSHOWN_NAMES = ["className", "summary", "detail", "reason", "d", "headers", "autoComplete"];
const SHOWN_ATTRIBUTES = /^(?:title|lead|label|submit|help|question|confirm|alt|placeholder|aria-label)$/;

/** A template's placeholders are numbered. */
function textOf(node: ts.Node): string | null {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return null;
  return node.head.text + node.templateSpans.map(({ literal }, index) => `{${index}}${literal.text}`).join("");
}

/** The call that has the node as an argument, perhaps as one branch of a choice. */
function callOf(node: ts.Node): { callee: string; index: number } | undefined {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) || ts.isParenthesizedExpression(parent)) return callOf(parent);
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return undefined;
  return { callee: parent.expression.getText(), index: parent.arguments?.indexOf(node as ts.Expression) ?? -1 };
}

function isUnshown(node: ts.Node): boolean {
  const callee = callOf(node)?.callee ?? "";
  if (callee !== "AppError" && UNSHOWN_CALL.test(callee.replace(/\s/g, ""))) return true;
  const { parent } = node;
  const isKey = (ts.isPropertyAssignment(parent) && parent.name === node) || ts.isCaseClause(parent);
  const isCompared = ts.isBinaryExpression(parent) && /^[=!]==$/.test(parent.operatorToken.getText());
  const isNamed = (one: ts.Node): boolean =>
    (ts.isJsxAttribute(one) || ts.isPropertyAssignment(one)) && UNSHOWN_NAMES.includes(one.name.getText());
  const holder = ts.findAncestor(
    parent,
    (one) => isNamed(one) || ts.isTypeNode(one) || ts.isImportDeclaration(one) || ts.isTaggedTemplateExpression(one),
  );
  return isKey || isCompared || holder !== undefined;
}

function classify(node: ts.Node, text: string, hasPhrases: boolean): Omit<Found, "line"> | null {
  const call = callOf(node);
  if (call?.index === 0 && /^(?:t|t\.rich|\(await \w+Language\(\)\)|LANGUAGES\[.*\])$/.test(call.callee))
    return { kind: "phrase", text, isCertain: true };
  if (isUnshown(node)) return null;
  // Only the log is told what is wrong with Auth.
  if (text.startsWith("Supabase Auth ")) return null;
  const holder = ts.isJsxExpression(node.parent) ? node.parent.parent : node.parent;
  const isShown =
    ts.isJsxElement(holder) || (ts.isJsxAttribute(holder) && SHOWN_ATTRIBUTES.test(holder.name.getText()));
  if (isShown && WORDS.test(text)) return { kind: "bare", text };
  if (call?.callee === "notFound") return { kind: "error", text: `No such ${text}.` };
  const complaint = call?.callee === "invalid" || /^[a-z]/.test(text) ? NAMED_COMPLAINT.exec(text)?.[1] : undefined;
  if (complaint && /[a-z] /.test(complaint)) {
    let count = 0;
    return { kind: "error", text: complaint.replace(/\{\d\}/g, () => `{${count++}}`) };
  }
  if (COMPLAINT.test(text)) return { kind: "error", text };
  const isError = call?.callee === "AppError" || !hasPhrases || ts.isTemplateExpression(node);
  if (isError) return SENTENCE.test(text) ? { kind: "error", text } : null;
  return WORDS.test(text) && !call ? { kind: "phrase", text } : null;
}

/** Also answers every string in the file, since a phrase that is in none is unused. */
export function findEnglish(file: string, source: string): { found: Found[]; strings: string[] } {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const hasPhrases = /\b(?:Phrase|satisfies CredentialField|useLanguage|t: Language)\b/.test(source);
  const [found, strings]: [Found[], string[]] = [[], []];
  function visit(node: ts.Node): void {
    const line = (): number => tree.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    const text = textOf(node);
    const one = text === null ? null : classify(node, text, hasPhrases);
    if (text !== null) strings.push(text);
    if (one) found.push({ ...one, line: line() });
    if (ts.isJsxText(node) && /[a-z]{2}/.test(node.text))
      found.push({ kind: "bare", text: node.text.trim(), line: line() });
    ts.forEachChild(node, visit);
  }
  visit(tree);
  return { found, strings };
}
