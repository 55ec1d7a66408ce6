/** `npm run reference`: brings docs/reference.md up to date with the catalog. */
import path from "node:path";
import { writeFile } from "../files";
import { referenceMarkdown } from "./markdown";

void referenceMarkdown().then((text) => writeFile(path.resolve(__dirname, "../../docs/reference.md"), text));
