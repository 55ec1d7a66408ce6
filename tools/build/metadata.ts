/** functions.json: what Excel knows of each function before it loads functions.js. */
import { FUNCTIONS } from "../../functions/catalog";
import { BUILT_URL, REFERENCE } from "../addresses";

/**
 * Everything is a matrix of anything, so that NEX reads each cell itself and can say what is wrong with it. That rules
 * out custom enums for words: Microsoft documents them only for parameters of type string or number.
 */
const ANY_RANGE = { type: "any", dimensionality: "matrix" };

export function functionsJson(): string {
  return JSON.stringify({
    allowErrorForDataTypeAny: true,
    allowCustomDataForDataTypeAny: true,
    functions: FUNCTIONS.map((entry) => ({
      id: entry.name,
      name: entry.name,
      description: entry.description,
      helpUrl: `${BUILT_URL}${REFERENCE}#${entry.name}`,
      parameters: entry.arguments.map(({ name, description, optional }) => ({
        name,
        description,
        ...ANY_RANGE,
        ...(optional && { optional }),
      })),
      result: ANY_RANGE,
      options: { cancelable: true },
    })),
  });
}
