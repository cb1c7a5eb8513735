import { Command } from "commander";

export const triggerCommand = new Command("trigger");
