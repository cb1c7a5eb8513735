// Next decodes a form before our code runs, and answers 500 if it cannot. That is the sender's fault, and gets a 400.
import type { IncomingMessage, ServerResponse } from "node:http";
import { responses } from "./page-status";
import { refusalAnswer } from "./refusal";

type Watched = ServerResponse & { isFormRead?: boolean };

/** Every server action that takes a form calls this first. From here on, a failure is ours. */
export function noteFormRead(form: FormData): void {
  // A caller can send any arguments at all.
  if (!(form instanceof FormData)) throw new TypeError("A server action was called without a form.");
  const response: Watched | undefined = responses.getStore();
  if (response) response.isFormRead = true;
}

/** Answers 400 in place of a 500 that comes before any action has got its form. */
export function refuseIfFormUnread(request: IncomingMessage, response: Watched): void {
  const { writeHead, write, end } = response;
  let isReplaced = false;

  function replaceIfDue(status: number): boolean {
    if (isReplaced || response.headersSent || status !== 500 || response.isFormRead) return isReplaced;
    isReplaced = true;
    const answer = refusalAnswer(request, "bad_form");
    for (const name of ["Content-Encoding", "ETag"]) response.removeHeader(name);
    Reflect.apply(writeHead, response, [answer.status, "Bad Request", answer.headers]);
    Reflect.apply(end, response, [answer.body]);
    return true;
  }
  Object.assign(response, {
    writeHead: (status: number, ...rest: unknown[]) =>
      replaceIfDue(status) ? response : Reflect.apply(writeHead, response, [status, ...rest]),
    write: (...args: unknown[]) => replaceIfDue(response.statusCode) || Reflect.apply(write, response, args),
    end: (...args: unknown[]) => (replaceIfDue(response.statusCode) ? response : Reflect.apply(end, response, args)),
  });
}
