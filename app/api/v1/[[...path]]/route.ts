import { serveApi } from "@/server/api/serve";
import { currentApp } from "@/server/app";

function handle(request: Request): Promise<Response> {
  return serveApi(currentApp(), request);
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
