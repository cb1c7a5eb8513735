import { redirect } from "next/navigation";
import { ownPath } from "@/lib/paths";
import { followEmailLink } from "@/server/accounts/auth/accounts";

export async function GET(request: Request): Promise<never> {
  const query = new URL(request.url).searchParams;
  if (!(await followEmailLink(query))) redirect("/sign-in?link=expired");
  redirect(query.get("type") === "recovery" ? "/reset-password" : ownPath(query.get("next")));
}
