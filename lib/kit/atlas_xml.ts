// Reads TexturePacker's two forms of XML: its generic one, and that of Sparrow and Starling, which many other tools write.
import { XmlElement, XmlError, parseXml } from '@rgrove/parse-xml';
import { type Atlas, AtlasError, type AtlasFrame, MAX_SIDE, read_whole, refuse } from './atlas.js';

/** Each form's names for the attributes. Starling's offset is that of the whole frame from the part that was kept. */
const FORMS = new Map([
  ['sprite', { name: 'n', size: ['w', 'h'], rotated: 'r', offset: ['oX', 'oY'], sign: 1, whole: ['oW', 'oH'] }],
  [
    'SubTexture',
    {
      name: 'name',
      size: ['width', 'height'],
      rotated: 'rotated',
      offset: ['frameX', 'frameY'],
      sign: -1,
      whole: ['frameWidth', 'frameHeight'],
    },
  ],
]);

function read_frame({ name: tag, attributes }: XmlElement, line: number): AtlasFrame {
  const form = FORMS.get(tag)!;
  const place = `line ${line}: <${tag}>`;
  const whole = (key: string): number => read_whole(`${place} ${key}`, attributes[key]);
  const offset = (key: string): number => form.sign * read_whole(`${place} ${key}`, attributes[key] ?? 0, -MAX_SIDE);
  const is_trimmed = form.whole.some((key) => key in attributes);
  return {
    place,
    page: 0,
    name: attributes[form.name] ?? refuse(`${place} ${form.name}`, "the frame's name", undefined),
    area: [whole('x'), whole('y'), whole(form.size[0]), whole(form.size[1])],
    is_rotated: ['y', 'true'].includes(attributes[form.rotated]),
    trim: is_trimmed
      ? { offset: [offset(form.offset[0]), offset(form.offset[1])], size: [whole(form.whole[0]), whole(form.whole[1])] }
      : undefined,
  };
}

function parse(text: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root!;
  } catch (failure) {
    // The parser recurses, so the other failure is a stack overflow.
    if (!(failure instanceof XmlError)) throw new AtlasError('its elements are nested too deeply');
    throw new AtlasError(`line ${failure.line}: it is not valid XML: ${failure.message.split(' (line')[0]}`);
  }
}

export function read_xml_atlas(text: string): Atlas {
  const root = parse(text);
  if (root.name !== 'TextureAtlas') refuse('the root element', '<TextureAtlas>', root.name);
  const frames: AtlasFrame[] = [];
  let [line, counted_to] = [1, 0];
  for (const child of root.children) {
    if (!(child instanceof XmlElement && FORMS.has(child.name))) continue;
    line += text.slice(counted_to, child.start).split('\n').length - 1;
    counted_to = child.start;
    frames.push(read_frame(child, line));
  }
  return { pictures: [root.attributes.imagePath], frames, clips: new Map() };
}
