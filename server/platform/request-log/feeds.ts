import { requestLogQuery } from "@/lib/schemas/request-log";
import { feed } from "@/server/reports/dashboard/feed";
import { listRequests } from "./queries";

export const requestLogFeeds = { requests: feed("requests", requestLogQuery, listRequests) };
