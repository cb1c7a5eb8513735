import { Command } from "commander";

export const masterKeyCommand = new Command("master-key").description("manage the key that encrypts stored secrets");
