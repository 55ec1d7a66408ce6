import { EigenvalueDecomposition } from "ml-matrix";

export function symmetricEigenvalues(matrix: number[][]): number[] {
  return new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
}
