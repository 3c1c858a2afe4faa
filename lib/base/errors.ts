/** A failure of SDL or a device, or a call made in the wrong state, such as before `init`. */
export class error extends Error {
  static {
    this.prototype.name = 'pygame.error';
  }
}

/** An argument of the right kind but the wrong value. */
export class ValueError extends RangeError {
  static {
    this.prototype.name = 'ValueError';
  }
}

/** An index or position outside its collection, Surface or Mask. */
export class IndexError extends RangeError {
  static {
    this.prototype.name = 'IndexError';
  }
}
