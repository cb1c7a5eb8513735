import { serveToken } from "@/server/accounts/oauth/token";
import { currentApp } from "@/server/platform/app";

function handle(request: Request): Promise<Response> {
  return serveToken(currentApp(), request);
}

export { handle as GET, handle as POST };
