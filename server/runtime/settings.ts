import { readChannelSettings } from "@/server/notices/channels/settings";
import { parseSettings, type Settings } from "@/server/platform/config/settings";
import { readProviderUrls } from "@/server/providers/urls";

/** The platform's settings, with those that the providers and the channels read for themselves. */
export function readSettings(env: Record<string, string | undefined>): Settings {
  return parseSettings(env, readProviderUrls, readChannelSettings);
}
