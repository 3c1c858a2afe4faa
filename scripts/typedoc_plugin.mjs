// Comments for the properties that mapped types generate, since those cannot have comments in the source.
import { Comment, Converter, ReflectionKind } from 'typedoc';

/** @param {import('typedoc').Reflection} property @returns {string | undefined} */
function describe({ name, parent }) {
  if (/^Vector[23]$/.test(parent?.name ?? '') && /^[xyz]{2,4}$/.test(name)) {
    return `The components ${[...name].join(', ')}.`;
  }
  if (parent?.name === 'WindowOptions') return "SDL's window flag of this name. It is false if left out.";
  return parent?.name === 'PixelLine' ? `As a PixelArray's ${name}.` : undefined;
}

/** @param {import('typedoc').Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const property of project.getReflectionsByKind(ReflectionKind.Property)) {
      const text = describe(property);
      if (text && !property.hasComment()) property.comment = new Comment([{ kind: 'text', text }]);
    }
  });
}
