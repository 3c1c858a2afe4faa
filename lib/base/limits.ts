/** The most pixels on one side of a Surface or Mask. */
export const MAX_SIDE = 32768;

/** The most bytes in one Surface, Mask or decoded Sound. */
export const MAX_BYTES = 2 ** 30;

/** The range of a C `int`. */
export const INT_MIN = -(2 ** 31);
export const INT_MAX = 2 ** 31 - 1;
