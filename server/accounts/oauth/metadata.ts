import { apiScope } from "@/lib/schemas/key";
import type { Settings } from "@/server/platform/config/settings";

export const TOKEN_PATH = "/api/v1/oauth/token";

/** RFC 8414. No grant here sends a browser anywhere, so there is no authorization endpoint and no response type. */
export function serverMetadata({ url }: Settings): object {
  return {
    issuer: url,
    token_endpoint: url + TOKEN_PATH,
    grant_types_supported: ["client_credentials"],
    token_endpoint_auth_methods_supported: ["client_secret_basic", "client_secret_post"],
    response_types_supported: [],
    scopes_supported: apiScope.options,
  };
}
