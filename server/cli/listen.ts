import { Command } from "commander";

export const listenCommand = new Command("listen");
