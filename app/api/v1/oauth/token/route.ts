import { currentApp } from "@/server/app";
import { serveToken } from "@/server/oauth/token";

function handle(request: Request): Promise<Response> {
  return serveToken(currentApp(), request);
}

export { handle as GET, handle as POST };
