import { z } from "zod";
import { PROVIDERS, providerNamed } from "@/server/providers/registry";

/** The input of an action on one provider. */
export const byProvider = z.object({ provider: z.enum(PROVIDERS.map(({ name }) => name)).transform(providerNamed) });
