import type { Endpoint } from "@/server/api/endpoint";

export const signingKeyEndpoints: Endpoint[] = [];
