import { text } from "./fields";

export const businessName = text(100);
