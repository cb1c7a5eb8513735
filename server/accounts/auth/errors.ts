import type { AuthError } from "@supabase/supabase-js";
import { AppError, invalid } from "@/lib/errors";
import { currentApp } from "@/server/platform/app";
import { OVER_CLIENT_LIMIT, UNREACHABLE } from "./transport";

/** Auth gave no verdict. Whoever was signed in still is. */
export class AuthUnavailable extends AppError {
  constructor() {
    super("internal_error", "Sign-in is unavailable right now. Payments are not affected. Try again in a minute.");
  }
}

/** As against a refusal of this very password, link or session. A gateway in front of Auth refuses without a code. */
export function isTransient({ status, code }: AuthError): boolean {
  return status === 429 || (status !== 400 && !code);
}

/** Only the operator can mend these, and only the log can tell them. */
const FOR_THE_OPERATOR: Record<string, string> = {
  over_request_rate_limit:
    "Supabase Auth is limiting this server's address. Set SUPABASE_SECRET_KEY, and raise the project's rate limits.",
  over_email_send_rate_limit:
    "Supabase Auth sent no email: this address asked too soon, or the project has reached its hourly cap on emails.",
  captcha_failed: "Supabase Auth asks for a CAPTCHA, and Bhuktani shows none. Turn it off, or set SUPABASE_SECRET_KEY.",
};

export function logForOperator(error: AuthError): void {
  const { code, status, message } = error;
  if (code === OVER_CLIENT_LIMIT || code === UNREACHABLE) return;
  const advice =
    FOR_THE_OPERATOR[code ?? ""] ?? (isTransient(error) && "Supabase Auth refused a call. Check its keys.");
  if (advice) currentApp().log.warn({ code, status, reason: message }, advice);
}

/** Auth's refusal, in words for the person at the form. */
export function explain(error: AuthError): AppError {
  logForOperator(error);
  switch (error.code) {
    case "invalid_credentials":
      return new AppError("unauthorized", "The email or the password is wrong.");
    case "email_not_confirmed":
      return new AppError("unauthorized", "Confirm your email first, with the link that we sent you.");
    case "user_already_exists":
    case "email_exists":
      return invalid("email", "email already has an account. Sign in, or reset the password.");
    case "same_password":
      return invalid("password", "password must differ from the old one.");
    case "current_password_required":
      return new AppError("forbidden", "Sign out, and use “Forgot your password?” to get a new link.");
    case "over_email_send_rate_limit":
      return new AppError("rate_limited", "No more email can be sent right now. Try again later.");
    case "captcha_failed":
      return new AppError(
        "forbidden",
        "Sign-in is set up to ask for a CAPTCHA, which this site cannot show. Tell whoever runs this gateway.",
      );
    case OVER_CLIENT_LIMIT:
      return new AppError("rate_limited", error.message);
    default:
      return isTransient(error) ? new AuthUnavailable() : new AppError("invalid_request", error.message);
  }
}
