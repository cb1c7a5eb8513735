import { AppError } from "./errors";

/** What an error says of each field, as the end of a sentence that begins with its name. Nothing, if it is about none. */
export function complaintsOf({ message, details: { param, others } }: AppError): Record<string, string> | undefined {
  if (param === undefined || !message.startsWith(`${param} `)) return undefined;
  return { ...others, [param]: message.slice(param.length + 1).replace(/\.$/, "") };
}

/** Runs every read, even after one has refused, and throws the first refusal with the complaints of the rest. */
export function readAll<Values extends unknown[]>(...reads: { [At in keyof Values]: () => Values[At] }): Values {
  const refusals: AppError[] = [];
  const values = reads.map((read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      return refusals.push(error);
    }
  });
  const [first] = refusals;
  if (!first) return values as Values;
  const others: Record<string, string> = Object.assign({}, ...refusals.toReversed().map(complaintsOf));
  delete others[first.details.param ?? ""];
  if (Object.keys(others).length === 0) throw first;
  throw new AppError(first.code, first.message, { ...first.details, others });
}
