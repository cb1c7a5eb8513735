export { GET, POST } from "@/app/api/v1/oauth/token/route";
