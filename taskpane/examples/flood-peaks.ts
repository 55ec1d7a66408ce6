import { keepingBlanks } from "../insert/fits";
import { cellAt, columnAt, headings, input, nex, note, title } from "../insert/layout";
import { drawQuantiles } from "../insert/tables";
import { familyNamed } from "../model/model";
import { drawData, simulated, type Example } from "./example";

const YEARS = 40;
const RIVERS = [
  { name: "North river", mu: 420, sigma: 130 },
  { name: "East river", mu: 260, sigma: 70 },
  { name: "South river", mu: 150, sigma: 45 },
];

export const floodPeaks: Example = {
  title: "Sum of flood peaks",
  description: "Fits a Gumbel distribution to three rivers' yearly peaks, and gives the return periods of their sum.",
  async prepare() {
    const peaks = await Promise.all(
      RIVERS.map(({ mu, sigma }, i) => simulated("GUMBELSUM", YEARS, 11 + i, [mu, sigma], 0)),
    );
    return (layout) => {
      layout.add(
        [title("The sum of three rivers' yearly flood peaks")],
        [note(`The peaks in columns F to H are simulated: ${YEARS} years, in m³/s.`)],
        [note("The sum takes the peaks as independent. Rivers that flood together have a heavier tail.")],
      );
      const names = RIVERS.map(({ name }) => name);
      const data = drawData(
        layout,
        5,
        names,
        peaks[0].map((_, year) => peaks.map((river) => river[year])),
      );
      layout.gap();
      layout.add(headings("River", "mu", "sigma", "weights"));
      const terms = layout.addAll(names.map((name) => [name, null, null, input(1)]));
      layout.put(cellAt(terms, 0, 1), [[nex("GUMBEL.FIT", keepingBlanks(layout, data))]]);
      const args = [1, 2, 3].map((column) => layout.ref(columnAt(terms, column)));
      drawQuantiles(layout, { family: familyNamed("GUMBELSUM"), args }, true);
    };
  },
};
