#!/usr/bin/env node
import path from "node:path";
import { runCommand } from "./commands";
import { THIS_MACHINE } from "./machine";

void runCommand(process.argv.slice(2), path.resolve(__dirname, "../dist"), THIS_MACHINE);
