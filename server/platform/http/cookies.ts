import { cookies } from "next/headers";
import { SECOND } from "@/lib/dates";
import { currentApp } from "@/server/platform/app";

export async function readCookie(name: string): Promise<string | undefined> {
  return (await cookies()).get(name)?.value;
}

/** Sets a cookie that no script can read, and that a site on HTTPS never sends over plain HTTP. */
export async function writeCookie(name: string, value: string, scope: { path: string; lifeMs: number }): Promise<void> {
  (await cookies()).set(name, value, {
    path: scope.path,
    maxAge: scope.lifeMs / SECOND,
    httpOnly: true,
    sameSite: "lax",
    secure: currentApp().settings.url.startsWith("https:"),
  });
}
