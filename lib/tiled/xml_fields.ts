// Gives an element of a TMX, TSX or TX file the fields that Tiled's JSON has, so that one reader serves both formats.
// Numbers and flags stay as text, and child elements are converted only when they are read.
import { XmlElement } from '@rgrove/parse-xml';

export type Fields = Record<string, unknown>;

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

function children_of(element: XmlElement | undefined, name?: string): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && (name === undefined || child.name === name),
  );
}

const child_of = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  children_of(element, name)[0];

/** The oldest encoding has an element for each cell. */
function cells_of(data: XmlElement): string | number[] {
  const tiles = children_of(data, 'tile');
  return tiles.length > 0 ? tiles.map(({ attributes }) => Number(attributes.gid ?? 0)) : data.text;
}

function points_of(shape: XmlElement | undefined): Fields[] | undefined {
  const pairs = shape && (shape.attributes.points?.match(/\S+/g) ?? []);
  return pairs?.map((pair) => pair.split(',')).map(([x, y]) => ({ x, y }));
}

function image_fields(element: XmlElement): Fields {
  const image = child_of(element, 'image');
  const { source, trans } = image?.attributes ?? {};
  return { image: source, transparentcolor: trans, imagedata: child_of(image, 'data')?.text };
}

function property_value(element: XmlElement): unknown {
  const { type, value } = element.attributes;
  if (type === 'list') return children_of(element, 'item');
  // A text of several lines is the element's content, and a class has `properties` in place of a value.
  return type === 'class' ? undefined : (value ?? element.text);
}

function fields_from_children(element: XmlElement): Fields {
  const all = (name: string): XmlElement[] => children_of(element, name);
  const one = (name: string): XmlElement | undefined => child_of(element, name);
  const layers = (): XmlElement[] => children_of(element).filter(({ name }) => LAYER_TYPES.has(name));
  switch (element.name) {
    case 'map':
      return { type: 'map', tilesets: all('tileset'), layers: layers() };
    case 'template':
      return { type: 'template', tileset: one('tileset'), object: one('object') };
    case 'tileset':
      return { type: 'tileset', ...image_fields(element), tileoffset: one('tileoffset'), tiles: all('tile') };
    case 'tile': {
      const animation = children_of(one('animation'), 'frame');
      return { ...image_fields(element), objectgroup: one('objectgroup'), animation };
    }
    case 'group':
      return { layers: layers() };
    case 'imagelayer':
      return image_fields(element);
    case 'objectgroup':
      return { objects: all('object') };
    case 'layer': {
      const data = one('data');
      const chunks = children_of(data, 'chunk');
      return { ...data?.attributes, ...(chunks.length > 0 ? { chunks } : { data: data && cells_of(data) }) };
    }
    case 'chunk':
      return { data: cells_of(element) };
    case 'object':
      return {
        ...Object.fromEntries(['ellipse', 'capsule', 'point'].map((shape) => [shape, one(shape) && true])),
        polygon: points_of(one('polygon')),
        polyline: points_of(one('polyline')),
        text: one('text'),
      };
    case 'text':
      return { text: element.text };
    case 'property':
    case 'item':
      return { value: property_value(element) };
    default:
      return {};
  }
}

/** @internal Its parameter would make the published types depend on the parser. */
export function fields_of(element: XmlElement): Fields {
  return {
    ...element.attributes,
    type: LAYER_TYPES.get(element.name) ?? element.attributes.type,
    properties: children_of(child_of(element, 'properties'), 'property'),
    ...fields_from_children(element),
  };
}
