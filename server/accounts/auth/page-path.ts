/** The middleware sets this request header to the path of a page that is being opened, and removes it from a form. */
export const PAGE_PATH_HEADER = "x-bhuktani-page-path";
