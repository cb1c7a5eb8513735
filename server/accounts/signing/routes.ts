import { z } from "zod";
import { newSigningKeyObject, signingKeyInput, signingKeyObject } from "@/lib/schemas/key";
import { listOf, pageQuery } from "@/lib/schemas/list";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { createSigningKey, deleteSigningKey, getSigningKey, listSigningKeys } from "./keys";

export const signingKeyRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /signing_keys",
    summary: "Add an RSA public key, or make an HS256 secret",
    scope: "signing_keys:write",
    input: signingKeyInput,
    output: newSigningKeyObject,
    status: 201,
    handle: ({ tenant, input }) => createSigningKey(tenant, input),
  }),
  defineRoute({
    route: "GET /signing_keys",
    summary: "List signing keys",
    scope: "signing_keys:read",
    input: pageQuery,
    output: listOf(signingKeyObject),
    handle: ({ tenant, input }) => listSigningKeys(tenant, input),
  }),
  defineRoute({
    route: "GET /signing_keys/{id}",
    summary: "Get a signing key",
    scope: "signing_keys:read",
    input: noInput,
    output: signingKeyObject,
    handle: ({ tenant, id }) => getSigningKey(tenant, id),
  }),
  defineRoute({
    route: "DELETE /signing_keys/{id}",
    summary: "Delete a signing key",
    scope: "signing_keys:write",
    input: noInput,
    output: z.object({ id: z.string(), deleted: z.literal(true) }),
    async handle({ tenant, id }) {
      await deleteSigningKey(tenant, id);
      return { id, deleted: true as const };
    },
  }),
];
