import { currentApp } from "@/server/platform/app";
import { serveApi } from "@/server/runtime/api/serve";

function handle(request: Request): Promise<Response> {
  return serveApi(currentApp(), request);
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
