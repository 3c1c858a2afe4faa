// The records in which the draw queue passes its work to the addon. A record is a series of 32-bit words, and an enum
// whose name ends in "Word" gives their order. A corner is x + 65536·y, and a size is width + 65536·height.
//
// This file is the only definition. `npm run format` turns it into native/graphics/records.h.

/** Changes are tracked in tiles of this many pixels. */
export const TILE_WIDTH = 64;
export const TILE_HEIGHT = 32;

/** A buffer of up to this many pixels is tracked as a whole, and not in tiles. */
export const MAX_UNTILED_PIXELS = 12288;

/** The longest chain of buffers that wait for one another. */
export const MAX_DEPTH = 8;

/** In place of an index. */
export const NONE = -1;

/** Where a buffer's pixels come from. */
export const enum Storage {
  /** It has memory, on which its commands are painted. */
  memory,
  /** It has only its commands, which are painted in scratch memory as far as other buffers need them. */
  deferred,
  /** TypeScript paints it on request. */
  painter,
  /** The addon changes `painter` to this to make the request. */
  wanted_painter,
}

/**
 * A flush is a list of buffers, each after those that it reads, numbered from 0. This record is followed by the number
 * of each source of the buffer, and then by its commands.
 */
export const enum BufferWord {
  size,
  format,
  pitch,
  storage,
  /** 1 if the commands start from zeroes, and 0 if from what the memory holds. */
  starts_clear,
  /** 64 bits that identify the pixels. The addon replaces them with those of the result. */
  version_low,
  version_high,
  /** An index into the flush's arrays of tile hashes, or NONE. */
  tile_hashes,
  /** The number of the buffer that holds its palette, or NONE. */
  palette,
  source_count,
  command_words,
  /** Where in its memory a painter has put the pixels. */
  painted_offset,
  length,
}

export const enum Op {
  fill,
  /** A fill with one of pygame's BLEND_ flags. */
  blend_fill,
  /** A box of `gfxdraw`, which blends by the colour's alpha. */
  alpha_fill,
  /** Gives `color` to the pixels that equal `detail`. */
  replace,
  /** What a blit of transparent pixels does to a 32-bit target without alpha. Only the addon makes this one. */
  clear_spare_byte,
  /** Paints nothing, but makes its tiles count as changed. Its two words of ColorWord are never the same twice. */
  mark,
  /** These four shapes exactly fill their box. */
  circle,
  ellipse,
  rounded_rect,
  segment,
  /** Any other shape. */
  shape,
  /** A shape of `paint`. The words of a paint call follow those of CommandWord. */
  paint,
  /** The rest have a source. */
  blit,
  paint_image,
  transform,
}

/** Every command starts with these. */
export const enum CommandWord {
  /** Its Op + 256·its length in words. */
  head,
  /** The box in the target outside which it changes nothing. */
  corner,
  size,
  length,
}

/** The commands from `fill` to `segment`. A `fill` and an `alpha_fill` end before `detail`. */
export const enum ColorWord {
  /** A pixel in the target's format. For `alpha_fill` it is 0xRRGGBBAA. */
  color = 3,
  /** The BLEND_ flag; or a shape's line width + 65536·its corner radius; or a SegmentDirection. */
  detail,
  length,
}

export const enum SegmentDirection {
  leftward = 1,
  upward = 2,
}

/**
 * A command with a source ends with a word that says where their source is in the buffer's list of sources: its index +
 * 65536·(1 + the index of its palette). It differs from frame to frame, so it is left out of the command's hash.
 */
export const enum BlitWord {
  source_corner = 3,
  /** The source's alpha in the low byte, with the bits of BlitState. */
  state,
  key,
  slots,
  length,
}

export const enum BlitState {
  /** An alpha of 255 and nothing else, which copies the pixels. */
  copy = 255,
  blends = 256,
  has_key = 512,
  /** The BLEND_ flag is multiplied by this. */
  flag_unit = 65536,
}

/** The words of a paint call follow these, and then the word that says where the source is. */
export const enum PaintImageWord {
  source_corner = 3,
  source_size,
  length,
}

export const enum TransformWord {
  source_corner = 3,
  source_size,
  transform,
  has_key,
  key,
  /** Four numbers, of which the first two have 64 bits. Transform says what they mean. */
  a_low,
  a_high,
  b_low,
  b_high,
  c,
  d,
  slots,
  length,
}

export const enum Transform {
  /** a and b: whether it mirrors x, and y. */
  flip,
  /** a and b: the first column and row to leave out. As many are left out as the result is smaller. */
  chop,
  scale,
  scale2x,
  /** a: whether to use vectors, which give the same bytes. */
  smoothscale,
  /** In 65536ths of a pixel, the result's (x, y) is the source's (a + c·x − d·y, b + d·x + c·y). */
  rotate,
  /** As `rotate`, but it interpolates between the nearest four pixels, as `zoom` does too. */
  rotozoom,
  zoom,
  /** A copy in a format with alpha, which is 0 where the source has its colorkey. */
  key_to_alpha,
  grayscale,
  invert,
}

/** `smoothscale` shrinks an axis by at most this factor. Each tap rounds down, so more would show. */
export const MAX_SHRINK = 64;

/** The shape's numbers follow this record, and then the words of TraceWord. */
export const enum ShapeWord {
  /** A pixel in the target's format. For the shapes of `gfxdraw` it is 0xRRGGBBAA. */
  color = 3,
  shape,
  /** The corner of the Surface in its buffer. The clip and the numbers count from there. */
  origin,
  clip_corner,
  clip_size,
  /** 1 if each number is a double in two words, and 0 if it is an integer in one. */
  has_doubles,
  /** This keeps the doubles aligned while TypeScript writes them. */
  padding,
  length,
}

/** Where the addon has kept the shape's runs, if it has measured the shape. The command's hash leaves them out. */
export const enum TraceWord {
  generation,
  index,
  length,
}

/** A shape of at most this height, and this many numbers, is traced again for each band of tiles that it touches. */
export const MAX_SMALL_SHAPE_HEIGHT = 32;
export const MAX_SMALL_SHAPE_NUMBERS = 40;

/** With the numbers of each. A list of points is their count, and then x and y for each. */
export const enum Shape {
  /** Points; whether they are closed; the width. */
  lines,
  /** Points. */
  polygon,
  /** A rect; the width. */
  ellipse,
  /** The centre; the radius; the width; a bit for each quadrant. */
  circle,
  /** A rect; the width; four radii. */
  rounded_rect,
  /** A rect; two angles; the width. */
  arc,
  /** Points; whether they are closed; whether they blend. */
  aalines,
  /** As `circle`. */
  aacircle,
  /** Points, of which there are two; the width; whether it blends. */
  wide_aaline,
  /** Points; a Stroke. */
  gfx_path,
  /** The centre; two radii; a Stroke. */
  gfx_circle,
  gfx_ellipse,
  /** The centre; the radius; two angles. */
  gfx_arc,
  gfx_pie,
}

export const enum Stroke {
  open,
  closed,
  smooth,
  filled,
}

/**
 * A paint call is a header; the corner of its box in the Surface; its shader; and its shape. The header is a PaintShape,
 * plus the four other enums times these units, plus these flags. native/graphics/paint/record.h says more.
 */
export const enum PaintHeader {
  shader_unit = 16,
  blend_unit = 256,
  cap_unit = 4096,
  join_unit = 65536,
  even_odd = 1 << 20,
  /** The rest describe an image. */
  smooth = 1 << 21,
  antialiased = 1 << 22,
  source_alpha = 1 << 23,
  colorkey = 1 << 24,
}

export const enum PaintShape {
  circle,
  ellipse,
  rect,
  rounded_rect,
  line,
  filled_path,
  stroked_path,
  image,
}

export const enum PaintShader {
  color,
  linear_gradient,
  radial_gradient,
}

/** The last two also change the target's alpha. */
export const enum PaintBlend {
  normal,
  add,
  multiply,
  add_rgba,
  multiply_rgba,
}

export const enum Cap {
  butt,
  round,
  square,
}

export const enum Join {
  miter,
  round,
  bevel,
}

/** A part of a path. Each is followed by the x and y of its control points and of its end. A conic then has its weight. */
export const enum Verb {
  move,
  line,
  /** A quadratic Bézier curve whose control point has a weight. Below 1, it is an exact piece of an ellipse. */
  conic,
  cubic,
  close,
}

/** A number of a paint call is one word with 16 bits of fraction, or this word and then the two halves of a double. */
export const DOUBLE_FOLLOWS = -2147483648;
