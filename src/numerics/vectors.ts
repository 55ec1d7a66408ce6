/** Plain sums over vectors, for loops too hot to compensate. */

export function dot(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let i = 0; i < left.length; i++) total += left[i] * right[i];
  return total;
}

export function addTimes(to: Float64Array, from: Float64Array, times: number): void {
  for (let k = 0; k < from.length; k++) to[k] += times * from[k];
}

/** Multiplies `product` by constant + times × values, for complex numbers that lie interleaved. */
export function multiplyBy(product: Float64Array, constant: number, times: number, values: Float64Array): void {
  for (let k = 0; k < product.length; k += 2) {
    const re = constant + times * values[k];
    const im = times * values[k + 1];
    const before = product[k];
    product[k] = before * re - product[k + 1] * im;
    product[k + 1] = before * im + product[k + 1] * re;
  }
}
