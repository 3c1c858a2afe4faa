// V8 inlines a plain function that only assigns fields wherever it is used, and can then often skip the allocation. The
// constructor of a derived class that also checks its arguments is too long for that, and five times slower. So each hot
// value class has such a function as its maker, and its own constructor returns what the maker makes: all instances then
// have one shape.

/** Lets `new` on a function that assigns every field make instances of a class. */
export function maker_of<Instance extends object, Fields extends number[]>(
  made_class: { prototype: Instance },
  assign: (this: Instance, ...fields: Fields) => void,
): new (...fields: Fields) => Instance {
  assign.prototype = made_class.prototype;
  return assign as unknown as new (...fields: Fields) => Instance;
}
