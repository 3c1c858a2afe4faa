// Recognises files that tsgame cannot load, so that the error can say what they are.

const SAVE_AS_PNG = 'which tsgame does not read; export it as a PNG';

const IMAGE_FORMATS: [name: string, start: RegExp][] = [
  ['AVIF', /^.{4}ftyp(avi[fs]|mif1.*avif)/s],
  ['HEIC', /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s],
  ['JPEG XL', /^(\xff\n|\0\0\0\fJXL )/],
  ['JPEG 2000', /^(\xffO\xffQ|\0\0\0\fjP {2})/],
  ['JPEG XR', /^II\xbc/],
  ['PSD (Photoshop)', /^8BPS/],
  ['XCF (GIMP)', /^gimp xcf/],
  ['Aseprite', /^.{4}\xe0\xa5/s],
  ['Krita or OpenRaster', /^PK.*mimetype(application\/x-kri|image\/openraster)/s],
  ['LBM (IFF ILBM)', /^FORM.{4}(ILBM|PBM )/s],
  ['DDS', /^DDS /],
  ['KTX', /^\xabKTX/],
  ['OpenEXR', /^v\/1\cA/],
  ['Radiance HDR', /^#\?(RADIANCE|RGBE)/],
  ['ICNS', /^icns/],
  ['ANI (an animated cursor)', /^RIFF.{4}ACON/s],
  ['MNG', /^\x8aMNG/],
  ['XV thumbnail', /^P7 332/],
  ['PAM', /^P7\s/],
  ['PFM', /^P[Ff]\s/],
  ['XBM', /^#define \w*width/m],
  ['SGI', /^\cA\xda/],
  ['Sun raster', /^Y\xa6j\x95/],
  ['PDF', /^%PDF/],
  ['PostScript', /^%!PS/],
];

const OTHERS: [what: string, start: RegExp][] = [
  ['empty', /^$/],
  ['a Git LFS pointer, not the image; run `git lfs pull`', /^version \S+git-lfs/],
  ['an HTML page, not an image', /^\s*<(!doctype html|html)/i],
  ['a ZIP archive; unpack it first', /^PK/],
  ['compressed with gzip; unpack it first', /^.\x8b[\b]/s],
  ['a video, not an image', /^(.{4}ftyp|\cZE\xdf\xa3)/s],
];

/** Completes the sentence "The file is …", from the file's first bytes as Latin-1. Returns null if it is unknown. */
export function describe_unsupported(head: string): string | null {
  const format = IMAGE_FORMATS.find(([, start]) => start.test(head));
  return format
    ? `in the format ${format[0]}, ${SAVE_AS_PNG}`
    : (OTHERS.find(([, start]) => start.test(head))?.[0] ?? null);
}
