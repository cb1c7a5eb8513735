import { requestLogQuery } from "@/lib/schemas/request-log";
import { feed } from "@/server/dashboard/feed";
import { listRequests } from "./queries";

export const requestLogFeeds = { requests: feed("requests", requestLogQuery, listRequests) };
