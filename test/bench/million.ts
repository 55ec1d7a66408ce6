/** Prints the peak resident megabytes of a process that computes a million points in one call. */
import { loadAddIn } from "../conformance/add-in";
import { numbers, spaced } from "./measure";

void loadAddIn()("GAMMASUM.CDF", spaced(1_000_000, 1, 150), [[0.5, 1.5, 2]], [[1, 3, 10]]).then((result) => {
  numbers(result);
  console.log(process.resourceUsage().maxRSS * 1024e-6);
});
