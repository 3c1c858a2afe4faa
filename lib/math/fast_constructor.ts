// V8 inlines a plain function that only assigns fields, and can then often skip the allocation. The constructor of a
// derived class that also checks its arguments is too long to inline, and is five times slower. So each hot value class
// creates its instances with such a function. Its real constructor does too, so that all instances have one shape.

/** Turns a function that assigns every field into a constructor for instances of a class. */
export function fast_constructor<Instance extends object, Fields extends number[]>(
  target_class: { prototype: Instance },
  assign: (this: Instance, ...fields: Fields) => void,
): new (...fields: Fields) => Instance {
  assign.prototype = target_class.prototype;
  return assign as unknown as new (...fields: Fields) => Instance;
}
