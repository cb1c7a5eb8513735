export const requestLogFeeds = {};
