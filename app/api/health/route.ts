import { currentApp } from "@/server/platform/app";
import { checkHealth } from "@/server/platform/http/health";

export async function GET(): Promise<Response> {
  const parts = await checkHealth(currentApp());
  const ok = Object.values(parts).every(Boolean);
  return Response.json({ ok, ...parts }, { status: ok ? 200 : 503, headers: { "Cache-Control": "no-store" } });
}
