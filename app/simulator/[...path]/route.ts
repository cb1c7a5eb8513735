import { currentApp } from "@/server/platform/app";
import { serveSimulator } from "@/server/providers/simulator-host";

function handle(request: Request): Promise<Response> {
  return serveSimulator(currentApp(), request);
}

export { handle as GET, handle as POST };
